"""The panel of the estimates, and what it draws in the 3D view."""

import FreeCAD
import FreeCADGui
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.gui.stiffness.outline import outline_of

from ..machines import C0, ROLL, snapshot
from .checking import cells, click_row, open_page
from .mouse import Mouse

STIFFNESS = "LinearGuide_Stiffness"
# Four blocks of 500 N/µm at y = ±200, under 100 N sideways on the table's top at z = 127.
SIDEWAYS = 100 / 2000 * (1 + 127**2 / (200**2 + (ROLL / C0) ** 2))


@pytest.fixture
def springs(check):
    api.edit(check, block_stiffness=500, tool_point=(0, 0, 127), tool_force=(0, 100, 0))
    return check


def scene():
    return FreeCADGui.ActiveDocument.ActiveView.getSceneGraph()


def opened(window, name):
    panel = window.run(STIFFNESS)
    panel.show_page(getattr(panel, name))
    window.settle()
    return panel, getattr(panel, name)


def test_a_clicked_point_a_typed_force_and_a_requirement_in_one_undo_step(window, doc, check):
    panel, page = opened(window, "deflection")
    assert page.size.text().startswith("No force acts")
    view = FreeCADGui.ActiveDocument.ActiveView
    view.viewTop()
    view.fitAll()
    window.click(page.pick_point)
    Mouse(window).click(150, 80, 127)
    window.type(page.inputs.widgets["tool_force"].fields[1], "100")
    window.type(panel.inputs.widgets["block_stiffness"], "0.5 kN/µm")
    assert tuple(check.ToolPoint) == approx((0, 0, 127))
    assert [float(text) for text in cells(page.directions)[1][1:3]] == approx(
        [SIDEWAYS, 100 / SIDEWAYS], rel=0.01
    )
    assert cells(page.axes) == [(check.Label, "your figure", "100 %")]
    window.type(page.inputs.widgets["required_deflection_um"], "0.1")
    assert "fails" in panel.verdict.text() and "over the permitted 0.1 µm" in panel.verdict.text()
    window.ok()
    assert (check.Status, check.BlockStiffness) == ("fail", approx(500))
    doc.undo()
    assert (check.BlockStiffness, check.RequiredDeflectionUm, check.ToolPoint.Length) == (0, 0, 0)


def test_the_view_shows_the_deflection_and_each_mode_and_leaves_nothing(window, doc, springs):
    before, nodes, undos = snapshot(doc), scene().getNumChildren(), doc.UndoCount
    panel, page = opened(window, "deflection")
    moved, drawing = panel.moved_outline.moved, springs.ViewObject.Proxy.root

    def placement():
        return FreeCAD.Placement(
            FreeCAD.Vector(*moved.translation.getValue().getValue()),
            FreeCAD.Rotation(*moved.rotation.getValue().getValue()),
        )

    times = float(page.remarks.text().split()[-4])
    assert placement().multVec(FreeCAD.Vector(0, 0, 127)).y == approx(SIDEWAYS / 1000 * times, rel=0.01)
    assert (scene().getNumChildren(), drawing.getNumChildren()) == (nodes + 1, 0)

    panel.show_page(panel.vibration)
    click_row(window, panel.vibration.table, "Radial")
    assert dict(cells(panel.vibration.table))["Radial"] == "356"  # 2000 N/µm under 400 kg
    heights = set()
    for _ in range(4):
        window.wait(0.12)
        heights.add(placement().Base.z)
    assert len(heights) > 2
    window.click(panel.vibration.swings)
    assert placement().Base.z > 10 and (placement().Base.y, placement().Rotation.Angle) == approx(
        (0, 0), abs=1e-3
    )
    window.ok()
    assert (snapshot(doc), doc.UndoCount) == (before, undos)
    assert (scene().getNumChildren(), drawing.getNumChildren()) == (nodes, 1)


def test_mounting_errors_are_typed_in_microns_and_plotted_with_the_vendors_figure(window, springs):
    panel, page = opened(window, "mounting")
    window.type(page.inputs.widgets["twist_error"], "4")
    assert springs.TwistError.Value == approx(0.004) and page.rigid.isVisible()
    # 500 N/µm × 4 µm / 4 come on top of 981 N, and a roll of 2 µm in 400 mm at the blocks' own arm.
    assert float(page.cost.text().split()[0]) == approx(
        100 * (980.7 / (1480.7 + 500 * 2 / 400 * ROLL / C0)) ** 3, rel=0.03
    )
    window.type(page.inputs.widgets["frame_stiffness"], "100")
    life = page.plots.charts[0]
    assert [curve.name for curve in life.curves] == ["Frame of 100 N/µm", "Rigid frame"]
    assert [tuple(mark) for mark in life.uprights] == [("Vendor permits", approx(40))]
    window.choose(page.kind, "Twist")
    assert [tuple(mark) for mark in page.plots.charts[0].uprights] == [("Entered", approx(4))]
    assert [row[0] for row in cells(page.tolerances)] == ["Parallelism", "Level", "Twist"]
    window.type(page.inputs.widgets["level_error"], "high")
    assert "Level is 'high'" in panel.error.text() and not page.figures.isVisible()


def test_a_preload_class_is_put_in_and_cancel_takes_it_back(window, doc, check):
    _, page = opened(window, "preload")
    assert [row.cells[0] for row in page.table.rows if row.is_bold] == ["Z0"] and not page.use.isEnabled()
    click_row(window, page.table, "Z2")
    window.click(page.use)
    assert doc.LinearAxis.Preload == "Z2" and [it.cells[0] for it in page.table.rows if it.is_bold] == ["Z2"]
    window.cancel()
    assert "-Z0" in doc.LinearAxis.OrderCode


def test_the_spans_are_plotted_beside_the_next_size(window, springs):
    _, page = opened(window, "spans")
    window.choose(page.span, "Rail span")
    deflection, life = page.plots.charts
    assert [curve.name for curve in life.curves] == ["TRH30FE", "TRH35FE"]
    assert dict(deflection.curves[0].points)[400] == approx(SIDEWAYS, rel=1e-3)


def test_a_roller_guide_shows_no_figure_until_its_stiffness_is_typed(window, doc, check):
    api.edit(doc.LinearAxis, model="RGH30CA", options={"preload": "ZA"})
    panel, page = opened(window, "vibration")
    assert "roller guide" in page.refusal.text() and not page.figures.isVisible()
    window.type(panel.inputs.widgets["block_stiffness"], "1200")
    assert page.figures.isVisible() and not page.refusal.isVisible() and len(page.table.rows) == 5
    FreeCAD.closeDocument(doc.Name)  # in the middle of a swing
    window.wait(0.2)
    assert window.panel is None


def test_the_check_and_the_selection_take_the_requirements(window, springs):
    panel, page = open_page(window, springs, "required")
    window.type(page.inputs.widgets["required_frequency_hz"], "2 kHz")
    assert panel.verdict.title.text() == "Fail" and "at least 2000 Hz" in panel.verdict.stiffness.text()
    window.ok()
    panel = window.run("LinearGuide_Select")
    assert "natural frequency governs" in panel.advice.text()
    window.type(panel.required.widgets["required_frequency_hz"], "100")
    assert panel.chosen.passes and panel.chosen.frequency_hz >= 100
    assert not panel.table.isColumnHidden(8) and cells(panel.table)[0][8].endswith("×")


def test_its_fields_take_expressions_with_units(window, springs):
    panel, page = opened(window, "deflection")
    window.bind(panel.inputs.widgets["block_stiffness"], "700 kN/mm")
    window.bind(page.inputs.widgets["required_deflection_um"], "0.02 mm")
    panel.show_page(panel.mounting)
    window.bind(panel.mounting.inputs.widgets["level_error"], "0.05 mm")
    assert (springs.BlockStiffness, springs.RequiredDeflectionUm) == approx((700, 20))
    assert panel.mounting.inputs.widgets["level_error"].text() == "50 µm"
    assert springs.LevelError.Value == approx(0.05) and springs.Status != "out of date"


def test_the_drawn_carriage_has_its_parts(springs):
    setup = api.evaluate(springs).setup
    table = springs.Document.Table.Shape.BoundBox
    top = max(setup.layout.frame.multVec(point).z for line in outline_of(setup) for point in line)
    assert top == approx(table.ZMax)
