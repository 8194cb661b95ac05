"""Tells the user when a document was not read whole, and again when it is saved so."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from .. import units
from ..assembly.files import own_cards, recovery, saving
from ..assembly.files.cards import Card
from ..assembly.files.reading import reading_of
from .widgets.basics import as_tooltip
from .widgets.figure_field import figure_text
from .widgets.messages import Cancelled, errors_shown, run_modal
from .widgets.qt import Qt, QtCore, QtWidgets, tr

_WAIT = 100  # ms between two looks at whether FreeCAD has finished opening
_new: list[str] = []


def check_when_opened(doc: FreeCAD.Document) -> None:
    """Checks a document that FreeCAD has just made, once it is read. FreeCAD gives no signal for that."""
    saving.start()
    if _show not in saving.listeners:
        saving.listeners.append(_show)
    if not _new:
        QtCore.QTimer.singleShot(0, _check)
    _new.append(doc.Name)


def _check() -> None:
    documents = FreeCAD.listDocuments()
    if FreeCAD.isRestoring() or any(doc.Restoring for doc in documents.values()):
        QtCore.QTimer.singleShot(_WAIT, _check)
        return
    opened = [documents[name] for name in dict.fromkeys(_new) if name in documents]
    _new.clear()
    texts = [text for doc in opened for text in saving.what_is_unread(reading_of(doc))]
    for text in texts:
        FreeCAD.Console.PrintWarning(f"{text}\n")
    if any(reading.losses or reading.lost_materials for reading in map(reading_of, opened)):
        more = [tr("The report view names the rest.")] if len(texts) > 3 else []
        box = _show("\n\n".join((*texts[:3], *more, tr("Saving here would lose what was not read."))))
        if recovery.missing_in(opened) and own_cards.installed():
            button = box.addButton(tr("Recover…"), QtWidgets.QMessageBox.ButtonRole.AcceptRole)
            names = [doc.Name for doc in opened]
            button.clicked.connect(lambda *_: QtCore.QTimer.singleShot(0, lambda: _recover(names)))


def _recover(names: list[str]) -> None:
    documents = [doc for name, doc in FreeCAD.listDocuments().items() if name in names]
    with errors_shown(tr("Recover")):
        missing = recovery.missing_in(documents)
        recovery.recover({card.uuid: _chosen_for(card) for card in missing})
        for doc in dict.fromkeys(card.doc for card in missing):
            doc.restore()
        for doc in documents:
            check_when_opened(doc)


def _chosen_for(missing: recovery.MissingCard) -> Card:
    """Asks which card stands for a missing one.

    Nothing is proposed without the file's word for it, since a wrong card is a wrong mass.
    """
    offered = own_cards.installed()
    dialog = QtWidgets.QInputDialog(FreeCADGui.getMainWindow())
    dialog.setWindowTitle(tr("Recover"))
    question = tr("Which of your cards does {part} have? The file is then read again, without your edits.")
    dialog.setLabelText(as_tooltip(question.format(part=missing.part)))
    texts = [f"{card.name}, {figure_text(card.density * 1e9, units.DENSITY)}" for card in offered]
    dialog.setComboBoxItems([tr("None of them"), *texts])
    choice = dialog.findChild(QtWidgets.QComboBox)
    choice.setCurrentIndex(offered.index(missing.successor) + 1 if missing.successor else 0)
    number = choice.currentIndex() if run_modal(dialog) else 0
    dialog.deleteLater()
    if not number:
        raise Cancelled
    return offered[number - 1]


def _show(text: str) -> QtWidgets.QMessageBox:
    """Shows a message.

    It does not wait for an answer, so that a macro that opens or saves files runs on.
    """
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setObjectName("LinearGuideHalfRead")
    box.setIcon(QtWidgets.QMessageBox.Icon.Warning)
    box.setWindowTitle(tr("Linear Guides: a document was not read whole"))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.show()
    return box
