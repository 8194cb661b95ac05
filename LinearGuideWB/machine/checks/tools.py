"""Finds where each tool is, and which body it is on."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Iterator, NamedTuple

import FreeCAD
import numpy as np

from ...assembly import kinds
from ...assembly.instance import Instance
from ...assembly.picks import Pick, split_element
from ...assembly.shapes.solids import box_of
from ...assembly.walk import Walker
from ...document.check_fields import MOVING_PARTS
from ...document.frames import as_tuple, nearest_pick, shown_by
from ...document.picked_geometry import find_again, mark_of, part_at, point_of
from ...errors import LinearGuideError
from ...observer.memory import Source, anything_in, memory, source
from ...sizing.problem import TOOL, ZERO, Load
from ...units import Vector
from ..tree import Node
from .inputs import Child

STANDING_TOOL = "standing-tool"
_NEAR = 1e-3  # mm


class ToolPlace(NamedTuple):
    """Holds a tool's point, in the global coordinates of its own document."""

    point: Vector
    part: Instance | None  # It is None where the pick no longer leads anywhere.
    sources: frozenset[Source]
    pick: Pick  # It has the present number of its element.
    mark: str


def place_of(tool: Child) -> ToolPlace:
    assert tool.settings.at is not None  # a tool without one cannot be read
    return place_at(tool.obj, "place", tool.settings.at, tool.obj.AtMark)


def place_at(owner: FreeCAD.DocumentObject, name: str, pick: Pick, mark: str) -> ToolPlace:
    """Returns the place of a pick, and remembers it under that name of its owner's."""
    return memory.remember((source(owner), name), (pick, pick[0].InList), partial(_read, pick, mark))


def standing_part(pick: Pick, node: Node) -> Instance | None:
    """Returns the picked part, unless that axis moves it."""
    place = _read(pick, "", set())
    return place.part if place.part is not None and carrier_of(place, node, False) is None else None


def _read(pick: Pick, mark: str, sources: set[Source]) -> ToolPlace:
    walker, (obj, path) = Walker(), (pick[0], split_element(pick[1])[0])
    try:
        pick = find_again(pick, mark)
        point, part, mark = as_tuple(point_of(pick)), part_at(walker, _drilled(obj), path), mark_of(pick)
        sources.update(walker.sources(), map(source, shown_by(obj, path)[2]))
    except LinearGuideError:
        point, part = ZERO, None
    if part is None:
        sources.update(map(anything_in, obj.Document.getDependentDocuments(False)))
    return ToolPlace(point, part, frozenset(sources), pick, mark)


def _drilled(solid: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject:
    """Returns the mounting holes that have taken the solid's place, or else the solid."""
    holes = (
        it for it in solid.InList if kinds.kind_of(it) == kinds.HOLES and getattr(it, "Base", None) is solid
    )
    return next(map(_drilled, holes), solid)


def as_tool(load: Load, tool: Child) -> Load:
    """Gives the load the tool's point and force, in global coordinates."""
    given, point = tool.settings, place_of(tool).point
    load, size = replace(load, point=point, origin=TOOL, share=given.share), given.size or 0.0
    if any(given.direction):
        return replace(load, force=as_tuple(FreeCAD.Vector(*given.direction).normalize() * size))
    # The other two rows of this decomposition are square to the normal and to each other.
    spans = np.linalg.svd([given.plane])[2][1:] if any(given.plane) else np.eye(3)
    return replace(load, spans=tuple(map(tuple, (spans * size).tolist())))


def carrier_of(place: ToolPlace, node: Node, is_linked: bool) -> Node | None:
    """Returns the highest of that axis and those above it that moves the tool's part, if any does."""
    part, point = place.part, FreeCAD.Vector(*place.point)
    assert part is not None
    holders = {nearest_pick(*above.pick) for above in part.upward()}

    def is_piece_there(it: Instance) -> bool:
        box = box_of(it.item).transformed(it.matrix)
        box.enlarge(_NEAR)
        return box.isInside(point)

    for upper in sorted({node, *node.above()}, key=lambda it: (-len(it.below), it is not node)):
        carriage = upper.carriage
        keys = {*carriage.picked, *carriage.travelling, *(rider.key for rider in upper.riders.parts)}
        keys.update(*(it.carriage.standing for it in upper.carries))
        if part.key in keys - carriage.standing:
            return upper
        # A datum point is no part, but it goes with the container that holds it.
        picks = (pick for it in carriage.showings for pick in MOVING_PARTS.read(it.picks.check))
        if part.key not in carriage.standing | carriage.excluded and not holders.isdisjoint(picks):
            return upper
        for it in _picked_on(upper, is_linked):
            if it.key not in carriage.standing and (it == part or (it.parent == part and is_piece_there(it))):
                return upper
    return None


def _picked_on(node: Node, is_linked: bool) -> Iterator[Instance]:
    """Yields the parts that a node's checks pick, also those that are only left out of the mass.

    A tool that a link shows names its own file's parts.
    """
    for showing in node.carriage.showings:
        if showing.is_linked == is_linked:
            for picked in (showing.picks.moving, *showing.picks.payloads):
                yield from picked.parts.values()
                yield from (it for it in picked.left_out if it not in picked.excluded)
