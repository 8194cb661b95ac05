"""A catalog file as guides. A bad row is left out and reported; the other rows stay."""

from __future__ import annotations

import dataclasses
import itertools
import os
from dataclasses import dataclass, field
from typing import Any, Iterable, Mapping, TypeVar

from ...errors import LinearGuideError, bad_value
from .. import names
from ..codes import templates
from ..model import BLOCK, RAIL, BlockSpec, Guide, LoadRule, RailSpec, Series
from . import records, references, validator, values, yaml_tree
from .csv_catalog import CsvCatalog
from .text_files import read_text

FORMAT = 1
SUFFIXES = (".yaml", ".yml", ".csv", ".tsv")
MOST_ROWS = 5000
_MOST_SIZE_GROUPS = 200
_FILE_FIELDS = (
    "format",
    "since_release",  # Users' copies of earlier shipped files have this key, which is passed over.
    "series",
    "units",
    "load_rule",
    "by_size",
    "rails",
    "blocks",
    "left_out",
)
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
    """Describes a model that the vendor's catalog names but cannot support."""

    vendor: str
    series: str
    model: str
    reason: str


@dataclass
class CatalogFile:
    path: str
    guides: list[Guide] = field(default_factory=list)  # There is one for each block.
    rails: list[Guide] = field(default_factory=list)  # There is one for each rail, without a block.
    left_out: list[LeftOut] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)  # each kept a row, or the whole file, out
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _SizeGroup:
    sizes: tuple[float, ...] = ()  # Without sizes it holds for all.
    rail: Mapping[str, object] = field(default_factory=dict)
    block: Mapping[str, object] = field(default_factory=dict)


_Spec = TypeVar("_Spec", RailSpec, BlockSpec)
_SIZE_GROUP = records.Record(
    _SizeGroup,
    sizes=values.list_of(values.figure("length")),
    rail=records.RAIL_SPEC.optional_fields,
    block=records.BLOCK_SPEC.optional_fields,
)
_LEFT_OUT = records.Record(LeftOut, model=values.text, reason=values.text)


def read_file(path: str | os.PathLike[str]) -> CatalogFile:
    """Reads a catalog file. It never raises for what the file holds: see `errors` of the result."""
    result = CatalogFile(os.fspath(path))
    try:
        if not result.path.lower().endswith(SUFFIXES):
            raise LinearGuideError(f"save it as CSV or YAML, with a name that ends in {', '.join(SUFFIXES)}.")
        text, warnings = read_text(result.path)
        result.warnings += [f"{result.path}: {warning}" for warning in warnings]
        if result.path.lower().endswith((".csv", ".tsv")):
            _read_csv(text, result)
        else:
            _SeriesReader(yaml_tree.load(text), result, "line").read()
    except LinearGuideError as error:
        return CatalogFile(result.path, errors=[f"{result.path}: {error}"])
    return result


def _read_csv(text: str, result: CatalogFile) -> None:
    table = CsvCatalog(text, MOST_ROWS)
    result.errors += [f"{result.path}: {error}" for error in table.errors]
    result.warnings += [f"{result.path}: {warning}" for warning in table.warnings]
    for tree in table.trees:
        try:
            _SeriesReader(tree, result, "row").read()
        except LinearGuideError as error:
            result.errors.append(f"{result.path}: row {tree.line}: {error}")


class _SeriesReader:
    def __init__(self, tree: object, result: CatalogFile, line_word: str) -> None:
        self._result = result
        self._line_word = line_word
        self._top = top = _top_fields(tree)
        self._units = records.file_units(top["units"])
        self._series = _series(top, self._units)
        self._load_rule: LoadRule = records.LOAD_RULE("load_rule", top.get("load_rule", {}), self._units)
        self._by_size = _size_groups(top.get("by_size", []), self._units)
        self._rails: dict[str, Guide] = {}
        self._guides: list[Guide] = []
        self._lines: dict[str, int] = {}  # model -> where it stands

    def read(self) -> None:
        path, warnings = self._result.path, self._result.warnings
        sections = {"rails": self._rail, "blocks": self._block, "left_out": self._left_out}
        for section, read_row in sections.items():
            rows = self._top.get(section, [])
            if not isinstance(rows, list) or len(rows) > MOST_ROWS:
                raise bad_value(section, values.shown(rows), f"a list of at most {MOST_ROWS} rows")
            for number, row in enumerate(rows, 1):
                try:
                    read_row(row)
                except LinearGuideError as error:
                    self._result.errors.append(f"{self._row_place(section, number, row)}: {error}")
        self._result.rails += self._rails.values()
        self._result.guides += self._guides
        warnings += [f"{path}: {finding.text}" for finding in validator.check_series(self._series)]
        for guide, finding in validator.check_ratings_rise(self._guides):
            self._heed(guide, [finding])
        warnings += [f"{path}: {text}" for text in self._unmatched_conditions()]
        unknown = {size for group in self._by_size for size in group.sizes}
        unknown -= {guide.rail.size for guide in self._rails.values()}
        warnings += [f"{path}: by_size lists {size:g}, which no rail has." for size in sorted(unknown)]

    def _place(self, line: int, model: object) -> str:
        named = f" ({model[: values.LONGEST_NAME]})" if isinstance(model, str) and model.isprintable() else ""
        return f"{self._result.path}: {self._line_word} {line}{named}"

    def _row_place(self, section: str, number: int, row: object) -> str:
        if not isinstance(row, yaml_tree.Row):
            return f"{self._result.path}: entry {number} of {section}"
        return self._place(
            row.line, next((value for key, value in row.items() if key.lower() == "model"), None)
        )

    def _heed(self, guide: Guide, findings: Iterable[validator.Finding]) -> None:
        findings = list(findings)
        if any(finding.refuses for finding in findings):
            raise LinearGuideError(" ".join(finding.text for finding in findings if finding.refuses))
        for finding in findings:
            place = self._place(self._lines[names.key(guide.model)], guide.model)
            self._result.warnings.append(f"{place}: {finding.text}")

    def _unmatched_conditions(self) -> list[str]:
        """Returns a warning for each condition that no row matches.

        A misspelt model in a restriction would silently let a combination through.
        """
        conditions = [
            (name, value)
            for restriction in self._series.restrictions
            for name in references.ROW_CONDITIONS
            for value in restriction.when.get(name, ())
        ]
        rows = [*self._guides, *self._rails.values()] if conditions else []
        known = {entry for guide in rows for entry in references.row_conditions(guide).items()}
        return [
            f"restrictions.when.{name} lists {value}, which no row has."
            for name, value in conditions
            if (name, value) not in known
        ]

    def _claim(self, model: str, row: yaml_tree.Row) -> None:
        key = names.key(model)
        if not key:
            raise bad_value("model", model, "a name with a letter or a digit")
        if key in self._lines:
            raise bad_value("model", model, f"different from that on {self._line_word} {self._lines[key]}")
        self._lines[key] = row.line

    def _rail(self, row: yaml_tree.Row) -> None:
        rail = records.RAIL_SPEC("", row, self._units)
        guide = Guide(self._series, self._with_shared(rail, row, RAIL, rail.size))
        self._claim(guide.model, row)
        references.check_rail(guide)
        self._heed(guide, validator.check_rail(guide.rail))
        self._rails[names.key(guide.model)] = guide

    def _block(self, row: yaml_tree.Row) -> None:
        block = records.BLOCK_SPEC("", row, self._units, load_rule=self._load_rule)
        self._claim(block.model, row)
        rail = self._rails.get(names.key(block.rail))
        if rail is None:
            sound = (
                ", ".join(guide.model for guide in itertools.islice(self._rails.values(), 20))
                or "there are none"
            )
            raise bad_value("rail", block.rail, f"one of the file's rails without an error ({sound})")
        if block.rail != rail.model:
            block = dataclasses.replace(block, rail=rail.model)
        guide = Guide(self._series, rail.rail, self._with_shared(block, row, BLOCK, rail.rail.size))
        references.check_block(guide)
        self._heed(guide, validator.check_block(guide))
        self._guides.append(guide)

    def _with_shared(self, spec: _Spec, row: yaml_tree.Row, part: str, size: float) -> _Spec:
        """Returns the spec with what `by_size` gives for that size, where the row itself is silent."""
        shared: dict[str, Any] = {}
        for group in self._by_size:
            if not group.sizes or size in group.sizes:
                shared.update(getattr(group, part))
        own = {values.field_name(key) for key, value in row.items() if value is not None} if shared else ()
        shared = {key: value for key, value in shared.items() if key not in own}
        return dataclasses.replace(spec, **shared) if shared else spec

    def _left_out(self, row: object) -> None:
        series = self._series
        self._result.left_out.append(
            _LEFT_OUT("", row, self._units, vendor=series.vendor, series=series.name)
        )


def _size_groups(entries: object, units: values.Units) -> tuple[_SizeGroup, ...]:
    if not isinstance(entries, list) or len(entries) > _MOST_SIZE_GROUPS:
        raise bad_value("by_size", values.shown(entries), f"a list of at most {_MOST_SIZE_GROUPS} entries")
    return tuple(_SIZE_GROUP("by_size", entry, units) for entry in entries)


def _top_fields(tree: object) -> dict[str, Any]:
    top: dict[str, Any] = {}
    for key, value in values.mapping("The file", tree).items():
        if top.setdefault(values.field_name(key), value) is not value:
            raise LinearGuideError(f"{key} is given twice; keep one.")
    top = {key: value for key, value in top.items() if value is not None}
    if "format" in top:  # This comes first, since a later format may have other fields.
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
    if not series.order_codes:
        plain = templates.plain_templates(series)
        series = dataclasses.replace(series, order_codes=plain, order_spelling_is_ours=True)
        references.check_series(series)  # a document's copy of the row has to pass this too
    return series
