"""The labels that we give. They follow the axis and its model until the user gives another."""

from __future__ import annotations

import re

import FreeCAD

from ...assembly import kinds
from ..fields import HIDDEN, Property, assign
from .membership import is_cross_rail, members_of, name_of_slot, slot_of
from .product import product_of

MEMBER_LABEL = r".* (rail|block) [0-9.]+ \(.*\)[0-9]*"
_GIVEN = Property(kinds.GIVEN_LABEL, "String", "Base", "The label that the workbench gave it last", HIDDEN)


def give_label(obj: FreeCAD.DocumentObject, label: str, older: str = "") -> None:
    """Labels an object, unless the user has given it another label.

    `older` matches the labels that count as ours on an object that we have not named yet.
    """
    if _GIVEN.name not in obj.PropertiesList:
        _GIVEN.add_to(obj)
    given = getattr(obj, _GIVEN.name)
    own = f"{re.escape(given)}[0-9]*" if given else f"{obj.Name}|{older}"  # a pasted copy gets a number
    is_ours = re.fullmatch(own, obj.Label)
    if is_ours and obj.Label != label:
        was_touched = "Touched" in obj.State
        obj.Label = label
        assign(obj, _GIVEN.name, obj.Label)  # FreeCAD may have numbered it
        if not was_touched:
            obj.purgeTouched()


def name_members(axis: FreeCAD.DocumentObject, also_older: bool = True) -> None:
    """Labels the axis's rails and blocks.

    Those without a record of a given label keep theirs until the axis is renamed, or its order changes.
    """
    guide = product_of(axis).guide
    for member in members_of(axis).values():
        slot = slot_of(member)
        what = guide.model
        if len(slot) == 1:
            what = f"{guide.rail.model}, " + (
                "across" if is_cross_rail(member) else f"{axis.Length.Value:g} mm"
            )
        name = name_of_slot(slot)
        if also_older or _GIVEN.name in member.PropertiesList:
            give_label(member, f"{axis.Label} {name} ({what})", rf".* {re.escape(name)}")
