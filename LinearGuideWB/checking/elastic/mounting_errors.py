"""Holds a guide to its required life and static safety with the mounting errors that its check states."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Callable, Iterator, Sequence

import numpy as np

from ...errors import LinearGuideError
from ...sizing.elastic.block_law import MICRONS
from ...sizing.elastic.misalignment import KINDS, LEVEL, PARALLELISM, TWIST, Misalignment
from ...sizing.elastic.permitted import permitted_errors
from ...sizing.figures import Criterion, Rating
from ...sizing.problem import Problem
from ...sizing.rating import Rater
from ...sizing.wording import life_and_safety
from ..posing import Setup
from .chains import member_of

if TYPE_CHECKING:
    from ...document.settings import Settings

MOUNTING_ERROR = "mounting-error"
_LIFE, _SAFETY = "life with the mounting errors", "static safety with the mounting errors"


def errors_of(settings: Settings) -> dict[str, float]:
    return {PARALLELISM: settings.parallelism_error, LEVEL: settings.level_error, TWIST: settings.twist_error}


class MountingErrors:
    def __init__(self, setup: Setup, rater: Rater) -> None:
        self._setup, self._rater = setup, rater
        self._errors = {kind: size for kind, size in errors_of(setup.settings).items() if size}
        frame = setup.settings.frame_stiffness
        self._frame = None if frame is None else frame / MICRONS

    def applied(
        self,
        problems: Sequence[Problem],
        ratings: Sequence[Rating],
        before_each: Callable[[], None] | None = None,
    ) -> Iterator[Rating]:
        """Adds the criteria on mounting errors to each rating.

        It takes long, so it is left out where a guide misses something even without misalignment.
        """
        for problem, rating in zip(problems, ratings):
            if self._errors and rating.margins.passes:
                if before_each:
                    before_each()
                rating = replace(rating, criteria=(*rating.criteria, *self._criteria(problem, rating)))
            yield rating

    def _criteria(self, problem: Problem, rating: Rating) -> list[Criterion]:
        try:
            laws, cases = member_of(self._setup).laws(problem), self._rater.sweep(problem).in_full()
            misalignment = Misalignment(problem, laws, self._frame, cases, self._errors)
            wear = misalignment.wear(np.array([[self._errors.get(kind, 0.0) for kind in KINDS]]))
        except LinearGuideError as error:
            permitted = permitted_errors(problem)
            if all(size <= (permitted[kind] or 0.0) for kind, size in self._errors.items()):
                return []  # the vendor's word stands in for an estimate
            text = f"The cost of the mounting errors is unknown. {error}"
            return [Criterion(MOUNTING_ERROR, _LIFE, 0.0, text, is_certain=False)]
        life, safety = rating.life_km * float(wear.life_factor[0]), float(wear.static_safety[0])
        required, is_certain = rating.required_life_km, self._frame is not None
        text = (
            f"With the mounting errors{'' if is_certain else ' on a rigid frame'}, "
            f"{life_and_safety(life, safety)}, which misses what is required. "
            + ("Mount it more truly." if is_certain else "Enter the FrameStiffness, or mount it more truly.")
        )
        found = [Criterion(MOUNTING_ERROR, _SAFETY, safety / rating.required_safety, text, is_certain)]
        if required:
            found.append(Criterion(MOUNTING_ERROR, _LIFE, life / required, text, is_certain, power=3))
        return found
