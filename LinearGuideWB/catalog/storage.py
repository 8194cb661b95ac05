"""The copy of a catalog row that a document keeps, so that it never needs the catalog again."""

from __future__ import annotations

import dataclasses
import functools
import json
from typing import Mapping

from ..errors import LinearGuideError, bad_value
from . import corrections
from .files import records, references, values
from .model import Choice, Guide, Option
from .row_changes import differences

__all__ = ["as_stored", "differences", "from_json", "to_json"]

LONGEST_COPY = 200_000  # characters
# These are written only where they say something, so that a row without them is still written as it was.
_LATER_FIELDS = ("unmarked_ends", "middle_holes", "inner_hole_spacing_across")


def to_json(guide: Guide) -> str:
    """Returns every field that has a value, by its name in model.py and in the code's units."""
    text = json.dumps(_plain(guide), separators=(",", ":"))
    _check_length(text)  # never store what cannot be read back
    return text


def from_json(text: str) -> Guide:
    """Reads a stored row.

    It checks form and references, but not plausibility: a stricter rule must never lock an old document.
    """
    _check_length(text)
    return _corrected(text)


def as_stored(text: str) -> Guide:
    """Reads a stored row without the corrections that `from_json` makes."""
    _check_length(text)
    return _read(text)


@functools.lru_cache(maxsize=256)
def _corrected(text: str) -> Guide:
    return corrections.corrected(_read(text))


def _check_length(text: str) -> None:
    if not isinstance(text, str) or len(text) > LONGEST_COPY:
        raise bad_value("The stored catalog row", text, f"text of at most {LONGEST_COPY} characters")


@functools.lru_cache(maxsize=256)
def _read(text: str) -> Guide:
    try:
        tree = values.mapping("It", json.loads(text))
        units = records.STORED_UNITS
        block = tree.get("block_spec")
        guide = Guide(
            records.SERIES("series", tree.get("series"), units),
            records.RAIL_SPEC("rail", tree.get("rail"), units),
            None if block is None else records.BLOCK_SPEC("block_spec", block, units),
        )
        references.check_series(guide.series)
        references.check_rail(guide)
        if guide.block_spec:
            references.check_block(guide)
    except (ValueError, RecursionError) as error:
        raise LinearGuideError(f"The stored catalog row is damaged: {error}") from None
    return guide


def _plain(value: object) -> object:
    if dataclasses.is_dataclass(value):
        entries = ((field, getattr(value, field.name)) for field in dataclasses.fields(value))
        return {
            field.name: _plain(entry)
            for field, entry in entries
            if not (_is_optional(field) and (entry is False or entry in (None, "", (), {})))
            and not (field.name in _LATER_FIELDS and entry == field.default)
            and not (field.name == "name" and isinstance(value, (Option, Choice)))
        }
    if isinstance(value, Mapping):
        return {key: _plain(value[key]) for key in sorted(value)}
    if isinstance(value, tuple):
        if value and isinstance(value[0], (Option, Choice)):
            return {item.name: _plain(item) for item in value}
        return [_plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _is_optional(field: dataclasses.Field[object]) -> bool:
    return not (field.default is field.default_factory is dataclasses.MISSING)
