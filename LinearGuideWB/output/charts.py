"""Line charts as plain strokes and texts, which the report writes as SVG and a panel paints."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, Iterator, NamedTuple, Sequence, Tuple

Points = Sequence[Tuple[float, float]]
GRID, ZERO, MARK = "grid", "zero", "limit"
# The pens can be told apart with any color vision, and by their dashes in grey.
PENS: Sequence[tuple[str, tuple[int, ...]]] = (
    ("#0072b2", ()),
    ("#d55e00", (7, 3)),
    ("#009e73", (2, 3)),
    ("#000000", (9, 3, 2, 3)),
    ("#cc79a7", (4, 4)),
    ("#e69f00", (12, 4)),
)
_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 12, 20, 32
_LEVEL_ROOM, _TICK_ROOM, _LINE = 24, 60, 12  # pixels


class Curve(NamedTuple):
    name: str
    points: Points


class Mark(NamedTuple):
    name: str
    at: float


@dataclass(frozen=True)
class Chart:
    title: str
    across: str  # This is what runs from left to right.
    curves: Sequence[Curve]
    uprights: Sequence[Mark] = ()
    levels: Sequence[Mark] = ()
    highest: float = 0.0  # the least that the scale reaches
    is_logarithmic: bool = False


class Stroke(NamedTuple):
    points: Points  # It is in pixels, from the top left.
    style: str | int  # a number stands for one of the pens


class Text(NamedTuple):
    text: str
    x: float
    y: float  # This is the height of its base line.
    anchor: str = "start"  # It may also be "middle" or "end".
    style: str | None = None


def drawn(chart: Chart, width: int, height: int, number: Callable[[float], str]) -> Iterator[Stroke | Text]:
    """Yields a chart's strokes and texts. `number` writes the figures of the scales."""
    places = [x for curve in chart.curves for x, _ in curve.points] + [mark.at for mark in chart.uprights]
    first, last = min(places), max(*places, min(places) + 1e-9)
    right, bottom = width - _RIGHT, height - _BOTTOM
    levels = _levels(chart, max((bottom - _TOP) // _LEVEL_ROOM, 2))
    scaled = (lambda value: math.log10(max(value, levels[0]))) if chart.is_logarithmic else float

    def x(place: float) -> float:
        return _LEFT + (right - _LEFT) * (place - first) / (last - first)

    def y(value: float) -> float:
        top = scaled(levels[-1])
        return _TOP + (bottom - _TOP) * (top - scaled(value)) / (top - scaled(levels[0]))

    yield Text(chart.title, 0, 11, style="title")
    yield Text(chart.across, right, height - 3, "end")
    for level in levels:
        yield Stroke([(_LEFT, y(level)), (right, y(level))], GRID if level else ZERO)
        yield Text(_short(level, number), _LEFT - 6, y(level) + 4, "end")
    for tick in _ticks(first, last, max((right - _LEFT) // _TICK_ROOM, 2)):
        if first <= tick <= last:
            yield Stroke([(x(tick), _TOP), (x(tick), bottom)], GRID)
            yield Text(number(tick), x(tick), bottom + 14, "middle")
    for pen, curve in enumerate(chart.curves):
        yield Stroke([(x(place), y(value)) for place, value in curve.points], pen)
    for row, (name, at) in enumerate(chart.uprights, 1):
        is_followed = any(other.at > at for other in chart.uprights) and x(at) > 0.4 * width
        side = -1 if is_followed or x(at) > 0.7 * width else 1
        yield Stroke([(x(at), _TOP), (x(at), bottom)], MARK)
        yield Text(name, x(at) + 3 * side, _TOP + row * _LINE, "start" if side > 0 else "end", "span")
    for name, at in chart.levels:
        yield Stroke([(_LEFT, y(at)), (right, y(at))], MARK)
        yield Text(name, _LEFT + 3, y(at) - 3, style="span")


def _levels(chart: Chart, most: int) -> list[float]:
    values = [value for curve in chart.curves for _, value in curve.points] + [it.at for it in chart.levels]
    if not chart.is_logarithmic:
        return _ticks(min(0.0, *values), max(chart.highest, 1e-3, *values), most)
    low, high = (math.log10(max(end(values), 1e-3)) for end in (min, max))
    low, high = math.floor(low), max(math.ceil(high), math.floor(low) + 1)
    step = math.ceil((high - low) / most)
    decades = [10.0**power for power in range(low, high + step, step)]
    between = [3 * it for it in decades[:-1]] if 2 * (high - low) <= most else []
    return sorted(decades + between)


def _ticks(low: float, high: float, most: int) -> list[float]:
    """Returns round values that reach from below `low` to above `high`."""
    least = (high - low) / most
    decade = 10 ** math.floor(math.log10(least))
    step = next(factor * decade for factor in (1, 2, 2.5, 5, 10, 20) if factor * decade >= least)
    return [index * step for index in range(math.floor(low / step), math.ceil(high / step) + 1)]


def _short(level: float, number: Callable[[float], str]) -> str:
    if level < 1e6:
        return number(level)
    power = math.floor(math.log10(level) + 1e-9)
    raised = str(power).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    factor = number(level / 10**power)
    return f"10{raised}" if factor == "1" else f"{factor}·10{raised}"
