"""What has been read from the documents. Each reading is kept until one of its sources changes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Callable, Dict, Hashable, Iterable, Set, Tuple, TypeVar

if TYPE_CHECKING:
    import FreeCAD

Source = Tuple[str, str]  # a document's name, and an object's
Journal = Dict[Source, Set[str]]  # the names of the properties that have changed
Slot = Tuple[Source, Hashable]  # This says whose reading it is, and which.

# These stand for a property's name when the whole object comes or goes, or gets or loses an error.
CREATED, DELETED, ERROR = "+", "", "!"
MEMBERS = "/"  # follows a container's name in the source that stands for its list of members
_Found = TypeVar("_Found")


def source(obj: FreeCAD.DocumentObject) -> Source:
    document, _, name = obj.FullName.partition("#")
    return document, name


def anything_in(doc: FreeCAD.Document) -> Source:
    return doc.Name, ""


def any_object_with(doc: FreeCAD.Document, property_name: str) -> Source:
    return doc.Name, f".{property_name}"


@dataclass
class _Reading:
    value: Any
    inputs: object
    sources: set[Source]


class Memory:
    def __init__(self) -> None:
        self.revision = 0  # grows with every change
        self.on_use: Callable[[], None] = lambda: None  # starts the observer
        self._readings: dict[Slot, _Reading] = {}
        self._by_source: dict[Source, set[Slot]] = {}
        self._journals: dict[tuple[str, str], Journal] = {}

    def remember(self, slot: Slot, inputs: object, read: Callable[[set[Source]], _Found]) -> _Found:
        """Reads anew if the inputs differ, or after a change of a source that `read` has added to the set."""
        reading = self._readings.get(slot)
        if reading is None or reading.inputs != inputs:
            self.on_use()
            self.forget(slot)
            sources: set[Source] = set()
            reading = self._readings[slot] = _Reading(read(sources), inputs, sources)
            for each in sources:
                self._by_source.setdefault(each, set()).add(slot)
        value: _Found = reading.value
        return value

    def recall(self, slot: Slot, inputs: object) -> Any:
        """Returns a remembered reading, or None where it would have to be read."""
        reading = self._readings.get(slot)
        return reading.value if reading and reading.inputs == inputs else None

    def holds(self, slot: Slot) -> bool:
        return slot in self._readings

    def forget(self, slot: Slot) -> None:
        reading = self._readings.pop(slot, None)
        for each in reading.sources if reading else ():
            self._by_source[each].discard(slot)
            if not self._by_source[each]:
                del self._by_source[each]

    def news(self, doc: FreeCAD.Document, reader: str) -> Journal | None:
        """Returns what has changed in any document since this reader last asked, or None the first time."""
        self.on_use()
        key = doc.Name, reader
        found, self._journals[key] = self._journals.get(key), {}
        return found

    def note(self, changed: Source, property_name: str, also: Iterable[Source] = ()) -> None:
        self.revision += 1
        for journal in self._journals.values():
            journal.setdefault(changed, set()).add(property_name)
        for each in (changed, *also):
            for slot in list(self._by_source.get(each, ())):
                self.forget(slot)

    def forget_owner(self, owner: Source) -> None:
        for slot in [slot for slot in self._readings if slot[0] == owner]:
            self.forget(slot)

    def clear(self) -> None:
        """Forgets everything. When a document comes or goes, any link may lead somewhere else."""
        self.revision += 1
        for kept in (self._readings, self._by_source, self._journals):
            kept.clear()


memory = Memory()
