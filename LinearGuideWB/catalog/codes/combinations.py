"""Applies a series' restrictions to the marks that an order takes from its layout.

A choice that is not sold is refused in options.py. A layout cannot be refused, since the machine needs it.
Its mark is left out of the code instead, and the buyer is told what to say to the vendor.
"""

from __future__ import annotations

from typing import Collection, Iterator, Mapping, NamedTuple

from ..files.references import row_conditions
from ..model import Guide, Restriction
from .templates import LAYOUT, LAYOUT_MARKS, LAYOUTS


class Spelling(NamedTuple):
    symbols: Mapping[str, str]  # These symbols replace those of a mark or an option.
    withheld: Mapping[str, str]  # Each mark that is not sold has a clause that says so.
    notes: tuple[str, ...]


def spelling_of(guide: Guide, sold_as: str, chosen: Mapping[str, str], layout: Collection[str]) -> Spelling:
    """Returns how an order's marks are written.

    Where two marks do not go together, the later one of LAYOUT_MARKS gives way.
    """
    rules = list(_rules_for(guide, sold_as, chosen))
    kept, withheld = set(layout).difference(LAYOUT_MARKS), {}
    for mark in (mark for mark in LAYOUT_MARKS if mark in layout):
        trial = {*kept, mark}
        broken = [rule for rule in rules if _fits(rule, trial) and trial & _unsold_marks(rule)]
        if broken:
            withheld[mark] = _not_sold(guide, broken[0], chosen, trial)
        else:
            kept = trial
    applied = [rule for rule in rules if _fits(rule, kept)]
    symbols = {name: symbol for rule in applied for name, symbol in rule.write.items()}
    notes = dict.fromkeys(rule.note for rule in applied if rule.note and not rule.allow)
    return Spelling(symbols, withheld, tuple(notes))


def other_symbols(guide: Guide, mark: str) -> set[str]:
    """Returns the symbols that some restriction gives the mark."""
    return {rule.write[mark] for rule in guide.series.restrictions if rule.write.get(mark)}


def _rules_for(guide: Guide, sold_as: str, chosen: Mapping[str, str]) -> Iterator[Restriction]:
    facts = {**row_conditions(guide), "sold_as": sold_as, **chosen}
    for rule in guide.series.restrictions:
        if (rule.write or rule.note) and all(
            facts.get(name) in listed for name, listed in rule.when.items() if name != LAYOUT
        ):
            yield rule


def _fits(rule: Restriction, layout: set[str]) -> bool:
    return LAYOUT not in rule.when or not layout.isdisjoint(rule.when[LAYOUT])


def _unsold_marks(rule: Restriction) -> set[str]:
    return {mark for mark in LAYOUT_MARKS if rule.write.get(mark) == ""}


def _not_sold(guide: Guide, rule: Restriction, chosen: Mapping[str, str], layout: set[str]) -> str:
    involved = layout & {*_unsold_marks(rule), *rule.when.get(LAYOUT, ())}
    parts = [words for name, words in LAYOUTS.items() if name in involved]
    parts += [f"{it.label} {chosen[it.name]}" for it in guide.series.options if it.name in rule.when]
    source = f" ({rule.source})" if rule.source else ""
    return f"{guide.vendor} does not sell {guide.model} with {' and '.join(parts)}{source}"
