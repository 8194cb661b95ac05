"""The speed and the blocks' loads over the time of a cycle, as SVG."""

from __future__ import annotations

import math
from typing import Iterator, Sequence, Tuple

from ...sizing.duty import MOVING, STATIC, Phase
from ...sizing.figures import Figures, PhaseLoad
from .markup import Html, digits, join, tag

Curve = Sequence[Tuple[float, float]]
_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 700, 56, 12, 20, 32
# Told apart with any color vision, and by their dashes in grey.
_PENS = (
    ("#0072b2", None),
    ("#d55e00", "7 3"),
    ("#009e73", "2 3"),
    ("#000000", "9 3 2 3"),
    ("#cc79a7", "4 4"),
    ("#e69f00", "12 4"),
)


def plots(figures: Figures) -> Iterator[Html]:
    starts, time = {}, 0.0
    for index, phase in enumerate(figures.phases):
        if phase.kind != STATIC:
            starts[index], time = time, time + phase.duration
    speed = [
        (start + at, phase.direction * value / 1000)
        for phase, start in ((figures.phases[index], start) for index, start in starts.items())
        for at, value in ((0.0, phase.start_speed), (phase.duration, phase.end_speed))
    ]
    yield tag("figure", _plot("Speed, m/s", [speed], time, max(value for _, value in speed), 150))
    loads = [
        [point for i, start in starts.items() for point in _load(figures.phases[i], block.phases[i], start)]
        for block in figures.blocks
    ]
    highest = max(value for curve in loads for _, value in curve)  # one scale for all plots
    for first in range(0, len(figures.blocks), len(_PENS)):
        blocks, curves = figures.blocks[first : first + len(_PENS)], loads[first : first + len(_PENS)]
        key = (
            tag(
                "span",
                tag("svg", _line([(0, 5), (30, 5)], pen), width=30, height=10),
                f" {number}: {block.name}",
            )
            for pen, (number, block) in enumerate(enumerate(blocks, first + 1))
        )
        yield tag(
            "figure", _plot("Dynamic equivalent load, N", curves, time, highest, 230), tag("figcaption", key)
        )


def _load(phase: Phase, load: PhaseLoad, start: float) -> Curve:
    if phase.kind != MOVING or len(load.curve) == 1:
        return [(start, load.mean), (start + phase.duration, load.mean)]
    points = []
    for position, value in load.curve:
        way = abs(position - phase.start)
        speed = math.sqrt(max(phase.start_speed**2 + 2 * phase.acceleration * phase.direction * way, 0.0))
        points.append((start + (2 * way / (phase.start_speed + speed) if way else 0.0), value))
    return points


def _plot(title: str, curves: Sequence[Curve], duration: float, highest: float, height: int) -> Html:
    lowest = min(0.0, *(value for curve in curves for _, value in curve))
    levels = _ticks(lowest, max(highest, 1e-3), (height - _TOP - _BOTTOM) // 24)

    def x(time: float) -> float:
        return _LEFT + (_WIDTH - _LEFT - _RIGHT) * time / duration

    def y(value: float) -> float:
        return _TOP + (height - _TOP - _BOTTOM) * (levels[-1] - value) / (levels[-1] - levels[0])

    grid = [
        join(
            tag("path", d=f"M{_LEFT} {y(level):.1f}H{_WIDTH - _RIGHT}", class_="grid" if level else "zero"),
            tag("text", digits(level), x=_LEFT - 6, y=y(level) + 4, text_anchor="end"),
        )
        for level in levels
    ]
    grid += [
        join(
            tag("path", d=f"M{x(time):.1f} {_TOP}V{height - _BOTTOM}", class_="grid"),
            tag("text", digits(time), x=x(time), y=height - _BOTTOM + 14, text_anchor="middle"),
        )
        for time in _ticks(0.0, duration, 10)
        if time <= duration
    ]
    return tag(
        "svg",
        tag("text", title, x=0, y=11, class_="title"),
        tag("text", "Time, s; each move once", x=_WIDTH - _RIGHT, y=height - 3, text_anchor="end"),
        grid,
        (_line([(x(time), y(value)) for time, value in curve], pen) for pen, curve in enumerate(curves)),
        viewBox=f"0 0 {_WIDTH} {height}",
        role="img",
        aria_label=title,
    )


def _line(points: Curve, pen: int) -> Html:
    color, dashes = _PENS[pen]
    written = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return tag("polyline", points=written, stroke=color, stroke_dasharray=dashes, class_="curve")


def _ticks(low: float, high: float, most: int) -> list[float]:
    """Round values that reach from below `low` to above `high`."""
    least = (high - low) / most
    decade = 10 ** math.floor(math.log10(least))
    step = next(factor * decade for factor in (1, 2, 2.5, 5, 10, 20) if factor * decade >= least)
    return [index * step for index in range(math.floor(low / step), math.ceil(high / step) + 1)]
