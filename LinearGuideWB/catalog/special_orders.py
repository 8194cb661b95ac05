"""What an order of a special form implies, and what it cannot be."""

from __future__ import annotations

import math
from typing import Any

from ..errors import LinearGuideError, bad_value
from .model import BLOCK, CROSSED, CURVED, LIMITED_STROKE, SET, RailSpec

_SAME_LENGTH = 1.0  # mm; nobody types an arc's length to the last digit


def arcs_in(rail: RailSpec, length: float) -> int:
    """The number of whole curved pieces that cover this length."""
    return max(math.ceil((length - _SAME_LENGTH) / rail.arc_length), 1)


def most_arcs(rail: RailSpec) -> int:
    return math.floor(360 / (rail.arc_angle or 360))


def settle_special(order: Any) -> dict[str, object]:
    """The fields of an Order that its form settles."""
    guide, form = order.guide, order.guide.special_form
    if order.sold_as == BLOCK or form not in (LIMITED_STROKE, CURVED, CROSSED):
        return {"second_length": None}
    if form == LIMITED_STROKE:
        return {"blocks": 1}
    if form == CROSSED:
        return {"second_length": (order.second_length or order.length) if order.sold_as == SET else None}
    rail, straight = guide.rail, order.second_length or 0.0
    if straight and not rail.pitch:
        raise LinearGuideError(f"{guide.model} does not run on straight rails.")
    arcs = arcs_in(rail, order.length - straight) if order.length else order.pieces
    if arcs > most_arcs(rail):
        raise bad_value("The number of arcs", arcs, f"at most {most_arcs(rail)}, which make a circle")
    return {"pieces": arcs, "jointed": arcs > 1, "length": straight + arcs * rail.arc_length}
