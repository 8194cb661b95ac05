"""The same machine on another guide."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace
from typing import Mapping, NamedTuple, Sequence, TypeVar

from ..catalog.model import Guide
from ..catalog.options import bellows_of, block_length
from ..errors import LinearGuideError
from ..units import Vector, scaled
from .layout.axis_plan import AxisPlan
from .layout.blocks_in_contact import rail_lines, require_no_overlap
from .layout.rail_plan import end_to_state, plan_from_length
from .layout.stroke import stroke_too_long
from .problem import BLOCKS, OWN, RAILS, ZERO, Block, Load, Problem

MOST_PRELOAD = 0.18  # This is a share of C. No class in the shipped catalogs has more, which a test checks.
_ROUNDING = 5e-7  # mm
_Record = TypeVar("_Record", AxisPlan, Block, Load, Problem)


@dataclass(frozen=True)
class Room:
    """Holds the limits that a machine sets for any guide."""

    axis: AxisPlan | None = None  # It is set where the blocks belong to an axis, which sizes its own rails.
    rail_lengths: tuple[float, ...] = ()  # Without an axis, the rails keep these.
    free_travel: tuple[float, float] | None = None  # the free rail behind and ahead of the blocks
    stroke: float = 0.0  # The blocks must make this stroke on it.

    def with_stroke(self, stroke: float) -> Room:
        return replace(self, axis=replace(self.axis, stroke=stroke) if self.axis else None, stroke=stroke)


def fitted_block(
    name: str, guide: Guide, options: Mapping[str, str], center: Vector, up: Vector, preload: float | None
) -> Block:
    """Builds a block of that model. An unpublished preload counts as none here; see `preload_of`."""
    seal = options.get("seal", "")
    preload = preload or preload_of(guide, options) or 0.0
    return Block(
        name,
        guide,
        center,
        block_length(guide, options),
        up,
        preload,
        guide.block.seal_friction.get(seal),
        options,
        options.get("mounting") == "bottom",
    )


def preload_of(guide: Guide, options: Mapping[str, str]) -> float | None:
    """Returns the preload as a share of C, or None where the vendor does not publish it."""
    return guide.preload_share(options.get("preload", ""))


def preload_name(guide: Guide, options: Mapping[str, str]) -> str:
    """Names the model and class that an entered preload belongs to."""
    return f"{guide.vendor} {guide.model} {options.get('preload', '')}".strip()


def unknown_preload(guide: Guide, options: Mapping[str, str]) -> tuple[str, str]:
    """Returns two texts: what is not known and how far it is tried, and what settles it."""
    return (
        f"{guide.vendor} publishes no force for the preload {options['preload']}, so it is tried up to "
        f"{MOST_PRELOAD:g} C.",
        "Ask the vendor, and enter it as PreloadShare.",
    )


def with_preload(problem: Problem, chosen: Mapping[str, str], share: float) -> Problem:
    """Returns the problem with the options of another preload class, which moves nothing."""
    return replace(problem, blocks=tuple(replace(it, options=chosen, preload=share) for it in problem.blocks))


class Refit(NamedTuple):
    """Describes another model on an axis. Rails keep their bases and starts, and blocks their spans."""

    block: Block  # It has no name or place.
    # The blocks move this far along the rails, since an axis keeps them clear of the start.
    advance: float = 0.0
    # These are the lengths before and after, where they change.
    rail_lengths: tuple[float, float] = (1.0, 1.0)
    slide: float = 0.0  # The whole stroke moves this far along +X, against the carriage as it is modelled.


def refit_of(problem: Problem, room: Room, guide: Guide, options: Mapping[str, str]) -> Refit:
    """Fits another model to the axis. It raises where the guide does not fit."""
    block, old = fitted_block("", guide, options, ZERO, ZERO, None), problem.blocks[0]
    if room.axis is None:
        _require_room(problem, room, _refitted_blocks(problem, block)[0])
        return Refit(block)
    end = end_to_state(old.guide.rail, guide.rail, room.axis.end_distance, room.axis.rail_length)
    plan = _with(room.axis, end_distance=end, bellows=bellows_of(guide, options))
    length = plan.rail_plan(guide, block.length).length
    advance = (block.length - old.length) / 2 + plan.bellows_room - room.axis.bellows_room
    return Refit(block, advance, (room.rail_lengths[0], length))


def on_guide(problem: Problem, refit: Refit, preload: float | None = None) -> Problem:
    """Returns the problem of the axis that gets the model. Its frame goes with the raceways."""
    blocks, rise = _refitted_blocks(problem, _with(refit.block, preload=preload) if preload else refit.block)
    origin = _moved(rise, (refit.advance - (refit.slide if problem.rail_moves else 0.0), 0.0, 0.0), ZERO)
    body = ZERO if problem.rail_moves else _blocks_top_step(problem, refit)
    loads = _refitted_loads(problem.loads, OWN, refit, (1.0, 0.0, 0.0), {BLOCKS: origin, RAILS: origin})
    shifts = (*problem.shifts, (OWN, _moved(body, ZERO, origin)))
    return _with(problem, blocks=blocks, loads=loads, shifts=shifts, advance=origin[0])


def under_guide(
    problem: Problem, number: int, upper: Problem, turn: Sequence[Vector], refit: Refit
) -> Problem:
    """Returns the problem of an axis whose carried axis of that number gets the model.

    `upper` is the problem of that axis, and `turn` has its X, Y and Z in this one's frame.
    """
    x, y, z = _blocks_top_step(upper, refit)
    step = _moved(_moved(scaled(turn[0], x), scaled(turn[1], y), ZERO), scaled(turn[2], z), ZERO)
    slide = scaled(turn[0], refit.slide)
    if upper.rail_moves:  # Its blocks stay on what holds them, and all else gives way.
        body, references = _moved(slide, ZERO, step), {BLOCKS: step, RAILS: _moved(step, ZERO, slide)}
    else:
        body, references = _moved(slide, step, ZERO), {BLOCKS: scaled(slide, -1), RAILS: ZERO}
    loads = _refitted_loads(problem.loads, number, refit, turn[0], references)
    return _with(problem, loads=loads, shifts=(*problem.shifts, (number, body)))


def _refitted_blocks(problem: Problem, fitted: Block) -> tuple[tuple[Block, ...], Vector]:
    """Returns the blocks of the new model, with the rise of their middle."""
    raceway = fitted.guide.raceway_height
    rises = [scaled(block.up, raceway - block.guide.raceway_height) for block in problem.blocks]
    middle = _mean(rises)
    blocks = tuple(
        _with(
            fitted,
            name=block.name,
            center=_moved(block.center, rise, middle),
            up=block.up,
            bolt_pitch=kept_pitch(block, fitted.guide) if block.bolt_pitch else block.bolt_pitch,
        )
        for block, rise in zip(problem.blocks, rises)
    )
    return blocks, middle


def kept_pitch(block: Block, guide: Guide) -> float | None:
    """A model that fits the same holes may leave the user's rail in place, with its fewer bolts."""
    old, new = block.guide.rail, guide.rail
    fits = (old.pitch, old.width) == (new.pitch, new.width)
    return block.bolt_pitch if fits and (block.bolt_pitch or 0.0) > new.pitch else None


def _blocks_top_step(problem: Problem, refit: Refit) -> Vector:
    """Returns how far that which is bolted to the blocks moves against the rails."""
    height = refit.block.guide.block.height
    rise = _mean([scaled(block.up, height - block.guide.block.height) for block in problem.blocks])
    return rise[0] + refit.advance, rise[1], rise[2]


def _refitted_loads(
    loads: Sequence[Load], axis: int, refit: Refit, along: Vector, references: Mapping[str, Vector]
) -> tuple[Load, ...]:
    """Returns the loads with the new model.

    The guide's own weights change. Each kind is measured from a point that moves by its reference.
    """
    new, (before, after) = refit.block.guide, refit.rail_lengths

    def refitted(load: Load, old: Guide) -> Load:
        if load.origin == BLOCKS:
            factor, advance = new.block.mass / old.block.mass, refit.advance
            rise = new.block_center_height - old.block_center_height
        else:
            factor = new.rail.mass_per_metre / old.rail.mass_per_metre * after / before
            advance, rise = (after - before) / 2, (new.rail.height - old.rail.height) / 2
        point = _moved(
            _moved(load.point, scaled(load.up, rise), references[load.origin]), scaled(along, advance), ZERO
        )
        return _with(load, mass=load.mass * factor, point=point, guide=new)

    return tuple(refitted(it, it.guide) if it.guide and it.guide_of == axis else it for it in loads)


def _with(record: _Record, **changes: object) -> _Record:
    """Works like dataclasses.replace, which would take a third of a selection's time."""
    changed = object.__new__(type(record))
    object.__setattr__(changed, "__dict__", {**record.__dict__, **changes})
    return changed


def _require_room(problem: Problem, room: Room, blocks: tuple[Block, ...]) -> None:
    guide, length = blocks[0].guide, blocks[0].length
    require_no_overlap(blocks)
    for first, second in itertools.combinations([blocks[line[0]] for line in rail_lines(blocks)], 2):
        _, y, z = _moved(second.center, (0.0, 0.0, 0.0), first.center)
        above, beside = y * first.up[1] + z * first.up[2], y * first.up[2] - z * first.up[1]
        if abs(beside) < guide.block.width and abs(above) < guide.block.height:
            raise LinearGuideError(f"The blocks on the rails of {first.name} and {second.name} overlap.")
    for rail_length in room.rail_lengths:
        plan_from_length(guide.rail, rail_length)
    if room.free_travel:
        longer = length - min(block.length for block in problem.blocks)
        cause = f"The rails are too short for blocks of {length:g} mm"
        if longer > 2 * min(room.free_travel):
            raise LinearGuideError(f"{cause}: where the blocks stand, one would overhang its rail.")
        travel = sum(room.free_travel) - longer
        if room.stroke > travel + _ROUNDING:
            raise stroke_too_long(f"{cause} and a stroke of {room.stroke:g} mm.", travel)


def _mean(vectors: list[Vector]) -> Vector:
    x, y, z = map(sum, zip(*vectors))
    return scaled((x, y, z), 1 / len(vectors))


def _moved(point: Vector, plus: Vector, minus: Vector) -> Vector:
    return (point[0] + plus[0] - minus[0], point[1] + plus[1] - minus[1], point[2] + plus[2] - minus[2])
