"""Finds the rods of a delta among the parts between three towers, and the centers of their joints."""

from __future__ import annotations

import itertools
from typing import TYPE_CHECKING, Iterator, NamedTuple, Sequence

import numpy as np
import Part

from ...assembly.pieces import without_names
from ...assembly.tree.roles import Role
from ..contact.forms import _surface_of, as_array
from ..contact.parts import NEAR, PlacedPart, gaps_to, moved
from ..contact.scene import Scene
from ..graph import are_parallel

if TYPE_CHECKING:
    from ..contact.forms import Array

_SHORTEST, _SLENDER = 60.0, 3.0  # mm, and a rod's length over its width
_SAME_LENGTH = 0.03  # This is a share of a rod's length.
_AT_THE_CARRIAGE = 0.6  # This is a share of the distance between two towers.
_FITTING = 0.3  # This is a share of a rod's length, which no rod end exceeds.
_OFF_AXIS = 1.5  # mm
_MOST_FACES = 500  # A part that is searched for a ball has at most this many.


class Rod(NamedTuple):
    part: PlacedPart
    ends: Array  # its joints at the carriage and at the effector, as global rows

    @property
    def vector(self) -> Array:
        vector: Array = self.ends[0] - self.ends[1]
        return vector

    @property
    def length(self) -> float:
        return float(np.linalg.norm(self.vector))


def rods_between(scene: Scene, towers: Array, along: Array) -> list[list[Rod]]:
    """Returns the bars that start at each of these three points and lead inward, the longest first."""
    span = float(np.linalg.norm(np.cross(towers - np.roll(towers, 1, axis=0), along), axis=1).max())
    found: list[list[Rod]] = [[], [], []]
    for part in scene.near([*towers.min(axis=0), *towers.max(axis=0)], _AT_THE_CARRIAGE * span):
        if part.across < max(_SHORTEST, span / 4) or part.instance.item.role is Role.GUIDE:
            continue
        _, width, length = np.sort(part.size)
        if length >= _SLENDER * width and not part.instance.hidden:
            ends = part.center + np.outer((-0.5, 0.5), part.axes[part.size.argmax()] * length)
            distances = np.linalg.norm(ends[:, None] - towers, axis=2)
            # An arm that ends under another tower is far below that one's carriage.
            end, tower = np.unravel_index(distances.argmin(), distances.shape)
            if distances.min() < min(_AT_THE_CARRIAGE * span, _FITTING * length + span / 8):
                found[tower].append(Rod(part, ends[::-1] if end else ends))
    return [sorted(rods, key=lambda rod: -rod.length) for rods in found]


def arms_among(scene: Scene, bars: Sequence[Sequence[Rod]], towers: Array, along: Array) -> list[list[Rod]]:
    """Returns the one or two rods of each tower: bars of one length, which meet at an effector."""
    for first in bars[0]:
        alike = ([it for it in each if abs(it.length / first.length - 1) < _SAME_LENGTH] for each in bars)
        for arms in itertools.product(*map(_parallel_sets, alike)):
            if _meet(arms, towers, along):
                return [[_with_joints(scene, rod) for rod in arm] for arm in arms]
    return []


def _parallel_sets(bars: Sequence[Rod]) -> Iterator[list[Rod]]:
    """Yields the sets of parallel bars.

    Of several bars side by side, or of a tube and its core, the outer ones count.
    """
    left = list(bars)
    while left:
        way = left[0].vector / left[0].length
        alike = [are_parallel(it.vector / it.length, way) for it in left]
        rods = list(itertools.compress(left, alike))
        left = [it for it, is_alike in zip(left, alike) if not is_alike]
        width, *pair = max(
            ((np.linalg.norm(np.cross(a.ends[0] - b.ends[0], way)), a, b) for a in rods for b in rods),
            key=lambda each: float(each[0]),
        )
        yield pair if width > NEAR else rods[:1]


def _meet(arms: Sequence[Sequence[Rod]], towers: Array, along: Array) -> bool:
    upper, lower = np.array([np.mean([rod.ends for rod in arm], axis=0) for arm in arms]).swapaxes(0, 1)
    heights, length = (upper - lower) @ along, arms[0][0].length
    spreads = [np.linalg.norm(np.cross(it - it.mean(axis=0), along), axis=1).max() for it in (lower, towers)]
    is_level = np.ptp(lower @ along) < _FITTING * length
    return bool(
        is_level and spreads[0] < 0.7 * spreads[1] and (heights * heights[0] > (0.15 * length) ** 2).all()
    )


def _with_joints(scene: Scene, rod: Rod) -> Rod:
    return rod._replace(ends=np.array([_joint(scene, rod, *ends) for ends in (rod.ends, rod.ends[::-1])]))


def _joint(scene: Scene, rod: Rod, end: Array, other: Array) -> Array:
    """Returns the joint at one end of a rod.

    It is the center of a ball on the rod's axis, or else that of the eye of its outermost fitting.
    """
    way, longest = (end - other) / rod.length, _FITTING * rod.length
    tip, width, balls = 0.0, float(np.sort(rod.part.size)[1]), []

    def is_on_axis(point: Array) -> bool:
        return bool(np.linalg.norm(np.cross(point - end, way)) < _OFF_AXIS)

    stretch = np.array((end, end + way * longest))
    near = scene.near([*stretch.min(axis=0), *stretch.max(axis=0)])
    for part in sorted(near, key=lambda part: float((part.center - end) @ way)):
        if part.instance.hidden or gaps_to(np.array([part.reach]), np.tile(end + way * tip, 2))[0] > 2 * NEAR:
            continue
        balls += [float((it - end) @ way) for it in _balls_in(part) if is_on_axis(it)]
        is_in_line = any(are_parallel(axis, way) for axis in part.axes) and is_on_axis(part.center)
        far = float((part.center - end) @ way + part.extent(way[None])[0] / 2)
        if is_in_line and tip < far < longest:
            tip, width = far, float(np.sort(part.size)[1])
    return end + way * max((it for it in balls if abs(it) < longest), default=tip - width / 2)


def _balls_in(part: PlacedPart) -> Iterator[Array]:
    """Yields the global centers of its balls and sockets."""
    item = part.instance.item
    if item.role is Role.SHAPE and item.shape.countElement("Face") <= _MOST_FACES:
        matrix = as_array(part.instance.matrix)
        for surface in map(_surface_of, without_names(item.shape).Faces):
            if isinstance(surface, Part.Sphere):
                yield moved(matrix, np.array(tuple(surface.Center)))
