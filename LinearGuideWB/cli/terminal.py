"""Text that is safe and readable in a terminal."""

from __future__ import annotations

import textwrap
from typing import Iterable, Sequence

from ..output.plain_text import plain

_LINE = 110


def table(rows: Sequence[Sequence[str]], alignment: str) -> list[str]:
    """Returns the lines of a table. `alignment` has a < or > for each column."""
    cells = [[plain(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    return [
        "  "
        + "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, alignment, widths)).rstrip()
        for row in cells
    ]


def section(title: str, entries: Iterable[str]) -> list[str]:
    lines = list(map(item, entries))
    return ["", title, *lines] if lines else []


def item(text: str) -> str:
    return textwrap.fill(
        plain(text),
        _LINE,
        initial_indent="  - ",
        subsequent_indent="    ",
        break_long_words=False,
        break_on_hyphens=False,
    )
