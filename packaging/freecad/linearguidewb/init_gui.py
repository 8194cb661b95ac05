"""FreeCAD imports this at every start with a window."""

import FreeCADGui

from LinearGuideWB.gui.workbench import LinearGuideWorkbench, register

if LinearGuideWorkbench.__name__ not in FreeCADGui.listWorkbenches():  # a copy in the Mod folder comes first
    register()
