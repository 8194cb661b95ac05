"""The examples of THK's catalog 511RU, solved with the shipped rows."""

from dataclasses import replace

import pytest
from pytest import approx

from LinearGuideWB.catalog import library
from LinearGuideWB.catalog.codes.parsing import parse
from LinearGuideWB.sizing.analysis import analyse

from ..worked_examples import THK_511RU, THK_BLOCKS_IN_CONTACT
from .builders import blocks_at, mass, problem
from .examples import worked_four_blocks


@pytest.mark.parametrize("printed", THK_511RU, ids=lambda printed: printed.code)
def test_life_and_safety_from_the_printed_order_code(printed):
    example, row = printed.example, parse(printed.code).guide
    assert (row.block.dynamic_rating, row.block.static_rating) == example.ratings
    figures = worked_four_blocks(example, row)
    assert sorted(block.mean_load for block in figures.blocks) == approx(sorted(example.mean_loads), rel=1e-4)
    assert sorted(block.life_km for block in figures.blocks) == approx(
        sorted(printed.block_lives_km), rel=2e-3
    )
    assert figures.life_km == approx(example.life_km, rel=2e-3)
    assert figures.static_safety == approx(example.safety, abs=0.05)


def corner_loads(row):
    example, half = THK_BLOCKS_IN_CONTACT, row.block.length / 2
    blocks = blocks_at((-half, 0, 0), (half, 0, 0), row=row)
    gravity = tuple(1000 * g for g in example.gravity)
    figures = analyse(problem(blocks, mass(example.mass, *example.point), gravity=gravity))
    return figures.blocks[1].phases[0].corners


def test_two_blocks_in_contact_with_the_factors_of_the_example():
    example = THK_BLOCKS_IN_CONTACT
    row = library.find(example.model)
    rating = row.block.static_rating
    block = replace(
        row.block,
        pitch_moment_pair=rating / example.pitch_factors[0],
        roll_moment=rating / example.roll_factors[0],
    )
    assert corner_loads(replace(row, block_spec=block)) == approx(example.corner_loads, abs=0.5)


def test_two_blocks_in_contact_as_shipped_follow_the_table_of_factors():
    example = THK_BLOCKS_IN_CONTACT
    weight, (x, y, _) = example.mass * 9.8, example.point
    pitch, reverse_pitch = (factor * weight * x for factor in example.table_pitch_factors)
    roll, reverse_roll = (factor * weight * y / 2 for factor in example.table_roll_factors)
    expected = [pitch + roll, roll - reverse_pitch, -reverse_pitch - reverse_roll, pitch - reverse_roll]
    assert corner_loads(library.find(example.model)) == approx([weight / 2 + it for it in expected], abs=1)
