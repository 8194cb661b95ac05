"""TR20 is bolted with M5 (tap drill 4.2) every 60; TRH20FN has M6 threads (clearance 6.6) on 53 x 40."""

import math

import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, askew, at, link, part, said
from ..machines import assert_settled, refused, step


def plate(doc, name, size, corner, in_body):
    """The part, and the box that gives its size."""
    if in_body:
        whole = add(doc, "PartDesign::Body", name)
        box = whole.newObject("PartDesign::AdditiveBox", f"{name}Box")
    else:
        whole = box = add(doc, "Part::Box", name)
    box.Length, box.Width, box.Height = size
    whole.Placement = at(*corner)
    api.set_density(whole, 2700)
    doc.recompute()
    return whole, box


def bores(obj):
    """(x, y, diameter, depth) of each."""
    faces = [face for face in obj.Shape.Faces if face.Surface.TypeId == "Part::GeomCylinder"]
    rows = [(*tuple(f.CenterOfMass)[:2], 2 * f.Surface.Radius, f.BoundBox.ZLength) for f in faces]
    return sorted(tuple(round(value, 3) for value in row) for row in rows)


@pytest.fixture(params=[False, True], ids=["Part", "Body"])
def machine(doc, request):
    bed, bed_box = plate(doc, "Bed", (1000, 300, 40), (0, 0, 0), request.param)
    axis = api.make_axis(doc, "TRH20FN", stroke=600, on=(bed, "Face6"), take_length=True)
    table, _ = plate(doc, "Table", (300, 300, 20), (0, 0, 70), request.param)
    check = api.make_check(doc, axis, [table])
    with step(doc):
        drilled = [api.cut_holes(target, axis, counterbore=False) for target in (bed, table)]
    return (*((bed, table) if request.param else drilled), bed_box, axis, check)


def table_bores(x):
    return sorted(
        (round(x + block + dx, 3), y + dy, 6.6, 20)
        for block in (0, 200)
        for dx in (-20, 20)
        for y in (50, 250)
        for dy in (-26.5, 26.5)
    )


def test_bed_and_table_get_their_patterns_without_a_cycle(doc, machine):
    bed, table, _, _, check = machine
    assert bores(bed) == [(20 + 60 * index, y, 4.2, 12.5) for index in range(17) for y in (50, 250)]
    assert bores(table) == table_bores(47.8)
    volume = (300 * 300 - 16 * math.pi * 3.3**2) * 20
    masses = [
        part["mass_kg"] for part in api.evaluate(check).to_dict()["parts"] if part["source"] != "catalog"
    ]
    assert (check.Status, masses) == ("pass", approx([volume * 2.7e-6]))
    assert_settled(doc)


def test_the_holes_follow_bed_and_guide_in_one_recompute(doc, machine):
    bed, table, bed_box, axis, check = machine
    bed_box.Length, axis.RailSpan, axis.Model = 1080, 180, "TRH30FN"
    doc.recompute()
    # TR30 is bolted with M8 every 80.
    assert bores(bed) == [(20 + 80 * index, y, 6.8, 20) for index in range(14) for y in (60, 240)]
    assert_settled(doc)


def test_the_table_keeps_its_holes_when_it_rides_along(doc, machine):
    _, table, _, axis, check = machine
    life_km = check.LifeKm
    assert api.move_carriage(axis, 400) == []
    assert bores(table) == table_bores(447.8)
    assert (check.Status, check.LifeKm) == ("pass", approx(life_km))
    assert_settled(doc)


def test_undo_gives_the_plain_parts_back(doc, machine):
    check = machine[-1]
    doc.undo()
    doc.recompute()
    assert bores(doc.Bed) == bores(doc.Table) == []
    assert doc.Bed.Visibility and check.Status == "pass"
    assert_settled(doc)


def test_hole_types_and_depth(doc):
    bed, _ = plate(doc, "Bed", (200, 50, 20), (0, -25, -20), False)
    holes = api.cut_holes(bed, api.make_rail(doc, "TR20", holes=2), hole_type="clearance")
    assert bores(holes) == [(20, 0, 5.5, 20), (80, 0, 5.5, 20)]
    api.edit(holes, hole_type="tap", depth=8)
    assert bores(holes) == [(20, 0, 4.2, 8), (80, 0, 4.2, 8)]


def test_holes_past_the_part_are_counted_and_a_lost_guide_leaves_them(doc):
    bed, _ = plate(doc, "Bed", (180, 50, 20), (0, -25, -20), False)
    rail = api.make_rail(doc, "TR20", holes=5)
    holes = api.cut_holes(bed, rail)
    assert said(holes.Warnings, "2 of the 5")
    doc.removeObject(rail.Name)
    doc.recompute()
    assert [bore[0] for bore in bores(holes)] == [20, 80, 140] and said(holes.Warnings, "gone")


def test_through_a_link_and_a_turned_container(doc):
    bed, _ = plate(doc, "Bed", (200, 50, 20), (0, 0, 0), False)
    shown = link(doc, bed, placement=at(-10, -25, -20))
    machine = part(doc, "Machine", [shown], askew(2))
    rail = api.make_rail(doc, "TR20", holes=2, container=machine)
    holes = api.cut_holes(shown, rail)
    assert shown.LinkedObject is holes and bores(holes) == [(30, 25, 4.2, 12.5), (90, 25, 4.2, 12.5)]
    rail.Placement.Base = Vector(5, 0, 0)
    doc.recompute()
    assert [bore[0] for bore in bores(holes)] == [35, 95]


def test_a_part_that_no_hole_meets_is_refused(doc):
    bed, _ = plate(doc, "Bed", (200, 50, 20), (0, 500, 0), False)
    rail = api.make_rail(doc, "TR20", holes=2)
    with refused(doc, "No hole", "Bed"):
        api.cut_holes(bed, rail)
    with refused(doc, "part"):
        api.cut_holes(rail, rail)


def test_a_body_without_a_tip_is_refused(doc):
    bed, _ = plate(doc, "Bed", (1000, 300, 40), (0, 0, 0), in_body=True)
    rail = api.make_rail(doc, "TR20", on=(bed, "Face6"))
    bed.Tip = None  # it keeps its shape until the next recompute
    with refused(doc, "Bed", "tip"):
        api.cut_holes(bed, rail)
