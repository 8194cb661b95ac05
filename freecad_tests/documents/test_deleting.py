"""Whatever is deleted, the document stays sound, and a fail never becomes a pass unnoticed."""

import shutil

import FreeCAD
import pytest

from LinearGuideWB import api

from . import survey
from .machine import box, one_step, opened
from .survey import changes_to, differences, figures, labelled, unsettled

MOVING_PARTS = ["Motor", "Head", "Twin", "Table holes", "Blank", "Cover"]
GUIDES = ["X block 1.1", "X block 2.2", "X rail 2", "X"]
SOURCES = ["Column", "Table"]  # of a link, and of the holes


def delete(doc, *labels):
    with one_step(doc):
        for label in labels:
            doc.removeObject(labelled(doc, label).Name)


def delete_undo_redo(path, label):
    doc = opened(path)
    check, before = labelled(doc, "X check"), figures(doc)
    delete(doc, label)
    assert check.Status == api.evaluate(check).status == "incomplete"
    doc.undo()
    doc.recompute()
    assert not differences(figures(doc), before)
    assert not unsettled(doc)
    if label == "Twin":  # FreeCAD 1.0.0 crashes after a redo that removes one of its own links
        delete(doc, label)
    else:
        doc.redo()
    doc.recompute()
    doc.save()
    return check.Status, check.Messages


def test_a_deletion_leaves_the_check_incomplete_until_it_is_undone(user, saved):
    labels = MOVING_PARTS + GUIDES + SOURCES
    paths = [shutil.copy(saved, saved.with_name(f"{label}.FCStd")) for label in labels]
    deleted = user.run_each(delete_undo_redo, zip(paths, labels))
    reopened = user.run_each(survey.reopen, zip(paths))
    for label, (status, messages), seen in zip(labels, deleted, reopened):
        assert status == "incomplete" and label in " ".join(messages), label
        assert [seen[when]["X check"]["Status"] for when in ("opened", "recomputed")] == [status] * 2, label
        assert seen["recomputed"]["Lift check"]["Status"] == "pass", label


def delete_and_save_at_once(path, label):
    doc = opened(path)
    doc.removeObject(labelled(doc, label).Name)
    doc.save()


@pytest.mark.parametrize("label", ["Motor", "Lift block 2"])
def test_a_deletion_that_was_saved_before_a_recompute_is_noticed(user, saved, label):
    user.run(delete_and_save_at_once, saved, label)
    seen, check = user.run(survey.reopen, saved), "X check" if label == "Motor" else "Lift check"
    assert seen["opened"][check]["Status"] == "out of date"
    assert seen["recomputed"][check]["Status"] == "incomplete"


def accept(path):
    doc = opened(path)
    check = labelled(doc, "X check")
    api.edit(check, shoulder=True)  # Its stop would make the rails slip without one.
    mass = check.MovingMassKg
    delete(doc, "Motor")
    with one_step(doc):
        api.accept_deletions(check)
    assert (check.Status, check.MovingMassKg) == ("pass", pytest.approx(mass - 8))
    doc.undo()
    assert api.evaluate(check).status == "incomplete"
    api.accept_deletions(check)
    doc.save()


def test_an_accepted_deletion_passes_and_stays_accepted(user, saved):
    user.run(accept, saved)
    assert user.run(survey.reopen, saved)["recomputed"]["X check"]["Status"] == "pass"


def delete_the_newest_part(path):
    doc = opened(path)
    extra = box(doc, "Extra", (10, 10, 10))
    doc.Head.addObject(extra)
    doc.recompute()
    number = extra.ID
    delete(doc, "Extra")
    doc.save()
    return number


def add_a_namesake(path):
    doc = opened(path)
    extra = box(doc, "Extra", (10, 10, 10))
    return extra.ID, api.evaluate(labelled(doc, "X check")).status


def test_a_new_object_with_the_name_and_number_of_a_deleted_part_is_not_that_part(user, saved):
    number = user.run(delete_the_newest_part, saved)
    assert user.run(add_a_namesake, saved) == (number, "incomplete")


def delete_the_axis(path):
    doc = opened(path)
    before = {label: own for label, own in figures(doc).items() if "Volume" in own}
    delete(doc, "X")
    assert not changes_to(before, doc)
    assert not unsettled(doc)
    api.edit(labelled(doc, "X rail 1"), holes=9)
    assert labelled(doc, "X rail 1").Length.Value == 8 * 60 + 2 * 20


def test_the_parts_of_a_deleted_axis_stay_and_stand_by_themselves(user, saved):
    user.run(delete_the_axis, saved)


def delete_and_restore_parts(path):
    doc = opened(path)
    before = figures(doc)
    labels = {labelled(doc, label).Label for label in ("X rail 1", "X block 2.1")}
    delete(doc, *labels)
    assert {obj.Label for obj in api.restore(doc)} == labels
    assert not differences(figures(doc), before)
    assert not unsettled(doc)


def test_restoring_gives_an_axis_its_deleted_parts_back(user, saved):
    user.run(delete_and_restore_parts, saved)


def delete_what_guides_stand_on(path):
    doc = opened(path)
    before = figures(doc)
    delete(doc, "Lift rail", "Bed holes", "Slab")
    survey.recompute_all(doc)
    assert not changes_to({label: before[label] for label in ("Lift block 1", "X rail 1", "X check")}, doc)
    assert labelled(doc, "Lift check").Status == "incomplete"
    assert not [obj.Label for obj in survey.ours(doc) if not obj.isValid()]


def test_guides_stay_in_place_when_their_rail_or_bed_is_deleted(user, saved):
    user.run(delete_what_guides_stand_on, saved)


def delete_duties(path):
    doc = opened(path)
    check = labelled(doc, "X check")
    delete(doc, "Rapid", "Workpiece", "Stock", "Cut", "Stop")
    plain = api.make_check(doc, labelled(doc, "X"), check.MovingParts, 1, 10, required_life_km=11000)
    assert (check.Status, check.LifeKm) == ("pass", pytest.approx(plain.LifeKm))
    delete(doc, "X check", "Lift check")
    assert not unsettled(doc)
    doc.undo()
    doc.undo()
    doc.recompute()
    assert labelled(doc, "X check").Status == "fail"


def test_deleting_a_load_or_a_move_is_how_one_takes_it_off(user, saved):
    user.run(delete_duties, saved)


def delete_the_check_of_a_carried_axis():
    doc = FreeCAD.newDocument()
    lower = api.make_axis(doc, "TRH20FN")
    upper = api.make_axis(doc, "TRH15FN", stroke=100)
    upper.Placement.Base.z = 30
    slide = box(doc, "Slide", (300, 300, 20), (0, -150, 54))
    api.set_mass(slide, 200)
    doc.recompute()
    api.make_check(doc, upper, [slide], label="Upper check")
    check = api.make_check(doc, lower, [upper])
    assert check.MovingMassKg > 200
    api.edit(check, required_life_km=2 * check.LifeKm)
    assert check.Status == "fail"
    delete(doc, "Upper check")
    assert check.Status == "incomplete"


def test_deleting_the_check_that_names_a_carried_axis_s_parts_is_noticed(user):
    user.run(delete_the_check_of_a_carried_axis)


def link_a_spindle(path, spindle_path):
    other = FreeCAD.newDocument()
    spindle = other.addObject("App::Part", "Spindle")
    spindle.addObjects([box(other, name, (50, 50, 50)) for name in ("Housing", "Rotor")])
    other.recompute()
    other.saveAs(str(spindle_path))
    doc = opened(path)
    link = doc.Head.newObject("App::Link", "Spindle")
    link.LinkedObject = spindle
    doc.recompute()
    assert labelled(doc, "X check").Status == "fail"
    doc.save()


def test_a_part_deleted_from_a_linked_file_while_the_machine_was_closed_is_noticed(user, saved, tmp_path):
    spindle = tmp_path / "spindle.FCStd"
    user.run(link_a_spindle, saved, spindle)
    assert user.run(survey.reopen, saved)["recomputed"]["X check"]["Status"] == "fail"
    user.run(survey.change, spindle, {}, ["Rotor"])
    seen = user.run(survey.reopen, saved)
    assert seen["opened"]["X check"]["Status"] == "out of date"
    assert seen["recomputed"]["X check"]["Status"] == "incomplete"
