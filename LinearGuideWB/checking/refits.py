"""Another model on an axis, as a change to the problem of each axis that it bears on."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Mapping

from ..catalog.model import Guide
from ..sizing.problem import Problem
from ..sizing.variants import MOST_PRELOAD, Refit, on_guide, preload_name, preload_of, refit_of, under_guide
from ..units import Vector
from .posing import Change, Setup

if TYPE_CHECKING:
    from ..machine.refitting import Refitting


@dataclass(eq=False)
class Fit:
    guide: Guide
    options: Mapping[str, str]
    stroke: float | None  # the shorter one that it needs
    refits: dict[int, Refit]  # There is one for each axis that gets the model.
    fitter: Fitter

    def change(self, is_cautious: bool) -> Change:
        """Returns the change that puts the model on the machine.

        Where the vendor publishes no preload, the cautious one has the heaviest.
        """
        return partial(self.fitter.fitted, self, is_cautious)


class Fitter:
    def __init__(self, setup: Setup, refitting: Refitting) -> None:
        self._refitting, machine = refitting, setup.machine
        others = {it: Setup(machine, it, machine.axes[it].duties[0]) for it in refitting.axes}
        self._setups = {**others, setup.index: setup}
        self._turns: dict[tuple[Setup, int], list[Vector]] = {}

    def fit(self, guide: Guide, options: Mapping[str, str], stroke: float | None = None) -> Fit:
        """Fits a model to the machine. It raises where the model does not fit."""
        refits = {}
        for number in self._refitting.axes_changed_by(guide):
            room = self._refitting.room(number, stroke)
            refit = refit_of(self._setups[number].problem, room, guide, options)
            slide = self._refitting.slide(number, stroke, refit.block.length)
            refits[number] = refit._replace(slide=slide) if slide else refit
        return Fit(guide, options, stroke, refits, self)

    def fitted(self, fit: Fit, is_cautious: bool, setup: Setup, problem: Problem) -> Problem:
        for number, refit in fit.refits.items():
            if number == setup.index:
                problem = on_guide(problem, refit, _preload(fit, setup, is_cautious))
            elif number in setup.bodies:
                upper = self._setups[number]
                if (setup, number) not in self._turns:
                    self._turns[setup, number] = list(
                        map(setup.direction_of, upper.duty.travel.frame[:3, :3].T)
                    )
                turn = self._turns[setup, number]
                problem = under_guide(problem, setup.carried.index(number), upper.problem, turn, refit)
        return problem


def _preload(fit: Fit, setup: Setup, is_cautious: bool) -> float | None:
    """Returns the preload share to use, or None for the catalog's.

    One that was entered holds for the model and class that it was entered for.
    """
    entered, name = setup.settings.preload_share, partial(preload_name, fit.guide, fit.options)
    if entered and all(preload_name(block.guide, block.options) == name() for block in setup.duty.blocks):
        return entered
    return MOST_PRELOAD if is_cautious and preload_of(fit.guide, fit.options) is None else None
