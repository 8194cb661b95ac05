"""The shape of a special form's rail. Its origin is the middle of its base at the start end."""

from __future__ import annotations

import math
from typing import Sequence

import Part
from FreeCAD import Vector

from ...catalog.model import Guide
from ..bolts import rail_bolt_thread, rail_hole_offsets, tap_drill
from ..track import Track
from . import outlines
from .sweeps import X, Y, Z, bar, drill, one_solid, outermost, placement_at, swept, with_faces_first

_FLANK = math.tan(math.radians(20))
_MAIN_FACES = tuple(map(outermost, (-Y, -X, X, Y, -Z, Z)))


def special_rail_shape(
    guide: Guide,
    track: Track,
    cuts: Sequence[float],
    hole_stations: Sequence[float],
    bottom_mounted: bool,
    envelope: bool,
) -> Part.Shape:
    """A solid for each piece. `cuts` has the stations of both ends and of the joints between them.

    A rack's teeth are a second solid, since joining so many faces to the rail would take seconds.
    """
    section, web = outlines.rail_outline(guide, envelope), outlines.web_outline(guide)
    pieces, racks = [], []
    for start, end in zip(cuts, cuts[1:]):
        piece = swept(section, track, start, end)
        if web:
            piece = piece.fuse(bar(web, start, end)).removeSplitter()
            plain = outlines.rack_outline(guide)
            racks.append(bar(plain, start, end) if envelope else _teeth(guide, web[0].y, start, end))
        stations = [at for at in hole_stations if start < at < end and not envelope]
        tools = [
            _bore(guide, track, at, y, bottom_mounted) for at in stations for y in rail_hole_offsets(guide)
        ]
        piece = one_solid(piece.cut(tools) if tools else piece, guide.rail.model)
        pieces.append(piece if track.radius else with_faces_first(piece, _MAIN_FACES))
    return Part.makeCompound([*pieces, *racks]) if pieces[1:] or racks else pieces[0]


def _bore(guide: Guide, track: Track, station: float, y: float, bottom_mounted: bool) -> Part.Shape:
    rail, foot = guide.rail, placement_at(track, station).multVec(Y * y)
    if bottom_mounted:
        diameter = tap_drill(rail_bolt_thread(guide, True))
        return drill(foot, Z, diameter, rail.bottom_thread_depth or 0.6 * rail.height)
    floor, bore, head = rail.height - rail.counterbore_depth, rail.hole_diameter, rail.counterbore_diameter
    steps = ((0, -1), (bore, -1), (bore, floor), (head, floor), (head, rail.height + 1), (0, rail.height + 1))
    points = [foot + X * (diameter / 2) + Z * z for diameter, z in (*steps, steps[0])]
    return Part.Face(Part.makePolygon(points)).revolve(foot, Z, 360)


def _teeth(guide: Guide, edge: float, start: float, end: float) -> Part.Shape:
    """The rail starts in the middle of a space, so that the pitch runs on over a joint."""
    rail = guide.rail
    assert rail.rack_pitch and rail.rack_width  # only a rack has teeth
    pitch, tips, depth = rail.rack_pitch, rail.rack_width - rail.width / 2, outlines.tooth_depth(guide)
    root = pitch / 4 - 1.25 * pitch / math.pi * _FLANK
    mouth = root + depth * _FLANK
    flanks = ((-mouth, tips), (-root, tips - depth), (root, tips - depth), (mouth, tips))
    spaces = range(math.floor(start / pitch), math.ceil(end / pitch) + 1)
    profile = [(space * pitch + x, y) for space in spaces for x, y in flanks]
    from_space = (abs(math.remainder(x, pitch)) for x in (start, end))
    first, last = (tips - depth + min(max((it - root) / _FLANK, 0.0), depth) for it in from_space)
    inner = [(x, y) for x, y in profile if start + 1e-3 < x < end - 1e-3]
    corners = [(start, edge), (start, first), *inner, (end, last), (end, edge), (start, edge)]
    return Part.Face(Part.makePolygon([Vector(x, y, 0) for x, y in corners])).extrude(Z * rail.height)
