"""Keeps what was measured of a document's shapes for its next opening, in FreeCAD's user folder.

Nothing goes into the document, since linked files are often read-only and a check must not change the user's
parts. A record is found by the checksum of the shape in the file, and only for an object that was seen to
get its shape from there or to put it there, and still has it.
"""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
import tempfile
import zlib
from dataclasses import dataclass, field
from typing import Any, Iterable

import FreeCAD
import Part

from ...paths import version
from ..shapes.identity import Identity
from ..shapes.measuring import Solid
from ..tree.items import Item
from . import opening
from .index import Damaged, FileState, Index
from .reading import reading_of

MOST_FILES = 1000
_FORMAT = 2  # raise it when a shape would be measured or judged differently


@dataclass
class _Entry:
    """Holds one object's shape, with its own measures under "" and those of its pieces under their steps."""

    identity: Identity
    stamp: str = ""
    records: dict[str, Any] = field(default_factory=dict)
    solids: dict[str, Solid] = field(default_factory=dict)


class _Store:
    def __init__(self, doc: FreeCAD.Document) -> None:
        self.entries: dict[str, _Entry] = {}
        self.has_news = False
        self.stored = _read(_path_for(doc)) if doc.FileName else {}
        self.follow_the_file(doc)

    def follow_the_file(self, doc: FreeCAD.Document) -> None:
        in_file = opening.stored_shapes(doc)
        stamps = _stamps_of(doc, in_file.file) if in_file else {}
        self._in_file = set(stamps.values())
        for name, identity in in_file.shapes.items() if in_file else ():
            if name in stamps:
                entry = self.entries.get(name)
                if entry is None or not entry.identity.matches(identity.shape):
                    entry = self.entries[name] = _Entry(identity, records=self.stored.get(stamps[name], {}))
                entry.stamp = stamps[name]

    def entry(self, item: Item) -> tuple[_Entry, str]:
        """Returns the entry for the item's shape, and the item's step in it."""
        name, _, step = item.name.partition(".")
        shape, entry = item.obj.Shape if step else item.shape, self.entries.get(name)
        if entry is None or not entry.identity.matches(shape):
            entry = self.entries[name] = _Entry(Identity(shape))
        return entry, step

    def write(self, doc: FreeCAD.Document) -> None:
        """Saves the records, with those of parts that are not loaded, which another machine may link to."""
        self.has_news, known = False, dict(self.stored)
        for entry in self.entries.values():
            if entry.stamp and (entry.records or entry.solids):
                measured = {step: solid.to_record() for step, solid in entry.solids.items()}
                known[entry.stamp] = {**entry.records, **measured}
        self.stored = {stamp: records for stamp, records in known.items() if stamp in self._in_file}
        if self.stored:
            _write(_path_for(doc), self.stored)


class _Stores:
    def __init__(self) -> None:
        self.by_document: dict[str, _Store] = {}
        self._is_started = False

    def of(self, doc: FreeCAD.Document) -> _Store:
        if not self._is_started:
            opening.start()  # It must hear of a saving first.
            FreeCAD.addDocumentObserver(self)
            self._is_started = True
        if doc.Name not in self.by_document:
            self.by_document[doc.Name] = _Store(doc)
        return self.by_document[doc.Name]

    def slotFinishSaveDocument(self, doc: FreeCAD.Document, target: str) -> None:
        store = self.by_document.get(doc.Name)
        if store and target == doc.FileName:  # A saved copy does not count.
            store.follow_the_file(doc)
            store.write(doc)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        document, _, name = obj.FullName.partition("#")
        if document in self.by_document:
            self.by_document[document].entries.pop(name, None)

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        self.by_document.pop(doc.Name, None)


_stores = _Stores()


def recall(item: Item) -> Solid | None:
    """Returns the item's measures from an earlier session, if there are any."""
    entry, step = _stores.of(item.obj.Document).entry(item)
    if step not in entry.solids and step in entry.records:
        entry.solids[step] = Solid.from_record(item.shape, entry.records[step])
    return entry.solids.get(step)


def note(item: Item, solid: Solid) -> None:
    store = _stores.of(item.obj.Document)
    entry, step = store.entry(item)
    entry.solids[step] = solid
    store.has_news |= bool(entry.stamp)


def flush(documents: Iterable[str]) -> None:
    """Writes the new measures of those shapes that can be found again in their files."""
    for name in documents:
        store = _stores.by_document.get(name)
        if store and store.has_news:
            store.write(FreeCAD.getDocument(name))


def forget() -> None:
    """Forgets the measures for this session. The files stay."""
    for store in _stores.by_document.values():
        store.entries.clear()
        store.stored.clear()


def folder() -> str:
    """Returns the folder in which the measures are kept.

    FreeCAD's cache folder would not do: the command line gives each run its own, and deletes it.
    """
    return os.path.join(FreeCAD.getUserAppDataDir(), "LinearGuideWB", "measures")


def _stamps_of(doc: FreeCAD.Document, file: FileState) -> dict[str, str]:
    """Returns the stamps of the document's shapes, or none if its file is no longer the given one."""
    opened = opening.opening_of(doc)
    if opened and opened.file is file:
        return reading_of(doc).stamps
    with contextlib.suppress(Damaged, OSError):
        index = Index(doc.FileName, tested=False)
        if (index.state, index.saved_at) == (file, doc.LastModifiedDate):
            return index.stamps
    return {}


def _path_for(doc: FreeCAD.Document) -> str:
    """Returns the path of the document's measures, which stays the same when its folder is moved."""
    programs = _FORMAT, version(), FreeCAD.Version()[:4], Part.OCC_VERSION
    what = programs, doc.Uid, os.path.basename(doc.FileName)
    return os.path.join(folder(), hashlib.sha256(ascii(what).encode()).hexdigest()[:32] + ".measures")


def _read(path: str) -> dict[str, dict[str, Any]]:
    """Reads stored measures. The compression has a checksum, so a damaged file reads as empty."""
    try:
        with open(path, "rb") as file:
            stored: dict[str, dict[str, Any]] = json.loads(zlib.decompress(file.read()))
    except (OSError, ValueError, zlib.error):
        return {}
    return stored


def _write(path: str, stored: dict[str, dict[str, Any]]) -> None:
    """Stores the measures. Where that fails, the next opening is only slower."""
    with contextlib.suppress(OSError):
        os.makedirs(folder(), exist_ok=True)
        is_new = not os.path.exists(path)
        handle, draft = tempfile.mkstemp(dir=folder())
        with open(handle, "wb") as file:
            file.write(zlib.compress(json.dumps(stored).encode(), 1))
        os.replace(draft, path)
        files = list(os.scandir(folder())) if is_new else []
        if len(files) > MOST_FILES:
            for old in sorted(files, key=lambda file: file.stat().st_mtime)[:-MOST_FILES]:
                os.remove(old)
