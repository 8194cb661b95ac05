"""What the vendor prints for the chosen classes, and its limits, as lines for people."""

from __future__ import annotations

import math
from typing import Iterator, Mapping, NamedTuple

from .model import Choice, Guide, LoadFactor


class Fact(NamedTuple):
    label: str
    text: str
    field: str  # `ours` would name it under this field.


class Limits(NamedTuple):
    speed: float | None
    acceleration: float | None
    least_temperature_c: float | None
    temperature_c: float | None
    temperature_set_by: str  # the option and choice, where one is stricter than the series


def chosen_classes(guide: Guide, options: Mapping[str, str]) -> Iterator[tuple[str, Choice]]:
    """Yields each option's label with its choice."""
    for option in guide.series.options:
        choice = guide.choice(option.name, options.get(option.name) or option.default)
        if choice:
            yield option.label, choice


def limits_of(guide: Guide, options: Mapping[str, str]) -> Limits:
    series, chosen = guide.series, list(chosen_classes(guide, options))
    temperatures = [(series.max_temperature_c, "")]
    temperatures += [(choice.max_temperature_c, f"{label} {choice.name}") for label, choice in chosen]
    hottest, cause = min((it for it in temperatures if it[0] is not None), default=(None, ""))
    accelerations = (choice.max_acceleration for _, choice in chosen)
    return Limits(
        min(filter(None, (series.max_speed, guide.rail.max_speed_of_size)), default=None),
        min(filter(None, accelerations), default=series.max_acceleration),
        series.min_temperature_c,
        hottest,
        cause,
    )


def load_factor_at(guide: Guide, speed: float) -> LoadFactor | None:
    """Returns the line of the vendor's load factor table for that speed, if the table goes by speed."""
    table = guide.series.load_factors
    if not any(line.up_to_speed for line in table):
        return None
    return next((line for line in table if speed <= (line.up_to_speed or math.inf)), table[-1])


def running_parallelism(guide: Guide, accuracy: str, length: float) -> float | None:
    """Returns the vendor's running parallelism, or None if none is printed for a rail of that length."""
    table = guide.rail.running_parallelism.get(accuracy, {})
    bands = sorted((float(longest), tolerance) for longest, tolerance in table.items())
    return next((tolerance for longest, tolerance in bands if length <= longest), None)


def class_facts(guide: Guide, options: Mapping[str, str], length: float | None = None) -> Iterator[Fact]:
    """Yields what the vendor prints for the chosen classes. `length` is the rail's."""
    rail, accuracy, preload = guide.rail, options.get("accuracy", ""), options.get("preload", "")
    if tolerances := rail.tolerances.get(accuracy):
        for label, limits, variation in (
            ("Height tolerance", tolerances.height, tolerances.height_variation),
            ("Side offset tolerance", tolerances.side_offset, tolerances.side_offset_variation),
        ):
            within = f"; {_microns(variation)} µm within a set" if variation else ""
            yield Fact(label, _range(limits) + within, "tolerances")
    if length and (parallelism := running_parallelism(guide, accuracy, length)):
        yield Fact(
            "Running parallelism", f"{_microns(parallelism)} µm over {length:g} mm", "running_parallelism"
        )
    if preload in rail.radial_clearance:
        yield Fact("Radial clearance", _range(rail.radial_clearance[preload]), "radial_clearance")
    for label, choice in chosen_classes(guide, options):
        if choice.advice and any(guide.choice(name, made) is choice for name, made in options.items()):
            yield Fact(f"{label} {choice.name} suits", choice.advice, "advice")


def limit_facts(guide: Guide, options: Mapping[str, str]) -> Iterator[Fact]:
    limits = limits_of(guide, options)
    if limits.speed:
        field = "max_speed" if limits.speed == guide.series.max_speed else "max_speed_of_size"
        yield Fact("Max speed", f"{limits.speed / 1000:.3g} m/s", field)
    if limits.acceleration:
        yield Fact("Max acceleration", f"{limits.acceleration / 1000:g} m/s²", "max_acceleration")
    if limits.least_temperature_c is not None:
        yield Fact("Min temperature", f"{limits.least_temperature_c:g} °C", "min_temperature_c")
    if limits.temperature_c is not None:
        cause = f", with {limits.temperature_set_by}" if limits.temperature_set_by else ""
        yield Fact("Max temperature", f"{limits.temperature_c:g} °C{cause}", "max_temperature_c")


def load_factor_facts(guide: Guide) -> Iterator[Fact]:
    slower = None
    for line in guide.series.load_factors:
        speed = f"over {slower / 1000:g} m/s" if slower else ""
        speed = f"up to {line.up_to_speed / 1000:g} m/s" if line.up_to_speed else speed
        yield Fact(
            f"fw {line.least:g} to {line.most:g}", ", ".join(filter(None, (speed, line.text))), "load_factors"
        )
        slower = line.up_to_speed


def _microns(length: float, sign: str = "") -> str:
    return f"{round(length * 1000, 3):{sign}g}" if length else "0"


def _range(limits: tuple[float, float]) -> str:
    low, high = limits
    return f"±{_microns(high)} µm" if low == -high else f"{_microns(low, '+')} to {_microns(high, '+')} µm"
