"""Fields that a spreadsheet drives, through their expression button and FreeCAD's own editor."""

import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.gui.widgets.qt import Qt, QtWidgets

from ...machines import G, assert_settled, life
from ..checking import add_load, click_row, life_shown, open_page
from ..guide.test_panel import LAYOUT, PLACE, first_use  # noqa: F401
from ..machines import box, machine, state_of


@pytest.fixture
def cell(doc):
    """Sets the spreadsheet's one cell, and returns its name."""
    sheet = doc.addObject("Spreadsheet::Sheet", "Sizes")

    def put(text):
        sheet.set("A1", f"={text}")
        doc.recompute()
        return "Sizes.A1"

    return put


def test_a_payload_follows_a_cell_until_the_expression_is_taken_off(window, doc, check, cell):
    name = cell("400 kg")
    panel, loads = open_page(window, check, "loads")
    load, mass = add_load(window, loads, "Payload"), loads.inputs.widgets["mass"]
    window.bind(mass, name)
    assert (mass.text(), life_shown(panel)) == ("400 kg", approx(life(200 * G), abs=1))
    window.ok()
    cell("800 kg")
    assert check.LifeKm == approx(life(300 * G)) and doc.UndoNames == ["Check the guide"]
    mass = window.double_click(load).loads.inputs.widgets["mass"]
    window.bind(mass, None)
    window.type(mass, "5")
    assert (load.ExpressionEngine, load.MassKg) == ([], 5)


@pytest.mark.parametrize("force", ["-2 kN", "-2000"])
def test_a_force_arrives_in_newtons(window, check, cell, force):
    name = cell(force)
    panel, loads = open_page(window, check, "loads")
    load, fields = add_load(window, loads, "Force"), loads.inputs.widgets["force"].fields
    window.bind(fields[2], name)
    assert (fields[2].text(), life_shown(panel)) == ("-2000 N", approx(life(100 * G + 500), abs=1))
    window.type(fields[1], "7")
    assert tuple(load.ForceN) == approx((0, 7, -2000))
    window.click(loads.flip_force)
    assert "bound to an expression" in panel.error.text() and load.ForceN.y == 7


def test_another_dimension_is_refused(window, check, cell):
    name = cell("30 kg")
    _, loads = open_page(window, check, "loads")
    load = add_load(window, loads, "Force")
    window.bind(loads.inputs.widgets["force"].fields[2], name)
    assert "it must give a force" in window.messages()[0] and load.ExpressionEngine == []


def test_a_density_a_life_and_a_speed_keep_their_units(window, doc, check):
    api.set_density(doc.Table, None)
    panel, parts = open_page(window, check, "parts")
    window.choose(parts.default, "Other")
    window.bind(parts.inputs.widgets["default_density"], "2.5 g/cm^3")
    panel.show_page(panel.motion)
    window.bind(panel.motion.inputs.widgets["speed"], "90 m/min")
    panel.show_page(panel.required)
    window.bind(panel.required.inputs.widgets["required_life_km"], "5000 m")
    assert (check.MovingMassKg, check.Speed.Value, check.RequiredLifeKm) == approx((40 * 2.5, 1500, 5))
    assert check.Status == "pass" and "bound" not in panel.verdict.message.text()


def test_a_parts_stated_mass_follows_a_cell(window, doc, check, cell):
    name = cell("120 kg")
    _, parts = open_page(window, check, "parts")
    click_row(window, parts.table, "Table")
    window.bind(parts.marks.mass, None)
    assert check.MovingMassKg == approx(400) and "LinearGuideMassKg" not in doc.Table.PropertiesList
    window.bind(parts.marks.mass, name)
    assert (check.MovingMassKg, parts.marks.mass.text()) == (120, "120 kg")
    window.ok()
    cell("60 kg")
    assert check.MovingMassKg == 60


def test_a_new_axis_is_driven_by_a_cell(window, doc, cell):
    name = cell("300 mm")
    window.select((box(doc, "Bed", (1200, 400, 40)), "Face6"))
    panel = window.run("LinearGuide_AddAxis")
    panel.tabs.setCurrentIndex(LAYOUT)
    window.bind(panel.sizes.fields["stroke"], name)
    window.bind(panel.sizes.fields["blocks_per_rail"], f"{name} / 100 mm")
    panel.tabs.setCurrentIndex(PLACE)
    window.bind(panel.placing.shifts[2], f"{name} / 100")
    assert (panel.sizes.fields["stroke"].value(), panel.error.text()) == (300, "")
    window.ok()
    axis = doc.LinearAxis
    assert (axis.Stroke, len(api.blocks_of(axis)), axis.Placement.Base.z) == (300, 6, 43)
    cell("100 mm")
    assert (axis.Stroke, axis.Position, len(api.blocks_of(axis)), axis.Placement.Base.z) == (100, 100, 2, 41)
    assert_settled(doc)


def test_cancel_takes_an_expression_back(window, doc):
    _, axis, _, _ = machine(doc)
    before = state_of(doc)
    panel = window.double_click(axis)
    panel.tabs.setCurrentIndex(LAYOUT)
    window.bind(panel.sizes.fields["rail_span"], "Bed.Width / 2")
    assert axis.RailSpan == 150
    window.cancel()
    assert (state_of(doc), axis.ExpressionEngine, doc.UndoNames) == (before, [], [])


def test_the_carriage_and_the_holes_take_expressions(window, doc):
    bed, axis, _, _ = machine(doc)
    panel = window.run("LinearGuide_MoveCarriage")
    window.bind(panel.position, "Stroke / 2")
    assert (axis.Position, panel.position.value(), panel.slider.isEnabled()) == (300, 300, False)
    window.ok()
    holes = api.cut_holes(bed, axis)
    depth = window.double_click(holes).fields.hole_depth
    window.click(depth.automatic)
    window.bind(depth, "Bed.Height / 2")
    window.ok()
    assert (window.panel, holes.Depth, holes.Pattern[7]) == (None, 20, 20)


def test_the_equals_key_opens_the_editor(window, check):
    field = open_page(window, check, "required")[1].inputs.widgets["load_factor"]
    opened = []
    window.on_dialog = lambda dialog: (opened.append(dialog.objectName()), dialog.reject())
    window.key(field, Qt.Key.Key_Equal, "=")
    window.wait(0.2)
    window.main.activateWindow()
    assert opened == ["DlgExpressionInput"] and field.text() == "1"
    assert QtWidgets.QApplication.activeModalWidget() is None
