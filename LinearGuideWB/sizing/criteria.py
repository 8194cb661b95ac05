"""What a guide must meet beside its life and static safety. Checks and selections hold it to the same."""

from __future__ import annotations

from typing import Hashable, Iterator, Sequence

from ..catalog.classes import limits_of
from .bolts.criteria import bolt_criteria
from .equivalent import life_exponent
from .figures import Criterion
from .layout.overhang import RailBending
from .life import Solution, load_factor_range
from .loads.duty_cycle import top_speed
from .problem import Block, Problem
from .special.criteria import special_criteria
from .wording import rounded_down

SEAL_TEMPERATURE_C = 80
HIGHEST_PRINTED_SPEED, HIGHEST_PRINTED_ACCELERATION = 5000.0, 300_000.0  # mm/s and mm/s², of TBI Motion TH
VENDORS_LIMIT, LOAD_FACTOR, SHORT_STROKE = "vendors-limit", "load-factor", "short-stroke"
_ZERO_C = 273.15  # K


class Criteria:
    """Works out the criteria for the variants of a problem that share its moves and its required life."""

    def __init__(self, problem: Problem, required_life_km: float | None) -> None:
        self._moves, self._required = problem.moves, required_life_km
        self._speed = max(map(top_speed, problem.moves))
        self._ramp = max(it or 0.0 for move in problem.moves for it in (move.acceleration, move.deceleration))
        self._shortest = min(move.stroke for move in problem.moves)
        self._temperature = problem.temperature_c
        self._of_series: dict[Hashable, tuple[list[Criterion], float]] = {}
        self._bending = RailBending()

    def of(
        self, variants: Sequence[Problem], solution: Solution, lives_km: Sequence[float]
    ) -> Iterator[tuple[Criterion, ...]]:
        special = special_criteria(variants, solution)
        of_the_mounting = self._bending.criteria(variants, solution), bolt_criteria(variants, solution)
        for variant, life, bending, bolts in zip(variants, lives_km, *of_the_mounting):
            blocks = variant.blocks
            kinds = {(id(block.guide), id(block.options)): block for block in blocks}.values()
            passed, roughest = zip(*map(self._series_of, kinds))
            found = [*dict.fromkeys(it for each in passed for it in each), *bending, *bolts, *next(special)]
            if not variant.factors.is_load_stated and max(roughest) > variant.factors.load:
                life *= (variant.factors.load / max(roughest)) ** max(map(life_exponent, kinds))
                found += self._with_load_factor(life, max(roughest))
            if self._shortest < 2 * (length := max(block.length for block in kinds)):
                found += self._over_a_short_stroke(life, length)
            yield tuple(found)

    def _series_of(self, block: Block) -> tuple[list[Criterion], float]:
        """Returns the vendor's limits that are exceeded, and its highest load factor for the speed."""
        guide = block.guide
        key = id(guide.series), guide.rail.max_speed_of_size, *block.options.values()
        if key not in self._of_series:
            self._of_series[key] = (
                list(self._passed_limits(block)),
                load_factor_range(self._speed, [guide])[1],
            )
        return self._of_series[key]

    def _passed_limits(self, block: Block) -> Iterator[Criterion]:
        limits, heat = limits_of(block.guide, block.options), self._temperature
        series = f"{block.guide.vendor} {block.guide.series.name}"
        ask = f"We have no limit for {series}. Ask the vendor, and enter it in a catalog of your own."
        for value, limit, highest, name, unit in (
            (self._speed, limits.speed, HIGHEST_PRINTED_SPEED, "speed", "m/s"),
            (self._ramp, limits.acceleration, HIGHEST_PRINTED_ACCELERATION, "acceleration", "m/s²"),
        ):
            if value > (most := limit or highest):
                cause = f" for {series}." if limit else f" of any shipped catalog. {ask}"
                text = (
                    f"The {name} of {value / 1000:.3g} {unit} is over the limit of {most / 1000:.3g} {unit}"
                )
                yield Criterion(VENDORS_LIMIT, name, most / value, text + cause, bool(limit))
        start, is_printed = f"The temperature of {heat:g} °C is", limits.temperature_c is not None
        hottest = SEAL_TEMPERATURE_C if limits.temperature_c is None else limits.temperature_c
        if heat > hottest:
            part = f" with {limits.temperature_set_by}" if limits.temperature_set_by else ""
            cause = f"for {series}{part}." if is_printed else f"of standard seals and end caps. {ask}"
            text = f"{start} over the limit of {hottest:g} °C {cause}"
            margin = (hottest + _ZERO_C) / (heat + _ZERO_C)
            yield Criterion(VENDORS_LIMIT, "temperature", margin, text, is_printed)
        if (coldest := limits.least_temperature_c) is not None and heat < coldest:
            text = f"{start} under the limit of {coldest:g} °C for {series}."
            yield Criterion(VENDORS_LIMIT, "temperature", (heat + _ZERO_C) / (coldest + _ZERO_C), text)

    def _with_load_factor(self, life: float, roughest: float) -> list[Criterion]:
        lead = f"At {self._speed / 1000:.3g} m/s the load factor fw may be as high as {roughest:g}."
        question = "Enter the LoadFactor that fits the machine's shocks and vibration."
        return self._doubt_on_life(LOAD_FACTOR, "life at the highest load factor", life, lead, question)

    def _over_a_short_stroke(self, life: float, block_length: float) -> list[Criterion]:
        """Returns the criterion on the life over a short stroke.

        A shorter move is taken to wear as much as one of two block lengths, the formula's least.
        """
        worn = sum(move.weight * max(move.stroke, 2 * block_length) for move in self._moves)
        life *= sum(move.weight * move.stroke for move in self._moves) / worn
        lead = "Over a stroke under two block lengths, the life may fall in proportion."
        question = "Take shorter blocks or a stronger guide, or ask the vendor."
        return self._doubt_on_life(SHORT_STROKE, "life over a short stroke", life, lead, question)

    def _doubt_on_life(self, code: str, name: str, life: float, lead: str, question: str) -> list[Criterion]:
        if not self._required:
            return []
        left = f"That leaves {rounded_down(life)} km, under the required {self._required:,.6g} km."
        text = f"{lead} {left} {question}"
        return [Criterion(code, name, life / self._required, text, is_certain=False, power=3)]
