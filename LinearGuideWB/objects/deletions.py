"""Notices that a part was deleted. FreeCAD drops the link to it, and the machine would just be lighter."""

from __future__ import annotations

import json
from typing import Any, Dict, Iterable, List

import FreeCAD

from ..assembly import kinds
from ..assembly.instance import Instance
from ..assembly.result import listing
from .membership import missing_members

# "file#name", or "#name" in the check's own document -> [ID, label, the name of its axis or ""]
Known = Dict[str, List[Any]]
_PICK_PROPERTIES = ("Guides", "MovingParts")
_NOT_COPIED = "#"


def known_parts(check: Any, instances: Iterable[Instance], picked: Iterable[Any]) -> Known:
    """The parts, and the containers and links that bring them in."""
    doc, known = check.Document, {}
    seen: set[Any] = set()
    for instance in instances:
        at: Instance | None = instance
        while at is not None and at.key not in seen:
            seen.add(at.key)
            if not at.is_folder:
                axis = at.item.get("Axis") if kinds.KIND_PROPERTY in at.item.properties else None
                known[_key(doc, at.obj)] = [at.obj.ID, at.item.label, axis.Name if axis else ""]
            at = at.parent
    known.update((_key(doc, obj), [obj.ID, obj.Label, ""]) for obj in picked)
    return known


def deleted_parts(check: Any, present: Known) -> Known:
    """Those that were known and are gone. An undo brings a part back with its ID, and so off this list."""
    record = _record(check)
    if record.get("check") != check.ID:  # a pasted check, whose parts are other objects
        lost = record.get("picks", 0) > _pick_count(check)
        return {_NOT_COPIED: [0, "a part that was not copied along", ""]} if lost else {}
    return {
        key: entry
        for key, entry in record["parts"].items()
        if present.get(key, [None])[0] != entry[0] and _is_gone(check.Document, key, entry)
    }


def gaps_from(check: Any, deleted: Known) -> list[str]:
    names = listing(
        f"Deleted since {check.Label} last weighed them", [entry[1] for entry in deleted.values()]
    )
    return [f"{text} Undo that, or accept the deletion in the check." for text in names]


def record_text(check: Any, present: Known | None, deleted: Known) -> str:
    """Where the parts could not be read this time, `present` is None and the earlier ones stay known."""
    if present is None:
        record = _record(check)
        present = record["parts"] if record.get("check") == check.ID else {}
    parts = {**present, **deleted}
    return json.dumps({"check": check.ID, "picks": _pick_count(check), "parts": parts}, separators=(",", ":"))


def reads_other_files(check: Any) -> bool:
    return any(not key.startswith("#") for key in _record(check).get("parts", ()))


def is_copy(check: Any) -> bool:
    return _record(check).get("check") != check.ID


def _record(check: Any) -> dict[str, Any]:
    try:
        record = json.loads(check.KnownParts)
        is_sound = isinstance(record["picks"], int) and all(
            isinstance(label, str) and isinstance(axis, str) for _, label, axis in record["parts"].values()
        )
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        return {}
    return record if is_sound else {}


def _pick_count(check: Any) -> int:
    return sum(len(subnames) or 1 for name in _PICK_PROPERTIES for _, subnames in getattr(check, name))


def _key(doc: Any, obj: Any) -> str:
    owner = obj.Document
    return f"{'' if owner is doc else owner.Name}#{obj.Name}"


def _is_gone(doc: Any, key: str, entry: list[Any]) -> bool:
    file, _, name = key.partition("#")
    owner = FreeCAD.listDocuments().get(file) if file else doc
    if owner is None or owner.Partial:
        return False  # a file that is not open shows as a broken link
    obj = owner.getObject(name) if name else None
    if obj is not None and entry[0] == obj.ID:
        return False
    axis = owner.getObject(entry[2]) if entry[2] else None
    return axis is None or kinds.kind_of(axis) != kinds.AXIS or bool(missing_members(axis))
