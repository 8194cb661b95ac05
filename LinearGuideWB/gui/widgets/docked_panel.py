"""A panel in a dock of its own. On a laptop, FreeCAD 1.1's task view is too low for a table."""

from __future__ import annotations

from typing import ClassVar

import FreeCAD
import FreeCADGui

from . import task_view
from .panel import CANCEL, CLOSE, OK, Panel
from .qt import Qt, QtCore, QtGui, QtWidgets
from .scrolling import Messages

_Button = QtWidgets.QDialogButtonBox.StandardButton
_RIGHT = Qt.DockWidgetArea.RightDockWidgetArea


class DockedPanel(Panel):
    """Shows a panel in a dock of its own.

    What grows with the input goes into `messages` at the foot, so that no field above it moves.
    """

    WIDTH: ClassVar[int] = 450

    def __init__(self, doc: FreeCAD.Document, title: str, icon_name: str) -> None:
        super().__init__(doc, title, icon_name)
        self.messages = Messages(self.error)
        self.buttons = QtWidgets.QDialogButtonBox()
        for flag, button in ((OK, _Button.Ok), (CANCEL, _Button.Cancel), (CLOSE, _Button.Close)):
            if self.BUTTONS & flag:
                self.buttons.addButton(button).setAutoDefault(False)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.footer = QtWidgets.QHBoxLayout()
        self.footer.addWidget(self.buttons)
        self.layout.setSpacing(4)

    def _appear(self) -> None:
        task_view.show(_Task(self), self.doc)
        if self.messages.parentWidget() is None:
            self.layout.addWidget(self.messages)
        self.layout.addLayout(self.footer)
        main = FreeCADGui.getMainWindow()
        self.dock = _Dock(self)
        main.addDockWidget(_RIGHT, self.dock)
        for other in main.findChildren(QtWidgets.QDockWidget):
            if other is not self.dock and other.isVisible() and main.dockWidgetArea(other) == _RIGHT:
                main.tabifyDockWidget(other, self.dock)  # Otherwise the two would share the height.
        FreeCADGui.Control.showModelView()  # the empty task view would hide the tree
        self._overlays = {overlay: overlay.maximumHeight() for overlay in _task_overlays()}
        for overlay in self._overlays:
            overlay.setMaximumHeight(0)  # empty, it would be a bar across the 3D view
        self.dock.show()
        self.dock.raise_()
        main.resizeDocks([self.dock], [self.WIDTH], Qt.Orientation.Horizontal)

    def _disappear(self) -> None:
        FreeCADGui.getMainWindow().removeDockWidget(self.dock)
        self.dock.deleteLater()
        for overlay, height in self._overlays.items():
            overlay.setMaximumHeight(height)
        super()._disappear()


def _task_overlays() -> list[QtWidgets.QTabWidget]:
    """Returns the overlay that holds the task view, unless it holds more."""
    tabs = FreeCADGui.getMainWindow().findChildren(QtWidgets.QTabWidget)
    return [
        overlay
        for overlay in tabs
        if overlay.inherits("Gui::OverlayTabWidget")
        and [dock.objectName() for dock in overlay.findChildren(QtWidgets.QDockWidget)] == ["Tasks"]
    ]


class _Dock(QtWidgets.QDockWidget):
    def __init__(self, panel: DockedPanel) -> None:
        super().__init__(panel.form.windowTitle())
        self._panel = panel
        self.setObjectName("LinearGuidePanel")
        features = QtWidgets.QDockWidget.DockWidgetFeature
        self.setFeatures(features.DockWidgetMovable | features.DockWidgetFloatable)
        self.setWidget(panel.form)

    def sizeHint(self) -> QtCore.QSize:
        return QtCore.QSize(self._panel.WIDTH, super().sizeHint().height())

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._panel.reject()
        else:
            super().keyPressEvent(event)


class _Task:
    """Holds the task view, without a form, so that FreeCAD starts no other task beside the panel."""

    def __init__(self, panel: DockedPanel) -> None:
        self.form: list[QtWidgets.QWidget] = []
        self._panel = panel
        self.accept, self.reject = panel.accept, panel.reject
        self.isAllowedAlterDocument = panel.isAllowedAlterDocument
        self.isAllowedAlterSelection = panel.isAllowedAlterSelection
        self.isAllowedAlterView = panel.isAllowedAlterView

    def getStandardButtons(self) -> int:
        return 0

    def __del__(self) -> None:
        """Gives the panel up if a macro or another workbench has closed the task without asking."""
        self._panel._abandon()
