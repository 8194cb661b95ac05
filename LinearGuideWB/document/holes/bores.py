"""The holes for a pattern of bolts in one shape: their sizes, the cut, and what is wrong with them."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import FreeCAD
import Part

from ...geometry import bolt_sizes, bolts
from ...geometry.bolt_sizes import Counterbore
from ...geometry.probing import Ray, Rays, Runs, reach_through, runs_along
from ..frames import X, Z
from ..guides.hole_pattern import Bolt, rows_of
from ..settings import Settings

AUTOMATIC, TAP, CLEARANCE = "automatic", "tap", "clearance"
WIDEST_GAP = 0.2  # mm between a guide and a part that is bolted to it
_LEAD_IN = 0.05  # mm before the mounting face, so that modelling noise leaves no skin over a hole
_WHOLE = 0.95  # This is a share of a wall's area. A curved or chamfered underside takes a little.
_SAME = 1e-4  # mm
_PATTERN_NUMBERS = 8
_TURNS = (0, 45, 90, 135)  # degrees, in which side walls are looked for
# These limits are ours.
_BOLT_ROOM = 4  # diameters beyond the part's thickness that it takes to put a bolt in and turn it
_WIDEST_TUBE = 300.0  # mm between two side walls that keep a hand out


class Bore(NamedTuple):
    bolt: Bolt
    is_tapped: bool
    diameter: float
    depth: float  # 0: through all
    # It is measured from the guide to where the material starts; below 0 where the guide stands in it.
    surface: float
    # It is measured from the guide to where that material ends; 0 where the hole misses the part.
    thickness: float
    counterbore: Counterbore | None = None
    # It is measured from the guide to the end of the last wall that keeps a bolt from being put in.
    last_wall: float = 0.0

    @property
    def room(self) -> float:
        return self.thickness + _BOLT_ROOM * bolts.thread_diameter(self.bolt.thread)

    @property
    def passes_walls(self) -> bool:
        return self.last_wall > self.thickness and (not self.depth or self.counterbore is not None)

    @property
    def is_through(self) -> bool:
        return not self.depth or 0 < self.thickness <= self.depth + _SAME

    @property
    def is_on_surface(self) -> bool:
        return bool(self.thickness) and self.surface > -_LEAD_IN

    @property
    def takes_head(self) -> bool:
        """Tells whether the bolt's head lies on this part."""
        return self.bolt.guide_has_thread and not self.is_tapped and self.is_through

    @property
    def grip(self) -> float:
        return self.thickness - (self.counterbore.depth if self.counterbore else 0.0)


def bores_in(shape: Part.Shape, pattern: Sequence[Bolt], settings: Settings) -> list[Bore]:
    found = runs_along(shape, [bolt.ray for bolt in pattern])
    bores = [_bore(bolt, runs, settings) for bolt, runs in zip(pattern, found)]
    return [bore._replace(last_wall=end) for bore, end in zip(bores, _last_walls(shape, bores, found))]


def count_entering(shape: Part.Shape, pattern: Sequence[Bolt]) -> int:
    """Counts the holes that have material at their start."""
    points = (bolt.start + bolt.direction * WIDEST_GAP for bolt in pattern)
    solids = [(solid, solid.BoundBox) for solid in shape.Solids]
    return sum(
        any(box.isInside(p) and solid.isInside(p, 1e-6, True) for solid, box in solids) for p in points
    )


def drilled(shape: Part.Shape, bores: Sequence[Bore]) -> Part.Shape:
    """Cuts the holes into the shape. A hole that goes through ends where there is room to put its bolt in."""
    box, drills = shape.BoundBox, []
    for bore in bores:
        start, direction = bore.bolt.ray
        through = bore.last_wall + bore.room if bore.thickness else reach_through(box, start)
        length = _LEAD_IN + (bore.depth or through)
        drills.append(Part.makeCylinder(bore.diameter / 2, length, start - direction * _LEAD_IN, direction))
        if bore.counterbore:
            floor = start + direction * bore.grip
            drills.append(
                Part.makeCylinder(bore.counterbore.diameter / 2, through - bore.grip, floor, direction)
            )
    result = shape.cut(drills) if drills else shape.copy()
    return result.Solids[0] if len(result.Solids) == 1 else result


def breaking_out(result: Part.Shape, bores: Sequence[Bore]) -> list[Bore]:
    """Returns the holes that lack some of their wall or counterbore floor in the drilled shape."""
    rays = Rays([bore.bolt.ray for bore in bores])
    walls = [0.0] * len(bores)
    seated: set[int] = set()
    has_seats = any(bore.counterbore for bore in bores)
    for face in result.Faces:
        surface = face.Surface
        if isinstance(surface, Part.Cylinder):
            for index in rays.through(surface.Center):
                is_own = abs(2 * surface.Radius - bores[index].diameter) < _SAME
                if is_own and 0 < _along(bores[index], face.CenterOfMass) < bores[index].thickness:
                    walls[index] += face.Area
        elif has_seats and isinstance(surface, Part.Plane):
            middle = face.CenterOfMass  # It leaves the axis as soon as a piece of the ring is missing.
            seated.update(
                i for i in rays.through(middle) if abs(_along(bores[i], middle) - bores[i].grip) < _SAME
            )

    def is_whole(index: int, bore: Bore) -> bool:
        length = (bore.grip if bore.is_through else bore.depth) - bore.surface
        has_wall = walls[index] >= _WHOLE * math.pi * bore.diameter * length
        return has_wall and (index in seated or not bore.counterbore)

    return [bore for index, bore in enumerate(bores) if bore.is_on_surface and not is_whole(index, bore)]


def pattern_numbers(bores: Sequence[Bore]) -> list[float]:
    rows = ((*bore.bolt.start, *bore.bolt.direction, bore.diameter, bore.depth) for bore in bores)
    return [round(value, 6) + 0.0 for row in rows for value in row]


def deepest(numbers: Sequence[float]) -> float:
    """Returns the greatest depth among the holes of `pattern_numbers`."""
    return max(numbers[_PATTERN_NUMBERS - 1 :: _PATTERN_NUMBERS], default=0.0)


def holes_in(numbers: Sequence[float]) -> list[Sequence[float]]:
    """Splits `pattern_numbers` into each hole's start, direction, diameter and depth."""
    return rows_of(numbers, _PATTERN_NUMBERS)


def _bore(bolt: Bolt, runs: Runs, settings: Settings) -> Bore:
    """Returns the hole for one bolt.

    The automatic type gives a thread where the guide has plain holes, and a plain hole where it has threads.
    """
    thread = bolt.thread
    is_tapped = settings.hole_type == TAP or (settings.hole_type == AUTOMATIC and not bolt.guide_has_thread)
    diameter = bolts.tap_drill(thread) if is_tapped else bolts.clearance_diameter(thread)
    tap_depth = (bolt_sizes.THREAD_DEPTH + bolt_sizes.TAP_LEAD) * bolts.thread_diameter(thread)
    material = next(((near, far) for near, far in runs if near <= WIDEST_GAP + _SAME < far), (0.0, 0.0))
    bore = Bore(bolt, is_tapped, diameter, settings.depth or (tap_depth if is_tapped else 0.0), *material)
    if settings.counterbore and bore.takes_head and bore.thickness:
        return bore._replace(counterbore=bolt_sizes.counterbore_for(thread, bore.thickness, bolt.in_guide))
    return bore


def _last_walls(shape: Part.Shape, bores: Sequence[Bore], found: Sequence[Runs]) -> list[float]:
    """Returns for each hole where the last wall ends that is in the bolt's way.

    The far wall of a tube is in the bolt's way, and a beam high above a foot is not.
    """
    ends = [bore.thickness for bore in bores]
    questions = [
        (index, before, near, far)
        for index, (bore, runs) in enumerate(zip(bores, found))
        for (_, before), (near, far) in zip(runs, runs[1:])
        if 0 < bore.thickness <= before and (not bore.depth or bore.counterbore)
    ]
    rays = [
        ray for index, before, near, _ in questions for ray in _across(bores[index].bolt, (before + near) / 2)
    ]
    sideways = iter(runs_along(shape, rays))
    for index, before, near, far in questions:
        width = min(_free_width(next(sideways)) for _ in _TURNS)
        if ends[index] == before and (near - before < bores[index].room or width <= _WIDEST_TUBE):
            ends[index] = far
    return ends


def _across(bolt: Bolt, depth: float) -> list[Ray]:
    """Returns rays that cross the bolt's line at that depth, each _WIDEST_TUBE from its own start."""
    ways = ((FreeCAD.Rotation(Z, bolt.direction) * FreeCAD.Rotation(Z, turn)).multVec(X) for turn in _TURNS)
    return [Ray(bolt.start + bolt.direction * depth - way * _WIDEST_TUBE, way) for way in ways]


def _free_width(runs: Runs) -> float:
    before = max((far for _, far in runs if far < _WIDEST_TUBE), default=-math.inf)
    return min((near for near, _ in runs if near > _WIDEST_TUBE), default=math.inf) - before


def _along(bore: Bore, point: FreeCAD.Vector) -> float:
    return (point - bore.bolt.start).dot(bore.bolt.direction)
