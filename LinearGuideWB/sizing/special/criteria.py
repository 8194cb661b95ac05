"""What a special form must meet beside life and static safety."""

from __future__ import annotations

from typing import Iterator, Mapping, Sequence

import numpy as np

from ...catalog.model import RailSpec
from ..figures import Criterion
from ..life import Solution
from ..problem import Problem

PINION, STROKE_LIMIT = "pinion", "stroke-limit"
# The overload factors of JGMA 401-01 for an electric motor, each with the highest fw that we take it for.
_OVERLOADS = ((1.2, 1.0), (1.5, 1.25), (np.inf, 1.75))


def overload_factor(load_factor: float) -> float:
    return next(factor for highest, factor in _OVERLOADS if load_factor <= highest)


def permitted_on_pinions(rail: RailSpec, load_factor: float) -> Mapping[str, float]:
    """In N, the weakest first."""
    pinions = sorted(rail.pinion_forces.items(), key=lambda pinion: pinion[1])
    return {name: force / overload_factor(load_factor) for name, force in pinions}


def special_criteria(variants: Sequence[Problem], solution: Solution) -> Iterator[list[Criterion]]:
    for row, variant in enumerate(variants):
        guide, found = variant.blocks[0].guide, []
        if most := guide.block.max_stroke:
            stroke = max(move.start + move.stroke for move in variant.moves)
            text = f"The stroke is {stroke:g} mm, but {guide.model} travels at most {most:g} mm."
            found.append(Criterion(STROKE_LIMIT, "stroke", most / stroke, text))
        if guide.rail.pinion_forces:
            name, permitted = list(permitted_on_pinions(guide.rail, variant.factors.load).items())[-1]
            force = force_on_pinion(solution, row)
            text = (
                f"The rack has to pass on {force:,.0f} N, but its strongest pinion, {name}, takes "
                f"{permitted:,.0f} N."
            )
            found.append(Criterion(PINION, "strength of the pinion", permitted / max(force, 1e-6), text))
        yield found


def force_on_pinion(solution: Solution, row: int = 0) -> float:
    """The highest force along the rails. The vendor's method leaves friction out."""
    force = np.abs(solution.applied_force[..., 0]) + (solution.free.most_along() if solution.free else 0.0)
    return float(force[row].max())
