"""Every way in which a text fits one guide's order-code template."""

from __future__ import annotations

import itertools
import re
from typing import Any, Dict, Iterator, Tuple

from ...errors import LinearGuideError
from .. import names
from ..model import Guide
from . import templates
from .order import LENGTH_DECIMALS, MOST_RAILS, roman
from .templates import Fields, Part, Parts

Found = Dict[str, Any]  # field -> value
_Step = Tuple[int, Found]  # how far the text is used up, and what it said so far

_MOST_STEPS = 100_000
_MOST_SHUFFLED = 3
_LENGTH = re.compile(rf"[0-9]{{1,7}}(?:[.,][0-9]{{1,{LENGTH_DECIMALS}}})?")
_COUNT = re.compile("[1-9][0-9]?")
_ROMANS = [(roman(number), number) for number in range(1, MOST_RAILS + 1)]
_SAME_AS = {"blocks_over_one": "blocks", "rails_number": "rails"}


class CodeText:
    """A code without its spaces and hyphens. It remembers where they stood, since no number spans one."""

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
    def __init__(self, text: CodeText, guide: Guide, sold_as: str) -> None:
        self._text = text
        self._guide = guide
        self._sold_as = sold_as
        self._row = templates.row_texts(guide, sold_as)
        self._parts = templates.parts_of(templates.template_of(guide.series, sold_as))
        self.reached = 0  # the most that any attempt could read

    def names_the_row(self) -> bool:
        """A quick test that spares nearly every guide the search."""
        shown = templates.names_in(self._parts)
        return all(names.key(self._row[name]) in self._text.letters for name in shown if name in self._row)

    def readings(self) -> list[Found]:
        return [found for end, found in self._sequence(self._parts, 0, {}) if end == len(self._text.letters)]

    def _sequence(self, parts: Parts, start: int, found: Found) -> Iterator[_Step]:
        self._text.step()
        self.reached = max(self.reached, start)
        if not parts:
            yield start, found
            return
        for end, more in self._part(parts[0], start, found):
            yield from self._sequence(parts[1:], end, more)

    def _part(self, part: Part, start: int, found: Found) -> Iterator[_Step]:
        if isinstance(part, str):
            if self._text.letters.startswith(names.key(part), start):
                yield start + len(names.key(part)), found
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
            end_of_text = len(self._text.letters)  # where a field can only be empty
            empty = [
                more
                for _, more in self._joined(tuple(templates.names_in(part.parts)), end_of_text, found, "")
            ]
            yield from ((start, more) for more in empty)
            yield from (step for step in self._sequence(part.parts, start, found) if step[1] not in empty)

    def _joined(self, fields: tuple[str, ...], start: int, found: Found, joint: str) -> Iterator[_Step]:
        self._text.step()
        if not fields:
            yield start, found
            return
        name = _SAME_AS.get(fields[0], fields[0])
        for spelled, value in self._spellings(fields[0], start + len(joint)):
            if found.get(name, value) != value:
                continue
            if not spelled:
                yield from self._joined(fields[1:], start, {**found, name: value}, joint)
            elif self._text.letters.startswith(joint + spelled, start):
                yield from self._joined(fields[1:], start + len(joint + spelled), {**found, name: value}, "/")

    def _spellings(self, field: str, start: int) -> list[tuple[str, Any]]:
        """How the field could be written at that place, each with its meaning."""
        if field in self._row:
            return [(names.key(self._row[field]), None)]
        if field in templates.MARK_FIELDS:
            mark = templates.mark_text(self._guide.series, self._sold_as, field)
            return [("", False), (names.key(mark), True)]
        if field == "rails":
            return [("", 1), *_ROMANS]
        option = self._guide.option(field)
        if option:
            return [(names.key(choice.code), choice.name) for choice in option.choices]
        word = self._text.word_from(start)
        starts = [word[:end] for end in range(1, min(len(word), 10) + 1)]
        if field == "length":
            return [
                (digits, float(digits.replace(",", "."))) for digits in starts if _LENGTH.fullmatch(digits)
            ]
        counts = [(digits, int(digits)) for digits in starts if _COUNT.fullmatch(digits)]
        return counts if field == "blocks" else [("", 1), *counts]
