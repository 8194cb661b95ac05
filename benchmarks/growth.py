"""Time and memory of big machines. Each size is measured in a process of its own."""

import ctypes
import gc
import os
import re
import tempfile
from pathlib import Path

import FreeCAD

from LinearGuideWB import api
from LinearGuideWB.assembly.solids import clear_cache

from .machines import carriage_of, checked_axis, edit, links, new_document, solids
from .timing import in_turns, timed


def instances(count):
    """Seconds by the name of the work, and megabytes."""
    doc = _warmed_up()
    carriage = carriage_of(doc, links(doc, solids(doc, "plates", 50), count))
    before = _reset_peak()
    _, check = checked_axis(doc, [carriage])
    memory = _peak_megabytes() - before
    assert len(api.evaluate(check).machine.mass.parts) == count + 4

    def with_nothing_cached(work):
        clear_cache()
        return timed(work)

    works = {"Mass": lambda: api.mass_properties([carriage]), "Check": lambda: api.evaluate(check)}
    works["BOM"] = lambda: api.bom(doc)
    times = {
        name: in_turns(3, lambda work=work: with_nothing_cached(work))[0] for name, work in works.items()
    }
    return times, memory


def axes(count):
    doc, made = _warmed_up(), []
    tables = solids(doc, "plates", count)
    before = _reset_peak()

    def make_all():
        for number, table in enumerate(tables):
            place = FreeCAD.Vector(0, 500 * number, 0)
            table.Placement.Base = place + FreeCAD.Vector(0, 0, 30)
            api.set_mass(table, 20)
            made.append(checked_axis(doc, [table], place, stroke=300 + number))

    def recompute_all():
        for obj in doc.Objects:
            obj.touch()
        doc.recompute()

    def reopen():
        FreeCAD.closeDocument(FreeCAD.openDocument(path).Name)

    times = {"Make all": timed(make_all)}
    axis = made[0][0]
    works = {
        "Recompute all": recompute_all,
        "Move one carriage": lambda: edit(doc, axis, "Position", axis.Position.Value + 1),
        "BOM": lambda: api.bom(doc),
    }
    times.update({name: in_turns(5, lambda work=work: timed(work))[0] for name, work in works.items()})
    assert {check.Status for _, check in made} == {"pass"}
    assert sum(row.quantity for row in api.bom(doc)) == 2 * count
    memory = _peak_megabytes() - before
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "axes.FCStd")
        doc.saveAs(path)
        FreeCAD.closeDocument(doc.Name)
        [times["Open"]] = in_turns(3, lambda: timed(reopen))
    return times, memory


def _warmed_up():
    """A new document, once all that is loaded only once has been."""
    doc = new_document()
    checked_axis(doc, [carriage_of(doc, solids(doc, "plates", 1))])
    api.bom(doc)
    FreeCAD.closeDocument(doc.Name)
    return new_document()


def _reset_peak():
    """Hands free memory back first, or the smaller machine would fit into it unseen."""
    gc.collect()
    ctypes.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    return _peak_megabytes()


def _peak_megabytes():
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024
