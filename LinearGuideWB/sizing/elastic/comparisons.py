"""The same machine with another preload class, with other spans, or on the next size."""

from __future__ import annotations

import math
import os
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Callable, Iterable, Mapping, NamedTuple, Sequence

import numpy as np

from ...catalog import options
from ...catalog.model import Guide
from ...errors import LinearGuideError
from ..analysis import friction_forces
from ..layout.spans import BLOCK_SPAN, spans_of, widened
from ..life import solve
from ..loads.sweep import Sweep
from ..problem import Problem
from ..rating import Rater
from ..variants import Room, on_guide, preload_name, preload_of, refit_of, with_preload
from .aiming import aim
from .axis_chain import AxisChain
from .block_law import Law, play_note
from .demands import laws_of
from .modes import Modes
from .response import Response

_SPAN_FACTORS = tuple(step / 10 for step in range(5, 21))


class Outcome(NamedTuple):
    """Holds the figures in the middle of the band, at the worst pose. A missing figure is None."""

    deflection_um: float | None = None
    frequency_hz: float | None = None
    law: Law | None = None
    remark: str = ""


@dataclass(frozen=True)
class PreloadClass:
    name: str
    text: str
    is_present: bool
    preload_share: float | None  # It is the share that the life counts, or None where it is not published.
    life_km: float | None
    friction_n: float | None  # the mean over the cycle's travel
    block_stiffness: float | None  # N/µm at rest
    source: str
    deflection_um: float | None
    frequency_hz: float | None
    remark: str

    def to_dict(self) -> dict[str, Any]:
        names = {"friction_n": "friction_N", "block_stiffness": "block_stiffness_N_per_um"}
        return {names.get(name, name): value for name, value in vars(self).items()}


class SpanPoint(NamedTuple):
    span_mm: float
    life_km: float
    deflection_um: float | None


@dataclass(frozen=True)
class SpanStudy:
    name: str  # "block span" or "rail span"
    present_mm: float
    # They are listed by model: the present one, then the next size.
    curves: Mapping[str, Sequence[SpanPoint]]

    @property
    def equal_span_mm(self) -> float | None:
        """Returns the span at which this model deflects as little as the next size at the present span."""
        return self._span_to_match(
            lambda point: None if point.deflection_um is None else -point.deflection_um
        )

    @property
    def equal_life_span_mm(self) -> float | None:
        """Returns the span at which the present model lasts as long as the next size at the present span."""
        return self._span_to_match(lambda point: math.log(point.life_km) if point.life_km else None)

    def _span_to_match(self, merit: Callable[[SpanPoint], float | None]) -> float | None:
        own, *larger = self.curves.values()
        goal = next((merit(it) for curve in larger for it in curve if it.span_mm == self.present_mm), None)
        wider = [(it.span_mm, merit(it)) for it in own if it.span_mm >= self.present_mm]
        for (near, less), (far, more) in zip(wider, wider[1:]):
            if goal is not None and less is not None and more is not None and more >= goal:
                return near if less >= goal else near + (far - near) * (goal - less) / (more - less)
        return None

    def to_dict(self) -> dict[str, Any]:
        curves = {model: [point._asdict() for point in curve] for model, curve in self.curves.items()}
        return {
            "name": self.name,
            "present_mm": self.present_mm,
            "equal_span_mm": self.equal_span_mm,
            "equal_life_span_mm": self.equal_life_span_mm,
            "curves": curves,
        }


def preload_classes(chain: AxisChain, varied: int, problem: Problem) -> list[PreloadClass]:
    """Compares all preload classes that the model of that member is sold in.

    The problem, with all duties above, gives the life.
    """
    own, guide = chain.members[varied], _one_model(problem)
    chosen = problem.blocks[0].options
    choices = options.allowed_choices(guide, "preload", {})
    if not choices:
        raise LinearGuideError(f"The catalog has no preload classes for {guide.model}.")
    as_it_is = options.allowed_choices(guide, "preload", chosen)
    variants, shares = [], []
    for choice in choices:
        wanted = {**chosen, "preload": choice.name}
        is_entered = own.entered.preload_share and preload_name(guide, wanted) in own.entered.owners
        shares.append(own.entered.preload_share if is_entered else preload_of(guide, wanted))
        variants.append(with_preload(problem, wanted, shares[-1] or 0.0))
    cases, found = Sweep(problem).in_full(), []
    for choice, share, variant, outcome in zip(choices, shares, variants, _outcomes(chain, varied, variants)):
        solution, law = solve([variant], cases), outcome.law
        friction = (friction_forces(variant, solution) * cases.weights).sum(axis=(1, 2)).max()
        other_options = "" if choice in as_it_is else "It is not sold with the other options that are chosen."
        found.append(
            PreloadClass(
                choice.name,
                choice.text,
                choice.name == chosen.get("preload"),
                share,
                None if share is None else float(solution.life_km.min()),
                None if share is None else float(friction),
                law.stiffness if law else None,
                law.source if law else "",
                outcome.deflection_um,
                outcome.frequency_hz,
                " ".join(filter(None, (outcome.remark, play_note("It", law) if law else "", other_options))),
            )
        )
    return found


def span_studies(
    chain: AxisChain, varied: int, problem: Problem, catalog: Iterable[Guide]
) -> list[SpanStudy]:
    """Returns a study for each span that the layout has, from half to twice the present one."""
    larger = None
    with suppress(LinearGuideError):
        larger = next_size(_one_model(problem), catalog)
    first, rater, studies = problem.blocks[0], Rater(), []
    like = options.carry_over(larger, first.options) if larger else {}
    for name, present in spans_of(problem).items():
        least = max(b.length if name == BLOCK_SPAN else b.guide.block.width for b in problem.blocks)
        spread = {
            present * f: widened(problem, {name: f}) for f in _SPAN_FACTORS if present * f >= least or f >= 1
        }
        by_model = {first.guide.model: spread}
        for span, variant in spread.items():
            if larger and preload_of(larger, like) is not None:
                with suppress(LinearGuideError):  # Its blocks would overlap.
                    refitted = on_guide(variant, refit_of(variant, Room(), larger, like))
                    by_model.setdefault(larger.model, {})[span] = refitted
        curves = {}
        for model, variants in by_model.items():
            listed = list(variants.values())
            figures = zip(variants, rater.rate(listed), _outcomes(chain, varied, listed))
            curves[model] = [
                SpanPoint(span, rating.life_km, it.deflection_um) for span, rating, it in figures
            ]
        studies.append(SpanStudy(name, present, curves))
    return studies


def next_size(guide: Guide, catalog: Iterable[Guide]) -> Guide | None:
    """Returns the next larger model of the same series that is most like the guide in form and name."""
    series = (guide.vendor, guide.series.name)
    larger = [
        it for it in catalog if (it.vendor, it.series.name) == series and it.rail.size > guide.rail.size
    ]

    def distance(other: Guide) -> tuple[object, ...]:
        wanted = guide.model.replace(f"{guide.rail.size:g}", f"{other.rail.size:g}", 1)
        in_common = len(os.path.commonprefix([wanted, other.model]))
        return other.rail.size, other.block.form != guide.block.form, -in_common, len(other.model)

    return min(larger, key=distance, default=None)


def _one_model(problem: Problem) -> Guide:
    if len({(block.guide.vendor, block.guide.model) for block in problem.blocks}) > 1:
        raise LinearGuideError("The blocks are of different models, so there is no one model to compare.")
    return problem.blocks[0].guide


def _outcomes(chain: AxisChain, varied: int, variants: Sequence[Problem]) -> list[Outcome]:
    own = chain.members[varied]
    found: dict[int, Outcome] = {}
    laws: dict[int, list[Law]] = {}
    for index, variant in enumerate(variants):
        try:
            laws[index] = own.laws(variant)
        except LinearGuideError as error:
            found[index] = Outcome(remark=str(error))
    if laws:
        response = Response(
            chain,
            own,
            [replace(variants[it], carried=own.problem.carried) for it in laws],
            list(laws.values()),
        )
        responses, remark = [response], ""
        try:
            responses = [
                response if it is own else Response(chain, it, [it.problem], [laws_of(chain, it)])
                for it in chain.members
            ]
        except LinearGuideError as error:
            remark = str(error)
        aim(chain, responses)
        has_all = not remark and all(it.is_settled[0] for it in responses if it is not response)
        vectors = np.sum(np.broadcast_arrays(*(each.deflection for each in responses)), axis=0)
        sizes = np.linalg.norm(vectors, axis=-1)[:, chain.swept].max(axis=1)
        has_deflection, lowest = chain.has_force and has_all, np.zeros_like(sizes)
        if own.spread is not None and has_all:
            lowest = Modes(responses).lowest[:, chain.swept].min(axis=1)
        for place, (index, each) in enumerate(laws.items()):
            is_settled = response.is_settled[place]
            found[index] = Outcome(
                float(sizes[place]) if is_settled and has_deflection else None,
                float(lowest[place]) if is_settled and 0 < lowest[place] < np.inf else None,
                each[0],
                remark,
            )
    return [found[index] for index in range(len(variants))]
