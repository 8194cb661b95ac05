"""CSV, JSON and XLSX."""

import csv
import json
import sys

import openpyxl
import pytest

from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.output.bom.export import export
from LinearGuideWB.output.bom.table import Bom, Hole, HoleTable, Row

MISREAD = ["=1+1", "+A1", "-2", "@SUM(A1)", " =1+1", "\t=1+1", "007", "1-2", "3/4", "1e3", "TRUE", "＝1+1"]
HARMLESS = ['Führung "links", 导轨; 1', "X = 1", "3D printer"]


def row(label="Rail", **more):
    return Row(
        "TR20-640.5-N", 2, "rail", "TBI", "A rail", 640.5, 11, 20.25, 20.25, where_used=(label,), **more
    )


def read_csv(path, delimiter=","):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def test_csv_is_what_excel_expects(tmp_path):
    bom = Bom("M", [row(mass_kg=1.46, joints_mm=(1970.0, 3950.5), verdicts=("X: fail",))], [])
    bom.project, bom.date = "=Router", "2027-01-02"
    export(bom, tmp_path / "bom.CSV")
    content = (tmp_path / "bom.CSV").read_bytes()
    assert content.startswith(b"\xef\xbb\xbfOrder code,Quantity,Vendor,")
    assert content.endswith(
        b"\r\nTR20-640.5-N,2,TBI,A rail,640.5,11,20.25,20.25,1970 / 3950.5,1.46,Rail,rail,,"
        b"piece,X: fail,,,'=Router,2027-01-02\r\n"
    )


def test_csv_with_decimal_commas_leaves_the_code_alone(tmp_path):
    export(Bom("M", [row(joints_mm=(3950.5,))], []), tmp_path / "bom.csv", decimal_comma=True)
    (line,) = read_csv(tmp_path / "bom.csv", ";")
    assert [line[name] for name in ("Order code", "Length (mm)", "Joints at (mm)")] == [
        "TR20-640.5-N",
        "640,5",
        "3950,5",
    ]


def test_csv_guards_only_what_would_be_misread(tmp_path):
    export(Bom("M", map(row, MISREAD + HARMLESS), []), tmp_path / "bom.csv")
    guarded = ["'" + label.replace("\t", " ") for label in MISREAD]
    assert [line["Where used"] for line in read_csv(tmp_path / "bom.csv")] == guarded + HARMLESS


def test_xlsx_has_text_as_text_and_numbers_as_numbers(tmp_path):
    labels = [*MISREAD[:5], "#N/A", *HARMLESS]
    export(Bom("M", map(row, [*labels, "bell\x07"]), []), tmp_path / "bom.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "bom.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["K"][1:]] == [(x, "s") for x in [*labels, "bell "]]
    assert (sheet["B2"].value, sheet["E2"].value, sheet["J2"].value) == (2, 640.5, None)


def test_json_is_exact_and_lists_every_place(tmp_path):
    places = tuple(f"=Rail{number}\n" for number in range(30))
    bom = Bom("M", [Row("A", 30, "rail", "V", "D", where_used=places)], [])
    export(bom, tmp_path / "bom.json")
    assert json.loads((tmp_path / "bom.json").read_text())["rows"][0]["where_used"] == list(places)
    export(bom, tmp_path / "bom.csv")
    assert read_csv(tmp_path / "bom.csv")[0]["Where used"].endswith("Rail19  and 10 more")


def test_no_format_loses_a_warning(tmp_path):
    bom = Bom("M", [row()], ["=Link is broken."])
    for name in ("bom.csv", "bom.json", "bom.xlsx"):
        export(bom, tmp_path / name)
    last = read_csv(tmp_path / "bom.csv")[-1]
    assert (last["Order code"], last["Quantity"], last["Description"]) == ("WARNING", "", "'=Link is broken.")
    assert json.loads((tmp_path / "bom.json").read_text())["warnings"] == ["=Link is broken."]
    assert openpyxl.load_workbook(tmp_path / "bom.xlsx").active["D3"].value == "=Link is broken."


def test_without_openpyxl_the_old_file_stays(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    (tmp_path / "bom.xlsx").write_text("old")
    with pytest.raises(LinearGuideError, match="openpyxl"):
        export(Bom("M", [row()], []), tmp_path / "bom.xlsx")
    assert (tmp_path / "bom.xlsx").read_text() == "old"


@pytest.mark.parametrize("path", ["machine.FCStd", "bom", "", None, b"bom.csv", "a\0.csv"])
def test_other_files_are_refused(path):
    with pytest.raises(LinearGuideError, match=r"\.csv or \.json or \.xlsx"):
        export(Bom("M", [], []), path)


def test_xlsx_has_the_holes_on_a_second_sheet(tmp_path):
    bom = Bom("M", [row()], [])
    bom.hole_tables = [HoleTable("=Bed", 2, (Hole((20.0, 0.0, 30.0), (0.0, 0.6, -0.8), "M5 through"),))]
    export(bom, tmp_path / "bom.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "bom.xlsx")["Holes"][2]
    assert [cell.value for cell in cells] == ["=Bed", 2, 1, 20, 0, 30, "0 / 0.6 / -0.8", "M5 through"]
    assert cells[0].data_type == "s"
