"""The margins of each block's bolts against lift-off and slip, for many variants of a problem at once."""

from __future__ import annotations

import math
from functools import lru_cache, reduce
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ...catalog.threads import block_bolt_diameter, rail_bolt_diameter
from ..layout.blocks_in_contact import rail_lines
from ..life import UNLIMITED, Solution
from ..loads.samples import Array
from ..problem import Block, Problem
from .clamping import ALUMINIUM, T_SLOT, Fastening, clamp_force

# These three are fitted to the limits that Bosch Rexroth prints after DIN 637.
ROLL_ARM = 0.46  # of the rail's width
FRICTION = 0.075  # the lateral force that a unit of clamp force holds
MOST_BOLTS = 2.6  # in one row, that share the pull of one block

_NO_LOAD, _NOT_RATED = 1e-6, 1e24  # N
_MOST_STEPS, _CONVERGED = 12, 1e-3


class Joint(NamedTuple):
    """The bolts under one block, as they would hold with no other block near."""

    pull: float  # N that they take before the rail lifts
    grip: float  # N that hold the rail by friction
    block_bolts: float  # N that the block's own bolts take
    length: float  # of the rail whose bolts count
    roll_arm: float
    body_length: float
    raceway_height: float


class BoltMargins(NamedTuple):
    """The arrays are indexed [problem, scenario, block], and are UNLIMITED where nothing pulls or pushes."""

    lift_off: Array
    slip: Array


def is_slotted(block: Block, fastening: Fastening) -> bool:
    """Whether the rail sits in T-slots, or is a miniature one that may. Bolts from below need no nuts."""
    is_miniature = block.guide.series.profile == "miniature"
    may_be = fastening.may_be_slotted and is_miniature and fastening.bed in (None, ALUMINIUM)
    return (fastening.bed == T_SLOT or may_be) and not block.is_bolted_from_below


@lru_cache(maxsize=1024)
def bolt_clamp(diameter: float, fastening: Fastening, is_of_the_rail: bool = True) -> float:
    """This is the force of one bolt in N. An entered torque and a T-slot concern only the rail's bolts."""
    bolt_class, bed, _, torque, *_ = fastening.weakest()
    assert bolt_class and bed  # the weakest choice leaves nothing open
    return clamp_force(diameter, bolt_class, bed, torque if is_of_the_rail else None)


def joint_of(block: Block, fastening: Fastening) -> Joint:
    guide = block.guide
    if not guide.has_plain_bolting:  # These bolts get no margin, and the check says so.
        return Joint(_NOT_RATED, _NOT_RATED, _NOT_RATED, 1.0, 1.0, 1.0, 1.0)
    rail, spec = guide.rail, guide.block
    pitch = block.bolt_pitch or rail.pitch
    count = min(max(spec.body_length / pitch, 1.0), MOST_BOLTS)
    bolts = count * (2 if rail.hole_row_spacing else 1)
    tapped = bolt_clamp(rail_bolt_diameter(guide, block.is_bolted_from_below), fastening)
    pull = min(tapped, fastening.slot_pull) if is_slotted(block, fastening) else tapped
    grip = pull if fastening.bed == T_SLOT else tapped
    own = len(spec.hole_positions()) * bolt_clamp(block_bolt_diameter(guide), fastening, False)
    sizes = count * pitch, ROLL_ARM * rail.width, spec.body_length, guide.raceway_height
    return Joint(bolts * pull, bolts * grip, own, *sizes)


def bolt_margins(problems: Sequence[Problem], solution: Solution) -> BoltMargins:
    """The loads count without the load factor and the preload."""
    pull, grip, arm, length, height = _capacities(problems)
    one, none = np.ones_like(arm), np.zeros_like(arm)
    # These are the weights of a block's radial, lateral, roll, pitch and yaw load.
    pulling = -one, none, none, 2 / length, none
    lifting = -one, height / arm, 1 / arm, 2 / length, none
    pushing = none, one, none, none, 2 / length

    lift = _greatest(solution, lifting)
    lift_off = np.where(lift > _NO_LOAD, pull[:, 0, 0] / np.maximum(lift, _NO_LOAD), UNLIMITED)
    has_shoulder = np.array([bool(it.fastening and it.fastening.shoulder) for it in problems])
    if has_shoulder.all():
        return BoltMargins(lift_off, np.full(lift.shape, UNLIMITED))
    slip = _slip(solution, grip, pulling, pushing)
    return BoltMargins(lift_off, np.where(has_shoulder[:, None, None], UNLIMITED, slip))


def _capacities(problems: Sequence[Problem]) -> list[Array]:
    """The pull, grip, roll arm, body length and raceway height are indexed [problem, 1, 1, 1, block]."""
    joints: list[Joint] = []
    numbers, room = [], []
    for problem in problems:
        assert problem.fastening is not None  # the caller has looked
        last = None
        for block in problem.blocks:  # most blocks of a problem are alike
            kind = id(block.guide), block.bolt_pitch, block.is_bolted_from_below
            if kind != last:
                joints.append(joint_of(block, problem.fastening))
            numbers.append(len(joints) - 1)
            last = kind
        room.append(_distances(problem.blocks))
    table = np.array(joints)[numbers].reshape(len(problems), 1, 1, 1, -1, len(Joint._fields))
    pull, grip, own, reach, *sizes = np.moveaxis(table, -1, 0)
    share = np.minimum(np.array(room).reshape(reach.shape) / reach, 1.0)  # no bolt may count twice
    return [np.minimum(share * pull, own), np.minimum(share * grip, own), *sizes]


def _distances(blocks: Sequence[Block]) -> list[float]:
    """Each block has this far to the nearest one on its rail."""
    found = [math.inf] * len(blocks)
    for line in rail_lines(blocks):
        for first, second in zip(line, line[1:]):
            found[second] = math.dist(blocks[first].center, blocks[second].center)
            found[first] = min(found[first], found[second])
    return found


def _sum_of_sizes(solution: Solution, weights: Sequence[Array]) -> Array:
    """The radial load keeps its sign. Most layouts leave the blocks no moments, which saves most work."""
    radial, *others = zip(weights, vars(solution.fixed_loads).values())
    terms = [weight * np.abs(load) for weight, load in others if weight.any() and load.any()]
    return sum(terms, radial[0] * radial[1])


def _greatest(solution: Solution, weights: Sequence[Array]) -> Array:
    free = solution.free
    sums = map(free.greatest, free.with_each_sign(weights)) if free else [_sum_of_sizes(solution, weights)]
    return reduce(np.maximum, sums).max(axis=(2, 3))


def _slip(solution: Solution, grip: Array, pulling: Sequence[Array], pushing: Sequence[Array]) -> Array:
    """A free force is worst in a direction that depends on the margin, so the two are found in turn."""

    def least(pull: Array, push: Array) -> Array:
        margins = np.maximum(grip - pull, 0.0) / np.maximum(push, _NO_LOAD)
        return np.where(push > _NO_LOAD, FRICTION * margins, UNLIMITED).min(axis=(2, 3))

    free = solution.free
    if free is None:
        return least(_sum_of_sizes(solution, pulling), _sum_of_sizes(solution, pushing))
    pairs = [
        free.pair(first, second)
        for first in free.with_each_sign(pulling)
        for second in free.with_each_sign(pushing)
    ]

    def margins_at(margin: Array) -> Iterator[Array]:
        return (least(*pair(margin[:, :, None, None] / FRICTION)) for pair in pairs)

    # Each step gives an upper bound. The first is already on the right side of 1, which is all that a
    # batch of variants needs.
    found = reduce(np.minimum, margins_at(np.ones_like(solution.static_safety)))
    for _ in range(_MOST_STEPS if len(found) == 1 else 0):
        before, found = found, reduce(np.minimum, margins_at(found), found)
        if (found >= (1 - _CONVERGED) * before).all():
            break
    return found
