"""Watches documents from their opening on: which shapes their files hold, and what was edited since."""

from __future__ import annotations

import contextlib
import glob
import os
from dataclasses import dataclass, field

import FreeCAD
import Part

from ..shapes.identity import Identity
from .index import FileState, state_of

_NO_EDITS = ("_", "Label", "Visibility", "Proxy", "LinearGuide")  # These are prefixes of property names.
_WATCHED_WHILE_READING = frozenset(("Label", "Visibility", "Shape"))
_DELETED = "deleted"


@dataclass
class Opening:
    file: FileState  # This is the file's state while FreeCAD read it.
    saved_at: str
    read: set[str] = field(default_factory=set)  # the objects whose first shape has come
    edits: dict[str, set[str]] = field(default_factory=dict)  # the names of properties, by those of objects


@dataclass
class StoredShapes:
    """Holds the shapes that were last seen to come from the file or go into it, by their objects' names."""

    file: FileState
    shapes: dict[str, Identity] = field(default_factory=dict)

    def take(self, obj: FreeCAD.DocumentObject) -> None:
        shape = obj.Shape
        if isinstance(shape, Part.Shape) and not shape.isNull():
            self.shapes[obj.Name] = Identity(shape)

    def let_go(self, obj: FreeCAD.DocumentObject) -> None:
        """Drops the object's outdated shape, which would otherwise stay in memory beside its successor."""
        if obj.Name in self.shapes and not self.shapes[obj.Name].matches(obj.Shape):
            del self.shapes[obj.Name]


def start() -> None:
    if not _watcher.is_started:
        _watcher.is_started = True
        FreeCAD.addDocumentObserver(_watcher)


def opening_of(doc: FreeCAD.Document) -> Opening | None:
    """Returns a document's opening record, or None if it is new or was not seen to come from its file."""
    return _watcher.openings.get(doc.Name)


def stored_shapes(doc: FreeCAD.Document) -> StoredShapes | None:
    return _watcher.in_file.get(doc.Name)


class _Watcher:
    def __init__(self) -> None:
        self.openings: dict[str, Opening | None] = {}
        self.in_file: dict[str, StoredShapes] = {}
        self.is_started = False

    def slotChangedObject(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        # That also holds while FreeCAD brings the objects of an older file up to date.
        is_reading = FreeCAD.isRestoring()
        if is_reading and name not in _WATCHED_WHILE_READING:
            return
        doc = obj.Document
        opening = self.openings.get(doc.Name)
        if not doc.Restoring or doc.Importing:
            if opening and not (is_reading or doc.Recomputing or name.startswith(_NO_EDITS)):
                opening.edits.setdefault(obj.Name, set()).add(name)
            if name == "Shape" and doc.Name in self.in_file:
                self.in_file[doc.Name].let_go(obj)
        elif doc.Name not in self.openings:
            # FreeCAD reads all properties first, and then the shapes. Add-ons rebuild theirs later still.
            if "Restore" in obj.State:
                opening = self.openings[doc.Name] = _begin(doc)
                if opening:
                    self.in_file[doc.Name] = StoredShapes(opening.file)
        elif opening and name == "Shape" and obj.Name not in opening.read and "Restore" not in obj.State:
            opening.read.add(obj.Name)
            self.in_file[doc.Name].take(obj)

    def slotFinishSaveDocument(self, doc: FreeCAD.Document, target: str) -> None:
        if target == doc.FileName:  # A saved copy does not count.
            with contextlib.suppress(OSError):
                in_file = self.in_file[doc.Name] = StoredShapes(state_of(os.stat(target)))
                for obj in doc.findObjects("Part::Feature"):
                    in_file.take(obj)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        document, _, name = obj.FullName.partition("#")
        if document in self.in_file:
            self.in_file[document].shapes.pop(name, None)
        if opening := self.openings.get(document):
            opening.edits.setdefault(name, set()).add(_DELETED)  # another object may take its name

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        """Forgets the document.

        FreeCAD also calls this when it reverts one, or loads the rest of a linked one.
        """
        self.openings.pop(doc.Name, None)
        self.in_file.pop(doc.Name, None)


_watcher = _Watcher()


def _begin(doc: FreeCAD.Document) -> Opening | None:
    with contextlib.suppress(OSError):
        if not _may_be_recovered(doc):
            return Opening(state_of(os.stat(doc.FileName)), doc.LastModifiedDate)
    return None


def _may_be_recovered(doc: FreeCAD.Document) -> bool:
    """Tells whether the document may be a recovered one.

    After a crash FreeCAD reads its own copy, under the name of the user's file.
    """
    folder = glob.escape(os.path.dirname(doc.TransientDir))
    return bool(glob.glob(os.path.join(folder, f"*_Doc_{glob.escape(doc.Uid)}_*", "fc_recovery_file*")))
