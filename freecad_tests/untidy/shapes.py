"""The shapes of bought parts. They are drawn here, so that the product's own geometry cannot flatter it."""

from __future__ import annotations

from functools import lru_cache

import Part
from FreeCAD import Vector

from LinearGuideWB.catalog import library

from .habits import Habits

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
_LENGTH_ERRORS = {"short": -0.04, "long": 0.05}  # as shares of the catalog's length


def cuboid(x: float, y: float, z: float, base: float = 0, middle: float = 0) -> Part.Shape:
    return Part.makeBox(x, y, z, Vector(middle - x / 2, -y / 2, base))


def _outline(points: list[tuple[float, float]], x: float) -> Part.Wire:
    return Part.makePolygon([Vector(x, y, z) for y, z in (*points, points[0])])


@lru_cache(maxsize=None)
def extrusion(length: float, width: float, height: float) -> Part.Shape:
    """It runs along X about the origin, with a slot in each side of each cell and a bore in each cell."""
    cell, points = min(width, height), []
    slot = [(-0.15, 0), (-0.15, 0.09), (-0.27, 0.09), (-0.12, 0.3)]
    slot += [(-along, depth) for along, depth in reversed(slot)]
    for turn, (side, other) in enumerate([(width, height), (height, width)] * 2):
        edge = [(-side / 2, 0.0)]
        for number in range(round(side / cell)):
            edge += [((number + 0.5 + along) * cell - side / 2, depth * cell) for along, depth in slot]
        turned = [complex(along, depth - other / 2) * 1j**turn for along, depth in edge]
        points += [(point.real, point.imag) for point in turned]
    bores = [
        Part.Wire(Part.makeCircle(0.105 * cell, Vector(-length / 2, y - width / 2, z - height / 2), X))
        for y in ((number + 0.5) * cell for number in range(round(width / cell)))
        for z in ((number + 0.5) * cell for number in range(round(height / cell)))
    ]
    return Part.Face([_outline(points, -length / 2), *bores], "Part::FaceMakerBullseye").extrude(X * length)


@lru_cache(maxsize=None)
def turned(*steps: tuple[float, float], bore: float = 0) -> Part.Shape:
    """A round part along Z. Each step is a diameter and a length."""
    points, z = [Vector(bore / 2, 0, 0)], 0.0
    for diameter, length in steps:
        points += [Vector(diameter / 2, 0, z), Vector(diameter / 2, 0, z + length)]
        z += length
    return Part.Face(Part.makePolygon([*points, Vector(bore / 2, 0, z), points[0]])).revolve(Vector(), Z)


@lru_cache(maxsize=None)
def housing(side: float, length: float, bore: float) -> Part.Shape:
    """A square block along Z with a bore, as for a nut or a bearing."""
    return cuboid(side, side, length).cut(Part.makeCylinder(bore / 2, length))


@lru_cache(maxsize=None)
def motor(side: float) -> Part.Shape:
    """Its flange lies at the origin, and its shaft points along Z."""
    return cuboid(side, side, side, -side).fuse(Part.makeCylinder(2.5, 20)).Solids[0]


def belt(path: list[Vector], across: Vector) -> Part.Shape:
    """It lies to the left of a path with square corners, seen against `across`, which is its width."""
    sides = [across.cross(end - start).normalize() * 1.4 for start, end in zip(path, path[1:])]
    offsets = [sides[0], *(before + after for before, after in zip(sides, sides[1:])), sides[-1]]
    back = [point + offset for point, offset in zip(path, offsets)]
    return Part.Face(Part.makePolygon([*path, *reversed(back), path[0]])).extrude(across)


def rail_holes(model: str, length: float) -> list[float]:
    pitch = library.find(model).rail.pitch
    count = int((length - 16) // pitch) + 1
    return [(number - (count - 1) / 2) * pitch for number in range(count)]


@lru_cache(maxsize=None)
def rail(model: str, length: float, style: str) -> Part.Shape:
    """It runs along X, and the middle of its base is the origin."""
    spec = library.find(model).rail
    half, top = spec.width / 2, spec.height
    groove = [(half, 0.55 * top), (0.85 * half, 0.65 * top), (0.85 * half, 0.72 * top), (half, 0.82 * top)]
    side = [(half, 0), *(groove if style == "grooved" else ()), (half, top)]
    bar = Part.Face(_outline([*side, *((-y, z) for y, z in reversed(side))], -length / 2)).extrude(X * length)
    if style == "undrilled":
        return bar
    steps = [(spec.hole_diameter, top - spec.counterbore_depth)]
    steps.append((spec.counterbore_diameter, spec.counterbore_depth))
    hole = turned(*steps) if style == "grooved" else turned((spec.hole_diameter, top))
    return bar.cut([hole.translated(X * x) for x in rail_holes(model, length)]).Solids[0]


def block_holes(model: str, error: float = 0) -> list[Vector]:
    spec = library.find(model).block
    along, across = spec.hole_spacing_along + error, spec.hole_spacing_across
    return [Vector(x * along / 2, y * across / 2, spec.height) for x in (-1, 1) for y in (-1, 1)]


def block(model: str, habits: Habits) -> list[Part.Shape]:
    """The body comes first, and then any end caps. They lie as on a rail from `rail`."""
    return _block(model, habits.blocks, habits.sloppy)


@lru_cache(maxsize=None)
def _block(model: str, style: str, sloppy: str) -> list[Part.Shape]:
    guide = library.find(model)
    spec, length = guide.block, guide.block.length * (1 + _LENGTH_ERRORS.get(sloppy, 0))
    play = 0.3 if style == "with caps" else 0
    channel = cuboid(2 * length, guide.rail.width + play, guide.rail.height + play)
    tall, tools = spec.height - spec.clearance, [channel]
    body = cuboid(spec.body_length if style == "with caps" else length, spec.width, tall, spec.clearance)
    if style != "undrilled":
        radius, depth = float(spec.thread[1:].partition("x")[0]) / 2, spec.thread_depth or tall
        holes = block_holes(model, 0.4 if sloppy == "wide holes" else 0)
        tools += [Part.makeCylinder(radius, depth, point, -Z) for point in holes]
    if style == "relieved":
        tools.append(cuboid(2 * length, 0.45 * spec.hole_spacing_across, 1, spec.height - 0.4))
    solids = [body.cut(tools).Solids[0]]
    if style == "with caps":
        cap, width = (length - spec.body_length) / 2, min(spec.width - 0.6, 2.3 * guide.rail.width)
        for middle in ((length - cap) / 2, (cap - length) / 2):
            solids.append(cuboid(cap, width, tall - 0.5, spec.clearance, middle).cut(channel).Solids[0])
    return solids
