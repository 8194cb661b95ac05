"""The table of moving parts: picking them, and setting what they weigh."""

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.gui.widgets.basics import CAUTION

from ... import machines
from ...assembly.build import add
from ..checking import CHECK, cells, click_row, toggle_row

LITER = {"Length": 100, "Width": 100, "Height": 100}


@pytest.fixture
def start(window, doc):
    """Opens the panel on a new check that does not count the blocks."""
    machines.table_axis(doc)

    def open_panel():
        doc.recompute()
        panel = window.run(CHECK)
        window.click(panel.parts.options.widgets["include_guide_mass"])
        return panel, panel.parts, panel.session.check

    return open_panel


@pytest.fixture
def head(doc):
    """A container of three parts of one liter."""
    part = add(doc, "App::Part", "Head")
    for number, name in enumerate(("Plate", "Motor", "Cover")):
        box = add(doc, "Part::Box", name, **LITER)
        box.Placement.Base.x = 100 * number
        part.addObject(box)
    return part


def test_missing_masses_stand_out_and_one_default_serves_all(window, start, head):
    panel, parts, check = start()
    assert parts.pick_parts.isChecked() and "Click the parts" in panel.hint.text()
    window.select(head)
    assert cells(parts.table)[1:] == [
        (name, "7.9 kg", "no material; as steel") for name in ("Plate", "Motor", "Cover")
    ]
    assert [row.tint for row in parts.table.rows[1:]] == [CAUTION] * 3
    assert panel.verdict.title.text() == "Incomplete" and "taken as steel" in panel.verdict.message.text()
    window.screenshot("check-missing", panel.form)
    window.choose(parts.default, "Aluminum")
    assert cells(parts.table)[:2] == [("Head", "8.1 kg", "3 parts"), ("Plate", "2.7 kg", "default")]
    window.choose(parts.default, "Other")
    window.type(parts.inputs.widgets["default_density"], "2 g/cm^3")
    assert (check.MovingMassKg, panel.verdict.title.text()) == (approx(6), "Pass")
    window.choose(parts.default, "None")
    assert check.MovingMassKg == approx(3 * 7.85, rel=0.01)


def test_material_density_mass_and_fill(window, doc, start, head):
    _, parts, check = start()
    window.select(head)
    window.click(parts.missing)
    window.choose(parts.marks.material, "Steel")
    assert check.MovingMassKg == approx(3 * 7.9) and not parts.missing.isVisible()
    click_row(window, parts.table, "Motor")
    assert parts.marks.material.currentText() == "Steel"
    window.type(parts.marks.mass, "1200 g")
    click_row(window, parts.table, "Cover")
    window.type(parts.marks.density, "1000")
    window.type(parts.marks.fill, "25")
    assert parts.marks.material.currentText() == "Not set"
    assert cells(parts.table)[1:] == [
        ("Plate", "7.9 kg", "Steel"),
        ("Motor", "1.2 kg", "stated mass"),
        ("Cover", "0.25 kg", "density 1000 kg/m³, 25% filled"),
    ]
    click_row(window, parts.table, "Head")
    window.type(parts.marks.mass, "20")
    assert cells(parts.table) == [("Head", "20 kg", "stated mass, for all 3 parts")]
    window.type(parts.marks.mass, "")
    window.ok()
    assert check.MovingMassKg == approx(7.9 + 1.2 + 0.25) and doc.UndoCount == 1
    doc.undo()
    assert [name for obj in head.Group for name in obj.PropertiesList if "LinearGuide" in name] == []


def test_a_typed_mass_stays_with_its_part_when_the_next_row_is_clicked_at_once(window, doc, start, head):
    _, parts, _ = start()
    window.select(head)
    click_row(window, parts.table, "Motor")
    window.key(parts.marks.mass, ord("7"), "7")
    click_row(window, parts.table, "Cover")
    assert doc.Motor.LinearGuideMassKg == 7 and not hasattr(doc.Cover, "LinearGuideMassKg")


def test_a_bad_mark_is_named_and_hides_the_verdict(window, check):
    panel = window.double_click(check)
    click_row(window, panel.parts.table, "Table")
    window.type(panel.parts.marks.fill, "150")
    assert "Fill is 150" in panel.error.text() and panel.verdict.title.text() == "Out of date"


def test_a_light_part_inside_a_container_is_listed_by_its_own_label_in_grams(window, doc, start, head):
    doc.Cover.Label = 'Screw 1/4"'
    api.set_mass(doc.Cover, "4.5 g")
    _, parts, _ = start()
    window.select(head)
    assert cells(parts.table)[3] == ('Screw 1/4"', "4.5 g", "stated mass")


def test_parts_are_excluded_and_removed(window, doc, start, head):
    api.set_material(head, "Aluminum")
    api.set_excluded(doc.Plate)
    _, parts, check = start()
    window.select(head)
    toggle_row(window, parts.table, "Cover")
    assert [row.is_ticked for row in parts.table.rows] == [True, False, True, False]
    assert check.MovingMassKg == approx(2.7)
    toggle_row(window, parts.table, "Head")
    toggle_row(window, parts.table, "Plate")
    assert [row.is_ticked for row in parts.table.rows] == [True, True, False, False]
    click_row(window, parts.table, "Head")
    window.click(parts.remove)
    assert (check.MovingParts, cells(parts.table)) == ([], [])


def test_one_instance_of_a_linked_part_is_picked_alone(window, doc, start, head):
    api.set_material(head, "Aluminum")
    copy = add(doc, "App::Link", "Copy", LinkedObject=head)
    copy.Placement.Base = FreeCAD.Vector(0, 1000, 0)
    _, parts, check = start()
    window.select((copy, "Motor.Face3"))
    window.select((copy, "Motor.Edge1"))
    assert [row.cells[:2] for row in parts.table.rows if row.is_ticked] == [("Copy/Motor", "2.7 kg")]
    assert tuple(check.CenterOfMass) == approx((150, 1050, 50))


def test_a_face_of_a_body_stands_for_the_body(window, doc, start):
    body = doc.addObject("PartDesign::Body", "Body")
    body.newObject("PartDesign::AdditiveBox", "Cube")
    _, parts, check = start()
    window.select((body, "Cube.Face1"))
    click_row(window, parts.table, "Body")
    window.type(parts.marks.mass, "3")
    assert ([obj for obj, _ in check.MovingParts], body.LinearGuideMassKg) == ([body], 3)


def test_parts_may_be_selected_before_the_button_is_pressed(window, doc, check):
    vise = machines.weight(doc, 50, (0, 0, 200), "Vise")
    parts = window.double_click(check).parts
    window.select(vise)
    assert check.MovingMassKg == approx(400)
    window.click(parts.pick_parts)
    assert check.MovingMassKg == approx(450)


def test_a_container_that_holds_the_check_is_refused(window, doc, check, head):
    head.addObject(check)
    panel = window.double_click(check)
    window.click(panel.parts.pick_parts)
    window.select(head)
    assert "Head" in panel.error.text() and len(check.MovingParts) == 1


def test_a_mark_in_another_file_is_announced_and_taken_back(window, doc, start, tmp_path):
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    library = machines.new_document("library", tmp_path)
    unit = add(library, "App::Part", "Unit")
    unit.addObject(add(library, "Part::Box", "Bracket", **LITER))
    library.recompute()
    FreeCAD.setActiveDocument(doc.Name)
    link = add(doc, "App::Link", "Head", LinkedObject=unit)
    _, parts, check = start()
    window.select(link)
    click_row(window, parts.table, "Bracket")
    window.choose(parts.marks.material, "Steel")
    assert check.MovingMassKg == approx(7.9) and "library" in parts.marks.elsewhere.text()
    window.cancel()
    assert not hasattr(library.Bracket, "LinearGuideMaterial")


def test_the_search_narrows_a_long_list_to_the_parts_to_set(window, doc, start, head):
    for _ in range(10):
        head.addObject(add(doc, "Part::Box", "Screw", Length=10, Width=10, Height=10))
    api.set_material(head, "Aluminum")
    _, parts, check = start()
    window.select(head)
    window.type(parts.search, "screw")
    toggle_row(window, parts.table, "Screw003")
    assert len(parts.table.rows) == 10 and check.MovingMassKg == approx(3 * 2.7 + 9 * 0.0027)
