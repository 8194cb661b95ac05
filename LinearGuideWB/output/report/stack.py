"""The checks of a report, numbered in the order in which their axes carry each other."""

from __future__ import annotations

from typing import Hashable, NamedTuple, Sequence

import FreeCAD

from ...checking.result import Result
from ..bom.table import Bom
from ..bom.tally import bom_of_layout


class Entry(NamedTuple):
    number: int
    result: Result
    machine: Hashable  # the same for checks whose axes bear on each other
    bom: Bom
    ordered_with: int | None  # an earlier check on the same rails, so that nothing is ordered twice


def entries_of(doc: FreeCAD.Document, results: Sequence[Result]) -> list[Entry]:
    """Returns a numbered entry for each result.

    The lowest axis of each machine comes first.
    """
    machines = list(map(_machine_of, results))
    places = [(machines.index(key), it.setup.index if it.setup else 0) for key, it in zip(machines, results)]
    entries: list[Entry] = []
    first_with: dict[Hashable, int] = {}
    for number, index in enumerate(sorted(range(len(results)), key=places.__getitem__), 1):
        result, bom, first = results[index], Bom("", [], []), number
        if result.setup:
            layout = result.setup.layout
            bom = bom_of_layout(doc, layout)
            guides = frozenset(guide.instance.key for guide in layout.rails or layout.blocks)
            first = first_with.setdefault(guides, number)
        entries.append(Entry(number, result, machines[index], bom, first if first < number else None))
    return entries


def tool_carriers(entries: Sequence[Entry]) -> list[Entry]:
    """Returns one entry for each machine: its highest axis with a force, or else its highest.

    A machine has only one deflection.
    """

    def has_force(entry: Entry) -> bool:
        duty = entry.result.setup.duty if entry.result.setup else None
        return bool(duty and any(load.size for load in duty.loads))

    solved = (entry for entry in entries if entry.result.figures)
    return list({entry.machine: entry for entry in sorted(solved, key=has_force)}.values())


def left_out(entries: Sequence[Entry]) -> list[str]:
    """Returns the other checks of these machines, and their axes that have none."""
    setups = [entry.result.setup for entry in entries if entry.result.setup]
    covered = {setup.check for setup in setups}
    axes = [axis for setup in setups for axis in setup.machine.axes]
    names = [duty.name for axis in axes for duty in axis.duties if duty.check not in covered]
    reported = {entry.result.name for entry in entries}
    names += [name for axis in axes for name, _ in axis.unread if name not in reported]
    return list(dict.fromkeys(names))


def _machine_of(result: Result) -> Hashable:
    if result.setup is None:
        return result
    return frozenset(guide.key for axis in result.setup.machine.axes for guide in axis.guides)
