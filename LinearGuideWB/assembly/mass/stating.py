"""Records with each stated mass the sizes of the parts that it is for, however the mass was entered."""

from __future__ import annotations

import FreeCAD

from ...errors import LinearGuideError
from ...observer import watch
from ...observer.memory import Source, source
from .. import kinds, marks
from ..files.reading import is_touched_by_opening
from ..walk import Walker
from .densities import Sources
from .one_part import Scale
from .resizing import as_text, recorded_shares

_NO_RESIZING = ("_", "Label", "Visibility", "Proxy", "LinearGuide")  # These are prefixes of property names.
_UNSEEN = 4 | 8  # hidden, and an output, so that writing it touches nothing


def start() -> None:
    if not _recorder.is_started:
        _recorder.is_started = True
        watch.ignore([marks.STATED_FOR])
        FreeCAD.addDocumentObserver(_recorder)


class _Recorder:
    def __init__(self) -> None:
        self.is_started = False
        self._searched: set[str] = set()  # the documents in which no record is known to be missing
        self.only_marked: set[Source] = set()  # touched by nothing but a mark
        self._waiting: set[Source] = set()  # their masses are for shapes that are yet to be recomputed

    def slotChangedObject(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name not in (marks.MASS, marks.STATED_FOR) or not obj.Name:
            return
        if _is_replaying(obj.Document):
            self._searched.clear()
        elif obj.Document.Recomputing or _waits(obj):
            self._waiting.add(source(obj))
        else:
            self._record(obj)

    def slotBeforeChangeObject(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        """Gives a mass that came without a record its record before the first edit."""
        if not obj.Name:
            return
        if name in marks.MARK_PROPERTIES and "Touched" not in obj.State:
            self.only_marked.add(source(obj))
        if name.startswith(_NO_RESIZING):
            return
        if self.only_marked:
            self.only_marked.discard(source(obj))
        doc = obj.Document
        if doc.Name in self._searched:
            return
        is_part = kinds.kind_of(obj) not in kinds.INPUT_KINDS
        if is_part and not (_is_replaying(doc) or doc.Recomputing):
            self._searched.add(doc.Name)
            for user in FreeCAD.listDocuments().values():
                if user is doc or doc in user.getDependentDocuments(False):
                    self._record_all(user)

    def slotRecomputedDocument(self, doc: FreeCAD.Document) -> None:
        self.only_marked.clear()
        for key in list(self._waiting):
            obj = FreeCAD.getDocument(key[0]).getObject(key[1])
            if obj is None:
                self._waiting.discard(key)
            elif not _waits(obj):
                self._record(obj)

    def slotStartSaveDocument(self, doc: FreeCAD.Document, target: str) -> None:
        """Records the sizes for all masses, since a linked part may be resized while this file is closed."""
        self._record_all(doc)

    def slotUndoDocument(self, doc: FreeCAD.Document) -> None:
        self._searched.clear()

    def slotAbortTransaction(self, doc: FreeCAD.Document) -> None:
        self._searched.clear()

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        self._searched.clear()
        self._waiting = {key for key in self._waiting if key[0] != doc.Name}

    def _record_all(self, doc: FreeCAD.Document) -> None:
        for obj in () if doc.Partial else doc.Objects:
            if hasattr(obj, marks.MASS) and source(obj) not in self._waiting:
                self._record(obj)

    def _record(self, obj: FreeCAD.DocumentObject) -> None:
        """Records the sizes for a stated mass.

        An empty container waits for its parts, and a broken link for its source.
        """
        self._waiting.discard(source(obj))
        if marks.MASS in obj.PropertiesList and not _write_record(obj):
            self._waiting.add(source(obj))


_recorder = _Recorder()


def _is_replaying(doc: FreeCAD.Document) -> bool:
    return FreeCAD.isRestoring() or doc.Restoring or doc.Importing or doc.Transacting


def _waits(holder: FreeCAD.DocumentObject) -> bool:
    """Tells whether the next recompute may change the holder's size.

    A mark touches an object too, and changes no shape.
    """

    def may_change(obj: FreeCAD.DocumentObject) -> bool:
        if "Touched" not in obj.State or not obj.isValid() or is_touched_by_opening(obj):
            return False
        if not obj.isDerivedFrom("Part::Feature"):
            return bool(obj.ExpressionEngine) or not (obj.OutList or hasattr(obj, "Placement"))
        if obj.Shape.isNull():
            return True
        # A box follows its sizes at once, and an import has nothing to follow.
        is_current = obj.isDerivedFrom("Part::Primitive") or obj.TypeId == "Part::Feature"
        return bool(obj.ExpressionEngine) if is_current else source(obj) not in _recorder.only_marked

    return any(map(may_change, (holder, *holder.OutListRecursive)))


def _write_record(obj: FreeCAD.DocumentObject) -> bool:
    """Writes the record of a stated mass if it lacks one, and tells whether it has one afterwards."""
    walker = Walker(with_adoptions=False)
    holder = walker.items[obj]
    if recorded_shares(holder) is not None:
        return True
    scale = Scale(Sources(walker.items, None), lambda: None)
    try:
        is_restated = holder.get(marks.STATED_FOR) is not None
        shares = (not is_restated and scale.shares_of_original(holder)) or scale.shares_for(
            walker.locate(holder)
        )
    except LinearGuideError:  # weighing reports it
        return False
    text = as_text(holder.get(marks.MASS), shares)
    if shares and text != holder.get(marks.STATED_FOR):
        if not is_restated:
            tooltip = "The sizes of the parts for which the mass was stated"
            obj.addProperty("App::PropertyString", marks.STATED_FOR, "Linear guide", tooltip, _UNSEEN)
        setattr(obj, marks.STATED_FOR, text)
    return bool(shares)
