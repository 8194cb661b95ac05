"""Guides on a bed of 1000 x 300 x 40, whose top is Face6."""

import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, askew, at, link, part
from ..machines import assert_settled, box_of, refused


@pytest.fixture
def bed(doc):
    bed = add(doc, "Part::Box", "Bed", Length=1000, Width=300, Height=40)
    doc.recompute()
    return bed


def edge_at(obj, *middle):
    edges = enumerate(obj.Shape.Edges, 1)
    return next(f"Edge{index}" for index, edge in edges if edge.CenterOfMass.isEqual(Vector(*middle), 1e-6))


def test_on_a_face_it_takes_the_length_and_follows(doc, bed):
    rail = api.make_rail(doc, "TR20", on=(bed, "Face6"), take_length=True)
    assert box_of(rail) == approx((0, 1000, 140, 160, 40, 56.5), abs=1e-6)
    bed.Length, bed.Width, bed.Height, bed.Placement = 700, 200, 50, at(10, 0, 0)
    doc.recompute()
    assert box_of(rail) == approx((10, 710, 90, 110, 50, 66.5), abs=1e-6)
    assert_settled(doc)


def test_it_stands_outward_on_every_face_and_runs_the_long_way(doc, bed):
    for index, face in enumerate(bed.Shape.Faces, 1):
        rail = api.make_rail(doc, "TR20", on=(bed, f"Face{index}"), take_length=True)
        assert rail.Length.Value == max(edge.Length for edge in face.Edges)
        assert rail.Placement.multVec(Vector(rail.Length.Value / 2, 0, 0)).isEqual(face.CenterOfMass, 1e-6)
        assert not bed.Shape.isInside(rail.Shape.CenterOfMass, 1e-6, True)


@pytest.mark.parametrize(
    "middle, expected",
    [
        ((500, 0, 40), (0, 1000, 0, 20)),
        ((500, 300, 40), (0, 1000, 280, 300)),
        ((0, 150, 40), (0, 20, 0, 300)),
    ],
)
def test_along_an_edge_it_lies_flush(doc, bed, middle, expected):
    rail = api.make_rail(doc, "TR20", on=(bed, edge_at(bed, *middle)), take_length=True)
    assert box_of(rail) == approx((*expected, 40, 56.5), abs=1e-6)


def test_reversed_and_offset(doc, bed):
    rail = api.make_rail(doc, "TR20", holes=5, on=(bed, "Face6"), reverse=True, offset=(30, 5, 0))
    assert box_of(rail)[:4] == approx((690, 970, 135, 155), abs=1e-6)


def test_an_axis_takes_the_length_and_refuses_a_bed_too_short(doc, bed):
    axis = api.make_axis(doc, "TRH20FN", stroke=600, on=(bed, "Face6"), take_length=True)
    assert box_of(api.rails_of(axis)[1]) == approx((0, 1000, 240, 260, 40, 56.5), abs=1e-6)
    bed.Length = 800
    doc.recompute()
    assert "longer than the rail" in axis.getStatusString()


def test_bed_and_guide_in_different_containers(doc, bed):
    frame = part(doc, "Frame", [bed])
    guides = part(doc, "Guides", [], askew(2))
    rail = api.make_rail(doc, "TR20", on=(frame, "Bed.Face6"), container=guides)
    frame.Placement = at(0, 0, 100, turn=90)
    doc.recompute()
    assert rail.getGlobalPlacement().multVec(Vector(10, 0, 0)).isEqual(Vector(-150, 10, 140), 1e-6)
    assert frame.Group == [bed] and guides.Group == [rail]


def test_on_a_link_it_lands_at_the_link_and_not_at_the_source(doc, bed):
    shown = link(doc, bed, placement=at(0, 0, 500))
    rail = api.make_rail(doc, "TR20", on=(shown, "Face6"))
    shown.Placement = at(20, 0, 600)
    doc.recompute()
    assert tuple(rail.Placement.Base) == approx((20, 150, 640))


def test_on_a_body(doc):
    body = add(doc, "PartDesign::Body", "Body", Placement=at(0, 0, 100))
    plate = body.newObject("PartDesign::AdditiveBox", "Plate")
    plate.Length, plate.Width = 500, 80
    doc.recompute()
    rail = api.make_rail(doc, "TR20", on=(body, "Face6"), take_length=True)
    plate.Height, body.Placement = 30, at(0, 0, 200)
    doc.recompute()
    assert box_of(rail) == approx((0, 500, 30, 50, 230, 246.5), abs=1e-6)
    assert_settled(doc)


def test_what_is_not_flat_or_not_there_is_refused(doc, bed):
    drum = add(doc, "Part::Cylinder", "Drum")
    doc.recompute()
    for on, word in (((drum, "Face1"), "flat"), ((drum, "Face2"), "straight"), ((bed, "Face9"), "Face9")):
        with refused(doc, word):
            api.make_rail(doc, "TR20", on=on)


def test_a_deleted_bed_leaves_the_guide_where_it_was(doc, bed):
    rail = api.make_rail(doc, "TR20", on=(bed, "Face6"), take_length=True)
    axis = api.make_axis(doc, "TRH20FN", on=(bed, "Face6"), take_length=True)
    doc.removeObject("Bed")
    axis.touch()
    rail.touch()
    doc.recompute()
    assert box_of(rail) == approx((0, 1000, 140, 160, 40, 56.5), abs=1e-6)
    assert box_of(api.rails_of(axis)[1]) == approx((0, 1000, 240, 260, 40, 56.5), abs=1e-6)


@pytest.mark.parametrize("in_body", [False, True], ids=["Part", "Body"])
def test_holes_that_have_lost_their_part_are_refused(doc, bed, in_body):
    whole = box = bed
    if in_body:
        whole = add(doc, "PartDesign::Body", "Body")
        box = whole.newObject("PartDesign::AdditiveBox", "Plate")
        box.Length, box.Width, box.Height = 1000, 300, 40
        doc.recompute()
    holes = api.cut_holes(whole, api.make_rail(doc, "TR20", on=(whole, "Face6")))
    doc.removeObject(box.Name)
    doc.recompute()
    with refused(doc, holes.Label, "lost its part"):
        api.make_rail(doc, "TR20", on=(holes, "Face1"))
