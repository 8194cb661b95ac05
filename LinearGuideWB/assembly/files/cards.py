"""FreeCAD's material cards. A file stores only a card's UUID, so we keep its name and density beside that."""

from __future__ import annotations

import importlib
import json
from typing import TYPE_CHECKING, Iterable, NamedTuple

import FreeCAD

if TYPE_CHECKING:
    from FreeCAD import _Material

DEFAULT = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"
_DEFAULT_DENSITY = 1.001e-9  # kg/mm³; a renamed copy of Default still has 1 kg/m³
_RECORD = "LinearGuideCards"  # This is a key in a document's Meta.


class Card(NamedTuple):
    uuid: str
    name: str
    density: float  # kg/mm³; 0 if it gives none


def card_of(obj: FreeCAD.DocumentObject) -> Card | None:
    """Returns the object's material card, or None if it has Default or no material of its own."""
    return own_card(obj) if "ShapeMaterial" in obj.PropertiesList else None


def own_card(obj: FreeCAD.DocumentObject) -> Card | None:
    """Returns the card of an object that is known to have a ShapeMaterial, or None for Default."""
    # Read as an attribute, the material writes itself back at each call and touches the object.
    material = obj.getPropertyByName("ShapeMaterial")
    return None if material.UUID == DEFAULT else as_card(material)


def is_installed(uuid: str) -> bool:
    return from_library(uuid) is not None


def is_freecads_own(uuid: str) -> bool:
    material = from_library(uuid)
    return material is not None and material.LibraryName == "System"


def recorded(doc: FreeCAD.Document) -> dict[str, Card]:
    """Returns the cards by UUID, as they were when the document, or one that links to it, was saved."""
    found: dict[str, Card] = {}
    for keeper in FreeCAD.listDocuments().values():
        cards = _record_in(keeper)
        if cards and doc in keeper.getDependentDocuments(False):
            found.update((c.uuid, c) for c in cards if c.density >= found.get(c.uuid, c).density)
    return found


def record(doc: FreeCAD.Document, cards: Iterable[Card]) -> None:
    meta = {key: text for key, text in doc.Meta.items() if key != _RECORD}
    rows = sorted(set(cards))
    if rows:
        meta[_RECORD] = json.dumps(rows)
    if meta != doc.Meta:
        doc.Meta = meta


def _record_in(doc: FreeCAD.Document) -> list[Card]:
    try:
        cards = [Card(str(u), str(n), float(d)) for u, n, d in json.loads(doc.Meta.get(_RECORD, "[]"))]
    except (ValueError, TypeError, OverflowError, RecursionError):
        return []
    return [card for card in cards if 0 <= card.density < 1]


def as_card(material: _Material) -> Card:
    density = 0.0
    if material.Name != "Default" and material.hasPhysicalProperty("Density"):
        density = getattr(material.getPhysicalValue("Density"), "Value", 0.0)
    return Card(material.UUID, material.Name, density if _DEFAULT_DENSITY < density < 1 else 0.0)


def from_library(uuid: str) -> _Material | None:
    try:
        material: _Material = importlib.import_module("Materials").MaterialManager().getMaterial(uuid)
    except (ImportError, LookupError):
        return None
    return material
