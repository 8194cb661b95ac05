"""Where a shape has material along straight lines."""

from __future__ import annotations

import itertools
from typing import List, NamedTuple, Sequence, Tuple

import FreeCAD
import Part

Runs = List[Tuple[float, float]]  # stretches of material, from and to, in mm from a ray's start

LOOK_BACK = 0.5  # mm before a ray's start, to tell a start on the surface from one under it
_ON_LINE = 1e-4  # mm
_NEAR = 0.1  # mm


class Ray(NamedTuple):
    start: FreeCAD.Vector
    direction: FreeCAD.Vector  # Its length is 1.


class Rays:
    """Finds, among many rays, those that pass through a point."""

    def __init__(self, rays: Sequence[Ray]) -> None:
        self._rays = rays
        # The rays are sorted by direction, and then by where each crosses the plane across that.
        self._cells: dict[tuple[float, ...], dict[tuple[int, ...], list[int]]] = {}
        for index, ray in enumerate(rays):
            way = tuple(round(value, 7) for value in ray.direction)
            reaches = ({round(value - _NEAR), round(value + _NEAR)} for value in _crossing(ray.start, way))
            for cell in itertools.product(*reaches):
                self._cells.setdefault(way, {}).setdefault(cell, []).append(index)

    def through(self, point: FreeCAD.Vector) -> list[int]:
        near = (cells.get(tuple(map(round, _crossing(point, way))), ()) for way, cells in self._cells.items())
        return [
            index
            for index in itertools.chain(*near)
            if (point - self._rays[index].start).cross(self._rays[index].direction).Length < _ON_LINE
        ]


def runs_along(shape: Part.Shape, rays: Sequence[Ray]) -> list[Runs]:
    """Returns the stretches of material along each ray, nearest first. One boolean serves them all."""
    found: list[Runs] = [[] for _ in rays]
    solids = shape.Solids
    if not rays or not solids:
        return found
    box, lookup = shape.BoundBox, Rays(rays)
    lines = [
        Part.makeLine(start - direction * LOOK_BACK, start + direction * reach_through(box, start))
        for start, direction in rays
    ]
    for edge in (edge for solid in solids for edge in solid.common(lines).Edges):
        ends = [vertex.Point for vertex in edge.Vertexes]
        for index in set(lookup.through(ends[0])).intersection(lookup.through(ends[-1])):
            near, far = sorted((end - rays[index].start).dot(rays[index].direction) for end in ends)
            if far > _ON_LINE:
                found[index].append((max(near, -LOOK_BACK), far))
    return [joined(runs) for runs in found]


def joined(runs: Runs, gap: float = _ON_LINE) -> Runs:
    """Returns the runs in order, with those that touch as one."""
    whole: Runs = []
    for near, far in sorted(runs):
        if whole and near <= whole[-1][1] + gap:
            whole[-1] = whole[-1][0], max(far, whole[-1][1])
        else:
            whole.append((near, far))
    return whole


def reach_through(box: FreeCAD.BoundBox, start: FreeCAD.Vector) -> float:
    """Returns a length that leads out of the box in any direction."""
    return start.distanceToPoint(box.Center) + box.DiagonalLength


def _crossing(point: FreeCAD.Vector, way: tuple[float, ...]) -> FreeCAD.Vector:
    direction = FreeCAD.Vector(way)
    return point - direction * point.dot(direction)
