"""Order codes: `str(Order(...))` writes one, and `parse` reads one."""

from __future__ import annotations

import re
from typing import Callable, Iterator

from ...errors import LinearGuideError, bad_value
from .. import library, names
from ..model import BLOCK, RAIL, SET, Guide
from ..options import options_of_part, resolve
from ..parts_lists import reading
from ..parts_lists.choices import UnknownWord
from ..parts_lists.tokens import LINK
from .matching import LEFT_OPEN, CodeText, Found, Matcher
from .order import Order, defaults_taken, example_codes
from .templates import RAIL_MARK

__all__ = ["Order", "parse"]

LONGEST_CODE = 200
_COULD_BE_THOUSANDS = re.compile(
    r"(?<![0-9,$€£])([0-9]+)[.,]([0-9]{3})(?![0-9,]| ?m|[.][0-9])", re.IGNORECASE
)
_MOST_READINGS = 200


def parse(text: str) -> Order:
    """Returns the order that a code, a part of one, or a line of a parts list stands for.

    Case, spaces and hyphens are free, and the vendor may precede it. `assumed` says what was filled in.
    """
    if not isinstance(text, str) or len(LINK.sub("", text)) > LONGEST_CODE or not names.key(text):
        raise bad_value("Order code", text, f"text of 1 to {LONGEST_CODE} characters")
    candidates = list(_candidates(text))
    strict = _Readings(text, candidates, lenient=False)
    if strict.orders or strict.refusals:
        return strict.only_one()
    if _COULD_BE_THOUSANDS.search(LINK.sub("", text)):
        raise _unreadable(text, None)
    doubt = order = None
    try:
        order = reading.read(text, _whole_code)
        # A word that was passed over may belong to a code that is written loosely.
        if order and not any(it.startswith(reading.PASSED_OVER) for it in order.assumed):
            return order
    except UnknownWord as unknown:
        doubt = LinearGuideError(f"{_unreadable(text, unknown.guide)} {unknown.word!r} is none of these.")
    except LinearGuideError as question:
        doubt = question
    lenient = _Readings(text, candidates, lenient=True)
    if lenient.orders or (lenient.refusals and not doubt):
        return lenient.only_one()
    if order:
        return order
    raise doubt or _unreadable(text, strict.nearest)


def _whole_code(text: str) -> Order | None:
    strict = _Readings(text, list(_candidates(text)), lenient=False)
    return strict.only_one() if strict.orders or strict.refusals else None


class _Readings:
    """Collects every order that the text can stand for by the vendors' templates."""

    def __init__(self, text: str, candidates: list[tuple[CodeText, Guide, str]], lenient: bool) -> None:
        self._text = text
        self.orders: list[Order] = []
        self.refusals: list[LinearGuideError] = []
        self.nearest: Guide | None = None
        best = (0, False, 0)
        for code, guide, sold_as in candidates:
            matcher = Matcher(code, guide, sold_as, lenient)
            if not matcher.names_the_row():
                continue
            for found in matcher.readings():
                if len(self.orders) + len(self.refusals) > _MOST_READINGS:
                    raise bad_value(
                        "Order code", text, "readable in one way; it fits too many models or options"
                    )
                try:
                    self.orders.append(_order(guide, sold_as, found))
                except LinearGuideError as refusal:
                    self.refusals.append(refusal)
            # A rail's name is often the start of its blocks' names, so that alone says nothing.
            least = 0 if guide.block_spec else len(names.key(guide.model))
            fit = (matcher.reached, names.key(guide.model) in code.letters, len(guide.model))
            if matcher.reached > least and fit > best:
                best, self.nearest = fit, guide

    def only_one(self) -> Order:
        if not self.orders:
            raise self.refusals[0]
        return _only_reading(self._text, self.orders)


def _candidates(text: str) -> Iterator[tuple[CodeText, Guide, str]]:
    pieces = names.words(text)
    whole = CodeText(pieces)
    texts: dict[str, list[CodeText]] = {}  # vendor -> the text, and the text after that vendor's name
    for guides, ways in ((library.all_guides(), (SET, BLOCK)), (library.all_rails(), (RAIL,))):
        for guide in guides:
            if not _may_be_named(guide, whole.letters):
                continue
            if guide.vendor not in texts:
                named = [key for key in names.vendor_keys(guide.vendor) if whole.letters.startswith(key)]
                texts[guide.vendor] = [whole, *(CodeText(_after(pieces, len(key))) for key in named)]
            for code in texts[guide.vendor]:
                yield from ((code, guide, way) for way in ways)


def _may_be_named(guide: Guide, letters: str) -> bool:
    """Tells whether the letters hold the guide's model, or a piece of it that a template may show."""
    spec = guide.block_spec or guide.rail
    pieces = (spec.code_fields or guide.rail.code_fields, *spec.code_fields_with.values())
    spellings = (spec.model, *(piece for fields in pieces for piece in fields.values()))
    return any(piece and names.key(piece) in letters for piece in spellings)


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
        for name in ("length", "blocks", "rails", "jointed", "special_ends", "pieces", "second_length")
        if name in found
    }
    if found.get("marked_end") is not None:
        counted.update(special_ends=True, end_distance=found["marked_end"] or None)
    options, left_open = resolve(guide, chosen, sold_as), found.get(LEFT_OPEN, ())
    assumed = defaults_taken(guide, sold_as, options, left_open)
    if "blocks" in left_open:
        counted["blocks"] = 1
        assumed.insert(0, "1 block on each rail")
    if RAIL_MARK in left_open:
        mark = guide.rail.code_fields.get(RAIL_MARK)
        assumed.append(
            f"the rail with holes of {guide.rail.hole_diameter:g} mm, "
            f"whose code has {mark or 'no mark'} after the length"
            + ("; without it, the vendor sends one with other holes" if mark else "")
        )
    return Order(guide, sold_as, options, **counted, assumed=tuple(assumed))


def _only_reading(text: str, orders: list[Order]) -> Order:
    preferences: tuple[Callable[[Order], bool], ...] = (
        lambda order: names.key(text).startswith(names.key(order.guide.vendor)),
        lambda order: len(order.assumed) == min(len(other.assumed) for other in orders),
        lambda order: text.strip().endswith(str(order)),
        lambda order: names.words(text)[-len(names.words(str(order))) :] == names.words(str(order)),
        lambda order: order.length is None
        or not order.blocks
        or order.blocks * order.guide.block.length <= order.length,
        lambda order: order.sold_as != RAIL or names.key(order.model) in names.key(text),
        lambda order: library.unique_name(order.guide) == order.model,
        # A stainless model of its own comes before its steel equivalent with the stainless option.
        lambda order: not any(it.model == f"{order.model}M" and it == order for it in orders),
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
