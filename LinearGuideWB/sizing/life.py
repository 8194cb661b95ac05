"""Mean load, life and static safety, for one problem or many variants of it at once."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Iterable, Sequence

import numpy as np

from ..catalog.classes import load_factor_at
from ..catalog.model import Guide
from .equivalent import BALL_EXPONENT, DYNAMIC, STATIC, Ratings, equivalent_loads, ratings_of, with_preload
from .loads.free_forces import FreeForces
from .loads.load_sharing import BlockLoads, Supports, share_loads, supports_of, with_drive_on_arc
from .loads.load_states import Array, Cases
from .problem import Factors, Load, Problem

RELIABILITY_FACTORS = {90: 1.0, 95: 0.64, 96: 0.55, 97: 0.47, 98: 0.37, 99: 0.25}
UNLIMITED = 1e12  # the life in km and the safety of a block without load: JSON has no infinity
USUAL_LOAD_FACTOR = 1.5

# Each row has a top speed in mm/s, and the range of the load factor fw that the vendors give up to it.
_LOAD_FACTOR_RANGES = ((250.0, 1.0, 1.2), (1000.0, 1.2, 1.5), (2000.0, 1.5, 2.0), (np.inf, 2.0, 3.5))


def load_factor_range(speed: float, guides: Iterable[Guide] = ()) -> tuple[float, float]:
    """Returns the highest range of fw that these guides' vendors give.

    The common table stands in where one has none.
    """
    common = next((low, high) for limit, low, high in _LOAD_FACTOR_RANGES if speed <= limit)
    lines = (load_factor_at(guide, speed) for guide in guides)
    return max(((line.least, line.most) if line else common for line in lines), default=common)


@dataclass(frozen=True)
class Solution:
    supports: Supports
    ratings: Ratings
    applied_force: Array  # [problem, scenario, motion, sample, xyz]
    # These and the next three are indexed [problem, scenario, motion, sample, block].
    fixed_loads: BlockLoads
    dynamic_load_without_preload: Array
    dynamic_load: Array
    static_load: Array
    mean_load: Array  # These and the rest are indexed [problem, scenario, block].
    max_load: Array
    life_km: Array
    static_safety: Array
    free: FreeForces | None = None  # the applied force and the fixed loads leave these out

    @cached_property
    def loads(self) -> BlockLoads:
        """Returns the block loads.

        Each block has the free forces in the directions that are worst for itself.
        """
        return self.free.block_loads(self._aims) if self.free else self.fixed_loads

    def resultants(self, problem: Problem, cases: Cases, block: int) -> tuple[Array, Array]:
        """Returns a single problem's force and moment, with the free forces at their worst for that block."""
        force, moment = (each[0] for each in cases.resultants([problem]))
        for _, points, forces, couples in self.free.forces_on(block, self._aims) if self.free else ():
            force, moment = force + forces, moment + np.cross(points, forces) + couples
        return force, moment

    def acting(
        self, cases: Cases, state: tuple[int, int, int], block: int
    ) -> list[tuple[Load, Array, Array]]:
        """Works like `Cases.acting`, with the free forces at their worst for that block."""
        found = [each for each in cases.acting(state) if not each[0].spans]
        for load, points, forces, couples in self.free.forces_on(block, self._aims) if self.free else ():
            force, couple = (tuple(it[state].tolist()) for it in (forces, couples))
            found.append((replace(load, force=force, moment=couple), points[state], np.zeros(3)))
        return found

    @cached_property
    def _aims(self) -> list[Array]:
        return self.free.aims(STATIC) if self.free else []


def solve(problems: Sequence[Problem], cases: Cases) -> Solution:
    """Solves the problems together.

    They may differ only in their blocks, their permanent loads and their shift.
    """
    supports, ratings, factors = supports_of(problems), ratings_of(problems), problems[0].factors
    force, moment = cases.resultants(problems)
    # A moving rail bears on the blocks from the other side: its weight pulls on blocks that it hangs from.
    side = -1.0 if problems[0].rail_moves else 1.0
    loads = share_loads(supports, side * force, side * moment, problems[0].drive)
    force = with_drive_on_arc(supports.groupings, force, moment, problems[0].drive)
    free = FreeForces(problems, cases, supports, ratings, loads) if cases.has_free_loads else None
    if free is None:
        plain, static = equivalent_loads(loads, supports.arms, ratings)
    else:
        plain = free.equivalent_load(DYNAMIC)
        static = plain if ratings.is_plain_sum else free.equivalent_load(STATIC)
    dynamic = with_preload(plain, ratings.preload)
    static = dynamic if static is plain else with_preload(static, ratings.preload)
    mean = mean_load(dynamic, cases, ratings)
    peak = static.max(axis=(2, 3))
    capacity = static_capacity(supports, ratings, factors)
    safety = capacity / np.maximum(peak, capacity / UNLIMITED)
    life = life_km(mean, supports, ratings, factors)
    return Solution(supports, ratings, force, loads, plain, dynamic, static, mean, peak, life, safety, free)


def mean_load(load: Array, cases: Cases, ratings: Ratings) -> Array:
    is_cubed = (ratings.exponent == BALL_EXPONENT).all()  # a product is several times as quick as a power
    powers = load * load * load if is_cubed else load**ratings.exponent
    weights = cases.weights.reshape(cases.shape[0], 1, -1)
    sums = weights @ powers.reshape(*powers.shape[:2], weights.shape[-1], -1)
    return sums[:, :, 0] ** (1 / ratings.exponent[:, 0, 0])


def life_km(mean: Array, supports: Supports, ratings: Ratings, factors: Factors) -> Array:
    capacity = _derating(supports, factors) / factors.load * ratings.dynamic[:, 0, 0]
    ratio = capacity / np.maximum(mean, capacity / UNLIMITED)
    nominal = ratio ** ratings.exponent[:, 0, 0] * ratings.basis_km[:, 0, 0]
    return np.minimum(nominal * RELIABILITY_FACTORS[factors.reliability_percent], UNLIMITED)


def static_capacity(supports: Supports, ratings: Ratings, factors: Factors) -> Array:
    return _derating(supports, factors) * ratings.static[:, 0, 0]


def _derating(supports: Supports, factors: Factors) -> Array:
    return factors.derating * supports.contact[:, None, :]
