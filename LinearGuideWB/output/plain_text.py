"""Users' text as one harmless line."""

from __future__ import annotations

import unicodedata

_UNPRINTED = ("Cc", "Cf", "Cs", "Zl", "Zp")  # controls, and the marks that turn text round or break it


def plain(text: str) -> str:
    """Replaces control characters by spaces.

    No label can then move a terminal's cursor, reverse what follows it, or pass for a line of ours.
    """
    if text.isprintable():
        return text
    return "".join(" " if unicodedata.category(letter) in _UNPRINTED else letter for letter in text)
