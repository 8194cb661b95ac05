"""Weighs the evidence on which side of a guide travels. A positive score speaks for the blocks."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING, Collection, Mapping, NamedTuple, Sequence

import numpy as np

from ..contact.parts import PlacedPart, gaps_to
from ..graph import are_parallel, is_drive, length_along
from . import part_kinds
from .guide_contacts import GuideContacts
from .measured_guides import MeasuredBlock

if TYPE_CHECKING:
    from ..contact.forms import Array

_BLOCKS_TRAVEL, _RAILS_TRAVEL = 2.5, -3.0  # the scores from which each is sure
_USUAL, _GROUND, _SYMMETRY, _STACKING, _FOOTING, _LABEL, _MOTOR = 1.5, 20.0, 2.0, 3.0, 2.0, 1.0, 1.0
_WITHOUT_FRAME = 0.25  # what size and footing still count against a bare beam
_MOST_BUILD = 3.0  # against the blocks. A heavy head is large and low too, so that alone is never sure
_MOST_OF_A_RAM = 0.5  # A ram outweighs the bracket that holds it, so its build alone is never sure.
_SLENDER_RAM = 0.5  # This is the greatest width of a ram with its tool, over its length.
_STOUT = 0.35  # the greatest width of a beam over its length
_FLOOR = 3.0  # mm above the lowest point, within which a part stands on the floor
_AT_THE_DRIVE = 40.0  # mm between a motor and its screw or belt
_UP = {2: 1.0, 1: 0.8}  # Z is up in FreeCAD, and Y in many STEP files


class Side(NamedTuple):
    """All that goes with the blocks, or with the rails."""

    parts: Collection[PlacedPart]
    rigid: Mapping[
        PlacedPart, int
    ]  # those that hold on firmly without a guide between, and by how many contacts
    is_in_pieces: bool  # its guides are on bodies that nothing joins


def evidence_on(
    contacts: GuideContacts, blocks: Sequence[MeasuredBlock], near: Side, far: Side, long: float
) -> dict[str, float]:
    """`near` goes with the blocks and `far` with the rails. `long` is the least length of a drive."""
    along = blocks[0].along

    def far_less_near(has_near: float, has_far: float) -> float:
        return float(has_far) - float(has_near)

    found = {
        "usual": _USUAL,
        "ground": _GROUND
        * far_less_near(*(any(map(contacts.graph.is_grounded, it.parts)) for it in (near, far))),
    }
    if any(contacts.guide_of.keys() >= set(side.parts) for side in (near, far)):
        return {**found, "bare": _BLOCKS_TRAVEL}  # a side that has only its guides is not drawn yet
    drives = [part for part in far.parts if is_drive(part, along, long)]
    is_frameless = _is_bare_beam(far, along, long) and not _rides_on_another(contacts, blocks, near)
    build = _size(near, far) + _height(near, far) + _FOOTING * far_less_near(*_footings(near, far))
    beams = {*contacts.guide_of, *_beds(contacts, blocks)}
    runs = [part for part in drives if part not in beams]
    build = build * _WITHOUT_FRAME if is_frameless and build < 0 else max(build, -_MOST_BUILD)
    build += _reach(near, far)
    return {
        **found,
        "build": min(build, _MOST_OF_A_RAM) if _may_be_a_ram(far, blocks[0]) else build,
        "upright": _upright(blocks[0], near, far),
        "symmetry": _SYMMETRY
        * far_less_near(near.is_in_pieces, far.is_in_pieces or _is_shared(contacts, blocks, far)),
        "stacking": _STACKING
        * far_less_near(*(_rides_on_another(contacts, blocks, it) for it in (near, far))),
        "frame": _LABEL * far_less_near(*_named(contacts, part_kinds.FRAME, near, far)),
        "head": -_LABEL * far_less_near(*_named(contacts, part_kinds.HEAD, near, far)),
        "motor": _MOTOR * far_less_near(*(_has_motor_at(runs, it) for it in (near, far))),
    }


def rails_move(evidence: dict[str, float]) -> bool:
    return sum(evidence.values()) < 0


def is_open(evidence: dict[str, float]) -> bool:
    return _RAILS_TRAVEL < sum(evidence.values()) < _BLOCKS_TRAVEL


def _beds(contacts: GuideContacts, blocks: Sequence[MeasuredBlock]) -> set[PlacedPart]:
    return {part for block in blocks if block.rail for part in contacts.graph.mounts_of(block.rail)}


def _is_bare_beam(far: Side, along: Array, long: float) -> bool:
    """Most of it is rails, beams and screws along the travel, as when an axis is shared without its frame."""
    lengths = {part: length_along(part, along) for part in far.parts}
    beams = (it for it, length in lengths.items() if length >= max(long, np.sort(it.size)[1] / _STOUT))
    return 2 * sum(part.bulk for part in beams) > sum(part.bulk for part in far.parts)


def _may_be_a_ram(far: Side, block: MeasuredBlock) -> bool:
    """Tells whether the rails' side is slender as a whole, and so has no frame to stand on."""
    limits = np.array([part.limits_in(block.inverse) for part in far.parts])
    length, *widths = limits[:, 3:].max(axis=0) - limits[:, :3].min(axis=0)
    return bool(max(widths) < _SLENDER_RAM * length)


def _hull(parts: Collection[PlacedPart]) -> Array:
    """The least corner and the greatest, as rows."""
    reaches = np.array([part.reach for part in parts])
    return np.array((reaches[:, :3].min(axis=0), reaches[:, 3:].max(axis=0)))


def _size(near: Side, far: Side) -> float:
    """The side with more matter stands."""
    ours, theirs = (max(sum(part.bulk for part in side.parts), 1.0) for side in (near, far))
    return float(np.clip(0.5 * math.log2(theirs / ours), -1.5, 1.5))


def _height(near: Side, far: Side) -> float:
    """The side whose matter lies lower stands."""
    ours, theirs = (
        np.average([part.center for part in side.parts], 0, [max(part.bulk, 1.0) for part in side.parts])
        for side in (near, far)
    )
    shares = (ours - theirs) / np.ptp(_hull([*near.parts, *far.parts]), axis=0)
    return _FOOTING * float(max((weight * shares[axis] for axis, weight in _UP.items()), key=abs))


def _reach(near: Side, far: Side) -> float:
    """The side that reaches further stands."""
    ours, theirs = (math.dist(*_hull(side.parts)) for side in (near, far))
    return float(np.clip(1.5 * math.log2(theirs / ours), -3.0, 3.0))


def _footings(near: Side, far: Side) -> list[float]:
    """A machine stands on a wide side. The tip of a tool or of a motor may be lowest too, but is narrow."""
    whole, found = _hull([*near.parts, *far.parts]), [0.0, 0.0]
    for axis, weight in _UP.items():
        plan = np.delete(whole[1] - whole[0], axis).prod()
        for number, side in enumerate((near, far)):
            if feet := [part for part in side.parts if part.reach[axis] < whole[0, axis] + _FLOOR]:
                share = np.delete(np.ptp(_hull(feet), axis=0), axis).prod() / plan
                found[number] += weight * float(np.clip(2 * share - 0.5, 0.0, 1.0))
    return found


def _upright(block: MeasuredBlock, near: Side, far: Side) -> float:
    """Blocks that face up carry what is on them, unless that reaches down past their rails' bed."""
    ours, theirs = _hull(near.parts)[0], _hull(far.parts)[0]
    return sum(
        _FOOTING * weight
        for axis, weight in _UP.items()
        if block.up[axis] > 0.9 and theirs[axis] < ours[axis]
    )


def _rides_on_another(contacts: GuideContacts, blocks: Sequence[MeasuredBlock], side: Side) -> bool:
    """It is the carriage of a cross axis with rails at least half as long, which is the lower of the two."""
    own = max((block.rail.length for block in blocks if block.rail), default=0.0)

    def is_bolted_on(block: MeasuredBlock) -> bool:
        """A screw leads round a guide, so a side may reach both its blocks and its rails."""
        ends = block.bodies, contacts.tracks[block]
        to_block, to_rail = (
            min((side.rigid.get(it, math.inf) for it in end), default=math.inf) for end in ends
        )
        return to_block < to_rail

    across = (other for other in contacts.blocks if not are_parallel(other.along, blocks[0].along))
    return any(is_bolted_on(it) for it in across if it.rail is None or 2 * it.rail.length > own)


def _is_shared(contacts: GuideContacts, blocks: Sequence[MeasuredBlock], far: Side) -> bool:
    """It has the rails of a parallel carriage too, as the frame of a delta or of two lifts has."""
    others = (it for it in contacts.blocks if it not in blocks and are_parallel(it.along, blocks[0].along))
    return any(block.rail and block.rail.bodies[0] in far.rigid for block in others)


def _named(contacts: GuideContacts, words: re.Pattern[str], near: Side, far: Side) -> list[bool]:
    """Whether each has such a label, on a part or on a container that has nothing of the other side."""
    ours, theirs = (
        {above for part in side.parts if part not in contacts.guide_of for above in part.instance.upward()}
        for side in (near, far)
    )
    return [
        any(
            part_kinds.says(words, above.item.label)
            for part in side.rigid
            if part not in contacts.guide_of
            for above in part.instance.upward()
            if above not in opposite
        )
        for side, opposite in ((near, theirs), (far, ours))
    ]


def _has_motor_at(drives: Sequence[PlacedPart], side: Side) -> bool:
    """A motor mostly stands. That of a spindle or of an extruder is not at a screw or a belt."""
    reaches = np.array([part.reach for part in drives]).reshape(-1, 6)
    motors = (part for part in side.rigid if part not in drives and part_kinds.is_motor(part))
    return any((gaps_to(reaches, motor.reach) < _AT_THE_DRIVE).any() for motor in motors)
