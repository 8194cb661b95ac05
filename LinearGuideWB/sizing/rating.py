"""Many variants of a problem, rated only as far as a verdict needs."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable, Hashable, Sequence

import numpy as np

from .analysis import required_life_km, required_safety, timing_of
from .bolts.criteria import IN_T_SLOTS, LIFT_OFF, SLIP
from .criteria import Criteria
from .equivalent import rule_of
from .figures import Rating
from .life import solve
from .loads.load_states import Cases
from .loads.sweep import Sweep
from .problem import Problem

_VALUES_PER_BATCH = 200_000  # This many states times blocks bound the memory of a stacked machine.
_PROBES = 3  # Among many variants, this many tell which states are worst.
_NARROW = 1.3  # a margin under which a variant has its own worst states searched
_NARROW_FOR_BOLTS = 1.05  # Their worst states hardly differ between models, and many are near 1.


class Rater:
    """Keeps the load states of the problems that it has seen. Variants that share theirs make one batch."""

    def __init__(self) -> None:
        self._sweeps: dict[Hashable, tuple[Sweep, float | None]] = {}

    def sweep(self, problem: Problem) -> Sweep:
        return self._known(_states_key(problem), problem)[0]

    def rate(
        self, variants: Sequence[Problem], before_batch: Callable[[], None] | None = None
    ) -> list[Rating]:
        groups: dict[Hashable, list[Problem]] = {}
        for variant in {id(variant): variant for variant in variants}.values():
            groups.setdefault(_states_key(variant), []).append(variant)
        found: dict[int, Rating] = {}
        for key, group in groups.items():
            sweep, life = self._known(key, group[0])
            probes = group[:: math.ceil(len(group) / _PROBES)]
            found.update(_ratings(group, sweep.for_rating(probes), life, before_batch))
            if not sweep.is_complete and len(probes) < len(group):
                passing = [each for each in group if found[id(each)].margins.passes]
                wearing = [each for each in passing if _least_but_for_bolts(found[id(each)]) < _NARROW]
                slipping = [each for each in passing if found[id(each)].margins.least < _NARROW_FOR_BOLTS]
                if narrow := list({id(each): each for each in (*wearing, *slipping)}.values()):
                    cases = sweep.for_rating(narrow, [*probes, *wearing])
                    found.update(_ratings(narrow, cases, life, before_batch))
        return [found[id(variant)] for variant in variants]

    def _known(self, key: Hashable, problem: Problem) -> tuple[Sweep, float | None]:
        if key not in self._sweeps:
            sweep = Sweep(problem)
            self._sweeps[key] = sweep, required_life_km(problem, timing_of(problem, sweep.samples))
        return self._sweeps[key]


def _least_but_for_bolts(rating: Rating) -> float:
    """The bolts' margins are those of single states, and do not depend on the life."""
    others = tuple(it for it in rating.margins.criteria if it.code not in (LIFT_OFF, SLIP, IN_T_SLOTS))
    return replace(rating.margins, criteria=others).least


def _states_key(problem: Problem) -> Hashable:
    """Returns a key for a problem's load states.

    It goes by identity, since comparing would take longer than solving. The sweep keeps those objects alive.
    """
    occasional = [id(load) for load in problem.loads if not load.is_permanent]
    shared = (problem.moves, problem.carried, problem.bases, problem.static_cases, problem.requirements)
    place = problem.position, problem.arc, problem.rail_moves
    return (*map(id, shared), problem.gravity, *place, len(problem.blocks), *occasional)


def _ratings(
    variants: Sequence[Problem], cases: Cases, life: float | None, before_batch: Callable[[], None] | None
) -> dict[int, Rating]:
    size = max(_VALUES_PER_BATCH // (math.prod(cases.shape) * len(variants[0].blocks)), 1)
    variants = (
        sorted(variants, key=lambda variant: rule_of(variant.blocks[0])) if variants[size:] else variants
    )
    found, criteria = {}, Criteria(variants[0], life)
    for batch in (variants[start : start + size] for start in range(0, len(variants), size)):
        if before_batch:
            before_batch()
        solution = solve(batch, cases)
        shares = solution.mean_load / solution.ratings.dynamic[:, 0, 0]
        lives, safeties, means = (
            np.min(it, axis=(1, 2)).tolist() for it in (solution.life_km, solution.static_safety, -shares)
        )
        for variant, km, safety, mean, more in zip(
            batch, lives, safeties, means, criteria.of(batch, solution, lives)
        ):
            found[id(variant)] = Rating(km, safety, -mean, life, required_safety(variant), more)
    return found
