"""The inputs that a machine's checks share.

Each check keeps its own copy of them, so it reads alike in any file and without the machine's object. Its
FromMachine names those that it has not overridden.
"""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from typing import Any

import FreeCAD

from .. import units
from ..assembly import kinds
from ..errors import LinearGuideError
from .bindings import is_bound
from .check_fields import CheckInputs
from .fields import Field, Measure, Triple, assign
from .proxy import Proxy
from .stored_format import is_newer

_SHARED = {"gravity", "other_gravity", "default_density", "missing_mass", "speed", "acceleration"}
_SHARED |= {"hours_per_day", "days_per_year", "required_life_km", "required_life_h", "required_safety"}
_SHARED |= {"bolt_class", "bed", "shoulder", "bolt_torque", "slot_pull"}
SHARED_FIELDS = {field.name: field for field in CheckInputs.FIELDS if field.argument in _SHARED}


class MachineInputs(Proxy):
    KIND = kinds.MACHINE
    NAME = "MachineSettings"
    FIELDS = tuple(SHARED_FIELDS.values())


def machine_of(doc: FreeCAD.Document) -> FreeCAD.DocumentObject | None:
    """Returns the document's machine object. Of several, as pasting leaves them, it is the first."""
    return next(iter(_objects_of(doc, kinds.MACHINE)), None)


def shared_arguments(doc: FreeCAD.Document) -> dict[str, object]:
    """Returns what a new check starts from, in the API's units."""
    machine = machine_of(doc)
    return (
        {it.argument: _as_argument(it, it.read(machine)) for it in SHARED_FIELDS.values()} if machine else {}
    )


def take_from_checks(machine: FreeCAD.DocumentObject) -> None:
    """Gives a new machine the values that most checks have, so that none of them changes."""
    checks = _objects_of(machine.Document, kinds.CHECK)
    for check in checks:
        assign(check, "FromMachine", [])  # an earlier one may have been deleted
    for field in SHARED_FIELDS.values():
        values = Counter(value for check in checks for value in _value_of(check, field))
        if values:
            field.write(machine, max(values, key=lambda value: (values[value], value == field.default)))
    for check in checks:
        note_shared(check)


def note_shared(check: FreeCAD.DocumentObject, *names: str) -> None:
    """Lets each named property, or else each shared one, follow the machine if it has the machine's value."""
    machine, noted = machine_of(check.Document), set(check.FromMachine)
    for name in names or SHARED_FIELDS:
        (noted.add if machine and not _differs(check, machine, name) else noted.discard)(name)
    assign(check, "FromMachine", sorted(noted))


def overrides_of(check: FreeCAD.DocumentObject) -> list[str]:
    """Returns the names of the properties in which the check differs from the machine."""
    machine = machine_of(check.Document)
    return [name for name in SHARED_FIELDS if machine and _differs(check, machine, name)]


def drop_overrides(check: FreeCAD.DocumentObject) -> None:
    machine = machine_of(check.Document)
    for name in overrides_of(check):
        if machine and not is_bound(check, name):
            setattr(check, name, getattr(machine, name))


def hand_out(machine: FreeCAD.DocumentObject, name: str) -> list[FreeCAD.DocumentObject]:
    """Hands a machine's value to its checks, and returns those that it has changed.

    A bad value goes to them too, so that none keeps its verdict.
    """
    checks = _objects_of(machine.Document, kinds.CHECK) if machine is machine_of(machine.Document) else []
    following = [it for it in checks if name in it.FromMachine and not is_bound(it, name)]
    changed = [check for check in following if _differs(check, machine, name)]
    for check in changed:
        setattr(check, name, getattr(machine, name))
    return changed


def _objects_of(doc: FreeCAD.Document, kind: str) -> list[FreeCAD.DocumentObject]:
    ours = (obj for obj in doc.findObjects("App::FeaturePython") if kinds.kind_of(obj) == kind)
    return [obj for obj in ours if not is_newer(obj) and (kind != kinds.CHECK or hasattr(obj, "FromMachine"))]


def _differs(check: FreeCAD.DocumentObject, machine: FreeCAD.DocumentObject, name: str) -> bool:
    return bool(getattr(check, name) != getattr(machine, name))


def _value_of(check: FreeCAD.DocumentObject, field: Field) -> list[object]:
    """Returns the check's value in a list, which is empty if the value is bad."""
    with suppress(LinearGuideError):
        return [field.read(check)]
    return []


def _as_argument(field: Field, value: Any) -> object:
    if isinstance(field, Triple):
        return tuple(units.in_plain_unit(part, field.dimension) for part in value)
    return units.in_plain_unit(value, field.dimension) if value and isinstance(field, Measure) else value
