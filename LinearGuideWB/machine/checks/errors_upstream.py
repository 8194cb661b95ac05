"""Errors in what a check depends on. FreeCAD's graph also leads to every part that stands still."""

from __future__ import annotations

from typing import Sequence

import FreeCAD

from ...assembly.instance import Instance
from ...assembly.tree.items import Items
from ...assembly.tree.roles import CONTAINERS, Role, body_of
from ...assembly.walk import Walker
from ...findings import Finding, naming
from ...observer import watch


def errors_upstream(
    check: FreeCAD.DocumentObject, parts: Sequence[Instance], named: Sequence[Finding]
) -> list[Finding]:
    """Returns the errors that may move or change a part or an input, and that no other finding is about."""
    errors = set(watch.note_errors(check.Document))
    errors -= {part.obj for finding in named for part in finding.parts if isinstance(part, Instance)}
    failed = [obj for obj in check.OutListRecursive if obj in errors] if errors else []
    if not failed:
        return []
    walker = Walker()
    used = {above.obj for part in parts for above in part.upward()} | {check, *check.Moves, *check.Loads}
    weighed = {part.obj for part in parts if part.item.role is Role.SHAPE}
    found = [
        walker.locate(walker.items[obj])
        for obj in failed
        if weighed.isdisjoint((obj, body_of(obj)))
        and _bears_on(obj, used, walker.items)  # weighing judges those
    ]
    names = [
        it.path + ("" if it.obj.Document is check.Document else f" in {it.obj.Document.Label}")
        for it in found
    ]
    return naming(
        "error-upstream", "These have errors, so what depends on them may be out of date", found, names
    )


def _bears_on(failed: FreeCAD.DocumentObject, used: set[FreeCAD.DocumentObject], items: Items) -> bool:
    if "JointType" in items[failed].properties:
        return any(obj in used and items[obj].role not in CONTAINERS for obj in failed.OutList)
    found, seen = [failed], {failed}
    for obj in found:  # it grows as it goes
        if obj in used:
            return True
        users = [user for user in dict.fromkeys(obj.InList) if user not in seen and _reads(user, obj, items)]
        seen.update(users)
        found += users
    return False


def _reads(user: FreeCAD.DocumentObject, obj: FreeCAD.DocumentObject, items: Items) -> bool:
    """Tells whether `user` really depends on the object.

    A container only holds its members, and a check only names the parts that it leaves out.
    """
    item = items[user]
    if item.type_id == "PartDesign::Body" and body_of(obj) is user:
        return obj is user.Tip
    is_member = item.role in CONTAINERS and items[obj] in items.members(item)
    return not is_member and all(obj is not left_out for left_out, _ in item.get("ExcludedParts", ()))
