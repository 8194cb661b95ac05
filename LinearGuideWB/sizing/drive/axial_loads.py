"""The force along the rails in each load state, kept in the parts that a drive treats differently."""

from __future__ import annotations

import copy
import itertools
import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Iterator, Sequence

import numpy as np

from ..analysis import friction_forces, timing_of
from ..life import solve
from ..loads.duty_cycle import STATIC
from ..loads.load_states import RAMPS, AxisState, Cases
from ..loads.samples import Array, Samples
from ..loads.sweep import Sweep
from ..loads.worst_combination import Choice, climb
from ..problem import Problem

_VALUES_PER_BATCH = 200_000  # This many states times blocks bound the memory.


@dataclass(frozen=True)
class Cycle:
    """Holds what the variants of a problem share. The arrays broadcast to [scenario, motion, sample]."""

    samples: Samples
    direction: Array  # It is 0 in a dwell and in a static case.
    distance_shares: Array
    times: Array
    is_ordinary: Array  # It is false in the static cases of this axis and of the others.
    pause: float  # The cycle rate leaves this time over.
    top_speed: float


@dataclass(frozen=True)
class AxialLoads:
    """Holds the axial forces in N along +X, for all drives together."""

    cycle: Cycle
    steady: Array  # This is all but the force of the axis's own acceleration and that of free tools.
    mass: Array
    tool: Array  # Tools of any direction add this much either way.
    held: Array  # The drive holds this in the pause of each scenario.

    def total(self, more_mass: float = 0.0) -> Array:
        """Returns the axial force with so much more mass.

        The tools are left out, since their worst direction depends on what is judged.
        """
        return self.steady + (self.mass + more_mass) * self.cycle.samples.accelerations / 1000

    def peak(self, more_mass: float = 0.0) -> float:
        return float((np.abs(self.total(more_mass)) + self.tool).max())


class DriveSweep(Sweep):
    """Keeps each phase apart, and seeks the states that are worst for the drive and not for a block."""

    def loads(self, variants: Sequence[Problem]) -> Iterator[AxialLoads]:
        """Yields the axial loads of each variant.

        The variants differ from the sweep's problem only as those of `solve` may.
        """
        cases, cycle = self._states, self._cycle
        size = max(_VALUES_PER_BATCH // (math.prod(cases.shape) * len(self._problem.blocks)), 1)
        for batch in (variants[start : start + size] for start in range(0, len(variants), size)):
            for variant, (force, tool) in zip(batch, _forces(batch, cases)):
                permanent = [load for load in variant.loads if load.is_permanent]
                mass = self._occasional_mass + sum(load.mass for load in permanent)
                weight = (mass * cycle.is_ordinary).max(axis=(1, 2)) * variant.gravity[0] / 1000
                held = -weight - sum(load.force[0] for load in permanent)
                yield AxialLoads(cycle, force - mass * self.samples.accelerations / 1000, mass, tool, held)

    @cached_property
    def _scenarios(self) -> dict[tuple[AxisState, ...], list[Choice]]:
        if self.is_complete:
            return self._worst([self._problem], [self._problem], of_each_block=False)
        doings = [list(itertools.product(each.axis_states, each.motions)) for each in self._options]

        def state_of(choice: Choice) -> tuple[tuple[AxisState, ...], Choice]:
            axis_states, motions = zip(*(each[number] for each, number in zip(doings, choice)))
            return axis_states, motions

        def scenario_of(choice: Choice) -> tuple[AxisState, ...]:
            return tuple(each.axis_states[number] for each, number in zip(self._options, choice))

        def sizes_in(cases: Cases) -> list[Array]:
            """Returns the size of the force forward, back and either way."""
            ((force, tool),) = _forces([self._problem], cases)
            return [np.maximum(it + tool, 0.0) for it in (force, -force, np.abs(force))]

        def wear(choices: Sequence[Choice]) -> Array:
            """Scores the choices by their wear. Cubes wear the nut, and squares heat the motor."""
            cases = self._cases(self.samples, {scenario_of(choice): [] for choice in choices})
            powers = (size**power for size in sizes_in(cases) for power in (2, 3))
            return np.stack([(it * cases.weights).sum(axis=(1, 2)) for it in powers], axis=1)

        def peaks(choices: Sequence[Choice]) -> Array:
            """Scores the choices by their peak force.

            The motor's peak leaves out the static cases, so it is sought apart.
            """
            axis_states, motions = zip(*map(state_of, choices))
            shares, each = np.ones((len(choices), 1)), np.array(motions)[:, None]
            sizes = sizes_in(Cases(self._problem, self.samples, self._options, axis_states, each, shares))
            highest = np.stack([size.max(axis=(1, 2)) for size in sizes[:2]], axis=1)
            return np.hstack([highest, highest * (each <= max(RAMPS)).all(axis=2)])

        for_life = climb([len(each.axis_states) for each in self._options], wear)
        found: dict[tuple[AxisState, ...], list[Choice]] = {scenario_of(choice): [] for choice in for_life}
        for scenario, motion in dict.fromkeys(map(state_of, climb(list(map(len, doings)), peaks))):
            found.setdefault(scenario, []).append(motion)
        return found

    @cached_property
    def _states(self) -> Cases:
        return self._cases(self.samples, self._scenarios)

    @cached_property
    def _occasional_mass(self) -> Array:
        """Returns the mass of the loads that are not permanent, in each state.

        A further 1 m/s² of gravity along the rails adds as many N to each state as it has kg.
        """
        (x, y, z), tilted = self._problem.gravity, copy.copy(self)
        tilted._problem = replace(self._problem, gravity=(x + 1000, y, z))
        both = (tilted._cases(self.samples, self._scenarios), self._states)
        more, usual = (cases.resultants([self._problem])[0][0, ..., 0] for cases in both)
        return more - usual - sum(load.mass for load in self._problem.loads if load.is_permanent)

    @cached_property
    def _cycle(self) -> Cycle:
        samples, cases = self.samples, self._states
        phases, shares = samples.phases, cases.motion_shares[..., None]
        timing = timing_of(self._problem, samples)
        return Cycle(
            samples,
            _directions(samples),
            cases.weights,
            shares * samples.of_phases([phase.time for phase in phases]) * samples.share_of_phase,
            (shares > 0) & (samples.of_phases([phase.kind != STATIC for phase in phases]) > 0),
            max(timing.cycle_time - timing.shortest_cycle_time, 0.0),
            max(max(phase.start_speed, phase.end_speed) for phase in phases),
        )


def _directions(samples: Samples) -> Array:
    return samples.of_phases([phase.sliding_direction for phase in samples.phases])


def _forces(variants: Sequence[Problem], cases: Cases) -> Iterator[tuple[Array, Array]]:
    """Yields the drive force of each variant without the free tools, and the most that those add."""
    solution, directions = solve(variants, cases), _directions(cases.samples)
    tool = solution.free.most_along() if solution.free else np.zeros(1)
    for number, variant in enumerate(variants):
        friction = friction_forces(variant, replace(solution, dynamic_load=solution.dynamic_load[number:]))
        yield directions * friction - solution.applied_force[number, ..., 0], tool
