"""Gives a check a screw, a belt or a motor, and takes them away."""

from __future__ import annotations

from typing import Mapping, Sequence

import FreeCAD

from ..assembly import kinds
from ..checking.drivetrain import EnteredDrive
from ..document.bindings import is_bound
from ..document.drive_fields import (
    BELT_FIELDS,
    DRIVE_COUNT,
    DRIVE_FIELDS,
    DRIVE_MARKS,
    DRIVE_TYPE,
    MOTOR_FIELDS,
    SCREW_FIELDS,
)
from ..document.fields import Field
from ..errors import LinearGuideError, bad_value
from ..objects.check import Check
from ..sizing.drive.components import BELT, NONE, SCREW, SERVO, STEPPER
from . import edits


def set_transmission(check: FreeCAD.DocumentObject, kind: str, keywords: Mapping[str, object]) -> None:
    """Gives a check a screw or a belt. The keywords are those of `api.set_screw` or `api.set_belt`."""
    prefix = {SCREW: "screw", BELT: "belt"}[kind]
    given = {f"{'drive' if name in ('count', 'at') else prefix}_{name}": it for name, it in keywords.items()}
    _replace(check, (*SCREW_FIELDS, *BELT_FIELDS), {**given, "drive_type": kind})


def set_motor(check: FreeCAD.DocumentObject, keywords: Mapping[str, object]) -> None:
    given = {f"motor_{name}": value for name, value in keywords.items()}
    kind = given.pop("motor_kind") or (SERVO if keywords["torque_at_speed"] is None else STEPPER)
    foreign = ("peak_torque", "rated_torque") if str(kind).lower() == STEPPER else ("torque_at_speed",)
    for name in (name for name in foreign if keywords[name] is not None):
        raise bad_value(name, keywords[name], "left out: only a stepper has torque_at_speed, and no other")
    _replace(check, MOTOR_FIELDS, {**given, "motor_type": kind})


def remove_drive(check: FreeCAD.DocumentObject, motor_only: bool) -> None:
    """Takes the drive, or only its motor, out of a check.

    The drive's line stays, since it loads the guides whether or not the drive is checked.
    """
    transmission = () if motor_only else (DRIVE_TYPE, DRIVE_COUNT, *SCREW_FIELDS, *BELT_FIELDS)
    _replace(check, (*transmission, *MOTOR_FIELDS), {})


def copy_drive_to(check: FreeCAD.DocumentObject) -> None:
    """Gives a new check for another duty of an axis the drive that the axis already has."""
    others = (it for it in kinds.objects_of(check.Document, kinds.CHECK) if it.Guides == check.Guides)
    source = next((it for it in others if getattr(it, DRIVE_TYPE.name, NONE) != NONE), None)
    if source is not None and check.Guides:
        for name in (DRIVE_MARKS.name, *(field.name for field in DRIVE_FIELDS)):
            setattr(check, name, getattr(source, name))


def _replace(check: FreeCAD.DocumentObject, fields: Sequence[Field], given: Mapping[str, object]) -> None:
    """Writes a group of fields anew.

    Each of the fields that is not given goes back to its default, unless an expression sets it.
    """
    edits.require_kind("check", check, kinds.CHECK)
    arguments = {field.argument: field.default for field in fields if not is_bound(check, field.name)}
    arguments.update({name: value for name, value in given.items() if value is not None})
    entered = EnteredDrive(Check.settings(check, edits.checked_edit(check, arguments)))
    if entered.contradiction:
        raise LinearGuideError(entered.contradiction)
    edits.edit(check, arguments)
