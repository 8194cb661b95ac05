"""Saved documents: in a fresh FreeCAD, in the other FreeCAD versions, and without the add-on."""

import json
import re
import shutil
import zipfile
from pathlib import Path

import pytest

from LinearGuideWB import api
from LinearGuideWB.editing.edits import PROXIES

from . import survey
from .machine import opened
from .survey import differences, figures, labelled

FIXTURES = Path(__file__).parent / "fixtures"
SAVED_ON = [f"format-{number}-freecad-{version}" for number in (1, 2) for version in ("0.20", "1.0", "1.1")]


def test_the_machine_has_every_kind_of_object_and_its_true_mass(as_built):
    with_a_tool = json.loads((FIXTURES / "format-2-tool.json").read_text())
    assert {own["Kind"] for own in (*as_built.values(), *with_a_tool.values())} == set(PROXIES)
    assert (as_built["X check"]["Status"], as_built["Lift check"]["Status"]) == ("fail", "pass")
    # The slide in aluminum, and two blocks of 0.054 kg.
    assert as_built["Lift check"]["MovingMassKg"] == pytest.approx(10 * 40 * 120 * 2.7e-6 + 2 * 0.054)


def test_it_reopens_and_recomputes_to_the_same_figures(user, saved, as_built):
    seen = user.run(survey.reopen, saved)
    assert not user.console
    assert not (seen["without proxy"] or seen["unsettled at first"] or seen["unsettled"])
    assert not differences(seen["opened"], as_built)
    assert not differences(seen["recomputed"], as_built)
    assert not differences(user.run(survey.rebuild, saved), as_built)


def edit_everything(path):
    doc = opened(path)
    for block in (obj for obj in doc.Objects if hasattr(obj, "Snug")):
        block.Snug = True
    doc.Frame.Placement.Rotation.Angle = 0
    doc.Table.Height = 25
    labelled(doc, "Lift rail").HoleCount = 12
    labelled(doc, "Rapid").Speed = 1000
    api.edit(labelled(doc, "X"), model="TRH20FN", blocks_per_rail=3, block_span=80)
    assert not survey.unsettled(doc)
    return figures(doc)


def move_one_thing_at_a_time(path):
    doc = opened(path)
    labelled(doc, "X").Position = 10
    doc.recompute()
    assert not survey.unsettled(doc)
    holder = doc.addObject("App::Part")
    holder.addObject(labelled(doc, "Lift block 1"))
    holder.Placement.Base.x = 100
    doc.Bed.Placement.Base.z = 7
    doc.recompute()
    assert labelled(doc, "X rail 1").Placement.Base.z == pytest.approx(30 + 7)
    assert labelled(doc, "Lift block 1").Placement.Base.x == pytest.approx(-300 - 100)


def test_reopened_guides_follow_what_places_them_and_nothing_else(user, saved):
    user.run(move_one_thing_at_a_time, saved)


@pytest.mark.parametrize("name", SAVED_ON)
def test_a_document_of_any_version_gives_its_figures_and_can_be_worked_on(user, tmp_path, saved, name):
    path = shutil.copy(FIXTURES / f"{name}.FCStd", tmp_path)
    expected = json.loads((FIXTURES / f"{name}.json").read_text())
    seen = user.run(survey.reopen, path, tmp_path / "again.FCStd")
    assert not (seen["without proxy"] or seen["unsettled"])
    assert not differences(seen["opened"], expected)
    assert not differences(seen["recomputed"], expected)
    assert not differences(user.run(survey.rebuild, tmp_path / "again.FCStd"), expected)
    edited = user.run(edit_everything, path)
    assert edited["Lift rail"]["Length"] == 11 * 25 + 2 * 10
    assert not differences(edited, user.run(edit_everything, saved))


def lose_the_axis(path):
    doc = opened(path)
    for obj in (*api.blocks_of(axis := labelled(doc, "X")), *api.rails_of(axis), axis):
        doc.removeObject(obj.Name)
    survey.recompute_all(doc)
    holes = [labelled(doc, label) for label in ("Bed holes", "Table holes")]
    return figures(doc), [(obj.Thread, obj.Counterbore, obj.isValid()) for obj in holes]


def test_holes_of_format_1_learn_their_thread_and_keep_their_shape_without_their_guide(user, tmp_path):
    """TR15 is bolted with M4, and TRH15FN has M5 threads."""
    name = SAVED_ON[0]
    found, holes = user.run(lose_the_axis, shutil.copy(FIXTURES / f"{name}.FCStd", tmp_path))
    expected = json.loads((FIXTURES / f"{name}.json").read_text())
    assert not differences(
        *({key: it[key] for key in ("Bed holes", "Table holes")} for it in (found, expected))
    )
    assert holes == [("M4", False, True), ("M5", False, True)]


def jog_the_ram(path):
    doc = opened(path)
    stretches = [(labelled(doc, name).Start.Value, labelled(doc, name).End.Value) for name in ("Cut", "Push")]
    assert stretches == [(170 - 60, 170 - 30), (0, 170 - 100)]
    assert [labelled(doc, name).Start.Value for name in ("Z check", "Peck")] == [170 - 130, 170 - 35]
    api.move_carriage(labelled(doc, "Z"), 150)
    api.edit(labelled(doc, "Z check"), shoulder=True)
    return figures(doc)["Z check"]


def test_stretches_on_moving_rails_of_format_1_are_counted_anew_and_keep_their_results(user, tmp_path):
    """The last release saved it. Its Start and End count from the other end of the stroke of 170 mm."""
    path, again = shutil.copy(FIXTURES / "format-1-moving-rails.FCStd", tmp_path), tmp_path / "again.FCStd"
    expected = json.loads((FIXTURES / "format-1-moving-rails.json").read_text())
    seen = user.run(survey.reopen, path, again)
    asking = {**expected, "Z check": {**expected["Z check"], "Status": "incomplete"}}  # for its mounting
    assert not (differences(seen["opened"], expected) or differences(seen["recomputed"], asking))
    for each in (path, again):
        assert not differences({"": user.run(jog_the_ram, each)}, {"": expected["Z check"]})


def thicken_the_table_and_speed_up(path):
    doc = opened(path)
    check = labelled(doc, "X check")

    def heights():
        return [load.point[2] for load in api.evaluate(check).setup.duty.loads]

    before = heights()
    doc.Table.Height = 50
    api.set_machine(doc, speed=0.3, required_safety=2)
    after = heights()
    return [round(new - old, 6) for old, new in zip(before, after)], check.Speed.Value, check.RequiredSafety


def test_stored_settings_tools_and_loads_on_top_go_on_working(user, tmp_path):
    path = shutil.copy(FIXTURES / "format-2-tool.FCStd", tmp_path)
    expected, seen = json.loads((FIXTURES / "format-2-tool.json").read_text()), user.run(survey.reopen, path)
    expected["X check"]["Status"] = "incomplete"  # It was saved without a mounting, and its tool needs one.
    assert not (seen["without proxy"] or seen["unsettled"] or differences(seen["recomputed"], expected))
    assert user.run(thicken_the_table_and_speed_up, path) == ([30, 30], 300, 7)


@pytest.mark.parametrize("names", [SAVED_ON[:3], SAVED_ON[3:]])
def test_all_versions_saved_the_same_figures(names):
    first, *others = (json.loads((FIXTURES / f"{name}.json").read_text()) for name in names)
    assert not any(differences(first, other) for other in others)


def test_a_document_names_no_folder_and_no_module_but_the_promised_ones(saved):
    text = zipfile.ZipFile(saved).read("Document.xml").decode()
    assert str(Path(saved).parent.parent) not in text
    assert set(re.findall(r'module="(.*?)" class="(.*?)"', text)) == {
        (f"LinearGuideWB.objects.{module}", name)
        for module, name in [
            *((name.lower(), name) for name in ("Rail", "Block", "Axis", "Check", "Load", "Move")),
            ("holes", "MountingHoles"),
        ]
    }


def test_without_the_add_on_shapes_lengths_and_codes_stay(stranger, saved, as_built):
    seen = stranger.run(survey.reopen, saved)
    assert set(seen["without proxy"]) == set(as_built)
    assert not differences(seen["opened"], as_built)
    assert not differences(seen["recomputed"], as_built)
    assert not seen["unsettled"]


def restore(path):
    doc = opened(path)
    lost = survey.without_proxy(doc)
    statuses = [api.evaluate(check).status for check in api.checks(doc)]
    restored = [survey.plain_label(obj) for obj in api.restore(doc)]
    assert set(restored) == set(lost) & set(figures(doc))
    assert not (survey.without_proxy(doc) or survey.unsettled(doc) or api.restore(doc))
    doc.save()
    return restored, statuses, figures(doc)


def test_one_command_restores_what_was_saved_without_the_add_on(user, stranger, saved, as_built, tmp_path):
    path = tmp_path / "bare.FCStd"
    stranger.run(survey.reopen, saved, path)
    restored, statuses_before, after = user.run(restore, path)
    assert set(restored) == set(as_built)
    assert statuses_before == ["incomplete", "incomplete"]
    assert not differences(after, as_built)
    assert not differences(user.run(edit_everything, path), user.run(edit_everything, saved))


def test_what_was_changed_without_the_add_on_counts_after_the_restore(user, stranger, saved):
    changes = {"Lift rail": ("HoleCount", 12), "X": ("RailCount", 1), "Slide": ("Length", 20)}
    stranger.run(survey.change, saved, changes, ["Cover"])
    _, _, after = user.run(restore, saved)
    assert after["Lift rail"]["OrderCode"] == "MGNR12R295CM"
    assert after["Lift check"]["MovingMassKg"] == pytest.approx(20 * 40 * 120 * 2.7e-6 + 2 * 0.054)
    assert "X rail 2" not in after
    assert after["X check"]["Status"] == "incomplete"


def labels_before_and_after_a_change(path):
    doc = opened(path)
    axis = labelled(doc, "X")
    api.edit(axis, position=10)
    before = api.blocks_of(axis)[0].Label
    api.edit(axis, model="TRH20FN")
    return before, api.blocks_of(axis)[0].Label


def test_parts_of_the_first_release_keep_their_labels_until_the_model_changes(user, tmp_path):
    path = shutil.copy(FIXTURES / "format-1-freecad-0.20.FCStd", tmp_path)
    assert user.run(labels_before_and_after_a_change, path) == ("X block 1.1", "X block 1.1 (TRH20FN)")
