"""A tool is added by mouse, and the axes below show it."""

import subprocess

import FreeCADGui
from pytest import approx

from LinearGuideWB import api

from ...checking.test_tool import stack
from ..checking import cells, open_page
from ..mouse import Mouse


def test_two_clicks_and_one_entry_add_a_tool(window, doc):
    _, (_, _, upper), spindle = stack(doc)
    panel, page = open_page(window, upper, "loads")
    view, mouse = FreeCADGui.ActiveDocument.ActiveView, Mouse(window)
    view.viewTop()
    view.fitAll()
    window.wait(1)
    mouse.press(page.add_tool)
    box = spindle.Shape.BoundBox
    mouse.click(box.Center.x + 15, box.Center.y + 15, box.ZMax)
    subprocess.run(["xdotool", "type", "600"], check=True)
    window.wait(1)
    window.settle()
    (tool,) = upper.Loads
    assert (tool.At, tool.SizeN) == ([(spindle, ("Face6",))], 600)
    assert cells(page.table) == [("Tool", "600 N")] and not page.add_tool.isChecked()
    window.screenshot("tool")

    window.choose(page.aim, "Any in the global XY plane")
    assert tuple(tool.Plane) == (0, 0, 1)
    window.choose(page.aim, "One global direction")
    assert (tuple(tool.Plane), tuple(tool.Direction)) == ((0, 0, 0), (0, 0, -1))
    assert page.inputs.widgets["direction"].isVisible()


def test_an_axis_below_shows_the_tool_and_its_deflection(window, doc):
    _, (lower, _, upper), spindle = stack(doc)
    api.add_tool(upper, (spindle, "Face6"), 600)
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    panel, page = open_page(window, lower, "loads")
    assert page.inherited.text() == "Inherited from Z: Tool (600 N)"
    window.screenshot("tool-inherited")
    window.cancel()
    window.select(lower)
    panel = window.run("LinearGuide_Stiffness")
    shown = float(panel.deflection.size.text().split()[0])
    assert shown == approx(api.stiffness(upper).worst.size, rel=0.01)
    assert [row[0] for row in cells(panel.deflection.axes)] == ["Z", "Y", "X"]
    window.screenshot("tool-stiffness")


def test_a_pick_on_a_standing_part_says_so(window, doc):
    _, (_, _, upper), spindle = stack(doc)
    api.add_force(upper, (0, 0, -100))
    panel, page = open_page(window, upper, "loads")
    for part, is_said in ((spindle, False), (doc.OnX, True)):
        window.click(page.pick_point)
        window.select((part, "Vertex1"))
        window.wait(0.2)
        assert ("stands still" in panel.hint.text()) == is_said
    window.click(page.add_tool)
    window.select((doc.OnX, "Vertex1"))
    window.settle()
    assert upper.Status == "incomplete" and "Tool is on OnX, which stands still" in upper.Messages[0]
    window.screenshot("tool-standing")
