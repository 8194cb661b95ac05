"""What would pass, where no model does."""

from __future__ import annotations

import math
from functools import partial
from typing import Iterator, Mapping, Sequence

import numpy as np

from ..catalog.options import allowed_choices
from ..sizing.criteria import VENDORS_LIMIT
from ..sizing.elastic.demands import too_soft_elsewhere
from ..sizing.figures import DEFLECTION, FREQUENCY, HIGHEST_MEAN_LOAD, LIFE, MEAN_LOAD, SAFETY
from ..sizing.layout.spans import spans_of, widened
from ..sizing.loads.worst_combination import Choice
from ..sizing.problem import Problem
from ..sizing.variants import preload_of, with_preload
from .posing import Change, Setup
from .trial import Rated, Trial

_SPAN_FACTORS = np.geomspace(1.02, 10, 100)
_SPAN_STEP = 5  # mm


def advice_for(
    model: str, best: Rated, why: str, axis: int, trial: Trial, choice: Choice, fit: Change
) -> list[str]:
    """Returns advice for the best model on that axis, which misses in this trial and variant.

    `why` says so in words.
    """
    governing, demand, members = best.margins.governing, trial.requirement.demand, trial.requirement.setups
    if governing in (DEFLECTION, FREQUENCY):
        advice = [
            f"Nothing passes: {governing}{why} governs. With the best model, {model}: "
            f"{stiffness_findings(best)}"
        ]
    else:
        advice = [f"Nothing passes: {governing}{why} governs. The best model, {model}, {_reached(best)}."]

    def wider(factors: Mapping[str, float], setup: Setup, problem: Problem) -> Problem:
        return widened(fit(setup, problem), factors) if setup.index == axis else fit(setup, problem)

    varied = next((number for number, it in enumerate(members or [trial.setup]) if it.index == axis), None)
    spans = {} if varied is None else spans_of(trial.problem((members or [trial.setup])[varied], choice, fit))
    for names in [[name] for name in spans] + ([list(spans)] if len(spans) > 1 else []):
        if len(names) > 1 and len(advice) > 1:
            break
        sizes = [
            {n: math.ceil(spans[n] * it / _SPAN_STEP) * _SPAN_STEP for n in names} for it in _SPAN_FACTORS
        ]
        variants = [(choice, partial(wider, {n: size[n] / spans[n] for n in names})) for size in sizes]
        for size in (size for size, rated in zip(sizes, trial.rate(variants)) if rated.passes):
            needed = " and ".join(f"a {n} of {size[n]} mm (now {spans[n]:.0f} mm)" for n in names)
            advice.append(f"{model} would pass with {needed}.")
            break
    if governing == DEFLECTION and demand and varied is not None:
        advice += too_soft_elsewhere(demand, varied)
    is_of_the_load = not any(it.code == VENDORS_LIMIT for it in best.rating.criteria)
    if len(advice) == 1 and varied is not None and is_of_the_load:
        advice.append(
            "No span up to ten times the present one would pass: add blocks or rails, or lower the load."
        )
    return advice


def advice_on_preload(setup: Setup, trials: Sequence[Trial]) -> Iterator[str]:
    """Yields advice on a heavier preload class.

    Where the stiffness that these trials require is short, a heavier class often saves several sizes.
    """
    first = setup.duty.blocks[0]
    if not trials or any(block.guide != first.guide for block in setup.duty.blocks):
        return

    def preloaded(chosen: Mapping[str, str], share: float, at: Setup, problem: Problem) -> Problem:
        return with_preload(problem, chosen, share) if at.index == setup.index else problem

    classes = (
        {**first.options, "preload": it.name} for it in allowed_choices(first.guide, "preload", first.options)
    )
    shares = ((chosen, preload_of(first.guide, chosen) or 0.0) for chosen in classes)
    heavier = {
        chosen["preload"]: partial(preloaded, chosen, share)
        for chosen, share in shares
        if share > first.preload
    }
    changes: list[Change | None] = [None, *heavier.values()]
    present, *others = zip(
        *(trial.rate([(trial.as_given, change) for change in changes]) for trial in trials)
    )
    if any(rated.judged and not rated.passes for rated in present):
        names = [name for name, each in zip(heavier, others) if all(rated.passes for rated in each)]
        lead = (
            f"The present {first.guide.model} would pass with the preload {' or '.join(names)}. "
            if names
            else ""
        )
        yield f"{lead}Models are tried with the present preload; with a heavier class, smaller ones may pass."


def stiffness_findings(rated: Rated) -> str:
    """Says why a demand on stiffness is not met, or cannot be judged."""
    return " ".join(filter(None, (*rated.judged.failures, rated.judged.doubt))) if rated.judged else ""


def _reached(best: Rated) -> str:
    rating = best.rating
    if best.margins.governing == LIFE:
        return f"reaches {rating.life_km:,.0f} km of the required {rating.required_life_km:,.0f} km"
    if best.margins.governing == SAFETY:
        return f"reaches {rating.static_safety:.3g} of the required {rating.required_safety:g}"
    if best.margins.governing != MEAN_LOAD:
        return f"misses it: {min(best.margins.criteria, key=lambda it: it.margin).text.rstrip('.')}"
    return f"takes {rating.mean_load_share:.2f} C, where the life formula ends at {HIGHEST_MEAN_LOAD} C"
