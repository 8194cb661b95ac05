"""Axes of the special forms: how they are laid out, ordered, checked and selected."""

import math

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.errors import LinearGuideError

from ..geometry.measure import bores

ARC = "HCR25A+60/500R"


def checked(doc, guides, kg=10, at=(0, 0, 0), **duty):
    duty = {"speed": 0.5, "acceleration": 1, "include_guide_mass": False, "load_factor": 1.5, **duty}
    check = api.make_check(doc, guides, **duty)
    api.add_payload(check, kg, at)
    return check


def said(check):
    return " ".join(finding["text"] for finding in api.evaluate(check).to_dict()["findings"])


def table_on(doc, axis, size=200):
    table = doc.addObject("Part::Box", "Table")
    table.Length = table.Width = size
    table.Placement = axis.CarriagePlacement * Placement(Vector(-size / 2, -size / 2, 0), Rotation())
    doc.recompute()
    api.set_material(table, "steel")
    return table


@pytest.mark.parametrize(
    "code, quantity, rails, blocks",
    [
        ("HSR25YR2UUC0M+1200LPM-II", 2, 2, 4),
        ("JR35R2UU+1000L", 1, 1, 2),
        ("2HR2555UUM+1000LPM", 1, 2, 4),
        ("GSR25T2UU+1060LHK", 2, 2, 4),
        ("4CSR25UUC0+1200/1000LP", 1, 4, 4),
        ("4MX7WMUUC1+120/100LPM", 1, 4, 4),
        ("EPF7M16+55LPM", 1, 1, 1),
        ("HCR25A2UUC1+60/1000RH6T", 1, 1, 2),
        ("HMG15A2UUC1+1000LT+60/150R6T", 1, 1, 2),
    ],
)
def test_a_code_builds_the_axis_that_the_bom_orders_by_it(doc, code, quantity, rails, blocks):
    axis = api.make_from_order_code(doc, code, envelope=True)
    bom = api.bom(doc, accessories=True)
    assert [(row.order_code, row.quantity) for row in bom if row.kind != "accessory"] == [(code, quantity)]
    assert (axis.OrderCode, len(api.rails_of(axis)), len(api.blocks_of(axis)), bom.warnings) == (
        code,
        rails,
        blocks,
        [],
    )


@pytest.mark.parametrize(
    "model, layout, message",
    [
        ("HR2555", {"rails": 3}, "opposed rails"),
        ("NSR25TBC", {"rails": 1}, "takes no roll"),
        (ARC, {}, "another radius"),
        ("EPF9M", {}, "has one block"),
        ("EPF9M", {"blocks_per_rail": 1, "stroke": 22}, "at most 21 mm"),
        ("CSR25", {"cross_rail_length": 200}, "CrossRailLength"),
    ],
)
def test_a_layout_that_the_form_cannot_have_is_refused(doc, model, layout, message):
    with pytest.raises(LinearGuideError, match=message):
        api.make_axis(doc, model, **layout)


def test_opposed_blocks_need_rails_that_face_each_other(doc):
    rails = [api.make_rail(doc, "HR2555", length=600, envelope=True) for _ in range(2)]
    blocks = [api.make_block(doc, "HR2555", rail, x, envelope=True) for rail in rails for x in (200, 400)]
    rails[1].Placement.Base = Vector(0, 200, 0)
    doc.recompute()
    for picked, message in ((blocks[:2], "second rail"), (blocks, "face the other way")):
        with pytest.raises(LinearGuideError, match=message):
            checked(doc, picked, stroke=100)
    rails[0].Placement = Placement(Vector(600, 0, 0), Rotation(Vector(0, 0, 1), 180))
    doc.recompute()
    # The blocks face inward, so their raceways are 200 - 22 mm apart.
    check = checked(doc, blocks, 100, (0, 89, 0), stroke=100)
    assert check.StaticSafety == approx(35_100 / (980.665 / 2 + 100 * 89 / 200 / 2), rel=1e-3)
    assert [(row.order_code, row.quantity) for row in api.bom(doc)] == [("2HR2555UU+600L", 1)]
    doc.removeObject(blocks[0].Name)
    assert "two like rails" in " ".join(api.bom(doc).warnings)


def test_one_self_aligning_block_on_each_rail_has_no_rating(doc):
    with pytest.raises(LinearGuideError, match="two on each rail"):
        checked(doc, api.make_axis(doc, "NSR25TBC", blocks_per_rail=1, envelope=True))


def test_a_crossed_axis_carries_its_cross_rails_and_is_tried_along_them(doc):
    axis = api.make_axis(doc, "CSR25", rail_length=1000, cross_rail_length=1000, envelope=True)
    check = api.make_check(doc, axis, [table_on(doc, axis)], speed=0.5, acceleration=1, required_safety=100)
    result = api.evaluate(check)
    assert result.mass_kg == approx(3.14 + 4 * 2.2 + 2 * 3.3, abs=0.05)
    assert check.Status == "pass" and "677.8 mm of cross travel" in said(check)
    api.add_payload(check, 100, (0, 0, 0))
    assert check.StaticSafety > 100 and check.Status != "pass"  # which holds only in the middle
    before = api.rails_of(axis)[2].Placement.Base
    api.move_carriage(axis, 50)
    assert axis.Placement.Base == Vector()
    assert tuple(api.rails_of(axis)[2].Placement.Base - before) == approx((50, 0, 0))


def test_a_change_of_model_adds_and_takes_away_the_cross_rails(doc):
    axis = api.make_axis(doc, "HSR25A", envelope=True)
    for model, rails in (("CSR25", 4), ("JR25A", 2), ("HR2555", 2), ("HSR25A", 2)):
        api.edit(axis, model=model)
        assert len(api.rails_of(axis)) == rails and all(obj.isValid() for obj in doc.Objects)
        assert [row.order_code for row in api.bom(doc)] == [axis.OrderCode]


def test_an_arc_adds_the_centripetal_load_wherever_its_carriage_stands(doc, tmp_path):
    axis = api.make_axis(doc, ARC, 1, block_span=500 * math.pi / 3, stroke=5000, envelope=True)
    check = checked(doc, axis, 10, (0, 500 * (1 - math.cos(math.pi / 6)), 0), speed=2, acceleration=2)
    # The mass lies on the blocks' chord, at 433 mm. A ramp of 4 rad/s² adds a pull that the drive misses.
    lateral = 10 * 16 * 0.433 / 2 / math.cos(math.pi / 6) + 10 * 4 * 0.433 * (1 - 0.866) / 2 / 0.5
    for position in (0, 2800):  # the second is across the seam of the circle
        api.move_carriage(axis, position)
        assert (check.Status, check.StaticSafety) == ("pass", approx(34_400 / (49.03 + lateral), rel=1e-3))
    assert axis.OrderCode == "HCR25A2UU+60/500R6T"
    api.write_report([check], str(tmp_path / "arc.html"))
    assert "centripetal" in (tmp_path / "arc.html").read_text(encoding="utf-8")


def test_a_table_turns_with_the_carriage_and_the_document_reopens(doc, tmp_path):
    axis = api.make_axis(doc, "HMG25A+60/500R", 1, stroke=900, straight_length=400, envelope=True)
    table = table_on(doc, axis)
    check = api.make_check(doc, axis, [table], speed=1, acceleration=2)
    life = check.LifeKm
    api.move_carriage(axis, 400 + 250 * math.pi - (10 + 31.1 + 100) - 300)
    assert math.degrees(table.Placement.Rotation.Angle) == approx(90 - math.degrees(300 / 500))
    assert check.LifeKm == approx(life, rel=0.01)
    doc.saveAs(str(tmp_path / "arc.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    again = FreeCAD.openDocument(str(tmp_path / "arc.FCStd"))
    assert [row.order_code for row in api.bom(again)] == ["HMG25A2+400LT+60/500R2T"]


def test_an_arc_in_a_stack_gives_no_pass(doc):
    lower = api.make_axis(doc, "HSR25A", envelope=True)
    table = table_on(doc, lower, 600)
    upper = api.make_axis(doc, ARC, 1, stroke=100, on=(table, "Face6"), envelope=True)
    checks = api.make_check(doc, lower, [table, upper], speed=0.5, acceleration=1), checked(doc, upper)
    assert [check.Status for check in checks] == ["incomplete"] * 2
    assert "not worked out" in said(checks[0]) and "not rated in a stack" in said(checks[1])


def test_the_check_names_the_pinions_of_page_286(doc):
    check = checked(doc, api.make_axis(doc, "GSR25T-R", envelope=True), 100, speed=1, acceleration=10)
    assert "passes on 1,000 N" in said(check) and "GP6-20A (1,864 N)" in said(check)


def test_a_selection_offers_a_special_form_only_when_asked(doc):
    axis = api.make_axis(doc, "HSR25A", envelope=True)
    check = checked(doc, axis)
    assert not any(it.guide.special_form for it in api.select(check, vendor="THK"))
    assert {it.guide.series.name for it in api.select(check, series="JR")} == {"JR"}
    assert not api.select(check, form="curved") and not api.select(check, form="crossed")
    candidate = next(it for it in api.select(check, form="opposed") if it.model == "GSR20T")
    api.apply_candidate(check, candidate)
    assert (axis.Model, check.StaticSafety) == ("GSR20T", approx(candidate.static_safety))


def test_a_required_stiffness_is_not_judged_without_a_model(doc):
    check = checked(doc, api.make_axis(doc, "HR2555", envelope=True), required_frequency_hz=1)
    assert check.Status == "incomplete" and "no model of its stiffness" in said(check)


def test_plain_solids_are_not_taken_for_a_special_form(doc):
    """These boxes are as large as NSR25TBC and its rail."""
    for size, corner in (((760, 28, 28), (0, -14, 0)), ((78, 90, 43.5), (300, -45, 6.5))):
        part = doc.addObject("Part::Box")
        (part.Length, part.Width, part.Height), part.Placement.Base = size, Vector(*corner)
    doc.recompute()
    assert "NSR" not in repr([found.to_dict() for found in api.find_guides(doc)])


def test_a_plate_on_the_side_holes_is_drilled_and_not_forgotten(doc):
    """The sides of HSR25YR are 23.5 mm from the rails' middles, and have four holes each."""
    axis = api.make_axis(doc, "HSR25YR")
    plate = doc.addObject("Part::Box", "Plate")
    plate.Length, plate.Width, plate.Height, plate.Placement.Base = 320, 10, 60, Vector(0, 123.5, 8)
    doc.recompute()
    assert "Plate" in said(checked(doc, axis))
    holes = api.cut_holes(plate, api.blocks_of(axis))
    doc.recompute()
    places = {
        (round(it.Surface.Center.z), round(abs(it.Surface.Axis.y)))
        for it in holes.Shape.Faces
        if hasattr(it.Surface, "Radius")
    }
    assert places == {(34, 1), (18, 1)}


def test_a_table_is_drilled_for_its_cross_rails(doc):
    axis = api.make_axis(doc, "CSR25", rail_span=120, stroke=100, cross_rail_length=280)
    holes = api.cut_holes(table_on(doc, axis, 300), axis)
    assert holes.isValid() and len({(round(x), round(y)) for x, y, *_ in bores(holes.Shape)}) == 2 * 5


@pytest.mark.parametrize("model, is_rated", [("JR25A", False), ("HR2555", False), ("NSR25TBC", True)])
def test_bolts_get_no_margin_where_the_estimate_does_not_fit(doc, tmp_path, model, is_rated):
    check = checked(doc, api.make_axis(doc, model, envelope=True), at=(0, 400, 0))
    assert (api.evaluate(check).lift_off_margin is not None) == is_rated
    assert ("Check its bolts yourself" in said(check)) != is_rated
    api.write_report([check], str(tmp_path / "report.html"))
