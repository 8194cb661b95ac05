"""Catalog rows and problems for the sizing tests, made without the catalog reader."""

from dataclasses import replace

from LinearGuideWB.catalog.model import BlockSpec, Guide, RailSpec, Series
from LinearGuideWB.sizing.problem import Block, Load, Move, Problem

KGF = 9.80665
RAIL = RailSpec("TR30", 30, 28, 23, 80, 20, 9, 14, 12, 4.54, max_length=4000)
# TBI Motion TRH30FE.
BLOCK = BlockSpec(
    "TRH30FE", "TR30", "flanged", 42, 90, 132, 105, 7, 31, 72,
    dynamic_rating=4791 * KGF, static_rating=9004 * KGF,
    roll_moment=126003 * KGF, pitch_moment=147000 * KGF, yaw_moment=147000 * KGF,
    pitch_moment_pair=677068 * KGF, yaw_moment_pair=677068 * KGF, mass=1.54,
)  # fmt: skip
C, C0 = BLOCK.dynamic_rating, BLOCK.static_rating
STEADY = Move("Move", 1000, 500)


def guide(rolling_element="ball", basis=50, **figures):
    return Guide(Series("Test", "T", "1", rolling_element, basis), RAIL, replace(BLOCK, **figures))


def blocks_at(*centers, row=None, **fields):
    row = row or guide()
    return tuple(
        Block(f"B{i + 1}", row, center, row.block.length, **fields) for i, center in enumerate(centers)
    )


def four_blocks(block_span=600, rail_span=400, **fields):
    """Numbered as the catalogs do: round the carriage, from the rear left."""
    x, y = block_span / 2, rail_span / 2
    return blocks_at((-x, y, 0), (x, y, 0), (x, -y, 0), (-x, -y, 0), **fields)


def mass(kg, *point, **fields):
    return Load("Mass", point, kg, **fields)


def push(force, point=(0, 0, 0), **fields):
    return Load("Force", point, force=force, **fields)


def problem(blocks, *loads, moves=(STEADY,), **fields):
    return Problem(blocks, loads, moves, **fields)


def in_phase(figures, name):
    """Each block's load in the named phase."""
    index = [phase.name for phase in figures.phases].index(name)
    return [block.phases[index] for block in figures.blocks]
