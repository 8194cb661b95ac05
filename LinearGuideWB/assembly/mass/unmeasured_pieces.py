"""Loose faces and broken solids have no known volume, but most are too small to stand in a result's way."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import FreeCAD

from ...findings import Finding
from ..instance import Instance
from ..shapes.solids import solid_of

MOST_OF_THE_MASS = 0.02  # for all unmeasured pieces together
_TOUCHING = 0.05  # mm


class Unmeasured(NamedTuple):
    """Holds what a part has beside the volume that is known."""

    problem: Finding
    density: float  # kg/mm³, at most


class UnmeasuredGroup(NamedTuple):
    """Holds unmeasured pieces that touch each other, and so may be the skin of one solid."""

    parts: tuple[Instance, ...]
    box: FreeCAD.BoundBox  # global
    mass: float  # kg, at most


def negligible_among(parts: Sequence[tuple[Instance, Unmeasured]], room: float) -> list[UnmeasuredGroup]:
    """Returns the lightest unmeasured pieces that together stay within `room` kg.

    A part is among them whole, or not at all.
    """
    pieces = [
        UnmeasuredGroup((part,), box.transformed(part.matrix), rest.density)
        for part, rest in parts
        for box in solid_of(part.item).loose
    ]
    kept = []
    too_large: set[Instance] = set()
    for group in sorted(map(_as_one, _touching(pieces)), key=lambda group: group.mass):
        room -= group.mass
        if room >= 0 and group.box.DiagonalLength > 0:  # What has no extent at all tells nothing of its size.
            kept.append(group)
        else:
            too_large.update(group.parts)
    rest = (group._replace(parts=tuple(p for p in group.parts if p not in too_large)) for group in kept)
    return [group for group in rest if group.parts]


def _as_one(pieces: Sequence[UnmeasuredGroup]) -> UnmeasuredGroup:
    """Joins the pieces into one that is taken as solid throughout its box.

    A flat one may be one side of something as thick as it is wide.
    """
    box = FreeCAD.BoundBox(pieces[0].box)
    for piece in pieces[1:]:
        box.add(piece.box)
    _, width, length = sorted((box.XLength, box.YLength, box.ZLength))
    mass = length * width * width * max(piece.mass for piece in pieces)
    parts = tuple(dict.fromkeys(part for piece in pieces for part in piece.parts))
    return UnmeasuredGroup(parts, box, mass if math.isfinite(mass) else math.inf)


def _touching(pieces: Sequence[UnmeasuredGroup]) -> list[list[UnmeasuredGroup]]:
    """Groups the pieces that touch each other.

    It sweeps along the axis on which they spread most, and keeps only the groups that it is still in.
    """
    ends = [((b.XMin, b.YMin, b.ZMin), (b.XMax, b.YMax, b.ZMax)) for _, b, _ in pieces]
    axis = max(range(3), key=lambda axis: len({low[axis] // 1 for low, _ in ends}))
    passed: list[_Group] = []
    near: list[_Group] = []
    for (low, high), piece in sorted(zip(ends, pieces), key=lambda pair: pair[0][0][axis]):
        group, apart = _Group(low, high, [piece]), []
        for other in near:
            if other.high[axis] + _TOUCHING < low[axis]:
                passed.append(other)
            elif other.touches(low, high):
                group = other.joined(group)
            else:
                apart.append(other)
        near = [*apart, group]
    return [group.pieces for group in (*passed, *near)]


class _Group(NamedTuple):
    low: Sequence[float]
    high: Sequence[float]
    pieces: list[UnmeasuredGroup]

    def touches(self, low: Sequence[float], high: Sequence[float]) -> bool:
        return all(max(self.low[i] - high[i], low[i] - self.high[i]) <= _TOUCHING for i in range(3))

    def joined(self, other: _Group) -> _Group:
        fewer, more = sorted((self.pieces, other.pieces), key=len)
        more += fewer
        return _Group([*map(min, self.low, other.low)], [*map(max, self.high, other.high)], more)
