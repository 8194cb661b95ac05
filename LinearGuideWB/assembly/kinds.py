"""How the workbench's own objects are recognized, with or without their proxies."""

from __future__ import annotations

from typing import Any

KIND_PROPERTY = "LinearGuideKind"

RAIL = "rail"
BLOCK = "block"
AXIS = "axis"
CHECK = "check"
LOAD = "load"
MOVE = "move"
HOLES = "holes"

GUIDE_KINDS = (RAIL, BLOCK)


def kind_of(obj: Any) -> str:
    """The kind of the object itself; "" for other objects and for links."""
    # A link forwards attribute access to its source, but lists only its own properties.
    if KIND_PROPERTY not in obj.PropertiesList:
        return ""
    return str(getattr(obj, KIND_PROPERTY))
