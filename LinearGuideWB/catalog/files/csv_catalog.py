"""A CSV with one row for each block, turned into the trees that the YAML files of its series would give."""

from __future__ import annotations

import difflib
import re
from typing import Any, NamedTuple

from ...errors import LinearGuideError, bad_value
from .. import names
from . import records, values
from .csv_table import Numbers, Table, read_table
from .yaml_tree import Row

_HEADING = re.compile(r"([^\[(]*)(?:[\[(]([^\])]*)[\])])?\s*")
_NOT_GIVEN = frozenset({"", "-", "–", "—", "n/a", "na", "#n/a", "null"})
_UNITS = {"force": "N", "moment": "N*m"}  # never used: each rating and moment gets its unit from the table
_LIKE_A_MISSPELLING = 0.8


class Column(NamedTuple):
    part: str  # "series", "load_rule", "rail" or "block"
    field: str
    numeric: bool


def _columns() -> tuple[dict[str, Column], set[str]]:
    """Returns the columns by heading, and the fields that only YAML can hold."""
    columns, yaml_only = {}, set()
    parts: dict[str, records.Record[Any]] = {
        "series": records.SERIES,
        "load_rule": records.LOAD_RULE,
        "rail": records.RAIL_SPEC,
        "block": records.BLOCK_SPEC,  # last, so that a heading which several parts have is the block's
    }
    for part, record in parts.items():
        for field in record.converters:
            kind = record.fields[field].type
            if kind not in ("str", "int", "float", "float | None"):
                yaml_only.add(field)
            elif (part, field) == ("series", "name"):
                columns["series"] = Column(part, "series", False)
            else:
                columns[field] = Column(part, field, kind != "str")
                if part == "rail" and field != "model":
                    columns[f"rail_{field}"] = columns[field]
    return columns, yaml_only


_COLUMNS, _YAML_ONLY = _columns()
_NEEDED = [
    *(Column("series", field, False) for field in ("vendor", "series", "edition", "rolling_element")),
    Column("series", "rating_basis_km", True),
    *(_COLUMNS[field] for field in records.BLOCK_SPEC.required),
    *(_COLUMNS[f"rail_{field}"] for field in records.RAIL_SPEC.required if field != "model"),
]


class CsvCatalog:
    def __init__(self, text: str, most_rows: int) -> None:
        self.errors: list[str] = []
        self.warnings: list[str] = []
        self._series: dict[tuple[str, str], Row] = {}
        self._rails: dict[tuple[str, str, str], Row] = {}
        self._above = {"vendor": "", "series": ""}
        table = read_table(text, _is_header, most_rows)
        try:
            self._columns = self._read_header(table)
        except LinearGuideError as error:
            raise LinearGuideError(f"row {table.header_row}: {error}") from None
        if table.rows and self._take_units(table.rows[0][1]):
            del table.rows[0]
        if not table.rows:
            raise LinearGuideError("there is no row below the header.")
        numeric = [place for place, (column, _, _) in self._columns.items() if column.numeric]
        self._numbers = Numbers(
            cells[place] for _, cells in table.rows for place in numeric if place < len(cells)
        )
        self._read_rows(table)

    @property
    def trees(self) -> list[Row]:
        return list(self._series.values())

    def _read_header(self, table: Table) -> dict[int, tuple[Column, str, str]]:
        found: dict[int, tuple[Column, str, str]] = {}  # place -> column, heading and unit
        for place, cell in enumerate(table.header):
            heading, unit = _heading(cell)
            if heading in _COLUMNS:
                if any(column == _COLUMNS[heading] for column, _, _ in found.values()):
                    raise LinearGuideError(f"the column {heading} is given twice; keep one.")
                found[place] = (_COLUMNS[heading], heading, unit)
            elif heading in _YAML_ONLY:
                raise LinearGuideError(f"{heading} cannot be a column; use a YAML file for it.")
            elif difflib.get_close_matches(
                heading[: values.LONGEST_NAME], _COLUMNS, cutoff=_LIKE_A_MISSPELLING
            ):
                raise values.unknown_field(heading, _COLUMNS)
            elif cell:
                self.warnings.append(f"row {table.header_row}: the column {cell[:80]!r} is not used.")
        given = [column for column, _, _ in found.values()]
        missing = [f"rail_{c.field}" if c.part == "rail" else c.field for c in _NEEDED if c not in given]
        if missing:
            raise LinearGuideError(f"the header lacks {', '.join(missing)}.")
        return found

    def _take_units(self, cells: list[str]) -> bool:
        """Takes a row as the columns' units if it holds those, and tells whether it did.

        Printed tables put the units in a row of their own below the header.
        """
        units = {
            place: cells[place].strip("[()] ")
            for place, (column, _, _) in self._columns.items()
            if column.numeric and place < len(cells) and cells[place].lower() not in _NOT_GIVEN
        }
        if not units or not all(unit[:1].isalpha() for unit in units.values()):
            return False
        for place, unit in units.items():
            column, heading, in_header = self._columns[place]
            if in_header and names.key(in_header) != names.key(unit):
                raise LinearGuideError(f"{heading} is in {in_header} in the header, but in {unit} below it.")
            self._columns[place] = (column, heading, unit)
        return True

    def _read_rows(self, table: Table) -> None:
        width = max(len(table.header), min(len(cells) for _, cells in table.rows))
        for number, cells in table.rows:
            if sum(map(bool, cells)) == 1:
                self.warnings.append(f"row {number}: it has only one cell and was taken for a heading.")
                continue
            try:
                if len(cells) > width or any(cells[len(table.header) :]):
                    raise LinearGuideError(
                        f"it has {len(cells)} cells and the header {len(table.header)}. "
                        "A comma inside a value, as in 1,200, is ambiguous: write 1200 or 1.2, "
                        "and put text in quotes."
                    )
                self._read_row(number, cells)
            except LinearGuideError as error:
                self.errors.append(f"row {number}: {error}")

    def _read_row(self, number: int, cells: list[str]) -> None:
        given = [(*self._columns[place], cell) for place, cell in enumerate(cells) if place in self._columns]
        given = [entry for entry in given if entry[-1].lower() not in _NOT_GIVEN]
        # An empty vendor or series continues the row above, as merged cells are saved.
        self._above.update({heading: cell for _, heading, _, cell in given if heading in self._above})
        parts: dict[str, Row] = {part: Row(line=number) for part in ("series", "load_rule", "rail", "block")}
        for column, heading, unit, cell in given:
            parts[column.part][column.field] = self._figure(heading, cell, unit) if column.numeric else cell
        block = parts["block"]
        if "rail" not in block:
            raise LinearGuideError("rail is missing.")
        key = (names.key(self._above["vendor"]), names.key(self._above["series"]))
        series = self._series.setdefault(key, _new_tree(number, self._above))
        _merge(series, parts["series"], "")
        rail_key = (*key, names.key(block["rail"]))
        if rail_key not in self._rails:
            self._rails[rail_key] = Row(line=number)
            self._rails[rail_key]["model"] = block["rail"]
            series["rails"].append(self._rails[rail_key])
        _merge(self._rails[rail_key], parts["rail"], "rail_")
        if parts["load_rule"]:
            block["load_rule"] = parts["load_rule"]
        series["blocks"].append(block)

    def _figure(self, heading: str, cell: str, column_unit: str) -> str:
        digits, unit = self._numbers.split(heading, cell)
        unit = unit or column_unit
        if heading.endswith("mass_per_metre"):
            unit = re.sub("(?i) ?/ ?m$", "", unit)
        if unit and heading.endswith(f"_{unit.lower()}"):  # the field's name has the unit already
            unit = ""
        if not unit and (heading.endswith("_rating") or "_moment" in heading):
            example = "kN" if heading.endswith("_rating") else "N*m"
            raise bad_value(heading, cell, f"given a unit, in its cell or as in '{heading} [{example}]'")
        return f"{digits} {unit}".strip()


def _heading(cell: str) -> tuple[str, str]:
    match = _HEADING.fullmatch(cell)
    return (values.field_name(match[1]), (match[2] or "").strip()) if match else (cell, "")


def _is_header(cells: list[str]) -> bool:
    return sum(_heading(cell)[0] in _COLUMNS for cell in cells) >= 3


def _new_tree(number: int, named: dict[str, str]) -> Row:
    tree = Row(line=number)
    tree.update(
        {key: name for key, name in named.items() if name}, format="1", units=_UNITS, rails=[], blocks=[]
    )
    return tree


def _merge(first: Row, later: Row, prefix: str) -> None:
    """Merges a later row's cells into the first's.

    Later rows may leave the cells of a series or a rail empty, but may not contradict them.
    """
    for field, value in later.items():
        if _comparable(first.setdefault(field, value)) != _comparable(value):
            raise bad_value(prefix + field, value, f"empty, or {first[field]} as in an earlier row")


def _comparable(value: str) -> object:
    digits, _, unit = value.partition(" ")
    try:
        return (float(digits), unit.lower()) if digits[:1].isdigit() else names.key(value)
    except ValueError:
        return names.key(value)
