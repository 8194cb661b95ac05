"""A machine is one system: what lies on a carriage rides along, and is shaken by it."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, at, link, part, said
from ..machines import BARE, C0, G, assert_settled, life, new_document, table_axis, weight
from .test_stacking import W, cross_slide, lower_check, quarter

STILL = {**BARE, "speed": 0.001}


def weightless(axis):
    for guide in api.rails_of(axis) + api.blocks_of(axis):
        api.set_mass(guide, 1e-9)
    return axis


def beam_under(doc, gap=0.0):
    """It weighs nothing, and its top is where the cross slide's rails stand."""
    return weight(doc, 1e-6, (0, 170, 56 - gap / 2), "Beam", (700, 1100, 58 - gap))


def gantry(doc, gap=0.0, **more):
    upper, head, upper_check = cross_slide(doc, **more)
    return weightless(upper), head, upper_check, beam_under(doc, gap)


@pytest.mark.parametrize("gap, with_head", [(0, False), (0, True), (0.8, False), (20, True)])
def test_an_upper_axis_that_is_not_picked_rides_along(doc, gap, with_head):
    _, head, _, beam = gantry(doc, gap)
    check = api.make_check(doc, table_axis(doc), [beam, *[head] * with_head], **BARE)
    assert (check.Status, check.LifeKm) == ("pass", approx(life(quarter(450)), rel=1e-5))
    assert said(api.evaluate(check).assumptions, "The axis of Y rides along")
    assert_settled(doc)


def test_an_axis_that_was_placed_on_a_moving_part_with_an_offset(doc):
    beam = beam_under(doc)
    upper = weightless(api.make_axis(doc, "TRH30FE", on=(beam, "Face6"), offset=(0, 0, 15)))
    api.make_check(doc, upper, [weight(doc, 100, (0, 0, 300))], **BARE)
    assert api.make_check(doc, table_axis(doc), [beam], **BARE).MovingMassKg == approx(100)


def test_rails_over_the_slots_of_an_extrusion(doc):
    _, _, _, beam = gantry(doc)
    slots = [Part.makeBox(12, 2000, 20, Vector(x - 6, -1000, 70)) for x in (-100, 100)]
    slotted = add(doc, "Part::Feature", "Slotted", Shape=beam.Shape.cut(slots))
    api.set_mass(slotted, 1e-6)
    assert api.make_check(doc, table_axis(doc), [slotted], **BARE).MovingMassKg == approx(100)


def test_a_carriage_that_reaches_round_a_rail_does_not_carry_it(doc):
    cross_slide(doc)
    shape = Part.makeBox(700, 100, 400, Vector(-350, -50, 27)).cut(
        Part.makeBox(600, 100, 300, Vector(-300, -50, 50))
    )
    portal = add(doc, "Part::Feature", "Portal", Shape=shape)
    api.set_mass(portal, 7)
    check = api.make_check(doc, table_axis(doc, rails=1), [portal], **BARE)
    assert (check.Status, check.MovingMassKg) == ("pass", approx(7))


def test_a_ram_that_hangs_by_its_blocks_rides_along(doc):
    beam = beam_under(doc)
    ram = weightless(api.make_axis(doc, "TRH30FE", block_span=200))
    ram.Placement = FreeCAD.Placement(Vector(0, 0, 85 + 42), FreeCAD.Rotation(90, 0, 180))
    check = api.make_check(doc, table_axis(doc), [beam], **BARE)
    assert said(check.Messages, "rides on this one, and has no check")
    api.make_check(doc, ram, [weight(doc, 9, (0, 0, 300))], moving_member="rails", **BARE)
    assert (check.Status, check.MovingMassKg) == ("pass", approx(9, rel=1e-5))


def test_an_excluded_axis_stays_out(doc):
    upper, _, _, beam = gantry(doc)
    assert api.make_check(doc, table_axis(doc), [beam], excluded=[upper], **BARE).MovingMassKg < 1


def test_the_two_sides_of_a_gantry_do_not_ride_on_each_other(doc):
    table = weight(doc, 10, (0, 0, 37), "Table", (800, 600, 20))
    checks = []
    for y in (-200, 200):
        side = table_axis(doc, rails=1)
        side.Placement.Base += Vector(0, y, 0)
        checks.append(api.make_check(doc, side, [table], acceleration=5, **BARE))
    assert [(c.Status, c.MovingMassKg) for c in checks] == [("pass", approx(10))] * 2
    assert [api.evaluate(c).to_dict()["carried_by"] for c in checks] == [[], []]


def test_crossed_axes_with_the_same_parts_and_no_sign_of_their_order(doc):
    _, head, upper_check = cross_slide(doc)
    check = api.make_check(doc, table_axis(doc), [head], **BARE)
    assert check.Status == upper_check.Status == "incomplete" and said(check.Messages, "Y moves Head too")


def test_a_check_notices_an_axis_that_is_put_on_its_parts_later(doc):
    beam = beam_under(doc)
    check = api.make_check(doc, table_axis(doc), [beam], **BARE)
    aside = api.make_axis(doc, "MGN12H", container=part(doc, "Module", [], at(0, 0, 900)))
    assert check.Status == "pass"
    doc.Module.Placement = at(-300, 0, 85)
    doc.recompute()
    assert said(check.Messages, "rides on this one, and has no check")
    api.make_check(doc, weightless(aside), [weight(doc, 3, (0, 0, 200))], **BARE)
    assert (check.Status, check.MovingMassKg) == ("pass", approx(3, rel=1e-5))
    doc.Module.Placement = at(0, 0, 900)
    doc.recompute()
    assert check.MovingMassKg < 1
    assert_settled(doc)


# The lower axis's ramp of a m/s² gives 100 a N across the upper rails, 200 apart and 100 below the head:
# 25 a N radial and 25 a N lateral more on a block.
def shaken_safety(acceleration):
    return approx(C0 / (W / 4 + 50 * acceleration), rel=1e-6)


def test_the_upper_check_has_the_lower_acceleration_and_is_never_stale(doc):
    upper, _, upper_check = cross_slide(doc, required_safety=100)
    check = lower_check(doc, [upper], upper)
    api.edit(check, acceleration=10, shoulder=True)
    assert (upper_check.Status, upper_check.StaticSafety) == ("pass", shaken_safety(10))
    stop = api.add_static_case(check, 20)
    assert (upper_check.Status, upper_check.StaticSafety) == ("fail", shaken_safety(20))
    assert check.Status == "pass"
    stop.Deceleration = "15 m/s^2"
    assert upper_check.Status == "out of date"
    doc.recompute()
    assert upper_check.StaticSafety == shaken_safety(15)
    assert_settled(doc)
    assert check not in upper_check.OutListRecursive and upper_check not in check.OutListRecursive
    doc.removeObject(check.Name)
    doc.recompute()
    assert upper_check.StaticSafety == shaken_safety(0)


def test_the_upper_life_has_the_share_of_time_on_ramps(doc):
    _, _, upper_check, beam = gantry(doc)
    api.make_check(doc, table_axis(doc, stroke=900), [beam], speed=1, acceleration=10, **BARE)
    # Two ramps of 0.1 s, and 0.8 s between them. Each gives 250 N lateral and ±250 N radial.
    cubes = 0.8 * (W / 4) ** 3 + 0.1 * (W / 4 + 500) ** 3 + 0.1 * (abs(W / 4 - 250) + 250) ** 3
    assert upper_check.LifeKm == approx(life(cubes ** (1 / 3)))


def test_a_new_lower_check_renews_the_upper_and_its_selection(doc):
    upper, _, upper_check, beam = gantry(doc, required_safety=100)
    api.make_check(doc, table_axis(doc), [beam], acceleration=20, label="X", **BARE)
    assert upper_check.Status == "fail" and api.evaluate(upper_check).to_dict()["carried_by"] == ["X"]
    best = api.select(upper_check, vendor="TBI Motion", series="TR")[0]
    assert best.guide.block.static_rating > C0
    api.apply_candidate(upper_check, best)
    assert (upper_check.Status, upper_check.StaticSafety) == ("pass", approx(best.static_safety))


def test_the_top_axis_of_three_is_shaken_by_both(doc):
    third = table_axis(doc, rail_span=200, block_span=200)
    third.Placement = at(0, 0, 150) * third.Placement
    upper, head, upper_check = cross_slide(doc, acceleration=4)
    api.edit(upper_check, moving=[weightless(third)])
    top = api.make_check(doc, third, [head], **STILL)
    api.edit(lower_check(doc, [upper], upper), acceleration=6)
    # The head is 50 above the top blocks: 400 N across and 600 N along them.
    assert top.StaticSafety == approx(C0 / (W / 4 + 400 * 50 / 400 + 400 / 4 + 600 * 50 / 400))


def test_a_lower_axis_without_a_ramp_is_tried_with_a_hard_one(doc):
    upper, _, upper_check = cross_slide(doc, required_safety=200, acceleration=0.01)
    api.edit(lower_check(doc, [upper], upper), speed=3, label="X")
    assert upper_check.Status == "incomplete" and said(upper_check.Messages, "30 m/s² for X")


def test_a_lower_check_that_cannot_be_read_is_no_still_base(doc):
    _, _, upper_check, beam = gantry(doc)
    check = api.make_check(doc, table_axis(doc), [beam], label="X", **BARE)
    for name, bad, good in (("LoadFactor", 0.1, 1), ("Stroke", 5000, 0)):
        setattr(check, name, bad)
        doc.recompute()
        assert upper_check.Status == "incomplete" and said(upper_check.Messages, "rides on that of X", name)
        setattr(check, name, good)
        doc.recompute()
        assert upper_check.Status == "pass"


def test_a_module_in_another_file_cannot_fail_unseen(tmp_path, doc):
    other = new_document("module", tmp_path)
    upper, head, _ = cross_slide(other, required_safety=100)
    module = part(other, "Module", [head])
    module.addObject(weightless(upper))
    other.recompute()
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    check = api.make_check(doc, table_axis(doc), [link(doc, module)], acceleration=10, **BARE)
    assert check.Status == "pass" and said(check.Messages, f"safety {int(C0 / (W / 4 + 500))}.")
    api.edit(check, acceleration=20)
    assert check.Status == "incomplete" and said(check.Messages, "Y fails", "leaves out")
    FreeCAD.closeDocument(other.Name)


def test_a_module_that_a_link_stands_on_its_side(doc):
    """Its weight then acts across its rails, 100 above them."""
    upper, head, upper_check = cross_slide(doc, required_safety=200)
    module = part(doc, "Module", [head])
    module.addObject(weightless(upper))
    turned = FreeCAD.Placement(Vector(0, 0, 500), FreeCAD.Rotation(Vector(0, 1, 0), 90))
    check = api.make_check(doc, table_axis(doc), [link(doc, module, placement=turned)], **STILL)
    assert (upper_check.Status, check.Status) == ("fail", "pass")
    assert upper_check.StaticSafety == approx(C0 / (100 * G / 2))
