"""Parts in other files: asking before they are drilled, and loading those files so that they can be saved."""

from __future__ import annotations

import os
from typing import Sequence

import FreeCAD
import FreeCADGui

from ...document.holes.references import machine_of
from ...errors import LinearGuideError
from ..widgets.messages import run_modal
from ..widgets.qt import Qt, QtCore, QtWidgets, tr

_RETRY_MS = 200


def file_of(doc: FreeCAD.Document) -> str:
    return os.path.basename(doc.FileName)


def may_drill(doc: FreeCAD.Document, labels: Sequence[str], will_be_saved: bool) -> bool:
    text = tr(
        "Drill {parts} in {file}?\n\nThe holes follow the guide while this machine is open. "
        "Other machines that use these parts may get them too."
    )
    saving = tr("OK saves that file, since the machine then links to a new object in it.")
    text += " " + (saving if will_be_saved else tr("When you save, save the dependent files too."))
    if doc.Partial:
        text += "\n\n" + tr("The file is only partly loaded, and is read from the disk again first.")
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setIcon(QtWidgets.QMessageBox.Icon.Question)
    box.setWindowTitle(tr("Parts in another file"))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text.format(parts=", ".join(labels), file=file_of(doc)))
    drill = box.addButton(tr("Drill there"), QtWidgets.QMessageBox.ButtonRole.AcceptRole)
    box.addButton(tr("Leave as it is"), QtWidgets.QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(drill)
    run_modal(box)
    is_allowed = box.clickedButton() is drill
    box.deleteLater()
    return is_allowed


def save(doc: FreeCAD.Document) -> None:
    try:
        doc.save()
    except (OSError, ValueError, RuntimeError) as error:
        raise LinearGuideError(
            tr("{file} could not be saved: {cause}").format(file=file_of(doc), cause=error)
        ) from None


def load_whole(doc: FreeCAD.Document) -> None:
    """Loads a linked file in full.

    FreeCAD loads of a linked file only what the links need, and cannot save it so. Its objects go.
    """
    active = FreeCAD.ActiveDocument
    name = active.Name if active and active is not doc else ""
    FreeCAD.openDocument(doc.FileName, True)
    if name:
        FreeCAD.setActiveDocument(name)


def load_whole_once_open(holes: FreeCAD.DocumentObject) -> None:
    """Loads the whole file of holes that come in with their machine and will follow it, once it is open."""
    doc_name, name = holes.Document.Name, holes.Name

    def load() -> None:
        doc = FreeCAD.listDocuments().get(doc_name)
        found = doc.getObject(name) if doc and doc.Partial else None
        follows = found is not None and "MachineTies" in found.PropertiesList and found.MachineTies
        if FreeCAD.isRestoring():
            QtCore.QTimer.singleShot(_RETRY_MS, load)
        elif doc and found and follows and machine_of(found):
            load_whole(doc)

    if holes.Document.Restoring and holes.Document.Partial:
        QtCore.QTimer.singleShot(0, load)
