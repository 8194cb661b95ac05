"""Tries one duty on the variants of its machine."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Callable, Collection, NamedTuple, Optional, Sequence, Tuple

import numpy as np

from ..errors import LinearGuideError
from ..progress import Progress
from ..sizing.analysis import timing_of
from ..sizing.elastic.demands import Judged, judge
from ..sizing.figures import HIGHEST_MEAN_LOAD, Margins, Rating, Timing
from ..sizing.loads.samples import Array
from ..sizing.loads.worst_combination import Choice, climb
from ..sizing.problem import Problem
from ..sizing.rating import Rater
from .drive import DriveCheck
from .elastic.mounting_errors import MountingErrors
from .elastic.verdict import Requirement, requirement_of
from .parallel_axes import shared_loads
from .posing import Change, Setup
from .travelling_side import travelling_side
from .uncertainties import Uncertainty, uncertainties_of
from .unknown_masses import unknown_masses

Variant = Tuple[Choice, Optional[Change]]  # one variant of each uncertainty, and then a further change

_NO_RATING = Rating(0.0, 0.0, 0.0, None, 1.0)


class Rated(NamedTuple):
    rating: Rating
    judged: Judged | None = None  # the required stiffness

    @property
    def margins(self) -> Margins:
        margins, judged = self.rating.margins, self.judged
        if judged is None:
            return margins
        return replace(margins, deflection=judged.deflection_margin, frequency=judged.frequency_margin)

    @property
    def passes(self) -> bool:
        return self.margins.passes

    @property
    def usage(self) -> tuple[float, ...]:
        """Returns the share of each limit that is used up.

        All grow about as the load does, and pass up to 1.
        """
        margins = self.margins
        powers = ((margins.life, 1 / 3), (margins.safety, 1), (margins.deflection, 1), (margins.frequency, 2))
        shares = (0.0 if margin is None else max(margin, 1e-9) ** -power for margin, power in powers)
        loaded = (
            it for it in margins.criteria if it.power or it.margin < 1
        )  # No load uses up a speed limit.
        others = (max(it.margin, 1e-9) ** (-1 / (it.power or 1)) for it in loaded)
        return (*shares, self.rating.mean_load_share / HIGHEST_MEAN_LOAD, max(others, default=0.0))


class Trial:
    def __init__(self, setup: Setup, progress: Progress | None = None, with_drive: bool = False) -> None:
        self.setup, self.rater = setup, Rater()
        self.mounting_errors = MountingErrors(setup, self.rater)
        self.drive, self._with_drive = DriveCheck(setup, self.rater), with_drive
        self.requirement: Requirement = requirement_of(setup, progress)
        demand, members = self.requirement.demand, self.requirement.setups
        self.scope = members[-1] if demand and demand.frequency else setup  # This is all that vibrates.
        self.uncertainties: list[Uncertainty] = [*unknown_masses(setup, self.scope), *uncertainties_of(setup)]
        self.uncertainties += shared_loads(setup)
        self.uncertainties[:0] = travelling_side(setup)
        self.as_given: Choice = (0,) * len(self.uncertainties)
        self._problems: dict[tuple[Setup, Choice], Problem] = {}

    @cached_property
    def worst(self) -> list[Choice]:
        return self.worst_for([None])

    @cached_property
    def timing(self) -> Timing:
        problem = self.setup.problem
        return timing_of(problem, self.rater.sweep(problem).samples)

    def holds(self) -> bool:
        """Tells whether the duty passes in every variant."""
        return all(rated.passes for rated in self.rate([(choice, None) for choice in self.worst]))

    def worst_for(self, changes: Sequence[Change | None]) -> list[Choice]:
        """Returns the variants that come nearest to each limit, with any of these changes."""
        counts = [1 + len(it.variants) if it.can_harm else 1 for it in self.uncertainties]
        if max(counts, default=1) == 1:
            return [self.as_given]
        return list(dict.fromkeys(self._climb(counts, changes, lambda it: it.reshape(len(it), -1))))

    def mildest(self) -> Choice:
        counts = [1 + len(it.variants) if it.can_rescue else 1 for it in self.uncertainties]
        return self._climb(counts, [None], lambda usage: -usage.max(axis=2))[0]

    def rate(
        self,
        variants: Sequence[Variant],
        before_batch: Callable[[], None] | None = None,
        judges_all: bool = False,
    ) -> list[Rated]:
        """Rates the variants.

        Stiffness takes long, so by default it is judged only where life and safety pass.
        """
        problems = [self.problem(self.setup, *variant) for variant in variants]
        try:
            ratings = self.rater.rate(problems, before_batch)
        except LinearGuideError:  # the blocks of a variant overlap
            return (
                [self.rate([it], None, judges_all)[0] for it in variants]
                if variants[1:]
                else [Rated(_NO_RATING)]
            )
        ratings = list(self.mounting_errors.applied(problems, ratings, before_batch))
        rated = list(map(Rated, self.drive.applied(problems, ratings) if self._with_drive else ratings))
        demand, members = self.requirement.demand, self.requirement.setups
        rows = [row for row, each in enumerate(rated) if judges_all or each.passes] if demand else []
        if demand and rows:
            rigs = [
                [problems[row] if it is self.setup else self.problem(it, *variants[row]) for it in members]
                for row in rows
            ]
            for row, judged in zip(rows, judge(demand, rigs, before_batch)):
                rated[row] = rated[row]._replace(judged=judged)
        return rated

    def misses(self, problems: Sequence[Problem], codes: Collection[str]) -> list[bool]:
        """Whether each problem misses a criterion with one of these codes. Stiffness is not judged."""
        try:
            ratings = self.rater.rate(problems)
        except LinearGuideError:  # the blocks of a variant overlap
            return [True] * len(problems)
        return [any(it.code in codes and it.margin < 1 for it in each.margins.criteria) for each in ratings]

    def problem(self, setup: Setup, choice: Choice, change: Change | None = None) -> Problem:
        """Returns the problem of one variant.

        Each builds on the one with fewer uncertainties, so that they share what they can.
        """
        if (setup, choice) not in self._problems:
            # The masses come first in the list, and are added last, since they leave the load states alone.
            first = next((index for index, option in enumerate(choice) if option), None)
            if first is None:
                self._problems[setup, choice] = setup.problem
            else:
                base = self.problem(setup, (*choice[:first], 0, *choice[first + 1 :]))
                self._problems[setup, choice] = self.uncertainties[first].variants[choice[first] - 1](
                    setup, base
                )
        problem = self._problems[setup, choice]
        return problem if change is None else change(setup, problem)

    def _climb(
        self, counts: Sequence[int], changes: Sequence[Change | None], score: Callable[[Array], Array]
    ) -> list[Choice]:
        def scores(choices: Sequence[Choice]) -> Array:
            rated = self.rate([(choice, change) for choice in choices for change in changes])
            return score(np.array([each.usage for each in rated]).reshape(len(choices), len(changes), -1))

        return climb(counts, scores)
