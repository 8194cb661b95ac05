"""Forces of a known size and an unknown direction. Each block gets the worst direction in each state.

An equivalent load is the greatest of a few weighted sums of a block's five loads. Each sum is linear in the
force, so its worst direction is its gradient, and no directions need to be tried.
"""

from __future__ import annotations

import itertools
from functools import reduce
from typing import Callable, Iterator, Sequence

import numpy as np

from ..equivalent import Ratings, weighted_sums
from ..problem import Load, Problem
from .load_sharing import BlockLoads, Supports, share_loads
from .load_states import Array, Cases

# There is one for the radial, lateral, roll, pitch and yaw load of each block.
Weights = Sequence["Array | float"]


class FreeForces:
    """Works out the block loads under forces of unknown direction.

    Arrays are indexed [problem, scenario, motion, sample, block], unless more is said.
    """

    def __init__(
        self,
        problems: Sequence[Problem],
        cases: Cases,
        supports: Supports,
        ratings: Ratings,
        others: BlockLoads,
    ) -> None:
        """`others` are the block loads without these forces."""
        self._arms, self._ratings, self._others = supports.arms, ratings, list(vars(others).values())
        self._loads = list(cases.free_loads(problems))
        self._strengths = [it.strength for it in self._loads]
        # Each force has the five block loads, indexed [span, problem, scenario, 1, sample, block].
        self._effects = []
        side = -1.0 if problems[0].rail_moves else 1.0
        for _, _, points, spans, couples in self._loads:
            moments = side * (np.cross(points[..., None, :], spans) + couples)
            forces = np.broadcast_to(side * spans, moments.shape)
            shared = share_loads(supports, forces, moments, problems[0].drive)
            self._effects.append([np.moveaxis(part, -2, 0) for part in vars(shared).values()])
        self._used = [
            part
            for part in range(5)
            if part < 2 or any(it[part].any() for it in (self._others, *self._effects))
        ]

    def equivalent_load(self, kind: int) -> Array:
        return reduce(np.maximum, map(self.greatest, self._weights(kind)))

    def greatest(self, weights: Weights) -> Array:
        """Returns the most that this weighted sum of the block loads can be."""
        total = self._sum(weights, self._others)
        for strength, effects in zip(self._strengths, self._effects):
            total = total + strength[..., None] * np.sqrt((self._sum(weights, effects) ** 2).sum(axis=0))
        return total

    def pair(self, first: Weights, second: Weights) -> Callable[[Array], tuple[Array, Array]]:
        """For any factor, it gives the two sums where first + factor × second is greatest."""
        fixed = self._sum(first, self._others), self._sum(second, self._others)
        slopes = [(self._sum(first, it), self._sum(second, it)) for it in self._effects]
        products = [[(a * b).sum(axis=0) for a, b in ((u, u), (u, v), (v, v))] for u, v in slopes]

        def sums(factor: Array) -> tuple[Array, Array]:
            one, other = fixed
            for strength, (uu, uv, vv) in zip(self._strengths, products):
                of_one, of_other = uu + factor * uv, uv + factor * vv
                size = np.sqrt(np.maximum(of_one + factor * of_other, 1e-30))
                one = one + strength[..., None] * (of_one / size)
                other = other + strength[..., None] * (of_other / size)
            return one, other

        return sums

    def with_each_sign(self, weights: Sequence[Array]) -> Iterator[Weights]:
        """The greatest of these sums counts the radial load with its sign, and the others by their size."""
        radial, *others = weights
        signs = [(1, -1) if part in self._used and it.any() else (1,) for part, it in enumerate(others, 1)]
        for chosen in itertools.product(*signs):
            yield [radial, *(sign * weight for sign, weight in zip(chosen, others))]

    def most_across(self) -> Array:
        """Returns the most that the forces add to the size of a block's force."""
        total = np.zeros(1)
        for strength, (radial, lateral, *_) in zip(self._strengths, self._effects):
            a, b, c = (it.sum(axis=0) for it in (radial**2, lateral**2, radial * lateral))
            total = total + strength[..., None] * np.sqrt((a + b) / 2 + np.hypot((a - b) / 2, c))
        return total

    def most_along(self) -> Array:
        """Returns the most that the drive takes of these forces, indexed [scenario, motion, sample]."""
        sizes = (
            np.array(np.linalg.norm(it.forces[..., 0], axis=-1), ndmin=4).max(axis=0) for it in self._loads
        )
        return np.sum([strength * size for strength, size in zip(self._strengths, sizes)], axis=0)

    def aims(self, kind: int) -> list[Array]:
        """Returns for each force the part of each of its spans in the worst direction: [span, ...]."""
        every = list(self._weights(kind))
        worst, found = np.argmax([self.greatest(weights) for weights in every], axis=0), []
        for strength, effects in zip(self._strengths, self._effects):
            slopes = sum(self._sum(it, effects) * (worst == number) for number, it in enumerate(every))
            found.append(strength[..., None] * slopes / np.maximum(np.linalg.norm(slopes, axis=0), 1e-30))
        return found

    def block_loads(self, aims: Sequence[Array]) -> BlockLoads:
        parts = (
            others + sum((aim * it[part]).sum(axis=0) for aim, it in zip(aims, self._effects))
            for part, others in enumerate(self._others)
        )
        return BlockLoads(*parts)

    def forces_on(self, block: int, aims: Sequence[Array]) -> Iterator[tuple[Load, Array, Array, Array]]:
        """Yields the first problem's forces at their worst for that block: points, vectors and couples."""
        for (load, _, points, *spans), aim in zip(self._loads, aims):
            parts = np.moveaxis(aim[..., block], 0, -1)[..., None]
            forces, couples = ((parts * it).sum(axis=-2)[0] for it in spans)
            yield load, np.broadcast_to(points[0], forces.shape), forces, couples

    def _sum(self, weights: Weights, loads: Sequence[Array]) -> Array:
        return sum((weights[part] * loads[part] for part in self._used[1:]), weights[0] * loads[0])

    def _weights(self, kind: int) -> Iterator[Weights]:
        for weights in weighted_sums(self._arms, self._ratings, kind):
            yield from self.with_each_sign(weights)
