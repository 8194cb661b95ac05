"""What rides on a carriage. A centered weight W on four blocks lasts 50 km × (C / (1.5 W / 4))³."""

import itertools
import random

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api

from ..machines import G
from .build import DUTY, SEEDS, SMALL_C, SMALL_KG, axis_upon, box, codes, kg, on_blocks, parts_of, slide, upon

TABLE, MOTOR = (300, 300, 12), (200, 200, 300)
# With the motor, the weight alone leaves 47,500 km.
WITH_THE_MOTOR_KM = 50 * (SMALL_C / (1.5 * (kg(TABLE) + kg(MOTOR) + 4 * SMALL_KG) * G / 4)) ** 3
REQUIRED = {**DUTY, "required_life_km": 1.2 * WITH_THE_MOTOR_KM}


@pytest.mark.parametrize("gap", [0, 0.3, 0.4, 1, 3, 20])
def test_a_motor_that_is_not_picked_is_noticed_whatever_the_gap(doc, gap):
    axis, table = slide(doc)
    motor = upon(table, "Motor", MOTOR, gap)
    check = api.make_check(doc, axis, [table], **REQUIRED)
    assert check.Status == "incomplete" and parts_of(check, "forgotten-part") == ["Motor"]
    api.edit(check, excluded=[motor])
    assert check.Status == "pass"
    api.edit(check, moving=[table, motor], excluded=[])
    assert check.Status == "fail"


def test_a_cable_to_the_frame_does_not_make_a_motor_stand(doc):
    axis, table = slide(doc)
    x = upon(table, "Motor", MOTOR).Shape.BoundBox.Center.x
    box(doc, "Post", (40, 40, 400), (x - 20, 160, 0))
    box(doc, "Cable", (10, 60, 10), (x - 5, 100, 250))
    check = api.make_check(doc, axis, [table], **REQUIRED)
    assert check.Status == "incomplete" and "Motor" in parts_of(check, "forgotten-part")
    assert not {"Post", "Bed"} & set(parts_of(check, "forgotten-part"))


def test_a_jog_takes_along_what_rests_on_the_table(doc):
    axis, table = slide(doc)
    motor = upon(table, "Motor", MOTOR)
    check = api.make_check(doc, axis, [table], **REQUIRED)
    assert api.move_carriage(axis, 400) == [] and check.Status == "incomplete"
    assert motor.Shape.BoundBox.Center.x == approx(table.Shape.BoundBox.Center.x)


def test_a_table_that_has_driven_off_from_under_a_motor_is_still_asked_about_it(doc):
    axis, table = slide(doc)
    upon(table, "Motor", MOTOR)
    check = api.make_check(doc, axis, [table], **REQUIRED)
    table.Placement.Base.x += 400 - axis.Position.Value
    api.edit(axis, position=400)
    assert check.Status == "incomplete" and parts_of(check, "forgotten-part") == ["Motor"]


def test_a_nozzle_that_touches_the_frame_does_not_put_that_on_the_upper_axis(doc):
    lower, table = slide(doc, "HGH20CA")
    upper = axis_upon(table)
    arm = on_blocks(upper, "Arm", (420, 200, 10))
    under = arm.Shape.BoundBox
    box(doc, "Nozzle", (8, 8, under.ZMin), (under.XMax - 8, under.Center.y, 0))
    top = api.make_check(doc, upper, [arm, doc.Nozzle], **DUTY)
    bottom = api.make_check(doc, lower, [table], **DUTY)
    assert codes(top, "warning") == [] and api.evaluate(top).to_dict()["carried_by"] == [bottom.Label]


def test_a_container_weighs_no_less_than_the_stated_parts_in_it(doc):
    axis, table = slide(doc)
    head, mount = doc.addObject("App::Part", "Head"), upon(table, "Mount", (200, 200, 10))
    motor = upon(mount, "Motor", MOTOR)
    head.addObjects([mount, motor])
    api.set_mass(head, 3)
    api.set_mass(motor, 150)
    check = api.make_check(doc, axis, [table, head], **REQUIRED)
    assert check.MovingMassKg >= 150 + kg(TABLE) and check.Status != "pass"


def test_a_part_has_one_mass_in_all_checks_of_a_machine(doc):
    lower, table = slide(doc, "HGH20CA")
    upper = axis_upon(table)
    ram = on_blocks(upper, "Ram", (200, 200, 27))
    checks = [
        api.make_check(doc, upper, [ram], **DUTY),
        api.make_check(doc, lower, [table, upper, ram], **{**DUTY, "default_density": 2700}),
    ]
    rows = (row for check in checks for row in api.evaluate(check).to_dict()["parts"])
    assert [row["mass_kg"] for row in rows if row["path"] == "Ram"] == approx([kg((200, 200, 27))] * 2)


def test_a_payload_that_is_in_no_check_is_tried(doc):
    axis, table = slide(doc)
    check = api.make_check(doc, axis, [table], **REQUIRED)
    payload = api.add_payload(check, 60, (0, 0, 20))
    assert check.Status == "pass"
    doc.copyObject(payload)
    doc.recompute()
    assert codes(check, "incomplete") == ["spare-load"]


def stack(doc, gap, order):
    lower, table = slide(doc, "HGH20CA", (320, 420, 12), stroke=400)
    upper = axis_upon(table, gap=gap)
    plate = on_blocks(upper, "Plate", (200, 200, 10))
    motor = upon(plate, "Motor", (80, 80, 200), gap, (40, 0))
    upon(table, "Forgotten", (40, 40, 100), gap, (130, 0))
    plans = [(upper, order([plate, motor])), (lower, [table])]
    checks = {axis: api.make_check(doc, axis, parts, **DUTY) for axis, parts in order(plans)}
    return lower, upper, [checks[lower], checks[upper]]


def outcome(checks):
    return [(check.Status, codes(check, "warning")) for check in checks], [
        figure for check in checks for figure in (check.MovingMassKg, check.StaticSafety, check.LifeKm)
    ]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_verdict_does_not_depend_on_positions_the_order_of_picks_or_a_gap(doc, seed):
    dice = random.Random(seed)
    verdicts, figures = outcome(stack(doc, 0, list)[2])
    assert verdicts[0] == ("pass", ["forgotten-part"])
    other = FreeCAD.newDocument()
    lower, upper, checks = stack(other, dice.uniform(0.1, 3), lambda items: dice.sample(items, len(items)))
    found = outcome(checks)
    # Three millimetres of height change the levers by up to 2 %, and so the life by 6 %.
    assert found[0] == verdicts and found[1] == approx(figures, rel=0.08)
    for axis, share in itertools.product((lower, upper), (0, dice.random(), 1)):
        api.move_carriage(axis, share * axis.Stroke.Value)
        assert outcome(checks)[0] == verdicts and outcome(checks)[1] == approx(found[1], rel=1e-6)
