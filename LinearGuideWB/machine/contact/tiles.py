"""Covers a flat face with rectangles. The box of a U or of a frame would claim all that lies within it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import Part

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[np.floating[Any]]

_MOST_LINES = 24  # between its rows of rectangles
_WINDOW = 0.25  # This is a share of the face's diagonal. A smaller opening is a hole, and counts as face.
_POINTS_ON_A_CURVE = 7


def tiles_of(face: Part.Shape, limits: Array) -> Array:
    """Returns the limits of each rectangle that covers the face.

    The face lies square to one of the axes.
    """
    size = limits[3:] - limits[:3]
    u, v = (axis for axis in range(3) if axis != size.argmin())
    wires = [wire for wire in face.Wires if wire.BoundBox.DiagonalLength > _WINDOW * np.linalg.norm(size)]
    paths = [_path(edge)[:, (u, v)] for wire in wires for edge in wire.Edges if not edge.Degenerated]
    if not paths:
        return limits[None]
    starts, ends = (np.concatenate([path[part] for path in paths]) for part in (slice(-1), slice(1, None)))
    vs = _lines(starts[:, 1], limits[v], limits[v + 3])
    tiles = []
    for low, high in zip(vs, vs[1:]):
        level = (low + high) / 2
        crossing = (starts[:, 1] <= level) != (ends[:, 1] <= level)
        a, b = starts[crossing], ends[crossing]
        cuts = np.sort(a[:, 0] + (level - a[:, 1]) * (b[:, 0] - a[:, 0]) / (b[:, 1] - a[:, 1]))
        for left, right in zip(cuts[::2], cuts[1::2]):
            tile = limits.copy()
            tile[[u, v, u + 3, v + 3]] = left, low, right, high
            tiles.append(tile)
    return np.array(tiles or [limits])


def _path(edge: Part.Shape) -> Array:
    ends = [vertex.Point for vertex in edge.Vertexes]
    is_straight = len(ends) == 2 and (ends[1] - ends[0]).Length > 0.99 * edge.Length
    return np.array(
        [tuple(point) for point in (ends if is_straight else edge.discretize(_POINTS_ON_A_CURVE))]
    )


def _lines(corners: Array, low: float, high: float) -> Array:
    lines = np.unique(np.concatenate((corners, (low, high))).round(1))
    return lines[np.linspace(0, len(lines) - 1, min(len(lines), _MOST_LINES)).round().astype(int)]
