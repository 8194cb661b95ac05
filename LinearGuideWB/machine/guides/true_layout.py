"""Where a carriage's blocks would stand without modelling noise, and how far from that they do."""

from __future__ import annotations

import math
from typing import Callable, Iterator, NamedTuple, Sequence

import FreeCAD

from ...assembly.adopted import is_adopted
from ...document.guides.on_rails import (
    NOISY_ANGLE,
    NOISY_OFFSET,
    ON_RAIL,
    PARALLEL,
    Placed,
    PlaceOnRail,
    deviation,
)
from ...errors import LinearGuideError
from ...findings import Finding, naming
from ..recognition.fits import SHORTER


class Pose(NamedTuple):
    origin: FreeCAD.Vector
    up: FreeCAD.Vector


class TrueLayout(NamedTuple):
    along: FreeCAD.Vector  # the travel, in the sense of the first block
    poses: list[Pose]
    warnings: list[Finding]


def true_layout(blocks: Sequence[Placed], on_rails: Sequence[PlaceOnRail | None]) -> TrueLayout:
    """Returns where the blocks stand without noise. A block takes its line from its rail.

    It raises where the lines are further from parallel than noise explains.
    """
    leaders = [on_rail.rails[0] if on_rail else block for block, on_rail in zip(blocks, on_rails)]
    along = _travel(list(dict.fromkeys(leaders)))
    along = along if along.dot(blocks[0].along) > 0 else -along
    steps = [_across(leader.origin - block.origin, leader.along) for block, leader in zip(blocks, leaders)]
    common = FreeCAD.Vector(*map(_shared, zip(*steps)))  # Then the whole carriage is off, with its loads.
    origins = [block.origin + step - common for block, step in zip(blocks, steps)]
    lined_up = _spread(_lined_up(origins, leaders, along), blocks, leaders, along)
    poses = [Pose(origin, _across(leader.up, along).normalize()) for origin, leader in zip(lined_up, leaders)]

    def deviations() -> Iterator[tuple[Placed, str]]:
        for block, on_rail, before, after in zip(blocks, on_rails, origins, lined_up):
            for rail in on_rail.rails if on_rail else ():
                yield from _off(block, *deviation(block, rail), rail.name)
            if on_rail is None:
                yield from _off(
                    block, (after - before).Length, _angle(block.along, along), "the line of travel"
                )
            elif (overhang := -min(on_rail.behind, on_rail.ahead)) > ON_RAIL:
                yield block, f"{block.name} is {overhang:.3g} mm past the end of {on_rail.rails[0].name}"
        for rail in dict.fromkeys(on_rail.rails[0] for on_rail in on_rails if on_rail):
            yield from _off(rail, 0.0, _angle(rail.along, along), "the line of travel")

    found = list(deviations())
    guides, texts = [guide.instance for guide, _ in found], [text for _, text in found]
    return TrueLayout(
        along,
        poses,
        naming("modelling-noise", "Taken as modelling noise, and checked as if true", guides, texts),
    )


def _travel(guides: Sequence[Placed]) -> FreeCAD.Vector:
    """Returns the direction that most agree with, and between equals one along a global axis."""

    def dissent(guide: Placed) -> tuple[float, float]:
        total = sum(_angle(guide.along, other.along) for other in guides)
        return round(total, 7), -round(max(map(abs, guide.along)), 12)

    first = min(guides, key=dissent)
    for guide in guides:
        if (angle := _angle(guide.along, first.along)) > NOISY_ANGLE:
            raise LinearGuideError(
                f"The rails are not parallel: {guide.name} runs at "
                f"{math.degrees(angle):.3g}° to {first.name}."
            )
    return first.along * (1 / first.along.Length)


def _lined_up(
    origins: Sequence[FreeCAD.Vector], leaders: Sequence[Placed], along: FreeCAD.Vector
) -> list[FreeCAD.Vector]:
    """Puts the blocks of one rail, modelled or not, on one line, so they are seen to touch or overlap."""

    def is_beside(index: int) -> Callable[[list[int]], bool]:
        return lambda line: any(
            leaders[index] is leaders[other]
            or _across(origins[index] - origins[other], along).Length <= NOISY_OFFSET
            for other in line
        )

    lines: list[list[int]] = []
    for index in range(len(origins)):
        line = next(filter(is_beside(index), lines), None)
        if line is None:
            lines.append([index])
        else:
            line.append(index)
    found = list(origins)
    for line in lines:
        middle = sum((origins[index] for index in line), FreeCAD.Vector()) * (1 / len(line))
        for index in line:
            found[index] = origins[index] + _across(middle - origins[index], along)
    return found


def _spread(
    origins: list[FreeCAD.Vector], blocks: Sequence[Placed], leaders: Sequence[Placed], along: FreeCAD.Vector
) -> list[FreeCAD.Vector]:
    """Pushes overlapping adopted blocks apart.

    A user's solids may be shorter than the catalog's blocks, which then overlap where those touch.
    """
    for leader in dict.fromkeys(leaders):
        line = [i for i, block in enumerate(blocks) if leaders[i] is leader and is_adopted(block.obj)]
        line.sort(key=lambda index: origins[index].dot(along))
        pushes = [0.0]
        for before, index in zip(line, line[1:]):
            lengths = (blocks[each].product.block_length for each in (before, index))
            overlap = sum(lengths) / 2 - (origins[index] - origins[before]).dot(along)
            pushes.append(max(pushes[-1] + overlap, 0.0) if overlap <= SHORTER else 0.0)
        for index, push in zip(line, pushes):
            origins[index] = origins[index] + along * (push - max(pushes) / 2)
    return origins


def _off(guide: Placed, offset: float, angle: float, what: str) -> Iterator[tuple[Placed, str]]:
    amounts = [f"{offset:.3g} mm"] if offset > ON_RAIL else []
    if angle > PARALLEL:
        amounts.append(f"{math.degrees(angle):.3g}°")
    if amounts:
        yield guide, f"{guide.name} is {' and '.join(amounts)} off {what}"


def _shared(values: Sequence[float]) -> float:
    return min(values, key=abs) if min(values) * max(values) > 0 else 0.0


def _across(vector: FreeCAD.Vector, along: FreeCAD.Vector) -> FreeCAD.Vector:
    return vector - along * (vector.dot(along) / along.dot(along))


def _angle(first: FreeCAD.Vector, second: FreeCAD.Vector) -> float:
    return math.asin(min(first.cross(second).Length, 1.0))
