"""Where the method stops holding, in plain words."""

from __future__ import annotations

from typing import Iterator, Sequence

from ..catalog.model import Guide
from ..findings import INCOMPLETE, Finding, coded
from .criteria import SHORT_STROKE
from .figures import HIGHEST_MEAN_LOAD, Timing
from .layout.blocks_in_contact import closeness_of, groupings_of, printed_pair, rail_lines
from .life import load_factor_range
from .loads.duty_cycle import top_speed
from .problem import APART, Problem

RATED_TEMPERATURE_C = 100
_FAR_UNDER_SPEED = 0.25
_CAUTION = "Caution:"
OF_THE_GUIDE = SHORT_STROKE, "low-load-factor", "doubtful-figure", "blocks-close", "mixed-blocks"


def warnings_for(problem: Problem, timing: Timing) -> list[Finding]:
    return [*warnings_on_guide(problem), *warnings_on_duty(problem, timing)]


def warnings_on_guide(problem: Problem) -> list[Finding]:
    """Returns the warnings that change with the model."""
    guides = {id(block.guide): block.guide for block in problem.blocks}.values()
    longest = max(block.length for block in problem.blocks)
    is_mixed = len({guide.model for guide in guides}) > 1
    texts = (
        [_caution_on_stroke(min(move.stroke for move in problem.moves), longest)],
        _about_the_load_factor(problem, list(guides)),
        map(caution_on, guides),
        _about_contact(problem),
        ["The blocks are of different models, but are taken to be equally stiff."] if is_mixed else [],
    )
    return [
        finding for code, each in zip(OF_THE_GUIDE, texts) for finding in coded(code, dict.fromkeys(each))
    ]


def warnings_on_duty(problem: Problem, timing: Timing) -> Iterator[Finding]:
    """Yields the warnings that hold for any model."""
    longest = max(problem.moves, key=lambda move: move.stroke)
    if top_speed(longest) < _FAR_UNDER_SPEED * longest.speed:
        yield Finding(
            "slow-ramps",
            f"{longest.name} reaches only {top_speed(longest) / 1000:.3g} of its "
            f"{longest.speed / 1000:.3g} m/s, which stretches the life in hours. Check its ramps' unit.",
        )
    if timing.cycle_time < timing.shortest_cycle_time * (1 - 1e-6):
        yield Finding(
            "cycle-rate",
            f"{60 / timing.cycle_time:g} cycles a minute cannot be reached: one cycle takes "
            f"{timing.shortest_cycle_time:.3g} s at these speeds and ramps.",
        )


def overload(name: str, mean_load_share: float) -> str:
    if mean_load_share <= HIGHEST_MEAN_LOAD:
        return ""
    return (
        f"The mean load on {name} is {mean_load_share:.2f} C. Above {HIGHEST_MEAN_LOAD} C the life formula "
        "no longer holds, so no life can be vouched for."
    )


def has_our_pair_rating(problem: Problem) -> bool:
    pairs = groupings_of(problem.blocks, problem.contact)[0].pairs
    return not all(printed_pair([problem.blocks[index] for index in pair]) for pair in pairs)


def caution_on(guide: Guide) -> str:
    """Returns the row's note, where it doubts a printed figure on the unsafe side."""
    note = guide.block.note
    return f"{guide.model}: {note[len(_CAUTION) :].strip()}" if note.startswith(_CAUTION) else ""


def _caution_on_stroke(stroke: float, block_length: float) -> str:
    if stroke >= 2 * block_length:
        return ""
    return (
        f"The stroke of {stroke:g} mm is under two block lengths ({2 * block_length:g} mm). "
        "The real life may then be shorter than the formula's, which the verdict allows for."
    )


def questions_in(problem: Problem) -> list[Finding]:
    """Returns what must be given before a verdict can be trusted."""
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


def _about_the_load_factor(problem: Problem, guides: Sequence[Guide]) -> Iterator[str]:
    speed = max(map(top_speed, problem.moves))
    low, high = load_factor_range(speed, guides)
    if problem.factors.load < low:
        yield (
            f"The load factor fw is {problem.factors.load:g}, but at {speed / 1000:.3g} m/s "
            f"the vendors suggest {low:g} to {high:g}."
        )
