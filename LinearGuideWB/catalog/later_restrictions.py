"""Gives a row that an earlier release stored the restrictions that its series has gained since.

A stored design must keep building, so a choice that is known to be unsold gets a note and no refusal.
"""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from typing import Iterator

from . import library
from .codes.templates import LAYOUT, LAYOUT_MARKS
from .files.references import ROW_CONDITIONS
from .model import Guide, Restriction, Series

# The restrictions of these editions have grown, and each of their rules names its source.
_EDITIONS = ("IKO CAT-1578E, 2019", "THK 511RU")
_NOT_OPTIONS = (*ROW_CONDITIONS, "sold_as", LAYOUT, *LAYOUT_MARKS)


def added_to(guide: Guide) -> Guide:
    """Returns the row with the added restrictions, or the very same object where there is nothing to add."""
    series = guide.series
    is_recent = series.order_advice or any(rule.source for rule in series.restrictions)
    if is_recent or series.edition not in _EDITIONS:
        return guide
    shipped = _shipped_restrictions().get((series.vendor, series.name), ())
    stored = [(rule.when, rule.allow) for rule in series.restrictions]
    later = [rule for rule in shipped if (rule.when, rule.allow) not in stored]
    added = tuple(lenient for rule in later for lenient in _without_refusal(series, rule))
    if not added:
        return guide
    return replace(guide, series=replace(series, restrictions=series.restrictions + added))


@lru_cache(maxsize=1)
def _shipped_restrictions() -> dict[tuple[str, str], tuple[Restriction, ...]]:
    return {(it.vendor, it.series.name): it.series.restrictions for it in library.shipped_guides()}


def _without_refusal(series: Series, rule: Restriction) -> Iterator[Restriction]:
    offered = {option.name: [choice.name for choice in option.choices] for option in series.options}
    if not all(name in offered or name in _NOT_OPTIONS for name in (*rule.when, *rule.write)):
        return
    if not rule.allow:
        yield rule
    for option in (option for option in series.options if option.name in rule.allow):
        for choice in (name for name in offered[option.name] if name not in rule.allow[option.name]):
            note = (
                f"{series.vendor} does not sell this guide with {option.label} {choice} ({rule.source}). "
                f"Change that choice, or ask {series.vendor} before you order."
            )
            yield Restriction({**rule.when, option.name: (choice,)}, note=note, source=rule.source)
