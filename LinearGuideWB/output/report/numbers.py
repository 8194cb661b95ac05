"""The report's one way to write a number: −12,345.6, and never with an exponent."""

from __future__ import annotations

import math
import re
from typing import Iterable

from ...sizing.elastic import demands

_PLAIN_NUMBER = re.compile(r"(?<![\w.,/-])(-?)(\d+)(?=(\.\d+)?( (?:[kµm]?m|k?N|Hz|h)\b|$))")


def fixed(value: float, decimals: int = 1) -> str:
    text = f"{value:,.{decimals}f}"
    return text.replace("-", "−" if text.strip("-0.") else "")


def digits(value: float) -> str:
    """Writes a number to five significant digits, which is enough to repeat a formula."""
    if abs(value) < 5e-7:
        return "0"
    text = fixed(value, max(4 - math.floor(math.log10(abs(value))), 0))
    return text.rstrip("0").rstrip(".") if "." in text else text


def triple(values: Iterable[float], scale: float = 1.0) -> str:
    """Writes a vector.

    A millionth of the largest is the rounding of a placement, and shows as 0.
    """
    scaled = [value * scale for value in values]
    noise = 1e-6 * max(map(abs, scaled), default=0.0)
    return "(" + ";\N{NO-BREAK SPACE}".join(digits(it if abs(it) > noise else 0.0) for it in scaled) + ")"


def restated(figure: str) -> str:
    """Rewrites a figure that a panel or a catalog has written its own way.

    It must hold no text of the user's.
    """
    return _PLAIN_NUMBER.sub(lambda match: f"{'−' if match[1] else ''}{int(match[2]):,}", figure)


def rounded(figure: float) -> str:
    """Writes an estimate, to three digits."""
    return restated(demands.rounded(figure))
