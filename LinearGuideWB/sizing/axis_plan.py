"""Where an axis's rails and blocks stand, and how long its rails must be."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..catalog.accessories import Bellows
from ..catalog.model import Guide
from ..errors import bad_value
from .rail_plan import RailPlan, plan_covering, plan_from_length
from .stroke import stroke_too_long

MOST_RAILS, MOST_BLOCKS_PER_RAIL = 4, 6
_ROUNDING = 1e-6


@dataclass(frozen=True)
class AxisPlan:
    """Spans are between the centers of neighbours."""

    rails: int
    rail_span: float
    blocks_per_rail: int
    block_span: float
    stroke: float
    overtravel: float
    rail_length: float | None = None  # None: the shortest that fits
    end_distance: float | None = None  # None: the vendor's standard
    bellows: Bellows | None = None  # at each end of each rail

    @property
    def travel(self) -> float:
        """The carriage may run into the overtravel, so bellows must allow for it."""
        return self.stroke + 2 * self.overtravel

    @property
    def bellows_room(self) -> float:
        """Returns the length of rail that the closed bellows take at each end."""
        return self.bellows.size_for(self.travel).closed + self.bellows.frame if self.bellows else 0.0

    def longest_stroke(self, rail_length: float, block_length: float) -> float:
        """Closed bellows grow in steps with the stroke, so with them it is searched in whole millimetres."""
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
        """The rails for this guide; an error where it does not fit the spans or the given length."""
        if self.blocks_per_rail > 1 and self.block_span < block_length - _ROUNDING:
            allowed = f"at least the length of {guide.model}, {block_length:g} mm, or the blocks overlap"
            raise bad_value("BlockSpan", self.block_span, allowed)
        if self.rails > 1 and self.rail_span < guide.block.width - _ROUNDING:
            allowed = f"at least the width of {guide.model}, {guide.block.width:g} mm, or the blocks overlap"
            raise bad_value("RailSpan", self.rail_span, allowed)
        besides = self.length_besides_stroke(block_length)
        if self.rail_length is None:
            return plan_covering(
                guide.rail, self.stroke + besides, self.end_distance or guide.rail.end_distance
            )
        plan = plan_from_length(guide.rail, self.rail_length, self.end_distance)
        if self.stroke + besides > self.rail_length + _ROUNDING:
            taking = "blocks, bellows" if self.bellows else "blocks"
            raise stroke_too_long(
                f"Stroke is {self.stroke:g} mm, longer than the rail allows: {taking} and overtravel take "
                f"{besides:g} mm of the RailLength of {self.rail_length:g} mm.",
                self.longest_stroke(self.rail_length, block_length),
            )
        return plan
