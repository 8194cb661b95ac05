"""Which rails and blocks belong to an axis. They are separate objects that link to it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...assembly import kinds
from ...catalog.model import CROSSED
from .product import product_of

if TYPE_CHECKING:
    import FreeCAD


def axis_of(obj: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """Returns the axis that a rail or block belongs to, or None."""
    axis = obj.Axis
    return axis if axis is not None and kinds.kind_of(axis) == kinds.AXIS else None


def slot_of(obj: FreeCAD.DocumentObject) -> tuple[int, ...]:
    """Returns (rail,) for a rail and (rail, block) for a block, each counted from 0."""
    return (obj.AxisRail,) if kinds.kind_of(obj) == kinds.RAIL else (obj.AxisRail, obj.AxisBlock)


def members_of(axis: FreeCAD.DocumentObject) -> dict[tuple[int, ...], FreeCAD.DocumentObject]:
    """Returns the axis's rails and blocks by slot, in order.

    Of a part and its pasted copy, the older one is the member.
    """
    users = {user for user in axis.InList if kinds.kind_of(user) in kinds.GUIDE_KINDS and user.Axis is axis}
    by_slot = {slot_of(user): user for user in sorted(users, key=lambda user: -user.ID)}
    return dict(sorted(by_slot.items(), key=lambda entry: entry[0]))


def rails_of(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    return [member for slot, member in members_of(axis).items() if len(slot) == 1]


def blocks_of(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    return [member for slot, member in members_of(axis).items() if len(slot) == 2]


def blocks_following(rail: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    users = dict.fromkeys(rail.InList)
    return [user for user in users if kinds.kind_of(user) == kinds.BLOCK and user.Rail is rail]


def slots_for(rails: int, blocks_per_rail: int, is_crossed: bool = False) -> list[tuple[int, ...]]:
    """Crossed blocks carry one more rail over each row of them."""
    slots = [
        slot
        for rail in range(rails)
        for slot in [(rail,), *((rail, block) for block in range(blocks_per_rail))]
    ]
    return slots + [(rails + row,) for row in range(blocks_per_rail) if is_crossed]


def has_cross_rails(axis: FreeCAD.DocumentObject) -> bool:
    return product_of(axis).guide.special_form == CROSSED


def is_cross_rail(rail: FreeCAD.DocumentObject) -> bool:
    """Whether it lies on the blocks of its axis, and travels with the table."""
    axis = axis_of(rail)
    return axis is not None and rail.AxisRail >= axis.RailCount


def name_of_slot(slot: tuple[int, ...]) -> str:
    return f"{'rail' if len(slot) == 1 else 'block'} {'.'.join(str(index + 1) for index in slot)}"


def missing_members(axis: FreeCAD.DocumentObject) -> list[str]:
    from_counts = slots_for(min(axis.RailCount, 99), min(axis.BlocksPerRail, 99), has_cross_rails(axis))
    members = members_of(axis)
    return [name_of_slot(slot) for slot in from_counts if slot not in members]


def leave_if_copy(obj: FreeCAD.DocumentObject) -> None:
    """Takes a pasted rail or block out of its axis, so that it stands by itself."""
    axis = axis_of(obj)
    if axis is None:
        return
    number, slot = obj.ID, slot_of(obj)
    older = (user for user in axis.InList if number > user.ID and kinds.kind_of(user) in kinds.GUIDE_KINDS)
    if any(slot_of(user) == slot and user.Axis is axis for user in older):
        obj.Axis = None


def settle(axis: FreeCAD.DocumentObject) -> None:
    """Brings the parts up to date. Nothing makes FreeCAD do so before the axis's other users."""
    if axis.isValid() and "Touched" not in axis.State:
        for member in members_of(axis).values():
            if "Touched" in member.State:
                member.recompute()
