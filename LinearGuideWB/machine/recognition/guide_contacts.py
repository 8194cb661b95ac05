"""The contact graph with all guides of a search in it, for parting the whole machine."""

from __future__ import annotations

import math
from functools import cached_property
from typing import TYPE_CHECKING, Collection, Sequence

import FreeCAD
import numpy as np

from ..contact.flow import reached
from ..contact.parts import TOUCHING, PlacedPart, gaps_to
from ..contact.scene import Scene
from ..graph import FIRM, GUIDED, SLIDING, TOUCH, ContactGraph, are_parallel, components_of, joints_in
from .arms import arms_among
from .measured_guides import MeasuredBlock, MeasuredGuide, bodies_in, rails_of
from .part_kinds import is_flexible

if TYPE_CHECKING:
    from ..contact.forms import Array

YIELDING = 1e-3  # the hold of an arm or a belt, which is less than that of any near miss
_LINK = 14.0, 90.0  # mm; the least and the greatest length of a chain's link
_FEWEST_LINKS = 8


class GuideContacts:
    def __init__(self, doc: FreeCAD.Document, scene: Scene, blocks: Sequence[MeasuredBlock]) -> None:
        self.scene, self.blocks = scene, blocks
        guides = (*blocks, *rails_of(blocks))
        self.guide_of: dict[PlacedPart, MeasuredGuide] = {
            part: guide for guide in guides for part in guide.bodies
        }
        self.graph = ContactGraph(scene, joints_in(doc), self.guide_of.get, self._parts_of)
        self.tracks = {block: self._track_of(block) for block in blocks}
        self._arms: dict[tuple[float, ...], set[PlacedPart]] = {}
        self._flexible: dict[PlacedPart, bool] = {}
        self._on_block: dict[MeasuredBlock, set[PlacedPart]] = {}
        self._apart: dict[PlacedPart, set[PlacedPart]] = {}
        self._sliding: dict[PlacedPart, dict[PlacedPart, MeasuredBlock]] = {}
        for block, track in self.tracks.items():
            for own in block.bodies:
                for other in track:
                    self._sliding.setdefault(own, {})[other] = block
                    self._sliding.setdefault(other, {})[own] = block

    def of(self, part: PlacedPart, along: Array) -> dict[PlacedPart, float]:
        """A parallel guide holds next to nothing against that travel, and neither does an arm or a belt."""
        holds, arms = self.graph.connections(part), self.arms(along)
        is_yielding, apart = part in arms or self.is_flexible(part), self._apart.get(part, ())
        found = {
            other: min(hold, YIELDING) if is_yielding or other in arms or self.is_flexible(other) else hold
            for other, hold in holds.items()
            if other not in apart
        }
        for other, block in self._sliding.get(part, {}).items():
            found[other] = SLIDING if are_parallel(block.along, along) else GUIDED
        return found

    def arms(self, along: Array) -> set[PlacedPart]:
        """Returns the bars that may link carriages of that direction, as the arms of a delta do."""
        key = tuple(along.round(3))
        if key not in self._arms:
            is_one_of_several = sum(are_parallel(block.along, along) for block in self.blocks) > 1
            parts = (part for part in self.scene.bodies if part not in self.guide_of)
            self._arms[key] = arms_among(parts, along) if is_one_of_several else set()
        return self._arms[key]

    def is_flexible(self, part: PlacedPart) -> bool:
        """A belt, a cable and the links of its chain are. What a guide is bolted to is not."""
        if part not in self._flexible:
            links = self._row_of(part) if _LINK[0] < part.size.max() < _LINK[1] else {part}
            is_bent = part not in self.guide_of and (len(links) >= _FEWEST_LINKS or is_flexible(part))
            self._flexible.update({it: is_bent and not self.graph.bolted_to(it) for it in links})
        return self._flexible[part]

    def _row_of(self, start: PlacedPart) -> set[PlacedPart]:
        """Returns the parts of its size that follow each other closely, as the links of a chain do."""
        size = sorted(start.size)

        def is_alike(part: PlacedPart) -> bool:
            return math.dist(sorted(part.size), size) < TOUCHING

        def step(part: PlacedPart) -> list[PlacedPart]:
            return [
                other
                for other, hold in self.graph.connections(part).items()
                if hold >= TOUCH and is_alike(other)
            ]

        return reached([start], step)

    def slides_on(self, first: PlacedPart, second: PlacedPart) -> bool:
        return second in self._sliding.get(first, ())

    def on_block(self, block: MeasuredBlock) -> set[PlacedPart]:
        """Returns what is bolted to it, and all that lies firmly on that, up to the next guides."""

        def step(part: PlacedPart) -> list[PlacedPart]:
            holds = self.of(part, block.along).items()
            return [other for other, hold in holds if hold >= FIRM and other not in self.guide_of]

        if block not in self._on_block:
            self._on_block[block] = reached(self.graph.mounts_of(block), step)
        return self._on_block[block]

    def keep_apart(self, first: Collection[PlacedPart], second: Collection[PlacedPart]) -> None:
        """These are two carriages, which touch only because they are parked so."""
        for own, others in ((first, second), (second, first)):
            for part in own:
                self._apart.setdefault(part, set()).update(self.graph.connections(part).keys() & others)

    def _parts_of(self, component: FreeCAD.DocumentObject) -> list[PlacedPart]:
        return self._components.get(component, [])

    @cached_property
    def _components(self) -> dict[FreeCAD.DocumentObject, list[PlacedPart]]:
        found: dict[FreeCAD.DocumentObject, list[PlacedPart]] = {}
        for part in self.scene.bodies:
            for component in components_of(part.instance):
                found.setdefault(component, []).append(part)
        return found

    def _track_of(self, block: MeasuredBlock) -> list[PlacedPart]:
        """Returns its rail, or without one whatever runs through its channel."""
        if block.rail is not None:
            return bodies_in(rails_of([block]))
        guide = block.ours or block.fits[0]
        side, top = guide.rail.width / 2, guide.rail.height - guide.block.height
        channel = np.array((-1, -side, -block.height, 1, side, top + 0.5))
        found = []
        for body in self.scene.near(block.bodies[0].reach):
            skin = body.skin_in(block.inverse)
            long = skin[
                (skin[:, 3] - skin[:, 0] > 1.2 * block.length) & (skin[:, 4] - skin[:, 1] < 2.2 * side)
            ]
            if body not in self.guide_of and (gaps_to(long, channel) <= 0).any():
                found.append(body)
        return found
