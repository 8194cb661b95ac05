"""A panel that is as high as the task view, so that its tables grow and its head never scrolls away."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from .panel import Panel
from .qt import Qt, QtCore, QtWidgets

_LEAST_HEIGHT, _LEAST_SCROLLING_HEIGHT = 380, 80
_BELOW = 28  # pixels of FreeCAD's own frame
_LOOK_EVERY_MS = 200


class TallPanel(Panel):
    """FreeCAD gives a panel only the height that it asks for, and tells it nothing of the room."""

    def show(self) -> None:
        super().show()
        areas = FreeCADGui.getMainWindow().findChildren(QtWidgets.QScrollArea)
        self._area: Any = next((area for area in areas if area.isAncestorOf(self.form)), None)
        self._fitter = QtCore.QTimer(self.form)
        self._fitter.timeout.connect(self._fit)
        self._fitter.start(_LOOK_EVERY_MS)
        self.form.setFixedHeight(_LEAST_HEIGHT)
        QtCore.QTimer.singleShot(0, self._fit)

    def _fit(self) -> None:
        if self.is_open and self._area is not None and self.form.isVisible():
            top = self._area.mapFromGlobal(self.form.mapToGlobal(QtCore.QPoint())).y()
            above = top + self._area.verticalScrollBar().value()
            needed = self.layout.minimumHeightForWidth(self.form.width())
            self.form.setFixedHeight(max(self._area.height() - above - _BELOW, _LEAST_HEIGHT, needed))


def scrolling(*widgets: Any) -> Any:
    """One below the other, in whatever height is left. A single one takes all of it."""
    content = QtWidgets.QWidget()
    column = QtWidgets.QVBoxLayout(content)
    column.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        column.addWidget(widget)
    if widgets[1:]:
        column.addStretch()
    area = QtWidgets.QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QtWidgets.QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setSizePolicy(QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Ignored)
    area.setMinimumHeight(_LEAST_SCROLLING_HEIGHT)
    area.setWidget(content)
    return area
