"""TR20 is bolted with M5 (tap drill 4.2, clearance 5.5); TRH20FN has M6 threads (clearance 6.6)."""

import FreeCADGui
import pytest
from pytest import approx

from LinearGuideWB import api

from ..objects.test_holes import bores
from .machines import box, fits, machine, state_of

both = pytest.mark.parametrize("in_body", [False, True], ids=["Part", "Body"])


def cuts_of(doc):
    return [obj for obj in doc.Objects if hasattr(obj, "HolesFor")]


def sizes(holes):
    found = [bore[2:] for bore in bores(holes)]
    return len(found), set(found)


@both
def test_one_command_drills_bed_and_table(window, doc, in_body):
    bed, _, _, check = machine(doc, in_body)
    bed.ViewObject.ShapeColor = (1.0, 0.0, 0.0)
    panel = window.run("LinearGuide_MountingHoles")
    assert [tick.text() for tick in panel.ticks] == ["Bed", "Table"] and fits(panel)
    window.screenshot("holes")
    window.ok()
    in_bed, in_table = cuts_of(doc)
    assert (sizes(in_bed), sizes(in_table)) == ((34, {(4.2, 12.5)}), (16, {(6.6, 20)}))
    assert (doc.UndoNames, check.Status) == (["Cut mounting holes"], "pass")
    assert in_bed.ViewObject.isVisible() and in_bed.ViewObject.ShapeColor[:3] == (1, 0, 0)
    assert not (doc.BedBox if in_body else bed).Visibility


@both
def test_parts_and_sizes_are_chosen_and_cancel_leaves_no_trace(window, doc, in_body):
    machine(doc, in_body)
    before = state_of(doc)
    panel = window.run("LinearGuide_MountingHoles")
    table = list(panel.ticks)[1]
    window.click(table)
    window.choose(panel.groups["rails"].hole_type, "Clearance")
    assert [sizes(holes) for holes in cuts_of(doc)] == [(34, {(5.5, 40)})]
    window.click(table)
    assert len(cuts_of(doc)) == 2
    window.cancel()
    assert (state_of(doc), doc.UndoNames) == (before, [])


@both
def test_holes_are_edited_by_double_click(window, doc, in_body):
    bed, axis, _, _ = machine(doc, in_body)
    holes = api.cut_holes(bed, axis)
    depth = window.double_click(holes).fields.hole_depth
    window.click(depth.automatic)
    window.type(depth, "20")
    window.ok()
    assert sizes(holes) == (34, {(4.2, 20)})


@both
def test_deleting_the_holes_gives_back_the_part(window, doc, in_body):
    _, axis, table, check = machine(doc, in_body)
    before, life = state_of(doc), check.LifeKm
    holes = api.cut_holes(table, axis)
    drilled = state_of(doc)
    window.select(holes)
    FreeCADGui.runCommand("Std_Delete")
    doc.recompute()
    assert state_of(doc) == before and check.LifeKm == approx(life)
    doc.undo()
    doc.recompute()
    assert state_of(doc) == drilled


def test_holes_that_are_there_are_not_cut_twice(window, doc):
    bed, axis, _, _ = machine(doc)
    api.cut_holes(bed, axis)
    panel = window.run("LinearGuide_MountingHoles")
    assert [tick.text() for tick in panel.ticks] == ["Table"] and len(cuts_of(doc)) == 2
    assert "already" in panel.groups["rails"].result.text()


def test_two_guides_share_a_bed(window, doc):
    bed = box(doc, "Bed", (640, 300, 40))
    rails = [api.make_rail(doc, "TR20", holes=11, on=(bed, "Face6"), offset=(0, y, 0)) for y in (-100, 100)]
    window.select(rails[1])
    panel = window.run("LinearGuide_MountingHoles")
    assert {bore[1] for bore in bores(cuts_of(doc)[0])} == {250}
    window.choose(panel.guide, rails[0].Label)
    window.ok()
    assert [{bore[1] for bore in bores(holes)} for holes in cuts_of(doc)] == [{50}]
    window.select(rails[1])
    window.run("LinearGuide_MountingHoles")
    window.ok()
    first, second = cuts_of(doc)
    assert len(bores(second)) == 22
    window.select(first)
    FreeCADGui.runCommand("Std_Delete")
    doc.recompute()
    assert {bore[1] for bore in bores(second)} == {250} and second.Visibility and not bed.Visibility


def drilled_twice(window, doc):
    bed = box(doc, "Bed", (640, 300, 40))
    rails = [api.make_rail(doc, "TR20", holes=11, on=(bed, "Face6"), offset=(0, y, 0)) for y in (-100, 100)]
    spare = box(doc, "Spare", (1, 1, 1))
    for rail in rails:
        window.select(rail)
        window.run("LinearGuide_MountingHoles")
        window.ok()
    window.wait(0.4)  # the tree follows the document on a timer
    return bed, spare, *cuts_of(doc)


def test_holes_are_deleted_together_with_another_part(window, doc):
    """Left to itself, FreeCAD 1.0's tree crashes here."""
    bed, spare, first, second = drilled_twice(window, doc)
    window.select(first, spare)
    window.wait(0.4)
    window.run("Std_Delete")
    doc.recompute()
    assert (cuts_of(doc), second.Base, doc.getObject("Spare")) == ([second], bed, None)
    assert {bore[1] for bore in bores(second)} == {250}


def test_holes_are_undone_while_they_are_selected(window, doc):
    bed, spare, first, second = drilled_twice(window, doc)
    window.select(first, second, spare)
    window.wait(0.4)
    window.run("Std_Undo")
    window.run("Std_Undo")
    assert cuts_of(doc) == [] and bed.Visibility
