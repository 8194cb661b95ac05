"""Mistakes that mypy must find. `make lint` fails on an ignore that is not needed, so on each that passes."""

from __future__ import annotations

import FreeCAD

from LinearGuideWB.document.settings import Settings


def mistakes(doc: FreeCAD.Document, rail: FreeCAD.DocumentObject, settings: Settings) -> None:
    print(rail.Lenght)  # type: ignore[attr-defined]
    rail.Lenght = 500.0  # type: ignore[attr-defined]
    print(rail.Length / 2)  # type: ignore[operator]
    settings.position = rail.Position  # type: ignore[assignment]
    rail.Length = "long"  # type: ignore[assignment]
    rail.ViewObject.Visible = True  # type: ignore[union-attr]
    print(settings.strok)  # type: ignore[attr-defined]
    print(doc.getObject("Rail").Label)  # type: ignore[union-attr]
    print(rail.Placement.toMatrix() * rail.Placement)  # type: ignore[operator]
