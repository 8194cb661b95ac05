"""FreeCAD runs this at every start with a window."""

from LinearGuideWB.gui.workbench import register

register()
