"""A bill of materials as CSV, JSON, XLSX or a FreeCAD spreadsheet. Text stays text in each."""

from __future__ import annotations

import csv
import io
import json
import re
from typing import TYPE_CHECKING

from ...errors import LinearGuideError, bad_value
from ..files import checked_path, replace_file
from .table import HEADINGS, Bom, Cell, number_text, table_of, table_of_holes, table_with_holes

if TYPE_CHECKING:
    import FreeCAD

SUFFIXES = (".csv", ".json", ".xlsx")
# This matches what Excel would take for a formula, or turn into a number, a date or a truth value.
_NOT_READ_AS_TEXT = re.compile(
    r"\s*[-=+@＝＋－＠].*|\s*\d[-\d\s.,:/%e+]*|true|false", re.IGNORECASE | re.DOTALL
)
_ALWAYS_TEXT = re.compile("(?!inf|nan)[a-z]", re.IGNORECASE)
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_OUR_FIGURES = HEADINGS.index("Joints at (mm)"), HEADINGS.index("Date")
_WIDEST_COLUMN = 60  # characters
_PIXELS_PER_CHARACTER = 8


def export(bom: Bom, path: object, decimal_comma: bool = False) -> None:
    _require_bom(bom)
    path, suffix = checked_path(path, SUFFIXES)
    if suffix == ".csv":
        content = _csv(bom, decimal_comma)
    elif suffix == ".json":
        content = (json.dumps(bom.to_dict(), indent=2, allow_nan=False) + "\n").encode()
    else:
        content = _xlsx(bom)
    replace_file(path, content)


def to_spreadsheet(bom: Bom, doc: FreeCAD.Document) -> FreeCAD.DocumentObject:
    """Writes the bill to a new sheet, since an earlier one may hold the user's own entries."""
    _require_bom(bom)
    sheet = _new_sheet(doc, "Guide BOM", _printable(table_of(bom)))
    if bom.hole_tables:
        _new_sheet(doc, "Guide Holes", _printable(table_of_holes(bom)))
    return sheet


def _new_sheet(doc: FreeCAD.Document, label: str, table: list[list[Cell]]) -> FreeCAD.DocumentObject:
    sheet = doc.addObject("Spreadsheet::Sheet", label.replace(" ", ""))
    sheet.Label = label
    for number, cells in enumerate(table, 1):
        for column, cell in enumerate(cells):
            if cell not in (None, ""):
                _set_cell(sheet, f"{_letter(column)}{number}", cell)
    sheet.setStyle(f"A1:{_letter(len(table[0]) - 1)}1", "bold")
    for column, width in enumerate(_widths(table)):
        sheet.setColumnWidth(_letter(column), width * _PIXELS_PER_CHARACTER)
    doc.recompute([sheet])
    return sheet


def _set_cell(sheet: FreeCAD.DocumentObject, address: str, cell: Cell) -> None:
    if not isinstance(cell, str):
        sheet.set(address, repr(cell))
        return
    sheet.set(address, f"'{cell}")
    # FreeCAD 0.20 saves most texts without that apostrophe, and so reads a formula or a quantity on loading.
    # A sum of two string literals is the one form that it keeps, and in a literal it loses each >.
    if sheet.getContents(address) != f"'{cell}" and not _ALWAYS_TEXT.match(cell):
        literal = re.sub(r"""([\\'"])""", r"\\\1", cell).replace(">", "›")
        sheet.set(address, f"=<<{literal}>> + <<>>")


def _require_bom(bom: object) -> None:
    if not isinstance(bom, Bom):
        raise bad_value("bom", type(bom).__name__, "what api.bom gives")


def _csv(bom: Bom, decimal_comma: bool) -> bytes:
    """Returns the bill as CSV.

    Excel reads UTF-8 only after a byte-order mark, and wants semicolons where the comma is decimal.
    """
    mark, delimiter = (",", ";") if decimal_comma else (".", ",")

    def text(column: int, cell: Cell) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if column not in _OUR_FIGURES and _NOT_READ_AS_TEXT.fullmatch(cell) else cell
        return "" if cell is None else number_text(cell, mark)

    buffer = io.StringIO()
    rows = ([text(*entry) for entry in enumerate(cells)] for cells in _printable(table_with_holes(bom, mark)))
    csv.writer(buffer, delimiter=delimiter).writerows(rows)
    return buffer.getvalue().encode("utf-8-sig")


def _xlsx(bom: Bom) -> bytes:
    try:
        import openpyxl
    except ImportError:
        raise LinearGuideError(
            "XLSX needs the Python package openpyxl, which FreeCAD's Python lacks. Install it, or use CSV."
        ) from None
    book = openpyxl.Workbook()
    book.active.title = "BOM"
    pages = [(book.active, table_of(bom))]
    if bom.hole_tables:
        pages.append((book.create_sheet("Holes"), table_of_holes(bom)))
    for sheet, table in pages:
        sheet.freeze_panes = "A2"
        for number, cells in enumerate(_printable(table), 1):
            for column, value in enumerate(cells, 1):
                cell = sheet.cell(number, column, None if value == "" else value)
                cell.alignment = openpyxl.styles.Alignment(vertical="top", wrap_text=True)
                cell.font = openpyxl.styles.Font(bold=number == 1)
                if value and isinstance(value, str):
                    cell.data_type, cell.number_format = "s", "@"
        for column, width in enumerate(_widths(table)):
            sheet.column_dimensions[_letter(column)].width = width
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _printable(table: list[list[Cell]]) -> list[list[Cell]]:
    return [[_NOT_IN_XML.sub(" ", c) if isinstance(c, str) else c for c in cells] for cells in table]


def _widths(table: list[list[Cell]]) -> list[int]:
    return [min(max(len(str(cell or "")) for cell in column) + 3, _WIDEST_COLUMN) for column in zip(*table)]


def _letter(column: int) -> str:
    return chr(ord("A") + column)
