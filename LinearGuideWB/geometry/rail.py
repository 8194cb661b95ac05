"""The rail's shape. Its origin is the middle of its base at the start end."""

from __future__ import annotations

import math
from typing import Any, Sequence

from ..catalog.model import Guide
from ..errors import bad_value
from . import sections
from .brep import Brep, Face
from .features import DOWN, UP, hole, prism
from .holes import rail_bolt_thread, rail_hole_offsets, tap_drill

REFERENCE_FACE = "Face1"  # the -Y side of the foot
START_FACE = "Face2"
END_FACE = "Face3"  # of the first piece, where there are joints
BASE_FACE = "Face5"
TOP_FACE = "Face6"
FIRST_HOLE_FACE = 17

MAX_HOLES = 2000  # in a row
MAX_LENGTH = 1e6
_THINNEST_WALL = 0.001


def rail_shape(
    guide: Guide,
    length: float,
    hole_positions: Sequence[float],
    *,
    bottom_mounted: bool = False,
    joints: Sequence[float] = (),
    envelope: bool = False,
) -> Any:
    """One solid, or a compound of one per piece. Holes and joints are given as x from the start end."""
    if not _THINNEST_WALL <= length <= MAX_LENGTH:
        raise bad_value("Length", length, f"between {_THINNEST_WALL:g} and {MAX_LENGTH:.0f} mm")
    for name, positions in (("The number of holes", hole_positions), ("The number of joints", joints)):
        if len(positions) > MAX_HOLES:
            raise bad_value(name, len(positions), f"at most {MAX_HOLES}")
    half = sections.rail_envelope_half(guide) if envelope else sections.rail_half(guide)
    steps = [] if envelope else _hole_steps(guide, bottom_mounted, half)
    holes = [] if envelope else sorted(hole_positions)
    cuts = [0.0, *sorted(joints), length]
    _check_spacing(cuts, holes, steps[0][0] if steps else 0.0)

    brep = Brep()
    pieces = []
    for start, end in zip(cuts, cuts[1:]):
        bar = prism(brep, sections.whole(half), start, end)
        opposite, *between, reference, base = bar.walls
        top = between.pop(len(between) // 2)
        # Edges are numbered as faces first use them: the base's outline, then its holes, stay put.
        faces: list[Face] = [reference, bar.start, bar.end, opposite, base, top, *between]
        for x, y in ((x, y) for x in holes if start < x < end for y in rail_hole_offsets(guide)):
            if bottom_mounted:
                bore = hole(brep, (x, y, 0), UP, steps)
                base.loops.append(bore.mouth)
                faces += [*bore.faces, bore.tip]
            else:
                bore = hole(brep, (x, y, guide.rail.height), DOWN, steps)
                top.loops.append(bore.mouth)
                base.loops += bore.tip.loops
                faces += bore.faces
        pieces.append(faces)
    return brep.shape(pieces)


def _hole_steps(
    guide: Guide, bottom_mounted: bool, half: Sequence[sections.Corner]
) -> list[tuple[float, float]]:
    rail = guide.rail
    if bottom_mounted:
        depth = rail.bottom_thread_depth or 0.6 * rail.height
        steps = [(tap_drill(rail_bolt_thread(guide, True)), depth)]
        widest, depth_name = "bottom_thread's drill", "bottom_thread_depth"
    else:
        depth = rail.counterbore_depth
        steps = [(rail.counterbore_diameter, depth), (rail.hole_diameter, rail.height)]
        widest, depth_name = "counterbore_diameter", "counterbore_depth"
        if not 0 < rail.hole_diameter < rail.counterbore_diameter:
            raise bad_value(f"hole_diameter of {rail.model}", rail.hole_diameter, "under the counterbore's")
    if not 0 < depth < rail.height:
        raise bad_value(f"{depth_name} of {rail.model}", depth, f"between 0 and the height, {rail.height:g}")
    room = min(2 * min(c.y for c in half) - rail.hole_row_spacing, rail.hole_row_spacing or math.inf)
    if steps[0][0] >= room:
        raise bad_value(f"{widest} of {rail.model}", steps[0][0], f"under {room:g}")
    return steps


def _check_spacing(cuts: Sequence[float], holes: Sequence[float], diameter: float) -> None:
    length = cuts[-1]
    for previous, joint, following in zip(cuts, cuts[1:], cuts[2:]):
        if not previous + _THINNEST_WALL <= joint <= following - _THINNEST_WALL:
            raise bad_value("A joint's position", joint, f"between 0 and {length:g} mm, and given once")
    reach = diameter / 2 + _THINNEST_WALL
    for previous, x in zip([-math.inf, *holes], holes):
        if not (0 < x < length and x - previous >= 2 * reach and all(abs(x - c) >= reach for c in cuts)):
            raise bad_value(
                "A hole's position",
                x,
                f"on the rail (0 to {length:g} mm), over {diameter / 2:g} mm from each end and joint, "
                f"and over {diameter:g} mm from the next hole",
            )
