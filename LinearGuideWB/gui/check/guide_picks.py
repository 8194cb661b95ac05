"""Tells the guides from the parts in what the user has picked."""

from __future__ import annotations

import math
from typing import Final, Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.kinds import objects_of
from ...assembly.picks import Pick, as_picks
from ...assembly.pieces import whole_of
from ...assembly.tree.roles import CONTAINERS, role_of
from ...assembly.walk import Walker
from ...document.frames import nearest_pick
from ...document.guides.membership import axis_of, blocks_following
from ...editing.edits import free_label
from ...errors import LinearGuideError
from ...machine.checks.motions import has_no_stroke
from ...machine.guides.layout import read_layout
from ..widgets.qt import tr

_LEAF: Final = 1  # This is what getSubObject returns.


def leaf_of(pick: Pick) -> FreeCAD.DocumentObject:
    return pick[0].getSubObject(whole_of(pick[1]), retType=_LEAF) or pick[0]


def is_container(pick: Pick) -> bool:
    shown = leaf_of(pick).getLinkedObject(True)
    return (
        kinds.kind_of(shown) == kinds.AXIS or role_of(shown, shown.TypeId, shown.PropertiesList) in CONTAINERS
    )


def without_elements(picks: Sequence[Pick]) -> list[Pick]:
    """Returns the picks without their faces and edges, and without checks, loads and moves."""
    plain = dict.fromkeys(nearest_pick(*pick) for pick in as_picks("The selection", list(picks)))
    return [pick for pick in plain if kinds.kind_of(leaf_of(pick)) not in kinds.INPUT_KINDS]


def split(picks: Sequence[Pick]) -> tuple[list[Pick], list[Pick]]:
    """Splits the picks into the guides and the rest.

    A rail or a single block stands for its axis; a second axis rides.
    """
    picks = without_elements(picks)
    blocks = [pick for pick in picks if _kind(pick) == kinds.BLOCK]
    first = next((pick for pick in picks if _kind(pick) in (kinds.AXIS, *kinds.GUIDE_KINDS)), None)
    if first is None:
        return [], picks
    axis = _axis_for(first)
    if axis and not (first in blocks and len(blocks) > 1):
        return [axis], [pick for pick in picks if _axis_for(pick) != axis]
    rails = [pick for pick in picks if _kind(pick) == kinds.RAIL]
    riders = [_beside(rail, block) for rail in rails for block in blocks_following(leaf_of(rail))]
    return blocks or list(filter(None, riders)), [pick for pick in picks if pick not in blocks + rails]


def only_guide(doc: FreeCAD.Document) -> list[Pick]:
    """Returns the document's one axis or, if it has none, all its blocks where they can bear a carriage."""
    axes = objects_of(doc, kinds.AXIS)
    if axes:
        return [(axes[0], "")] if len(axes) == 1 else []
    blocks = {block for used in doc.getDependentDocuments(False) for block in objects_of(used, kinds.BLOCK)}
    try:
        picks = [instance.pick for instance in Walker().instances_of(doc, blocks)]
        read_layout(doc, picks)
    except LinearGuideError:
        return []
    return picks


def check_of(doc: FreeCAD.Document, guides: Sequence[Pick]) -> FreeCAD.DocumentObject | None:
    """Returns the first check that has just these guides."""
    checks = objects_of(doc, kinds.CHECK) if guides else []
    return next((it for it in checks if set(as_picks("Guides", it.Guides)) == set(guides)), None)


def arguments_for(doc: FreeCAD.Document, guides: Sequence[Pick]) -> dict[str, object]:
    """Returns the arguments for a new check of these guides.

    Blocks without an axis need a stroke: all the travel that their rails allow.
    """
    layout = read_layout(doc, guides)
    is_open = layout.axis is not None or has_no_stroke(layout)
    travel = 0.0 if is_open else sum(layout.free_travel())
    return {"guides": list(guides), "start": 0, "stroke": math.floor(travel) or None}


def name_after(check: FreeCAD.DocumentObject, guides: Sequence[Pick]) -> None:
    leaves = [leaf_of(pick) for pick in guides]
    rails = {getattr(leaf, "Rail", None) for leaf in leaves}
    named = leaves[0] if len(leaves) == 1 else rails.pop() if len(rails) == 1 else None
    name = named.Label if named else tr("Guide")
    check.Label = free_label(check.Document, tr("{name} check").format(name=name), check)


def _kind(pick: Pick) -> str:
    return kinds.kind_of(leaf_of(pick).getLinkedObject(True))


def _axis_for(pick: Pick) -> Pick | None:
    if _kind(pick) == kinds.AXIS:
        return pick
    leaf = leaf_of(pick)
    axis = axis_of(leaf) if kinds.kind_of(leaf) in kinds.GUIDE_KINDS else None
    return _beside(pick, axis) if axis else None


def _beside(pick: Pick, other: FreeCAD.DocumentObject) -> Pick | None:
    """Returns the other object as the same link shows it, or as it is where the pick goes through no link."""
    obj, subname = pick
    if not subname or kinds.kind_of(obj):
        return other, ""
    steps = subname.split(".")[:-2]
    for depth in range(len(steps), -1, -1):
        beside = obj, ".".join([*steps[:depth], other.Name, ""])
        if leaf_of(beside) is other:
            return beside
    return None
