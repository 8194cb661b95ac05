"""A candidate that is built and checked for real gives the figures that the selection gave."""

import random
import re

import pytest
from pytest import approx

from LinearGuideWB import api, example
from LinearGuideWB.catalog import library
from LinearGuideWB.geometry.bolts import block_hole_positions

from ..assembly.build import at, said
from ..machines import RACEWAY, assert_settled, free_blocks, refused, step, table_axis, weight

CORNER_HOLES = {(x, y) for x in (-26, 26) for y in (-36, 36)}
DUTY = {"acceleration": 10, "required_life_km": 20000, "required_safety": 3, "drive": (10, -20)}
DUTY.update(bolt_class="12.9", bed="steel", shoulder=True)


def on_an_axis(doc, **more):
    check = api.make_check(doc, table_axis(doc, **more), [weight(doc, 400, (90, -60, 250))], **DUTY)
    api.add_payload(check, 80, (0, 80, 280), "forward")
    api.add_static_case(check, 30)
    return check


def on_a_wall(doc):
    check = on_an_axis(doc)
    api.edit(check, gravity=(0, -9.81, 0))
    return check


def in_contact_on_one_rail(doc):
    axis = table_axis(doc, rails=1, block_span=140)
    return api.make_check(doc, axis, [weight(doc, 30, (90, -60, 150))], **DUTY)


def preloaded(doc):
    return on_an_axis(doc, options={"preload": "Z1"})


def with_moving_rails(doc):
    axis = table_axis(doc, stroke=500, position=200)
    return api.make_check(doc, axis, [weight(doc, 150, (90, -60, -150))], moving_member="rails", **DUTY)


def on_single_rails(doc):
    rails = [api.make_rail(doc, "TR30", length=1400) for _ in range(2)]
    for rail, y in zip(rails, (-200, 200)):
        rail.Placement = at(-700, y, -RACEWAY)
    blocks = [api.make_block(doc, "TRH30FE", rail, x) for rail in rails for x in (400, 1000)]
    return api.make_check(doc, blocks, [weight(doc, 400, (90, -60, 250))], stroke=500, **DUTY)


def on_free_blocks_at_right_angles(doc):
    blocks = free_blocks(
        doc, (-300, -200, 0), (300, -200, 0), (-300, 200, 90), (300, 200, 90), rolls=(0, 0, 90, 90)
    )
    return api.make_check(doc, blocks, [weight(doc, 400, (90, -60, 250))], stroke=500, **DUTY)


def gantry(doc):
    upper = table_axis(doc, rail_span=200, block_span=200, stroke=600, position=150)
    upper.Placement = at(0, 0, 100, turn=90) * upper.Placement
    upper_check = api.make_check(doc, upper, [weight(doc, 150, (0, 0, 200), "Head")], acceleration=4)
    api.add_force(upper_check, (0, 300, -500), (0, 0, 200))
    return api.make_check(doc, table_axis(doc), [upper, weight(doc, 60, (0, 0, 60), "Beam")], **DUTY)


MACHINES = [
    on_an_axis,
    on_a_wall,
    in_contact_on_one_rail,
    preloaded,
    with_moving_rails,
    on_single_rails,
    on_free_blocks_at_right_angles,
    gantry,
]


@pytest.mark.parametrize("build", MACHINES, ids=lambda build: build.__name__)
def test_candidates_give_their_figures_when_built(doc, build):
    check = build(doc)
    before, selection = check.LifeKm, api.select(check)
    others = random.Random(5).sample([*selection[3:], *selection.failing], 4)
    for candidate in [*selection[:3], *others]:
        with step(doc):
            api.apply_candidate(check, candidate)
        assert (check.Status == "pass") == candidate.passes, check.Messages
        assert (check.LifeKm, check.StaticSafety) == approx((candidate.life_km, candidate.static_safety))
        assert_settled(doc)
        doc.undo()
        doc.recompute()
        assert check.LifeKm == approx(before)


def test_the_example_with_its_drilled_table(doc):
    """New holes take another few grams out of the table."""
    check = example.build(doc)
    best = api.select(check)[0]
    api.apply_candidate(check, best)
    assert (check.LifeKm, check.StaticSafety) == approx((best.life_km, best.static_safety), rel=2e-3)
    assert [holes.Warnings for holes in doc.findObjects(Name="MountingHoles")] == [[], []]
    assert_settled(doc)


def test_every_model_is_rated_and_the_smallest_comes_first(doc):
    selection = api.select(on_an_axis(doc))
    plain = sum(not guide.special_form for guide in library.all_guides())
    assert len(selection) + len(selection.failing) + len(selection.unfit) == plain
    ranks = [(c.guide.rail.size, c.guide.block.mass) for c in selection]
    assert ranks == sorted(ranks)
    assert all(c.life_km >= 20000 and c.static_safety >= 3 for c in selection)
    doubted = [c for c in selection.failing if c.life_km >= 20000 and c.static_safety >= 3]
    assert {c.margins.governing for c in doubted} <= {"life at the highest load factor", "mean load"}


@pytest.mark.parametrize(
    "filters, holds",
    [
        ({"vendor": "hiwin"}, lambda g: g.vendor == "HIWIN"),
        ({"series": "TR"}, lambda g: g.series.name == "TR"),
        ({"rolling_element": "roller"}, lambda g: g.series.rolling_element == "roller"),
        ({"form": "square"}, lambda g: g.block.form == "square"),
        ({"max_height": "3 cm", "max_width": 50}, lambda g: g.block.height <= 30 and g.block.width <= 50),
        ({"same_hole_pattern": True}, lambda g: set(block_hole_positions(g)) == CORNER_HOLES),
    ],
)
def test_filters(doc, filters, holds):
    check = on_an_axis(doc)
    expected = [c.model for c in api.select(check) if holds(c.guide)]
    assert expected and [c.model for c in api.select(check, **filters)] == expected


def test_what_will_no_longer_fit_is_said_first(doc):
    check = on_an_axis(doc)
    candidate = next(c for c in api.select(check) if c.model == "TRH25FN")
    found = api.consequences(check, candidate)
    assert (
        said(found, "36 mm high instead of 42")
        and said(found, "blocks' holes")
        and said(found, "rails' holes")
    )
    assert doc.LinearAxis.Model == "TRH30FE"
    api.apply_candidate(check, candidate)
    assert doc.Weight.Shape.CenterOfMass.z == approx(244)


def test_where_nothing_passes_the_advised_span_does(doc):
    axis = table_axis(doc, "TRH20FN", block_span=150)
    load = api.add_force(api.make_check(doc, axis, required_life_km=20000), moment=(0, 3000, 0))
    selection = api.select(doc.Check, series="TR", max_height=30)
    assert selection == [] and said(selection.advice, "life governs") and load.isValid()
    model, span = re.match(r"(\S+) would pass with a block span of (\d+)", selection.advice[1]).groups()
    api.edit(axis, model=model, block_span=int(span))
    assert doc.Check.Status == "pass"
    api.edit(axis, block_span=int(span) * 0.95)
    assert doc.Check.Status == "fail"


def test_no_guide_is_chosen_for_an_incomplete_check(doc):
    check = on_an_axis(doc)
    api.edit(check, moving=[doc.Weight, doc.addObject("Part::Cut", "Pocket")])
    doc.recompute()
    with refused(doc, "incomplete", "Pocket"):
        api.select(check)


def test_a_group_holds_the_models_that_differ_only_in_name_or_mounting(doc):
    selection = api.select(on_an_axis(doc), series="HG", min_size=35)
    assert {candidate.model for candidate in selection.groups[0]} == {
        "HGH35CA",
        "HGL35CA",
        "HGW35CA",
        "HGW35CB",
        "HGW35CC",
    }
    assert sum(map(len, selection.groups)) == len(selection)
    assert min(candidate.guide.rail.size for candidate in (*selection, *selection.failing)) == 35
    assert [entry["group"] for entry in selection.to_dict()["candidates"]].count(1) == 5


def test_preferred_vendors_come_first_and_none_is_hidden(doc):
    check = on_an_axis(doc)
    plain, preferring = api.select(check), api.select(check, preferred_vendors=["rexroth", "NBS"])
    assert (
        list(preferring) == sorted(plain, key=lambda it: it.vendor not in ("Bosch Rexroth", "NBS")) != plain
    )
    with pytest.raises(
        api.LinearGuideError, match="A preferred vendor is 'Acme'; it must be one of Bosch Rexroth"
    ):
        api.select(check, preferred_vendors=["Acme"])
