"""What the checks say of the guides that are to be ordered."""

from __future__ import annotations

from typing import Iterable

import FreeCAD

from ...assembly import kinds
from ...assembly.picks import as_picks
from ...assembly.roles import Role
from ...assembly.walk import Walker
from ...checking.result import PASS
from ...document.stored_format import is_newer


def objections_in(documents: Iterable[FreeCAD.Document]) -> dict[FreeCAD.DocumentObject, list[str]]:
    """For each rail and block, its checks that do not pass, as they stood after the last recompute."""
    walker = Walker()
    found: dict[FreeCAD.DocumentObject, list[str]] = {}
    for check in (check for doc in documents for check in kinds.objects_of(doc, kinds.CHECK)):
        if not is_newer(check) and check.Status != PASS:
            parts = walker.walk(as_picks("Guides", check.Guides)).instances
            for guide in dict.fromkeys(part.obj for part in parts if part.item.role is Role.GUIDE):
                found.setdefault(guide, []).append(f"{check.Label}: {check.Status}")
    return found
