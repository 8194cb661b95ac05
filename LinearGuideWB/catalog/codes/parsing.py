"""Order codes: `str(Order(...))` writes one, and `parse` reads one."""

from __future__ import annotations

import re
from typing import Callable, Iterator

from ...errors import LinearGuideError, bad_value
from .. import library, names
from ..model import BLOCK, RAIL, SET, Guide
from ..options import options_of_part, resolve
from .matching import CodeText, Found, Matcher
from .order import Order, example_codes

__all__ = ["Order", "parse"]

LONGEST_CODE = 200
_COULD_BE_THOUSANDS = re.compile(r"([0-9]+)[.,]([0-9]{3})(?![0-9])")
_MOST_READINGS = 200


def parse(text: str) -> Order:
    """The order that a code stands for. Case, spaces and hyphens are free, and the vendor may precede it."""
    if not isinstance(text, str) or len(text) > LONGEST_CODE or not names.key(text):
        raise bad_value("Order code", text, f"text of 1 to {LONGEST_CODE} characters")
    orders: list[Order] = []
    refusals: list[LinearGuideError] = []
    nearest: tuple[tuple[int, int], Guide | None] = ((0, 0), None)
    for code, guide, sold_as in _candidates(text):
        matcher = Matcher(code, guide, sold_as)
        if not matcher.names_the_row():
            continue
        for found in matcher.readings():
            if len(orders) + len(refusals) > _MOST_READINGS:
                raise bad_value("Order code", text, "readable in one way; it fits too many models or options")
            try:
                orders.append(_order(guide, sold_as, found))
            except LinearGuideError as refusal:
                refusals.append(refusal)
        # A rail's name is often the start of its blocks' names, so that alone says nothing.
        least = 0 if guide.block_spec else len(names.key(guide.model))
        if matcher.reached > least and (matcher.reached, len(guide.model)) > nearest[0]:
            nearest = ((matcher.reached, len(guide.model)), guide)
    if orders:
        return _only_reading(text, orders)
    raise refusals[0] if refusals else _unreadable(text, nearest[1])


def _candidates(text: str) -> Iterator[tuple[CodeText, Guide, str]]:
    pieces = names.words(text)
    whole = CodeText(pieces)
    texts: dict[str, list[CodeText]] = {}  # vendor -> the text, and the text after that vendor's name
    for guides, ways in ((library.all_guides(), (SET, BLOCK)), (library.all_rails(), (RAIL,))):
        for guide in guides:
            spelled_in_pieces = guide.rail.code_fields or (guide.block_spec and guide.block.code_fields)
            if not spelled_in_pieces and names.key(guide.model) not in whole.letters:
                continue
            if guide.vendor not in texts:
                named = [key for key in names.vendor_keys(guide.vendor) if whole.letters.startswith(key)]
                texts[guide.vendor] = [whole, *(CodeText(_after(pieces, len(key))) for key in named)]
            for code in texts[guide.vendor]:
                yield from ((code, guide, way) for way in ways)


def _after(pieces: list[str], count: int) -> list[str]:
    rest = []
    for piece in pieces:
        rest.append(piece[max(count, 0) :])
        count -= len(piece)
    return rest


def _order(guide: Guide, sold_as: str, found: Found) -> Order:
    chosen = {option.name: found[option.name] for option in guide.series.options if option.name in found}
    counted = {
        name: found[name]
        for name in ("length", "blocks", "rails", "jointed", "special_ends")
        if name in found
    }
    return Order(guide, sold_as, resolve(guide, chosen, sold_as), **counted)


def _only_reading(text: str, orders: list[Order]) -> Order:
    preferences: tuple[Callable[[Order], bool], ...] = (
        lambda order: names.key(text).startswith(names.key(order.guide.vendor)),
        lambda order: text.strip().endswith(str(order)),
        lambda order: names.words(text)[-len(names.words(str(order))) :] == names.words(str(order)),
        lambda order: order.length is None
        or not order.blocks
        or order.blocks * order.guide.block.length <= order.length,
        lambda order: order.sold_as != RAIL or names.key(order.model) in names.key(text),
    )
    for prefers in preferences:
        orders = [order for order in orders if prefers(order)] or orders
    # Series that share a rail share its code; the first stands for all.
    parts = [(order.guide.vendor, str(order) if order.sold_as == RAIL else order) for order in orders]
    orders = [order for place, order in enumerate(orders) if parts.index(parts[place]) == place]
    if len(orders) > 1:
        which = " or ".join(repr(f"{order.guide.vendor} {order}") for order in orders[:6])
        raise LinearGuideError(
            f"Order code is {text!r}, which can be read in more than one way. Which one: {which}?"
        )
    return orders[0]


def _unreadable(text: str, guide: Guide | None) -> LinearGuideError:
    number = _COULD_BE_THOUSANDS.search(text)
    if number:
        return bad_value(
            "Order code",
            text,
            f"free of {number[0]}, which is ambiguous: use no thousands mark and at most two decimals",
        )
    absent = [entry.model for entry in library.left_out() if names.key(entry.model) in names.key(text)]
    longer = [model for model in absent if guide is None or len(model) > len(guide.model)]
    if guide is None or longer:
        try:
            guide = library.find(max(longer, key=len, default=_model_part(text)))
        except LinearGuideError as error:
            return LinearGuideError(f"Order code is {text!r}; it must be a catalog model's code. {error}")
    examples = " or ".join(map(repr, example_codes(guide).values()))
    if not examples:
        return LinearGuideError(f"Order code is {text!r}, but {guide.vendor} does not sell {guide.model}.")
    offered = "".join(
        f" {option.label}: {', '.join(choice.code or '(nothing)' for choice in option.choices)}."
        for option in options_of_part(guide, SET if guide.block_spec else RAIL)
    )
    return LinearGuideError(
        f"Order code is {text!r}; for {guide.model} it must look like {examples}.{offered}"
    )


def _model_part(text: str) -> str:
    match = re.search(r"[^\W\d][^\d]*\d+[^\W\d]*", text)
    return match[0] if match else text
