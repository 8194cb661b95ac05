"""Find guides, from the toolbar to the checks, and the moving parts of a check found by a button."""

import FreeCADGui
import Part
from pivy import coin  # noqa: F401  FreeCAD hands out no scene before this is loaded
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import at, part, said, solid
from ..machines import snapshot
from ..recognition.build import BLOCK_KG, HEIGHT, Slide, block_shape, box, centered, labels, rail_shape
from ..recognition.test_moving_parts import TOP, add_cross_slide, add_drive
from .mouse import Mouse

TABLE_KG = 0.78 * 7.9


def cells(table):
    return [row.cells for row in table.rows]


def from_above(window):
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    window.wait(0.3)


def test_two_clicks_check_a_stack(window, doc):
    Slide(doc)
    add_drive(doc)
    add_cross_slide(doc)
    doc.recompute()
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    count = len(doc.Objects)
    scene = FreeCADGui.ActiveDocument.ActiveView.getSceneGraph()
    first = scene.getChild(0)
    window.run("LinearGuide_FindGuides")
    panel = window.panel
    window.screenshot("find-stack")
    assert [row[:2] for row in cells(panel.axes)] == [("X axis", "4 × HGH20CA"), ("Y axis", "1 × HGH20CA")]
    assert panel.order.text().startswith("2 × HGH20CA2R820") and scene.findChild(first) == 1
    assert "at 0.5 m/s and 5 m/s²" in panel.notes.text()
    window.ok()
    window.cancel()  # the machine's panel, which comes next
    assert window.panel is None and scene.findChild(first) == 0
    lower, upper = api.checks(doc)
    assert [(c.Label, c.Status) for c in (lower, upper)] == [
        ("X axis check", "pass"),
        ("Y axis check", "pass"),
    ]
    assert upper.MovingMassKg == approx(0.36 * 7.9 + BLOCK_KG)
    assert window.run("LinearGuide_FindGuides").drafts == [] and "No guide" in window.panel.notes.text()
    window.cancel()
    doc.undo()
    assert len(doc.Objects) == count


def test_a_bound_on_missing_files_gives_the_verdict(window, doc):
    slide = Slide(doc)
    part(doc, "Carriage", [slide.table, *slide.blocks, doc.addObject("App::Link", "Motor")])
    panel = window.run("LinearGuide_FindGuides")
    assert doc.Check.Status == "incomplete" and cells(panel.axes)[0][2].endswith("kg")
    window.type(panel.missing_mass, "5")
    window.ok()
    window.cancel()
    assert (doc.Check.Status, doc.Check.MissingMassKg) == ("pass", 5)
    parts = window.double_click(doc.Check).parts
    assert ("missing", "missing file") in [row[1:] for row in cells(parts.table)]
    window.click(parts.missing)
    window.type(parts.marks.mass, "2")
    assert doc.Motor.LinearGuideMassKg == 2 and "in reserve" in window.panel.verdict.safety.text()


def test_it_asks_for_the_model_and_cancel_leaves_nothing(window, doc):
    Slide(doc, "Body")
    before = snapshot(doc)
    panel = window.run("LinearGuide_FindGuides")
    window.screenshot("find-asks")
    assert cells(panel.axes) == [("X axis", "4 × ?", "", "", "")] and "Say which" in panel.notes.text()
    window.ok()
    assert window.panel is panel and "Choose the model of X axis" in panel.error.text()
    for model in ("QHH20CA", "HGH20CA"):
        window.choose(panel.model, model)
        assert doc.Check.Status == "pass" and panel.order.text().startswith(f"2 × {model}")
    assert "Say which" not in panel.notes.text()
    window.choose(panel.material, "None")
    assert "taken as steel" in panel.notes.text()
    window.cancel()
    assert snapshot(doc) == before


def test_clicks_in_the_view_correct_the_moving_parts(window, doc):
    Slide(doc)
    box(doc, "Vise", (100, 100, 60), (300, 0, TOP))
    box(doc, "Lamp", (60, 60, 60), (700, 0, 300))
    doc.recompute()
    panel, mouse = window.run("LinearGuide_FindGuides"), Mouse(window)
    from_above(window)
    mouse.press(panel.toggle)
    mouse.click(700, 0, 360)
    mouse.click(300, 0, TOP + 60)
    window.screenshot("find-corrected")
    assert {row.cells[0]: row.is_ticked for row in panel.parts.rows} == {
        "Table": True,
        "Vise": False,
        "Lamp": True,
    }
    window.choose(panel.down, "−Y")
    window.ok()
    assert doc.Check.MovingMassKg == approx(TABLE_KG + 0.216 * 7.9 + 4 * BLOCK_KG)
    assert (
        not said(doc.Check.Messages, "seem to ride") and api.evaluate(doc.Check).setup.settings.gravity[1] < 0
    )


def test_one_solid_of_a_compound_is_clicked_and_named(window, doc):
    slide = Slide(doc, rail=rail_shape(pitch=0), block=centered(76, 45, 24, 6), table=(60, 260, 10))
    shapes = [obj.Shape.copy() for obj in slide.parts]
    for obj in slide.parts:
        doc.removeObject(obj.Name)
    solid(doc, "Machine", Part.makeCompound(shapes))
    doc.recompute()
    panel, mouse = window.run("LinearGuide_FindGuides"), Mouse(window)
    assert panel.drafts == []
    from_above(window)
    mouse.press(panel.naming.pick)
    mouse.click(230, 100, HEIGHT)
    window.type(panel.naming.model, "MGN12H")
    window.click(panel.naming.use)
    assert "so it is no MGN12H" in panel.error.text()
    window.type(panel.naming.model, "hgh20ca")
    window.click(panel.naming.use)
    window.screenshot("find-named")
    assert cells(panel.axes)[0][:2] == ("X axis", "4 × HGH20CA")
    window.ok()
    window.cancel()
    assert doc.Check.MovingMassKg == approx(0.156 * 7.9 + 4 * BLOCK_KG)
    parts = window.double_click(doc.Check).parts
    assert parts.guides.currentText() == "X axis: HGH20CA"
    parts.table.select(lambda _: True)
    assert doc.Machine in FreeCADGui.Selection.getSelection()


def test_an_axis_without_its_tick_is_left_as_it_was(window, doc):
    Slide(doc)
    for y in (100, -100):
        solid(doc, "HGH20CA", block_shape(), at(650, y))
    box(doc, "Tailstock", (90, 260, 40), (650, 0, HEIGHT))
    doc.recompute()
    count, panel = len(doc.Objects), window.run("LinearGuide_FindGuides")
    panel.axes.ticked.emit(0, False)
    assert [check.Status for check in api.checks(doc)] == ["pass"]
    panel.axes.ticked.emit(1, False)
    window.ok()
    assert len(doc.Objects) == count


def test_replacing_is_a_step_of_its_own(window, doc):
    slide = Slide(doc)
    window.run("LinearGuide_FindGuides")
    window.ok()
    window.cancel()
    window.select(slide.blocks[0])
    window.run("LinearGuide_ReplaceAdopted")
    window.screenshot("find-replaced")
    assert not slide.rails[1].ViewObject.isVisible() and doc.AdoptedBlock.ViewObject.isVisible()
    window.run("LinearGuide_ReplaceAdopted")
    assert said(window.messages(), "No adopted solid is left")
    doc.undo()
    window.wait(0.1)
    assert slide.rails[1].ViewObject.isVisible() and not doc.AdoptedBlock.ViewObject.isVisible()
    assert doc.Check.Status == "pass"


def test_a_check_of_our_axis_finds_its_parts_and_lists_the_forgotten(window, doc):
    axis = api.make_axis(doc, "HGH20CA", rail_span=200, block_span=100, stroke=600)
    api.edit(axis, position=300 - axis.CarriagePlacement.Base.x)
    box(doc, "Bed", (900, 320, 30), (410, 0, -30))
    box(doc, "Table", (300, 260, 10), (300, 0, HEIGHT))
    add_drive(doc)
    doc.recompute()
    parts = window.run("LinearGuide_Check").parts
    window.click(parts.find_parts)
    assert labels(doc.Check.MovingParts) == ["Nut", "Table"]
    window.choose(parts.default, "Steel")
    window.ok()
    for name, x in (("Vise", 230), ("Stock", 370)):
        box(doc, name, (50, 50, 50), (x, 0, TOP))
    doc.recompute()
    parts = window.double_click(doc.Check).parts
    window.screenshot("check-forgotten")
    assert [row.cells[0] for row in parts.table.rows if row.cells[2] == "forgotten?"] == ["Vise", "Stock"]
    parts.table.ticked.emit(len(parts.table.rows) - 2, True)
    parts.table.select(lambda value: value == parts.table.rows[-1].value)
    window.click(parts.remove)
    assert labels(doc.Check.MovingParts) == ["Nut", "Table", "Vise"]
    assert labels(doc.Check.ExcludedParts) == ["Stock"] and not said(doc.Check.Messages, "seem to ride")


def test_the_panel_shows_the_options_that_it_took(window, doc):
    Slide(doc, "HGH20CAZBP", "HGR20T820P")
    window.run("LinearGuide_FindGuides")
    window.screenshot("find-options")
    panel = window.panel
    assert panel.options.text() == "preload ZB, accuracy P, rail mounting bottom"
    assert panel.order.text() == "2 × HGH20CA2T820ZBP" and "drilled from above" in panel.notes.text()
    window.ok()
    window.cancel()
