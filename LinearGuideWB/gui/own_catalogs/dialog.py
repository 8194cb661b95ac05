"""The dialog for the user's own catalogs: their folder, their templates, and what is wrong in them."""

from __future__ import annotations

import os
import shutil

import FreeCADGui

from ...catalog import library
from ..widgets.basics import ERROR, Note, as_tooltip
from ..widgets.messages import run_modal
from ..widgets.qt import QtCore, QtGui, QtWidgets, tr


class OwnCatalogsDialog(QtWidgets.QDialog):
    def __init__(self) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Own catalogs"))
        self.resize(640, 420)
        about = tr(
            "Each YAML or CSV file in this folder adds its guides to the catalog. Start from a template, "
            "and replace every figure in it. Updates of the workbench leave the folder alone."
        )
        self.error, self.findings = Note(ERROR), QtWidgets.QPlainTextEdit()
        self.findings.setReadOnly(True)
        buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        row = QtWidgets.QHBoxLayout()
        self.open_folder = QtWidgets.QPushButton(tr("Open the folder"))
        self.start_csv = QtWidgets.QPushButton(tr("Start a CSV catalog"))
        self.start_yaml = QtWidgets.QPushButton(tr("Start a YAML catalog"))
        self.read_again = QtWidgets.QPushButton(tr("Read again"))
        for button, tooltip, action in (
            (self.open_folder, tr("Shows it in the file manager"), self._open_folder),
            (
                self.start_csv,
                tr("Copies the template for a spreadsheet there"),
                lambda *_: self._start("csv"),
            ),
            (self.start_yaml, tr("Copies the template with options there"), lambda *_: self._start("yaml")),
            (self.read_again, tr("After you have saved a file"), self._show_findings),
        ):
            button.setToolTip(as_tooltip(tooltip))
            button.clicked.connect(action)
            row.addWidget(button)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addWidget(Note(text=about))
        path = QtWidgets.QLineEdit(library.user_folder())
        path.setReadOnly(True)
        layout.addWidget(path)
        layout.addLayout(row)
        for widget in (self.error, self.findings, buttons):
            layout.addWidget(widget)
        self._show_findings()

    def run(self) -> None:
        run_modal(self)
        self.deleteLater()

    def _open_folder(self, *_: object) -> None:
        url = QtCore.QUrl.fromLocalFile(library.user_folder())
        if self._prepare_folder() and not QtGui.QDesktopServices.openUrl(url):
            self.error.say(tr("No file manager could be started. The folder is there."))

    def _start(self, suffix: str) -> None:
        self._prepare_folder(f"own-catalog.{suffix}")
        self._show_findings()

    def _prepare_folder(self, template: str = "") -> bool:
        target = os.path.join(library.user_folder(), template)
        try:
            os.makedirs(library.user_folder(), exist_ok=True)
            if template and os.path.lexists(target):
                self.error.say(tr("{name} is there already, and stays as it is.").format(name=template))
                return False
            if template:
                shutil.copyfile(os.path.join(library.templates_folder(), template), target)
        except OSError as error:
            self.error.say(tr("The folder cannot be written: {cause}").format(cause=error))
            return False
        self.error.say("")
        return True

    def _show_findings(self, *_: object) -> None:
        vendors = [guide.vendor for guide in library.all_guides()]
        counts = ", ".join(f"{vendor} {vendors.count(vendor)}" for vendor in dict.fromkeys(vendors))
        problems, warnings = library.problems(), library.warnings()
        sections = [tr("Block models in the catalog: {counts}.").format(counts=counts)]
        sections += [tr("Not loaded:"), *problems] if problems else []
        sections += [tr("Loaded as they are, but doubtful:"), *warnings] if warnings else []
        sections += [] if problems or warnings else [tr("No problems.")]
        self.findings.setPlainText("\n\n".join(sections))
