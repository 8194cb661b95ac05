"""Lives, safeties and margins in the user's number format."""

from __future__ import annotations

from ..checking.result import Result
from ..sizing.elastic.demands import rounded
from ..sizing.wording import is_limited, shown
from .widgets.qt import QtCore, tr

_THIN_SPACE = "\u202f"


def result_text(figure: float, decimals: int = 0, of: float | None = None) -> str:
    """Writes a life, safety or margin, rounded down and grouped in a way that no locale misreads."""
    text = shown(figure, decimals, of=of)
    if not text[0].isdigit():
        return tr("unlimited")
    return in_locale(text)


def estimate_text(figure: float) -> str:
    """Writes an estimate to three digits."""
    return in_locale(rounded(figure))


def in_locale(text: str) -> str:
    """Localizes a text whose only commas and points are those of its numbers."""
    return text.replace(",", _THIN_SPACE).replace(".", QtCore.QLocale().decimalPoint())


def life_text(km: float, hours: float | None = None, years: float | None = None) -> str:
    if not is_limited(km):
        return tr("unlimited")
    times = ((km, tr("{} km")), (hours, tr("{} h")), (years, tr("{} years")))
    return ", ".join(unit.format(result_text(time, of=km)) for time, unit in times if time is not None)


def stiffness_text(result: Result) -> str:
    """Returns a line for each requirement on stiffness."""
    line = tr("{name} {figure} at the soft end, {required} required")
    return "\n".join(
        line.format(name=it.name, figure=in_locale(it.figure), required=in_locale(it.required))
        for it in result.elastic.outcomes
    )
