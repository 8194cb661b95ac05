"""The places where a document shows a check's axis: where it is modelled, and wherever a link puts it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Hashable, Iterable, Sequence

import FreeCAD

from ...assembly.instance import Instance
from ...assembly.tree.edges import Edge, Relation
from ...assembly.tree.sub_assemblies import SUB_ASSEMBLY, source_of
from ...document.frames import same_matrix
from ...observer.memory import Source, memory, source
from ..checks.inputs import Picks
from ..inventory import Inventory
from .layout import Layout

_SAME_PLACE = 1e-6


@dataclass(eq=False)
class Showing:
    """Holds one check's guides and parts in one such place, as the document's own instances."""

    picks: Picks
    shift: FreeCAD.Matrix  # It leads from the check's global coordinates to the document's.
    is_linked: bool
    blocks: list[Instance]
    rails: list[Instance]
    parts: dict[str, Instance]
    payloads: list[dict[str, Instance]]
    excluded: frozenset[str]

    @cached_property
    def key(self) -> Hashable:
        return tuple(sorted(block.key for block in self.blocks)), self.picks.rail_moves


def showings_of(picks: Picks, doc: FreeCAD.Document, inventory: Inventory) -> list[Showing]:
    owner, layout = source(picks.check), picks.guides.layout
    first = picks.guides.blocks[0].instance
    found = []
    if picks.check.Document is doc:
        found.append(memory.remember((owner, "as modelled"), picks, lambda _: _showing(picks)))
    copies = [it for it in inventory.instances_of(first.obj) if it.key != first.key]

    def linked(_: set[Source]) -> list[Showing]:
        shifts = _shifts_of(layout, copies) if layout else []
        return [
            _showing(picks, shift, _Finder(inventory, shift, number)) for number, shift in enumerate(shifts)
        ]

    return found + (memory.remember((owner, doc.Name), (picks, inventory.scene), linked) if copies else [])


class _Finder:
    """Finds the document's own instance for one of the check's, by its object and its place."""

    def __init__(self, inventory: Inventory, shift: FreeCAD.Matrix, number: int) -> None:
        self._inventory, self._shift, self._number = inventory, shift, number

    def __call__(self, instance: Instance) -> Instance:
        matrix = self._shift * instance.matrix
        alike = (
            it for it in self._inventory.instances_of(instance.obj) if it.item.name == instance.item.name
        )
        there = [it for it in alike if same_matrix(it.matrix, matrix, _SAME_PLACE)]
        if there:
            return next((it for it in there if it.key != instance.key), there[0])
        # The link does not show this part, but it rides on the axis all the same.
        step = f"{self._number}/{instance.key}"
        return Instance(None, Edge(instance.item, Relation.SOURCE, step, matrix, instance.hidden))


def _showing(picks: Picks, shift: FreeCAD.Matrix | None = None, find: _Finder | None = None) -> Showing:
    def shown(instances: Iterable[Instance]) -> dict[str, Instance]:
        return {it.key: it for it in (map(find, instances) if find else instances)}

    blocks, rails = (shown(it.instance for it in side) for side in (picks.guides.blocks, picks.guides.rails))
    return Showing(
        picks,
        shift or FreeCAD.Matrix(),
        find is not None,
        list(blocks.values()),
        list(rails.values()),
        shown(picks.moving.parts.values()),
        [shown(payload.parts.values()) for payload in picks.payloads],
        frozenset(shown(picks.moving.excluded)),
    )


def _shifts_of(layout: Layout, guides: Sequence[Instance]) -> list[FreeCAD.Matrix]:
    """Returns one shift for each time that the layout's guides are among these."""
    theirs = [guide.instance for guide in (*layout.blocks, *layout.rails)]
    holders = set.intersection(*({a.obj for a in guide.upward()[1:] if not a.is_folder} for guide in theirs))
    by_holder: dict[Instance | None, list[FreeCAD.Matrix]] = {}
    for ours in guides:
        is_linked = not holders.isdisjoint(above.obj for above in ours.upward()[1:])
        inserted = _inserted(ours, holders)
        for guide in theirs:
            is_same = guide.key == ours.key or (inserted and guide.obj is ours.obj)
            if is_same or (is_linked and _same_way_down(guide, ours, holders)):
                _note(by_holder.setdefault(inserted, []), ours.matrix * guide.matrix.inverse())
    shifts = by_holder.pop(None, [])
    for own in by_holder.values():
        # Otherwise a flexible sub-assembly has slid its carriage, which its own check cannot know.
        if len(own) == 1:
            _note(shifts, own[0])
    return shifts


def _note(shifts: list[FreeCAD.Matrix], shift: FreeCAD.Matrix) -> None:
    if not any(same_matrix(shift, known, _SAME_PLACE) for known in shifts):
        shifts.append(shift)


def _inserted(instance: Instance, holders: set[FreeCAD.DocumentObject]) -> Instance | None:
    """Returns the sub-assembly above the instance that stands for one of the holders."""
    for above in instance.upward()[1:]:
        source: FreeCAD.DocumentObject | None = above.obj
        while source is not None and source.TypeId == SUB_ASSEMBLY:
            source = source_of(source)
        if source is not above.obj and source in holders:
            return above
    return None


def _same_way_down(first: Instance, second: Instance, holders: set[FreeCAD.DocumentObject]) -> bool:
    def way(instance: Instance) -> list[tuple[FreeCAD.DocumentObject, str]]:
        steps = [at for at in instance.upward() if not at.is_folder]
        inside = next(index for index, at in enumerate(steps) if at.obj in holders)
        return [(at.obj, at.edge.step) for at in steps[:inside]]

    return way(first) == way(second)
