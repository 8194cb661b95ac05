"""Whether one shape is a later state of another, as a bent sheet is of the flat one."""

from __future__ import annotations

import bisect
import itertools
import math
from typing import Iterator

import FreeCAD
import Part

_SAMPLES = 20
_SHARED_SKIN = 0.2  # This is a share of the earlier shape's surface.
_KEPT_VOLUME = 0.5
_DEPTH = 0.01  # mm to each side of a face
_TOLERANCE = 1e-4  # mm
_TRIES_ON_A_FACE = 12
_STEPS = 0.7548776662, 0.5698402910  # their multiples fill a square evenly


def succeeds(later: Part.Shape, earlier: Part.Shape) -> bool:
    """Tells whether the first shape is a later state of the second.

    Two real parts may touch, but never have a good share of their skin in common, facing the same way.
    """
    if (
        later.isNull()
        or earlier.isNull()
        or not (later.countElement("Solid") and earlier.countElement("Solid"))
    ):
        return False
    # This rules out a screw in a plate.
    if later.BoundBox.DiagonalLength < _SHARED_SKIN * earlier.BoundBox.DiagonalLength:
        return False
    volume, before = abs(later.Volume), abs(earlier.Volume)
    if volume < _KEPT_VOLUME * before:
        return False
    # A result that was moved leaves its input behind. But a plain copy that was moved is a second part.
    is_copy = math.isclose(volume, before, rel_tol=1e-6) and math.isclose(
        later.Area, earlier.Area, rel_tol=1e-6
    )
    is_moved = not (is_copy or later.Placement.isIdentity())
    return _shares_skin(later, earlier, FreeCAD.Placement()) or (
        is_moved and _shares_skin(later, earlier, later.Placement)
    )


def _shares_skin(later: Part.Shape, earlier: Part.Shape, move: FreeCAD.Placement) -> bool:
    boxes = [(solid, solid.BoundBox) for solid in later.Solids]

    def holds(own: FreeCAD.Vector) -> bool:
        point = move.multVec(own)
        return any(box.isInside(point) and solid.isInside(point, _TOLERANCE, False) for solid, box in boxes)

    shared = (holds(point - out) and not holds(point + out) for point, out in _samples(earlier))
    needed = round(_SHARED_SKIN * _SAMPLES)
    return len(list(itertools.islice(filter(None, shared), needed))) == needed


def _samples(shape: Part.Shape) -> Iterator[tuple[FreeCAD.Vector, FreeCAD.Vector]]:
    """Yields points that are spread over the surface by area, each with a short step outward."""
    faces = shape.Faces
    ends = list(itertools.accumulate(abs(face.Area) for face in faces))
    counter = itertools.count(1)
    for index in range(_SAMPLES):
        face = faces[bisect.bisect_left(ends, (index + 0.5) / _SAMPLES * ends[-1])]
        low_u, high_u, low_v, high_v = face.ParameterRange
        for count in itertools.islice(counter, _TRIES_ON_A_FACE):
            u = low_u + (high_u - low_u) * (count * _STEPS[0] % 1)
            v = low_v + (high_v - low_v) * (count * _STEPS[1] % 1)
            if face.isPartOfDomain(u, v):
                yield face.valueAt(u, v), face.normalAt(u, v) * _DEPTH
                break
