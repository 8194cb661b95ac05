"""Fields for one quantity or three, which name what they cannot read."""

from __future__ import annotations

import functools
from typing import Iterable

from ... import units
from ...units import Dimension
from ..widgets.controls import row_of, trim_theme
from ..widgets.figure_field import FigureField
from ..widgets.qt import QtCore, QtWidgets
from ..widgets.quantities import QuantityField


def field_for(dimension: Dimension, when_empty: str = "") -> QuantityField | FigureField:
    if dimension in (units.LENGTH, units.SPEED):  # these follow FreeCAD's unit schema
        return QuantityField(dimension.plain_unit, minimum=-units.LARGEST_MAGNITUDE)
    return FigureField(dimension, when_empty)


class TripleField(QtWidgets.QWidget):
    changed = QtCore.Signal()

    def __init__(self, dimension: Dimension) -> None:
        super().__init__()
        self.fields = [field_for(dimension) for _ in "XYZ"]
        self.is_proposal = False  # the first part that is typed then replaces all three
        row = row_of(self)
        for name, field in zip("XYZ", self.fields):
            row.addWidget(QtWidgets.QLabel(name))
            row.addWidget(field, 1)
            field.changed.connect(functools.partial(self._edited, field))
        for box in self.findChildren(QtWidgets.QAbstractSpinBox):  # the number needs their room
            box.setButtonSymbols(QtWidgets.QAbstractSpinBox.ButtonSymbols.NoButtons)
            trim_theme(
                box,
                "QAbstractSpinBox { padding-left: 1px; padding-right: 0 }"
                " QAbstractSpinBox::up-button, QAbstractSpinBox::down-button { width: 0 }",
            )

    def value(self, name: str = "") -> tuple[float | None, ...]:
        return tuple(field.value(f"{name} {axis}") for axis, field in zip("XYZ", self.fields))

    def set_value(self, values: Iterable[float]) -> None:
        for field, value in zip(self.fields, values):
            field.set_value(value)

    def _edited(self, edited: QtWidgets.QWidget) -> None:
        for field in self.fields if self.is_proposal else ():
            if field is not edited:
                field.set_value(0.0)
        self.is_proposal = False
        self.changed.emit()
