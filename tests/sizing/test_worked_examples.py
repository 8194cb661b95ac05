"""The vendors' worked examples, with the results recomputed in closed form."""

import pytest
from pytest import approx

from LinearGuideWB.sizing.problem import Schedule

from ..worked_examples import EXAMPLES
from .builders import KGF
from .examples import (
    hiwin_vertical_axis,
    tbi_blocks_in_contact,
    thk_single_block_corners,
    timing,
    worked_four_blocks,
)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_four_block_examples(example):
    figures = worked_four_blocks(example)
    assert sorted(block.mean_load for block in figures.blocks) == approx(sorted(example.mean_loads), rel=1e-4)
    assert figures.life_km == approx(example.life_km, rel=1e-4)
    assert figures.static_safety == approx(example.safety, rel=1e-3)


def test_hiwin_vertical_axis_with_a_drilling_force():
    figures = hiwin_vertical_axis()
    assert [block.mean_load for block in figures.blocks] == approx([2291.7] * 4, rel=1e-4)
    assert figures.life_km == approx(30193, rel=1e-4)


def test_tbi_two_blocks_in_contact():
    figures = tbi_blocks_in_contact()
    assert [block.max_load / KGF for block in figures.blocks] == approx([42.6, 42.6], rel=1e-3)
    assert figures.static_safety == approx(0.81 * 9004 / 42.6, rel=1e-3)


def test_thk_single_block_with_its_printed_factors_per_direction():
    assert thk_single_block_corners() == approx((6752, -1323, -3218, 4857), rel=1e-3)


def test_tbi_hours_and_years():
    assert timing(3000, Schedule(4)).hours(45000) == approx(31250)
    assert timing(4000, Schedule(5, 24, 360)).years(71231.5) == approx(3.435, rel=1e-3)
