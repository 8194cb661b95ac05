"""How a rigid carriage shares a force and a moment among equally stiff blocks."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Sequence

import numpy as np

from ...catalog.model import CROSSED
from ..layout.blocks_in_contact import Grouping, contact_factor, groupings_of, pair_ratings
from ..problem import Block, Problem
from ..special.arc_loads import in_plane_units, inward_directions
from ..special.course import radius_of
from .load_states import Array

_X = np.array([1.0, 0.0, 0.0])
_COLUMNS = 10  # A block's row has its point, its up, its three arms and the contact factor.
# This is a multiple of the blocks' own arm M0/C0. A lever sets in from 1, so that life has no step.
FULL_LEVER = 1.25
_NO_ARM = 0.01  # mm; it stands for a moment without a rating, which any lever then takes


@dataclass(frozen=True)
class Groupings:
    """Holds the groupings of all problems in a row.

    The first two arrays are indexed [grouping], the rest also by block.
    """

    problem: Array
    share: Array
    points: Array  # a pair with its own moment ratings stands at its middle
    up: Array
    arms: Array
    radii: Array | None = None  # [grouping], where the rails are curved. The problems all are, or none
    is_crossed: bool = False  # likewise


@dataclass(frozen=True)
class Supports:
    """Holds the blocks as supports, in arrays indexed [problem, block]."""

    groupings: Groupings
    arms: Array  # M0/C0 for roll, pitch and yaw, per block, in the closest grouping
    contact: Array


@dataclass(frozen=True)
class BlockLoads:
    """Holds what each block takes at its top, in its own directions: [problem, state..., block]."""

    radial: Array  # positive toward the rail
    lateral: Array
    roll: Array
    pitch: Array
    yaw: Array


@dataclass(frozen=True)
class Levers:
    """Holds the moment of a unit force on each block, and the layout's principal axes for moments."""

    frames: Array  # [grouping, block, along/sideways/up, xyz]
    radial: Array  # [grouping, block, xyz]
    lateral: Array
    axes: Array  # [grouping, xyz, axis]
    squared: Array  # [grouping, axis]: the sum of the squared levers
    taken: (
        Array  # [grouping, axis]: the share of a moment that they take; the blocks take the rest themselves
    )


def supports_of(problems: Sequence[Problem]) -> Supports:
    found = [
        (index, grouping)
        for index, problem in enumerate(problems)
        for grouping in groupings_of(problem.blocks, problem.contact)
    ]
    rows = (row for index, grouping in found for row in _support_rows(problems[index].blocks, grouping))
    table = np.fromiter(itertools.chain.from_iterable(rows), float).reshape(len(found), -1, _COLUMNS)
    owners, shares = np.array([index for index, _ in found]), np.array([each.share for _, each in found])
    radii = np.array([radius_of(problems[index]) for index in owners]) if radius_of(problems[0]) else None
    is_crossed = problems[0].blocks[0].guide.special_form == CROSSED
    groupings = Groupings(
        owners,
        shares,
        table[..., 0:3],
        table[..., 3:6],
        np.maximum(table[..., 6:9], _NO_ARM),
        radii,
        is_crossed,
    )
    return Supports(groupings, groupings.arms[_firsts(groupings)], _blended(groupings, table[..., 9]))


def _support_rows(blocks: Sequence[Block], grouping: Grouping) -> list[tuple[float, ...]]:
    rows: list[tuple[float, ...]] = [()] * len(blocks)
    for run in grouping.runs:
        pair_moments = pair_ratings([blocks[index] for index in run]) if run in grouping.pairs else None
        contact = contact_factor(len(run))
        for index in run:
            block = blocks[index]
            spec = block.guide.block
            x, y, z = block.center
            pitch, yaw = spec.pitch_moment, spec.yaw_moment
            if pair_moments:
                x = (blocks[run[0]].center[0] + blocks[run[1]].center[0]) / 2
                y = (
                    (blocks[run[0]].center[1] + blocks[run[1]].center[1]) / 2
                    if block.guide.rail.radius
                    else y
                )
                pitch, yaw = pair_moments[0] / 2, pair_moments[1] / 2
            rating = spec.static_rating
            arms = (spec.roll_moment / rating, pitch / rating, yaw / rating)
            rows[index] = (x, y, z, *block.up, *arms, contact)
    return rows


def _firsts(groupings: Groupings) -> Array:
    return np.flatnonzero(np.diff(groupings.problem, prepend=-1))


def _blended(groupings: Groupings, values: Array) -> Array:
    """Blends values by their groupings' shares, from [grouping, ...] to [problem, ...]."""
    firsts = _firsts(groupings)
    if len(firsts) == len(values):
        return values
    return np.add.reduceat(values * groupings.share.reshape(-1, *[1] * (values.ndim - 1)), firsts)


def levers_of(groupings: Groupings) -> Levers:
    sideways = np.cross(groupings.up, _X)
    frames = np.stack([np.broadcast_to(_X, sideways.shape), sideways, groupings.up], axis=2)
    if groupings.radii is not None:
        inward = np.array(list(map(inward_directions, groupings.points, groupings.radii)))
        frames = np.stack([np.cross(inward, groupings.up), inward, groupings.up], axis=2)
    offsets = groupings.points - groupings.points.mean(axis=1, keepdims=True)
    radial, lateral = np.cross(offsets, groupings.up), np.cross(offsets, sideways)
    if groupings.is_crossed:  # each block slides both ways, so it takes its share of the yaw itself
        lateral = np.zeros_like(lateral)
    stiffness = sum(np.einsum("kbi,kbj->kij", levers, levers) for levers in (radial, lateral))
    squared, axes = np.linalg.eigh(stiffness)
    own_arms = np.einsum("kbmi,kia->kbma", frames, axes) * groupings.arms[..., None]
    in_arms = np.sqrt(np.abs(squared) / (own_arms**2).sum(axis=(1, 2)))
    return Levers(frames, radial, lateral, axes, squared, np.clip((in_arms - 1) / (FULL_LEVER - 1), 0, 1))


def share_loads(supports: Supports, force: Array, moment: Array, drive: tuple[float, float]) -> BlockLoads:
    """Returns the block loads, blended by each grouping's share.

    A block's moment counts as it would against that grouping's rating.
    """
    groupings = supports.groupings
    loads = loads_by_grouping(groupings, force, moment, drive)
    if len(groupings.problem) == len(force):
        return loads
    radial, lateral, *moments = vars(loads).values()
    as_rated = supports.arms[groupings.problem] / groupings.arms
    shape = (len(as_rated), *[1] * (force.ndim - 2), -1)
    moments = [own * as_rated[..., axis].reshape(shape) for axis, own in enumerate(moments)]
    return BlockLoads(*(_blended(groupings, part) for part in (radial, lateral, *moments)))


def loads_by_grouping(
    groupings: Groupings, force: Array, moment: Array, drive: tuple[float, float]
) -> BlockLoads:
    """Returns the least-norm block forces in equilibrium, and equal shares of any moment without a lever."""
    count = groupings.points.shape[1]
    states = (len(groupings.problem), *force.shape[1:-1], count)
    wrench = np.concatenate((force, moment), axis=-1).reshape(len(force), -1, 6)[groupings.problem]
    # The loads are linear in force and moment, so they are worked out for the six unit ones alone.
    force, moment = np.eye(6)[:, :3], np.eye(6)[:, 3:]
    along = force * _X
    across = force - along
    center = groupings.points.mean(axis=1, keepdims=True)
    if groupings.radii is None:
        moment = moment - np.cross((0.0, *drive), along) - np.cross(center, across)
    else:  # only the tilt is left for the levers
        pull, lateral, yaw = _in_plane(groupings, drive)
        moment = (moment - np.cross((0.0, *drive), pull[..., None] * _X) - np.cross(center, across)) * (
            1,
            1,
            0,
        )

    levers = levers_of(groupings)
    frames, axes, taken = levers.frames, levers.axes, levers.taken
    about_axes = moment @ axes
    compliance = taken / np.where(taken > 0, levers.squared, 1.0)
    back = axes.transpose(0, 2, 1)
    tilt = (about_axes * compliance[:, None]) @ back
    leverless = (about_axes * (1 - taken[:, None])) @ back / count

    def onto(vectors: Array, directions: Array) -> Array:
        return vectors @ directions.transpose(0, 2, 1)

    units = (
        -onto(across / count, groupings.up) - onto(tilt, levers.radial),
        onto(across / count, frames[:, :, 1]) + onto(tilt, levers.lateral),
        *(onto(leverless, frames[:, :, axis]) for axis in range(3)),
    )
    if groupings.radii is not None:
        units = (units[0], lateral, units[2], units[3], yaw)
    loads = [(wrench @ each).reshape(states) if each.any() else np.zeros(states) for each in units]
    if groupings.is_crossed:  # what pulls along the lower rails is a lateral load on the upper ones
        loads[1] = loads[1] + np.copysign(
            wrench[..., :1] / count, loads[1].reshape(len(wrench), -1, count)
        ).reshape(states)
    return BlockLoads(*loads)


def with_drive_on_arc(groupings: Groupings, force: Array, moment: Array, drive: tuple[float, float]) -> Array:
    """The force, with what the drive has to hold as its X. On an arc, that follows from the moment."""
    if groupings.radii is None:
        return force
    pull = _blended(groupings, _in_plane(groupings, drive)[0])
    held = np.einsum("p...w,pw->p...", np.concatenate((force, moment), axis=-1), pull)
    return np.concatenate((held[..., None], force[..., 1:]), axis=-1)


def _in_plane(groupings: Groupings, drive: tuple[float, float]) -> list[Array]:
    assert groupings.radii is not None  # only an arc asks
    each = (
        in_plane_units(points, radius, drive[0], arms[:, 2].max(), FULL_LEVER)
        for points, radius, arms in zip(groupings.points, groupings.radii, groupings.arms)
    )
    return list(map(np.array, zip(*each)))
