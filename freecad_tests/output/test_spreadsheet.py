"""The bill of materials in a FreeCAD spreadsheet."""

import pytest

from LinearGuideWB import api

from ..assembly.build import add, reopen
from ..machines import refused

LABELS = ["=1+1", "12 mm", "007", "'quoted", 'a "b" <c> & \\n', "=Rail.Length", "Führung 导轨"]
LABELS += ["1/2", "inf", "nan", "mm", "=>> + Rail.Label + <<", "=\\>> + <<'\"\\", "导轨"]


def test_labels_stay_text_and_numbers_numbers_through_a_save(doc, tmp_path):
    for holes, label in enumerate(LABELS, 11):
        api.make_rail(doc, "TRH20FN", holes=holes, label=label)
    add(doc, "App::Link", "Lost")
    name = api.bom_to_spreadsheet(api.bom(doc), doc).Name
    doc = reopen(reopen(doc, folder=tmp_path), folder=tmp_path)
    sheet = doc.getObject(name)
    sheet.touch()
    doc.recompute()
    texts = [sheet.get(f"K{line}").replace("›", ">") for line in range(1, 2 + len(LABELS))]
    assert texts == ["Where used", *LABELS]
    assert [sheet.get(cell) for cell in ("A2", "B2", "E2", "J2")] == [
        "TR20-640-N",
        1,
        640,
        pytest.approx(1.4592),
    ]
    assert sheet.get("A16") == "WARNING" and "Lost" in sheet.get("D16")
    assert sheet.OutList == []


def test_an_earlier_sheet_is_left_alone(doc):
    api.make_rail(doc, "TRH20FN", holes=11)
    first = api.bom_to_spreadsheet(api.bom(doc), doc)
    first.set("N2", "12.5")
    assert api.bom_to_spreadsheet(api.bom(doc), doc) is not first
    assert first.getContents("N2") == "12.5"
    with refused(doc, "api.bom"):
        api.bom_to_spreadsheet(doc, doc)
