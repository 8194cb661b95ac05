"""Worked through: the life and the static safety of the blocks that govern."""

from __future__ import annotations

from typing import Iterator, Sequence

import numpy as np

from ....sizing.equivalent import DYNAMIC, STATIC
from ....sizing.figures import BlockFigures
from ....sizing.life import RELIABILITY_FACTORS, mean_load
from ....sizing.problem import CONSTANT, Problem
from ....sizing.wording import is_limited, shown
from ..formula import formula, put, typeset
from ..markup import Html, join, paragraph, section, table, tag
from ..numbers import digits, fixed
from .equivalent_load import PRELOAD_RULE, worked_equivalent
from .intermediate_figures import State, Working
from .sharing import MOMENTS, worked_sharing

_MOST_STATES = 120


def life(working: Working) -> Html:
    block, states = working.figures.life_block, working.life_states()
    heaviest = max(states, key=lambda state: state.of(working.solution.dynamic_load))
    return section(
        "Life, worked through",
        paragraph(f"{block.name} has the shortest life."),
        _symbols(working, block),
        _preload_force(block),
        tag("h3", f"Its heaviest phase: {heaviest.phase.name}"),
        worked_sharing(heaviest),
        worked_equivalent(heaviest, DYNAMIC),
        tag("h3", "The whole cycle"),
        _state_table(working, states),
        _life(working, block, heaviest),
    )


def static_safety(working: Working) -> Html:
    block, state = working.figures.safety_block, working.safety_state()
    factors, load = working.problem.factors, "P_0e" if block.preload_force else "P_0"
    numbers = (
        factors.hardness,
        factors.temperature,
        block.contact_factor,
        state.block.guide.block.static_rating,
    )
    result = formula(
        "f_s",
        f"f_h · f_t · f_c · C_0 / {load}",
        f"{' × '.join(map(put, numbers))} / {put(block.max_load)}",
        shown(block.static_safety, 2),
    )
    is_like_life_block = _ratings(block) == _ratings(working.figures.life_block)
    return section(
        "Static safety, worked through",
        paragraph(f"{block.name} has the lowest static safety, in the phase: {state.phase.name}."),
        not is_like_life_block and [_symbols(working, block), _preload_force(block)],
        worked_sharing(state),
        worked_equivalent(state, STATIC),
        result if is_limited(block.static_safety) else paragraph("It takes no load, so there is no limit."),
    )


def _ratings(block: BlockFigures) -> tuple[object, ...]:
    return block.block.guide, block.contact_factor, block.preload_force


def _exponent(block: BlockFigures) -> tuple[str, str]:
    """Returns the life exponent p and 1/p as texts."""
    return ("3", "1/3") if block.exponent == 3 else ("10/3", "3/10")


def _symbols(working: Working, block: BlockFigures) -> Html:
    guide, factors = block.block.guide, working.problem.factors
    rule, (low, high) = guide.block.load_rule, working.figures.load_factor_range
    rows = [
        (
            "C; C_0",
            f"{put(guide.block.dynamic_rating)} N; {put(guide.block.static_rating)} N",
            "Radial ratings",
        ),
        ("L_0", f"{guide.series.rating_basis_km:g} km", "The distance for which the vendor rates C"),
        ("p", _exponent(block)[0], f"Life exponent for {guide.series.rolling_element}s"),
        ("f_w", f"{factors.load:g}", f"Load factor; at this speed the vendors suggest {low:g} to {high:g}"),
        ("f_h; f_t", f"{factors.hardness:g}; {factors.temperature:g}", "Hardness and temperature factors"),
        ("f_c", put(block.contact_factor), "Contact factor; under 1 for blocks in contact"),
        (
            "a_1",
            f"{RELIABILITY_FACTORS[factors.reliability_percent]:g}",
            f"For a reliability of {factors.reliability_percent} %",
        ),
        (
            "k_L; k_0L",
            "; ".join(map(put, rule.reverse_ratio)),
            "Reverse radial ratings, as shares of C and C_0",
        ),
        ("k_T; k_0T", "; ".join(map(put, rule.lateral_ratio)), "Lateral ratings, as shares of C and C_0"),
    ]
    if rule.reverse_lateral_weight:
        rows.append(
            ("Y", put(rule.reverse_lateral_weight), "Weight of a lateral load beside a reverse radial one")
        )
    if rule.radial_lateral_weight:
        rows.append(("Y_R", put(rule.radial_lateral_weight), "Weight of a lateral load beside a radial one"))
    return table((), ([typeset(cell) for cell in row] for row in rows), "<", style="small")


def _preload_force(block: BlockFigures) -> Html:
    if not block.preload_force:
        return join()
    numbers = f"{put(block.block.preload)} × {put(block.block.guide.block.dynamic_rating)}"
    return formula("F_pr", "preload share · C", numbers, block.preload_force, "N")


def _why_split(problem: Problem) -> str:
    causes = []
    if problem.rail_moves:
        causes.append("a moving rail is sampled along it by Simpson's rule")
    if problem.other_axes:
        causes.append("each other axis speeds up, brakes or does neither, in its own shares of time")
    if any(it.share < 1 or it.profile != CONSTANT for it in problem.loads):
        causes.append("a force comes and goes, or changes along the stroke")
    return (
        f"The load changes within a phase: {' and '.join(causes)}. "
        "The phase's load is the power mean of these states. "
    )


def _state_table(working: Working, states: Sequence[State]) -> Html:
    solution, problem = working.solution, working.problem
    is_split = len(states) > sum(bool(phase.distance) for phase in working.figures.phases)
    split = _why_split(problem) if is_split else ""
    if len(states) > _MOST_STATES and is_split:
        return paragraph(f"{split}There are {len(states)} states; the formula has each phase's mean.")
    columns: dict[str, list[str]] = {"Phase": [state.phase.name for state in states]}
    if problem.rail_moves:
        columns["At mm"] = [fixed(state.position) for state in states]
    if problem.other_axes:
        rates = (state.other_accelerations for state in states)
        columns["Other axes m/s²"] = ["; ".join(digits(rate / 1000) for rate in each) for each in rates]
    columns["s mm"] = [digits(state.distance) for state in states]
    arrays = {"R N": solution.loads.radial, "T N": solution.loads.lateral}
    for name, moments in zip(MOMENTS, (solution.loads.roll, solution.loads.pitch, solution.loads.yaw)):
        arrays.update({f"{name} N·mm": moments} if np.abs(moments).max() > 1e-3 else {})
    arrays["P N"] = solution.dynamic_load_without_preload
    arrays.update({"P_e N": solution.dynamic_load} if working.figures.life_block.preload_force else {})
    columns.update({name: [fixed(state.of(array)) for state in states] for name, array in arrays.items()})
    return join(
        paragraph(
            f"The same steps give each line. {split}s is the travel in one cycle.",
            "P_e N" in columns
            and typeset(f" Below P_pr, P_e = {PRELOAD_RULE.format('P')}; above it, P_e = P."),
        ),
        table([typeset(name) for name in columns], zip(*columns.values()), "<>", style="small states"),
    )


def _life(working: Working, block: BlockFigures, state: State) -> Iterator[Html]:
    figures, factors, guide = working.figures, working.problem.factors, block.block.guide
    if not is_limited(block.life_km):
        yield paragraph("The block takes next to no load, so fatigue sets no limit to its life.")
        return
    (power, root), timing = _exponent(block), figures.timing
    travelled = [(load.mean, phase.distance) for phase, load in zip(figures.phases, block.phases)]
    terms = " + ".join(
        f"{put(load)}^{{{power}}} × {put(distance)}" for load, distance in travelled if distance
    )
    symbols = f"(Σ {'P_e' if block.preload_force else 'P'}^p · s / Σ s)^{{1/p}}"
    whole = sum(distance for _, distance in travelled)
    yield formula("P_m", symbols, f"(({terms}) / {put(whole)})^{{{root}}}", block.mean_load, "N")

    def distance(name: str, mean_name: str, mean: float, km: float) -> Html:
        derated = (factors.hardness, factors.temperature, block.contact_factor, guide.block.dynamic_rating)
        ratio = f"{' × '.join(map(put, derated))} / ({put(factors.load)} × {put(mean)})"
        reliability, basis = RELIABILITY_FACTORS[factors.reliability_percent], guide.series.rating_basis_km
        return formula(
            name,
            f"a_1 · (f_h · f_t · f_c · C / (f_w · {mean_name}))^p · L_0",
            f"{put(reliability)} × ({ratio})^{{{power}}} × {put(basis)}",
            shown(km),
            "km",
        )

    yield distance("L", "P_m", block.mean_load, block.life_km)
    hours = timing.hours(block.life_km)
    per_cycle = f"{put(timing.cycle_distance)} × {put(timing.cycle_time)} / 3,600"
    yield formula(
        "L_h",
        "L / travel per cycle · cycle time",
        f"{put(block.life_km)} × 10^6 / {per_cycle}",
        shown(hours, of=block.life_km),
        "h",
    )
    schedule = working.problem.schedule
    yield formula(
        "L_y",
        "L_h / (hours a day · days a year)",
        f"{put(hours)} / ({put(schedule.hours_per_day)} × {put(schedule.days_per_year)})",
        shown(timing.years(block.life_km), 1, of=block.life_km),
        "years",
    )
    if block.preload_force and is_limited(block.life_without_preload_km):
        solution = working.solution
        means = mean_load(solution.dynamic_load_without_preload, working.cases, solution.ratings)
        mean = float(means[0, :, state.block_index].max())
        yield paragraph(typeset(f"Without the preload, the same mean over P is P_m′ = {digits(mean)} N."))
        yield distance("L′", "P_m′", mean, block.life_without_preload_km)
