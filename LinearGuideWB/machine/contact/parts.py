"""A part where it stands in the machine, and how two of them touch."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, Sequence

import numpy as np

from ...assembly.instance import Instance
from ...assembly.kinds import KIND_PROPERTY
from .forms import as_array, form_of, limits_of

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from .forms import Array

TOUCHING, NEAR, CLOSE = 0.35, 3.5, 25.0  # mm. Washers that are not drawn leave a near miss
_THIN = 0.4  # mm; half the box of a plane that stands a little askew
_ROUND_FILL, _SQUARE_FILL = 0.7, 0.9  # A cylinder and a drilled block fill these shares of their boxes.
_MOST_PAIRS = 400_000


class PlacedPart:
    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.form = form_of(instance.item)
        self.reach = limits_of(self.form.plain_box.transformed(instance.matrix))  # a global box around it

        self.contacts: dict[PlacedPart, Contact] = {}  # a part that changes is made anew, so these stay true
        self.pieces: list[PlacedPart] | None = None  # These are its solids, once a search has asked for them.

    def __repr__(self) -> str:
        return f"<PlacedPart {self.instance.path}>"

    def is_still(self, instance: Instance) -> bool:
        """Tells whether a later walk finds it as it was."""
        is_alike = instance.path == self.instance.path and instance.matrix.A == self.instance.matrix.A
        return is_alike and form_of(instance.item) is self.form

    def release(self) -> None:
        """Lets the parts around it forget it."""
        for other in self.contacts:
            other.contacts.pop(self, None)
        for piece in self.pieces or ():
            piece.release()

    @property
    def kind(self) -> str | None:
        """Returns the kind of one of our rails or blocks, or None for any other part."""
        return self.instance.item.get(KIND_PROPERTY)

    @property
    def across(self) -> float:
        """Returns the diagonal of its global box, which needs no look at its faces."""
        return math.dist(self.reach[:3], self.reach[3:])

    @cached_property
    def matrix(self) -> Array:
        """Returns the matrix from its form's axes to global coordinates."""
        return as_array(self.instance.matrix) @ self.form.frame

    @cached_property
    def inverse(self) -> Array:
        return np.linalg.pinv(self.matrix)

    @cached_property
    def axes(self) -> Array:
        """Returns its axes as rows of unit length."""
        rows = self.matrix[:3, :3].T
        return rows / np.maximum(np.linalg.norm(rows, axis=1, keepdims=True), 1e-12)

    @cached_property
    def center(self) -> Array:
        return moved(self.matrix, self.form.limits.reshape(2, 3).mean(axis=0))

    @cached_property
    def size(self) -> Array:
        """Returns its size along each of its axes."""
        low, high = self.form.limits.reshape(2, 3)
        return (high - low) * np.linalg.norm(self.matrix[:3, :3], axis=0)

    @cached_property
    def bulk(self) -> float:
        return float(self.size.prod())

    def extent(self, directions: Array) -> Array:
        """Returns its box's size along each global direction."""
        return abs(directions @ self.axes.T) @ self.size

    def limits_in(self, into_frame: Array) -> Array:
        return boxes_moved(into_frame @ self.matrix, self.form.limits[None])[0]

    def skin_in(self, into_frame: Array) -> Array:
        return boxes_moved(into_frame @ self.matrix, self.form.skin)


class Contact(NamedTuple):
    gap: float  # mm between the boxes of their nearest faces
    area: float  # mm² of planes that lie on each other
    facing: float  # the same with those that nearly do


APART = Contact(np.inf, 0.0, 0.0)


def moved(matrix: Array, points: Array) -> Array:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def boxes_moved(matrix: Array, limits: Array) -> Array:
    centers = moved(matrix, (limits[:, :3] + limits[:, 3:]) / 2)
    halves = (limits[:, 3:] - limits[:, :3]) / 2 @ abs(matrix[:3, :3]).T
    return np.concatenate((centers - halves, centers + halves), axis=1)


def gaps_to(limits: Array, box: Array | Sequence[float]) -> Array:
    """Returns the gap from each of many boxes to one, which is negative where they overlap."""
    one = np.asarray(box)
    return np.maximum(limits[:, :3] - one[3:], one[:3] - limits[:, 3:]).max(axis=1)


def contact_of(first: PlacedPart, second: PlacedPart) -> Contact:
    if second not in first.contacts:
        in_order = sorted((first, second), key=lambda part: (-part.size.max(), part.instance.key))
        first.contacts[second] = second.contacts[first] = _measured_contact(*in_order)
    return first.contacts[second]


def _measured_contact(large: PlacedPart, small: PlacedPart) -> Contact:
    """Measures a contact by the boxes of the parts' faces.

    A frame's own box holds the whole machine, and distances take too long.
    """
    between = large.inverse @ small.matrix
    box = boxes_moved(between, small.form.limits[None])[0]
    ours = large.form.skin[gaps_to(large.form.skin, box) <= NEAR]
    if not len(ours):
        return APART
    theirs = boxes_moved(between, small.form.skin)
    theirs = theirs[gaps_to(theirs, [*ours[:, :3].min(axis=0), *ours[:, 3:].max(axis=0)]) <= NEAR]
    if not len(theirs):
        return APART
    if len(ours) * len(theirs) > _MOST_PAIRS:
        theirs = box[None]
    overlaps = np.minimum(ours[:, None, 3:], theirs[:, 3:]) - np.maximum(ours[:, None, :3], theirs[:, :3])
    gaps = -overlaps.min(axis=2)
    gap = float(gaps.min())
    if gap > NEAR:
        return APART
    rows, columns = np.nonzero(gaps <= NEAR)
    flat = _is_thin(ours)[rows] & _is_thin(theirs)[columns]
    areas = np.where(flat, 1.0, np.maximum(overlaps[rows, columns], 0.0)).prod(axis=1) * (
        flat.sum(axis=1) == 1
    )
    if depth := _depth_within(large, small, box):
        gap = min(gap, -depth)
    return Contact(gap, float(areas[gaps[rows, columns] <= TOUCHING].sum()), float(areas.sum()))


def _depth_within(large: PlacedPart, small: PlacedPart, box: Array) -> float:
    """Returns how deep two plain solids lie in each other, as a spindle does in a clamp without a bore.

    `box` is that of the small one, in the large one's axes. It tells only where both nearly fill theirs.
    """
    depth = -float(gaps_to(large.form.limits[None], box)[0])
    if depth < NEAR or _ROUND_FILL * (box[3:] - box[:3]).prod() > small.bulk:
        return 0.0
    if not (large.form.has_faces and small.form.has_faces):  # The fill of a mesh is not known.
        return 0.0
    least, most = sorted((large.form.fill, small.form.fill))
    return depth if least > _ROUND_FILL and most > _SQUARE_FILL else 0.0


def _is_thin(limits: Array) -> NDArray[np.bool_]:
    return limits[:, 3:] - limits[:, :3] < 2 * _THIN
