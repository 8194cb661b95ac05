"""Sketches attached to a guide stay where they belong when it changes."""

import FreeCAD
import Part
import pytest

from LinearGuideWB.catalog.library import find
from LinearGuideWB.geometry import block_solid, rail_solid

from .measure import near, rail_of

TR20, HG45 = find("TRH20FN"), find("HGH45CA")
with_names = pytest.mark.skipif(not hasattr(Part.Shape, "ElementMap"), reason="Names came with FreeCAD 1.0.")


@pytest.fixture
def part(doc):
    return doc.addObject("Part::Feature", "Guide")


def attach(part, element):
    sketch = part.Document.addObject("Sketcher::SketchObject", "Sketch")
    setattr(
        sketch, "AttachmentSupport" if hasattr(sketch, "AttachmentSupport") else "Support", [(part, element)]
    )
    sketch.MapMode = "InertialCS"  # at the element's centroid
    part.Document.recompute()
    return sketch


def change(part, shape, sketch):
    """Where the sketch is afterward."""
    part.Shape = shape
    part.Document.recompute()
    assert "Invalid" not in sketch.State
    return tuple(sketch.Placement.Base)


def rim(shape, center):
    (number,) = [
        n for n, e in enumerate(shape.Edges, 1) if e.Closed and tuple(e.Curve.Center) == near(center)
    ]
    return f"Edge{number}"


def test_far_end_through_length_size_mounting_and_envelope(part):
    part.Shape = rail_of(TR20, 3)
    sketch = attach(part, rail_solid.END_FACE)
    assert change(part, rail_of(TR20, 7), sketch)[0] == near(420)
    assert change(part, rail_of(HG45, 2), sketch)[0] == near(210)
    assert change(part, rail_of(TR20, 4, envelope=True), sketch) == near((240, 0, 8.25))
    assert change(part, rail_of(TR20, 5, bottom_mounted=True), sketch)[0] == near(300)


def test_second_holes_seat_through_length_and_size(part):
    part.Shape = rail_of(TR20, 3)
    sketch = attach(part, f"Face{rail_solid.FIRST_HOLE_FACE + 4}")
    assert change(part, rail_of(TR20, 7), sketch) == near((90, 0, 16.5 - 8.5))
    assert change(part, rail_of(HG45, 2), sketch) == near((157.5, 0, 38 - 17))


def test_second_holes_rim_in_the_base_through_length_size_and_mounting(part):
    part.Shape = rail_of(TR20, 3)
    sketch = attach(part, rim(part.Shape, (90, 0, 0)))
    assert change(part, rail_of(HG45, 8), sketch) == near((157.5, 0, 0))
    assert change(part, rail_of(TR20, 5, bottom_mounted=True), sketch) == near((90, 0, 0))


def test_block_top_and_first_hole_through_models(part):
    part.Shape = block_solid.block_shape(TR20)
    top, hole = attach(part, block_solid.TOP_FACE), attach(part, rim(part.Shape, (-20, -26.5, 30)))
    assert change(part, block_solid.block_shape(HG45, nipple=True), hole) == near((-30, -30, 70))
    assert change(part, block_solid.block_shape(find("EGH15SA")), hole) == near((0, -13, 24))
    assert change(part, block_solid.block_shape(HG45, envelope=True), top) == near((0, 0, 70))


@with_names
def test_far_end_and_a_top_rim_across_joints_and_reopening(part, tmp_path):
    doc = part.Document
    part.Shape = rail_of(TR20, 4)
    end, hole = attach(part, rail_solid.END_FACE).Name, attach(part, rim(part.Shape, (210, 0, 16.5))).Name
    doc.saveAs(str(tmp_path / "rail.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "rail.FCStd"))
    for holes, joints in ((9, []), (8, [120, 300]), (5, [])):
        shape = rail_of(TR20, holes, joints=joints)
        assert change(doc.Guide, shape, doc.getObject(end))[0] == near(60 * holes)
        assert change(doc.Guide, shape, doc.getObject(hole)) == near((210, 0, 16.5))


@with_names
def test_a_hole_that_is_gone_is_reported_and_found_again(part):
    part.Shape = rail_of(TR20, 3)
    sketch = attach(part, rim(part.Shape, (150, 0, 0)))
    part.Shape = rail_of(TR20, 2)
    part.Document.recompute()
    assert "Invalid" in sketch.State
    assert change(part, rail_of(TR20, 4), sketch) == near((150, 0, 0))


@with_names
@pytest.mark.parametrize(
    "build", [lambda: rail_of(TR20, 3, joints=[60]), lambda: block_solid.block_shape(TR20, nipple=True)]
)
def test_edges_and_corners_are_named_after_their_faces(build):
    shape = build()
    names = shape.ElementMap
    assert sum(element.startswith("Face") for element in names.values()) == len(shape.Faces)
    for name, element in names.items():
        if not element.startswith("Face"):
            faces = shape.ancestorsOfType(shape.getElement(element), Part.Face)
            expected = [shape.getElement(names[face]) for face in name.split("_")]
            assert all(any(face.isSame(other) for other in expected) for face in faces), name
