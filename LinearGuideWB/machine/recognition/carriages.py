"""Sorts blocks into carriages: those that run in one direction and hold the same parts."""

from __future__ import annotations

from typing import Callable, Sequence

from ..contact.flow import reached
from ..graph import are_parallel
from .holds import Holds
from .moving import Parting
from .seen import SeenBlock, bodies_in

_ABREAST = 5.0  # mm along the travel, between bare blocks on two rails of one axis
_WIDEST = 3.0  # the span of such rails over their length


def carriages_of(holds: Holds, blocks: Sequence[SeenBlock]) -> list[tuple[list[SeenBlock], Parting]]:
    def shares_a_mount(block: SeenBlock, other: SeenBlock) -> bool:
        return not set(holds.graph.mounts_of(block)).isdisjoint(holds.graph.mounts_of(other))

    groups = _groups(blocks, shares_a_mount)
    partings = {group[0]: Parting(holds, group) for group in groups}
    held = {}
    for group in groups:
        parting = partings[group[0]]
        own = parting.held_with(bodies_in(group), parting.near)
        held.update(dict.fromkeys(group, own))

    def is_bare(block: SeenBlock) -> bool:
        return all(body in holds.guide_of for body in held[block])

    def go_together(block: SeenBlock, other: SeenBlock) -> bool:
        if other.rail is not None and other.rail.bodies[0] in held[block]:
            return False  # it rides on this carriage, as in a telescope
        if block.rail is not None and block.rail.bodies[0] in held[other]:
            return False
        if is_bare(block) and is_bare(other):
            return _are_a_set(block, other)
        return other.bodies[0] in held[block] or block.bodies[0] in held[other]

    found = []
    for group in _groups(blocks, go_together):
        parting = partings[group[0]] if group in groups else Parting(holds, group)
        for carriage in _by_moving_rails(group, parting):
            found.append((carriage, parting if carriage == group else Parting(holds, carriage)))
    return found


def _groups(
    blocks: Sequence[SeenBlock], belong: Callable[[SeenBlock, SeenBlock], bool]
) -> list[list[SeenBlock]]:
    found: list[list[SeenBlock]] = []
    left = list(blocks)

    def fellows(block: SeenBlock) -> list[SeenBlock]:
        return [other for other in left if belong(block, other) and are_parallel(block.along, other.along)]

    while left:
        group = reached(left[:1], fellows)
        found.append([block for block in left if block in group])
        left = [block for block in left if block not in group]
    return found


def _by_moving_rails(blocks: list[SeenBlock], parting: Parting) -> list[list[SeenBlock]]:
    """Where the rails travel, one frame holds the blocks of several carriages."""
    if not parting.rails_move()[0] or not all(block.rail for block in blocks):
        return [blocks]
    slides = {block: parting.held_with(block.rail.bodies, parting.far) for block in blocks if block.rail}
    return _groups(
        blocks, lambda block, other: other.rail is not None and other.rail.bodies[0] in slides[block]
    )


def _are_a_set(block: SeenBlock, other: SeenBlock) -> bool:
    """For blocks on which nothing is mounted yet."""
    if block.rail is other.rail:
        return block.rail is not None
    if block.rail is None or other.rail is None or abs(block.rail.length - other.rail.length) > _ABREAST:
        return False
    step = other.origin - block.origin
    is_abreast = abs(step @ block.along) <= _ABREAST and step @ step <= (_WIDEST * block.rail.length) ** 2
    return bool(is_abreast) and block.fits[:1] == other.fits[:1]
