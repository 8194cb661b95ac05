"""Sorts blocks into carriages: those that run in one direction and hold the same parts."""

from __future__ import annotations

import math
from typing import Callable, Iterator, Mapping, Sequence

import numpy as np

from ..contact.flow import reached
from ..contact.parts import TOUCHING, PlacedPart
from ..graph import FIRM, are_parallel, length_along
from .guide_contacts import GuideContacts
from .measured_guides import MeasuredBlock, bodies_in
from .moving import Parting

_ABREAST = 5.0  # mm along the travel, between bare blocks on two rails of one axis
_WIDEST = 3.0  # the span of such rails over their length
_LEAST_BRIDGE = 0.4  # the size of a bed over the span of the lifts that carry it
_SQUARE = 0.05  # how far a cosine may be from 0 or 1


def carriages_of(
    contacts: GuideContacts, blocks: Sequence[MeasuredBlock]
) -> list[tuple[list[MeasuredBlock], Parting]]:
    partings: dict[tuple[MeasuredBlock, ...], Parting] = {}

    def parting_of(group: Sequence[MeasuredBlock]) -> Parting:
        if tuple(group) not in partings:
            partings[tuple(group)] = Parting(contacts, group)
        return partings[tuple(group)]

    def shares_a_mount(block: MeasuredBlock, other: MeasuredBlock) -> bool:
        return not set(contacts.graph.mounts_of(block)).isdisjoint(contacts.graph.mounts_of(other))

    held = {}
    for group in _groups(blocks, shares_a_mount):
        parting = parting_of(group)
        held.update(dict.fromkeys(group, parting.held_with(bodies_in(group), parting.near)))

    def is_bare(block: MeasuredBlock) -> bool:
        return all(body in contacts.guide_of for body in held[block])

    def are_stacked(block: MeasuredBlock, other: MeasuredBlock) -> bool:
        """One rides on the carriage of the other, as in a telescope."""
        pairs = ((block, other), (other, block))
        return any(upper.rail and upper.rail.bodies[0] in held[lower] for lower, upper in pairs)

    def go_together(block: MeasuredBlock, other: MeasuredBlock) -> bool:
        if is_bare(block) and is_bare(other):
            return _are_a_set(block, other)
        return not are_stacked(block, other) and (
            other.bodies[0] in held[block] or block.bodies[0] in held[other]
        )

    bridged: dict[MeasuredBlock, set[MeasuredBlock]] = {block: set() for block in blocks}
    for parallel in _groups(blocks, lambda block, other: True):
        if len(_groups(parallel, go_together)) > 1:
            for bearers in _bridged(contacts, parting_of(parallel), {it: held[it] for it in parallel}):
                for block in bearers:
                    bridged[block].update(other for other in bearers if not are_stacked(block, other))

    found = []
    for group in _groups(blocks, lambda block, other: go_together(block, other) or other in bridged[block]):
        carriages = _parked_apart(contacts, group, parting_of(group))
        if len(carriages) > 1:
            partings.clear()  # they were made while these carriages still held each other
        for parked in carriages:
            found += [(it, parting_of(it)) for it in _by_moving_rails(parked, parting_of(parked))]
    return found


def _bridged(
    contacts: GuideContacts, parting: Parting, held: Mapping[MeasuredBlock, set[PlacedPart]]
) -> Iterator[list[MeasuredBlock]]:
    """Yields the blocks of lifts that carry one bed, also where that rests on balls or just clears them."""
    along = next(iter(held)).along
    lifts = {block: parting.held_with(block.bodies, own, FIRM) for block, own in held.items()}
    free = parting.near.difference(contacts.arms(along), contacts.guide_of, *lifts.values())
    free = {part for part in free if not contacts.is_flexible(part)}

    def step(part: PlacedPart) -> set[PlacedPart]:
        return free.intersection(parting.connections(part))

    while free:
        bridge = reached([free.pop()], step)
        free -= bridge
        around = {other for part in bridge for other in parting.connections(part)}
        bearers = [block for block, own in lifts.items() if not around.isdisjoint(own)]
        span = max((math.dist(it.origin, bearers[0].origin) for it in bearers), default=0.0)
        # A screw or a bumper between two carriages is no bridge.
        if span and max(part.across for part in bridge) > _LEAST_BRIDGE * span:
            yield bearers


def _parked_apart(
    contacts: GuideContacts, blocks: list[MeasuredBlock], parting: Parting
) -> list[list[MeasuredBlock]]:
    """Splits a group where a plane across the travel passes between its blocks and cuts no part."""
    along = blocks[0].along
    places = {block: float(block.origin @ along) for block in blocks}
    if max(places.values()) - min(places.values()) < blocks[0].length or parting.rails_move:
        return [blocks]
    parts = [part for part in parting.near if not contacts.is_flexible(part)]
    middles = np.array([part.center @ along for part in parts])
    halves = np.array([length_along(part, along) / 2 for part in parts])
    order = (middles - halves).argsort()
    starts, ends = (middles - halves)[order], np.maximum.accumulate((middles + halves)[order])
    for row in np.flatnonzero(starts[1:] > ends[:-1] - TOUCHING) + 1:
        behind, ahead = ({parts[at] for at in each} for each in (order[:row], order[row:]))
        groups = [[block for block in blocks if block.bodies[0] in side] for side in (behind, ahead)]
        is_jointed = any(not ahead.isdisjoint(contacts.graph.jointed_to(part)) for part in behind)
        if not is_jointed and all(any(map(contacts.graph.mounts_of, group)) for group in groups):
            contacts.keep_apart(behind, ahead)
            return [it for group in groups for it in _parked_apart(contacts, group, Parting(contacts, group))]
    return [blocks]


def _groups(
    blocks: Sequence[MeasuredBlock], belong: Callable[[MeasuredBlock, MeasuredBlock], bool]
) -> list[list[MeasuredBlock]]:
    found: list[list[MeasuredBlock]] = []
    left = list(blocks)

    def fellows(block: MeasuredBlock) -> list[MeasuredBlock]:
        return [other for other in left if belong(block, other) and are_parallel(block.along, other.along)]

    while left:
        group = reached(left[:1], fellows)
        found.append([block for block in left if block in group])
        left = [block for block in left if block not in group]
    return found


def _by_moving_rails(blocks: list[MeasuredBlock], parting: Parting) -> list[list[MeasuredBlock]]:
    """Splits the blocks by the moving rails that they hold.

    Where the rails travel, one frame holds the blocks of several carriages.
    """
    if not parting.rails_move or not all(block.rail for block in blocks):
        return [blocks]
    slides = {block: parting.held_with(block.rail.bodies, parting.far) for block in blocks if block.rail}
    return _groups(
        blocks, lambda block, other: other.rail is not None and other.rail.bodies[0] in slides[block]
    )


def _are_a_set(block: MeasuredBlock, other: MeasuredBlock) -> bool:
    """Judges blocks on which nothing is mounted yet. Those of a delta's towers face each other askew."""
    if block.rail is other.rail:
        return block.rail is not None
    if block.rail is None or other.rail is None or abs(block.rail.length - other.rail.length) > _ABREAST:
        return False
    step = other.origin - block.origin
    is_abreast = abs(step @ block.along) <= _ABREAST and step @ step <= (_WIDEST * block.rail.length) ** 2
    facing = abs(block.up @ other.up)
    is_square = min(facing, 1 - facing) < _SQUARE
    return bool(is_abreast and is_square) and block.fits[:1] == other.fits[:1]
