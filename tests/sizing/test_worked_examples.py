"""The vendors' worked examples, with the results recomputed in closed form."""

import pytest
from pytest import approx

from LinearGuideWB.catalog.model import LoadRule
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.problem import Factors, Move, Schedule

from ..worked_examples import EXAMPLES
from .builders import KGF, blocks_at, four_blocks, guide, mass, problem, push


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_four_block_examples(example):
    row = guide(dynamic_rating=example.ratings[0], static_rating=example.ratings[1])
    loads = [mass(kg, *point) for kg, point in example.masses]
    loads += [mass(kg, *point, during="forward") for kg, point in example.upward_only]
    ramps = [None if value is None else value * 1000 for value in example.ramps]
    figures = analyse(
        problem(
            four_blocks(example.block_span, 400, row=row),
            *loads,
            moves=(Move("Move", example.stroke, 500, *ramps),),
            gravity=tuple(1000 * g for g in example.gravity),
            factors=Factors(example.load_factor),
        )
    )
    assert sorted(block.mean_load for block in figures.blocks) == approx(sorted(example.mean_loads), rel=1e-4)
    assert figures.life_km == approx(example.life_km, rel=1e-4)
    assert figures.static_safety == approx(example.safety, rel=1e-3)


def test_hiwin_vertical_axis_with_a_drilling_force():
    loads = push((-15000, 0, 0), (0, 0, 200)), push((1000, 0, 0), (0, 0, 250))
    figures = analyse(problem(four_blocks(row=guide(dynamic_rating=38740)), *loads, factors=Factors(2)))
    assert [block.mean_load for block in figures.blocks] == approx([2291.7] * 4, rel=1e-4)
    assert figures.life_km == approx(30193, rel=1e-4)


def test_tbi_two_blocks_in_contact():
    figures = analyse(problem(blocks_at((-66, 0, 0), (66, 0, 0)), mass(5, 200, 150, 0)))
    assert [block.max_load / KGF for block in figures.blocks] == approx([42.6, 42.6], rel=1e-3)
    assert figures.static_safety == approx(0.81 * 9004 / 42.6, rel=1e-3)


def test_thk_single_block_with_its_printed_factors_per_direction():
    rule = LoadRule(reverse_ratio=(0.5, 0.137 / 0.275))
    row = guide(static_rating=14400, pitch_moment=14400 / 0.275, roll_moment=14400 / 0.129, load_rule=rule)
    figures = analyse(problem(blocks_at((0, 0, 0), row=row), mass(10, 200, 100, 0), gravity=(0, 0, -9800)))
    assert figures.blocks[0].phases[0].corners == approx((6752, -1323, -3218, 4857), rel=1e-3)


def test_tbi_hours_and_years():
    def timing(stroke, schedule):
        return analyse(
            problem(four_blocks(), mass(1, 0, 0, 0), moves=(Move("M", stroke, 2000),), schedule=schedule)
        ).timing

    assert timing(3000, Schedule(4)).hours(45000) == approx(31250)
    assert timing(4000, Schedule(5, 24, 360)).years(71231.5) == approx(3.435, rel=1e-3)
