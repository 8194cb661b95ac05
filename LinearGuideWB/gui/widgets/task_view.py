"""A panel's place in FreeCAD's task view. From 26.3 on each document has a task of its own."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from .transactions import IS_PER_DOCUMENT


def show(task: object, doc: FreeCAD.Document) -> None:
    if IS_PER_DOCUMENT:
        dialog = FreeCADGui.Control.showDialog(task, FreeCADGui.getDocument(doc.Name))
        dialog.setAutoCloseOnDeletedDocument(True)  # afterwards nobody could close it
    else:
        FreeCADGui.Control.showDialog(task)


def close(doc: FreeCAD.Document) -> None:
    """Closes a document's task. The document need not be the active one, and may be gone."""
    if not IS_PER_DOCUMENT:
        FreeCADGui.Control.closeDialog()
    elif doc in FreeCAD.listDocuments().values():
        FreeCADGui.Control.closeDialog(FreeCADGui.getDocument(doc.Name))
