"""The edges of a carriage's heaviest parts, as lines in its frame."""

from __future__ import annotations

from contextlib import suppress
from typing import Hashable, Iterator

import FreeCAD
import Part

from ...assembly.instance import Instance
from ...assembly.mass.one_part import is_missing
from ...assembly.shapes.solids import box_of
from ...assembly.tree.copies import unplaced
from ...assembly.tree.items import Item
from ...assembly.tree.roles import Role
from ...checking.posing import Setup

_MOST_PARTS = 40
_SLENDER = 8  # a part that is this many times longer than wide, such as a rail, is drawn as its box
_MOST_EDGES, _MOST_EDGES_OF_A_PART = 4000, 300  # beyond either, a part is drawn as its box
# These are shares of a part's size; shorter edges are holes and chamfers, and only clutter.
_SAG, _SHORTEST = 0.003, 0.1


def outline_of(setup: Setup) -> list[list[FreeCAD.Vector]]:
    into_frame, spare, lines = setup.layout.frame.inverse(), _MOST_EDGES, []
    for member in _members(setup):
        edges = _edges(member.item, min(spare, _MOST_EDGES_OF_A_PART))
        matrix = into_frame * member.matrix
        lines += [list(map(matrix.multVec, line)) for line in edges or _box_edges(member.item)]
        spare -= member.item.shape.countElement("Edge") if edges else 0
    return lines


def stamp_of(setup: Setup) -> Hashable:
    """Returns a value that changes when the outline does."""
    parts = ((it.key, it.matrix.A, box_of(it.item).DiagonalLength) for it in _members(setup))
    return setup.layout.frame.A, tuple(parts)


def _members(setup: Setup) -> list[Instance]:
    """Returns the parts to draw.

    The guide's own come first, as they show how the carriage leaves its rails.
    """
    own = {guide.instance for guide in (*setup.layout.blocks, *setup.layout.rails)}
    parts = [part for weighed in (setup.mass, *setup.duty.payloads) for part in weighed.parts]
    shares = (share for part in parts for share in part.shares or [part])
    masses = {it.instance: it.mass or 0.0 for it in shares if not is_missing(it.instance)}
    masses.update({} if setup.problem.rail_moves else {block.instance: 0.0 for block in setup.layout.blocks})
    return sorted(masses, key=lambda member: (member not in own, -masses[member]))[:_MOST_PARTS]


def _edges(item: Item, most: int) -> list[list[FreeCAD.Vector]]:
    if item.role is not Role.SHAPE or item.shape.isNull() or item.shape.countElement("Edge") > most:
        return []
    box = box_of(item)
    _, width, size = sorted((box.XLength, box.YLength, box.ZLength))
    lines: list[list[FreeCAD.Vector]] = []
    for edge in unplaced(item.shape).Edges if size < _SLENDER * width else ():
        with suppress(Part.OCCError, RuntimeError):  # one without length
            lines += [edge.discretize(Deflection=_SAG * size)] if edge.Length > _SHORTEST * size else []
    return lines


def _box_edges(item: Item) -> Iterator[list[FreeCAD.Vector]]:
    box = box_of(item)
    return (list(box.getEdge(number)) for number in range(12))
