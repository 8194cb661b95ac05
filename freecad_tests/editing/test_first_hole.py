"""The bed is tapped for the present rails, so another model keeps their first hole or says that it cannot.

HGR20, HGR25 and the rail of IKO's MXD20 have a pitch of 60, and HGR30 of 80.
"""

import pytest
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import said
from ..machines import assert_settled
from ..recognition.build import Slide, rail_shape

DUTY = {"acceleration": 5, "load_factor": 1.5, "required_safety": 2, "required_life_km": 1000}


def checked(doc, kind, first):
    if kind == "adopted":
        Slide(doc, rail=rail_shape(first=first), span=200)
        (found,) = api.find_guides(doc)
        return api.make_check(doc, api.adopt(found), found.moving, stroke=200, default_density=2700, **DUTY)
    if kind == "free":
        rail = api.make_rail(doc, "HGH20CA", length=820, end_distance=first)
        blocks = [api.make_block(doc, "HGH20CA", rail, x) for x in (200, 400)]
        check = api.make_check(doc, blocks, stroke=300, **DUTY)
    else:
        check = api.make_check(doc, api.make_axis(doc, "HGH20CA", end_distance=first), **DUTY)
    api.add_payload(check, 20, (0, 0, 50))
    return check


def use(check, model):
    candidate = next(it for it in api.select(check) if it.model == model)
    told = api.consequences(check, candidate)
    api.apply_candidate(check, candidate)
    assert check.LifeKm == approx(candidate.life_km, rel=0.02)
    return told, api.bom(check.Document)[0].end_distance_mm


@pytest.mark.parametrize("kind", ["free", "axis", "adopted"])
@pytest.mark.parametrize("model", ["HGH20HA", "HGH25CA"])
def test_a_candidate_keeps_it(doc, kind, model):
    told, first = use(checked(doc, kind, 10), model)
    assert first == 10 and not said(told, "first hole")
    assert_settled(doc)


@pytest.mark.parametrize("kind", ["free", "axis", "adopted"])
@pytest.mark.parametrize(
    ("model", "cause"), [("HGH25CA", "not cut with that end"), ("HGH30CA", "another pitch")]
)
def test_a_candidate_that_cannot_keep_it_says_so(doc, kind, model, cause):
    """HIWIN cuts HGR20 to 7 mm from a hole, and HGR25 to 8 mm."""
    told, first = use(checked(doc, kind, 7), model)
    assert first > 7 and said(told, f"first hole is at {first:g} mm instead of 7 mm", cause)


def test_a_candidate_with_another_standard_end_keeps_an_axis_drilled(doc):
    """IKO's standard end for this pitch is 30 mm."""
    assert use(checked(doc, "axis", None), "MXD20")[1] == 20


@pytest.mark.parametrize("typed", [False, True])
@pytest.mark.parametrize(
    ("make", "first"),
    [
        (lambda doc: api.make_rail(doc, "HGH20CA", holes=10), 20),
        (lambda doc: api.make_rail(doc, "HGH20CA", length=798), 9),
        (lambda doc: api.make_rail(doc, "HGH20CA", length=820, end_distance=20), 20),
        (lambda doc: api.make_axis(doc, "HGH20CA"), 20),
        (lambda doc: api.make_axis(doc, "HGH20CA", rail_length=900), 30),
    ],
)
def test_an_edit_of_the_model_keeps_it(doc, make, first, typed):
    """IKO's standard end for this pitch is 30 mm."""
    guide = make(doc)
    if typed:
        guide.Model = "MXD20"
        doc.recompute()
    else:
        api.edit(guide, model="MXD20")
    (row,) = api.bom(doc)
    assert (row.vendor, row.end_distance_mm) == ("IKO", first)
    assert_settled(doc)


def test_a_model_with_room_for_one_more_hole_keeps_the_old_ones(doc):
    """On 795 mm, 14 holes leave ends of 7.5 mm, which HIWIN cuts on HGR20 but not on HGR25."""
    rail = api.make_rail(doc, "HGR25", length=795)
    api.edit(rail, model="HGR20")
    assert (rail.HoleCount, rail.EndDistance.Value) == (13, 37.5)


def test_each_rail_keeps_its_mounting(doc):
    slide = Slide(doc, span=200)
    slide.rails[1].Label = "HGR20T"
    (check,) = api.check_machine(doc, default_density=2700, **DUTY)
    api.edit(check, stroke=200)
    use(check, "HGH20HA")
    assert sorted(row.order_code[:12] for row in api.bom(doc)) == ["HGH20HA2R820", "HGH20HA2T820"]


@pytest.mark.parametrize("typed", [False, True])
def test_a_kept_end_does_not_bar_a_model_that_cannot_have_it(doc, typed):
    """MLG12 keeps the 10 mm of MGN12H, and HIWIN's standard end for HGR45 is 22.5 mm."""
    axis = api.make_axis(doc, "MGN12H")
    for model, first in (("MLG12", 10), ("HGH45CA", 22.5)):
        if typed:
            axis.Model = model
            doc.recompute()
        else:
            api.edit(axis, model=model)
        assert axis.isValid() and api.bom(doc)[0].end_distance_mm == first
