"""From the forces and moments on a block to the one load that is held against its radial rating."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Iterator, Sequence

import numpy as np

from ..catalog.model import LoadRule
from .loads.load_sharing import BlockLoads
from .loads.load_states import Array
from .problem import Block, Problem

DYNAMIC, STATIC = 0, 1
PRELOAD_RELEASE = 2.8  # At this many times the preload force, one ball row is free of it.
ROLLER_EXPONENT, BALL_EXPONENT = 10 / 3, 3.0
# The reverse radial rule sets in over this share of the lateral load, so that noise cannot switch it.
REVERSE_ONSET = 0.01


@dataclass(frozen=True)
class Ratings:
    """Holds ratings indexed [problem, 1, 1, 1, block], to go with the block loads of every state."""

    dynamic: Array
    static: Array
    exponent: Array
    basis_km: Array
    preload: Array  # N
    smaller_share: tuple[Array, Array]  # the pairs are indexed by DYNAMIC and STATIC
    reverse_ratio: tuple[Array, Array]
    lateral_ratio: tuple[Array, Array]
    reverse_moment_ratio: tuple[Array, Array]
    lateral_moment_ratio: tuple[Array, Array]
    reverse_lateral_weight: Array  # these two are 0 where the vendor has no such rule
    radial_lateral_weight: Array
    is_plain_sum: bool  # All blocks follow the commonest rule, which takes a fraction of the work.


def life_exponent(block: Block) -> float:
    return ROLLER_EXPONENT if block.guide.series.rolling_element == "roller" else BALL_EXPONENT


def ratings_of(problems: Sequence[Problem]) -> Ratings:
    blocks = [block for problem in problems for block in problem.blocks]
    keys = [(id(block.guide), block.preload) for block in blocks]  # most blocks of a problem are alike
    distinct = dict(zip(keys, blocks))
    places = {key: place for place, key in enumerate(distinct)}
    rows = np.array([_rating_row(block) for block in distinct.values()], dtype=float)
    table = rows[[places[key] for key in keys]].reshape(len(problems), -1, rows.shape[1])
    c = [table[:, None, None, None, :, column] for column in range(table.shape[-1])]
    p = list(zip(c[5:15:2], c[6:15:2]))
    is_plain = bool((rows[:, 5:15] == 1).all() and not rows[:, 15:].any())
    return Ratings(c[0], c[1], c[2], c[3], c[4], p[0], p[1], p[2], p[3], p[4], c[15], c[16], is_plain)


def rule_of(block: Block) -> tuple[float, ...]:
    """Returns a key for the block's load rule. Variants are solved quickest in batches that share it."""
    return (life_exponent(block), *_rule_row(block.guide.block.load_rule))


def _rating_row(block: Block) -> tuple[float, ...]:
    spec = block.guide.block
    return (
        spec.dynamic_rating,
        spec.static_rating,
        life_exponent(block),
        block.guide.series.rating_basis_km,
        block.preload * spec.dynamic_rating,
        *_rule_row(spec.load_rule),
    )


@lru_cache(maxsize=64)
def _rule_row(rule: LoadRule) -> tuple[float, ...]:
    return (
        *rule.smaller_shares,
        *rule.reverse_ratio,
        *rule.lateral_ratio,
        *rule.moment_ratios(rule.reverse_ratio),
        *rule.moment_ratios(rule.lateral_ratio),
        rule.reverse_lateral_weight or 0.0,
        rule.radial_lateral_weight or 0.0,
    )


def corner_loads(
    loads: BlockLoads, arms: Array, ratings: Ratings, kind: int = STATIC
) -> tuple[Array, Array, Array, Array]:
    """Returns the radial load at the four corners of a block, from the most pressed one round to the next."""
    roll = np.abs(loads.roll) / arms[:, None, None, None, :, 0]
    pitch = np.abs(loads.pitch) / arms[:, None, None, None, :, 1]
    reverse = ratings.reverse_moment_ratio[kind]
    return (
        loads.radial + pitch + roll,
        loads.radial - reverse * pitch + roll,
        loads.radial - reverse * (pitch + roll),
        loads.radial + pitch - reverse * roll,
    )


def equivalent_loads(loads: BlockLoads, arms: Array, ratings: Ratings) -> tuple[Array, Array]:
    """Returns the dynamic and the static equivalent load at the worst corner, without preload."""
    has_moments = loads.roll.any() or loads.pitch.any() or loads.yaw.any()

    def worst(kind: int) -> Array:
        if not has_moments:
            return combined(loads.radial, np.abs(loads.lateral), ratings, kind)
        pressed, _, lifted, _ = corner_loads(loads, arms, ratings, kind)
        yaw = np.abs(loads.yaw) / arms[:, None, None, None, :, 2]
        lateral = np.abs(loads.lateral) + ratings.lateral_moment_ratio[kind] * yaw
        return np.maximum(combined(pressed, lateral, ratings, kind), combined(lifted, lateral, ratings, kind))

    dynamic = worst(DYNAMIC)
    return dynamic, dynamic if ratings.is_plain_sum else worst(STATIC)


def combined(radial: Array, lateral: Array, ratings: Ratings, kind: int) -> Array:
    if ratings.is_plain_sum:
        return np.abs(radial) + lateral
    reverse_ratio = ratings.reverse_ratio[kind]
    vertical = np.where(radial >= 0, radial, -radial / reverse_ratio)
    sideways = lateral / ratings.lateral_ratio[kind]
    weighted = sideways
    if ratings.radial_lateral_weight.any():
        applies = (ratings.radial_lateral_weight > 0) & ((radial >= 0) | (ratings.reverse_lateral_weight > 0))
        weighted = np.where(applies, lateral * ratings.radial_lateral_weight, sideways)
    if ratings.reverse_lateral_weight.any():
        onset = np.clip(-radial / (REVERSE_ONSET * lateral + 1e-30), 0.0, 1.0)
        onset = np.where(ratings.reverse_lateral_weight > 0, onset, 0.0)
        weighted = weighted + onset * (lateral * ratings.reverse_lateral_weight / reverse_ratio - weighted)
    total = np.maximum(vertical, weighted) + ratings.smaller_share[kind] * np.minimum(vertical, weighted)
    return np.maximum(total, sideways)


def weighted_sums(arms: Array, ratings: Ratings, kind: int) -> Iterator[tuple[Array, ...]]:
    """Yields the rules above as weights for a block's radial load and for the sizes of its other four.

    The equivalent load is the greatest of these sums.
    """
    reverse, sideways = ratings.reverse_ratio[kind], 1 / ratings.lateral_ratio[kind]
    has_pulled, has_pressed = ratings.reverse_lateral_weight > 0, ratings.radial_lateral_weight > 0
    pressed = np.where(has_pressed, ratings.radial_lateral_weight, sideways)
    pulled = np.where(has_pulled, ratings.reverse_lateral_weight / reverse, sideways)
    roll, pitch, yaw = (1 / arms[:, None, None, None, :, axis] for axis in range(3))
    one, smaller = np.ones_like(reverse), ratings.smaller_share[kind]
    pairs = [(one, pressed, one), (-1 / reverse, pulled, ratings.reverse_moment_ratio[kind])]
    if (smaller != 1).any():
        pairs = [(r * a, t * b, m) for r, t, m in pairs for a, b in ((smaller, one), (one, smaller))]
    if (sideways > np.minimum(pressed, pulled)).any():
        pairs.append((0 * one, sideways, one))
    for radial, lateral, of_moments in pairs:
        tilting = np.abs(radial) * of_moments
        yield (
            radial,
            lateral,
            tilting * roll,
            tilting * pitch,
            lateral * ratings.lateral_moment_ratio[kind] * yaw,
        )


def with_preload(load: Array, preload: Array) -> Array:
    if not preload.any():
        return load
    release = PRELOAD_RELEASE * preload
    return np.where(load < release, preload * (load / np.maximum(release, 1e-30) + 1) ** 1.5, load)
