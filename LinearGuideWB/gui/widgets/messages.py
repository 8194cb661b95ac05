"""Message boxes, and progress with a Cancel button."""

from __future__ import annotations

import contextlib
import time
from typing import Iterator

import FreeCADGui

from ...errors import LinearGuideError
from ...progress import Progress
from .qt import Qt, QtWidgets, tr

_PATIENCE = 0.5  # seconds before a progress dialog shows


class Cancelled(Exception):
    """Reports that the user has stopped long work."""


def inform(title: str, text: str) -> None:
    _show(QtWidgets.QMessageBox.Icon.Information, title, text)


def warn(title: str, text: str) -> None:
    _show(QtWidgets.QMessageBox.Icon.Warning, title, text)


@contextlib.contextmanager
def errors_shown(title: str) -> Iterator[None]:
    """Turns bad input into a message. A fault of ours goes on to the report view."""
    try:
        yield
    except Cancelled:
        pass
    except LinearGuideError as error:
        warn(title, str(error))


@contextlib.contextmanager
def progress(text: str) -> Iterator[Progress]:
    """Gives the API's `progress(done, total)`, which raises Cancelled. Quick work shows nothing."""
    dialogs: list[QtWidgets.QProgressDialog] = []
    started = time.monotonic()

    def report(done: int, total: int) -> None:
        if not dialogs:
            if time.monotonic() - started < _PATIENCE:
                return
            dialogs.append(QtWidgets.QProgressDialog(text, tr("Cancel"), 0, 0, FreeCADGui.getMainWindow()))
            dialogs[0].setWindowTitle(tr("Linear Guides"))
            dialogs[0].setWindowModality(Qt.WindowModality.ApplicationModal)
            dialogs[0].setAutoReset(False)
            dialogs[0].show()
        dialog = dialogs[0]
        dialog.setMaximum(total)
        dialog.setValue(done)
        QtWidgets.QApplication.processEvents()
        if dialog.wasCanceled():
            raise Cancelled

    try:
        yield report
    finally:
        for dialog in dialogs:
            dialog.reset()
            dialog.hide()
            dialog.deleteLater()


def _show(kind: QtWidgets.QMessageBox.Icon, title: str, text: str) -> None:
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setIcon(kind)
    box.setWindowTitle(title.rstrip(".…"))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    run_modal(box)
    box.deleteLater()


def run_modal(dialog: QtWidgets.QDialog) -> int:
    return dialog.exec() if hasattr(dialog, "exec") else dialog.exec_()
