"""A rail or a block as it is measured in a machine."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Sequence

import numpy as np

from ...catalog.model import Guide, RailSpec
from ...sizing.layout.rail_plan import SAME_HOLE, RailPlan, plan_near, shortest_end
from ..contact.parts import PlacedPart, moved
from .labels import Name, names_of

if TYPE_CHECKING:
    from ..contact.forms import Array

_MOUTH = 1.0  # mm. A hole that comes so near to a face opens into it


@dataclass(eq=False)
class MeasuredGuide:
    """Describes a rail or block as it is measured.

    The frame's X is along the rail and its Z away from it. `bodies` begin with the main one.
    """

    bodies: list[PlacedPart]
    frame: Array
    length: float
    width: float
    height: float
    ours: Guide | None = None  # It is set where it is a guide of the workbench.

    @property
    def name(self) -> str:
        return self.bodies[0].instance.path

    @property
    def origin(self) -> Array:
        return self.frame[:3, 3]

    @property
    def along(self) -> Array:
        return self.frame[:3, 0]

    @property
    def up(self) -> Array:
        return self.frame[:3, 2]

    def shift(self, step: Array) -> None:
        self.frame[:3, 3] += step
        for measure in ("inverse", "holes"):
            vars(self).pop(measure, None)

    @cached_property
    def inverse(self) -> Array:
        return np.linalg.inv(self.frame)

    @cached_property
    def names(self) -> list[Name]:
        return names_of(self.bodies[0].instance)

    @cached_property
    def holes(self) -> Array:
        """Returns the x and y of each hole that runs up."""
        found = self._bores[:, :2]
        is_first = (abs(found[:, None] - found).max(axis=2) < SAME_HOLE).argmax(axis=1) if len(found) else []
        return found[np.unique(is_first).astype(int)]

    @property
    def _bores(self) -> Array:
        """Returns the x, y and diameter of each of their walls and mouths."""
        body = self.bodies[0]
        axis = int(abs(body.axes @ self.up).argmax())
        rows = [
            (*point, size) for way, point, size in body.form.holes if way == axis and size < 0.9 * self.width
        ]
        found = np.array(rows).reshape(-1, 4)
        return np.column_stack((moved(self.inverse @ body.matrix, found[:, :3])[:, :2], found[:, 3]))


@dataclass(eq=False)
class MeasuredRail(MeasuredGuide):
    """Describes a measured rail. Its origin is at its start, in the middle of its base."""

    butted: list[MeasuredRail] = field(default_factory=list)  # the other pieces of its line

    @cached_property
    def hole_positions(self) -> list[float]:
        inner = self.holes[abs(self.holes[:, 1]) < 0.4 * self.width, 0]
        found: list[float] = []
        for x in sorted(map(float, inner)):
            if 1 < x < self.length - 1 and (not found or x - found[-1] > SAME_HOLE):
                found.append(x)
        return found

    @cached_property
    def pitch(self) -> float | None:
        steps = np.diff(self.hole_positions)
        return float(np.sort(steps)[(len(steps) - 1) // 2]) if len(steps) else None

    def first_hole(self, spec: RailSpec) -> float | None:
        """Returns the first hole of the catalog's rail that matches most of the measured holes.

        It is None if that rail matches no more than half of them.
        """
        holes = np.array(self.hole_positions)
        off = (holes[:, None] - holes + spec.pitch / 2) % spec.pitch - spec.pitch / 2
        shared = (abs(off) < SAME_HOLE).sum(axis=1)
        if 2 * shared.max(initial=0) <= len(holes):
            return None
        least = shortest_end(spec) - 1e-6
        return round(float(least + (holes[shared.argmax()] - least + 1e-4) % spec.pitch - 1e-4), 3)

    def bolted_from(self, spec: RailSpec) -> str | None:
        """Returns the mounting that its holes show: blind ones in its base are tapped from below."""
        if not self.hole_positions:
            return None
        body, bores, x = self.bodies[0], self._bores, self.hole_positions[len(self.hole_positions) // 2]
        bores = bores[abs(bores[:, 0] - x) < SAME_HOLE]
        *middle, widest = bores[bores[:, 2].argmax()]
        corners = moved(self.inverse @ body.matrix, body.form.corners)
        levels = corners[np.hypot(*(corners[:, :2] - middle).T) < widest / 2 + SAME_HOLE, 2]
        is_blind = len(levels) and levels.min() < _MOUTH and levels.max() < self.height - _MOUTH / 2
        # A counterbore under a cap that is drawn in one solid with the rail is closed too.
        return "bottom" if is_blind and widest < spec.counterbore_diameter - SAME_HOLE else "top"

    def plan(self, spec: RailSpec) -> RailPlan:
        """Returns the catalog's rail of its length, with its holes as far as that can be."""
        return plan_near(spec, round(self.length, 3), self.first_hole(spec))


@dataclass(eq=False)
class MeasuredBlock(MeasuredGuide):
    """Describes a measured block.

    Its origin is in the middle of its top face, and its height is that of its body alone.
    """

    rail: MeasuredRail | None = None
    fits: list[Guide] = field(default_factory=list)  # the likeliest first
    best: Guide | None = None
    score: float = 0.0  # the points of the evidence that it is a block
    is_told: bool = False  # the user has said what it is
    doubts: list[str] = field(default_factory=list)

    @property
    def top(self) -> float | None:
        """Returns the height of its top above the rail's base, which is the catalogs' H."""
        return float(moved(self.rail.inverse, self.origin)[2]) if self.rail else None


def frame_of(origin: Array, along: Array, up: Array) -> Array:
    frame = np.identity(4)
    frame[:3, :3] = np.column_stack((along, np.cross(up, along), up))
    frame[:3, 3] = origin
    return frame


def forward(direction: Array) -> Array:
    """Gives always the same one of a line's two senses."""
    return direction if direction @ (1.0, 0.9, 0.81) > 0 else -direction


def nearest_axis(body: PlacedPart, direction: Array) -> Array:
    shares = body.axes @ direction
    index = abs(shares).argmax()
    return body.axes[index] * np.sign(shares[index])


def bodies_in(guides: Sequence[MeasuredGuide]) -> list[PlacedPart]:
    return [body for guide in guides for body in guide.bodies]


def rails_of(blocks: Sequence[MeasuredBlock]) -> list[MeasuredRail]:
    """Gives the rails that the blocks sit on, and those that are butted to these."""
    return list(dict.fromkeys(r for block in blocks if block.rail for r in (block.rail, *block.rail.butted)))
