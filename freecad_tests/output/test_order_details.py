"""Lubricators, bellows and what goes with an order. Figures are from THK's 511RU and IKO's CAT-1578E."""

import json

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api

QZ = {"lubricator": "QZ", "seal": "SS"}
BELLOWS = {"bellows": "fitted"}


def notes_of(doc):
    return " ".join(note for row in api.bom(doc) for note in row.notes)


def table_on(doc, axis):
    table = doc.addObject("Part::Box", "Table")
    table.Length, table.Width, table.Height = 280, 280, 20
    table.Placement.Base = axis.CarriagePlacement.Base - FreeCAD.Vector(140, 140, 0)
    doc.recompute()
    return table


def test_a_lubricator_reaches_the_solid_and_the_rail(doc):
    axis = api.make_axis(doc, "SHS25C", options=QZ, stroke=500, grease_nipple=True)
    assert api.blocks_of(axis)[0].Shape.BoundBox.XLength == approx(114.4)  # So it has no nipple.
    assert axis.Length.Value == 880  # It needs 834.4 mm, and 820 mm serve without the lubricator.
    with pytest.raises(api.LinearGuideError, match=r"114\.4"):
        api.edit(axis, block_span=100)


def test_bellows_lengthen_the_rail_and_are_ordered(doc):
    axis = api.make_axis(doc, "SHS25C", options=BELLOWS, stroke=520)
    assert axis.Length.Value == 1060  # It needs 520 + 292 + 20 + 2 × 90 = 1012 mm.
    assert api.blocks_of(axis)[0].Placement.Base.x == approx(90 + 10 + 46)
    assert [(row.order_code, row.quantity) for row in api.bom(doc)] == [
        ("SHS25C2UU+1060L-II", 2),
        ("JSH25-90/630", 2),
        ("JSH25-97/679", 2),  # The far end has 48 mm more rail to span.
    ]


def test_the_table_stays_on_its_blocks_when_the_bellows_grow(doc):
    axis = api.make_axis(doc, "SHS25C", options=BELLOWS, stroke=520)
    table = table_on(doc, axis)
    api.make_check(doc, axis, [table], default_density=2700)
    before = table.Placement.Base.x
    api.edit(axis, stroke=700)
    assert (axis.BellowsRoom.Value, table.Placement.Base.x) == approx((120, before + 30))


def test_a_selection_keeps_the_accessories_or_says_so(doc):
    axis = api.make_axis(doc, "SHS25C", options={**QZ, **BELLOWS}, stroke=520)
    table = table_on(doc, axis)
    check = api.make_check(doc, axis, [table], default_density=2700)
    found = {it.model: it for it in api.select(check, form="flanged")}
    assert found["HGW25HC"].block_length == 120.6 and "no bellows" in found["HGW25HC"].caution
    api.apply_candidate(check, found["SHS20C"])
    assert axis.BellowsRoom.Value == 110  # 540 mm over a ratio of 6 - 1, rounded up.
    assert table.Placement.Base.x + 140 == approx(axis.CarriagePlacement.Base.x)


def test_rexroths_lubricators_have_a_row(doc):
    api.make_axis(doc, "FNS35", options={"lubricator": "units"})
    assert [(row.order_code, row.quantity) for row in api.bom(doc)][1:] == [("R1810 325 00", 8)]


@pytest.mark.parametrize(
    ("about", "degrees", "symbol"),
    [
        ((0, 0, 1), 90, "H"),
        ((1, 0, 0), 180, "R"),
        ((1, 0, 0), -90, "K"),
        ((0, 1, 0), 90, "V"),
        ((1, 0, 0), 30, "T"),
    ],
)
def test_the_orientation_follows_the_placement(doc, about, degrees, symbol):
    api.make_axis(doc, "SHS25C").Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(*about), degrees)
    doc.recompute()
    assert [row.orientation for row in api.bom(doc)] == [symbol]


def test_the_orientation_follows_gravity_and_parts_the_rows(doc):
    axis = api.make_axis(doc, "SHS25C")
    other = api.make_axis(doc, "SHS25C")
    other.Placement = FreeCAD.Placement(FreeCAD.Vector(0, 900, 0), FreeCAD.Rotation(90, 0, 0))
    api.make_check(doc, axis, gravity=(-9.81, 0, 0))
    doc.recompute()
    assert sorted(row.orientation for row in api.bom(doc)) == ["K", "V"]


def test_the_master_rail_the_lubricant_and_the_torque_reach_the_report(doc, tmp_path):
    axis = api.make_axis(doc, "SHS25C", options={"accuracy": "P"})
    check = api.make_check(doc, axis)
    api.add_payload(check, 50, (0, 0, 50))
    assert "Lubricant" not in notes_of(doc)
    api.set_surroundings(doc, "Clean room")
    api.write_report(check, tmp_path / "report.html", full=True)
    text = (tmp_path / "report.html").read_text("utf-8")
    for words in ("KB after its serial number", "AFE-CA or AFF", "H (horizontal)"):
        assert words in text and words in notes_of(doc)
    assert "13.7" in text.partition("Torque for M6 in steel")[2][:80]
    assert "100" in text.partition("Relubrication distance")[2][:80]
    with pytest.raises(api.LinearGuideError, match="vacuum"):
        api.set_surroundings(doc, "under water")


def test_a_document_of_the_last_release_opens_with_a_code_that_is_sold(doc, tmp_path):
    axis = api.make_axis(doc, "ME25", rail_length=1000, end_distance=30)
    row, path = json.loads(axis.CatalogRow), str(tmp_path / "old.FCStd")
    del row["series"]["order_advice"], row["series"]["restrictions"]
    for part in doc.Objects:
        part.CatalogRow = json.dumps(row)
    doc.recompute()
    axis.OrderCode, axis.Warnings = "ME25C2R1000/E30W2", []
    axis.purgeTouched()
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)

    doc = FreeCAD.openDocument(path)
    bom = api.bom(doc)
    assert [doc.LinearAxis.OrderCode] == [row.order_code for row in bom] == ["ME25C2R1000/E30"]
    assert "IKO does not sell" in doc.LinearAxis.Warnings[0] and "side by side" in notes_of(doc)
    assert bom.warnings == []
