import Draft
import FreeCAD
import pytest

from LinearGuideWB.assembly import marks
from LinearGuideWB.assembly.walk import document_roots, walk

from .build import (
    Vector,
    add,
    askew,
    assert_as_freecad_shows,
    assert_mass,
    at,
    body,
    brick,
    cube,
    declare,
    group,
    link,
    link_array,
    part,
    paths,
    reopen,
    said,
    weigh,
)


@pytest.mark.parametrize("follows", [False, True])
@pytest.mark.parametrize("scale", [(1, 1, 1), (2, 2, 2), (-1, -1, -1), (-1, 2, 3)])
def test_links_to_links(doc, follows, scale):
    holder = part(doc, "Holder", [brick(doc, placement=askew(1))], askew(2))
    first = link(doc, holder, "First", askew(3), LinkTransform=True, Scale=0.5)
    second = link(doc, first, "Second", askew(4), LinkTransform=follows, ScaleVector=scale)
    doc.recompute()
    assert assert_as_freecad_shows(second).mass == pytest.approx(
        6e-3 / 8 * abs(scale[0] * scale[1] * scale[2])
    )


@pytest.mark.parametrize("follows", [False, True])
@pytest.mark.parametrize("subname", ["Inner.", "Inner.Brick.", "Body.", "Body.BodyLow."])
def test_a_link_to_a_sub_object(doc, follows, subname):
    inner = part(doc, "Inner", [brick(doc, placement=askew(1))], askew(2))
    outer = part(doc, "Outer", [inner, body(doc, placement=askew(5))], askew(3))
    shown = link(doc, (outer, subname), placement=askew(4), LinkTransform=follows)
    doc.recompute()
    assert_as_freecad_shows(shown)


@pytest.mark.parametrize("expanded", [False, True])
def test_a_scaled_array_of_a_sub_object(doc, expanded):
    holder = part(doc, "Holder", [brick(doc, placement=askew(1)), cube(doc)], askew(2))
    array = link_array(doc, (holder, "Brick."), [at(100), at(y=100, turn=90)])
    array.ScaleList = [(1, 1, 1), (2, 2, 2)]
    if expanded:
        array.ShowElement = True
    array.Placement = at(z=50)
    doc.recompute()
    c = askew(1).multVec(Vector(6, 12, 18))
    centers = Vector(100 + c.x, c.y, 50 + c.z), Vector(-2 * c.y, 100 + 2 * c.x, 50 + 2 * c.z)
    assert_mass(weigh(array), 54, (centers[0] + centers[1] * 8) / 9)
    assert [obj.Name for obj, _ in document_roots(doc)] == ["Holder", "Array"]


@pytest.mark.parametrize("expanded", [False, True])
def test_arrays_that_follow_their_source_are_where_the_3d_view_has_them(doc, expanded):
    """Part.getShape has the first at x = 2000 and the second at x = 0."""
    source = cube(doc, placement=at(1000))
    array = link_array(doc, source, [at(y=100)], expanded=expanded)
    array.LinkTransform = True
    shown = link(doc, source, placement=at(y=100), LinkTransform=True)
    drafted = Draft.make_ortho_array(shown, n_x=1, n_y=1, n_z=1, use_link=True)
    doc.recompute()
    drafted.ExpandArray = expanded
    doc.recompute()
    for obj in (array, drafted):
        assert_mass(weigh(obj), 1, (1000, 100, 0))


def test_links_listed_by_a_part_and_by_its_group_count_once(doc):
    source = cube(doc)
    links = [link(doc, source, placement=at(x)) for x in (0, 100)]
    frame = part(doc, "Frame", [group(doc, "Bars", links)], at(z=7))
    assert set(links) <= set(frame.Group)
    assert_mass(weigh(frame), 2, (50, 0, 7))
    assert_mass(weigh(link(doc, frame, placement=at(y=1))), 2, (50, 1, 0))


def test_a_link_to_a_group(doc):
    shown = link(doc, group(doc, "Folder", [brick(doc, placement=askew(1))]), placement=askew(2))
    assert_mass(weigh(shown, (shown, "Brick.")), 6, (askew(2) * askew(1)).multVec(Vector(6, 12, 18)))


def test_a_link_group_places_and_hides_its_members(doc):
    a, b, c = cube(doc, "A"), cube(doc, "B", at(20)), cube(doc, "C", at(40))
    members = add(doc, "App::LinkGroup", "Members", Placement=at(y=100))
    members.setLink([group(doc, "Folder", [c]), a, b])
    members.setElementVisible("B", False)
    members.setElementVisible("C", False)
    assert_mass(weigh(members, a, c, (members, "2.")), 3, (20, 100, 0))
    assert_mass(weigh(members, exclude_hidden=True), 1, (0, 100, 0))
    assert walk([b]).instances[0].hidden
    assert document_roots(doc) == [(members, "")]


def test_hiding_a_source_does_not_hide_its_links(doc):
    source = cube(doc)
    source.Visibility = False
    array = link_array(doc, source, [at(), at(20)])
    array.setElementVisible("1", False)
    assert [i.hidden for i in walk([source, link(doc, source), array]).instances] == [
        True,
        False,
        False,
        True,
    ]


def test_a_property_named_count_makes_no_array(doc):
    assert_mass(weigh(declare(link(doc, cube(doc)), Count=("Integer", 3))), 1, (0, 0, 0))


def linked_across_files(doc, folder):
    library = FreeCAD.newDocument("Library")
    motor = part(library, "Motor", [body(library, placement=at(10))], at(999))
    marks.set_density(motor, 3000)
    library.saveAs(str(folder / "Library.FCStd"))
    doc.saveAs(str(folder / "Machine.FCStd"))
    part(doc, "Carriage", [link(doc, motor, "Drive", at(100)), cube(doc)])
    doc.recompute()
    return library


def test_a_link_across_files(doc, tmp_path):
    doc = reopen(linked_across_files(doc, tmp_path), doc, folder=tmp_path)
    result = weigh(doc.Carriage)
    assert_mass(result, 7, Vector(115, 5, 10) * 6 / 7)
    assert ("Library", "Body") in walk([doc.Carriage]).visited
    assert said(weigh(doc.Cube, FreeCAD.getDocument("Library").Motor).warnings, "several documents")


def test_a_missing_file_is_named_until_its_link_is_excluded(doc, tmp_path):
    library = linked_across_files(doc, tmp_path)
    doc.save()
    FreeCAD.closeDocument(doc.Name)
    FreeCAD.closeDocument(library.Name)
    (tmp_path / "Library.FCStd").unlink()
    doc = FreeCAD.openDocument(str(tmp_path / "Machine.FCStd"))
    for pick in (doc.Carriage, (doc.Carriage, "Drive.Body.")):
        assert said(weigh(pick).problems, "Carriage/Drive", "broken link")
    result = weigh(doc.Carriage, excluded=[doc.Drive])
    assert result.complete and paths(result.parts) == ["Carriage/Cube"]
    assert said(result.warnings, "Excluded", "Carriage/Drive")


def test_a_link_to_a_lost_sub_object_or_to_a_face_is_a_problem(doc):
    holder = part(doc, "Holder", [cube(doc), cube(doc, "Gone")])
    lost, face = link(doc, (holder, "Gone."), "Lost"), link(doc, (doc.Cube, "Face1"), "Flat")
    holder.removeObject(doc.Gone)
    problems = walk([lost, face]).problems
    assert said(problems, "Lost", "broken") and said(problems, "Flat", "Face1")
