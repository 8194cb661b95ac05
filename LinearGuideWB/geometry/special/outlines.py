"""Whole cross-sections, counterclockwise. Outer sizes are the catalog's; the proportions within are ours."""

from __future__ import annotations

import math
from dataclasses import replace

from ...catalog.model import CROSSED, OPPOSED, SIDE_MOUNTED, Guide
from .. import sections
from ..bolts import tap_drill
from ..sections import Corner

_HEAD = 0.8  # the height of a structural rail's head, as a share of its width
_WEB = 0.2  # the thickness of its web, likewise
_TOOTH_DEPTH = 2.25 / math.pi  # of the rack's pitch, as in a standard rack


def rectangle(left: float, right: float, bottom: float, top: float) -> list[Corner]:
    return [Corner(right, bottom), Corner(right, top), Corner(left, top), Corner(left, bottom)]


def rail_outline(guide: Guide, envelope: bool = False) -> list[Corner]:
    """A rack is left out; see `rack_outline`."""
    rail = guide.rail
    side = rail.width / 2
    if rail.foot_width and rail.foot_height:
        foot, web, neck = rail.foot_width / 2, _WEB * side, rail.height - _HEAD * rail.width
        head = sections.rail_half(replace(guide, rail=replace(rail, height=_HEAD * rail.width)))
        head = [head[0], Corner(side, _HEAD * rail.width)] if envelope else head
        below = [Corner(foot, 0), Corner(foot, rail.foot_height), Corner(web, 1.5 * rail.foot_height)]
        return sections.whole([*below, Corner(web, neck), *(c._replace(z=c.z + neck) for c in head)])
    if envelope:
        return rectangle(-side, side, 0, rail.height)
    if guide.special_form == OPPOSED:  # it has raceways on one side only
        off_center = rail.width / 2 - (rail.hole_edge_distance or side)
        centered = replace(rail, hole_row_spacing=2 * max(-off_center, 0.0))
        grooved = sections.whole(sections.rail_half(replace(guide, rail=centered)))
        return [Corner(side, 0), Corner(side, rail.height), *grooved[len(grooved) // 2 :]]
    return sections.whole(sections.rail_half(guide))


def tooth_depth(guide: Guide) -> float:
    return _TOOTH_DEPTH * (guide.rail.rack_pitch or 0.0)


def rack_outline(guide: Guide) -> list[Corner]:
    """The edge in which the teeth are cut. It is empty without a rack."""
    rail = guide.rail
    if not rail.rack_width:
        return []
    tips = rail.rack_width - rail.width / 2
    return rectangle(tips - 1.5 * tooth_depth(guide), tips, 0, rail.height)


def web_outline(guide: Guide) -> list[Corner]:
    """What lies between the rail and its rack. It is empty without one."""
    rack, height = rack_outline(guide), guide.rail.rack_web_height
    return rectangle(guide.rail.width / 2, rack[-1].y, 0, height) if height else []


def hole_diameter(guide: Guide) -> float:
    block = guide.block
    return block.through_hole or (tap_drill(block.thread) if block.thread else 0.0)


def block_outline(guide: Guide, inset: float = 0.0, envelope: bool = False) -> list[Corner]:
    """The outside alone, since the rail is cut from it. An end cap is inset."""
    block, form = guide.block, guide.special_form
    left, bottom, top = guide.reference_side + inset, block.clearance + inset, block.height - inset
    right = guide.reference_side + block.width - inset
    if form == CROSSED:
        top = block.height / 2 if inset else block.height - block.clearance
        side = (guide.rail.width + block.side_offset) / 2 if inset else right
        return rectangle(-side, side, bottom, top)
    if block.far_clearance:
        far = block.far_clearance + inset
        return [
            Corner(0, far),
            *rectangle(left, right, far, top)[:3],
            Corner(left, bottom),
            Corner(0, bottom),
        ]
    if envelope or form in (OPPOSED, SIDE_MOUNTED):
        return rectangle(left, right, bottom, top)
    body = sections.body_half(guide, hole_diameter(guide))
    return sections.whole(sections.cap_half(guide, body) if inset else body)
