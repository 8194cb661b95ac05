"""Which blocks ride on which rail, and which rails run side by side, among any number of instances."""

from __future__ import annotations

import itertools
import math
import os
from collections import Counter
from dataclasses import dataclass, field
from typing import Hashable, Iterator, Mapping, Sequence

import FreeCAD

from ...assembly.adopted import is_adopted
from ...assembly.walk import solids_under
from ...catalog.codes.in_labels import read_label
from ...document.guides.membership import axis_of
from ...document.guides.on_rails import NOISY_OFFSET, Placed, place_on_rail, why_off_its_rail
from ...machine.recognition import labels

_CELL = 250.0  # mm
_NEAR = 5.0  # mm


@dataclass
class RailSets:
    on_rail: dict[Placed, list[Placed]]
    loose: dict[Placed, str] = field(default_factory=dict)  # block -> what keeps it off a rail close by
    butted: dict[Placed, Placed] = field(default_factory=dict)  # rail -> one that its blocks run on to


def rail_sets_of(rails: Sequence[Placed], blocks: Sequence[Placed]) -> RailSets:
    """Works out which blocks ride on which rail.

    A block that follows a rail belongs to it, even where another rail stands in the same place.
    """
    rail_sets, grid = RailSets({rail: [] for rail in rails}), _Grid(rails)
    beside: dict[tuple[str, FreeCAD.DocumentObject | None], Placed] = {
        (_holder(rail), rail.obj): rail for rail in rails
    }
    for block in blocks:
        rail = beside.get((_holder(block), block.obj.Rail)) or _rail_under(block, grid)
        if rail:
            rail_sets.on_rail[rail].append(block)
        else:
            rail_sets.loose[block] = why_off_its_rail(block, grid.near(block.origin))
    for rail, riders in rail_sets.on_rail.items():
        on_rail = place_on_rail(riders[0], grid.with_neighbours(rail)) if riders else None
        if on_rail and on_rail.rails[1:] and not (axis_of(rail.obj) and axis_of(on_rail.rails[1].obj)):
            rail_sets.butted[rail] = on_rail.rails[1]
    return rail_sets


def matched_counts(rails: Mapping[Placed, Sequence[Placed]]) -> dict[Placed, int]:
    """Returns for each rail how many are matched to run side by side: those of its axis, if all are there."""
    counts = {**dict.fromkeys(rails, 1), **_matched_by_label(rails)}
    axes = {rail: axis for rail in rails if (axis := axis_of(rail.obj))}
    open_rails = [rail for rail in rails if rail in axes]
    for is_linked_singly in (False, True):
        groups: dict[tuple[str, FreeCAD.DocumentObject], list[Placed]] = {}
        for rail in open_rails:
            groups.setdefault(("" if is_linked_singly else _holder(rail), axes[rail]), []).append(rail)
        open_rails = []
        for (_, axis), group in groups.items():
            copies = Counter(rail.obj for rail in group)
            is_whole = len(copies) == axis.RailCount and len(set(copies.values())) == 1
            if is_whole or (is_linked_singly and len(group) == axis.RailCount):
                counts.update(dict.fromkeys(group, axis.RailCount))
            else:
                open_rails += group
    return counts


def _matched_by_label(rails: Mapping[Placed, Sequence[Placed]]) -> dict[Placed, int]:
    """Counts the adopted rails that a code such as ...-II in a label marks as matched.

    Such a label speaks for the like rails of its carriage.
    """
    carriages: dict[tuple[object, Hashable], list[Placed]] = {}
    for rail in (rail for rail, riders in rails.items() if riders and is_adopted(rail.obj)):
        kind = rails[rail][0].product.guide.model, round(rail.obj.Length.Value)
        carriages.setdefault((rail.obj.getParentGroup(), kind), []).append(rail)
    alike: dict[tuple[Hashable, int], list[Placed]] = {}
    for (_, kind_of_set), group in carriages.items():
        guide = rails[group[0]][0].product.guide
        solids = (
            solids_under(part.obj).first
            for rail in group
            for part in (rail, *rails[rail])
            if is_adopted(part.obj)
        )
        names = (name for solid in solids if solid for name in labels.names_of(solid))
        said = (read_label(it.text, guide).rails for it in names if labels.score([it], guide) >= it.weight)
        alike.setdefault((kind_of_set, max(said, default=1)), []).extend(group)
    return {rail: count for (_, count), group in alike.items() if len(group) % count == 0 for rail in group}


def _holder(guide: Placed) -> str:
    return next((above.key for above in guide.instance.upward()[1:] if not above.is_folder), "")


def _rail_under(block: Placed, grid: _Grid) -> Placed | None:
    def kinship(rail: Placed) -> tuple[int, bool]:
        return len(os.path.commonprefix([_holder(block), _holder(rail)])), rail.obj is block.obj.Rail

    for rail in sorted(grid.near(block.origin), key=kinship, reverse=True):
        on_rail = place_on_rail(block, grid.with_neighbours(rail)) if place_on_rail(block, [rail]) else None
        if on_rail and min(on_rail.behind, on_rail.ahead) >= -NOISY_OFFSET:
            return rail
    return None


class _Grid:
    """Sorts the rails by the cells of space that they pass, so that no block is held against every rail."""

    def __init__(self, rails: Sequence[Placed]) -> None:
        self._cells: dict[tuple[int, ...], list[Placed]] = {}
        for rail in rails:
            for cell in set(_cells_along(rail)):
                self._cells.setdefault(cell, []).append(rail)

    def near(self, point: FreeCAD.Vector) -> list[Placed]:
        return self._cells.get(tuple(int(value // _CELL) for value in point), [])

    def with_neighbours(self, rail: Placed) -> list[Placed]:
        far_end = rail.origin + rail.along * rail.obj.Length.Value
        return list(dict.fromkeys([rail, *self.near(rail.origin), *self.near(far_end)]))


def _cells_along(rail: Placed) -> Iterator[tuple[int, ...]]:
    length = rail.obj.Length.Value
    steps = max(math.ceil(length / _CELL), 1)
    points = [tuple(rail.origin + rail.along * (length * step / steps)) for step in range(steps + 1)]
    for near, far in zip(points, points[1:]):
        reaches = ((min(ends) - _NEAR, max(ends) + _NEAR) for ends in zip(near, far))
        yield from itertools.product(*(range(int(a // _CELL), int(b // _CELL) + 1) for a, b in reaches))
