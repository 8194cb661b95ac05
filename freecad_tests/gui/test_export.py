"""The commands for the bill of materials and the report."""

import json
import os

import openpyxl
import pytest

from LinearGuideWB import api
from LinearGuideWB.gui.widgets.qt import QtWidgets

from ..assembly.build import add
from ..output.test_report_pages import pages_of
from .checking import HOSTILE, cells

BOM, REPORT = "LinearGuide_BOM", "LinearGuide_Report"
CODE = "TRH20FN-2-1200-N-Z0"


@pytest.fixture
def unit(doc):
    """A container with two rails of 1200 mm and four blocks, which the document shows three times."""
    part = add(doc, "App::Part", "Unit")
    for y in (0, 200):
        rail = api.make_rail(doc, "TRH20FN", length=1200, container=part)
        rail.Placement.Base.y = y
        for position in (100, 300):
            api.make_block(doc, "TRH20FN", rail, position)
    for number in (1, 2):
        add(doc, "App::Link", "Copy", LinkedObject=part).Placement.Base.z = 500 * number
    doc.recompute()
    return part


def save_as(window, path):
    """Answers the next file dialog as if the user had agreed to replace the file."""
    offered = []

    def answer(dialog):
        offered.append(os.path.basename(dialog.selectedFiles()[0]))
        dialog.setOption(type(dialog).Option.DontConfirmOverwrite)
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    window.on_dialog = answer
    return offered


def quantities(panel):
    return [int(row[0]) for row in cells(panel.table)]


def test_the_scope_and_the_kinds_of_rows(window, doc, unit):
    window.select((unit, "Rail.Face1"))
    assert quantities(window.run(BOM)) == [6]
    window.cancel()
    window.select(unit)
    panel = window.run(BOM)
    assert cells(panel.table) == [("2", CODE, "TBI Motion", api.bom(unit)[0].description)]
    assert "20 holes" in panel.details.text()
    window.choose(panel.sets, "Single")
    assert quantities(panel) == [2, 4]
    window.choose(panel.scope, "The assembly")
    window.click(panel.accessories)
    assert quantities(panel) == [6, 12, 120, 120, 48]
    window.screenshot("bom", panel.form)
    window.cancel()
    assert doc.UndoNames == []


def test_warnings_show_before_anything_is_saved(window, doc, unit):
    doc.Rail.Label = HOSTILE
    doc.Rail.Length = 900
    panel = window.run(BOM)
    assert panel.warnings.isVisible() and HOSTILE in panel.warnings.text()
    window.screenshot("bom-warning", panel.form)


def test_a_container_without_guides_cannot_be_saved(window, doc, unit):
    window.select(add(doc, "App::Part", "Empty"))
    panel = window.run(BOM)
    assert "no rails or blocks in Empty" in panel.summary.text() and not panel.to_sheet.isEnabled()


def test_a_spreadsheet_is_one_undo_step(window, doc, unit):
    window.click(window.run(BOM).to_sheet)
    (sheet,) = doc.findObjects("Spreadsheet::Sheet")
    assert (sheet.A2, sheet.B2, window.panel, doc.UndoNames) == (CODE, 6, None, ["Bill of materials"])


def test_each_kind_of_file(window, doc, unit, tmp_path):
    doc.Label = "a/b: c"
    panel = window.run(BOM)
    for suffix, button in panel.to_file.items():
        offered = save_as(window, tmp_path / "order")
        window.click(button)
        assert offered == [f"a_b_ c BOM.{suffix}"] and f"order.{suffix}" in panel.saved.text()
    assert (tmp_path / "order.csv").read_text("utf-8-sig").splitlines()[1].startswith(f"{CODE},6,")
    assert json.loads((tmp_path / "order.json").read_text())["rows"][0]["quantity"] == 6
    assert openpyxl.load_workbook(tmp_path / "order.xlsx").active["A2"].value == CODE


@pytest.mark.decimal_comma
def test_a_csv_follows_the_users_decimal_comma(window, unit, tmp_path):
    save_as(window, tmp_path / "order.csv")
    window.click(window.run(BOM).to_file["csv"])
    assert (tmp_path / "order.csv").read_text("utf-8-sig").splitlines()[1].startswith(f"{CODE};6;")


@pytest.mark.parametrize(("obstacle", "words"), [("mode", "read-only"), ("lock", "open in another program")])
@pytest.mark.parametrize("name", ["order.csv", "report.html"])
def test_a_locked_or_read_only_file_gets_a_message_and_stays(window, check, tmp_path, name, obstacle, words):
    path = tmp_path / name
    path.write_text("old")
    if obstacle == "mode":
        path.chmod(0o444)
    else:
        (tmp_path / f".~lock.{name}#").touch()
    save_as(window, path)
    if name == "order.csv":
        window.click(window.run(BOM).to_file["csv"])
        assert window.panel.saved.text() == ""
        (message,) = window.messages()
    else:
        panel = window.run(REPORT)
        window.ok()
        message = panel.error.text()
    assert words in message and path.read_text() == "old"


def test_the_report_is_of_the_document_as_it_is_now(window, doc, check, tmp_path):
    doc.Table.Height = 200
    offered = save_as(window, tmp_path / "report")
    window.run(REPORT).kind.set_value("html")
    window.ok()
    assert offered == ["Check.html"] and str(tmp_path / "report.html") in window.messages()[0]
    assert ">800.000<" in (tmp_path / "report.html").read_text("utf-8")
    assert check.Status == "fail"


def test_the_report_is_a_pdf_with_the_working_on_request(window, check, tmp_path):
    offered = save_as(window, tmp_path / "report")
    window.click(window.run(REPORT).full)
    window.ok()
    first, *others = pages_of(tmp_path / "report.pdf")
    assert offered == ["Check.pdf"] and len(window.messages()) == 1
    assert "Signatures" in first and "Life, worked through" in " ".join(others)


def test_a_cancelled_file_dialog_does_nothing(window, check):
    window.on_dialog = lambda dialog: dialog.reject()
    panel = window.run(REPORT)
    window.ok()
    assert window.messages() == [] and window.panel is panel


def test_one_report_for_all_checks_with_a_project_and_an_author_that_are_kept(window, doc, check, tmp_path):
    second = api.make_check(doc, check.Guides, [doc.Table], label="Second")
    save_as(window, tmp_path / "all.html")
    panel = window.run(REPORT)
    window.type(panel.project, "Saw <b>")
    window.type(panel.author, "Design office")
    window.ok()
    page = (tmp_path / "all.html").read_text("utf-8")
    assert "2 of 2 checks pass" in page and "Saw &lt;b&gt;" in page and "Design office" in page
    assert len(window.messages()) == 1
    window.select(second)
    panel = window.run(REPORT)
    assert (panel.scope.value(), panel.project.text()) == ((second,), "Saw <b>")
