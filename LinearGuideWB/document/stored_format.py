"""The version of the format in which our objects are stored."""

from __future__ import annotations

import FreeCAD

from ..errors import LinearGuideError

FORMAT = 2
FORMAT_PROPERTY = "LinearGuideFormat"


def is_newer(obj: FreeCAD.DocumentObject) -> bool:
    return getattr(obj, FORMAT_PROPERTY, FORMAT) > FORMAT


def require_known_format(obj: FreeCAD.DocumentObject) -> None:
    if is_newer(obj):
        raise LinearGuideError(
            f"{obj.Label} is stored in format {getattr(obj, FORMAT_PROPERTY)}, and this LinearGuideWB "
            f"reads up to format {FORMAT}. It is left as it is; update the workbench to work on it."
        )
