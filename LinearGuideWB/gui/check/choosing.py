"""Which check a command is for."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from ...assembly import kinds
from ...assembly.kinds import objects_of
from ...document.check_fields import checks_using
from ...errors import LinearGuideError
from ...machine.riding import checks_of
from ..context import selected_objects
from ..widgets.messages import Cancelled, run_modal
from ..widgets.qt import QtWidgets, tr


def selected_checks(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Returns the selected checks, and those of a selected axis, load or move."""
    found = [
        *selected_objects(doc, kinds.CHECK),
        *(check for child in selected_objects(doc, kinds.LOAD, kinds.MOVE) for check in checks_using(child)),
        *(check for axis in selected_objects(doc, kinds.AXIS) for check in checks_of(axis)),
    ]
    return list(dict.fromkeys(found))


def chosen_check(doc: FreeCAD.Document, title: str) -> FreeCAD.DocumentObject:
    """Returns the selected check, or the only one. Otherwise it asks."""
    checks = selected_checks(doc) or objects_of(doc, kinds.CHECK)
    if not checks:
        raise LinearGuideError(tr("The document has no check yet."))
    if len(checks) == 1:
        return checks[0]
    dialog = QtWidgets.QInputDialog(FreeCADGui.getMainWindow())
    dialog.setWindowTitle(title.rstrip(".…"))
    dialog.setLabelText(tr("For which check?"))
    dialog.setComboBoxItems([check.Label for check in checks])
    is_accepted = run_modal(dialog)
    number = dialog.findChild(QtWidgets.QComboBox).currentIndex()
    dialog.deleteLater()
    if not is_accepted:
        raise Cancelled
    return checks[number]
