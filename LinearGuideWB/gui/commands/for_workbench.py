"""The commands for the example, the manual, the catalogs and restoring documents."""

from __future__ import annotations

import FreeCAD

from ...assembly import kinds
from ..context import fit_view, has_any
from ..widgets.messages import inform
from ..widgets.qt import tr
from ..widgets.transactions import transaction
from .base import Command

_EXAMPLE_LOOKS = {
    "Bed": ((0.42, 0.52, 0.64), 0),
    "Table": ((0.95, 0.90, 0.75), 65),  # shows the blocks under it
    "Vise": ((0.30, 0.55, 0.90), 0),
    "Motor": ((0.95, 0.65, 0.25), 0),
}


class OpenExample(Command):
    NAME = "LinearGuide_OpenExample"
    ICON = "example"
    TEXT = tr("Open the example machine")
    TOOLTIP = tr("A new document with an axis, its mounting holes and its check")
    NEEDS_DOCUMENT = False

    def run(self, _: object) -> None:
        from ... import example

        doc = FreeCAD.newDocument("ExampleMachine")
        example.build(doc)
        for obj in doc.Objects:
            part = getattr(obj, "Base", obj).Name  # a drilled part looks like the one before its holes
            if part in _EXAMPLE_LOOKS:
                obj.ViewObject.ShapeColor, obj.ViewObject.Transparency = _EXAMPLE_LOOKS[part]
            elif hasattr(obj, "ObjectToGround"):  # Its padlock would stand among the loads.
                obj.Visibility = False
        doc.recompute()
        doc.clearUndos()
        fit_view(doc)


class OpenManual(Command):
    NAME = "LinearGuide_Manual"
    ICON = "manual"
    TEXT = tr("Manual")
    TOOLTIP = tr("The steps for each task, and the rules behind the results")
    IN_TOOLBAR = False

    def IsActive(self) -> bool:
        """Keeps the command available: it changes nothing, and is most needed while a panel is open."""
        return True

    def run(self, _: object) -> None:
        from ..manual import manual

        manual().show_contents()


class OwnCatalogs(Command):
    NAME = "LinearGuide_OwnCatalogs"
    ICON = "catalog-folder"
    TEXT = tr("Own catalogs…")
    TOOLTIP = tr("The folder for your own YAML and CSV catalogs, their templates, and what is wrong in them")
    IN_TOOLBAR = False
    NEEDS_DOCUMENT = False

    def run(self, _: object) -> None:
        from ..own_catalogs.dialog import OwnCatalogsDialog

        OwnCatalogsDialog().run()


class UpdateFromCatalog(Command):
    NAME = "LinearGuide_UpdateFromCatalog"
    ICON = "catalog-update"
    TEXT = tr("Update from the catalog…")
    TOOLTIP = tr(
        "Shows where the catalog now differs from the rows that this document's guides were built from"
    )
    IN_TOOLBAR = False

    def applies(self, doc: FreeCAD.Document) -> bool:
        return has_any(doc, kinds.AXIS, *kinds.GUIDE_KINDS)

    def run(self, doc: FreeCAD.Document) -> None:
        from ... import api
        from ..updates.panel import UpdatesPanel

        updates = api.catalog_updates(doc)
        if updates:
            UpdatesPanel(doc, updates).show()
        else:
            inform(self.TEXT, tr("The catalog has nothing new for the guides of this document."))


class Restore(Command):
    NAME = "LinearGuide_Restore"
    ICON = "restore"
    TEXT = tr("Restore objects")
    TOOLTIP = tr(
        "Revives objects that were saved without this workbench, and gives axes the parts that they lack"
    )
    IN_TOOLBAR = False

    def applies(self, doc: FreeCAD.Document) -> bool:
        return has_any(doc, kinds.AXIS, *kinds.GUIDE_KINDS, kinds.CHECK, kinds.HOLES)

    def run(self, doc: FreeCAD.Document) -> None:
        from ... import api

        with transaction(doc, self.TEXT):
            restored = api.restore(doc)
        done = tr("Objects restored: {count}").format(count=len(restored))
        inform(self.TEXT, done if restored else tr("Nothing needed to be restored."))


COMMANDS: list[type[Command]] = [OpenExample, OwnCatalogs, UpdateFromCatalog, Restore, OpenManual]
