"""The icon that tells what kind of load one is."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import FreeCAD


def icon_of_load(load: FreeCAD.DocumentObject) -> str:
    if load.StaticOnly:
        return "static-case"
    if load.SizeN or load.At:
        return "tool"
    if load.MassKg or load.Parts:
        return "payload"
    return "moment" if load.MomentNm.Length and not load.ForceN.Length else "force"
