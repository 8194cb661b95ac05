"""A check with a screw or a belt and a motor: its verdict, its document, and what shows it."""

import math

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.cli.summaries import of_result

from ..assembly.build import add
from ..machines import G, assert_settled, refused, step, table_axis, weight
from .test_tool import stack

SCREW = {"lead": 20, "diameter": 16, "root_diameter": 12.9, "dynamic_rating": 7000, "static_rating": 12000}
SCREW.update(unsupported_length=1500, length=1600)
MOTOR = {"rotor_inertia": 1e-4, "peak_torque": 4, "rated_torque": 1.3, "rated_speed": 3000}
BELT = {"pitch": 5, "pulley_teeth": 20, "permitted_tension": 600, "tooth_force": 40}


def router_axis(doc, **more):
    """It moves 60 kg, and its carriage frame is the global one."""
    table = weight(doc, 60, (0, 0, 37), "Table", (800, 500, 20))
    demand = {"speed": 0.15, "acceleration": 1, "include_guide_mass": False, **more}
    return api.make_check(doc, table_axis(doc), [table], **demand)


def screw_at(doc, y, z):
    screw = add(doc, "Part::Cylinder", "Screw", Radius=8, Height=1600)
    screw.Placement = Placement(Vector(-500, y, z), Rotation(Vector(0, 1, 0), 90))
    doc.recompute()
    return screw


def got(check):
    return api.evaluate(check).to_dict()


def said(check, severity):
    return " ".join(it["text"] for it in got(check)["findings"] if it["severity"] == severity)


def test_a_screw_that_whips_fails_the_axis_and_leaves_the_selection_alone(doc):
    check = router_axis(doc)
    before, models = got(check), [it.model for it in api.select(check, vendor="HIWIN")]
    assert before["drive"] is None and models
    api.set_screw(check, **{**SCREW, "lead": 5})
    after, selection = got(check), api.select(check, vendor="HIWIN")
    assert after["drive"]["speed_margin"] == approx(15.1e7 * 12.9 / 1500**2 / 1800)
    assert (after["status"], after["reserve_kg"], after["blocks"]) == ("fail", 0, before["blocks"])
    assert [it.model for it in selection] == models and "The drive misses" in selection.advice[-1]
    api.remove_drive(check)
    assert got(check) == before


def test_a_model_whose_mass_the_motor_cannot_move_has_a_caution(doc):
    check = router_axis(doc, include_guide_mass=True, gravity=(-G, 0, 0))
    api.set_screw(check, **SCREW)
    api.set_motor(check, **{**MOTOR, "rated_torque": 2.9})
    assert check.Status == "pass"
    selection = api.select(check, vendor="HIWIN", series="HG")
    assert "drive" not in selection[0].caution and "motor RMS torque" in selection[-1].caution


def test_the_reserve_ends_where_the_screw_does(doc):
    """The screw's static safety of 50 allows 240 N, which would move 120 kg without friction."""
    check = router_axis(doc, acceleration=2, required_safety=50, required_life_km=1)
    free = got(check)["reserve_kg"]
    api.set_screw(check, **SCREW)
    reserve = got(check)["reserve_kg"]
    assert 0 < reserve < min(120 - 60, free)
    api.add_payload(check, reserve, (400, 250, 47))
    assert check.Status == "pass" and got(check)["drive"]["static_safety"] == approx(50, rel=1e-3)


def test_a_motor_at_just_its_rated_speed_passes_with_a_reserve(doc):
    check = router_axis(doc)
    api.set_screw(check, **SCREW)
    api.set_motor(check, **{**MOTOR, "rated_speed": 450})
    assert check.Status == "pass" and got(check)["reserve_kg"] > 10
    other = api.make_check(doc, check.Guides, check.MovingParts, 0.3, 1, include_guide_mass=False)
    assert "has this axis's drive" in said(other, "warning")


@pytest.mark.parametrize(
    "demand, screw, motor, question",
    [
        ({"acceleration": None}, {}, {"peak_torque": 1.3}, "Enter the real acceleration"),
        ({}, {"dynamic_rating": 150}, {}, "Enter the life that is needed"),
        ({}, {"static_rating": 140}, {}, "No required static safety"),
        ({}, {"lead": 5, "unsupported_length": 500, "ends": "fixed, free"}, {}, None),
        ({"speed": 0.2}, {"lead": 5, "unsupported_length": 500}, {}, "less than the stroke"),
        ({}, {"root_diameter": None, "static_rating": None}, {}, "root diameter and static rating C0a"),
        ({}, {"length": None}, {}, "whole length"),
        ({}, {"ends": "not stated"}, {}, "kind of ends"),
        ({}, {}, {"rated_torque": None}, "motor's rated torque"),
    ],
)
def test_what_is_not_known_of_a_drive_is_asked(doc, demand, screw, motor, question):
    check = router_axis(doc, **demand)
    api.set_screw(check, **{**SCREW, **screw})
    api.set_motor(check, **{**MOTOR, **motor})
    assert check.Status == ("incomplete" if question else "fail")
    assert (question or "") in said(check, "incomplete")
    assert api.select(check, vendor="HIWIN", series="HG")


def test_an_unknown_density_is_tried_on_the_drive(doc):
    """The table weighs 62.8 kg in steel and 21.6 kg in aluminium, and the belt allows 40 kg."""
    table = add(doc, "Part::Box", "Table", Length=800, Width=500, Height=20)
    table.Placement.Base = Vector(-400, -250, 27)
    check = api.make_check(doc, table_axis(doc), [table], 0.5, 5, include_guide_mass=False, required_safety=2)
    assert check.Status == "pass"
    api.set_belt(check, **BELT)
    assert check.Status == "incomplete" and "belt tension" in said(check, "incomplete")
    api.set_density(table, 2700)
    assert got(check)["status"] == "pass"


def test_the_load_factor_is_tried_to_the_top_of_its_range(doc):
    """At 1.5 m/s it is 1.5 to 2, which makes a tension of 600 to 800 N of the ramp's 200 N."""
    check = router_axis(doc, speed=1.5, acceleration=1 / 0.3)
    api.set_belt(check, **{**BELT, "permitted_tension": 750})
    assert check.Status == "incomplete" and "fw may be as high as 2" in said(check, "incomplete")
    api.edit(check, load_factor=1.5)
    assert check.Status == "pass"
    api.edit(check, load_factor=2)
    assert check.Status == "fail"


def test_a_motor_needs_something_to_turn_and_warns_of_what_it_cannot_judge(doc):
    check = router_axis(doc, gravity=(-G, 0, 0))
    api.set_motor(check, rotor_inertia="100 g*cm^2", torque_at_speed="500 N*cm", rated_speed="600 rpm")
    assert check.MotorType == "stepper" and "no screw or belt" in said(check, "incomplete")
    api.set_screw(check, **SCREW)
    assert check.Status == "pass"
    assert "needs a brake" in said(check, "warning") and "rotor's inertia" in said(check, "warning")
    api.set_motor(check, **{**MOTOR, "rated_torque": 2.3}, brake=True)
    assert said(check, "warning").startswith("The motor RMS torque has a margin of only 1.1")
    api.remove_drive(check, motor_only=True)
    assert got(check)["drive"]["peak_torque_Nm"] is None and check.DriveType == "ball screw"


def test_the_lowest_screw_moves_the_carried_axes_and_their_tool(doc):
    _, (lower, _, upper), spindle = stack(doc)
    api.set_screw(lower, **SCREW)
    api.set_motor(lower, **MOTOR)
    before = got(lower)
    api.add_tool(upper, (spindle, "Face6"), 600)
    after = got(lower)
    inertia = before["mass_kg"] * (0.02 / 2 / math.pi) ** 2 + math.pi / 32 * 7850 * 0.016**4 * 1.6
    assert before["drive"]["inertia_ratio"] == approx(inertia / 1e-4, rel=1e-6)
    assert 600 < after["drive"]["peak_force_N"] - before["drive"]["peak_force_N"] < 630


def test_bad_figures_are_refused(doc):
    check = router_axis(doc)
    for words, call in (
        ("root diameter", lambda: api.set_screw(check, **{**SCREW, "root_diameter": 16})),
        ("whole length", lambda: api.set_screw(check, **{**SCREW, "length": 1.6})),
        ("lead", lambda: api.set_screw(check, lead=-5)),
        ("fixed, free", lambda: api.set_screw(check, ends="glued")),
        ("SFU1605", lambda: api.set_screw(check, "SFU1605")),
        ("pulley_teeth", lambda: api.set_belt(check, teeth=20)),
        ("whole number", lambda: api.set_belt(check, pulley_teeth=20.5)),
        ("peak torque", lambda: api.set_motor(check, peak_torque=1, rated_torque=2)),
        ("torque_at_speed", lambda: api.set_motor(check, "stepper", peak_torque=1)),
    ):
        with refused(doc, words):
            call()
    check.DriveType, check.ScrewModel = "ball screw", "SFU1605"
    assert "SFU1605" in said(check, "incomplete") and got(check)["life_km"]


def test_the_line_follows_the_picked_screws(doc):
    check, left, right = router_axis(doc), screw_at(doc, 300, -20), screw_at(doc, -300, -40)

    def line():
        return api.evaluate(check).setup.problem.drive

    for pick in (left, (left, "Face1"), *((left, f"Edge{number}") for number in (1, 2, 3))):
        api.set_screw(check, **SCREW, at=pick)
        assert line() == approx((300, -20), abs=0.05), pick
    api.set_screw(check, **SCREW, count=2, at=[(left, "Face1"), (right, "Face1")])
    assert line() == (0, -30)
    holder = add(doc, "App::Part", "Holder")
    holder.addObject(right)
    doc.recompute()
    holder.Placement.Base = Vector(0, 0, -60)
    assert check.Status == "out of date" and line() == (0, -60)
    doc.removeObject(left.Name)
    assert "drive's line is gone" in said(check, "incomplete")
    api.edit(check, drive=(1, 2))
    assert (line(), check.Status, check.DriveAt) == ((1, 2), "pass", [])


def test_it_is_undone_bound_saved_and_reopened(doc, tmp_path):
    check, screw = router_axis(doc), screw_at(doc, 300, -20)
    doc.UndoMode = 1
    with step(doc):
        api.set_screw(check, "R20-20K2", unsupported_length=1500, length=1600, at=(screw, "Face1"))
        api.set_motor(check, **MOTOR)
    entered = got(check)
    doc.undo()
    assert (got(check)["drive"], got(check)["status"]) == (None, "pass")
    doc.redo()
    assert got(check) == entered and "BS-08-2-EN-1704-K p. 35" in said(check, "assumption")
    check.setExpression("ScrewUnsupportedLength", "Screw.Height - 200 mm")
    doc.recompute()
    api.set_screw(check, "R20-20K2", length=1600)
    bound = got(check)["drive"]
    assert bound["speed_margin"] == approx(15.1e7 * 17.1 / 1400**2 / 450)
    doc.recompute()
    assert_settled(doc)
    doc.saveCopy(str(tmp_path / "driven.FCStd"))
    reopened = FreeCAD.openDocument(str(tmp_path / "driven.FCStd"))
    (again,) = api.checks(reopened)
    assert got(again)["drive"] == bound and api.evaluate(again).setup.problem.drive == (300, -20)


def test_the_report_and_the_summary_show_the_drive_and_do_not_blame_the_guide(doc, tmp_path):
    check = router_axis(doc)
    api.set_screw(check, "R16-05T3", unsupported_length=1500, length=1600)
    api.set_motor(check, **MOTOR)
    api.write_report([check], tmp_path / "report.html", full=True)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for words in ("The drive does not meet", "at most 866 rpm", "Motor torque, N·m", "BS-08-2-EN-1704-K"):
        assert words in page
    assert "The guide does not" not in page
    summary = "\n".join(of_result(api.evaluate(check)))
    assert "Drive: ball screw 16 × 5 mm, servo" in summary and "screw critical speed; margin 0.48" in summary
