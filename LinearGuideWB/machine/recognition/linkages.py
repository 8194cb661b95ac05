"""Parts that hang between parallel carriages, as the arms of a delta do, and so belong to none alone."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING, Collection, Sequence

import numpy as np

from ...findings import naming
from ..contact.flow import reached, source_side
from ..contact.parts import CLOSE, TOUCHING, PlacedPart, gaps_to, moved
from ..graph import LONG, are_parallel, length_along
from .arms import direction_of
from .guide_contacts import GuideContacts
from .measured_guides import MeasuredBlock, bodies_in
from .moving import TORN_STANDING, Proposal

if TYPE_CHECKING:
    from ..contact.forms import Array

_LONGEST_FITTING, _WIDEST_FITTING = 0.3, 3.0  # These are shares of an arm's length and width.
_SHARED = "These hang between several carriages, and are among the moving parts of each"


def share_linkages(
    contacts: GuideContacts, carriages: Sequence[tuple[list[MeasuredBlock], Proposal]]
) -> None:
    """Adds the arms and the effector to the moving parts of each carriage, and names them in its proposal."""
    left = list(carriages)
    while left:
        along = left[0][0][0].along
        parallel = [it for it in left if are_parallel(it[0][0].along, along)]
        left = [it for it in left if not are_parallel(it[0][0].along, along)]
        if len(parallel) > 1 and contacts.arms(along):
            _share(contacts, parallel, along)


def _share(
    contacts: GuideContacts, carriages: Sequence[tuple[list[MeasuredBlock], Proposal]], along: Array
) -> None:
    bars = {bar for bar in contacts.arms(along) if not bar.instance.hidden}
    owners = {
        part: number
        for number, (blocks, _) in enumerate(carriages)
        for block in blocks
        for part in (*block.bodies, *contacts.on_block(block))
    }
    claims = Counter(part for _, proposal in carriages for part in proposal.moving)
    for number, (_, proposal) in enumerate(carriages):
        if bars.isdisjoint(proposal.moving):  # or a container has brought the linkage along
            owners.update({part: number for part in proposal.moving if claims[part] == 1})
    long = LONG * min((it.rail.length for blocks, _ in carriages for it in blocks if it.rail), default=np.inf)
    arms: dict[int, list[PlacedPart]] = {}
    joints: set[PlacedPart] = set()
    for bar in contacts.scene.in_order(bars):
        fittings = _fittings_of(contacts, bar).difference(owners)
        ends = [_parts_at(contacts, point, bars | fittings) for point in _joints_of(bar, fittings)]
        for own, other in (ends, ends[::-1]):
            bearers = [owners[part] for part in own if part in owners]
            if bearers and owners.keys().isdisjoint(other):
                arms.setdefault(bearers[0], []).append(bar)
                joints.update(part for part in other if length_along(part, along) < long)
                joints.update(fittings)
    if len(arms) < 2:
        return
    all_arms = {arm for own in arms.values() for arm in own}

    def connections(part: PlacedPart) -> dict[PlacedPart, float]:
        holding = {} if part in all_arms else contacts.of(part, along)
        return {it: hold for it, hold in holding.items() if it not in owners and not it.instance.hidden}

    standing = [part for part in contacts.guide_of if part not in owners]
    linkage = source_side(connections, {*all_arms, *joints} - {*standing}, standing, {})
    for number, own in arms.items():
        blocks, proposal = carriages[number]
        proposal.arms, proposal.effector = own, contacts.scene.in_order(linkage - all_arms)
        proposal.moving = contacts.scene.in_order({*proposal.moving, *linkage}.difference(bodies_in(blocks)))
        proposal.unsure = contacts.scene.in_order({*proposal.unsure, *linkage})
        proposal.doubts = [it for it in proposal.doubts if it.code != TORN_STANDING]
        if not proposal.rail_moves:  # The arms start at the blocks' side, so that one travels.
            proposal.settle_side()
        proposal.doubts += naming("linkage", _SHARED, contacts.scene.outermost(linkage))


def _fittings_of(contacts: GuideContacts, bar: PlacedPart) -> set[PlacedPart]:
    """Returns the rod ends, cups and balls that follow each other along an arm's axis."""
    way, (_, width, length) = direction_of(bar), np.sort(bar.size)

    def is_fitting(part: PlacedPart) -> bool:
        is_small = (
            part.size.max() < _LONGEST_FITTING * length and np.sort(part.size)[1] < _WIDEST_FITTING * width
        )
        return bool(is_small and np.linalg.norm(np.cross(part.center - bar.center, way)) < width / 2)

    return reached([bar], lambda part: filter(is_fitting, contacts.scene.neighbours(part))) - {bar}


def _joints_of(bar: PlacedPart, fittings: Collection[PlacedPart]) -> Array:
    """Returns the two ends of an arm with its fittings, as rows."""
    way = direction_of(bar)
    places = [
        (it.center - bar.center) @ way + np.array((-0.5, 0.5)) * length_along(it, way)
        for it in (bar, *fittings)
    ]
    return bar.center + np.outer((np.min(places), np.max(places)), way)


def _parts_at(contacts: GuideContacts, point: Array, bars: Collection[PlacedPart]) -> list[PlacedPart]:
    """Returns the nearest parts to an arm's end. Its ball joint is often not drawn."""
    gaps = {
        part: max(float(gaps_to(part.form.skin, np.tile(moved(part.inverse, point), 2)).min()), 0.0)
        for part in contacts.scene.near(np.tile(point, 2), CLOSE)
        if part not in bars and not (part.instance.hidden or contacts.is_flexible(part))
    }
    least = min(gaps.values(), default=0.0)
    return [part for part, gap in gaps.items() if gap <= min(least + TOUCHING, CLOSE)]
