"""The layout in three views of the carriage frame, to one scale, as SVG."""

from __future__ import annotations

import itertools
import math
from typing import Iterator, Sequence, Tuple

import FreeCAD

from ...assembly.shapes.solids import box_of
from ...checking.posing import Setup
from ...document.frames import point_in
from ...document.guides.on_rails import Placed
from ...units import Vector
from .markup import Html, join, paragraph, section, tag
from .numbers import digits, triple
from .sections.given import numbered_loads
from .sections.mounting_orientation import mounting, view_name

Point = Tuple[float, float]
_WIDTH, _HEIGHT = 700, 440
_MARGIN = 40  # round each view, for its arrows and dimensions
_KEY_WIDTH, _KEY_HEIGHT = 190, 135
_MOST_OUTLINES = 60
_ARROW = 24


def drawing(setup: Setup, center: Vector | None) -> Html:
    scene = _Scene(setup, center)
    (dx, dy, dz), room = (high - low for low, high in zip(scene.low, scene.high)), _WIDTH - 4 * _MARGIN
    scale = min(room / (dx + dy), (_HEIGHT - 4 * _MARGIN) / (dy + dz), (room + 2 * _MARGIN - _KEY_WIDTH) / dx)
    right = _WIDTH - max(dy * scale + 2 * _MARGIN, _KEY_WIDTH)
    lower = max(dy * scale + 2 * _MARGIN, _KEY_HEIGHT)
    problem = setup.problem
    facing = view_name((0, 0, 1), problem.gravity, "Facing the blocks")
    across = view_name((0, -1, 0), problem.gravity, "Across the rails")
    along = view_name((1, 0, 0), problem.gravity, "Along the rails")
    views = (
        _View(scene, facing, 0, 1, scale, right).svg(0, 0),
        _View(scene, across, 0, 2, scale, right).svg(0, lower),
        _View(scene, along, 1, 2, scale, _WIDTH - right).svg(right, lower),
    )
    height = lower + dz * scale + 2 * _MARGIN
    picture = tag(
        "svg", views, _key(right + 24), viewBox=f"0 0 {_WIDTH} {height:.0f}", role="img", aria_label="Layout"
    )
    return section(
        "Layout",
        tag("figure", picture),
        paragraph(
            f"The axis is {mounting(problem)}. ",
            "The views are upright in the carriage frame, which has X along the rails, "
            "and its origin amid the blocks at raceway height. ",
            f"The center of mass is at {triple(round(value, 1) for value in center)} mm. "
            if center
            else None,
            f"The drive acts at y = {digits(problem.drive[0])}, z = {digits(problem.drive[1])} mm. ",
            f"Gravity is {triple(problem.gravity, 1e-3)} m/s². ",
            f"The {'rails' if problem.rail_moves else 'blocks'} move.",
            style="small",
        ),
    )


class _Scene:
    """Holds each solid as the corners of its box.

    The rails run out of the picture unless they are what moves.
    """

    def __init__(self, setup: Setup, center: Vector | None) -> None:
        layout, self.problem, self.center = setup.layout, setup.problem, center
        self._inverse = layout.frame.inverse()
        self.loads = numbered_loads(setup)
        self.rails = [self._rail(rail) for rail in layout.rails]
        self.blocks = [self._block(block) for block in layout.blocks]
        own = {guide.instance.key for guide in (*layout.rails, *layout.blocks)}
        heaviest = sorted(setup.mass.parts, key=lambda part: -(part.mass or 0.0))
        members = (member for part in heaviest for member in part.members if member.key not in own)
        boxes = ((box_of(member.item), member.matrix) for member in itertools.islice(members, _MOST_OUTLINES))
        outlines = (
            self._corners(matrix, (box.XMin, box.XMax), (box.YMin, box.YMax), (box.ZMin, box.ZMax))
            for box, matrix in boxes
            if box.isValid()
        )
        self.parts = [part for part in outlines if all(abs(value) < 1e9 for at in part for value in at)]
        points = [at for solid in (*self.blocks, *self.parts) for at in solid]
        points += [(x if self.problem.rail_moves else 0.0, y, z) for rail in self.rails for x, y, z in rail]
        points += [(0.0, *self.problem.drive), center or points[0], *(load.point for _, load in self.loads)]
        self.low, self.high = ([bound(at[i] for at in points) for i in range(3)] for bound in (min, max))

    def _rail(self, rail: Placed) -> list[Vector]:
        spec = rail.product.guide.rail
        across = (-spec.width / 2, spec.width / 2)
        return self._corners(rail.instance.matrix, (0, rail.obj.Length.Value), across, (0, spec.height))

    def _block(self, block: Placed) -> list[Vector]:
        spec, half = block.product.guide.block, block.product.block_length / 2
        across = (-spec.width / 2, spec.width / 2)
        return self._corners(block.instance.matrix, (-half, half), across, (spec.clearance, spec.height))

    def _corners(self, matrix: FreeCAD.Matrix, *reaches: Point) -> list[Vector]:
        into_frame = self._inverse * matrix
        return [point_in(into_frame, corner) for corner in itertools.product(*reaches)]


class _View:
    def __init__(self, scene: _Scene, title: str, right: int, up: int, scale: float, width: float) -> None:
        self._scene, self._title, self._right, self._up = scene, title, right, up
        self._scale, self._width = scale, width
        self._height = (scene.high[up] - scene.low[up]) * scale + 2 * _MARGIN

    def svg(self, left: float, top: float) -> Html:
        scene, names = self._scene, "XYZ"[self._right] + " →, " + "XYZ"[self._up] + " ↑"
        drive_x, drive_y = self._at((0.0, *scene.problem.drive))
        drive = (
            _ring(drive_x, drive_y)
            if self._right
            else _stroke(f"M8 {drive_y:.1f}H{self._width - 8:.1f}", "drive")
        )
        return tag(
            "g",
            tag("text", f"{self._title}: {names}", x=8, y=13, class_="title"),
            (self._outline(part, "part") for part in scene.parts),
            (self._outline(rail, "rail") for rail in scene.rails),
            (self._outline(block, "block") for block in scene.blocks),
            drive,
            self._up == 1 and self._numbers(),
            self._spans(),
            self._loads(),
            [
                self._arrow(scene.center, scene.problem.gravity, "gravity"),
                _center(*self._at(scene.center)),
            ]
            if scene.center
            else None,
            transform=f"translate({left:.1f} {top:.1f})",
        )

    def _at(self, point: Vector) -> Point:
        scene, middle = self._scene, (self._scene.low[self._right] + self._scene.high[self._right]) / 2
        return (
            self._width / 2 + (point[self._right] - middle) * self._scale,
            _MARGIN + 2 + (scene.high[self._up] - point[self._up]) * self._scale,
        )

    def _outline(self, corners: Sequence[Vector], style: str) -> Html:
        hull = _convex_hull([self._at(corner) for corner in corners])
        hull = [(min(max(x, 0.0), self._width - 8), y) for x, y in hull]  # a rail runs out of the view
        return tag("polygon", points=" ".join(f"{x:.1f},{y:.1f}" for x, y in hull), class_=style)

    def _numbers(self) -> Iterator[Html]:
        in_line: dict[tuple[int, int], list[str]] = {}
        for number, block in enumerate(self._scene.problem.blocks, 1):
            x, y = self._at(block.center)
            in_line.setdefault((round(x), round(y)), []).append(str(number))
        for (x, y), numbers in in_line.items():
            yield tag("text", ", ".join(numbers), x=x, y=y + 4, text_anchor="middle", class_="mark")

    def _spans(self) -> Iterator[Html]:
        """Yields the dimension lines between the outermost blocks."""
        ends = [block.center for block in self._scene.problem.blocks]
        first, last = (bound(ends, key=lambda at: at[self._right]) for bound in (min, max))
        span, y = last[self._right] - first[self._right], self._height - 6
        if self._up == 2 and span > 1:
            (x1, y1), (x2, y2) = self._at(first), self._at(last)
            path = f"M{x1:.1f} {y1:.1f}V{y + 4:.1f}M{x2:.1f} {y2:.1f}V{y + 4:.1f}M{x1:.1f} {y:.1f}H{x2:.1f}"
            yield _stroke(path, "dimension")
            yield tag(
                "text", f"{digits(span)} mm", x=(x1 + x2) / 2, y=y - 4, text_anchor="middle", class_="span"
            )

    def _loads(self) -> Iterator[Html]:
        letters: dict[tuple[int, int], list[str]] = {}
        for letter, load in self._scene.loads:
            x, y = self._at(load.point)
            letters.setdefault((round(x), round(y)), []).append(letter)
            yield join(self._arrow(load.point, load.force, "force"), _square(x, y))
        for (x, y), names in letters.items():
            yield tag("text", ", ".join(names), x=x - 7, y=y - 3, text_anchor="end", class_="mark")

    def _arrow(self, point: Vector, direction: Vector, style: str) -> Html:
        """Draws an arrow, shortened as far as it points out of the page."""
        size = math.hypot(*direction)
        dx, dy = (value / (size or 1) * _ARROW for value in (direction[self._right], -direction[self._up]))
        return _arrow(*self._at(point), dx, dy, style) if math.hypot(dx, dy) > _ARROW / 4 else join()


def _key(left: float) -> Iterator[Html]:
    def box(style: str) -> Html:
        return tag("rect", x=0, y=-5, width=24, height=10, class_=style)

    entries = (
        (_center(12, 0), "Center of mass"),
        (_arrow(0, 0, 24, 0, "gravity"), "Gravity"),
        (join(_arrow(4, 0, 20, 0, "force"), _square(4, 0)), "Payload or force"),
        (join(_stroke("M0 0H24", "drive"), _ring(12, 0)), "Drive"),
        (box("block"), "Block"),
        (box("rail"), "Rail"),
        (box("part"), "Box round a part"),
    )
    for index, (sign, text) in enumerate(entries):
        yield tag(
            "g", sign, tag("text", text, x=32, y=4), transform=f"translate({left:.0f} {12 + 18 * index})"
        )


def _stroke(path: str, style: str) -> Html:
    return tag("path", d=path, class_=style)


def _center(x: float, y: float) -> Html:
    quarters = f"M{x:.1f} {y:.1f}h7a7 7 0 0 0 -7 -7zh-7a7 7 0 0 0 7 7z"
    return join(tag("circle", cx=x, cy=y, r=7, class_="center"), tag("path", d=quarters))


def _ring(x: float, y: float) -> Html:
    return tag("circle", cx=x, cy=y, r=4, class_="ring")


def _square(x: float, y: float) -> Html:
    return tag("rect", x=x - 3, y=y - 3, width=6, height=6, class_="point")


def _arrow(x: float, y: float, dx: float, dy: float, style: str) -> Html:
    turned = f"translate({x:.1f} {y:.1f}) rotate({math.degrees(math.atan2(dy, dx)):.1f})"
    return tag("path", d=f"M0 0H{math.hypot(dx, dy):.1f}m-6 -3l6 3l-6 3", transform=turned, class_=style)


def _convex_hull(points: Sequence[Point]) -> list[Point]:
    def half(ordered: Sequence[Point]) -> list[Point]:
        chain: list[Point] = []
        for x, y in ordered:
            while len(chain) > 1:
                (ax, ay), (bx, by) = chain[-2:]
                if (bx - ax) * (y - ay) > (by - ay) * (x - ax):
                    break
                chain.pop()
            chain.append((x, y))
        return chain[:-1]

    return half(sorted(points)) + half(sorted(points, reverse=True))
