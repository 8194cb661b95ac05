"""FreeCAD's own quantity fields, so that unit schemas and decimal commas work."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ... import units
from .basics import ignore_stray_wheel
from .expression_button import Formula
from .qt import QtCore, QtWidgets, tr


class QuantityField(QtWidgets.QWidget):
    """Its value is a number in `unit`, such as "m/s", whatever unit the user sees and types.

    `changed` is sent for the user's edits only.
    """

    changed = QtCore.Signal()

    def __init__(
        self,
        unit: str = "mm",
        value: float = 0.0,
        minimum: float = 0.0,
        maximum: float = units.LARGEST_MAGNITUDE,
    ) -> None:
        super().__init__()
        one = FreeCAD.Units.Quantity(f"1 {unit}")
        self._scale, self._unit = one.Value, one.Unit
        self.box = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
        self._unit_text = unit
        self.box.setProperty("minimum", minimum * self._scale)
        self.box.setProperty("maximum", maximum * self._scale)
        self.box.setProperty("singleStep", 1.0)
        self.box.setSizePolicy(QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Fixed)
        self.box.setMinimumWidth(60)
        # FreeCAD 0.20 would refuse the "m" on the way to "2 m/s", and so make it 2 mm/s.
        self.line = self.box.findChild(QtWidgets.QLineEdit)
        self.line.setValidator(None)
        self.formula = Formula(self.box, self.line)
        ignore_stray_wheel(self.box)
        self.setFocusProxy(self.box)
        row = QtWidgets.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.box, 1)
        self._show(value)
        # By its name alone, PySide 6 takes the signal with a quantity, which it cannot convert.
        QtCore.QObject.connect(self.box, QtCore.SIGNAL("valueChanged(double)"), self._edited)
        self.box.editingFinished.connect(self._show_value)

    def value(self) -> float:
        return self._value

    def set_value(self, value: float) -> None:
        self._show(value)

    def _show(self, value: float) -> None:
        self._value = value
        was_blocked = self.box.blockSignals(True)
        self.box.setProperty("unit", self._unit_text)  # FreeCAD 1.1 keeps any that was typed
        self.box.setProperty("rawValue", value * self._scale)
        self.box.blockSignals(was_blocked)
        self._text = self.box.text()

    def _show_value(self) -> None:
        """FreeCAD 1.0 would leave a text standing that it has not understood."""
        self._show(self._value)

    def _edited(self, *_: object) -> None:
        # On losing the focus the box reads its own rounded text again, which is no edit.
        if self.box.text() != self._text and not self._has_other_dimension():
            self._value, self._text = self.box.property("rawValue") / self._scale, self.box.text()
            self.changed.emit()

    def _has_other_dimension(self) -> bool:
        """FreeCAD 1.1 would take "5 kg" for 5 mm, and "2 m" for 2 m/s."""
        try:
            typed = FreeCAD.Units.Quantity(self.box.text()).Unit
        except (ValueError, FreeCAD.Base.FreeCADError):  # a sum, or a number format that only the box knows
            return False
        return any(typed.Signature) and typed != self._unit


class OptionalField(QuantityField):
    """A length that may be left to the workbench. Its value is then None."""

    def __init__(self) -> None:
        super().__init__()
        self.automatic = QtWidgets.QCheckBox(tr("Automatic"))
        self.layout().addWidget(self.automatic)
        self.automatic.toggled.connect(self.box.setDisabled)
        self.formula.closed.connect(lambda: self.automatic.setEnabled(not self.formula.expression))
        self.automatic.clicked.connect(lambda *_: self.changed.emit())
        self.set_value(None)

    def value(self) -> Any:
        return None if self.automatic.isChecked() else super().value() or None

    def set_value(self, value: float | None) -> None:
        self.automatic.setChecked(not (value or self.formula.expression))
        self.automatic.setEnabled(not self.formula.expression)
        self._show(value or 0.0)

    def show_automatic(self, value: float) -> None:
        if self.automatic.isChecked():
            self._show(value)


class CountField(QtWidgets.QSpinBox):
    """`changed` is sent for the user's edits only."""

    changed = QtCore.Signal()

    def __init__(self, low: int, high: int) -> None:
        super().__init__()
        self.setRange(low, high)
        self.formula = Formula(self, self.lineEdit())
        ignore_stray_wheel(self)
        self.valueChanged.connect(lambda *_: self.changed.emit())

    def set_value(self, value: int) -> None:
        was_blocked = self.blockSignals(True)
        self.setValue(value)
        self.blockSignals(was_blocked)


def quantity_text(value: float, unit: str = "mm") -> str:
    """In the user's unit schema and number format."""
    return (FreeCAD.Units.Quantity(f"1 {unit}") * value).UserString


def number_text(value: float, decimals: int = 2) -> str:
    """With the user's decimal sign, and without trailing zeros."""
    text = f"{value:.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if decimals else text).replace(".", QtCore.QLocale().decimalPoint())
