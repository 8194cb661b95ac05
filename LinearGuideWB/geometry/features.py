"""The two things that guides are made of: sections drawn out along X, and stepped holes or studs."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

from ..units import scaled
from .brep import Brep, Face, Loop, Vector, backward, cross
from .sections import Corner

ALONG: Vector = (1, 0, 0)
BACK: Vector = (-1, 0, 0)
ACROSS: Vector = (0, 1, 0)
UP: Vector = (0, 0, 1)
DOWN: Vector = (0, 0, -1)

_TURN = 2 * math.pi


class Prism(NamedTuple):
    walls: list[Face]  # wall i starts at corner i of the section
    start: Face
    end: Face


class Turned(NamedTuple):
    mouth: Loop  # This is the loop for the face in which it starts.
    faces: list[Face]  # wall, shoulder, wall and so on
    tip: Face  # closes it; a through hole gives this face's loop to the face where it comes out


def prism(brep: Brep, section: Sequence[Corner], start: float, end: float) -> Prism:
    """Draws a section out along X. `section` runs counterclockwise with Y to the right and Z up."""
    stations = (start, end)
    vertices = [[brep.vertex((x, c.y, c.z)) for x in stations] for c in section]
    long_edges = [
        brep.line(first, last, (start, c.y, c.z), ALONG, end - start)
        for c, (first, last) in zip(section, vertices)
    ]
    walls, near_loop, far_loop = [], [], []
    for i, a in enumerate(section):
        j = (i + 1) % len(section)
        b = section[j]
        chord = math.hypot(b.y - a.y, b.z - a.z)
        direction = (0, (b.y - a.y) / chord, (b.z - a.z) / chord)
        normal = cross(direction, ALONG)
        ends = list(zip(stations, vertices[i], vertices[j]))
        if a.hollow:
            radius = chord / 2 / math.sin(a.hollow / 2)
            rise = radius * math.cos(a.hollow / 2)
            y, z = (a.y + b.y) / 2 + rise * normal[1], (a.z + b.z) / 2 + rise * normal[2]
            zero = (0, (a.y - y) / radius, (a.z - z) / radius)
            near, far = (brep.arc(p, q, (x, y, z), BACK, zero, radius, a.hollow) for x, p, q in ends)
            surface = brep.cylinder((start, y, z), BACK, zero, radius)
            brep.trace(near, surface, (0, 0, 1, 0))
            brep.trace(far, surface, (0, start - end, 1, 0))
            brep.trace(long_edges[i], surface, (0, 0, 0, -1))
            brep.trace(long_edges[j], surface, (a.hollow, 0, 0, -1))
        else:
            near, far = (brep.line(p, q, (x, a.y, a.z), direction, chord) for x, p, q in ends)
            surface = brep.plane((start, a.y, a.z), normal, ALONG)
        walls.append(Face(surface, [[near, long_edges[j], -far, -long_edges[i]]], hollow=bool(a.hollow)))
        near_loop.append(near)
        far_loop.append(far)
    return Prism(
        walls,
        Face(brep.plane((start, 0, 0), BACK, ACROSS), [backward(near_loop)]),
        Face(brep.plane((end, 0, 0), ALONG, ACROSS), [far_loop]),
    )


def hole(brep: Brep, origin: Vector, axis: Vector, steps: Sequence[tuple[float, float]]) -> Turned:
    """Makes a stepped hole.

    `axis` points into the material; each step is a diameter and the depth at which it ends.
    """
    return _turned(brep, origin, axis, steps, -1)


def stud(brep: Brep, origin: Vector, axis: Vector, steps: Sequence[tuple[float, float]]) -> Turned:
    """Makes a stepped stud.

    `axis` points out of the material; each step is a diameter and the height at which it ends.
    """
    return _turned(brep, origin, axis, steps, 1)


def _turned(
    brep: Brep, origin: Vector, axis: Vector, steps: Sequence[tuple[float, float]], sign: int
) -> Turned:
    zero = ACROSS
    faces: list[Face] = []
    rims: list[tuple[int, int]] = []
    reached, previous_diameter = 0.0, 0.0
    for diameter, reach in steps:
        radius, height = diameter / 2, reach - reached
        centers = (_moved(origin, axis, reached), _moved(origin, axis, reach))
        first, last = (brep.vertex(_moved(center, zero, radius)) for center in centers)
        near = brep.arc(first, first, centers[0], axis, zero, radius, _TURN)
        far = brep.arc(last, last, centers[1], axis, zero, radius, _TURN)
        seam = brep.line(first, last, _moved(centers[0], zero, radius), axis, height)
        wall = brep.cylinder(centers[0], axis, zero, radius)
        brep.trace(near, wall, (0, 0, 1, 0))
        brep.trace(far, wall, (0, height, 1, 0))
        brep.trace(seam, wall, (_TURN, 0, 0, 1), (0, 0, 0, 1))
        if rims:
            order = 1 if diameter < previous_diameter else -1
            loops: list[Loop] = [[sign * rims[-1][1]], [-sign * near]]
            faces.append(Face(brep.plane(centers[0], scaled(axis, sign * order), zero), loops[::order]))
        loop = [near, seam, -far, -seam]
        faces.append(Face(wall, [loop if sign > 0 else backward(loop)], hollow=sign < 0))
        rims.append((near, far))
        reached, previous_diameter = reach, diameter
    tip = Face(brep.plane(_moved(origin, axis, reached), scaled(axis, sign), zero), [[sign * rims[-1][1]]])
    return Turned([-sign * rims[0][0]], faces, tip)


def _moved(point: Vector, direction: Vector, distance: float) -> Vector:
    x, y, z = direction
    return (point[0] + x * distance, point[1] + y * distance, point[2] + z * distance)
