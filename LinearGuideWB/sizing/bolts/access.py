"""Whether the guides on the two faces of one plate can all be bolted to it. Points are in the plate's plane.

A bolt that goes through the plate into a guide has its head on the other face. A guide that lies over that
head must be fitted later. Blocks are slid onto their rails afterwards, and a carriage is moved off a rail's
bolts, so nothing else sets an order.
"""

from __future__ import annotations

import math
from typing import Callable, Iterator, NamedTuple, Sequence

import numpy as np

from ..layout.spans import BLOCK_SPAN, RAIL_SPAN
from ..loads.samples import Array

KEY_RADIUS = 0.5  # diameters; a bolt can be tightened while its socket is free
_NOISE = 1e-6  # mm
_WALL = 1.0  # mm that a proposed span leaves beside a counterbore
_MOST_CHANGE = 400  # mm, of a proposed span


class Footprint(NamedTuple):
    """One rail or block on the plate."""

    axis: str  # its name. The guides of one axis move together when a span changes
    is_block: bool
    face: int  # 1 or -1
    center: Array
    along: Array
    size: tuple[float, float]  # along and across
    holes: Array  # [bolt, xy]
    bolt: float  # this and the next two are diameters
    hole: float
    counterbore: float  # 0 where the heads lie on the guide's own face of the plate

    @property
    def across(self) -> Array:
        return np.array((-self.along[1], self.along[0]))


class Conflict(NamedTuple):
    """The head of one guide's bolt meets another guide, or a hole for that."""

    guide: int
    bolt: int
    other: int


class Span(NamedTuple):
    axis: str
    name: str
    present: float
    needed: float
    fits: bool  # whether the holes stay on the plate


def covered_heads(guides: Sequence[Footprint], whole_head: bool = False) -> list[Conflict]:
    found = []
    for number, guide, other_number, other in _opposite(guides):
        offsets = abs((guide.holes - other.center) @ np.array((other.along, other.across)).T)
        distances = np.hypot(*np.maximum(offsets - np.array(other.size) / 2, 0.0).T)
        radius = guide.counterbore / 2 if whole_head else KEY_RADIUS * guide.bolt
        found += [
            Conflict(number, int(bolt), other_number) for bolt in np.flatnonzero(distances < radius - _NOISE)
        ]
    return found


def merged_holes(guides: Sequence[Footprint], wall: float = 0.0) -> list[Conflict]:
    """These counterbores break into a hole that starts on their own face of the plate."""
    found = []
    for number, guide, other_number, other in _opposite(guides):
        distances = np.linalg.norm(guide.holes[:, None] - other.holes, axis=2).min(axis=1, initial=math.inf)
        bolts = np.flatnonzero(distances < (guide.counterbore + other.hole) / 2 + wall)
        found += [Conflict(number, int(bolt), other_number) for bolt in bolts]
    return found


def without_an_order(covered: Sequence[Conflict]) -> list[Conflict]:
    """Of the covered heads, these ask that a guide be fitted both before and after another."""
    later: dict[int, set[int]] = {}
    for it in covered:
        later.setdefault(it.guide, set()).add(it.other)
    for middle, after_middle in later.items():
        for after in later.values():
            if middle in after:
                after |= after_middle
    return [it for it in covered if it.guide in later.get(it.other, ())]


def freeing_spans(guides: Sequence[Footprint], involved: Sequence[int], plate: Array) -> list[Span]:
    """Each of these changes would do by itself. `plate` has its least and its greatest x and y."""

    def is_free(moved: Sequence[Footprint]) -> bool:
        return not without_an_order(covered_heads(moved, whole_head=True)) and not merged_holes(moved, _WALL)

    groups = dict.fromkeys(_group_of(guides[number]) for number in involved)
    found = (span for group in groups for span in _spans_of(guides, group, plate, is_free))
    return sorted(found, key=lambda span: (not span.fits, abs(span.needed - span.present)))


def _group_of(guide: Footprint) -> tuple[str, bool, int]:
    return guide.axis, guide.is_block, guide.face


def _opposite(guides: Sequence[Footprint]) -> Iterator[tuple[int, Footprint, int, Footprint]]:
    """The first of each pair has its heads on the face of the second, and lies near enough to meet it."""
    centers = np.array([it.center for it in guides])
    reaches = np.array([math.hypot(*it.size) / 2 + it.counterbore for it in guides])
    faces, has_heads = np.array([it.face for it in guides]), np.array([it.counterbore > 0 for it in guides])
    is_near = np.linalg.norm(centers[:, None] - centers, axis=2) < reaches[:, None] + reaches
    for first, second in np.argwhere(is_near & (faces[:, None] != faces) & has_heads[:, None]).tolist():
        yield first, guides[first], second, guides[second]


def _spans_of(
    guides: Sequence[Footprint],
    group: tuple[str, bool, int],
    plate: Array,
    is_free: Callable[[Sequence[Footprint]], bool],
) -> Iterator[Span]:
    """The guides of the group move toward their middle or away from it, in whole millimetres."""
    own = [it for it in guides if _group_of(it) == group]
    first, middle = own[0], np.mean([it.center for it in own], axis=0)
    ways = [(RAIL_SPAN, first.across, first.size[1] * (1 if first.is_block else 3))]
    if first.is_block:
        ways.append((BLOCK_SPAN, first.along, first.size[0]))

    def spread(guide: Footprint, way: Array, factor: float) -> Footprint:
        step = way * ((guide.center - middle) @ way) * (factor - 1)
        is_own = _group_of(guide) == group
        return guide._replace(center=guide.center + step, holes=guide.holes + step) if is_own else guide

    for name, way, least in ways:
        gaps = np.diff(sorted(it.center @ way for it in own))
        if not (gaps > least / 3).any():
            continue
        present = float(gaps[gaps > least / 3].min())
        spans = range(max(math.ceil(least), round(present) - _MOST_CHANGE), round(present) + _MOST_CHANGE)
        for span in sorted(spans, key=lambda it: (abs(it - present), -it)):
            if is_free([spread(it, way, span / present) for it in guides]):
                holes = np.concatenate([spread(it, way, span / present).holes for it in own])
                edge = max(first.counterbore, first.hole) / 2
                fits = bool(((plate[0] + edge <= holes) & (holes <= plate[1] - edge)).all())
                yield Span(first.axis, name, present, span, fits)
                break
