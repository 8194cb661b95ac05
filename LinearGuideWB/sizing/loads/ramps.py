"""A move without a ramp has no inertia, which no machine can do. It is tried with a hard ramp too."""

from __future__ import annotations

from dataclasses import replace

from ..problem import Move, OtherAxis, Problem
from .duty_cycle import least_ramp

USUAL_RAMP = 5000.0  # mm/s²
_RAMP_TIME = 0.1  # s up to speed


def hard_ramp(move: Move) -> float:
    """Returns the hardest ramp that a machine is likely to have, in mm/s²."""
    return max(USUAL_RAMP, move.speed / _RAMP_TIME, least_ramp(move))


def with_hard_ramps(problem: Problem) -> Problem:
    carried, bases = tuple(map(_ramped, problem.carried)), tuple(map(_ramped, problem.bases))
    return replace(problem, moves=_with_hard_ramps(problem.moves), carried=carried, bases=bases)


def _ramped(axis: OtherAxis) -> OtherAxis:
    return replace(axis, duties=tuple(replace(it, moves=_with_hard_ramps(it.moves)) for it in axis.duties))


def _with_hard_ramps(moves: tuple[Move, ...]) -> tuple[Move, ...]:
    rates = (move.acceleration or hard_ramp(move) for move in moves)
    return tuple(
        replace(move, acceleration=rate, deceleration=move.deceleration or rate)
        for move, rate in zip(moves, rates)
    )
