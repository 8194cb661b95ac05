"""A pick names one place in a document's tree, as FreeCAD's selection does."""

from __future__ import annotations

import re
from typing import Any, Tuple

import FreeCAD

from ..errors import bad_value

Pick = Tuple[FreeCAD.DocumentObject, str]

_ELEMENT = re.compile(r"\??(Face|Edge|Vertex|Wire|Shell|Solid|CompSolid|Compound|Facet|Segment)[0-9]+")
_ALLOWED = "an object of an open document, (object, subname) or (object, [subnames])"


def as_picks(field: str, items: Any) -> list[Pick]:
    """Returns picks from objects, (object, subname) and (object, [subnames]); a single one needs no list."""
    if isinstance(items, FreeCAD.DocumentObject) or _subnames(items):
        items = [items]
    if isinstance(items, (str, bytes, dict)) or not hasattr(items, "__iter__"):
        raise bad_value(field, items, f"a list, each item {_ALLOWED}")
    picks: list[Pick] = []
    for item in items:
        if _is_in_a_document(item):
            picks.append((item, ""))
            continue
        subnames = _subnames(item)
        if not subnames or not _is_in_a_document(item[0]):
            raise bad_value(f"An item of {field}", _shown(item), _ALLOWED)
        picks.extend((item[0], split_element(subname)[0]) for subname in subnames)
    return list(dict.fromkeys(picks))


def split_element(subname: str) -> tuple[str, str]:
    """Splits a subname such as "Link.Body.Face3" into ("Link.Body.", "Face3")."""
    # FreeCAD 1.0 puts a mapped name, which starts with a semicolon, before the element's name.
    path, mapped, _ = f".{subname}".partition(".;")
    last = subname.rpartition(".")[2]
    if mapped:
        return f"{path}."[1:], last
    if _ELEMENT.fullmatch(last):
        return subname[: -len(last)], last
    return (f"{subname}." if last else subname), ""


def _subnames(item: object) -> list[str]:
    """Returns the subnames of a pair, or none if the item is no pair."""
    if not isinstance(item, (tuple, list)) or len(item) != 2:
        return []
    subnames = [item[1]] if isinstance(item[1], str) else item[1]
    if not isinstance(subnames, (tuple, list)) or not all(isinstance(name, str) for name in subnames):
        return []
    return list(subnames) or [""]


def _is_in_a_document(item: object) -> bool:
    try:
        return isinstance(item, FreeCAD.DocumentObject) and bool(item.Name)
    except (ReferenceError, RuntimeError):
        return False


def _shown(item: object) -> object:
    first = item[0] if isinstance(item, (tuple, list)) and item else item
    if isinstance(first, FreeCAD.DocumentObject) and not _is_in_a_document(first):
        return "a deleted object"
    return item
