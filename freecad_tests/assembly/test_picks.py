import pytest

from LinearGuideWB.assembly.picks import as_picks
from LinearGuideWB.assembly.walk import document_roots, global_matrix, walk
from LinearGuideWB.errors import LinearGuideError

from .build import (
    Vector,
    add,
    assert_mass,
    at,
    body,
    cube,
    group,
    link,
    link_array,
    ours,
    part,
    paths,
    said,
    weigh,
)


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("", ""),
        ("Face3", ""),
        ("Link.Body.", "Link.Body."),
        ("Link.Body", "Link.Body."),
        ("2.Edge12", "2."),
        ("Body.Pad.;#7:1;:G0;XTR;:H1a:7,F.Face3", "Body.Pad."),
        (";#7:1;:G0;XTR.Face3", ""),
    ],
)
def test_an_element_name_is_dropped(doc, given, kept):
    obj = cube(doc)
    assert as_picks("moving", [(obj, given)]) == [(obj, kept)]


def test_the_three_forms(doc):
    a, b = cube(doc), cube(doc)
    assert as_picks("moving", [a, (b, ["X.", "Y."]), (b, ())]) == [(a, ""), (b, "X."), (b, "Y."), (b, "")]
    assert as_picks("moving", (a, b)) == [(a, ""), (b, "")]
    assert as_picks("moving", a) == [(a, "")]


@pytest.mark.parametrize("items", [None, "Cube", 3, [None], ["Cube"], [("Cube", "")], [(1, 2, 3)]])
def test_anything_else_is_refused(items):
    with pytest.raises(LinearGuideError, match="moving"):
        as_picks("moving", items)


def test_a_deleted_object_is_refused(doc):
    doc.openTransaction()
    obj = cube(doc)
    doc.commitTransaction()
    doc.removeObject(obj.Name)
    with pytest.raises(LinearGuideError, match="deleted"):
        as_picks("moving", [obj])


def test_a_bare_object_is_placed_by_its_parents_and_counts_once(doc):
    inner = cube(doc, placement=at(10))
    folder = group(doc, "Folder", [inner])
    outer = part(doc, "Outer", [part(doc, "Inner", [folder], at(100, turn=90))], at(z=5, turn=90))
    assert_mass(weigh(inner), 1, (-10, 100, 5))
    assert global_matrix(inner).multVec(Vector()).isEqual(Vector(-10, 100, 5), 1e-9)
    ways = [
        inner,
        outer,
        folder,
        (outer, "Inner.Cube."),
        (outer, "Inner.Folder.Cube.Face1"),
        (outer, "$Inner."),
    ]
    (instance,) = walk(ways).instances
    assert all(walk([way]).instances[0].key == instance.key for way in ways)
    assert instance.path == "Outer/Inner/Folder/Cube"
    assert instance.chain == (outer, doc.Inner, folder)
    assert instance.pick == (outer, "Inner.Cube.")


def test_parts_come_in_pick_order(doc):
    a, b, c = (cube(doc, name) for name in "ABC")
    assert paths(walk([c, part(doc, "P", [a, b, c])]).instances) == ["P/C", "P/A", "P/B"]


def test_a_feature_means_its_body(doc):
    column = body(doc, placement=at(100))
    shown = link(doc, column, placement=at(y=50))
    assert_mass(weigh(doc.BodyLow, (column, "BodyHigh.Face2"), column), 2, (105, 5, 10))
    assert_mass(weigh((shown, "BodyLow.Face1"), (shown, "Body."), shown), 2, (5, 55, 10))
    assert global_matrix(doc.BodyLow).A14 == 100


@pytest.mark.parametrize("expanded", [False, True])
def test_one_element_of_an_array_is_picked_alone(doc, expanded):
    pair = part(doc, "Pair", [cube(doc, "A"), cube(doc, "B", at(y=20))])
    array = link_array(doc, pair, [at(0), at(100), at(200)], expanded=expanded)
    assert_mass(weigh((array, "2."), (array, "Array_i2.A.")), 2, (200, 10, 0))
    assert_mass(
        weigh((array, "1.B.Face1"), *array.ElementList[1:2]), 1 + expanded, (100, 10 if expanded else 20, 0)
    )
    instances = walk([array]).instances
    assert [walk([instance.pick]).instances for instance in instances] == [[i] for i in instances]
    assert len({instance.key for instance in instances}) == 6


def test_a_pick_that_leads_nowhere_is_a_problem(doc):
    holder = part(doc, "Holder", [cube(doc)])
    array = link_array(doc, doc.Cube, [at(), at(20)])
    result = weigh((holder, "Gone."), (array, "2."))
    assert not result.complete and not result.parts
    assert said(result.problems, "Holder", "Gone.") and said(result.problems, "Array", "2.")


def test_what_is_no_part_is_skipped(doc):
    others = [
        add(doc, "Sketcher::SketchObject", "Sketch"),
        add(doc, "PartDesign::Plane", "Datum"),
        add(doc, "PartDesign::CoordinateSystem", "LCS"),
        add(doc, "Spreadsheet::Sheet", "Sheet"),
        add(doc, "App::FeaturePython", "Joint"),
        add(doc, "Part::Line", "Line"),
        add(doc, "PartDesign::Body", "Empty"),
        *(ours(doc, kind, kind) for kind in ("check", "load", "move")),
    ]
    doc.recompute()
    assert document_roots(doc) == []
    assert said(walk([doc.Sketch]).warnings, "Sketch", "no part")
    result = weigh(part(doc, "All", [*others, cube(doc)]), doc.check)
    assert (paths(result.parts), result.problems, result.warnings) == (["All/Cube"], [], [])


def test_visited_is_what_can_change_the_result(doc):
    source = cube(doc, "Source")
    inner = part(doc, "Inner", [link(doc, source), ours(doc, "check", "Check")])
    part(doc, "Outer", [inner, cube(doc, "Bystander")])
    assert walk([inner]).visited == {(doc.Name, name) for name in ("Source", "Link", "Inner", "Outer")}
