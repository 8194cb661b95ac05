"""What the checks say of the guides that are to be ordered."""

from __future__ import annotations

from typing import Iterable

import FreeCAD

from ...assembly import kinds
from ...assembly.picks import as_picks
from ...assembly.tree.roles import Role
from ...assembly.walk import Walker
from ...checking.result import OUT_OF_DATE, PASS
from ...document.stored_format import is_newer
from ...objects.check import evaluate
from ...observer import watch


def objections_in(documents: Iterable[FreeCAD.Document]) -> dict[FreeCAD.DocumentObject, list[str]]:
    """Returns for each rail and block its checks that do not pass."""
    watch.review()
    walker = Walker()
    found: dict[FreeCAD.DocumentObject, list[str]] = {}
    for check in (check for doc in documents for check in kinds.objects_of(doc, kinds.CHECK)):
        if not is_newer(check) and (status := _status_of(check)) != PASS:
            parts = walker.walk(as_picks("Guides", check.Guides)).instances
            for guide in dict.fromkeys(part.obj for part in parts if part.item.role is Role.GUIDE):
                found.setdefault(guide, []).append(f"{check.Label}: {status}")
    return found


def _status_of(check: FreeCAD.DocumentObject) -> str:
    """Returns the check's present status.

    A stored verdict may be an older version's, or from before a linked file changed.
    """
    return OUT_OF_DATE if check.Status == OUT_OF_DATE else evaluate(check).status
