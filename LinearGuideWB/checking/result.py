"""A check's one result. Properties, panel, report and JSON all show this."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Iterator, Sequence

from ..errors import LinearGuideError
from ..findings import ASSUMPTION, WARNING, Finding, coded, grouped
from ..findings import FAIL as FAIL
from ..findings import INCOMPLETE as INCOMPLETE
from ..machine.model import COVERED_BOLT, MERGED_HOLES
from ..sizing import limits
from ..sizing.bolts.criteria import IN_T_SLOTS
from ..sizing.criteria import LOAD_FACTOR, VENDORS_LIMIT
from ..sizing.drive.figures import DriveFigures
from ..sizing.figures import BlockFigures, Figures, Margins, PositionResult
from ..sizing.layout.overhang import RAIL_OVERHANG
from ..sizing.wording import rounded_down, shown
from ..units import Vector
from .bolts import OF_THE_BOLTS, UNSTATED_MOUNTING, needed_class
from .elastic.mounting_errors import MOUNTING_ERROR
from .elastic.verdict import STIFFNESS_NOTE, UNJUDGED, ElasticVerdict
from .posing import Setup
from .reserve import reserve_of
from .trial import Rated, Trial
from .uncertainties import NO_LIFE, NO_SAFETY

PASS, OUT_OF_DATE = "pass", "out of date"
_OF_THE_GUIDE = {UNJUDGED, STIFFNESS_NOTE, MOUNTING_ERROR, "unknown-preload", "unknown-model", "block-length"}
_OF_THE_GUIDE |= {"other-guides-figure", "differs-from-catalog", *limits.OF_THE_GUIDE}
_OF_THE_GUIDE |= {LOAD_FACTOR, VENDORS_LIMIT, RAIL_OVERHANG, NO_LIFE, NO_SAFETY}
_OF_THE_GUIDE |= {*OF_THE_BOLTS, IN_T_SLOTS, UNSTATED_MOUNTING, COVERED_BOLT, MERGED_HOLES}


@dataclass(frozen=True, eq=False)
class Result:
    """Holds the result of a check.

    All but the findings are None where the inputs allow no calculation.
    """

    name: str
    found: Sequence[Finding]
    setup: Setup | None = None
    figures: Figures | None = None  # They are those of the machine as it is given.
    elastic: ElasticVerdict = ElasticVerdict()
    trial: Trial | None = None
    blocking: Sequence[Finding] = ()  # This is what has no bound, and so keeps any guide from being chosen.
    margins: Margins | None = None

    @cached_property
    def findings(self) -> list[Finding]:
        """Returns one finding for each code, the gravest first."""
        return grouped(self.found)

    @property
    def questions(self) -> list[Finding]:
        """Returns the open questions that make the check incomplete."""
        return [finding for finding in self.findings if finding.severity == INCOMPLETE]

    @property
    def notes(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == WARNING]

    @property
    def failures(self) -> list[Finding]:
        return [finding for finding in self.found if finding.severity == FAIL]

    @property
    def assumptions(self) -> list[str]:
        return list(dict.fromkeys(str(finding) for finding in self.found if finding.severity == ASSUMPTION))

    @property
    def status(self) -> str:
        margins = self.margins
        if self.questions or margins is None:
            return INCOMPLETE
        return PASS if margins.passes else FAIL

    @property
    def has_sound_figures(self) -> bool:
        """Tells whether the figures leave out nothing but what a finding bounds or gives room for."""
        return self.figures is not None and not self.blocking

    @cached_property
    def reserve_kg(self) -> float | None:
        """Returns the further mass that still passes."""
        return reserve_of(self.trial) if self.trial else None

    def with_finding(self, finding: Finding) -> Result:
        more = replace(self, found=[finding, *self.found])
        vars(more)["reserve_kg"] = self.reserve_kg
        return more

    def is_of_the_guide(self, finding: Finding) -> bool:
        """Tells whether a finding depends on the model, so that another model may not have it."""
        return finding.code in _OF_THE_GUIDE

    def selectable(self) -> Trial:
        """Returns the trial that a selection ranks by. It raises where no guide can be chosen."""
        if self.trial is None or self.blocking:
            cause = (self.blocking or self.questions)[0]
            raise LinearGuideError(f"{self.name} is incomplete, so no guide can be chosen for it: {cause}")
        return Trial(self.trial.setup) if self.drive else self.trial  # No guide mends a drive.

    @property
    def drive(self) -> DriveFigures | None:
        return self.trial.drive.figures if self.trial else None

    @property
    def life_km(self) -> float | None:
        return self.figures.life_km if self.figures else None

    @property
    def life_h(self) -> float | None:
        return self.figures.timing.hours(self.figures.life_km) if self.figures else None

    @property
    def life_years(self) -> float | None:
        return self.figures.timing.years(self.figures.life_km) if self.figures else None

    @property
    def static_safety(self) -> float | None:
        return self.figures.static_safety if self.figures else None

    @property
    def lift_off_margin(self) -> float | None:
        """It is None where nothing pulls on the bolts."""
        return self.figures.lift_off_margin if self.figures else None

    @property
    def slip_margin(self) -> float | None:
        """It is None against a shoulder, and where nothing pushes the blocks aside."""
        return self.figures.slip_margin if self.figures else None

    @cached_property
    def bolt_class(self) -> str | None:
        """It is the class that is stated or needed, and None where that is not known."""
        if self.trial is None or (self.blocking and not self.trial.setup.fastening.bolt_class):
            return None
        return needed_class(self.trial)

    @property
    def mass_kg(self) -> float | None:
        """Returns the mass of the moving parts and guides, without payloads."""
        return self.setup.mass.mass if self.setup else None

    @property
    def center_of_mass_mm(self) -> Vector | None:
        """Returns the center of mass in global coordinates."""
        return self.setup.mass.center if self.setup and self.mass_kg else None

    @property
    def center_in_carriage_mm(self) -> Vector | None:
        center = self.center_of_mass_mm
        return self.setup.modelled_point(center) if self.setup and center else None

    @property
    def warnings(self) -> list[str]:
        """Returns why the check is incomplete, then all else that a reader should know beyond its figures."""
        passed_limits = (it for it in self.failures if it.code == VENDORS_LIMIT)
        return list(map(str, (*self.questions, *passed_limits, *self.notes)))

    def to_dict(self) -> dict[str, Any]:
        center, in_carriage = self.center_of_mass_mm, self.center_in_carriage_mm
        return {
            "name": self.name,
            "status": self.status,
            "mass_kg": self.mass_kg,
            "center_of_mass_mm": list(center) if center else None,
            "center_in_carriage_mm": list(in_carriage) if in_carriage else None,
            "life_km": self.life_km,
            "life_h": self.life_h,
            "life_years": self.life_years,
            "static_safety": self.static_safety,
            "lift_off_margin": self.lift_off_margin,
            "slip_margin": self.slip_margin,
            "reserve_kg": self.reserve_kg,
            "drive": self.trial.drive.to_dict() if self.trial else None,
            "findings": [finding.to_dict() for finding in self.findings],
            "failures": list(map(str, self.failures)),
            "warnings": self.warnings,
            "assumptions": list(self.assumptions),
            "parts": self.setup.mass.to_dict()["parts"] if self.setup else [],
            "blocks": [_block(self.figures, block) for block in self.figures.blocks] if self.figures else [],
            **self._details(),
        }

    def _details(self) -> dict[str, object]:
        figures, setup = self.figures, self.setup
        if figures is None or setup is None:
            return {}
        interval = figures.relubrication_km
        position_results = ("as_modelled", "worst_for_life", "worst_for_safety")
        return {
            "life_without_preload_km": figures.life_without_preload_km,
            "required_life_km": figures.required_life_km,
            "required_safety": figures.required_safety,
            "life_margin": figures.margins.life,
            "safety_margin": figures.margins.safety,
            **self.elastic.to_dict(setup.settings),
            "governing_block": figures.life_block.name,
            "governing_phase": figures.life_block.max_load_phase,
            "suggested_load_factor": list(figures.load_factor_range),
            "drive_peak_N": figures.drive.peak_force,
            "drive_rms_N": figures.drive.rms_force,
            "relubrication_km": interval,
            "relubrication_h": None if interval is None else figures.timing.hours(interval),
            "relubrication_months": figures.relubrication_months,
            **{name: _position_result(getattr(figures, name)) for name in position_results},
            "carried_by": [axis.name for axis in setup.problem.bases],
        }


def misses_of(figures: Figures, given: Rated, of_the_bolts: Sequence[Finding]) -> list[Finding]:
    """Returns a finding for each requirement that is missed.

    A criterion that is only in doubt is asked about, unless something fails for certain.
    """
    missed = [it for it in given.margins.criteria if it.margin < 1 and it.code not in OF_THE_BOLTS]
    certain = [Finding(it.code, it.text, severity=FAIL) for it in missed if it.is_certain]
    certain += coded("stiffness", given.judged.failures if given.judged else (), FAIL)
    certain += [it for it in of_the_bolts if it.severity == FAIL]
    failures = [*_failures_of(figures), *dict.fromkeys(certain)]
    doubts = (
        Finding(it.code, it.text, (), WARNING if failures else INCOMPLETE)
        for it in missed
        if not it.is_certain
    )
    open_bolts = (
        it.graded(WARNING if failures else INCOMPLETE) for it in of_the_bolts if it.severity != FAIL
    )
    return [*failures, *doubts, *open_bolts]


def _failures_of(figures: Figures) -> Iterator[Finding]:
    if figures.required_life_km and figures.life_km < figures.required_life_km:
        text = (
            f"{figures.life_block.name} lasts {rounded_down(figures.life_km)} km, "
            f"under the required {figures.required_life_km:,.6g} km."
        )
        yield Finding("life", text, severity=FAIL)
    if figures.static_safety < figures.required_safety:
        block = figures.safety_block
        text = (
            f"{block.name} has a static safety of {shown(block.static_safety, 2)} "
            f"({block.max_load_phase}), under the required {figures.required_safety:g}."
        )
        yield Finding("static-safety", text, severity=FAIL)
    most = figures.most_loaded_block
    yield from coded("mean-load", [limits.overload(most.name, most.mean_load_share)], FAIL)


def _position_result(rated: PositionResult) -> dict[str, object]:
    return {
        "carried": [{"check": name, "position_mm": at} for name, at in zip(rated.duties, rated.positions)],
        "life_km": rated.life_km,
        "static_safety": rated.static_safety,
    }


def _block(figures: Figures, block: BlockFigures) -> dict[str, object]:
    return {
        "name": block.name,
        "model": block.block.guide.model,
        "center_mm": list(block.block.center),
        "max_load_N": block.max_load,
        "max_load_phase": block.max_load_phase,
        "mean_load_N": block.mean_load,
        "life_km": block.life_km,
        "life_h": figures.timing.hours(block.life_km),
        "life_years": figures.timing.years(block.life_km),
        "static_safety": block.static_safety,
        "lift_off_margin": block.lift_off_margin,
        "slip_margin": block.slip_margin,
        "contact_factor": block.contact_factor,
        "preload_N": block.preload_force,
        "phases": [
            {
                "name": phase.name,
                "radial_N": load.radial,
                "lateral_N": load.lateral,
                "equivalent_N": load.peak,
            }
            for phase, load in zip(figures.phases, block.phases)
        ],
    }
