"""The manual's walk to a gantry, step by step. Its test and its pictures both come from here."""

import re
from pathlib import Path

import FreeCAD
import FreeCADGui

from LinearGuideWB.gui.context import fit_view
from LinearGuideWB.gui.widgets.qt import QtWidgets

from .mouse import Mouse

PAGES = Path(__file__).parents[2] / "docs" / "doing"


class Gantry:
    PAGE = PAGES / "assembly.md"
    # Where the user drags each part to, from the bed.
    PARTS = (("Bed", (0, 0, 0)), ("Beam", (950, 0, 0)), ("Head", (400, -300, 0)))

    def __init__(self, window, folder):
        self.window, self.mouse = window, Mouse(window)
        names = {}
        exec(re.search(r"(?s)```python\n(.*?)```", self.PAGE.read_text(encoding="utf-8"))[1], names)  # noqa: S102
        self.parts = names["doc"]
        self.parts.saveAs(str(Path(folder, "Parts.FCStd")))
        self.doc = FreeCAD.newDocument(type(self).__name__)
        self.doc.saveAs(str(Path(folder, f"{self.doc.Name}.FCStd")))

    def insert_parts(self):
        """With Assembly's own commands. The parts are then laid apart, as a user would drag them."""
        import CommandInsertLink  # noqa: F401

        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Assembly").SetInt("GroundFirstPart", 1)
        FreeCADGui.activateWorkbench("AssemblyWorkbench")
        self.window.run("Assembly_CreateAssembly")
        self.window.run("Assembly_InsertLink")
        self.window.wait(0.3)
        listed = self.window.main.findChild(QtWidgets.QTreeWidget, "partList")
        for name, _ in self.PARTS:
            items = (listed.topLevelItem(n) for n in range(listed.topLevelItemCount()))
            item = next(
                i.child(n) for i in items for n in range(i.childCount()) if i.child(n).text(0) == name
            )
            listed.itemClicked.emit(item, 0)
        self.window.ok()
        for link, (name, place) in zip(self.doc.findObjects("App::Link"), self.PARTS):
            setattr(self, name.lower(), link)
            link.Placement.Base = self.bed.Placement.Base + FreeCAD.Vector(*place)
        self.doc.recompute()
        FreeCADGui.activateWorkbench("LinearGuideWorkbench")
        self.look()

    def look(self):
        self.window.wait(0.2)
        fit_view(self.doc)
        self.window.wait(0.2)

    def top_of(self, part, x=0.5, y=0.5):
        box = part.Shape.BoundBox
        return box.XMin + x * box.XLength, box.YMin + y * box.YLength, box.ZMax

    def add_axis(self, bed, carriage, model, **sizes):
        """It leaves the panel open."""
        FreeCADGui.Selection.clearSelection()
        self.mouse.click(*self.top_of(bed, 0.6, 0.45))
        panel = self.window.run("LinearGuide_AddAxis")
        self.window.type(panel.code, model)
        panel.tabs.setCurrentIndex(1)
        for name, text in sizes.items():
            self.window.type(panel.sizes.fields[name], str(text))
        self.look()
        self.mouse.click(*self.top_of(carriage))
        return panel

    def first_axis(self):
        return self.add_axis(
            self.bed, self.beam, "HGH15CA", stroke=600, rail_span=300, block_span=80, position=100
        )

    def second_axis(self):
        return self.add_axis(
            self.beam, self.head, "MGN15H", stroke=300, rail_span=90, block_span=70, position=50
        )

    def build(self):
        self.insert_parts()
        for add in (self.first_axis, self.second_axis):
            add()
            self.window.ok()
            self.look()
        FreeCADGui.Selection.clearSelection()

    def check(self, axis):
        self.window.select(axis)
        panel = self.window.run("LinearGuide_Check")
        self.window.choose(panel.parts.default, "Aluminum")
        return panel
