"""The sizes of the bolts that hold a rail and a block."""

from __future__ import annotations

from ..errors import bad_value
from .files.records import thread_diameter
from .model import Guide

_ISO_DIAMETERS: tuple[float, ...] = (1, 1.2, 1.4, 1.6, 2, 2.5, 3, 4, 5, 6, *range(8, 25, 2), 27, 30, 33, 36)


def rail_bolt_diameter(guide: Guide, from_below: bool) -> float:
    """It is the row's thread, or else the largest bolt that passes the rail's holes."""
    rail = guide.rail
    thread = rail.bottom_thread if from_below else rail.bolt
    return thread_diameter(thread) or _largest_bolt(rail.hole_diameter)


def block_bolt_diameter(guide: Guide) -> float:
    """It is the thread in the block, or else the largest bolt that passes its plain holes."""
    return thread_diameter(guide.block.thread) or _largest_bolt(guide.block.through_hole or 0.0)


def _largest_bolt(hole: float) -> float:
    passing = [size for size in _ISO_DIAMETERS if size < hole]
    if not passing:
        raise bad_value("Hole diameter", hole, f"over {_ISO_DIAMETERS[0]:g} mm")
    return max(passing)
