"""A designer's work on a whole machine. The last release has all that it uses, so that both are timed."""

from __future__ import annotations

import os
import tempfile

import FreeCAD
from FreeCAD import Document, DocumentObject, Vector

from LinearGuideWB import api

from . import stacks
from .machines import edit, new_document
from .timing import Time, best, peak_megabytes, reset_peak, timed

_DUTY = {"speed": 0.3, "acceleration": 3, "default_density": 2700, "required_safety": 3}


def day(path: str, checked: str) -> tuple[dict[str, Time], list[float]]:
    """The time of each step, and the masses that it gives. It saves the document under the second name."""
    doc, checks = FreeCAD.openDocument(path), []
    doc.UndoMode = 1
    times = {"check": timed(lambda: checks.extend(_check_all(doc)))}
    speeds = (0.31, 0.32, 0.33)
    times["input"] = best(timed(lambda it=speed: api.edit(checks[0], speed=it)) for speed in speeds)
    with tempfile.TemporaryDirectory() as folder:
        times["report"] = timed(lambda: api.write_report(checks, os.path.join(folder, "report.html")))
    far = doc.addObject("Part::Box", "Cabinet")
    far.Placement.Base = Vector(9000, 9000, 0)
    doc.recompute()
    places = [FreeCAD.Placement(Vector(9000, 9000, z), FreeCAD.Rotation()) for z in (10, 20, 30)]
    times["far"] = best(timed(lambda it=place: edit(doc, far, "Placement", it)) for place in places)
    assert all(check.Status != "out of date" for check in checks)
    doc.saveAs(checked)
    return times, sorted(check.MovingMassKg for check in checks)


def weighed_again(path: str) -> int:
    """How many shapes a check of the file measures."""
    from LinearGuideWB.assembly.shapes import solids

    measured, measure = [], solids.measure
    solids.measure = lambda *given: measured.append(1) or measure(*given)
    for check in api.checks(FreeCAD.openDocument(path)):
        api.evaluate(check)
    return len(measured)


def many_axes(count: int) -> tuple[Time, float]:
    """Each is made, given a table and checked, one after the other."""

    def build(doc: Document, count: int) -> None:
        for number in range(count):
            axis = api.make_axis(doc, "HGH20CA", stroke=300 + number)
            axis.Placement.Base = Vector(0, 500 * number, 0)
            doc.recompute()
            assert api.make_check(doc, axis, [_table_on(axis)], **_DUTY).Status == "pass"

    build(new_document(), 1)
    doc, before = new_document(), reset_peak()
    return timed(lambda: build(doc, count)), peak_megabytes() - before


def many_stations(count: int) -> tuple[Time, float]:
    """All are found, adopted and checked."""
    warm, doc, checks = new_document(), new_document(), []
    stacks.stations(warm, 1)
    stacks.stations(doc, count)
    _check_all(warm)
    before = reset_peak()
    took = timed(lambda: checks.extend(_check_all(doc)))
    assert [check.Status for check in checks] == ["pass"] * count
    return took, peak_megabytes() - before


def heads() -> Time:
    """The check of a beam that carries twelve lifts, each with a check of its own."""
    doc, results = new_document(), []
    axis = api.make_axis(doc, "HGH25CA")
    beam = _table_on(axis, (300, 1020, 12))
    box = beam.Shape.BoundBox
    for number in range(12):
        lift = api.make_axis(doc, "MGN9H", rails=1, blocks_per_rail=1, stroke=100)
        lift.Placement.Base = Vector(box.XMin + 50, box.YMin + 180 + 60 * number, box.ZMax)
        api.add_payload(api.make_check(doc, lift, **_DUTY), 0.2, (0, 0, 20))
    took = timed(lambda: results.append(api.evaluate(api.make_check(doc, axis, [beam], **_DUTY))))
    assert results[0].status == "pass" and len(results[0].setup.carried) == 12
    return took


def under_five_axes() -> Time:
    doc, checks, level = new_document(), [], Vector()
    for number in range(6):
        axis = api.make_axis(doc, "HGH25CA", rail_span=150, block_span=100, stroke=130, position=65)
        axis.Placement.Rotation = FreeCAD.Rotation(Vector(0, 0, 1), 90 * (number % 2))
        doc.recompute()
        middle = axis.CarriagePlacement.Base
        axis.Placement.Base = level - Vector(middle.x, middle.y, 0)
        doc.recompute()
        table = _table_on(axis, (400, 400, 12))
        level = Vector(0, 0, table.Shape.BoundBox.ZMax)
        checks.append(api.make_check(doc, axis, [table], required_life_km=20000, **_DUTY))
    assert len(api.evaluate(checks[0]).setup.carried) == 5
    return timed(lambda: api.select(checks[0])[0])


def long_program() -> Time:
    """A check of 200 moves and 200 forces, each over its own stretch, after a change of its speed."""
    doc = new_document()
    axis = api.make_axis(doc, "HGH25CA", stroke=1000)
    check = api.make_check(doc, axis, [_table_on(axis)], shoulder=True, **_DUTY)
    for number in range(200):
        api.add_move(check, 100 + 2 * number, 0.2 + number / 500, acceleration=3, start=2.5 * number)
        api.add_force(check, (0, number, -200), (0, 0, 80), start=4 * number, end=4 * number + 150)
    took = timed(lambda: api.edit(check, speed=0.4))
    assert check.Status == "pass"
    return took


def _check_all(doc: Document) -> list[DocumentObject]:
    if hasattr(api, "check_machine"):
        return api.check_machine(doc, **_DUTY)
    found = api.find_guides(doc)
    return [api.make_check(doc, api.adopt(it, it.model or it.models[0]), it.moving, **_DUTY) for it in found]


def _table_on(axis: DocumentObject, size: tuple[float, float, float] = (300, 260, 12)) -> DocumentObject:
    table = axis.Document.addObject("Part::Box", "Table")
    table.Length, table.Width, table.Height = size
    table.Placement.Base = axis.CarriagePlacement.Base - Vector(size[0] / 2, size[1] / 2, 0)
    table.recompute()
    return table
