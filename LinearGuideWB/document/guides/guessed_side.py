"""Notes on blocks that a search has only guessed which side travels, until someone says it."""

from __future__ import annotations

from typing import Iterable

import FreeCAD

from ..fields import HIDDEN, Property, assign

_GUESSED_SIDE = Property(
    "GuessedSide", "String", "Adopted", "What seems to travel, while no one has said", HIDDEN
)


def note_guess(blocks: Iterable[FreeCAD.DocumentObject], member: str) -> None:
    """`member` is "blocks" or "rails", or is empty where it is known."""
    for block in blocks:
        if member and not hasattr(block, _GUESSED_SIDE.name):
            _GUESSED_SIDE.add_to(block)
        if hasattr(block, _GUESSED_SIDE.name):
            assign(block, _GUESSED_SIDE.name, member)


def is_guessed(blocks: Iterable[FreeCAD.DocumentObject], member: str) -> bool:
    """Whoever picks the parts of the other side has said that those travel."""
    return any(getattr(block, _GUESSED_SIDE.name, "") == member for block in blocks)
