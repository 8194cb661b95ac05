"""Shipped rows under their vendors' own rules, examples and limits."""

from dataclasses import replace

import pytest
from pytest import approx

from LinearGuideWB.catalog import classes, library
from LinearGuideWB.sizing import criteria, limits
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.problem import Factors, Move

from .builders import blocks_at, four_blocks, problem, push


def one_block(model, radial, lateral, moment=(0, 0, 0), **fields):
    blocks = blocks_at((0, 0, 0), row=library.find(model))
    return analyse(problem(blocks, push((0, lateral, -radial), moment=moment), **fields))


def equivalent(figures):
    """The dynamic and the static load."""
    block = figures.blocks[0]
    return block.mean_load, block.block.guide.block.static_rating / figures.static_safety


@pytest.mark.parametrize(
    ("radial", "lateral", "printed"),
    [(1750, 1600, 2710), (346, 600, 808), (252, 1600, 1750), (1150, 600, 1510)],
)
def test_the_four_blocks_of_ikos_example(radial, lateral, printed):
    assert equivalent(one_block("ME25", radial, lateral))[0] == approx(printed, rel=0.001)


def test_life_and_safety_of_ikos_example():
    figures = one_block("ME25", 1750, 1600, factors=Factors(load=1.5))
    assert (figures.life_km, figures.static_safety) == approx((4410, 6.3), rel=0.002)


def test_hiwins_example():
    """A vertical axis. The example has the rating of an earlier edition, and rounds the load to 2.29 kN."""
    row = library.find("HGH30CA")
    row = replace(row, block_spec=replace(row.block, dynamic_rating=38740))
    loads = push((-15000, 0, 0), (0, 0, 200)), push((1000, 0, 0), (0, 0, 250))
    figures = analyse(problem(four_blocks(600, 400, row=row), *loads, factors=Factors(load=2)))
    assert [block.max_load for block in figures.blocks] == approx([2290] * 4, abs=5)
    assert figures.life_km == approx(30258, rel=0.003)


def test_rexroths_example_has_a_quarter_of_c():
    assert one_block("FNS100", 115250, 0, factors=Factors(load=1)).life_km == approx(100 * 4 ** (10 / 3))


def test_ikos_rollers_have_the_rollers_exponent_on_50_km():
    rating = library.find("MX35").block.dynamic_rating
    assert one_block("MX35", rating / 4, 0, factors=Factors(load=1)).life_km == approx(50 * 4 ** (10 / 3))


@pytest.mark.parametrize(
    ("model", "radial", "lateral", "dynamic", "static"),
    [
        ("SVS25R", 1000, 500, 1000 + 0.935 * 500, 1000 + 0.935 * 500),
        ("SVS25R", -1000, 500, (1000 + 1.02 * 500) / 0.84, (1000 + 1.02 * 500) / 0.84),
        ("SVS25R", 0, 500, 500 / 0.92, 500 / 0.85),
        ("RSR15VM", 100, 50, 100 + 0.83 * 50, 100 + 0.83 * 50),
        ("SVR25R", -1000, 500, (1000 + 1.678 * 500) / 0.64, (1000 + 1.678 * 500) / 0.64),
        ("MV20", -1000, 500, 1.23 * 1000 + 0.6 * 1.35 * 500, 1.88 * 1000 + 2.08 * 500),
        ("ME35", 500, 1000, 1.28 * 1000 + 0.6 * 500, 500 + 1.28 * 1000),
    ],
)
def test_loads_combine_by_the_printed_factors(model, radial, lateral, dynamic, static):
    assert equivalent(one_block(model, radial, lateral)) == approx((dynamic, static))


def test_iko_adds_moments_without_the_factors_of_direction():
    block = library.find("MV20").block
    roll, yaw = (block.static_rating / rating * 1e4 for rating in (block.roll_moment, block.yaw_moment))
    assert equivalent(one_block("MV20", -1000, 0, (1e4, 0, 1e4))) == approx(
        (1230 + roll + 0.6 * yaw, 1880 + roll + yaw)
    )


def posed(model, speed=100, acceleration=1000, options=None, **fields):
    blocks = four_blocks(row=library.find(model), options=options or {})
    return problem(blocks, moves=(Move("Move", 1e6, speed, acceleration, acceleration),), **fields)


@pytest.mark.parametrize(
    ("model", "within", "past", "text", "is_certain"),
    [
        ("FNS100", {"speed": 2000}, {"speed": 2100}, "limit of 2 m/s", True),
        ("FNS100", {"acceleration": 150e3}, {"acceleration": 151e3}, "limit of 150 m/s²", True),
        ("FNS100", {"temperature_c": -10}, {"temperature_c": -11}, "under the limit of -10 °C", True),
        ("HGH25CA", {"speed": 5000}, {"speed": 20000}, "no limit for HIWIN HG", False),
        ("HGH25CA", {"temperature_c": 80}, {"temperature_c": 81}, "80 °C of standard seals", False),
        ("HSR25M1A", {"temperature_c": 150}, {"temperature_c": 151}, "150 °C for THK HSR-M1", True),
        ("TWH25R", {"temperature_c": 75}, {"temperature_c": 75, "options": {"seal": "SSLF"}}, "40 °C", True),
    ],
)
def test_nothing_passes_past_a_limit(model, within, past, text, is_certain):
    assert analyse(posed(model, **within)).margins.passes
    margins = analyse(posed(model, **past)).margins
    (missed,) = margins.criteria
    assert not margins.passes and text in missed.text and missed.is_certain is is_certain


def test_a_series_with_its_own_load_factors_warns_by_those():
    assert not limits.warnings_on_guide(posed("TM12WN", 1800, factors=Factors(load=2)))
    assert "suggest 2 to 3.5" in limits.warnings_on_guide(posed("TM12WN", 1800))[0]


def test_the_stand_in_for_an_unprinted_limit_is_the_highest_printed_one():
    series = {id(guide.series): guide.series for guide in library.shipped_guides()}.values()
    choices = [choice for each in series for option in each.options for choice in option.choices]
    speeds = [classes.limits_of(guide, {}).speed or 0 for guide in library.shipped_guides()]
    assert max(speeds) == criteria.HIGHEST_PRINTED_SPEED
    assert (
        max(it.max_acceleration or 0 for it in (*series, *choices)) == criteria.HIGHEST_PRINTED_ACCELERATION
    )
