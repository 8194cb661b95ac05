"""Makes a document readable again whose material cards are still here, but under other UUIDs."""

from __future__ import annotations

import importlib
from typing import Iterable, Mapping, NamedTuple

import FreeCAD

from ...errors import LinearGuideError
from . import cards, own_cards
from .reading import reading_of


class MissingCard(NamedTuple):
    doc: FreeCAD.Document
    uuid: str
    part: str  # the label of one that has it
    successor: cards.Card | None  # the user's card with the name that the document has recorded


def missing_in(documents: Iterable[FreeCAD.Document]) -> list[MissingCard]:
    found = []
    for doc in documents:
        for uuid, part in reading_of(doc).missing_cards.items():
            known = cards.recorded(doc).get(uuid)
            found.append(MissingCard(doc, uuid, part, own_cards.successor_of(known) if known else None))
    return found


def recover(chosen: Mapping[str, cards.Card]) -> list[str]:
    """Copies each card under the missing UUID, and returns the paths. Read the documents again then."""
    copies = []
    for uuid, card in chosen.items():
        material = cards.from_library(card.uuid)
        if material is not None and not own_cards.will_be_found(uuid):
            copies.append(own_cards.write_copy(material, uuid))
    importlib.import_module("Materials").MaterialManager().refresh()
    if not all(map(cards.is_installed, chosen)):
        raise LinearGuideError(
            f"FreeCAD does not read the cards in {own_cards.folder()}. Switch on the user's materials in "
            "its preferences, and start it again."
        )
    return copies
