"""How names are compared: letter case, spaces and hyphens are free."""

from __future__ import annotations

import functools
import re
import unicodedata

# An ellipsis separates too, since IKO prints names such as LWL9…B.
_SEPARATORS = re.compile("(?:[\\s_\\-\u00ad\u200b\u2010-\u2015\u2212\ufeff]|\\.{3})+")


def words(text: str) -> list[str]:
    return [word for word in _SEPARATORS.split(unicodedata.normalize("NFKC", text).upper()) if word]


def key(text: str) -> str:
    return text.upper() if text.isascii() and text.isalnum() else _without_separators(text)


@functools.lru_cache(maxsize=1024)
def _without_separators(text: str) -> str:
    return "".join(words(text))


@functools.lru_cache(maxsize=1024)
def vendor_keys(vendor: str) -> tuple[str, ...]:
    """Returns the keys of a vendor's name.

    A vendor answers to its whole name, to its first word and to its last, as Bosch Rexroth does.
    """
    parts = words(vendor)
    return tuple(dict.fromkeys([key(vendor), *parts[:1], *filter(str.isalpha, parts[-1:])]))
