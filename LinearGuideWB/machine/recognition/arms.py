"""Finds the arms of a delta: bars of one length that lie askew to the travel, in three directions."""

from __future__ import annotations

from typing import TYPE_CHECKING, Iterable

import numpy as np

from ..contact.parts import PlacedPart
from ..graph import are_parallel

if TYPE_CHECKING:
    from ..contact.forms import Array

_SHORTEST, _SLENDER, _SAME_LENGTH = 60.0, 3.0, 1.5  # mm, its length over its width, and mm
_TOWERS = 3  # a trestle has only two directions
_SQUARE = 0.03  # the cosine under which a bar lies across the travel


def arms_among(parts: Iterable[PlacedPart], along: Array) -> set[PlacedPart]:
    """A brace is such a bar too. It loses nothing by that, since it is not all that joins its two ends."""
    bars = sorted((part for part in parts if _is_askew(part, along)), key=lambda part: part.size.max())
    sets: list[list[PlacedPart]] = []
    for bar in bars:
        if sets and bar.size.max() - sets[-1][-1].size.max() < _SAME_LENGTH:
            sets[-1].append(bar)
        else:
            sets.append([bar])
    return {bar for alike in sets if _count_of_directions(alike) >= _TOWERS for bar in alike}


def _count_of_directions(bars: list[PlacedPart]) -> int:
    found: list[Array] = []
    for way in map(direction_of, bars):
        if len(found) < _TOWERS and not any(are_parallel(way, other) for other in found):
            found.append(way)
    return len(found)


def direction_of(bar: PlacedPart) -> Array:
    return bar.axes[bar.size.argmax()]


def ends_of(bar: PlacedPart) -> Array:
    """The two global points, as rows."""
    return bar.center + np.outer((-0.5, 0.5), direction_of(bar) * bar.size.max())


def _is_askew(part: PlacedPart, along: Array) -> bool:
    if part.across < _SHORTEST:
        return False
    _, width, length = np.sort(part.size)
    way = direction_of(part)
    is_bar = length >= max(_SHORTEST, _SLENDER * width)
    return bool(is_bar and abs(way @ along) > _SQUARE and not are_parallel(way, along))
