"""One undo step for a command or a panel, which can be taken back without a trace."""

from __future__ import annotations

import contextlib
from typing import Iterator

import FreeCAD

from ...objects.check import renew_checks

# Before 26.3, one transaction and one task serve all documents.
IS_PER_DOCUMENT = int(FreeCAD.Version()[0]) >= 26


def open_id(doc: FreeCAD.Document) -> int:
    """Returns the transaction that a change of the document would join, or 0."""
    if IS_PER_DOCUMENT:
        return doc.getBookedTransactionID()
    active = FreeCAD.getActiveTransaction()
    return active[1] if active else 0


class Transaction:
    def __init__(self, doc: FreeCAD.Document, name: str) -> None:
        self._doc, self._name = doc, name.rstrip(".…")
        self._undo_mode = doc.UndoMode
        self._ids: set[int] = set()
        self._steps_since = 0
        doc.commitTransaction()
        doc.UndoMode = 1  # Otherwise nothing could be taken back.

    def open(self) -> None:
        """Opens the transaction.

        Call it before each change: the property editor, for one, ends the transaction that it finds.
        """
        if IS_PER_DOCUMENT:
            # A part's material, for one, is stored in the part's own file.
            linked = [doc for doc in self._doc.getDependentDocuments(False) if not open_id(doc)]
            for doc in (self._doc, *linked):
                if open_id(doc) not in self._ids:
                    doc.openTransaction(self._name)
                    self._ids.add(open_id(doc))
        elif open_id(self._doc) not in self._ids:
            self._ids.add(FreeCAD.setActiveTransaction(self._name, True))
        self._ids.discard(0)  # FreeCAD has refused

    def note_commit(self) -> None:
        """Notes that someone else has made an undo step, of our changes or of their own."""
        self._steps_since += 1

    def end(self) -> None:
        """Makes the changes so far an undo step, which `abort` can still take back."""
        self._close(abort=False)

    def commit(self) -> None:
        self.end()
        self._doc.UndoMode = self._undo_mode

    def abort(self) -> None:
        doc = self._doc
        is_changed = doc.HasPendingTransaction
        self._close(abort=True)
        recent = doc.UndoNames[: self._steps_since]
        while self._name in recent:
            recent.pop(0)
            doc.undo()
            is_changed = True
        if is_changed:
            renew_checks(doc, after_undo=True)
        doc.UndoMode = self._undo_mode

    def _close(self, abort: bool) -> None:
        for ours in self._ids.intersection(map(open_id, FreeCAD.listDocuments().values())):
            FreeCAD.closeActiveTransaction(abort, ours)


@contextlib.contextmanager
def transaction(doc: FreeCAD.Document, name: str) -> Iterator[None]:
    """Wraps changes in one undo step. Any error takes all of it back."""
    step = Transaction(doc, name)
    step.open()
    try:
        yield
    except BaseException:
        step.abort()
        raise
    step.commit()
