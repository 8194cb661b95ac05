"""Which guide does this machine need?"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Any, Callable, Iterable, Iterator, List, Mapping, NamedTuple, Optional, Sequence

import numpy as np

from ..catalog import library, options
from ..catalog.model import Guide
from ..errors import LinearGuideError
from ..progress import Progress
from .analysis import required_life_km, timing_of
from .cases import Cases
from .contact import rail_lines
from .figures import Margins, Timing, margins
from .life import solve
from .limits import HIGHEST_MEAN_LOAD, caution_on, caution_on_stroke
from .problem import Problem
from .stroke import StrokeTooLong
from .variants import Room, on_guide

# The machine for a stroke and a block length; it raises where the machine cannot take that stroke.
Shorten = Callable[[Optional[float], float], Problem]
_VALUES_PER_BATCH = 200_000  # states times blocks; bounds the memory of a stacked machine
_SPAN_FACTORS = np.geomspace(1.02, 10, 100)
_SPAN_STEP = 5  # mm


@dataclass(frozen=True)
class Candidate:
    guide: Guide = field(repr=False)
    model: str  # with its vendor, where two vendors share the name
    options: Mapping[str, str]
    life_km: float
    life_h: float
    static_safety: float
    margins: Margins
    mean_load_share: float  # of C, on the most loaded block
    stroke: float | None = None  # the shorter one that it needs, and is rated for

    @property
    def vendor(self) -> str:
        return self.guide.vendor

    @property
    def block_length(self) -> float:
        return self.guide.block_length(self.options.get("seal", ""))

    @property
    def passes(self) -> bool:
        return self.margins.passes

    @property
    def caution(self) -> str:
        """Why its figures may be too good."""
        overloaded = self.mean_load_share > HIGHEST_MEAN_LOAD
        beyond = f"Its mean load is {self.mean_load_share:.2f} C, past where the life formula holds."
        short = self.stroke and caution_on_stroke(self.stroke, self.block_length)
        return " ".join(text for text in (beyond * overloaded, short, caution_on(self.guide)) if text)

    def to_dict(self) -> dict[str, Any]:
        block = self.guide.block
        return {
            "model": self.model,
            "vendor": self.vendor,
            "options": dict(self.options),
            "size": self.guide.rail.size,
            "height_mm": block.height,
            "width_mm": block.width,
            "block_mass_kg": block.mass,
            "stroke_mm": self.stroke,
            "life_km": self.life_km,
            "life_h": self.life_h,
            "static_safety": self.static_safety,
            "life_margin": self.margins.life,
            "safety_margin": self.margins.safety,
            "passes": self.passes,
            "caution": self.caution,
        }


class Selection(List[Candidate]):
    """The candidates that pass, smallest and lightest first."""

    def __init__(
        self,
        rated: Sequence[Candidate],
        unfit: Mapping[str, str],
        advice: Sequence[str],
        fit_shorter: int = 0,
    ) -> None:
        super().__init__(candidate for candidate in rated if candidate.passes)
        self.failing = [candidate for candidate in rated if not candidate.passes]
        self.unfit = dict(unfit)  # model -> why it does not fit the machine
        self.advice = list(advice)  # what would pass, where nothing does; or that no life is required
        self.fit_shorter = fit_shorter  # how many of the unfit a shorter stroke would let in
        if fit_shorter:
            models = "model" if fit_shorter == 1 else "models"
            self.advice.append(
                f"{fit_shorter} more {models} would fit with a shorter stroke. "
                "For that, select with shorter_stroke=True, or with --shorter-stroke on the command line."
            )

    def to_dict(self) -> dict[str, Any]:
        return {
            "candidates": [candidate.to_dict() for candidate in self],
            "failing": len(self.failing),
            "unfit": len(self.unfit),
            "fit_shorter": self.fit_shorter,
            "advice": self.advice,
        }


class _Fit(NamedTuple):
    guide: Guide
    options: Mapping[str, str]
    stroke: float | None
    machine: Problem  # on the present guide; those that share it are rated in one batch
    variant: Problem


def select(
    problem: Problem,
    room: Room,
    guides: Iterable[Guide],
    chosen: Mapping[str, str],
    shorten: Shorten,
    shorter_stroke: bool = False,
    progress: Progress | None = None,
) -> Selection:
    """`chosen` are the present options; a candidate of the same series keeps them."""
    fits, unfit, fit_shorter = [], {}, 0
    for guide in sorted(guides, key=lambda g: (g.rail.size, g.block.mass, g.block.height, g.model, g.vendor)):
        try:
            like = _options_like(guide, problem, chosen)
            variant = on_guide(problem, room, guide, like)
            machine = shorten(None, variant.blocks[0].length)
            variant = variant if machine is problem else on_guide(machine, room, guide, like)
            fits.append(_Fit(guide, like, None, machine, variant))
        except StrokeTooLong as error:
            reason, stroke = str(error), error.fitting
            try:
                if stroke:
                    machine = shorten(stroke, guide.block_length(like.get("seal", "")))
                    if shorter_stroke:
                        variant = on_guide(machine, room.with_stroke(stroke), guide, like)
                        fits.append(_Fit(guide, like, stroke, machine, variant))
                        continue
                    fit_shorter += 1
            except LinearGuideError as obstacle:
                reason += f" It is not offered: {obstacle}"
            unfit[library.unique_name(guide)] = reason
        except LinearGuideError as error:
            unfit[library.unique_name(guide)] = str(error)

    rated = _candidates(fits, progress)
    advice = []
    if not rated:
        advice = [f"No model that matches the filters fits. {next(iter(unfit.values()), '')}".strip()]
    elif not any(candidate.passes for candidate in rated):
        advice = _advice(*max(zip(rated, fits), key=lambda pair: pair[0].margins.least))
    elif rated[0].margins.life is None:
        advice = ["The check requires no life, so a model passes on static safety alone."]
    return Selection(rated, unfit, advice, fit_shorter)


def _candidates(fits: Sequence[_Fit], progress: Progress | None) -> list[Candidate]:
    groups: dict[int, list[int]] = {}
    for index, fit in enumerate(fits):
        groups.setdefault(id(fit.machine), []).append(index)
    rated: dict[int, Candidate] = {}

    def report() -> None:
        if progress:
            progress(len(rated), len(fits))

    for indexes in groups.values():
        cases, timing, required = _duty(fits[indexes[0]].machine)
        results = _rate([fits[index].variant for index in indexes], cases, report)
        for index, (km, safety, share) in zip(indexes, results):
            fit = fits[index]
            rated[index] = Candidate(
                fit.guide,
                library.unique_name(fit.guide),
                fit.options,
                km,
                timing.hours(km),
                safety,
                margins(km, safety, *required),
                share,
                fit.stroke,
            )
    return [rated[index] for index in range(len(fits))]


def _duty(problem: Problem) -> tuple[Cases, Timing, tuple[float | None, float]]:
    """With the required life in km, which depends on the stroke where it is given in hours, and safety."""
    cases = Cases(problem)
    timing = timing_of(problem, cases.phases)
    return cases, timing, (required_life_km(problem, timing), problem.requirements.static_safety)


def _options_like(guide: Guide, problem: Problem, chosen: Mapping[str, str]) -> dict[str, str]:
    """Class names mean different things at other vendors, so a preload is matched by its force."""
    present = problem.blocks[0]
    if (guide.vendor, guide.series.name) == (present.guide.vendor, present.guide.series.name):
        return options.carry_over(guide, chosen)
    wanted = {"mounting": chosen["mounting"]} if chosen.get("mounting") == "bottom" else {}
    option = guide.option("preload")
    if present.preload and option:
        sold = options.allowed_choices(guide, "preload", {})
        published = sorted((c for c in sold if c.preload), key=lambda choice: choice.preload or 0.0)
        enough = [choice for choice in published if (choice.preload or 0.0) >= present.preload]
        if published:
            wanted["preload"] = (enough[0] if enough else published[-1]).name
    return options.carry_over(guide, wanted)


def _rate(
    problems: Sequence[Problem], cases: Cases, before_batch: Callable[[], None] | None = None
) -> Iterator[tuple[float, float, float]]:
    """Life, static safety, and mean load as a share of C, of each."""
    batch = max(_VALUES_PER_BATCH // (math.prod(cases.shape) * len(problems[0].blocks)), 1)
    for start in range(0, len(problems), batch):
        if before_batch:
            before_batch()
        solution = solve(problems[start : start + batch], cases)
        yield from zip(
            solution.life_km.min(axis=(1, 2)).tolist(),
            solution.static_safety.min(axis=(1, 2)).tolist(),
            (solution.mean_load / solution.ratings.dynamic[:, 0, 0]).max(axis=(1, 2)).tolist(),
        )


def _advice(best: Candidate, fit: _Fit) -> list[str]:
    problem, (cases, _, required) = fit.variant, _duty(fit.machine)
    model = f"{best.model} at a stroke of {best.stroke:g} mm" if best.stroke else best.model
    reached = (
        f"{best.life_km:,.0f} km of the required {required[0]:,.0f} km"
        if best.margins.governing == "life"
        else f"{best.static_safety:.3g} of the required {required[1]:g}"
    )
    advice = [
        f"Nothing passes: {best.margins.governing} governs. The best model, {model}, reaches {reached}."
    ]
    spans = _spans(problem)
    for names in [[name] for name in spans] + ([list(spans)] if len(spans) > 1 else []):
        if len(names) > 1 and len(advice) > 1:
            break
        trials = [
            {n: math.ceil(spans[n] * factor / _SPAN_STEP) * _SPAN_STEP for n in names}
            for factor in _SPAN_FACTORS
        ]
        widened = [_widened(problem, {n: trial[n] / spans[n] for n in names}) for trial in trials]
        for trial, (km, safety, _) in zip(trials, _rate(widened, cases)):
            if margins(km, safety, *required).passes:
                needed = " and ".join(f"a {n} of {trial[n]} mm (now {spans[n]:.0f} mm)" for n in names)
                advice.append(f"{model} would pass with {needed}.")
                break
    if len(advice) == 1:
        advice.append(
            "No span up to ten times the present one would pass: add blocks or rails, or lower the load."
        )
    return advice


def _spans(problem: Problem) -> dict[str, float]:
    """The least distance between neighbouring blocks and between rails, where the layout has any."""
    lines = [[problem.blocks[index].center for index in line] for line in rail_lines(problem.blocks)]
    along = [b[0] - a[0] for line in lines for a, b in zip(line, line[1:])]
    across = [math.dist(a[0][1:], b[0][1:]) for index, a in enumerate(lines) for b in lines[:index]]
    return {name: min(gaps) for name, gaps in (("block span", along), ("rail span", across)) if gaps}


def _widened(problem: Problem, factors: Mapping[str, float]) -> Problem:
    along, across = factors.get("block span", 1.0), factors.get("rail span", 1.0)
    blocks = tuple(
        replace(block, center=(block.center[0] * along, block.center[1] * across, block.center[2] * across))
        for block in problem.blocks
    )
    return replace(problem, blocks=blocks)
