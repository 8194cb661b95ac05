"""The arguments of a selection, checked and resolved."""

from __future__ import annotations

from typing import Any, Mapping

from .. import units
from ..catalog.replacements import same_hole_pattern
from ..catalog.search import search
from ..checking import ranking
from ..checking.result import Result
from ..machine.refitting import Refitting
from ..progress import Progress
from ..sizing.alternatives import vendors_named
from ..sizing.selection import Selection

_OWN_FILTERS = ("max_width", "min_size", "same_hole_pattern", "preferred_vendors")


def select(
    result: Result, filters: Mapping[str, Any], progress: Progress | None = None, shorter_stroke: bool = True
) -> Selection:
    setup = result.selectable().setup
    guides = search(**{name: value for name, value in filters.items() if name not in _OWN_FILTERS})
    if filters.get("max_width") is not None:
        widest = units.positive("max_width", filters["max_width"], units.LENGTH)
        guides = [guide for guide in guides if guide.block.width <= widest]
    if filters.get("min_size") is not None:
        least = units.positive("min_size", filters["min_size"], units.LENGTH)
        guides = [guide for guide in guides if guide.rail.size >= least]
    if filters.get("same_hole_pattern"):
        guides = [guide for guide in guides if same_hole_pattern(guide, setup.duty.blocks[0].guide)]
    refitting = Refitting(setup.machine, setup.index, setup.duty)
    preferred = vendors_named(filters.get("preferred_vendors") or ())
    return ranking.select(
        result, guides, refitting, shorter_stroke or refitting.follows_the_rails, progress, preferred
    )
