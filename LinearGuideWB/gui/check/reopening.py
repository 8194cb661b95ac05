"""Works out again, once a document is open, the checks whose parts may have changed in other files."""

from __future__ import annotations

import contextlib
import functools

import FreeCAD
import FreeCADGui

from ...assembly import kinds
from ...checking.result import OUT_OF_DATE
from ...objects.check import renew_checks
from ..widgets.messages import Cancelled, progress
from ..widgets.panel import is_task_open
from ..widgets.qt import QtCore, tr

_WAIT_MS = 100  # FreeCAD gives no signal when it has finished opening
_waiting: set[str] = set()


def renew_when_opened(doc: FreeCAD.Document) -> None:
    if doc.Name not in _waiting:
        _waiting.add(doc.Name)
        QtCore.QTimer.singleShot(_WAIT_MS, functools.partial(_renew, doc.Name))


def _renew(name: str) -> None:
    _waiting.discard(name)
    doc = FreeCAD.listDocuments().get(name)
    if doc is None or doc.Partial:
        return
    if FreeCAD.isRestoring() or doc.Restoring or doc.Recomputing or is_task_open():
        renew_when_opened(doc)
    elif any(check.Status == OUT_OF_DATE for check in kinds.objects_of(doc, kinds.CHECK)):
        shown = FreeCADGui.getDocument(name)
        was_modified = shown.Modified
        with contextlib.suppress(Cancelled), progress(tr("Weighing the moving parts…")) as report:
            renew_checks(doc, report)
        # Otherwise a look at a machine would end in a question about saving it. FreeCAD 0.20 does not allow
        # this.
        with contextlib.suppress(AttributeError):
            shown.Modified = was_modified
