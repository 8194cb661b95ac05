"""What a machine shares is entered once, and a check may override it."""

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.editing.whole_machine import listed_axes

from ..machines import G, refused, snapshot, step
from .build import SMALL_KG, axis_upon, kg, on_blocks, slide


@pytest.fixture
def stack(doc):
    """The upper axis is made first, so that the order of the stack is not that of the tree."""
    lower, table = slide(doc, "HGH25CA", label="X")
    upper = axis_upon(table, "MGN12H", label="Y")
    plate = on_blocks(upper, "Plate", (200, 200, 10))
    top = api.make_check(doc, upper, [plate], required_safety=5, label="Y check")
    return api.make_check(doc, lower, [table], label="X check"), top


def test_a_setting_reaches_every_check_that_has_not_overridden_it(doc, stack):
    lower, top = stack
    api.set_machine(doc, default_density=2700, gravity=(0, -G, 0), required_safety=2, hours_per_day=16)
    assert top.MovingMassKg == approx(0.4 * 2.7 + 4 * SMALL_KG)
    assert [tuple(it.Gravity) for it in stack] == [(0, -G, 0)] * 2
    assert lower.LifeYears == approx(lower.LifeH / (16 * 250))
    assert (lower.RequiredSafety, top.RequiredSafety) == (2, 5)


def test_an_override_outlasts_a_machine_that_passes_through_its_value(doc, stack):
    lower, top = stack
    for safety in (5, 2):
        api.set_machine(doc, required_safety=safety)
    assert (lower.RequiredSafety, top.RequiredSafety) == (2, 5)
    api.edit(top, required_safety=2)
    api.edit(lower, required_safety=9)
    api.set_machine(doc, required_safety=4)
    assert (lower.RequiredSafety, top.RequiredSafety) == (9, 4)


def test_making_the_machine_changes_no_check(doc, stack):
    for check in stack:
        api.edit(check, speed=0.2, required_life_km=1234)
    before = [api.evaluate(check).to_dict() for check in stack]
    machine = api.set_machine(doc)
    assert [api.evaluate(check).to_dict() for check in stack] == before
    assert (machine.Speed.Value, machine.RequiredLifeKm, machine.RequiredSafety) == (200, 1234, 0)


def test_a_new_check_starts_from_the_machine_but_for_what_it_is_given(doc):
    api.set_machine(doc, speed=0.1, acceleration=2, default_density=1000)
    axis, table = slide(doc)
    plain, fast = api.make_check(doc, axis, [table]), api.make_check(doc, axis, [table], 0.5)
    assert plain.MovingMassKg == approx(kg((300, 300, 12)) / 7.85 + 4 * SMALL_KG)
    api.set_machine(doc, speed=0.2, acceleration=3)
    assert [(it.Speed.Value, it.Acceleration.Value) for it in (plain, fast)] == [(200, 3000), (500, 3000)]
    for check in (plain, fast):
        doc.removeObject(check.Name)
    (made,) = api.check_machine(doc, acceleration=1)
    assert (made.Speed.Value, made.Acceleration.Value) == (200, 1000)


def test_its_properties_work_with_undo_expressions_and_reopening(doc, stack, tmp_path):
    doc.UndoMode = 1
    lower, machine = stack[0], api.set_machine(doc, default_density=2700)
    with step(doc):
        machine.RequiredLifeKm = 1e12
    assert lower.Status == "fail"
    doc.undo()
    assert api.evaluate(lower).status == "pass" and lower.RequiredLifeKm == 0
    machine.setExpression("RequiredLifeKm", "Bed.Length / 1 mm * 1e9")
    doc.recompute()
    assert (lower.RequiredLifeKm, lower.Status) == (9e11, "fail")
    doc.saveCopy(str(tmp_path / "copy.FCStd"))
    copy = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    api.set_machine(copy, required_safety=2)
    assert [check.RequiredSafety for check in api.checks(copy)] == [5, 2]
    FreeCAD.closeDocument(copy.Name)


def test_a_bad_value_leaves_no_pass_and_deleting_the_machine_loses_nothing(doc, stack):
    with refused(doc, "speed"):
        api.set_machine(doc, speed=-1)
    with refused(doc, "stroke", "hours_per_day"):
        api.set_machine(doc, stroke=100)
    machine = api.set_machine(doc, default_density=2700, speed=0.1)
    machine.HoursPerDay = 99
    assert [api.evaluate(check).status for check in stack] == ["incomplete"] * 2
    machine.HoursPerDay = 8
    before = [api.evaluate(check).to_dict() for check in stack]
    doc.removeObject(machine.Name)
    assert [api.evaluate(check).to_dict() for check in stack] == before


def test_the_axes_are_listed_from_the_frame_up_with_or_without_a_check(doc, stack):
    before = snapshot(doc)
    assert [it[:2] + it[3:4] for it in listed_axes(doc)] == [
        ("X check", "4 × HGH25CA", ""),
        ("Y check", "4 × MGN12H", "X check"),
    ]
    assert snapshot(doc) == before
    doc.removeObject(stack[0].Name)
    assert [(it.name, it.check) for it in listed_axes(doc)] == [("X", None), ("Y check", stack[1])]
