"""The estimates that go beside a check's result. Each raises where there is no figure."""

from __future__ import annotations

from typing import Any, Callable, Iterator, Mapping, Sequence

from ...catalog import library
from ...errors import LinearGuideError
from ...findings import MISSING_PART, Finding, named
from ...progress import Progress
from ...sizing.criteria import LOAD_FACTOR, SHORT_STROKE, VENDORS_LIMIT
from ...sizing.drive.figures import DRIVE
from ...sizing.elastic import comparisons
from ...sizing.elastic.block_law import MICRONS
from ...sizing.elastic.estimate import estimate
from ...sizing.elastic.figures import Stiffness
from ...sizing.elastic.misalignment import KINDS
from ...sizing.elastic.mounting import Mounting, MountingError
from ...sizing.figures import Figures
from ...units import Vector
from ..posing import Setup
from ..result import Result
from ..uncertainties import NO_LIFE, NO_SAFETY
from .chains import ChainSetup, chain_setup_of, member_of, other_tools
from .mounting_errors import MOUNTING_ERROR, errors_of
from .verdict import AT_THE_ORIGIN, UNJUDGED

_FRAME = "frame_stiffness"
# These questions leave the figures as they are.
_QUESTIONS_ON_THE_VERDICT = (
    DRIVE,
    UNJUDGED,
    MOUNTING_ERROR,
    NO_LIFE,
    NO_SAFETY,
    LOAD_FACTOR,
    SHORT_STROKE,
    VENDORS_LIMIT,
)


def stiffness(
    result: Result,
    point: Vector | None = None,
    force: Vector | None = None,
    progress: Progress | None = None,
    *,
    with_modes: bool = True,
    with_tool: bool = True,
) -> Stiffness:
    """Estimates the stiffness at the machine's tool, whichever check of its stack is asked.

    A given point is on the check's own carriage. With open questions about its own model there are no
    frequencies, since mass may be missing.
    """
    setup, _ = _solved(result)
    member_of(setup).laws()  # This raises before the inertia is worked out, which may take long.
    questions = _questions_on_life(result)
    chain_setup = chain_setup_of(
        setup,
        point,
        force,
        with_inertia=with_modes and not _lacks_mass(result),
        progress=progress,
    )
    notes = [*chain_setup.notes, *(_about_the_tool(setup, chain_setup, point) if with_tool else ())]
    return estimate(chain_setup.chain, [*questions, *chain_setup.questions], notes)


def _about_the_tool(setup: Setup, chain_setup: ChainSetup, given: Vector | None) -> Iterator[str]:
    if given is None and not any(any(tool.point) for tool in chain_setup.chain.tools):
        yield AT_THE_ORIGIN
    if others := other_tools(setup, chain_setup.setups[0]):
        yield others
    if given is not None and (above := [axis.name for axis in setup.problem.carried]):
        yield (
            f"The point is on this carriage. For a tool on {' or '.join(above)}, ask that check, "
            "which adds this axis's share."
        )
    lower = (
        duty for each in chain_setup.setups[1:] if each.index != setup.index for duty in each.axis.duties
    )
    if chain_setup.chain.by_process and (names := [duty.name for duty in lower if duty.tools]):
        yield f"The tool is on the carriage of {named(names)}, so this axis adds nothing to its deflection."


def mounting(result: Result, given: Mapping[str, float] | None = None) -> Mounting:
    setup, figures = _solved(result)
    frame = (given or {}).get(_FRAME, setup.settings.frame_stiffness)
    return Mounting(
        member_of(setup), figures, None if frame is None else frame / MICRONS, _questions_on_life(result)
    )


def mounting_error(
    result: Result, given: Mapping[str, float] | None = None, model: Mounting | None = None
) -> MountingError:
    errors = {**errors_of(_solved(result)[0].settings), **(given or {})}
    return (model or mounting(result, given)).cost({kind: errors[kind] for kind in KINDS})


def preload_classes(result: Result, progress: Progress | None = None) -> list[comparisons.PreloadClass]:
    chain_setup = _complete_chain_setup(result, True, progress)
    return comparisons.preload_classes(chain_setup.chain, chain_setup.own, _solved(result)[0].problem)


def span_studies(result: Result, progress: Progress | None = None) -> list[comparisons.SpanStudy]:
    _require_none(_questions_on_life(result))
    chain_setup, problem = _complete_chain_setup(result, False, progress), _solved(result)[0].problem
    return comparisons.span_studies(chain_setup.chain, chain_setup.own, problem, library.all_guides())


def to_dict(result: Result) -> dict[str, Any]:
    """Returns all estimates as plain data.

    An estimate that cannot be had is None, with the reason beside it.
    """
    found: dict[str, Any] = {}
    reasons = {}
    makers: dict[str, Callable[[], object]] = {
        "stiffness": lambda: stiffness(result).to_dict(),
        "mounting_error": lambda: mounting_error(result).to_dict(),
        "mounting_tolerances": lambda: mounting(result).tolerances().to_dict(),
        "preload_classes": lambda: [each.to_dict() for each in preload_classes(result)],
        "span_studies": lambda: [each.to_dict() for each in span_studies(result)],
    }
    for key, make in makers.items():
        try:
            found[key] = make()
        except LinearGuideError as error:
            found[key], reasons[key] = None, str(error)
    return {**found, "not_estimated": reasons}


def _solved(result: Result) -> tuple[Setup, Figures]:
    if result.setup is None or result.figures is None:
        raise LinearGuideError(f"{result.name} cannot be worked out: {' '.join(result.questions)}")
    return result.setup, result.figures


def _lacks_mass(result: Result) -> bool:
    return any(
        question.code == MISSING_PART or question.code in {it.code for it in result.blocking} - {UNJUDGED}
        for question in result.questions
    )


def _questions_on_life(result: Result) -> list[Finding]:
    return [question for question in result.questions if question.code not in _QUESTIONS_ON_THE_VERDICT]


def _complete_chain_setup(result: Result, with_inertia: bool, progress: Progress | None) -> ChainSetup:
    setup, _ = _solved(result)
    _require_none(_questions_on_life(result) if _lacks_mass(result) else ())
    chain_setup = chain_setup_of(setup, with_inertia=with_inertia, progress=progress)
    _require_none(chain_setup.questions)
    return chain_setup


def _require_none(questions: Sequence[str]) -> None:
    if questions:
        raise LinearGuideError(f"Nothing can be compared while the model is incomplete. {questions[0]}")
