"""Finds the axes and the parts that a flag names, as in `--speed X=0.2` or `--material "Bracket*=PLA"`."""

from __future__ import annotations

import difflib
import fnmatch
from functools import cached_property
from typing import Any, Iterator, Mapping, Sequence

import FreeCAD

from ...assembly.instance import Instance
from ...assembly.walk import Walker, document_roots
from ...errors import bad_value
from ...findings import named


def assignments(request: Mapping[str, Any], key: str) -> Iterator[tuple[str, str]]:
    """Gives each name with its value. The values without a name come first, so that the others overrule."""
    split = (text.rpartition("=") for text in request[key])
    return iter(
        sorted(((name.strip(), value.strip()) for name, _, value in split), key=lambda it: bool(it[0]))
    )


def axis_name(label: str) -> str:
    """Returns the axis's name in a label, such as "X" for "X axis check"."""
    words = label.split()
    while words[1:] and words[-1].lower() in ("axis", "check"):
        words.pop()
    return " ".join(words)


def is_axis(name: str, label: str) -> bool:
    return axis_name(name).casefold() == axis_name(label).casefold()


def checks_named(
    flag: str, name: str, checks: Sequence[FreeCAD.DocumentObject]
) -> list[FreeCAD.DocumentObject]:
    """Returns the checks of the named axis, or all of them without a name."""
    found = [check for check in checks if not name or is_axis(name, check.Label)]
    if not found:
        raise bad_value(
            f"The axis of {flag}", name, f"one of {', '.join(axis_name(it.Label) for it in checks)}"
        )
    return found


class Parts:
    """Holds the parts and containers of a document, as they are before any guide is adopted."""

    def __init__(self, doc: FreeCAD.Document) -> None:
        self._doc = doc

    @cached_property
    def _all(self) -> list[Instance]:
        parts = Walker(with_adoptions=False).walk(document_roots(self._doc)).instances
        return list(dict.fromkeys(above for part in parts for above in part.upward()))

    def named(self, flag: str, name: str) -> list[Instance]:
        """Returns the parts with that name.

        The name is a label or a path in any case, and * stands for any text.
        """
        pattern = name.casefold().replace("[", "[[]")
        found = [
            it
            for it in self._all
            if any(fnmatch.fnmatchcase(text.casefold(), pattern) for text in (it.item.label, it.path))
        ]
        if not found:
            near = difflib.get_close_matches(
                name, dict.fromkeys(it.item.label for it in self._all), cutoff=0.5
            )
            raise bad_value(
                f"The part of {flag}", name, "a part's name" + (f", such as {named(near)}" if near else "")
            )
        return found
