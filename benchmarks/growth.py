"""Big machines: time and calls by the name of the work, and megabytes. Each size has its own process.

The smaller machine's work is repeated, since a short run can slip between the busy spells of a computer.
"""

from __future__ import annotations

import cProfile
import functools
import os
import tempfile
from collections.abc import Callable

import FreeCAD

from LinearGuideWB import api
from LinearGuideWB.observer.memory import memory

from .machines import carriage_of, checked_axis, edit, links, new_document, solids
from .timing import Time, in_turns, peak_megabytes, reset_peak, timed

Costs = dict[str, tuple[Time, int]]


def instances(count: int, repeats: int) -> tuple[Costs, float]:
    doc = _warmed_up()
    carriage = carriage_of(doc, links(doc, solids(doc, "plates", 50), count))
    before = reset_peak()
    _, check = checked_axis(doc, [carriage])
    megabytes = peak_megabytes() - before
    assert len(api.evaluate(check).setup.mass.parts) == count + 4
    works = {
        "Mass": lambda: api.mass_properties([carriage]),
        "Check": lambda: (memory.clear(), api.evaluate(check)),
        "BOM": lambda: api.bom(doc),
    }
    return _times(works, repeats), megabytes


def axes(count: int, repeats: int) -> tuple[Costs, float]:
    doc, made = _warmed_up(), []
    tables = solids(doc, "plates", count)
    before = reset_peak()
    for number, table in enumerate(tables):
        place = FreeCAD.Vector(0, 500 * number, 0)
        table.Placement.Base = place + FreeCAD.Vector(0, 0, 30)
        api.set_mass(table, 20)
        made.append(checked_axis(doc, [table], place, stroke=300 + number))
    megabytes = peak_megabytes() - before
    axis = made[0][0]

    def recompute_all() -> None:
        for obj in doc.Objects:
            obj.touch()
        doc.recompute()

    def add_one() -> None:
        doc.openTransaction("Add")
        checked_axis(doc, tables[:1])
        doc.abortTransaction()

    works = {
        "Add an axis and its check": add_one,
        "Move one carriage": lambda: edit(doc, axis, "Position", axis.Position.Value + 1),
        "Recompute all": recompute_all,
        "BOM": lambda: api.bom(doc),
    }
    times = _times(works, repeats)
    assert {check.Status for _, check in made} == {"pass"}
    assert sum(row.quantity for row in api.bom(doc)) == 2 * count
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "axes.FCStd")
        doc.saveAs(path)
        FreeCAD.closeDocument(doc.Name)
        times.update(
            _times({"Open": lambda: FreeCAD.closeDocument(FreeCAD.openDocument(path).Name)}, repeats)
        )
    return times, megabytes


def _times(works: dict[str, Callable[[], object]], repeats: int) -> Costs:
    steps = [functools.partial(timed, work, repeats) for work in works.values()]
    return dict(zip(works, zip(in_turns(3, *steps), map(_calls, works.values()))))


def _calls(work: Callable[[], object]) -> int:
    """How many functions Python calls, which no load on the computer changes."""
    profile = cProfile.Profile()
    profile.runcall(work)
    return sum(entry.callcount for entry in profile.getstats())


def _warmed_up() -> FreeCAD.Document:
    """A new document, once all that is loaded only once has been."""
    doc = new_document()
    checked_axis(doc, [carriage_of(doc, solids(doc, "plates", 1))])
    api.bom(doc)
    FreeCAD.closeDocument(doc.Name)
    return new_document()
