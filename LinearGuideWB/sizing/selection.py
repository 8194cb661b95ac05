"""The models that a selection offers, and the options that each is tried with."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Callable, Hashable, Iterable, List, Mapping, Sequence

from ..catalog import options
from ..catalog.model import Choice, Guide
from .alternatives import likeness
from .figures import Margins
from .variants import preload_of


@dataclass(frozen=True)
class Candidate:
    guide: Guide = field(repr=False)
    model: str  # The name includes the vendor, where two vendors share it.
    options: Mapping[str, str]
    life_km: float
    life_h: float
    static_safety: float
    # These margins decide. They are those of the first check and variant that it fails, or else its own.
    margins: Margins
    mean_load_share: float  # This is a share of C, on the most loaded block.
    stroke: float | None = None  # the shorter one that it needs, and is rated for
    # These are those that any model would get.
    shared_warnings: Sequence[str] = field(default=(), repr=False)
    # They are worked out on demand, since most candidates are never looked at.
    _own_warnings: Callable[[], list[str]] = field(default=list, repr=False, compare=False)
    # These figures are at the soft end of the band. They are given where they are required and the model
    # passes on life and safety.
    deflection_um: float | None = None
    frequency_hz: float | None = None

    @property
    def vendor(self) -> str:
        return self.guide.vendor

    @property
    def block_length(self) -> float:
        return options.block_length(self.guide, self.options)

    @property
    def passes(self) -> bool:
        return self.margins.passes

    @cached_property
    def own_caution(self) -> str:
        """Says why this model's figures may be too good."""
        return " ".join(self._own_warnings())

    @property
    def caution(self) -> str:
        """Returns all that the model's check would warn of."""
        return " ".join(filter(None, (self.own_caution, *self.shared_warnings)))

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
            "deflection_um": self.deflection_um,
            "deflection_margin": self.margins.deflection,
            "frequency_hz": self.frequency_hz,
            "frequency_margin": self.margins.frequency,
            "passes": self.passes,
            "caution": self.caution,
        }


class Selection(List[Candidate]):
    """Holds the candidates that pass, smallest and lightest first, with preferred vendors in front."""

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
        # This says what would pass, where nothing does; and what is taken as required.
        self.advice = list(advice)
        self.fit_shorter = fit_shorter  # This says how many of the unfit a shorter stroke would let in.
        if fit_shorter:
            models = "model" if fit_shorter == 1 else "models"
            self.advice.append(f"{fit_shorter} more {models} would fit with a shorter stroke.")

    @property
    def groups(self) -> list[list[Candidate]]:
        return groups_of(self)

    def to_dict(self) -> dict[str, Any]:
        numbers = {id(each): number for number, group in enumerate(self.groups, 1) for each in group}
        return {
            "candidates": [{**candidate.to_dict(), "group": numbers[id(candidate)]} for candidate in self],
            "failing": len(self.failing),
            "unfit": len(self.unfit),
            "fit_shorter": self.fit_shorter,
            "advice": self.advice,
        }


def groups_of(candidates: Iterable[Candidate]) -> list[list[Candidate]]:
    """Groups the candidates that differ only in name or mounting, in the order given."""
    groups: dict[Hashable, list[Candidate]] = {}
    for candidate in candidates:
        groups.setdefault((likeness(candidate.guide), candidate.stroke), []).append(candidate)
    return list(groups.values())


class OptionsLike:
    """Finds the options of another guide that come nearest to the present ones."""

    def __init__(self, present: Guide, chosen: Mapping[str, str]) -> None:
        self._series, self._chosen = (present.vendor, present.series.name), chosen
        self._force = preload_of(present, chosen)  # the catalog's: an entered one is the present guide's
        self._accessories = [it for it in options.ACCESSORIES if options.has_accessory(present, chosen, it)]
        self._preloads: dict[Hashable, tuple[Choice, ...]] = {}
        self._resolved: dict[Hashable, dict[str, str]] = {}

    def __call__(self, guide: Guide) -> dict[str, str]:
        rules = options.rules_key(guide)
        is_same_series = (guide.vendor, guide.series.name) == self._series
        wanted = self._chosen if is_same_series else self._at_another_series(guide, rules)
        key = (rules, *wanted.items())
        if key not in self._resolved:
            self._resolved[key] = options.carry_over(guide, wanted)
        return dict(self._resolved[key])

    def _at_another_series(self, guide: Guide, rules: Hashable) -> dict[str, str]:
        """Returns the options to ask for in another series.

        Class names mean different things there, so a preload is matched by its force.
        """
        wanted = {"mounting": "bottom"} if self._chosen.get("mounting") == "bottom" else {}
        wanted.update(options.accessories_like(guide, self._accessories))
        if self._force:
            if rules not in self._preloads:
                self._preloads[rules] = options.allowed_choices(guide, "preload", {})
            shares = ((guide.preload_share(choice.name), choice.name) for choice in self._preloads[rules])
            published = sorted((share, name) for share, name in shares if share)
            enough = [entry for entry in published if entry[0] >= self._force]
            if published:
                wanted["preload"] = (enough[0] if enough else published[-1])[1]
        return wanted
