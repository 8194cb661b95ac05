"""Remembers what was worked out from an object's shape, until the object or its document goes."""

from __future__ import annotations

from collections import OrderedDict
from typing import Generic, TypeVar

import FreeCAD

_Entry = TypeVar("_Entry")


class Cache(Generic[_Entry]):
    """Keeps one result for each object.

    An entry keeps its shapes beside its result: a kept shape's identity cannot pass to a new one.
    """

    def __init__(self) -> None:
        # The keys are the names of document and object.
        self.entries: OrderedDict[tuple[str, str], _Entry] = OrderedDict()
        self._observing = False

    def store(self, key: tuple[str, str], entry: _Entry, most: int) -> None:
        if not self._observing:
            FreeCAD.addDocumentObserver(self)
            self._observing = True
        self.entries[key] = entry
        while len(self.entries) > most:
            self.entries.popitem(last=False)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        document, _, name = obj.FullName.partition("#")
        self.entries.pop((document, name), None)

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        name = doc.Name
        for key in [key for key in self.entries if key[0] == name]:
            del self.entries[key]
