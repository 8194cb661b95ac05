"""`linearguide recover`. It runs in FreeCAD's process, and writes only copies of material cards."""

from __future__ import annotations

import os
from typing import Any, Mapping

import FreeCAD

from ..assembly.files import own_cards, recovery
from ..assembly.files.cards import Card
from ..assembly.files.reading import reading_of
from ..errors import LinearGuideError, bad_value
from .answer import PASSED, Answer


def recover(request: Mapping[str, Any]) -> Answer:
    path, copies = request["file"], []
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("NoPartialLoading", True)
    while missing := recovery.missing_in(_opened(path)):  # What was not read may link to further files.
        copies += recovery.recover({card.uuid: _chosen_for(card, request["card"]) for card in missing})
    losses = [text for doc in FreeCAD.listDocuments().values() for text in reading_of(doc).losses]
    if losses:
        raise LinearGuideError(" ".join(losses))
    lines = [*(f"Wrote {copy}" for copy in copies), f"FreeCAD reads {path} whole."]
    return Answer(PASSED, {"file": path, "cards": copies}, "\n".join(lines))


def _opened(path: str) -> list[FreeCAD.Document]:
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    FreeCAD.openDocument(os.path.abspath(path))
    return list(FreeCAD.listDocuments().values())


def _chosen_for(missing: recovery.MissingCard, pairs: list[str]) -> Card:
    offered, start = own_cards.installed(), f"{missing.part}="
    names = ", ".join(card.name for card in offered) or f"there is none in {own_cards.folder()}"
    pair = next((pair for pair in pairs if pair.startswith(start)), None)
    if pair is not None:
        named = [card for card in offered if start + card.name == pair]
        if len({card.density for card in named}) != 1:
            raise bad_value("--card", pair, f"{start}CARD, with the name of just one of your cards: {names}")
        return named[0]
    if missing.successor is None:
        raise LinearGuideError(
            f'Name the card of {missing.part} with --card "{start}CARD". Your cards: {names}.'
        )
    return missing.successor
