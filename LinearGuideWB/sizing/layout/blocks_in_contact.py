"""Which blocks share a rail, and how far those act as blocks in contact."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple, Sequence

from ...catalog.model import BlockSpec
from ...errors import LinearGuideError
from ..problem import APART, IN_CONTACT, Block

CONTACT_FACTORS = (1.0, 0.81, 0.72, 0.66, 0.61, 0.6)  # They hold for 1, 2, ... blocks in contact.
# This is a share of the block's length. From there on, the catalogs' lever rule holds in full.
APART_GAP = 0.5
# These are a share of the elastic estimate, and a multiple of one block's rating. Both keep ours under the
# pairs that vendors print.
_OUR_SHARE, _MOST_TIMES = 0.7, 5
_SAME_RAIL = 1.0  # mm; the narrowest rail is five times as wide
_NOISE = 0.01  # mm


class Grouping(NamedTuple):
    """Holds one way to group the blocks, and the share of the load that is carried in that way."""

    share: float
    runs: list[list[int]]  # the blocks in contact; a lone block is a run of one
    pairs: list[list[int]]  # the runs that act as one support, with a moment rating and no lever


def contact_factor(blocks_in_contact: int) -> float:
    return CONTACT_FACTORS[min(blocks_in_contact, len(CONTACT_FACTORS)) - 1]


def rail_lines(blocks: Sequence[Block]) -> list[list[int]]:
    """Returns the indices of the blocks on each rail, in order along it."""
    if radius := blocks[0].guide.rail.radius:
        angles = [math.atan2(block.center[0], radius - block.center[1]) for block in blocks]
        return [sorted(range(len(blocks)), key=angles.__getitem__)]
    return list(map(list, _lines_of(*[tuple(block.center) for block in blocks])))


@lru_cache(maxsize=64)  # most models of a selection stand at the same points
def _lines_of(*centers: Sequence[float]) -> list[list[int]]:
    lines: list[list[int]] = []
    for index in sorted(range(len(centers)), key=lambda i: centers[i][0]):
        _, y, z = centers[index]
        for line in lines:
            _, line_y, line_z = centers[line[0]]
            if math.hypot(y - line_y, z - line_z) < _SAME_RAIL:
                line.append(index)
                break
        else:
            lines.append([index])
    return lines


def gap_between(first: Block, second: Block) -> tuple[float, float]:
    """Returns the gap between two blocks, and the mean of their lengths."""
    length = (first.length + second.length) / 2
    if radius := first.guide.rail.radius:
        chord = math.dist(first.center, second.center)
        return 2 * radius * math.asin(min(chord / 2 / radius, 1.0)) - length, length
    return second.center[0] - first.center[0] - length, length


def closeness_of(blocks: Sequence[Block], line: Sequence[int]) -> list[float]:
    """Rates each gap on one rail from 1, where the blocks touch, to 0, where they stand apart.

    It raises where two blocks overlap.
    """
    found = []
    for before, index in zip(line, line[1:]):
        first, second = blocks[before], blocks[index]
        gap, length = gap_between(first, second)
        if gap < -_NOISE:
            raise LinearGuideError(f"The blocks {first.name} and {second.name} overlap by {-gap:.4g} mm.")
        close = 1 - gap / (APART_GAP * length)
        found.append(round(min(close, 1.0), 9) if close > 0 else 0.0)
    return found


def require_no_overlap(blocks: Sequence[Block]) -> None:
    for line in rail_lines(blocks):
        closeness_of(blocks, line)


def groupings_of(blocks: Sequence[Block], mode: str) -> list[Grouping]:
    """Returns the ways to group the blocks, the closest first.

    Each gap is closed in as large a share of them as it is close.
    """
    lines = [(line, closeness_of(blocks, line)) for line in rail_lines(blocks)]
    # This is the usual case, and the quickest.
    if mode != IN_CONTACT and not any(any(gaps) for _, gaps in lines):
        return [Grouping(1.0, [[index] for line, _ in lines for index in line], [])]
    levels = sorted({0.0, 1.0, *(close for _, gaps in lines for close in gaps if mode != APART)})
    found: list[Grouping] = []
    for low, high in zip(levels, levels[1:]):
        runs, pairs = [], []
        for line, gaps in lines:
            close = _runs(line, [mode != APART and gap > low for gap in gaps])
            for run in [line] if mode == IN_CONTACT else close:
                runs.append(run)
                if len(run) == 2 and (run in close or printed_pair([blocks[index] for index in run])):
                    pairs.append(run)
        same = found.pop().share if found and found[-1][1:] == (runs, pairs) else 0.0
        found.append(Grouping(same + high - low, runs, pairs))
    return found


def _runs(line: Sequence[int], is_closed: Sequence[bool]) -> list[list[int]]:
    runs = [[line[0]]]
    for index, joins in zip(line[1:], is_closed):
        if joins:
            runs[-1].append(index)
        else:
            runs.append([index])
    return runs


def printed_pair(pair: Sequence[Block]) -> tuple[float, float] | None:
    """Returns the vendor's pitch and yaw ratings for these two blocks in contact."""
    first, second = (block.guide for block in pair)
    pitch, yaw = first.block.pitch_moment_pair, first.block.yaw_moment_pair
    is_one_model = (first.vendor, first.model) == (second.vendor, second.model)
    return (pitch, yaw) if is_one_model and pitch is not None and yaw is not None else None


def pair_ratings(pair: Sequence[Block]) -> tuple[float, float]:
    """Returns the printed pitch and yaw ratings of a pair, or else ours for the weaker of the two blocks."""
    printed = printed_pair(pair)
    if printed:
        return printed
    pitches, yaws = zip(*(our_pair_ratings(block.guide.block) for block in pair))
    return min(pitches), min(yaws)


def our_pair_ratings(spec: BlockSpec) -> tuple[float, float]:
    """Estimates the pitch and yaw ratings of two blocks in contact.

    Each block is an elastic line whose length gives its own rating, and the outer end of one governs.
    """
    weakest = min(spec.load_rule.reverse_ratio[1], spec.load_rule.lateral_ratio[1], 1.0)

    def rating(single: float) -> float:
        arm = single / spec.static_rating
        elastic = (6 * arm**2 + spec.length**2 / 2) / (3 * arm + spec.length / 2)
        return min(
            _OUR_SHARE * weakest * spec.static_rating * min(elastic, spec.length), _MOST_TIMES * single
        )

    return rating(spec.pitch_moment), rating(spec.yaw_moment)
