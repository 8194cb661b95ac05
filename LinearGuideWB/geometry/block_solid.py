"""The block's shape. Its origin is on the rail's base plane under the block's center."""

from __future__ import annotations

import itertools
import math
from functools import lru_cache
from typing import NamedTuple, Sequence

import FreeCAD
import Part

from ..catalog.model import Guide
from ..errors import bad_value
from . import sections
from .bolts import block_hole_positions, tap_drill
from .brep import Brep, Face, named
from .features import ALONG, DOWN, hole, prism, stud
from .sections import Corner
from .special.blocks import special_block_shape

REFERENCE_FACE = "Face1"  # the -Y side, at the top
TOP_FACE = "Face2"
START_FACE = "Face3"
END_FACE = "Face4"  # carries the nipple
FIRST_HOLE_FACE = 5

STEEL, CAP, NIPPLE = "steel", "cap", "nipple"
CACHED_SHAPES = 64
MAX_LENGTH = 1e4
_THINNEST_WALL = 0.01
_CAP_INSET = 0.002  # mm; a cap's outline must lie within the body's, and its corners all but on the rail


class _Hole(NamedTuple):
    x: float
    y: float
    diameter: float
    depth: float
    exit_wall: int | None  # It is None for a blind hole.


class _Nipple(NamedTuple):
    z: float
    diameter: float
    length: float


class _Plan(NamedTuple):
    """Holds all that a shape depends on, and so the key to the cache."""

    body: tuple[Corner, ...]
    top_wall: int
    reference_wall: int
    body_length: float
    length: float
    cap: tuple[Corner, ...] = ()
    holes: tuple[_Hole, ...] = ()
    nipple: _Nipple | None = None


def block_shape(
    guide: Guide,
    *,
    length: float | None = None,
    nipple: bool = False,
    envelope: bool = False,
    snug: bool = True,
) -> Part.Shape:
    """Returns the block as one solid.

    `length` is the overall length with a seal option. An envelope has no holes or nipple.

    A snug one touches its rail, so that a joint between their edges or corners puts it exactly in place.
    """
    block = guide.block
    length = block.length if length is None else length
    if not block.body_length + _THINNEST_WALL < length <= MAX_LENGTH:
        allowed = f"over the steel body's {block.body_length:g} mm and at most {MAX_LENGTH:g} mm"
        raise bad_value(f"The length of {block.model}", length, allowed)
    if guide.special_form:
        return special_block_shape(guide, length, nipple, envelope)
    gap = 0.0 if snug else sections.running_gap(guide)
    plan = _envelope_plan(guide, length, gap) if envelope else _detailed_plan(guide, length, nipple, gap)
    return Part.Shape(_build(plan))  # shares the geometry, but has its own Placement


def face_roles(shape: Part.Shape) -> list[str]:
    """Returns STEEL, CAP or NIPPLE for each face of a block's shape, wherever it is placed."""
    local = Part.Shape(shape)
    local.Placement = FreeCAD.Placement()
    body_end = (
        max(local.getElement(face).BoundBox.XMax for face in (TOP_FACE, REFERENCE_FACE)) + _THINNEST_WALL / 10
    )
    cap_end = local.getElement(END_FACE).BoundBox.XMax + _THINNEST_WALL / 10
    reaches = (max(-box.XMin, box.XMax) for box in (face.BoundBox for face in local.Faces))
    return [STEEL if reach < body_end else CAP if reach < cap_end else NIPPLE for reach in reaches]


def _envelope_plan(guide: Guide, length: float, gap: float) -> _Plan:
    outside = sections.block_envelope_half(guide)
    section = sections.around_channel(outside, sections.channel_half(guide, gap, rib=False))
    return _Plan(tuple(section), len(outside) - 1, len(outside), length, length)


def _detailed_plan(guide: Guide, length: float, nipple: bool, gap: float) -> _Plan:
    block = guide.block
    diameter = block.through_hole or tap_drill(block.thread)
    positions = block_hole_positions(guide)
    _check_holes(guide, positions, diameter)
    outside = sections.body_half(guide, diameter)
    body = sections.around_channel(outside, sections.channel_half(guide, gap))
    cap_outside = sections.cap_half(guide, outside)
    cap_inside = sections.channel_half(guide, gap, inset=gap / 2 or _CAP_INSET)
    return _Plan(
        body=tuple(body),
        top_wall=len(outside) - 1,
        reference_wall=len(outside) + 1,
        body_length=block.body_length,
        length=length,
        cap=tuple(sections.around_channel(cap_outside, cap_inside)),
        holes=tuple(_plan_hole(guide, body, x, y, diameter) for x, y in positions),
        nipple=_plan_nipple(guide, cap_inside[-1].z, cap_outside[-1].z) if nipple else None,
    )


def _check_holes(guide: Guide, positions: Sequence[tuple[float, float]], diameter: float) -> None:
    block = guide.block
    room = min(min(block.body_length - 2 * abs(x), block.width - 2 * abs(y)) for x, y in positions)
    room = min([room, *(math.dist(a, b) for a, b in itertools.combinations(positions, 2))])
    if not 0 < diameter <= room - _THINNEST_WALL:
        allowed = f"under {room:g} mm, for the holes to lie apart and within the steel body"
        raise bad_value(f"The hole diameter of {block.model}", diameter, allowed)


def _plan_hole(guide: Guide, body: Sequence[Corner], x: float, y: float, diameter: float) -> _Hole:
    """Plans a hole.

    It goes through if it is plain or in a flanged block, and has one flat face to leave by.
    """
    block = guide.block
    left, right = y - diameter / 2 - _THINNEST_WALL / 10, y + diameter / 2 + _THINNEST_WALL / 10
    # In a counterclockwise section, the walls that face down run toward +Y.
    floor, wall, a, b = max(
        (max(a.z, b.z), wall, a, b)
        for wall, (a, b) in enumerate(zip(body, [*body[1:], body[0]]))
        if a.y < b.y and a.y < right and b.y > left
    )
    thickness = block.height - floor
    has_exit = a.z == b.z and a.y < left and b.y > right
    if has_exit and (block.form == "flanged" or not block.thread):
        return _Hole(x, y, diameter, thickness, wall)
    depth = block.thread_depth or min(1.5 * diameter, 0.8 * thickness)
    if has_exit and depth > thickness - _THINNEST_WALL:
        return _Hole(x, y, diameter, thickness, wall)
    return _Hole(x, y, diameter, min(depth, thickness - _THINNEST_WALL), None)


def _plan_nipple(guide: Guide, lowest: float, highest: float) -> _Nipple:
    diameter = min(0.8 * (highest - lowest), 0.5 * guide.rail.width, 10.0)
    return _Nipple((lowest + highest) / 2, diameter, guide.block.nipple_length or 1.4 * diameter)


@lru_cache(maxsize=CACHED_SHAPES)
def _build(plan: _Plan) -> Part.Shape:
    brep = Brep()
    body = prism(brep, plan.body, -plan.body_length / 2, plan.body_length / 2)
    top, reference = body.walls[plan.top_wall], body.walls[plan.reference_wall]
    start, end = body.start, body.end
    others = [wall for wall in body.walls if wall is not top and wall is not reference]
    # A block without a rib has other walls, which must not pass for these.
    named(others, f"Body{len(others)}Wall")
    if plan.cap:
        near = prism(brep, plan.cap, -plan.length / 2, -plan.body_length / 2)
        far = prism(brep, plan.cap, plan.body_length / 2, plan.length / 2)
        body.start.loops += near.end.loops
        body.end.loops += far.start.loops
        start, end = near.start, far.end
        others += named([body.start, body.end], "Body", ("Start", "End"))
        others += named(near.walls, f"StartCap{len(near.walls)}Wall")
        others += named(far.walls, f"EndCap{len(far.walls)}Wall")
    bores: list[Face] = []
    for number, (x, y, diameter, depth, exit_wall) in enumerate(plan.holes, 1):
        bore = hole(brep, (x, y, plan.body[plan.top_wall].z), DOWN, [(diameter, depth)])
        top.loops.append(bore.mouth)
        named([*bore.faces, bore.tip], f"Hole{number}", ("Bore", "Floor"))
        bores += bore.faces
        if exit_wall is None:
            others.append(bore.tip)
        else:
            body.walls[exit_wall].loops += bore.tip.loops
    if plan.nipple:
        z, diameter, reach = plan.nipple
        steps = [(diameter, 0.4 * reach), (0.5 * diameter, 0.65 * reach), (0.75 * diameter, reach)]
        nipple = stud(brep, (plan.length / 2, 0, z), ALONG, steps)
        end.loops.append(nipple.mouth)
        others += named([*nipple.faces, nipple.tip], "Nipple")
    main = named([reference, top, start, end], "", ("Reference", "Top", "Start", "End"))
    return brep.shape([[*main, *bores, *others]])
