"""Rails and blocks that are plain solids, as far as a check must know of them. Find guides looks harder."""

from __future__ import annotations

from functools import partial
from typing import Iterator, Sequence

import numpy as np

from ...assembly.instance import Instance
from ...assembly.shapes.solids import solid_of
from ...assembly.tree.roles import Role
from ...assembly.walk import Walker
from ...observer.memory import Source
from ..contact.forms import as_array, limits_of
from ..contact.parts import PlacedPart, boxes_moved
from ..contact.scene import Scene
from ..inventory import Inventory
from ..recognition import labels
from ..recognition.block_search import BlockSearch, our_rail, straddles
from ..recognition.fits import LEAST_FILL
from ..recognition.measured_guides import MeasuredBlock, MeasuredRail, frame_of

_LOPSIDED = 5.0  # mm, as a nipple at a block's side causes
_LIKE_ITS_LABEL = 0.15  # the share by which the width of a block may differ from that of its name


def plain_blocks(inventory: Inventory) -> list[MeasuredBlock]:
    """Returns the blocks that sit on plain rails."""
    scene = inventory.scene
    sections = BlockSearch(scene)  # One serves all bars, since it sorts the catalog's sizes.

    def on(bar: PlacedPart, _: set[Source]) -> list[MeasuredBlock]:
        scene.note(bar.reach)
        if not (_has_a_rider(scene, bar) and _is_solid(bar)):
            return []
        return BlockSearch(scene).blocks_on(list(sections.as_rail(bar)))

    slots = (((bar.instance.item.document, ""), ("blocks on", bar.instance.key)) for bar in scene.bars)
    return [
        block
        for slot, bar in zip(slots, scene.bars)
        for block in inventory.remember(slot, bar, partial(on, bar))
    ]


def blocks_among(parts: Sequence[PlacedPart], rails: Sequence[Instance]) -> list[MeasuredBlock]:
    """Returns the user's own blocks that sit on these rails of ours."""
    scene, found = Scene(part for part in parts if part.instance.item.role is not Role.GUIDE), []
    for rail in (our_rail(PlacedPart(instance)) for instance in rails):
        around = Scene(solid for part in scene.near(rail.bodies[0].reach, 0.0) for solid in _solids_of(part))
        if any(straddles(part, rail) for part in around.bodies):
            blocks = BlockSearch(around).blocks_on([rail])
            taken = {part for block in blocks for part in block.bodies}
            found += blocks + [
                it for part in around.bodies if part not in taken for it in _by_label(part, rail)
            ]
    return found


def _solids_of(part: PlacedPart) -> list[PlacedPart]:
    pieces = Walker().pieces(part.instance) if part.instance.item.role is Role.SHAPE else []
    return list(map(PlacedPart, pieces)) or [part]


def _has_a_rider(scene: Scene, bar: PlacedPart) -> bool:
    """Tells whether something lies squarely over the bar, and reaches past two of its sides."""
    others = [part.reach for part in scene.near(bar.reach, 0.0) if part is not bar]
    into_bar = np.linalg.pinv(as_array(bar.instance.matrix))
    own = np.array(limits_of(bar.form.plain_box))
    boxes = boxes_moved(into_bar, np.reshape(others, (-1, 6)))
    past = np.minimum(own[:3] - boxes[:, :3], boxes[:, 3:] - own[3:])
    off = abs(boxes[:, :3] + boxes[:, 3:] - own[:3] - own[3:]) / 2
    return bool(((past > 0) & (off < _LOPSIDED + (own[3:] - own[:3]) / 2)).any())


def _is_solid(bar: PlacedPart) -> bool:
    box, solid = bar.form.plain_box, solid_of(bar.instance.item)
    return bool(solid.problem) or solid.volume >= LEAST_FILL * box.XLength * box.YLength * box.ZLength


def _by_label(part: PlacedPart, rail: MeasuredRail) -> Iterator[MeasuredBlock]:
    """Yields a block of another size by its label, as one is left over when ours have been changed."""
    names = labels.names_of(part.instance)
    if straddles(part, rail) and not labels.denies(names):
        length, width, height = map(float, part.extent(rail.frame[:3, :3].T))
        named = [g for g in labels.blocks_named(names) if abs(width / g.block.width - 1) < _LIKE_ITS_LABEL]
        if named:
            frame = frame_of(part.center + rail.up * height / 2, rail.along, rail.up)
            yield MeasuredBlock([part], frame, length, width, height, rail=rail, fits=named)
