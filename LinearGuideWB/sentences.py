"""Names as one sentence of bounded length."""

from __future__ import annotations

from typing import Sequence

MOST_NAMED = 10


def listing(heading: str, names: Sequence[str]) -> list[str]:
    """One warning for many parts, or none."""
    if not names:
        return []
    more = f" and {len(names) - MOST_NAMED} more" if len(names) > MOST_NAMED else ""
    return [f"{heading}: {', '.join(names[:MOST_NAMED])}{more}."]
