"""Whole machines, as their owners draw them. The guides are plain solids."""

from __future__ import annotations

from collections.abc import Callable

import FreeCAD
import Part
from FreeCAD import Document, DocumentObject, Placement, Rotation, Vector

from freecad_tests.recognition.build import HEIGHT, block_shape, centered, rail_shape

_THICK = 12  # mm, of a table
_PITCH = 34  # mm between two brackets


def router(path: str, brackets: int) -> None:
    """Three stacked axes. All other parts are Bodies with a history, which a newer FreeCAD finds outdated."""
    doc = FreeCAD.newDocument()
    _plate(doc, "Bed", (1500, 900, 30), _at(600, 0, -30))
    lower = _stage(doc, _at(), 820, (420, 700, _THICK), 300)
    middle = _stage(doc, lower * _at(100, -280, 0, 90), 560, (260, 160, _THICK), 100)
    _plate(doc, "Column", (40, 150, 420), middle * _at(-100))
    upright = Placement(Vector(-80, 0, 410), Rotation(Vector(0, 1, 0), 90))
    upper = _stage(doc, middle * upright, 380, (200, 140, _THICK), 80)
    places = [upper * _at(x * _PITCH, y * _PITCH) for x in (-2, -1, 0, 1, 2) for y in (-1, 0, 1)]
    places += [lower * _at(-190 + x * _PITCH, y * _PITCH) for x in range(5) for y in range(-9, 10)]
    places = places[: brackets // 2]
    places += [_at(900 + n // 20 * _PITCH, (n % 20 - 10) * _PITCH) for n in range(brackets - len(places))]
    for number, place in enumerate(places):
        _plate(doc, "Bracket", (28, 24 + number * 0.01, 8), place)
    doc.recompute()
    doc.addObject("App::Link", "Manual")  # its file is gone, as one is in most real machines
    doc.saveAs(path)


def stations(doc: Document, count: int) -> None:
    """Slides side by side in one container, each on a bed of its own."""
    for number in range(count):
        _solid(doc, "Bed", centered(900, 320, 30), _at(410, 500 * number, -30))
        _stage(doc, _at(0, 500 * number), 820, (300, 260, _THICK), 200, _block_of_metal)
    doc.addObject("App::Part", "Line").Group = doc.findObjects("Part::Feature")
    doc.recompute()


def _at(x: float = 0, y: float = 0, z: float = 0, turn: float = 0) -> Placement:
    return Placement(Vector(x, y, z), Rotation(Vector(0, 0, 1), turn))


def _solid(doc: Document, label: str, shape: Part.Shape, place: Placement) -> DocumentObject:
    solid = doc.addObject("Part::Feature", label)
    solid.Shape, solid.Placement = shape.copy(), place
    return solid


def _block_of_metal(doc: Document, label: str, size: tuple[float, ...], place: Placement) -> None:
    _solid(doc, label, centered(*size), place)


def _plate(doc: Document, label: str, size: tuple[float, ...], place: Placement) -> None:
    """A pad, a pocket of four holes, and rounded corners."""
    length, width, height = size
    body = doc.addObject("PartDesign::Body", label)
    body.Placement = place
    corners = [Vector(x * length / 2, y * width / 2) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    outline = body.newObject("Sketcher::SketchObject", "Outline")
    outline.addGeometry([Part.LineSegment(corners[n - 1], corners[n]) for n in range(4)])
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = outline, height
    holes = body.newObject("Sketcher::SketchObject", "Holes")
    holes.addGeometry([Part.Circle(corner * 0.6, Vector(0, 0, 1), 2.5) for corner in corners])
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Type, pocket.Reversed = holes, "ThroughAll", True
    body.recompute(True)
    boxes = enumerate((edge.BoundBox for edge in pocket.Shape.Edges), 1)
    upright = [f"Edge{n}" for n, box in boxes if abs(box.XMin) > 0.49 * length and box.ZLength > height / 2]
    fillet = body.newObject("PartDesign::Fillet", "Fillet")
    fillet.Base, fillet.Radius = (pocket, upright), 3


def _stage(
    doc: Document,
    place: Placement,
    length: float,
    table: tuple[float, ...],
    span: float,
    make_table: Callable[[Document, str, tuple[float, ...], Placement], None] = _plate,
) -> Placement:
    """Two rails from the placement's origin, with a table in their middle. Gives the top of that."""
    for y in (-span / 2, span / 2):
        _solid(doc, "Rail", rail_shape(length), place * _at(0, y))
        for x in (-50, 50):
            _solid(doc, "HGH20CA", block_shape(), place * _at(length / 2 + x, y))
    make_table(doc, "Table", table, place * _at(length / 2, 0, HEIGHT))
    return place * _at(length / 2, 0, HEIGHT + _THICK)
