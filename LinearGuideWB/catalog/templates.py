"""The language of order-code templates: text, {fields}, {joined/fields} and [optional groups]."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass
from typing import Mapping, Tuple, Union

from ..errors import bad_value
from .model import BLOCK, RAIL, SET, Guide, Series

LONGEST_TEMPLATE = 400
COUNT_FIELDS = ("blocks", "blocks_over_one", "rails", "rails_number")
MARK_FIELDS = ("jointed", "special_ends")
BUILT_IN_FIELDS = ("model", "rail", "length", *COUNT_FIELDS, *MARK_FIELDS)
_PIECE = re.compile(r"\{(\w+(?:/\w+)*)\}|([^{}\[\]]+)|(.)", re.DOTALL)


@dataclass(frozen=True)
class Fields:
    names: tuple[str, ...]  # those that are not empty are joined by "/"


@dataclass(frozen=True)
class Group:
    parts: tuple[Part, ...]  # left out where every field inside is empty


Part = Union[str, Fields, Group]
Parts = Tuple[Part, ...]


@functools.lru_cache(maxsize=256)
def parts_of(template: str) -> Parts:
    if len(template) > LONGEST_TEMPLATE:
        raise bad_value("order_codes", template, f"at most {LONGEST_TEMPLATE} characters long")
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
            levels[-1].append(literal or Fields(tuple(names.lower().split("/"))))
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
    return fields_of(series.order_codes.get(sold_as, ""))


def row_texts(guide: Guide, sold_as: str) -> dict[str, str]:
    """The fields that the catalog row settles."""
    texts = {**guide.rail.code_fields, "rail": guide.rail.model, "model": guide.rail.model}
    if sold_as != RAIL:
        texts.update(guide.block.code_fields, model=guide.block.model)
    return texts


def fill(parts: Parts, texts: Mapping[str, str]) -> str:
    written = ""
    for part in parts:
        if isinstance(part, str):
            written += part
        elif isinstance(part, Fields):
            written += "/".join(texts[name] for name in part.names if texts[name])
        elif any(texts[name] for name in names_in(part.parts)):
            written += fill(part.parts, texts)
    return written


def plain_templates(series: Series) -> dict[str, str]:
    """Our own spelling, for a series whose file gives none."""

    def options(*left_out: str) -> str:
        return "".join(f"[-{{{option.name}}}]" for option in series.options if option.name not in left_out)

    return {
        SET: "{model}-{blocks}-L{length}" + options() + "[-{rails}]",
        BLOCK: "{model}" + options("mounting"),
        RAIL: "{rail}-L{length}" + options("preload", "seal"),
    }
