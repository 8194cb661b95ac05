"""What a carriage's guides are bolted to: the bed under each rail, and the table on each block."""

from __future__ import annotations

from typing import Callable, Iterator, NamedTuple, Sequence

import numpy as np

from ...assembly.instance import Instance
from ...assembly.picks import Pick
from ...catalog.model import CROSSED, CURVED, SIDE_MOUNTED
from ...findings import INCOMPLETE, Finding, named
from ...sizing.loads.samples import Array
from ...sizing.problem import Bed
from ...units import Vector
from ..contact.parts import CLOSE, NEAR, PlacedPart, boxes_moved, gaps_to, moved
from ..contact.scene import Scene, pick_of
from ..recognition.measured_guides import MeasuredGuide, MeasuredRail
from .bolt_access import obstructions_of

_THIN = 1.0  # mm; the box of a plane that stands a little askew
_SAME_LINE = 3.0  # mm across, between butted rails


class RailSupport(NamedTuple):
    name: str
    origin: Vector  # global, as is the direction
    along: Vector
    # They count from the origin, and say where something lies under the rail.
    stretches: tuple[tuple[float, float], ...]
    pitch: float


class Mounting(NamedTuple):
    """Holds what the guides are bolted to.

    Guides that hang in the air with nothing around them are not judged, since that is a first sketch.
    """

    rails: tuple[RailSupport, ...] = ()
    off_the_bed: tuple[Instance, ...] = ()
    off_the_table: tuple[Instance, ...] = ()
    under_the_rails: tuple[Pick, ...] = ()
    obstructions: tuple[Finding, ...] = ()

    def findings(self) -> Iterator[Finding]:
        for code, guides, text in (
            (
                "off-the-table",
                self.off_the_table,
                "These blocks are not under their table: {}. Change the spans, or move or widen it.",
            ),
            (
                "off-the-bed",
                self.off_the_bed,
                "These rails are not on their bed: {}. Change the span or the bed.",
            ),
        ):
            if guides:
                yield Finding(code, text.format(named([it.path for it in guides])), guides, INCOMPLETE)

    def beds(self, into_frame: Array) -> tuple[Bed, ...]:
        """Returns one bed for each line of rails, in the carriage frame."""
        lines: list[tuple[RailSupport, Array, list[list[float]]]] = []
        for rail in self.rails if any(rail.stretches for rail in self.rails) else ():
            origin, way = moved(into_frame, np.array(rail.origin)), float(into_frame[0, :3] @ rail.along)
            line = next((it for it in lines if abs(it[1][1:] - origin[1:]).max() < _SAME_LINE), None)
            if line is None:
                lines.append(line := (rail, origin, []))
            line[2].extend(sorted(float(origin[0] + way * end) for end in ends) for ends in rail.stretches)
        return tuple(
            Bed(it.name, (at[1], at[2]), _joined(stretches, it.pitch)) for it, at, stretches in lines
        )


def mounting_of(
    scene: Scene,
    travelling: Sequence[MeasuredGuide],
    standing: Sequence[MeasuredGuide],
    moving: Sequence[PlacedPart],
    guide_of: Callable[[PlacedPart], MeasuredGuide | None],
) -> Mounting:
    carried, supports, loose = set(moving), [], {}
    under: list[Pick] = []
    for side in (travelling, standing):
        guides = [guide for guide in side if _has_flat_face(guide)]
        if not guides:
            continue
        boxes = np.array([boxes_moved(it.frame, _bolted_face(it)[None])[0] for it in guides])
        hull = np.concatenate((boxes[:, :3].min(axis=0), boxes[:, 3:].max(axis=0)))
        around = moving if side is travelling else [it for it in scene.near(hull) if it not in carried]
        around = [part for part in around if not guide_of(part)]
        reaches = np.array([part.reach for part in around]).reshape(-1, 6)
        for guide, box in zip(guides, boxes):
            near = [around[row] for row in np.flatnonzero(gaps_to(reaches, box) <= CLOSE)]
            by_part = {part: _stretches(guide, part, NEAR) for part in near}
            stretches = [stretch for each in by_part.values() for stretch in each]
            if isinstance(guide, MeasuredRail) and guide.ours:
                origin, along = tuple(guide.origin.tolist()), tuple(guide.along.tolist())
                supports.append(
                    RailSupport(guide.name, origin, along, tuple(sorted(stretches)), guide.ours.rail.pitch)
                )
                under += [pick_of(it.instance) for it, each in by_part.items() if _bears(guide, each)]
            is_held = stretches or any(_stretches(guide, part, CLOSE) for part in near)
            if not is_held and any(_is_meant_for(guide, guides, part) for part in around):
                loose[guide.bodies[0].instance] = isinstance(guide, MeasuredRail)
    return Mounting(
        tuple(supports),
        tuple(rail for rail, is_rail in loose.items() if is_rail),
        tuple(block for block, is_rail in loose.items() if not is_rail),
        tuple(dict.fromkeys(under)),
        tuple(obstructions_of(scene, [*travelling, *standing], guide_of)),
    )


def _has_flat_face(guide: MeasuredGuide) -> bool:
    """A curved rail has no straight base, and crossed and side-mounted blocks have no table on top."""
    others = (CURVED,) if isinstance(guide, MeasuredRail) else (CROSSED, SIDE_MOUNTED)
    return not guide.ours or guide.ours.special_form not in others


def _bears(rail: MeasuredGuide, stretches: Sequence[tuple[float, float]]) -> bool:
    """A bolt in the rail's hole, or a stop at its end, is no part of the bed."""
    return any(min(end, rail.length) - max(start, 0.0) > rail.width for start, end in stretches)


def _bolted_face(guide: MeasuredGuide) -> Array:
    """Returns a rail's base, or the drilled part of a block's top, as a box in the guide's frame."""
    if isinstance(guide, MeasuredRail):
        return np.array((0.0, -0.4 * guide.width, 0.0, guide.length, 0.4 * guide.width, 0.0))
    holes = np.array(guide.ours.block_holes() if guide.ours else [(0.0, 0.0, 0.0)]) * (1, 1, 0)
    return np.concatenate((holes.min(axis=0), holes.max(axis=0)))


def _faces_outside(guide: MeasuredGuide, part: PlacedPart) -> Array:
    """Returns the part's faces in the guide's frame, with Z away from the guide.

    There are none unless the part reaches out there.
    """
    into_frame = np.diag((1.0, 1.0, -1.0 if isinstance(guide, MeasuredRail) else 1.0, 1.0)) @ guide.inverse
    box = part.limits_in(into_frame)
    if box[5] < _THIN / 2 or box[2] > CLOSE:
        return np.zeros((0, 6))
    return part.skin_in(into_frame) if part.form.has_faces else box[None]


def _stretches(guide: MeasuredGuide, part: PlacedPart, reach: float) -> list[tuple[float, float]]:
    """Returns the stretches along the guide where the part comes that near to its bolted face."""
    faces, face = _faces_outside(guide, part), _bolted_face(guide)
    faces = faces[gaps_to(faces, face + np.array((0, 0, -guide.height, 0, 0, reach))) <= 0]
    planes = faces[faces[:, 5] - faces[:, 2] < _THIN]
    if len(planes) or not len(faces):
        return [(start, end) for start, end in planes[:, ::3].round(3).tolist()]
    return [(float(faces[:, 0].min()), float(faces[:, 3].max()))]


def _is_meant_for(guide: MeasuredGuide, guides: Sequence[MeasuredGuide], part: PlacedPart) -> bool:
    """Tells whether the part lies in the guide's plane as a table or a bed would.

    A small lump only stands for a mass.
    """
    faces = _faces_outside(guide, part)
    is_flat = (faces[:, 5] - faces[:, 2] < _THIN) | (not part.form.has_faces)
    if not (is_flat & (abs(faces[:, 2]) <= NEAR)).any():
        return False
    size = np.ptp(part.limits_in(guide.inverse).reshape(2, 3), axis=0)
    spans = np.ptp(moved(guide.inverse, np.array([it.origin for it in guides])), axis=0)[:2] + guide.width
    return bool(size[2] < size[:2].max() / 3 or (size[:2] > spans / 2).any())


def _joined(stretches: Sequence[Sequence[float]], pitch: float) -> tuple[tuple[float, float], ...]:
    """Joins the stretches that meet.

    A rail is held only at its bolts, so a gap under their pitch is none.
    """
    found: list[tuple[float, float]] = []
    for start, end in sorted(map(tuple, stretches)):
        if found and start - found[-1][1] <= pitch:
            found[-1] = found[-1][0], max(found[-1][1], end)
        else:
            found.append((start, end))
    return tuple(found)
