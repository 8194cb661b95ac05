"""What is not known of a machine, each with the variants that bound it. Checks and selections try all."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Iterator, NamedTuple, Sequence

from ..catalog.model import Guide
from ..catalog.options import carry_over
from ..catalog.static_safety import USUAL_SAFETY, least_safety
from ..findings import ASSUMPTION, INCOMPLETE, WARNING, Part, named
from ..machine.model import Duty
from ..sizing.alternatives import weakest_of
from ..sizing.loads.ramps import USUAL_RAMP, hard_ramp, with_hard_ramps
from ..sizing.problem import Block, Load, Move, Problem, StaticCase
from ..sizing.variants import MOST_PRELOAD, fitted_block, preload_of, unknown_preload
from ..units import STANDARD_GRAVITY, Vector
from .bolts import QUESTION, UNSTATED_MOUNTING, assumed_mounting, fastened
from .posing import USUAL_LIFE_H, Change, Setup
from .special_forms import CROSS_TRAVEL, cross_travel

NO_RAMP, NO_LIFE, NO_SAFETY, ODD_GRAVITY = "no-ramp", "no-required-life", "no-required-safety", "odd-gravity"
_ON_EARTH = 9700.0, 10_050.0  # mm/s²; people round it to 10
_SAME_PLACE = 5.0  # mm between the middle of one of our blocks and that of the user's under it
_SAME_GRAVITY = 10.0  # mm/s²


class Uncertainty(NamedTuple):
    code: str
    statement: str  # This says what is not known, and how far it is tried.
    question: str  # This says what settles it.
    variants: Sequence[Change]  # They come beside the machine as it is given.
    parts: Sequence[Part] = ()
    severity: str = WARNING  # This holds where it cannot change the verdict.
    can_rescue: bool = True  # This says whether a variant that passes casts doubt on a fail.
    can_harm: bool = True  # This says whether a variant can be worse than the machine as it is given.


def uncertainties_of(setup: Setup) -> Iterator[Uncertainty]:
    """Yields all uncertainties but those of mass."""
    of_the_duty = (_ramps, _unchecked_axes, _strokes, _spare_loads, _gravities, _odd_gravity, _requirements)
    for find in (*of_the_duty, _old_blocks, _models, _preloads, _mounting):
        yield from find(setup)
    text, variants = cross_travel(setup)
    if variants:
        question = "Shorten CrossRailLength, or take a stronger guide."
        yield Uncertainty(CROSS_TRAVEL, text, question, variants, severity=ASSUMPTION, can_rescue=False)


def _neighbours(setup: Setup) -> list[int]:
    """Returns the machine's numbers of the problem's other axes."""
    return [*setup.carried, *(group[0] for group in setup.bases)]


def _with_axis(setup: Setup, problem: Problem, number: int, **changes: object) -> Problem:
    """Returns the problem with one of its other axes changed, if that axis is among them."""
    axes = [
        replace(axis, **changes) if at == number else axis  # type: ignore[arg-type]
        for at, axis in zip(_neighbours(setup), problem.other_axes)
    ]
    return replace(
        problem, carried=tuple(axes[: len(setup.carried)]), bases=tuple(axes[len(setup.carried) :])
    )


def _ramps(setup: Setup) -> Iterator[Uncertainty]:
    axes = (setup.machine.axes[number] for number in (*setup.carried, *setup.axis.below))
    duties = (setup.duty, *(duty for axis in axes if axis.is_checked for duty in axis.duties))
    moves = [move for duty in duties for move in duty.moves if not move.acceleration]
    if moves:
        rates = named(list(dict.fromkeys(f"{hard_ramp(it) / 1000:.3g} m/s² for {it.name}" for it in moves)))
        text = f"No acceleration is set, so it is tried with {rates}."
        question = "Enter the real acceleration."
        variants: list[Change] = [lambda _, problem: with_hard_ramps(problem)]
        # A ramp stretches the life in hours, but that is no reason to doubt a fail.
        yield Uncertainty(NO_RAMP, text, question, variants, severity=ASSUMPTION, can_rescue=False)


def _unchecked_axes(setup: Setup) -> Iterator[Uncertainty]:
    axes = setup.machine.axes
    rates = (
        it or 0.0
        for axis in axes
        for duty in axis.duties
        for m in duty.moves
        for it in (m.acceleration, m.deceleration)
    )
    ramp = max(USUAL_RAMP, *rates)

    def ramping(number: int, at: Setup, problem: Problem) -> Problem:
        duty = axes[number].duties[0]
        moves = tuple(replace(move, acceleration=ramp, deceleration=ramp) for move in duty.moves)
        own = (axis for it, axis in zip(_neighbours(at), problem.other_axes) if it == number)
        return _with_axis(at, problem, number, duties=tuple(replace(it.duties[0], moves=moves) for it in own))

    def bearing_all(number: int, at: Setup, problem: Problem) -> Problem:
        """Puts the check's loads on a carried axis.

        Contact may not tell all that it moves, and the check's own loads may be on it.
        """
        if at.index != setup.index:
            return problem
        carriers = at.carriers_of(number)

        def on_it(load: Load) -> Load:
            return load if load.guide or load.carriers != carriers[:-1] else replace(load, carriers=carriers)

        cases = tuple(
            replace(case, load=on_it(case.load) if case.load else None) for case in problem.static_cases
        )
        return ramping(
            number, at, replace(problem, loads=tuple(map(on_it, problem.loads)), static_cases=cases)
        )

    for number in (number for number in _neighbours(setup) if not axes[number].is_checked):
        axis, is_above = axes[number], number in setup.carried
        tried = f"over its {axis.travel.stroke:.4g} mm, with all loads on it and" if is_above else "with"
        text = (
            f"The axis of {axis.name} {'rides on' if is_above else 'carries'} this one, and has no check. "
            f"It is tried {tried} a ramp of {ramp / 1000:g} m/s²."
        )
        question = (
            "Give that axis a check." if axis.duties[0].layout else "Use Find guides to give it a check."
        )
        changes = (ramping, bearing_all) if is_above else (ramping,)
        variants = [partial(change, number) for change in changes]
        yield Uncertainty("unchecked-axis", text, question, variants, axis.guides)


def _strokes(setup: Setup) -> Iterator[Uncertainty]:
    def over(duty: Duty, stroke: float | None) -> tuple[Move, ...]:
        """Returns the duty's moves over that stroke.

        Without a stroke, each open move gets one that is all ramps.
        """

        def fitted(move: Move) -> Move:
            return replace(
                move, start=0.0, stroke=stroke or move.speed**2 / (move.acceleration or USUAL_RAMP)
            )

        return tuple(fitted(move) if is_open else move for move, is_open in duty.motions)

    def own(stroke: float | None, at: Setup, problem: Problem) -> Problem:
        if at.index != setup.index:
            return problem
        moves = over(setup.duty, stroke)
        return replace(problem, moves=moves, position=moves[0].stroke / 2)

    def carried(number: int, bound: float, at: Setup, problem: Problem) -> Problem:
        return _with_axis(at, problem, number, stroke=2 * bound, position=bound)

    for number in setup.bodies:
        duty = setup.duty if number == setup.index else setup.machine.axes[number].duties[0]
        if (bound := duty.travel.bound) is not None:
            text = f"No rails tell the stroke of {duty.name}. It is tried up to {bound:,.0f} mm either way."
            variants: list[Change] = [partial(own, None), partial(own, 2 * bound)]
            variants = variants if number == setup.index else [partial(carried, number, bound)]
            yield Uncertainty("unknown-stroke", text, f"Enter the Stroke of {duty.name}.", variants)


def _spare_loads(setup: Setup) -> Iterator[Uncertainty]:
    spare = setup.machine.spare_loads

    def added(at: Setup, problem: Problem) -> Problem:
        if at.index != setup.index:
            return problem
        moves = (
            replace(it, start=0.0, stroke=min(it.stroke, at.stroke)) for it in spare if isinstance(it, Move)
        )
        return replace(
            problem,
            loads=(*problem.loads, *(at.spare_load(each) for each in spare if isinstance(each, Load))),
            static_cases=(*problem.static_cases, *(each for each in spare if isinstance(each, StaticCase))),
            moves=(*problem.moves, *moves),
        )

    if spare:
        text = f"These belong to no check, and are tried on this one: {named([each.name for each in spare])}."
        yield Uncertainty(
            "spare-load", text, "Add them to the Loads or Moves of a check, or delete them.", [added]
        )


def _old_blocks(setup: Setup) -> Iterator[Uncertainty]:
    old, blocks = setup.as_modelled.old_blocks, setup.duty.blocks
    if not old:
        return

    def on_their_places(at: Setup, problem: Problem) -> Problem:
        def like(number: int, x: float, *across: float) -> Block:
            nearest = min(problem.blocks, key=lambda block: math.dist(block.center[1:], across))
            return replace(
                nearest, name=f"Old block {number}", center=(x, nearest.center[1], nearest.center[2])
            )

        placed = tuple(like(number, *place) for number, (place, _, _) in enumerate(old))
        # There the stroke would lie elsewhere too, so the rails' overhang is not judged again.
        return replace(problem, blocks=placed, beds=()) if at.index == setup.index else problem

    parts = [part for _, _, own in old for part in own]
    text = (
        f"The moving parts hold blocks of their own on these rails: {named([it[2][0].path for it in old])}."
    )
    nearest = (min(old, key=lambda each: math.dist(each[0], block.center)) for block in blocks)
    off = max(
        abs(at[0] - it.center[0]) - abs(it.length - length) / 2
        for (at, length, _), it in zip(nearest, blocks)
    )
    if off <= _SAME_PLACE or len(old) < len(blocks):
        yield Uncertainty(
            "old-blocks", f"{text} They are counted beside the check's blocks.", "Exclude them.", (), parts
        )
    else:
        question = (
            "Put them in the same place and exclude the old ones, or check the old ones by Find guides."
        )
        text += " The check's blocks stand elsewhere, and are tried in their places too."
        yield Uncertainty("old-blocks", text, question, [on_their_places], parts)


def _models(setup: Setup) -> Iterator[Uncertainty]:
    """Yields the uncertainty of adopted blocks whose model is not known.

    No model need be the weakest in every rating.
    """

    def being(present: Guide, guide: Guide, at: Setup, problem: Problem) -> Problem:
        def refitted(block: Block) -> Block:
            chosen = carry_over(guide, block.options)
            other = fitted_block(
                block.name, guide, chosen, block.center, block.up, setup.settings.preload_share
            )
            from_below = block.is_bolted_from_below and bool(guide.rail.bottom_thread)
            other = replace(
                other, length=block.length, is_bolted_from_below=from_below, bolt_pitch=block.bolt_pitch
            )
            return other if block.guide == present else block

        return (
            replace(problem, blocks=tuple(map(refitted, problem.blocks)))
            if at.index == setup.index
            else problem
        )

    kinds = {
        it.guide.model: (it.guide, fits) for it, fits in zip(setup.duty.blocks, setup.duty.fitting_models)
    }
    for present, fitting in kinds.values():
        if others := [guide for guide in weakest_of([present, *fitting]) if guide is not present]:
            names = named([guide.model for guide in others])
            text = f"No label tells the blocks' model. Beside {present.model}, they are tried as {names}."
            variants = [partial(being, present, guide) for guide in others]
            yield Uncertainty(
                "unknown-model", text, "Say which it is, in Select a guide.", variants, can_rescue=False
            )


def _preloads(setup: Setup) -> Iterator[Uncertainty]:
    def is_unknown(block: Block) -> bool:
        return not block.preload and preload_of(block.guide, block.options) is None

    def heaviest(at: Setup, problem: Problem) -> Problem:
        blocks = (
            replace(block, preload=MOST_PRELOAD) if is_unknown(block) else block for block in problem.blocks
        )
        return replace(problem, blocks=tuple(blocks)) if at.index == setup.index else problem

    for block in filter(is_unknown, setup.duty.blocks):
        yield Uncertainty("unknown-preload", *unknown_preload(block.guide, block.options), [heaviest])
        return


def _requirements(setup: Setup) -> Iterator[Uncertainty]:
    """Yields an uncertainty for each requirement that is not stated.

    It is given its usual size. A miss of that alone is a question, and no fail.
    """

    def any_life(_: Setup, problem: Problem) -> Problem:
        return replace(problem, requirements=replace(problem.requirements, life_h=None))

    def least_of_the_vendor(_: Setup, problem: Problem) -> Problem:
        return replace(problem, requirements=replace(problem.requirements, static_safety=1.0))

    settings, usual = setup.settings, partial(Uncertainty, severity=ASSUMPTION, can_harm=False)
    if not (settings.required_life_km or settings.required_life_h):
        text = f"No required life is set, so it is {USUAL_LIFE_H:,.0f} h: five years of one shift."
        yield usual(NO_LIFE, text, "Enter the life that is needed.", [any_life])
    if not settings.required_safety:
        least = max(least_safety(block.guide) for block in setup.duty.blocks)
        text = (
            f"No required static safety is set, so it is {USUAL_SAFETY:g}, for a machine with shocks. "
            f"The vendor's least is {least:g}."
        )
        yield usual(NO_SAFETY, text, "Enter the one that fits the machine.", [least_of_the_vendor])


def _mounting(setup: Setup) -> Iterator[Uncertainty]:
    """The machine as it is given has the weak choices, so a miss of those alone is a question."""
    if text := assumed_mounting(setup):
        best = partial(fastened, setup.fastening.best(), setup)
        yield Uncertainty(UNSTATED_MOUNTING, text, QUESTION, [best], severity=ASSUMPTION, can_harm=False)


def _odd_gravity(setup: Setup) -> Iterator[Uncertainty]:
    """Yields the uncertainty of a gravity that is not Earth's.

    It is asked about whatever the verdict, since every figure would be wrong.
    """
    size = math.hypot(*setup.duty.gravity)

    def on_earth(at: Setup, problem: Problem) -> Problem:
        down = setup.duty.gravity if size else (0.0, 0.0, -1.0)
        x, y, z = (part * 1000 * STANDARD_GRAVITY / (size or 1.0) for part in down)
        return replace(problem, gravity=at.direction_of((x, y, z)))

    if not (setup.settings.other_gravity or _ON_EARTH[0] <= size <= _ON_EARTH[1]):
        text = f"Gravity is {size / 1000:.3g} m/s², which looks like a slip."
        question = "Give it a length of 9.81, or turn OtherGravity on if the machine really works so."
        yield Uncertainty(ODD_GRAVITY, text, question, [on_earth], severity=INCOMPLETE)


def _gravities(setup: Setup) -> Iterator[Uncertainty]:
    """Yields the uncertainty of checks that differ in their gravity.

    A machine has one gravity. Nothing tells which of two checks has it right.
    """
    axes = (setup.machine.axes[number] for number in (*setup.carried, *setup.axis.below))
    duties = (
        duty for axis in (setup.axis, *axes) for duty in axis.duties if duty.check and not duty.is_linked
    )
    others = {
        it.gravity: it.name for it in duties if math.dist(it.gravity, setup.duty.gravity) > _SAME_GRAVITY
    }

    def under(gravity: Vector, at: Setup, problem: Problem) -> Problem:
        return replace(problem, gravity=at.direction_of(gravity))

    if setup.settings.gravity_is_guess:
        down = -1000 * STANDARD_GRAVITY
        likely = {"Z": (0.0, 0.0, down), "Y": (0.0, down, 0.0)}
        tried = [up for up, it in likely.items() if math.dist(it, setup.duty.gravity) > _SAME_GRAVITY]
        given = "".join(f"the figures are for {up} up, and " for up in likely if up not in tried)
        text = f"No gravity is set, so {given}{' or '.join(tried)} up is tried too."
        guesses = [partial(under, likely[up]) for up in tried]
        yield Uncertainty("unknown-gravity", text, "Set the gravity.", guesses, severity=ASSUMPTION)
    if others and not setup.duty.is_linked:
        text = f"Another gravity is set in {named(list(others.values()))}, and is tried here too."
        variants = [partial(under, gravity) for gravity in others]
        yield Uncertainty("two-gravities", text, "Give all checks of the machine the same Gravity.", variants)
