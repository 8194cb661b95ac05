"""Scores the evidence that a solid is a block of some model. No single miss decides."""

from __future__ import annotations

import itertools
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...assembly.tree.roles import Role
from ...catalog.model import Guide
from ..contact.parts import moved
from . import labels
from .measured_guides import MeasuredBlock, MeasuredRail

if TYPE_CHECKING:
    from ..contact.forms import Array

CERTAIN, WORTH_ASKING = 7.0, 4.5  # These are the points for a find and for a near miss.
LIKE_A_BLOCK, LIKE_ANOTHER = 2.0, 0.75  # An equal solid that is a block, or sits on a rail too, adds these.
SHORTER, LONGER = 3.0, 6.0  # mm by which vendors' own files differ from their catalogs
LEAST_FILL = 0.58  # Extrusions and tubes fill less of their box than a rail does.
SAME_PLACE = 0.3  # mm
_OFF_MIDDLE = 3.5  # mm by which unequal seals shift the holes from the middle


class Scale(NamedTuple):
    """Scores one size.

    A size earns all its points up to `true` mm off, none at `rough`, and from there on costs some.
    """

    points: float
    true: float
    rough: float
    worst: float

    def __call__(self, off: float) -> float:
        share = (self.rough - abs(off)) / (self.rough - self.true)
        return max(self.points * min(share, 1.0), self.worst)


WIDTH = Scale(1.5, 0.6, 1.8, -4.5)
HEIGHT = Scale(1.0, 0.6, 2.05, -2.0)
_HEIGHT_WITHOUT_RAIL = Scale(1.0, 0.6, 2.05, -4.0)
_LENGTH = Scale(1.0, 0.0, 3.0, -3.0)  # It counts from the ends of the range that vendors' files have.
_HOLES = Scale(3.0, SAME_PLACE, 1.0, -0.5)
RAIL_WIDTH = Scale(1.0, 0.35, 0.7, -2.0)
RAIL_HEIGHT = Scale(1.0, 1.05, 1.8, -2.0)
_CHANNEL, _NO_CHANNEL, _PITCH, _RAIL_LABEL, _RAIL_AT_MOST, _WORD = 1.0, -0.5, 2.0, 2.0, 2.5, 0.4
_MODEL_LABEL, _OTHER_PART, _OTHER_BAR, _NO_RAIL_SHAPE = 4.0, -4.0, -3.0, -8.0


class HoleFit(NamedTuple):
    off: float  # mm by which the worst hole misses its place
    middle: float  # This is the middle of the pattern, along the block.
    spacing: tuple[float, float]  # across and along


class Points(NamedTuple):
    """Holds the points of one model.

    Each is positive where it speaks for the model, and negative where it speaks against it.
    """

    width: float
    length: float
    height: float
    holes: float
    channel: float
    label: float
    top: float = 0.0
    section: float = 0.0
    rail: float = 0.0

    @property
    def total(self) -> float:
        return round(sum(self), 6)

    @property
    def shape(self) -> float:
        """Returns the points that tell models apart.

        People draw a block's underside as they like, so that does not.
        """
        return self.width + self.length + self.holes + self.top + self.section

    @property
    def roughness(self) -> float:
        """Returns the points that are lost on sizes which are nearly, but not quite, the model's."""
        scaled = [(WIDTH, self.width), (_LENGTH, self.length)]
        scaled += [(_HOLES, self.holes), (HEIGHT, self.top), (RAIL_WIDTH, self.section)]
        return sum(min(scale.points - earned, 1.0) for scale, earned in scaled if earned)


class Evidence:
    """Scores one solid against models. What does not depend on the model is measured once."""

    def __init__(self, block: MeasuredBlock) -> None:
        self._block = block
        self._fits: dict[tuple[float, float], float] = {}
        self._is_denied = labels.denies(block.names)
        self._names = [] if self._is_denied else labels.of_guides(block.names)

    def points(self, guide: Guide) -> Points:
        block, spec, rail = self._block, guide.block, self._block.rail
        holes, label = self._holes(guide), self._label(guide)
        own = Points(
            width=WIDTH(block.width - spec.width),
            length=_length(block.length, guide, may_be_bare=holes > 0 or label > _WORD),
            height=self._height(guide),
            holes=holes,
            channel=self._channel(guide),
            label=label,
        )
        if rail is None:
            return own
        section = min(RAIL_WIDTH(rail.width - guide.rail.width), RAIL_HEIGHT(rail.height - guide.rail.height))
        top = HEIGHT((block.top or 0.0) - spec.height)
        return own._replace(top=top, section=section, rail=self._rail(rail, guide))

    def objections(self, guide: Guide) -> list[str]:
        """Returns what speaks against the model.

        Each completes a sentence that starts with "It".
        """
        block, spec, points = self._block, guide.block, self.points(guide)
        sizes = (
            (points.width < WIDTH.points, block.width, "wide", spec.width),
            (points.length < _LENGTH.points, block.length, "long", spec.length),
            (points.height < HEIGHT.points, block.height, "thick", spec.height - spec.clearance),
        )
        found = [f"is {size:.4g} mm {word} for {true:g}" for is_off, size, word, true in sizes if is_off]
        others = (
            (points.holes <= 0, "lacks the model's holes"),
            (self._is_denied, "is labelled as another kind of part"),
            (not self._is_denied and points.label <= _WORD, "has no model in its label"),
            (block.rail is None, "sits on no rail"),
            (block.rail is not None and points.rail < _PITCH, "sits on a bar without the rail's holes"),
            (points.section < 0, "sits on a bar of another section"),
        )
        return found + [text for applies, text in others if applies]

    def _height(self, guide: Guide) -> float:
        block, spec = self._block, guide.block
        scale = HEIGHT if block.rail else _HEIGHT_WITHOUT_RAIL
        # A rough block is often drawn right down to the rail's base.
        return max(
            scale(block.height - spec.height + spec.clearance), scale(block.height - spec.height) - 0.5
        )

    def _holes(self, guide: Guide) -> float:
        spacing = guide.block.hole_spacing_across, guide.block.hole_spacing_along
        if spacing not in self._fits:
            fit = hole_fit(self._block, guide)
            self._fits[spacing] = _HOLES(fit.off if fit else np.inf) if len(self._block.holes) else 0.0
        return self._fits[spacing]

    def _label(self, guide: Guide) -> float:
        if self._is_denied:
            return _OTHER_PART
        said = labels.score(self._names, guide)
        if said >= 1:
            return _MODEL_LABEL * min(said / labels.MODEL, 1.0)
        return _WORD if labels.says_block(self._names) else 0.0

    def _channel(self, guide: Guide) -> float:
        if 0.6 * guide.rail.width <= self._channel_width <= 1.15 * guide.rail.width + 2:
            return _CHANNEL
        is_mesh = self._block.bodies[0].instance.item.role is Role.MESH  # A fine one is taken as its box.
        return 0.0 if self._block.rail or is_mesh else _NO_CHANNEL

    @cached_property
    def _channel_width(self) -> float:
        """Returns the opening between the feet, at the ends of the main solid."""
        block, body = self._block, self._block.bodies[0]
        x, y, z = moved(block.inverse @ body.matrix, body.form.corners).T
        is_foot = z < z.min() + 0.15 * block.height
        is_at_end = (x < x[is_foot].min() + 2) | (x > x[is_foot].max() - 2)
        feet = y[is_foot & is_at_end]
        half = float(abs(feet).min())
        is_deep = ((abs(y) < half + 2) & ~is_foot & (z < -0.1 * block.height)).any()
        return 2 * half if is_deep and feet.min() < 0 < feet.max() and half < 0.45 * block.width else 0.0

    def _rail(self, rail: MeasuredRail, guide: Guide) -> float:
        if rail.ours:
            return _RAIL_AT_MOST
        is_denied = labels.denies(rail.names)
        has_pitch = abs((rail.pitch or 0.0) - guide.rail.pitch) < SAME_PLACE
        is_named = not is_denied and labels.score(labels.of_guides(rail.names), guide) >= 1
        if not is_named and self._is_other_bar:
            return _NO_RAIL_SHAPE
        if is_denied and not has_pitch:
            return _OTHER_BAR
        earned = ((has_pitch, _PITCH), (is_named, _RAIL_LABEL), (labels.says_rail(rail.names), _WORD))
        return min(sum(points for contacts, points in earned if contacts), _RAIL_AT_MOST)

    @cached_property
    def _is_other_bar(self) -> bool:
        assert self._block.rail is not None
        return is_tube_or_rod(self._block.rail)


def is_tube_or_rod(rail: MeasuredRail) -> bool:
    """Tells whether a bar is a tube or a rod rather than a rail.

    An extrusion or a tube is hollow, and a round rod has a cylinder of its own width along it.
    """
    bar = rail.bodies[0]
    long, middle = int(bar.size.argmax()), bar.form.limits.reshape(2, 3).mean(axis=0)
    return bar.form.fill < LEAST_FILL or any(
        axis == long and np.delete(abs(point - middle), long).max() < 0.1 and size > 0.15 * rail.width
        for axis, point, size in bar.form.holes
    )


def is_likely_rail(rail: MeasuredRail, series: frozenset[str]) -> bool:
    """Tells whether a bar is likely a rail even without a block, by a row of holes or by a label."""
    if rail.ours or labels.has_code(rail.names, series):
        return True
    is_marked = labels.says_rail(rail.names) or len(rail.hole_positions) > 2
    return is_marked and not is_tube_or_rod(rail)


def hole_fit(block: MeasuredBlock, guide: Guide) -> HoleFit | None:
    """Finds the holes that come nearest to the model's outer ones. None means that none come near."""
    spec, holes = guide.block, block.holes
    across, along = spec.hole_spacing_across / 2, spec.hole_spacing_along / 2
    pattern = np.array(list(itertools.product({-along, along}, {-across, across})))
    holes = holes[abs(abs(holes[:, 1]) - across) < _HOLES.rough]
    fits = []
    for start in holes[abs(holes[:, 0] + along) <= _OFF_MIDDLE + _HOLES.rough, 0] + along:
        nearest: Array = holes[abs(pattern[:, None] + (start, 0.0) - holes).max(axis=2).argmin(axis=1)]
        middle = float(nearest[:, 0].mean())
        off = float(abs(nearest - pattern - (middle, 0.0)).max())
        if off < _HOLES.rough:
            fits.append(HoleFit(off, middle, (float(np.ptp(nearest[:, 1])), float(np.ptp(nearest[:, 0])))))
    return min(fits, default=None)


def _length(length: float, guide: Guide, may_be_bare: bool) -> float:
    """Scores a block's length.

    A block may have any of its seals. One with holes or a label may also be its steel body alone.
    """
    spec = guide.block
    longest = max([spec.length, *spec.seal_lengths.values()])
    off = max(spec.length - SHORTER - length, length - longest - LONGER, 0.0)
    if may_be_bare and abs(length - spec.body_length) < 1:
        off = 0.0
    return _LENGTH(off)
