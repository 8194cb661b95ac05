"""Charts as SVG, and those of the speed and the blocks' loads over the time of a cycle."""

from __future__ import annotations

import math
from typing import Iterator, Sequence

from ...sizing.figures import Figures, PhaseLoad
from ...sizing.loads.duty_cycle import MOVING, STATIC, Phase
from ..charts import PENS, Chart, Curve, Points, Stroke, Text, drawn
from .markup import Html, tag
from .numbers import digits

_WIDTH, _KEY_WIDTH, _KEY_LINE = 700, 340, 14
_TIME = "Time, s; each move once"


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
    yield figure(Chart("Speed, m/s", _TIME, [Curve("", speed)]), _WIDTH, 150)
    loads = [
        [point for i, start in starts.items() for point in _load(figures.phases[i], block.phases[i], start)]
        for block in figures.blocks
    ]
    highest = max(value for curve in loads for _, value in curve)  # one scale for all plots
    curves = [
        Curve(f"{n}: {block.name}", load) for n, (block, load) in enumerate(zip(figures.blocks, loads), 1)
    ]
    for first in range(0, len(curves), len(PENS)):
        chart = Chart("Dynamic equivalent load, N", _TIME, curves[first : first + len(PENS)], highest=highest)
        yield figure(chart, _WIDTH, 230)


def side_by_side(charts: Sequence[Chart]) -> Html:
    return tag("div", (figure(chart, _WIDTH // len(charts), 160) for chart in charts), class_="pair keep")


def figure(chart: Chart, width: int, height: int) -> Html:
    named = [(pen, curve.name) for pen, curve in enumerate(chart.curves) if curve.name]
    columns = max(width // _KEY_WIDTH, 1)
    key = [
        tag(
            "g",
            _svg(Stroke([(0, -4), (30, -4)], pen)),
            tag("text", name, x=34),
            transform=f"translate({20 + n % columns * _KEY_WIDTH} {height + 10 + n // columns * _KEY_LINE})",
        )
        for n, (pen, name) in enumerate(named)
    ]
    parts = map(_svg, drawn(chart, width, height, digits))
    box = f"0 0 {width} {height + math.ceil(len(key) / columns) * _KEY_LINE}"
    return tag("figure", tag("svg", parts, key, viewBox=box, role="img", aria_label=chart.title))


def _load(phase: Phase, load: PhaseLoad, start: float) -> Points:
    if phase.kind != MOVING or len(load.curve) == 1:
        return [(start, load.mean), (start + phase.duration, load.mean)]
    points = []
    for position, value in load.curve:
        way = abs(position - phase.start)
        speed = math.sqrt(max(phase.start_speed**2 + 2 * phase.acceleration * phase.direction * way, 0.0))
        points.append((start + (2 * way / (phase.start_speed + speed) if way else 0.0), value))
    return points


def _svg(part: Stroke | Text) -> Html:
    if isinstance(part, Text):
        return tag("text", part.text, x=part.x, y=part.y, text_anchor=part.anchor, class_=part.style)
    written = " ".join(f"{x:.1f},{y:.1f}" for x, y in part.points)
    if isinstance(part.style, str):
        return tag("path", d=f"M{written}", class_=part.style)
    color, dashes = PENS[part.style]
    dashed = ",".join(map(str, dashes)) or None
    return tag("polyline", points=written, stroke=color, stroke_dasharray=dashed, class_="curve")
