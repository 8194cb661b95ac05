"""Order-code templates: text, {fields}, {joined/fields}, {sorted+fields} and [optional groups]."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass
from typing import Mapping, Tuple, Union

from ...errors import bad_value
from ..model import BLOCK, RAIL, SET, BlockSpec, Guide, RailSpec, Series

RAIL_COUNT_FIELDS = ("rails", "rails_number", "marked_rails")
COUNT_FIELDS = ("blocks", "blocks_over_one", *RAIL_COUNT_FIELDS, "rail_pieces")
MARK_FIELDS = ("jointed", "special_ends")
NUMBERED_MARKS = ("marked_rails", "marked_end")  # the mark, then a number
_OF_SPECIAL_FORMS = ("second_length", "pieces_over_one")
BUILT_IN_FIELDS = ("model", "rail", "length", *COUNT_FIELDS, *MARK_FIELDS, "marked_end", *_OF_SPECIAL_FORMS)
LAYOUT = "layout"  # A restriction's `when` asks for these by that name.
LAYOUTS = {
    "jointed": "a jointed rail",
    "special_ends": "special end distances",
    "matched_rails": "matched rails",
    "one_block": "one block on a rail",
}
# A rail of the wrong length is worse than one with the wrong holes, and that is worse than an unmatched one.
LAYOUT_MARKS = ("jointed", "special_ends", "matched_rails")
RAIL_MARK = "rail_holes"  # the code field that tells apart rails which differ only in their holes
_PARTS = {
    "preload": (BLOCK,),
    "seal": (BLOCK,),
    "lubricator": (BLOCK,),
    "mounting": (RAIL,),
    "cap": (RAIL,),
    "accuracy": (BLOCK, RAIL),
    "bellows": (BLOCK, RAIL),
}
_PIECE = re.compile(r"\{(\w+(?:\+\w+)+|\w+(?:/\w+)*)\}|([^{}\[\]]+)|(.)", re.DOTALL)


@dataclass(frozen=True)
class Fields:
    names: tuple[str, ...]  # Those that are not empty are joined by "/".
    in_alphabetical_order: bool = False  # Then they are joined by nothing.


@dataclass(frozen=True)
class Group:
    parts: tuple[Part, ...]  # left out where every field inside is empty


Part = Union[str, Fields, Group]
Parts = Tuple[Part, ...]


@functools.lru_cache(maxsize=256)
def parts_of(template: str) -> Parts:
    unbalanced = bad_value("order_codes", template, "text with {fields} and [groups], each closed")
    levels: list[list[Part]] = [[]]
    for names, literal, bracket in _PIECE.findall(template):
        if bracket == "[" and len(levels) < 4:
            levels.append([])
        elif bracket == "]" and len(levels) > 1:
            group = Group(tuple(levels.pop()))
            levels[-1].append(group)
        elif bracket:
            raise unbalanced
        else:
            levels[-1].append(literal or Fields(tuple(re.split("[/+]", names.lower())), "+" in names))
    if len(levels) > 1:
        raise unbalanced
    return tuple(levels[0])


def names_in(parts: Parts) -> list[str]:
    names: list[str] = []
    for part in parts:
        if not isinstance(part, str):
            names += part.names if isinstance(part, Fields) else names_in(part.parts)
    return names


@functools.lru_cache(maxsize=256)
def fields_of(template: str) -> frozenset[str]:
    return frozenset(names_in(parts_of(template)))


def shown_fields(series: Series, sold_as: str) -> frozenset[str]:
    return fields_of(template_of(series, sold_as))


def template_of(series: Series, sold_as: str) -> str:
    """Returns the catalog's template, or without one words that nobody can take for the vendor's code."""
    if sold_as in series.order_codes:
        return series.order_codes[sold_as]
    start = {
        SET: "{model} set, {blocks} on each rail, {length} mm[, {rails_number} matched rails]",
        BLOCK: "{model} block only",
        RAIL: "{rail} rail only, {length} mm",
    }[sold_as]
    if sold_as == RAIL and RAIL_MARK in fields_of(series.order_codes.get(SET, "")):
        start += f"[, holes {{{RAIL_MARK}}}]"
    options = (f"[, {name.replace('_', ' ')} {{{name}}}]" for name in _likely_options(series, sold_as))
    marks = (f"[, {{{mark}}}]" for mark in MARK_FIELDS if sold_as != BLOCK)
    return "".join([start, *options, *marks])


def mark_text(series: Series, sold_as: str, mark: str) -> str:
    return series.order_marks.get(mark, "") if sold_as in series.order_codes else mark.replace("_", " ")


def parts_named_by(option_name: str) -> tuple[str, ...]:
    """Returns the parts, block or rail, that the option's name says it belongs to. It may name none."""
    prefix = option_name.partition("_")[0]
    return (prefix,) if prefix in (BLOCK, RAIL) else _PARTS.get(option_name, ())


def _likely_options(series: Series, sold_as: str) -> list[str]:
    return [
        option.name
        for option in series.options
        if not option.ordered_apart
        if sold_as == SET or sold_as in (parts_named_by(option.name) or (BLOCK, RAIL))
    ]


def row_texts(guide: Guide, sold_as: str, chosen: Mapping[str, str] | None = None) -> dict[str, str]:
    """Returns the fields that the catalog row settles, with those choices."""
    texts = {"rail": guide.rail.model, RAIL_MARK: ""}
    for spec in _specs(guide, sold_as):
        texts.update(spec.code_fields, model=spec.model)
        for name, choice in sorted(chosen.items()) if chosen else ():
            texts.update(spec.code_fields_with.get(f"{name}={choice}", {}))
    return texts


def options_in_row_texts(guide: Guide, sold_as: str) -> set[str]:
    """Returns the options that a code tells through the row's fields."""
    shown = shown_fields(guide.series, sold_as)
    changes = (change for spec in _specs(guide, sold_as) for change in spec.code_fields_with.items())
    return {key.partition("=")[0] for key, fields in changes if not shown.isdisjoint(fields)}


def _specs(guide: Guide, sold_as: str) -> tuple[RailSpec | BlockSpec, ...]:
    return (guide.rail,) if sold_as == RAIL else (guide.rail, guide.block)


def fill(parts: Parts, texts: Mapping[str, str]) -> str:
    written = ""
    for part in parts:
        if isinstance(part, str):
            written += part
        elif isinstance(part, Fields):
            given = [texts[name] for name in part.names if texts[name]]
            written += "".join(sorted(given)) if part.in_alphabetical_order else "/".join(given)
        elif any(texts[name] for name in names_in(part.parts)):
            written += fill(part.parts, texts)
    return written


def plain_templates(series: Series) -> dict[str, str]:
    """Returns our own spelling, for a series whose file gives none."""

    def options(sold_as: str) -> str:
        return "".join(f"[-{{{name}}}]" for name in _likely_options(series, sold_as))

    return {
        SET: "{model}-{blocks}-L{length}" + options(SET) + "[-{rails}]",
        BLOCK: "{model}" + options(BLOCK),
        RAIL: "{rail}-L{length}" + options(RAIL),
    }
