"""How far the blocks bend a rail where no bed is under it. No vendor rates that, so the bound is ours."""

from __future__ import annotations

import math
from typing import Hashable, Iterator, Sequence

import numpy as np

from ...catalog.model import RailSpec
from ..figures import Criterion
from ..life import Solution
from ..loads.samples import Array
from ..problem import Bed, Problem

RAIL_OVERHANG = "rail-overhang"
BENDING_STRESS = 100.0  # N/mm²; low, since it changes with each stroke and the holes are notches
_LEFT_AT_A_HOLE = 0.6  # This is a share of the section modulus.
_STEEL = 7.85e-3  # kg for each mm² of a rail that is one metre long


def bending_strength(rail: RailSpec) -> float:
    """Returns the bending moment that the rail may take about its weaker direction, in N·mm."""
    return BENDING_STRESS * _LEFT_AT_A_HOLE * rail.mass_per_metre / _STEEL * min(rail.width, rail.height) / 6


class RailBending:
    """Judges the rails' bending for the variants of a problem that share its moves."""

    def __init__(self) -> None:
        self._known: dict[Hashable, list[tuple[Bed, float, Array]]] = {}

    def criteria(self, variants: Sequence[Problem], solution: Solution) -> Iterator[list[Criterion]]:
        places = list(map(self._free_stretches, variants))
        forces = _highest_forces(solution) if any(places) else None
        for row, (variant, free) in enumerate(zip(variants, places)):
            if forces is None or not free:
                yield []
                continue
            moment, length, name = max(
                (float(levers @ forces[row]), it, bed.rail) for bed, it, levers in free
            )
            strength = min(bending_strength(block.guide.rail) for block in variant.blocks)
            text = (
                f"The blocks run on {length:.0f} mm of {name} that have no bed under them, and bend it with "
                f"{moment / 1000:.3g} N·m, where it takes about {strength / 1000:.3g}. "
                "Support the rail there, or shorten the stroke."
            )
            yield [Criterion(RAIL_OVERHANG, "strength of the rail", strength / max(moment, 1e-6), text)]

    def _free_stretches(self, problem: Problem) -> list[tuple[Bed, float, Array]]:
        """Returns each unsupported stretch with its length, and each block's lever on it in one position."""
        key = problem.advance, len(problem.blocks), problem.blocks[0].center[0]
        if key not in self._known:
            self._known[key] = [
                (bed, *each) for bed in problem.beds if bed.stretches for each in _levers_on(bed, problem)
            ]
        return self._known[key]


def _highest_forces(solution: Solution) -> Array:
    loads, free = solution.fixed_loads, solution.free
    return (np.hypot(loads.radial, loads.lateral) + (free.most_across() if free else 0.0)).max(axis=(1, 2, 3))


def _levers_on(bed: Bed, problem: Problem) -> Iterator[tuple[float, Array]]:
    def rides(across: Sequence[float]) -> bool:
        return min(problem.beds, key=lambda other: math.dist(other.line, across)) is bed

    places = [it.center[0] + problem.advance if rides(it.center[1:]) else None for it in problem.blocks]
    own = [place for place in places if place is not None]
    way = -problem.sense if problem.rail_moves else 1
    ends = [
        way * (at - problem.position)
        for move in problem.moves
        for at in (move.start, move.start + move.stroke)
    ]
    back, forth = min(ends), max(ends)
    (first, _), (_, last) = bed.stretches[0], bed.stretches[-1]
    for edge, sense in ((first - back, -1), (last - forth, 1)):
        levers = [0.0 if place is None else max(sense * (place - edge), 0.0) for place in places]
        if any(levers):
            yield max(levers), np.array(levers)
    for (_, start), (end, _) in zip(bed.stretches, bed.stretches[1:]):
        for amid in (place for place in own if place + back < end and place + forth > start):
            # The rail is a beam on two supports, with one block in its middle.
            levers = [
                0.0 if it is None else max((end - start) / 4 - abs(it - amid) / 2, 0.0) for it in places
            ]
            yield end - start, np.array(levers)
