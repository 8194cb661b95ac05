"""The sets whose one code orders several rails: two opposed ones, or all those of a crossed guide."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Hashable, Iterator, Mapping, Sequence

import FreeCAD

from ...catalog.model import CROSSED
from ...document.guides.axis_design import built_design
from ...document.guides.membership import axis_of
from ...document.guides.on_rails import Placed
from ...errors import LinearGuideError
from . import rows

Built = Mapping[FreeCAD.DocumentObject, Any]  # a rail's design, or a block's product


def is_shared_code(rail: Placed) -> bool:
    guide = rail.product.guide
    return guide.special_form == CROSSED or bool(guide.series.rails_per_set)


def take_whole_sets(
    on_rail: dict[Placed, list[Placed]], built: Built
) -> Iterator[tuple[rows.Line, list[Placed]]]:
    """Each set with its rails and blocks, which it takes out of `on_rail`. What stays there makes no set."""
    groups: dict[Hashable, list[Placed]] = {}
    for rail, riders in on_rail.items():
        if is_shared_code(rail):
            codes = rail.obj.OrderCode, *(block.obj.OrderCode for block in riders)
            groups.setdefault(rail.obj if axis_of(rail.obj) and _is_crossed(rail) else codes, []).append(rail)
    for rails in list(_sets_among(groups, on_rail)):
        blocks = [block for rail in rails for block in on_rail[rail]]
        try:
            line = _line(rails, blocks, built)
        except LinearGuideError:  # they are then listed apart, with a warning
            continue
        for rail in rails:
            del on_rail[rail]
        yield line, [*rails, *blocks]


def require_own_code(rail: Placed) -> None:
    if is_shared_code(rail):
        wanted = "all rails of its axis" if _is_crossed(rail) else "two like rails with like blocks"
        raise LinearGuideError(f"The code of {rail.product.guide.series.name} orders {wanted}.")


def _is_crossed(rail: Placed) -> bool:
    return rail.product.guide.special_form == CROSSED


def _sets_among(
    groups: Mapping[Hashable, Sequence[Placed]], on_rail: Mapping[Placed, Sequence[Placed]]
) -> Iterator[Sequence[Placed]]:
    by_axis: dict[FreeCAD.DocumentObject, list[Sequence[Placed]]] = {}
    for rails in groups.values():
        if not _is_crossed(rails[0]):
            yield from zip(rails[::2], rails[1::2]) if on_rail[rails[0]] else ()
        elif axis := axis_of(rails[0].obj):
            by_axis.setdefault(axis, []).append(rails)
    for axis, copies in by_axis.items():
        if len(copies) == axis.RailCount + axis.BlocksPerRail:
            yield from zip(*sorted(copies, key=lambda rails: rails[0].obj.AxisRail))


def _line(rails: Sequence[Placed], blocks: Sequence[Placed], built: Built) -> rows.Line:
    if len({block.obj.OrderCode for block in blocks}) != 1:
        raise LinearGuideError("The blocks differ.")
    first, block, axis = built[rails[0].obj], built[blocks[0].obj], axis_of(rails[0].obj)
    line = rows.set_line(first, block, max(len(blocks) // len(rails), 1), 1)
    row, counted = line.row, f"{len(rails)} rails"
    if axis and _is_crossed(rails[0]):
        if len(blocks) != axis.RailCount * axis.BlocksPerRail:
            raise LinearGuideError("A block is missing.")
        design, cross = built_design(axis), built[rails[-1].obj].plan
        counted = f"{axis.RailCount} + {axis.BlocksPerRail} rails"
        note = (
            f"Tell the vendor: {axis.RailCount} × {first.plan.length:g} mm of rail, and "
            f"{axis.BlocksPerRail} × {cross.length:g} mm across with end distances of {cross.first_end:g} mm."
        )
        words = f"{block.guide.vendor} {block.guide.model}; {len(blocks)} crossed blocks in all"
        row = replace(row, order_code=design.order_code(), description=words, notes=(*row.notes, note))
    mass = round(sum(guide.obj.CatalogMassKg for guide in (*rails, *blocks)), 4)
    return line._replace(row=replace(row, mass_kg=mass, unit=f"set of {counted} with {len(blocks)} blocks"))
