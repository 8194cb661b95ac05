"""A bill of materials as plain data, and as the cells of a table."""

from __future__ import annotations

import dataclasses
import datetime
from dataclasses import dataclass
from typing import Any, Iterable, List, Union

ACCESSORY = "accessory"
Cell = Union[str, float, None]
HEADINGS = (
    "Order code",
    "Quantity",
    "Vendor",
    "Description",
    "Length (mm)",
    "Holes",
    "End distance (mm)",
    "Far end distance (mm)",
    "Joints at (mm)",
    "Mass each (kg)",
    "Where used",
    "Kind",
    "Notes",
    "Unit",
    "Verdict",
    "Price each",
    "Delivery",
    "Project",
    "Date",
)
_HOLE_HEADINGS = ("Part", "Quantity", "Hole", "X (mm)", "Y (mm)", "Z (mm)", "Drilled along", "Callout")
_DIRECTIONS: dict[tuple[float, ...], str] = {
    (1, 0, 0): "+X",
    (-1, 0, 0): "-X",
    (0, 1, 0): "+Y",
    (0, -1, 0): "-Y",
    (0, 0, 1): "+Z",
    (0, 0, -1): "-Z",
}
WARNING = "WARNING"
_MOST_PLACES = 20


@dataclass(frozen=True)
class Row:
    order_code: str
    quantity: int  # For a set, this is the number of rails.
    kind: str  # "set", "rail", "block" or "accessory"
    vendor: str
    description: str  # the code in words
    length_mm: float | None = None
    hole_count: int | None = None
    end_distance_mm: float | None = None
    far_end_distance_mm: float | None = None
    joints_mm: tuple[float, ...] = ()  # They count from the rail's start.
    mass_kg: float | None = None  # This is the mass of one.
    where_used: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    spelling_is_ours: bool = False
    unit: str = "piece"  # This is what one of the quantity is.
    verdicts: tuple[str, ...] = ()  # These are the verdicts of the checks of its guides that do not pass.
    orientation: str = ""  # This is the vendor's symbol, where it asks for one.

    def to_dict(self) -> dict[str, Any]:
        values = {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}
        return {name: list(value) if isinstance(value, tuple) else value for name, value in values.items()}


@dataclass(frozen=True)
class Hole:
    start_mm: tuple[float, ...]  # It lies in the part's own frame, on the face that the guide lies against.
    direction: tuple[float, ...]
    callout: str


@dataclass(frozen=True)
class HoleTable:
    part: str
    quantity: int
    holes: tuple[Hole, ...]


class Bom(List[Row]):
    """Holds the rows of a bill of materials. `warnings` tell why a row may be wrong or missing."""

    def __init__(self, name: str, rows: Iterable[Row], warnings: Iterable[str]) -> None:
        super().__init__(rows)
        self.name = name
        self.hole_tables: list[HoleTable] = []
        self.project, self.date = "", datetime.date.today().isoformat()
        self.warnings = list(dict.fromkeys(warnings))

    def to_dict(self) -> dict[str, Any]:
        heading = {"name": self.name, "project": self.project, "date": self.date}
        rows, holes = [row.to_dict() for row in self], list(map(dataclasses.asdict, self.hole_tables))
        return {**heading, "rows": rows, "hole_tables": holes, "warnings": self.warnings}


def merged(rows: Iterable[Row]) -> list[Row]:
    """Merges the rows that are equal in everything that is ordered."""
    alike: dict[Row, list[Row]] = {}
    for row in rows:
        ordered = dataclasses.replace(row, quantity=0, where_used=(), notes=(), mass_kg=None, verdicts=())
        alike.setdefault(ordered, []).append(row)
    return [
        dataclasses.replace(
            group[0],
            quantity=sum(row.quantity for row in group),
            where_used=tuple(dict.fromkeys(place for row in group for place in row.where_used)),
            notes=tuple(dict.fromkeys(note for row in group for note in row.notes)),
            verdicts=tuple(dict.fromkeys(verdict for row in group for verdict in row.verdicts)),
        )
        for group in alike.values()
    ]


def cells_of(row: Row, decimal_mark: str = ".") -> list[Cell]:
    """Returns a row's cells in the order of HEADINGS, as far as the row knows them."""
    more = len(row.where_used) - _MOST_PLACES
    return [
        row.order_code,
        row.quantity,
        row.vendor,
        row.description,
        row.length_mm,
        row.hole_count,
        row.end_distance_mm,
        row.far_end_distance_mm,
        " / ".join(number_text(joint, decimal_mark) for joint in row.joints_mm),
        row.mass_kg,
        ", ".join(row.where_used[:_MOST_PLACES]) + (f" and {more} more" if more > 0 else ""),
        row.kind,
        " ".join(row.notes),
        row.unit,
        "; ".join(row.verdicts),
    ]


def table_of(bom: Bom, decimal_mark: str = ".") -> list[list[Cell]]:
    """Returns the headings, the rows, and a line for each warning, so that no export loses one."""
    warnings = (cells_of(Row(WARNING, 0, "warning", "", text, unit="")) for text in bom.warnings)
    for_the_buyer: list[Cell] = [None, None, bom.project, bom.date]  # price and delivery are theirs to enter
    return [
        list(HEADINGS),
        *(cells_of(row, decimal_mark) + for_the_buyer for row in bom),
        *([cell or None for cell in cells] + for_the_buyer for cells in warnings),
    ]


def table_of_holes(bom: Bom) -> list[list[Cell]]:
    lines: list[list[Cell]] = [list(_HOLE_HEADINGS)]
    for table in bom.hole_tables:
        for number, hole in enumerate(table.holes, 1):
            direction = _DIRECTIONS.get(hole.direction) or " / ".join(map(number_text, hole.direction))
            lines.append([table.part, table.quantity, number, *hole.start_mm, direction, hole.callout])
    return lines


def table_with_holes(bom: Bom, decimal_mark: str) -> list[list[Cell]]:
    """Returns the bill and its holes as one table, for a format with one sheet.

    The holes have columns of their own, so that none reads as an order.
    """
    headings, *rows = table_of(bom, decimal_mark)
    _, *holes = table_of_holes(bom)
    if not holes:
        return [headings, *rows]
    marks = {"Order code": "HOLE", "Kind": "hole", "Project": bom.project, "Date": bom.date}
    return [
        [*headings, "Part", "Parts", *_HOLE_HEADINGS[2:]],
        *([*row, *[None] * len(_HOLE_HEADINGS)] for row in rows),
        *([*map(marks.get, HEADINGS), *hole] for hole in holes),
    ]


def number_text(number: float, decimal_mark: str = ".") -> str:
    return f"{number:.4f}".rstrip("0").rstrip(".").replace(".", decimal_mark)
