"""The blocks' loads over a duty cycle when their mounting faces are misaligned."""

from __future__ import annotations

import itertools
from typing import Collection, NamedTuple, Sequence

import numpy as np

from ...errors import LinearGuideError
from ..equivalent import life_exponent
from ..layout.blocks_in_contact import rail_lines
from ..life import RELIABILITY_FACTORS, UNLIMITED, solve, static_capacity
from ..loads.load_states import Array, Cases
from ..loads.sweep import Sweep
from ..problem import Problem
from .block_law import MICRONS, Law
from .carriage import block_frames, coupling_of, generalized
from .solver import NOT_SETTLED, block_forces, row_loads, settle, springs_of

PARALLELISM, LEVEL, TWIST = KINDS = ("parallelism", "level", "twist")
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_PROBE = 0.02  # mm; the size at which the worst rail and the worst block are sought
_ROUNDING = 1e-7
_MOST_STATES = 600  # A cycle keeps this many. More are merged with their nearest.


class Wear(NamedTuple):
    """Holds the loads and lives under mounting errors, indexed [case, block].

    A case is one set of errors, with its worst signs.
    """

    mean_load: Array
    peak_load: Array
    added_forces: Array  # [..., sideways/up]: what the whole errors add on average over the cycle
    life_factor: Array  # [case]
    static_safety: Array  # [case], of the worst block


class Misalignment:
    """Models one misaligned axis in the scenario of its shortest life."""

    def __init__(
        self,
        problem: Problem,
        laws: Sequence[Law],
        frame_stiffness: float | None,
        cases: Cases | None = None,
        kinds: Collection[str] = KINDS,
    ) -> None:
        """It saves time to give the problem's load states, and only the kinds of error that occur."""
        self._problem, count = problem, len(problem.blocks)
        self._exponents = np.array([life_exponent(block) for block in problem.blocks])
        factors = problem.factors
        self._ratings = np.array([block.guide.block.dynamic_rating for block in problem.blocks])
        self._ratings = self._ratings * factors.derating / factors.load
        self._bases = np.array([block.guide.series.rating_basis_km for block in problem.blocks])
        self._bases = self._bases * RELIABILITY_FACTORS[factors.reliability_percent]
        coupling, linear = coupling_of([problem]), None
        if frame_stiffness:  # Each mounting face gives sideways and up, which makes two more unknowns.
            gives = np.zeros((1, count, 5, 2 * count))
            gives[0, :, :2] = -np.eye(2 * count).reshape(count, 2, -1)
            coupling = np.concatenate([coupling, gives], axis=-1)
            linear = np.diag([0.0] * 5 + [frame_stiffness] * 2 * count)
        self._springs = springs_of([laws], coupling, linear)
        cases = cases or Sweep(problem).in_full()
        solution = solve([problem], cases)
        lives, self._peaks = solution.life_km[0].min(axis=1), solution.max_load[0].max(axis=0)
        self._capacities = static_capacity(solution.supports, solution.ratings, factors)[0, 0]
        self._rated_life = max(float(lives.min()), _ROUNDING)
        resultants = solution.resultants(problem, cases, int(solution.life_km[0].min(axis=0).argmin()))
        loads, self._growth, self._weights = _cycle(problem, cases, resultants, int(lives.argmin()))
        self._loads = np.pad(loads, ((0, 0), (0, coupling.shape[-1] - 5)))
        self._true = self._solved(np.zeros((1, len(KINDS), count, 2)))
        self._shapes = self._worst_shapes(kinds)

    @property
    def true(self) -> Wear:
        return self._wear(*self._true)

    def wear(self, errors: Array) -> Wear:
        """Returns the wear under errors. `errors` are sizes in mm, indexed [case, kind]."""
        signed = [list(itertools.product(*({size, -size} for size in sizes))) for sizes in errors.tolist()]
        sizes = np.array([each for case in signed for each in sorted(case, reverse=True)])
        every = self._wear(*self._solved(sizes[:, :, None, None] * self._shapes))
        lives = self._lives(every.mean_load)
        starts = np.cumsum([0, *map(len, signed)])
        worst = [start + lives[start:end].argmin() for start, end in zip(starts, starts[1:])]
        peaks = np.maximum.reduceat(every.peak_load, starts[:-1])
        safeties = np.minimum.reduceat(every.static_safety, starts[:-1])
        return Wear(
            every.mean_load[worst], peaks, every.added_forces[worst], every.life_factor[worst], safeties
        )

    def _worst_shapes(self, kinds: Collection[str]) -> Array:
        """Returns the worst shifts of the mounting faces per mm of error: [kind, block, sideways/up]."""
        blocks, lines = self._problem.blocks, rail_lines(self._problem.blocks)
        across, level = directions_of(self._problem)
        frames = block_frames([self._problem])[0, :, 1:]
        rails = lines if len(lines) > 2 else lines[-1:]  # Of two, either is the other with the opposite sign.
        singles = [
            [index] for line in lines for index in dict.fromkeys((line[0], line[len(line) // 2], line[-1]))
        ]
        shapes = np.zeros((len(KINDS), len(blocks), 2))
        for kind, (groups, direction) in enumerate(((rails, across), (rails, level), (singles, level))):
            tried = np.zeros((len(groups), len(KINDS), len(blocks), 2))
            for number, group in enumerate(groups):
                tried[number, kind, group] = frames[group] @ direction
            worst = 0
            if len(groups) > 1 and KINDS[kind] in kinds:
                wear = self._wear(*self._solved(_PROBE * np.concatenate([tried, -tried])))
                worst = int(np.round(wear.life_factor, 9).argmin()) % len(groups)
            shapes[kind] = tried[worst, kind]
        return shapes

    def _solved(self, shifts: Array) -> tuple[Array, Array]:
        """Returns the row loads and forces, indexed [case, state, block].

        The states come twice, the second time with the whole errors.
        """
        growth = np.concatenate([self._growth, np.ones_like(self._growth)])
        offsets = np.zeros((len(shifts), len(growth), shifts.shape[2], 5))
        offsets[..., :2] = MICRONS * (
            shifts[:, None, 0] * growth[:, None, None] + shifts[:, None, 1:].sum(axis=2)
        )
        loads = np.tile(self._loads, (2 * len(shifts), 1))
        settled = settle(self._springs, loads[None], offsets.reshape(1, len(loads), -1, 5))
        if not settled.is_settled.all():
            raise LinearGuideError(NOT_SETTLED)
        rows = row_loads(self._springs, settled.strain, self._exponents).reshape(offsets.shape[:3])
        return rows, block_forces(self._springs, settled.strain).reshape(offsets.shape)[..., :2]

    def _wear(self, rows: Array, forces: Array) -> Wear:
        states, (true_rows, true_forces) = len(self._weights), self._true

        def mean_of(loads: Array) -> Array:
            return (self._weights @ loads[:, :states] ** self._exponents) ** (1 / self._exponents)

        mean = mean_of(rows)
        true_life = self._lives(mean_of(true_rows))
        # The rated life may leave out a light preload. The errors' damage then counts in full.
        damage = np.maximum(1 / self._lives(mean) - 1 / true_life, 0.0)
        factor = 1 / (1 + damage * np.maximum(true_life, self._rated_life))
        factor[factor > 1 - _ROUNDING] = 1.0
        added = np.einsum("s,csbf->cbf", self._weights, (forces - true_forces)[:, states:])
        peaks = self._peaks + np.maximum(rows.max(axis=1) - true_rows.max(axis=1), 0.0)
        safety = (self._capacities / np.maximum(peaks, self._capacities / UNLIMITED)).min(axis=1)
        return Wear(mean, rows.max(axis=1), added, factor, safety)

    def _lives(self, mean: Array) -> Array:
        """Returns the life in each case.

        The lives end where the catalog method's does, so that the factor holds for unloaded blocks too.
        """
        lives = self._bases * (self._ratings / np.maximum(mean, 1e-3)) ** self._exponents
        return np.minimum(lives.min(axis=1), UNLIMITED)


def directions_of(problem: Problem) -> tuple[Array, Array]:
    """Returns the direction from rail to rail, and that square to it.

    They are Y and Z, unless the rails lie further apart along Z.
    """
    _, width, height = np.ptp([block.center for block in problem.blocks], axis=0)
    _, y, z = np.eye(3)
    return (z, y) if height > width + 1 else (y, z)


def _cycle(
    problem: Problem, cases: Cases, resultants: Sequence[Array], scenario: int
) -> tuple[Array, Array, Array]:
    """Returns each state's load on the five motions, and its shares of the parallelism error and the way."""
    force, moment = (each[scenario] for each in resultants)
    loads = generalized(force, moment, problem.drive)  # [motion, sample, 5]
    weights = cases.weights[scenario]
    positions = np.broadcast_to(cases.samples.positions, weights.shape)
    if not problem.rail_moves:  # a phase has one sample then, but the error grows along it
        reach = cases.samples.of_phases([phase.end - phase.start for phase in cases.phases])
        positions = positions[..., None] + reach[:, None] * _NODES / 2
        weights, loads = weights[..., None] * _WEIGHTS / 2, np.repeat(loads[:, :, None], len(_NODES), axis=2)
    start = min(move.start for move in problem.moves)
    growth = (positions - start) / (max(move.start + move.stroke for move in problem.moves) - start)
    used = weights > 0
    states, weights = _merged(np.column_stack([loads[used], growth[used]]), weights[used])
    return states[:, :5], states[:, 5], weights


def _merged(states: Array, weights: Array) -> tuple[Array, Array]:
    """Merges equal states, and near ones too as far as is needed to bound the work."""
    reach = np.maximum(np.abs(states).max(axis=0), 1e-6)
    for cells in (1e9, 64, 32, 16, 8, 4, 2):
        places = np.unique(np.round(states / reach * cells) + 0.0, axis=0, return_inverse=True)[1].ravel()
        if places.max() < _MOST_STATES:
            break
    totals = np.bincount(places, weights)
    return np.column_stack([np.bincount(places, weights * column) / totals for column in states.T]), totals
