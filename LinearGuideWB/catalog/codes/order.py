"""One line of a purchase: a guide, how it is sold, and its options, written as the vendor's code."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass
from typing import Collection, Mapping

from ... import units
from ...errors import LinearGuideError, bad_value
from .. import names
from ..model import BLOCK, RAIL, SET, Guide
from ..options import WAYS, options_of_part, resolve
from ..special_orders import settle_special
from . import templates
from .combinations import Spelling, spelling_of

MOST_BLOCKS = 99
MOST_RAILS = 20
LONGEST_RAIL = 1_000_000  # mm
LENGTH_DECIMALS = 2
_EXAMPLE_PITCHES = 10
_ONES = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def roman(number: int) -> str:
    return "X" * (number // 10) + _ONES[number % 10]


def _millimetres(length: float | None) -> str:
    return f"{length:.{LENGTH_DECIMALS}f}".rstrip("0").rstrip(".") if length else ""


@dataclass(frozen=True, eq=False)
class Order:
    """Holds one line of a purchase.

    Two orders are equal where they ask one vendor for the same thing, as far as its codes can say. What does
    not belong to the part is dropped: a single rail has no block, a single block no length.
    """

    guide: Guide
    sold_as: str
    options: Mapping[str, str]
    length: float | None = None
    blocks: int = 0  # Each rail of a set has this many.
    rails: int = 1  # matched to run side by side
    jointed: bool = False
    special_ends: bool = False
    pieces: int = 1  # A jointed rail has this many.
    end_distance: float | None = None  # the first one, where the ends are special
    assumed: tuple[str, ...] = ()  # This is what a parsed text left open, and what was taken for it.
    second_length: float | None = None  # of the cross rails, or of the straight part of a curved rail

    def __post_init__(self) -> None:
        if not isinstance(self.options, Mapping):
            raise bad_value("Options", self.options, "a mapping such as {'preload': 'Z0'}")
        if self.sold_as not in (SET, BLOCK, RAIL):
            raise bad_value("sold_as", self.sold_as, " or ".join(WAYS))
        for name, value in settle_special(self).items():
            object.__setattr__(self, name, value)
        settled: dict[str, object] = {"options": dict(self.options)}
        if self.sold_as == BLOCK:
            settled.update(
                length=None, blocks=0, rails=1, jointed=False, special_ends=False, pieces=1, end_distance=None
            )
        else:
            length = round(units.quantity("Length", self.length, units.LENGTH), LENGTH_DECIMALS)
            if not 0 < length <= LONGEST_RAIL:
                raise bad_value("Length", self.length, f"above zero and at most {LONGEST_RAIL} mm")
            settled.update(length=length, rails=units.count("Rails", self.rails, 1, MOST_RAILS))
            pieces = max(units.count("Pieces", self.pieces, 1, LONGEST_RAIL), 2 if self.jointed else 1)
            end = (
                units.positive("End distance", self.end_distance, units.LENGTH)
                if self.end_distance
                else self.end_distance
            )
            settled.update(pieces=pieces, jointed=pieces > 1, end_distance=end if self.special_ends else None)
        if self.sold_as == SET:
            settled.update(blocks=units.count("Blocks", self.blocks, 1, MOST_BLOCKS))
        if self.sold_as == RAIL:
            settled.update(guide=Guide(self.guide.series, self.guide.rail), blocks=0)
        for name, value in settled.items():
            object.__setattr__(self, name, value)

    @property
    def model(self) -> str:
        return self.guide.model

    @property
    def spelling_is_ours(self) -> bool:
        """Tells whether the vendor prints no such code, so that the supplier needs `in_words` too."""
        return self.guide.series.order_spelling_is_ours or self.sold_as not in self.guide.series.order_codes

    def __str__(self) -> str:
        """Writes the code. It raises for a combination of options that the vendor does not sell that way."""
        texts = self._texts(self._orderable_choices())
        parts = templates.parts_of(templates.template_of(self.guide.series, self.sold_as))
        return " ".join(templates.fill(parts, texts).split())

    @property
    def is_matched(self) -> bool:
        """Tells whether the code orders several rails as one matched group."""
        return self.rails > 1 and "matched_rails" not in self._spelling(self._choices()).withheld

    def instructions(self) -> list[str]:
        """Says what the vendor must be told beside the code, above all where a mark had to give way."""
        vendor, spelling = self.guide.vendor, self._spelling(self._choices())
        first_hole = f" of {_millimetres(self.end_distance)} mm" if self.end_distance else ""
        remedies = {
            "jointed": f"Ask {vendor} whether it can supply {_millimetres(self.length)} mm before you order.",
            "special_ends": f"The code alone orders other ends: tell {vendor} the end distance{first_hole}, "
            "and have it confirmed.",
            "matched_rails": f"It orders single sets: tell {vendor} that {self.rails} rails run side by "
            "side, and ask how closely their heights will agree.",
        }
        withheld = [
            f"{reason}, so the code has no mark for {templates.LAYOUTS[mark]}. {remedies[mark]}"
            for mark, reason in spelling.withheld.items()
        ]
        return [*withheld, *spelling.notes]

    def in_words(self) -> str:
        """Returns every field of the order, for a supplier who spells the code another way."""
        words = [f"{self.guide.vendor} {'rail' if self.sold_as == RAIL else 'block'} {self.model}"]
        if self.sold_as == SET:
            words.append(f"{self.blocks} on each rail {self.guide.rail.model}")
        if self.length is not None:
            words.append(f"length {_millimetres(self.length)} mm")
        if self.rails > 1:
            words.append(f"{self.rails} {'matched rails' if self.is_matched else 'rails side by side'}")
        if self.jointed:
            words.append("jointed rail")
        if self.special_ends:
            words.append("special end distances")
        chosen = self._choices()
        for option in options_of_part(self.guide, self.sold_as):
            choice = next(choice for choice in option.choices if choice.name == chosen[option.name])
            if option.name == "bellows" and choice.name == option.default:
                continue
            code = f" ({choice.code})" if choice.code not in ("", choice.text) else ""
            words.append(f"{option.label}: {choice.text}{code}")
        return "; ".join(words)

    @property
    def assumptions(self) -> str:
        """Says what was filled in for a parsed text, and what the vendor must be told beside the code."""
        filled_in = [f"Assumed: {'; '.join(self.assumed)}."] if self.assumed else []
        return " ".join([*filled_in, *self.instructions()])

    def __eq__(self, other: object) -> bool:
        return self._identity() == other._identity() if isinstance(other, Order) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._identity())

    def _spelling(self, chosen: Mapping[str, str]) -> Spelling:
        layout = {
            "jointed": self.jointed,
            "special_ends": self.special_ends,
            "matched_rails": self.rails > 1,
            "one_block": self.blocks == 1,
        }
        return spelling_of(self.guide, self.sold_as, chosen, [name for name in layout if layout[name]])

    def _texts(self, chosen: Mapping[str, str]) -> dict[str, str]:
        """Returns what each field of a template shows."""
        series, spelling = self.guide.series, self._spelling(chosen)
        rails = 1 if "matched_rails" in spelling.withheld else self.rails
        has_ends = self.special_ends and "special_ends" not in spelling.withheld
        texts = {**templates.row_texts(self.guide, self.sold_as, chosen), **self._numbers(rails, has_ends)}
        for name, choice_name in chosen.items():
            choice = self.guide.choice(name, choice_name)
            texts[name] = spelling.symbols.get(name, choice.code if choice else "")
        for mark in templates.MARK_FIELDS:
            symbol = spelling.symbols.get(mark, templates.mark_text(series, self.sold_as, mark))
            texts[mark] = symbol if getattr(self, mark) and mark not in spelling.withheld else ""
        return texts

    def _numbers(self, rails: int, special_ends: bool) -> dict[str, str]:
        marks = self.guide.series.order_marks
        return {
            "length": _millimetres(self.length),
            "rail_pieces": str(self.pieces),
            "pieces_over_one": str(self.pieces) if self.pieces > 1 else "",
            "second_length": _millimetres(self.second_length),
            "marked_rails": f"{marks.get('marked_rails')}{rails}"
            if rails > 1
            else marks.get("single_rail", ""),
            "marked_end": f"{marks.get('marked_end')}{_millimetres(self.end_distance)}"
            if special_ends
            else "",
            "blocks": str(self.blocks) if self.blocks else "",
            "blocks_over_one": str(self.blocks) if self.blocks > 1 else "",
            "rails": roman(rails) if rails > 1 else "",
            "rails_number": str(rails) if rails > 1 else "",
        }

    def _choices(self) -> dict[str, str]:
        resolved = resolve(self.guide, self.options, self.sold_as)
        return {option.name: resolved[option.name] for option in options_of_part(self.guide, self.sold_as)}

    def _orderable_choices(self) -> dict[str, str]:
        """Returns the choices to order.

        It refuses a choice for which the code has no place, since the vendor would send the standard part.
        """
        chosen = self._choices()
        shown = templates.shown_fields(self.guide.series, self.sold_as)
        shown |= templates.options_in_row_texts(self.guide, self.sold_as)
        shown |= self._ordered_apart()
        if not shown.issuperset(chosen):
            implied = resolve(
                self.guide, {name: chosen[name] for name in shown & chosen.keys()}, self.sold_as
            )
            for option in self.guide.series.options:
                if chosen.get(option.name, implied[option.name]) != implied[option.name]:
                    raise LinearGuideError(
                        f"{self.guide.vendor} has no code for {self.model} {WAYS[self.sold_as]} with "
                        f"{option.label} {chosen[option.name]}. "
                        f"It sells {option.label} {implied[option.name]} that way."
                    )
        return chosen

    def _ordered_apart(self) -> set[str]:
        return {option.name for option in self.guide.series.options if option.ordered_apart}

    def _identity(self) -> tuple[object, ...]:
        try:
            chosen = self._choices()
        except LinearGuideError:
            chosen = dict(self.options)
        shown = templates.shown_fields(self.guide.series, self.sold_as)
        row, texts = templates.row_texts(self.guide, self.sold_as), self._texts(chosen)
        symbols, apart = self._spelling(chosen).symbols, self._ordered_apart()
        # Two rows may have different names and still be ordered by one code.
        part = [row[name] for name in sorted(shown & row.keys())]
        return (
            names.key(self.guide.vendor),
            names.key("".join(part)),
            self.sold_as,
            frozenset(
                (name, symbols.get(name, choice)) for name, choice in chosen.items() if name not in apart
            ),
            self.length,
            self.second_length,
            self.blocks,
            frozenset((name, texts[name]) for name in shown.difference(row, chosen) if texts.get(name)),
        )


def defaults_taken(
    guide: Guide, sold_as: str, options: Mapping[str, str], open_names: Collection[str]
) -> list[str]:
    """Names the options that a text left open and whose choice shows in the code or the life."""
    return [
        f"{option.label.lower()} {choice.name}"
        for option in options_of_part(guide, sold_as)
        if option.name in open_names and (choice := guide.choice(option.name, options[option.name]))
        if choice.code or option.name in ("preload", "accuracy")
    ]


def example_codes(guide: Guide) -> dict[str, str]:
    """Returns a code with the default options for each way in which the guide is sold."""
    length = _EXAMPLE_PITCHES * guide.rail.pitch + 2 * guide.rail.end_distance
    length = guide.rail.standard_length or guide.rail.arc_length or length or 1000
    codes = {}
    for way in WAYS if guide.block_spec else (RAIL,):
        with contextlib.suppress(LinearGuideError):  # It is not sold that way.
            codes[way] = str(Order(guide, way, {}, length, blocks=2))
    return codes
