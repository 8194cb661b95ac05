"""The shape that a holes feature starts from, and the callouts that it stores."""

from __future__ import annotations

from typing import Sequence

import FreeCAD
import Part

from ...assembly.tree.copies import unplaced
from ...errors import LinearGuideError
from ..fields import assign
from . import callouts
from .bores import Bore


def is_in_body(holes: FreeCAD.DocumentObject) -> bool:
    return holes.isDerivedFrom("PartDesign::Feature")


def undrilled_shape(holes: FreeCAD.DocumentObject) -> Part.Shape:
    base = holes.BaseFeature if is_in_body(holes) else holes.Base
    if base is None or not base.isDerivedFrom("Part::Feature") or not base.Shape.Solids:
        raise LinearGuideError("The holes have no solid to be cut into.")
    return base.Shape if is_in_body(holes) else unplaced(base.Shape)


def write_callouts(holes: FreeCAD.DocumentObject, bores: Sequence[Bore]) -> None:
    assign(holes, "Thread", callouts.threads(bores))
    assign(holes, "Callouts", callouts.callouts(bores))
