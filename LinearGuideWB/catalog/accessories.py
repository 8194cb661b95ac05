"""Catalog records of bellows, and of what a vendor wants to be told with an order."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Mapping, NamedTuple

ORIENTATIONS = ("horizontal", "inverted", "wall", "vertical", "tilted")
ORDINARY = "ordinary"
SURROUNDINGS = (
    ORDINARY,
    "clean room",
    "vacuum",
    "high temperature",
    "low temperature",
    "high speed",
    "very short strokes",
)
_ROUNDING = 1e-9


class BellowsSize(NamedTuple):
    closed: float
    extended: float
    pleats: int  # It is 0 where the vendor does not count them.


@dataclass(frozen=True)
class Bellows:
    """Describes the bellows for one end of a rail.

    One of `ratio`, `factor` and `pleat_closed` selects the formula.
    """

    code: str  # It may show {closed}, {extended} and {pleats}.
    width: float
    height: float
    ratio: float | None = None  # The extended length is this many times the closed one.
    factor: float | None = None  # The extended length is this many times the travel and the allowance.
    pleat_closed: float | None = None
    pleat_extended: float | None = None
    allowance: float = 0.0  # It is added to the travel with `factor`, and else to the closed length.
    spare_pleats: int = 0
    step: float = 1.0  # The closed length is rounded up to a multiple of this.
    frame: float = 0.0  # The frame on the block takes this much rail beside the bellows.
    plate_thickness: float = 0.0
    pleats_per_plate: int = 0
    pleats_without_plates: int = 0
    plates_part_groups: bool = False  # A plate stands between any two groups of pleats, full or not.

    def size_for(self, travel: float) -> BellowsSize:
        if self.ratio:
            closed = self._rounded(travel / (self.ratio - 1) + self.allowance)
            return BellowsSize(closed, closed * self.ratio, 0)
        assert self.pleat_extended is not None  # The reader requires it for the other two formulas.
        if self.factor:
            closed = self._rounded((travel + self.allowance) * self.factor - travel)
            pleats = _up((travel + closed) / self.pleat_extended) + self.spare_pleats
        else:
            assert self.pleat_closed is not None
            pleats = _up(travel / (self.pleat_extended - self.pleat_closed)) + self.spare_pleats
            plates = self._plates(pleats) * self.plate_thickness
            closed = self._rounded(pleats * self.pleat_closed + plates + self.allowance)
        return BellowsSize(closed, _up(travel + closed), pleats)

    def size_reaching(self, travel: float, spare: float) -> BellowsSize:
        """Returns the smallest bellows for an end that has `spare` mm more rail than the travel needs."""
        usual = self.size_for(travel)
        reach = usual.closed + travel + spare - _ROUNDING
        if usual.extended >= reach:
            return usual
        exact, short, enough = replace(self, step=1.0), math.floor(travel), _up(reach)
        while enough - short > 1:
            middle = (short + enough) // 2
            if exact.size_for(middle).extended >= reach:
                enough = middle
            else:
                short = middle
        return exact.size_for(enough)

    def order_code(self, size: BellowsSize) -> str:
        code = self.code
        for name, number in size._asdict().items():
            code = code.replace(f"{{{name}}}", f"{number:g}")
        return code

    def _plates(self, pleats: int) -> int:
        if not self.pleats_per_plate or pleats <= self.pleats_without_plates:
            return 0
        if self.plates_part_groups:
            return _up(pleats / self.pleats_per_plate) - 1
        return pleats // self.pleats_per_plate

    def _rounded(self, length: float) -> float:
        return _up(length / self.step) * self.step


@dataclass(frozen=True)
class OrderAdvice:
    orientations: Mapping[str, str] = field(default_factory=dict)  # One of ORIENTATIONS gives its symbol.
    lubricants: Mapping[str, str] = field(default_factory=dict)  # One of SURROUNDINGS gives its lubricant.
    master_rail_mark: str = ""
    unmarked_accuracy: tuple[str, ...] = ()  # The rails of these classes have no such mark.


def _up(number: float) -> int:
    return math.ceil(number - _ROUNDING)
