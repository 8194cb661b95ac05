"""The documents that are measured."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD
import Part
from FreeCAD import Document, DocumentObject, Vector

from LinearGuideWB import api

MODEL = "TRH20FN"
STEEL = 7850  # kg/m³


def new_document() -> Document:
    doc = FreeCAD.newDocument()
    doc.UndoMode = 1
    return doc


def edit(doc: Document, obj: DocumentObject, name: str, value: object) -> None:
    """As the property editor does it."""
    doc.openTransaction(name)
    setattr(obj, name, value)
    doc.recompute()
    doc.commitTransaction()


def plate(number: int) -> Part.Shape:
    """A simple machined part with eight holes, each of another length."""
    outline = Part.makePlane(60 + number * 0.01, 40).OuterWire
    centers = [Vector(x, y, 0) for x in (8, 22, 36, 50) for y in (10, 30)]
    holes = [Part.Wire(Part.makeCircle(3, center)) for center in centers]
    return Part.Face([outline, *holes], "Part::FaceMakerBullseye").extrude(Vector(0, 0, 8))


def box(number: int) -> Part.Shape:
    """The quickest solid to measure, and so the hardest case for any saving."""
    return Part.makeBox(60 + number * 0.01, 40, 8)


SHAPES = {"plates": plate, "boxes": box}


def solids(doc: Document, shapes: str, count: int) -> list[DocumentObject]:
    parts = [doc.addObject("Part::Feature", f"Part{number}") for number in range(count)]
    for number, part in enumerate(parts):
        part.Shape = SHAPES[shapes](number)
    return parts


def links(doc: Document, sources: list[DocumentObject], count: int) -> list[DocumentObject]:
    made = [doc.addObject("App::Link", f"Link{number}") for number in range(count)]
    for number, link in enumerate(made):
        link.LinkedObject = sources[number % len(sources)]
    return made


def carriage_of(doc: Document, parts: list[DocumentObject]) -> DocumentObject:
    """A container in which the parts are stacked side by side."""
    for number, part in enumerate(parts):
        part.Placement.Base = Vector(number % 5 * 70, number // 5 % 6 * 45 - 135, 30 + number // 30 * 8)
    carriage = doc.addObject("App::Part", "Carriage")
    carriage.Group = parts
    api.set_density(carriage, STEEL)
    doc.recompute()
    return carriage


def checked_axis(
    doc: Document, moving: list[DocumentObject], place: Sequence[float] = (0, 0, 0), **more: Any
) -> tuple[DocumentObject, DocumentObject]:
    axis = api.make_axis(doc, MODEL, **more)
    axis.Placement.Base = Vector(place)
    doc.recompute([*api.rails_of(axis), *api.blocks_of(axis)])
    return axis, api.make_check(doc, axis, moving, speed=1, acceleration=5, required_life_km=20000)


def checked_table(doc: Document, **more: Any) -> tuple[DocumentObject, DocumentObject]:
    """A table that covers its blocks, with 20 plates and a payload."""
    table = doc.addObject("Part::Feature", "Table")
    table.Shape = Part.makeBox(500, 500, 10, Vector(-250, -250, 0))
    api.set_density(table, STEEL)
    carriage = carriage_of(doc, solids(doc, "plates", 20))
    axis, check = checked_axis(doc, [table, carriage], rail_span=400, block_span=400, **more)
    table.Placement = axis.CarriagePlacement
    doc.recompute()
    api.add_payload(check, 100, (0, 50, 200))
    return axis, check
