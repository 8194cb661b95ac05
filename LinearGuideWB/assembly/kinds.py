"""How the workbench's own objects are recognized, with or without their proxies."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import FreeCAD

KIND_PROPERTY = "LinearGuideKind"
GIVEN_LABEL = "LinearGuideLabel"
SOLIDS = "AdoptedSolids"

RAIL = "rail"
BLOCK = "block"
AXIS = "axis"
CHECK = "check"
LOAD = "load"
MOVE = "move"
HOLES = "holes"
MACHINE = "machine"

GUIDE_KINDS = (RAIL, BLOCK)
INPUT_KINDS = (CHECK, LOAD, MOVE, MACHINE)  # these are no parts


def kind_of(obj: FreeCAD.DocumentObject) -> str:
    """Returns the kind of the object itself, or "" for other objects and for links."""
    try:
        kind = obj.getPropertyByName(KIND_PROPERTY, 1)  # a link gives (its source, the value), or raises
    except AttributeError:
        return ""
    return kind if isinstance(kind, str) else ""


def objects_of(doc: FreeCAD.Document, *wanted: str) -> list[FreeCAD.DocumentObject]:
    return [obj for obj in doc.Objects if hasattr(obj, "Proxy") and kind_of(obj) in wanted]
