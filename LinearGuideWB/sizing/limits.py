"""Where the method stops holding, in plain words."""

from __future__ import annotations

import math
from typing import Iterator

from ..catalog.classes import limits_of
from ..catalog.model import Guide
from ..findings import INCOMPLETE, Finding, coded
from .contact import closeness_of, groupings_of, printed_pair, rail_lines
from .duty import top_speed
from .figures import HIGHEST_MEAN_LOAD, Timing
from .life import load_factor_range
from .problem import APART, Block, Problem

SEAL_TEMPERATURE_C = 80
RATED_TEMPERATURE_C = 100
HIGHEST_PRINTED_SPEED, HIGHEST_PRINTED_ACCELERATION = 5000.0, 300_000.0  # mm/s and mm/s², of TBI Motion TH
_FAR_UNDER_SPEED = 0.25
_LEAST_GRAVITY = 9.7  # m/s²
_CAUTION = "Caution:"
OF_THE_GUIDE = "short-stroke", "vendors-limit", "doubtful-figure", "blocks-close", "mixed-blocks"


def warnings_for(problem: Problem, timing: Timing) -> list[Finding]:
    return [*warnings_on_guide(problem), *warnings_on_duty(problem, timing)]


def warnings_on_guide(problem: Problem) -> list[Finding]:
    """Those that change with the model."""
    guides = {id(block.guide): block.guide for block in problem.blocks}.values()
    longest = max(block.length for block in problem.blocks)
    kinds = {(id(block.guide), *block.options.items()): block for block in problem.blocks}.values()
    is_mixed = len({guide.model for guide in guides}) > 1
    texts = (
        [_caution_on_stroke(min(move.stroke for move in problem.moves), longest)],
        (text for block in kinds for text in _vendors_limits(problem, block)),
        map(caution_on, guides),
        _about_contact(problem),
        ["The blocks are of different models, but are taken to be equally stiff."] if is_mixed else [],
    )
    return [
        finding for code, each in zip(OF_THE_GUIDE, texts) for finding in coded(code, dict.fromkeys(each))
    ]


def warnings_on_duty(problem: Problem, timing: Timing) -> Iterator[Finding]:
    """Those that hold for any model."""
    if problem.temperature_c > SEAL_TEMPERATURE_C:
        yield Finding(
            "hot-seals",
            f"The temperature of {problem.temperature_c:g} °C is over {SEAL_TEMPERATURE_C} °C, "
            "the limit of standard seals and end caps.",
        )
    speed = max(map(top_speed, problem.moves))
    low, high = load_factor_range(speed)
    if problem.factors.load < low:
        yield Finding(
            "low-load-factor",
            f"The load factor fw is {problem.factors.load:g}, but at {speed / 1000:.3g} m/s "
            f"the vendors suggest {low:g} to {high:g}.",
        )
    longest = max(problem.moves, key=lambda move: move.stroke)
    if top_speed(longest) < _FAR_UNDER_SPEED * longest.speed:
        yield Finding(
            "slow-ramps",
            f"{longest.name} reaches only {top_speed(longest) / 1000:.3g} of its "
            f"{longest.speed / 1000:.3g} m/s, which stretches the life in hours. Check its ramps' unit.",
        )
    gravity = math.hypot(*problem.gravity) / 1000
    if 0 < gravity < _LEAST_GRAVITY:
        text = f"Gravity is only {gravity:.3g} m/s², so all weighs too little. Give it a length of 9.81."
        yield Finding("weak-gravity", text)
    if timing.cycle_time < timing.shortest_cycle_time * (1 - 1e-6):
        yield Finding(
            "cycle-rate",
            f"{60 / timing.cycle_time:g} cycles a minute cannot be reached: one cycle takes "
            f"{timing.shortest_cycle_time:.3g} s at these speeds and ramps.",
        )


def overload(name: str, mean_load_share: float) -> str:
    return (
        f"The mean load on {name} is {mean_load_share:.2f} C. Above {HIGHEST_MEAN_LOAD} C the life formula "
        "no longer holds, so no life can be vouched for."
    ) * (mean_load_share > HIGHEST_MEAN_LOAD)


def has_our_pair_rating(problem: Problem) -> bool:
    pairs = groupings_of(problem.blocks, problem.contact)[0].pairs
    return not all(printed_pair([problem.blocks[index] for index in pair]) for pair in pairs)


def caution_on(guide: Guide) -> str:
    """The row's note, where it doubts a printed figure on the unsafe side."""
    note = guide.block.note
    return f"{guide.model}: {note[len(_CAUTION) :].strip()}" if note.startswith(_CAUTION) else ""


def _caution_on_stroke(stroke: float, block_length: float) -> str:
    return (
        f"The stroke of {stroke:g} mm is under two block lengths ({2 * block_length:g} mm). "
        "The life formula does not hold for so short a stroke, and the real life may be shorter."
    ) * (stroke < 2 * block_length)


def gaps_in(problem: Problem) -> list[Finding]:
    """What must be given before a verdict can be trusted."""
    if problem.temperature_c > RATED_TEMPERATURE_C and problem.factors.temperature == 1:
        text = (
            f"At {problem.temperature_c:g} °C the ratings fall, but TemperatureFactor is 1. "
            "Enter the factor from the vendor's chart."
        )
        return [Finding("hot-raceways", text, severity=INCOMPLETE)]
    return []


def _about_contact(problem: Problem) -> Iterator[str]:
    blocks = problem.blocks
    if problem.contact == APART and any(any(closeness_of(blocks, line)) for line in rail_lines(blocks)):
        yield (
            "Contact is set to apart, but blocks stand under half their length apart. "
            "The real life may be much shorter; automatic allows for that."
        )


def _vendors_limits(problem: Problem, block: Block) -> Iterator[str]:
    guide, moves, heat = block.guide, problem.moves, problem.temperature_c
    limits, series = limits_of(guide, block.options), f"{guide.vendor} {guide.series.name}"
    speed = max(map(top_speed, moves))
    acceleration = max(rate or 0.0 for move in moves for rate in (move.acceleration, move.deceleration))
    for value, limit, highest, name, unit in (
        (speed, limits.speed, HIGHEST_PRINTED_SPEED, "speed", "m/s"),
        (acceleration, limits.acceleration, HIGHEST_PRINTED_ACCELERATION, "acceleration", "m/s²"),
    ):
        start = f"The {name} of {value / 1000:.3g} {unit} is over"
        if limit and value > limit:
            yield f"{start} the limit of {limit / 1000:.3g} {unit} for {series}."
        elif not limit and value > highest:
            yield (
                f"{start} {highest / 1000:g} {unit}, the most that any shipped catalog allows. "
                f"We have no limit for {series}: ask the vendor."
            )
    start = f"The temperature of {heat:g} °C is"
    # SEAL_TEMPERATURE_C has its own warning.
    if limits.temperature_c not in (None, SEAL_TEMPERATURE_C) and heat > (limits.temperature_c or 0.0):
        part = f" with {limits.temperature_set_by}" * bool(limits.temperature_set_by)
        yield f"{start} over the limit of {limits.temperature_c:g} °C for {series}{part}."
    if limits.least_temperature_c is not None and heat < limits.least_temperature_c:
        yield f"{start} under the limit of {limits.least_temperature_c:g} °C for {series}."
    low, high = load_factor_range(speed, [guide])
    if problem.factors.load < low and low > load_factor_range(speed)[0]:
        yield (
            f"The load factor fw is {problem.factors.load:g}, but at {speed / 1000:.3g} m/s "
            f"{guide.vendor} asks for {low:g} to {high:g} on {guide.series.name}."
        )
