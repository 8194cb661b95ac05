"""A change marks the check out of date at once, and the next recompute gives the new result."""

import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, at, card, link, needs_1_0, part, reopen, said
from ..machines import BARE, G, assert_settled, life, new_document, step, table_axis, weight

W = 100 * G
ON_END = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))


def machine(doc):
    """100 kg at 120 above the middle, shown by a link two containers deep."""
    source = weight(doc, 100, (0, 0, 0))
    shown = link(doc, source, "Shown", at(-50, -50, 70))
    part(doc, "Machine", [part(doc, "Carriage", [shown])]).addObject(table_axis(doc))
    check = api.make_check(doc, doc.LinearAxis, [shown], **BARE)
    doc.recompute()
    assert check.LifeKm == approx(life(W / 4))
    return check


CHANGES = {
    "turning the machine": (lambda doc: setattr(doc.Machine, "Placement", ON_END), W * 120 / 1200),
    "moving a container": (lambda doc: setattr(doc.Carriage, "Placement", at(0, 200)), W / 2),
    "moving the link": (lambda doc: setattr(doc.Shown, "Placement", at(-50, 150, 70)), W / 2),
    "another container": (lambda doc: part(doc, "New", [], at(0, 200)).addObject(doc.Shown), W / 2),
    "a density": (lambda doc: api.set_density(doc.Weight, 200_000), W / 2),
    "a first stated mass": (lambda doc: api.set_mass(doc.Weight, 300), W * 3 / 4),
    "a fill factor": (lambda doc: api.set_fill(doc.Weight, 0.5), W / 8),
    "a size": (lambda doc: setattr(doc.Weight, "Height", 200), W / 2),
    "a span": (lambda doc: setattr(doc.LinearAxis, "BlockSpan", 1200), W / 4 + W * 300 / 2400),
}


@pytest.mark.parametrize("reopened", [False, True], ids=["live", "reopened"])
@pytest.mark.parametrize("name", CHANGES)
def test_a_change_reaches_the_check(doc, tmp_path, name, reopened):
    machine(doc)
    if reopened:
        doc = reopen(doc, folder=tmp_path)
        doc.UndoMode = 1
    change, load = CHANGES[name]
    assert doc.Check.Status == "pass"
    with step(doc):
        change(doc)
        assert doc.Check.Status == "out of date"
    assert (doc.Check.Status, doc.Check.LifeKm) == ("pass", approx(life(load)))
    assert_settled(doc)
    for action, expected in ((doc.undo, W / 4), (doc.redo, load)):
        action()
        assert doc.Check.Status == "out of date" or doc.Check.LifeKm == approx(life(expected))
        doc.recompute()
        assert (doc.Check.Status, doc.Check.LifeKm) == ("pass", approx(life(expected)))


@pytest.mark.parametrize("name", CHANGES)
def test_evaluate_needs_no_recompute(doc, name):
    check = machine(doc)
    change, load = CHANGES[name]
    change(doc)
    assert api.evaluate(check).life_km == approx(life(load))


def test_a_check_saved_out_of_date_reopens_so(doc, tmp_path):
    machine(doc)
    doc.Machine.Placement = ON_END
    doc = reopen(doc, folder=tmp_path)
    assert doc.Check.Status == "out of date"
    doc.recompute()
    assert doc.Check.LifeKm == approx(life(W / 10))


def test_a_new_part_in_a_moving_container(doc):
    check = machine(doc)
    api.edit(check, moving=[doc.Carriage])
    doc.Carriage.addObject(add(doc, "Part::Box", "Bracket"))
    doc.recompute()
    assert check.Status == "pass" and said(check.Messages, "no density", "Bracket")


def test_hiding_changes_nothing_unless_hidden_parts_are_excluded(doc):
    check = machine(doc)
    cover = weight(doc, 100, (0, 0, 300), "Cover")
    api.edit(check, moving=[doc.Shown, cover])
    cover.Visibility = False
    doc.recompute()
    assert check.MovingMassKg == approx(200)
    api.edit(check, exclude_hidden=True)
    assert check.MovingMassKg == approx(100)
    cover.Visibility = True
    doc.recompute()
    assert check.MovingMassKg == approx(200)


def test_an_unrelated_change_leaves_the_verdict(doc):
    check = machine(doc)
    add(doc, "Part::Box", "Elsewhere").Length = 5
    assert check.Status == "pass"


def test_a_part_that_fails_to_recompute_is_no_pass(doc):
    check = machine(doc)
    doc.Weight.Height = 0
    doc.recompute()
    assert check.Status == "incomplete" and said(check.Messages, "Weight")


def test_a_part_in_another_file(doc, tmp_path):
    doc.saveAs(str(tmp_path / "Machine.FCStd"))
    source = weight(new_document("Parts", tmp_path), 100, (0, 0, 0))
    check = api.make_check(doc, table_axis(doc), [link(doc, source, placement=at(-50, -50, 70))], **BARE)
    api.set_mass(source, 200)
    assert check.Status == "out of date"
    doc.recompute()
    assert check.LifeKm == approx(life(W / 2))


@needs_1_0
def test_a_freecad_material(doc):
    check = machine(doc)
    api.set_density(doc.Weight, None)
    doc.recompute()
    assert check.Status == "incomplete"
    doc.Weight.ShapeMaterial = card("Aluminum-Generic")
    doc.recompute()
    assert (check.Status, check.MovingMassKg) == ("pass", approx(2.7))


def test_evaluating_works_out_the_checks_own_expressions_first(doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "1")
    check = api.make_check(doc, table_axis(doc), [weight(doc, 400, (0, 0, 77))], **BARE)
    check.setExpression("LoadFactor", "Sheet.A1")
    doc.recompute()
    sheet.set("A1", "2")
    assert api.evaluate(check).life_km == approx(life(2 * 100 * G))
