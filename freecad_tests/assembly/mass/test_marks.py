import math

import pytest

from LinearGuideWB.assembly import marks
from LinearGuideWB.errors import LinearGuideError

from ..build import body, cube, link, ours, part, reopen, said, weigh

MARKS = [
    (marks.set_mass, marks.get_mass, "250 g", 0.25),
    (marks.set_density, marks.get_density, "2.7 g/cm^3", 2.7e-6),
    (marks.set_material, marks.get_material, "aluminium", "Aluminum"),
    (marks.set_fill, marks.get_fill, 0.3, 0.3),
]


@pytest.mark.parametrize(("setter", "getter", "given", "stored"), MARKS)
def test_marks_survive_a_reload_and_can_be_removed(doc, tmp_path, setter, getter, given, stored):
    objects = [cube(doc), link(doc, doc.Cube), part(doc, "Holder", [])]
    before = set(doc.Cube.PropertiesList)
    for obj in objects:
        setter(obj, given)
    doc = reopen(doc, folder=tmp_path)
    assert [getter(obj) for obj in (doc.Cube, doc.Link, doc.Holder)] == pytest.approx([stored] * 3)
    (name,) = set(doc.Cube.PropertiesList) - before - {marks.STATED_FOR}
    assert doc.Cube.getDocumentationOfProperty(name)
    setter(doc.Cube, None)
    assert getter(doc.Cube) is None and set(doc.Cube.PropertiesList) == before


def test_a_link_and_its_source_keep_their_own_marks(doc):
    source = cube(doc)
    shown = link(doc, source)
    marks.set_mass(source, 1)
    assert marks.get_mass(shown) is None
    marks.set_mass(shown, 2)
    assert (marks.get_mass(source), marks.get_mass(shown)) == (1, 2)
    marks.set_mass(shown, None)
    marks.set_mass(shown, None)
    assert marks.get_mass(source) == 1


def test_a_feature_marks_its_body(doc):
    column = body(doc)
    marks.set_mass(doc.BodyLow, 3)
    assert marks.get_mass(column) == marks.get_mass(doc.BodyHigh) == weigh(column).mass == 3


def test_density_and_material_replace_each_other(doc):
    obj = cube(doc)
    marks.set_density(obj, 1000)
    marks.set_material(obj, "Steel")
    assert weigh(obj).mass == pytest.approx(7.9e-3)
    marks.set_density(obj, 2000)
    assert marks.get_material(obj) is None


@pytest.mark.parametrize(
    ("setter", "value"),
    [(marks.set_mass, v) for v in (0, -1, math.nan, math.inf, "3 mm", True)]
    + [(marks.set_density, "1 kg"), (marks.set_fill, 0), (marks.set_fill, 30)]
    + [(marks.set_material, "Unobtainium"), (marks.set_material, 3), (marks.set_excluded, "no")],
)
def test_bad_values_change_nothing(doc, setter, value):
    obj = cube(doc)
    before = obj.PropertiesList
    with pytest.raises(LinearGuideError, match=setter.__name__[4:]):
        setter(obj, value)
    assert obj.PropertiesList == before


def test_only_parts_take_marks(doc):
    for target in (None, "Cube", (cube(doc), ""), ours(doc, "axis", "Axis")):
        with pytest.raises(LinearGuideError, match="part"):
            marks.set_mass(target, 1)


@pytest.mark.parametrize("value", [0.0, -1.0, math.nan, math.inf])
@pytest.mark.parametrize(
    ("setter", "name"),
    [(marks.set_mass, marks.MASS), (marks.set_density, marks.DENSITY), (marks.set_fill, marks.FILL)],
)
def test_a_bad_stored_value_is_a_problem(doc, setter, name, value):
    holder = part(doc, "Holder", [cube(doc)])
    setter(holder, 1)
    setattr(holder, name, value)
    result = weigh(holder)
    assert said(result.problems, name, "Holder") and result.parts[0].mass is None


def test_setting_a_mark_can_be_undone(doc):
    obj = cube(doc)
    doc.openTransaction("Set mass")
    marks.set_mass(obj, 2)
    doc.commitTransaction()
    doc.undo()
    assert marks.get_mass(obj) is None
    doc.redo()
    assert marks.get_mass(obj) == 2
