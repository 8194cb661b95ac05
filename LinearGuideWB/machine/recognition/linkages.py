"""Parts that hang between parallel carriages, as the arms of a delta do, and so belong to none alone."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Mapping, Sequence

from ...findings import naming
from ..contact.flow import reached
from ..contact.parts import PlacedPart
from ..graph import FIRM, LONG, TOUCH, are_parallel, is_drive
from .holds import Holds
from .moving import TORN_STANDING, Proposal
from .seen import SeenBlock

if TYPE_CHECKING:
    from ..contact.forms import Array

_SHARED = "These hang between several carriages. Each is given all their weight, but no force along an arm"


def share_linkages(holds: Holds, carriages: Sequence[tuple[list[SeenBlock], Proposal]]) -> None:
    owners = {body: number for number, (_, own) in enumerate(carriages) for body in own.moving}
    for number, (blocks, proposal) in enumerate(carriages):
        along = blocks[0].along
        fellows = {n for n, (other, _) in enumerate(carriages) if are_parallel(other[0].along, along)} - {
            number
        }
        long = LONG * max((block.rail.length for block in blocks if block.rail), default=math.inf)
        starts = [body for body in proposal.unsure if body not in owners and not body.instance.hidden]
        linkage = _between(holds, starts, along, long, owners) if fellows and starts else set()
        touched = {owners.get(other) for body in linkage for other in holds.of(body, along)}
        if not touched.isdisjoint(fellows):
            proposal.moving = holds.scene.in_order({*proposal.moving, *linkage})
            proposal.unsure = holds.scene.in_order({*proposal.unsure, *linkage})
            proposal.doubts = [doubt for doubt in proposal.doubts if doubt.code != TORN_STANDING]
            proposal.doubts += naming("linkage", _SHARED, holds.scene.outermost(linkage))


def _between(
    holds: Holds, starts: Sequence[PlacedPart], along: Array, long: float, owners: Mapping[PlacedPart, int]
) -> set[PlacedPart]:
    """All that holds together with these, if that leads to no guide, and so to nothing that stands."""

    def step(body: PlacedPart) -> list[PlacedPart]:
        near = () if body in holds.guide_of else holds.of(body, along).items()
        return [
            other
            for other, hold in near
            if other not in owners and hold >= (FIRM if is_drive(other, along, long) else TOUCH)
        ]

    found = reached(starts, step)
    return found if holds.guide_of.keys().isdisjoint(found) else set()
