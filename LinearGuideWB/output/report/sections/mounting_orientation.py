"""How an axis is mounted, in words, from gravity in its carriage frame."""

from __future__ import annotations

import math

from ....sizing.problem import Problem
from ....units import Vector

_LEVEL = 0.05  # degrees; what rounds to 0.0


def mounting(problem: Problem) -> str:
    x, y, z = problem.gravity
    if not any(problem.gravity):
        return "without gravity"
    slope = math.degrees(math.atan2(-x, math.hypot(y, z)))
    roll = math.degrees(math.atan2(abs(y), -z))
    high_side = "+Y" if y < 0 else "−Y"
    if abs(slope) > 90 - _LEVEL:
        return f"vertical, with +X pointing {'up' if slope > 0 else 'down'}"
    if roll < _LEVEL:
        orientation = "as on a floor, with the blocks above the rails"
    elif roll > 180 - _LEVEL:
        orientation = "as under a ceiling, with the blocks below the rails"
    elif abs(roll - 90) < _LEVEL:
        orientation = f"as on a wall, with the {high_side} side up"
    else:
        orientation = (
            f"tilted {_angle(roll)} about the rails from a floor mounting, with the {high_side} side higher"
        )
    run = f"sloping {_angle(slope)} {'up' if slope > 0 else 'down'} toward +X"
    # The frame is the first block's, and the words hold for no block that is turned against it.
    is_mixed = any(math.dist(block.up, problem.blocks[0].up) > 1e-2 for block in problem.blocks)
    mixed = " (this holds for block 1; others are turned against it)" if is_mixed else ""
    return f"{'horizontal' if abs(slope) < _LEVEL else run}, {orientation}{mixed}"


def view_name(toward_viewer: Vector, gravity: Vector, otherwise: str) -> str:
    """Names a view.

    Above and below are the world's. `otherwise` names the view by the guide, which is always true.
    """
    along = sum(a * b for a, b in zip(toward_viewer, gravity))
    if abs(along) <= math.hypot(*gravity) * math.cos(math.radians(_LEVEL)):
        return otherwise
    return "From above" if along < 0 else "From below"


def _angle(degrees: float) -> str:
    return f"{round(abs(degrees), 1):g}°"
