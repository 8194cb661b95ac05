"""FreeCAD's Toggle freeze keeps a guide from following a change, and yet leaves it marked as up to date."""

from __future__ import annotations

import dataclasses
import math

import FreeCAD

from ...assembly import kinds
from ...catalog.model import BLOCK
from ...errors import LinearGuideError
from .axis_design import PRODUCT, built_design
from .membership import axis_of, blocks_following, members_of
from .product import Product, product_of
from .rail_design import RailDesign, design_of

_FROZEN = "Freezed"  # the status that FreeCAD gives from 1.1 on; 1.0 does not tell
_SAME = 1e-3  # mm


def require_unfrozen(obj: FreeCAD.DocumentObject) -> None:
    """Raises if the object, or a rail or block that would have to follow its edit, is frozen."""
    for part in (obj, *members_of(obj).values(), *blocks_following(obj)):
        if part.getStatusString() == _FROZEN:
            raise LinearGuideError(f"{part.Label} is frozen, and would not follow. Use Toggle freeze on it.")


def asked_of(member: FreeCAD.DocumentObject) -> RailDesign | Product | None:
    """Returns what the axis asks of a rail or block that has stayed behind, or None for any other."""
    axis = axis_of(member)
    if axis is None or not (_looks_up_to_date(axis) and _looks_up_to_date(member)):
        return None
    try:
        design, product = built_design(axis), product_of(member)
        if kinds.kind_of(member) == kinds.BLOCK:
            block = design.product.part(BLOCK)
            return None if _is_same(product, block) else block
        rail = design.rail(member.AxisRail)
    except LinearGuideError:  # Its own error says more.
        return None
    sizes = (dataclasses.astuple(each.plan) for each in (design_of(member, product), rail))
    is_same = all(math.isclose(now, asked, abs_tol=_SAME) for now, asked in zip(*sizes))
    return None if is_same and _is_same(product, rail.product) else rail


def why_behind(obj: FreeCAD.DocumentObject) -> str:
    """Returns a message if an axis, a rail or a block has not followed the last change, or else "".

    It goes by what they are, so it needs no word from FreeCAD.
    """
    is_behind = _is_axis_behind(obj) if kinds.kind_of(obj) == kinds.AXIS else asked_of(obj) is not None
    remedy = "If it is frozen, use Toggle freeze on it. Then recompute it."
    return f"{obj.Label} has not followed the last change to its axis. {remedy}" if is_behind else ""


def _is_axis_behind(axis: FreeCAD.DocumentObject) -> bool:
    if not _looks_up_to_date(axis):
        return False
    try:
        design = built_design(axis)
        return design.order_code() != axis.OrderCode or not _is_same(PRODUCT.read(axis), design.product)
    except LinearGuideError:  # a recompute would have marked it
        return True


def _looks_up_to_date(obj: FreeCAD.DocumentObject) -> bool:
    return obj.isValid() and "Touched" not in obj.State


def _is_same(first: Product, second: Product) -> bool:
    return first.row == second.row and dict(first.options) == dict(second.options)
