"""An axis across the carriage of another, with 100 kg on it at a height of 200 mm.

The lower blocks stand at (±300, ±200). The upper stroke takes the mass from y = -150 to y = 450.
"""

import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import askew, at, link, part, said
from ..machines import BARE, BLOCK_KG, C0, RAIL_KG_PER_M, G, life, max_loads, snapshot, table_axis, weight

W = 100 * G


def quarter(y):
    return W / 4 + W * y / 800


def cross_slide(doc, **more):
    axis = table_axis(doc, rail_span=200, block_span=200, stroke=600, position=150)
    axis.Placement = at(0, 0, 100, turn=90) * axis.Placement
    head = weight(doc, 100, (0, 0, 200), "Head")
    return axis, head, api.make_check(doc, axis, [head], **{**BARE, "label": "Y", **more})


def test_the_upper_axis_is_swept_and_the_document_is_not_moved(doc):
    upper, head, _ = cross_slide(doc)
    check = api.make_check(doc, table_axis(doc), [head, *api.blocks_of(upper)], **BARE)
    for block in api.blocks_of(upper):
        api.set_mass(block, 1e-9)
    doc.recompute()
    before = snapshot(doc)
    result = api.evaluate(check).to_dict()
    assert snapshot(doc) == before
    assert result["as_modelled"]["life_km"] == approx(life(quarter(0)))
    assert result["worst_for_life"]["carried"] == [{"check": "Y", "position_mm": 600}]
    assert (result["life_km"], result["static_safety"]) == approx((life(quarter(450)), C0 / quarter(450)))


def lower_check(doc, moving, upper):
    """The upper guides weigh nothing, so that the head is the only load."""
    for guide in api.rails_of(upper) + api.blocks_of(upper):
        api.set_mass(guide, 1e-9)
    return api.make_check(doc, table_axis(doc), moving, **BARE)


@pytest.mark.parametrize("with_head", [True, False])
def test_the_upper_moving_parts_count_once_whether_picked_or_not(doc, with_head):
    upper, head, _ = cross_slide(doc)
    check = lower_check(doc, [upper, *[head] * with_head], upper)
    assert (check.Status, check.MovingMassKg) == ("pass", approx(100))
    assert max_loads(check) == approx([quarter(150)] * 2 + [quarter(450)] * 2)


def test_upper_blocks_travel_and_upper_rails_stay(doc):
    upper, _, _ = cross_slide(doc, include_guide_mass=True)
    check = api.make_check(doc, table_axis(doc), [upper], **BARE)
    # The rails are 1000 long and start 10 + 66 + 150 + 100 before the middle of the blocks.
    rails, blocks = 2 * RAIL_KG_PER_M, 4 * BLOCK_KG
    assert check.MovingMassKg == approx(100 + blocks + rails)
    assert max(max_loads(check)) == approx(quarter(450) * (1 + blocks / 100) + quarter(174) * rails / 100)


def test_its_acceleration_payload_and_force_act_on_the_lower_axis(doc):
    upper, _, upper_check = cross_slide(doc, acceleration=5)
    check = lower_check(doc, [upper], upper)
    assert max(max_loads(check)) == approx(quarter(450) + 500 * 200 / 800 + 500 / 4)
    api.edit(upper_check, acceleration=None)
    api.add_payload(upper_check, 100, (0, 0, 50), during="forward")
    api.add_force(upper_check, (0, 0, -W), (100, 0, 50))
    doc.recompute()
    assert check.StaticSafety == approx(C0 / (2 * quarter(450) + quarter(550)))


def test_a_module_that_a_link_shows(doc):
    upper, head, _ = cross_slide(doc)
    module = part(doc, "Module", [head])
    module.addObject(upper)
    check = lower_check(doc, [link(doc, module, placement=at(0, 100, 0, turn=180))], upper)
    assert check.MovingMassKg == approx(100)
    assert max_loads(check) == approx([quarter(350)] * 2 + [quarter(250)] * 2)


def test_three_axes(doc):
    third = table_axis(doc, rail_span=100, block_span=200, stroke=240)
    third.Placement = at(0, 0, 150) * third.Placement
    upper, head, upper_check = cross_slide(doc)
    api.make_check(doc, third, [head], **BARE)
    for guide in api.rails_of(third) + api.blocks_of(third):
        api.set_mass(guide, 1e-9)
    api.edit(upper_check, moving=[third])
    check = lower_check(doc, [upper], upper)
    assert check.MovingMassKg == approx(100)
    assert max(max_loads(check)) == approx(quarter(450) + W * 240 / 1200)


def test_turning_machine_and_gravity_together_changes_nothing(doc):
    upper, head, _ = cross_slide(doc, acceleration=5)
    check = lower_check(doc, [upper], upper)
    upright = check.LifeKm
    machine = part(doc, "Machine", [head], askew(3))
    for axis in (upper, check.Guides[0][0]):
        machine.addObject(axis)
    api.edit(check, gravity=tuple(askew(3).Rotation.multVec(Vector(0, 0, -G))))
    assert check.LifeKm == approx(upright)


def test_what_the_upper_check_lacks_the_lower_lacks_too(doc):
    upper, head, _ = cross_slide(doc)
    check = lower_check(doc, [upper], upper)
    api.set_density(head, None)
    doc.recompute()
    assert check.Status == "incomplete" and said(check.Messages, "Head")


def test_an_upper_axis_without_a_check_is_named_until_it_has_one(doc):
    upper, head, upper_check = cross_slide(doc)
    doc.removeObject(upper_check.Name)
    check = lower_check(doc, [upper, head], upper)
    api.edit(check, required_life_km=1.01 * life(quarter(450)))
    assert check.Status == "incomplete" and said(check.Messages, "has no check")
    api.edit(check, required_life_km=None)
    api.make_check(doc, upper, [head], **BARE)
    doc.recompute()
    assert (check.Status, check.LifeKm) == ("pass", approx(life(quarter(450))))


def test_two_axes_that_carry_each_other(doc):
    upper, head, upper_check = cross_slide(doc)
    check = lower_check(doc, [upper], upper)
    api.edit(upper_check, moving=[head, check.Guides[0][0]])
    assert check.Status == upper_check.Status == "incomplete"
    assert said(check.Messages, "carries itself")


def test_the_lower_carriage_takes_the_upper_axis_along(doc):
    upper, head, upper_check = cross_slide(doc)
    check = lower_check(doc, [upper], upper)
    lives = check.LifeKm, upper_check.LifeKm
    assert api.move_carriage(check.Guides[0][0], 700) == api.move_carriage(upper, 250) == []
    assert tuple(head.Shape.CenterOfMass) == approx((700, 100, 200))
    assert (check.LifeKm, upper_check.LifeKm) == approx(lives)
