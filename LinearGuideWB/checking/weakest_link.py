"""Names what gives way first on an axis, among the guide and all criteria."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..sizing.figures import Margins


class WeakestLink(NamedTuple):
    criterion: str  # The margins know it by this name.
    margin: float
    is_guide: bool = False

    @property
    def name(self) -> str:
        return f"guide {self.criterion}" if self.is_guide else self.criterion


def weakest_link(margins: Margins) -> WeakestLink:
    """Returns the criterion with the least margin.

    What is only in doubt does not count where something is missed for certain.
    """
    guide = replace(margins, criteria=())
    certain = [WeakestLink(guide.governing, guide.least, is_guide=True)]
    doubtful: list[WeakestLink] = []
    for it in margins.criteria:
        (certain if it.is_certain else doubtful).append(WeakestLink(it.name, it.margin))
    is_missed = any(link.margin < 1 for link in certain)
    return min(certain if is_missed else certain + doubtful, key=lambda link: link.margin)
