"""How a rigid carriage shares a force and a moment among equally stiff blocks."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence

import numpy as np

from .cases import Array
from .contact import contact_factor, contact_groups
from .problem import Block, Problem

_X = np.array([1.0, 0.0, 0.0])


@dataclass(frozen=True)
class Supports:
    """Arrays indexed [problem, block]."""

    points: Array  # a pair with its own moment ratings stands at its middle
    up: Array
    arms: Array  # M0/C0 for roll, pitch and yaw, per block
    contact: Array


@dataclass(frozen=True)
class BlockLoads:
    """What each block takes at its top, in its own directions: [problem, state..., block]."""

    radial: Array  # positive toward the rail
    lateral: Array
    roll: Array
    pitch: Array
    yaw: Array


@dataclass(frozen=True)
class Levers:
    """The moment of a unit force on each block, and the principal axes about which the layout takes one."""

    frames: Array  # [problem, block, along/sideways/up, xyz]
    radial: Array  # [problem, block, xyz]
    lateral: Array
    axes: Array  # [problem, xyz, axis]
    squared: Array  # [problem, axis]: the sum of the squared levers
    has_lever: Array


def supports_of(problems: Sequence[Problem]) -> Supports:
    table = np.array([_support_rows(problem) for problem in problems])
    return Supports(table[..., 0:3], table[..., 3:6], table[..., 6:9], table[..., 9])


def _support_rows(problem: Problem) -> list[tuple[float, ...]]:
    rows: list[tuple[float, ...]] = [()] * len(problem.blocks)
    for group in contact_groups(problem.blocks, problem.contact):
        members = [problem.blocks[index] for index in group]
        pair_moments = _pair_moments(members)
        for index, block in zip(group, members):
            spec = block.guide.block
            x, y, z = block.center
            pitch, yaw = spec.pitch_moment, spec.yaw_moment
            if pair_moments:
                x = (members[0].center[0] + members[1].center[0]) / 2
                pitch, yaw = pair_moments[0] / 2, pair_moments[1] / 2
            rating = spec.static_rating
            arms = (spec.roll_moment / rating, pitch / rating, yaw / rating)
            rows[index] = (x, y, z, *block.up, *arms, contact_factor(len(group)))
    return rows


def _pair_moments(members: Sequence[Block]) -> tuple[float, float] | None:
    if len(members) != 2 or members[0].guide.model != members[1].guide.model:
        return None
    spec = members[0].guide.block
    if spec.pitch_moment_pair is None or spec.yaw_moment_pair is None:
        return None
    return spec.pitch_moment_pair, spec.yaw_moment_pair


def levers_of(supports: Supports) -> Levers:
    sideways = np.cross(supports.up, _X)
    frames = np.stack([np.broadcast_to(_X, sideways.shape), sideways, supports.up], axis=2)
    offsets = supports.points - supports.points.mean(axis=1, keepdims=True)
    radial, lateral = np.cross(offsets, supports.up), np.cross(offsets, sideways)
    stiffness = sum(np.einsum("kbi,kbj->kij", levers, levers) for levers in (radial, lateral))
    squared, axes = np.linalg.eigh(stiffness)
    own_arms = np.einsum("kbmi,kia->kbma", frames, axes) * supports.arms[..., None]
    return Levers(frames, radial, lateral, axes, squared, squared >= (own_arms**2).sum(axis=(1, 2)))


def share_loads(supports: Supports, force: Array, moment: Array, drive: tuple[float, float]) -> BlockLoads:
    """The least-norm block forces in equilibrium, and equal shares of any moment that has no lever."""
    count = supports.points.shape[1]
    states = force.shape[:-1]
    force, moment = force.reshape(len(force), -1, 3), moment.reshape(len(force), -1, 3)
    along = force * _X
    across = force - along
    center = supports.points.mean(axis=1, keepdims=True)
    moment = moment - np.cross((0.0, *drive), along) - np.cross(center, across)

    levers = levers_of(supports)
    frames, axes, has_lever = levers.frames, levers.axes, levers.has_lever
    about_axes = moment @ axes
    compliance = np.where(has_lever, 1 / np.where(has_lever, levers.squared, 1.0), 0.0)
    back = axes.transpose(0, 2, 1)
    tilt = (about_axes * compliance[:, None]) @ back
    leverless = (about_axes * ~has_lever[:, None]) @ back / count

    def onto(vectors: Array, directions: Array) -> Array:
        return (vectors @ directions.transpose(0, 2, 1)).reshape(*states, count)

    return BlockLoads(
        -onto(across / count, supports.up) - onto(tilt, levers.radial),
        onto(across / count, frames[:, :, 1]) + onto(tilt, levers.lateral),
        *(onto(leverless, frames[:, :, axis]) for axis in range(3)),
    )
