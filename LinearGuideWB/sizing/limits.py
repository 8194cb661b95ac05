"""Where the method stops holding, in plain words."""

from __future__ import annotations

from typing import Iterator

from ..catalog.model import Guide
from .duty import MOVING, top_speed
from .figures import Figures
from .problem import Problem

HIGHEST_MEAN_LOAD = 0.5  # share of C
SEAL_TEMPERATURE_C = 80
RATED_TEMPERATURE_C = 100
_CAUTION = "Caution:"


def warnings_for(problem: Problem, figures: Figures) -> list[str]:
    found = [*_formula_limits(problem, figures), *_motion_limits(problem, figures)]
    found += filter(None, (caution_on(block.guide) for block in problem.blocks))
    if len({block.guide.model for block in problem.blocks}) > 1:
        found.append("The blocks are of different models, but are taken to be equally stiff.")
    return list(dict.fromkeys(found))


def caution_on(guide: Guide) -> str:
    """The row's note, where it doubts a printed figure on the unsafe side."""
    note = guide.block.note
    return f"{guide.model}: {note[len(_CAUTION) :].strip()}" if note.startswith(_CAUTION) else ""


def caution_on_stroke(stroke: float, block_length: float) -> str:
    return (
        f"The stroke of {stroke:g} mm is under two block lengths ({2 * block_length:g} mm). "
        "The life formula does not hold for so short a stroke, and the real life may be shorter."
    ) * (stroke < 2 * block_length)


def gaps_in(problem: Problem) -> list[str]:
    """What must be given before a verdict can be trusted."""
    if problem.temperature_c > RATED_TEMPERATURE_C and problem.factors.temperature == 1:
        return [
            f"At {problem.temperature_c:g} °C the ratings fall, but TemperatureFactor is 1. "
            "Enter the factor from the vendor's chart."
        ]
    return []


def _formula_limits(problem: Problem, figures: Figures) -> Iterator[str]:
    for result in figures.blocks:
        share = result.mean_load / result.block.guide.block.dynamic_rating
        if share > HIGHEST_MEAN_LOAD:
            yield (
                f"The mean load on {result.name} is {share:.2f} C. Above {HIGHEST_MEAN_LOAD} C the life "
                "formula no longer holds, and the real life may be shorter."
            )
    longest = max(block.length for block in problem.blocks)
    yield from filter(None, (caution_on_stroke(move.stroke, longest) for move in problem.moves))
    if problem.temperature_c > SEAL_TEMPERATURE_C:
        yield (
            f"The temperature of {problem.temperature_c:g} °C is over {SEAL_TEMPERATURE_C} °C, "
            "the limit of standard seals and end caps."
        )


def _motion_limits(problem: Problem, figures: Figures) -> Iterator[str]:
    speed = max(map(top_speed, problem.moves))
    low, high = figures.load_factor_range
    if problem.factors.load < low:
        yield (
            f"The load factor fw is {problem.factors.load:g}, but at {speed / 1000:.3g} m/s "
            f"the vendors suggest {low:g} to {high:g}."
        )
    acceleration = max(abs(phase.acceleration) for phase in figures.phases if phase.kind == MOVING)
    for series in (block.guide.series for block in problem.blocks):
        for value, limit, name, unit in (
            (speed, series.max_speed, "speed", "m/s"),
            (acceleration, series.max_acceleration, "acceleration", "m/s²"),
        ):
            if limit and value > limit:
                yield (
                    f"The {name} of {value / 1000:.3g} {unit} is over the limit of {limit / 1000:g} {unit} "
                    f"for {series.vendor} {series.name}."
                )
    timing = figures.timing
    if timing.cycle_time < timing.shortest_cycle_time * (1 - 1e-6):
        yield (
            f"{60 / timing.cycle_time:g} cycles a minute cannot be reached: one cycle takes "
            f"{timing.shortest_cycle_time:.3g} s at these speeds and ramps."
        )
