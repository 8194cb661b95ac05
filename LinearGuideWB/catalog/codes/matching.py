"""Every way in which a text fits one guide's order-code template."""

from __future__ import annotations

import itertools
import re
from typing import Any, Dict, Iterator, Tuple

from ...errors import LinearGuideError
from .. import library, names
from ..model import Guide
from . import combinations, templates
from .order import LENGTH_DECIMALS, MOST_RAILS, roman
from .templates import Fields, Part, Parts

Found = Dict[str, Any]  # field -> value
_Step = Tuple[int, Found]  # This is how far the text is used up, and what it said so far.

_MOST_STEPS = 100_000
_MOST_SHUFFLED = 3
_LENGTH = re.compile(rf"[0-9]{{1,7}}(?:[.,][0-9]{{1,{LENGTH_DECIMALS}}})?")
_COUNT = re.compile("[1-9][0-9]?")
_ROMANS = [(roman(number), number) for number in range(1, MOST_RAILS + 1)]
_PUNCTUATION = ("+", "/", ",")
_SERIAL_NUMBER = "**"  # The vendor fills this in, so a pasted code may have two digits or nothing there.
_SAME_AS = {
    "blocks_over_one": "blocks",
    "rails_number": "rails",
    "marked_rails": "rails",
    "rail_pieces": "pieces",
    "pieces_over_one": "pieces",
}
LEFT_OPEN = "left open"  # a key of Found: the fields that a lenient reading did not find as they are written


class CodeText:
    """Holds a code without its spaces and hyphens.

    It remembers where they stood, since no number spans one.
    """

    def __init__(self, pieces: list[str]) -> None:
        self.letters = "".join(pieces)
        self.gaps = list(itertools.accumulate(map(len, pieces)))
        self._steps = 0

    def word_from(self, start: int) -> str:
        return self.letters[start : next((gap for gap in self.gaps if gap > start), start)]

    def step(self) -> None:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise LinearGuideError(f"The order code {self.letters!r} can be read in too many ways.")


class Matcher:
    def __init__(self, text: CodeText, guide: Guide, sold_as: str, lenient: bool = False) -> None:
        """A lenient reading may lack options, the count of blocks and punctuation.

        It may also have another rail's mark, the letter O for a zero, or two options changed over.
        """
        self._lenient = lenient
        self._text = text
        self._guide = guide
        self._sold_as = sold_as
        self._row = templates.row_texts(guide, sold_as)
        self._telling = sorted(templates.options_in_row_texts(guide, sold_as))
        self._parts = templates.parts_of(templates.template_of(guide.series, sold_as))
        self.reached = 0  # the most that any attempt could read

    def names_the_row(self) -> bool:
        """Tests quickly whether the text names the row, which spares nearly every guide the search."""
        shown = set(templates.names_in(self._parts)) - {templates.RAIL_MARK}
        for spec in (self._guide.rail, self._guide.block_spec or self._guide.rail):
            shown.difference_update(*spec.code_fields_with.values())
        return all(names.key(self._row[name]) in self._text.letters for name in shown if name in self._row)

    def begins_the_row(self) -> bool:
        """Works like `names_the_row`, for a code that may break off."""
        first = self._first_of_row()
        return first is not None and any(
            names.key(self._row[first]) in self._text.letters for _ in self._each_row()
        )

    def readings(self) -> list[Found]:
        steps = (step for given in self._each_row() for step in self._sequence(self._parts, 0, given))
        return [found for end, found in steps if end == len(self._text.letters)]

    def beginnings(self, start: int) -> Iterator[tuple[int, bool, Found]]:
        """Yields readings that may break off after the name.

        Each has its end, and says whether it is complete.
        """
        first = self._first_of_row()
        named = next(n for n, part in enumerate(self._parts, 1) if first in templates.names_in((part,)))
        for given in self._each_row():
            if next(self._sequence(self._parts[:named], start, given), None):
                for count in range(named, len(self._parts) + 1):
                    for end, found in self._sequence(self._parts[:count], start, given):
                        yield end, count == len(self._parts), found

    def _first_of_row(self) -> str | None:
        return next((name for name in templates.names_in(self._parts) if self._row.get(name)), None)

    def _each_row(self) -> Iterator[Found]:
        """Yields the choices that a code tells through the row's fields.

        The row is written with each in turn.
        """
        options = [option for option in self._guide.series.options if option.name in self._telling]
        for choices in itertools.product(*(option.choices for option in options)):
            given = {option.name: choice.name for option, choice in zip(options, choices)}
            self._row = templates.row_texts(self._guide, self._sold_as, given)
            yield given

    def _sequence(self, parts: Parts, start: int, found: Found) -> Iterator[_Step]:
        self._text.step()
        self.reached = max(self.reached, start)
        if not parts:
            yield start, found
            return
        for end, more in self._part(parts[0], start, found):
            yield from self._sequence(parts[1:], end, more)
        if self._lenient and len(parts) > 1 and all(map(self._is_symbol, parts[:2])):
            for middle, second in self._part(parts[1], start, found):
                for end, both in self._part(parts[0], middle, second) if middle > start else ():
                    yield from self._sequence(parts[2:], end, both) if end > middle else ()

    def _is_symbol(self, part: Part) -> bool:
        return isinstance(part, Fields) and all(
            name in templates.MARK_FIELDS or self._guide.option(name) for name in part.names
        )

    def _part(self, part: Part, start: int, found: Found) -> Iterator[_Step]:
        if isinstance(part, str):
            if self._text.letters.startswith(names.key(part), start):
                yield start + len(names.key(part)), found
            elif self._lenient and names.key(part) in _PUNCTUATION:
                yield start, found
            elif self._lenient and names.key(part) == _SERIAL_NUMBER:
                yield start, found
                if self._text.letters[start : start + 2].isdigit():
                    yield start + 2, found
        elif isinstance(part, Fields) and part.in_alphabetical_order:
            yield from self._in_any_order(part.names, start, found)
        elif isinstance(part, Fields):
            # People list such fields in any order.
            few = len(part.names) <= _MOST_SHUFFLED
            seen: list[_Step] = []
            for fields in itertools.permutations(part.names) if few else [part.names]:
                for step in self._joined(fields, start, found, ""):
                    if step not in seen:
                        seen.append(step)
                        yield step
        else:
            end_of_text = len(self._text.letters)  # There a field can only be empty.
            empty = [
                more
                for _, more in self._joined(tuple(templates.names_in(part.parts)), end_of_text, found, "")
            ]
            yield from ((start, more) for more in empty)
            yield from (step for step in self._sequence(part.parts, start, found) if step[1] not in empty)

    def _in_any_order(self, fields: tuple[str, ...], start: int, found: Found) -> Iterator[_Step]:
        yield from ((start, more) for _, more in self._joined(fields, len(self._text.letters), found, ""))
        for field in fields:
            others = tuple(other for other in fields if other != field)
            for end, more in self._joined((field,), start, found, ""):
                if end > start:
                    yield from self._in_any_order(others, end, more)

    def _joined(self, fields: tuple[str, ...], start: int, found: Found, joint: str) -> Iterator[_Step]:
        self._text.step()
        if not fields:
            yield start, found
            return
        name = _SAME_AS.get(fields[0], fields[0])
        spellings = self._spellings(fields[0], start + len(joint))
        readings = [
            (it, {**found, name: value}) for it, value in spellings if found.get(name, value) == value
        ]
        left_open = {**found, LEFT_OPEN: (*found.get(LEFT_OPEN, ()), name)}
        readings += [(it, left_open) for it in self._lenient_spellings(name) - {it for it, _ in spellings}]
        for spelled, more in readings:
            if not spelled:
                yield from self._joined(fields[1:], start, more, joint)
            elif self._text.letters.startswith(joint + spelled, start):
                yield from self._joined(fields[1:], start + len(joint + spelled), more, "/")

    def _lenient_spellings(self, name: str) -> set[str]:
        if not self._lenient or name in self._telling:
            return set()
        if name == templates.RAIL_MARK:
            rails = (it.rail for it in library.all_rails() if it.series is self._guide.series)
            return {"", *(names.key(rail.code_fields.get(name, "")) for rail in rails)}
        return {""} if name == "blocks" or self._guide.option(name) else set()

    def _spellings(self, field: str, start: int) -> list[tuple[str, Any]]:
        """Returns how the field could be written at that place, each with its meaning."""
        if field in self._row:
            return [(names.key(self._row[field]), None)]
        if field in templates.MARK_FIELDS:
            mark = templates.mark_text(self._guide.series, self._sold_as, field)
            symbols = sorted({mark, *combinations.other_symbols(self._guide, field)})
            return [("", False), *((names.key(symbol), True) for symbol in symbols)]
        if field == "rails":
            return [("", 1), *_ROMANS]
        option = self._guide.option(field)
        if option:
            exact = [(names.key(choice.code), choice.name) for choice in option.choices]
            with_o = [(code.replace("0", "O"), name) for code, name in exact if code[1:] == "0"]
            return exact + with_o if self._lenient else exact
        mark = names.key(self._guide.series.order_marks[field]) if field in templates.NUMBERED_MARKS else ""
        word = self._text.word_from(start + len(mark))
        starts = [word[:end] for end in range(1, min(len(word), 10) + 1)]
        lengths: list[tuple[str, Any]] = [
            (mark + it, float(it.replace(",", "."))) for it in starts if _LENGTH.fullmatch(it)
        ]
        if field == "second_length":
            return [("", None), *lengths]
        if field in ("length", "marked_end"):
            return lengths if field == "length" else [("", None), (mark, 0.0), *lengths]
        counts = [(mark + digits, int(digits)) for digits in starts if _COUNT.fullmatch(digits)]
        return counts if field in ("blocks", "rail_pieces") else [("", 1), *counts]
