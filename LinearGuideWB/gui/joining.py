"""Joins the selected axis, and the part that is selected with it, to their assembly."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from ..assembly import kinds
from ..assembly.picks import Pick, split_element
from ..document.guides.membership import axis_of
from ..editing import joining
from ..errors import LinearGuideError
from .context import selected_picks
from .widgets.qt import tr
from .widgets.transactions import transaction


def join_selected(doc: FreeCAD.Document, name: str) -> None:
    picks = selected_picks(doc)
    axes = list(dict.fromkeys(filter(None, map(_axis_at, picks)))) or kinds.objects_of(doc, kinds.AXIS)
    others = [pick for pick in picks if _axis_at(pick) is None]
    if len(axes) != 1 or len(others) > 1:
        raise LinearGuideError(tr("Select one axis, and with Ctrl the one part that its blocks carry."))
    with transaction(doc, name):
        joining.join(axes[0], others[0] if others else None, bolt_points=True)
    FreeCADGui.Selection.clearSelection()


def _axis_at(pick: Pick) -> FreeCAD.DocumentObject | None:
    shown = pick[0].getSubObjectList(split_element(pick[1])[0])[-1]
    if kinds.kind_of(shown) in kinds.GUIDE_KINDS:
        return axis_of(shown)
    return shown if kinds.kind_of(shown) == kinds.AXIS else None
