"""A spreadsheet's CSV as a header and rows of text, however it was separated and its numbers written."""

from __future__ import annotations

import csv
import io
import re
from dataclasses import dataclass
from typing import Callable, Iterable

from ...errors import LinearGuideError, bad_value

HEADER_WITHIN = 50  # rows
MOST_COLUMNS = 200
_DELIMITERS = ",;\t|"
_COMMENT = re.compile(r"#(?!N/A|[A-Z/0]+[!?])")  # A spreadsheet's error, such as #REF!, is no comment.
# Invisible spaces go, and the full-width forms that East Asian keyboards type become ASCII.
_AS_TYPED = {0x200B: None, **{0xFEE0 + code: code for code in range(0x21, 0x7F)}}
_NUMBER_AND_UNIT = re.compile(r"([-+]?[0-9.,][0-9.,'’ ]{0,40}(?:[eE][-+]?[0-9]{1,3})?) ?([^0-9.,].{0,20})?")
_COULD_BE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"([-+]?[1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?")


@dataclass(frozen=True)
class Table:
    header_row: int
    header: list[str]
    rows: list[tuple[int, list[str]]]  # Each has the number that a spreadsheet shows.


def read_table(text: str, is_header: Callable[[list[str]], bool], most_rows: int) -> Table:
    for delimiter in _DELIMITERS:
        lines = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        header: list[str] = []
        rows: list[tuple[int, list[str]]] = []
        header_row = number = 0
        try:
            for number, line in enumerate(lines, 1):
                cells = [" ".join(cell.translate(_AS_TYPED).split()) for cell in line]
                if not header:
                    if number > HEADER_WITHIN:
                        break
                    if is_header(cells[:MOST_COLUMNS]):
                        header_row, header = number, cells
                elif any(cells) and cells != header and not _COMMENT.match(cells[0]):
                    rows.append((number, cells))
                if len(rows) > most_rows or any(header[MOST_COLUMNS:]):
                    raise LinearGuideError(
                        f"the table is past its limit: {most_rows} rows, {MOST_COLUMNS} columns."
                    )
        except csv.Error as error:
            if header:
                raise LinearGuideError(f"row {number + 1}: this is not valid CSV: {error}.") from None
        if header:
            return Table(header_row, header, rows)
    raise LinearGuideError(
        f"none of the first {HEADER_WITHIN} rows is a header. It needs columns such as model, rail and "
        "height, separated by commas, semicolons or tabs."
    )


class Numbers:
    """Reads `1,200` as 1.2 only where the file's other numbers prove that its decimal mark is the comma."""

    def __init__(self, cells: Iterable[str]) -> None:
        self._proven = {
            _decimal_mark(match[1].strip()) for match in map(_NUMBER_AND_UNIT.fullmatch, cells) if match
        }
        self._proven.discard("")

    def split(self, field: str, cell: str) -> tuple[str, str]:
        """Returns the cell's number with a decimal point and no other marks, and its unit if it has one."""
        match = _NUMBER_AND_UNIT.fullmatch(cell)
        if not match:
            raise bad_value(field, cell, "a number")
        digits, unit = match[1].strip(), match[2] or ""
        if _COULD_BE_THOUSANDS.fullmatch(digits):
            mark = digits[-4]
            if (self._proven or {"."}) != {mark}:
                whole, decimal = digits.replace(mark, ""), f"{float(digits.replace(',', '.')):g}"
                if len(decimal) == len(digits):
                    decimal += "0"  # a fourth decimal cannot be taken for thousands
                if self._proven == {","}:
                    decimal = decimal.replace(".", ",")
                raise bad_value(
                    field, cell, f"written as {whole} or as {decimal}, since it is ambiguous in this file"
                )
        elif grouped := _GROUPED.fullmatch(digits):
            return f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}", unit
        return digits.replace(",", "."), unit


def _decimal_mark(digits: str) -> str:
    """Returns the decimal mark that a number proves, if any."""
    if _COULD_BE_THOUSANDS.fullmatch(digits):
        return ""
    if grouped := _GROUPED.fullmatch(digits):
        return grouped[3] or ""
    return "," if "," in digits else "." if "." in digits else ""
