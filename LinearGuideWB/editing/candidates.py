"""Puts a model from a ranking into a check's machine, and says beforehand what that changes."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator

import FreeCAD

from ..catalog import options
from ..catalog.model import BLOCK, RAIL, Guide, RailSpec
from ..catalog.replacements import same_hole_pattern
from ..checking.posing import Setup
from ..checking.result import Result
from ..document.bindings import expression_of
from ..document.guides import adoption
from ..document.guides.axis_design import built_design
from ..document.guides.rail_design import design_of
from ..document.proxy import Proxy
from ..document.riders import Riders
from ..errors import bad_value
from ..findings import listing
from ..geometry.bolts import block_bolt_thread, block_hole_positions
from ..machine.checks.entered_figures import OWNED
from ..machine.recognition.fits import SHORTER
from ..machine.refitting import Refitting
from ..machine.riding import riders_of, step_of
from ..objects.axis import Axis
from ..objects.block import Block
from ..objects.check import Check
from ..objects.rail import BY_LENGTH, Rail, sizes_of
from ..sizing.layout.rail_plan import RailPlan, end_to_state, keeps_first_hole, plan_near
from ..sizing.selection import Candidate
from ..sizing.variants import preload_name
from . import adopting, edits


def consequences(result: Result, candidate: Candidate) -> list[str]:
    """Returns what will no longer fit with the candidate in, and what is moved for it."""
    setup = _readable(result, candidate)
    _planned_edits(setup, candidate)
    old, new = setup.layout.blocks[0].product.guide, candidate.guide
    found = [*_about_the_stroke(setup, candidate), *_misfits(old, new, _outcome_of_height(setup))]
    if _stand_ins(setup) and not _is_drop_in(setup, candidate):
        found.append("Your solids of the rails and blocks are hidden, and parametric ones take their place.")
    found += dict.fromkeys(_about_the_rails(setup, candidate))
    found += _about_other_carriages(setup, candidate)
    lost = [f"{k} {v}" for k, v in _refitting(setup).options.items() if candidate.options.get(k) != v]
    if lost:
        found.append(f"These options do not carry over: {', '.join(lost)}.")
    stuck = _riders(setup, candidate).stuck if _step(setup, candidate).Length else []
    if stuck:
        found.append(f"These cannot be moved along; move them yourself if they ride: {', '.join(stuck)}.")
    found += [
        f"The {name} of {getattr(setup.check, name):g} was for another guide, and is cleared."
        for name in _dropped_figures(setup, candidate)
    ]
    return [*found, candidate.own_caution] if candidate.own_caution else found


def apply(result: Result, candidate: Candidate) -> None:
    setup = _readable(result, candidate)
    planned, dropped = _planned_edits(setup, candidate), _dropped_figures(setup, candidate)

    stand_ins, is_drop_in = _stand_ins(setup), _is_drop_in(setup, candidate)

    def change() -> None:
        adopting.take_places([] if is_drop_in else stand_ins)
        for proxy, obj, changes in planned:
            proxy.write(obj, changes)
        for guide in stand_ins if is_drop_in else ():
            adoption.note_differences(guide, guide.Differences)
        Check.write(setup.check, {OWNED[name]: None for name in dropped})

    riders, axis = _riders(setup, candidate), setup.layout.axis
    if axis is not None and candidate.guide.rail.radius:
        old = setup.duty.blocks[0]
        rise = (
            (candidate.block_length - old.length) / 2,
            0.0,
            candidate.guide.block.height - old.guide.block.height,
        )
        step_of(riders, axis, -_way_back(setup, candidate), rise)
    riders.shift(setup.check.Document, _step(setup, candidate), change)


def use_preload(setup: Setup, name: str) -> None:
    """Gives the guides another preload class of the same model, which moves nothing.

    It does not recompute.
    """
    layout, planned = setup.layout, []
    for block in layout.blocks[:1] if layout.axis is not None else layout.blocks:
        obj, chosen = layout.axis or block.obj, {**block.product.options, "preload": name}
        planned.append((obj, edits.checked_edit(obj, {"options": chosen})))
    for obj, changes in planned:
        (Block if layout.axis is None else Axis).write(obj, changes)


def _stand_ins(setup: Setup) -> list[FreeCAD.DocumentObject]:
    guides = (guide.obj for guide in (*setup.layout.rails, *setup.layout.blocks))
    return list(filter(adoption.is_stand_in, guides))


def _is_drop_in(setup: Setup, candidate: Candidate) -> bool:
    """Tells whether the user's solids show the candidate as well as they showed the old model."""
    return all(
        abs(block.product.block_length - candidate.block_length) <= SHORTER
        and block.product.guide.block.width == candidate.guide.block.width
        and not any(_misfits(block.product.guide, candidate.guide, "", room=SHORTER))
        for block in setup.layout.blocks
    )


def _is_adopted(setup: Setup) -> bool:
    """Tells whether any block follows a solid of the user's.

    Then nothing of the user's is moved, since their own joints and files place it.
    """
    return any(adoption.follows_solids(block.obj) for block in setup.layout.blocks)


def _outcome_of_height(setup: Setup) -> str:
    if setup.problem.rail_moves:
        return (
            "the rails and the moving parts give way"
            if _gives_way(setup)
            else "what holds the blocks must be moved"
        )
    return f"the moving parts {'must be' if _is_adopted(setup) else 'are'} moved with them"


def _readable(result: Result, candidate: object) -> Setup:
    if not isinstance(candidate, Candidate):
        raise bad_value("candidate", candidate, "one of those that select gives")
    return result.setup or result.selectable().setup


def _refitting(setup: Setup) -> Refitting:
    return Refitting(setup.machine, setup.index, setup.duty)


def _rail_plans(
    setup: Setup, candidate: Candidate
) -> dict[FreeCAD.DocumentObject, tuple[RailSpec, RailPlan, RailPlan]]:
    """Returns the model, the present holes and the candidate's holes, for the axis or for each free rail."""
    new, axis = candidate.guide.rail, setup.layout.axis
    if axis is not None:
        design = built_design(axis)
        stroke, end = candidate.stroke or design.plan.stroke, _axis_end(axis, new)
        bellows = options.bellows_of(candidate.guide, candidate.options)
        after = replace(design.plan, stroke=stroke, end_distance=end, bellows=bellows).rail_plan(
            candidate.guide, candidate.block_length
        )
        return {axis: (design.product.guide.rail, design.rail_plan, after)}
    plans = {}
    for rail in setup.layout.rails:
        old, now = rail.product.guide.rail, design_of(rail.obj, rail.product).plan
        first = now.first_end if keeps_first_hole(old, new, now.first_end) else None
        plans[rail.obj] = old, now, plan_near(new, now.length, first)
    return plans


def _axis_end(axis: FreeCAD.DocumentObject, new: RailSpec) -> float | None:
    design = built_design(axis)
    return end_to_state(design.product.guide.rail, new, design.plan.end_distance, design.plan.rail_length)


def _about_the_rails(setup: Setup, candidate: Candidate) -> Iterator[str]:
    new = candidate.guide.rail
    for old, now, after in _rail_plans(setup, candidate).values():
        if after.length != now.length:
            yield f"The rails become {after.length:g} mm long instead of {now.length:g} mm."
        if not after.has_hole_at(now.first_end):
            cause = "has another pitch" if old.pitch != new.pitch else "is not cut with that end"
            yield (
                f"The rails' first hole is at {after.first_end:g} mm instead of {now.first_end:g} mm, "
                f"since {new.model} {cause}."
            )
        elif old.pitch == new.pitch and after.length == now.length and after.holes < now.holes:
            yield f"The rails lose their last hole, since {new.model} is not cut with so short an end."


def _about_other_carriages(setup: Setup, candidate: Candidate) -> Iterator[str]:
    axes, changed = setup.machine.axes, _refitting(setup).axes_changed_by(candidate.guide)
    others = [axes[number].name for number in changed if axes[number].name != setup.axis.name]
    yield from listing(f"These carriages share its guides, and get {candidate.guide.model} too", others)
    if copies := len(changed) - len(others) - 1:
        yield f"The document shows this axis {copies + 1} times, and each of them changes."
    if _step(setup, candidate).Length:
        yield from listing("These axes ride on it, and go along", [axes[it].name for it in setup.carried])
    yield from listing(
        "These axes carry it, so their loads change", [axes[it].name for it in setup.axis.below]
    )


def _dropped_figures(setup: Setup, candidate: Candidate) -> list[str]:
    """Returns the entered figures that do not hold for the candidate.

    One that an expression sets stays, and the check leaves it out.
    """
    check, owner = setup.check, preload_name(candidate.guide, candidate.options)
    return [
        name
        for name in OWNED
        if getattr(check, name) and getattr(check, f"{name}For") != owner and not expression_of(check, name)
    ]


def _stroke_arguments(setup: Setup, candidate: Candidate) -> dict[str, float]:
    return _refitting(setup).arguments(candidate.stroke, candidate.block_length)


def _way_back(setup: Setup, candidate: Candidate) -> float:
    return _refitting(setup).way_back(candidate.stroke) if candidate.stroke else 0.0


def _about_the_stroke(setup: Setup, candidate: Candidate) -> Iterator[str]:
    if candidate.stroke not in (None, setup.stroke):
        yield f"The stroke becomes {candidate.stroke:g} mm instead of {setup.stroke:g} mm."
    arguments = _stroke_arguments(setup, candidate)
    if "stroke" in arguments and not candidate.stroke:
        yield f"The stroke stays {setup.stroke:g} mm, though the shorter blocks leave room for more."
    position, way = arguments.get("position"), _way_back(setup, candidate)
    rail_moves = setup.problem.rail_moves
    if position is not None:
        movers = "the rails and the moving parts" if rail_moves else "the moving parts"
        outcome = f"{movers} go along by {way:g} mm" if way else "the blocks stay where they are"
        yield f"The Position becomes {position:g} mm; {outcome}."


def _planned_edits(
    setup: Setup, candidate: Candidate
) -> list[tuple[type[Proxy], FreeCAD.DocumentObject, dict[str, object]]]:
    layout, shorter = setup.layout, _stroke_arguments(setup, candidate)
    if layout.axis is not None:
        arguments = {"model": candidate.model, "options": dict(candidate.options), **shorter}
        if (end := _axis_end(layout.axis, candidate.guide.rail)) != (layout.axis.EndDistance.Value or None):
            arguments["end_distance"] = end
        return [(Axis, layout.axis, edits.checked_edit(layout.axis, arguments))]

    def arguments_for(sold_as: str, **kept: str) -> dict[str, object]:
        own = options.options_of_part(candidate.guide, sold_as)
        chosen = {**candidate.options, **kept}
        return {"model": candidate.model, "options": {o.name: chosen[o.name] for o in own}}

    planned: list[tuple[type[Proxy], FreeCAD.DocumentObject, dict[str, object]]] = []
    if shorter:
        planned.append((Check, setup.check, edits.checked_edit(setup.check, shorter)))
    for rail, (_, _, after) in _rail_plans(setup, candidate).items():
        sizes = sizes_of(candidate.guide.rail, after)
        is_set = {
            "length": rail.LengthMode == BY_LENGTH,
            "end_distance": rail.EndDistance.Value == after.first_end,
        }
        sold = options.allowed_choices(candidate.guide, "mounting", candidate.options)
        kept = {"mounting": rail.Mounting} if rail.Mounting in (it.name for it in sold) else {}
        arguments = {**arguments_for(RAIL, **kept), **{k: v for k, v in sizes.items() if not is_set.get(k)}}
        planned.append((Rail, rail, edits.checked_edit(rail, arguments)))
    for block in dict.fromkeys(block.obj for block in layout.blocks):
        edits.checked_edit(block, {**arguments_for(BLOCK), "rail": None})  # Its rail changes with it.
        planned.append((Block, block, Block.parse(block, arguments_for(BLOCK))))
    return planned


def _riders(setup: Setup, candidate: Candidate) -> Riders:
    """Returns what moves with the carriage. All checks of an axis have their parts on its one carriage."""
    axis, riders = setup.layout.axis, riders_of([setup.check])
    if setup.problem.rail_moves and axis is not None:
        riders.add(axis)  # the blocks stay, and all else goes the other way
    return riders


def _step(setup: Setup, candidate: Candidate) -> FreeCAD.Vector:
    """Returns how far the moving parts go, in global directions, to stay on the blocks."""
    if _is_adopted(setup):
        return FreeCAD.Vector()
    blocks = setup.layout.blocks
    step = blocks[0].along * -_way_back(setup, candidate)
    if setup.problem.rail_moves and not _gives_way(setup):
        return -step
    for block in blocks:
        step += block.up * ((candidate.guide.block.height - block.product.guide.block.height) / len(blocks))
    if setup.layout.axis is not None:
        step += blocks[0].along * ((candidate.block_length - blocks[0].product.block_length) / 2)
    return -step if setup.problem.rail_moves else step


def _gives_way(setup: Setup) -> bool:
    """Tells whether moving rails and their parts are moved, so that the blocks stay on their carriage."""
    return setup.layout.axis is not None and bool(setup.axis.below)


def _misfits(old: Guide, new: Guide, outcome: str, room: float = 0.0) -> Iterator[str]:
    if old.special_form != new.special_form:
        yield f"The form changes from {old.special_form or 'plain'} to {new.special_form or 'plain'}."
    if old.block.height != new.block.height:
        yield f"The blocks are {new.block.height:g} mm high instead of {old.block.height:g} mm; {outcome}."
    if not same_hole_pattern(old, new) or block_bolt_thread(old) != block_bolt_thread(new):
        yield f"The blocks' holes change from {_block_holes(old)} to {_block_holes(new)}."
    if _rail_holes(old) != _rail_holes(new):
        yield f"The rails' holes change from {_rail_holes(old)} to {_rail_holes(new)}."
    if old.rail.width != new.rail.width:
        yield f"The rails are {new.rail.width:g} mm wide instead of {old.rail.width:g} mm."
    if new.block.width > old.block.width or new.block.length > old.block.length + room:
        yield (
            f"A block takes {new.block.width:g} × {new.block.length:g} mm instead of "
            f"{old.block.width:g} × {old.block.length:g} mm."
        )


def _block_holes(guide: Guide) -> str:
    spacing = f"{guide.block.hole_spacing_across:g} × {guide.block.hole_spacing_along:g} mm"
    return f"{len(block_hole_positions(guide))} × {block_bolt_thread(guide)} on {spacing}"


def _rail_holes(guide: Guide) -> str:
    rail = guide.rail
    if not rail.has_even_holes:
        return f"Ø{rail.hole_diameter:g} every {rail.hole_angle:g}°" if rail.hole_angle else "none"
    rows = f" in two rows {rail.hole_row_spacing:g} mm apart" if rail.hole_row_spacing else ""
    return f"Ø{rail.hole_diameter:g} every {rail.pitch:g} mm{rows}"
