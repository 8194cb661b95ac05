"""What a label says of a guide whose model is known. It may hold a code, the start of one, or its symbols."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Iterator, Mapping, NamedTuple

from ...errors import LinearGuideError
from .. import names
from ..model import BLOCK, RAIL, SET, Guide
from ..options import options_of_part, resolve
from . import templates
from .matching import LEFT_OPEN, CodeText, Found, Matcher

_LONGEST_LABEL = 200
_NUMBERING = re.compile(r"(?<![0-9])0[0-9]{2}$")  # FreeCAD adds it to the label of a copy
_BREAK = re.compile(r"[^\w+/,.]|\.(?![0-9])|(?<=[a-z]{3})(?=[A-Z])|(?<=\w)(?=[A-Z][a-z]{2})")
_EVERYDAY = re.compile("[A-Z]|UP|US", re.IGNORECASE)  # people tell their parts apart by these


class Labelled(NamedTuple):
    stated: Mapping[str, str]  # the choices whose symbols it has
    implied: Mapping[str, str]  # These are those that a complete code orders by having no symbol.
    length: float | None  # This is the rail's length.
    rails: int = 1  # This says how many are matched.


class _Reading(NamedTuple):
    start: int
    end: int
    sold_as: str
    is_complete: bool
    is_exact: bool  # it is written as the vendor writes it
    found: Found


@dataclass(frozen=True)
class _Row:
    """Wraps a guide as a cache's key. Holding it keeps its id from being used again."""

    key: int
    guide: Guide = field(compare=False)


def read_label(label: str, guide: Guide) -> Labelled:
    """Reads a label that is known to speak of this guide or of its rail."""
    return _labelled(label, _Row(id(guide), guide))


@lru_cache(maxsize=512)
def _labelled(label: str, row: _Row) -> Labelled:
    words, guide = _words(label), row.guide
    on_rail = _as_set(words, guide)
    said = _read(words, guide)
    if on_rail is None or said.length is not None:
        return said
    own, as_set = {option.name for option in options_of_part(guide, RAIL)}, _read(on_rail, guide)
    stated = {name: choice for name, choice in as_set.stated.items() if name in own}
    return Labelled({**said.stated, **stated}, said.implied, as_set.length, as_set.rails)


def code_size(label: str, guide: Guide, sold_as: str) -> int:
    """Returns how many of the label's characters are that part's whole code.

    Some codes lack the model's name.
    """
    return _code_size(label, _Row(id(guide), guide), sold_as)


@lru_cache(maxsize=1024)
def _code_size(label: str, row: _Row, sold_as: str) -> int:
    readings = _readings(CodeText(_words(label)), row.guide, sold_as)
    return max((it.end - it.start for it in readings if it.is_complete), default=0)


def _words(label: str) -> list[str]:
    """Splits a label into words. Beside a code in capitals, a small letter is no symbol."""
    words = _BREAK.sub(" ", _NUMBERING.sub("", label[:_LONGEST_LABEL])).replace("_", " ").split()
    has_capitals = any(re.search("[A-Z]{2}", word) for word in words)
    marked = (
        "/" if has_capitals and it.islower() and _EVERYDAY.fullmatch(it) and it != "x" else it for it in words
    )
    return names.words(" ".join(marked))


def _as_set(words: list[str], guide: Guide) -> list[str] | None:
    """Rewrites a rail's label as the code of a set, where that may be meant.

    Where a vendor has no code for a rail, people write a set's with the rail's name for the block's.
    """
    if RAIL in guide.series.order_codes:
        return None
    row = templates.row_texts(guide, SET)
    fields = templates.names_in(templates.parts_of(templates.template_of(guide.series, SET)))
    block = names.key(next((row[name] for name in fields if name in row), ""))
    rail = " ?".join(map(re.escape, names.key(guide.rail.model)))
    text, count = re.subn(f"{rail}(?![0-9A-Z])", lambda _: block, " ".join(words))
    return text.split() if count else None


def _read(words: list[str], guide: Guide) -> Labelled:
    text = CodeText(words)
    stated: dict[str, str] = {}
    implied: dict[str, str] = {}
    length, rails, used = None, 1, set[int]()
    readings = [it for way in (SET, BLOCK, RAIL) for it in _readings(text, guide, way)]
    while readings:
        best = max(map(_merit, readings))
        tied = [it for it in readings if _merit(it) == best]
        sold = [it for it in tied if _is_sold(guide, it)] if len(tied) > 1 else []
        first, *others = sold or tied
        found = {k: v for k, v in first.found.items() if all(it.found.get(k, v) == v for it in others)}
        used.update(range(first.start, first.end))
        readings = [it for it in readings if used.isdisjoint(range(it.start, it.end))]
        symbols, blanks = _choices(guide, first.sold_as, found)
        last = next((word for word, gap in zip(words, text.gaps) if gap == first.end), "")
        if len(symbols) == 1 and "length" not in found and _EVERYDAY.fullmatch(last):
            continue
        if first.is_complete and first.is_exact and (symbols or "length" in found):
            implied = {**blanks, **implied}
        stated, length = {**symbols, **stated}, length or found.get("length")
        rails = max(rails, found.get("rails", 1))
    spare = (word for word, gap in zip(words, text.gaps) if gap - 1 not in used)
    for symbol in (
        it for word in spare for it in re.split("[+/,]", word) if it and not _EVERYDAY.fullmatch(it)
    ):
        meant = [
            (o.name, c.name) for o in guide.series.options for c in o.choices if names.key(c.code) == symbol
        ]
        if len(meant) == 1 and not symbol.isdigit():
            stated.setdefault(*meant[0])
    return Labelled(stated, implied, length, rails)


def _readings(text: CodeText, guide: Guide, sold_as: str) -> Iterator[_Reading]:
    """Yields the readings of a text as a code. Each takes whole words."""
    if not Matcher(text, guide, sold_as).begins_the_row():
        return
    marks = [at for at, letter in enumerate(text.letters) if not letter.isalnum()]
    ends, starts = {*text.gaps, *marks}, sorted({0, *text.gaps[:-1], *(at + 1 for at in marks)})
    for is_exact in (True, False):
        matcher = Matcher(text, guide, sold_as, lenient=not is_exact)
        for start in starts:
            for end, is_complete, found in matcher.beginnings(start):
                if end in ends:
                    yield _Reading(start, end, sold_as, is_complete, is_exact, found)


def _is_sold(guide: Guide, reading: _Reading) -> bool:
    """Tells whether the choices of a reading are sold together.

    One symbol may stand for two choices, of which the part is sold with only one.
    """
    try:
        resolve(guide, _choices(guide, reading.sold_as, reading.found)[0], reading.sold_as)
    except LinearGuideError:
        return False
    return True


def _merit(it: _Reading) -> tuple[int, ...]:
    return it.end - it.start, -it.start, it.is_exact, it.is_complete, -len(it.found.get(LEFT_OPEN, ()))


def _choices(guide: Guide, sold_as: str, found: Found) -> tuple[dict[str, str], dict[str, str]]:
    """Returns the choices that the code shows, and those that have no symbol."""
    in_row = templates.options_in_row_texts(guide, sold_as)
    symbols: dict[str, str] = {}
    blanks: dict[str, str] = {}
    for option in guide.series.options:
        if choice := guide.choice(option.name, found.get(option.name, "")):
            is_shown = choice.code or (option.name in in_row and choice.name != option.default)
            (symbols if is_shown else blanks)[option.name] = choice.name
    return symbols, blanks
