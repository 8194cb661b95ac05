"""A check's verdict, inputs and duty. Four blocks at (±300, ±200) share a central load equally."""

import json

import pytest
from pytest import approx

from LinearGuideWB import api, example

from ..assembly.build import add, said
from ..machines import BARE, BLOCK_KG, C0, C, G, assert_settled, life, max_loads, refused, table_axis, weight

QUARTER = 1000 * G / 4


@pytest.fixture
def check(doc):
    return api.make_check(doc, table_axis(doc), [weight(doc, 1000, (0, 0, 100))], **BARE)


def test_thickening_the_examples_table_changes_mass_loads_and_life(doc):
    check = example.build(doc)
    doc.recompute()
    mass, life_km, loads = check.MovingMassKg, check.LifeKm, max_loads(check)
    assert check.Status == "pass"
    doc.Table.Height = 60
    doc.recompute()
    # 40 mm more of steel at 7900 kg/m³, less the 16 clearance holes of 6.6 mm for the blocks' M6.
    assert check.MovingMassKg - mass == approx((380 * 400 - 16 * 34.212) * 40 * 7.9e-6, rel=1e-4)
    assert check.LifeKm < life_km and max(max_loads(check)) > max(loads)
    assert_settled(doc)


def test_a_part_without_a_density_is_taken_as_steel(doc, check):
    cover = add(doc, "Part::Box", "Cover", Length=100, Width=100, Height=100)
    api.edit(check, moving=[doc.Weight, cover])
    assert check.MovingMassKg == approx(1007.85, abs=0.06) and said(check.Messages, "no density", "Cover")
    api.edit(check, default_density="2.7 g/cm^3")
    assert (check.Status, check.MovingMassKg) == ("pass", approx(1002.7))
    assert said(api.evaluate(check).assumptions, "default density", "2700")


def test_nothing_riding_is_no_pass(doc):
    check = api.make_check(doc, table_axis(doc))
    assert check.Status == "incomplete" and said(check.Messages, "Nothing rides")


def test_the_blocks_count_once_and_the_rails_do_not(doc, check):
    api.edit(check, include_guide_mass=True, moving=[doc.Weight, *api.blocks_of(doc.LinearAxis)[:2]])
    assert check.MovingMassKg == approx(1000 + 4 * BLOCK_KG)


@pytest.mark.parametrize(
    "requirement, reached",
    [
        ("required_life_km", life(QUARTER)),
        ("required_life_h", life(QUARTER) * 1000 / 0.5 / 3600),
        ("required_safety", C0 / QUARTER),
    ],
)
def test_the_verdict_turns_at_the_requirement(doc, check, requirement, reached):
    api.edit(check, drive_z=api.evaluate(check).center_in_carriage_mm[2])  # so that a ramp changes nothing
    api.edit(check, **{requirement: reached * 0.9999})
    assert check.Status == "pass"
    api.edit(check, **{requirement: reached * 1.0001})
    assert check.Status == "fail" and said(check.Messages, "under the required")


def test_an_overload_fails_without_any_requirement(doc, check):
    api.add_force(check, (0, 0, -4 * C0))
    assert check.Status == "fail"


def test_factors_and_reliability(doc, check):
    api.edit(check, load_factor=2, hardness_factor=0.9, temperature_factor=0.8, reliability_percent=99)
    assert check.LifeKm == approx(0.25 * life(QUARTER, C * 0.9 * 0.8 / 2))
    assert check.StaticSafety == approx(0.72 * C0 / QUARTER)


def test_heat_needs_its_factor(doc, check):
    api.edit(check, temperature_c=120)
    assert check.Status == "incomplete" and said(check.Messages, "TemperatureFactor")


def test_preload(doc, check):
    doc.LinearAxis.Preload = "Z1"  # 0.02 C
    doc.recompute()
    preload = 0.02 * C
    assert check.LifeKm == approx(life(preload * (QUARTER / (2.8 * preload) + 1) ** 1.5))
    assert api.evaluate(check).to_dict()["life_without_preload_km"] == approx(life(QUARTER))


def test_the_drive_takes_the_inertia_at_its_own_line(doc, check):
    api.edit(check, acceleration=10)
    assert max_loads(check) == approx([QUARTER + 10_000 * 100 / 1200] * 4)
    api.edit(check, drive=(0, 100))
    assert max_loads(check) == approx([QUARTER] * 4)


def test_weighted_moves_and_a_force_over_part_of_the_stroke(doc, check):
    api.add_move(check, 200, start=400, weight=5)
    api.add_force(check, (0, 0, -8000), during="forward", start=500, end=700)
    # Of 2000 + 5 x 400 mm, the force acts over 200 + 5 x 100.
    mean = (((QUARTER + 2000) ** 3 * 700 + QUARTER**3 * 3300) / 4000) ** (1 / 3)
    assert check.LifeKm == approx(life(mean))


def test_a_moment_is_given_in_newton_metres(doc, check):
    api.add_force(check, moment=(400, 0, 0))
    assert max_loads(check) == approx([QUARTER + 500] * 2 + [QUARTER - 500] * 2)


def test_a_static_case_counts_for_safety_only(doc, check):
    api.add_static_case(check, "30 m/s^2")
    assert check.LifeKm == approx(life(QUARTER))
    assert check.StaticSafety == approx(C0 / (QUARTER + 30_000 * 100 / 1200))


def test_a_payload_that_is_also_a_moving_part_counts_once(doc, check):
    piece = weight(doc, 400, (0, 0, 200), "Piece")
    api.edit(check, moving=[doc.Weight, piece])
    api.add_payload(check, parts=[piece], during="return")
    assert check.LifeKm == approx(life(((QUARTER**3 + (1.4 * QUARTER) ** 3) / 2) ** (1 / 3)))


def test_a_load_outside_every_move_is_named(doc, check):
    api.add_force(check, (0, 0, -100), start=1100, end=1200, label="Press")
    assert check.Status == "incomplete" and said(check.Messages, "Press")


def test_the_result_is_plain_json(doc, check):
    api.edit(check, gravity=(0, 0, 0))
    result = api.evaluate(check).to_dict()
    assert json.loads(json.dumps(result, allow_nan=False)) == result


@pytest.mark.parametrize(
    "arguments, words",
    [
        ({"speed": 0}, ["speed"]),
        ({"speed": 1e-300}, ["speed"]),
        ({"weight": 1e-320}, ["Weight"]),
        ({"speed": "5 kg"}, ["speed", "5 kg"]),
        ({"acceleration": float("inf")}, ["acceleration"]),
        ({"gravity": (0, 0)}, ["gravity"]),
        ({"gravity": (0, 0, float("nan"))}, ["gravity"]),
        ({"load_factor": 0.5}, ["load_factor", "1"]),
        ({"stroke": 1001}, ["Stroke", "longer than the rails"]),
        ({"moving": ["Weight"]}, ["moving"]),
        ({"default_density": -1}, ["default_density"]),
        ({"reliability_percent": 93}, ["reliability_percent", "95"]),
        ({"drive": (1, 2, 3)}, ["drive"]),
    ],
)
def test_bad_arguments(doc, check, arguments, words):
    with refused(doc, *words):
        api.make_check(doc, doc.LinearAxis, **arguments)
    with refused(doc, *words):
        api.edit(check, **arguments)


@pytest.mark.parametrize(
    "function, arguments, words",
    [
        (api.add_payload, {"mass": -1}, ["mass"]),
        (api.add_payload, {}, ["no mass"]),
        (api.add_payload, {"mass": 1, "during": "up"}, ["during", "forward"]),
        (api.add_force, {"force": ("1 mm", 0, 0)}, ["force"]),
        (api.add_force, {"force": (1, 0, 0), "start": 5, "end": 4}, ["End"]),
        (api.add_move, {"stroke": 600, "start": 500}, ["longer than the rails"]),
    ],
)
def test_bad_loads_and_moves(doc, check, function, arguments, words):
    with refused(doc, *words):
        function(check, **arguments)


@pytest.mark.parametrize("value", [float("nan"), float("inf"), -1.0])
def test_no_bad_number_in_a_property_leaves_a_pass(doc, check, value):
    owners = [check, api.add_payload(check, 5), api.add_move(check), doc.LinearAxis]
    numbers = [
        (owner, name)
        for owner in owners
        for name in owner.PropertiesList
        if owner.getTypeIdOfProperty(name)[13:] in ("Float", "Distance", "Speed", "Acceleration")
        and not owner.getEditorMode(name)
        and not (value == -1 and name in ("DriveY", "DriveZ", "TemperatureC"))
        and name != "MapPathParameter"
    ]
    assert len(numbers) > 35
    for owner, name in numbers:
        good = getattr(owner, name)
        setattr(owner, name, value)
        doc.recompute()
        assert check.Status == "incomplete" and said(check.Messages, name), (owner.Name, name)
        setattr(owner, name, good)
        doc.recompute()
        assert check.Status == "pass"
