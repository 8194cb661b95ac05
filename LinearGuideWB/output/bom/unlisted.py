"""The rails and blocks that a bill cannot list, since they are plain solids."""

from __future__ import annotations

from typing import Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.tree.roles import Role
from ...assembly.walk import Walker
from ...errors import LinearGuideError
from ...findings import listing
from ...machine.contact.parts import PlacedPart
from ...machine.contact.scene import Scene
from ...machine.guides.plain_guides import blocks_among, plain_blocks
from ...machine.inventory import inventory_of
from ...machine.recognition import labels
from ...machine.recognition.block_search import BlockSearch
from ...machine.recognition.measured_guides import rails_of
from .built import Built


def plain_guides(doc: FreeCAD.Document, built: Built) -> list[str]:
    """Warns of the plain guides that a check sees, and of solids that are named as a block.

    Find guides looks harder.
    """
    if not any(part.item.role in (Role.SHAPE, Role.MESH) for part in built.plain):
        return []
    try:
        paths = _paths_in(doc, built)
    except LinearGuideError as error:  # too large a document, or a rail of ours that cannot be read
        return [f"Guides that are plain solids were not looked for. {error}"]
    heading = "These rails and blocks are plain solids, and are not listed. Adopt them with Find guides"
    return listing(heading, paths)


def _paths_in(doc: FreeCAD.Document, built: Built) -> list[str]:
    inventory = inventory_of(doc)
    inventory.update()
    parts = [inventory.parts[part.key] for part in built.plain if part.key in inventory.parts]
    own = (guide for guide in built.guides if not guide.stands_for)
    rails = [guide for guide in own if guide.item.get(kinds.KIND_PROPERTY) == kinds.RAIL]
    blocks = [*plain_blocks(inventory), *blocks_among(parts, rails), *BlockSearch(_named(parts)).blocks()]
    plain = set(built.plain)
    found = dict.fromkeys(guide.bodies[0].instance for guide in (*rails_of(blocks), *blocks))
    return [it.path for it in found if it in plain or (it.item.piece and it.parent in plain)]


def _named(parts: Sequence[PlacedPart]) -> Scene:
    """Returns the parts that are named as a block, solid by solid.

    A vendor's file often has a rail and its block in one shape.
    """
    walker, bodies = Walker(), []
    for part in parts:
        if labels.blocks_named(labels.names_of(part.instance)):
            bodies += list(map(PlacedPart, walker.pieces(part.instance))) or [part]
    return Scene(bodies)
