"""Rails and blocks where they really stand, and which block sits on which rail."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Iterable, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.adopted import is_adopted
from ...assembly.instance import Instance
from ...assembly.shapes.solids import box_of
from ...geometry.special.sweeps import placement_at
from ...geometry.track import Track, track_of
from ..frames import X, Y, Z, direction_in
from .product import Product, product_of, same_rail

ON_RAIL, PARALLEL = 0.02, 1.75e-4  # mm and radians (0.01°): up to here a guide stands true
NOISY_OFFSET, NOISY_ANGLE = 2.001, math.radians(0.501)  # Up to here it is only modelled untidily.
_TOUCHING = 1.0  # mm between bounding boxes
_ENDLESS = 1e6  # mm of free rail either way on a closed one
BUTTED = 0.5  # mm between two rails that count as one


@dataclass(frozen=True, eq=False)
class Placed:
    """Holds one instance of a rail or block, in global coordinates."""

    instance: Instance

    @property
    def obj(self) -> FreeCAD.DocumentObject:
        return self.instance.obj

    @property
    def name(self) -> str:
        return self.instance.path

    @cached_property
    def product(self) -> Product:
        return product_of(self.obj)

    @cached_property
    def origin(self) -> FreeCAD.Vector:
        return self.instance.matrix.multVec(FreeCAD.Vector())

    @cached_property
    def along(self) -> FreeCAD.Vector:
        return direction_in(self.instance.matrix, X)

    @cached_property
    def up(self) -> FreeCAD.Vector:
        return direction_in(self.instance.matrix, Z)

    @cached_property
    def box(self) -> FreeCAD.BoundBox:
        """Returns a bounding box that is large enough to reach what touches the guide."""
        box = box_of(self.instance.item).transformed(self.instance.matrix)
        box.enlarge(_TOUCHING)
        return box

    @cached_property
    def track(self) -> Track:
        """This and the next two are for a rail."""
        spec = self.product.guide.rail
        if not spec.radius:
            return Track()
        return track_of(
            spec.radius, self.obj.Length.Value, self.obj.StraightLength.Value if spec.pitch else 0.0
        )

    def station_of(self, point: FreeCAD.Vector) -> float:
        local = self.instance.matrix.inverse().multVec(point)
        return self.track.station_near(local.x, local.y)

    def line_at(self, point: FreeCAD.Vector) -> tuple[FreeCAD.Vector, FreeCAD.Vector]:
        """The start and the direction. A curved rail is unrolled onto its tangent next to the point."""
        if not self.track.radius:
            return self.origin, self.along
        station = self.station_of(point)
        frame = self.instance.matrix * placement_at(self.track, station).toMatrix()
        return frame.multVec(X * -station), direction_in(frame, X)

    @property
    def is_scaled(self) -> bool:
        directions = (self.along, direction_in(self.instance.matrix, Y), self.up)
        return not all(abs(direction.Length - 1) < 1e-6 for direction in directions)


@dataclass(frozen=True)
class PlaceOnRail:
    rails: tuple[Placed, ...]  # the one under the block's middle, then those butted to it
    behind: float  # free rail past the block's ends, along the block's own X
    ahead: float


def guides_among(instances: Iterable[Instance], kind: str) -> list[Placed]:
    return [Placed(i) for i in instances if i.item.get(kinds.KIND_PROPERTY) == kind]


def place_on_rail(block: Placed, rails: Sequence[Placed]) -> PlaceOnRail | None:
    """Returns the block's place on its rail.

    It is None where the block's middle is over no rail of its own kind that is in line with it.
    """
    in_line = (rail for rail in rails if _is_in_line(block, rail))
    nearest = sorted(in_line, key=lambda rail: _offset(block, rail) // ON_RAIL)
    spans = [(rail, *_span(block, rail)) for rail in nearest]
    parked = block.product.block_length / 2 if is_adopted(block.obj) else 0.0  # users draw them past the end
    under = next((it for past in (0.0, parked) for it in spans if it[1] - past <= 0 <= it[2] + past), None)
    if under is None:
        return None
    joined, start, end = [under[0]], under[1], under[2]
    for rail, near, far in sorted(spans, key=lambda span: abs(span[1] + span[2])):
        if abs(near - end) <= BUTTED or abs(far - start) <= BUTTED:
            joined.append(rail)
            start, end = min(start, near), max(end, far)
    half = block.product.block_length / 2
    return PlaceOnRail(tuple(joined), -start - half, end - half)


def why_off_its_rail(block: Placed, rails: Sequence[Placed]) -> str:
    """Says what keeps a block off the rail that it is nearest to, or returns "" if none is near."""
    near = [rail for rail in rails if _offset(block, rail) < block.product.guide.block.width]
    if not near:
        return ""
    rail = min(
        near,
        key=lambda rail: _offset(block, rail)
        + (0.0 if _is_over(block, rail) else min(map(abs, _span(block, rail)))),
    )
    if not same_rail(block.product.guide, rail.product.guide):
        cause = f"it runs on {block.product.rail_name}, and that is {rail.product.rail_name}"
        return f"{block.name} does not fit {rail.name}: {cause}." if _is_over(block, rail) else ""
    if _offset(block, rail) > NOISY_OFFSET:
        return f"{block.name} is off its rail: it stands {_offset(block, rail):.3g} mm beside {rail.name}."
    if not _is_in_line(block, rail):
        angle = math.degrees(deviation(block, rail)[1])
        return f"{block.name} is off its rail: it is turned by {angle:.3g}° against {rail.name}."
    return f"{block.name} is off its rail: it stands past the end of {rail.name}."


def deviation(block: Placed, rail: Placed) -> tuple[float, float]:
    """Returns how far the block stands beside the rail, and by how many radians it is turned against it."""
    swerve = math.asin(min(block.along.cross(rail.line_at(block.origin)[1]).Length, 1.0))
    return _offset(block, rail), max(swerve, 2 * math.asin(min((block.up - rail.up).Length / 2, 1.0)))


def _offset(block: Placed, rail: Placed) -> float:
    origin, along = rail.line_at(block.origin)
    return (block.origin - origin).cross(along).Length


def _span(block: Placed, rail: Placed) -> tuple[float, float]:
    """Returns where the rail's ends lie, measured from the block's middle along the block's X."""
    if rail.track.is_closed:
        return -_ENDLESS, _ENDLESS
    origin, along = rail.line_at(block.origin)
    sense = math.copysign(1.0, along.dot(block.along))
    start = (origin - block.origin).dot(along) * sense
    end = start + rail.obj.Length.Value * rail.along.Length**2 * sense
    return min(start, end), max(start, end)


def _is_over(block: Placed, rail: Placed) -> bool:
    start, end = _span(block, rail)
    return start <= 0 <= end


def _is_in_line(block: Placed, rail: Placed) -> bool:
    return (
        _offset(block, rail) <= NOISY_OFFSET
        and deviation(block, rail)[1] <= NOISY_ANGLE
        and same_rail(block.product.guide, rail.product.guide)
    )
