"""The observer. It keeps the memory true, and tells our objects of changes that FreeCAD does not pass on.

Moving a container recomputes nothing that links to its children, so a check would keep its old result.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Iterable

import FreeCAD

from .memory import CREATED, DELETED, ERROR, MEMBERS, memory
from .memory import Source as Source
from .memory import any_object_with as any_object_with
from .memory import anything_in as anything_in
from .memory import source as source

_BOOKKEEPING = {"Label2", "Proxy", "_GroupTouched", "_LinkTouched", "_ChildCache", "_ElementMapVersion"}
_RESULTS = {"Warnings"}
_PLACING = frozenset(
    (DELETED, "Placement", "LinkPlacement", "PlacementList", "Group", "ElementList")
    + ("LinkedObject", "LinkTransform", "ScaleVector", "ScaleList")
)
_FEATURES = ("PartDesign::", "Sketcher::")
_MOST_ROUNDS = 3
_PROXIES = "LinearGuideWB.objects."


@dataclass
class _Watch:
    sources: frozenset[Source]
    matters: Callable[[str], bool]
    still_holds: Callable[[], bool] | None
    is_fresh: bool = True


def moves_things(property_name: str) -> bool:
    return property_name in _PLACING


def depend(
    obj: FreeCAD.DocumentObject,
    sources: Iterable[Source],
    matters: Callable[[str], bool] = moves_things,
    still_holds: Callable[[], bool] | None = None,
) -> None:
    """Makes an object watch its sources.

    The next change of a source in a property that matters calls `obj.Proxy.invalidate(obj)`, once. So does a
    `review` at which `still_holds` says no; `obj.Proxy.catch_up(obj)` then ends the next recompute.
    """
    _watcher.set(source(obj), _Watch(frozenset(sources), matters, still_holds))


def ignore(property_names: Iterable[str]) -> None:
    """Registers properties that hold results, so that a change of one is no news to any reading."""
    _RESULTS.update(property_names)


def review() -> None:
    """Asks each watch whether it still holds, if anything has changed. Each recompute does too."""
    _watcher.review()


def note_errors(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Returns the objects that have an error, also in linked files. FreeCAD tells no observer of a change."""
    return _watcher.errors_in(doc)


def before_undoing(action: Callable[[FreeCAD.DocumentObject], None]) -> None:
    """Calls the action on each object that an undo or redo is about to remove."""
    _watcher.undoers.append(action)


def suspend(obj: FreeCAD.DocumentObject) -> None:
    """Suspends an object's watch while it recomputes, since what it writes is no news to it."""
    watch = _watcher.watches.get(source(obj))
    if watch:
        watch.is_fresh = False


def after_recompute(obj: FreeCAD.DocumentObject, action: Callable[[], None]) -> None:
    """Calls the action when the running recompute has ended, unless the object is gone by then."""
    _watcher.start()
    _watcher.deferred.append((source(obj), action))


def follow_type(type_id: str, action: Callable[[FreeCAD.DocumentObject], None]) -> None:
    """Calls the action on each object of that type, whenever FreeCAD has recomputed it."""
    _watcher.start()
    _watcher.followers[type_id] = action


def at_rest(obj: FreeCAD.DocumentObject) -> None:
    """Calls `obj.Proxy.at_rest(obj)` once, when a recompute and all that was deferred to its end are done."""
    _watcher.start()
    _watcher.resting[source(obj)] = None


def at_the_end(obj: FreeCAD.DocumentObject) -> None:
    """Calls `obj.Proxy.catch_up(obj)` once, after all else that the running recompute leads to."""
    _watcher.start()
    _watcher.outdated.append(source(obj))


def watched_objects() -> int:
    return len(_watcher.watches)


def _object_of(key: Source) -> FreeCAD.DocumentObject | None:
    doc = FreeCAD.listDocuments().get(key[0])
    return doc.getObject(key[1]) if doc and key[1] else None  # 1.0 undoes changes of nameless objects too


def _call(key: Source, method: str) -> None:
    obj = _object_of(key)
    proxy = getattr(obj, "Proxy", None)
    action = getattr(proxy, method, None)
    if action and type(proxy).__module__.startswith(_PROXIES):
        action(obj)


class _Watcher:
    """Observes the documents. It costs nothing until one holds something to watch."""

    def __init__(self) -> None:
        self.watches: dict[Source, _Watch] = {}
        self.deferred: list[tuple[Source, Callable[[], None]]] = []
        self.undoers: list[Callable[[FreeCAD.DocumentObject], None]] = []
        self.followers: dict[str, Callable[[FreeCAD.DocumentObject], None]] = {}
        self._reviewed = 0
        self._members: dict[Source, set[FreeCAD.DocumentObject]] = {}
        self._failed: dict[str, dict[FreeCAD.DocumentObject, str]] = {}
        self.outdated: list[Source] = []
        self.resting: dict[Source, None] = {}
        self._by_source: dict[Source, set[Source]] = {}
        self._undone: set[Source] = set()
        self._is_started = False

    def start(self) -> None:
        if not self._is_started:
            FreeCAD.addDocumentObserver(self)
            self._is_started = True

    def set(self, key: Source, watch: _Watch) -> None:
        self.start()
        if key not in self.watches or self.watches[key].sources != watch.sources:
            self._forget(key)
            for watched in watch.sources:
                self._by_source.setdefault(watched, set()).add(key)
        self.watches[key] = watch

    def review(self) -> None:
        needs_review, self._reviewed = self._reviewed != memory.revision, memory.revision
        for key, watch in list(self.watches.items()) if needs_review else ():
            if watch.is_fresh and watch.still_holds and not watch.still_holds():
                watch.is_fresh = False
                self.outdated.append(key)
                _call(key, "invalidate")

    def errors_in(self, doc: FreeCAD.Document, anew: bool = False) -> list[FreeCAD.DocumentObject]:
        found: list[FreeCAD.DocumentObject] = []
        for used in doc.getDependentDocuments(False):
            before = self._failed.get(used.Name)
            if before is None or anew:
                # A failed object stays touched, and FreeCAD finds those much faster than Python does.
                objects = used.Objects if used.isTouched() else ()
                now = self._failed[used.Name] = {
                    it: it.getStatusString() for it in objects if not it.isValid()
                }
                for obj, _ in now.items() ^ before.items() if before is not None else ():
                    self.slotChangedObject(obj, ERROR)
            found += self._failed[used.Name]
        return found

    def slotChangedObject(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name in _BOOKKEEPING:
            return
        doc = obj.Document
        if (
            name in _RESULTS
        ):  # an undo may take back a result, but not the change of visibility that led to it
            self._undone.update([source(obj)] if doc.Transacting else [])
            return
        if doc.Restoring and not doc.Importing:
            self._forget_readings()
            return
        changed = source(obj)
        if doc.Transacting:
            self._undone.add(changed)
        if name in ("Group", "ElementList"):
            # A part that enters or leaves a container moves, though nothing of its own changes.
            before, members = self._members.get(changed), set(filter(None, getattr(obj, name) or ()))
            self._members[changed] = members
            for member in members ^ (before or set()):
                self._tell(source(member), name, doc)
            self._tell((changed[0], changed[1] + MEMBERS), name, doc)
            if before is not None and obj.TypeId != "PartDesign::Body" and name == "Group":
                return
        self._tell(changed, name, doc)
        axis = getattr(obj, "Axis", None) if name in (CREATED, "Axis") else None
        if isinstance(axis, FreeCAD.DocumentObject) and axis.Name:  # it has no list of its rails and blocks
            self._tell(source(axis), "Group", doc)
        body = obj.getParentGeoFeatureGroup() if obj.TypeId.startswith(_FEATURES) else None
        if body is not None and body.TypeId == "PartDesign::Body" and name != "Visibility":
            self._tell(source(body), "Tip", doc)

    def _tell(self, changed: Source, name: str, doc: FreeCAD.Document) -> None:
        wider = (anything_in(doc), any_object_with(doc, name))
        memory.note(changed, name, wider)
        for key in {key for each in (changed, *wider) for key in self._by_source.get(each, ())}:
            watch = self.watches[key]
            if not watch.is_fresh or not watch.matters(name) or name == CREATED:
                continue
            if doc.Transacting:  # The rest of the undo may overwrite what is written here.
                self._undone.add(key)
            else:
                watch.is_fresh = False
                _call(key, "invalidate")

    def slotRemoveDynamicProperty(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if isinstance(obj, FreeCAD.DocumentObject) and obj.Name:
            self.slotChangedObject(obj, f"-{name}")

    def slotCreatedObject(self, obj: FreeCAD.DocumentObject) -> None:
        self.slotChangedObject(obj, CREATED)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if obj.Document.Transacting:
            _call(source(obj), "taken_back")
            for action in self.undoers:
                action(obj)
        gone = source(obj)
        self._forget(gone)
        self.slotChangedObject(obj, DELETED)
        memory.forget_owner(gone)
        self._failed.get(gone[0], {}).pop(obj, None)
        for member in self._members.pop(gone, ()):
            self._tell(source(member), "Group", obj.Document)
        for members in (members for members in self._members.values() if obj in members):
            members.remove(obj)

    def slotUndoDocument(self, doc: FreeCAD.Document) -> None:
        undone, self._undone = self._undone, set()
        for key in undone:
            if key in self.watches:
                self.watches[key].is_fresh = False
            _call(key, "invalidate")

    def slotRedoDocument(self, doc: FreeCAD.Document) -> None:
        self.slotUndoDocument(doc)

    def slotAbortTransaction(self, doc: FreeCAD.Document) -> None:
        self.slotUndoDocument(doc)

    def slotRecomputedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if action := self.followers.get(obj.TypeId):
            action(obj)

    def slotRecomputedDocument(self, doc: FreeCAD.Document) -> None:
        self._run_deferred()
        if not any(other.Recomputing for other in FreeCAD.listDocuments().values() if other is not doc):
            self._come_to_rest()
        failed = self.errors_in(doc, anew=True)
        self.review()
        # FreeCAD recomputes nothing below an object with an error, which would leave an old verdict.
        stale = {key for key, watch in self.watches.items() if not watch.is_fresh} if failed else ()
        self.outdated += {source(it) for obj in failed if stale for it in obj.InListRecursive}.intersection(
            stale
        )
        self._catch_up()

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        name = doc.Name
        self._forget_readings()
        for key, watch in list(self.watches.items()):
            if key[0] == name:
                self._forget(key)
            elif watch.is_fresh and any(watched[0] == name for watched in watch.sources):
                watch.is_fresh = False
                _call(key, "invalidate")

    def _catch_up(self) -> None:
        """Lets the outdated objects catch up.

        What one writes may outdate another, whose turn then comes again.
        """
        left = {key for key, watch in self.watches.items() if not watch.is_fresh}.difference(self.outdated)
        for _ in range(_MOST_ROUNDS if self.outdated else 0):
            while self.outdated:
                _call(self.outdated.pop(0), "catch_up")
            self.outdated += [key for key, it in self.watches.items() if not it.is_fresh and key not in left]

    def _come_to_rest(self) -> None:
        """Calls the objects that wait for the documents to come to rest.

        What is written here comes after everyone's turn, so those that it outdates must catch up.
        """
        resting, self.resting = self.resting, {}
        fresh = {key: watch for key, watch in self.watches.items() if watch.is_fresh}
        for key in resting:
            _call(key, "at_rest")
        self._run_deferred()
        self.outdated += [key for key, watch in fresh.items() if not watch.is_fresh]

    def _run_deferred(self) -> None:
        while self.deferred:
            key, action = self.deferred.pop(0)
            if _object_of(key) is not None:
                action()

    def _forget_readings(self) -> None:
        memory.clear()
        self._members.clear()
        self._failed.clear()

    def _forget(self, key: Source) -> None:
        watch = self.watches.pop(key, None)
        for watched in watch.sources if watch else ():
            self._by_source[watched].discard(key)
            if not self._by_source[watched]:
                del self._by_source[watched]


_watcher = _Watcher()
memory.on_use = _watcher.start
