"""Assembly's own bill of materials has each guide's own code, as it is now."""

import time

import FreeCAD
import pytest

from LinearGuideWB import api

from ..assembly.build import needs_1_0
from ..machines import new_document
from .build import assembly, inserted

pytestmark = needs_1_0
COLUMNS = ["Index", "Name", "Description", "Quantity"]


def bill(top, columns=COLUMNS):
    sheet = top.newObject("Assembly::BomGroup", "Bills").newObject("Assembly::BomObject", "Bill")
    sheet.columnsNames = columns
    top.Document.recompute()
    return sheet


def codes(sheet):
    """Those of its lines that name one, in their order."""
    column = "ABCD"[sheet.columnsNames.index("Description")]
    texts = (sheet.getContents(f"{column}{row}").lstrip("'") for row in range(2, 60))
    return [text.split()[1].rstrip(",") for text in texts if text.startswith("Order: HG")]


def slide(name, model, folder):
    inner = assembly(new_document(name, folder), name)
    axis = api.make_axis(inner.Document, model, container=inner)
    inner.Document.save()
    return inner, axis


@pytest.mark.parametrize("columns", [COLUMNS, ["Name", "Description", "Quantity"]])
def test_guides_with_equal_labels_in_two_files_keep_their_own_codes(tmp_path, columns):
    top = assembly(new_document("Top", tmp_path))
    for name, model in (("X", "HGH20CA"), ("Y", "HGW20CC")):
        inserted(top, slide(name, model, tmp_path)[0])
    sheet = bill(top, columns)
    for _ in range(2):  # the second time, FreeCAD has passed the descriptions on by label
        assert codes(sheet) == ["HGH20CA2R820Z0CII"] * 2 + ["HGW20CC2R820Z0CII"] * 2
        sheet.recompute()


def test_it_follows_options_lengths_counts_and_an_undo(doc):
    doc.UndoMode = 1
    top = assembly(doc)
    axis = api.make_axis(doc, "HGH20CA", container=top)
    sheet = bill(top)
    api.edit(axis, options={"preload": "ZA"})
    assert codes(sheet) == ["HGH20CA2R820ZACII"] * 2
    doc.openTransaction("Edit")
    api.edit(axis, rail_length=1000, rails=1)
    doc.commitTransaction()
    assert codes(sheet) == ["HGH20CA2R1000ZAC"] and "Touched" not in sheet.State
    doc.undo()
    doc.recompute()
    assert codes(sheet) == ["HGH20CA2R820ZACII"] * 2


def test_it_follows_a_single_rail_and_keeps_the_users_words(doc):
    top = assembly(doc)
    rail = api.make_rail(doc, "HGH20CA", length=580, container=top)
    api.make_rail(doc, "HGH25CA", length=580, container=top, label="Spare")
    sheet = bill(top)
    row = next(row for row in (2, 3) if sheet.get(f"B{row}") == "Spare")
    sheet.set(f"C{row}", "From stock")
    doc.recompute()
    api.edit(rail, length=640)
    assert codes(sheet) == ["HGR20R640C"] and sheet.get(f"C{row}") == "From stock"


def test_it_follows_a_file_that_was_changed_while_its_own_was_closed(tmp_path):
    top = assembly(new_document("Top", tmp_path))
    inner, axis = slide("X", "HGH20CA", tmp_path)
    inserted(top, inner)
    bill(top).Document.save()
    FreeCAD.closeDocument(top.Document.Name)
    api.edit(axis, options={"preload": "ZB"})
    time.sleep(1.1)  # FreeCAD tells a changed file by its date, to the second
    inner.Document.save()
    FreeCAD.closeDocument(inner.Document.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "Top.FCStd"))
    doc.recompute()
    assert codes(doc.getObject("Bill")) == ["HGH20CA2R820ZBCII"] * 2
