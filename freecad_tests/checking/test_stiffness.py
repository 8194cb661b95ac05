"""The estimates from a document: 400 kg amid four preloaded blocks of 500 N/µm at (±300, ±200).

Without gravity and under a small force the blocks are plain springs, each with its own arms.
"""

import math
import random

import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.machine.checks import duties
from LinearGuideWB.sizing.elastic import solver

from ..assembly.build import add, at, part, said
from ..machines import BARE, C0, PITCH, ROLL, C, G, free_blocks, refused, snapshot, table_axis, weight

K = 4 * 500
Z2 = {"preload": "Z2"}
SPRINGS = {**BARE, "gravity": (0, 0, 0), "other_gravity": True, "block_stiffness": 500}
_OWN_ROLL, _OWN_PITCH = (ROLL / C0) ** 2, (PITCH / C0 / 0.279158) ** 2 * 21 / 64


def roll(rail_span=400):
    return K * (rail_span**2 / 4 + _OWN_ROLL)


def pitch(block_span=600):
    return K * (block_span**2 / 4 + _OWN_PITCH)


def hertz(stiffness, mass):
    return 1000 * math.sqrt(stiffness / mass) / (2 * math.pi)


# The table is 1600 × 500 × 100.
MODES = sorted(
    [
        *[hertz(K, 400)] * 2,
        hertz(roll(), 400 * (500**2 + 100**2) / 12),
        hertz(pitch(), 400 * (1600**2 + 100**2) / 12),
        hertz(pitch(), 400 * (1600**2 + 500**2) / 12),
    ]
)
TOOL = {"tool_point": (0, 0, 400), "tool_force": (0, 100, 0)}
SIDEWAYS = 100 * (1 / K + 400**2 / roll())


def close(expected):
    return approx(expected, rel=1e-3, abs=1e-4)


@pytest.fixture
def check(doc):
    table = weight(doc, 400, (0, 0, 0), "Table", (1600, 500, 100))
    return api.make_check(doc, table_axis(doc, options=Z2), [table], **SPRINGS)


def test_deflection_and_frequencies_change_nothing_in_the_document(doc, check):
    before = snapshot(doc)
    found = api.stiffness(check, (0, 0, "0.4 m"), (0, 100, 0)).to_dict()
    assert (found["deflection_um"], found["source"]) == (close([0, SIDEWAYS, 0]), "entered")
    assert found["frequencies_hz"] == close(MODES) and found["mode_names"][:2] == ["yaw", "pitch"]
    assert snapshot(doc) == before


def test_loose_blocks_give_the_same(doc):
    blocks = free_blocks(doc, *((x, y, 0) for x in (-300, 300) for y in (-200, 200)))
    for block in blocks:
        api.edit(block, options=Z2)
    table = weight(doc, 400, (0, 0, 0), "Table", (1600, 500, 100))
    check = api.make_check(doc, blocks, [table], stroke=500, **SPRINGS, **TOOL)
    found = api.stiffness(check)
    assert (found.worst.size, found.frequencies_hz) == (close(SIDEWAYS), close(MODES))
    assert api.mounting_error(check, twist=0.001).added_load_n == approx(500 / 4, rel=0.03)


def test_a_payload_of_parts_brings_its_inertia_and_a_typed_one_says_that_it_has_none(doc, check):
    api.edit(check, moving=[])
    load = api.add_payload(check, parts=[doc.Table])
    assert api.stiffness(check).frequencies_hz == close(MODES)
    api.edit(load, parts=[], mass=400)
    assert any("point masses" in text for text in api.stiffness(check).warnings)


@pytest.mark.parametrize("seed", range(4))
def test_nothing_changes_when_the_whole_machine_is_turned(doc, seed):
    dice = random.Random(seed)

    def vector(reach):
        return Vector(*(dice.uniform(-reach, reach) for _ in "xyz"))

    axis, head = table_axis(doc, options=Z2), weight(doc, 300, tuple(vector(200)), size=(700, 300, 200))
    head.Placement.Rotation = Rotation(vector(1), 40)
    machine = part(doc, "Machine", [head])
    machine.addObject(axis)
    check = api.make_check(
        doc, axis, [head], tool_point=vector(400), tool_force=vector(3000), drive=(30, -20)
    )

    def figures():
        found, cost = api.stiffness(check), api.mounting_error(check, 0.02, 0.1, 0.01, 200)
        return [*found.deflection_um, *found.stiffness_n_per_um, *found.frequencies_hz, cost.life_factor]

    before = figures()
    machine.Placement = Placement(vector(2000), Rotation(vector(1), dice.uniform(20, 340)))
    api.edit(check, gravity=machine.Placement.Rotation.multVec(Vector(0, 0, -G)))
    assert figures() == approx(before, rel=1e-5) and len(before) == 12


@pytest.fixture
def stack(doc):
    """The upper axis crosses the lower one 100 mm up, and takes its tool from y = -150 to y = 450."""
    upper = table_axis(doc, stroke=600, position=150, options=Z2)
    upper.Placement = at(0, 0, 100, turn=90) * upper.Placement
    tool = {"tool_point": (0, 0, 100), "tool_force": (0, 0, -100)}
    top = api.make_check(doc, upper, [weight(doc, 100, (0, 0, 200))], label="Y", **SPRINGS, **tool)
    lower = api.make_check(doc, table_axis(doc, options=Z2), [upper], label="X", **SPRINGS)
    doc.recompute()
    return top, lower


STACKED = math.hypot(100 * (2 / K + 450**2 / roll()), 100 * 450 * 200 / roll())


def test_the_shares_of_a_stack_add_up_at_the_worst_position(stack):
    found = api.stiffness(stack[0])
    assert (found.softest_axis, found.worst.positions) == ("X", [("Y", 600)])
    assert found.axes[0].deflection_um == close((0, 0, -100 / K))
    assert found.axes[1].deflection_um == close(
        (100 * 450 * 200 / roll(), 0, -100 * (1 / K + 450**2 / roll()))
    )
    assert (found.worst.size, found.as_modelled.size) == close((STACKED, 200 / K))


def test_a_softer_axis_below_fails_the_check_above_and_its_selection_minds_that(doc, stack):
    top, lower = stack
    api.edit(top, required_deflection_um=2.02 * STACKED)
    assert top.Status == "pass"
    api.edit(lower, block_stiffness=400)
    assert top.Status == "fail"
    selection = api.select(lower, vendor="TBI Motion")
    caution = next(it for it in selection.failing if it.model == "TRH30FE").caution
    assert "misses the required deflection of Y" in caution
    api.apply_candidate(lower, selection[0])
    assert api.evaluate(top).status == "pass"


def test_a_selection_that_cannot_help_names_the_axis_below(stack):
    top, _ = stack
    below = 2 * math.hypot(100 * (1 / K + 450**2 / roll()), 100 * 450 * 200 / roll())
    api.edit(top, required_deflection_um=0.5)
    (text,) = (text for text in api.select(top, vendor="TBI Motion").advice if "other axes alone" in text)
    assert float(text.split()[11]) == approx(below, rel=0.01) and "Stiffen that of X first" in text


def test_mass_that_is_missing_below_bears_on_a_required_frequency_above(doc, stack):
    top, lower = stack
    api.edit(lower, moving=[*(obj for obj, _ in lower.MovingParts), add(doc, "App::Link", "Saddle")])
    assert top.Status == "pass"
    api.edit(top, required_frequency_hz=5)
    assert top.Status == "incomplete" and said(top.Messages, "broken links", "Saddle")
    api.edit(lower, missing_mass=1)
    assert top.Status == "pass"
    api.edit(lower, missing_mass=1e6)
    assert top.Status == "incomplete"


def test_requirements_are_judged_at_the_soft_end(check):
    api.edit(check, required_deflection_um=2.01 * SIDEWAYS, required_frequency_hz=MODES[0] / 1.42, **TOOL)
    found = api.evaluate(check).to_dict()
    assert found["status"] == "pass"
    assert (found["judged_deflection_um"], found["judged_frequency_hz"]) == close(
        (2 * SIDEWAYS, MODES[0] / 2**0.5)
    )
    api.edit(check, required_deflection_um=1.99 * SIDEWAYS, required_frequency_hz=MODES[0] / 1.41)
    assert check.Status == "fail" and len(api.evaluate(check).failures) == 2


@pytest.mark.parametrize(
    ("inputs", "guide", "words"),
    [
        ({"tool_point": (0, 0, 400)}, {}, "no force acts"),
        ({"tool_force": (0, 100, 0)}, {}, "Set ToolPoint"),
        ({**TOOL, "tool_force": (0, 1e6, 0)}, {}, "beyond its static rating"),
        (TOOL, {"model": "RGH30CA", "options": {"preload": "ZA"}}, "roller guide"),
        ({**TOOL, "required_deflection_um": 10}, {"options": {"preload": "ZF"}}, "With the play"),
    ],
)
def test_what_cannot_be_judged_is_no_pass(doc, check, inputs, guide, words):
    api.edit(doc.LinearAxis, **guide)
    api.edit(check, **{"required_deflection_um": 1e4, **inputs})
    assert check.Status == "incomplete" and words in check.Messages[0]


def test_a_solver_that_does_not_converge_gives_no_figure(check, monkeypatch):
    monkeypatch.setattr(solver, "MOST_STEPS", 0)
    api.edit(check, required_deflection_um=1e4, tool_point=(0, 0, 400), tool_force=(0, 9000, 0))
    assert check.Status == "incomplete" and "no equilibrium" in check.Messages[0]
    with pytest.raises(api.LinearGuideError, match="no equilibrium"):
        api.stiffness(check)


def test_missing_mass_gives_no_frequency_and_no_life(doc, check):
    api.edit(check, moving=[doc.Table, add(doc, "App::Link", "Motor")])
    found = api.stiffness(check).to_dict()
    assert (found["complete"], found["frequencies_hz"]) == (False, [])
    assert api.mounting_error(check, 0.02).life_km is None
    for compare in (api.preload_classes, api.span_studies, api.mounting_tolerances):
        with pytest.raises(api.LinearGuideError, match="incomplete"):
            compare(check)


def test_only_a_frequency_asks_for_the_inertia(check, monkeypatch):
    calls, measure = [], duties.second_moment
    monkeypatch.setattr(duties, "second_moment", lambda *given: calls.append(1) or measure(*given))
    api.edit(check, required_deflection_um=5, parallelism_error=0.01, **TOOL)
    assert (check.Status, calls) == ("pass", [])
    api.edit(check, required_frequency_hz=10)
    assert calls


def test_a_selection_agrees_with_the_check_of_each_model(doc):
    table = weight(doc, 400, (0, 0, 77), "Table", (1600, 500, 100))
    axis, required = (
        table_axis(doc, options=Z2),
        {"required_deflection_um": 0.4, "required_frequency_hz": 170},
    )
    check = api.make_check(doc, axis, [table], **TOOL, **required)
    selection = api.select(check)
    soft = [it for it in selection.failing if it.deflection_um and it.frequency_hz]
    assert selection and soft and not any(it.guide.series.rolling_element == "roller" for it in selection)
    for candidate in (selection[0], selection[-1], soft[0], soft[-1]):
        api.apply_candidate(check, candidate)
        result = api.evaluate(check)
        assert (result.status == "pass") == candidate.passes
        assert result.elastic.judged.frequency == approx(candidate.frequency_hz, rel=2e-3)
        assert result.elastic.judged.deflection == approx(candidate.deflection_um, rel=2e-3)


def test_a_selection_names_the_heavier_class_that_saves_a_larger_size(doc, check):
    api.edit(doc.LinearAxis, options={"preload": "Z1"})
    api.edit(check, block_stiffness=None, **TOOL)
    light = api.stiffness(check).deflection_band_um[1]
    api.edit(check, required_deflection_um=0.8 * light)  # from 0.02 C to 0.05 C it falls to 0.74
    assert any("TRH30FE would pass with the preload Z2" in text for text in api.select(check).advice)


def test_an_entered_stiffness_stays_with_its_guide(doc, check):
    api.edit(doc.LinearAxis, options={"preload": "Z1"})
    assert api.stiffness(check).source == "estimated"
    assert any("BlockStiffness of 500 was entered for" in text for text in check.Messages)


def test_preload_classes_side_by_side(check):
    api.edit(check, block_stiffness=None, tool_point=(0, 0, 400), tool_force=(0, 1e-5, 0))
    classes = {it.name: it for it in api.preload_classes(check)}
    assert [name for name, it in classes.items() if it.is_present] == ["Z2"] and "play" in classes[
        "ZF"
    ].remark
    assert classes["Z2"].block_stiffness / classes["Z1"].block_stiffness == approx(2.5 ** (1 / 3))
    assert classes["Z2"].life_km == approx(50 * (C / (0.05 * C)) ** 3)
    assert classes["Z1"].friction_n < classes["Z2"].friction_n


def test_span_studies_follow_the_closed_form_and_find_the_span_that_equals_the_next_size(doc, check):
    api.edit(check, **TOOL)
    blocks, rails = api.span_studies(check)
    own, larger = rails.curves["TRH30FE"], rails.curves["TRH35FE"]
    assert [it.deflection_um for it in own] == close(
        [100 * (1 / K + 400**2 / roll(it.span_mm)) for it in own]
    )
    assert [it.deflection_um for it in blocks.curves["TRH30FE"]] == close([SIDEWAYS] * 16)
    api.edit(doc.LinearAxis, rail_span=rails.equal_span_mm)
    goal = next(it.deflection_um for it in larger if it.span_mm == 400)
    assert api.stiffness(check).worst.size == approx(goal, rel=0.01) and blocks.equal_span_mm is None


def test_expected_errors_on_a_rigid_frame_ask_for_the_frame(check):
    api.edit(check, required_life_km=300_000, parallelism_error="60 µm")
    assert check.Status == "incomplete"
    assert "With the mounting errors on a rigid frame" in " ".join(check.Messages)
    assert "that the vendor permits" in " ".join(check.Messages)
    assert api.mounting_error(check, frame_stiffness=50).life_factor > api.mounting_error(check).life_factor


def test_bad_input_is_named(doc, check):
    for call, words in (
        (lambda: api.stiffness(check, (0, 0)), "point"),
        (lambda: api.stiffness(check, force=(0, math.nan, 0)), "force"),
        (lambda: api.stiffness(doc.Table), "check"),
        (lambda: api.mounting_error(check, parallelism=20), "20 µm are 0.02"),
        (lambda: api.mounting_error(check, level=-0.1), "level is -0.1"),
        (lambda: api.mounting_error(check, frame_stiffness="5 kg"), "frame_stiffness"),
        (lambda: api.edit(check, block_stiffness=-1), "block_stiffness"),
        (lambda: api.edit(check, required_frequency_hz="3 mm"), "required_frequency_hz"),
    ):
        with refused(doc, words):
            call()
