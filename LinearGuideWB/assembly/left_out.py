"""What a part's shape leaves out, though it may be built: a shown tool, a stated input, a later feature."""

from __future__ import annotations

from typing import NamedTuple, Sequence

import FreeCAD

from . import marks
from .history import after_the_tip, matter_of, shown_solids
from .tree.copies import copied_objects
from .tree.items import Item, Items, reachable
from .tree.roles import CONTAINERS, Role


class LeftOut(NamedTuple):
    item: Item
    matrix: FreeCAD.Matrix | None  # into the part's own frame; None for the source of a link or a copy
    is_later_state: bool = False  # It is a later state of the part itself, and nothing beside it.


def left_out_of(item: Item, items: Items) -> list[LeftOut]:
    found = [LeftOut(items[obj], obj.Placement.toMatrix(), True) for obj in after_the_tip(item)[-1:]]
    if not (items.inputs(item) or copied_objects(item)):
        return found
    inputs = reachable(item, items.inputs)
    matter = reachable(item, lambda it: matter_of(it, items))
    is_common = item.type_id.endswith("Common")
    tools = [it for it in shown_solids(item, inputs) if is_common or it not in matter]
    held = (member for it in matter if it.role in CONTAINERS for member in items.members(it))
    # The shape of a container has only what is visible in it.
    hidden = [
        it for it in held if not it.obj.Visibility and it.role is not Role.NONE and not items.consumers(it)
    ]
    others = dict.fromkeys((*tools, *(it for it in matter if marks.MASS in it.properties), *hidden))
    items.used.update(others)
    return found + [LeftOut(it, _matrix_of(it, inputs, items)) for it in others]


def _matrix_of(item: Item, inputs: Sequence[Item], items: Items) -> FreeCAD.Matrix | None:
    if item in inputs:
        return item.placement()
    holder = items.holder(item)
    outer = None if holder is None else _matrix_of(holder, inputs, items)
    return None if outer is None else outer * item.placement()
