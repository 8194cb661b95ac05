"""From the forces and moments on a block to the one load that is held against its radial rating."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

import numpy as np

from .cases import Array
from .problem import Block, Problem
from .supports import BlockLoads

DYNAMIC, STATIC = 0, 1
PRELOAD_RELEASE = 2.8  # times the preload force: the load at which one ball row is free of it
ROLLER_EXPONENT, BALL_EXPONENT = 10 / 3, 3.0
# The reverse radial rule sets in over this share of the lateral load, so that noise cannot switch it.
REVERSE_ONSET = 0.01


@dataclass(frozen=True)
class Ratings:
    """Arrays indexed [problem, 1, 1, 1, block], to go with the block loads of every state."""

    dynamic: Array
    static: Array
    exponent: Array
    basis_km: Array
    preload: Array  # N
    smaller_share: Array
    reverse_ratio: tuple[Array, Array]
    lateral_ratio: tuple[Array, Array]
    reverse_lateral_weight: Array  # 0 where the vendor has no such rule


def life_exponent(block: Block) -> float:
    return ROLLER_EXPONENT if block.guide.series.rolling_element == "roller" else BALL_EXPONENT


def ratings_of(problems: Sequence[Problem]) -> Ratings:
    table = np.array([[_rating_row(block) for block in problem.blocks] for problem in problems])
    c = [table[:, None, None, None, :, column] for column in range(table.shape[-1])]
    return Ratings(c[0], c[1], c[2], c[3], c[4], c[5], (c[6], c[7]), (c[8], c[9]), c[10])


def _rating_row(block: Block) -> tuple[float, ...]:
    spec = block.guide.block
    rule = spec.load_rule
    return (
        spec.dynamic_rating,
        spec.static_rating,
        life_exponent(block),
        block.guide.series.rating_basis_km,
        block.preload * spec.dynamic_rating,
        rule.smaller_share,
        *rule.reverse_ratio,
        *rule.lateral_ratio,
        rule.reverse_lateral_weight or 0.0,
    )


def corner_loads(loads: BlockLoads, arms: Array, ratings: Ratings) -> tuple[Array, Array, Array, Array]:
    """The radial load at the four corners of a block, from the most pressed one round to the next."""
    roll = np.abs(loads.roll) / arms[:, None, None, None, :, 0]
    pitch = np.abs(loads.pitch) / arms[:, None, None, None, :, 1]
    reverse = ratings.reverse_ratio[STATIC]  # K = C0/M0 takes the C0 of the direction in which it acts
    return (
        loads.radial + pitch + roll,
        loads.radial - reverse * pitch + roll,
        loads.radial - reverse * (pitch + roll),
        loads.radial + pitch - reverse * roll,
    )


def equivalent_loads(loads: BlockLoads, arms: Array, ratings: Ratings) -> tuple[Array, Array]:
    """The dynamic and the static equivalent load at the worst corner, without preload."""
    pressed, _, lifted, _ = corner_loads(loads, arms, ratings)
    yaw = np.abs(loads.yaw) / arms[:, None, None, None, :, 2]
    lateral = np.abs(loads.lateral) + ratings.lateral_ratio[STATIC] * yaw
    dynamic, static = (
        np.maximum(combined(pressed, lateral, ratings, kind), combined(lifted, lateral, ratings, kind))
        for kind in (DYNAMIC, STATIC)
    )
    return dynamic, static


def combined(radial: Array, lateral: Array, ratings: Ratings, kind: int) -> Array:
    reverse_ratio = ratings.reverse_ratio[kind]
    vertical = np.where(radial >= 0, radial, -radial / reverse_ratio)
    sideways = lateral / ratings.lateral_ratio[kind]
    if ratings.reverse_lateral_weight.any():
        onset = np.clip(-radial / (REVERSE_ONSET * lateral + 1e-30), 0.0, 1.0)
        onset = np.where(ratings.reverse_lateral_weight > 0, onset, 0.0)
        weighted = sideways + onset * (lateral * ratings.reverse_lateral_weight / reverse_ratio - sideways)
    else:
        weighted = sideways
    total = np.maximum(vertical, weighted) + ratings.smaller_share * np.minimum(vertical, weighted)
    return np.maximum(total, sideways)


def with_preload(load: Array, preload: Array) -> Array:
    if not preload.any():
        return load
    release = PRELOAD_RELEASE * preload
    return np.where(load < release, preload * (load / np.maximum(release, 1e-30) + 1) ** 1.5, load)
