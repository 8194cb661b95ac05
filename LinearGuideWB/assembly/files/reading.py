"""Compares an open document with its file, once, to learn what FreeCAD has left unread without a word."""

from __future__ import annotations

import os
from dataclasses import dataclass, field

import FreeCAD

from ...findings import listing
from ..tree.roles import is_datum
from . import cards, own_cards
from .index import FIRST_YEAR, Damaged, Index, SavedObject
from .opening import opening_of

RUNNING = ".".join(FreeCAD.Version()[:2])
_RENAMES = RUNNING.startswith("0.") or RUNNING == "1.0"  # these take only ASCII for an internal name
_MADE_ANEW = "App::Point"  # the point of an origin, which a FreeCAD that knows it adds again
_NO_SHAPING = frozenset(("Placement", "Shape", "ShapeMaterial"))  # moving a part sets its Shape too


@dataclass
class Reading:
    path: str = ""
    saved_by: str = ""  # a FreeCAD version
    losses: list[str] = field(default_factory=list)  # After these, nothing in the document can be relied on.
    lost_materials: dict[str, str] = field(default_factory=dict)  # the objects' labels by their names
    lost_others: list[str] = field(default_factory=list)  # objects that are no part and hold none
    missing_cards: dict[str, str] = field(default_factory=dict)  # the label of one part by the card's UUID
    card_users: dict[str, list[str]] = field(default_factory=dict)  # object names by UUID
    # These are the shapes' stamps, if this very file was opened.
    stamps: dict[str, str] = field(default_factory=dict)
    # The objects were saved recomputed and without an error, if this very file was opened.
    settled: set[str] = field(default_factory=set)
    is_original_kept: bool = False
    is_noted: bool = False

    @property
    def file(self) -> str:
        return os.path.basename(self.path)

    @property
    def is_whole(self) -> bool:
        return not (self.losses or self.lost_materials or self.lost_others)

    @property
    def is_newer(self) -> bool:
        saved, running = ([int(n) for n in text.split(".") if n] for text in (self.saved_by, RUNNING))
        return running < saved < [FIRST_YEAR]

    @property
    def versions(self) -> str:
        return f"{self.file} was saved by FreeCAD {self.saved_by or 'unknown'}, and this is FreeCAD {RUNNING}"


class _Readings:
    def __init__(self) -> None:
        self.by_document: dict[str, Reading] = {}
        self._is_started = False

    def start(self) -> None:
        if not self._is_started:
            FreeCAD.addDocumentObserver(self)
            self._is_started = True

    def slotCreatedObject(self, obj: FreeCAD.DocumentObject) -> None:
        doc = obj.Document
        if doc.Restoring and not doc.Importing:  # It was reverted, or loaded again in full.
            self.slotDeletedDocument(doc)

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        self.by_document.pop(doc.Name, None)


_readings = _Readings()


def reading_of(doc: FreeCAD.Document) -> Reading:
    """Returns how the document compares with its file.

    The answer holds until the document is closed: a card that is installed later does not complete it.
    """
    _readings.start()
    reading = _readings.by_document.get(doc.Name)
    if reading is None:
        reading = _readings.by_document[doc.Name] = _compare(doc)
    return reading


def is_touched_by_opening(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether an object that is touched was saved up to date, and has not been edited since."""
    return obj.Name in reading_of(obj.Document).settled and not is_edited(obj)


def is_edited(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether the object was edited since its document was opened.

    Everything counts as edited in a document that was not seen to come from its file.
    """
    opening = opening_of(obj.Document)
    return opening is None or obj.Name in opening.edits


def is_as_saved(part: FreeCAD.DocumentObject) -> bool:
    """Tells whether the part only waits for, or fails in, the recompute due to a file of another FreeCAD."""
    doc = part.Document
    opening, reading = opening_of(doc), reading_of(doc)
    if opening is None or reading.saved_by == RUNNING:
        return False
    if part.Name not in reading.settled or opening.edits.get(part.Name, set()) - _NO_SHAPING:
        return False
    return all(
        used.Document is doc
        and used.Name not in opening.edits
        and (used.Name in reading.settled or is_datum(used))
        for used in part.OutListRecursive
    )


def _compare(doc: FreeCAD.Document) -> Reading:
    reading = Reading(doc.FileName)
    try:
        index = Index(doc.FileName)
    except Damaged as fault:
        if os.path.splitext(reading.file)[1].lower().startswith(".fc"):  # An imported file does not count.
            reading.losses.append(f"{reading.file} is damaged, so parts of it may be missing: {fault}.")
        return reading
    except OSError:  # It was never saved, or has been moved away.
        index = None
    if index:
        reading.saved_by = index.version
        _compare_opening(doc, index, reading)
        _compare_cards(doc, index, reading)
        _compare_objects(doc, index, reading)
    stop = None if reading.losses else next((obj for obj in doc.Objects if "Restore" in obj.State), None)
    if stop and not doc.Restoring:
        reading.losses.append(
            f"FreeCAD stopped reading {reading.file} at {stop.Label}, perhaps for a material card that was "
            "missing then. Start FreeCAD again, and open the original."
        )
    return reading


def _compare_opening(doc: FreeCAD.Document, index: Index, reading: Reading) -> None:
    """Notes the stamps and the up-to-date objects, unless the file was replaced since it was opened."""
    opening = opening_of(doc)
    if opening and (opening.file, opening.saved_at) == (index.state, index.saved_at):
        reading.settled = {name for name, saved in index.objects.items() if not saved.is_behind}
        reading.stamps = index.stamps


def _compare_cards(doc: FreeCAD.Document, index: Index, reading: Reading) -> None:
    for name, saved in index.objects.items():
        obj = doc.getObject(name) if saved.card not in ("", cards.DEFAULT) else None
        if obj is None or "Partial" in obj.State:
            continue
        if "ShapeMaterial" in obj.PropertiesList:
            reading.card_users.setdefault(saved.card, []).append(name)
        else:
            reading.lost_materials[name] = obj.Label
    for uuid, names in reading.card_users.items():
        first = doc.getObject(names[0])
        card = cards.card_of(first) if first else None
        if cards.is_installed(uuid) or (card and card.uuid == uuid):
            continue
        known = cards.recorded(doc).get(uuid)
        part = reading.missing_cards[uuid] = index.objects[names[0]].label or names[0]
        sentences = [
            f"{reading.file} was not read whole: FreeCAD stops at a material card that it lacks, and "
            f"{part} has the card {f'{known.name} ' if known else ''}with the UUID {uuid}.",
            *([f"{reading.versions}."] if reading.is_newer else []),
            _advice_on(known, part),
        ]
        reading.losses.append(" ".join(sentences))


def _advice_on(known: cards.Card | None, part: str) -> str:
    fetch = f"the author's card into {own_cards.folder()}, start FreeCAD again, and open the original."
    recover = "press Recover when the window opens the file, or run `linearguide recover FILE"
    cause = "FreeCAD gives a card in the old format another UUID at each start, and when it converts it."
    if known and own_cards.successor_of(known):
        return f"{cause} To give yours this one again, {recover}`."
    if known is None and any(own_cards.is_old_format(card.uuid) for card in own_cards.installed()):
        return f'{cause} If it is one of yours, {recover} --card "{part}=CARD"`. If not, put {fetch}'
    return f"Put {fetch}"


def _compare_objects(doc: FreeCAD.Document, index: Index, reading: Reading) -> None:
    """Notes the saved objects that FreeCAD has not read.

    An absent object of a known type was deleted, or is not needed of a linked file.
    """
    present = {obj.Name for obj in doc.Objects}
    wanted = {*index.objects} if present else set()
    if doc.Partial:
        wanted = {used for name in present & wanted for used in index.objects[name].uses} & wanted
    known = {*doc.supportedTypes(), _MADE_ANEW}
    renamed = [name for name in sorted(wanted - present) if _RENAMES and not name.isascii()]
    for text in listing("It changes the internal names of these, and so loses every link to them", renamed):
        reading.losses.append(f"{reading.versions}. {text} Open it in that FreeCAD, and do not save it here.")
    lost = [index.objects[name] for name in sorted(wanted - present)]
    lost = [saved for saved in lost if saved.type_id not in known]
    reading.lost_others = [_named(saved) for saved in lost if not saved.is_physical]
    advice = "Open it in that FreeCAD" if reading.is_newer else "Open it where their add-on is installed"
    for text in listing("It cannot read these", [_named(saved) for saved in lost if saved.is_physical]):
        reading.losses.append(f"{reading.versions}. {text} {advice}, and do not save it here.")


def _named(saved: SavedObject) -> str:
    return f"{saved.label} ({saved.type_id})"
