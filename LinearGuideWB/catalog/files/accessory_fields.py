"""Reads and checks the fields of bellows and of a vendor's advice on orders."""

from __future__ import annotations

from typing import Collection, Mapping

from ...errors import LinearGuideError, bad_value
from ..accessories import ORIENTATIONS, SURROUNDINGS, Bellows
from . import values
from .values import Converter, Units, code, figure, list_of, mapping_of, name, text

_LENGTH, _LENGTH_OR_ZERO = figure("length", most=2000), figure("length", zero=True, most=2000)


def _count(field: str, value: object, units: Units) -> int:
    number = figure("number", zero=True, most=1000)(field, value, units)
    if number != int(number):
        raise bad_value(field, value, "a whole number")
    return int(number)


def _texts_for(known: Collection[str]) -> Converter[dict[str, str]]:
    def convert(field: str, value: object, units: Units) -> dict[str, str]:
        texts = mapping_of(text)(field, value, units)
        for key in texts:
            if key not in known:
                raise bad_value(f"A name in {field}", key, f"one of {', '.join(known)}")
        return texts

    return convert


BELLOWS: Mapping[str, Converter[object]] = {
    "code": text,
    **dict.fromkeys(("width", "height", "pleat_closed", "pleat_extended", "step"), _LENGTH),
    **dict.fromkeys(("ratio", "factor"), figure("number", most=100)),
    **dict.fromkeys(("allowance", "frame", "plate_thickness"), _LENGTH_OR_ZERO),
    **dict.fromkeys(("spare_pleats", "pleats_per_plate", "pleats_without_plates"), _count),
    "plates_part_groups": values.flag,
}
ORDER_ADVICE: Mapping[str, Converter[object]] = {
    "orientations": _texts_for(ORIENTATIONS),
    "lubricants": _texts_for(SURROUNDINGS),
    "master_rail_mark": code,
    "unmarked_accuracy": list_of(name),
}


def check_bellows(bellows: Bellows) -> None:
    given = [number for number in (bellows.ratio, bellows.factor, bellows.pleat_closed) if number]
    if len(given) != 1:
        raise LinearGuideError("bellows needs exactly one of ratio, factor and pleat_closed.")
    if not bellows.pleat_closed and given[0] <= 1:
        raise bad_value("The ratio or factor of bellows", given[0], "above 1")
    if not bellows.ratio and (bellows.pleat_extended or 0.0) <= (bellows.pleat_closed or 0.0):
        raise LinearGuideError("bellows.pleat_extended is missing, or is not above pleat_closed.")
