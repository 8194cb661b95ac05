"""Cross-sections of rails and blocks. Outer sizes are the catalog's; the proportions within are ours.

Each function gives the +Y half, from the bottom up. All models have the same corners, so that their faces
have the same numbers.
"""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

from ..catalog.model import Guide
from ..errors import bad_value


class Corner(NamedTuple):
    y: float
    z: float
    hollow: float = 0.0  # the angle of a concave arc to the next corner; 0 for a line


class _Proportions(NamedTuple):
    """Holds a rail's proportions, as shares of its height."""

    groove: tuple[float, float, float, float]  # heights: lower lip, floor from and to, upper lip
    depth: float
    bevel: float
    arcs: tuple[bool, bool, bool]  # ball tracks on the groove's lower flank, its upper flank, the bevel


_BALL = _Proportions((0.27, 0.39, 0.57, 0.72), 0.165, 0.12, (False, True, True))
_ROLLER = _Proportions((0.25, 0.37, 0.54, 0.71), 0.17, 0.16, (False, False, False))
_MINIATURE = _Proportions((0.54, 0.66, 0.70, 0.82), 0.11, 0.04, (True, True, False))
_TRACK_ANGLE = math.radians(70)
_RIB_ROOM = 4  # gaps that the rib in a block's channel needs above the underside


def whole(half: Sequence[Corner]) -> list[Corner]:
    """Returns the half and its mirror image, counterclockwise."""
    hollows = [0.0, *(corner.hollow for corner in half)]
    mirrored = [Corner(-corner.y, corner.z, hollow) for corner, hollow in zip(half, hollows)]
    return [*half, *reversed(mirrored)]


def rail_half(guide: Guide) -> list[Corner]:
    """Returns half of the rail's section: foot, groove, head and bevel.

    The last two give way to a counterbore that would break into them.
    """
    rail = guide.rail
    side = rail.width / 2
    beside_holes = side - (rail.hole_row_spacing + rail.counterbore_diameter) / 2
    if beside_holes < 0.01:
        limit = rail.width - rail.hole_row_spacing
        raise bad_value(
            f"counterbore_diameter of {rail.model}", rail.counterbore_diameter, f"under {limit:g}"
        )
    if guide.series.profile == "miniature":
        shares = _MINIATURE
    else:
        shares = _ROLLER if guide.series.rolling_element == "roller" else _BALL
    low, floor_low, floor_high, high = (share * rail.height for share in shares.groove)
    depth = min(shares.depth * rail.height, 0.8 * beside_holes)
    bevel = min(shares.bevel * rail.height, 0.8 * beside_holes)
    lower_arc, upper_arc, bevel_arc = (_TRACK_ANGLE if is_arc else 0.0 for is_arc in shares.arcs)
    return [
        Corner(side, 0),
        Corner(side, low, min(lower_arc, math.atan2(depth, floor_low - low) * 2)),
        Corner(side - depth, floor_low),
        Corner(side - depth, floor_high, min(upper_arc, math.atan2(depth, high - floor_high) * 2)),
        Corner(side, high),
        Corner(side, rail.height - bevel, bevel_arc),
        Corner(side - bevel, rail.height),
    ]


def rail_envelope_half(guide: Guide) -> list[Corner]:
    return [Corner(guide.rail.width / 2, 0), Corner(guide.rail.width / 2, guide.rail.height)]


def running_gap(guide: Guide) -> float:
    """Returns the step from the steel body to its end caps, and the measure of its small features."""
    rail, block = guide.rail, guide.block
    room = min(block.height - rail.height, (block.width - rail.width) / 2, rail.height - block.clearance)
    if room < 0.1:
        raise bad_value(
            f"The room for the rail in {block.model}",
            float(room),
            "at least 0.1 mm: a block is higher and wider than its rail, and reaches below the rail's top",
        )
    return min(0.015 * rail.height, 0.1 * room)


def channel_half(guide: Guide, off_rail: float, inset: float = 0.0, rib: bool = True) -> list[Corner]:
    """Returns the block's inside, with a rib that reaches into the rail's groove."""
    gap = running_gap(guide)
    bottom = guide.block.clearance
    side = guide.rail.width / 2 + off_rail + inset
    groove = rail_half(guide)[1:5]
    room = groove[2].z - bottom
    corners = []
    if rib and room > _RIB_ROOM * gap:
        lowest = (bottom + max(2 * gap, 0.2 * room), bottom + max(3 * gap, 0.6 * room), bottom, bottom)
        corners = [Corner(c.y + off_rail + inset, max(c.z, z)) for c, z in zip(groove, lowest)]
    return [Corner(side, bottom + inset), *corners, Corner(side, guide.rail.height + off_rail + inset)]


def body_half(guide: Guide, hole_diameter: float) -> list[Corner]:
    """Returns the steel body's outside: skirt, flange or raised reference strip, and chamfer."""
    block = guide.block
    gap = running_gap(guide)
    side, tall = block.width / 2, block.height - block.clearance
    skirt = block.hole_spacing_across / 2 - 0.9 * hole_diameter
    if block.form == "flanged" and skirt > guide.rail.width / 2 + 6 * gap:
        thickness = block.flange_thickness or block.thread_depth or 0.35 * tall
    else:
        skirt, thickness = side - gap, 0.35 * tall
    shoulder = block.height - min(max(thickness, 3 * gap), 0.9 * tall)
    chamfer = min(2 * gap, (side - (block.hole_spacing_across + hole_diameter) / 2) / 2)
    return [
        Corner(skirt, block.clearance),
        Corner(skirt, shoulder),
        Corner(side, shoulder),
        Corner(side, block.height - chamfer),
        Corner(side - chamfer, block.height),
    ]


def cap_half(guide: Guide, body: Sequence[Corner]) -> list[Corner]:
    """Returns an end cap's outside, just within the body's."""
    gap = running_gap(guide)
    side, top = body[0].y - gap, guide.block.height - 2 * gap
    chamfer = min(6 * gap, (side - guide.rail.width / 2) / 2)
    return [Corner(side, body[0].z + gap), Corner(side, top - chamfer), Corner(side - chamfer, top)]


def block_envelope_half(guide: Guide) -> list[Corner]:
    block = guide.block
    return [Corner(block.width / 2, block.clearance), Corner(block.width / 2, block.height)]


def around_channel(outside: Sequence[Corner], channel: Sequence[Corner]) -> list[Corner]:
    """Returns a block's whole section. It starts with `whole(outside)`."""
    return [*whole(outside), *reversed(whole(channel))]
