"""Spin boxes for lengths, speeds and counts. They follow FreeCAD's unit schema."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ... import units
from ...errors import LinearGuideError, bad_value
from .basics import ignore_stray_wheel
from .expression_button import Formula
from .qt import QtCore, QtWidgets, tr
from .typed_numbers import decimal_sign, typed_sum

_LONGEST_TEXT = 100
_DIMENSIONS = {it.plain_unit: it for it in (units.LENGTH, units.SPEED, units.FORCE, units.DENSITY)}


class _SpinBox(QtWidgets.QAbstractSpinBox):
    """Takes any text and leaves it as it is, so that no typed sign is dropped."""

    stepped = QtCore.Signal(int)

    def stepBy(self, steps: int) -> None:
        self.stepped.emit(steps)

    def stepEnabled(self) -> QtWidgets.QAbstractSpinBox.StepEnabled:
        flags = QtWidgets.QAbstractSpinBox.StepEnabledFlag
        return flags.StepNone if self.isReadOnly() else flags.StepUpEnabled | flags.StepDownEnabled


class _NumberField(QtWidgets.QWidget):
    """Takes a number.

    A text that cannot be read stays for the user to mend. `changed` is sent for the user's edits only.
    """

    changed = QtCore.Signal()

    def __init__(self, value: float, minimum: float, maximum: float) -> None:
        super().__init__()
        self._minimum, self._maximum = minimum, maximum
        self.box = _SpinBox()
        self.box.setSizePolicy(QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Fixed)
        self.box.setMinimumWidth(60)
        self.line = self.box.lineEdit()
        self.line.setMaxLength(_LONGEST_TEXT)
        self.formula = Formula(self.box, self.line)
        ignore_stray_wheel(self.box)
        self.setFocusProxy(self.box)
        row = QtWidgets.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.box, 1)
        self._show(value)
        self.line.textEdited.connect(self._edited)
        self.box.stepped.connect(self._step)
        self.box.editingFinished.connect(self._tidy)

    @property
    def is_readable(self) -> bool:
        try:
            _NumberField.value(self)
        except LinearGuideError:
            return False
        return True

    def value(self, name: str = "") -> Any:
        """Returns the field's value.

        It raises while the text cannot be read; the message calls the field by that name, or by its label.
        """
        if not self._is_typed:
            return self._value
        name, text = name or self.accessibleName().strip() or tr("The value"), self.line.text()
        value = self._read(name, text)
        if not self._minimum <= value <= self._maximum:
            side, limit = ("most", self._maximum) if value > self._maximum else ("least", self._minimum)
            raise bad_value(name, text, f"at {side} {self._text_of(limit)}")
        return value

    def set_value(self, value: float) -> None:
        self._show(value)

    def changeEvent(self, event: QtCore.QEvent) -> None:
        """Restores the value when the field is switched off, since nobody could mend its text then."""
        if event.type() == QtCore.QEvent.Type.EnabledChange and not self.isEnabled() and not self.is_readable:
            self._show(self._value)

    def _read(self, name: str, text: str) -> float:
        raise NotImplementedError

    def _text_of(self, value: float) -> str:
        raise NotImplementedError

    def _step_size(self) -> float:
        return 1

    def _show(self, value: float) -> None:
        self._value, self._is_typed = value, False
        if self.line.text() != self._text_of(value):
            self.line.setText(self._text_of(value))
        if not self.box.hasFocus():  # a narrow field must not hide the first digits
            self.line.setCursorPosition(0)

    def _edited(self, _: str) -> None:
        self._is_typed = True
        self.changed.emit()

    def _tidy(self) -> None:
        if self._is_typed and self.is_readable:
            self._show(_NumberField.value(self))

    def _step(self, steps: int) -> None:
        if self.is_readable:
            self._tidy()
            self._show(min(max(self._value + steps * self._step_size(), self._minimum), self._maximum))
            self.changed.emit()


class QuantityField(_NumberField):
    """Takes a quantity.

    Its value is a number in `unit`, such as "m/s", whatever unit the user sees and types.
    """

    def __init__(
        self,
        unit: str = "mm",
        value: float = 0.0,
        minimum: float = 0.0,
        maximum: float = units.LARGEST_MAGNITUDE,
    ) -> None:
        self._one, self._dimension = FreeCAD.Units.Quantity(f"1 {unit}"), _DIMENSIONS[unit]
        super().__init__(value, minimum, maximum)

    def _read(self, name: str, text: str) -> float:
        _, factor, unit = (self._one * self._value).getUserPreferred()
        typed = typed_sum(name, text, self._dimension, unit, factor * self._dimension.freecad_factor)
        return units.in_plain_unit(typed, self._dimension)

    def _text_of(self, value: float) -> str:
        return (self._one * value).UserString

    def _step_size(self) -> float:
        return (self._one * self._value).getUserPreferred()[1] / self._one.Value


class OptionalField(QuantityField):
    """Takes a length that may be left to the workbench. Its value is then None."""

    def __init__(self) -> None:
        super().__init__()
        self.automatic = QtWidgets.QCheckBox(tr("Automatic"))
        self.layout().addWidget(self.automatic)
        self.automatic.toggled.connect(self.box.setDisabled)
        self.formula.closed.connect(lambda: self.automatic.setEnabled(not self.formula.expression))
        self.automatic.clicked.connect(lambda *_: self.changed.emit())
        self.set_value(None)

    def value(self, name: str = "") -> Any:
        return None if self.automatic.isChecked() else super().value(name) or None

    def set_value(self, value: float | None) -> None:
        self.automatic.setChecked(not (value or self.formula.expression))
        self.automatic.setEnabled(not self.formula.expression)
        self._show(value or 0.0)

    def show_automatic(self, value: float) -> None:
        if self.automatic.isChecked():
            self._show(value)


class CountField(_NumberField):
    def __init__(self, low: int, high: int) -> None:
        super().__init__(low, low, high)

    def _read(self, name: str, text: str) -> int:
        if not text.strip().isdecimal():
            raise bad_value(name, text, "a whole number, without any mark")
        return int(text)

    def _text_of(self, value: float) -> str:
        return str(value)


def quantity_text(value: float, unit: str = "mm") -> str:
    """Writes a quantity in the user's unit schema and number format."""
    return (FreeCAD.Units.Quantity(f"1 {unit}") * value).UserString


def number_text(value: float, decimals: int = 2) -> str:
    """Writes a number with the user's decimal sign, and without trailing zeros."""
    text = f"{value:.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if decimals else text).replace(".", decimal_sign())
