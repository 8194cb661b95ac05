"""The static safety that each vendor asks for. It is not in the rows, so it serves stored rows too."""

from __future__ import annotations

from typing import NamedTuple

from .model import Guide


class SafetyRange(NamedTuple):
    least: float  # the lowest figure in the vendor's table
    usual: float  # the top of its range for ordinary duty, or the bottom of that for shocks, and at least 3


_GENERAL = SafetyRange(1.0, 3.0)
_ROLLERS = {
    "Bosch Rexroth": SafetyRange(3.0, 5.0),  # R999000353, page 27
    "HIWIN": _GENERAL,  # G99TE20-1808, table 1-1
    "IKO": SafetyRange(2.5, 4.0),  # CAT-1578E, table 2.2
    "Mecaline": SafetyRange(2.0, 4.0),  # table 1-1
    "TBI Motion": _GENERAL,  # table 1.3.1
    "THK": _GENERAL,  # the general catalog's table 10 for LM Guides
    "Tretter": SafetyRange(2.0, 4.0),  # table 1-1
}
_STRICTEST = max(_ROLLERS.values())


def safety_range(guide: Guide) -> SafetyRange:
    """All those tables agree on balls. Rollers of any other vendor get the strictest."""
    series = guide.series
    return _ROLLERS.get(series.vendor, _STRICTEST) if series.rolling_element == "roller" else _GENERAL
