"""What keeps a guide's bolts from being put in: heads under other guides, and holes that run together."""

from __future__ import annotations

import itertools
from contextlib import suppress
from typing import Callable, Iterator, NamedTuple, Sequence

import numpy as np
import Part
from FreeCAD import Vector

from ...assembly.tree.copies import unplaced
from ...assembly.tree.roles import Role
from ...document.frames import as_tuple
from ...document.guides.hole_pattern import Bolt, around, bolts_of
from ...document.guides.on_rails import Placed
from ...document.holes.bores import WIDEST_GAP
from ...errors import LinearGuideError
from ...findings import Finding, named
from ...geometry import bolt_sizes, bolts
from ...geometry.counterbores import COUNTERBORE, break_ins
from ...geometry.probing import runs_along
from ...sizing.bolts.access import (
    Conflict,
    Footprint,
    covered_heads,
    freeing_spans,
    merged_holes,
    without_an_order,
)
from ...sizing.loads.samples import Array
from ..contact.parts import TOUCHING, PlacedPart, boxes_moved, moved
from ..contact.scene import Scene
from ..model import COVERED_BOLT, MERGED_HOLES
from ..recognition.measured_guides import MeasuredGuide, MeasuredRail

_PARALLEL = 0.9998  # the cosine of 1°
_BESIDE = (1.3, -1.3, 2.6, -2.6)  # bolt diameters from a bolt's axis, where the plate is not drilled for it
_MOST_SPANS = 2


class _Mounted(NamedTuple):
    guide: MeasuredGuide
    bolts: list[Bolt]

    @property
    def is_flanged(self) -> bool:
        spec = self.guide.ours
        return not isinstance(self.guide, MeasuredRail) and spec is not None and spec.block.form == "flanged"


def obstructions_of(
    scene: Scene, guides: Sequence[MeasuredGuide], guide_of: Callable[[PlacedPart], MeasuredGuide | None]
) -> list[Finding]:
    """The findings are those that concern these guides, on any part that they are bolted to."""
    plates: dict[PlacedPart, list[MeasuredGuide]] = {}
    for guide in (guide for guide in guides if guide.ours):
        for part in scene.near(_face_of(guide), TOUCHING):
            if part.instance.item.role is Role.SHAPE and not guide_of(part):
                plates.setdefault(part, []).append(guide)
    found: list[Finding] = []
    for plate, own in plates.items():
        near = [it for it in map(guide_of, scene.near(plate.reach, TOUCHING)) if it and it.ours]
        # A damaged row has an error of its own, and a broken solid tells no thickness.
        with suppress(LinearGuideError, Part.OCCError, ValueError):
            found += _on_plate(plate, own, near)
    return list(dict.fromkeys(found))


def _on_plate(
    plate: PlacedPart, own: Sequence[MeasuredGuide], near: Sequence[MeasuredGuide]
) -> Iterator[Finding]:
    instances = {it.bodies[0].instance for it in own}
    normals: list[Array] = []
    told: set[object] = set()
    for guide in own:
        normal = _into_plate(guide)
        if any(abs(normal @ other) > _PARALLEL for other in normals):
            continue
        normals.append(normal)
        parallel = [it for it in near if abs(_into_plate(it) @ normal) > _PARALLEL]
        if any(_into_plate(it) @ normal < 0 for it in parallel):
            for finding in _on_two_faces(plate, list(map(_mounted, parallel)), guide):
                if not instances.isdisjoint(finding.parts):
                    told.update(finding.parts if finding.code == MERGED_HOLES else ())
                    yield finding
    if len(plate.form.holes) > 1:
        yield from _as_drilled(plate, [_mounted(it) for it in own if it.bodies[0].instance not in told])


def _on_two_faces(plate: PlacedPart, mounted: Sequence[_Mounted], first: MeasuredGuide) -> Iterator[Finding]:
    prints = [_footprint(it, first) for it in mounted]
    covered, merged = without_an_order(covered_heads(prints)), merged_holes(prints)
    if not (covered or merged):
        return
    real = _through_solid(plate, mounted, list(dict.fromkeys([*covered, *merged])))
    covered, merged = (
        without_an_order([it for it in covered if it in real]),
        [it for it in merged if it in real],
    )

    outline = plate.limits_in(first.inverse).reshape(2, 3)[:, :2] + first.origin @ first.frame[:3, :2]

    def finding(code: str, conflicts: Sequence[Conflict], text: str) -> Finding:
        numbers = sorted({number for it in conflicts for number in (it.guide, it.other)})
        parts = [mounted[number].guide.bodies[0].instance for number in numbers]
        return Finding(code, f"{text} {_remedy(prints, numbers, outline)}", parts)

    def pairs(conflicts: Sequence[Conflict], word: str) -> str:
        """Two guides that are in each other's way are named once."""
        names: dict[frozenset[int], str] = {}
        for guide, _, other in conflicts:
            text = f"{mounted[guide].guide.name} {word} {mounted[other].guide.name}"
            names.setdefault(frozenset((guide, other)), text)
        return named(list(names.values()))

    if covered:
        count = len({(it.guide, it.bolt) for it in covered})
        text = (
            f"No order of assembly works on {plate.instance.path}, since the heads of {count} bolts lie "
            f"under guides on its other face: {pairs(covered, 'under')}."
        )
        if not without_an_order([it for it in covered if not mounted[it.guide].is_flanged]):
            text += " Bolting the flanged blocks from their flange's side avoids that."
        yield finding(COVERED_BOLT, covered, text)
    if merged:
        text = (
            f"In {plate.instance.path}, counterbores break into the holes for guides on its other face: "
            f"{pairs(merged, 'into')}."
        )
        yield finding(MERGED_HOLES, merged, text)


def _remedy(prints: Sequence[Footprint], involved: Sequence[int], outline: Array) -> str:
    ways = [
        f"a {it.name} of {it.needed:g} mm on {it.axis} (now {it.present:.5g} mm)"
        + ("" if it.fits else " with a larger part")
        for it in freeing_spans(prints, involved, outline)[:_MOST_SPANS]
    ]
    if not ways:
        return "No change of one span frees them: shift one axis, or split the part into two plates."
    return f"To free them, take {', or '.join(ways)}, about the same middle."


def _through_solid(
    plate: PlacedPart, mounted: Sequence[_Mounted], conflicts: Sequence[Conflict]
) -> set[Conflict]:
    """Only there does the head lie at the other guide. In a channel or a tube it lies on an inner wall."""
    into_plate = plate.instance.matrix.inverse()
    heads = {(it.guide, it.bolt): mounted[it.guide].bolts[it.bolt] for it in conflicts}
    rays = [it.moved(into_plate).ray for side in _BESIDE for it in around(list(heads.values()), side)]
    ends: dict[tuple[int, int], list[float]] = {head: [] for head in heads}
    for head, runs in zip(itertools.cycle(heads), runs_along(unplaced(plate.instance.item.shape), rays)):
        ends[head] += [end for start, end in runs if start <= WIDEST_GAP]

    def reaches(it: Conflict) -> bool:
        bolt = heads[it.guide, it.bolt]
        depth = (Vector(*mounted[it.other].guide.origin) - bolt.start).dot(bolt.direction)
        return any(abs(end - depth) <= TOUCHING for end in ends[it.guide, it.bolt])

    return set(filter(reaches, conflicts))


def _as_drilled(plate: PlacedPart, mounted: Sequence[_Mounted]) -> Iterator[Finding]:
    """The shape is searched only where a bolt has a counterbore, whoever has drilled it."""
    owners = [(it.guide, bolt) for it in mounted for bolt in it.bolts if bolt.guide_has_thread]
    centers = moved(plate.matrix, np.array([point for _, point, _ in plate.form.holes]))
    sizes = np.array([size for _, _, size in plate.form.holes])

    def has_counterbore(bolt: Bolt) -> bool:
        aside = np.linalg.norm(np.cross(centers - as_tuple(bolt.start), as_tuple(bolt.direction)), axis=1)
        return bool(((aside < TOUCHING) & (sizes > COUNTERBORE * bolts.thread_diameter(bolt.thread))).any())

    if not any(has_counterbore(bolt) for _, bolt in owners):
        return
    into_plate = plate.instance.matrix.inverse()
    rays = [bolt.moved(into_plate).ray for _, bolt in owners]
    diameters = [bolts.thread_diameter(bolt.thread) for _, bolt in owners]
    found = [
        it for it in break_ins(unplaced(plate.instance.item.shape), rays, diameters) if it.is_counterbore
    ]
    if found:
        guides = list(dict.fromkeys(owners[it.bolt][0].bodies[0].instance for it in found))
        places = [f"{owners[it.bolt][0].name} into one of Ø{it.diameter:.4g}" for it in found]
        text = f"In {plate.instance.path}, counterbores break into other holes: {named(places)}."
        yield Finding(MERGED_HOLES, text, [*guides, plate.instance])


def _mounted(guide: MeasuredGuide) -> _Mounted:
    return _Mounted(guide, list(bolts_of(Placed(guide.bodies[0].instance))))


def _into_plate(guide: MeasuredGuide) -> Array:
    return -guide.up if isinstance(guide, MeasuredRail) else guide.up


def _middle_of(guide: MeasuredGuide) -> Array:
    """It is the middle of the face that is bolted."""
    return guide.origin + guide.along * guide.length / 2 if isinstance(guide, MeasuredRail) else guide.origin


def _face_of(guide: MeasuredGuide) -> Array:
    """It is a global box around the face that is bolted."""
    start = 0.0 if isinstance(guide, MeasuredRail) else -guide.length / 2
    box = np.array([(start, -guide.width / 2, 0.0, start + guide.length, guide.width / 2, 0.0)])
    face: Array = boxes_moved(guide.frame, box)[0]
    return face


def _footprint(mounted: _Mounted, first: MeasuredGuide) -> Footprint:
    """The plane's axes are those of the first guide."""
    guide, pattern = mounted
    assert guide.ours is not None  # only ours have a pattern
    plane, instance, is_block = (
        first.frame[:3, :2],
        guide.bodies[0].instance,
        not isinstance(guide, MeasuredRail),
    )
    thread = pattern[0].thread if pattern else bolts.rail_bolt_thread(guide.ours, False)
    has_thread, diameter = any(it.guide_has_thread for it in pattern), bolts.thread_diameter(thread)
    # The vendor's holes in a flange let it be bolted from its own side.
    has_heads = has_thread and not (is_block and guide.ours.block.through_hole)
    owner = instance.item.get("Axis") or instance.obj.getParentGroup()
    return Footprint(
        owner.Label if owner else "the blocks" if is_block else "the rails",
        is_block,
        1 if _into_plate(guide) @ _into_plate(first) > 0 else -1,
        _middle_of(guide) @ plane,
        guide.along @ plane,
        (guide.length, guide.width),
        np.array([as_tuple(it.start) for it in pattern]).reshape(-1, 3) @ plane,
        diameter,
        bolts.clearance_diameter(thread) if has_heads else diameter,
        bolt_sizes.counterbore_diameter(thread) if has_heads else 0.0,
    )
