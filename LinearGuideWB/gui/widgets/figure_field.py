"""Masses, forces, moments and the like, in the units that a machine designer uses.

FreeCAD's schemas show an empty force field in mN, a mass in µg, a moment in eV and steel as 0.00 kg/mm³,
and a typed number takes that unit. Here the schema only decides between metric and imperial.
"""

from __future__ import annotations

import math
import re

from ... import units
from ...errors import LinearGuideError
from ...units import Dimension
from .basics import LineEdit
from .expression_button import Formula
from .qt import QtCore, QtWidgets
from .quantities import number_text
from .typed_numbers import is_metric, with_points

_IMPERIAL_UNITS = {
    "mm": "in",
    "kg": "lb",
    "N": "lbf",
    "N*m": "lbf*in",
    "m/s^2": "in/s^2",
    "kg/m^3": "lb/in^3",
}
_BARE_NUMBER = re.compile(r"[-+]?[\d.]+([eE][-+]?\d+)?")
_LEAST_IN_KG = 0.1
_LONGEST_TEXT = 60


def unit_of(dimension: Dimension) -> str:
    unit = dimension.plain_unit
    return unit if is_metric() else _IMPERIAL_UNITS.get(unit, unit)


def figure_text(value: float, dimension: Dimension, digits: int = 3) -> str:
    """Writes a value that is in the dimension's plain unit, with at least so many significant digits."""
    unit = unit_of(dimension)
    value *= dimension.factors[dimension.plain_unit] / dimension.factors[unit]
    magnitude = math.floor(math.log10(abs(value))) if value and math.isfinite(value) else 0
    number = number_text(round(value, 9) or 0.0, min(max(digits - 1 - magnitude, 0), 9))
    return (
        f"{number} {unit.replace('^2', '²').replace('^3', '³').replace('*', '·').replace('um', 'µm')}".strip()
    )


def mass_text(kg: float) -> str:
    """Writes a mass short enough for a column, so that a screw is in grams."""
    if kg < _LEAST_IN_KG and unit_of(units.MASS) == "kg":
        return f"{number_text(kg * 1000, 1 if kg >= 1e-3 else 3)} g"
    return figure_text(kg, units.MASS)


class FigureField(LineEdit):
    """Takes a number in the unit that it shows, or with any other. Its value is in the plain unit."""

    changed = QtCore.Signal()

    def __init__(self, dimension: Dimension = units.NUMBER, when_empty: str = "") -> None:
        """With `when_empty`, it may be left empty for None."""
        unit = figure_text(0, dimension)[2:]
        super().__init__(
            f"{when_empty} ({unit})" if when_empty and unit else when_empty or unit, _LONGEST_TEXT
        )
        self._dimension, self._is_optional = dimension, bool(when_empty)
        self._value: float | None = None
        self._is_typed = False
        self.setSizePolicy(QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(50)
        self.formula = Formula(self, self)
        self.textEdited.connect(self._edited)
        self.editingFinished.connect(self._show_unit)

    def value(self, name: str = "") -> float | None:
        """Returns the field's value.

        It raises where the text is no such quantity; the message calls the field by that name.
        """
        if not self._is_typed:
            return self._value
        text = self.text().strip()
        if not text and self._is_optional:
            return None
        text = with_points(name, text)
        if _BARE_NUMBER.fullmatch(text):
            text = f"{text} {unit_of(self._dimension)}".strip()
        return units.in_plain_unit(units.quantity(name, text, self._dimension), self._dimension)

    def set_value(self, value: float | None) -> None:
        self._value, self._is_typed = value, False
        self.setText("" if value is None else figure_text(value, self._dimension, 6))
        self.setCursorPosition(0)

    def _edited(self, _: str) -> None:
        self._is_typed = True
        self.changed.emit()

    def _show_unit(self) -> None:
        try:
            self.set_value(self.value())
        except LinearGuideError:
            return  # the text stays for the user to mend
