"""Holds a check's drive to its limits, in each variant of the machine that the guides are tried in."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import Any, Iterator, Sequence

from ..findings import ASSUMPTION, INCOMPLETE, Finding, coded
from ..sizing.analysis import required_life_km, required_safety, timing_of
from ..sizing.drive.axial_loads import DriveSweep
from ..sizing.drive.components import NONE, SERVO, Belt, Screw
from ..sizing.drive.figures import DRIVE, PEAK_TORQUE, RMS_TORQUE, DriveFigures, amount
from ..sizing.figures import Criterion, Rating
from ..sizing.life import load_factor_range
from ..sizing.loads.sweep import Sweep
from ..sizing.problem import Problem
from ..sizing.rating import Rater
from ..sizing.wording import rounded_down
from .drivetrain import EnteredDrive
from .posing import Setup

_LEAST_TORQUE_MARGIN, HIGHEST_INERTIA_RATIO = 1.2, 10.0
_SLOPE = 0.05  # Where more of gravity acts along the rails, the axis may run down by itself.


class DriveCheck:
    def __init__(self, setup: Setup, rater: Rater) -> None:
        self._setup, self._rater = setup, rater
        self.entered = EnteredDrive(setup.settings)
        self._sweeps: dict[Sweep, tuple[DriveSweep, float | None]] = {}

    @cached_property
    def figures(self) -> DriveFigures | None:
        """Returns the drive's figures for the machine as it is given."""
        return next(iter(self._figures_of([self._setup.problem]).values()), None)

    def applied(self, problems: Sequence[Problem], ratings: Sequence[Rating]) -> list[Rating]:
        if self.entered.train is None:
            return list(ratings)
        figures = self._figures_of(problems)
        return [
            replace(rating, criteria=(*rating.criteria, *self._criteria(problem, figures[id(problem)])))
            for problem, rating in zip(problems, ratings)
        ]

    def caution_on(self, problem: Problem) -> str:
        """Returns a caution if the drive would miss a limit with another guide.

        Another guide has another mass and drag, which a drive that passes with this one may not bear.
        """
        if self.figures is None or min(self.figures.margins.values(), default=1) < 1:
            return ""
        (figures,) = self._figures_of([problem]).values()
        misses = [limit.miss for limit in figures.limits if figures.margins.get(limit.name, 1) < 1]
        return f"The drive does not bear this model's mass and drag. {' '.join(misses)}" if misses else ""

    def advice(self) -> list[str]:
        """Returns advice if the drive misses its limits.

        A selection ranks the guides alone, so it says where the check will still not pass.
        """
        missed = [it.name for it in self.figures.criteria() if it.margin < 1] if self.figures else []
        text = f"The drive misses its limits ({', '.join(missed)}), which the guides are not held to."
        return [text] if missed else []

    def findings(self) -> Iterator[Finding]:
        """Yields the findings on the drive, but not the missed limits, which the verdict reports."""
        settings, figures, gravity = self._setup.settings, self.figures, self._setup.problem.gravity
        yield from coded(DRIVE, self.entered.questions, INCOMPLETE)
        if settings.drive_type == NONE:
            if driven := [it.name for it in self._setup.axis.duties if it.settings.drive_type != NONE]:
                text = f"{driven[0]} has this axis's drive. Enter it here too, to hold it to this duty."
                yield Finding("drive-in-other-check", text)
            if settings.screw_model or settings.screw_lead or settings.belt_pitch:
                yield Finding(DRIVE, "DriveType is none, so the drive is not checked.", (), ASSUMPTION)
            return
        if abs(gravity[0]) > _SLOPE * math.hypot(*gravity) and not settings.motor_brake:
            text = "Gravity pulls along this axis, so it needs a brake, or it drops when the power is off."
            yield Finding("drive-brake", text)
        if 0 < len(settings.drive_at) < settings.drive_count:
            text = "Not all drives are picked, so the whole force acts where those are. Pick the others too."
            yield Finding("drive-line", text)
        if figures:
            yield from coded("motor", _motor_warnings(figures))
            yield from coded(DRIVE, [self.entered.source, *_assumptions(figures)], ASSUMPTION)

    def to_dict(self) -> dict[str, Any] | None:
        if self.figures is None:
            return None
        screw, problem = self.figures.screw, self._setup.problem
        timing = timing_of(problem, self.figures.loads.cycle.samples)
        kinds = {"type": self._setup.settings.drive_type, "motor": self._setup.settings.motor_type}
        return {**kinds, **self.figures.to_dict(), "life_h": timing.hours(screw.life_km) if screw else None}

    def _figures_of(self, problems: Sequence[Problem]) -> dict[int, DriveFigures]:
        """Returns the drive's figures by each problem's id.

        Problems that share their load states are solved together.
        """
        train, found = self.entered.train, {}
        if train is None:
            return {}
        groups: dict[Sweep, list[Problem]] = {}
        for problem in {id(problem): problem for problem in problems}.values():
            groups.setdefault(self._rater.sweep(problem), []).append(problem)
        for key, group in groups.items():
            if key not in self._sweeps:
                life = required_life_km(group[0], timing_of(group[0], key.samples))
                self._sweeps[key] = DriveSweep(group[0]), life
            sweep, life = self._sweeps[key]
            for it, loads in zip(group, sweep.loads(group)):
                found[id(it)] = DriveFigures(train, loads, it.factors, life, required_safety(it))
        return found

    def _criteria(self, problem: Problem, figures: DriveFigures) -> Iterator[Criterion]:
        yield from figures.criteria()
        alone, part = replace(figures.train, motor=None), figures.train.transmission
        _, roughest = load_factor_range(figures.loads.cycle.top_speed, (it.guide for it in problem.blocks))
        if not problem.factors.is_load_stated and roughest > problem.factors.load:
            rough = replace(figures, train=alone, factors=replace(problem.factors, load=roughest))
            text = f"The load factor fw may be as high as {roughest:g}. {{}} Enter the LoadFactor that fits."
            yield from _doubts(figures, rough, "at the highest load factor", text)
        travel = self._setup.duty.travel
        if isinstance(part, Screw) and travel.bound is None and part.unsupported_length < travel.stroke:
            longer = replace(alone, transmission=replace(part, unsupported_length=travel.stroke))
            text = (
                "The screw's unsupported length is less than the stroke, "
                f"so {travel.stroke:g} mm is tried too. {{}} Enter the longest span from bearing to nut."
            )
            yield from _doubts(figures, replace(figures, train=longer), "over the stroke", text)


def _doubts(given: DriveFigures, other: DriveFigures, circumstance: str, text: str) -> Iterator[Criterion]:
    """Yields a question for each limit that the other figures come nearer to."""
    for limit in other.limits:
        if (margin := limit.margin) is not None and margin < given.margins.get(limit.name, 0):
            question = text.format(limit.miss) if margin < 1 <= given.margins[limit.name] else ""
            if margin >= 1 or question:
                yield Criterion(DRIVE, f"{limit.name} {circumstance}", margin, question, False, limit.power)


def _motor_warnings(figures: DriveFigures) -> Iterator[str]:
    motor, got = figures.train.motor, figures.motor
    if motor is None or got is None:
        return
    for name in (PEAK_TORQUE, RMS_TORQUE) if motor.kind == SERVO else ():
        if 1 <= (margin := figures.margins.get(name, 0)) < _LEAST_TORQUE_MARGIN:
            advice = f"we advise {_LEAST_TORQUE_MARGIN}"
            yield f"The {name} has a margin of only {rounded_down(margin, 2)}; {advice}."
    if got.inertia_ratio > HIGHEST_INERTIA_RATIO:
        yield (
            f"The load has {amount(got.inertia_ratio)} times the rotor's inertia. Over "
            f"{HIGHEST_INERTIA_RATIO:g}, a motor is hard to control; take a larger one, or gear it down."
        )


def _assumptions(figures: DriveFigures) -> Iterator[str]:
    part, motor, count = figures.train.transmission, figures.train.motor, figures.train.count
    if count > 1:
        yield f"The {count} drives share the force equally."
    if isinstance(part, Screw):
        yield f"The screw's ends are {part.ends}, and its nut has {'a' if part.preload else 'no'} preload."
    if isinstance(part, Belt) and figures.belt and not part.pretension:
        yield f"The belt has the least pretension that it needs, {amount(figures.belt.pretension, 'N')}."
    if motor is None:
        yield "No motor is entered, so none is checked."
        return
    neglected = {"the coupling's inertia": motor.coupling_inertia, "the idle torque": motor.idle_torque}
    if isinstance(part, Belt):
        neglected.update({"the belt's mass": part.mass, "the pulleys' inertia": part.inertia})
    if names := [name for name, value in neglected.items() if not value]:
        yield f"The motor's torque leaves out {', '.join(names)}."
