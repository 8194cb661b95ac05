"""The one exception that bad input raises."""

from __future__ import annotations

LONGEST_SHOWN_VALUE = 80


class LinearGuideError(ValueError):
    """Reports bad input. The message names the field, the value and what is allowed."""


def bad_value(field: str, value: object, allowed: str) -> LinearGuideError:
    """Returns the error for one field; `allowed` completes "it must be ..."."""
    try:
        shown = f"{value:g}" if isinstance(value, float) else repr(value)
    except (ValueError, RecursionError):  # The value has thousands of digits, or of levels.
        shown = "too large to show"
    if len(shown) > LONGEST_SHOWN_VALUE:
        shown = shown[:LONGEST_SHOWN_VALUE] + "..."
    return LinearGuideError(f"{field} is {shown}; it must be {allowed}.")
