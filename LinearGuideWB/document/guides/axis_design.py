"""An axis's inputs, and the rails and block positions that follow from them."""

from __future__ import annotations

from dataclasses import dataclass

import FreeCAD

from ... import units
from ...catalog.model import RAIL, SET
from ...errors import bad_value
from ...sizing.axis_plan import MOST_BLOCKS_PER_RAIL, MOST_RAILS, AxisPlan
from ...sizing.rail_plan import RailPlan, joint_stagger, joints_of
from ...units import LENGTH
from ..fields import Count, Measure
from ..settings import Settings
from . import placing
from .guide_proxy import ENVELOPE, GREASE_NIPPLE
from .product import Product, ProductField, product_of
from .rail_design import RailDesign, max_length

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

    def rail(self, index: int) -> RailDesign:
        longest = max_length(self.product)
        step = joint_stagger(self.rail_plan, longest)
        joints = joints_of(self.rail_plan, longest, index * step, (self.plan.rails - 1) * step)
        return RailDesign(self.product.part(RAIL), self.rail_plan, tuple(joints))

    def block_x(self, index: int) -> float:
        return self.plan.block_x(index, self.product.block_length, self.position)

    def offset(self, x: float, rail: int) -> FreeCAD.Placement:
        """From the axis's frame to that of a rail, or of a block at x on it."""
        return FreeCAD.Placement(FreeCAD.Vector(x, self.plan.rail_y(rail), 0), FreeCAD.Rotation())

    def place_of(self, slot: tuple[int, ...]) -> FreeCAD.Placement:
        """From the axis's frame to that of a rail or a block."""
        return self.offset(self.block_x(slot[1]) if len(slot) == 2 else 0.0, slot[0])

    def carriage(self) -> FreeCAD.Placement:
        """From the axis's frame to the middle of the blocks' top faces."""
        middle = (self.block_x(0) + self.block_x(self.plan.blocks_per_rail - 1)) / 2
        return FreeCAD.Placement(
            FreeCAD.Vector(middle, 0, self.product.guide.block.height), FreeCAD.Rotation()
        )

    def order_code(self) -> str:
        return self.product.order_code(SET, **self._order())

    def instructions(self) -> list[str]:
        return self.product.instructions(SET, **self._order())

    def _order(self) -> dict[str, object]:
        return {"blocks": self.plan.blocks_per_rail, "rails": self.plan.rails, **self.rail(0).order()}


def design_for(settings: Settings, site: placing.Site | None) -> AxisDesign:
    assert settings.stroke is not None  # only that of a move may be left open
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
    )
    rail_plan = plan.rail_plan(settings.product.guide, settings.product.block_length)
    if settings.position > plan.stroke + 1e-6:
        raise bad_value("Position", settings.position, f"from 0 to the Stroke of {plan.stroke:g} mm")
    return AxisDesign(settings.product, plan, rail_plan, settings.position)


def built_design(axis: FreeCAD.DocumentObject) -> AxisDesign:
    """The design of an axis that has recomputed without an error."""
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
    )
    return AxisDesign(product, plan, plan.rail_plan(product.guide, product.block_length), axis.Position.Value)
