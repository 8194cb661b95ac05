"""What `linearguide catalog TEXT` answers: a model in full, a list of models, or what an order code means."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..errors import LinearGuideError
from . import describe, library
from .codes import parsing
from .model import SET
from .search import search

_MORE_THAN_A_NAME = re.compile(r"\d\D+\d")


class Answer(NamedTuple):
    data: dict[str, object]  # This is the answer for JSON.
    text: str


def look_up(text: str = "") -> Answer:
    """Raises where nothing fits, with the nearest names or with what is wrong in the code."""
    guides = search(text)
    try:
        guide = library.find(text)
    except LinearGuideError as unknown:
        if guides:
            return Answer(describe.listing(guides), describe.listing_text(guides))
        try:
            return _order_answer(parsing.parse(text))
        except LinearGuideError as unreadable:
            raise (unreadable if _MORE_THAN_A_NAME.search(text) else unknown) from None
    return Answer(describe.details(guide), describe.details_text(guide))


def _order_answer(order: parsing.Order) -> Answer:
    meaning = {
        "code": str(order),
        "in_words": order.in_words(),
        "sold_as": order.sold_as,
        "length_mm": order.length,
        "blocks": order.blocks if order.sold_as == SET else None,
        "rails": order.rails,
        "assumed": list(order.assumed),
    }
    return Answer(
        {"order": meaning, **describe.details(order.guide)},
        "\n".join(
            [
                str(order),
                order.in_words(),
                *filter(None, [order.assumptions]),
                "",
                describe.details_text(order.guide),
            ]
        ),
    )
