"""Where in its stroke a carriage runs on an arc, and which way it heads there."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...errors import LinearGuideError
from ..problem import Problem

_MOST_HALF_TURNS = 200


def radius_of(problem: Problem) -> float:
    """Zero for a straight guide."""
    return problem.blocks[0].guide.rail.radius or 0.0


def arc_edges(problem: Problem) -> list[float]:
    """The positions that cut the phases, so that no arc and no quarter of one falls between two samples."""
    radius, arc = radius_of(problem), problem.arc
    if not radius:
        return []
    half, end = math.pi * radius, max(move.start + move.stroke for move in problem.moves)
    period = half + arc.between
    if end > _MOST_HALF_TURNS * period:
        raise LinearGuideError(f"The stroke is over {_MOST_HALF_TURNS // 2} laps; check a shorter one.")
    within = (-arc.reach, half / 2, half + arc.reach) if arc.between else (-arc.reach, half / 2 - arc.reach)
    first = arc.start % period - period
    return [first + turn * period + at for turn in range(math.ceil(end / period) + 2) for at in within]


def course_at(problem: Problem, positions: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any]]:
    """The carriage's heading in radians, and whether any of its blocks is on an arc."""
    radius, arc = radius_of(problem), problem.arc
    way, half = positions - arc.start, math.pi * radius
    if not arc.between:
        return np.maximum(way, 0.0) / radius, way >= -arc.reach
    turns, way = np.divmod(way, half + arc.between)
    is_on_arc = (way <= half + arc.reach) | (way >= half + arc.between - arc.reach)
    return turns * math.pi + np.minimum(way, half) / radius, is_on_arc
