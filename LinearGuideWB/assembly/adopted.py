"""Which of our guides stand for solids of the user's. A walk gives the guide wherever it meets those."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import kinds
from .picks import Pick, as_picks

if TYPE_CHECKING:
    import FreeCAD

NAME = "Adopted"  # This is how their names start, by which FreeCAD finds them at once among thousands.


def adopted_in(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    found = doc.findObjects("Part::FeaturePython", f"^{NAME}")
    return [obj for obj in found if kinds.kind_of(obj) in kinds.GUIDE_KINDS and is_adopted(obj)]


def is_adopted(guide: FreeCAD.DocumentObject) -> bool:
    return hasattr(guide, kinds.SOLIDS)


def solids_of(guide: FreeCAD.DocumentObject) -> list[Pick]:
    """Returns the solids that an adopted guide stands for. The guide follows the first of them."""
    return as_picks(kinds.SOLIDS, guide.AdoptedSolids)


def carriages_in(doc: FreeCAD.Document) -> dict[str, list[FreeCAD.DocumentObject]]:
    """Returns the adopted blocks, by the label of the group that they were put into, or else their own."""
    found: dict[str, list[FreeCAD.DocumentObject]] = {}
    for block in (guide for guide in adopted_in(doc) if kinds.kind_of(guide) == kinds.BLOCK):
        found.setdefault((block.getParentGroup() or block).Label, []).append(block)
    return found
