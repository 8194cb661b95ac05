"""What cannot be measured stands in a result's way only if it could weigh something."""

import Mesh
import Part
import pytest
from FreeCAD import Vector

from LinearGuideWB import api

from ..build import add, assert_mass, at, cube, link, link_array, part, paths, said, solid, weigh


@pytest.fixture
def frame(doc):
    """1 kg, so specks may come to 20 g."""
    return cube(doc, "Frame", size=100)


def letters(count, size=1):
    return [Part.makePlane(size, size, Vector(1.2 * size * n, 0, 50)) for n in range(count)]


def open_box(size):
    return Part.Shell(Part.makeBox(size, size, size).Faces[:5])


def test_loose_letters_give_one_warning_with_what_they_could_weigh(doc, frame):
    loose = [solid(doc, "Letter", shape) for shape in letters(106)]
    result = weigh(frame, *loose)
    assert_mass(result, 1000, (0, 0, 0))
    [warning] = [text for text in result.warnings if "Letter" in text]
    assert "0.11 g at most" in warning and "96 more" in warning  # 106 cubes of 1 mm, rounded up
    assert [instance.obj for instance in warning.parts] == loose


def test_letters_in_the_shape_of_their_board_leave_it_its_mass(doc):
    board = Part.makeBox(100, 100, 100, Vector(-50, -50, -50))
    result = weigh(solid(doc, "Board", Part.makeCompound([board, *letters(30)])))
    assert_mass(result, 1000, (0, 0, 0))
    assert said(result.warnings, "0.03 g at most", "Board")


def test_without_a_density_a_speck_is_taken_for_the_densest_metal(doc, frame):
    api.set_density(frame, 1000)
    result = weigh(frame, solid(doc, "Letter", letters(1)[0]), density=None)
    assert result.complete and said(result.warnings, "0.023 g at most")


@pytest.mark.parametrize("size, is_negligible", [(27, True), (28, False)])
def test_an_open_shell_is_bounded_by_its_box(doc, frame, size, is_negligible):
    result = weigh(frame, solid(doc, "Cover", open_box(size)))
    assert result.complete == is_negligible
    assert (
        said(result.warnings, "20 g at most") == is_negligible != said(result.problems, "Cover", "open shell")
    )


def test_a_flat_face_may_be_one_side_of_a_block(doc, frame):
    assert not weigh(frame, solid(doc, "Sheet", Part.makePlane(30, 30))).complete


@pytest.mark.parametrize("as_one_part", [False, True])
def test_small_faces_that_touch_may_be_the_skin_of_something_large(doc, frame, as_one_part):
    """By themselves the hundred would come to 6.4 g."""
    tiles = [Part.makePlane(4, 4, Vector(4 * x, 4 * y, 50)) for x in range(10) for y in range(10)]
    shapes = [Part.makeCompound(tiles)] if as_one_part else tiles
    [problem] = weigh(frame, *(solid(doc, "Tile", shape) for shape in shapes)).problems
    assert len(problem.parts) == len(shapes)


def test_specks_add_up_over_their_instances_and_grow_with_a_scale(doc, frame):
    cap = solid(doc, "Cap", open_box(10))
    assert weigh(frame, link_array(doc, cap, [at(20 * n) for n in range(19)])).complete
    assert not weigh(frame, link_array(doc, cap, [at(20 * n) for n in range(21)])).complete
    assert not weigh(frame, link(doc, cap, Scale=3)).complete


def test_only_the_large_one_is_named_as_a_problem(doc, frame):
    letter, cover = solid(doc, "Letter", letters(1)[0], at(-9)), solid(doc, "Cover", open_box(40))
    [problem] = weigh(part(doc, "All", [frame, letter, cover])).problems
    assert paths(problem.parts) == ["All/Cover"]


def test_an_open_mesh_is_bounded_alike(doc, frame):
    def scan(size):
        mesh = Mesh.createBox(size, size, size)
        mesh.removeFacets([0])
        return add(doc, "Mesh::Feature", "Scan", Mesh=mesh)

    assert weigh(frame, scan(10)).complete and not weigh(frame, scan(40)).complete


def test_specks_alone_are_no_result(doc):
    assert not weigh(solid(doc, "Letter", letters(1)[0])).complete
