"""One problem worked through to all its figures."""

from __future__ import annotations

from functools import partial
from typing import Iterable

import numpy as np

from ..catalog.static_safety import least_safety
from .bolts.margins import bolt_margins
from .criteria import Criteria
from .equivalent import corner_loads
from .figures import BlockFigures, Drive, Figures, PhaseLoad, PositionResult, Timing
from .life import UNLIMITED, Solution, life_km, load_factor_range, mean_load, solve
from .loads.duty_cycle import STATIC, top_speed
from .loads.load_states import Array, Cases
from .loads.samples import Samples
from .loads.sweep import Sweep
from .problem import Problem

ASSUMED_FRICTION = 0.005  # It is used where the vendor prints no coefficient.


def analyse(problem: Problem, sweep: Sweep | None = None) -> Figures:
    cases = (sweep or Sweep(problem)).in_full()
    solution = solve([problem], cases)
    timing = timing_of(problem, cases.samples)
    life, safety = solution.life_km[0].min(axis=1), solution.static_safety[0].min(axis=1)

    positions = list(map(cases.positions, range(len(life))))

    def result_at(like: int) -> PositionResult:
        there = np.array([each == positions[like] for each in positions])
        duties = tuple(
            it.duties[axis_state.duty].name for it, axis_state in zip(problem.carried, cases.scenarios[like])
        )
        return PositionResult(positions[like], duties, float(life[there].min()), float(safety[there].min()))

    series, required = [block.guide.series for block in problem.blocks], required_life_km(problem, timing)
    return Figures(
        phases=cases.phases,
        blocks=_blocks(problem, cases, solution),
        timing=timing,
        drive=_drive(problem, cases, solution, timing),
        as_modelled=result_at(0),
        worst_for_life=result_at(int(life.argmin())),
        worst_for_safety=result_at(int(safety.argmin())),
        required_life_km=required,
        required_safety=required_safety(problem),
        load_factor_range=load_factor_range(
            max(map(top_speed, problem.moves)), (it.guide for it in problem.blocks)
        ),
        relubrication_km=_least(s.relubrication_km for s in series),
        relubrication_months=_least(s.relubrication_months for s in series),
        criteria=next(Criteria(problem, required).of([problem], solution, [float(life.min())])),
    )


def timing_of(problem: Problem, samples: Samples) -> Timing:
    schedule = problem.schedule
    shortest = sum(phase.time for phase in samples.phases)
    # The moves of a delta are its effector's, and a carriage goes further.
    gearing = problem.arms.greatest_gearing if problem.arms else 1.0
    return Timing(
        cycle_distance=float(samples.distances.sum()) * gearing,
        shortest_cycle_time=shortest,
        cycle_time=60 / schedule.cycles_per_minute if schedule.cycles_per_minute else shortest,
        hours_per_year=schedule.hours_per_day * schedule.days_per_year,
    )


def required_life_km(problem: Problem, timing: Timing) -> float | None:
    required = problem.requirements
    return max(required.life_km or 0.0, (required.life_h or 0.0) / timing.hours(1.0)) or None


def required_safety(problem: Problem) -> float:
    return max(problem.requirements.static_safety, *(least_safety(it.guide) for it in problem.blocks))


def _least(values: Iterable[float | None]) -> float | None:
    return min((value for value in values if value is not None), default=None)


def _blocks(problem: Problem, cases: Cases, solution: Solution) -> tuple[BlockFigures, ...]:
    supports, ratings = solution.supports, solution.ratings
    plain_mean = mean_load(solution.dynamic_load_without_preload, cases, ratings)
    plain_life = life_km(plain_mean, supports, ratings, problem.factors)[0].min(axis=0)
    lift_offs, slips = _bolt_margins(problem, solution)
    figures = []
    for index, block in enumerate(problem.blocks):
        scenario = int(solution.life_km[0, :, index].argmin())
        worst_sample = int(solution.static_load[0, ..., index].max(axis=(0, 1)).argmax())
        figures.append(
            BlockFigures(
                block=block,
                contact_factor=float(supports.contact[0, index]),
                exponent=float(ratings.exponent[0, 0, 0, 0, index]),
                preload_force=float(ratings.preload[0, 0, 0, 0, index]),
                max_load=float(solution.max_load[0, :, index].max()),
                max_load_phase=cases.phases[cases.samples.phase[worst_sample]].name,
                mean_load=float(solution.mean_load[0, scenario, index]),
                life_km=float(solution.life_km[0, scenario, index]),
                life_without_preload_km=float(plain_life[index]),
                static_safety=float(solution.static_safety[0, :, index].min()),
                lift_off_margin=lift_offs[index],
                slip_margin=slips[index],
                _phases=partial(_phase_loads, cases, solution, scenario, index),
            )
        )
    return tuple(figures)


def _bolt_margins(problem: Problem, solution: Solution) -> list[list[float | None]]:
    """Each block has one against lift-off, and one against slip."""
    if problem.fastening is None:
        return [[None] * len(problem.blocks)] * 2
    least = (margins[0].min(axis=0).tolist() for margins in bolt_margins([problem], solution))
    return [[margin if margin < UNLIMITED else None for margin in each] for each in least]


def _phase_loads(cases: Cases, solution: Solution, scenario: int, block: int) -> tuple[PhaseLoad, ...]:
    loads, samples = solution.loads, cases.samples
    corners = corner_loads(loads, solution.supports.arms, solution.ratings)
    parts = (loads.radial, loads.lateral, loads.roll, loads.pitch, loads.yaw, solution.static_load, *corners)
    table = np.stack([part[0, scenario, :, :, block] for part in parts], axis=-1)
    states = table[_highest_in_each_phase(table[..., 5], samples)].tolist()
    exponent = solution.ratings.exponent[0, 0, 0, 0, block]
    powers = cases.motion_shares[scenario] @ solution.dynamic_load[0, scenario, :, :, block] ** exponent
    means = np.bincount(samples.phase, powers * samples.share_of_phase) ** (1 / exponent)
    curve = tuple(zip(samples.positions.tolist(), (powers ** (1 / exponent)).tolist()))
    ends = np.bincount(samples.phase).cumsum().tolist()
    return tuple(
        PhaseLoad(it[0], it[1], (it[2], it[3], it[4]), tuple(it[6:]), it[5], mean, curve[start:end])
        for it, mean, start, end in zip(states, means.tolist(), [0, *ends], ends)
    )


def _highest_in_each_phase(values: Array, samples: Samples) -> tuple[Array, Array]:
    """Returns where the values [row, sample] are highest, as a row and a sample for each phase."""
    order = np.lexsort((-values.max(axis=0), samples.phase))
    best = order[np.flatnonzero(np.diff(samples.phase, prepend=-1))]
    return values.argmax(axis=0)[best], best


def friction_forces(problem: Problem, solution: Solution) -> Array:
    """Returns the friction while the axis moves, indexed [scenario, motion, sample]."""
    seals = sum(block.seal_friction or 0.0 for block in problem.blocks)
    return _friction_coefficient(problem) * solution.dynamic_load[0].sum(axis=-1) + seals


def drive_forces(problem: Problem, cases: Cases, solution: Solution) -> Array:
    """Returns the drive force along +X, with friction, indexed [scenario, motion, sample]."""
    sliding = cases.samples.of_phases([phase.sliding_direction for phase in cases.phases])
    force = sliding * friction_forces(problem, solution) - solution.applied_force[0, ..., 0]
    return force + np.copysign(solution.free.most_along(), force) if solution.free else force


def held_force(problem: Problem) -> float:
    """Returns the weight along the rail, which the drive still holds in the cycle rate's pause."""
    held = sum(load.mass for load in problem.loads if load.is_permanent)
    return held * problem.gravity[0] / 1000


def _friction_coefficient(problem: Problem) -> float:
    return max(block.guide.series.friction_coefficient or ASSUMED_FRICTION for block in problem.blocks)


def _drive(problem: Problem, cases: Cases, solution: Solution, timing: Timing) -> Drive:
    samples = cases.samples
    force = drive_forces(problem, cases, solution) * (cases.motion_shares > 0)[..., None]
    times = samples.of_phases([phase.time for phase in cases.phases]) * samples.share_of_phase
    squares = np.einsum("sqn,sq,n->s", force**2, cases.motion_shares, times)
    pause = max(timing.cycle_time - timing.shortest_cycle_time, 0.0)
    squares += pause * held_force(problem) ** 2

    force = force.reshape(-1, len(samples))
    largest = tuple(force[_highest_in_each_phase(np.abs(force), samples)].tolist())
    return Drive(
        peak_force=max(abs(value) for value, phase in zip(largest, cases.phases) if phase.kind != STATIC),
        rms_force=float(np.sqrt(squares.max() / (timing.shortest_cycle_time + pause))),
        friction_coefficient=_friction_coefficient(problem),
        phase_forces=largest,
    )
