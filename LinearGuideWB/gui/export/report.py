"""Writes a check's report where the user wants it, and offers to open it."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ... import api
from ..messages import progress, run_modal
from ..qt import Qt, QtCore, QtGui, QtWidgets, tr
from .saving import ask_for_path


def save_report(check: Any, title: str) -> None:
    path = ask_for_path(check.Document, title, check.Label, tr("Web page"), "html")
    with progress(tr("Weighing the moving parts…")) as report:
        api.write_report(check, path, progress=report)
    buttons = QtWidgets.QMessageBox.StandardButton
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setWindowTitle(title.rstrip(".…"))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(tr("The report is saved as {path}.").format(path=path))
    wants_to_read = box.addButton(buttons.Open)
    box.addButton(buttons.Close)
    run_modal(box)
    if box.clickedButton() is wants_to_read:
        QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(path))
    box.deleteLater()
