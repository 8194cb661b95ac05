"""Socket head bolts of ISO 4762: their counterbores, and the length for a joint. Needs no FreeCAD."""

from __future__ import annotations

import math
from typing import NamedTuple

from .bolts import thread_diameter

THREAD_DEPTH = 2.0  # diameters: the rule of thumb for aluminum, and so enough in iron and steel
TAP_LEAD = 0.5  # diameters that a blind hole is drilled past its thread

# The figures are from bd_warehouse's nominal_screw_lengths.csv.
_LENGTHS = (2.5, 3, 4, 5, 6, 8, 10, 12, 16, *range(20, 71, 5), *range(80, 161, 10), *range(180, 301, 20))
# This maps a thread diameter to its shortest and longest bolt, from the Fasteners workbench's
# iso4762range.csv.
_RANGES: dict[float, tuple[float, float]] = {
    1.6: (2.5, 16),
    2: (3, 20),
    2.5: (4, 25),
    3: (5, 30),
    4: (6, 40),
    5: (8, 50),
    6: (8, 60),
    8: (10, 80),
    10: (16, 100),
    12: (20, 120),
    14: (25, 140),
    16: (25, 160),
    20: (16, 100),
    24: (40, 200),
    30: (45, 200),
    36: (55, 200),
}
# This maps a thread diameter to its counterbore's diameter and depth, from iso4762.json of FreeCAD's
# PartDesign Hole.
_COUNTERBORES: dict[float, tuple[float, float]] = {
    1.6: (3.5, 1.7),
    2: (4.3, 2.1),
    2.5: (5.0, 3.0),
    3: (6.0, 3.4),
    4: (8.0, 4.4),
    5: (10.0, 5.4),
    6: (11.0, 6.4),
    8: (15.0, 8.6),
    10: (18.0, 10.6),
    12: (20.0, 12.6),
    14: (24.0, 14.6),
    16: (26.0, 16.6),
    18: (30.0, 18.6),
    20: (33.0, 20.6),
    22: (36.0, 22.8),
    24: (40.0, 24.8),
    30: (50.0, 31.0),
    33: (54.0, 34.0),
    36: (58.0, 37.0),
}
_SIZED_LIKE = {2.3: 2.5, 2.6: 2.5}
_THINNEST_SEAT = 0.5  # diameters of material under a sunk head
_OVERLONG = 2.0  # This is a multiple of the longest of the range. The limit is ours.
_SLACK = 1e-3  # mm


class Counterbore(NamedTuple):
    diameter: float
    depth: float


class Engagement(NamedTuple):
    """Holds how far a bolt may go into a thread, in mm."""

    least: float
    most: float


def in_guide(thread: str, depth: float) -> Engagement:
    """Returns how far a bolt may go into a guide's thread.

    The bolt stays clear of the bottom. Vendors' threads are often no deeper than they are wide.
    """
    diameter = thread_diameter(thread)
    most = min(depth - min(0.5, 0.15 * depth), THREAD_DEPTH * diameter)
    return Engagement(min(diameter, 0.75 * depth), most)


def in_part(thread: str, depth: float) -> Engagement:
    diameter = thread_diameter(thread)
    return Engagement(diameter, min(depth, THREAD_DEPTH * diameter))


def standard_lengths(thread: str, overlong: bool = False) -> list[float]:
    """Returns the standard lengths of a bolt.

    With `overlong`, the same steps go on past the standard's range.
    """
    shortest, longest = _RANGES.get(_size(thread), (0, math.inf))
    longest *= _OVERLONG if overlong else 1
    return [length for length in _LENGTHS if shortest <= length <= longest]


def length_for(thread: str, grip: float, engagement: Engagement, overlong: bool = False) -> float | None:
    """Returns the longest standard bolt that engages so, with `grip` between its head and the thread."""
    least, most = grip + engagement.least - _SLACK, grip + engagement.most + _SLACK
    lengths = standard_lengths(thread, overlong)
    return max((length for length in lengths if least <= length <= most), default=None)


def counterbore_diameter(thread: str) -> float:
    """A size that the table lacks gets two diameters, which is about what its neighbours have."""
    size = _size(thread)
    return _COUNTERBORES[size][0] if size in _COUNTERBORES else 2 * size


def counterbore_for(thread: str, thickness: float, thread_depth: float) -> Counterbore | None:
    """Returns the counterbore for a bolt, or None if the part is too thin.

    It is deeper than the head needs where only that lets a standard bolt fit.
    """
    if _size(thread) not in _COUNTERBORES:
        return None
    standard = Counterbore(*_COUNTERBORES[_size(thread)])
    grip, thinnest = thickness - standard.depth, _THINNEST_SEAT * thread_diameter(thread) - _SLACK
    if grip < thinnest:
        return None
    engagement = in_guide(thread, thread_depth)
    if not thread_depth or length_for(thread, grip, engagement):
        return standard
    grips = (length - (engagement.least + engagement.most) / 2 for length in standard_lengths(thread))
    shorter = max((other for other in grips if thinnest <= other <= grip), default=None)
    return standard if shorter is None else standard._replace(depth=round(thickness - shorter, 1))


def _size(thread: str) -> float:
    diameter = thread_diameter(thread)
    return _SIZED_LIKE.get(diameter, diameter)
