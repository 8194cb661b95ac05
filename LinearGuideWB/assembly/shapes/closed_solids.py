"""Closed solids, each measured once however many copies of it there are."""

from __future__ import annotations

import random
from functools import cached_property
from typing import Tuple

import FreeCAD
import Part

from ..tree.copies import unplaced
from .equal_shapes import EqualShapes
from .validity import may_weigh_too_little, sound_solids

Measures = Tuple[float, FreeCAD.Vector]  # a volume and its center
_SAME_POINT = 1e-7  # mm
_marks = random.Random()


class ClosedSolid:
    """Stands for all copies of one solid or shell. It lives as long as a part that is made of it."""

    def __init__(self, shape: Part.Shape) -> None:
        self.mark = _marks.getrandbits(60)
        shells = shape.Shells
        self.is_closed = all(shell.isClosed() for shell in shells)
        self.measures: Measures | None = None
        self.is_suspect = False
        try:
            if self.is_closed:
                self._solid = as_solid(shape)
                self.is_suspect = may_weigh_too_little(
                    self._solid.Shells if shape.ShapeType == "Shell" else shells
                )
                self.measures = _measures(self._solid)
        except (Part.OCCError, RuntimeError):
            pass

    @cached_property
    def validated(self) -> list[Measures] | None:
        """Returns its own measures if they are right, else those of a repaired copy, or None if none are."""
        assert self.measures
        try:
            sound = sound_solids(self._solid)
            if sound is None:
                return None
            return [self.measures] if sound[0] is self._solid else list(map(_measures, sound))
        except (Part.OCCError, RuntimeError):
            return None


known_closed_solids: EqualShapes[ClosedSolid] = EqualShapes()


def closed_solid_of(
    piece: Part.Shape, near: dict[int, tuple[Part.Shape, ClosedSolid]], is_unplaced: bool
) -> tuple[ClosedSolid, FreeCAD.Placement]:
    """Returns the piece's lump, with the placement that leads from the lump to the piece.

    `near` holds the other pieces of its part.
    """
    placement, bare = piece.Placement, piece if is_unplaced else unplaced(piece)
    try:
        faces = bare.countElement("Face")
        # It lies on the last face, since parts of several lengths often start alike.
        point = _point_on(bare, faces)
        # A placement leaves out a scale or a reflection, which a file may have given the piece.
        is_rigid = is_unplaced or (placement.multVec(point) - _point_on(piece, faces)).Length < _SAME_POINT
    except (Part.OCCError, RuntimeError, IndexError, ValueError):
        is_rigid = False
    if not is_rigid:
        return ClosedSolid(piece), FreeCAD.Placement()
    seen = near.get(bare.hashCode())
    if seen is None or not seen[0].isEqual(bare):
        seen = near[bare.hashCode()] = (
            bare,
            known_closed_solids.find(bare, (faces, *point), lambda: ClosedSolid(bare)),
        )
    return seen[1], placement


def _point_on(shape: Part.Shape, number: int) -> FreeCAD.Vector:
    face = shape.getElement(f"Face{number}")
    low_u, high_u, low_v, high_v = face.ParameterRange
    return face.valueAt(0.63 * low_u + 0.37 * high_u, 0.29 * low_v + 0.71 * high_v)


def as_solid(shape: Part.Shape) -> Part.Solid:
    return shape.Solids[0] if shape.ShapeType == "Solid" else Part.Solid(shape)


def _measures(solid: Part.Solid) -> Measures:
    return abs(solid.Volume), solid.CenterOfMass  # a reversed solid's volume is negative
