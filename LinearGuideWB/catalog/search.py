"""Finding blocks by a few words and by their figures."""

from __future__ import annotations

from typing import Callable

from .. import units
from ..errors import bad_value
from . import library, names
from .files import records, values
from .model import SPECIAL_FORMS, Guide

LONGEST_TEXT = 200
FORMS = ("square", "flanged", *SPECIAL_FORMS)


def search(
    text: str = "",
    *,
    vendor: str | None = None,
    series: str | None = None,
    size: object = None,
    form: str | None = None,
    rolling_element: str | None = None,
    max_height: object = None,
    min_dynamic_rating: object = None,
) -> list[Guide]:
    """Returns the blocks that fit every word and filter, in catalog order but with the closest names first.

    A word may be a part of the model, or a vendor, series, rail, size, form, rolling element or profile.
    """
    tests: list[Callable[[Guide], bool]] = []
    if vendor:
        tests.append(_named("vendor", vendor, lambda guide: [guide.vendor, *names.vendor_keys(guide.vendor)]))
    if series:
        tests.append(_named("series", series, lambda guide: [guide.series.name]))
    if form:
        wanted_form = values.one_of(*FORMS)("form", form, {})
        tests.append(lambda guide: wanted_form in (guide.block.form, guide.special_form))
    if rolling_element:
        element = records.SERIES.converters["rolling_element"]("rolling_element", rolling_element, {})
        tests.append(lambda guide: guide.series.rolling_element == element)
    if size is not None:
        wanted_size = units.positive("size", size, units.LENGTH)
        tests.append(lambda guide: guide.rail.size == wanted_size)
    if max_height is not None:
        highest = units.positive("max_height", max_height, units.LENGTH)
        tests.append(lambda guide: guide.block.height <= highest)
    if min_dynamic_rating is not None:
        least = units.not_negative("min_dynamic_rating", min_dynamic_rating, units.FORCE)
        tests.append(lambda guide: guide.block.dynamic_rating >= least)
    words = names.words(_checked("Search text", text))
    guides = [guide for guide in library.all_guides() if all(test(guide) for test in tests)]
    if not words:
        return guides
    ranked = ((_rank(guide, words), guide) for guide in guides)
    return [guide for _, guide in sorted((entry for entry in ranked if entry[0]), key=lambda entry: entry[0])]


def offered(guides: list[Guide], present: Guide, form: str | None, series: str | None) -> list[Guide]:
    """A selection has a special form only where that form or its series is asked for, or is there already."""
    asked = ("", present.special_form, (form or "").strip().lower())
    return [guide for guide in guides if series or guide.special_form in asked]


def _checked(field: str, text: str) -> str:
    if not isinstance(text, str) or len(text) > LONGEST_TEXT:
        raise bad_value(field, text, f"text of at most {LONGEST_TEXT} characters")
    return text


def _named(field: str, name: str, names_of: Callable[[Guide], list[str]]) -> Callable[[Guide], bool]:
    key = names.key(_checked(field, name))

    def test(guide: Guide) -> bool:
        return key in map(names.key, names_of(guide))

    if not any(map(test, library.all_guides())):
        known = dict.fromkeys(names_of(guide)[0] for guide in library.all_guides())
        raise bad_value(field, name, f"one of {', '.join(known)}")
    return test


def _rank(guide: Guide, words: list[str]) -> int:
    """Returns 1 for the very name, 2 for its start, 3 where every word fits, and 0 for no match."""
    model, whole, series = names.key(guide.model), "".join(words), guide.series
    spellings = [vendor + model for vendor in ("", *names.vendor_keys(guide.vendor))]
    if whole in spellings:
        return 1
    if any(spelling.startswith(whole) and len(whole) > len(spelling) - len(model) for spelling in spellings):
        return 2
    traits = (series.name, guide.rail.model, guide.block.form, series.rolling_element, series.profile)
    known = {
        *map(names.key, traits),
        *names.words(f"{guide.vendor} {guide.special_form}"),
        names.key(guide.vendor),
        f"{guide.rail.size:g}",
    }
    # A bare number is a size: 20 must not find size 120.
    return 3 if all(word in known or (word in model and not word.isdigit()) for word in words) else 0
