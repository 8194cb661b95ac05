"""The shipped ball screws. The table is model-transcribed from the catalogs that its rows name."""

from __future__ import annotations

import csv
import functools
import re
from pathlib import Path
from typing import Mapping, NamedTuple

from ...errors import bad_value

_COLUMNS = {
    "lead": "lead_mm",
    "diameter": "nominal_mm",
    "root_diameter": "root_mm",
    "dynamic_rating": "Ca_N",
    "static_rating": "C0a_N",
    "dn_limit": "dn_limit",
}
LISTED_FIGURES = tuple(_COLUMNS)


class ScrewRow(NamedTuple):
    vendor: str
    model: str
    figures: Mapping[str, float]  # The keys are the names of Screw's fields.
    source: str

    @property
    def name(self) -> str:
        return f"{self.vendor} {self.model}"


@functools.lru_cache(maxsize=1)
def screw_rows() -> tuple[ScrewRow, ...]:
    with Path(__file__).with_name("ball-screws.csv").open(encoding="utf-8", newline="") as file:
        return tuple(map(_row, csv.DictReader(file)))


def find_screw(name: object) -> ScrewRow:
    """Finds a screw by its name.

    The vendor and the nut's form may be left out, as long as only one row fits.
    """
    wanted = _compact(name) if isinstance(name, str) else ""
    found = [
        row
        for row in screw_rows()
        for model in {row.model, row.model.rsplit("-", 1)[0]}
        if wanted in (_compact(model), _compact(row.vendor + model))
    ]
    if len(found) != 1:
        raise bad_value("The screw's model", name, "one that api.screws() lists; type the figures of another")
    return found[0]


def _row(cells: Mapping[str, str]) -> ScrewRow:
    figures = {name: float(cells[column]) for name, column in _COLUMNS.items() if cells[column]}
    source = f"{cells['vendor']}, {cells['source']}"
    if cells["root_is"] != "printed":
        source += f"; the root diameter is {cells['root_is']}"
    return ScrewRow(cells["vendor"], cells["model"], figures, source)


def _compact(name: str) -> str:
    return re.sub(r"[\W_]", "", name).upper()
