"""The solver's intermediate figures for one block in one load state."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....sizing.figures import Figures
from ....sizing.life import solve
from ....sizing.loads.duty_cycle import Phase
from ....sizing.loads.load_states import Array
from ....sizing.loads.sweep import Sweep
from ....sizing.problem import Block, Problem


class Working:
    def __init__(self, problem: Problem, figures: Figures) -> None:
        self.problem, self.figures = problem, figures
        self.cases = Sweep(problem).in_full()
        self.solution = solve([problem], self.cases)

    def life_states(self) -> list[State]:
        """Returns the states in which the shortest-lived block travels, at the carried axes' worst."""
        block = self.figures.blocks.index(self.figures.life_block)
        scenario = int(self.solution.life_km[0, :, block].argmin())
        return [
            State(self, block, (scenario, int(motion), int(sample)))
            for sample in np.flatnonzero(self.cases.samples.distances)
            for motion in np.flatnonzero(self.cases.motion_shares[scenario])
        ]

    def safety_state(self) -> State:
        block = self.figures.blocks.index(self.figures.safety_block)
        loads = self.solution.static_load[0, ..., block]
        scenario, motion, sample = map(int, np.unravel_index(loads.argmax(), loads.shape))
        return State(self, block, (scenario, motion, sample))


@dataclass(frozen=True)
class State:
    working: Working
    block_index: int
    index: tuple[int, int, int]  # scenario, motion of the carried axes, sample

    @property
    def block(self) -> Block:
        return self.working.problem.blocks[self.block_index]

    @property
    def phase(self) -> Phase:
        cases = self.working.cases
        return cases.phases[int(cases.samples.phase[self.index[2]])]

    @property
    def position(self) -> float:
        return float(self.working.cases.samples.positions[self.index[2]])

    @property
    def distance(self) -> float:
        """Returns this state's part of the travel in one cycle."""
        cases = self.working.cases
        return float(cases.motion_shares[self.index[:2]] * cases.samples.distances[self.index[2]])

    @property
    def other_accelerations(self) -> Array:
        """Returns the accelerations of the carried axes, and then of those below."""
        rates: Array = self.working.cases.accelerations[self.index[:2]]
        return rates

    @property
    def moments(self) -> tuple[float, float, float]:
        loads = self.working.solution.loads
        return self.of(loads.roll), self.of(loads.pitch), self.of(loads.yaw)

    def of(self, per_block: Array) -> float:
        """Returns this state's entry in one of the solution's arrays."""
        where: Any = (0, *self.index, self.block_index)
        return float(per_block[where])
