"""Ranks the catalogs' models for a check's machine, and puts one of them in."""

from __future__ import annotations

from typing import Any, Iterator, Mapping

import FreeCAD

from .. import units
from ..catalog import options
from ..catalog.model import BLOCK, RAIL, Guide
from ..catalog.replacements import same_hole_pattern
from ..catalog.search import search
from ..errors import LinearGuideError, bad_value
from ..geometry.holes import block_bolt_thread, block_hole_positions
from ..sizing import selection
from ..sizing.selection import Candidate, Selection
from ..sizing.variants import Room
from . import edits
from .axis import Axis
from .axis_design import built_design
from .block import Block
from .machine import Machine
from .moving import Progress
from .rail import BY_LENGTH, Rail
from .result import Result
from .riding import riders_in


def select(result: Result, filters: Mapping[str, Any], progress: Progress | None = None) -> Selection:
    machine = _complete(result)
    present = machine.layout.blocks[0].product
    plain = {name: value for name, value in filters.items() if name not in ("max_width", "same_hole_pattern")}
    guides = search(**plain)
    if filters.get("max_width") is not None:
        widest = units.positive("max_width", filters["max_width"], units.LENGTH)
        guides = [guide for guide in guides if guide.block.width <= widest]
    if filters.get("same_hole_pattern"):
        guides = [guide for guide in guides if same_hole_pattern(guide, present.guide)]
    return selection.select(machine.problem, _room(machine), guides, _special_options(machine), progress)


def consequences(result: Result, candidate: Candidate) -> list[str]:
    """What will no longer fit with the candidate in, and what is moved for it."""
    machine = _readable(result, candidate)
    _planned_edits(machine, candidate)
    old, new = machine.layout.blocks[0].product.guide, candidate.guide
    found = list(_misfits(old, new, machine.problem.rail_moves))
    if machine.layout.axis is not None:
        design = built_design(machine.layout.axis)
        length = design.plan.rail_plan(new, new.block_length(candidate.options.get("seal", ""))).length
        if length != design.rail_plan.length:
            found.append(f"The rails become {length:g} mm long instead of {design.rail_plan.length:g} mm.")
    lost = [f"{k} {v}" for k, v in _special_options(machine).items() if candidate.options.get(k) != v]
    if lost:
        found.append(f"These options do not carry over: {', '.join(lost)}.")
    stuck = riders_in([machine]).stuck if _rise(machine, candidate).Length else []
    if stuck:
        found.append(
            f"These are inside links and cannot be moved along; move them yourself: {', '.join(stuck)}."
        )
    return found + [candidate.caution] * bool(candidate.caution)


def apply(result: Result, candidate: Candidate) -> None:
    machine = _readable(result, candidate)
    planned = _planned_edits(machine, candidate)

    def change() -> None:
        for proxy, obj, changes in planned:
            proxy.write(obj, changes)

    riders_in([machine]).shift(machine.check.Document, _rise(machine, candidate), change)


def _complete(result: Result) -> Machine:
    if result.gaps or result.machine is None:
        raise LinearGuideError(
            f"{result.name} is incomplete, so no guide can be chosen for it: {result.gaps[0]}"
        )
    return result.machine


def _readable(result: Result, candidate: Any) -> Machine:
    if not isinstance(candidate, Candidate):
        raise bad_value("candidate", candidate, "one of those that select gives")
    return result.machine or _complete(result)


def _special_options(machine: Machine) -> dict[str, str]:
    guides = (*machine.layout.rails[:1], machine.layout.blocks[0])
    return {name: choice for guide in guides for name, choice in guide.product.special_options.items()}


def _room(machine: Machine) -> Room:
    layout, preload = machine.layout, machine.settings.preload_share
    if layout.axis is not None:
        return Room(built_design(layout.axis).plan, preload=preload)
    behind, ahead = layout.free_travel()
    spare = min(behind + ahead - machine.stroke, 2 * behind, 2 * ahead)
    lengths = tuple(dict.fromkeys(rail.obj.Length.Value for rail in layout.rails))
    return Room(None, lengths, spare if layout.rails else None, preload)


def _planned_edits(machine: Machine, candidate: Candidate) -> list[tuple[Any, Any, dict[str, Any]]]:
    layout = machine.layout
    if layout.axis is not None:
        arguments = {"model": candidate.model, "options": dict(candidate.options)}
        return [(Axis, layout.axis, edits.checked_edit(layout.axis, arguments))]

    def arguments_for(sold_as: str) -> dict[str, Any]:
        own = options.options_of_part(candidate.guide, sold_as)
        return {"model": candidate.model, "options": {o.name: candidate.options[o.name] for o in own}}

    planned: list[tuple[Any, Any, dict[str, Any]]] = []
    for rail in dict.fromkeys(rail.obj for rail in layout.rails):
        keeps_length = {} if rail.LengthMode == BY_LENGTH else {"length": rail.Length.Value}
        planned.append(
            (
                Rail,
                rail,
                edits.checked_edit(rail, {**arguments_for(RAIL), **keeps_length, "equal_ends": True}),
            )
        )
    for block in dict.fromkeys(block.obj for block in layout.blocks):
        edits.checked_edit(block, {**arguments_for(BLOCK), "rail": None})  # its rail changes with it
        planned.append((Block, block, Block.parse(block, arguments_for(BLOCK))))
    return planned


def _rise(machine: Machine, candidate: Candidate) -> Any:
    """How far the moving parts go, in global directions, to stay on the blocks."""
    step, blocks = FreeCAD.Vector(), machine.layout.blocks
    if machine.problem.rail_moves:
        return step
    for block in blocks:
        step += block.up * ((candidate.guide.block.height - block.product.guide.block.height) / len(blocks))
    if machine.layout.axis is not None:
        longer = (
            candidate.guide.block_length(candidate.options.get("seal", "")) - blocks[0].product.block_length
        )
        step += blocks[0].along * (longer / 2)
    return step


def _misfits(old: Guide, new: Guide, rail_moves: bool) -> Iterator[str]:
    if old.block.height != new.block.height:
        outcome = (
            "what holds the blocks must be moved" if rail_moves else "the moving parts are moved with them"
        )
        yield f"The blocks are {new.block.height:g} mm high instead of {old.block.height:g} mm; {outcome}."
    if not same_hole_pattern(old, new) or block_bolt_thread(old) != block_bolt_thread(new):
        yield f"The blocks' holes change from {_block_holes(old)} to {_block_holes(new)}."
    if _rail_holes(old) != _rail_holes(new):
        yield f"The rails' holes change from {_rail_holes(old)} to {_rail_holes(new)}."
    if old.rail.width != new.rail.width:
        yield f"The rails are {new.rail.width:g} mm wide instead of {old.rail.width:g} mm."
    if new.block.width > old.block.width or new.block.length > old.block.length:
        yield (
            f"A block takes {new.block.width:g} × {new.block.length:g} mm instead of "
            f"{old.block.width:g} × {old.block.length:g} mm."
        )


def _block_holes(guide: Guide) -> str:
    spacing = f"{guide.block.hole_spacing_across:g} × {guide.block.hole_spacing_along:g} mm"
    return f"{len(block_hole_positions(guide))} × {block_bolt_thread(guide)} on {spacing}"


def _rail_holes(guide: Guide) -> str:
    rail = guide.rail
    rows = f" in two rows {rail.hole_row_spacing:g} mm apart" if rail.hole_row_spacing else ""
    return f"Ø{rail.hole_diameter:g} every {rail.pitch:g} mm{rows}"
