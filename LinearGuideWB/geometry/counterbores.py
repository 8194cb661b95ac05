"""Where the holes for bolts break into other holes of a drilled shape."""

from __future__ import annotations

import itertools
import math
from typing import NamedTuple, Sequence

import FreeCAD
import Part

from .probing import Ray, Rays

COUNTERBORE = 1.4  # bolt diameters. A clearance hole is narrower, and a counterbore wider
_WIDEST = 3.0  # bolt diameters. A wider bore around a bolt is not made for its head
_FILLET = math.radians(100)  # a concave face that turns no further is a rounded corner
_PARALLEL = 1e-6


class BreakIn(NamedTuple):
    bolt: int  # the number of its ray
    is_counterbore: bool  # or else the bolt's plain hole meets a hole beside it
    diameter: float  # of the other hole
    point: FreeCAD.Vector


class _Wall(NamedTuple):
    """A cylindrical face at one of its edges."""

    face: Part.Shape
    surface: Part.Cylinder
    edge: Part.Shape
    bolts: list[int]  # those on its axis


def break_ins(shape: Part.Shape, rays: Sequence[Ray], diameters: Sequence[float]) -> list[BreakIn]:
    """Two holes have run together where their walls share an edge. Each bolt is named once."""
    lookup = Rays(rays)
    by_edge: dict[int, list[_Wall]] = {}
    for face in shape.Faces:
        surface = face.Surface
        if isinstance(surface, Part.Cylinder):
            bolts = [it for it in lookup.through(surface.Center) if _is_along(surface, rays[it].direction)]
            for edge in face.Edges:
                by_edge.setdefault(edge.hashCode(), []).append(_Wall(face, surface, edge, bolts))
    found: dict[int, BreakIn] = {}
    for own, other in (pair for walls in by_edge.values() for pair in itertools.permutations(walls, 2)):
        if not own.bolts or own.bolts == other.bolts or not own.edge.isSame(other.edge):
            continue
        bolt = own.bolts[0]
        width = 2 * own.surface.Radius / diameters[bolt]
        is_counterbore = width > COUNTERBORE
        # A plain hole may well end in the bore of a tube or in a bearing's housing.
        counts = is_counterbore or (bolt not in found and _is_along(other.surface, rays[bolt].direction))
        if counts and width < _WIDEST and _is_a_hole(other):
            found[bolt] = BreakIn(bolt, is_counterbore, 2 * other.surface.Radius, own.edge.CenterOfMass)
    return [found[bolt] for bolt in sorted(found)]


def _is_along(cylinder: Part.Cylinder, direction: FreeCAD.Vector) -> bool:
    return cylinder.Axis.cross(direction).Length < _PARALLEL


def _is_a_hole(wall: _Wall) -> bool:
    face = wall.face
    first, last, low, high = face.ParameterRange
    at = (first + last) / 2, (low + high) / 2
    return last - first > _FILLET and face.normalAt(*at).dot(face.valueAt(*at) - wall.surface.Center) < 0
