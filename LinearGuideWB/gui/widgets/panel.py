"""What all task panels share: they change the document as the user edits, in one undo step."""

from __future__ import annotations

import contextlib
from typing import Callable, ClassVar, Iterator

import FreeCAD
import FreeCADGui

from ...errors import LinearGuideError
from . import task_view
from .basics import ERROR, Note
from .messages import Cancelled, errors_shown
from .qt import QtCore, QtWidgets, icon, tr
from .transactions import Transaction

OK, CANCEL, CLOSE = 0x400, 0x400000, 0x200000  # Qt 5 and 6 disagree on how its flags become numbers


class Panel:
    """A subclass fills `layout`, connects its widgets to `schedule`, and writes the document in `apply`."""

    BUTTONS: ClassVar[int] = OK | CANCEL
    DELAY_MS: ClassVar[int] = 250
    current: ClassVar[Panel | None] = None

    def __init__(self, doc: FreeCAD.Document, title: str, icon_name: str) -> None:
        """The title also names the undo step."""
        if is_task_open():
            raise LinearGuideError(tr("Another task is open. Close it first."))
        self.doc, self._heading = doc, title
        self.is_open = False
        self.next_panel: Callable[[], Panel] | None = None  # It shows after OK or Cancel.
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(icon(icon_name))
        self.layout = QtWidgets.QVBoxLayout(self.form)
        self.layout.setContentsMargins(4, 4, 4, 4)
        self.error = Note(ERROR)
        self.layout.addWidget(self.error)
        self._is_busy = False
        self._is_applied = True
        self._timer = QtCore.QTimer(self.form)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.update_now)
        self._observer = _Observer(self)
        self._transaction = Transaction(doc, title)

    def apply(self) -> None:
        """Brings the document in line with the widgets. A LinearGuideError shows in the panel."""

    def selection_changed(self) -> None:
        """Reacts when the user has picked something else in the tree or the 3D view."""

    def finish(self) -> None:
        """Makes the last changes after OK, within the undo step. A LinearGuideError keeps the panel open."""

    def closed(self) -> None:
        """Reacts when the panel has closed, however it ended. The document may be gone."""

    def show(self) -> None:
        self.is_open, Panel.current = True, self
        self._appear()
        FreeCAD.addDocumentObserver(self._observer)
        FreeCADGui.Selection.addObserver(self._observer)
        self.update_now()

    @property
    def is_scheduled(self) -> bool:
        return self._timer.isActive()

    def schedule(self, *_: object) -> None:
        """Applies the edits once the user pauses."""
        if self.is_open:
            self._is_applied = False
            self._timer.start(self.DELAY_MS)

    def update_now(self) -> None:
        if self._is_busy:
            self.schedule()
        elif self.is_open:
            self._timer.stop()
            self._is_applied = False
            with self.changing():
                self.apply()
                self._is_applied = True

    @contextlib.contextmanager
    def changing(self) -> Iterator[None]:
        """Wraps changes outside `apply`, as by a button, so that they join the undo step and errors show."""
        was_busy, self._is_busy = self._is_busy, True
        self._transaction.open()
        try:
            yield
            self.error.say("")
        except Cancelled:
            self.error.say(tr("Stopped before it was done."))
        except LinearGuideError as error:
            self.error.say(str(error))
        finally:
            self._is_busy = was_busy

    def act(self, action: Callable[[], object]) -> None:
        """Makes a change, and then updates the panel.

        What is refused changes nothing, so the figures stand beside the message.
        """
        is_done = False
        with self.changing():
            action()
            is_done = True
        if is_done:
            self.update_now()

    def accept(self) -> bool:
        if self._is_busy or not self.is_open:
            return False
        if not self._is_applied:
            self.update_now()
        if self._is_applied:
            with self.changing():
                self.finish()
                self._stop()
        if self.is_open:
            self.error.scroll_into_view()
            return False
        self._transaction.commit()
        self._close()
        self._go_on()
        return True

    def reject(self) -> bool:
        if self._is_busy or not self.is_open:
            return False
        self._stop()
        self._transaction.abort()
        self._close()
        self._go_on()
        return True

    def getStandardButtons(self) -> int:
        return self.BUTTONS

    def isAllowedAlterDocument(self) -> bool:
        return False

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True

    def autoClosedOnDeletedDocument(self) -> None:
        self._abandon()

    def _appear(self) -> None:
        task_view.show(self, self.doc)

    def _disappear(self) -> None:
        task_view.close(self.doc)

    def _stop(self) -> None:
        self.is_open = False
        self._timer.stop()

    def _close(self) -> None:
        if Panel.current is self:
            Panel.current = None
            FreeCAD.removeDocumentObserver(self._observer)
            FreeCADGui.Selection.removeObserver(self._observer)
            self.closed()
            self._disappear()

    def _go_on(self) -> None:
        """Shows the next panel a little later, since FreeCAD has yet to take this task down."""
        make, doc, title = self.next_panel, self.doc, self._heading

        def show() -> None:
            if make and doc is FreeCAD.ActiveDocument and not is_task_open():
                with errors_shown(title):
                    make().show()

        if make:
            QtCore.QTimer.singleShot(0, show)

    def _abandon(self) -> None:
        """Gives the panel up after a close, an undo or a deletion under it.

        FreeCAD is still in the middle of that.
        """
        if self.is_open:
            self._stop()
            self._transaction.end()
            QtCore.QTimer.singleShot(0, self._close)


def is_task_open() -> bool:
    """Tells whether a panel of ours is open in any document, or another task."""
    return Panel.current is not None or FreeCADGui.Control.activeDialog()


class _Observer:
    def __init__(self, panel: Panel) -> None:
        self._panel = panel
        self._selection_timer = QtCore.QTimer(panel.form)
        self._selection_timer.setSingleShot(True)
        self._selection_timer.timeout.connect(self._tell_of_selection)

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        if doc is self._panel.doc:
            self._panel._abandon()

    slotUndoDocument = slotRedoDocument = slotDeletedDocument

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        """Gives the panel up when the user deletes an object.

        FreeCAD lets the Delete key work while a panel is open, even on what the panel edits.
        """
        if not self._panel._is_busy:
            self.slotDeletedDocument(obj.Document)

    def slotActivateDocument(self, doc: FreeCAD.Document) -> None:
        """Ends the transaction when the user turns to another document.

        A transaction spans all documents, so Cancel would also take back the work in the other one.
        """
        if doc is not self._panel.doc and not self._panel._is_busy:
            self._panel._transaction.end()

    def slotCommitTransaction(self, doc: FreeCAD.Document) -> None:
        if doc is self._panel.doc:
            self._panel._transaction.note_commit()

    def addSelection(self, *_: object) -> None:
        self._selection_timer.start(0)  # one click clears and adds

    removeSelection = setSelection = clearSelection = addSelection

    def _tell_of_selection(self) -> None:
        if self._panel.is_open and not self._panel._is_busy:
            self._panel.selection_changed()
