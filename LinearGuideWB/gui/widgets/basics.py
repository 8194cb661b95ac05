"""Small widgets that all panels use."""

from __future__ import annotations

import html
from typing import Any, Iterable, TypeVar

import FreeCADGui

from .qt import Qt, QtCore, QtGui, QtWidgets

# These are tints for a background. Text keeps the theme's own color, which is readable on them in light and
# dark.
PLAIN, GOOD, CAUTION, ERROR = "128, 128, 128", "46, 160, 67", "230, 160, 0", "225, 55, 45"
Widget = TypeVar("Widget", bound=QtWidgets.QWidget)


class Note(QtWidgets.QLabel):
    """Shows plain text that wraps, and takes no room while it is empty."""

    def __init__(self, tint: str = "", text: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setMinimumWidth(1)  # Otherwise one long word would widen the panel.
        self.say(text, tint)

    def say(self, text: str, tint: str = "") -> None:
        if tint:
            self.setStyleSheet(
                f"QLabel {{ background: rgba({tint}, 50); border-left: 3px solid rgb({tint}); padding: 4px }}"
            )
        self.setText(text)
        if not text or self.parentWidget() is not None:  # Without a parent it would become a window.
            self.setVisible(bool(text))

    def scroll_into_view(self) -> None:
        # Not by parentWidget: once that has led into FreeCAD's widgets, PySide takes ours for deleted.
        for area in FreeCADGui.getMainWindow().findChildren(QtWidgets.QScrollArea):
            if area.isAncestorOf(self):
                area.ensureWidgetVisible(self)


class Choice(QtWidgets.QComboBox):
    """Offers values with their texts in a drop-down list.

    `changed` is sent for the user's choices only.
    """

    changed = QtCore.Signal()

    def __init__(self, entries: Iterable[tuple[object, str]] = ()) -> None:
        super().__init__()
        self._values: list[object] = []
        self.setSizeAdjustPolicy(QtWidgets.QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        ignore_stray_wheel(self)
        self.offer(entries)
        self.activated.connect(lambda _: self.changed.emit())

    def offer(self, entries: Iterable[tuple[object, str]]) -> None:
        """Replaces the entries. The present value stays if it is among them."""
        present, listed = self.value(), list(entries)
        self.clear()
        self._values = [value for value, _ in listed]
        self.addItems([text for _, text in listed])
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 700))
        self.set_value(present)

    def value(self) -> Any:
        return self._values[self.currentIndex()] if self._values else None

    def set_value(self, value: object) -> None:
        if value in self._values:
            self.setCurrentIndex(self._values.index(value))


class LineEdit(QtWidgets.QLineEdit):
    """In this field, Enter ends the input and not the whole panel."""

    def __init__(self, placeholder: str, longest: int) -> None:
        super().__init__()
        self.setPlaceholderText(placeholder)
        self.setMaxLength(longest)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.accept()


class Form(QtWidgets.QFormLayout):
    """Puts labels beside fields, with one tooltip for both."""

    def __init__(self, parent: QtWidgets.QWidget | None = None) -> None:
        super().__init__(parent)
        self.setFieldGrowthPolicy(QtWidgets.QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    def add(self, text: str, field: Widget, tooltip: str) -> Widget:
        """Adds a row, and returns its field. Without a text it takes the whole row."""
        field.setToolTip(as_tooltip(tooltip))
        if text:
            field.setAccessibleName(text)
            label = QtWidgets.QLabel(text)
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setToolTip(field.toolTip())
            self.addRow(label, field)
        else:
            self.addRow(field)
        return field

    def enable(self, field: QtWidgets.QWidget, is_enabled: bool) -> None:
        for widget in filter(None, (field, self.labelForField(field))):
            widget.setEnabled(is_enabled)


def as_tooltip(text: str) -> str:
    """Escapes a plain text for a tooltip.

    Qt takes a tooltip for markup if it looks like it, and wraps only those.
    """
    return "<p>{}</p>".format(html.escape(text).replace("\n", "<br>")) if text else ""


def ignore_stray_wheel(widget: QtWidgets.QWidget) -> None:
    """Keeps scrolling through a panel from changing the field as it passes under the pointer."""
    widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    widget.installEventFilter(_WheelGuard(widget))


class _WheelGuard(QtCore.QObject):
    def eventFilter(self, watched: QtWidgets.QWidget, event: QtGui.QWheelEvent) -> bool:
        if event.type() == QtCore.QEvent.Type.Wheel and not watched.hasFocus():
            event.ignore()
            return True
        return False
