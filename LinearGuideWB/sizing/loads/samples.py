"""The instants of an axis's own cycle at which its blocks are solved."""

from __future__ import annotations

import copy
from typing import Any, Sequence

import numpy as np
from numpy.typing import NDArray

from ..problem import CONSTANT, Problem
from .duty_cycle import MOVING, Phase, phases_of
from .profiles import strength_at

Array = NDArray[Any]

_SIMPSON_INTERVALS = 16
_SIMPSON_SHARES = np.array([1, *(4, 2) * (_SIMPSON_INTERVALS // 2 - 1), 4, 1]) / (3 * _SIMPSON_INTERVALS)


class Samples:
    """Holds the instants of a cycle in arrays indexed [sample].

    Only a moving rail or a profile changes the loads within a phase.
    """

    def __init__(self, problem: Problem) -> None:
        self.phases = phases = phases_of(problem)
        starts, ends = np.array([phase.start for phase in phases]), np.array([phase.end for phase in phases])
        shaped = {number: it for number, it in enumerate(problem.loads) if it.profile != CONSTANT}
        is_curved = bool(problem.blocks[0].guide.rail.radius)
        counts = np.array(
            [_count(it, problem.rail_moves or is_curved, any(it.active[n] for n in shaped)) for it in phases]
        )
        if is_curved:  # gravity turns against the carriage, so a static case is not worst at an end
            counts[counts == 2] = _SIMPSON_INTERVALS + 1
        self.phase = np.repeat(np.arange(len(phases)), counts)
        steps = counts[self.phase] - 1
        step = np.arange(len(self.phase)) - (counts.cumsum() - counts)[self.phase]
        along = np.where(steps > 0, step / np.maximum(steps, 1), 0.5)
        inside = along.clip(1e-8, 1 - 1e-8) if is_curved else along  # where an arc begins, each side counts
        self.positions: Array = starts[self.phase] + (ends - starts)[self.phase] * inside
        self.share_of_phase: Array = np.where(steps > 1, _SIMPSON_SHARES[step], 1 / (steps + 1))
        self.distances: Array = self.of_phases([phase.distance for phase in phases]) * self.share_of_phase
        self.accelerations = self.of_phases([phase.acceleration for phase in phases])
        first, last = np.array([(it.start_speed, it.end_speed) for it in phases])[self.phase].T ** 2
        self.speeds: Array = np.sqrt(first + (last - first) * along)
        # On an arc, the loads change with the speed and with the position too.
        self._on_arc = (self.speeds, self.positions) if is_curved else ()
        rail_sense = problem.sense if problem.rail_moves else 0
        self.travel: Array = (self.positions - problem.position) * rail_sense

        sets = {id(phase.active): phase.active for phase in phases}
        self.load_sets: Array = np.array(list(sets.values()), dtype=float).reshape(len(sets), -1)
        numbers = {key: number for number, key in enumerate(sets)}
        self.load_set: Array = np.array([numbers[id(phase.active)] for phase in phases])[self.phase]
        if shaped:
            strengths = self.load_sets[self.load_set]
            for number, load in shaped.items():
                strengths[:, number] *= strength_at(load, problem.moves, self.positions)
            self.load_sets, rows = np.unique(strengths.round(12), axis=0, return_inverse=True)
            self.load_set = rows.ravel()
        numbers = {id(case): number for number, case in enumerate((None, *problem.static_cases))}
        self.static_case: Array = np.array([numbers[id(phase.case)] for phase in phases])[self.phase]

    def __len__(self) -> int:
        return len(self.phase)

    def of_phases(self, values: Sequence[float]) -> Array:
        return np.array(values, dtype=float)[self.phase]

    def distinct(self) -> Samples:
        """Merges the samples that have the same loads into one, which goes the distance of them all."""
        columns = (self.accelerations, self.travel.round(6), self.load_set, self.static_case, *self._on_arc)
        order = np.lexsort(columns)
        is_new = np.concatenate(([True], np.diff(np.array(columns)[:, order]).any(axis=0)))
        merged = copy.copy(self)
        for name in ("phase", "positions", "speeds", "accelerations", "travel", "load_set", "static_case"):
            setattr(merged, name, getattr(self, name)[order[is_new]])
        merged._on_arc = (merged.speeds, merged.positions) if self._on_arc else ()
        merged.distances = np.add.reduceat(self.distances[order], np.flatnonzero(is_new))
        return merged


def _count(phase: Phase, rail_moves: bool, has_profile: bool) -> int:
    if phase.start == phase.end or not (rail_moves or has_profile):
        return 1
    return _SIMPSON_INTERVALS + 1 if phase.kind == MOVING or has_profile else 2
