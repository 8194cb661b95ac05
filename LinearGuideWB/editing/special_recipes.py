"""What the code of a special form's set tells of its axis, beyond the code of a plain one."""

from __future__ import annotations

import math
from dataclasses import replace

from ..catalog.codes.order import Order
from ..catalog.model import CROSSED, OPPOSED

_OVERTRAVEL = 10.0  # mm


def special_recipe(order: Order, block_length: float) -> tuple[Order, dict[str, object]]:
    """The order with the blocks of one rail, and the arguments that overrule those of a plain axis."""
    guide, length = order.guide, order.length or 0.0
    if guide.special_form == CROSSED:
        rails = max(it for it in range(1, math.isqrt(order.blocks) + 1) if order.blocks % it == 0)
        across = order.second_length or length
        span = max(across // (rails + 1), math.ceil(block_length))
        spare = min(across - (rails - 1) * span - block_length, length - order.blocks // rails * block_length)
        arguments = {"rails": rails, "rail_span": span, "cross_rail_length": across}
        overtravel = min(_OVERTRAVEL, max(spare // 8, 0.0))
        return replace(order, blocks=order.blocks // rails), {**arguments, "overtravel": overtravel}
    if guide.special_form == OPPOSED or not guide.block.roll_moment:
        return order, {"rails": max(order.rails, 2)}
    if guide.block.max_stroke:
        spare = length - block_length
        stroke = min(guide.block.max_stroke, spare)
        return order, {"stroke": stroke, "overtravel": round((spare - stroke) / 2, 6)}
    return order, {}
