"""Whether an object that waits behind a failed datum lacks a change, or was only touched by an opening.

FreeCAD saves both as touched. So a document notes, each time that it is saved, which had no change.
"""

from __future__ import annotations

import FreeCAD

from .files.opening import opening_of
from .files.reading import reading_of
from .tree.roles import is_datum

_NOTE = "LinearGuideUnchanged"
_NO_RESIZING = frozenset(("Placement", "Shape", "ShapeMaterial"))  # moving a part sets its Shape too


def lacks_no_change(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether the object would have the same solid if the datums that fail stayed where they are."""
    waiting = (it for it in (obj, *obj.OutListRecursive) if "Touched" in it.State and not is_datum(it))
    return all(_is_unchanged(it, may_be_moved=it is obj) for it in waiting)


def _is_unchanged(obj: FreeCAD.DocumentObject, may_be_moved: bool = False) -> bool:
    """Tells whether an object and all that it depends on are unedited.

    A change of anything that it depends on has touched it too.
    """
    edits = _edits_of(obj)
    if edits is None or not edits <= (_NO_RESIZING if may_be_moved else set()):
        return False
    was_settled = obj.Name in reading_of(obj.Document).settled or obj.Name in _noted_in(obj.Document)
    return was_settled and all(_edits_of(it) == set() for it in obj.OutListRecursive if not is_datum(it))


def _edits_of(obj: FreeCAD.DocumentObject) -> set[str] | None:
    opening = opening_of(obj.Document)
    return None if opening is None else opening.edits.get(obj.Name, set())


def _noted_in(doc: FreeCAD.Document) -> list[str]:
    """Returns the names of the objects that the document's note lists as unchanged.

    The note starts with the date of its saving, since one without this workbench leaves it behind.
    """
    date, *names = doc.Meta.get(_NOTE, "").split(",")
    opening = opening_of(doc)
    return names if opening and date in (opening.saved_at, _notes.last_saved.get(doc.Name)) else []


def start() -> None:
    if not _notes.is_started:
        _notes.is_started = True
        FreeCAD.addDocumentObserver(_notes)


class _Notes:
    def __init__(self) -> None:
        self.is_started = False
        self.last_saved: dict[str, str] = {}  # the date, by document

    def slotStartSaveDocument(self, doc: FreeCAD.Document, target: str) -> None:
        failed = [obj for obj in doc.Objects if not obj.isValid() and is_datum(obj)]
        users = {user for datum in failed for user in datum.InListRecursive if user.Document is doc}
        names = sorted(it.Name for it in users if "Touched" in it.State and _is_unchanged(it))
        meta = {key: text for key, text in doc.Meta.items() if key != _NOTE}
        if names:
            meta[_NOTE] = ",".join((doc.LastModifiedDate, *names))
        if meta != doc.Meta:
            doc.Meta = meta
        self.last_saved[doc.Name] = doc.LastModifiedDate

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        self.last_saved.pop(doc.Name, None)


_notes = _Notes()
