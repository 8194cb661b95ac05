"""Names what gives way first on an axis, among the guide and all criteria."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..sizing.figures import Margins


class WeakestLink(NamedTuple):
    criterion: str  # The margins know it by this name.
    name: str  # People read this one.
    margin: float


def weakest_link(margins: Margins) -> WeakestLink:
    """What is only in doubt does not count where something is missed for certain."""
    guide = replace(margins, criteria=())
    certain = [WeakestLink(guide.governing, f"guide {guide.governing}", guide.least)]
    doubtful: list[WeakestLink] = []
    for it in margins.criteria:
        (certain if it.is_certain else doubtful).append(WeakestLink(it.name, it.name, it.margin))
    is_missed = any(link.margin < 1 for link in certain)
    return min(certain if is_missed else certain + doubtful, key=lambda link: link.margin)
