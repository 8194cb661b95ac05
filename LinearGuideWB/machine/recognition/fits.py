"""Which models of the catalogs a block can be, and which of them it is."""

from __future__ import annotations

import itertools
from typing import Sequence

import numpy as np

from ...catalog import library
from ...catalog.model import Guide
from ...sizing.alternatives import strength as strength
from . import labels
from .seen import SeenBlock, SeenRail

# In mm. Vendors' files keep to the first of each pair, and a user's own solid to the second.
WIDTH, RAIL_WIDTH, RAIL_HEIGHT, HEIGHT = (0.6, 1.5), (0.35, 1.0), (1.05, 2.6), (0.6, 2.05)
SHORTER, LONGER = 3.0, 6.0
_HOLE, _OFF_MIDDLE = 0.3, 3.5
LEAST_FILL = 0.58  # of a rail's box. Extrusions and tubes have less
_UNLIKE = 0.3  # as a share of the width
_SAME_RATING = 0.01
_CLEARLY = 0.05  # the lead of a label's score that decides


class Sizes:
    """The main dimensions of all models, to sift them at once."""

    def __init__(self) -> None:
        self.guides = library.all_guides()
        rows = [(g.block.width, g.block.height, g.rail.width, g.rail.height) for g in self.guides]
        self._rows = np.array(rows)
        self._sections = np.unique(self._rows[:, 2:], axis=0)

    def is_section(self, width: float, height: float) -> bool:
        return bool(
            (abs(self._sections - (width, height)) <= (RAIL_WIDTH[1], RAIL_HEIGHT[1])).all(axis=1).any()
        )

    def near(self, width: float, top: float, rail: SeenRail) -> list[Guide]:
        off = abs(self._rows - (width, top, rail.width, rail.height))
        allowed = WIDTH[1], HEIGHT[1], RAIL_WIDTH[1], RAIL_HEIGHT[1]
        return [self.guides[row] for row in np.flatnonzero((off <= allowed).all(axis=1))]


def judge(block: SeenBlock, near: Sequence[Guide], told: Guide | None = None) -> bool:
    """Fills in what fits, and says whether it is a block. `told` is the user's word on it or its rail."""
    rail = block.rail
    sized = [guide for guide in near if has_length(block, guide)]
    own = {id(guide): labels.score(block.names, guide) for guide in near}
    of_rail = {id(guide): labels.score(rail.names, guide) if rail else 0.0 for guide in near}

    is_denied = labels.denies(block.names) and told is None

    def is_railed(guide: Guide) -> bool:
        """Where a label calls either something else, the rail's section alone is not enough."""
        if rail is None or rail.ours or of_rail[id(guide)] >= 1 or told is not None:
            return True
        is_doubted = is_denied or labels.denies(rail.names)
        return _has_section(rail, guide) and (not is_doubted or _has_pitch(rail, guide))

    drilled = [
        g for g in sized if _is_as_wide(block, g) and hole_middle(block, g) is not None and is_railed(g)
    ]
    named = (
        [] if is_denied else [g for g in sized if own[id(g)] >= 1 and (rail or own[id(g)] >= labels.MODEL)]
    )
    plain = [
        guide
        for guide in (sized if rail and not is_denied and (told or not len(block.holes)) else ())
        if rail
        and (told or (_is_true(block, guide) and (of_rail[id(guide)] >= 1 or _has_pitch(rail, guide))))
    ]
    fits = drilled or named or plain
    if not fits or (rail is None and told is None and not any(guide in named for guide in drilled)):
        return False
    is_hollow = rail is not None and rail.ours is None and rail.bodies[0].form.fill < LEAST_FILL
    if is_hollow and told is None and max(of_rail.values()) < 1:
        return False
    if not drilled and named:  # without holes to go by, the other models of that outline fit too
        fits = [g for g in sized if g in named or (_is_as_wide(block, g) and is_railed(g))]
    scores = {id(guide): own[id(guide)] + 0.4 * of_rail[id(guide)] for guide in near}
    block.fits = sorted(fits, key=lambda guide: (-round(scores[id(guide)], 3), *strength(guide)))
    _choose(block, scores)
    labelled = max(near, key=lambda guide: own[id(guide)])
    if own[id(labelled)] >= labels.MODEL * labels.ABOVE and labelled not in block.fits:
        _weigh_label(block, labelled)
    return True


def may_be(block: SeenBlock, guide: Guide) -> bool:
    """For a model that the user names. Their solid may be rough, but not of another size."""
    is_as_wide = abs(block.width / guide.block.width - 1) <= _UNLIKE
    return is_as_wide and (block.rail is None or abs(block.rail.width / guide.rail.width - 1) <= _UNLIKE / 2)


def spread(guides: Sequence[Guide]) -> float:
    """By what share the greatest of a rating is above the least."""
    ratings = np.array([(*strength(g), g.block.roll_moment, g.block.pitch_moment) for g in guides])
    return float((ratings.max(axis=0) / ratings.min(axis=0)).max() - 1)


def hole_middle(block: SeenBlock, guide: Guide) -> float | None:
    """Where the middle of that model's outer holes lies along the block; None if it lacks one of them."""
    spec, holes = guide.block, block.holes
    across, along = spec.hole_spacing_across / 2, spec.hole_spacing_along / 2
    pattern = np.array(list(itertools.product({-along, along}, {-across, across})))
    for x in holes[abs(abs(holes[:, 1]) - across) < _HOLE, 0] + along:
        off = abs(pattern[:, None] + (x, 0.0) - holes).max(axis=2).min(axis=1)
        if abs(x) <= _OFF_MIDDLE and off.max() < _HOLE:
            return float(x)
    return None


def has_length(block: SeenBlock, guide: Guide) -> bool:
    """With any of its seals, or as its steel body alone."""
    spec = guide.block
    longest = max([spec.length, *spec.seal_lengths.values()])
    return (
        spec.length - SHORTER <= block.length <= longest + LONGER or abs(block.length - spec.body_length) < 1
    )


def _choose(block: SeenBlock, scores: dict[int, float]) -> None:
    """A label decides, or leaves the weakest of those that it may mean. Geometry alone decides nothing."""
    top = scores[id(block.fits[0])]
    meant = [guide for guide in block.fits if scores[id(guide)] > top - _CLEARLY or guide is block.fits[0]]
    if top >= labels.MODEL * labels.ABOVE:
        meant = [guide for guide in meant if scores[id(guide)] == top]
        meant = [guide for guide in meant if guide in library.named(guide.model)] or meant
    weakest = min(meant, key=strength)
    if spread(meant) <= _SAME_RATING:
        block.best = meant[0]
    elif top > 0:
        block.best = weakest
    if block.best is not None and top < labels.MODEL * labels.ABOVE and spread(block.fits) > _SAME_RATING:
        block.doubts.append(
            f"No label names the blocks' model in full. {library.unique_name(block.best)} is "
            f"{'the weakest of those that' if meant[1:] else 'what'} the labels suggest."
        )


def _weigh_label(block: SeenBlock, labelled: Guide) -> None:
    """The label names one model and the shape is another's. Only the weaker may be taken without asking."""
    shaped = block.best or block.fits[0]
    block.doubts = [
        f"The label says {library.unique_name(labelled)}, but the holes or the length are those of "
        f"{library.unique_name(shaped)}."
    ]
    block.fits.append(labelled)
    if block.best is not None and any(a > b for a, b in zip(strength(shaped), strength(labelled))):
        block.best = None


def _is_as_wide(block: SeenBlock, guide: Guide) -> bool:
    return abs(block.width - guide.block.width) <= WIDTH[0]


def _has_section(rail: SeenRail, guide: Guide) -> bool:
    spec = guide.rail
    return abs(rail.width - spec.width) <= RAIL_WIDTH[0] and abs(rail.height - spec.height) <= RAIL_HEIGHT[0]


def _has_pitch(rail: SeenRail, guide: Guide) -> bool:
    return abs((rail.pitch or 0.0) - guide.rail.pitch) < _HOLE


def _is_true(block: SeenBlock, guide: Guide) -> bool:
    """All outer sizes are the catalog's."""
    spec, rail = guide.block, block.rail
    heights = (block.top or 0.0) - spec.height, block.height - spec.height + spec.clearance
    is_as_high = max(map(abs, heights)) <= HEIGHT[0]
    return rail is not None and is_as_high and _is_as_wide(block, guide) and _has_section(rail, guide)
