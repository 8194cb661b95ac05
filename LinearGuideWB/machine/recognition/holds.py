"""The contact graph with all guides of a search in it, for parting the whole machine."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Sequence

import FreeCAD
import numpy as np

from ..contact.parts import PlacedPart, gaps_to
from ..contact.scene import Scene
from ..graph import GUIDED, SLIDING, ContactGraph, are_parallel, components_of, joints_in
from .seen import Seen, SeenBlock, bodies_in, rails_of

if TYPE_CHECKING:
    from ..contact.forms import Array


class Holds:
    def __init__(self, doc: FreeCAD.Document, scene: Scene, blocks: Sequence[SeenBlock]) -> None:
        self.scene, self.blocks = scene, blocks
        guides = (*blocks, *rails_of(blocks))
        self.guide_of: dict[PlacedPart, Seen] = {part: guide for guide in guides for part in guide.bodies}
        self.graph = ContactGraph(scene, joints_in(doc), self.guide_of.get, self._parts_of)
        self.tracks = {block: self._track_of(block) for block in blocks}
        self._sliding: dict[PlacedPart, dict[PlacedPart, SeenBlock]] = {}
        for block, track in self.tracks.items():
            for own in block.bodies:
                for other in track:
                    self._sliding.setdefault(own, {})[other] = block
                    self._sliding.setdefault(other, {})[own] = block

    def of(self, part: PlacedPart, along: Array) -> dict[PlacedPart, float]:
        """Against a travel in that direction, in which a parallel guide holds next to nothing."""
        holds, sliding = self.graph.holds(part), self._sliding.get(part)
        if not sliding:
            return holds
        return {
            **holds,
            **{it: SLIDING if are_parallel(b.along, along) else GUIDED for it, b in sliding.items()},
        }

    def _parts_of(self, component: FreeCAD.DocumentObject) -> list[PlacedPart]:
        return self._components.get(component, [])

    @cached_property
    def _components(self) -> dict[FreeCAD.DocumentObject, list[PlacedPart]]:
        found: dict[FreeCAD.DocumentObject, list[PlacedPart]] = {}
        for part in self.scene.bodies:
            for component in components_of(part.instance):
                found.setdefault(component, []).append(part)
        return found

    def _track_of(self, block: SeenBlock) -> list[PlacedPart]:
        """Its rail, or without one whatever runs through its channel."""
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
            found += [body] * bool(body not in self.guide_of and (gaps_to(long, channel) <= 0).any())
        return found
