"""Motion, loads and requirements: typed, or picked on the geometry."""

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api

from ... import machines
from ...assembly.build import add
from ...machines import C0, G, life
from ..checking import add_load, cells, click_row, life_shown, open_page

POUND, INCH = 0.45359237, 25.4


@pytest.fixture
def turned(doc, check):
    """The machine in a container that is turned and moved, with a screw and a block to pick on."""
    screw = add(doc, "Part::Cylinder", "Screw", Radius=8, Height=900)
    screw.Placement = Placement(Vector(-300, 30, -20), Rotation(Vector(0, 1, 0), 90))
    tool = add(doc, "Part::Box", "Tool", Length=20, Width=40, Height=60)
    tool.Placement.Base = Vector(100, 50, 127)
    machine = add(doc, "App::Part", "Machine")
    axis = check.Guides[0][0]
    machine.addObjects([axis, *api.rails_of(axis), *api.blocks_of(axis), doc.Table, screw, tool])
    machine.Placement = Placement(Vector(500, -70, 900), Rotation(30, 40, 50))
    doc.recompute()
    return machine


def test_ramps_load_the_blocks(window, check):
    panel, motion = open_page(window, check, "motion")
    window.type(motion.inputs.widgets["speed"], "60 m/min")
    window.type(motion.inputs.widgets["acceleration"], "10")
    window.type(motion.inputs.widgets["deceleration"], "2 g")
    assert (check.Speed.Value, check.Acceleration.Value) == approx((1000, 10000))
    peak = 100 * G + 400 * 2 * G * 77 / (2 * 600)
    assert cells(panel.details.blocks)[0][1] == f"{peak:.0f} N"
    assert panel.verdict.safety.text().startswith(f"{int(C0 / peak * 100) / 100:.2f} static")


def test_a_second_move_over_part_of_the_stroke(window, doc, check):
    panel, motion = open_page(window, check, "motion")
    window.click(motion.add_move)
    (move,) = check.Moves
    window.click(motion.whole)
    window.type(motion.inputs.widgets["start"], "200")
    assert "1200 mm" in panel.error.text()
    window.type(motion.inputs.widgets["stroke"], "300")
    window.type(motion.inputs.widgets["weight"], "4")
    window.type(motion.name, "Pecking")
    assert (move.Label, move.Start.Value, move.Stroke.Value, move.Weight) == ("Pecking", 200, 300, 4)
    assert check.Stroke.Value == 0 and panel.phase.findText("Pecking, return, constant speed") > 0
    window.screenshot("check-moves", panel.form)
    click_row(window, motion.table, check.Label)
    assert motion.whole.isChecked() and not motion.remove.isEnabled()
    click_row(window, motion.table, "Pecking")
    window.click(motion.remove)
    assert check.Moves == [] and doc.getObjectsByLabel("Pecking") == [] and check.Status == "pass"


def test_a_payload_one_way_and_a_force_over_part_of_the_stroke(window, check):
    panel, loads = open_page(window, check, "loads")
    add_load(window, loads, "Payload")
    window.type(loads.inputs.widgets["mass"], "400")
    window.choose(loads.inputs.widgets["during"], "Forward")
    assert life_shown(panel) == approx(life(((200**3 + 100**3) / 2) ** (1 / 3) * G), abs=1)
    window.screenshot("check-payload", panel.form)
    window.click(loads.remove)
    add_load(window, loads, "Force")
    window.type(loads.inputs.widgets["force"].fields[2], "-400 kgf")
    window.click(loads.window_tick)
    window.type(loads.inputs.widgets["end"], "250")
    assert life_shown(panel) == approx(life(((200**3 + 3 * 100**3) / 4) ** (1 / 3) * G), abs=1)


def test_a_bare_number_is_in_newtons(window, check):
    _, loads = open_page(window, check, "loads")
    load = add_load(window, loads, "Moment")
    window.type(loads.inputs.widgets["force"].fields[1], "500")
    window.type(loads.inputs.widgets["moment"].fields[2], "30")
    assert (tuple(load.ForceN), tuple(load.MomentNm)) == ((0, 500, 0), (0, 0, 30))


def test_a_new_load_keeps_nothing_that_the_user_has_not_typed(window, check):
    panel, loads = open_page(window, check, "loads")
    first, second = (add_load(window, loads, "Force") for _ in range(2))
    assert (first.Label, second.Label) == ("Force", "Force 2")
    assert tuple(second.Point) == (0, 0, 127)  # the top of the table
    window.type(loads.inputs.widgets["point"].fields[2], "150")
    for part, text in enumerate(("30", "40")):
        window.type(loads.inputs.widgets["force"].fields[part], text)
    assert (tuple(second.Point), tuple(second.ForceN)) == ((0, 0, 150), (30, 40, 0))
    assert "Force 2" not in panel.verdict.message.text()


def test_an_emergency_stop_counts_for_safety_only(window, check):
    panel, loads = open_page(window, check, "loads")
    add_load(window, loads, "Emergency stop")
    window.type(loads.inputs.widgets["deceleration"], "50")
    assert life_shown(panel) == approx(life(100 * G), abs=1)
    assert check.StaticSafety == approx(C0 / (100 * G + 400 * 50 * 77 / 1200))
    assert panel.verdict.governing.text().endswith("forward, constant speed")
    window.screenshot("check-static-case", panel.form)


def test_a_payload_can_be_a_part(window, doc, check):
    work = machines.weight(doc, 400, (0, 0, 177), "Work")
    panel, loads = open_page(window, check, "loads")
    load = add_load(window, loads, "Payload")
    window.click(loads.pick_parts)
    window.select((work, "Face2"))
    assert life_shown(panel) == approx(life(200 * G), abs=1) and load.MassKg == 0
    assert cells(panel.parts.table)[-1][:2] == ("Work", "400 kg")
    window.click(loads.clear_parts)
    assert load.Parts == [] and loads.inputs.widgets["mass"].isVisible()


def test_gravity_is_chosen_typed_or_picked(window, check, turned):
    panel, loads = open_page(window, check, "loads")
    window.choose(loads.gravity, "Along global +Y")
    assert tuple(check.Gravity) == (0, G, 0)
    window.click(loads.gravity.flip)
    assert (tuple(check.Gravity), loads.gravity.currentText()) == ((0, -G, 0), "Along global −Y")
    window.click(loads.gravity.pick)
    window.select((turned, "Table.Face6"))
    assert tuple(check.Gravity) == approx(tuple(Rotation(30, 40, 50).multVec(Vector(0, 0, -G))), abs=1e-6)
    assert life_shown(panel) == approx(life(100 * G), rel=1e-5) and not loads.gravity.pick.isChecked()
    window.type(loads.gravity_inputs.widgets["gravity"].fields[0], "1.5")
    assert check.Gravity.x == 1.5


def test_points_and_directions_are_picked_into_the_carriage_frame(window, check, turned):
    panel, drive = open_page(window, check, "drive")
    window.click(drive.pick_line)
    window.select((turned, "Screw.Face1"))
    assert api.evaluate(check).setup.problem.drive == (30, -20)
    window.click(drive.type_line)
    assert (check.DriveY.Value, check.DriveZ.Value) == (30, -20)
    panel.show_page(panel.loads)
    loads = panel.loads
    load = add_load(window, loads, "Force")
    for element, point in (("Face6", (110, 70, 187)), ("Vertex2", (100, 50, 127)), ("", (110, 70, 157))):
        window.click(loads.pick_point)
        window.select((turned, f"Tool.{element}"))
        assert tuple(load.Point) == approx(point)
    window.click(loads.pick_force)
    window.select((turned, "Tool.Vertex1"))
    assert "no direction" in panel.error.text() and loads.pick_force.isChecked()
    window.select((turned, "Tool.Face4"))
    assert tuple(load.ForceN) == (0, -100, 0)
    window.click(loads.flip_force)
    assert tuple(load.ForceN) == (0, 100, 0)
    window.type(loads.inputs.widgets["moment"].fields[2], "25")
    window.click(loads.pick_moment)
    window.select((turned, "Screw.Face1"))
    assert (abs(load.MomentNm.x), load.MomentNm.y, load.MomentNm.z) == (25, 0, 0)


def test_requirements_and_the_suggested_load_factor(window, check):
    panel, required = open_page(window, check, "required")
    assert "1.2 to 1.5" in required.suggestion.text() and "fw is 1," in panel.details.warnings.text()
    window.click(required.use_suggestion)
    window.choose(required.inputs.widgets["reliability_percent"], "95")
    km = 0.64 * life(150 * G)
    window.type(required.inputs.widgets["cycles_per_minute"], "10")
    hours = km * 1000 / (2 * 10 * 60)
    figures = f"{int(km):,} km, {int(hours):,} h, {int(hours / 2000)} years".replace(",", "\u202f")
    assert panel.verdict.life.text().splitlines()[0] == figures.replace("\u202f ", ", ")
    window.type(required.inputs.widgets["required_safety"], "100")
    assert panel.verdict.title.text() == "Fail" and "static safety" in panel.verdict.message.text()
    assert "8 hours" in panel.details.assumptions.text()
    panel.show_page(panel.details)
    window.screenshot("check-details", panel.form)


@pytest.mark.decimal_comma
def test_a_decimal_comma(window, doc, check):
    panel, required = open_page(window, check, "required")
    window.type(required.inputs.widgets["load_factor"], "1,125")
    assert check.LoadFactor == 1.125 and required.inputs.widgets["load_factor"].text() == "1,125"
    assert panel.verdict.safety.text().startswith("90,04 static")
    window.type(required.inputs.widgets["required_life_km"], "20.000")
    assert "the point is ambiguous" in panel.error.text() and check.RequiredLifeKm == 1e6
    window.type(required.inputs.widgets["required_life_km"], "20000")
    panel.show_page(panel.motion)
    window.type(panel.motion.inputs.widgets["speed"], "1,5 m/s")
    panel.show_page(panel.drive)
    window.type(panel.drive.inputs.widgets["drive_z"], "-12,5")
    panel.show_page(panel.parts)
    click_row(window, panel.parts.table, "Table")
    window.type(panel.parts.marks.mass, "12,5")
    assert (check.Speed.Value, check.DriveZ.Value, check.MovingMassKg) == (1500, -12.5, 12.5)
    assert cells(panel.parts.table)[0][1] == "12,5 kg"


def test_inches_and_pounds(window, check, inches):
    api.edit(check, acceleration=3, drive=(1, 2))
    panel, loads = open_page(window, check, "loads")
    assert cells(panel.parts.table)[0][1] == f"{400 / POUND:.0f} lb"
    load = add_load(window, loads, "Payload")
    window.type(loads.inputs.widgets["mass"], "100")
    window.type(loads.inputs.widgets["point"].fields[2], "4")
    assert (load.MassKg, load.Point.z) == approx((100 * POUND, 4 * INCH))
    load = add_load(window, loads, "Force")
    window.type(loads.inputs.widgets["force"].fields[0], "50")
    assert tuple(load.ForceN) == approx((50 * POUND * G, 0, 0))
    window.screenshot("check-inches", panel.form)
    window.ok()
    assert (check.Acceleration.Value, check.DriveY.Value, FreeCAD.Units.getSchema()) == (3000, 1, 3)
