"""Where a guide's bolts go, and the drills for them. Needs no FreeCAD."""

from __future__ import annotations

import re

from ..catalog.model import Guide
from ..catalog.threads import block_bolt_diameter, rail_bolt_diameter
from ..errors import bad_value

# This maps a thread diameter to its tap drill for the coarse pitch (ISO 2306) and its medium clearance hole
# (ISO 273). The figures are those of FreeCAD's PartDesign Hole.
_DRILLS: dict[float, tuple[float, float]] = {
    1: (0.75, 1.2),
    1.2: (0.95, 1.4),
    1.4: (1.1, 1.6),
    1.6: (1.25, 1.8),
    2: (1.6, 2.4),
    2.5: (2.05, 2.9),
    3: (2.5, 3.4),
    4: (3.3, 4.5),
    5: (4.2, 5.5),
    6: (5.0, 6.6),
    8: (6.8, 9.0),
    10: (8.5, 11.0),
    12: (10.2, 13.5),
    14: (12.0, 15.5),
    16: (14.0, 17.5),
    18: (15.5, 20.0),
    20: (17.5, 22.0),
    22: (19.5, 24.0),
    24: (21.0, 26.0),
    27: (24.0, 30.0),
    30: (26.5, 33.0),
    33: (29.5, 36.0),
    36: (32.0, 39.0),
}
# These are not ISO sizes, but some miniature blocks have them. We give them the allowances of M2 and M2.5.
_OTHER_DRILLS: dict[float, tuple[float, float]] = {2.3: (1.9, 2.7), 2.6: (2.15, 3.0)}
_THREAD = re.compile(r"M(\d{1,2}(?:\.\d)?)(?:\s*[X×]\s*[\d.]+)?", re.IGNORECASE)


def block_hole_positions(guide: Guide) -> list[tuple[float, float]]:
    """Returns each hole's (x, y) from the block's center.

    The outer holes come first, from the start end and with -Y first, and then any middle ones.
    """
    return [(x, y) for x, y, _ in guide.block_holes()]


def rail_hole_offsets(guide: Guide) -> list[float]:
    """Returns the y of each row of holes, -Y first."""
    edge = guide.rail.hole_edge_distance
    return [guide.rail.width / 2 - edge] if edge else _either_side(guide.rail.hole_row_spacing)


def rail_bolt_thread(guide: Guide, bottom_mounted: bool) -> str:
    """It is written without a length, such as "M5"."""
    return _plain(rail_bolt_diameter(guide, bottom_mounted))


def block_bolt_thread(guide: Guide) -> str:
    """Returns "" for a block without holes."""
    return _plain(block_bolt_diameter(guide)) if guide.block.thread or guide.block.through_hole else ""


def thread_diameter(thread: str) -> float:
    """Returns a thread's diameter, such as 5.0 for "M5" or "M5x16"."""
    match = _THREAD.fullmatch(thread.strip())
    if not match or not (float(match[1]) in _DRILLS or float(match[1]) in _OTHER_DRILLS):
        sizes = ", ".join(f"M{size:g}" for size in sorted([*_DRILLS, *_OTHER_DRILLS]))
        raise bad_value("Thread", thread, f"one of {sizes}")
    return float(match[1])


def tap_drill(thread: str) -> float:
    return _drills(thread)[0]


def clearance_diameter(thread: str) -> float:
    return _drills(thread)[1]


def thread_drilled_with(diameter: float, is_tapped: bool) -> str:
    """Returns the thread that has this tap drill or this clearance hole, or "" if none has."""
    for size, (tap, clearance) in {**_DRILLS, **_OTHER_DRILLS}.items():
        if abs((tap if is_tapped else clearance) - diameter) < 1e-6:
            return f"M{size:g}"
    return ""


def _drills(thread: str) -> tuple[float, float]:
    diameter = thread_diameter(thread)
    return _DRILLS.get(diameter) or _OTHER_DRILLS[diameter]


def _plain(diameter: float) -> str:
    """Raises for a thread whose drills are not known."""
    return f"M{thread_diameter(f'M{diameter:g}'):g}"


def _either_side(spacing: float) -> list[float]:
    return [-spacing / 2, spacing / 2] if spacing else [0.0]
