"""Noise in a model gives one warning at most. What could change the verdict makes it incomplete."""

import copy
import pickle

import FreeCAD
import Part
import pytest
import yaml
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.objects import check as check_module

from ..assembly.build import add, assert_mass, at, body, cube, link, part, paths, said, solid, weigh
from ..documents.test_half_read import rewrite
from ..machines import BARE, C0, G, life, table_axis, weight


def checked(doc, moving, **more):
    return api.evaluate(api.make_check(doc, table_axis(doc), moving, **BARE, default_density=1000, **more))


def attach(obj, support, mode="FlatFace"):
    setattr(obj, "AttachmentSupport" if "AttachmentSupport" in obj.PropertiesList else "Support", [support])
    obj.MapMode = mode


def fail(datum):
    doc = datum.Document
    attach(datum, (doc.getObject("BodyLow"), "Face99"))
    doc.recompute()
    assert not datum.isValid()


@pytest.fixture
def column(doc):
    """2 g, with a datum plane that nothing uses."""
    made = body(doc)
    made.newObject("PartDesign::Plane", "Datum")
    doc.recompute()
    return made


@pytest.mark.parametrize("margin, status", [(1.05, "pass"), (1.02, "incomplete"), (0.99, "fail")])
def test_a_pass_must_hold_with_the_specks(doc, margin, status):
    """They may add 1 kg to 100 kg. At a corner 50 mm off the middle, that takes about 4 % off the life."""
    cover = solid(doc, "Cover", Part.Shell(Part.makeBox(100, 100, 100, Vector(-50, -50, 0)).Faces[:5]))
    moving = [weight(doc, 100, (0, 0, 100)), cover]
    result = checked(doc, moving, required_life_km=life(25 * G) / margin)
    assert result.status == status and said(result.warnings, "1 kg at most", "Cover")
    assert said(result.questions, "misses the required life", "Cover") == (status == "incomplete")


def test_a_speck_far_out_counts_with_its_lever(doc):
    """1 kg at 3 m puts 5 kg more on a pair of blocks that are 0.6 m from the others."""
    cover = solid(doc, "Cover", Part.Shell(Part.makeBox(100, 100, 100).Faces[:5]), at(3000))
    moving = [weight(doc, 100, (0, 0, 100)), cover]
    assert checked(doc, moving, required_life_km=life(25 * G) / 1.2).status == "incomplete"


def test_a_failed_datum_that_the_solid_does_not_use_is_passed_over(doc, column):
    mirror = add(doc, "Part::Mirroring", "Mirror", Source=column, Normal=Vector(1, 0, 0))
    shown = link(doc, column, placement=at(100))
    doc.recompute()
    fail(doc.Datum)
    assert_mass(weigh(mirror), 2, (-5, 5, 10))
    result = checked(doc, [shown, mirror])
    assert result.status == "pass" and result.mass_kg == pytest.approx(0.004)
    assert not said(result.warnings, "error")


def test_it_does_block_once_it_has_kept_an_edit_from_the_body(doc, column):
    fail(doc.Datum)
    doc.BodyHigh.Height = 50
    doc.recompute()
    assert column.Shape.Volume == pytest.approx(2000)
    assert said(weigh(column).problems, "Body", "error in Datum")
    assert checked(doc, [column]).status == "incomplete"


@pytest.mark.parametrize("times, status", [(1.05, "pass"), (0.95, "fail")])
def test_a_mirror_that_may_not_have_followed_weighs_no_more_than_its_source(doc, column, times, status):
    """Its 200 kg lie over the middle of four blocks."""
    mirror = add(doc, "Part::Mirroring", "Mirror", Source=column, Normal=Vector(1, 0, 0))
    doc.recompute()
    fail(doc.Datum)
    mirror.Placement.Base = Vector(5, -5, 0)  # FreeCAD leaves it touched
    api.set_density(mirror, 1e8)
    required = C0 / (times * 200 * G / 4)
    result = checked(doc, [mirror], speed=0.01, acceleration=1e-3, required_safety=required)
    assert result.status == status and said(result.warnings, "a datum has an error", "Mirror")


def test_or_from_what_is_made_of_the_body(doc, column):
    tool = add(doc, "Part::Box", "Tool", Length=5)
    cut = add(doc, "Part::Cut", "Cut", Base=column, Tool=tool)
    doc.recompute()
    fail(doc.Datum)
    assert weigh(cut).complete
    tool.Length = 1
    doc.recompute()
    assert cut.Shape.Volume == pytest.approx(1500)
    assert said(weigh(cut).problems, "Cut", "Datum has an error")


def test_a_failed_datum_under_a_feature_is_a_warning_until_the_feature_waits(doc, column):
    attach(doc.BodyHigh, (doc.Datum, ""))
    doc.recompute()
    fail(doc.Datum)
    result = weigh(column)
    assert_mass(result, 2, (5, 5, 10))
    assert result.warnings == ["Body is weighed as it was last built, since Datum has an error."]
    doc.BodyHigh.Height = 50
    doc.recompute()
    assert said(weigh(column).problems, "Body", "error in Datum")


def test_an_error_that_lasts_costs_no_check_until_something_changes(doc, monkeypatch):
    table, motor = weight(doc, 10, (0, 0, 50)), add(doc, "App::Link", "Motor")
    failed = add(doc, "Part::Cut", "Failed")
    motor.LinkedObject = failed
    check = api.make_check(doc, table_axis(doc), [table, motor], excluded=[motor], **BARE)
    doc.recompute()
    runs, evaluate = [], check_module.evaluate
    monkeypatch.setattr(check_module, "evaluate", lambda *given: runs.append(1) or evaluate(*given))
    doc.recompute()
    assert not failed.isValid() and runs == []
    for change, outcome in (
        (lambda: api.set_mass(table, 200), ("pass", 200)),
        (lambda: setattr(check, "RequiredLifeKm", 1e9), ("fail", 200)),
    ):
        change()
        doc.recompute()
        assert (check.Status, check.MovingMassKg) == outcome


def test_errors_of_parts_that_stand_still_are_not_listed(doc):
    machine = part(doc, "Machine", [weight(doc, 10, (0, 0, 100)), add(doc, "Part::Cut", "RearPlate")])
    shown = link(doc, machine)
    result = checked(doc, [(shown, "Weight.")])
    assert not doc.RearPlate.isValid()
    assert result.status == "pass" and not said(result.warnings, "RearPlate")


@pytest.mark.parametrize("in_a_body", [False, True])
def test_an_error_in_what_sizes_a_moving_part_is_listed_with_its_path(doc, in_a_body):
    source = add(doc, "Part::Box", "Gauge")
    part(doc, "Jigs", [source])
    moving = body(doc) if in_a_body else weight(doc, 10, (0, 0, 100))
    (doc.BodyLow if in_a_body else moving).setExpression("Length", "Gauge.Length")
    doc.recompute()
    source.Width = 0
    [note] = [text for text in checked(doc, [moving]).notes if "have errors" in text]
    assert paths(note.parts) == ["Jigs/Gauge"] and "Jigs/Gauge" in note


def older_file(doc, tmp_path, is_behind=False):
    """Its five Bodies are touched on opening, as FreeCAD does to those of an older version."""
    bodies = [body(doc, f"Part{n}", at(20 * n)) for n in range(5)]
    part(doc, "All", bodies)
    doc.recompute()
    if is_behind:
        doc.Part0High.Height = 50
    path = tmp_path / "old.FCStd"
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    rewrite(path, r'ProgramVersion="[^"]*"', 'ProgramVersion="0.19R1"')
    doc = FreeCAD.openDocument(str(path))
    for number in range(5):
        doc.getObject(f"Part{number}Low").touch()
    return doc


def test_an_older_file_gives_no_warning_for_parts_that_nobody_changed(doc, tmp_path):
    doc = older_file(doc, tmp_path)
    assert weigh(doc.All).warnings == []
    doc.Part3High.Height = 50
    [warning] = weigh(doc.All).warnings
    assert "All/Part3 is weighed without the last change" in warning


def test_a_change_that_was_saved_without_its_recompute_is_still_told(doc, tmp_path):
    [warning] = weigh(older_file(doc, tmp_path, is_behind=True).All).warnings
    assert "All/Part0 is weighed without the last change" in warning


def test_many_last_changes_are_one_warning(doc):
    bodies = [body(doc, f"Part{n}", at(20 * n)) for n in range(5)]
    for each in bodies:
        each.Tip.Height = 50
    [warning] = weigh(*bodies).warnings
    assert warning.startswith("Each of 5 parts is weighed without the last change to it; recompute")
    assert "Part4 (Part4High)" in warning and [at.obj for at in warning.parts] == bodies


def test_like_messages_are_one_in_a_check_and_in_a_bom(doc):
    cubes = [cube(doc, placement=at(20 * n)) for n in range(30)]
    broken = [link(doc, None, "Lost") for _ in range(12)]
    result = api.evaluate(api.make_check(doc, table_axis(doc), [part(doc, "All", cubes + broken)]))
    assert [[at.obj for at in question.parts] for question in result.questions] == [broken, cubes]
    assert said(result.questions, "have no density", "All/Cube, All/Cube001", "and 20 more")
    [warning] = api.bom(doc).warnings
    assert "Each of 12 parts is a broken link" in warning and "Guides in it may be missing" in warning


def test_a_script_gets_messages_as_plain_text(doc):
    moving = [cube(doc), link(doc, None)]
    result, mass = api.evaluate(api.make_check(doc, table_axis(doc), moving)), api.mass_properties(moving)
    for data in (result.to_dict(), result.warnings, mass.to_dict(), api.bom(doc).to_dict()):
        assert yaml.safe_load(yaml.safe_dump(data)) == data
    assert pickle.loads(pickle.dumps(mass.problems)) == copy.deepcopy(mass.problems) == mass.problems != []
