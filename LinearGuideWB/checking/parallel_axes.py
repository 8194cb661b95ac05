"""What a check takes from the axes beside it: the other towers of a delta, or the other lifts of a bed."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Iterator

from ..findings import ASSUMPTION, Finding, named
from ..machine.model import Duty, transformed
from ..sizing.delta.shared_loads import Entry, lacking
from ..sizing.problem import Problem
from ..units import weight_text
from .posing import Setup
from .uncertainties import Uncertainty


def findings_on_arms(setup: Setup) -> Iterator[Finding]:
    if setup.duty.effector is None:
        return
    body, arms = setup.duty.effector
    (flattest, steepest), (nearest, furthest) = arms.angles, arms.reach
    text = (
        f"It is a tower of a delta with arms of {arms.lengths[0]:.0f} mm. They bear "
        f"{weight_text(body.weight.mass)}: the effector, its parts and the rods' lower ends. The work area "
        f"reaches {nearest:.0f} to {furthest:.0f} mm from its middle, with the arms at {flattest:.0f}° to "
        f"{steepest:.0f}°. The worst pose counts for all of the life, with the speed and the acceleration "
        "of the moves as the effector's, in their worst direction. Hours and the drive's speed are those of "
        "a carriage that makes these moves itself."
    )
    if names := [load.name for load in setup.duty.loads if load.on_effector]:
        text += f" These act on the effector: {named(names)}."
    yield Finding("delta", text, severity=ASSUMPTION)


def shared_loads(setup: Setup) -> Iterator[Uncertainty]:
    """Yields the uncertainty of loads that only a parallel axis's check has.

    A load in the check of one lift may stand on the bed or bridge that this one carries too.
    """
    duty, axes = setup.duty, setup.machine.axes
    others = [] if duty.effector else [it for number in setup.axis.fellows for it in axes[number].duties]
    moves = (partial(transformed, matrix=setup.into_frame @ it.travel.frame) for it in others)
    loads, cases = lacking(_entries_of(duty), zip(map(_entries_of, others), moves))

    def added(at: Setup, problem: Problem) -> Problem:
        if at.index != setup.index:
            return problem
        return replace(problem, loads=(*problem.loads, *loads), static_cases=(*problem.static_cases, *cases))

    if names := [*(it.name for it in loads), *(it.name for it in cases)]:
        text = f"A parallel axis with the same parts has loads that are tried here too: {named(names)}."
        question = "Add them to this check, or give both axes one check."
        yield Uncertainty("shared-load", text, question, [added], can_rescue=False)


def _entries_of(duty: Duty) -> list[Entry]:
    return [*duty.loads, *duty.static_cases]
