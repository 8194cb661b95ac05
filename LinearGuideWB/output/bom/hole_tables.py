"""The holes of each drilled part, for the shop."""

from __future__ import annotations

from collections import Counter
from typing import Iterable

import FreeCAD
import Part

from ...assembly import kinds
from ...assembly.instance import Instance
from ...assembly.tree.roles import body_of
from ...document.holes.callouts import callout
from ...document.joints.drilled import undrilled
from ...errors import LinearGuideError
from ...objects.holes import MountingHoles
from .table import Hole, HoleTable


def hole_tables(parts: Iterable[Instance]) -> tuple[list[HoleTable], list[str]]:
    """Returns a table for each drilled part, with the warnings on those holes."""
    tables, warnings = [], []
    for obj, count in Counter(part.obj for part in parts if not part.item.piece).items():
        holes: list[Hole] = []
        for feature in _holes_in(obj):
            try:
                bores = MountingHoles.bores(feature)
            except (LinearGuideError, Part.OCCError) as error:
                warnings.append(f"The hole table lacks {feature.Label}. {error}")
                continue
            if not feature.isValid():
                warnings.append(f"{feature.Label} has an error: {feature.getStatusString()}")
            met = (bore for bore in bores if bore.thickness)
            holes += [Hole(_rounded(it.bolt.start), _rounded(it.bolt.direction), callout(it)) for it in met]
        if holes:
            tables.append(HoleTable(undrilled(obj).Label, count, tuple(holes)))
    return tables, warnings


def _holes_in(part: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Returns a part's mounting holes objects, in the order in which they are cut."""
    found = []
    state = part.Tip if part.TypeId == "PartDesign::Body" else part
    while state is not None and state not in found:
        found.append(state)
        if state.isDerivedFrom("PartDesign::Feature"):
            state = state.BaseFeature if body_of(state.BaseFeature or state) is part else None
        else:
            state = state.Base if kinds.kind_of(state) == kinds.HOLES else None
    holes = (state for state in reversed(found) if kinds.kind_of(state) == kinds.HOLES)
    return [feature for feature in holes if not getattr(feature, "Suppressed", False)]


def _rounded(vector: FreeCAD.Vector) -> tuple[float, ...]:
    return tuple(round(value, 3) + 0.0 for value in vector)
