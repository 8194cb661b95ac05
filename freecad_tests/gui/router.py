"""The manual's walk to a router, with a count of what it costs. Its test and its picture come from here."""

import subprocess

import FreeCAD
import FreeCADGui

from .gantry import PAGES, Gantry

_FROM_BEHIND, _FROM_BELOW = (-60, 65), (80, 100)  # the view's turn and tilt


class Router(Gantry):
    """A drop-down list costs two clicks. A field to type in costs one, and so does a turn of the view."""

    PAGE = PAGES / "machine.md"
    PARTS = (
        ("Bed", (0, 0, 0)),
        ("Portal", (1300, 0, 0)),
        ("Saddle", (600, -500, 0)),
        ("Ram", (100, -500, 0)),
    )
    clicks = entries = 0

    def insert_parts(self):
        super().insert_parts()
        # Two changes of workbench, two commands, each part, Ground, OK, three drags and Fit all.
        self.clicks += 2 * 2 + 2 + len(self.PARTS) + 2 + 3 + 1

    def run(self, command):
        self.clicks += 1
        return self.window.run(f"LinearGuide_{command}")

    def press(self, widget):
        self.clicks += 1
        self.mouse.press(widget)

    def ok(self):
        self.clicks += 1
        self.window.ok()

    def choose(self, choice, text):
        self.clicks += 2
        self.window.choose(choice, text)

    def type(self, field, text):
        self.clicks, self.entries = self.clicks + 1, self.entries + 1
        self.window.type(field, text)

    def tab(self, tabs, index):
        self.clicks += 1
        self.mouse.press(tabs.tabBar(), tabs.tabBar().tabRect(index).center())

    def turn(self, turn=45, tilt=55):
        self.clicks += 1
        view = FreeCADGui.ActiveDocument.ActiveView
        view.setAnimationEnabled(False)
        view.setCameraOrientation((FreeCAD.Rotation(turn, 0, 0) * FreeCAD.Rotation(0, 0, tilt)).Q)
        view.fitAll()
        self.window.wait(0.3)

    def click_on(self, part, *point):
        """The point is in the part's own coordinates."""
        self.clicks += 1
        self.mouse.click(*part.Placement.multVec(FreeCAD.Vector(*point)))

    def add_axis(self, model="", **sizes):
        panel = self.run("AddAxis")
        if model:
            self.type(panel.code, model)
        self.tab(panel.tabs, 1)
        for name, size in sizes.items():
            self.type(panel.sizes.fields[name], str(size))

    def build(self):
        self.insert_parts()
        self.click_on(self.bed, 600, 350, 40)
        self.add_axis("HGH20CA", rail_span=600, block_span=170)
        self.turn()
        self.click_on(self.portal, 60, 350, 460)
        self.ok()
        self.turn()
        self.click_on(self.portal, 110, 200, 370)
        self.add_axis(block_span=170)
        self.turn()
        self.click_on(self.saddle, 30, 120, 110)
        self.ok()
        self.turn(*_FROM_BEHIND)
        self.click_on(self.ram, 0, 70, 250)
        self.add_axis(block_span=100)
        self.turn()
        self.click_on(self.saddle, 30, 120, 110)
        self.ok()
        self.window.replies.append("Drill there")
        self.clicks += 1
        self.run("MountingHoles")
        self.ok()

    def check(self):
        """It leaves the machine's panel open."""
        panel = self.run("Machine")
        self.choose(panel.material, "Aluminum")
        self.choose(panel.machine_kind, "Machine tool, with shocks")
        self.choose(panel.inputs.widgets["shoulder"], "With shoulder")
        self.type(panel.inputs.widgets["speed"], "0.2 m/s")
        self.type(panel.inputs.widgets["acceleration"], "2 m/s^2")
        self.press(panel.cards[2].margin)
        panel = self.window.panel
        self.tab(panel.tabs, panel.pages.index(panel.loads))
        self.press(panel.loads.add_tool)
        self.turn(*_FROM_BELOW)
        self.click_on(self.ram, 58, 70, -40)
        self.entries += 1
        subprocess.run(["xdotool", "type", "600"], check=True)
        self.window.wait(0.6)
        self.ok()
        return self.window.panel
