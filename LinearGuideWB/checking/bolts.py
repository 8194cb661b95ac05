"""What a check says of its bolts: the mounting that it assumes, and the least one that holds."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Iterator, Sequence

from ..findings import ASSUMPTION, FAIL, Finding, named
from ..sizing.bolts.clamping import ALUMINIUM, BEDS, CLASS_STRESSES, T_SLOT, Fastening
from ..sizing.bolts.criteria import BOLT_TORQUE, LIFT_OFF, SLIP, fastening_in_words
from ..sizing.bolts.margins import is_slotted
from ..sizing.figures import Criterion
from ..sizing.problem import Problem
from .posing import Setup

if TYPE_CHECKING:
    from .trial import Rated, Trial

UNSTATED_MOUNTING, SOFT_BED = "unstated-mounting", "soft-bed"
OF_THE_BOLTS = LIFT_OFF, SLIP, BOLT_TORQUE
QUESTION = "State the BoltClass, the Bed and the Shoulder."
_MOST_NAMED = 3


def fastened(fastening: Fastening, setup: Setup, at: Setup, problem: Problem) -> Problem:
    """This changes the bolts of one axis, and leaves those of the others."""
    return replace(problem, fastening=fastening) if at.index == setup.index else problem


def has_rated_bolts(setup: Setup) -> bool:
    return all(block.guide.has_plain_bolting for block in setup.duty.blocks)


def assumed_mounting(setup: Setup) -> str:
    """The text is empty where all is known."""
    fastening = setup.fastening
    is_in_slots = fastening.bed != T_SLOT and any(is_slotted(it, fastening) for it in setup.duty.blocks)
    if not (is_in_slots or fastening.choices()[1:]) or not has_rated_bolts(setup):
        return ""
    slots = f" Lift-off is tried in T-slots of {fastening.slot_pull:,.0f} N." if is_in_slots else ""
    return f"The mounting is not fully stated, so it is taken as {fastening_in_words(fastening)}.{slots}"


def bolt_misses(rated: Rated) -> list[Criterion]:
    return [it for it in rated.margins.criteria if it.code in OF_THE_BOLTS and it.margin < 1]


def least_sufficient(trial: Trial, among: Fastening | None = None) -> list[Fastening]:
    """Returns the least fastenings that hold in every variant, among those that are still open."""
    setup = trial.setup
    choices = (among or setup.fastening).choices()
    changes = [partial(fastened, choice, setup) for choice in choices]
    for variants in (list(dict.fromkeys([trial.as_given, *trial.worst])), [trial.as_given]):
        problems = [trial.problem(setup, variant, change) for change in changes for variant in variants]
        misses = trial.misses(problems, OF_THE_BOLTS)
        failing = {choices[row // len(variants)] for row, is_missed in enumerate(misses) if is_missed}
        if holding := [choice for choice in choices if choice not in failing]:
            return [it for it in holding if not any(_is_lesser(other, it) for other in holding)]
    return []


def mounting_question(trial: Trial) -> str:
    return f"{_remedy(least_sufficient(trial))} {QUESTION}".strip()


def bolt_findings(trial: Trial, given: Rated) -> Iterator[Finding]:
    """These are for a settled verdict. A miss is a fail only where no mounting that is open would hold."""
    if not (missed := bolt_misses(given)):
        return
    if holding := least_sufficient(trial):
        yield from (Finding(it.code, f"{it.text} {_remedy(holding)}") for it in missed)
        return
    setup = trial.setup
    (best,) = trial.rate([(trial.as_given, partial(fastened, setup.fastening.best(), setup))])
    anew = least_sufficient(trial, Fastening())
    remedy = _remedy(anew) or "No usual mounting holds: take a larger rail, more blocks or wider spans."
    for it in bolt_misses(best):
        yield Finding(it.code, it.text if it.code == BOLT_TORQUE else f"{it.text} {remedy}", severity=FAIL)


def needed_class(trial: Trial) -> str | None:
    """It is the stated class, or else the least that holds on the bed as it is known. None if none does."""
    fastening = trial.setup.fastening
    if fastening.bolt_class:
        return fastening.bolt_class
    holding = least_sufficient(trial)
    return holding[0].bolt_class if holding else None


def bed_findings(setup: Setup) -> Iterator[Finding]:
    if not has_rated_bolts(setup):
        text = "Lift-off and slip are not estimated for this form of guide. Check its bolts yourself."
        yield Finding("bolts-not-rated", text)
        return
    if setup.settings.bed:
        return
    material = setup.duty.bed_material
    if material.soft_parts:
        text = (
            f"The rails lie on {named([part.path for part in material.soft_parts])}, which is not of steel, "
            "iron or aluminium. The bolts' margins do not cover that, and are those of aluminium."
        )
        yield Finding(SOFT_BED, text, material.soft_parts)
    elif material.bed:
        text = f"The bed is of {material.bed}, by the material of the parts under the rails."
        yield Finding("default", text, severity=ASSUMPTION)


def _remedy(holding: Sequence[Fastening]) -> str:
    ways = [fastening_in_words(it) for it in holding[:_MOST_NAMED]]
    return f"The least mounting that holds is {'; or '.join(ways)}." if ways else ""


def _is_lesser(first: Fastening, second: Fastening) -> bool:
    def grades(it: Fastening) -> tuple[float, ...]:
        return CLASS_STRESSES[it.bolt_class or "8.8"], -BEDS.index(it.bed or ALUMINIUM), bool(it.shoulder)

    return first != second and all(a <= b for a, b in zip(grades(first), grades(second)))
