"""Blocks that touch, blocks that stand apart, and all between."""

import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from LinearGuideWB.catalog import library
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.layout.blocks_in_contact import our_pair_ratings
from LinearGuideWB.sizing.limits import warnings_on_guide
from LinearGuideWB.sizing.problem import Block, Move
from LinearGuideWB.sizing.rating import Rater

from .builders import KGF, blocks_at, guide, mass, problem, push

# TBI Motion TRH25VN, as printed, under 100 kg at 400 mm.
C, C0, PAIR, LENGTH = 2581 * KGF, 4503 * KGF, 207324 * KGF, 81
W, M = 100 * KGF, 100 * KGF * 400
TOUCHING = W / 2 + M * C0 / PAIR


def pair(span, mode="automatic", models=("TRH25VN", "TRH25VN")):
    rows = [library.find(model) for model in models]
    blocks = tuple(
        Block(f"B{i}", row, ((i - 0.5) * span, 0, 0), row.block.length) for i, row in enumerate(rows)
    )
    return problem(blocks, mass(100, 400, 0, 0), contact=mode)


def life(load, factor=1.0):
    return 50 * (factor * C / 1.5 / load) ** 3


@pytest.mark.parametrize(
    "span, mode, expected",
    [
        (81, "automatic", life(TOUCHING, 0.81)),
        (101.25, "automatic", life((TOUCHING + W / 2 + M / 101.25) / 2, 0.905)),
        (121.5, "automatic", life(W / 2 + M / 121.5)),
        (81, "in contact", life(TOUCHING, 0.81)),
        (200, "in contact", life(TOUCHING, 0.81)),
        (81, "apart", life(W / 2 + M / 81)),
    ],
)
def test_from_the_vendors_pair_to_the_lever(span, mode, expected):
    assert analyse(pair(span, mode)).life_km == approx(expected)


def test_it_stays_under_the_elastic_estimate():
    assert analyse(pair(101)).life_km < 1100


def test_apart_is_doubted_where_the_blocks_are_close():
    assert "under half their length" in warnings_on_guide(pair(100, "apart"))[0]
    assert warnings_on_guide(pair(130, "apart")) == []


@pytest.mark.parametrize("mode", ["automatic", "in contact"])
@pytest.mark.parametrize("span, models", [(81, ("TRH25VN", "TRH25FN")), (79.2, ("CRH25VN", "CRH25VN"))])
def test_a_pair_without_a_printed_rating_lasts_no_longer_than_a_like_one_with(span, models, mode):
    assert 50 < analyse(pair(span, mode, models)).life_km < life(TOUCHING, 0.81)


def test_in_contact_keeps_the_lever_of_distant_blocks_without_a_printed_rating():
    figures = analyse(pair(200, "in contact", ("TRH25VN", "TRH25FN")))
    assert figures.life_km == approx(life(W / 2 + M / 200, 0.81))


def test_our_pair_rating_is_under_every_printed_one():
    rows = [
        row.block for row in library.all_guides() if row.block.pitch_moment_pair and row.block.yaw_moment_pair
    ]
    shares = np.array(
        [np.divide(our_pair_ratings(b), (b.pitch_moment_pair, b.yaw_moment_pair)) for b in rows]
    )
    assert len(rows) > 500 and shares.max() <= 1 and np.median(shares) > 0.7


def random_axis(dice):
    row, rails, count = (
        dice.choice([it for it in library.all_guides() if not it.rail.radius]),  # The blocks stand in line.
        dice.choice([1, 1, 2, 3]),
        dice.choice([2, 2, 2, 3, 4]),
    )

    def blocks(block_span, rail_span):
        places = [
            ((i - (count - 1) / 2) * block_span, (j - (rails - 1) / 2) * rail_span, 0)
            for i in range(count)
            for j in range(rails)
        ]
        return blocks_at(*places, row=row)

    def point(size):
        return tuple(dice.uniform(-size, size) for _ in "xyz")

    scale, length = row.block.dynamic_rating / 100, row.block.length
    loads = mass(scale / 10, *point(4 * length)), push(point(scale), point(4 * length), during="forward")
    move = Move("Move", 1000, 1000, dice.uniform(1e3, 3e4), dice.uniform(1e3, 3e4))
    return row.block, blocks, problem((), *loads, moves=(move,), gravity=point(9000), drive=point(length)[:2])


def assert_smooth_and_rising(case, layouts):
    variants = [replace(case, blocks=blocks) for blocks in layouts]
    figures = np.array([(r.life_km, r.static_safety) for r in Rater().rate(variants)])
    steps = figures[1:] / figures[:-1]
    assert steps.min() >= 1 - 1e-9 and steps.max() < 1.06


@pytest.mark.parametrize("seed", range(60))
def test_life_is_continuous_and_never_falls_over_every_span(seed):
    dice = random.Random(seed)
    block, blocks, case = random_axis(dice)
    along, across = block.length * dice.uniform(1, 2), block.width * dice.uniform(1, 4)
    growth = np.geomspace(1, 4, 700)  # in steps of 0.2 %
    assert_smooth_and_rising(case, [blocks(block.length * step, across) for step in growth])
    assert_smooth_and_rising(case, [blocks(along, block.width * step) for step in growth])


@pytest.mark.parametrize("seed", range(20))
def test_life_has_no_step_as_one_free_block_moves(seed):
    """It passes through uneven gaps, and through the stagger at which a lever sets in."""
    dice = random.Random(seed)
    _, _, case = random_axis(dice)
    others = dice.choice([[(0, 0, 0), (-dice.uniform(132, 200), 0, 0)], [(132, 200, 0)]])
    variants = [
        replace(case, blocks=blocks_at(*others, (x, 0, 0), row=guide())) for x in np.arange(132, 260, 0.1)
    ]
    lives = np.array([rating.life_km for rating in Rater().rate(variants)])
    assert np.abs(np.log(lives[1:] / lives[:-1])).max() < 0.06
