"""Load states, and the resultant force and moment in each.

A state is a scenario (where the other axes stand, and which of their duties and loads act), a motion of those
axes, and a sample of this axis's own cycle. Arrays are indexed [problem, scenario, motion, sample].
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Iterable, Iterator, NamedTuple, Sequence, Tuple

import numpy as np

from ..problem import OWN, ZERO, Load, OtherAxis, OtherDuty, Problem
from ..special.arc_loads import added_field, added_wrench
from ..special.course import radius_of
from .duty_cycle import ramps_of
from .samples import Array as Array
from .samples import Samples

Carriers = Tuple[int, ...]

# A load is ten numbers that add up: its mass, the mass times its point, its force, and its moment about the
# origin. The resultant of any state is linear in them.
_TERMS = 10
_WORTH_THREADS = 200  # For fewer problems, numpy's threads cost more than they save.
AT_REST, RAMPS = 0, (1, 2)  # the first motions of each axis; two for each of its static cases follow


class AxisState(NamedTuple):
    """Holds what one other axis does for all of a scenario."""

    duty: int
    load_set: int
    position: float


class FreeLoad(NamedTuple):
    """Describes a force of any direction.

    The last two are indexed [..., span, xyz], and broadcast to its points.
    """

    load: Load
    strength: Array
    points: Array
    forces: Array
    couples: Array


class Options:
    """Holds all that one other axis can do. Arrays are indexed [duty, motion]."""

    def __init__(self, axis: OtherAxis, is_carried: bool) -> None:
        self.axis = axis
        # Equivalent load is convex in a carried position, so the worst lies at an end of the stroke.
        ends = sorted({0.0, axis.stroke} if is_carried else {axis.position})
        self.axis_states = [
            AxisState(number, load_set, end)
            for number, duty in enumerate(axis.duties)
            for load_set in range(len(duty.load_sets))
            for end in ends
        ]
        count = 3 + 2 * max(len(duty.static_cases) for duty in axis.duties)
        self.accelerations, self.shares = np.zeros((2, len(axis.duties), count))
        for number, duty in enumerate(axis.duties):
            ramp, share = ramps_of(duty.moves)
            rates = [ramp, *(case.deceleration for case in duty.static_cases)]
            self.accelerations[number, 1 : 1 + 2 * len(rates)] = np.outer(rates, (1, -1)).flat
            self.shares[number, :3] = max(1 - share, 0.0), share / 2, share / 2
        self.has_ramps = bool(self.accelerations[:, 1].any())
        self.motions = [AT_REST, *(RAMPS if self.has_ramps else ()), *range(3, count)]

    def loads(self, axis_state: AxisState, motion: int) -> list[Load]:
        duty = self.axis.duties[axis_state.duty]
        return [
            *duty.load_sets[axis_state.load_set],
            *filter(None, [_static_loads(duty, motion + 1)[motion]]),
        ]


def options_of(problem: Problem) -> list[Options]:
    return [Options(axis, index < len(problem.carried)) for index, axis in enumerate(problem.other_axes)]


class Cases:
    """Holds the load states of a problem, which are built once.

    Its variants may differ in their blocks, permanent loads and shift.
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
        """`motions` is indexed [scenario, motion, axis], and the shares of time [scenario, motion]."""
        self._problem, self._options = problem, options
        # Each motion comes again for each share of the distance that a tool has. Their shares overlap.
        loads = (*problem.loads, *(load for axis in problem.carried for load in axis.loads))
        levels = sorted({1.0, *(load.share for load in loads)})
        self._levels = np.repeat(levels, motions.shape[1])
        self._motions = motions = np.tile(motions, (1, len(levels), 1))
        motion_shares = np.hstack([motion_shares * part for part in np.diff(levels, prepend=0.0)])
        self.samples, self.scenarios, self.motion_shares = samples, scenarios, motion_shares
        self.phases = samples.phases
        self.shape = (*motion_shares.shape, len(samples))
        self._axis_states = np.array(scenarios, dtype=float).reshape(len(scenarios), len(options), 3)
        self._duties = self._axis_states[:, None, :, 0].astype(int)
        self.accelerations = np.zeros(motions.shape)  # These are the other axes' accelerations.
        for index, each in enumerate(options):
            self.accelerations[..., index] = each.accelerations[self._duties[..., index], motions[..., index]]

    @cached_property
    def weights(self) -> Array:
        """Returns each state's share of the distance, in its scenario."""
        return self.motion_shares[..., None] * self.samples.distances / self.samples.distances.sum()

    def positions(self, scenario: int) -> tuple[float, ...]:
        """Returns the positions of the carried axes in a scenario."""
        return tuple(
            axis_state.position for axis_state in self.scenarios[scenario][: len(self._problem.carried)]
        )

    def resultants(self, problems: Sequence[Problem]) -> tuple[Array, Array]:
        """Returns the force and moment about the frame's origin, before the drive takes its share."""
        groups, terms = _permanent_terms(problems)
        if len(problems) <= _TERMS:
            parts = (self._wrench(terms[:, [g], None, None], each) for g, each in enumerate(groups))
            wrench = sum(parts, np.zeros((len(problems), *self.shape, 6)))
        else:
            units = [self._wrench(np.eye(_TERMS)[:, None, None, None], each) for each in groups]
            factors = terms.reshape(len(problems), -1), np.reshape(units, (terms[0].size, -1))
            flat = np.einsum("pt,ts->ps", *factors, optimize=len(problems) > _WORTH_THREADS)
            wrench = flat.reshape(len(problems), *self.shape, 6)
        for carriers, occasional in self._occasional.items():
            wrench += occasional
            for axis, shifts in shifts_of(problems):
                if axis in (OWN, *carriers):
                    wrench[..., 3:] += _cross(shifts[:, None, None, None], occasional[..., :3])
        if radius_of(self._problem):
            wrench += np.array([added_wrench(it, self._problem, self.samples) for it in problems])[
                :, None, None
            ]
        return wrench[..., :3], wrench[..., 3:]

    def acting(self, state: tuple[int, int, int]) -> list[tuple[Load, Array, Array]]:
        """Returns the loads of one state, each with its point and with gravity less its acceleration."""
        scenario, motion, sample = state
        phase, strengths = self.phases[self.samples.phase[sample]], self.samples.load_sets
        own = zip(self._problem.loads, strengths[self.samples.load_set[sample]].tolist(), phase.active)
        loads = [_scaled(load, strength) for load, strength, is_active in own if is_active]
        for options, *doing in zip(self._options, self.scenarios[scenario], self._motions[scenario, motion]):
            loads += options.loads(*doing)
        loads += [phase.case.load] if phase.case and phase.case.load else []
        found = []
        for load in (load for load in loads if load.share >= self._levels[motion]):
            offset, field = (np.broadcast_to(it, (*self.shape, 3)) for it in self._frame(load.carriers))
            if radius_of(self._problem):
                uniform, gradient = added_field(self._problem, self.samples)
                field = field + uniform + gradient @ load.point
            found.append((load, offset[state] + load.point, field[state]))
        return found

    @cached_property
    def has_free_loads(self) -> bool:
        return any(load.spans for load, _ in self._tools)

    def free_loads(self, problems: Sequence[Problem]) -> Iterator[FreeLoad]:
        """Yields the forces that `resultants` leaves out, with their strengths and points in each state."""
        for load, strength in (each for each in self._tools if each[0].spans):
            steps = (shifts for axis, shifts in shifts_of(problems) if load.rides_on(axis))
            points = sum(steps, np.tile(load.point, (len(problems), 1)))
            offsets = self._frame(load.carriers)[0]
            offsets = offsets if self._problem.rail_moves else offsets[:, :, :1]
            spans = np.array(load.spans)
            yield FreeLoad(load, strength, points[:, None, None, None] + offsets, spans, np.zeros_like(spans))

    @cached_property
    def _tools(self) -> list[tuple[Load, Array]]:
        """Returns the loads that are not plain, each with its strength in each state."""
        problem, samples = self._problem, self.samples
        found = [
            (load, samples.load_sets[samples.load_set, number])
            for number, load in enumerate(problem.loads)
            if not load.is_plain
        ]
        for index, options in enumerate(self._options[: len(problem.carried)]):
            for load in (load for load in options.axis.loads if not load.is_plain):
                sets = (options.loads(scenario[index], AT_REST) for scenario in self.scenarios)
                found.append(
                    (load, np.array([any(it is load for it in each) for each in sets])[:, None, None])
                )
        return [
            (load, it * (self._levels <= load.share)[:, None] * np.ones(self.shape)) for load, it in found
        ]

    @cached_property
    def _occasional(self) -> dict[Carriers, Array]:
        """Returns the resultants of all loads but the permanent ones, by the axes that move them."""
        problem, samples = self._problem, self.samples
        terms: dict[Carriers, Array] = {}

        def add(loads: Iterable[Load | None], per_state: Array) -> None:
            """Adds the terms of one axis's loads, which all have the same carriers."""
            carriers = next(filter(None, loads)).carriers
            terms[carriers] = terms.get(carriers, 0.0) + per_state

        for load, strength in self._tools:
            if any(load.force):
                add([load], strength[..., None] * _terms([load]))
        own = [load if load.is_plain and not load.is_permanent else None for load in problem.loads]
        if any(own):
            add(own, (samples.load_sets @ _terms(own))[samples.load_set])
        own = [None, *(case.load for case in problem.static_cases)]
        if any(own):
            add(own, _terms(own)[samples.static_case])
        for index, options in enumerate(self._options[: len(problem.carried)]):
            duties, count = options.axis.duties, options.shares.shape[1]
            if loads := options.axis.loads:
                axis_states = [scenario[index][:2] for scenario in self.scenarios]
                plain = {
                    (d, s): [it for it in duties[d].load_sets[s] if it.is_plain] for d, s in set(axis_states)
                }
                sums = {axis_state: _terms(each).sum(axis=0) for axis_state, each in plain.items()}
                add(loads, np.array([sums[axis_state] for axis_state in axis_states])[:, None, None])
            rare = [_static_loads(duty, count) for duty in duties]
            if any(map(any, rare)):
                table = np.array(list(map(_terms, rare)))
                add(sum(rare, []), table[self._duties[..., index], self._motions[..., index]][:, :, None])
        return {carriers: self._wrench(each, carriers) for carriers, each in terms.items()}

    def _wrench(self, terms: Array, carriers: Carriers) -> Array:
        offset, field = self._frame(carriers)
        mass, first_moment, force, moment = terms[..., :1], terms[..., 1:4], terms[..., 4:7], terms[..., 7:]
        field = field / 1000  # kg·mm/s² to N
        total = mass * field + force
        turning = _cross(first_moment, field) + _cross(offset, total) + moment
        return np.concatenate(np.broadcast_arrays(total, turning), axis=-1)

    def _frame(self, carriers: Carriers) -> tuple[Array, Array]:
        """Returns how far a point lies from where it is modelled, and gravity less its acceleration."""
        problem, along = self._problem, np.array((1.0, 0.0, 0.0))
        axes, moving = problem.other_axes, list(carriers)
        directions = np.array([axis.direction for axis in axes]).reshape(-1, 3)
        travel = self._axis_states[:, moving, 2] - [axes[index].position for index in moving]
        offset = (travel @ directions[moving])[:, None, None] + self.samples.travel[:, None] * along
        moving += range(len(problem.carried), len(axes))
        others = (self.accelerations[..., moving] @ directions[moving])[:, :, None]
        return offset, problem.gravity - self.samples.accelerations[:, None] * along - others


def shifts_of(problems: Sequence[Problem]) -> Iterator[tuple[int, Array]]:
    """Yields each axis that has another guide in some of the problems, with its shift in each."""
    for axis in {axis for problem in problems for axis, _ in problem.shifts}:
        yield axis, np.array([dict(problem.shifts).get(axis, ZERO) for problem in problems])


def _scaled(load: Load, strength: float) -> Load:
    (fx, fy, fz), (mx, my, mz) = (np.multiply(it, strength).tolist() for it in (load.force, load.moment))
    return load if strength == 1 else replace(load, force=(fx, fy, fz), moment=(mx, my, mz))


def _static_loads(duty: OtherDuty, motions: int) -> list[Load | None]:
    """Returns the static load of each motion, or None, for at least so many motions."""
    loads = [None, None, None, *(case.load for case in duty.static_cases for _ in RAMPS)]
    return loads + [None] * (motions - len(loads))


def _terms(loads: Sequence[Load | None]) -> Array:
    rows = [(it.mass, *it.point, *it.force, *it.moment) if it else (0.0,) * _TERMS for it in loads]
    terms = np.array(rows, dtype=float).reshape(-1, _TERMS)
    terms[:, 7:] += _cross(terms[:, 1:4], terms[:, 4:7])
    terms[:, 1:4] *= terms[:, :1]
    return terms


def _permanent_terms(problems: Sequence[Problem]) -> tuple[list[Carriers], Array]:
    """Sums the permanent loads for each set of carriers, indexed [problem, set, term].

    Variants share most of their loads.
    """
    loads = list({id(load): load for problem in problems for load in problem.loads}.values())
    groups = {carriers: index for index, carriers in enumerate({(): 0, **{it.carriers: 0 for it in loads}})}
    numbers = {id(load): index for index, load in enumerate(loads)}
    used = np.array([numbers[id(load)] for problem in problems for load in problem.loads], dtype=int)
    owners = np.repeat(np.arange(len(problems)), [len(problem.loads) for problem in problems])
    terms = _terms([load if load.is_permanent else None for load in loads])[used]
    for axis, shifts in shifts_of(problems):
        steps = shifts[owners] * np.array([load.rides_on(axis) for load in loads], dtype=bool)[used, None]
        terms[:, 7:] += _cross(steps, terms[:, 4:7])
        terms[:, 1:4] += steps * terms[:, :1]
    cells = owners * len(groups) + np.array([groups[load.carriers] for load in loads], dtype=int)[used]
    sums = [np.bincount(cells, column, len(problems) * len(groups)) for column in terms.T]
    return list(groups), np.stack(sums, axis=-1).reshape(len(problems), len(groups), _TERMS)


def _cross(first: Array, second: Array) -> Array:
    """Returns the cross product. That of numpy takes several times as long on small arrays."""
    a, b = (1, 2, 0), (2, 0, 1)
    return first.take(a, -1) * second.take(b, -1) - first.take(b, -1) * second.take(a, -1)
