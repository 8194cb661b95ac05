"""Takes the drive's line from the screws or belts that a check has picked."""

from __future__ import annotations

from dataclasses import replace

import FreeCAD
import numpy as np

from ...document.frames import point_in
from ...document.settings import Settings
from ...findings import INCOMPLETE, Finding
from ..model import Duty
from .tools import ToolPlace, place_at


def drive_places(check: FreeCAD.DocumentObject, settings: Settings) -> list[ToolPlace]:
    picks = settings.drive_at
    marks = [*check.DriveAtMarks, *[""] * len(picks)] if picks else []
    return [place_at(check, f"drive {at}", pick, mark) for at, (pick, mark) in enumerate(zip(picks, marks))]


def with_drive_line(duty: Duty, check: FreeCAD.DocumentObject) -> Duty:
    """Returns the duty with the line of its picked drives.

    Several drives share the force equally, so it acts midway between them.
    """
    places = drive_places(check, duty.settings)
    if len(places) < len(check.DriveAtMarks) or any(place.part is None for place in places):
        text = "The screw or belt that gave the drive's line is gone. Pick the line again, or type it."
        return replace(duty, findings=[*duty.findings, Finding("lost-drive-line", text, (), INCOMPLETE)])
    if not places or duty.layout is None:
        return duty
    inverse = duty.layout.frame.inverse()
    _, y, z = (np.mean([point_in(inverse, place.point) for place in places], axis=0).round(6) + 0.0).tolist()
    return replace(duty, drive_line=(y, z))
