"""What the checks of one machine mean for each other, for a selection, and for points on a body."""

import math
import random

import FreeCAD
import pytest
from FreeCAD import Rotation, Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import said
from ..machines import G
from ..recognition.build import Slide
from ..recognition.test_moving_parts import add_cross_slide
from .build import BEST_MOUNTING, DUTY, SEEDS, SMALL_C, axis_upon, box, codes, on_blocks, slide, upon


def test_the_axis_below_carries_the_worst_check_of_the_one_above(doc):
    lower, table = slide(doc)
    upper = axis_upon(table)
    head = on_blocks(upper, "Head", (200, 200, 5))
    api.add_force(api.make_check(doc, upper, [head], **DUTY), (0, 0, -3000), (0, 0, 100))
    check = api.make_check(doc, lower, [table], required_life_km=60000, **DUTY)
    alone = check.LifeKm
    api.add_payload(api.make_check(doc, upper, [head], **DUTY), 2, (0, 0, 50))
    assert check.Status == "fail" and check.LifeKm == approx(alone)
    assert alone < 50 * (SMALL_C / (1.5 * 3000 / 4)) ** 3


def test_an_axis_below_without_a_check_is_tried_with_a_ramp(doc):
    """At 5 m/s² across, 120 kg at a height of 300 add 1500 N to a block's 300 N. MGN12H has C0 = 5880 N."""
    _, table = slide(doc, "HGH25CA")
    upper = axis_upon(table, "MGN12H", rail_span=60, block_span=80)
    check = api.make_check(doc, upper, speed=0.2, acceleration=1, required_safety=3.3, **BEST_MOUNTING)
    api.add_payload(check, 120, (0, 0, 300))
    assert codes(check, "incomplete") == ["unchecked-axis"]
    api.edit(check, required_safety=2, required_life_km=500)
    assert check.Status == "pass" and "unchecked-axis" in codes(check, "warning")


def test_a_frequency_has_the_give_of_the_axis_below(doc):
    """A point mass on two equal axes, one right over the other, bounces on two springs in a row."""
    lower, table = slide(doc, "HGH20CA", rail_span=200, block_span=200, options={"preload": "ZA"})
    api.set_mass(table, 1e-3)
    upper = axis_upon(table, "HGH20CA", rail_span=200, block_span=200, stroke=1, position=0.5)
    api.edit(upper, options={"preload": "ZA"})
    bare = {"include_guide_mass": False, "block_stiffness": 500, "acceleration": 1}
    api.make_check(doc, lower, [table], **bare)
    top = api.make_check(doc, upper, **bare)
    api.add_payload(top, 100, (0, 0, 0))
    bounce = math.sqrt(4 * 500e6 / 2 / 100) / (2 * math.pi)
    frequencies = api.stiffness(top).frequencies_hz
    assert any(frequency == approx(bounce, rel=0.01) for frequency in frequencies), (bounce, frequencies)
    assert frequencies[0] <= 1.01 * bounce


def ram(doc):
    """Its rails travel, with a force at the tool."""
    part = box(doc, "Ram", (450, 160, 15), (-225, -80, -15))
    axis = api.make_axis(doc, "HGH20CA", 2, 110, 2, 160, 170, position=0, on=(part, "Face6"))
    check = api.make_check(doc, axis, [part], 0.1, 2, default_density=2700, moving_member="rails")
    return part, axis, check, api.add_force(check, (200, 400, 400), point=(-196, 0, -76))


def test_a_force_follows_its_ram_through_a_jog_an_undo_and_a_reopening(doc, tmp_path):
    _, axis, check, force = ram(doc)
    before = check.StaticSafety
    doc.openTransaction("Jog")
    api.move_carriage(axis, 170)
    doc.commitTransaction()
    assert check.StaticSafety == approx(before) and force.Point.x == approx(-196 - 170)
    doc.undo()
    doc.recompute()
    assert check.StaticSafety == approx(before) and force.Point.x == approx(-196)
    doc.saveAs(path := str(tmp_path / "ram.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    api.move_carriage(doc.LinearAxis, 60)
    assert doc.Check.StaticSafety == approx(before)


def test_a_stretch_of_a_moving_rail_is_counted_as_its_position_is(doc):
    """The tool lies at -X, and the ram goes along -X as the Position grows: it overhangs most at the end."""
    _, _, check, force = ram(doc)
    whole = check.StaticSafety
    api.edit(force, start=120, end=170)
    assert check.StaticSafety == approx(whole)
    api.edit(force, start=0, end=50)
    assert check.StaticSafety > 1.2 * whole


def test_typed_points_rise_with_the_table(doc):
    """From MGN12H to HGH25CA the table rises 18.75 mm over the raceways."""
    axis, table = slide(doc, rail_span=100)
    check = api.make_check(doc, axis, [table], tool_point=(0, 0, 40), shoulder=True, **DUTY)
    force = api.add_force(check, (0, 2000, 0), (0, 0, 40))
    api.apply_candidate(check, next(it for it in api.select(check, vendor="HIWIN") if it.model == "HGH25CA"))
    assert (force.Point.z, check.ToolPoint.z) == approx((58.75, 58.75))


def test_a_selection_minds_a_forgotten_motor_and_the_other_check_of_the_axis(doc):
    axis, table = slide(doc, "HGH25CA")
    motor = upon(table, "Motor", (200, 200, 300))
    rapid = api.make_check(doc, axis, [table], required_life_km=60000, **DUTY)
    weight = 94.2 * G
    assert api.select(rapid)[0].guide.block.dynamic_rating > 0.79 * 1.5 * weight / 4 * (60000 / 50) ** (1 / 3)
    cutting = api.make_check(doc, axis, [table, motor], required_life_km=60000, **DUTY)
    api.add_force(cutting, (0, 0, -5000), (0, 0, 100))
    api.apply_candidate(rapid, api.select(rapid)[0])
    assert (rapid.Status, cutting.Status) == ("pass", "pass")


def ours(doc):
    lower, table = slide(doc, "HGH25CA", (320, 420, 12), stroke=400)
    upper = axis_upon(table, "HGH20CA")
    plate = on_blocks(upper, "Plate", (200, 200, 10))
    upon(plate, "Forgotten", (80, 80, 200))
    return [api.make_check(doc, *each, **DUTY) for each in ((lower, [table]), (upper, [plate]))]


def adopted(doc):
    Slide(doc)
    add_cross_slide(doc)
    return api.check_machine(doc, **DUTY)


@pytest.mark.parametrize("build", [ours, adopted])
@pytest.mark.parametrize("seed", SEEDS)
def test_what_a_selection_offers_passes_with_the_figures_that_it_showed(doc, build, seed):
    dice, checks = random.Random(seed), build(doc)
    api.add_force(checks[1], (30, 20, -200), (30, 0, 150))
    for check in checks:
        api.edit(check, required_life_km=0.45 * check.LifeKm)
    asking = checks[seed % 2]
    candidate = dice.choice(api.select(asking)[:40])
    api.apply_candidate(asking, candidate)
    assert [check.Status for check in checks] == ["pass", "pass"], candidate.model
    shown = (candidate.life_km, candidate.static_safety)
    assert (asking.LifeKm, asking.StaticSafety) == approx(shown, rel=1e-3), candidate.model


def test_the_consequences_name_the_other_carriages(doc):
    lower, upper = ours(doc)
    taller = next(it for it in api.select(lower) if it.guide.block.height != 40)
    assert said(api.consequences(lower, taller), "ride on it, and go along", upper.Label)
    assert said(api.consequences(upper, api.select(upper)[0]), "carry it", lower.Label)


def test_twelve_heads_side_by_side_get_a_verdict(doc):
    axis, beam = slide(doc, "HGH25CA", (300, 1020, 12))
    place = beam.Shape.BoundBox
    for number in range(12):
        lift = api.make_axis(doc, "MGN9H", rails=1, blocks_per_rail=1, stroke=100)
        lift.Placement = FreeCAD.Placement(
            Vector(place.XMin + 50, place.YMin + 180 + 60 * number, place.ZMax), Rotation()
        )
        api.add_payload(api.make_check(doc, lift, **DUTY), 0.2, (0, 0, 20))
    found = api.evaluate(api.make_check(doc, axis, [beam], **DUTY)).to_dict()
    assert found["status"] == "pass" and len(found["worst_for_life"]["carried"]) == 12
