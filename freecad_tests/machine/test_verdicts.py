"""A real machine gets a verdict: what is not known is bounded, and only what decides is asked."""

import shutil
import subprocess
import sys

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, said
from ..documents.test_reopening import FIXTURES
from ..fresh import PROJECT
from ..machines import G, refused, snapshot
from ..output.page import Page, rows
from ..recognition.build import LENGTH, Slide, rail_shape
from ..recognition.test_moving_parts import add_cross_slide
from .build import BEST_MOUNTING, DUTY, SMALL_C, axis_upon, codes, on_blocks, parts_of, slide

NO_MATERIAL = {**DUTY, "default_density": None}


def test_findings_are_data_with_the_gravest_first(doc):
    axis, table = slide(doc, "MGN7C", (300, 260, 200))
    check = api.make_check(
        doc, axis, [table], required_life_km=50000, load_factor=1, **NO_MATERIAL, **BEST_MOUNTING
    )
    first, *others = api.evaluate(check).to_dict()["findings"]
    assert (first["code"], first["severity"], first["parts"]) == ("no-density", "incomplete", ["Table"])
    assert [it["severity"] for it in others] == ["warning"] * (len(others) - 1) + ["assumption"]


@pytest.mark.parametrize("kg_as_steel, status", [(50, "pass"), (300, "incomplete"), (2000, "fail")])
def test_without_materials_it_is_tried_as_steel_and_as_plastic(doc, kg_as_steel, status):
    """The required life allows 100 kg. Plastic is between a seventh and an eighth as heavy as steel."""
    axis, table = slide(doc, table=(1000, 1000, kg_as_steel / 7.85))
    required = 50 * (SMALL_C / (1.5 * 100 * G / 4)) ** 3
    assert api.make_check(doc, axis, [table], 0.1, 0.01, required_life_km=required).Status == status


def test_the_reserve_is_the_mass_at_the_worst_corner_that_still_passes(doc):
    """At a corner of the table, 150 mm out each way, a block takes 1/4 + 150/400 + 150/300 of a weight."""
    axis, table = slide(doc, rail_span=200, block_span=150)
    api.set_mass(table, 10)
    check = api.make_check(doc, axis, [table], 0.01, 1e-4, required_safety=10, include_guide_mass=False)
    room = 5880 / 10 / G - 10 / 4
    assert api.evaluate(check).to_dict()["reserve_kg"] == approx(
        room / (1 / 4 + 150 / 400 + 150 / 300), rel=2e-3
    )
    api.edit(check, required_safety=1000)
    assert api.evaluate(check).reserve_kg == 0


@pytest.fixture
def with_a_missing_file(doc):
    lower, table = slide(doc, "HGH20CA")
    upper = axis_upon(table)
    motor = add(doc, "App::Link", "Motor")
    top = api.make_check(doc, upper, [on_blocks(upper, "Head", (200, 200, 10)), motor], **DUTY)
    return motor, top, api.make_check(doc, lower, [table], **DUTY)


def test_a_missing_file_gives_figures_and_a_selection_and_a_bound_gives_a_verdict(with_a_missing_file):
    _, top, bottom = with_a_missing_file
    for check in (top, bottom):
        assert codes(check, "incomplete") == ["missing-part"] and parts_of(check, "missing-part") == ["Motor"]
        assert api.select(check) and check.StaticSafety > 3
    reserve = api.evaluate(top).reserve_kg
    api.edit(top, missing_mass=0.99 * reserve)
    assert top.Status == "pass"
    api.edit(top, missing_mass=1.01 * reserve)
    assert top.Status == "incomplete"
    api.edit(top, missing_mass=5)
    assert (top.Status, bottom.Status) == ("pass", "pass")


def test_a_part_of_a_missing_file_can_be_given_a_mass(doc, with_a_missing_file):
    motor, top, bottom = with_a_missing_file
    before = bottom.MovingMassKg
    api.set_mass(motor, 4)
    doc.recompute()
    assert (top.Status, bottom.Status, bottom.MovingMassKg) == ("pass", "pass", approx(before + 4))
    assert sum("Motor" in text for text in top.Messages) == 1


@pytest.mark.parametrize("is_left_out", [False, True])
def test_the_report_names_it_under_every_axis_that_carries_it(with_a_missing_file, tmp_path, is_left_out):
    motor, top, bottom = with_a_missing_file
    api.edit(top, excluded=[motor] if is_left_out else [])
    for check in (top, bottom):
        api.write_report(check, tmp_path / "report.html")
        (row,) = (row for row in rows(Page(tmp_path / "report.html").body, "parts") if row[0] == "Motor")
        assert row[-1] == ("missing file; left out" if is_left_out else "missing file")


def test_adopted_rails_that_tell_no_stroke_do_not_block_the_stack(doc):
    """The stubs are only as long as their two blocks."""
    stubs = Slide(doc, rail=rail_shape(100 + LENGTH, 0))
    for rail in stubs.rails:
        rail.Placement.Base.x = 250 - LENGTH / 2
    (check,) = api.check_machine(doc, **DUTY)
    assert check.Status == "pass" and "unknown-stroke" in codes(check, "warning")


def test_a_whole_machine_is_checked_in_one_undo_step_and_only_once(doc):
    Slide(doc)
    add_cross_slide(doc)
    own = api.make_axis(doc, "MGN12H")
    own.Placement.Base.y = 900
    doc.recompute()
    on_blocks(own, "Tray", (200, 260, 5))
    before = snapshot(doc)
    checks = api.check_machine(doc, speed=0.3, acceleration=3, default_density=2700)
    assert [check.Status for check in checks] == ["pass"] * 3
    assert {(check.Speed.Value, api.evaluate(check).to_dict()["required_safety"]) for check in checks} == {
        (300, 3)
    }
    assert api.check_machine(doc) == checks and len(api.bom(doc)) == 3
    doc.undo()
    assert snapshot(doc).keys() == before.keys()


def test_it_refuses_what_differs_between_axes_and_changes_nothing(doc):
    Slide(doc)
    for arguments, word in (({"stroke": 100}, "stroke"), ({"sped": 1}, "sped"), ({"speed": -1}, "speed")):
        with refused(doc, word):
            api.check_machine(doc, **arguments)


def test_blocks_without_a_telling_label_are_taken_as_the_weakest_that_fits(doc):
    Slide(doc, "Body")
    (found,) = api.find_guides(doc)
    (check,) = api.check_machine(doc, **DUTY)
    assert said(check.Messages, "weakest") and said(api.bom(doc).warnings, "before you order")
    assert api.evaluate(check).setup.duty.blocks[0].guide.model in found.models


def test_such_blocks_must_pass_as_every_model_that_fits_until_one_is_named(doc):
    """The one with the least C is not the one with the least C0."""
    Slide(doc, "Body")
    (found,) = api.find_guides(doc)
    (check,) = api.check_machine(doc, **{**DUTY, "required_safety": 2})
    taken = api.evaluate(check).setup.duty.blocks[0].guide
    least = min(guide.block.static_rating for guide in found.guides)
    api.add_static_case(check, force=(0, 0, -1.9 * least), point=(0, 0, 0))
    assert least < 0.95 * taken.block.static_rating and check.StaticSafety > 2
    assert codes(check, "incomplete") == ["unknown-model"]
    api.apply_candidate(check, next(it for it in api.select(check) if it.guide.model == taken.model))
    assert check.Status == "pass" and not said(api.bom(doc).warnings, "before you order")


def test_an_empty_upper_carriage_does_not_block_the_axis_below(doc):
    lower, table = slide(doc, "HGH20CA")
    top = api.make_check(doc, axis_upon(table), **DUTY)
    bottom = api.make_check(doc, lower, [table], **DUTY)
    assert (top.Status, bottom.Status) == ("incomplete", "pass") and "empty-carriage" in codes(bottom)


def test_checking_rebuilds_nothing_that_only_opening_has_touched(doc, tmp_path):
    """The file is from FreeCAD 0.20, so the later versions touch its Body."""
    doc = FreeCAD.openDocument(shutil.copy(FIXTURES / "format-1-freecad-0.20.FCStd", str(tmp_path)))
    theirs, rebuilt = set(doc.Objects), []

    class Observer:
        def slotRecomputedObject(self, obj):
            rebuilt.extend([obj.Name] if obj in theirs else [])

    FreeCAD.addDocumentObserver(observer := Observer())
    try:
        check = api.make_check(doc, api.make_axis(doc, "HGH20CA"), [doc.Bed], **DUTY)
        api.edit(check, speed=0.2)
    finally:
        FreeCAD.removeDocumentObserver(observer)
    assert check.MovingMassKg > 20 and rebuilt == []


def test_assessing_needs_no_freecad():
    script = "import sys; sys.modules['FreeCAD'] = None; import LinearGuideWB.checking.ranking"
    assert subprocess.run([sys.executable, "-c", script], cwd=PROJECT, check=False).returncode == 0


def test_the_bom_leaves_out_what_a_check_takes_as_the_mere_source_of_links(doc):
    rail = api.make_rail(doc, "HGH20CA", length=580)
    for y in (100, 300):
        add(doc, "App::Link", "Link", LinkedObject=rail).Placement.Base.y = y
    doc.recompute()
    assert [row.quantity for row in api.bom(doc)] == [3]
    rail.Visibility = False
    assert [row.quantity for row in api.bom(doc)] == [2] and said(api.bom(doc).warnings, "only the links")


def test_only_a_broken_link_is_called_a_missing_file(doc):
    axis, table = slide(doc, "HGH20CA")
    face = add(doc, "App::Link", "Face", LinkedObject=(table, "Face1"))
    check = api.make_check(doc, axis, [table, face], excluded=[face], **DUTY)
    assert codes(check, "warning") == ["excluded-parts"]
