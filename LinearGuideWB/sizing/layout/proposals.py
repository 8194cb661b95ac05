"""First sizes for a new axis. They leave room for the next size of guide, which a check may call for."""

from __future__ import annotations

import math

from ...catalog import library
from ...catalog.model import Guide

_STEP = 10  # mm; proposed sizes are multiples of it
_GAP = 10  # mm between two blocks, at the least
_STROKE_WITHOUT_LIMIT = 500.0
_WITHOUT_NEXT_SIZE = 1.25  # The block's own length and width are multiplied by this.


class Proposal:
    def __init__(self, guide: Guide, block_length: float) -> None:
        self._rail_width, self._length, self._width = guide.rail.width, block_length, guide.block.width
        larger = [other.block for other in _next_size(guide)]
        self._next_length = max(
            [block_length, *([b.length for b in larger] or [_WITHOUT_NEXT_SIZE * block_length])]
        )
        self._next_width = max(
            [self._width, *([b.width for b in larger] or [_WITHOUT_NEXT_SIZE * self._width])]
        )

    def rails(self, face_width: float | None) -> int:
        """Proposes two rails, or one where the face cannot hold two with their blocks clear of each other."""
        return 2 if face_width is None or face_width >= _up(self._width + _GAP) + self._rail_width else 1

    def rail_span(self, rails: int, face_width: float | None) -> float:
        gaps = max(rails - 1, 1)
        if face_width is None:
            return max(_down(3 * self._width), _up(self._next_width + _GAP))
        with_margins = min((face_width - 2 * self._width) / gaps, 10 * self._width)
        for_next_size = min(_up(self._next_width + _GAP), _down((face_width - self._rail_width) / gaps))
        return max(_down(with_margins), for_next_size, _up(self._width + _GAP))

    def block_span(self, blocks: int, rail_length: float | None) -> float:
        wanted = max(2.5 * self._length, _up(self._next_length + _GAP))
        most = math.inf if rail_length is None else rail_length / 2 / blocks
        return max(_down(min(wanted, most)), _up(self._length + _GAP))

    def stroke(self, longest: float | None) -> float:
        """Proposes a stroke that gives up at most half of the longest that the rails allow."""
        if longest is None:
            return _STROKE_WITHOUT_LIMIT
        return _down(max(longest - (self._next_length - self._length), longest / 2)) or longest


def least_rail(blocks: int, block_length: float) -> float:
    """Returns the shortest face that is worth taking the rails' length from."""
    return blocks * _up(block_length + _GAP) + block_length + _GAP


def _next_size(guide: Guide) -> list[Guide]:
    larger = [
        other
        for other in library.all_guides()
        if (other.vendor, other.series.name) == (guide.vendor, guide.series.name)
        and other.rail.size > guide.rail.size
    ]
    size = min((other.rail.size for other in larger), default=None)
    return [other for other in larger if other.rail.size == size]


def _down(size: float) -> float:
    return float(math.floor(size / _STEP) * _STEP)


def _up(size: float) -> float:
    return float(math.ceil(size / _STEP) * _STEP)
