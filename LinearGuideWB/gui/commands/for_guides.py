"""The commands that add, place and move guides."""

from __future__ import annotations

from typing import ClassVar

import FreeCAD

from ...assembly import kinds
from ..context import has_any
from ..widgets.qt import tr
from .base import Command


class _AddGuide(Command):
    KIND: ClassVar[str]

    def run(self, doc: FreeCAD.Document) -> None:
        from ..guide.panel import GuidePanel

        GuidePanel(doc, self.KIND).show()


class AddAxis(_AddGuide):
    NAME = "LinearGuide_AddAxis"
    KIND = ICON = kinds.AXIS
    TEXT = tr("Add axis…")
    TOOLTIP = tr(
        "Rails with their blocks, sized from spans and a stroke. They land on the selected face or edge"
    )


class AddRail(_AddGuide):
    NAME = "LinearGuide_AddRail"
    KIND = ICON = kinds.RAIL
    TEXT = tr("Add rail…")
    TOOLTIP = tr("One rail, by its holes or its length. It lands on the selected face or edge")


class AddBlock(_AddGuide):
    NAME = "LinearGuide_AddBlock"
    KIND = ICON = kinds.BLOCK
    TEXT = tr("Add block…")
    TOOLTIP = tr("One block, on the selected rail or standing free")


class MoveCarriage(Command):
    NAME = "LinearGuide_MoveCarriage"
    ICON = "carriage"
    TEXT = tr("Move carriage…")
    TOOLTIP = tr("Slides the blocks of an axis over its stroke, with the moving parts of its checks")

    def applies(self, doc: FreeCAD.Document) -> bool:
        return has_any(doc, kinds.AXIS)

    def run(self, doc: FreeCAD.Document) -> None:
        from ..carriage.panel import CarriagePanel

        CarriagePanel(doc).show()


class JoinToAssembly(Command):
    NAME = "LinearGuide_JoinToAssembly"
    ICON = "join"
    TEXT = tr("Join to assembly")
    TOOLTIP = tr(
        "Makes an axis a mechanism of FreeCAD's Assembly, which you can drag. "
        "Select the axis, and with Ctrl the part that its blocks carry"
    )

    def applies(self, doc: FreeCAD.Document) -> bool:
        return int(FreeCAD.Version()[0]) >= 1 and has_any(doc, kinds.AXIS)

    def run(self, doc: FreeCAD.Document) -> None:
        from ..joining import join_selected

        join_selected(doc, self.TEXT)


class MountingHoles(Command):
    NAME = "LinearGuide_MountingHoles"
    ICON = "holes"
    TEXT = tr("Mounting holes…")
    TOOLTIP = tr("Cuts the rails' holes into the bed and the blocks' into the table. They follow the guide")

    def applies(self, doc: FreeCAD.Document) -> bool:
        return has_any(doc, *kinds.GUIDE_KINDS)

    def run(self, doc: FreeCAD.Document) -> None:
        from ..holes.panel import HolesPanel

        HolesPanel(doc).show()


class ReplaceAdopted(Command):
    NAME = "LinearGuide_ReplaceAdopted"
    ICON = "replace"
    TEXT = tr("Replace adopted solids")
    TOOLTIP = tr(
        "Hides your own solids of the selected adopted guides, or of all, and shows parametric ones instead"
    )
    IN_TOOLBAR = False

    def applies(self, doc: FreeCAD.Document) -> bool:
        return has_any(doc, *kinds.GUIDE_KINDS)

    def run(self, doc: FreeCAD.Document) -> None:
        from ..finding.replacing import replace_selected

        replace_selected(doc, self.TEXT)


COMMANDS: list[type[Command]] = [
    AddAxis,
    AddRail,
    AddBlock,
    MoveCarriage,
    JoinToAssembly,
    MountingHoles,
    ReplaceAdopted,
]
