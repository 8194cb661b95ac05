"""Position follows a drag or a simulation as it goes, and the checks follow once the mouse is let go."""

from __future__ import annotations

import FreeCAD

from ..objects.axis import Axis
from .widgets import transactions
from .widgets.panel import is_task_open
from .widgets.qt import Qt, QtCore, QtWidgets

_POLL_MS, _CALM_POLLS = 50, 4
# This says where each stood, and for how many looks.
_moving: dict[tuple[str, str], tuple[tuple[float, ...], int]] = {}


def follow_drag(axis: FreeCAD.DocumentObject) -> None:
    if not _moving:
        QtCore.QTimer.singleShot(_POLL_MS, _poll)
    _moving[axis.Document.Name, axis.Name] = (), 0


def _poll() -> None:
    for key, (before, polls) in list(_moving.items()):
        doc = FreeCAD.listDocuments().get(key[0])
        axis = doc.getObject(key[1]) if doc else None
        if doc is None or axis is None or not isinstance(axis.Proxy, Axis) or not axis.Proxy.is_moved:
            del _moving[key]
        elif not doc.Recomputing:
            axis.Proxy.follow_slider(axis)
            now = (axis.Position.Value, *axis.Placement.Base)
            _moving[key] = now, polls + 1 if now == before else 0
            if _moving[key][1] >= _CALM_POLLS and _is_free(doc):
                del _moving[key]
                doc.recompute()
    if _moving:
        QtCore.QTimer.singleShot(_POLL_MS, _poll)


def _is_free(doc: FreeCAD.Document) -> bool:
    """Tells whether the document may be recomputed.

    A recompute solves the assembly, which would end a drag, a simulation or an exploded view.
    """
    is_pressed = QtWidgets.QApplication.mouseButtons() != Qt.MouseButton.NoButton
    return not (is_pressed or doc.RecomputesFrozen or transactions.open_id(doc) or is_task_open())
