"""Hole tables. HGR20 is drilled from 20 mm on at 60."""

import csv
import json

import pytest
from FreeCAD import Vector

from LinearGuideWB import api

from ..assembly.build import askew, at, link
from ..objects.test_holes import plate

TAPPED = "M5, 10 mm deep, tap drill Ø4.2 × 12.5 mm"


@pytest.mark.parametrize("as_body", [False, True])
def test_each_hole_that_meets_the_part_in_its_own_frame(doc, tmp_path, as_body):
    bed = plate(doc, "Bed", (100, 150, 30), (0, -25, -30), as_body)[0]
    first, second = (api.make_rail(doc, "HGH20CA", holes=holes) for holes in (3, 1))
    second.Placement = at(0, 100)
    doc.recompute()
    for rail in (first, second):
        holes = api.cut_holes(bed, rail, outside_material="skip misses")
        bed = bed if as_body else holes
    link(doc, bed, placement=askew(1))
    doc.recompute()
    assert api.bom(doc).hole_tables == []
    bom = api.bom(doc, accessories=True)
    (table,) = bom.hole_tables
    assert (table.part, table.quantity) == ("Bed", 2)
    starts = [tuple(bed.Placement.multVec(Vector(*hole.start_mm))) for hole in table.holes]
    assert starts == [(20, 0, 0), (80, 0, 0), (20, 100, 0)]
    assert {(hole.direction, hole.callout) for hole in table.holes} == {((0, 0, -1), TAPPED)}
    api.export_bom(bom, tmp_path / "bom.json")
    assert json.loads((tmp_path / "bom.json").read_text())["hole_tables"][0]["holes"][2]["callout"] == TAPPED
    api.export_bom(bom, tmp_path / "bom.csv")
    *ordered, _, _, last = csv.DictReader((tmp_path / "bom.csv").read_text("utf-8-sig").splitlines())
    cells = [
        last[name] for name in ("Order code", "Quantity", "Part", "Parts", "Hole", "Drilled along", "Callout")
    ]
    assert cells == ["HOLE", "", "Bed", "2", "3", "'-Z", TAPPED] and len(ordered) == len(bom) + len(
        bom.warnings
    )
    api.bom_to_spreadsheet(bom, doc)
    assert [doc.GuideHoles.get(cell) for cell in ("A4", "B4", "C4", "G4", "H4")] == [
        "Bed",
        2,
        3,
        "-Z",
        TAPPED,
    ]
