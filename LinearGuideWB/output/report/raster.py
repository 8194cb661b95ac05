"""Turns triangles into pixels and those into a PNG, so that a picture needs no window."""

from __future__ import annotations

import struct
import zlib
from typing import Any

import numpy as np

from ...sizing.loads.samples import Array

_PIXELS_AT_ONCE = 2_000_000


def nearest(triangles: Array, width: int, height: int) -> tuple[Any, Any]:
    """Returns for each pixel the index of the nearest triangle or -1, and its depth.

    A corner is a column, a row and a depth that grows toward the viewer.
    """
    indices, depths = np.full(width * height, -1), np.full(width * height, -np.inf)
    covered = np.cumsum(np.ptp(triangles[..., :2], axis=1).prod(axis=1))
    limits = np.flatnonzero(np.diff(covered // _PIXELS_AT_ONCE)) + 1
    for batch in np.split(np.arange(len(triangles)), limits):
        index, pixel, depth = _fragments(triangles[batch], width, height)
        order = np.flatnonzero(depth > depths[pixel])
        order = order[np.argsort(depth[order])]  # the last one written to a pixel stays
        indices[pixel[order]], depths[pixel[order]] = batch[index[order]], depth[order]
    return indices.reshape(height, width), depths.reshape(height, width)


def png(colors: Array) -> bytes:
    """Encodes rows of red, green and blue between 0 and 255 as a PNG."""
    height, width, _ = colors.shape
    rows = np.pad(colors.reshape(height, -1).astype(np.uint8), ((0, 0), (1, 0)))
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0),
        b"IDAT" + zlib.compress(rows.tobytes()),
        b"IEND",
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )


def _fragments(triangles: Array, width: int, height: int) -> tuple[Any, Any, Any]:
    """Returns the triangle's index, the pixel's index and the depth, for each pixel in a triangle."""
    corners = np.take_along_axis(triangles, triangles[..., 1].argsort(axis=1)[..., None], axis=1)
    index, row = _between(corners[:, 0, 1], corners[:, 2, 1], height)
    top, middle, bottom = corners[index].transpose(1, 0, 2)

    def crossing(start: Any, end: Any) -> Any:
        return start + (end - start) * ((row - start[:, 1]) / (end[:, 1] - start[:, 1]))[:, None]

    is_upper = (row < middle[:, 1])[:, None]
    one = crossing(top, bottom)
    other = crossing(np.where(is_upper, top, middle), np.where(is_upper, middle, bottom))
    line, column = _between(np.minimum(one[:, 0], other[:, 0]), np.maximum(one[:, 0], other[:, 0]), width)
    slope = (other - one)[line, 2] / (other - one)[line, 0]
    return index[line], row[line] * width + column, one[line, 2] + slope * (column - one[line, 0])


def _between(lows: Array, highs: Array, limit: int) -> tuple[Any, Any]:
    """Returns the whole numbers from each low to below its high, with the index of that pair."""
    first, end = (np.clip(np.ceil(bounds), 0, limit).astype(int) for bounds in (lows, highs))
    counts = end - first
    index = np.repeat(np.arange(len(counts)), counts)
    return index, np.arange(len(index)) + (first - np.cumsum(counts) + counts)[index]
