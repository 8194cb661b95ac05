"""Areas that scroll. None goes inside another, nor holds a table that scrolls itself."""

from __future__ import annotations

from .qt import Qt, QtCore, QtGui, QtWidgets

_LEAST_HEIGHT = 60
_MOST_LINES = 9


class Scrolling(QtWidgets.QScrollArea):
    """Stacks widgets one below the other, in whatever height is left."""

    def __init__(self, *parts: QtWidgets.QWidget | QtWidgets.QLayout) -> None:
        super().__init__()
        self.content = QtWidgets.QWidget()
        self.column = QtWidgets.QVBoxLayout(self.content)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.addStretch()
        self.add(*parts)
        self.setWidgetResizable(True)
        self.setFrameShape(QtWidgets.QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(_LEAST_HEIGHT)
        self.setWidget(self.content)
        self.content.setAutoFillBackground(False)
        self.viewport().setAutoFillBackground(False)

    def add(self, *parts: QtWidgets.QWidget | QtWidgets.QLayout) -> None:
        for part in parts:
            insert = (
                self.column.insertLayout if isinstance(part, QtWidgets.QLayout) else self.column.insertWidget
            )
            insert(self.column.count() - 1, part)


class Messages(Scrolling):
    """Shows notes, and is as high as they need, up to a few lines."""

    def __init__(self, *notes: QtWidgets.QWidget) -> None:
        super().__init__(*notes)
        self.column.setSpacing(3)
        self.setSizePolicy(QtWidgets.QSizePolicy.Policy.Ignored, QtWidgets.QSizePolicy.Policy.Fixed)
        self.setFixedHeight(0)

    def eventFilter(self, watched: QtCore.QObject, event: QtCore.QEvent) -> bool:
        """Fits the height when the content, which a scroll area watches, asks for a new layout."""
        if event.type() == QtCore.QEvent.Type.LayoutRequest:
            self._fit()
        return super().eventFilter(watched, event)

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def _fit(self) -> None:
        wrapped = self.column.totalHeightForWidth(self.width()) if self.column.hasHeightForWidth() else 0
        needed = max(wrapped, 0) or self.column.sizeHint().height()
        self.setFixedHeight(min(needed, _MOST_LINES * self.fontMetrics().lineSpacing()))
