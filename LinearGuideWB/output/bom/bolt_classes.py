"""The strength class of each guide's bolts, as its checks state or need it."""

from __future__ import annotations

from typing import Iterable

import FreeCAD

from ...assembly import kinds
from ...document.stored_format import is_newer
from ...objects.check import evaluate
from ...sizing.bolts.clamping import CLASS_STRESSES

STRONGEST = "12.9"  # where no check tells. The torques that THK, HIWIN and TBI Motion print need it


def bolt_classes_in(documents: Iterable[FreeCAD.Document]) -> dict[FreeCAD.DocumentObject, str]:
    """Of several checks on one rail or block, the one that asks for most decides."""
    found: dict[FreeCAD.DocumentObject, str] = {}
    checks = (check for doc in documents for check in kinds.objects_of(doc, kinds.CHECK))
    for result in (evaluate(check) for check in checks if not is_newer(check)):
        if result.setup:
            needed, layout = result.bolt_class or STRONGEST, result.setup.layout
            for obj in (guide.obj for guide in (*layout.rails, *layout.blocks)):
                found[obj] = max(needed, found.get(obj, needed), key=CLASS_STRESSES.__getitem__)
    return found
