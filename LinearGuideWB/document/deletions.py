"""Notices that a part was deleted. FreeCAD drops the link to it, and the machine would just be lighter."""

from __future__ import annotations

import json
import os
from typing import Dict, Iterable, NamedTuple

import FreeCAD

from ..assembly import kinds
from ..assembly.instance import Instance
from ..assembly.tree.roles import Role
from ..findings import listing
from .guides.membership import missing_members


class Entry(NamedTuple):
    id: int
    label: str = ""
    axis: str = ""  # the name of the axis that it belongs to
    is_container: bool = False


# The keys are "file#name", or "#name" in the check's own document. A document's Name changes on reopening.
Known = Dict[str, Entry]


class _Record(NamedTuple):
    check: int  # This is the check's ID. A pasted check has another.
    size: int  # see _size
    has_losses: bool
    parts: Known


_NO_OBJECT = 0  # This ID stands for no object.
_NOT_COPIED, _DAMAGED = "#", "#?"
_DOUBTS = {
    _NOT_COPIED: "{} was pasted without some of its parts, loads or moves.",
    _DAMAGED: "The list of parts that {} keeps is damaged, so a deleted one would go unnoticed.",
}


def known_parts(
    check: FreeCAD.DocumentObject, instances: Iterable[Instance], picked: Iterable[FreeCAD.DocumentObject]
) -> Known:
    """Returns the parts, and the containers and links that bring them in."""
    files = {doc.Name: _file_of(doc) for doc in FreeCAD.listDocuments().values()}
    files[check.Document.Name] = ""
    known = {f"{files[obj.Document.Name]}#{obj.Name}": Entry(obj.ID, obj.Label) for obj in picked}
    seen, named = set(), set()
    for instance in instances:
        at: Instance | None = instance
        while at is not None and at.key not in seen:
            seen.add(at.key)
            item = at.item
            if item not in named and not (at.is_folder or item.piece):
                named.add(item)
                axis = item.get("Axis") if item.role is Role.GUIDE else None
                known[f"{files[item.document]}#{item.name}"] = Entry(
                    at.obj.ID, item.label, axis.Name if axis else "", item.role is Role.PART
                )
            at = at.parent
    return known


def deleted_parts(check: FreeCAD.DocumentObject, present: Known) -> Known:
    """Returns the parts that were known and are gone.

    An undo brings a part back with its ID, and so off this list.

    `present` is empty where the parts could not be read this time.
    """
    record = _record(check)
    if record.check != check.ID:  # Its parts are other objects now, so only their number can tell.
        is_short = record.has_losses or (present and _size(check, present) < record.size)
        return {_NOT_COPIED: Entry(_NO_OBJECT)} if is_short else {}
    return {
        key: entry
        for key, entry in record.parts.items()
        if (key not in present or present[key].id != entry.id) and _is_gone(check.Document, key, entry)
    }


def questions_from(check: FreeCAD.DocumentObject, deleted: Known) -> list[str]:
    doubts = [text.format(check.Label) for key, text in _DOUBTS.items() if key in deleted]
    labels = [entry.label for key, entry in deleted.items() if key not in _DOUBTS]
    names = listing(f"Deleted since {check.Label} last weighed them", labels)
    return [
        *(f"{text} Undo that, or accept the deletion in the check." for text in names),
        *(f"{text} See that none is missing, then accept the deletions in the check." for text in doubts),
    ]


def record_text(check: FreeCAD.DocumentObject, present: Known | None, deleted: Known) -> str:
    """Returns the text in which a check stores its known parts.

    Where the parts could not be read this time, `present` is None and the earlier ones stay known.
    """
    if present is not None:
        return _text(_Record(check.ID, _size(check, present), bool(deleted), {**present, **deleted}))
    record = _record(check)
    return _text(record._replace(has_losses=bool(deleted)))


def forget(check: FreeCAD.DocumentObject, obj: FreeCAD.DocumentObject) -> None:
    """Drops a part from the known ones, when it is about to go while another takes its place."""
    record, file = _record(check), "" if obj.Document is check.Document else _file_of(obj.Document)
    if record.parts.pop(f"{file}#{obj.Name}", None):
        check.KnownParts = _text(record)


def settle_after_loading(check: FreeCAD.DocumentObject) -> bool:
    """Returns whether the stored result may be out of date.

    No undo leads back past a reopening, but FreeCAD may give a deleted object's name and ID to a new one.
    """
    record, doc = _record(check), check.Document
    if record.check != check.ID:
        return True
    gone = {
        key: entry._replace(id=_NO_OBJECT)
        for key, entry in record.parts.items()
        if key.startswith("#") and entry.id != _NO_OBJECT and _is_gone(doc, key, entry)
    }
    if gone:
        check.KnownParts = _text(record._replace(has_losses=True, parts={**record.parts, **gone}))
    is_news = (gone or _DAMAGED in record.parts) and not record.has_losses
    return bool(is_news) or any(not key.startswith("#") for key in record.parts)


def _record(check: FreeCAD.DocumentObject) -> _Record:
    text = check.KnownParts
    if not text:
        return _Record(check.ID, 0, False, {})
    try:
        fields = json.loads(text)
        record = _Record(**{**fields, "parts": {key: Entry(*row) for key, row in fields["parts"].items()}})
        kinds_of_entry = {tuple(map(type, entry)) for entry in record.parts.values()}
        if tuple(map(type, record)) == (int, int, bool, dict) and kinds_of_entry <= {(int, str, str, bool)}:
            return record
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        pass
    return _Record(check.ID, 0, False, {_DAMAGED: Entry(_NO_OBJECT)})


def _text(record: _Record) -> str:
    return json.dumps(record._asdict(), separators=(",", ":"))


def _size(check: FreeCAD.DocumentObject, present: Known) -> int:
    """Counts the objects that a paste must bring along.

    An axis makes its own parts, and the outer containers may stay.
    """
    parts = sum(not (entry.axis or entry.is_container) for entry in present.values())
    return parts + len(check.Loads) + len(check.Moves)


def _file_of(doc: FreeCAD.Document) -> str:
    return os.path.basename(doc.FileName) or doc.Name


def _is_gone(doc: FreeCAD.Document, key: str, entry: Entry) -> bool:
    if key in _DOUBTS:
        return True
    if doc.Partial:
        return False
    file, _, name = key.rpartition("#")
    # A file that is not open shows as a broken link. Of a linked one, FreeCAD loads all that the link holds.
    owners = (
        [other for other in doc.getDependentDocuments(False) if _file_of(other) == file] if file else [doc]
    )
    return bool(owners) and all(_lacks(owner, name, entry) for owner in owners)


def _lacks(doc: FreeCAD.Document, name: str, entry: Entry) -> bool:
    obj = _object_in(doc, name)
    if obj is not None and entry.id == obj.ID:
        return False
    axis = _object_in(doc, entry.axis)
    return axis is None or kinds.kind_of(axis) != kinds.AXIS or bool(missing_members(axis))


def _object_in(doc: FreeCAD.Document, name: str) -> FreeCAD.DocumentObject | None:
    return doc.getObject(name) if name.isprintable() and name else None
