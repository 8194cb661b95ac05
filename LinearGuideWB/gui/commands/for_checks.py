"""The commands that check a guide, select one and export the results."""

from __future__ import annotations

from functools import partial

import FreeCAD

from ...assembly import kinds
from ..context import has_any, selected_objects, selected_picks
from ..widgets.qt import tr
from .base import Command


def _guides_are_open() -> bool:
    """Tells whether any open document has a guide, since a link may bring it in."""
    return any(has_any(doc, kinds.AXIS, *kinds.GUIDE_KINDS) for doc in FreeCAD.listDocuments().values())


class FindGuides(Command):
    NAME = "LinearGuide_FindGuides"
    ICON = "find"
    TEXT = tr("Find guides…")
    TOOLTIP = tr(
        "Find the rails and blocks that a machine already has as plain solids, with what rides on them, "
        "and check each axis"
    )

    def run(self, doc: FreeCAD.Document) -> None:
        from ..finding.panel import FindPanel
        from ..machine.panel import MachinePanel

        panel = FindPanel(doc)
        panel.after_ok = partial(MachinePanel, doc)
        panel.show()


class ShowMachine(Command):
    NAME = "LinearGuide_Machine"
    ICON = "machine"
    TEXT = tr("Check the machine…")
    TOOLTIP = tr("Enter once what all axes share, and see the verdict of each. Axes get their checks here")

    def run(self, doc: FreeCAD.Document) -> None:
        from ..machine.panel import MachinePanel

        MachinePanel(doc).show()


class CheckGuide(Command):
    NAME = "LinearGuide_Check"
    ICON = "check"
    TEXT = tr("Check loads and life…")
    TOOLTIP = tr(
        "Work out block loads, life and static safety from the masses of the parts that ride on a guide. "
        "Select the axis or its blocks first, and the parts if you like"
    )

    def applies(self, doc: FreeCAD.Document) -> bool:
        return _guides_are_open()

    def run(self, doc: FreeCAD.Document) -> None:
        from ...assembly.kinds import objects_of
        from ..check import guide_picks
        from ..check.panel import CheckPanel

        picks, checks = selected_picks(doc), objects_of(doc, kinds.CHECK)
        ours = selected_objects(doc, kinds.CHECK, kinds.LOAD, kinds.MOVE)
        if not picks and len(checks) == 1 and len(objects_of(doc, kinds.AXIS)) <= 1:
            ours = checks
        ours = ours or list(filter(None, [guide_picks.check_of(doc, guide_picks.split(picks)[0])]))
        if ours:
            ours[0].ViewObject.doubleClicked()
        else:
            CheckPanel(doc, picks=picks).show()


class SelectGuide(Command):
    NAME = "LinearGuide_Select"
    ICON = "select-guide"
    TEXT = tr("Select a guide…")
    TOOLTIP = tr("Rank every model of every catalog for a check's machine, and put one of them in")

    def applies(self, doc: FreeCAD.Document) -> bool:
        return has_any(doc, kinds.CHECK)

    def run(self, doc: FreeCAD.Document) -> None:
        from ..check.choosing import chosen_check
        from ..selection.panel import SelectionPanel

        SelectionPanel(chosen_check(doc, self.TEXT)).show()


class EstimateStiffness(Command):
    NAME = "LinearGuide_Stiffness"
    ICON = "stiffness"
    TEXT = tr("Stiffness and mounting error…")
    TOOLTIP = tr(
        "Estimate a check's deflection at the tool, its natural frequencies and what mounting errors cost, "
        "and compare preload classes and spans"
    )

    def applies(self, doc: FreeCAD.Document) -> bool:
        return has_any(doc, kinds.CHECK)

    def run(self, doc: FreeCAD.Document) -> None:
        from ..check.choosing import chosen_check
        from ..stiffness.panel import StiffnessPanel

        StiffnessPanel(chosen_check(doc, self.TEXT)).show()


class BillOfMaterials(Command):
    NAME = "LinearGuide_BOM"
    ICON = "bom"
    TEXT = tr("Bill of materials…")
    TOOLTIP = tr("List the guides to order, for the selected container or else the assembly or document")

    def applies(self, doc: FreeCAD.Document) -> bool:
        return _guides_are_open()

    def run(self, doc: FreeCAD.Document) -> None:
        from ..bom.panel import BomPanel

        BomPanel(doc, selected_picks(doc)).show()


class WriteReport(Command):
    NAME = "LinearGuide_Report"
    ICON = "report"
    TEXT = tr("Write a report…")
    TOOLTIP = tr("Save one check or all, with their loads, formulas and assumptions, to print and sign")

    def applies(self, doc: FreeCAD.Document) -> bool:
        return has_any(doc, kinds.CHECK)

    def run(self, doc: FreeCAD.Document) -> None:
        from ..check.choosing import selected_checks
        from ..report.panel import ReportPanel

        ReportPanel(doc, selected_checks(doc)).show()


COMMANDS: list[type[Command]] = [
    FindGuides,
    ShowMachine,
    CheckGuide,
    EstimateStiffness,
    SelectGuide,
    BillOfMaterials,
    WriteReport,
]
