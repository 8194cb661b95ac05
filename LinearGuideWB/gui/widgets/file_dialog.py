"""Asks where an export goes."""

from __future__ import annotations

import os
import re

import FreeCAD
import FreeCADGui

from .messages import Cancelled, run_modal
from .qt import QtWidgets

_NOT_IN_FILE_NAMES = re.compile(r'[\x00-\x1f<>:"/\\|?*]+')
_LONGEST_NAME = 100


def ask_for_path(doc: FreeCAD.Document, title: str, name: str, kind: str, suffix: str) -> str:
    """Asks for a path, starting in the document's folder. It raises Cancelled if the user gives none."""
    folder = os.path.dirname(doc.FileName) or os.path.expanduser("~")
    dialog = QtWidgets.QFileDialog(
        FreeCADGui.getMainWindow(), title.rstrip(".…"), folder, f"{kind} (*.{suffix})"
    )
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(f"{_NOT_IN_FILE_NAMES.sub('_', name)[:_LONGEST_NAME].strip('. ')}.{suffix}")
    paths = dialog.selectedFiles() if run_modal(dialog) else []
    dialog.deleteLater()
    if not paths:
        raise Cancelled
    return paths[0]
