"""Makes FreeCAD's property view read the numbers of our objects as the panels do."""

from __future__ import annotations

import functools
import re
from decimal import Decimal

import FreeCADGui

from .. import units
from ..errors import LinearGuideError, bad_value
from .widgets.messages import warn
from .widgets.qt import Qt, QtCore, QtGui, QtWidgets, tr
from .widgets.typed_numbers import decimal_sign, with_points

EDITOR = "Gui::PropertyEditor::PropertyEditor"
_MARK = re.compile("[.,]")
_ENDING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
_guards: dict[QtWidgets.QWidget, _Guard] = {}  # PySide would let go of both while the editor is still open


@functools.lru_cache(maxsize=None)
def start() -> None:
    QtWidgets.QApplication.instance().focusChanged.connect(_guard)


def _guard(_: QtWidgets.QWidget | None, box: QtWidgets.QWidget | None) -> None:
    if not isinstance(box, QtWidgets.QAbstractSpinBox) or box in _guards:
        return
    names = (name for obj in FreeCADGui.Selection.getSelection("*") for name in obj.PropertiesList)
    if any(name.startswith("LinearGuide") for name in names):
        views = FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeView)
        if any(view.inherits(EDITOR) and view.isAncestorOf(box) for view in views):
            _guards[box] = _Guard(box)
            box.destroyed.connect(lambda *_: _guards.pop(box, None))


class _Guard(QtGui.QValidator):
    """Guards one editor of the property view.

    The view applies each key at once, so the other decimal sign becomes the system's as it is typed.
    """

    def __init__(self, box: QtWidgets.QAbstractSpinBox) -> None:
        super().__init__(box)
        self._line = box.findChild(QtWidgets.QLineEdit)
        self._before: str | None = None
        self._value_name = "rawValue" if box.inherits("Gui::QuantitySpinBox") else "value"
        self._typed_sign = decimal_sign()
        self._line.setValidator(self)
        if self._value_name == "value":  # Qt's own boxes would rewrite the text in the middle of the typing
            box.setKeyboardTracking(False)
        box.installEventFilter(self)

    def validate(self, text: str, place: int) -> tuple[QtGui.QValidator.State, str, int]:
        marks = set(_MARK.findall(text))
        if marks != {decimal_sign()}:
            self._typed_sign = min(marks - {decimal_sign()}, default=decimal_sign())
        return QtGui.QValidator.State.Acceptable, _MARK.sub(decimal_sign(), text), place

    def eventFilter(self, box: QtWidgets.QAbstractSpinBox, event: QtCore.QEvent) -> bool:
        kinds = QtCore.QEvent.Type
        if event.type() in (kinds.KeyPress, kinds.ContextMenu) and self._before is None:
            self._before, self._value = self._line.text(), box.property(self._value_name)
        is_ending = event.type() == kinds.KeyPress and event.key() in _ENDING_KEYS
        if (is_ending or event.type() == kinds.FocusOut) and self._before not in (None, self._line.text()):
            self._judge(box)
            self._before = None
        return False

    def _judge(self, box: QtWidgets.QAbstractSpinBox) -> None:
        name, text = tr("The value"), _MARK.sub(self._typed_sign, self._line.text())
        try:
            plain = with_points(name, text)
            if isinstance(box, QtWidgets.QDoubleSpinBox):
                number = units.quantity(name, plain, units.NUMBER)
                box.setDecimals(max(box.decimals(), -int(Decimal(repr(number)).as_tuple().exponent)))
                box.setValue(number)
            elif isinstance(box, QtWidgets.QSpinBox):
                if not plain.strip().lstrip("-").isdecimal():
                    raise bad_value(name, text, "a whole number")
                box.interpretText()
        except LinearGuideError as error:
            self._line.setText(self._before)
            box.setProperty(self._value_name, self._value)  # the text is rounded
            message = tr("{cause} It stays {value}.").format(cause=error, value=self._before)
            QtCore.QTimer.singleShot(0, lambda: warn(tr("Linear Guides"), message))
