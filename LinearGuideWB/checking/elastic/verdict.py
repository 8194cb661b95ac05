"""What stiffness means for the verdict. A check that asks for none pays nothing."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, Sequence

from ...errors import LinearGuideError
from ...findings import INCOMPLETE, Finding, coded
from ...progress import Progress
from ...sizing.elastic.block_law import MICRONS
from ...sizing.elastic.demands import Demand, Judged, judge, laws_of, rounded
from ...sizing.elastic.estimate import notes_on_frequency
from ...sizing.problem import TOOL
from ..posing import Setup
from .chains import chain_setup_of, other_tools, process_forces

if TYPE_CHECKING:
    from ...document.settings import Settings

UNJUDGED, STIFFNESS_NOTE = "stiffness-not-judged", "stiffness-note"
_UNJUDGED = "The required stiffness cannot be judged."
_NO_FORCE = "A greatest deflection is required, but no force acts. Add a tool, or a process force."
_NO_POINT = "A greatest deflection is required, but not where. Set ToolPoint, or add a tool."
AT_THE_ORIGIN = "The tool is taken to be amid the blocks, where no tilt shows. Set ToolPoint, or add a tool."


class Outcome(NamedTuple):
    """Holds one requirement, in words."""

    name: str
    figure: str  # It is at the soft end.
    required: str
    margin: float | None  # It is None where it cannot be judged.


class Requirement(NamedTuple):
    """Holds what a check requires of stiffness. There is no demand if none is made, or none can be judged."""

    demand: Demand | None = None
    setups: Sequence[Setup] = ()  # There is one for each member of its chain.
    questions: Sequence[Finding] = ()
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class ElasticVerdict:
    judged: Judged | None = None
    blocking: Sequence[Finding] = ()  # This is what no other model would mend.
    findings: Sequence[Finding] = ()  # These include the blocking ones.

    @property
    def outcomes(self) -> list[Outcome]:
        if self.judged is None:
            return []
        judged, demand = self.judged, self.judged.demand
        rows = (
            ("Deflection", judged.deflection, math.ceil, "at most", demand.deflection, "µm"),
            ("Lowest frequency", judged.frequency, math.floor, "at least", demand.frequency, "Hz"),
        )
        return [
            Outcome(
                name,
                "unknown" if figure is None else f"{rounded(figure, toward)} {unit}",
                f"{side} {required:g} {unit}",
                None if figure is None else margin,
            )
            for (name, figure, toward, side, required, unit), margin in zip(
                rows, (judged.deflection_margin, judged.frequency_margin)
            )
            if required
        ]

    def to_dict(self, settings: Settings) -> dict[str, float | None]:
        judged, permitted = self.judged, settings.required_deflection_um
        return {
            "required_deflection_um": None if permitted is None else permitted * MICRONS,
            "required_frequency_hz": settings.required_frequency_hz,
            "judged_deflection_um": judged.deflection if judged else None,
            "judged_frequency_hz": judged.frequency if judged else None,
            "deflection_margin": judged.deflection_margin if judged else None,
            "frequency_margin": judged.frequency_margin if judged else None,
        }


def requirement_of(setup: Setup, progress: Progress | None) -> Requirement:
    permitted, frequency = setup.settings.required_deflection_um, setup.settings.required_frequency_hz
    if not (permitted or frequency):
        return Requirement()
    try:
        chain_setup = chain_setup_of(setup, with_inertia=bool(frequency), progress=progress)
        chain, top = chain_setup.chain, chain_setup.setups[0]
        is_amid = not any(any(tool.point) for tool in chain.tools)
        if permitted and not chain.has_force:
            raise LinearGuideError(_NO_FORCE)
        if (
            permitted
            and is_amid
            and not any(it.origin != TOOL or it.spans for it in process_forces(top.duty))
        ):
            raise LinearGuideError(_NO_POINT)
        if permitted and top is not setup and (others := other_tools(setup, top)):
            raise LinearGuideError(f"{others} Require a deflection in the check of each tool instead.")
        for member in (it for number, it in enumerate(chain.members) if number != chain_setup.own):
            laws_of(chain, member)
        assert chain.poses  # it raises where they are too many
    except LinearGuideError as error:
        return Requirement(questions=coded(UNJUDGED, [f"{_UNJUDGED} {error}"], INCOMPLETE))
    notes = [AT_THE_ORIGIN] if permitted and is_amid else []
    notes += [*chain_setup.notes, *notes_on_frequency(chain.members[0])]
    return Requirement(
        Demand(chain, None if permitted is None else permitted * MICRONS, frequency),
        chain_setup.setups,
        chain_setup.questions,
        notes,
    )


def judge_stiffness(requirement: Requirement) -> ElasticVerdict:
    demand = requirement.demand
    judged = judge(demand, [[each.problem for each in requirement.setups]])[0] if demand else None
    findings = [
        *requirement.questions,
        *coded(UNJUDGED, [f"{_UNJUDGED} {judged.doubt}"] if judged and judged.doubt else [], INCOMPLETE),
        *coded(STIFFNESS_NOTE, requirement.notes),
    ]
    return ElasticVerdict(judged, requirement.questions, findings)
