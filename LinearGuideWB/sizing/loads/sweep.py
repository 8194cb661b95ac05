"""Chooses the load states of a problem: all of them where they are few, and else those that are worst."""

from __future__ import annotations

import itertools
import math
from typing import Sequence

import numpy as np

from ...errors import LinearGuideError
from ..bolts.margins import bolt_margins
from ..delta.cases import TowerCases
from ..life import Solution, solve
from ..problem import Problem
from .load_states import AT_REST, RAMPS, AxisState, Cases, Options, options_of
from .samples import Array, Samples
from .worst_combination import Choice, climb

MOST_STATES = 4_000_000
_FEW_COMBINATIONS = 120  # Up to this many combinations of scenarios and motions are all kept.
_MOST_FOR_LIFE = 750  # Past this many states in one scenario, some axes are taken to ramp together.
_FEWEST_GROUPS = 2  # The ramps of three stacked axes must always be independent.
_SIGNED = (1, 1, 0, 0, 0), (1, -1, 0, 0, 0), (0, 0, 1, 0, 0), (0, 0, 0, 1, 0), (0, 0, 0, 0, 1)


class Sweep:
    """Knows what the axes above and below can do to one problem, and to its variants."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._options = problem, options_of(problem)
        self.samples = Samples(problem)
        self._distinct = self.samples.distinct()
        combinations = math.prod(len(each.axis_states) * len(each.motions) for each in self._options)
        self.is_complete = combinations <= _FEW_COMBINATIONS or len(self._options) == 1 or bool(problem.arms)
        self._ramps, self._groups = self._ramps_together()

    def for_rating(self, probes: Sequence[Problem], life_probes: Sequence[Problem] = ()) -> Cases:
        """Returns the states that decide the verdicts of these variants.

        The search for the shortest life costs the most, so `life_probes` may name fewer variants for that.
        """
        return self._cases(self._distinct, self._worst(probes, life_probes or probes, of_each_block=False))

    def in_full(self) -> Cases:
        """Returns the states of each phase, and the worst for each block.

        The first scenario stands as modelled.
        """
        worst = self._worst([self._problem], [self._problem], of_each_block=True)
        modelled = {
            tuple(
                axis_state._replace(position=it.axis.position)
                for axis_state, it in zip(scenario, self._options)
            ): rare
            for scenario, rare in worst.items()
        }
        return self._cases(self.samples, {**modelled, **worst})

    def _worst(
        self, probes: Sequence[Problem], life_probes: Sequence[Problem], of_each_block: bool
    ) -> dict[tuple[AxisState, ...], list[Choice]]:
        """Returns the worst scenarios, each with the motions it needs beside those that count for life."""
        options = self._options
        if self.is_complete:
            together = itertools.product(*(each.motions for each in options))
            ordinary = set(map(tuple, self._ramps.tolist()))
            rare = [motion for motion in together if motion not in ordinary]
            return dict.fromkeys(itertools.product(*(each.axis_states for each in options)), rare)
        doings = [list(itertools.product(each.axis_states, each.motions)) for each in options]

        def scenario_of(choice: Choice) -> tuple[AxisState, ...]:
            return tuple(each.axis_states[number] for each, number in zip(options, choice))

        def state_of(choice: Choice) -> tuple[tuple[AxisState, ...], Choice]:
            axis_states, motions = zip(*(each[number] for each, number in zip(doings, choice)))
            return axis_states, motions

        def wear(choices: Sequence[Choice]) -> Array:
            cases = self._cases(self._distinct, {scenario_of(choice): [] for choice in choices})
            return _by_target(-solve(life_probes, cases).life_km[..., None])

        def peaks(choices: Sequence[Choice]) -> Array:
            return _by_target(_peaks(probes, solve(probes, self._single(*zip(*map(state_of, choices))))))

        found: dict[tuple[AxisState, ...], list[Choice]] = {}
        blocks = len(self._problem.blocks)
        for_life = climb([len(each.axis_states) for each in options], wear)
        measures = 3 if self._problem.fastening else 1  # The bolts' two margins follow the static safety.
        for_safety = climb(list(map(len, doings)), peaks)[: len(probes) * blocks * measures]
        if not of_each_block:
            for_life = _governing(for_life, wear(list(dict.fromkeys(for_life))), blocks)
            for_safety = _governing(for_safety, peaks(list(dict.fromkeys(for_safety))), blocks)
        for choice in for_life:
            found[scenario_of(choice)] = []
        for scenario, motion in dict.fromkeys(map(state_of, for_safety)):
            found.setdefault(scenario, []).append(motion)
        return found

    def _cases(self, samples: Samples, scenarios: dict[tuple[AxisState, ...], list[Choice]]) -> Cases:
        ramps, rare = self._ramps, max(map(len, scenarios.values()))
        shape = len(scenarios), len(ramps) + rare
        if (states := math.prod(shape) * len(samples)) > MOST_STATES:
            raise LinearGuideError(
                f"The moves, loads and stacked axes make {states:,} load states; "
                f"at most {MOST_STATES:,} can be checked."
            )
        motions, shares = np.zeros((*shape, len(self._options)), dtype=int), np.zeros(shape)
        motions[:, : len(ramps)], shares[:, : len(ramps)] = ramps, 1.0
        for row, more in enumerate(scenarios.values()):
            if more:
                motions[row, len(ramps) : len(ramps) + len(more)] = more
        for group in self._groups:
            each = [self._options[axis].shares[[it[axis].duty for it in scenarios], :3] for axis in group]
            longest = np.take_along_axis(np.array(each), np.argmax(each, axis=0)[None, :, 1:2], axis=0)[0]
            shares[:, : len(ramps)] *= longest[:, ramps[:, group[0]]]
        kind = TowerCases if self._problem.arms else Cases
        return kind(self._problem, samples, self._options, list(scenarios), motions, shares)

    def _single(self, scenarios: Sequence[tuple[AxisState, ...]], motions: Sequence[Choice]) -> Cases:
        """Returns the states with one motion for each scenario."""
        shares = np.ones((len(scenarios), 1))
        each = np.array(motions)[:, None]
        return Cases(self._problem, self._distinct, self._options, scenarios, each, shares)

    def _ramps_together(self) -> tuple[Array, list[list[int]]]:
        """Returns the motions that count for life, [motion, axis], and the axes that ramp together.

        Axes whose ramps load the blocks most alike are joined first. To ramp together is their worst case.
        """
        axes = [index for index, each in enumerate(self._options) if each.has_ramps]
        groups, senses = [[axis] for axis in axes], dict.fromkeys(axes, 1)
        most = max(int(math.log(_MOST_FOR_LIFE / len(self._distinct), 3)), _FEWEST_GROUPS)
        effects = list(self._effects(axes)) if len(axes) > most else []
        while len(groups) > most:
            units = np.array([each / max(np.linalg.norm(each), 1e-12) for each in effects])
            likeness = units @ units.T
            pairs = itertools.combinations(range(len(groups)), 2)
            first, second = max(pairs, key=lambda pair: round(abs(likeness[pair]), 2))
            sense = -1 if likeness[first, second] < 0 else 1
            senses.update({axis: senses[axis] * sense for axis in groups[second]})
            effects[first] = effects[first] + sense * effects.pop(second)
            groups[first] += groups.pop(second)
        ramps = np.zeros((3 ** len(groups), len(self._options)), dtype=int)
        together = np.array(list(itertools.product(range(3), repeat=len(groups))), dtype=int)
        for column, group in enumerate(groups):
            for axis in group:
                ramps[:, axis] = np.array((AT_REST, *RAMPS[:: senses[axis]]))[together[:, column]]
        return ramps, groups

    def _effects(self, axes: Sequence[int]) -> Array:
        """Returns what a ramp of each of these axes adds to the blocks' forces, with all at mid-stroke."""
        middle = tuple(_at_mid_stroke(each) for each in self._options)
        motions = [
            tuple(RAMPS[0] if it == axis else 0 for it in range(len(middle))) for axis in (None, *axes)
        ]
        loads = solve([self._problem], self._single([middle] * len(motions), motions)).fixed_loads
        arm = max(block.length for block in self._problem.blocks) / 4
        parts = (loads.radial, loads.lateral, loads.roll / arm, loads.pitch / arm, loads.yaw / arm)
        states = np.concatenate([part[0, :, 0].mean(axis=1) for part in parts], axis=1)
        return states[1:] - states[0]


def _at_mid_stroke(options: Options) -> AxisState:
    return AxisState(int(options.accelerations[:, 1].argmax()), 0, options.axis.stroke / 2)


def _peaks(problems: Sequence[Problem], solution: Solution) -> Array:
    """[problem, scenario, block, measure]. The static safety and the bolts' two margins are those that count.

    The others are linear in the loads, so that a climb finds the worst sum for each sign.
    """
    loads, free = solution.fixed_loads, solution.free
    signed = [loads.radial + loads.lateral, loads.radial - loads.lateral]
    signed += [loads.roll, loads.pitch, loads.yaw]
    sums = (
        free.greatest([sign * it for it in weights]) if free else sign * each
        for each, weights in zip(signed, _SIGNED)
        for sign in (1, -1)
    )
    measures = (each.max(axis=(2, 3)).round(6) for each in sums)
    bolts = bolt_margins(problems, solution) if problems[0].fastening else ()
    return np.stack([-solution.static_safety, *(-it for it in bolts), *measures], axis=-1)


def _by_target(scores: Array) -> Array:
    """Rearranges [problem, scenario, block, measure] as [scenario, target], by measure, problem and block."""
    return scores.transpose(1, 3, 0, 2).reshape(scores.shape[1], -1)


def _governing(choices: Sequence[Choice], scores: Array, blocks: int) -> list[Choice]:
    """Returns for each problem the choice of its worst block."""
    worst = scores.max(axis=0)[: len(choices)].reshape(-1, blocks).argmax(axis=1)
    return [choices[row * blocks + block] for row, block in enumerate(worst)]
