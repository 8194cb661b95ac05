"""The fields that both panels have: the kind of holes, and what comes of them."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCAD

from ... import api, units
from ...document.bindings import expression_of
from ...document.check_fields import RAILS
from ...document.holes.bores import AUTOMATIC, CLEARANCE, TAP, deepest
from ...document.holes.callouts import ERROR as IS_ERROR
from ...document.holes.callouts import SKIP, WARNING
from ..widgets.basics import CAUTION, ERROR, Choice, Form, Note
from ..widgets.controls import Tick
from ..widgets.qt import QtCore, QtWidgets, tr
from ..widgets.quantities import OptionalField


class HoleFields(QtWidgets.QGroupBox):
    """Holds the fields for the holes of the rails or of the blocks."""

    changed = QtCore.Signal()

    def __init__(self, holes_for: str) -> None:
        super().__init__(tr("For the rails") if holes_for == RAILS else tr("For the blocks"))
        self.holes_for = holes_for
        kinds_of_hole = [
            (AUTOMATIC, tr("As the guide needs")),
            (TAP, tr("Tapped")),
            (CLEARANCE, tr("Clearance")),
        ]
        outcomes = [(IS_ERROR, tr("Is an error")), (SKIP, tr("Is left out")), (WARNING, tr("Only warns"))]
        self.parts, form = QtWidgets.QVBoxLayout(), Form()
        self.hole_type = form.add(
            tr("Kind"),
            Choice(kinds_of_hole),
            tr("A guide needs tapped holes, unless it has the threads itself"),
        )
        tooltip = tr("Automatic: tap holes are 2.5 diameters deep, and clearance holes go through")
        self.hole_depth = form.add(tr("Depth"), OptionalField(), tooltip)
        tooltip = tr("Leave out the holes that miss a part where the guide lies on several parts")
        self.outside = form.add(tr("A miss"), Choice(outcomes), tooltip)
        tooltip = tr("Where a bolt goes through the part into the guide, a counterbore takes its head")
        self.counterbore = form.add("", Tick(tr("Sink the heads that lie on the part")), tooltip)
        self.counterbore.set_value(True)
        self.result, self.fault, self.caution = Note(), Note(ERROR), Note(CAUTION)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addLayout(self.parts)
        layout.addLayout(form)
        for note in (self.result, self.fault, self.caution):
            layout.addWidget(note)
        for field in (self.hole_type, self.hole_depth, self.outside, self.counterbore):
            field.changed.connect(self.changed)
        self.hole_depth.formula.closed.connect(self.changed)
        self._is_outside_chosen = False
        self.outside.changed.connect(lambda: setattr(self, "_is_outside_chosen", True))

    def arguments(self, has_a_share: bool = False) -> dict[str, Any]:
        """Returns the arguments for the holes.

        A part that has only a share of the holes leaves the others out, until the user says otherwise.
        """
        skips = has_a_share and not self._is_outside_chosen
        return {
            "hole_type": self.hole_type.value(),
            "depth": self.hole_depth.value(),
            "counterbore": self.counterbore.value(),
            "outside_material": SKIP if skips else self.outside.value(),
        }

    def propose_outside(self, all_have_a_share: bool) -> None:
        self._is_outside_chosen = False
        self.outside.set_value(SKIP if all_have_a_share else IS_ERROR)

    def read(self, holes: FreeCAD.DocumentObject) -> None:
        self.hole_type.set_value(holes.HoleType)
        self.hole_depth.set_value(holes.Depth.Value)
        self.counterbore.set_value(holes.Counterbore)
        self.outside.set_value(holes.OutsideMaterial)

    def write(self, holes: FreeCAD.DocumentObject, has_a_share: bool = False) -> None:
        present = {
            "hole_type": holes.HoleType,
            "depth": holes.Depth.Value or None,
            "counterbore": holes.Counterbore,
            "outside_material": holes.OutsideMaterial,
        }
        changes = {
            name: value for name, value in self.arguments(has_a_share).items() if value != present[name]
        }
        if expression_of(holes, "Depth"):
            changes.pop("depth", None)
        if changes or "Touched" in holes.State:
            api.edit(holes, **changes)

    def show_holes(self, cuts: Sequence[tuple[str, FreeCAD.DocumentObject]]) -> None:
        """Shows the holes that were cut. Each comes with the name of its part, or with none."""
        only = cuts[0][1] if len(cuts) == 1 else None
        self.hole_depth.formula.attach(only, "Depth", units.LENGTH)
        if only is not None and self.hole_depth.formula.expression:
            self.hole_depth.set_value(only.Depth.Value)
        self.hole_depth.show_automatic(max((deepest(holes.Pattern) for _, holes in cuts), default=0.0))
        results, faults, cautions = [], [], []
        for name, holes in cuts:
            lead = f"{name}: " if name else ""
            results += [lead + text for text in holes.Callouts]
            if not holes.isValid():
                faults.append(lead + holes.getStatusString())
            cautions += [lead + text for text in holes.Warnings if text not in holes.Errors]
        for note, lines in ((self.result, results), (self.fault, faults), (self.caution, cautions)):
            note.say("\n".join(lines))
