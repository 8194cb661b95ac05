"""One undo step for a command or a panel, which can be taken back without a trace."""

from __future__ import annotations

import contextlib
from typing import Iterator

import FreeCAD


class Transaction:
    def __init__(self, doc: FreeCAD.Document, name: str) -> None:
        self._doc, self._name = doc, name.rstrip(".…")
        self._undo_mode = doc.UndoMode
        self._id = 0
        self._steps_since = 0
        doc.commitTransaction()
        doc.UndoMode = 1  # or nothing could be taken back

    def open(self) -> None:
        """Call it before each change: the property editor, for one, ends the transaction that it finds."""
        if not self._is_open():
            self._id = FreeCAD.setActiveTransaction(self._name, True)

    def note_commit(self) -> None:
        """Someone else has made an undo step, of our changes or of their own."""
        self._steps_since += 1

    def end(self) -> None:
        """The changes so far become an undo step, which `abort` can still take back."""
        if self._is_open():
            FreeCAD.closeActiveTransaction(False)

    def commit(self) -> None:
        self.end()
        self._doc.UndoMode = self._undo_mode

    def abort(self) -> None:
        doc = self._doc
        is_changed = doc.HasPendingTransaction
        if self._is_open():
            FreeCAD.closeActiveTransaction(True)
        recent = doc.UndoNames[: self._steps_since]
        while self._name in recent:
            recent.pop(0)
            doc.undo()
            is_changed = True
        if is_changed:
            doc.recompute()
        doc.UndoMode = self._undo_mode

    def _is_open(self) -> bool:
        active = FreeCAD.getActiveTransaction()
        return active is not None and active[1] == self._id


@contextlib.contextmanager
def transaction(doc: FreeCAD.Document, name: str) -> Iterator[None]:
    """One undo step. Any error takes all of it back."""
    step = Transaction(doc, name)
    step.open()
    try:
        yield
    except BaseException:
        step.abort()
        raise
    step.commit()
