"""The uncertainty of which side of a guide travels, for an axis that is modelled without its frame."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Iterator

from ..findings import TRAVELLING_SIDE, named
from ..machine.model import Body
from ..sizing.problem import AUTOMATIC, TOOL, TYPED, Problem
from ..units import weight_text
from .posing import Setup
from .uncertainties import Uncertainty


def travelling_side(setup: Setup) -> Iterator[Uncertainty]:
    """Its variants drop the weights of the side that is given, so they come after those that change these."""
    other = setup.duty.other_side
    if other is None or setup.settings.moving_member != AUTOMATIC:
        return
    given, instead = ("rails", "blocks") if setup.axis.rail_moves else ("blocks", "rails")
    text = (
        f"The model does not tell which side travels. The {given} are taken to, and the {instead} are tried "
        f"too, with {weight_text(other.bodies[0].weight.mass)}: {named([it.path for it in other.parts])}."
    )
    variants = [partial(_turned_round, setup, body) for body in other.bodies]
    yield Uncertainty(TRAVELLING_SIDE, text, "Say which side travels.", variants, other.parts)


def _turned_round(setup: Setup, body: Body, at: Setup, problem: Problem) -> Problem:
    """The check's payloads and forces go with whichever side travels."""
    if at.index != setup.index:
        return problem
    body = replace(body, guides=[guide._replace(axis=setup.index) for guide in body.guides])
    turned = replace(setup, duty=replace(setup.duty, body=body, loads=()))
    weights = (load for load in turned.problem.loads if not load.carriers)
    payloads = {load.name for load in setup.duty.loads}
    kept = (it for it in problem.loads if it.origin in (TYPED, TOOL) or it.name in payloads)
    problem = replace(problem, loads=(*kept, *weights), rail_moves=not problem.rail_moves)
    if setup.layout.axis is not None:  # its position counts along the rails, whichever side travels
        return replace(problem, sense=-problem.sense)
    if setup.duty.travel.bound is not None:
        return problem
    behind, ahead = setup.layout.free_travel()
    return replace(problem, position=max(setup.stroke - (behind if problem.rail_moves else ahead), 0.0))
