"""Guesses whether a machine is modelled with Z or with Y up. The guess only chooses the figures shown."""

from __future__ import annotations

import FreeCAD
import numpy as np

from ..units import STANDARD_GRAVITY, Vector
from .inventory import inventory_of

_FOOT = 0.03  # This is a share of the height. A part that reaches this low is one that the machine stands on.
_THIN = 8  # A plate is so many times as wide as it is thick.


def likeliest_gravity(doc: FreeCAD.Document) -> Vector:
    """Returns the likelier gravity, with Z or with Y up.

    A machine stands on a wide base, most of its bulk lies near that, and its bed or table is level.
    """
    inventory = inventory_of(doc)
    inventory.update()
    shown = inventory.scene.bodies
    parts = (piece for part in shown if not part.instance.hidden for piece in part.pieces or [part])
    boxes = np.array([part.reach for part in parts]).reshape(-1, 6)
    boxes = boxes[np.isfinite(boxes).all(axis=1) & (boxes[:, 3:] > boxes[:, :3]).all(axis=1)]
    lows, highs = boxes[:, :3], boxes[:, 3:]

    def steadiness(up: int) -> float:
        floor, size = lows[:, up].min(), highs.max(axis=0) - lows.min(axis=0)
        feet = lows[:, up] <= floor + _FOOT * size[up]
        base = np.delete((highs[feet].max(axis=0) - lows[feet].min(axis=0)) / size, up).prod()
        center = np.average((lows + highs)[:, up] / 2, weights=(highs - lows).prod(axis=1))
        sizes, level = highs - lows, ((lows + highs)[:, up] / 2 - floor) / size[up]
        sides = np.delete(sizes, up, axis=1)
        # The plates on the outside are left out, since an enclosure has them all round.
        is_bed = (sides.min(axis=1) > _THIN * sizes[:, up]) & (level > _FOOT) & (level < 1 - _FOOT)
        bed = sides[is_bed].prod(axis=1).max(initial=0.0) + 0.01 * size.max() ** 2
        return float(base * bed * size[up] / (center - floor))

    is_y_up = len(boxes) and steadiness(1) > steadiness(2)
    return (0.0, -STANDARD_GRAVITY, 0.0) if is_y_up else (0.0, 0.0, -STANDARD_GRAVITY)
