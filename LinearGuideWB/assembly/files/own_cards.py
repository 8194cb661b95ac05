"""The user's own material cards, and copies of those that FreeCAD would not find again.

A card in the old ini format has no UUID, so FreeCAD makes one up at each start. A copy in the new format
that states this UUID keeps the documents readable that store it. The user's card is never changed.
"""

from __future__ import annotations

import contextlib
import functools
import glob
import importlib
import json
import math
import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Iterator, Mapping
from uuid import UUID

import FreeCAD

from ...errors import LinearGuideError
from . import cards

if TYPE_CHECKING:
    from FreeCAD import _Material

_PLAIN_TYPES = frozenset(("Quantity", "Float", "Integer", "Boolean", "String", "URL", "Color"))
_LONGEST_NAME = 60


def folder() -> str:
    return os.path.join(FreeCAD.getUserAppDataDir(), "Material")


def folder_of_copies() -> str:
    return os.path.join(folder(), "Kept")


def installed() -> list[cards.Card]:
    materials = importlib.import_module("Materials").MaterialManager().Materials.values()
    own = (cards.as_card(it) for it in materials if it.LibraryName != "System")
    return sorted(own, key=lambda card: card.name)


def successor_of(recorded: cards.Card) -> cards.Card | None:
    """Returns the user's card with the recorded name, whatever its UUID.

    Among several, the density decides.
    """
    named = [card for card in installed() if card.name == recorded.name]
    equal = [card for card in named if math.isclose(card.density, recorded.density)]
    return next(iter(equal if named[1:] else named), None)


@functools.lru_cache(maxsize=256)
def is_old_format(uuid: str) -> bool:
    """Tells whether a card has the old ini format.

    FreeCAD does not tell, but the UUID of such a card stands in no file of its name.
    """
    material = cards.from_library(uuid)
    return material is not None and not _is_filed(uuid, material.LibraryRoot, glob.escape(material.Name))


def will_be_found(uuid: str) -> bool:
    """Tells whether FreeCAD will find the card after a restart.

    That also fails for a material that a script has made, or whose card was deleted.
    """
    material = cards.from_library(uuid)
    if uuid == cards.DEFAULT or (material and material.LibraryName == "System" and not is_old_format(uuid)):
        return True
    return _is_filed(uuid, folder()) or (material is not None and _is_filed(uuid, material.LibraryRoot))


def write_copy(material: _Material, uuid: str) -> str:
    """Writes a copy of the card under the given UUID, and returns its path.

    FreeCAD's own saving will not do, since it gives the copy yet another UUID.
    """
    name = re.sub(r"[^\w -]", "_", material.Name)[:_LONGEST_NAME] or "Material"
    lines = [
        "---",
        "General:",
        *_entries({"UUID": uuid, "Name": material.Name, "Author": material.Author}, 2),
        *_section("Models", material.PhysicalModels, material.PhysicalProperties),
        *_section("AppearanceModels", material.AppearanceModels, material.AppearanceProperties),
    ]
    try:
        path = os.path.join(folder_of_copies(), f"{name} {UUID(uuid).hex[:8]}.FCMat")
        os.makedirs(folder_of_copies(), exist_ok=True)
        with open(path, "x", encoding="utf-8") as file:
            file.write("\n".join(lines) + "\n")
    except (OSError, ValueError) as error:
        raise LinearGuideError(f"The material card {material.Name} cannot be copied: {error}.") from None
    return path


def _section(title: str, models: list[str], values: Mapping[str, str]) -> Iterator[str]:
    if models:
        yield f"{title}:"
    for model in map(importlib.import_module("Materials").ModelManager().getModel, models):
        names = (name for name, declared in model.Properties.items() if declared.Type in _PLAIN_TYPES)
        yield f"  {json.dumps(model.Name)}:"
        yield from _entries({"UUID": model.UUID, **{name: values.get(name, "") for name in names}}, 4)


def _entries(values: Mapping[str, str], indent: int) -> list[str]:
    quoted = {name: json.dumps(text, ensure_ascii=False) for name, text in values.items() if text}
    return [f"{' ' * indent}{name}: {text}" for name, text in quoted.items()]


def _is_filed(uuid: str, root: str, name: str = "*") -> bool:
    """Tells whether a card file under `root` holds the UUID.

    A library without a folder is a database, which keeps its UUIDs.
    """
    for path in Path(root).rglob(f"{name}.FCMat") if root else ():
        with contextlib.suppress(OSError):
            if uuid.encode() in path.read_bytes():
                return True
    return not root
