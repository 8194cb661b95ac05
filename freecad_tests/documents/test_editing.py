"""Copy and paste, undo and redo, and renaming."""

import FreeCAD
import pytest

from LinearGuideWB import api

from . import survey
from .machine import one_step, opened
from .survey import changes_to, differences, figures, labelled, plain_label, unsettled


def paste(source, labels, target, with_dependencies):
    """Returns the new objects. FreeCAD's clipboard goes through the same export and import."""
    before = set(target.Objects)
    with one_step(target):
        target.copyObject([labelled(source, label) for label in labels], with_dependencies)
    return [obj for obj in target.Objects if obj not in before]


def of_kind(objects, kind):
    return [obj for obj in objects if getattr(obj, "LinearGuideKind", "") == kind]


def paste_each_object(path, is_same_document, with_dependencies):
    doc = opened(path)
    target = doc if is_same_document else FreeCAD.newDocument()
    target.UndoMode = 1
    before = figures(doc)
    labels = ["X", "X rail 1", "X block 2.1", "X check", "Stock", "Rapid", "Table holes", "Lift block 1"]
    for label in [*labels, "Lift rail", "Lift check", "Spare block"]:
        count = len(target.Objects)
        pasted = paste(doc, [label], target, with_dependencies)
        now = figures(target)
        assert not changes_to(before, doc), (label, changes_to(before, doc))
        assert not survey.without_proxy(target), label
        needs_its_part = label in ("Stock", "Table holes") and not (is_same_document or with_dependencies)
        assert needs_its_part or not unsettled(target), unsettled(target)
        [copy, *_] = of_kind(pasted, before[label]["Kind"])
        is_cut_anew = label == "Table holes"  # outside the frame, the table stands elsewhere
        for name in () if is_cut_anew else {"OrderCode", "Volume"} & before[label].keys():
            assert now[plain_label(copy)][name] == pytest.approx(before[label][name]), label
        if before[label]["Kind"] == "check":
            has_its_parts = is_same_document or with_dependencies
            assert copy.Status == (before[label]["Status"] if has_its_parts else "incomplete"), copy.Messages
            assert not has_its_parts or copy.LifeKm == pytest.approx(before[label]["LifeKm"])
        if label == "X":
            assert (len(api.rails_of(copy)), len(api.blocks_of(copy))) == (2, 4)
        if "Twin" in " ".join(obj.Name for obj in pasted):  # FreeCAD 1.0.0 cannot take back its own links
            continue
        target.undo()
        target.recompute()
        assert len(target.Objects) == count, label
    assert not changes_to(before, doc)


@pytest.mark.parametrize("with_dependencies", [False, True])
@pytest.mark.parametrize("is_same_document", [True, False])
def test_each_object_can_be_pasted_and_leaves_the_original_alone(
    user, saved, is_same_document, with_dependencies
):
    user.run(paste_each_object, saved, is_same_document, with_dependencies)


def paste_the_machine(path, is_same_document):
    doc = opened(path)
    target = doc if is_same_document else FreeCAD.newDocument()
    before = figures(doc)
    pasted = paste(doc, [obj.Label for obj in doc.Objects], target, False)
    checks, [axis] = of_kind(pasted, "check"), of_kind(pasted, "axis")
    assert sorted(check.LifeKm for check in checks) == pytest.approx(
        [before["X check"]["LifeKm"], before["Lift check"]["LifeKm"]]
    )
    assert sorted(check.Status for check in checks) == ["fail", "pass"]
    axis.getParentGeoFeatureGroup().Placement.Base.y += 2000  # or the original's parts lie on it
    api.edit(axis, model="TRH20FN")
    assert {block.Model for block in api.blocks_of(axis)} == {"TRH20FN"}
    for check in checks:
        api.edit(check, shoulder=True)  # The stop of X would make its rails slip without one.
    assert [check.Status for check in checks] == ["pass", "pass"]
    [holes] = [obj for obj in of_kind(pasted, "holes") if obj.HolesFor == "blocks"]
    assert holes.Shape.Volume < before["Table holes"]["Volume"] - 1  # larger bolts
    assert not changes_to(before, doc)
    target.saveAs(str(path))
    return figures(target)


@pytest.mark.parametrize("is_same_document", [True, False])
def test_a_pasted_machine_is_a_machine_of_its_own(user, saved, is_same_document):
    edited = user.run(paste_the_machine, saved, is_same_document)
    assert not differences(user.run(survey.rebuild, saved), edited)


def paste_all_but(path):
    doc = opened(path)
    for left_out in ("Motor", "Cover", "Workpiece", "Rapid", "Blank"):
        target = FreeCAD.newDocument()
        paste(doc, [obj.Label for obj in doc.Objects if obj.Label != left_out], target, False)
        check = labelled(target, "X check")
        assert check.Status == api.evaluate(check).status == "incomplete", left_out


def test_a_check_pasted_without_one_of_its_parts_or_loads_is_incomplete(user, saved):
    user.run(paste_all_but, saved)


def paste_after_a_deletion(path):
    doc = opened(path)
    api.edit(labelled(doc, "X check"), shoulder=True)
    with one_step(doc):
        doc.removeObject("Motor")
    for target in (doc, FreeCAD.newDocument()):
        [copy] = of_kind(paste(doc, ["X check"], target, target is not doc), "check")
        assert copy.Status == api.evaluate(copy).status == "incomplete"
        api.accept_deletions(copy)
        assert copy.Status == "pass"


def test_pasting_a_check_does_not_accept_a_deletion(user, saved):
    user.run(paste_after_a_deletion, saved)


def undo_and_redo(path):
    doc = opened(path)
    axis, check, rail = (labelled(doc, label) for label in ("X", "X check", "Lift rail"))
    steps = [
        lambda: api.edit(axis, model="HGW20CC"),
        lambda: api.edit(axis, rails=3, rail_span=90),
        lambda: setattr(axis, "BlocksPerRail", 1),
        lambda: api.move_carriage(axis, 100),
        lambda: api.edit(rail, length=333),
        lambda: api.edit(rail, holes=9, far_end_distance=7),
        lambda: api.set_mass(doc.Head, 30),
        lambda: api.set_material(doc.Slide, "Steel"),
        lambda: setattr(
            doc.Frame, "Placement", FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(0, 0, 90))
        ),
        lambda: api.add_payload(check, 5),
        lambda: api.make_axis(doc, "MGN9C", on=(doc.Slab, "Face5"), label="Y"),
    ]
    states = [figures(doc)]
    for step in steps:
        with one_step(doc):
            step()
        states.append(figures(doc))
        assert differences(states[-1], states[-2])
    assert doc.UndoCount == len(steps)
    for go, expected in [*((doc.undo, s) for s in states[-2::-1]), *((doc.redo, s) for s in states[1:])]:
        go()
        doc.recompute()
        assert not differences(figures(doc), expected), doc.UndoCount
        assert not unsettled(doc)
    doc.save()
    return states[-1]


def test_undo_and_redo_go_through_every_state(user, saved):
    last = user.run(undo_and_redo, saved)
    assert not differences(user.run(survey.rebuild, saved), last)


def rename_everything(path):
    doc = opened(path)
    before = figures(doc)
    with one_step(doc):
        for obj, label in [(obj, plain_label(obj)) for obj in doc.Objects]:
            obj.Label = f'Größe <{label}> & "#1"/\'$.'
    doc.saveAs(str(path.with_name("Maschine ü 2.FCStd")))
    renamed = {f'Größe <{label}> & "#1"/\'$.': own for label, own in before.items()}
    assert not differences(figures(doc), renamed)
    assert all(check.GoverningBlock.endswith("/'$.") for check in api.checks(doc))
    return doc.FileName, renamed


def test_renaming_objects_and_the_file_changes_no_figure(user, saved):
    path, renamed = user.run(rename_everything, saved)
    assert not differences(user.run(survey.rebuild, path), renamed)


def move_the_carriage(path):
    doc = opened(path)
    axis, rail, block = (labelled(doc, label) for label in ("X", "X rail 1", "X block 1.1"))
    shapes, before = [rail.Shape, block.Shape], figures(doc)
    for position in (41, 42):
        with one_step(doc):
            axis.Position = position
    assert rail.Shape.isPartner(shapes[0]) and block.Shape.isPartner(shapes[1])
    assert figures(doc)["X block 1.1"]["X"] == pytest.approx(before["X block 1.1"]["X"] + 2)
    rail.HoleCount, block.Model, axis.Position = 3, "MGN9C", 40
    doc.recompute()
    assert block.Model == "TRH15FN"
    assert not differences(figures(doc), before)


def test_moving_the_carriage_builds_no_shape_and_still_overrules_what_was_typed_into_a_part(user, saved):
    user.run(move_the_carriage, saved)
