"""Which models of the catalogs a block can be, and which of them it is."""

from __future__ import annotations

from typing import TYPE_CHECKING, Sequence

import numpy as np

from ...catalog import library
from ...catalog.model import Guide
from ...sizing.alternatives import strength as strength
from . import labels
from .evidence import LEAST_FILL as LEAST_FILL
from .evidence import LONGER, Evidence
from .evidence import SHORTER as SHORTER
from .measured_guides import MeasuredBlock, MeasuredRail

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from ..contact.forms import Array

_RAIL_WIDTH, _RAIL_HEIGHT = 1.0, 2.6  # mm by which a bar may differ from a rail, to be looked at
_ROUGH = 0.15  # The same for a block is this share of its size.
_UNLIKE = 0.3  # A user's word counts up to this share of the width.
_AS_GOOD = 1.0  # Models whose shapes are within these points of the best fit too.
NIPPLE = 0.45  # A grease nipple reaches out by up to this share of its block's width.
_SAME_RATING = 0.01
_CLEARLY = 0.05  # A label's score decides with this lead.


class Sizes:
    """Holds the main dimensions of all models, to sift them at once."""

    def __init__(self, guides: Sequence[Guide]) -> None:
        self.catalog = guides
        self.guides = [guide for guide in guides if not guide.special_form]  # A size cannot tell those.
        self.series = labels.series_of(self.guides)
        blocks = [g.block for g in self.guides]
        self._rails = np.array([(g.rail.width, g.rail.height) for g in self.guides])
        self._tops = np.array([it.height for it in blocks])
        self._boxes = np.array([(it.length, it.width, it.height - it.clearance) for it in blocks])
        self._bodies = np.array([it.body_length for it in blocks])
        self._sections = np.unique(self._rails, axis=0)
        self._outlines = np.unique(np.column_stack((self._boxes, self._bodies)), axis=0)

    def is_section(self, width: float, height: float) -> bool:
        return bool((abs(self._sections - (width, height)) <= (_RAIL_WIDTH, _RAIL_HEIGHT)).all(axis=1).any())

    def sections_under(self, top_width: float) -> Array:
        """Gives the width and height of each rail whose flat top may be that wide."""
        widths = self._sections[:, 0]
        return self._sections[(0.5 * widths <= top_width) & (top_width <= widths + 0.35)]

    def near(self, width: float, top: float, rail: MeasuredRail) -> list[Guide]:
        """Gives the models that are worth scoring for a solid on that bar."""
        is_near = (abs(self._rails - (rail.width, rail.height)) <= (_RAIL_WIDTH, _RAIL_HEIGHT)).all(axis=1)
        is_near &= abs(self._boxes[:, 1] - width) <= _ROUGH * self._boxes[:, 1]
        is_near &= abs(self._tops - top) <= np.maximum(_ROUGH * self._tops, 3.05)
        return [self.guides[row] for row in np.flatnonzero(is_near)]

    def is_outline(self, size: Sequence[float], slack: float) -> bool:
        """Tells quickly whether `of_outline` has any model."""
        return bool(_has_outline(self._outlines[:, :3], self._outlines[:, 3], size, slack).any())

    def of_outline(self, size: Sequence[float], slack: float) -> list[Guide]:
        """Gives the models of that length, width and height, where the last two may be `slack` mm off."""
        return [
            self.guides[row] for row in np.flatnonzero(_has_outline(self._boxes, self._bodies, size, slack))
        ]


_sizes: list[Sizes] = []


def catalog_sizes() -> Sizes:
    """Returns the sizes of all models. They are sorted anew only when a catalog has changed."""
    guides = library.all_guides()
    if not _sizes or _sizes[0].catalog is not guides:
        _sizes[:] = [Sizes(guides)]
    return _sizes[0]


def _has_outline(boxes: Array, bodies: Array, size: Sequence[float], slack: float) -> NDArray[np.bool_]:
    length, width, height = size
    is_as_long = (bodies - slack <= length) & (
        length <= boxes[:, 0] + LONGER + 4 * slack + NIPPLE * boxes[:, 1]
    )
    return is_as_long & (abs(boxes[:, 1] - width) <= slack) & (abs(boxes[:, 2] - height) <= slack)


def judge(block: MeasuredBlock, near: Sequence[Guide]) -> None:
    """Fills in a block's score, the models that fit, and the best of them."""
    evidence, rail = Evidence(block), block.rail
    points = {id(guide): evidence.points(guide) for guide in near}
    block.score = max(it.total for it in points.values())
    # The rougher a solid is drawn, the less its sizes tell, so the more models stay in.
    closest = max(points.values(), key=lambda it: it.shape)
    least = closest.shape - _AS_GOOD - closest.roughness
    fits = [guide for guide in near if points[id(guide)].shape > least]
    own = {id(guide): labels.score(block.names, guide) for guide in near}
    labelled = max(near, key=lambda guide: (own[id(guide)], points[id(guide)].shape))
    is_labelled = own[id(labelled)] >= labels.MODEL * labels.ABOVE
    if is_labelled and labelled in fits:  # Then only what fits as well as that model is worth offering.
        fits = [guide for guide in fits if points[id(guide)].shape >= points[id(labelled)].shape]
    scores = {id(g): own[id(g)] + (0.4 * labels.score(rail.names, g) if rail else 0.0) for g in near}
    block.fits = sorted(fits, key=lambda guide: (-round(scores[id(guide)], 3), *strength(guide)))
    _choose(block, scores)
    if is_labelled and labelled not in block.fits:
        _weigh_label(block, labelled)


def may_be(block: MeasuredBlock, guide: Guide) -> bool:
    """Tells whether the block may be of that model.

    A solid whose model the user names may be rough, but not of another size.
    """
    is_as_wide = abs(block.width / guide.block.width - 1) <= _UNLIKE
    return is_as_wide and (block.rail is None or abs(block.rail.width / guide.rail.width - 1) <= _UNLIKE / 2)


def spread(guides: Sequence[Guide]) -> float:
    """Tells by what share the greatest of a rating is above the least."""
    ratings = np.array([(*strength(g), g.block.roll_moment, g.block.pitch_moment) for g in guides])
    return float((ratings.max(axis=0) / ratings.min(axis=0)).max() - 1)


def _choose(block: MeasuredBlock, scores: dict[int, float]) -> None:
    """Chooses the block's model.

    A label decides, or leaves the weakest of those that it may mean. Geometry alone decides nothing.
    """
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


def _weigh_label(block: MeasuredBlock, labelled: Guide) -> None:
    """Decides between a label that names one model and a shape that is another's.

    Only the weaker may be taken without asking.
    """
    shaped = block.best or block.fits[0]
    block.doubts = [
        f"The label says {library.unique_name(labelled)}, but the holes or the length are those of "
        f"{library.unique_name(shaped)}."
    ]
    block.fits.append(labelled)
    if block.best is not None and any(a > b for a, b in zip(strength(shaped), strength(labelled))):
        block.best = None
