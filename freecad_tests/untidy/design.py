"""A machine as a list of placed solids, each of which knows the rigid body that it belongs to."""

from __future__ import annotations

import random
from dataclasses import dataclass, field
from typing import Sequence, Tuple

import Part
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB.catalog import library

from . import shapes
from .habits import Habits
from .shapes import X, Z

Span = Tuple[float, float]
FRAME, BELT, LINKAGE, LOOSE = "Frame", "Belts", "Linkage", "Jigs"  # the bodies that are no carriage


@dataclass(eq=False)
class Solid:
    name: str
    body: str
    shape: Part.Shape
    placement: Placement
    kind: str  # such as Rails, Blocks, Fasteners or Motors
    axis: str  # the axis with which its designer would file it
    model: str = ""
    catalog_mass: float | None = None  # kg
    bolted_to: Solid | None = None  # the beam of a rail, or the plate of a block
    is_fused: bool = False

    @property
    def placed(self) -> Part.Shape:
        return self.shape.transformed(self.placement.toMatrix())


@dataclass
class Axis:
    name: str
    model: str
    direction: Vector
    rails: list[Solid] = field(default_factory=list)
    blocks: list[Solid] = field(default_factory=list)
    rails_move: bool = False


def around(middle: float, size: float) -> Span:
    return middle - size / 2, middle + size / 2


class Design:
    """Parts are added in the coordinates of `origin`, and are filed with the axis that `filed` names."""

    def __init__(self, habits: Habits, chance: random.Random) -> None:
        self.habits, self.chance = habits, chance
        self.solids: list[Solid] = []
        self.axes: dict[str, Axis] = {}
        self.carried_by: dict[str, str] = {}
        self.origin, self.filed = Placement(), FRAME

    def begin(self, axis: str, carried_by: str = FRAME) -> None:
        """The body that the axis moves has its name."""
        self.filed, self.carried_by[axis] = axis, carried_by

    def moves_with(self, body: str, axis: str) -> bool:
        return body == axis or (body in self.carried_by and self.moves_with(self.carried_by[body], axis))

    def add(self, name: str, body: str, shape: Part.Shape, at: Placement, kind: str = "Parts") -> Solid:
        self.solids.append(Solid(name, body, shape, self.origin * at, kind, self.filed))
        return self.solids[-1]

    def point(
        self, name: str, body: str, shape: Part.Shape, at: Vector, to: Vector, kind: str = "Parts"
    ) -> None:
        """Adds a shape whose own Z is to point in that direction."""
        self.add(name, body, shape, Placement(at, Rotation(Z, to)), kind)

    def plate(self, name: str, body: str, *spans: Span) -> Solid:
        corner = Placement(Vector(*map(min, spans)), Rotation())
        return self.add(name, body, Part.makeBox(*(abs(end - start) for start, end in spans)), corner)

    def extrusion(self, body: str, *spans: Span) -> Solid:
        sizes = [round(abs(end - start), 6) for start, end in spans]
        first = sizes.index(max(sizes))
        length, width, height = sizes[first:] + sizes[:first]
        at = Placement(Vector(*(sum(span) / 2 for span in spans)), Rotation(Vector(1, 1, 1), 120 * first))
        name = f"{min(width, height):g}{max(width, height):g} extrusion {length:.0f}mm"
        return self.add(name, body, shapes.extrusion(length, width, height), at, "Extrusions")

    def bolts(self, body: str, points: Sequence[Vector], up: Vector, size: float, length: float) -> None:
        """Each point lies under a head. The shanks overlap their parts, as in most models."""
        shape = shapes.turned((size, length), (1.7 * size, 0.8 * size))
        for point in points if self.habits.fasteners else ():
            self.point(f"M{size:g}x{length:g} SHCS", body, shape, point - up * length, up, "Fasteners")

    def guide(
        self,
        model: str,
        middle: Vector,
        along: Vector,
        up: Vector,
        length: float,
        blocks: Sequence[float],
        beam: Solid,
        plate: Solid,
        thickness: float,
    ) -> None:
        """Adds a rail on the beam, and its blocks under the plate, to the axis that was begun last."""
        guide, habits = library.find(model), self.habits
        axis = Axis(
            self.filed, model, self.origin.Rotation.multVec(along), rails_move=beam.body == self.filed
        )
        axis = self.axes.setdefault(self.filed, axis)
        at = Placement(middle, Rotation(along, up.cross(along), up, "XZY"))
        rail = self.add("Rail", beam.body, shapes.rail(model, length, habits.rails), at, "Rails")
        rail.model, rail.bolted_to, rail.catalog_mass = model, beam, guide.rail.mass_per_metre * length / 1000
        axis.rails.append(rail)
        if habits.rails == "grooved":
            level = guide.rail.height - guide.rail.counterbore_depth
            heads = [at.multVec(Vector(x, 0, level)) for x in shapes.rail_holes(model, length)[::2]]
            self.bolts(beam.body, heads, up, int(guide.rail.hole_diameter - 0.4), round(level + 5))
        for x in blocks:
            aside = 0.4 if habits.sloppy == "off the rail" else 0
            place = at * Placement(Vector(x, aside, 0), Rotation())
            for number, shape in enumerate(shapes.block(model, habits)):
                solid = self.add("End cap", plate.body, shape, place, "Blocks")
                solid.catalog_mass, solid.bolted_to = 0, plate
                if number == 0:
                    solid.name, solid.model, solid.catalog_mass = "Block", model, guide.block.mass
                    axis.blocks.append(solid)
            heads = [place.multVec(hole) + up * thickness for hole in shapes.block_holes(model)]
            self.bolts(plate.body, heads, up, float(guide.block.thread[1]), thickness + 3)

    def lead_screw(
        self, stands: str, start: Vector, along: Vector, length: float, nut: float, side: float
    ) -> None:
        """Its bearing blocks have that side, and the nut is 4 mm narrower. The motor is beyond its end."""
        size, end = round(0.4 * side), start + along * length
        name = f"SFU{size}05 ball screw" if size > 10 else f"T{size} lead screw"
        self.point(name, stands, shapes.turned((size, length)), start, along, "Drive")
        for at in (start, end - along * 20):
            self.point("Bearing block", stands, shapes.housing(side, 20, size), at, along, "Drive")
        nut_shape = shapes.housing(side - 4, 30, size)
        self.point("Nut housing", self.filed, nut_shape, start + along * (nut - 15), along, "Drive")
        self.point("Motor spacer", stands, shapes.housing(side, 20, 5), end, along, "Drive")
        self.motor(stands, end + along * 20, -along, 57 if size > 10 else 42)

    def motor(self, body: str, flange: Vector, shaft: Vector, side: float = 42) -> None:
        self.point(f"NEMA{17 if side < 50 else 23}", body, shapes.motor(side), flange, shaft, "Motors")

    def pulley(self, body: str, at: Vector, along: Vector, name: str = "GT2 20T pulley") -> None:
        """Its teeth are 12 mm across, and reach from 2 to 10 mm along it."""
        self.point(name, body, shapes.turned((16, 2), (12, 8), (16, 2), bore=5), at, along, "Drive")

    def belt(self, path: list[Vector], across: Vector) -> None:
        self.add("GT2 belt", BELT, shapes.belt(path, across * 6), Placement(), "Drive")

    def belt_drive(self, stands: str, start: Vector, end: Vector, shaft: Vector, side: Vector) -> None:
        """The pulleys stand on those points. One run of the belt lies 6 to 7.4 mm to that side of them."""
        along = (end - start).normalize()
        self.motor(stands, start - shaft * 5, shaft)
        self.point("Motor mount", stands, shapes.housing(42, 5, 5), start - shaft * 5, shaft)
        self.point("Idler mount", stands, shapes.housing(42, 5, 5), end - shaft * 5, shaft)
        self.pulley(stands, start, shaft)
        self.pulley(stands, end, shaft, "GT2 idler")
        first, last = start - along * 6 + shaft * 3, end + along * 6 + shaft * 3
        loop = [first + side * 6, last + side * 6, last - side * 6, first - side * 6, first + side * 5]
        self.belt(loop if shaft.cross(along).dot(side) > 0 else loop[::-1], shaft)

    def round_rod(
        self, stands: str, start: Vector, along: Vector, length: float, at: Sequence[float]
    ) -> None:
        """Each bearing has a housing 24 mm square and 30 mm long."""
        self.point("8mm linear rod", stands, shapes.turned((8, length)), start, along, "Rods")
        for place in (start + along * (distance - 15) for distance in at):
            self.point("LM8UU", self.filed, shapes.turned((15, 30), bore=8), place, along, "Rods")
            self.point("SC8UU linear block", self.filed, shapes.housing(24, 30, 15), place, along, "Rods")

    def v_wheels(self, middle: Vector, along: Vector, up: Vector, width: float) -> None:
        """They run on both sides of an extrusion 20 mm thick, under a plate 13 mm above its middle."""
        wheel = shapes.turned((20, 3), (24, 4), (20, 3), (8, 8), bore=5)
        for ahead in (-20, 20):
            for aside in (-width / 2 - 12, width / 2 + 12):
                at = middle + along * ahead + up.cross(along) * aside - up * 5
                self.point("V-wheel", self.filed, wheel, at, up, "Wheels")

    def jig(self) -> None:
        """It lies beside the machine, has a block's name and its hole pattern, and is no guide."""
        model = next(iter(self.axes.values())).model
        spec = library.find(model).block
        holes = [Part.makeCylinder(1.6, 99, hole - Z * 50) for hole in shapes.block_holes(model)]
        shape = shapes.cuboid(spec.length + 12, spec.width + 9, 8).cut(holes).Solids[0]
        box = Part.makeCompound([solid.placed for solid in self.solids]).BoundBox
        self.origin, self.filed = Placement(), LOOSE
        at = Vector(box.XMax + 130, box.Center.y, box.ZMin)
        self.add(f"{model} drilling jig", LOOSE, shape, Placement(at, Rotation()))
        self.add("Rail alignment tool", LOOSE, shapes.cuboid(40, 30, 18), Placement(at + X * 90, Rotation()))
