"""What the way in which documents were read means for a result."""

from __future__ import annotations

import math
from typing import Iterable

import FreeCAD

from ...findings import listing
from . import cards, own_cards
from .reading import reading_of

NOTE_TYPE, NOTE_NAME = "App::TextDocument", "LinearGuideNotReadWhole"


def losses_in(documents: Iterable[FreeCAD.Document]) -> list[str]:
    """Returns the reasons why anything at all may be missing from these documents.

    No result that uses them is complete.
    """
    return [text for doc in _in_order(documents) for text in reading_of(doc).losses or _noted_losses(doc)]


def cautions_about(documents: Iterable[FreeCAD.Document], weighed: Iterable[cards.Card] = ()) -> list[str]:
    """Returns the cautions about the files that harm no result here.

    `weighed` adds cards that were assigned since the last saving.
    """
    newer, used = [], {card.uuid: card for card in weighed}
    for doc in _in_order(documents):
        reading = reading_of(doc)
        if reading.is_newer and not reading.losses:
            newer.append(reading)
        for uuid, names in reading.card_users.items():
            present = (cards.card_of(obj) for obj in map(doc.getObject, names) if obj is not None)
            card = None if cards.is_freecads_own(uuid) else next((c for c in present if c), None)
            if card:
                used[card.uuid] = card
    more = f" The same goes for {len(newer) - 1} more of the files." if len(newer) > 1 else ""
    return [
        *(f"{r.versions}, which may recompute a part differently.{more}" for r in newer[:1]),
        *foreign_cards(used.values()),
    ]


def foreign_cards(used: Iterable[cards.Card]) -> list[str]:
    foreign = [card for card in used if not cards.is_freecads_own(card.uuid)]
    old = {card.name for card in foreign if own_cards.is_old_format(card.uuid)}
    copies = own_cards.folder_of_copies()
    others = {card.name for card in foreign if not own_cards.is_old_format(card.uuid)}
    return [
        *(
            f"{text} On a computer without them, FreeCAD reads only a part of the file. Pass them on with it."
            for text in listing("These material cards do not come with FreeCAD", sorted(others))
        ),
        *(
            f"{text} FreeCAD would not find them again, so saving puts copies into {copies}. "
            "The file then uses the copies: edit those, and pass them on with it."
            for text in listing("These material cards are in the old format", sorted(old))
        ),
    ]


def may_weigh_otherwise(doc: FreeCAD.Document) -> bool:
    """Tells whether a result that was stored in the document may not hold as it has been read here."""
    reading, recorded = reading_of(doc), cards.recorded(doc)
    firsts = (doc.getObject(names[0]) for names in reading.card_users.values())
    present = filter(None, (cards.card_of(obj) for obj in firsts if obj is not None))
    has_changed = any(not math.isclose(c.density, recorded.get(c.uuid, c).density) for c in present)
    return bool(losses_in([doc]) or reading.lost_materials or has_changed)


def _noted_losses(doc: FreeCAD.Document) -> list[str]:
    note = doc.getObject(NOTE_NAME)
    if note is None or note.TypeId != NOTE_TYPE:
        return []
    return [
        f"{doc.Label} was once saved without having been read whole. Go back to the original, or mend what "
        f"the note {note.Label!r} in its tree names and delete the note."
    ]


def _in_order(documents: Iterable[FreeCAD.Document]) -> list[FreeCAD.Document]:
    return sorted(set(documents), key=lambda doc: doc.Name)
