"""`linearguide scan --check` on a STEP file of 2000 solids, beside FreeCAD's own import of that file."""

from __future__ import annotations

import itertools
from pathlib import Path

import FreeCAD
import Import
from FreeCAD import Placement, Rotation, Vector

from freecad_tests.untidy import documents
from freecad_tests.untidy.habits import Habits

from . import bought_parts
from .timing import Time, timed

_SMALL = (bought_parts.screw,) * 7 + (bought_parts.pulley, bought_parts.connector)
_APART = 17  # mm


def build(path: str, solids: int, different: int, tree: str) -> None:
    """A router's spoilboard and gantry are covered with bought parts, of which so many are different."""
    design = documents.design_of(
        4, Habits("router", tree=tree, blocks="with caps", rails="grooved", fasteners=True)
    )
    shapes = [_SMALL[number % len(_SMALL)](number // len(_SMALL)) for number in range(different)]
    plates = [solid for solid in design.solids if solid.name in ("Gantry side", "Spoilboard")]
    places = [(plate, place) for plate in plates for place in _places_on(plate)]
    for number, (plate, place) in zip(range(solids - len(design.solids)), itertools.cycle(places)):
        shape = shapes[number % different]
        seat = Placement(Vector(0, 0, 20 * (number // len(places)) - shape.BoundBox.ZMin), Rotation())
        design.add(f"Bought part {number % different}", plate.body, shape, place * seat, "Parts")
    documents.export(documents.document_of(design), Path(path))


def _places_on(plate: documents.Solid) -> list[Placement]:
    """They lie in rows on one of its two large faces."""
    box = plate.shape.BoundBox
    if box.ZLength < box.XLength:
        rows = itertools.product(range(9, int(box.XLength), _APART), range(9, int(box.YLength), _APART))
        return [plate.placement * Placement(Vector(x, y, box.ZMax), Rotation()) for x, y in rows]
    rows = itertools.product(range(9, int(box.YLength), _APART), range(170, int(box.ZLength), _APART))
    return [
        plate.placement * Placement(Vector(box.XMax, y, z), Rotation(Vector(0, 1, 0), 90)) for y, z in rows
    ]


def plain_import(path: str) -> Time:
    doc = FreeCAD.newDocument()
    return timed(lambda: (Import.insert(path, doc.Name), doc.recompute()))


def scan(path: str, *flags: str) -> Time:
    answers = []

    def work() -> None:
        from LinearGuideWB.cli import arguments, in_freecad

        duty = ["--speed", "0.2", "--acceleration", "2", "--material", "aluminium", "--shoulder", "yes"]
        request = arguments.parse(["scan", path, "--check", *duty, *flags])
        answers.append(in_freecad.answer_to(request, lambda _: lambda done, total: None))

    took = timed(work)
    assert "3 of 3 axes pass" in answers[0].text, answers[0].text
    return took
