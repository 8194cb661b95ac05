"""The parts that a document shows. A change renews those that it touches, and what was read around them."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Callable, Iterator, Sequence, TypeVar

import FreeCAD
import numpy as np

from ..assembly.adopted import is_adopted, solids_of
from ..assembly.instance import Instance
from ..assembly.picks import Pick
from ..assembly.tree.edges import Relation
from ..assembly.tree.items import Item
from ..assembly.tree.link_sources import Way, Ways, only_sources
from ..assembly.tree.roles import Role, body_of
from ..assembly.tree.sub_assemblies import SUB_ASSEMBLY
from ..assembly.walk import Walker, adoptions_in
from ..observer.memory import MEMBERS, Journal, Slot, Source, memory, source
from ..progress import Progress
from .contact.parts import PlacedPart
from .contact.scene import Scene

if TYPE_CHECKING:
    from .contact.forms import Array

_Found = TypeVar("_Found")
_PLAIN, _GROUP = (Role.PART, Role.GROUP), "App::GroupExtension"


class Inventory:
    def __init__(self, doc: FreeCAD.Document) -> None:
        self._doc = doc
        # They are listed by their keys, and include the sources of links.
        self.parts: dict[str, PlacedPart] = {}
        self.scene = Scene([])  # the machine: without those sources
        self.guides = Scene([])  # our rails and blocks among all the parts
        self.revision = 0  # grows when a part comes, goes, is hidden or is shown
        self._faults: dict[str, Instance] = {}
        self._ways: dict[str, Way] = {}
        self._places: dict[Source, dict[str, Instance]] = {}  # This says where each object leads to a part.
        self._below: dict[str, set[str]] = {}  # the keys of the parts and faults under each such place
        self._held: dict[Source, tuple[set[Source], set[Source]]] = {}  # an object's inputs and members
        # This records where each reading has looked, and whether only for guides.
        self._regions: dict[Slot, list[tuple[bool, Array]]] = {}
        self._pieces: Sequence[Pick] = ()
        self._is_whole = False

    def update(self, pieces: Sequence[Pick] | None = None, progress: Progress | None = None) -> None:
        """Brings the parts up to date.

        `pieces` are picks of single solids, whose parts are then taken solid by solid.
        """
        adoptions_in(self._doc)
        news = memory.news(self._doc, "inventory")
        pieces = self._pieces if pieces is None else pieces
        was_whole, self._is_whole = self._is_whole and news is not None and pieces == self._pieces, False
        self._pieces, walker = pieces, Walker()
        changed = self._changed(news or {}, walker) if was_whole else None
        if changed is None:
            roots = [(obj, "") for obj in self._doc.Objects if walker.is_root(walker.items[obj])]
            changed = {*self.parts, *self._faults}, roots
        if any(changed):
            self._read(walker, *changed, progress)
        self._is_whole = True

    def in_tree_order(self, progress: Progress | None = None) -> Scene:
        """Returns the parts in the order in which a fresh walk lists them."""
        self._is_whole = False
        self.update(progress=progress)
        return self.scene

    def remember(self, slot: Slot, inputs: object, read: Callable[[set[Source]], _Found]) -> _Found:
        """Remembers a reading as the memory does, but only until a part changes where `read` has looked."""

        def recording(sources: set[Source]) -> _Found:
            with self.scene.recording() as anywhere, self.guides.recording() as for_guides:
                found = read(sources)
            looks = ((False, anywhere), (True, for_guides))
            self._regions[slot] = [(only_guides, np.array(boxes)) for only_guides, boxes in looks if boxes]
            return found

        return memory.remember(slot, inputs, recording)

    def disturb(self, parts: Sequence[PlacedPart]) -> None:
        """Has all that was read around these parts read again."""
        everything = np.array([part.reach for part in parts]).reshape(-1, 6)
        guides = everything[np.array([part.instance.item.role is Role.GUIDE for part in parts], dtype=bool)]
        for slot, looks in list(self._regions.items()) if parts else ():
            if not memory.holds(slot) or any(_meet(at, guides if only else everything) for only, at in looks):
                memory.forget(slot)
                del self._regions[slot]

    def built_guides(self) -> list[PlacedPart]:
        """Returns our rails and blocks, without those that are only the sources of links."""
        return [part for part in self.guides.bodies if part.instance.key in self.scene.by_key]

    def instances_of(self, obj: FreeCAD.DocumentObject) -> list[Instance]:
        """Returns each place where the document shows this part."""
        keys = {key for place in self._places.get(source(obj), ()) for key in self._below[place]}
        found = (self.parts[key].instance for key in sorted(keys) if key in self.parts)
        return [instance for instance in found if instance.obj is obj]

    def parts_of(self, component: FreeCAD.DocumentObject) -> list[PlacedPart]:
        """Returns the parts that a joint on this object holds."""
        places = self._places.get(source(component), {}).values()
        keys = (key for place in places if _is_own(place) for key in sorted(self._below[place.key]))
        return [self.parts[key] for key in keys if key in self.scene.by_key]

    def _changed(self, news: Journal, walker: Walker) -> tuple[set[str], list[Pick]] | None:
        """Returns the keys of the parts to take out, and the picks to walk again.

        It returns None where all must be walked again.
        """
        places: list[Instance] = []
        picks: list[Pick] = []
        pending, seen = list(news), set(news)
        for changed in pending:  # it grows as it goes
            name = changed[1].rstrip(MEMBERS)
            only_members, own = name != changed[1], self._places.get((changed[0], name), {}).values()
            doc = FreeCAD.listDocuments().get(changed[0])
            obj = doc.getObject(name) if doc and name else None
            item = None if obj is None else walker.items[obj]
            places += [_outermost_insertion(at) for at in own if not (only_members and _is_plain(at))]
            # FreeCAD changes nothing of an inserted assembly for a member that gets no link.
            inserting = (user for user in obj.InList if user.TypeId == SUB_ASSEMBLY) if obj else ()
            more: list[Source] = [source(user) for user in inserting]
            if not only_members:
                before = self._held.pop(changed, (set(), set()))
                inputs, members = self._note_held(item, walker) if item else (set(), set())
                if inputs != before[0]:  # What it uses up may be anywhere.
                    return None
                more += members ^ before[1]
            if item is not None and item.role is not Role.NONE:
                if doc is self._doc and not only_members:
                    picks += [*(solids_of(item.obj) if is_adopted(item.obj) else ()), (item.obj, "")]
                if not own:  # it may have become a part, of whatever shows or holds it
                    users = ((source(user), user.hasExtension(_GROUP)) for user in item.obj.InList)
                    more += [(at[0], at[1] + (MEMBERS if is_group else "")) for at, is_group in users]
            pending += [each for each in dict.fromkeys(more) if each not in seen]
            seen.update(more)
        stale = {key for place in places for key in self._below[place.key]}
        adopted = [self.parts[key].instance for key in stale if key in self.parts]
        places += [at for guide in adopted if guide.stands_for for at in (guide.stands_for, guide)]
        picks = [*filter(None, map(_pick_of, places)), *picks]
        picks = [pick for pick in dict.fromkeys(picks) if _is_on_top(walker.items[pick[0]], walker)]
        starts = filter(None, (walker.resolve(*pick) for pick in picks))
        return stale.union(*(self._below.get(start.key, ()) for start in starts)), picks

    def _read(
        self, walker: Walker, stale: set[str], picks: Sequence[Pick], progress: Progress | None
    ) -> None:
        walk = walker.walk(picks, self._pieces)
        found = [part for part in walk.instances if math.isfinite(sum(part.matrix.A))]
        faults = {at.key: at for at, _ in walk.faults if at is not None and not at.hidden}
        renewed = {}
        for number, instance in enumerate(found):
            if progress:
                progress(number, len(found))
            old = self.parts.get(instance.key)
            renewed[instance.key] = old if old and old.is_still(instance) else PlacedPart(instance)

        stale = stale.union(renewed, faults)
        ways = {key: self._ways.pop(key) for key in stale if key in self._ways}
        before = [self.parts.pop(key) for key in stale if key in self.parts]
        broken = [self._faults.pop(key) for key in stale if key in self._faults]
        for instance in (*(part.instance for part in before), *broken):
            self._take_out(instance)
        new_ways = Ways()
        for instance in (*found, *faults.values()):
            self._put_in(instance, walker, new_ways)
        for instance in found:
            renewed[instance.key].instance = instance
        self.parts.update(renewed)
        self._faults.update(faults)
        self.revision += ways != {key: self._ways[key] for key in (*renewed, *faults)}

        changed, old_scene = set(before).symmetric_difference(renewed.values()), self.scene.by_key
        is_only_source = only_sources(self._doc, self._ways.values())

        def is_used(key: str) -> bool:
            return not is_only_source(self._ways[key])

        shown = (part for key, part in self.parts.items() if is_used(key))
        self.scene = Scene(shown, [fault for key, fault in self._faults.items() if is_used(key)])
        self.guides = Scene(part for part in self.parts.values() if part.instance.item.role is Role.GUIDE)
        self.disturb([*changed, *set(old_scene.values()).symmetric_difference(self.scene.bodies)])
        for part in changed.intersection(before):
            part.release()

    def _put_in(self, instance: Instance, walker: Walker, ways: Ways) -> None:
        for place in _places_above(instance):
            if place.key not in self._below:
                for item in (place.item, *place.edge.via):
                    self._places.setdefault(_source_of(item), {})[place.key] = place
                    self._note_held(item, walker)
            self._below.setdefault(place.key, set()).add(instance.key)
        self._ways[instance.key] = ways.to(instance)

    def _take_out(self, instance: Instance) -> None:
        for place in _places_above(instance):
            below = self._below.get(place.key, set())
            below.discard(instance.key)
            if not below:
                self._below.pop(place.key, None)
                for item in (place.item, *place.edge.via):
                    self._places.get(_source_of(item), {}).pop(place.key, None)

    def _note_held(self, item: Item, walker: Walker) -> tuple[set[Source], set[Source]]:
        members = () if item.role in (Role.SHAPE, Role.NONE) else item.get("ElementList") or item.get("Group")
        held = set(map(_source_of, walker.items.inputs(item))), set(map(source, filter(None, members or ())))
        if any(held):
            self._held[_source_of(item)] = held
        return held


def inventory_of(doc: FreeCAD.Document) -> Inventory:
    """Returns the document's inventory. Call `update` before using it."""
    return memory.remember(((doc.Name, ""), "inventory"), (), lambda _: Inventory(doc))


def _source_of(item: Item) -> Source:
    return item.document, item.name


def _places_above(instance: Instance) -> Iterator[Instance]:
    yield from instance.upward()
    if instance.stands_for is not None:
        yield from instance.stands_for.upward()


def _outermost_insertion(place: Instance) -> Instance:
    """Returns the outermost inserted assembly above the place, or else the place.

    An inserted assembly is walked whole, since its parts without a link follow those with one.
    """
    return next((at for at in reversed(place.upward()) if at.item.type_id == SUB_ASSEMBLY), place)


def _is_own(place: Instance) -> bool:
    """Tells whether the place is reached through containers alone."""
    return all(above.edge.relation is Relation.MEMBER for above in place.upward())


def _is_plain(place: Instance) -> bool:
    """Tells whether the place is a container whose content can be walked member by member."""
    return _is_own(place) and all(_holds_plainly(above.item) for above in place.upward())


def _holds_plainly(item: Item) -> bool:
    return item.role in _PLAIN and item.type_id != SUB_ASSEMBLY


def _pick_of(place: Instance) -> Pick | None:
    """Returns the pick of a place, or None if the object that it would start from is gone."""
    way = place.upward()
    first = next(at for at in way if at.parent is None or _is_plain(at.parent))
    doc = FreeCAD.getDocument(first.item.document)
    steps = (at.edge.step for at in reversed(way[: way.index(first)]) if at.edge.step and not at.is_folder)
    obj = doc.getObject(first.item.name)
    return None if obj is None else (obj, "".join(f"{step}." for step in steps))


def _is_on_top(item: Item, walker: Walker) -> bool:
    """Tells whether the document shows the item by itself, or through plain containers."""
    holder = walker.items.holder(item)
    if holder is None:
        return walker.is_root(item)
    is_used = walker.items.consumers(item) or body_of(item.obj) or item.role is Role.NONE
    return _holds_plainly(holder) and not is_used and _is_on_top(holder, walker)


def _meet(regions: Array, boxes: Array) -> bool:
    is_in = (regions[:, None, :3] <= boxes[:, 3:]) & (boxes[:, :3] <= regions[:, None, 3:])
    return bool(is_in.all(axis=2).any())
