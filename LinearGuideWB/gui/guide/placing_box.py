"""The fields that lay a rail or an axis on a face or along an edge."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCAD

from ... import units
from ...assembly import kinds
from ...assembly.picks import Pick, split_element
from ...document.bindings import bound_number
from ...document.guides import placing
from ...document.settings import Settings, Spot
from ...errors import LinearGuideError
from ..widgets.basics import Choice, Form, Note, as_tooltip
from ..widgets.qt import QtCore, QtWidgets, tr
from ..widgets.quantities import QuantityField


class PlacingBox(QtWidgets.QWidget):
    changed = QtCore.Signal()
    rebound = QtCore.Signal()

    def __init__(self, obj: FreeCAD.DocumentObject | None) -> None:
        super().__init__()
        self.spot: Spot | None = placing.SPOT.read(obj) if obj else None
        self.problem = ""
        # It is None until the user has picked.
        self._pick: tuple[FreeCAD.DocumentObject, list[str]] | None = None
        self.where = Note()
        self.picking = QtWidgets.QPushButton(tr("Pick a face or edge"))
        self.picking.setCheckable(True)
        self.picking.setChecked(obj is None)
        self.picking.setToolTip(
            as_tooltip(tr("While this is down, click a flat face, a straight edge, or with Ctrl one of each"))
        )
        self.detach = QtWidgets.QPushButton(tr("Detach"))
        self.detach.setToolTip(as_tooltip(tr("It stays where it is, and no longer follows that part")))
        row = QtWidgets.QHBoxLayout()
        row.addWidget(self.picking, 1)
        row.addWidget(self.detach)
        self._form = form = Form(self)
        form.addRow(self.where)
        form.addRow(row)
        alignments = [
            (placing.CENTERED, tr("In the middle of the face")),
            (placing.AT_EDGE, tr("Flush with the edge")),
        ]
        self.across = form.add(tr("Across"), Choice(alignments), tr("Where it lies across the face"))
        self.shifts = [
            form.add(text, QuantityField(minimum=-units.LARGEST_MAGNITUDE), tooltip)
            for text, tooltip in (
                (tr("Shift along"), tr("Along the rails, from the start of the face or edge")),
                (tr("Shift across"), tr("To the left, looking along the rails")),
                (tr("Lift"), tr("Off the face")),
            )
        ]
        self.reverse = QtWidgets.QCheckBox(tr("Start at the other end"))
        form.add("", self.reverse, tr("Turns it round, and with it the forward direction"))
        if obj is not None:
            self.across.set_value(obj.Alignment)
            for field, shift in zip(self.shifts, obj.PlacingOffset):
                field.set_value(shift)
            self.reverse.setChecked(obj.Reversed)
        self.across.changed.connect(self.changed)
        for field in self.shifts:
            field.changed.connect(self.changed)
            field.formula.closed.connect(self.rebound)
        self.reverse.clicked.connect(lambda *_: self.changed.emit())
        self.detach.clicked.connect(self._detach)
        self._show()

    def take(self, picks: Sequence[Pick], own: FreeCAD.DocumentObject | None) -> None:
        """Takes the faces and edges among the picks, but for those of rails and blocks."""
        elements = [(obj, sub) for obj, sub in picks if split_element(sub)[1] and not _is_guide(obj, sub)]
        if not elements or not self.picking.isChecked():
            return
        top = elements[-1][0]
        pick = (top, [sub for obj, sub in elements if obj is top])
        try:
            spot: Any = placing.SPOT.parse(pick)
            if own is not None and spot.owner in own.InListRecursive:
                raise LinearGuideError(tr("That part depends on the guide."))
        except LinearGuideError as error:
            self.problem = tr("It cannot be placed there. {cause}").format(cause=error)
        else:
            self.spot, self._pick, self.problem = spot, pick, ""
            self.across.set_value(placing.with_alignment({"on": pick})["alignment"])
            self._show()
        self.changed.emit()

    def follow(self, obj: FreeCAD.DocumentObject | None) -> None:
        """Offers expressions once the guide is there, and shows what they give."""
        placed = obj if self.isEnabled() else None
        for axis, field in zip("xyz", self.shifts):
            field.formula.attach(placed, f"PlacingOffset.{axis}", units.LENGTH)
            shift = bound_number(obj, f"PlacingOffset.{axis}") if obj and field.formula.expression else None
            if shift is not None:
                field.set_value(shift)

    def room(self) -> tuple[float, float | None] | None:
        """Returns the length of the face or edge, and the face's mean width."""
        settings = Settings(on=self.spot, reverse=False, alignment=self.across.value())
        try:
            site = placing.site_of(settings)
        except LinearGuideError:
            return None
        if site is None or self.spot is None:
            return None
        faces = [
            self.spot.owner.Shape.getElement(name) for name in self.spot.elements if name.startswith("Face")
        ]
        return site.length, faces[0].Area / site.length if faces else None

    def arguments(self) -> dict[str, object]:
        is_as_it_was = self.spot is not None and self._pick is None
        return {
            **({} if is_as_it_was else {"on": self._pick}),
            "alignment": self.across.value(),
            "offset": tuple(field.value() for field in self.shifts),
            "reverse": self.reverse.isChecked(),
        }

    def _detach(self, *_: object) -> None:
        self.spot, self._pick, self.problem = None, None, ""
        self._show()
        self.changed.emit()

    def _show(self) -> None:
        spot = self.spot
        if spot is None:
            self.where.say(tr("Not attached"))
        else:
            self.where.say(
                tr("On {part}, {elements}").format(part=spot.owner.Label, elements=", ".join(spot.elements))
            )
        for field in (self.detach, self.across, *self.shifts, self.reverse):
            self._form.enable(field, spot is not None)


def _is_guide(obj: FreeCAD.DocumentObject, subname: str) -> bool:
    shown = obj.getSubObject(split_element(subname)[0], retType=1)
    return shown is None or kinds.kind_of(shown.getLinkedObject(True)) in kinds.GUIDE_KINDS
