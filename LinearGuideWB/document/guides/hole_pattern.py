"""The bolt holes that rails need in a bed and blocks in a table."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import FreeCAD
import Part

from ...assembly import kinds
from ...geometry import bolts
from ...sizing.rail_plan import MOST_HOLES
from ..frames import Z, direction_in
from .rail_design import design_of
from .seating import Placed

AUTOMATIC, TAP, CLEARANCE = "automatic", "tap", "clearance"
TAP_DEPTH = 2.5  # diameters of the thread: two of thread, and room for the tap's lead
_LEAD_IN = 0.05  # mm before the mounting face, so that modelling noise leaves no skin over a hole
_PROBE_DEPTH = 0.2  # mm


class Hole(NamedTuple):
    start: FreeCAD.Vector  # in the own frame of the part that is cut
    direction: FreeCAD.Vector
    diameter: float
    depth: float  # 0: through all

    def moved(self, matrix: FreeCAD.Matrix) -> Hole:
        return self._replace(start=matrix.multVec(self.start), direction=direction_in(matrix, self.direction))

    def numbers(self) -> list[float]:
        return [round(value, 6) + 0.0 for value in (*self.start, *self.direction, self.diameter, self.depth)]


def from_numbers(numbers: Sequence[float]) -> list[Hole]:
    rows = zip(*[iter(numbers)] * 8)
    return [Hole(FreeCAD.Vector(row[:3]), FreeCAD.Vector(row[3:6]), row[6], row[7]) for row in rows]


def holes_for(
    guide: Placed, into_part: FreeCAD.Matrix, hole_type: str, depth: float | None
) -> Iterator[Hole]:
    """Automatic: a thread where the guide has plain holes, and a plain hole where it has threads."""
    row, matrix = guide.product.guide, into_part * guide.instance.matrix
    if kinds.kind_of(guide.obj) == kinds.RAIL:
        from_below = guide.product.is_bottom_mounted
        thread, has_thread, direction = bolts.rail_bolt_thread(row, from_below), from_below, -Z
        plan = design_of(guide.obj, guide.product).plan
        along = plan.hole_positions if plan.holes <= MOST_HOLES else []
        points = [(x, y, 0.0) for x in along for y in bolts.rail_hole_offsets(row)]
    else:
        thread, has_thread, direction = bolts.block_bolt_thread(row), bool(row.block.thread), Z
        points = [(x, y, row.block.height) for x, y in bolts.block_hole_positions(row)]
    is_tapped = hole_type == TAP or (hole_type == AUTOMATIC and not has_thread)
    diameter = bolts.tap_drill(thread) if is_tapped else bolts.clearance_diameter(thread)
    depth = depth or TAP_DEPTH * bolts.thread_diameter(thread) * is_tapped
    for point in points:
        yield Hole(
            matrix.multVec(FreeCAD.Vector(*point)),
            direction_in(matrix, direction).normalize(),
            diameter,
            depth,
        )


def count_entering(shape: Part.Shape, pattern: Sequence[Hole]) -> int:
    """How many of the holes start on the part's surface."""
    points = (hole.start + hole.direction * _PROBE_DEPTH for hole in pattern)
    solids = [(solid, solid.BoundBox) for solid in shape.Solids]
    return sum(
        any(box.isInside(p) and solid.isInside(p, 1e-6, True) for solid, box in solids) for p in points
    )


def drilled(shape: Part.Shape, pattern: Sequence[Hole]) -> Part.Shape:
    box = shape.BoundBox
    drills = [
        Part.makeCylinder(
            hole.diameter / 2,
            _LEAD_IN + (hole.depth or hole.start.distanceToPoint(box.Center) + box.DiagonalLength),
            hole.start - hole.direction * _LEAD_IN,
            hole.direction,
        )
        for hole in pattern
    ]
    result = shape.cut(drills) if drills else shape.copy()
    return result.Solids[0] if len(result.Solids) == 1 else result
