"""Time and memory of big machines. Each size is measured in a process of its own."""

import os
import tempfile

import FreeCAD

from LinearGuideWB import api
from LinearGuideWB.assembly.solids import clear_cache

from .machines import carriage_of, checked_axis, edit, links, new_document, solids
from .timing import in_turns, timed


def instances(count):
    """Seconds by the name of the work, and megabytes."""
    doc = _warmed_up()
    carriage = carriage_of(doc, links(doc, solids(doc, "plates", 50), count))
    before = _resident_megabytes()
    _, check = checked_axis(doc, [carriage])
    memory = _resident_megabytes(at_peak=True) - before
    assert len(api.evaluate(check).machine.mass.parts) == count + 4

    def with_nothing_cached(work):
        clear_cache()
        return timed(work)

    works = {"Mass": lambda: api.mass_properties([carriage]), "Check": lambda: api.evaluate(check)}
    works["BOM"] = lambda: api.bom(doc)
    times = {
        name: in_turns(5, lambda work=work: with_nothing_cached(work))[0] for name, work in works.items()
    }
    return times, memory


def axes(count):
    doc, made = _warmed_up(), []
    before = _resident_megabytes()
    tables = solids(doc, "plates", count)
    for table in tables:
        table.Placement.Base = FreeCAD.Vector(0, 0, 30)
        api.set_mass(table, 20)
    doc.recompute()

    def make_all():
        made.extend(checked_axis(doc, [table], stroke=300 + number) for number, table in enumerate(tables))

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
    memory = _resident_megabytes(at_peak=True) - before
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


def _resident_megabytes(at_peak=False):
    with open("/proc/self/status") as status:
        fields = dict(line.split(":", 1) for line in status)
    return int(fields["VmHWM" if at_peak else "VmRSS"].split()[0]) / 1024
