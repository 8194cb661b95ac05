"""Builds the guide that an order code describes."""

from __future__ import annotations

from ..catalog import library, options
from ..catalog.codes.order import Order
from ..catalog.model import BLOCK, RAIL
from ..document.proxy import Proxy
from ..errors import LinearGuideError
from ..objects.axis import Axis
from ..objects.block import Block
from ..objects.rail import Rail
from ..sizing.layout.axis_plan import AxisPlan
from .special_recipes import special_recipe

_OVERTRAVEL = 10.0  # mm
_RAIL_SPAN = 4  # block widths
_BLOCK_SPAN = 2  # block lengths


def remarks_on(order: Order) -> str:
    """Says what was assumed, and which marks of the code the guide that is built from it will not keep."""
    remarks = [order.assumptions]
    longest = options.max_length(order.guide, order.options)
    if (
        order.jointed
        and not order.guide.rail.radius
        and (longest is None or (order.length or 0.0) <= longest)
    ):
        remarks.append("The rail fits in one piece, so it is drawn and ordered without the code's joint.")
    if order.special_ends and not order.end_distance:
        remarks.append("The code marks special ends but does not give them: enter the end distance.")
    return " ".join(filter(None, remarks))


def recipe_for(order: Order) -> tuple[type[Proxy], dict[str, object]]:
    """Returns the proxy and the arguments that build an order.

    A code tells no spans, so a set gets ones that leave at least half of the spare rail as stroke.
    """
    guide = order.guide
    own = {option.name for option in options.options_of_part(guide, order.sold_as)}
    chosen = {name: choice for name, choice in order.options.items() if name in own}
    product: dict[str, object] = {"model": library.unique_name(guide), "options": chosen}
    if order.sold_as == BLOCK:
        return Block, product
    if order.end_distance:
        product["end_distance"] = order.end_distance
    if order.second_length and guide.rail.radius:
        product["straight_length"] = order.second_length
    if order.sold_as == RAIL:
        return Rail, {**product, "length": order.length}
    block_length = options.block_length(guide, chosen)
    order, special = special_recipe(order, block_length)
    spare = (order.length or 0.0) - order.blocks * block_length
    if spare <= 0:
        raise LinearGuideError(
            f"{order.blocks} blocks of {block_length:g} mm leave no stroke on {order.length:g} mm of rail."
        )
    overtravel, gaps = min(_OVERTRAVEL, spare // 8), order.blocks - 1
    span = max(min(_BLOCK_SPAN * block_length, block_length + spare / 2 / max(gaps, 1)) // 1, block_length)
    rails = (order.rails, round(_RAIL_SPAN * guide.block.width))
    plan = AxisPlan(*rails, order.blocks, span, 0.0, overtravel, bellows=options.bellows_of(guide, chosen))
    stroke = plan.longest_stroke(order.length or 0.0, block_length)
    if stroke <= 0:
        raise LinearGuideError(
            f"The blocks and their bellows leave no stroke on {order.length:g} mm of rail."
        )
    return Axis, {
        **product,
        "rails": order.rails,
        "rail_span": plan.rail_span,
        "blocks_per_rail": order.blocks,
        "block_span": span,
        "overtravel": overtravel,
        "rail_length": order.length,
        "stroke": round(stroke, 6),
        **special,
    }
