"""Three towers as one closed loop, and which body of it a point is on."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Iterable, NamedTuple, Sequence

import numpy as np

from ...assembly.tree.roles import Role
from ...units import Vector
from ..contact.flow import reached
from ..contact.parts import NEAR, PlacedPart
from ..contact.scene import Scene
from ..graph import are_parallel, length_along
from .rods import Rod, arms_among, rods_between

if TYPE_CHECKING:
    from ..carriages import Carriage
    from ..contact.forms import Array

_NEIGHBOURS = 5  # the nearest parallel carriages, among which the other two towers are sought
_LEAST_SPAN, _EVEN = 60.0, 0.6  # mm between two towers, and the shortest span over the longest
_ON_A_ROD = 8.0  # mm from its axis
_HALF_WIDTH = 20.0  # mm, of the parallelogram that a single bar stands for. The forces do not depend on it


class Share(NamedTuple):
    on_effector: bool  # If it is not, it is on the first carriage.
    fraction: float
    point: Vector
    is_on_a_rod: bool = False


@dataclass(frozen=True, eq=False)
class Delta:
    """Holds the towers and arms of a delta. The tower that it is read for comes first."""

    towers: Sequence[Carriage]  # There is only one where a single check has the blocks of all three.
    # There are none where the towers stand as a delta's do, but no arms are found.
    arms: Sequence[Sequence[Rod]]
    parts: Sequence[PlacedPart] = ()  # These seem to hang between the towers.

    @cached_property
    def rods(self) -> list[Rod]:
        return [rod for arm in self.arms for rod in arm]

    @cached_property
    def joints(self) -> Array:
        """Returns the global joints, indexed [carriage or effector, tower, rod, xyz]."""
        origins, pairs = _origins(self.towers), []
        for arm, outward in zip(self.arms, origins - origins.mean(axis=0)):
            side = np.cross(self.towers[0].along, outward)
            side *= _HALF_WIDTH / np.linalg.norm(side)
            pairs.append([rod.ends for rod in arm] if arm[1:] else [arm[0].ends - side, arm[0].ends + side])
        return np.moveaxis(np.array(pairs), 2, 0)

    def body_at(self, point: Vector | Array) -> int:
        """Returns the number of the nearest tower, or 3 for the effector."""
        return int(np.linalg.norm(self._middles - point, axis=1).argmin())

    def shares_of(self, point: Vector) -> list[Share]:
        """A mass on a rod rests on its two joints by the lever rule. One on another carriage has no share."""
        for number, arm in enumerate(self.arms):
            for rod in arm:
                upper, lower = rod.ends
                part = float(np.clip((point - lower) @ rod.vector / rod.length**2, 0, 1))
                if np.linalg.norm(lower + part * rod.vector - point) < _ON_A_ROD:
                    shares = [
                        Share(True, 1 - part, tuple(lower), True),
                        Share(False, part, tuple(upper), True),
                    ]
                    return shares[:1] if number else shares
        body = self.body_at(point)
        return [] if body in (1, 2) else [Share(body == 3, 1.0, point)]

    def may_hang_on_arms(self, parts: Iterable[PlacedPart]) -> bool:
        """Tells whether some of these lie between the towers, with no bed or bridge to hold them there."""
        origins, along = _origins(self.towers), self.towers[0].along
        radius = float(np.linalg.norm(np.cross(origins - origins.mean(axis=0), along), axis=1).mean())
        is_between = False
        for part in parts:
            offset, width = part.center - origins[0], part.size.max()
            is_level = abs(offset @ along) < 0.4 * radius
            if length_along(part, along) < 0.3 * width and width > (0.4 if is_level else 0.8) * radius:
                return False
            is_between |= bool(np.linalg.norm(np.cross(offset, along)) > 0.4 * radius and not is_level)
        return is_between

    @cached_property
    def _middles(self) -> Array:
        return np.vstack((self.joints[0].mean(axis=1), self.joints[1].mean(axis=(0, 1))))


def parallel_to(carriage: Carriage, carriages: Iterable[Carriage]) -> list[Carriage]:
    """Returns the nearest of those that could be the other towers."""
    others = [
        it
        for it in carriages
        if it.guides.isdisjoint(carriage.guides)
        and not it.rail_moves
        and are_parallel(it.along, carriage.along)
    ]
    if carriage.rail_moves or len(others) < 2:
        return []
    distances = np.linalg.norm(_origins(others) - _origins([carriage]), axis=1)
    return [others[row] for row in distances.argsort(kind="stable")[:_NEIGHBOURS]]


def delta_of(carriage: Carriage, others: Sequence[Carriage], scene: Scene) -> Delta | None:
    """Returns the delta that the carriage is a tower of, or None.

    It is None too where the check excludes the rods, and so leaves their forces to its own loads.
    """
    found, along = None, carriage.along

    def arms_at(origins: Array) -> list[list[Rod]]:
        return arms_among(scene, rods_between(scene, origins, along), origins, along)

    def is_excluded(arms: Sequence[Sequence[Rod]]) -> bool:
        return all(rod.part.instance.key in carriage.excluded for arm in arms for rod in arm)

    if _is_triangle(origins := _rail_lines(carriage), along):
        arms = arms_at(origins)
        return Delta([carriage], []) if sum(map(len, arms)) == 6 and not is_excluded(arms) else None
    for towers in ((carriage, *pair) for pair in itertools.combinations(others, 2)):
        if _is_triangle(origins := _origins(towers), along):
            if arms := arms_at(origins):
                delta = Delta(towers, arms)
                return None if is_excluded(arms) else replace(delta, parts=_linkage_of(delta, scene))
            found = found or Delta(towers, [])
    return found


def _linkage_of(delta: Delta, scene: Scene) -> list[PlacedPart]:
    """Returns the rods with their fittings, and what holds together with the parts at their lower joints."""
    length = delta.rods[0].length

    def is_loose(part: PlacedPart) -> bool:
        return not part.instance.hidden and part.instance.item.role is not Role.GUIDE

    def step(part: PlacedPart) -> list[PlacedPart]:
        # A bed under the nozzle must not bring the whole frame along.
        near = scene.neighbours(part) if part.across < length / 2 else ()
        return [it for it in near if is_loose(it) and delta.body_at(it.center) == 3]

    found = set()
    for rod in delta.rods:
        near = filter(is_loose, scene.near([*rod.ends.min(axis=0), *rod.ends.max(axis=0)]))
        found |= {it for it in near if any(share.is_on_a_rod for share in delta.shares_of(tuple(it.center)))}
    lower = delta.joints[1].reshape(-1, 3)
    near = filter(is_loose, scene.near([*lower.min(axis=0), *lower.max(axis=0)], _ON_A_ROD))
    return scene.in_order(found | reached([it for it in near if it.across < length], step))


def _is_triangle(origins: Array, along: Array) -> bool:
    spans = np.linalg.norm(np.cross(origins - np.roll(origins, 1, axis=0), along), axis=1)
    return len(origins) == 3 and bool(spans.min() > max(_LEAST_SPAN, _EVEN * spans.max()))


def _rail_lines(carriage: Carriage) -> Array:
    """Returns the place of one block on each of its rails."""
    found: list[Array] = []
    for place in (np.array(block.matrix.A[3:12:4]) for block in carriage.blocks):
        if all(np.linalg.norm(np.cross(place - it, carriage.along)) > NEAR for it in found):
            found.append(place)
    return np.array(found)


def _origins(carriages: Sequence[Carriage]) -> Array:
    return np.array([it.frame.A[3:12:4] for it in carriages])
