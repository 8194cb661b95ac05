"""The bolts that hold rails on a bed, and a table on blocks."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import FreeCAD

from ...assembly import kinds
from ...catalog.model import SIDE_MOUNTED
from ...geometry import bolts
from ...geometry.probing import Ray
from ...geometry.special.sweeps import placement_at
from ...sizing.layout.rail_plan import MOST_HOLES
from ..frames import X, Y, Z, direction_in
from .on_rails import Placed
from .rail_design import design_of

_NUMBERS = 9


class Bolt(NamedTuple):
    start: FreeCAD.Vector  # It lies on the guide's mounting face.
    direction: FreeCAD.Vector  # away from the guide
    thread: str
    guide_has_thread: bool
    in_guide: float  # the depth of that thread, or else the guide's thickness under the head; 0: not printed

    @property
    def ray(self) -> Ray:
        return Ray(self.start, self.direction)

    def moved(self, matrix: FreeCAD.Matrix) -> Bolt:
        direction = direction_in(matrix, self.direction).normalize()
        return self._replace(start=matrix.multVec(self.start), direction=direction)


def around(pattern: Sequence[Bolt], side: float) -> list[Bolt]:
    """Returns the bolts, each moved across itself by so many of its diameters."""
    steps = (FreeCAD.Rotation(Z, b.direction).multVec(X) * bolts.thread_diameter(b.thread) for b in pattern)
    return [bolt._replace(start=bolt.start + step * side) for bolt, step in zip(pattern, steps)]


def to_numbers(pattern: Sequence[Bolt]) -> list[float]:
    rows = (
        (*b.start, *b.direction, bolts.thread_diameter(b.thread), b.guide_has_thread, b.in_guide)
        for b in pattern
    )
    return [round(value, 9) + 0.0 for row in rows for value in row]


def rows_of(numbers: Sequence[float], width: int) -> list[Sequence[float]]:
    """Splits a property's flat list into rows."""
    return [numbers[first : first + width] for first in range(0, len(numbers) - width + 1, width)]


def from_numbers(numbers: Sequence[float]) -> list[Bolt]:
    return [
        Bolt(FreeCAD.Vector(*row[:3]), FreeCAD.Vector(*row[3:6]), f"M{row[6]:g}", bool(row[7]), row[8])
        for row in rows_of(numbers, _NUMBERS)
    ]


def bolts_of(guide: Placed) -> Iterator[Bolt]:
    """Yields the guide's bolts in global coordinates."""
    row = guide.product.guide
    is_rail = kinds.kind_of(guide.obj) == kinds.RAIL
    if not (row.rail.hole_diameter if is_rail else row.block_holes()):
        return
    if is_rail:
        rail, has_thread, direction = row.rail, guide.product.is_bottom_mounted, -Z
        thread = bolts.rail_bolt_thread(row, has_thread)
        in_guide = rail.bottom_thread_depth if has_thread else rail.height - rail.counterbore_depth
        design = design_of(guide.obj, guide.product)
        along = design.plan.hole_positions if design.plan.holes <= MOST_HOLES else []
        frames = (placement_at(design.track, station) for station in along)
        points = [frame.multVec(Y * y) for frame in frames for y in bolts.rail_hole_offsets(row)]
    else:
        block, has_thread, direction = (
            row.block,
            bool(row.block.thread),
            -Y if row.special_form == SIDE_MOUNTED else Z,
        )
        thread = bolts.block_bolt_thread(row)
        in_guide = (block.thread_depth if has_thread else None) or block.flange_thickness
        points = [FreeCAD.Vector(*mouth) for mouth in row.block_holes()]
    for point in points:
        bolt = Bolt(point, direction, thread, has_thread, in_guide or 0.0)
        yield bolt.moved(guide.instance.matrix)
