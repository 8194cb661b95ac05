"""Solids, shells and meshes."""

import math

import Mesh
import Part
import pytest

from LinearGuideWB.assembly import marks

from ..build import Vector, add, askew, assert_mass, at, brick, cube, link, said, solid, weigh


def box(x=0):
    return Part.makeBox(10, 10, 10, Vector(x, 0, 0))


def mesh(doc, *shapes, flipped=()):
    whole = Mesh.Mesh()
    for index, shape in enumerate(shapes):
        piece = Mesh.Mesh(shape.tessellate(1))
        if index in flipped:
            piece.flipNormals()
        whole.addMesh(piece)
    return add(doc, "Mesh::Feature", "Mesh", Mesh=whole)


def test_reversed_solids_and_closed_shells_in_nested_compounds(doc):
    assert box().reversed().Volume < 0
    shape = Part.makeCompound([box().reversed(), Part.makeCompound([box(20), box(40).Shells[0]])])
    assert_mass(weigh(solid(doc, "Import", shape)), 3, (25, 5, 5))


def test_a_cavity_is_empty(doc):
    hollow = Part.makeBox(30, 30, 30, Vector(-5, -5, -5)).cut(box())
    assert_mass(weigh(solid(doc, "Hollow", hollow)), 26, [(27 * 10 - 5) / 26] * 3)


@pytest.mark.parametrize(
    "wrap", [lambda s: s, Part.Solid, lambda s: Part.makeCompound([box(20), s.Faces[0]])]
)
def test_an_open_shell_is_a_problem_until_its_mass_is_stated(doc, wrap):
    cover = solid(doc, "Cover", wrap(Part.Shell(box().Faces[1:])))
    assert said(weigh(cover).problems, "Cover", "open shell")
    marks.set_mass(cover, 2)
    result = weigh(cover)
    assert result.complete and result.mass == 2 and said(result.warnings, "Cover", "estimated")


def test_round_solids_are_closed(doc):
    apart = Part.makeSphere(10, Vector(-30, 0, 0)), Part.makeCone(10, 0, 40, Vector(30, 0, 0))
    shape = Part.makeCompound([*apart, Part.makeTorus(10, 1)])
    sphere, cone, torus = 4000 * math.pi / 3, 4000 * math.pi / 3, 20 * math.pi**2
    total = sphere + cone + torus
    assert_mass(weigh(solid(doc, "Round", shape)), total / 1000, (0, 0, 10 * cone / total))


def test_a_step_file(doc, tmp_path):
    name = str(tmp_path / "two.step")
    Part.makeCompound([box(), box(30)]).exportStep(name)
    Part.insert(name, doc.Name)
    assert_mass(weigh(*doc.Objects), 2, (20, 5, 5))


def test_a_mesh_is_centered_by_its_volume_not_by_its_points(doc):
    obj = mesh(doc, box(), Part.makeBox(10, 10, 30, Vector(20, 0, 0)))
    obj.Placement = at(100, turn=90)
    assert_mass(weigh(obj), 4, (95, 20, 12.5))
    assert_mass(weigh(link(doc, obj, Scale=2)), 32, (40, 10, 25))


@pytest.mark.parametrize("flipped", [(1,), (0, 2), (1, 2)])
def test_mesh_pieces_that_face_inward_and_cavities(doc, flipped):
    obj = mesh(doc, Part.makeBox(30, 30, 30, Vector(-10, -10, -10)), box(), box(270), flipped=flipped)
    assert_mass(weigh(obj), 27, (15, 5, 5))


def test_an_edited_mesh_is_measured_again_and_an_open_one_is_a_problem(doc):
    obj = mesh(doc, box())
    assert weigh(obj).complete
    opened = obj.Mesh.copy()
    opened.removeFacets([0])
    obj.Mesh = opened
    assert said(weigh(obj).problems, "Mesh", "open mesh")
    obj.Mesh = Mesh.Mesh()
    assert said(weigh(obj).problems, "Mesh", "no volume")


def test_a_picture_of_a_part_is_a_problem(doc):
    assert said(weigh(add(doc, "App::VRMLObject", "Board")).problems, "Board")


def test_a_placement_that_is_no_number_is_a_problem(doc):
    result = weigh(cube(doc, placement=at(math.nan)), brick(doc, placement=askew(1)))
    assert said(result.problems, "Cube", "finite") and all(map(math.isfinite, result.center))


def test_bounds_are_global(doc):
    (found,) = weigh(link(doc, brick(doc, placement=at(999)), placement=at(100, turn=90))).parts
    assert found.bounds == pytest.approx((78, 1, 3, 98, 11, 33))
