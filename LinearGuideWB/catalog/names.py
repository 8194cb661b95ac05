"""How names are compared: letter case, spaces and hyphens are free."""

from __future__ import annotations

import re
import unicodedata

_GAPS = re.compile("[\\s_\\-\u00ad\u200b\u2010-\u2015\u2212\ufeff]+")


def words(text: str) -> list[str]:
    return [word for word in _GAPS.split(unicodedata.normalize("NFKC", text).upper()) if word]


def key(text: str) -> str:
    return text.upper() if text.isascii() and text.isalnum() else "".join(words(text))


def vendor_keys(vendor: str) -> list[str]:
    """A vendor answers to its whole name and to its first word."""
    return list(dict.fromkeys([key(vendor), *words(vendor)[:1]]))
