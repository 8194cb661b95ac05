"""Finds rails and blocks by their faces, in a solid that has them fused with other parts.

All works on the boxes of the faces, in the axes of the solid's form. Each find is a box in those axes.
"""

from __future__ import annotations

import itertools
from typing import TYPE_CHECKING, Iterator

import numpy as np

from ..contact.flow import reached
from ..contact.forms import FLAT, Form
from .evidence import HEIGHT, RAIL_WIDTH, SAME_PLACE
from .fits import Sizes

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from ..contact.forms import Array

    Flags = NDArray[np.bool_]

_FEWEST_FACES, _FEWEST_HOLES = 10, 3
_SAME_LENGTH = 1.0  # mm
_LONGEST_ROW = 3  # blocks that touch each other
_NARROWEST, _WIDEST = 3.0, 150.0  # mm across a rail's top
_SMALLEST_LEDGE = 10.0  # mm
_MARGIN = 0.01  # mm by which a box clears the faces in it, so that a boolean meets no tangent ones


def rails_in(form: Form, sizes: Sizes) -> list[Array]:
    """Returns the boxes of the fused rails.

    A rail is a prism of a known section with a row of holes in its top.
    """
    if not form.has_faces or len(form.skin) < _FEWEST_FACES:
        return []
    found: list[Array] = []
    for order in itertools.permutations(range(3)):
        columns = [*order, *(axis + 3 for axis in order)]
        for top in _drilled_strips(form.skin[:, columns]):
            for box in _prisms_under(top, form.skin[:, columns], sizes):
                box = box[np.argsort(columns)]
                is_part = np.delete(abs(box - form.limits), [order[0], order[0] + 3]).max() > HEIGHT.rough
                if is_part and not any(_overlap(box, other) for other in found):
                    found.append(box)
    return found


def blocks_in(form: Form, sizes: Sizes) -> list[Array]:
    """Returns the boxes of the fused blocks.

    A block stands out from a flat face, with the outer sizes of a model.
    """
    if not form.has_faces or len(form.skin) < _FEWEST_FACES:
        return []
    skin, found = form.skin, []
    spans = skin[:, 3:] - skin[:, :3]
    touches = np.asarray((skin[:, None, :3] <= skin[:, 3:] + FLAT).all(axis=2))
    touches = touches & touches.T
    for axis, sense in itertools.product(range(3), (1, -1)):
        is_ledge = (spans[:, axis] < FLAT) & (np.delete(spans, axis, axis=1).max(axis=1) > _SMALLEST_LEDGE)
        near, far = np.sort(skin[:, [axis, axis + 3]] * sense, axis=1).T
        for level in np.unique(near[is_ledge].round(4)):
            is_beyond = (near > level - FLAT) & (far > level + FLAT)
            for rows in _groups(touches, is_beyond, is_beyond & (near < level + FLAT)):
                box = np.concatenate((skin[rows, :3].min(axis=0), skin[rows, 3:].max(axis=0)))
                row = _row_of_blocks(box, axis, sizes)
                if row and _stands_on(box, skin[is_ledge & (abs(near - level) < FLAT)], axis):
                    found += [_widened(it, axis if sense > 0 else axis + 3) for it in row]
    found.sort(key=lambda box: -float((box[3:] - box[:3]).prod()))
    return [box for index, box in enumerate(found) if not any(_overlap(box, it) for it in found[:index])]


def _row_of_blocks(box: Array, up: int, sizes: Sizes) -> list[Array]:
    """Divides a box into the blocks that fill it best, end to end. It gives none if no model does."""
    size, ways = box[3:] - box[:3], []
    for count in range(1, _LONGEST_ROW + 1):
        for along, across in itertools.permutations(np.delete(range(3), up)):
            outline = size[along] / count, size[across], size[up]
            if sizes.is_outline(outline, HEIGHT.true * 2):
                lengths = np.array([it.block.length for it in sizes.of_outline(outline, HEIGHT.true * 2)])
                is_rough = bool(abs(lengths - outline[0]).min(initial=np.inf) > _SAME_LENGTH)
                ways.append((is_rough, count, along))
    if not ways:
        return []
    _, count, along = min(ways)
    row, ends = np.tile(box, (count, 1)), np.linspace(box[along], box[along + 3], count + 1)
    row[:, along], row[:, along + 3] = ends[:-1], ends[1:]
    return list(row)


def _drilled_strips(skin: Array) -> Iterator[Array]:
    """Gives the long flat faces along X, across Z, with evenly spaced holes. Those in line count as one."""
    spans = skin[:, 3:] - skin[:, :3]
    is_strip = (spans[:, 2] < FLAT) & (spans[:, 1] > _NARROWEST) & (spans[:, 1] < _WIDEST)
    is_strip &= spans[:, 0] > 2 * spans[:, 1]
    # The wall of a hole is as long as it is wide, or twice or half that where it is split.
    is_wall = (spans > FLAT).all(axis=1) & (spans[:, :2].max(axis=1) < 2.1 * spans[:, :2].min(axis=1))
    if not is_strip.any() or is_wall.sum() < _FEWEST_HOLES:
        return
    walls = skin[is_wall]
    for left, level, right in np.unique(skin[is_strip][:, [1, 2, 4]].round(3), axis=0):
        is_open = abs(walls[:, [2, 5]] - level).min(axis=1) < FLAT
        mouths = walls[is_open & (walls[:, 1] > left) & (walls[:, 4] < right)]
        if len(mouths) < _FEWEST_HOLES:
            continue
        line = skin[(abs(skin[:, [1, 2, 4, 5]] - (left, level, right, level)) < FLAT).all(axis=1)]
        for start, end in _stretches(line, skin):
            own = mouths[(mouths[:, 0] > start) & (mouths[:, 3] < end)]
            own = own[own[:, 0].argsort()]
            starts = own[np.concatenate(([True], own[1:, 0] > own[:-1, 3] + FLAT))[: len(own)], 0]
            steps = np.diff(starts)
            if len(starts) >= _FEWEST_HOLES and 2 * (abs(steps - steps.min()) < SAME_PLACE).sum() >= len(
                steps
            ):
                yield np.array((start, left, level, end, right, level))


def _stretches(line: Array, skin: Array) -> list[list[float]]:
    """Joins the strips of one line into rails.

    A fused block interrupts its rail's top. Two rails in line have nothing over the gap between them.
    """
    found: list[list[float]] = []
    for start, left, _, end, right, _ in line[line[:, 0].argsort()]:
        last = found[-1][1] if found else -np.inf
        is_between = (skin[:, 0] > last - FLAT) & (skin[:, 3] < start + FLAT)
        is_across = (skin[:, 1] < left) & (skin[:, 4] > right) & (abs(skin[:, 0] - last) < FLAT)
        if found and (start < last + FLAT or (is_between & is_across).any()):
            found[-1][1] = max(last, end)
        else:
            found.append([start, end])
    return found


def _prisms_under(top: Array, skin: Array, sizes: Sizes) -> Iterator[Array]:
    start, left, level, end, right, _ = top
    middle, length = (left + right) / 2, end - start
    sections = sizes.sections_under(right - left)
    shared = np.minimum(skin[:, 3], end) - np.maximum(skin[:, 0], start)
    reach = abs(skin[:, [1, 4]] - middle).max(axis=1)
    gap = np.maximum(skin[:, 1] - middle, middle - skin[:, 4])
    is_flat = (skin[:, 5] - skin[:, 2] < FLAT) & (shared > 0)
    for width in np.unique(sections[:, 0]):
        heights = sections[sections[:, 0] == width, 1]
        is_base = is_flat & (gap < width / 2 + 1.5) & (reach > width / 2 - 1.5)
        is_base &= abs(abs(skin[:, 2, None] - level) - heights).min(axis=1) <= HEIGHT.true
        # The bed's face reaches further out than the floor of a groove in the rail's flank.
        for base in dict.fromkeys(skin[is_base, 2][np.argsort(-reach[is_base], kind="stable")].tolist()):
            low, high = sorted((base, level))
            is_flank = (
                (skin[:, 2] > low - FLAT) & (skin[:, 5] < high + FLAT) & (skin[:, 5] - skin[:, 2] > FLAT)
            )
            is_flank &= (shared > length / 4) & (reach < width / 2 + RAIL_WIDTH.true)
            half = reach[is_flank].max(initial=0.0)
            if abs(2 * half - width) <= RAIL_WIDTH.true:
                ends = min(start, skin[is_flank, 0].min()), max(end, skin[is_flank, 3].max())
                yield np.array((ends[0], middle - half, low, ends[1], middle + half, high))


def _stands_on(box: Array, faces: Array, axis: int) -> bool:
    """Tells whether one of the faces meets the box, and reaches out past it."""
    low, high = np.delete(box.reshape(2, 3), axis, axis=1)
    lows, highs = np.delete(faces.reshape(-1, 2, 3), axis, axis=2).transpose(1, 0, 2)
    meets = ((lows < high + FLAT) & (highs > low - FLAT)).all(axis=1)
    return bool((meets & ((lows < low - 1) | (highs > high + 1)).any(axis=1)).any())


def _groups(touches: Flags, is_member: Flags, is_start: Flags) -> Iterator[list[int]]:
    """Gives the sets of faces that hang together."""
    left = set(np.flatnonzero(is_start).tolist())
    while left:
        group = reached([min(left)], lambda row: np.flatnonzero(touches[row] & is_member).tolist())
        left -= group
        yield sorted(group)


def _widened(box: Array, kept: int) -> Array:
    margins = np.repeat((-_MARGIN, _MARGIN), 3)
    margins[kept] = 0.0
    return box + margins


def _overlap(first: Array, second: Array) -> bool:
    return bool((np.minimum(first[3:], second[3:]) - np.maximum(first[:3], second[:3]) > FLAT).all())
