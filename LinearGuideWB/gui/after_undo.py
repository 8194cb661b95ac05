"""Recomputes after an undo or redo. FreeCAD would leave all that it took back touched."""

from __future__ import annotations

import functools

import FreeCAD

from ..assembly import kinds
from ..objects.check import renew_checks
from .widgets import transactions
from .widgets.qt import QtCore


@functools.lru_cache(maxsize=1)
def start() -> object:
    observer = _Observer()
    FreeCAD.addDocumentObserver(observer)
    return observer


class _Observer:
    def __init__(self) -> None:
        self._waiting: set[str] = set()

    def slotUndoDocument(self, doc: FreeCAD.Document) -> None:
        """Asks for a later recompute, since more steps may follow and the command must end first."""
        self._waiting.add(doc.Name)
        QtCore.QTimer.singleShot(0, self._recompute)

    slotRedoDocument = slotUndoDocument

    def _recompute(self) -> None:
        names, self._waiting = self._waiting, set()
        for doc in (doc for name, doc in FreeCAD.listDocuments().items() if name in names):
            touched = [obj for obj in doc.Objects if "Touched" in obj.State]
            affected = {user for obj in touched for user in (obj, *obj.InListRecursive)}
            # Within a transaction, the recompute would become a new step and end what can be redone.
            is_free = not (doc.RecomputesFrozen or doc.Recomputing or transactions.open_id(doc))
            if is_free and any(map(kinds.kind_of, affected)):
                renew_checks(doc, after_undo=True)
