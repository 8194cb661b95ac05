"""Sizes past which a document is refused at once, rather than walked for hours."""

from __future__ import annotations

from ...errors import LinearGuideError

MOST_INSTANCES = 200_000
DEEPEST_NESTING = 100


def check_count(label: str, count: int) -> None:
    if count > MOST_INSTANCES:
        raise LinearGuideError(f"{label} holds {count} instances or more; the limit is {MOST_INSTANCES}.")


def check_depth(label: str, depth: int) -> None:
    if depth > DEEPEST_NESTING:
        raise LinearGuideError(
            f"{label} is nested more than {DEEPEST_NESTING} containers and links deep, or holds itself; "
            f"the limit is {DEEPEST_NESTING}."
        )
