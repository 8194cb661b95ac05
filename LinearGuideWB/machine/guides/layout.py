"""A check's blocks as they stand in the document: the carriage frame, the rails, and the room to travel."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Iterable, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.adopted import is_adopted
from ...assembly.instance import Instance
from ...assembly.picks import Pick
from ...assembly.tree.edges import Relation
from ...assembly.tree.roles import is_assembly
from ...assembly.walk import Walk, Walker
from ...document.frames import X, as_tuple, direction_in, frame_at, point_in
from ...document.guides.axis_design import built_design
from ...document.guides.frozen import why_behind
from ...document.guides.membership import (
    axis_of,
    has_cross_rails,
    is_cross_rail,
    missing_members,
    settle,
    slot_of,
)
from ...document.guides.on_rails import (
    NOISY_OFFSET,
    ON_RAIL,
    PARALLEL,
    Placed,
    PlaceOnRail,
    guides_among,
    place_on_rail,
    why_off_its_rail,
)
from ...document.stored_format import require_known_format
from ...errors import LinearGuideError
from ...findings import Finding, coded, listing
from ...observer.memory import Source, source
from ...sizing.problem import Block
from ...sizing.variants import fitted_block
from ..contact.forms import limits_of
from ..inventory import inventory_of
from .special_layout import on_arc, require_support, with_raceways
from .true_layout import Pose, true_layout

MOST_BLOCKS = 100
_EVERYWHERE = (-math.inf,) * 3 + (math.inf,) * 3


@dataclass(eq=False)
class Layout:
    blocks: list[Placed]
    on_rails: list[PlaceOnRail | None]
    poses: list[Pose]  # These are the poses of the blocks, without modelling noise.
    frame: FreeCAD.Matrix  # It leads from the carriage frame to global coordinates.
    axis: FreeCAD.DocumentObject | None  # the axis that all the blocks belong to, or None
    sources: set[Source]
    questions: list[Finding] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)
    way_to_arc: float = -1e6  # from the frame, on a rail that starts with a straight
    cross_stroke: float | None = None  # of the table on a crossed axis
    cross_rails: list[Placed] = field(default_factory=list)  # which travel with that table

    @cached_property
    def rails(self) -> list[Placed]:
        return list(dict.fromkeys(rail for on_rail in self.on_rails if on_rail for rail in on_rail.rails))

    @property
    def position(self) -> float:
        """Returns the position of an axis's carriage.

        A flexible sub-assembly slides its links without the axis.
        """
        assert self.axis is not None
        slid = _holder_frame(self.rails[0]).inverse() * _holder_frame(self.blocks[0]) if self.rails else None
        along = self.axis.Placement.Rotation.multVec(X)
        return self.axis.Position.Value + (slid.multVec(FreeCAD.Vector()).dot(along) if slid else 0.0)

    def supports(self, preload: float | None = None) -> tuple[Block, ...]:
        inverse = self.frame.inverse()
        supports = []
        for block, pose in zip(self.blocks, self.poses):
            up = direction_in(inverse, pose.up)
            up = FreeCAD.Vector(0, up.y, up.z).normalize()
            center = point_in(inverse, _load_point(block, pose))
            supports.append(
                fitted_block(
                    block.name, block.product.guide, block.product.options, center, as_tuple(up), preload
                )
            )
        return tuple(supports)

    def free_travel(self, from_middles: bool = False) -> tuple[float, float]:
        """Returns how far the blocks can go on their rails, backward and forward.

        Without rails it is unlimited.
        """
        forward = self.blocks[0].along
        rooms = []
        for block, on_rail in zip(self.blocks, self.on_rails):
            if not on_rail:
                continue
            rail = on_rail.rails[0]
            along = rail.line_at(block.origin)[1] if rail.track.radius else forward
            extra = block.product.block_length / 2 if from_middles else 0.0
            behind, ahead = on_rail.behind + extra, on_rail.ahead + extra
            rooms.append((behind, ahead) if block.along.dot(along) > 0 else (ahead, behind))
        behind, ahead = (min((room[end] for room in rooms), default=math.inf) for end in (0, 1))
        # A carriage that is modelled a little past one end stands at that end.
        return max(behind + min(ahead, 0.0), 0.0), max(ahead + min(behind, 0.0), 0.0)


def read_layout(doc: FreeCAD.Document, picks: Sequence[Pick]) -> Layout:
    """Reads how the picked blocks stand. It raises where they cannot carry one carriage."""
    walker = Walker()
    found = walker.walk(picks)
    if _settled(found.instances):
        walker = Walker()
        found = walker.walk(picks)
    return _layout(doc, picks, walker, found)


def _settled(instances: Sequence[Instance]) -> bool:
    """Brings the guides up to date with their axes, and tells whether any had to catch up."""
    guides = (i.obj for i in instances if i.item.get(kinds.KIND_PROPERTY) in kinds.GUIDE_KINDS)
    behind = {axis for guide in guides if "Touched" in guide.State and (axis := axis_of(guide)) is not None}
    for axis in behind:
        settle(axis)
    return bool(behind)


def _layout(doc: FreeCAD.Document, picks: Sequence[Pick], walker: Walker, found: Walk) -> Layout:
    blocks = guides_among(found.instances, kinds.BLOCK)
    if not 0 < len(blocks) <= MOST_BLOCKS:
        cause = f" {found.problems[0]}" if found.problems else ""
        raise LinearGuideError(
            f"Guides holds {len(blocks)} blocks; it must be an axis, or 1 to {MOST_BLOCKS} blocks.{cause}"
        )
    for block in blocks:
        require_known_format(block.obj)
        if block.is_scaled:
            raise LinearGuideError(
                f"{block.name} is scaled or has no finite placement, so it is no catalog block."
            )
    axis = _common_axis(blocks)
    if axis is not None and len(picks) == 1:
        blocks.sort(key=lambda block: slot_of(block.obj))

    rails = guides_among(found.instances, kinds.RAIL)
    on_rails = [place_on_rail(block, rails) for block in blocks]
    if axis is None or not rails:
        rails = _rails_around(blocks, doc)
        on_rails = [place_on_rail(block, rails) for block in blocks]
    off_their_rails = _check_places_on_rails(blocks, on_rails, axis, rails)
    require_support(blocks, on_rails)
    noise: list[Finding] = []
    if blocks[0].product.guide.rail.radius:
        frame, poses, station = on_arc(blocks, on_rails)
    else:
        along, poses, noise = true_layout(blocks, on_rails)
        poses = with_raceways(blocks, poses)
        origin = sum(map(_load_point, blocks, poses), FreeCAD.Vector()) * (1 / len(blocks))
        frame, station = frame_at(origin, along, poses[0].up), 0.0
    layout = Layout(
        blocks, on_rails, poses, frame, axis, walker.sources(), list(found.problems), noise + off_their_rails
    )
    if layout.rails and layout.rails[0].track.straight:
        layout.way_to_arc = layout.rails[0].track.straight - station
    if axis is not None and has_cross_rails(axis) and axis.isValid():
        layout.cross_stroke = built_design(axis).cross_stroke
        own = (rail for rail in rails if axis_of(rail.obj) is axis)
        layout.cross_rails = [rail for rail in own if is_cross_rail(rail.obj)]

    if axis is not None and not any(
        kinds.kind_of(obj.getLinkedObject(True)) == kinds.BLOCK for obj, _ in picks
    ):
        remedy = "Undo the deletion, restore the axis, or pick single blocks."
        lacks = (f"{axis.Label} lacks its {name}. {remedy}" for name in missing_members(axis))
        layout.questions += coded("lost-guide", lacks)
    makers = dict.fromkeys(
        [
            *(part.obj for part in (*blocks, *layout.rails)),
            *filter(None, map(axis_of, (b.obj for b in blocks))),
            # A rail counts also where the block no longer fits it.
            *filter(None, (b.obj.Rail for b in blocks if axis_of(b.obj))),
        ]
    )
    layout.questions += coded("failed-guide", map(trouble_with, makers)) + coded(
        "pulled-guide", _pulled(layout, picks)
    )
    layout.sources.update(map(source, makers))
    layout.sources.update(
        (at.item.document, at.item.name) for it in layout.rails for at in it.instance.upward()
    )
    return layout


def trouble_with(obj: FreeCAD.DocumentObject) -> str:
    """Says why one of our objects may not be what its properties say."""
    if not obj.isValid():
        return f"{obj.Label} has an error: {obj.getStatusString()}"
    if obj.Proxy is None:
        return f"{obj.Label} was saved without the workbench and cannot recompute; restore it."
    return why_behind(obj) if kinds.kind_of(obj) in (kinds.AXIS, *kinds.GUIDE_KINDS) else ""


def _load_point(block: Placed, pose: Pose) -> FreeCAD.Vector:
    return pose.origin + pose.up * block.product.guide.raceway_height


def _common_axis(blocks: Sequence[Placed]) -> FreeCAD.DocumentObject | None:
    """Returns the axis, where the blocks stand as it has put them."""
    axis = axis_of(blocks[0].obj)
    if axis is None or any(axis_of(block.obj) is not axis for block in blocks):
        return None
    frames = list(map(_holder_frame, blocks))
    return axis if all(max(map(abs, (frame - frames[0]).A)) < 1e-6 for frame in frames) else None


def _holder_frame(guide: Placed) -> FreeCAD.Matrix:
    return guide.instance.matrix * guide.obj.Placement.inverse().toMatrix()


def _pulled(layout: Layout, picks: Sequence[Pick]) -> list[str]:
    """Reports the guides that stand away from their places in their axis.

    An assembly's solver may move one part of an axis behind its back.
    """
    pulled = []
    for guide in (*layout.blocks, *layout.rails):
        axis, is_placed_by_a_link = axis_of(guide.obj), guide.instance.edge.relation is Relation.SOURCE
        if axis is not None and axis.isValid() and (layout.axis is axis or not is_placed_by_a_link):
            off = (
                axis.Placement * built_design(axis).place_of(slot_of(guide.obj))
            ).inverse() * guide.obj.Placement
            if off.Base.Length > ON_RAIL or off.Rotation.multVec(X).cross(X).Length > PARALLEL:
                pulled.append(f"{guide.name} by {off.Base.Length:.3g} mm")
    picked = picks[0][0].getSubObjectList(picks[0][1])[-1] if len(picks) == 1 else None
    is_one_axis = (
        picked
        and kinds.kind_of(picked.getLinkedObject(True)) == kinds.AXIS
        and not getattr(picked, "ElementCount", 0)
    )
    if picked and is_one_axis and layout.axis is None:
        pulled.append(f"the blocks of {picked.Label}")
    remedy = "Use Join to assembly, so that the carriage moves as one."
    return [f"{text} {remedy}" for text in listing("Pulled from their place in the axis", pulled)]


def _rails_around(blocks: Sequence[Placed], doc: FreeCAD.Document) -> list[Placed]:
    """Returns the rails near the blocks if each block sits on one, and else all rails of the document.

    In an assembly only its own count, since the sources of its links lie about outside.
    """
    inventory = inventory_of(doc)
    inventory.update()
    assemblies = [above for above in blocks[0].instance.upward() if is_assembly(above.obj)]

    def rails_in(boxes: Iterable[Sequence[float]]) -> list[Placed]:
        near = {part.instance.key: part.instance for box in boxes for part in inventory.guides.near(box)}
        found = guides_among((near[key] for key in sorted(near)), kinds.RAIL)
        return [rail for rail in found if assemblies and assemblies[-1] in rail.instance.upward()] or found

    reach = list(blocks)
    while True:  # a line of butted rails is followed to its ends
        rails = rails_in(limits_of(guide.box) for guide in reach)
        on_rails = [place_on_rail(block, rails) for block in blocks]
        line = {rail.instance: rail for on_rail in on_rails if on_rail for rail in on_rail.rails}
        if not all(on_rails):
            return rails_in([_EVERYWHERE])
        if len(line) + len(blocks) <= len(reach):
            return rails
        reach = [*blocks, *line.values()]


def _check_places_on_rails(
    blocks: Sequence[Placed],
    on_rails: Sequence[PlaceOnRail | None],
    axis: FreeCAD.DocumentObject | None,
    rails: Sequence[Placed],
) -> list[Finding]:
    """Raises for a block that is off its rail, and gives the warnings. Adopted ones may be off."""
    for block, on_rail in zip(blocks, on_rails):
        if is_adopted(block.obj) and (on_rail or not why_off_its_rail(block, rails)):
            continue
        if on_rail is None and axis is not None:
            continue  # Its rail was deleted, which is reported as such.
        if on_rail is None:
            cause = why_off_its_rail(block, rails)
            if cause or any(on_rails):
                raise LinearGuideError(
                    cause or f"{block.name} is off its rail: the others sit on rails, and it on none."
                )
        elif min(on_rail.behind, on_rail.ahead) < -NOISY_OFFSET:
            overhang = -min(on_rail.behind, on_rail.ahead)
            raise LinearGuideError(
                f"{block.name} is off its rail: it overhangs {on_rail.rails[0].name} by {overhang:.3g} mm."
            )
    if rails and not any(on_rails) and axis is None:
        text = "The blocks sit on none of the model's rails, so the stroke is not checked against one."
        return [Finding("no-rails", text)]
    return []
