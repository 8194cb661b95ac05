"""An axis's inputs, and the rails and block positions that follow from them."""

from __future__ import annotations

from dataclasses import dataclass

import FreeCAD

from ... import units
from ...catalog.model import CROSSED, RAIL, SET
from ...errors import bad_value
from ...geometry.special.blocks import cross_rail_turn
from ...geometry.special.sweeps import carriage_between, placement_at
from ...geometry.track import Track
from ...sizing.layout.axis_plan import MOST_BLOCKS_PER_RAIL, MOST_RAILS, AxisPlan
from ...sizing.layout.rail_plan import RailPlan, joint_stagger
from ...units import LENGTH
from ..fields import Count, Measure
from ..frames import Y, Z
from ..settings import Settings
from . import placing
from .guide_proxy import ENVELOPE, GREASE_NIPPLE
from .product import Product, ProductField, product_of
from .rail_design import STRAIGHT_LENGTH, RailDesign, max_length

GROUP = "Axis"
PRODUCT = ProductField(SET)
RAILS = Count("RailCount", "rails", GROUP, "The number of rails", 2, 1, MOST_RAILS)
BLOCKS = Count(
    "BlocksPerRail", "blocks_per_rail", GROUP, "The number of blocks on each rail", 2, 1, MOST_BLOCKS_PER_RAIL
)
FIELDS = (
    PRODUCT,
    RAILS,
    BLOCKS,
    Measure(
        "RailSpan",
        "rail_span",
        GROUP,
        "From the middle of one rail to the next",
        LENGTH,
        200,
        units.not_negative,
    ),
    Measure(
        "BlockSpan",
        "block_span",
        GROUP,
        "From the middle of one block to the next",
        LENGTH,
        200,
        units.not_negative,
    ),
    Measure("Stroke", "stroke", GROUP, "How far the carriage travels", LENGTH, 500),
    Measure(
        "Position",
        "position",
        GROUP,
        "Where the carriage stands, from the start of the stroke",
        LENGTH,
        0,
        units.not_negative,
    ),
    Measure(
        "Overtravel",
        "overtravel",
        GROUP,
        "Spare rail past each end of the stroke",
        LENGTH,
        10,
        units.not_negative,
    ),
    Measure(
        "RailLength",
        "rail_length",
        GROUP,
        "A fixed length for the rails; 0 for the shortest that fits",
        LENGTH,
    ),
    Measure(
        "EndDistance",
        "end_distance",
        GROUP,
        "From a rail's start to its first hole; 0 for the standard",
        LENGTH,
    ),
    Measure(
        "CrossRailLength",
        "cross_rail_length",
        STRAIGHT_LENGTH.group,
        "The length of the upper rails of crossed blocks; 0 for that of the lower ones",
        LENGTH,
    ),
    STRAIGHT_LENGTH,
    ENVELOPE,
    GREASE_NIPPLE,
    *placing.FIELDS,
)


@dataclass(frozen=True)
class AxisDesign:
    product: Product
    plan: AxisPlan
    rail_plan: RailPlan
    position: float

    @property
    def is_crossed(self) -> bool:
        return self.product.guide.special_form == CROSSED

    @property
    def track(self) -> Track:
        return RailDesign(self.product, self.rail_plan, ()).track

    @property
    def cross_stroke(self) -> float:
        return self.plan.cross_stroke(self.product.guide, self.product.block_length)

    def rail(self, index: int) -> RailDesign:
        """The cross rails are counted on from the others."""
        plan, count = self.rail_plan, self.plan.rails
        if index >= count and self.is_crossed:
            plan = self.plan.cross_rail_plan(self.product.guide, self.product.block_length)
            index, count = index - count, self.plan.blocks_per_rail
        step = joint_stagger(plan, max_length(self.product))
        return RailDesign.jointed(self.product.part(RAIL), plan, index * step, (count - 1) * step)

    def block_x(self, index: int) -> float:
        return self.plan.block_x(index, self.product.block_length, self.position)

    def offset(self, x: float, rail: int) -> FreeCAD.Placement:
        """From the axis's frame to that of a block at x on that rail."""
        if self.product.guide.rail.radius:
            return placement_at(self.track, x)
        turn = FreeCAD.Rotation(Z, 180 if self.plan.is_turned(self.product.guide, rail) else 0)
        return FreeCAD.Placement(FreeCAD.Vector(x, self.plan.rail_y(rail), 0), turn)

    def station(self, block: int, rail: int) -> float:
        """From the start of that rail to the middle of that block."""
        x = self.block_x(block)
        return self.rail_plan.length - x if self.plan.is_turned(self.product.guide, rail) else x

    def place_of(self, slot: tuple[int, ...]) -> FreeCAD.Placement:
        """Returns the placement of a rail or a block in the axis's frame."""
        guide, rail = self.product.guide, slot[0]
        if len(slot) == 2:
            return self.offset(self.block_x(slot[1]), rail)
        if rail >= self.plan.rails and self.is_crossed:  # it stands in the middle of its own stroke
            start = FreeCAD.Vector(self.block_x(rail - self.plan.rails), 0, 0)
            start -= Y * (self.rail(rail).plan.length / 2)
            return FreeCAD.Placement(start, FreeCAD.Rotation()) * cross_rail_turn(guide)
        return self.offset(self.rail_plan.length if self.plan.is_turned(guide, rail) else 0.0, rail)

    def carriage(self) -> FreeCAD.Placement:
        """Returns the placement of the middle of the blocks' top faces in the axis's frame."""
        first, last = self.block_x(0), self.block_x(self.plan.blocks_per_rail - 1)
        top = FreeCAD.Placement(Z * self.product.guide.block.height, FreeCAD.Rotation())
        return carriage_between(self.track, first, last) * top

    def order_code(self) -> str:
        return self.product.order_code(SET, **self._order())

    def instructions(self) -> list[str]:
        return self.product.instructions(SET, **self._order())

    def _order(self) -> dict[str, object]:
        order: dict[str, object] = {"blocks": self.plan.blocks_per_rail, "rails": self.plan.rails}
        order.update(self.rail(0).order())
        if self.is_crossed:  # its code counts all blocks
            cross = self.rail(self.plan.rails)
            order.update(blocks=self.plan.blocks_per_rail * self.plan.rails, second_length=cross.plan.length)
            order.update(jointed=bool(order["jointed"] or cross.joints))
        return order


def design_for(settings: Settings, site: placing.Site | None) -> AxisDesign:
    assert settings.stroke is not None  # Only that of a move may be left open.
    plan = AxisPlan(
        settings.rails,
        settings.rail_span,
        settings.blocks_per_rail,
        settings.block_span,
        settings.stroke,
        settings.overtravel,
        site.length if site and settings.take_length else settings.rail_length,
        settings.end_distance,
        settings.product.bellows,
        settings.cross_rail_length,
        settings.straight_length,
    )
    rail_plan = plan.rail_plan(settings.product.guide, settings.product.block_length)
    if settings.position > plan.stroke + 1e-6:
        raise bad_value("Position", settings.position, f"from 0 to the Stroke of {plan.stroke:g} mm")
    return AxisDesign(settings.product, plan, rail_plan, settings.position)


def built_design(axis: FreeCAD.DocumentObject) -> AxisDesign:
    """Returns the design of an axis that has recomputed without an error."""
    product = product_of(axis)
    takes_length = axis.TakeLength and axis.PlacedOn
    plan = AxisPlan(
        axis.RailCount,
        axis.RailSpan.Value,
        axis.BlocksPerRail,
        axis.BlockSpan.Value,
        axis.Stroke.Value,
        axis.Overtravel.Value,
        (axis.Length if takes_length else axis.RailLength).Value or None,
        axis.EndDistance.Value or None,
        product.bellows,
        axis.CrossRailLength.Value or None,
        axis.StraightLength.Value or None,
    )
    return AxisDesign(product, plan, plan.rail_plan(product.guide, product.block_length), axis.Position.Value)
