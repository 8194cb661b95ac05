"""What a check must know of an arc, a crossed guide and a rack, and where it cannot vouch for them."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Iterator

from ..catalog.model import CROSSED, CURVED
from ..findings import ASSUMPTION, INCOMPLETE, Finding
from ..sizing.life import solve
from ..sizing.loads.ramps import hard_ramp
from ..sizing.loads.sweep import Sweep
from ..sizing.problem import BLOCKS, Load, Problem
from ..sizing.special.criteria import PINION, force_on_pinion, overload_factor, permitted_on_pinions

if TYPE_CHECKING:
    from .posing import Change, Setup

NOT_RATED, CROSS_TRAVEL = "form-not-rated", "cross-travel"


def unrated(setup: Setup) -> Iterator[Finding]:
    """The solver takes every other axis of a stack to move in one straight line."""
    machine, own = setup.machine, setup.duty.blocks[0].guide
    others = [machine.axes[number] for number in (*setup.carried, *setup.axis.below)]
    texts = [
        f"{axis.name} is {block.guide.special_form}, and the loads that it passes on are not worked out."
        for axis in others
        for block in axis.duties[0].blocks[:1]
        if block.guide.special_form in (CROSSED, CURVED)
    ]
    if own.special_form == CURVED and others:
        texts.append(f"{own.model} is curved, and is not rated in a stack of axes.")
    if own.special_form in (CROSSED, CURVED) and setup.axis.rail_moves:
        texts.append(f"{own.model} is {own.special_form}, and is rated only with its blocks moving.")
    if own.special_form == CROSSED and not setup.layout.cross_rails:
        texts.append(f"{own.model} is crossed, and is rated only as a whole axis; pick that under Guides.")
    for text in dict.fromkeys(texts):
        yield Finding(NOT_RATED, text, severity=INCOMPLETE)


def remarks(setup: Setup, sweep: Sweep) -> Iterator[Finding]:
    problem, guide = setup.problem, setup.duty.blocks[0].guide
    if guide.special_form == CURVED:
        text = (
            f"On the radius of {guide.rail.radius:g} mm the centripetal load is included. Speeds are those "
            "on the rail's center line, forces turn with the carriage, and the rail has a bed all along."
        )
        yield Finding("arc", text, severity=ASSUMPTION)
    if guide.rail.pinion_forces:
        force = force_on_pinion(solve([problem], sweep.in_full()))
        pinions = permitted_on_pinions(guide.rail, problem.factors.load)
        enough = [f"{name} ({most:,.0f} N)" for name, most in pinions.items() if most >= force]
        if enough:
            text = (
                f"The rack passes on {force:,.0f} N. With an overload factor of "
                f"{overload_factor(problem.factors.load):g}, order one of these pinions: {', '.join(enough)}."
            )
            yield Finding(PINION, text)


def cross_travel(setup: Setup) -> tuple[str, list[Change]]:
    """What is assumed of the table on a crossed guide, and the variants for the ends of its travel."""
    stroke = setup.duty.layout.cross_stroke if setup.duty.layout else None
    if stroke is None:
        return "", []
    ramp = max(
        max(move.acceleration or hard_ramp(move), move.deceleration or 0.0) for move in setup.duty.moves
    )

    def at_end(shift: float, acceleration: float, changed: Setup, problem: Problem) -> Problem:
        if changed.index != setup.index:
            return problem
        x, y, z = problem.gravity

        def moved(load: Load) -> Load:
            point = load.point[0], load.point[1] + shift, load.point[2]
            return load if load.origin == BLOCKS else replace(load, point=point)

        cases = tuple(
            replace(case, load=moved(case.load) if case.load else None) for case in problem.static_cases
        )
        loads = tuple(map(moved, problem.loads))
        return replace(problem, loads=loads, static_cases=cases, gravity=(x, y - acceleration, z))

    text = (
        f"The table is also tried at both ends of its {stroke:g} mm of cross travel, with a ramp of "
        f"{ramp / 1000:.3g} m/s² across. The cross rails run as far as the others, and lie on it all along."
    )
    return text, [partial(at_end, end * stroke / 2, way * ramp) for end in (-1, 1) for way in (-1, 1)]
