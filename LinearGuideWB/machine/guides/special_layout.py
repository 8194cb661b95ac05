"""What the special forms ask of the way that their blocks stand."""

from __future__ import annotations

from collections import Counter
from typing import Sequence

import FreeCAD

from ...assembly.adopted import is_adopted
from ...catalog.model import CROSSED, CURVED, OPPOSED, Guide
from ...document.frames import X, direction_in, frame_at
from ...document.guides.on_rails import NOISY_OFFSET, Placed, PlaceOnRail
from ...errors import LinearGuideError
from ...geometry.special.sweeps import carriage_between, placement_at
from .true_layout import Pose


def require_support(
    blocks: Sequence[Placed],
    places: Sequence[PlaceOnRail | None],
    other: Guide | None = None,
    can_turn: bool = False,
) -> None:
    """Raises where the blocks, or `other` in their places, would take a load that the vendor does not rate.

    `can_turn` says that an axis would turn opposed rails to face each other.
    """
    guides = [other or block.product.guide for block in blocks]
    forms = {guide.special_form for guide in guides}
    if forms == {""}:
        return
    if other and any(is_adopted(block.obj) for block in blocks):
        raise LinearGuideError(f"{other.model} is {other.special_form}, and cannot stand for a plain solid.")
    for form in forms & {CROSSED, CURVED} if len(forms) > 1 else ():
        raise LinearGuideError(f"Some blocks are {form} and some are not, so they cannot carry one carriage.")
    first = blocks[0]
    offsets = [block.origin - first.origin for block in blocks]
    is_one_line = all(it.cross(first.along).Length <= NOISY_OFFSET for it in offsets)
    is_one_row = all(abs(it.dot(first.along)) <= NOISY_OFFSET for it in offsets)
    on_rail = Counter(place.rails[0] for place in places if place)
    for guide, place in zip(guides, places):
        if is_one_line and not guide.block.roll_moment:
            raise LinearGuideError(f"{guide.model} takes no roll, so it needs a second rail.")
        if is_one_row and not (guide.block.pitch_moment and guide.block.yaw_moment):
            raise LinearGuideError(
                f"{guide.vendor} rates no pitch and yaw for one {guide.model}, so put two on each rail."
            )
        if guide.block.max_stroke and place and on_rail[place.rails[0]] > 1:
            raise LinearGuideError(
                f"A rail of {guide.model} has one block, but {place.rails[0].name} has more."
            )
    sides = [
        _side(it).dot(_side(first)) for it, guide in zip(blocks, guides) if guide.special_form == OPPOSED
    ]
    if not can_turn and 2 * sum(side < -0.99 for side in sides) != len(sides):
        raise LinearGuideError(
            "These blocks hold their rail from one side only, so half of them must face the other way. "
            "Turn one rail end for end."
        )


def with_raceways(blocks: Sequence[Placed], poses: Sequence[Pose]) -> list[Pose]:
    """An opposed block runs on its rail's side. That counts only where it shortens the span."""
    middle = sum((pose.origin for pose in poses), FreeCAD.Vector()) * (1 / len(poses))
    found = []
    for block, pose in zip(blocks, poses):
        guide = block.product.guide
        if guide.special_form == OPPOSED and _side(block).dot(middle - pose.origin) < 0:
            pose = pose._replace(origin=pose.origin - _side(block) * (guide.rail.width / 2))
        found.append(pose)
    return found


def on_arc(
    blocks: Sequence[Placed], places: Sequence[PlaceOnRail | None]
) -> tuple[FreeCAD.Matrix, list[Pose], float]:
    """The carriage frame, the blocks' poses, and the station midway between the outer blocks."""
    rails = {place.rails[0] if place else None for place in places}
    rail = rails.pop()
    if rails or rail is None:
        raise LinearGuideError("Curved blocks must all sit on one rail, which tells where they turn.")
    stations = [rail.station_of(block.origin) for block in blocks]
    if rail.track.is_closed:  # the carriage may stand across the seam
        stations = [stations[0] + (station - stations[0]) % rail.track.lap for station in stations]
    track, first, last = rail.track, min(stations), max(stations)
    middle, own = (first + last) / 2, rail.instance.matrix * carriage_between(track, first, last).toMatrix()
    if track.straight:  # the blocks swivel under the table, and stay in one line
        points = [own.multVec(X * (station - middle)) for station in stations]
    else:
        points = [rail.instance.matrix.multVec(placement_at(track, station).Base) for station in stations]
    origin = own.multVec(FreeCAD.Vector(0, 0, blocks[0].product.guide.raceway_height))
    poses = [Pose(point, rail.up) for point in points]
    return frame_at(origin, direction_in(own, X), rail.up), poses, middle


def _side(block: Placed) -> FreeCAD.Vector:
    """The block's +Y, which points from its raceways into the rail."""
    return block.up.cross(block.along)
