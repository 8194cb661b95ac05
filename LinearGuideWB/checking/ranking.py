"""Ranks the catalogs' models for an axis, on its own checks and on every other that a model changes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Collection, Iterable, Sequence

from ..catalog import library, options
from ..catalog.model import Guide
from ..collector import collector_paused
from ..errors import LinearGuideError
from ..findings import listing
from ..progress import Progress
from ..sizing import limits
from ..sizing.layout.stroke import StrokeTooLong
from ..sizing.loads.worst_combination import Choice
from ..sizing.selection import Candidate, OptionsLike, Selection
from ..sizing.variants import preload_of, unknown_preload
from .advice import advice_for, advice_on_preload, stiffness_findings
from .bolts import QUESTION, assumed_mounting, bolt_misses
from .posing import Setup
from .refits import Fit, Fitter
from .result import Result
from .trial import Rated, Trial
from .uncertainties import NO_LIFE

if TYPE_CHECKING:
    from ..machine.refitting import Refitting

_PROBES = 4  # This many of the models that pass most narrowly tell which variants are worst.


@dataclass(eq=False)
class _Entry:
    fit: Fit
    given: Rated  # It is rated on the check that asks, with the machine as it is given.
    miss: tuple[Trial, Choice, Rated] | None = None  # the first check and variant that it does not pass
    usage: float = 0.0  # the highest so far


@collector_paused()
def select(
    result: Result,
    guides: Iterable[Guide],
    refitting: Refitting,
    shorter_stroke: bool = False,
    progress: Progress | None = None,
    preferred: Collection[str] = (),
) -> Selection:
    def place(guide: Guide) -> tuple[object, ...]:
        block, vendor = guide.block, guide.vendor
        plain_name_first = (len(block.model), block.model, vendor)
        return (vendor not in preferred, guide.rail.size, block.mass, block.height, *plain_name_first)

    own = result.selectable()
    fitter, options_for = (
        Fitter(own.setup, refitting),
        OptionsLike(own.setup.duty.blocks[0].guide, refitting.options),
    )
    fits, unfit, fit_shorter = [], {}, 0
    for guide in sorted(guides, key=place):
        try:
            fits.append(fitter.fit(guide, options_for(guide)))
        except StrokeTooLong as error:
            reason = str(error)
            try:
                shorter = fitter.fit(guide, options_for(guide), error.fitting) if error.fitting else None
                if shorter and shorter_stroke:
                    fits.append(shorter)
                    continue
                fit_shorter += bool(shorter)
            except LinearGuideError as obstacle:
                reason += f" It is not offered: {obstacle}"
            unfit[library.unique_name(guide)] = reason
        except LinearGuideError as error:
            unfit[library.unique_name(guide)] = str(error)

    ranking = _Ranking(own, refitting, progress)
    entries = ranking.rate(fits)
    # The findings on uncertainties may hold figures of the present guide.
    plain = {it.code: f"{it.statement} {it.question}" for it in own.uncertainties}
    said = (it for it in (*result.questions, *result.notes) if not result.is_of_the_guide(it))
    shared = [plain.get(finding.code, finding) for finding in said]
    rated = [ranking.candidate(entry, shared) for entry in entries]
    none_fits = f"No model that matches the filters fits. {next(iter(unfit.values()), '')}".strip()
    return Selection(
        rated, unfit, [*([] if rated else [none_fits]), *ranking.advice(entries, rated)], fit_shorter
    )


class _Ranking:
    def __init__(self, own: Trial, refitting: Refitting, progress: Progress | None) -> None:
        self._own, self._refitting, self._progress = own, refitting, progress
        self._shortened: dict[tuple[Trial, float | None], Trial] = {}
        self._failing: list[str] = []
        others = list(self._other_trials())
        # A check of another axis that does not pass as it is counts only if some model makes it pass.
        self._optional = [
            it for it in others if it.setup.index not in refitting.with_the_blocks and not it.holds()
        ]
        self._trials = [own, *(it for it in others if it not in self._optional), *self._optional]
        self._done = 0

    def rate(self, fits: Sequence[Fit]) -> list[_Entry]:
        own = self._own
        entries = list(map(_Entry, fits, self._rated(own, own.as_given, fits, is_cautious=False)))
        for entry in entries:
            entry.miss = None if entry.given.passes else (own, own.as_given, entry.given)
            entry.usage = max(entry.given.usage)
        for done, trial in enumerate(self._trials):
            self._done = done
            tried: set[Choice] = set()
            choices, before = [trial.as_given], [entry for entry in entries if entry.miss is None]
            while choices and (left := [entry for entry in entries if entry.miss is None]):
                self._try(trial, choices, left)
                tried.update(choices)
                passing = sorted((it for it in left if it.miss is None), key=lambda entry: -entry.usage)
                probes = [entry.fit.change(True) for entry in passing[:_PROBES]]
                choices = [it for it in (trial.worst_for(probes) if probes else ()) if it not in tried]
            if trial in self._optional and all(entry.miss for entry in before):
                self._failing.append(trial.setup.duty.name)
                for entry in before:
                    entry.miss = None
        return entries

    def candidate(self, entry: _Entry, shared: Sequence[str]) -> Candidate:
        fit, rating, judged = entry.fit, entry.given.rating, entry.given.judged
        return Candidate(
            fit.guide,
            library.unique_name(fit.guide),
            fit.options,
            rating.life_km,
            self._at(self._own, fit.stroke).timing.hours(rating.life_km),
            rating.static_safety,
            (entry.miss[2] if entry.miss else entry.given).margins,
            rating.mean_load_share,
            fit.stroke,
            shared,
            partial(self._cautions, entry),
            judged.deflection if judged else None,
            judged.frequency if judged else None,
        )

    def advice(self, entries: Sequence[_Entry], rated: Sequence[Candidate]) -> list[str]:
        own, advice = self._own, []
        if rated and not any(candidate.passes for candidate in rated):
            best, entry = max(zip(rated, entries), key=lambda each: each[0].margins.nearness)
            assert entry.miss is not None  # None passes.
            model = f"{best.model} at a stroke of {best.stroke:g} mm" if best.stroke else best.model
            trial, choice, missed = entry.miss
            why = _circumstances(own, trial, choice)
            advice = advice_for(
                model,
                missed,
                why,
                own.setup.index,
                self._at(trial, best.stroke),
                choice,
                entry.fit.change(True),
            )
        advice += advice_on_preload(own.setup, [it for it in self._trials if it.requirement.demand])
        if unjudged := sum(bool(it.miss and it.miss[2].judged and it.miss[2].judged.doubt) for it in entries):
            advice.append(
                f"The stiffness of {unjudged} of the models cannot be judged, so they do not pass. Rollers, "
                "radial types and unpublished preloads have no estimate, and no preload can mean play."
            )
        advice += [it.statement for it in own.uncertainties if it.code == NO_LIFE]
        advice += _advice_on_mounting([entry.miss for entry in entries if entry.miss])
        failing = listing(
            "No model makes these checks of other axes pass, so none is held to them", self._failing
        )
        return advice + failing + own.drive.advice()

    def _other_trials(self) -> Iterable[Trial]:
        setup, changed = self._own.setup, self._refitting.axes
        machine = setup.machine
        others = (it for number in changed for it in (*machine.axes[number].below, *machine.above(number)))
        for number in dict.fromkeys([*changed, *others]):
            axis = machine.axes[number]
            for duty in axis.duties if axis.is_checked else ():
                if duty is not setup.duty and (axis.below or not duty.is_linked):
                    yield Trial(Setup(machine, number, duty), self._progress)

    def _try(self, trial: Trial, choices: Sequence[Choice], entries: Sequence[_Entry]) -> None:
        for choice in choices:
            left = [entry for entry in entries if entry.miss is None]
            # That is rated already, but for a preload that is not known.
            if trial is self._own and choice == trial.as_given:
                left = [entry for entry in left if preload_of(entry.fit.guide, entry.fit.options) is None]
            for entry, rated in zip(left, self._rated(trial, choice, [entry.fit for entry in left])):
                entry.miss, entry.usage = None if rated.passes else (trial, choice, rated), max(rated.usage)

    def _rated(
        self, trial: Trial, choice: Choice, fits: Sequence[Fit], is_cautious: bool = True
    ) -> list[Rated]:
        def report() -> None:
            if self._progress:
                self._progress(self._done, len(self._trials))

        by_stroke: dict[float | None, list[Fit]] = {}
        for fit in fits:
            by_stroke.setdefault(fit.stroke, []).append(fit)
        found: dict[Fit, Rated] = {}
        for stroke, alike in by_stroke.items():
            variants = [(choice, fit.change(is_cautious)) for fit in alike]
            found.update(zip(alike, self._at(trial, stroke).rate(variants, report)))
        return [found[fit] for fit in fits]

    def _at(self, trial: Trial, stroke: float | None) -> Trial:
        """Returns the same trial on the machine with that stroke."""
        if stroke is None:
            return trial
        if (trial, stroke) not in self._shortened:
            setup, machine = trial.setup, self._refitting.machine(stroke)
            duty = machine.axes[setup.index].duties[setup.axis.duties.index(setup.duty)]
            self._shortened[trial, stroke] = Trial(Setup(machine, setup.index, duty), self._progress)
        return self._shortened[trial, stroke]

    def _cautions(self, entry: _Entry) -> list[str]:
        fit, own = entry.fit, self._at(self._own, entry.fit.stroke)
        variant = own.problem(own.setup, own.as_given, fit.change(False))
        present = own.setup.duty.blocks[0]
        is_unknown = not variant.blocks[0].preload and preload_of(fit.guide, fit.options) is None
        found = [
            " ".join(unknown_preload(fit.guide, fit.options)) if is_unknown else "",
            limits.overload("a block", entry.given.rating.mean_load_share),
            *limits.warnings_on_guide(variant),
            own.drive.caution_on(variant),
            *options.length_warnings(fit.guide, fit.options),
            *options.lost_accessories(present.guide, present.options, fit.guide, fit.options),
        ]
        if entry.miss:
            trial, choice, rated = entry.miss
            why, stiffness = _circumstances(self._own, trial, choice), stiffness_findings(rated)
            found.append(f"It misses the required {rated.margins.governing}{why}." if why else "")
            found += [stiffness, *dict.fromkeys(it.text for it in rated.rating.criteria if it.margin < 1)]
        found += [it.text for it in entry.given.rating.criteria if it.only_warns and it.margin < 1]
        return list(dict.fromkeys(filter(None, found)))


def _advice_on_mounting(misses: Sequence[tuple[Trial, Choice, Rated]]) -> list[str]:
    """Models that miss nothing but a mounting which is only assumed may pass once it is stated."""
    setups = [
        trial.setup
        for trial, _, rated in misses
        if bolt_misses(rated) and replace(rated.margins, criteria=()).passes
    ]
    assumed = {setup: assumed_mounting(setup) for setup in dict.fromkeys(setups)}
    texts = [assumed[setup] for setup in setups if assumed[setup]]
    if not texts:
        return []
    return [f"{texts[0]} The bolts then rule out {len(texts)} of the models. {QUESTION}"]


def _circumstances(own: Trial, trial: Trial, choice: Choice) -> str:
    """Says in which check and variant a model misses, unless that is this check as it is given."""
    codes = [it.code.replace("-", " ") for it, option in zip(trial.uncertainties, choice) if option]
    where = "" if trial is own else f" of {trial.setup.duty.name}"
    return where + (f", allowing for what is not known ({', '.join(codes)})" if codes else "")
