"""The panel that asks what a report covers and who it is from, and writes it."""

from __future__ import annotations

import functools
from typing import Sequence

import FreeCAD
import FreeCADGui

from ... import api
from ...output.report import title_block
from ..widgets.basics import Choice, Form, LineEdit, Note
from ..widgets.controls import Tick
from ..widgets.file_dialog import ask_for_path
from ..widgets.messages import progress, run_modal
from ..widgets.panel import Panel
from ..widgets.qt import Qt, QtCore, QtGui, QtWidgets, tr

_LONGEST_TEXT = 200


class ReportPanel(Panel):
    def __init__(self, doc: FreeCAD.Document, selected: Sequence[FreeCAD.DocumentObject]) -> None:
        """Starts with the selected checks, or else with all."""
        super().__init__(doc, tr("Write a report"), "report")
        checks = tuple(api.checks(doc))
        scopes: dict[tuple[FreeCAD.DocumentObject, ...], str] = {(check,): check.Label for check in checks}
        if selected[1:]:
            scopes[tuple(selected)] = tr("The {count} selected checks").format(count=len(selected))
        if checks[1:]:
            scopes[checks] = tr("All {count} checks").format(count=len(checks))
        form, self._title = Form(), title_block.title_of(doc)
        self.scope = form.add(tr("For"), Choice(scopes.items()), tr("Page 1 has them all, to sign once"))
        self.scope.set_value(tuple(selected) or checks)
        self.project = form.add(tr("Project"), LineEdit("", _LONGEST_TEXT), tr("The document keeps it"))
        self.author = form.add(tr("Author"), LineEdit("", _LONGEST_TEXT), tr("Who has prepared it"))
        self.project.setText(self._title.project)
        self.author.setText(self._title.author)
        self._kinds = {"pdf": tr("PDF"), "html": tr("Web page")}
        self.kind = form.add(tr("Format"), Choice(self._kinds.items()), tr("Both have the same content"))
        self.full = Tick(tr("With the whole working"), tr("An appendix with every formula, plot and part"))
        self.layout.addLayout(form)
        self.layout.addWidget(self.full)
        self.layout.addWidget(Note(text=tr("OK asks where to save it. Page 1 is the one to sign.")))
        self._path = ""

    def accept(self) -> bool:
        is_done = super().accept()
        if is_done:
            # The offer comes once the panel is gone.
            QtCore.QTimer.singleShot(0, functools.partial(_offer_to_open, self._path))
        return is_done

    def finish(self) -> None:
        checks = self.scope.value()
        title = title_block.TitleBlock(self.project.text().strip(), self.author.text().strip())
        name = self.doc.Label if checks[1:] else checks[0].Label
        suffix = self.kind.value()
        self._path = ask_for_path(self.doc, tr("Write a report"), name, self._kinds[suffix], suffix)
        if title != self._title:
            title_block.store(self.doc, title)
        with progress(tr("Weighing the moving parts…")) as report:
            api.write_report(list(checks), self._path, full=self.full.isChecked(), progress=report)


def _offer_to_open(path: str) -> None:
    buttons = QtWidgets.QMessageBox.StandardButton
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setWindowTitle(tr("Write a report"))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(tr("The report is saved as {path}.").format(path=path))
    wants_to_read = box.addButton(buttons.Open)
    box.addButton(buttons.Close)
    run_modal(box)
    if box.clickedButton() is wants_to_read:
        QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(path))
    box.deleteLater()
