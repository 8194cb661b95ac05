"""The space that the pieces of one shape share. It is matter once, or not at all where it is a cavity."""

from __future__ import annotations

from functools import lru_cache
from typing import Callable, NamedTuple, Sequence

import FreeCAD
import Part

from .closed_solids import as_solid

_WORTH_A_BOOLEAN = 0.002  # This is a share of the shape's volume.
_MOST_FACES = 1500  # This limit holds for all booleans of one shape together.
_PLAIN_SURFACES = ("Plane", "Cylinder", "Cone", "Sphere", "Toroid")
_FREE_FORM = 100  # one such face, as of a thread, takes a boolean as long as so many plain ones
_SAME = 1e-6


class Closed(NamedTuple):
    """Holds a solid or a closed shell, where it lies in its shape."""

    shape: Part.Shape
    volume: float


def counted_too_often(pieces: Sequence[Closed], tick: Callable[[], None]) -> list[Part.Solid]:
    """Returns the solids to take off the sum of the pieces.

    What is too small or too intricate to work out stays.
    """
    least = _WORTH_A_BOOLEAN * sum(piece.volume for piece in pieces)
    large = sorted((piece for piece in pieces if piece.volume >= least), key=lambda piece: -piece.volume)
    boxes = [piece.shape.BoundBox for piece in large] if large[1:] else []
    effort = lru_cache(None)(lambda number: _effort(large[number].shape))
    found: list[Part.Solid] = []
    cavities: dict[int, int] = {}  # the number of the piece around each
    budget = _MOST_FACES
    for number, box in enumerate(boxes):
        tick()
        piece = large[number]
        near = [at for at in range(number) if box.intersect(boxes[at]) and _shared(box, boxes[at]) >= least]
        if not near or (cost := sum(map(effort, (number, *near)))) > budget:
            continue
        budget -= cost
        matter = [at for at in near if at not in cavities]
        try:
            solid = _outward(piece)
            hollows = ([_outward(large[it]) for it in near if cavities.get(it) == at] for at in matter)
            others = [_hollowed(_outward(large[at]), each) for at, each in zip(matter, hollows)]
            shared = solid.common(others).Solids if others else []
            share = sum(each.Volume for each in shared) / piece.volume
        except (Part.OCCError, RuntimeError):
            continue
        if share > 1 + _SAME or any(each.Volume <= 0 for each in shared):  # the boolean has gone wrong
            continue
        found += shared
        around = [at for at in matter if boxes[at].isInside(box) and _is_turned(piece, large[at])]
        if around and share > 1 - _SAME:
            cavities[number] = around[0]
            found += shared
    return found


def _is_turned(inner: Closed, outer: Closed) -> bool:
    """Tells whether the inner piece is a cavity in the outer one.

    A loose shell is a cavity where it faces the other way than the piece around it.
    """
    return inner.shape.ShapeType == "Shell" and inner.shape.Volume * outer.shape.Volume < 0


def _effort(shape: Part.Shape) -> int:
    if shape.countElement("Face") > _MOST_FACES:
        return _MOST_FACES
    return sum(1 if type(face.Surface).__name__ in _PLAIN_SURFACES else _FREE_FORM for face in shape.Faces)


def _hollowed(solid: Part.Shape, cavities: Sequence[Part.Shape]) -> Part.Shape:
    return solid.cut(cavities) if cavities else solid


def _outward(piece: Closed) -> Part.Shape:
    solid = as_solid(piece.shape)
    return solid.reversed() if solid.Volume < 0 else solid


def _shared(first: FreeCAD.BoundBox, second: FreeCAD.BoundBox) -> float:
    """Returns the volume that two boxes which meet have in common."""
    return (
        (min(first.XMax, second.XMax) - max(first.XMin, second.XMin))
        * (min(first.YMax, second.YMax) - max(first.YMin, second.YMin))
        * (min(first.ZMax, second.ZMax) - max(first.ZMin, second.ZMin))
    )
