"""A carriage on an arc: what its turning adds to the loads, and how its blocks share them.

The carriage frame has its origin on the rail's center line, and the arc's center lies at +Y.
"""

from __future__ import annotations

import math

import numpy as np

from ...errors import LinearGuideError
from ..loads.samples import Array, Samples
from ..problem import OWN, ZERO, Problem
from .course import course_at, radius_of

_ABOUT_Z = np.array([[0.0, -1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 0.0]])
_IN_PLANE = np.diag([1.0, 1.0, 0.0])
_LEAST_DRIVE_RADIUS = 0.01  # of the rail's radius


def added_field(problem: Problem, samples: Samples) -> tuple[Array, Array]:
    """A mass at p feels `uniform + gradient @ p` beyond what it would on a straight: [sample, xyz, ...]."""
    radius = radius_of(problem)
    headings, is_on_arc = course_at(problem, samples.positions)
    turned, is_turning = (
        headings - course_at(problem, np.array(problem.position))[0],
        is_on_arc[:, None, None],
    )
    spin, spin_up = ((it / radius)[:, None, None] for it in (samples.speeds, samples.accelerations))
    gradient = is_turning * (spin**2 * _IN_PLANE - spin_up * _ABOUT_Z)
    x, y, _ = problem.gravity
    cos, sin = np.cos(turned), np.sin(turned)
    gravity = np.stack([x * cos + y * sin - x, y * cos - x * sin - y, 0 * cos], axis=-1)
    centrifugal = is_turning[:, 0] * spin[:, 0] ** 2 * (0.0, -radius, 0.0)
    return gravity + centrifugal, gradient


def added_wrench(variant: Problem, problem: Problem, samples: Samples) -> Array:
    """The force and the moment about the origin. The samples know the loads of `problem` that come and go."""
    strengths, always = samples.load_sets[samples.load_set].T, np.ones(len(samples))
    acting = [(load, always) for load in variant.loads if load.is_permanent]
    acting += [(load, it) for load, it in zip(problem.loads, strengths) if not load.is_permanent]
    cases = enumerate(problem.static_cases, 1)
    acting += [(case.load, samples.static_case == number) for number, case in cases if case.load]
    shift = np.array(dict(variant.shifts).get(OWN, ZERO))
    points = np.array(
        [load.point + shift if load.rides_on(OWN) else load.point for load, _ in acting]
    ).reshape(-1, 3)
    masses = np.array([load.mass * strength for load, strength in acting]).reshape(-1, len(samples)).T
    uniform, gradient = added_field(problem, samples)
    forces = masses[..., None] * (uniform[:, None] + np.einsum("sij,lj->sli", gradient, points))
    # The parts are no point masses. Their own inertia adds a moment, but no force.
    own = np.cross(np.array(problem.arc.spread).T, gradient.transpose(0, 2, 1)).sum(axis=1)
    return np.hstack([forces.sum(axis=1), np.cross(points, forces).sum(axis=1) + own]) / 1000


def inward_directions(points: Array, radius: float) -> Array:
    """From each block to the arc's center: [block, xyz]."""
    inward: Array = ((0.0, radius, 0.0) - points) @ _IN_PLANE
    return inward / np.linalg.norm(inward, axis=1, keepdims=True)


def in_plane_units(
    points: Array, radius: float, drive_y: float, yaw_arm: float, full_lever: float
) -> tuple[Array, ...]:
    """For the six unit forces and moments: the drive's force, and each block's lateral load and yaw.

    All lateral forces pass through the center, so the drive alone holds the moment about that. Blocks that
    stand too close together for this take the yaw themselves, as on a straight rail.
    """
    force, moment, count = np.eye(6)[:, :3], np.eye(6)[:, 5], len(points)
    inward = inward_directions(points, radius)[:, :2]
    if abs(radius - drive_y) < _LEAST_DRIVE_RADIUS * radius:
        raise LinearGuideError(
            "DriveY puts the drive at the arc's center. Give the radius at which it pulls."
        )
    spread = math.sqrt(((points - points.mean(axis=0)) ** 2).sum() / count)
    squares = inward.T @ inward
    squared_lever = np.linalg.eigvalsh(squares)[0] * radius**2 / count
    taken = min(max((math.sqrt(max(squared_lever, 0.0)) / yaw_arm - 1) / (full_lever - 1), 0.0), 1.0)
    if taken < 1 and spread > radius / 2:
        raise LinearGuideError(
            "The blocks stand opposite each other, so they cannot hold the carriage; add one."
        )
    drive = (moment + radius * force[:, 0]) / (radius - drive_y)
    left = force[:, :2] - np.outer(drive, (1.0, 0.0))
    lateral = left @ np.linalg.pinv(squares) @ inward.T
    alone = np.outer(force[:, 1], np.ones(count)) / inward[:, 1].sum() if taken < 1 else 0.0
    yaw = np.outer(moment + drive_y * force[:, 0], np.ones(count)) / count
    return taken * drive + (1 - taken) * force[:, 0], taken * lateral + (1 - taken) * alone, (1 - taken) * yaw
