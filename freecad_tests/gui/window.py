"""Drives the FreeCAD window as a user does."""

import os
import re
import time

import FreeCAD
import FreeCADGui

from LinearGuideWB.gui.widgets.panel import Panel
from LinearGuideWB.gui.widgets.qt import Qt, QtCore, QtGui, QtWidgets

VERSION = ".".join(FreeCAD.Version()[:2])
LAPTOP = (1366, 748)  # the screen, less a title bar
_FAULT = re.compile(r"Traceback|Exception|<class '\w+'>|^[\d: ]*\w+Error\b", re.MULTILINE)
_TAKE_OFF = ("Clear", "Reset", "Revert")  # as each version calls it
_Button = QtWidgets.QDialogButtonBox.StandardButton


class Window:
    def __init__(self, activate=True):
        self.main = FreeCADGui.getMainWindow()
        self.on_dialog = None  # called with each modal dialog that is no message box; it must close it
        self.on_progress = lambda dialog: None  # apart, since a slow computer may show one at any time
        self.replies = []  # the buttons to press in the next message boxes
        self._messages = []
        self._failures = []
        self._report = self.main.findChild(QtWidgets.QTextEdit, "Report view")
        self._watch = QtCore.QTimer()
        self._watch.timeout.connect(self._answer_dialog)
        self._watch.start(20)
        if (self.main.width(), self.main.height()) != LAPTOP:
            for name in ("Python console", "Report view"):
                self.main.findChild(QtWidgets.QDockWidget, name).hide()
            self.main.showNormal()
            self.main.setGeometry(0, 0, *LAPTOP)
        self.main.activateWindow()
        if activate:
            FreeCADGui.activateWorkbench("LinearGuideWorkbench")
        self.wait()

    @property
    def panel(self):
        return Panel.current

    def wait(self, seconds=0.0):
        end = time.monotonic() + seconds
        for turn in range(10**9):
            QtWidgets.QApplication.processEvents()
            QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.Type.DeferredDelete)
            if turn >= 2 and time.monotonic() >= end:
                return
            time.sleep(0.002)

    def wait_until(self, holds, seconds=3.0):
        """FreeCAD unfolds a panel with an animation, whose time no test can know."""
        end = time.monotonic() + seconds
        self.wait()
        while not holds() and time.monotonic() < end:
            self.wait(0.02)

    def settle(self):
        """Lets the panel's live update happen, without its delay."""
        self.wait()
        while self.panel and self.panel.is_scheduled:
            self.panel._timer.start(0)
            self.wait()

    def is_enabled(self, command):
        return FreeCADGui.Command.get(command).isActive()

    def run(self, command):
        """Returns the panel that the command has opened, if any."""
        assert self.is_enabled(command), f"{command} is disabled"
        FreeCADGui.runCommand(command)
        self.settle()
        return self.panel

    def select(self, *picks):
        """Each is an object, or (top object, subname)."""
        FreeCADGui.Selection.clearSelection()
        for pick in picks:
            obj, subname = pick if isinstance(pick, tuple) else (pick, "")
            FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, subname)
        self.settle()

    def double_click(self, obj):
        obj.ViewObject.doubleClicked()
        self.settle()
        return self.panel

    def ok(self):
        self._press(_Button.Ok)

    def cancel(self):
        self._press(_Button.Cancel, _Button.Close)

    def click(self, button):
        self.wait_until(button.isVisible)
        assert button.isEnabled() and button.isVisible()
        button.click()
        self.settle()

    def type(self, field, text, leave=True):
        """Replaces the field's text key by key, and then leaves the field."""
        widget = getattr(field, "box", field)
        self.wait_until(widget.isVisible)
        assert widget.isEnabled() and widget.isVisible()
        widget.setFocus()
        widget.selectAll()
        if not text:
            self.key(widget, Qt.Key.Key_Delete)
        for letter in text:
            self.key(widget, Qt.Key.Key_unknown, letter)
        if leave:
            widget.clearFocus()
        self.settle()

    def key(self, widget, key, text=""):
        for kind in (QtCore.QEvent.Type.KeyPress, QtCore.QEvent.Type.KeyRelease):
            event = QtGui.QKeyEvent(kind, key, Qt.KeyboardModifier.NoModifier, text)
            QtWidgets.QApplication.sendEvent(widget, event)

    def choose(self, combo, text):
        """Picks the first entry that starts with the text."""
        index = combo.findText(text, Qt.MatchFlag.MatchStartsWith)
        assert index >= 0 and combo.isEnabled(), [combo.itemText(i) for i in range(combo.count())]
        combo.setCurrentIndex(index)
        combo.activated[int].emit(index)
        self.settle()

    def bind(self, field, expression):
        """Through the field's expression button and FreeCAD's editor. None takes the expression off."""
        assert field.formula.action.isVisible() and field.isVisible() and field.isEnabled()
        self._watch.stop()
        field.formula.action.trigger()
        self.wait()
        editor = QtWidgets.QApplication.activeModalWidget()
        if expression is None:
            buttons = editor.findChildren(QtWidgets.QPushButton)
            next(it for it in buttons if it.text().replace("&", "").startswith(_TAKE_OFF)).click()
        else:
            text = editor.findChild(QtWidgets.QWidget, "expression")
            (text.setText if isinstance(text, QtWidgets.QLineEdit) else text.setPlainText)(expression)
            self.wait()
            self._watch.start()
            editor.accept()
        self._watch.start()
        self.main.activateWindow()
        self.settle()

    def messages(self):
        """The texts of the message boxes since the last call."""
        texts, self._messages = self._messages, []
        return texts

    def report_text(self):
        """What the report view has shown since the last call."""
        self.wait()
        text = self._report.toPlainText()
        self._report.clear()
        return text

    def screenshot(self, name, widget=None):
        """Of the widget, or else the whole window. Saved only if LINEARGUIDE_SCREENSHOTS names a folder."""
        folder = os.environ.get("LINEARGUIDE_SCREENSHOTS")
        if folder:
            self.wait(0.4)
            os.makedirs(folder, exist_ok=True)
            picture = widget.grab() if widget else QtWidgets.QApplication.primaryScreen().grabWindow(0)
            picture.save(os.path.join(folder, f"{name}-{VERSION}.png"))

    def tidy_up(self):
        is_left_open = self.panel and not self.panel.reject()
        for name in list(FreeCAD.listDocuments()):
            FreeCAD.closeDocument(name)
        report = self.report_text()
        self._watch.stop()
        assert not _FAULT.search(report), report
        assert not self._messages, self._messages
        assert not self._failures, self._failures
        assert not is_left_open or self.panel is None

    def _press(self, *wanted):
        def shown():
            boxes = [box for box in self.main.findChildren(QtWidgets.QDialogButtonBox) if box.isVisible()]
            return [box.button(which) for box in boxes for which in wanted if box.button(which)]

        if not shown():  # Waiting lets a panel's live update run, which some tests mean to forestall.
            self.wait_until(shown)
        shown()[0].click()
        self.settle()

    def _answer_dialog(self):
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog is None:
            return
        try:
            if isinstance(dialog, QtWidgets.QProgressDialog):
                self.on_progress(dialog)
            elif self.replies and isinstance(dialog, QtWidgets.QMessageBox):
                reply = self.replies.pop(0)
                next(button for button in dialog.buttons() if button.text() == reply).click()
            elif self.on_dialog and not isinstance(dialog, QtWidgets.QMessageBox):
                self.on_dialog(dialog)
            else:
                is_box = isinstance(dialog, QtWidgets.QMessageBox)
                self._messages.append(dialog.text() if is_box else dialog.windowTitle())
                dialog.reject()
        except Exception as error:
            self._failures.append(repr(error))
            dialog.reject()
