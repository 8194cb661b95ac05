"""Ticks, buttons and lines of them, for panels that are short of room."""

from __future__ import annotations

from typing import Callable, Iterable

from .basics import as_tooltip
from .qt import QtCore, QtWidgets


class Tick(QtWidgets.QCheckBox):
    changed = QtCore.Signal()

    def __init__(self, text: str, tooltip: str = "") -> None:
        super().__init__(text)
        self.setToolTip(as_tooltip(tooltip))
        self.clicked.connect(lambda *_: self.changed.emit())

    def value(self) -> bool:
        return self.isChecked()

    def set_value(self, value: bool) -> None:
        self.setChecked(value)


def heading(text: str) -> QtWidgets.QLabel:
    label = QtWidgets.QLabel(text)
    label.setStyleSheet("QLabel { font-weight: bold; margin-top: 4px }")
    label.setIndent(0)
    return label


def listed(texts: Iterable[str]) -> str:
    lines = list(texts)
    return "\n".join(f"• {line}" for line in lines) if lines[1:] else "".join(lines)


def trim_theme(widget: QtWidgets.QWidget, style: str) -> None:
    """Overrides a theme's style for a widget.

    Some of FreeCAD's themes pad too much for a task panel. The native look stays as it is.
    """
    if QtWidgets.QApplication.instance().styleSheet():
        widget.setStyleSheet(style)


def row_of(widget: QtWidgets.QWidget) -> QtWidgets.QHBoxLayout:
    row = QtWidgets.QHBoxLayout(widget)
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(4)
    return row


def line_of(*widgets: QtWidgets.QWidget | None) -> QtWidgets.QWidget:
    """Puts widgets side by side. None stands for the free room."""
    line = QtWidgets.QWidget()
    row = row_of(line)
    for widget in widgets:
        if widget is None:
            row.addStretch()
        else:
            row.addWidget(widget)
    return line


def button(text: str, tooltip: str, action: Callable[[], object]) -> QtWidgets.QToolButton:
    made = QtWidgets.QToolButton()
    made.setText(text)
    made.setToolTip(as_tooltip(tooltip))
    made.clicked.connect(lambda *_: action())
    return made
