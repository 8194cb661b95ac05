"""Steps for a freshly started FreeCAD. It must find the workbench by itself, so none imports it first."""

import os
import sys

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


def loaded_at_start():
    return {name for name in sys.modules if name.startswith(("LinearGuideWB", "numpy", "yaml"))}


def shipped():
    from LinearGuideWB import api
    from LinearGuideWB.catalog import library

    assert not library.problems()
    return api.__file__, api.models(), sorted(os.listdir(library.templates_folder()))
