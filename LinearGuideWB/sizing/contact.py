"""Which blocks share a rail, and which of those are in contact."""

from __future__ import annotations

import math
from typing import Sequence

from ..errors import LinearGuideError
from .problem import APART, IN_CONTACT, Block

CONTACT_FACTORS = (1.0, 0.81, 0.72, 0.66, 0.61, 0.6)  # for 1, 2, ... blocks in contact
CONTACT_GAP = 0.25  # of the block's length
_SAME_RAIL = 1.0  # mm; the narrowest rail is five times as wide
_NOISE = 0.01  # mm


def contact_factor(blocks_in_contact: int) -> float:
    return CONTACT_FACTORS[min(blocks_in_contact, len(CONTACT_FACTORS)) - 1]


def rail_lines(blocks: Sequence[Block]) -> list[list[int]]:
    """Indices of the blocks on each rail, in order along it."""
    lines: list[list[int]] = []
    for index in sorted(range(len(blocks)), key=lambda i: blocks[i].center[0]):
        _, y, z = blocks[index].center
        for line in lines:
            _, line_y, line_z = blocks[line[0]].center
            if math.hypot(y - line_y, z - line_z) < _SAME_RAIL:
                line.append(index)
                break
        else:
            lines.append([index])
    return lines


def contact_groups(blocks: Sequence[Block], mode: str) -> list[list[int]]:
    """Indices of blocks in contact, a lone block being a group of one. Overlapping blocks are refused."""
    groups: list[list[int]] = []
    for line in rail_lines(blocks):
        groups.append([line[0]])
        for before, index in zip(line, line[1:]):
            first, second = blocks[before], blocks[index]
            length = (first.length + second.length) / 2
            gap = second.center[0] - first.center[0] - length
            if gap < -_NOISE:
                raise LinearGuideError(f"The blocks {first.name} and {second.name} overlap by {-gap:.4g} mm.")
            if mode == IN_CONTACT or (mode != APART and gap < CONTACT_GAP * length - _NOISE):
                groups[-1].append(index)
            else:
                groups.append([index])
    return groups
