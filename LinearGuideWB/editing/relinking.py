"""Keeps links on a drilled Part solid of another file through undo and redo.

FreeCAD replays one file after the other. A link that is replayed while its target is away stays broken.
"""

from __future__ import annotations

import functools
from typing import NamedTuple

import FreeCAD

from ..observer.memory import Source, source


class _Swap(NamedTuple):
    link: Source
    holes: Source
    solid: Source


def remember(link: FreeCAD.DocumentObject, holes: FreeCAD.DocumentObject) -> None:
    """Remembers a link that goes from the solid to its holes, or back."""
    if link.Document is not holes.Document and holes.Base is not None:
        _observer().swaps.add(_Swap(source(link), source(holes), source(holes.Base)))


class _Observer:
    def __init__(self) -> None:
        self.swaps: set[_Swap] = set()
        self._replayed: set[Source] = set()

    def slotCreatedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if obj.Document.Transacting:
            self._replayed.add(source(obj))

    slotDeletedObject = slotCreatedObject

    def slotUndoDocument(self, _: FreeCAD.Document) -> None:
        for swap in (swap for swap in self.swaps if swap.holes in self._replayed):
            link, holes, solid = map(_object_at, swap)
            if link is None or solid is None or link.TypeId != "App::Link":
                continue
            wanted = holes if holes is not None and getattr(holes, "Base", None) is solid else solid
            if _is_broken(link) or (link.LinkedObject is solid and wanted is not solid):
                link.LinkedObject = wanted

    slotRedoDocument = slotUndoDocument

    def slotRecomputedDocument(self, _: FreeCAD.Document) -> None:
        self._replayed.clear()

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        self.swaps = {swap for swap in self.swaps if doc.Name not in (swap.link[0], swap.holes[0])}


@functools.lru_cache(maxsize=1)
def _observer() -> _Observer:
    observer = _Observer()
    FreeCAD.addDocumentObserver(observer)
    return observer


def _is_broken(link: FreeCAD.DocumentObject) -> bool:
    """Tells whether a link has lost its target.

    FreeCAD 0.20 leaves a link on an object that is gone.
    """
    shown = link.LinkedObject
    try:
        return shown is None or (isinstance(shown, FreeCAD.DocumentObject) and not shown.Name)
    except RuntimeError:
        return True


def _object_at(key: Source) -> FreeCAD.DocumentObject | None:
    return FreeCAD.getDocument(key[0]).getObject(key[1])
