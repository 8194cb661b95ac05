"""The shape of a special form's block. Its origin is on the rail's base plane, on the rail's center line."""

from __future__ import annotations

import FreeCAD
import Part
from FreeCAD import Vector

from ...catalog.model import CROSSED, SIDE_MOUNTED, Guide
from ..track import Track
from . import outlines
from .sweeps import X, Y, Z, bar, drill, one_solid, outermost, swept, with_faces_first

_CAP_INSET = 0.015  # of the block's own height


def cross_rail_turn(guide: Guide) -> FreeCAD.Placement:
    """From a crossed block's frame to that of its upper half, which runs along Y and is upside down."""
    return FreeCAD.Placement(Z * guide.block.height, FreeCAD.Rotation(X + Y, 180))


def special_block_shape(guide: Guide, length: float, nipple: bool, envelope: bool) -> Part.Shape:
    block, inset = guide.block, _CAP_INSET * (guide.block.height - guide.block.clearance)
    half = (length if envelope and guide.special_form != CROSSED else block.body_length) / 2
    shape = bar(outlines.block_outline(guide, envelope=envelope), -half, half)
    added = [bar(outlines.block_outline(guide, inset), -length / 2, length / 2)] if half < length / 2 else []
    rails = [_rail_through(guide, length, envelope)]
    if nipple and block.nipple_length and not envelope:
        added.append(_nipple(guide, length))
    if guide.special_form == CROSSED:
        turn = cross_rail_turn(guide).toMatrix()
        added += [part.transformed(turn) for part in added]
        rails += [part.transformed(turn) for part in rails]
    shape = shape.fuse(added).removeSplitter() if added else shape
    for tool in (*rails, *(() if envelope else _holes(guide))):
        shape = shape.cut([tool])
    finders = outermost(-Y, -guide.reference_side), outermost(Z), outermost(-X), outermost(X, length / 2)
    return with_faces_first(one_solid(shape, block.model), finders)


def _rail_through(guide: Guide, length: float, envelope: bool) -> Part.Shape:
    """A block that runs on both straights and arcs has to clear both."""
    rail, section = guide.rail, outlines.rail_outline(guide, envelope)
    if rail.radius and rail.pitch:
        room = length**2 / (8 * (rail.radius - rail.width))
        wide = outlines.rectangle(-rail.width / 2, rail.width / 2 + room, 0, rail.height)
        return bar(wide, -length, length)
    return swept(section, Track(rail.radius), -length, length)


def _holes(guide: Guide) -> list[Part.Shape]:
    block, diameter = guide.block, outlines.hole_diameter(guide)
    inward = Y if guide.special_form == SIDE_MOUNTED else -Z
    is_blind = block.thread_depth and block.form != "flanged"
    depth = block.thread_depth if is_blind and block.thread_depth else block.height
    mouths = [Vector(*mouth) for mouth in guide.block_holes()]
    tools = [drill(mouth, inward, diameter, depth) for mouth in mouths]
    if block.counterbore_diameter and block.counterbore_depth:
        reach = block.clearance + block.counterbore_depth
        tools += [drill(Vector(it.x, it.y, 0), Z, block.counterbore_diameter, reach) for it in mouths]
    if block.center_hole:
        tools.append(drill(Z * block.height, -Z, block.center_hole, block.height))
    return tools


def _nipple(guide: Guide, length: float) -> Part.Shape:
    block, rail = guide.block, guide.rail
    top = block.height / 2 if guide.special_form == CROSSED else block.height
    diameter = min(0.7 * (top - rail.height), 0.5 * rail.width, 10.0)
    root = Vector(length / 2, 0, (rail.height + top) / 2)
    return drill(root, X, diameter, block.nipple_length or diameter)
