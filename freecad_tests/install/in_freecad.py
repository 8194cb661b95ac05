"""Steps for a freshly started FreeCAD. It must find the workbench by itself, so none imports it first."""

import os
import sys
from pathlib import Path

import FreeCAD

from ..documents import survey

WORKBENCH = "LinearGuideWorkbench"


def open_in_window(path):
    import FreeCADGui
    from PySide import QtGui

    assert WORKBENCH in FreeCADGui.listWorkbenches()
    doc = FreeCAD.openDocument(str(path))
    views = [obj.ViewObject.Proxy for obj in survey.ours(doc)]
    assert all(type(view).__module__.startswith("LinearGuideWB.gui.") for view in views)
    FreeCADGui.activateWorkbench(WORKBENCH)
    assert FreeCADGui.activeWorkbench().name() == WORKBENCH
    commands = [FreeCADGui.Command.get(name) for name in FreeCADGui.listCommands() if "LinearGuide" in name]
    assert commands
    icons = {
        FreeCADGui.activeWorkbench().Icon,
        *(command.getInfo()["pixmap"] for command in commands),
        *(view.getIcon() for view in views),
    }
    assert not [icon for icon in icons if QtGui.QPixmap(icon).isNull()]
    return [sys.modules["LinearGuideWB"].__file__, *icons]


def open_and_execute(macro: Path) -> str:
    """File > Open, then Macro > Execute macro. Returns what the message box says."""
    import FreeCADGui
    from PySide import QtCore, QtGui

    said = []

    def answer() -> None:
        dialog = QtGui.QApplication.activeModalWidget()
        if isinstance(dialog, QtGui.QFileDialog):
            dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(macro))
            QtCore.QMetaObject.invokeMethod(dialog, "accept", QtCore.Qt.QueuedConnection)
        elif isinstance(dialog, QtGui.QMessageBox):
            said.append(dialog.text())
            dialog.accept()

    assert WORKBENCH not in FreeCADGui.listWorkbenches()
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Dialog").SetBool("DontUseNativeDialog", True)
    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    timer.start(200)
    for command in ("Std_Open", "Std_DlgMacroExecuteDirect"):
        FreeCADGui.runCommand(command)
        FreeCADGui.updateGui()
    [text] = said
    return text


def release() -> str:
    return ".".join(FreeCAD.Version()[:3])


def loaded_at_start():
    return {name for name in sys.modules if name.startswith(("LinearGuideWB", "numpy", "yaml"))}


def shipped():
    from LinearGuideWB import api
    from LinearGuideWB.catalog import library

    assert not library.problems()
    return api.__file__, api.models(), sorted(os.listdir(library.templates_folder()))
