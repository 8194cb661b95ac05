"""The rail's shape. Its origin is the middle of its base at the start end."""

from __future__ import annotations

import math
from bisect import bisect
from typing import TYPE_CHECKING, Sequence

from ..catalog.model import CURVED, OPPOSED, STRUCTURAL, Guide
from ..errors import bad_value
from . import sections
from .bolts import rail_bolt_thread, rail_hole_offsets, tap_drill
from .brep import Brep, named
from .features import DOWN, UP, hole, prism
from .special.rails import special_rail_shape
from .track import track_of

if TYPE_CHECKING:
    import Part

REFERENCE_FACE = "Face1"  # the -Y side of the foot
START_FACE = "Face2"
END_FACE = "Face3"  # faces are numbered piece by piece, so on a jointed rail this is the first joint
BASE_FACE = "Face5"
TOP_FACE = "Face6"
FIRST_HOLE_FACE = 17

MAX_HOLES = 2000  # This limit holds for one row.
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
    straight: float = 0.0,
) -> Part.Shape:
    """One solid, or a compound of one per piece. Holes and joints are measured along it from the start end.

    `straight` is the length of all straights in a curved rail.
    """
    if not _THINNEST_WALL <= length <= MAX_LENGTH:
        raise bad_value("Length", length, f"between {_THINNEST_WALL:g} and {MAX_LENGTH:.0f} mm")
    for name, positions in (("The number of holes", hole_positions), ("The number of joints", joints)):
        if len(positions) > MAX_HOLES:
            raise bad_value(name, len(positions), f"at most {MAX_HOLES}")
    if guide.special_form in (STRUCTURAL, OPPOSED, CURVED):
        track, stations = track_of(guide.rail.radius, length, straight), [0.0, *sorted(joints), length]
        return special_rail_shape(guide, track, stations, hole_positions, bottom_mounted, envelope)
    half = sections.rail_envelope_half(guide) if envelope else sections.rail_half(guide)
    steps = [] if envelope else _hole_steps(guide, bottom_mounted, half)
    holes = [] if envelope else sorted(hole_positions)
    cuts = [0.0, *sorted(joints), length]
    _check_spacing(cuts, holes, steps[0][0] if steps else 0.0)

    brep = Brep()
    pieces = []
    for piece, (start, end) in enumerate(zip(cuts, cuts[1:]), 1):
        bar = prism(brep, sections.whole(half), start, end)
        opposite, *flanks, reference, base = bar.walls
        top = flanks.pop(len(flanks) // 2)
        prefix = f"Piece{piece}" if piece > 1 else ""
        # Edges are numbered as faces first use them: the base's outline, then its holes, stay put.
        faces = [reference, bar.start, bar.end, opposite, base, top]
        named(faces, prefix, ("Reference", "Start", "Joint", "Opposite", "Base", "Top"))
        if end == length:
            bar.end.name = "End"
        faces += named(flanks, f"{prefix}Flank")
        for index in range(bisect(holes, start), bisect(holes, end)):
            for row, y in enumerate(rail_hole_offsets(guide), 1):
                name = f"Hole{index + 1}Row{row}"
                if bottom_mounted:
                    bore = hole(brep, (holes[index], y, 0), UP, steps)
                    base.loops.append(bore.mouth)
                    faces += named(bore.faces, name, ["Bore"])
                    if steps[0][1] < guide.rail.height:
                        faces += named([bore.tip], name, ["Floor"])
                    else:
                        top.loops += bore.tip.loops
                else:
                    bore = hole(brep, (holes[index], y, guide.rail.height), DOWN, steps)
                    top.loops.append(bore.mouth)
                    base.loops += bore.tip.loops
                    faces += named(bore.faces, name, ("Counterbore", "Seat", "Bore"))
        pieces.append(faces)
    return brep.shape(pieces)


def _hole_steps(
    guide: Guide, bottom_mounted: bool, half: Sequence[sections.Corner]
) -> list[tuple[float, float]]:
    rail = guide.rail
    if bottom_mounted:
        drill = tap_drill(rail_bolt_thread(guide, True))
        # Miniature rails are tapped right through.
        steps = [(drill, min(rail.bottom_thread_depth or 0.6 * rail.height, rail.height))]
    else:
        steps = [(rail.counterbore_diameter, rail.counterbore_depth), (rail.hole_diameter, rail.height)]
        if not 0 < rail.hole_diameter < rail.counterbore_diameter:
            raise bad_value(f"hole_diameter of {rail.model}", rail.hole_diameter, "under the counterbore's")
        if not 0 < rail.counterbore_depth < rail.height:
            allowed = f"under the rail's height, {rail.height:g} mm"
            raise bad_value(f"counterbore_depth of {rail.model}", rail.counterbore_depth, allowed)
    room = min(2 * min(c.y for c in half) - rail.hole_row_spacing, rail.hole_row_spacing or math.inf)
    if steps[0][0] >= room:
        raise bad_value(f"The diameter of the holes in {rail.model}", steps[0][0], f"under {room:g} mm")
    return steps


def _check_spacing(cuts: Sequence[float], holes: Sequence[float], diameter: float) -> None:
    length = cuts[-1]
    for previous, joint, following in zip(cuts, cuts[1:], cuts[2:]):
        if not previous + _THINNEST_WALL <= joint <= following - _THINNEST_WALL:
            raise bad_value("A joint's position", joint, f"between 0 and {length:g} mm, and given once")
    reach = diameter / 2 + _THINNEST_WALL
    for previous, x in zip([-math.inf, *holes], holes):
        if not (0 < x < length and x - previous >= 2 * reach and _nearest(cuts, x) >= reach):
            raise bad_value(
                "A hole's position",
                x,
                f"on the rail (0 to {length:g} mm), over {diameter / 2:g} mm from each end and joint, "
                f"and over {diameter:g} mm from the next hole",
            )


def _nearest(cuts: Sequence[float], x: float) -> float:
    following = bisect(cuts, x)
    return min(x - cuts[following - 1], cuts[following] - x)
