"""Where an axis's rails and blocks stand, and how long its rails must be."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ...catalog.accessories import Bellows
from ...catalog.model import CROSSED, OPPOSED, SIDE_MOUNTED, Guide
from ...catalog.special_orders import most_arcs
from ...errors import bad_value
from ..special.arc_plan import arc_plan
from .rail_plan import RailPlan, plan_covering, plan_from_length
from .stroke import stroke_too_long

MOST_RAILS, MOST_BLOCKS_PER_RAIL = 4, 6
_ROUNDING = 1e-6


@dataclass(frozen=True)
class AxisPlan:
    """Holds an axis's layout. Spans are between the centers of neighbours."""

    rails: int
    rail_span: float
    blocks_per_rail: int
    block_span: float
    stroke: float
    overtravel: float
    rail_length: float | None = None  # None means the shortest that fits.
    end_distance: float | None = None  # None means the vendor's standard.
    bellows: Bellows | None = None  # They sit at each end of each rail.
    cross_rail_length: float | None = None  # of a crossed guide; None: as long as the other rails
    straight_length: float | None = None  # before the arcs of a curved guide

    def is_turned(self, guide: Guide, rail: int) -> bool:
        """The rails on the +Y side are turned end for end, so that all blocks face outward."""
        return guide.special_form in (OPPOSED, SIDE_MOUNTED) and self.rail_y(rail) > 0

    @property
    def travel(self) -> float:
        """Returns the stroke with the overtravel.

        Bellows must allow for it, as the carriage may run there.
        """
        return self.stroke + 2 * self.overtravel

    @property
    def bellows_room(self) -> float:
        """Returns the length of rail that the closed bellows take at each end."""
        return self.bellows.size_for(self.travel).closed + self.bellows.frame if self.bellows else 0.0

    def longest_stroke(self, rail_length: float, block_length: float) -> float:
        """Returns the longest stroke that a rail leaves.

        Closed bellows grow in steps with the stroke, so with them it is searched in whole millimetres.
        """
        bare = rail_length - replace(self, bellows=None).length_besides_stroke(block_length)
        if self.bellows is None:
            return bare
        fitting, too_long = 0, math.ceil(bare)
        while too_long - fitting > 1:
            stroke = (fitting + too_long) // 2
            if stroke + 2 * replace(self, stroke=stroke).bellows_room <= bare + _ROUNDING:
                fitting = stroke
            else:
                too_long = stroke
        return fitting

    def rail_y(self, rail: int) -> float:
        return (rail - (self.rails - 1) / 2) * self.rail_span

    def block_x(self, block: int, block_length: float, position: float) -> float:
        return self.bellows_room + self.overtravel + block_length / 2 + position + block * self.block_span

    def length_besides_stroke(self, block_length: float) -> float:
        return (
            (self.blocks_per_rail - 1) * self.block_span
            + block_length
            + 2 * (self.overtravel + self.bellows_room)
        )

    def rail_plan(self, guide: Guide, block_length: float) -> RailPlan:
        """Returns the rails for this guide.

        It raises where the guide does not fit the spans or the given length.
        """
        if guide.special_form:
            self._require_layout_of(guide)
        if self.blocks_per_rail > 1 and self.block_span < block_length - _ROUNDING:
            allowed = f"at least the length of {guide.model}, {block_length:g} mm, or the blocks overlap"
            raise bad_value("BlockSpan", self.block_span, allowed)
        width = least_rail_span(guide, block_length)
        if self.rails > 1 and self.rail_span < width - _ROUNDING:
            allowed = f"at least the width of {guide.model}, {width:g} mm, or the blocks overlap"
            raise bad_value("RailSpan", self.rail_span, allowed)
        if guide.rail.radius:
            return self._curved_plan(guide, block_length)
        return self._straight_plan(guide, block_length)

    def cross_rail_plan(self, guide: Guide, block_length: float) -> RailPlan:
        """The upper rails of a crossed guide are as long as the lower ones, unless a length is given."""
        besides = self._cross_length_besides_stroke(block_length)
        if self.cross_rail_length is None:
            lower = self.rail_plan(guide, block_length)
            return (
                lower
                if lower.length >= besides
                else plan_covering(guide.rail, besides, guide.rail.end_distance)
            )
        if self.cross_rail_length < besides - _ROUNDING:
            allowed = f"at least the {besides:g} mm that the blocks and the overtravel take"
            raise bad_value("CrossRailLength", self.cross_rail_length, allowed)
        return plan_from_length(guide.rail, self.cross_rail_length)

    def cross_stroke(self, guide: Guide, block_length: float) -> float:
        length = self.cross_rail_plan(guide, block_length).length
        return length - self._cross_length_besides_stroke(block_length)

    def _cross_length_besides_stroke(self, block_length: float) -> float:
        return (self.rails - 1) * self.rail_span + block_length + 2 * self.overtravel

    def _require_layout_of(self, guide: Guide) -> None:
        block, model = guide.block, guide.model
        if guide.special_form == OPPOSED and self.rails % 2:
            raise bad_value("RailCount", self.rails, f"2 or 4, since {model} runs on opposed rails")
        if not block.roll_moment and self.rails < 2:
            raise bad_value("RailCount", self.rails, f"at least 2, since {model} takes no roll")
        if guide.rail.radius and self.rails > 1:
            raise bad_value("RailCount", self.rails, f"1, since a rail beside {model} needs another radius")
        if block.max_stroke and self.blocks_per_rail > 1:
            raise bad_value(
                "BlocksPerRail", self.blocks_per_rail, f"1, since a rail of {model} has one block"
            )
        if block.max_stroke and self.stroke > block.max_stroke + _ROUNDING:
            text = f"Stroke is {self.stroke:g} mm, but {model} travels at most {block.max_stroke:g} mm."
            raise stroke_too_long(text, block.max_stroke)

    def _curved_plan(self, guide: Guide, block_length: float) -> RailPlan:
        """On a circle or an oval the stroke has no end."""
        rail, besides = guide.rail, self.length_besides_stroke(block_length)
        straight = self.straight_length if rail.pitch else None
        lap = (straight or 0.0) + most_arcs(rail) * rail.arc_length
        plan = arc_plan(rail, self.rail_length or min(self.stroke + besides, lap), straight)
        if plan.is_closed:
            if (taken := besides - 2 * self.overtravel) > lap:
                raise bad_value(
                    "BlockSpan", self.block_span, f"less: the blocks take {taken:g} of {lap:g} mm"
                )
        else:
            self._require_room(max(plan.length, round(plan.length, 2)), block_length)  # as an order rounds it
        return plan

    def _straight_plan(self, guide: Guide, block_length: float) -> RailPlan:
        besides = self.length_besides_stroke(block_length)
        standard = guide.rail.standard_length
        if self.rail_length is None and standard and self.stroke + besides <= standard + _ROUNDING:
            return plan_from_length(guide.rail, standard, self.end_distance)
        if self.rail_length is None:
            return plan_covering(
                guide.rail, self.stroke + besides, self.end_distance or guide.rail.end_distance
            )
        plan = plan_from_length(guide.rail, self.rail_length, self.end_distance)
        self._require_room(self.rail_length, block_length)
        return plan

    def _require_room(self, length: float, block_length: float) -> None:
        besides = self.length_besides_stroke(block_length)
        if self.stroke + besides > length + _ROUNDING:
            taking = "blocks, bellows" if self.bellows else "blocks"
            raise stroke_too_long(
                f"Stroke is {self.stroke:g} mm, longer than the rail allows: {taking} and overtravel take "
                f"{besides:g} mm of the RailLength of {length:g} mm.",
                self.longest_stroke(length, block_length),
            )


def most_overtravel(guide: Guide) -> float:
    """A block with a limited stroke has only so much of its standard rail to spare."""
    standard, block = guide.rail.standard_length, guide.block
    return (
        round(max(standard - block.length - block.max_stroke, 0) / 2, 6)
        if standard and block.max_stroke
        else math.inf
    )


def least_rail_span(guide: Guide, block_length: float) -> float:
    """Closer rails make their blocks, or their own feet or racks, overlap."""
    rail, block = guide.rail, guide.block
    if not guide.special_form:
        return block.width
    if guide.special_form == CROSSED:
        return block_length
    rack = 2 * (rail.rack_width or 0.0) - rail.width
    return max(block.width, 2 * (guide.reference_side + block.width), rail.foot_width or 0.0, rack)
