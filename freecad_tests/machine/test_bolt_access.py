"""Bolts that cannot be put in. HIWIN prints for HGH20CA a block of 77.5 × 44 mm with M5 at 36 × 32 mm."""

import re

import Part
import pytest
from FreeCAD import Rotation, Vector

from LinearGuideWB import api

from .build import DUTY, axis_upon, box, codes, on_blocks, slide

SPANS = {"rail_span": 150, "block_span": 150, "stroke": 200}


def centered_on(plate, axis):
    """The blocks hang from above onto the plate, and their rails run across those below."""
    doc, top = plate.Document, plate.Shape.BoundBox
    axis.Placement.Rotation = Rotation(Vector(0, 0, 1), 90) * Rotation(Vector(1, 0, 0), 180)
    doc.recompute()
    axis.Placement.Base += Vector(top.Center.x, top.Center.y, top.ZMax) - axis.CarriagePlacement.Base
    doc.recompute()
    return axis


def saddle(doc, model="HGH20CA", size=400):
    lower, plate = slide(doc, model, (size, size, 20), label="X", **SPANS)
    upper = centered_on(plate, api.make_axis(doc, model, label="Z", **SPANS))
    return api.make_check(doc, lower, [plate], **DUTY), plate, upper


def said(check, code):
    return next((it for it in api.evaluate(check).findings if it.code == code), None)


def test_blocks_back_to_back_have_no_order_until_a_span_is_changed(doc):
    check, plate, upper = saddle(doc)
    found = said(check, "covered-bolt")
    assert (found.severity, check.Status, len(found.parts)) == ("warning", "pass", 8)
    assert "32 bolts" in found and "X block 1.1 under Z block" in found
    # The holes are 36 and 32 mm apart, so each stands 2.8 mm from one of the other face.
    assert "counterbores break into" in said(check, "merged-holes")
    assert api.select(check, vendor="HIWIN")

    name, span, axis = re.search(r"a (\w+) span of (\d+) mm on (\w)", found).groups()
    # The heads of one face, at 18 mm and with Ø10, must clear the other's blocks at 22 mm: 2 × 45 mm.
    assert abs(int(span) - 150) == 90
    if axis == "X":
        api.edit(doc.getObjectsByLabel("X")[0], **{f"{name}_span": int(span)})
    else:
        api.edit(upper, **{f"{name}_span": int(span)})
    middle = doc.getObjectsByLabel("X")[0].CarriagePlacement.Base
    plate.Placement.Base = middle - Vector(200, 200, 0)
    doc.recompute()
    centered_on(plate, upper)
    assert not {"covered-bolt", "merged-holes"} & set(codes(check))


def test_a_span_that_needs_a_larger_plate_comes_last(doc):
    found = said(saddle(doc, size=220)[0], "covered-bolt")
    assert found.count("rail span of 60 mm") == 1 and found.index("of 60 mm") < found.index("a larger part")


def test_heads_that_are_covered_on_one_face_only_have_an_order(doc):
    """The lower blocks are bolted on first, and the upper rails over their heads."""
    lower, plate = slide(doc, "HGH20CA", (400, 400, 20), **SPANS)
    axis_upon(plate, "HGH20CA", rail_span=150 + 36, stroke=60, position=30)
    assert "covered-bolt" not in codes(api.make_check(doc, lower, [plate], **DUTY))


def test_a_rail_that_is_bolted_from_below_has_its_heads_under_the_blocks(doc):
    lower, plate = slide(doc, "HGH20CA", (400, 400, 20), **SPANS)
    axis_upon(plate, "HGH20CA", rail_span=150 + 36, stroke=60, position=30, options={"mounting": "bottom"})
    assert "covered-bolt" in codes(api.make_check(doc, lower, [plate], **DUTY), "warning")


def test_blocks_with_plain_holes_are_bolted_from_their_own_side(doc):
    assert said(saddle(doc, "HGW20CB")[0], "covered-bolt") is None


def test_blocks_with_a_threaded_flange_get_that_advice(doc):
    assert "from their flange's side" in said(saddle(doc, "HGW20CC")[0], "covered-bolt")


def test_two_plates_and_a_tube_keep_the_heads_apart(doc):
    lower, plate = slide(doc, "HGH20CA", (400, 400, 20), **SPANS)
    second = box(doc, "Second", (400, 400, 60), plate.Placement.Base + Vector(0, 0, 20))
    centered_on(second, api.make_axis(doc, "HGH20CA", **SPANS))
    check = api.make_check(doc, lower, [plate, second], **DUTY)
    assert not {"covered-bolt", "merged-holes"} & set(codes(check))

    tube, corner = doc.addObject("Part::Feature", "Tube"), plate.Placement.Base
    tube.Shape = Part.makeBox(400, 400, 80, corner).cut(
        Part.makeBox(400, 380, 60, corner + Vector(0, 10, 10))
    )
    api.edit(check, moving=[tube])
    for part in (plate, second):
        doc.removeObject(part.Name)
    doc.recompute()
    api.accept_deletions(check)
    assert not {"covered-bolt", "merged-holes"} & set(codes(check))


@pytest.mark.parametrize(("aside", "breaks"), [(7.5, True), (8.5, False)])
def test_a_counterbore_that_breaks_into_the_users_own_hole(doc, aside, breaks):
    """The counterbore has Ø10 and the blind hole Ø6, so they meet at 8 mm. It ends above the head's seat."""
    axis = api.make_axis(doc, "HGH20CA", **SPANS)
    plain, table = on_blocks(axis, size=(300, 300, 20)), doc.addObject("Part::Feature", "Plate")
    at = axis.CarriagePlacement.Base + Vector(75 + 18 + aside, 75 + 16, 17)
    table.Shape = plain.Shape.cut(Part.makeCylinder(3, 3, at)).Solids[0]
    doc.removeObject(plain.Name)
    holes = api.cut_holes(table, axis, counterbore=True)
    assert [text[:43] for text in holes.Warnings] == ["A counterbore breaks into another hole: Ø6 "] * breaks
    found = said(api.make_check(doc, axis, [holes], **DUTY), "merged-holes")
    assert ("into one of Ø6" in (found or "")) == breaks
