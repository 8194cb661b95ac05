"""Sections drawn out along a track, and the few operations on the solids that this gives."""

from __future__ import annotations

import math
from typing import Callable, Sequence

import FreeCAD
import Part
from FreeCAD import Vector

from ...errors import LinearGuideError
from ..brep import Brep
from ..features import prism
from ..sections import Corner
from ..track import Track

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
_SAME = 1e-6


def placement_at(track: Track, station: float) -> FreeCAD.Placement:
    x, y, heading = track.point(station)
    return FreeCAD.Placement(Vector(x, y, 0), FreeCAD.Rotation(Z, math.degrees(heading)))


def carriage_between(track: Track, first: float, last: float) -> FreeCAD.Placement:
    """For the outer blocks at these stations. A table that also runs on a straight swivels on their chord."""
    if not track.straight or first == last:
        return placement_at(track, (first + last) / 2)
    start, end = (placement_at(track, station).Base for station in (first, last))
    heading = math.degrees(math.atan2(end.y - start.y, end.x - start.x))
    return FreeCAD.Placement((start + end) * 0.5, FreeCAD.Rotation(Z, heading))


def bar(section: Sequence[Corner], start: float, end: float) -> Part.Shape:
    brep = Brep()
    drawn = prism(brep, section, start, end)
    faces = [drawn.start, drawn.end, *drawn.walls]
    for number, face in enumerate(faces):
        face.name = f"Wall{number}"
    return brep.shape([faces])


def swept(section: Sequence[Corner], track: Track, start: float, end: float) -> Part.Shape:
    """Both stations lie on the straight, or both on the arc."""
    if not track.radius:
        return bar(section, start, end)
    frame = placement_at(track, start)
    if track.is_straight_at((start + end) / 2):
        return bar(section, 0, end - start).transformed(frame.toMatrix())
    face = bar(section, 0, 1).Faces[0].transformed(frame.toMatrix())
    center = frame.multVec(Y * track.radius)
    return face.revolve(center, Z, math.degrees((end - start) / track.radius))


def drill(mouth: Vector, direction: Vector, diameter: float, depth: float) -> Part.Shape:
    return Part.makeCylinder(diameter / 2, depth, mouth, direction)


def one_solid(shape: Part.Shape, model: str) -> Part.Shape:
    if len(shape.Solids) != 1:
        raise LinearGuideError(f"The figures of {model} give no single solid; check its holes and offsets.")
    return shape.Solids[0]


def outermost(direction: Vector, limit: float = math.inf) -> Callable[[Part.Shape], Part.Shape]:
    """Finds the largest of the faces that lie furthest that way, up to the limit."""

    def rank(face: Part.Shape) -> tuple[float, float]:
        reach = min(vertex.Point.dot(direction) for vertex in face.Vertexes)
        return (round(reach, 4) if reach < limit + _SAME else -math.inf), face.Area

    return lambda solid: max(solid.Faces, key=rank)


def with_faces_first(solid: Part.Shape, finders: Sequence[Callable[[Part.Shape], Part.Shape]]) -> Part.Shape:
    """A cut numbers the faces as it pleases, but sketches and joints rely on the numbers of the main ones."""
    first = [find(solid) for find in finders]
    rest = [face for face in solid.Faces if not any(face.isSame(other) for other in first)]
    return Part.Solid(Part.Shell([*first, *rest]))
