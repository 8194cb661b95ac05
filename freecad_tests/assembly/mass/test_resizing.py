"""A stated mass follows the size of what it was stated for."""

import FreeCAD
import pytest
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.assembly import marks

from ...documents.test_half_read import rewrite
from ..build import add, assert_mass, at, body, cube, link, link_array, part, reopen, said, weigh


@pytest.fixture
def beam(doc):
    """5 kg for 500 mm."""
    made = add(doc, "Part::Box", "Beam", Length=500, Width=80, Height=80)
    doc.recompute()
    api.set_mass(made, 5)
    return made


def resized(obj, **sizes):
    for name, value in sizes.items():
        setattr(obj, name, value)
    obj.Document.recompute()
    return obj


def variant(source, beam, size):
    doc = source.Document
    source.addProperty("App::PropertyLength", "Size")
    source.Size = 500
    source.setPropertyStatus("Size", "CopyOnChange")
    beam.setExpression("Length", "Size" if source is beam else f"hiddenref({source.Name}.Size)")
    doc.recompute()
    made = resized(link(doc, source, "Variant"), LinkCopyOnChange="Enabled")
    return resized(made, Size=size)


def without_records(doc, tmp_path):
    """As a release that kept none has saved it."""
    doc.saveAs(str(path := tmp_path / "old.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    rewrite(path, marks.STATED_FOR, "Unknown")
    return FreeCAD.openDocument(str(path))


@pytest.mark.parametrize("length, grams", [(2000, 20000), (250, 2500)])
def test_a_resized_part_keeps_its_density_until_its_mass_is_set_again(doc, beam, tmp_path, length, grams):
    resized(beam, Length=length)
    beam = reopen(doc, folder=tmp_path).Beam
    assert_mass(result := weigh(beam), grams, (length / 2, 40, 40))
    assert said(result.warnings, "Beam", "changed in size", "stated 5") and marks.get_mass(beam) == 5
    api.set_mass(beam, 5)
    assert_mass(result := weigh(beam), 5000, (length / 2, 40, 40))
    assert result.warnings == []


def test_a_small_loss_takes_nothing_off(beam):
    assert_mass(result := weigh(resized(beam, Length=490)), 5000, (245, 40, 40))
    assert result.warnings == []


def test_a_mass_that_is_typed_into_the_property_is_for_the_size_then(beam):
    resized(beam, Length=1000, LinearGuideMassKg=7)
    assert weigh(beam).mass == 7
    assert weigh(resized(beam, Length=2000)).mass == pytest.approx(14)


def test_a_mass_from_an_expression_is_not_scaled_twice(doc, beam):
    beam.setExpression(marks.MASS, "Length / 100 mm")
    doc.recompute()
    assert weigh(resized(beam, Length=2000)).mass == pytest.approx(20)


def test_a_mass_that_is_set_before_the_recompute_is_for_the_new_size(doc):
    column = body(doc)
    doc.BodyHigh.Height = 50
    api.set_mass(column, 3)
    doc.recompute()
    assert weigh(column).mass == 3
    api.set_fill(column, 1)
    api.set_mass(column, 4)
    resized(doc.BodyHigh, Height=100)
    assert weigh(column).mass == pytest.approx(8)


def test_undoing_a_new_mass_brings_back_its_size(doc, beam):
    doc.UndoMode = 1
    resized(beam, Length=1000)
    doc.openTransaction("State")
    api.set_mass(beam, 6)
    doc.commitTransaction()
    doc.undo()
    assert weigh(beam).mass == pytest.approx(10)
    doc.redo()
    assert weigh(beam).mass == 6


@pytest.mark.parametrize("is_old", [False, True])
@pytest.mark.parametrize("in_a_part", [False, True])
def test_a_variant_link(doc, beam, tmp_path, in_a_part, is_old):
    variant(part(doc, "Stage", [beam]) if in_a_part else beam, beam, 2000)
    doc = without_records(doc, tmp_path) if is_old else doc
    assert_mass(weigh(doc.Variant), 20000, (1000, 40, 40))
    doc.Variant.Placement = at(z=10)
    assert_mass(weigh(doc.Variant), 20000, (1000, 40, 50))
    assert weigh(doc.Beam).mass == 5


def test_a_stored_mass_is_for_the_size_at_which_its_file_is_opened(doc, beam, tmp_path):
    doc = without_records(doc, tmp_path)
    assert weigh(doc.Beam).mass == 5 and marks.STATED_FOR not in doc.Beam.PropertiesList
    assert weigh(resized(doc.Beam, Length=1500)).mass == pytest.approx(15)


def test_scaled_links(doc, beam):
    assert_mass(weigh(link(doc, beam, ScaleVector=Vector(3, 1, 1))), 15000, (750, 40, 40))
    own = link(doc, beam, Scale=2)
    api.set_mass(own, 9)
    assert weigh(own).mass == 9
    assert weigh(resized(own, Scale=4)).mass == pytest.approx(72)


@pytest.mark.parametrize("expanded", [False, True])
def test_an_array_that_grows(doc, expanded):
    array = link_array(doc, cube(doc), [at(0), at(20)], expanded=expanded)
    doc.recompute()
    api.set_mass(array, 8)
    assert weigh(resized(array, ElementCount=5)).mass == pytest.approx(20)
    assert weigh(resized(array, ElementCount=1)).mass == pytest.approx(4)


def test_a_container_gains_each_new_part_with_its_own_mass_and_place(doc):
    head = part(doc, "Head", [cube(doc, size=100)])
    api.set_mass(head, 60)
    motor = cube(doc, "Motor", at(220))
    api.set_mass(motor, 50)
    head.addObject(motor)
    assert_mass(weigh(head), 110000, (100, 0, 0))
    head.addObject(plate := cube(doc, "Plate", at(100), size=200))
    api.set_density(plate, 2500)
    assert_mass(weigh(head), 130000, (100, 0, 0))
    assert_mass(weigh(head, excluded=[plate]), 110000, (100, 0, 0))


def test_what_is_set_inside_a_container_later_leaves_its_mass(doc):
    head = part(doc, "Head", [cube(doc, "Motor"), cube(doc, "Plate", at(20))])
    api.set_mass(head, 10)
    api.set_mass(doc.Motor, 8)
    api.set_material(doc.Plate, "Steel")
    assert_mass(result := weigh(head), 10000, (4, 0, 0))
    assert not said(result.warnings, "size")


def test_a_source_that_goes_missing_takes_nothing_off(doc):
    head = part(doc, "Head", [cube(doc), link(doc, cube(doc, "Motor", size=50))])
    api.set_mass(head, 10)
    doc.Link.LinkedObject = None
    assert weigh(head).mass == 10


@pytest.mark.parametrize("text", ["?", "[5, [[1, 2]]]", "[5, [[NaN, 5]]]", "[5, 1]"])
def test_a_damaged_record_is_made_anew(beam, text):
    setattr(beam, marks.STATED_FOR, text)
    assert weigh(resized(beam, Length=1000)).mass == pytest.approx(10)


def test_a_container_with_a_broken_link_still_gains_parts(doc):
    head = part(doc, "Head", [cube(doc), link(doc, None)])
    api.set_mass(head, 10)
    head.addObject(cube(doc, "Plate", at(200), size=200))
    assert weigh(head).mass == pytest.approx(18)


def test_a_mended_link_keeps_its_stated_mass(doc):
    motor = link(doc, None)
    api.set_mass(motor, 10)
    assert weigh(resized(motor, LinkedObject=cube(doc))).mass == 10
