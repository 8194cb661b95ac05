"""The load states of one tower of a delta. Each scenario comes once for each pose of the effector."""

from __future__ import annotations

import copy
from dataclasses import replace
from functools import cached_property
from typing import Iterator, Sequence

import numpy as np

from ..loads.load_states import AxisState, Cases, FreeLoad, Options, shifts_of
from ..loads.samples import Array, Samples
from ..problem import OWN, ZERO, Load, Problem

_AXES = np.eye(3)


class TowerCases(Cases):
    """Holds the load states of one tower.

    The ramps of the moves are the effector's and have any direction, so all inertia is a free force.
    """

    def __init__(
        self,
        problem: Problem,
        samples: Samples,
        options: Sequence[Options],
        scenarios: Sequence[tuple[AxisState, ...]],
        motions: Array,
        motion_shares: Array,
    ) -> None:
        assert problem.arms is not None
        self._arms = arms = problem.arms
        self._poses = np.tile(np.arange(len(arms.poses)), len(scenarios))
        self._transfer = arms.transfer[self._poses]
        states = (
            options,
            [scenario for scenario in scenarios for _ in arms.poses],
            np.repeat(motions, len(arms.poses), axis=0),
            np.repeat(motion_shares, len(arms.poses), axis=0),
        )
        super().__init__(problem, samples, *states)
        steady = copy.copy(samples)
        steady.accelerations = np.zeros(len(samples))
        self._carriage, self._effector = (Cases(_only(problem, it), steady, *states) for it in (False, True))

    def resultants(self, problems: Sequence[Problem]) -> tuple[Array, Array]:
        force, moment = self._carriage.resultants([_permanent(it, on_effector=False) for it in problems])
        arms = self._through_arms(self.on_effector(problems))
        return force + arms[..., :3], moment + arms[..., 3:] + np.cross(_shifts(problems), arms[..., :3])

    def on_effector(self, problems: Sequence[Problem]) -> Array:
        """Returns the wrench of its weights and fixed forces, as [problem, scenario, motion, sample, 6]."""
        hanging = [replace(_permanent(it, on_effector=True), shifts=()) for it in problems]
        return np.concatenate(self._effector.resultants(hanging), axis=-1)

    def acting(self, state: tuple[int, int, int]) -> list[tuple[Load, Array, Array]]:
        own = [it for it in self._carriage.acting(state) if not it[0].on_effector]
        wrench = self._through_arms(self.on_effector([self._problem]))[0][state]
        joints = self._arms.on_carriages[0].mean(axis=0)
        force, couple = wrench[:3], wrench[3:] - np.cross(joints, wrench[:3])
        name = "Arms, from the effector's weight and fixed forces"
        arms = Load(name, tuple(joints.tolist()), force=tuple(force.tolist()), moment=tuple(couple.tolist()))
        return [*own, (arms, joints, np.zeros(3))]

    @cached_property
    def has_free_loads(self) -> bool:
        return True

    def free_loads(self, problems: Sequence[Problem]) -> Iterator[FreeLoad]:
        yield from self._carriage.free_loads(problems)
        shifts, joints = _shifts(problems), self._arms.on_carriages[0].mean(axis=0)

        def at_joints(load: Load, strength: Array, wrenches: Array) -> FreeLoad:
            """Returns wrenches as a free load at the joints.

            The wrenches are indexed [problem, scenario, span, 6].
            """
            wrenches = wrenches[:, :, None, None]
            forces, points = wrenches[..., :3], np.broadcast_to(joints + shifts, (*wrenches.shape[:4], 3))
            couples = wrenches[..., 3:] - np.cross(joints, forces)
            return FreeLoad(load, strength * np.ones(self.shape), points, forces, couples)

        for load, strength, *_ in self._effector.free_loads([self._problem]):
            spans = np.hstack((load.spans, np.cross(load.point, load.spans)))
            wrenches = np.einsum("sij,kj->ski", self._transfer, spans)
            yield at_joints(load, strength, np.broadcast_to(wrenches, (len(problems), *wrenches.shape)))

        gearing, samples = self._arms.gearing[self._poses], self.samples
        top_speed = max(phase.end_speed for phase in self.phases)
        swing = np.linalg.norm(gearing, axis=1)[:, None, None] ** 3 / self._arms.lengths[0]
        for name, loads, presence in self._masses(problems):
            carriage = _inertia(loads, on_effector=False)[:, None, :1]
            wrenches = np.einsum("sij,pkj->pski", self._transfer, _inertia(loads, on_effector=True))
            load = Load(f"Inertia of {name}, as the effector accelerates", ZERO)
            yield at_joints(
                load, presence * abs(samples.accelerations), wrenches + gearing[..., None] * carriage
            )
            # At a steady speed v, a swinging arm still accelerates its carriage by up to v² / (L sin³ angle).
            if any(not it.on_effector for it in loads[0]):
                load = Load(f"Inertia of {name}, as the arm swings", ZERO)
                yield at_joints(load, presence * top_speed**2, swing * carriage)

    def _masses(self, problems: Sequence[Problem]) -> Iterator[tuple[str, list[list[Load]], Array]]:
        """Yields the masses that come and go together, for each problem, and the samples that have them."""
        problem, samples = self._problem, self.samples
        yield "the masses", [[it for it in each.loads if it.is_permanent] for each in problems], np.ones(1)
        for number, load in enumerate(problem.loads):
            if load.mass and not load.is_permanent:
                yield load.name, [[load]] * len(problems), samples.load_sets[samples.load_set, number]
        for number, case in enumerate(problem.static_cases, 1):
            if case.load and case.load.mass:
                yield case.name, [[case.load]] * len(problems), samples.static_case == number

    def _through_arms(self, wrenches: Array) -> Array:
        passed: Array = np.einsum("sij,psmnj->psmni", self._transfer, wrenches)
        return passed


def _only(problem: Problem, on_effector: bool) -> Problem:
    """Keeps only the loads on the effector, or only the others.

    The other loads stay as empty ones, since the samples know them by their numbers.
    """

    def kept(load: Load) -> Load:
        if load.on_effector == on_effector:
            return load
        return replace(load, mass=0.0, force=ZERO, moment=ZERO, spans=())

    cases = tuple(replace(case, load=kept(case.load) if case.load else None) for case in problem.static_cases)
    return replace(problem, loads=tuple(map(kept, problem.loads)), static_cases=cases)


def _permanent(problem: Problem, on_effector: bool) -> Problem:
    loads = (load for load in problem.loads if load.is_permanent and load.on_effector == on_effector)
    return replace(problem, loads=tuple(loads))


def _shifts(problems: Sequence[Problem]) -> Array:
    """Returns how far another guide moves the joints, in a shape that adds to any state."""
    shifts: Array = dict(shifts_of(problems)).get(OWN, np.zeros((len(problems), 3)))
    return shifts[:, None, None, None]


def _inertia(loads: Sequence[Sequence[Load]], on_effector: bool) -> Array:
    """Returns the wrench of that body's masses for 1 mm/s² along each axis, as [problem, axis, 6]."""
    sums = np.zeros((len(loads), 4))
    for row, each in zip(sums, loads):
        rows = np.array([(it.mass, 1.0, *it.point) for it in each if it.on_effector == on_effector]).reshape(
            -1, 5
        )
        row += rows[:, 0] @ rows[:, 1:]
    forces, moments = sums[:, :1, None] * _AXES, np.cross(sums[:, None, 1:], _AXES)
    return np.concatenate((forces, moments), axis=-1) / -1000
