"""The five ways in which a rigid carriage can move while its drive holds it along X."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..loads.load_states import Array
from ..problem import Problem
from .solver import transposed

MOTIONS = ("lateral", "radial", "roll", "pitch", "yaw")  # They go along Y and Z, and about X, Y and Z.
_X = np.array([1.0, 0.0, 0.0])
# This is a share of the stiffness with all slices pressed by 1 µm: a block's load is then under a
# millinewton.
_SLACK = 0.01
_NO_STIFFNESS = 1e-12
_MASSLESS = 1e-10  # This is a share of the slowest mode's squared period.


def levers(drive: tuple[float, float]) -> Array:
    """Returns the levers by which the five motions move a point.

    A point (x, y, z) moves by (1, x, y, z) × these × the motions: [4, xyz, motion].
    """
    found = np.zeros((4, 3, 5))
    found[0, 1, 0] = found[0, 2, 1] = 1
    found[0, 0, 3:] = -drive[1], drive[0]
    for axis, direction in enumerate(np.eye(3)):
        found[1:, :, 2 + axis] = np.cross(direction, np.eye(3))
    return found


def homogeneous(points: Array) -> Array:
    return np.concatenate([np.ones((*points.shape[:-1], 1)), points], axis=-1)


def jacobian(points: Array, drive: tuple[float, float]) -> Array:
    """Returns how far the points move with each motion: [..., xyz, motion]."""
    return np.tensordot(homogeneous(points), levers(drive), 1)


def generalized(force: Array, moment: Array, drive: tuple[float, float]) -> Array:
    """Returns what a force, and a moment about the origin, put on each motion."""
    loads = force @ levers(drive)[0]
    loads[..., 2:] += moment
    return loads


def block_frames(problems: Sequence[Problem]) -> Array:
    """Returns each block's directions, indexed [variant, block, along/sideways/up, xyz]."""
    up = np.array([[block.up for block in problem.blocks] for problem in problems], dtype=float)
    return np.stack([np.broadcast_to(_X, up.shape), np.cross(up, _X), up], axis=2)


def coupling_of(problems: Sequence[Problem]) -> Array:
    """Maps the carriage's motions to each block's own five, on its rail: [variant, block, own, motion]."""
    frames = block_frames(problems)
    centers = np.array([[block.center for block in problem.blocks] for problem in problems], dtype=float)
    coupling = np.zeros((*centers.shape[:2], 5, 5))
    coupling[..., :2, :] = frames[..., 1:, :] @ jacobian(centers, problems[0].drive)
    coupling[..., 2:, 2:] = frames
    return -coupling if problems[0].rail_moves else coupling


def inertia_tensor(moments: Array) -> Array:
    """Returns the inertia tensor about the center of mass."""
    spread = moments[1:, 1:] - np.outer(moments[0, 1:], moments[0, 1:]) / (moments[0, 0] or 1.0)
    return np.trace(spread) * np.eye(3) - spread


def flexibility_root(basis: Array, tangent: Array) -> tuple[Array, Array]:
    """Returns R with R Rᵀ = K⁻¹, and whether some motion has no stiffness.

    Both are indexed [variant, state].
    """
    values, vectors = np.linalg.eigh(tangent)
    is_slack = values < _SLACK
    root = basis[:, None] @ vectors / np.sqrt(np.where(is_slack, _NO_STIFFNESS, values))[..., None, :]
    return root, np.asarray(is_slack.any(axis=-1))


def natural_modes(root: Array, mass: Array) -> tuple[Array, Array]:
    """Returns the frequencies in Hz, lowest first, and the shapes as columns.

    A mode without mass has infinity.
    """
    periods, vectors = np.linalg.eigh(transposed(root) @ mass @ root)
    periods, vectors = periods[..., ::-1], vectors[..., ::-1]
    has_mass = periods > np.maximum(_MASSLESS * periods[..., :1], 0.0)
    hertz = 1000 / (2 * np.pi * np.sqrt(np.where(has_mass, periods, 1.0)))  # N/µm over kg is 10⁶/s²
    return np.where(has_mass, hertz, np.inf), root @ vectors
