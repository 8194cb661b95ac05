"""The static safety that each vendor asks for. It is not in the rows, so it serves stored rows too."""

from __future__ import annotations

from .model import Guide

USUAL_SAFETY = 3.0  # the top of TBI Motion's and THK's range for a general machine with shocks
_LEAST_FOR_ROLLERS = {
    "Bosch Rexroth": 3.0,  # R999000353, page 27
    "HIWIN": 1.0,  # G99TE20-1808, table 1-1
    "IKO": 2.5,  # CAT-1578E, table 2.2
    "Mecaline": 2.0,  # table 1-1
    "TBI Motion": 1.0,  # table 1.3.1
    "THK": 1.0,  # the general catalog's table 10 for LM Guides
    "Tretter": 2.0,  # table 1-1
}


def least_safety(guide: Guide) -> float:
    """Returns the lowest figure in the vendor's table.

    All have 1 for balls, and other rollers get the strictest.
    """
    series = guide.series
    return _LEAST_FOR_ROLLERS.get(series.vendor, USUAL_SAFETY) if series.rolling_element == "roller" else 1.0
