"""The spans of a layout, and the same machine with other ones."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Mapping

from ..problem import Problem
from .blocks_in_contact import rail_lines

BLOCK_SPAN, RAIL_SPAN = "block span", "rail span"


def spans_of(problem: Problem) -> dict[str, float]:
    """Returns the least distance between neighbouring blocks and between rails, where the layout has any."""
    lines = [[problem.blocks[index].center for index in line] for line in rail_lines(problem.blocks)]
    along = [b[0] - a[0] for line in lines for a, b in zip(line, line[1:])]
    across = [math.dist(a[0][1:], b[0][1:]) for index, a in enumerate(lines) for b in lines[:index]]
    return {name: min(gaps) for name, gaps in ((BLOCK_SPAN, along), (RAIL_SPAN, across)) if gaps}


def widened(problem: Problem, factors: Mapping[str, float]) -> Problem:
    """Returns the problem with its spans scaled.

    The blocks move away from their middle, and all loads stay.
    """
    along, across = factors.get(BLOCK_SPAN, 1.0), factors.get(RAIL_SPAN, 1.0)
    blocks = tuple(
        replace(block, center=(block.center[0] * along, block.center[1] * across, block.center[2] * across))
        for block in problem.blocks
    )
    return replace(problem, blocks=blocks)
