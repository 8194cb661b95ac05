"""A move without a ramp has no inertia, which no machine can do. It is tried with the least ramp too."""

from __future__ import annotations

from dataclasses import replace

from .duty import least_ramp
from .problem import Move, OtherAxis, Problem

_PROPOSED_RAMP_TIME = 0.1  # s up to speed


def proposed_ramp(speed: float, stroke: float) -> float:
    return float(f"{max(speed / _PROPOSED_RAMP_TIME, least_ramp(Move('', stroke, speed))):.2g}")


def with_least_ramps(problem: Problem) -> Problem:
    carried, bases = tuple(map(_ramped, problem.carried)), tuple(map(_ramped, problem.bases))
    return replace(problem, moves=_with_least_ramps(problem.moves), carried=carried, bases=bases)


def _ramped(axis: OtherAxis) -> OtherAxis:
    return replace(axis, duties=tuple(replace(it, moves=_with_least_ramps(it.moves)) for it in axis.duties))


def _with_least_ramps(moves: tuple[Move, ...]) -> tuple[Move, ...]:
    rates = (move.acceleration or least_ramp(move) for move in moves)
    return tuple(
        replace(move, acceleration=rate, deceleration=move.deceleration or rate)
        for move, rate in zip(moves, rates)
    )
