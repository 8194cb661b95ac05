"""What is left out or left over must not make a pass, in a check or in a selection."""

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import said
from ..machines import BARE, C0, C, G, life, step, table_axis


def loaded(doc, kg, point, axis=None, **more):
    check = api.make_check(doc, axis or table_axis(doc), **{**BARE, **more})
    api.add_payload(check, kg, point)
    return check


@pytest.mark.parametrize(
    ("speed", "stroke", "ramp"),
    [(0.1, 1000, 5), (3, 1000, 30), (4, 280, 4**2 / 0.28)],
    ids=["the usual one", "up to speed in 0.1 s", "up to speed within the stroke"],
)
def test_a_move_without_a_ramp_is_tried_with_a_hard_one(doc, speed, stroke, ramp):
    """100 kg at a height of 400 put 100 × 400 / 1200 N more on a block for each m/s²."""
    still, ramped = C0 / (25 * G), C0 / (25 * G + ramp * 100 / 3)
    check = loaded(
        doc, 100, (0, 0, 400), speed=speed, stroke=stroke, required_safety=ramped * 0.999, required_life_km=1
    )
    assert (check.Status, check.StaticSafety) == ("pass", approx(still))
    assert said(check.Messages, f"with {ramp:.3g} m/s²", f"static safety {int(ramped)}.")
    api.edit(check, required_safety=ramped * 1.001)
    assert check.Status == "incomplete" and said(
        check.Messages, "misses the required static", "Enter the real"
    )
    api.edit(check, acceleration=ramp)
    assert (check.Status, check.StaticSafety) == ("fail", approx(ramped))


def test_a_further_move_with_only_its_braking_set(doc):
    check = loaded(doc, 100, (0, 0, 400), acceleration=1, required_safety=C0 / (25 * G + 250))
    api.add_move(check, 1000, 0.6, deceleration=4.1, label="Rapid")
    assert check.Status == "pass" and said(check.Messages, "6 m/s² for Rapid")
    api.add_move(check, 300, 1, label="Jog")
    assert check.Status == "incomplete" and said(check.Messages, "6 m/s² for Rapid", "10 m/s² for Jog")


def test_a_ramp_that_changes_little_is_no_warning(doc):
    result = api.evaluate(loaded(doc, 100, (0, 0, 50), load_factor=1.5))
    assert result.warnings == [] and said(result.assumptions, "No acceleration is set", "With that, the life")


def test_a_selection_passes_only_what_passes_with_a_hard_ramp(doc):
    check = loaded(doc, 100, (0, 0, 400), speed=3, required_safety=C0 / (25 * G + 200))
    assert check.Status == "incomplete"
    selection = api.select(check, vendor="TBI Motion", series="TR")
    assert "TRH30FE" in [candidate.model for candidate in selection.failing]
    api.apply_candidate(check, selection[0])
    assert check.Status == "pass"


def test_a_mean_load_past_half_the_rating_fails(doc):
    check = loaded(doc, 4 * 0.6 * C / G, (0, 0, 0), required_life_km=1)
    assert (check.Status, check.LifeKm) == ("fail", approx(life(0.6 * C)))
    assert said(check.Messages, "is 0.60 C")
    selection = api.select(check, vendor="TBI Motion", series="TR")
    assert min(candidate.guide.block.dynamic_rating for candidate in selection) >= 1.2 * C
    assert "mean load governs" in api.select(check, vendor="TBI Motion", series="TR", max_height=42).advice[0]


def preloaded(doc):
    axis = api.make_axis(doc, "SHS25C", rail_span=300, options={"preload": "C1"})
    return axis, loaded(doc, 20, (0, 0, 100), axis, preload_share=0.03, acceleration=5, required_life_km=1000)


def preload_of(check):
    return api.evaluate(check).figures.blocks[0].preload_force


def test_a_preload_share_is_not_used_for_another_model_or_class(doc):
    axis, check = preloaded(doc)
    doc.UndoMode = 1
    with step(doc):
        api.edit(axis, model="HGH25CA", options={"preload": "ZA"})
    assert preload_of(check) == approx(0.07 * 34900) and said(check.Messages, "entered for THK SHS25C C1")
    doc.undo()
    assert api.evaluate(check).figures.blocks[0].block.preload == 0.03
    api.edit(axis, options={"preload": "C0"})
    assert preload_of(check) == 0 and said(check.Messages, "publishes no force")
    api.edit(check, preload_share=0.03)
    assert (check.Status, check.PreloadShareFor) == ("pass", "THK SHS25C C0")


def test_a_share_of_the_first_release_belongs_to_the_guide_that_it_was_saved_with(doc, tmp_path):
    _, check = preloaded(doc)
    check.removeProperty("PreloadShareFor")
    doc.saveCopy(str(tmp_path / "old.FCStd"))
    old = FreeCAD.openDocument(str(tmp_path / "old.FCStd"))
    api.edit(old.LinearAxis, model="HGH25CA", options={"preload": "ZA"})
    assert preload_of(old.Check) == approx(0.07 * 34900)
    FreeCAD.closeDocument(old.Name)


def test_using_another_model_clears_the_share(doc):
    _, check = preloaded(doc)
    same = next(c for c in api.select(check, series="SHS") if c.model == "SHS25C")
    assert (same.life_km, "PreloadShare" in same.caution) == (approx(check.LifeKm), False)
    sibling = next(c for c in api.select(check, series="SHS") if c.model == "SHS30C")
    assert "publishes no force" in sibling.caution
    other = api.select(check, vendor="HIWIN", series="HG")[0]
    assert said(api.consequences(check, other), "PreloadShare of 0.03", "cleared")
    api.apply_candidate(check, other)
    assert (check.PreloadShare, check.LifeKm) == (0, approx(other.life_km))


@pytest.mark.parametrize(
    "layout, demand",
    [
        ({"stroke": 20}, {"acceleration": 5}),
        ({}, {"speed": 4, "acceleration": 100, "stroke": 500}),
        ({}, {"temperature_c": 90, "cycles_per_minute": 500, "acceleration": 5}),
        ({"block_span": 100}, {"contact": "apart", "speed": 2}),
    ],
)
def test_a_candidate_carries_each_warning_of_its_check(doc, layout, demand):
    check = loaded(doc, 5, (0, 0, 100), api.make_axis(doc, "HGH20CA", **layout), **demand)
    selection = api.select(check)
    for candidate in selection[:: len(selection) // 5]:
        api.apply_candidate(check, candidate)
        warnings = [text.partition(" With that, ")[0] for text in api.evaluate(check).warnings]
        assert warnings and [text for text in warnings if text not in candidate.caution] == []
