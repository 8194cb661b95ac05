"""From a machine to the verdict of one check."""

from __future__ import annotations

from functools import partial
from typing import Iterator, Sequence

from ..errors import LinearGuideError
from ..findings import (
    ASSUMPTION,
    FAIL,
    INCOMPLETE,
    MISSING_PART,
    NO_DENSITY,
    NOTHING_RIDES,
    WARNING,
    Finding,
    coded,
)
from ..machine.model import Machine
from ..progress import Progress
from ..sizing import limits
from ..sizing.analysis import analyse
from ..sizing.drive.figures import DRIVE
from ..sizing.elastic.permitted import excesses
from ..sizing.wording import life_and_safety, shown
from .assumptions import assumptions_of
from .bolts import UNSTATED_MOUNTING, bed_findings, bolt_findings, bolt_misses, mounting_question
from .elastic.mounting_errors import MOUNTING_ERROR, errors_of
from .elastic.verdict import judge_stiffness
from .parallel_axes import findings_on_arms
from .posing import Setup
from .reserve import shown_reserve
from .result import PASS, Result, misses_of
from .special_forms import remarks, unrated
from .trial import Rated, Trial
from .uncertainties import NO_RAMP, NO_SAFETY, Uncertainty
from .unknown_masses import missing_mass, missing_parts, missing_question

_NOTABLE = 0.9  # This is what a ramp must leave of life and safety to go without a warning.


def assess(machine: Machine, check: object, progress: Progress | None = None) -> Result:
    """Returns the check's worst result over the places where the document shows its axis."""
    places = [it for it in machine.duties_of(check) if not it[1].is_linked or machine.axes[it[0]].below]
    results = [assess_duty(Setup(machine, *place), progress) for place in places]
    return min(results, key=_gravity_of)


def assess_duty(setup: Setup, progress: Progress | None = None, with_foreign: bool = True) -> Result:
    duty = setup.duty
    try:
        trial = Trial(setup, progress, with_drive=True)
        figures = analyse(setup.problem, trial.rater.sweep(setup.problem))
    except LinearGuideError as error:
        return Result(duty.name, coded("bad-input", [str(error)], INCOMPLETE))
    blocking = [
        *duty.questions,
        *_questions_passed_on(setup),
        *limits.questions_in(setup.problem),
        *unrated(setup),
    ]
    blocking += [it for it in (*setup.as_modelled.findings, *duty.findings) if it.severity == INCOMPLETE]
    elastic = judge_stiffness(trial.requirement)
    (rating,) = trial.mounting_errors.applied([setup.problem], [figures.rating])
    (rating,) = trial.drive.applied([setup.problem], [rating])
    given, errors = Rated(rating, elastic.judged), errors_of(setup.settings)
    open_questions, is_settled = _judged_uncertainties(trial, given)
    findings = [
        *blocking,
        *elastic.findings,
        *open_questions,
        *(misses_of(figures, given, list(bolt_findings(trial, given))) if is_settled else ()),
        *(Finding(it.code, it.text) for it in rating.criteria if it.only_warns and it.margin < 1),
        *bed_findings(setup),
        *duty.obstructions,
        *trial.drive.findings(),
        *limits.warnings_for(setup.problem, figures.timing),
        *coded(MOUNTING_ERROR, excesses(setup.problem, errors) if any(errors.values()) else ()),
        *_under_the_vendors_least(setup, figures.required_safety),
        *setup.as_modelled.findings,
        *(_foreign_checks(setup, progress) if with_foreign else ()),
        *_empty_carriages(setup),
        *findings_on_arms(setup),
        *remarks(setup, trial.rater.sweep(setup.problem)),
        *coded("default", assumptions_of(setup), ASSUMPTION),
    ]
    result = Result(
        duty.name, findings, setup, figures, elastic, trial, [*blocking, *elastic.blocking], given.margins
    )
    if (parts := missing_parts(trial.scope)) and missing_mass(setup, trial.scope) is None:
        text = missing_question(parts, shown_reserve(result.reserve_kg) if result.reserve_kg else "")
        return result.with_finding(Finding(MISSING_PART, text, parts, INCOMPLETE))
    return result


def _under_the_vendors_least(setup: Setup, required: float) -> Iterator[Finding]:
    if (stated := setup.settings.required_safety) and stated < required:
        text = f"The required static safety is the vendor's least, {required:g}, and not {stated:g}."
        yield Finding(NO_SAFETY, text, severity=ASSUMPTION)


def _gravity_of(result: Result) -> tuple[int, float]:
    margins = result.margins
    return (INCOMPLETE, FAIL, PASS).index(result.status), round(margins.least, 9) if margins else 0.0


def _judged_uncertainties(trial: Trial, given: Rated) -> tuple[list[Finding], bool]:
    """Returns a finding for each uncertainty, and whether the verdict is the same for all their variants.

    Where it is not, one question is asked: of the uncertainty that moves the figures most.
    """
    uncertainties = trial.uncertainties
    choices = trial.worst if given.passes else [trial.mildest()]
    if choices == [trial.as_given]:
        return _with_a_question_on_an_empty_check(trial, list(map(_stated, uncertainties))), True
    rated = trial.rate([(choice, None) for choice in choices])
    pick = max if given.passes else min
    other, extreme = pick(zip(choices, rated), key=lambda each: max(each[1].usage))
    alone = [tuple(it if at == index else 0 for at, it in enumerate(other)) for index in range(len(other))]
    singly = trial.rate([(choice, None) for choice in alone])
    findings = list(map(partial(_stated, given=given), uncertainties, singly))
    if extreme.passes == given.passes:
        return _with_a_question_on_an_empty_check(trial, findings), True
    index = pick(
        range(len(other)), key=lambda index: (bool(other[index]) == given.passes, max(singly[index].usage))
    )
    uncertainty = uncertainties[index]
    outcomes = (_outcome(given), _outcome(extreme))
    text = f"{uncertainty.statement} As given, {outcomes[0]}"
    text += f"; at the other extreme, {outcomes[1]}." if uncertainty.can_harm else "."
    question = uncertainty.question
    if uncertainty.code == UNSTATED_MOUNTING:
        text = " ".join(["The mounting is not fully stated.", *(it.text for it in bolt_misses(given))])
        question = mounting_question(trial)
    findings[index] = Finding(uncertainty.code, f"{text} {question}", uncertainty.parts, INCOMPLETE)
    return findings, False


def _stated(uncertainty: Uncertainty, rated: Rated | None = None, given: Rated | None = None) -> Finding:
    """Returns the finding for an uncertainty that does not decide the verdict."""
    severity = uncertainty.severity
    text = (
        uncertainty.statement if severity == ASSUMPTION else f"{uncertainty.statement} {uncertainty.question}"
    )
    if uncertainty.code == NO_RAMP and rated and given:
        ramped, before = rated.rating, given.rating
        text = f"{uncertainty.statement} With that, {life_and_safety(ramped.life_km, ramped.static_safety)}."
        if min(ramped.life_km / before.life_km, ramped.static_safety / before.static_safety) < _NOTABLE:
            text, severity = f"{text} {uncertainty.question}", WARNING
    return Finding(uncertainty.code, text, uncertainty.parts, severity)


def _outcome(rated: Rated) -> str:
    if missed := [
        it for it in rated.rating.criteria if it.code == DRIVE and it.name == rated.margins.governing
    ]:
        return f"the {missed[0].name} has a margin of {shown(missed[0].margin, 2)}"
    margins, figures = rated.margins, life_and_safety(rated.rating.life_km, rated.rating.static_safety)
    return f"{figures}, which " + ("passes" if margins.passes else f"misses the required {margins.governing}")


def _with_a_question_on_an_empty_check(trial: Trial, findings: list[Finding]) -> list[Finding]:
    """Turns the findings of an empty check into a question.

    With no material, no load and no requirement given, a pass would only say that the form is empty.
    """
    setup, settings = trial.setup, trial.setup.settings
    required = (settings.required_life_km, settings.required_life_h, settings.required_safety)
    known = sum(part.mass or 0.0 for part in setup.mass.parts if not part.problems and part.volume)
    if any(required) or trial.requirement.demand or known or setup.duty.loads:
        return findings
    more = "Or say what life or static safety is required, so that steel can be held to it."
    return [
        Finding(it.code, f"{it} {more}", it.parts, INCOMPLETE) if it.code == NO_DENSITY else it
        for it in findings
    ]


def _questions_passed_on(setup: Setup) -> Iterator[Finding]:
    """Yields the open questions of the other axes that bear on this one.

    What keeps a carried axis from being known keeps this one too. Of one below, only motion matters.
    """
    machine, said = setup.machine, [*setup.duty.questions, *setup.duty.findings]
    for number in setup.carried:
        for duty in machine.axes[number].duties:
            yield from _passed_on(f"On the carried axis of {duty.name}", duty.questions, said)
    for number in (*setup.carried, *setup.axis.below):
        for name, causes in machine.axes[number].unread:
            lead = (
                f"The carried axis of {name}"
                if number in setup.carried
                else f"This axis rides on that of {name}, which"
            )
            yield Finding("unread-axis", f"{lead} cannot be read: {' '.join(causes)}", (), INCOMPLETE)


def _empty_carriages(setup: Setup) -> Iterator[Finding]:
    """Reports the carried axes on which nothing rides.

    Their own checks ask what they carry. This one is no worse off than if they had no check.
    """
    for duty in (duty for number in setup.carried for duty in setup.machine.axes[number].duties):
        if any(finding.code == NOTHING_RIDES for finding in duty.findings):
            text = f"Nothing rides on the axis of {duty.name}. What it will carry counts against the reserve."
            yield Finding("empty-carriage", text)


def _passed_on(lead: str, findings: Sequence[Finding], said: list[Finding]) -> Iterator[Finding]:
    """Passes findings on, without those whose text or whose parts have been named already."""
    named = {part for finding in said if finding.severity == INCOMPLETE for part in finding.parts}
    for finding in findings:
        if finding not in said and not (finding.parts and named.issuperset(finding.parts)):
            said.append(finding)
            yield Finding(finding.code, f"{lead}: {finding}", finding.parts, INCOMPLETE)


def _foreign_checks(setup: Setup, progress: Progress | None) -> Iterator[Finding]:
    """Yields findings on the checks in linked files.

    A check cannot see a file that links its own, so the checks of that file work it out in its place.
    """
    machine = setup.machine
    for number in (*setup.carried, *setup.axis.below):
        for duty in (duty for duty in machine.axes[number].duties if duty.is_foreign):
            result = assess_duty(Setup(machine, number, duty), progress, with_foreign=False)
            lead = f"The check {duty.name} is in another file, and leaves out this machine. In it,"
            if result.figures is None or result.blocking:  # It has passed its open questions on.
                continue
            if result.failures or (result.trial and not result.trial.holds()):
                text = f"{lead} {duty.name} fails: {' '.join(result.failures or result.questions)}"
                yield Finding("foreign-check", text, (), INCOMPLETE)
            else:
                yield Finding(
                    "foreign-check",
                    f"{lead} {life_and_safety(result.figures.life_km, result.figures.static_safety)}.",
                )
