"""Solids whose faces point the wrong way. FreeCAD gives them a plausible, wrong volume."""

from __future__ import annotations

import math
from typing import Sequence

import Part

_PRECISION = 1e-7  # mm
_SAME = 2e-3
_SMALL_SHELLS = 0.05  # This is a share of the volume.


def may_weigh_too_little(shells: Sequence[Part.Shape]) -> bool:
    """Tests cheaply for a face or shell that is turned around. A turned hole only adds volume."""
    if any(shell.getBadEdges().childShapes() for shell in shells):
        return True
    return len(shells) > 1 and len({shell.Volume > 0 for shell in shells}) > 1


def sound_solids(solid: Part.Solid) -> list[Part.Solid] | None:
    """Returns the solid itself if its volume is right, else a repaired copy, or None if neither is."""
    if _is_a_part_with_small_parts(solid) or solid.isValid():
        return [solid]
    copy = solid.copy()
    copy.fix(_PRECISION, _PRECISION, _PRECISION)
    repaired = copy.Solids
    if math.isclose(sum(abs(piece.Volume) for piece in repaired), abs(solid.Volume), rel_tol=_SAME):
        # The loops of an outline that crosses itself cancel, and a repair mends only their area.
        return [solid] if math.isclose(copy.Area, solid.Area, rel_tol=_SAME) else None
    return repaired if repaired and copy.isValid() else None


def _is_a_part_with_small_parts(solid: Part.Shape) -> bool:
    """Tells whether one solid consists of a large part and small ones.

    A2plus makes one solid of a motor and its screws. A repair would take the sunk ones for cavities.
    """
    shells = solid.Shells
    volumes = [shell.Volume for shell in shells] if shells[1:] else []
    return bool(volumes) and min(volumes) > 0 and max(volumes) > (1 - _SMALL_SHELLS) * sum(volumes)
