"""Single values of a catalog, checked and converted. Each converter takes (field, value, units)."""

from __future__ import annotations

import difflib
import re
from typing import Callable, Collection, Dict, Mapping, TypeVar

from ... import units as quantities
from ...errors import LinearGuideError, bad_value
from ...units import Dimension

Units = Dict[str, Dimension]  # kind of figure -> its dimension, with the file's unit as the plain one
T = TypeVar("T")
Converter = Callable[[str, object, Units], T]

LONGEST_NAME = 80
LONGEST_TEXT = 4000
MOST_ENTRIES = 1000
_SMALLEST, _LARGEST = 1e-9, 1e12
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_YES, _NO = ("true", "yes", "on", "1"), ("false", "no", "off", "0")


def name(field: str, value: object, units: Units | None = None) -> str:
    result = code(field, value)
    if not result:
        raise bad_value(field, value, "a name")
    return result


def code(field: str, value: object, units: Units | None = None) -> str:
    return _text(field, value, LONGEST_NAME)


def text(field: str, value: object, units: Units | None = None) -> str:
    return _text(field, value, LONGEST_TEXT)


def _text(field: str, value: object, longest: int) -> str:
    if isinstance(value, str) and len(value) <= longest:
        result = " ".join(value.split())
        if not _CONTROL.search(result):
            return result
    raise bad_value(field, shown(value), f"printable text of at most {longest} characters")


def shown(value: object) -> object:
    """Returns a stand-in for a value that may be too large to print."""
    return {"...": "..."} if isinstance(value, dict) else ["..."] if isinstance(value, list) else value


def flag(field: str, value: object, units: Units) -> bool:
    word = str(shown(value)).strip().lower()
    if word not in _YES + _NO:
        raise bad_value(field, shown(value), "true or false")
    return word in _YES


def one_of(*words: str) -> Converter[str]:
    def convert(field: str, value: object, units: Units) -> str:
        word = value.strip().lower() if isinstance(value, str) else None
        if word is None or word not in words:
            raise bad_value(field, shown(value), " or ".join(words))
        return word

    return convert


def figure(kind: str, *, zero: bool = False, most: float = _LARGEST) -> Converter[float]:
    """Returns a converter for a positive number, in the file's unit for that kind or with its own unit."""

    def convert(field: str, value: object, units: Units) -> float:
        dimension = units[kind]
        try:
            if type(value) is not str or "_" in value:
                raise ValueError
            result = float(value) * dimension.factors[dimension.plain_unit]
        except ValueError:
            result = quantities.quantity(field, shown(value), dimension)
        if _SMALLEST <= result <= most:
            return result
        if zero and result == 0:
            return 0.0
        least = "zero or more" if zero else "greater than zero"
        raise bad_value(
            field, value, f"{least}, and " + ("finite" if most == _LARGEST else f"at most {most:g}")
        )

    return convert


def signed(kind: str, most: float) -> Converter[float]:
    """Works like `figure`, for what may be zero or below."""

    def convert(field: str, value: object, units: Units) -> float:
        # It may be copied from a catalog, with a typographic minus or a degree sign.
        plain = re.sub(r"\s*(°\s*C|℃)$", "", re.sub("^[−–]", "-", value)) if isinstance(value, str) else value
        result = quantities.quantity(field, shown(plain), units[kind])
        if abs(result) > most:
            raise bad_value(field, value, f"from {-most:g} to {most:g}")
        return result

    return convert


def number_in(*allowed: int) -> Converter[int]:
    def convert(field: str, value: object, units: Units) -> int:
        result = quantities.quantity(field, shown(value), quantities.NUMBER)
        if result not in allowed:
            raise bad_value(field, value, " or ".join(map(str, allowed)))
        return int(result)

    return convert


def mapping(field: str, value: object) -> Mapping[str, object]:
    if not isinstance(value, dict) or len(value) > MOST_ENTRIES:
        raise bad_value(
            field, shown(value), f"a mapping such as {{name: value}}, of at most {MOST_ENTRIES} entries"
        )
    return value


def mapping_of(convert_entry: Converter[T]) -> Converter[dict[str, T]]:
    def convert(field: str, value: object, units: Units) -> dict[str, T]:
        return {
            name(field, key): convert_entry(f"{field}.{key}", entry, units)
            for key, entry in mapping(field, value).items()
            if entry is not None
        }

    return convert


def list_of(convert_item: Converter[T]) -> Converter[tuple[T, ...]]:
    def convert(field: str, value: object, units: Units) -> tuple[T, ...]:
        items = value if isinstance(value, list) else [value]
        if len(items) > MOST_ENTRIES:
            raise bad_value(field, shown(value), f"a list of at most {MOST_ENTRIES} entries")
        return tuple(convert_item(field, item, units) for item in items)

    return convert


def field_name(spelled: str) -> str:
    """Returns a field's name in its one spelling.

    Letter case, and spaces or hyphens for underscores, are free in the name of a field.
    """
    return "_".join(spelled.lower().replace("-", " ").replace("_", " ").split())


def unknown_field(field: str, known: Collection[str]) -> LinearGuideError:
    near = difflib.get_close_matches(field_name(field.rpartition(".")[2])[:LONGEST_NAME], known, n=2)
    hint = f"did you mean {' or '.join(near)}?" if near else f"the fields are {', '.join(known)}."
    return LinearGuideError(f"{field[:LONGEST_NAME]!r} is not a field; {hint}")
