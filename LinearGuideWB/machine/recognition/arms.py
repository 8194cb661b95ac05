"""Finds the arms of a delta: bars of one length in three directions, none of them across the travel."""

from __future__ import annotations

import math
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
    bars = sorted((part for part in parts if _may_be_an_arm(part, along)), key=lambda part: part.size.max())
    upright = {bar for bar in bars if are_parallel(direction_of(bar), along)}
    sets: list[list[PlacedPart]] = []
    for bar in (bar for bar in bars if bar not in upright):
        if sets and bar.size.max() - sets[-1][-1].size.max() < _SAME_LENGTH:
            sets[-1].append(bar)
        else:
            sets.append([bar])
    for alike in sets:  # An arm may stand parallel to its tower, and only its size then tells it from a post.
        size = sorted(alike[0].size)
        alike += [bar for bar in upright if math.dist(sorted(bar.size), size) < _SAME_LENGTH]
    return {bar for alike in sets if _count_of_directions(alike) >= _TOWERS for bar in alike}


def _count_of_directions(bars: list[PlacedPart]) -> int:
    found: list[Array] = []
    for way in map(direction_of, bars):
        if len(found) < _TOWERS and not any(are_parallel(way, other) for other in found):
            found.append(way)
    return len(found)


def direction_of(bar: PlacedPart) -> Array:
    return bar.axes[bar.size.argmax()]


def _may_be_an_arm(part: PlacedPart, along: Array) -> bool:
    if part.across < _SHORTEST:
        return False
    _, width, length = np.sort(part.size)
    is_bar = length >= max(_SHORTEST, _SLENDER * width)
    return bool(is_bar and abs(direction_of(part) @ along) > _SQUARE)
