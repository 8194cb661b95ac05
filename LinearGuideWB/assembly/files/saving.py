"""Guards the saving of documents. FreeCAD tells an observer before it writes, but lets none stop it."""

from __future__ import annotations

import itertools
import os
import shutil
from typing import Callable

import FreeCAD

from ...errors import LinearGuideError
from ...findings import listing
from .. import kinds, marks
from ..tree.roles import body_of
from . import cards, opening, own_cards
from .findings import NOTE_NAME, NOTE_TYPE, foreign_cards
from .reading import Reading, reading_of

listeners: list[Callable[[str], object]] = []  # the window adds one, to show what the console gets


def start() -> None:
    opening.start()
    if not _guard.is_started:
        _guard.is_started = True
        FreeCAD.addDocumentObserver(_guard)


def what_is_unread(reading: Reading) -> list[str]:
    if reading.losses:
        return reading.losses
    return [
        *listing(f"{reading.versions}, which drops the materials of", [*reading.lost_materials.values()]),
        *listing(f"{reading.versions}, which cannot read", reading.lost_others),
    ]


class _Guard:
    is_started = False

    def slotBeforeChangeDocument(self, doc: FreeCAD.Document, name: str) -> None:
        """Compares the document with its file before the file name changes.

        Save As changes the name first, and with it the file that the document would be compared with.
        """
        if name == "FileName" and not doc.Restoring and (doc.FileName or doc.Objects):
            reading_of(doc)

    def slotStartSaveDocument(self, doc: FreeCAD.Document, target: str) -> None:
        reading = reading_of(doc)
        _keep_cards(doc)
        if not reading.is_whole:
            _limit_the_loss(doc, reading, target)
        elif _holds_ours(doc):
            _record_cards(doc)


_guard = _Guard()


def _limit_the_loss(doc: FreeCAD.Document, reading: Reading, target: str) -> None:
    original = reading.path
    overwrites = all(map(os.path.isfile, (original, target))) and os.path.samefile(original, target)
    is_at_stake = overwrites and not reading.is_original_kept
    if reading.is_noted and not is_at_stake:
        return
    if is_at_stake:
        original = _copy_of(original)
        reading.is_original_kept = bool(original)
    text = "\n\n".join(
        (
            f"{os.path.basename(target)} is being saved without what FreeCAD has not read.",
            *what_is_unread(reading),
            f"The whole original is kept as {original}." if original else "The original could not be copied.",
        )
    )
    if reading.losses or (_holds_ours(doc) and _has_unmarked_losses(doc, reading)):
        note = doc.getObject(NOTE_NAME) or doc.addObject(NOTE_TYPE, NOTE_NAME)
        note.Label, note.Text = "Not read whole", text
        note.purgeTouched()
    reading.is_noted = True
    _tell(text)


def _keep_cards(doc: FreeCAD.Document) -> None:
    """Gives each card in use a file.

    At its next start, FreeCAD would stop reading the file at a card that no card file has.
    """
    parts = (obj for obj in doc.findObjects("Part::Feature") if "ShapeMaterial" in obj.PropertiesList)
    materials = {it.UUID: it for it in (obj.getPropertyByName("ShapeMaterial") for obj in parts)}
    for uuid, material in materials.items():
        if own_cards.will_be_found(uuid):
            continue
        try:
            copy = own_cards.write_copy(material, uuid)
        except LinearGuideError as error:
            _tell(f"{error} FreeCAD will not read {doc.Label} whole again. Use another card, and save again.")
        else:
            FreeCAD.Console.PrintWarning(
                f"{doc.Label}: FreeCAD would not find the material card {material.Name} again, so the file "
                f"now uses the copy {copy}.\n"
            )


def _tell(text: str) -> None:
    FreeCAD.Console.PrintWarning(f"{text}\n")
    for listener in listeners:
        listener(text)


def _copy_of(path: str) -> str:
    """Copies the file under a free name, beside it or else into the user's FreeCAD folder.

    It returns the copy's path, or "" if neither works.
    """
    stem, suffix = os.path.splitext(os.path.basename(path))
    for folder in (os.path.dirname(path), FreeCAD.getUserAppDataDir()):
        names = (f"{stem}.original{'' if n == 1 else f'-{n}'}{suffix}" for n in itertools.count(1))
        copy = next(p for p in (os.path.join(folder, name) for name in names) if not os.path.lexists(p))
        try:
            shutil.copyfile(path, copy)
        except OSError:
            continue
        return copy
    return ""


def _has_unmarked_losses(doc: FreeCAD.Document, reading: Reading) -> bool:
    """Tells whether a part has lost its material and has nothing set in its place."""
    parts = (body_of(obj) or obj for obj in map(doc.getObject, reading.lost_materials) if obj is not None)
    return any(marks.WEIGHING.isdisjoint(part.PropertiesList) for part in parts)


def _holds_ours(doc: FreeCAD.Document) -> bool:
    """Tells whether the document, or an open one that links to it, holds a check or a guide."""
    users = (user for user in FreeCAD.listDocuments().values() if doc in user.getDependentDocuments(False))
    return any(kinds.objects_of(user, kinds.CHECK, *kinds.GUIDE_KINDS) for user in users)


def _record_cards(doc: FreeCAD.Document) -> None:
    found: set[cards.Card] = set()
    for used in doc.getDependentDocuments(False):
        users: dict[str, list[str]] = {}
        for obj in used.findObjects("Part::Feature"):
            card = cards.card_of(obj)
            if card:
                found.add(card)
                users.setdefault(card.uuid, []).append(obj.Name)
        reading_of(used).card_users = users
    if any(not reading_of(used).is_whole for used in doc.getDependentDocuments(False)):
        found.update(cards.recorded(doc).values())  # the cards that could not be read keep their names
    is_news = not {card.uuid for card in found} <= cards.recorded(doc).keys()
    cards.record(doc, found)
    for text in foreign_cards(found) if is_news else ():
        FreeCAD.Console.PrintWarning(f"{doc.Label}: {text}\n")
