"""A catalog file as guides. A bad row is left out and reported; the other rows stay."""

from __future__ import annotations

import dataclasses
import os
from dataclasses import dataclass, field
from typing import Any

from ..errors import LinearGuideError, bad_value
from . import names, records, references, templates, values, yaml_tree
from .model import Guide, LoadRule, Series
from .text_files import read_text

FORMAT = 1
SUFFIXES = (".yaml", ".yml")
MOST_ROWS = 5000
_FILE_FIELDS = ("format", "series", "units", "load_rule", "rails", "blocks", "left_out")
_REQUIRED = (
    "format",
    "vendor",
    "series",
    "edition",
    "rolling_element",
    "rating_basis_km",
    "units",
    "rails",
    "blocks",
)


@dataclass(frozen=True)
class LeftOut:
    """A model that the vendor's catalog names but cannot support."""

    vendor: str
    series: str
    model: str
    reason: str


@dataclass
class CatalogFile:
    path: str
    guides: list[Guide] = field(default_factory=list)  # one for each block
    rails: list[Guide] = field(default_factory=list)  # one for each rail, without a block
    left_out: list[LeftOut] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)  # each kept a row, or the whole file, out
    warnings: list[str] = field(default_factory=list)


_LEFT_OUT = records.Record(LeftOut, model=values.text, reason=values.text)


def read_file(path: str | os.PathLike[str]) -> CatalogFile:
    """Never raises for what the file holds: see `errors` of the result."""
    result = CatalogFile(os.fspath(path))
    try:
        if not result.path.lower().endswith(SUFFIXES):
            raise LinearGuideError(f"the name must end in {', '.join(SUFFIXES)}.")
        text, warnings = read_text(result.path)
        result.warnings += [f"{result.path}: {warning}" for warning in warnings]
        _SeriesReader(yaml_tree.load(text), result).read()
    except LinearGuideError as error:
        return CatalogFile(result.path, errors=[f"{result.path}: {error}"])
    return result


class _SeriesReader:
    def __init__(self, tree: Any, result: CatalogFile) -> None:
        self._result = result
        self._top = top = _top_fields(tree)
        self._units = records.file_units(top["units"])
        self._series = _series(top, self._units)
        self._load_rule: LoadRule = records.LOAD_RULE("load_rule", top.get("load_rule", {}), self._units)
        self._rails: dict[str, Guide] = {}
        self._lines: dict[str, int] = {}  # model -> where it stands

    def read(self) -> None:
        for section, read_row in (
            ("rails", self._rail),
            ("blocks", self._block),
            ("left_out", self._left_out),
        ):
            rows = self._top.get(section, [])
            if not isinstance(rows, list) or len(rows) > MOST_ROWS:
                raise bad_value(section, values.shown(rows), f"a list of at most {MOST_ROWS} rows")
            for number, row in enumerate(rows, 1):
                try:
                    read_row(row)
                except LinearGuideError as error:
                    self._result.errors.append(f"{self._place(section, number, row)}: {error}")

    def _place(self, section: str, number: int, row: Any) -> str:
        if not isinstance(row, yaml_tree.Row):
            return f"{self._result.path}: entry {number} of {section}"
        model = next((value for key, value in row.items() if key.lower() == "model"), None)
        named = f" ({model[: values.LONGEST_NAME]})" if isinstance(model, str) and model.isprintable() else ""
        return f"{self._result.path}: line {row.line}{named}"

    def _claim(self, model: str, row: yaml_tree.Row) -> None:
        key = names.key(model)
        if not key:
            raise bad_value("model", model, "a name with a letter or a digit")
        if key in self._lines:
            raise bad_value("model", model, f"different from that on line {self._lines[key]}")
        self._lines[key] = row.line

    def _rail(self, row: Any) -> None:
        guide = Guide(self._series, records.RAIL_SPEC("", row, self._units))
        self._claim(guide.model, row)
        references.check_rail(guide)
        self._rails[names.key(guide.model)] = guide
        self._result.rails.append(guide)

    def _block(self, row: Any) -> None:
        block = records.BLOCK_SPEC("", row, self._units, load_rule=self._load_rule)
        self._claim(block.model, row)
        rail = self._rails.get(names.key(block.rail))
        if rail is None:
            sound = ", ".join(guide.model for guide in self._rails.values()) or "there are none"
            raise bad_value("rail", block.rail, f"one of the file's rails without an error ({sound[:200]})")
        if block.rail != rail.model:
            block = dataclasses.replace(block, rail=rail.model)
        guide = Guide(self._series, rail.rail, block)
        references.check_block(guide)
        self._result.guides.append(guide)

    def _left_out(self, row: Any) -> None:
        series = self._series
        self._result.left_out.append(
            _LEFT_OUT("", row, self._units, vendor=series.vendor, series=series.name)
        )


def _top_fields(tree: Any) -> dict[str, Any]:
    top: dict[str, Any] = {}
    for key, value in values.mapping("The file", tree).items():
        if top.setdefault(values.field_name(key), value) is not value:
            raise LinearGuideError(f"{key} is given twice; keep one.")
    top = {key: value for key, value in top.items() if value is not None}
    if "format" in top:  # first, since a later format may have other fields
        values.number_in(FORMAT)("format", top["format"], {})
    known = [*_FILE_FIELDS, *(key for key in records.SERIES.converters if key != "name")]
    for key in top:
        if key not in known:
            raise values.unknown_field(key, known)
    missing = [key for key in _REQUIRED if key not in top]
    if missing:
        raise LinearGuideError(f"{', '.join(missing)} {'are' if missing[1:] else 'is'} missing.")
    return top


def _series(top: dict[str, Any], units: values.Units) -> Series:
    own = {key: value for key, value in top.items() if key not in _FILE_FIELDS}
    series = records.SERIES("", own, units, name=values.name("series", top["series"]))
    references.check_series(series)
    if series.order_codes:
        return series
    return dataclasses.replace(
        series, order_codes=templates.plain_templates(series), order_spelling_is_ours=True
    )
