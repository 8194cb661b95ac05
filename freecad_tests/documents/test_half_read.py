"""Files that FreeCAD reads only in part, and says nothing of."""

import re
import zipfile
from pathlib import Path

import FreeCAD
import pytest

from LinearGuideWB import api
from LinearGuideWB.errors import LinearGuideError

from ..assembly.build import card, link, needs_1_0, said
from ..cli.running import answer, assert_refused
from .machine import box

MISSING = "0b7c51a4-6f0e-4b55-9a52-3d1f7e0c9a11"
CARD = """---
General:
  UUID: "%s"
  Name: "ShopSteel"
Models:
  Density:
    UUID: "454661e5-265b-4320-8e6f-fcf6223ac3af"
    Density: "%d kg/m^3"
"""
HAS_MATERIALS = int(FreeCAD.Version()[0]) >= 1


def machine(folder, material=None, is_linked=False):
    """A table of 9 l, which passes at the default density. The spare part is made after the check."""
    doc = FreeCAD.newDocument("machine")
    axis = api.make_axis(doc, "MGN12H")
    owner = FreeCAD.newDocument("table") if is_linked else doc
    table = box(owner, "Table", (300, 300, 100), axis.CarriagePlacement.Base - FreeCAD.Vector(150, 150, 0))
    if material:
        table.ShapeMaterial = card(material)
    owner.recompute()
    for each in (owner, doc):
        each.saveAs(str(folder / f"{each.Name}.FCStd"))
    moving = link(doc, table, placement=table.Placement) if is_linked else table
    check = api.make_check(doc, axis, [moving], 0.5, 2, default_density=2700, include_guide_mass=False)
    box(doc, "Spare", (10, 10, 10))
    doc.recompute()
    assert check.Status == "pass"
    doc.save()
    messages = check.Messages
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    return folder / "machine.FCStd", messages


def rewrite(path, pattern, replacement):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    text, count = re.subn(pattern, replacement, members["Document.xml"].decode(), count=1, flags=re.S)
    assert count
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in {**members, "Document.xml": text.encode()}.items():
            archive.writestr(name, content)


def lose_card(path, name):
    rewrite(path, rf'(<Object name="{name}".*?<PropertyMaterial uuid=")[^"]*', rf"\g<1>{MISSING}")


def from_the_future(path):
    rewrite(path, r'ProgramVersion="[^"]*"', 'ProgramVersion="99.1R1"')


def opened(path):
    doc = FreeCAD.openDocument(str(path))
    return doc, doc.getObject("Check")


@needs_1_0
def test_a_missing_card_before_the_check_is_named_by_every_door(doc, tmp_path):
    path, _ = machine(tmp_path)
    lose_card(path, "Table")
    doc, _ = opened(path)
    with pytest.raises(LinearGuideError, match=f"Table has the card with the UUID {MISSING}"):
        api.checks(doc)
    assert said(api.mass_properties([doc.Table], 2700).problems, "machine.FCStd", MISSING)
    assert said(api.bom(doc).warnings, MISSING)
    assert_refused(MISSING, "bom", path)


@needs_1_0
def test_a_stored_pass_does_not_stand_where_the_reading_stops_after_the_check(doc, tmp_path):
    path, _ = machine(tmp_path)
    lose_card(path, "Spare")
    doc, check = opened(path)
    assert check.Status == "out of date"
    doc.recompute()
    assert check.Status == "incomplete" and said(check.Messages, "Spare", "material card")
    with pytest.raises(LinearGuideError, match=MISSING):
        api.select(check)
    api.write_report(check, tmp_path / "report.html")
    assert MISSING in (tmp_path / "report.html").read_text(encoding="utf-8")


@needs_1_0
def test_a_missing_card_in_a_linked_file(doc, tmp_path):
    path, _ = machine(tmp_path, is_linked=True)
    lose_card(tmp_path / "table.FCStd", "Table")
    doc, check = opened(path)
    assert check.Status != "pass"
    assert said(api.evaluate(check).questions, "table.FCStd", MISSING) and said(
        api.bom(doc).warnings, MISSING
    )
    assert said(answer(1, "check", path)["checks"][0]["warnings"], "table.FCStd", MISSING)


@needs_1_0
def test_a_card_of_a_part_that_a_link_does_not_load_is_no_loss(doc, tmp_path):
    path, _ = machine(tmp_path, is_linked=True)
    table = FreeCAD.openDocument(str(tmp_path / "table.FCStd"))
    box(table, "Unused", (1, 1, 1))
    table.save()
    FreeCAD.closeDocument(table.Name)
    lose_card(tmp_path / "table.FCStd", "Unused")
    result = api.evaluate(opened(path)[1])
    assert (result.status, result.mass_kg) == ("pass", pytest.approx(24.3))


def test_a_newer_file_from_which_nothing_is_lost_is_one_warning(doc, tmp_path):
    path, before = machine(tmp_path)
    from_the_future(path)
    doc, check = opened(path)
    assert check.Status == "pass"
    result = api.evaluate(check)
    [new] = set(result.warnings) - set(before)
    assert result.status == "pass" and "FreeCAD 99.1" in new and api.bom(doc).warnings == []
    doc.save()
    assert not list(tmp_path.glob("*original*"))


def test_a_part_of_an_unknown_type_is_a_loss_and_a_deleted_one_is_not(doc, tmp_path):
    path, _ = machine(tmp_path)
    doc, check = opened(path)
    doc.removeObject("Spare")
    assert api.evaluate(check).status == "pass"
    FreeCAD.closeDocument(doc.Name)
    from_the_future(path)
    rewrite(path, 'type="Part::Box" name="Spare"', 'type="Part::Future" name="Spare"')
    doc, check = opened(path)
    assert check.Status == "out of date"
    assert said(api.evaluate(check).questions, "Spare (Part::Future)", "FreeCAD 99.1")


@pytest.mark.skipif(HAS_MATERIALS, reason="only FreeCAD 0.20 has no materials")
def test_a_material_that_this_freecad_cannot_read_blocks_only_its_part(doc, tmp_path):
    path, _ = machine(tmp_path)
    from_the_future(path)
    saved = (
        '<Property name="ShapeMaterial" type="Materials::PropertyMaterial">'
        f'<PropertyMaterial uuid="{MISSING}"/></Property>'
    )
    pattern = r'(<Object name="Table".*?<Properties Count=")(\d+)(.*?)(<Property name="Visibility")'
    rewrite(path, pattern, lambda m: f"{m[1]}{int(m[2]) + 1}{m[3]}{saved}{m[4]}")
    doc, check = opened(path)
    assert check.Status == "out of date" and api.bom(doc).warnings == []
    assert said(api.evaluate(check).questions, "material of Table", "FreeCAD 99.1", "FreeCAD 0.20")
    api.set_material(doc.Table, "Aluminum")
    assert api.evaluate(check).status == "pass"
    whole = path.read_bytes()
    doc.save()
    assert (tmp_path / "machine.original.FCStd").read_bytes() == whole
    doc.restore()
    assert api.evaluate(doc.Check).status == "pass"


def test_a_linked_file_that_is_cut_short(doc, tmp_path):
    path, _ = machine(tmp_path, is_linked=True)
    table = tmp_path / "table.FCStd"
    table.write_bytes(table.read_bytes()[:-300])
    assert said(answer(1, "check", path)["checks"][0]["warnings"], "table.FCStd is damaged")


def test_saving_keeps_the_original_and_the_saved_file_stays_incomplete_until_accepted(doc, tmp_path):
    path, _ = machine(tmp_path)
    rewrite(path, 'type="Part::Box" name="Spare"', 'type="Part::Future" name="Spare"')
    whole = path.read_bytes()
    (tmp_path / "machine.original.FCStd").write_text("an earlier one")
    doc, _ = opened(path)
    doc.saveAs(str(tmp_path / "other.FCStd"))
    assert len(list(tmp_path.glob("*original*"))) == 1
    doc.saveAs(str(path))
    doc.save()
    kept = {copy.name: copy.read_bytes() for copy in tmp_path.glob("*original*")}
    assert kept == {"machine.original.FCStd": b"an earlier one", "machine.original-2.FCStd": whole}
    FreeCAD.closeDocument(doc.Name)
    doc, check = opened(path)
    [note] = doc.getObjectsByLabel("Not read whole")
    assert "Part::Future" in note.Text and "machine.original-2.FCStd" in note.Text
    doc.recompute()
    assert check.Status == "incomplete" and said(check.Messages, "Not read whole")
    doc.removeObject(note.Name)
    doc.recompute()
    assert check.Status == "pass"


def install_card(user, density):
    (user.home / "Material").mkdir(exist_ok=True)
    (user.home / "Material" / "ShopSteel.FCMat").write_text(CARD % (MISSING, density))


def evaluated(path):
    doc, check = opened(path)
    stored = check.Status
    return stored, api.evaluate(check).to_dict()


@needs_1_0
def test_an_own_card_is_announced_then_missed_by_name_or_found_to_differ(user, tmp_path):
    install_card(user, 7850)
    path, messages = user.run(machine, tmp_path, "ShopSteel", True)
    assert said(messages, "ShopSteel", "do not come with FreeCAD") and "ShopSteel" in user.console
    assert said(answer(1, "check", path)["checks"][0]["warnings"], "the card ShopSteel")
    install_card(user, 2000)
    stored, result = user.run(evaluated, path)
    assert stored == "out of date" and result["mass_kg"] == pytest.approx(9 * 7.85)
    assert said(result["warnings"], "ShopSteel", "7850", "2000")


@needs_1_0
def test_freecads_own_card_is_not_announced(doc, tmp_path):
    path, messages = machine(tmp_path, "Aluminum-Generic")
    stored, result = evaluated(path)
    assert stored == "pass" and not said(messages + result["warnings"], "card")


def open_and_save_in_a_window(path):
    import FreeCADGui
    from PySide import QtCore

    def boxes():
        loop = QtCore.QEventLoop()  # the workbench looks again a little after FreeCAD has finished
        QtCore.QTimer.singleShot(500, loop.quit)
        loop.exec_()
        found = FreeCADGui.getMainWindow().findChildren(QtCore.QObject, "LinearGuideHalfRead")
        return [box.property("text") for box in found]

    doc = FreeCAD.openDocument(str(path))
    on_opening = boxes()
    doc.save()
    return on_opening, boxes()[len(on_opening) :]


def test_the_window_warns_on_opening_and_on_saving(doc, user, tmp_path):
    path, _ = machine(tmp_path)
    if HAS_MATERIALS:
        lose_card(path, "Table")
    else:
        rewrite(path, 'type="Part::Box" name="Spare"', 'type="Part::Future" name="Spare"')
    whole = path.read_bytes()
    [on_opening], [on_saving] = user.run(open_and_save_in_a_window, path, window=True)
    assert (MISSING if HAS_MATERIALS else "Part::Future") in on_opening and "Saving here" in on_opening
    copy = Path(re.search(r"kept as (.*)\.$", on_saving)[1])
    assert copy.read_bytes() == whole
