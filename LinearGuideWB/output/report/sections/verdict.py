"""The head of an axis's page: the verdict, the margins, and all that speaks against them."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

from ....checking.reserve import reserve_in_words
from ....checking.result import FAIL, INCOMPLETE, PASS, Result
from ....findings import Finding
from ....sizing.bolts.criteria import LIFT_OFF, SLIP
from ....sizing.drive.figures import DRIVE
from ....sizing.figures import (
    DEFLECTION,
    FREQUENCY,
    HIGHEST_MEAN_LOAD,
    LIFE,
    MEAN_LOAD,
    SAFETY,
    Figures,
    PositionResult,
)
from ....sizing.problem import Problem
from ....sizing.wording import capitalized, is_limited, shown
from ...drive_views import drive_in_brief
from ..markup import Html, bullets, join, paragraph, section, table, tag
from ..numbers import digits, fixed, restated
from .mounting_orientation import mounting

_SIGNS = {PASS: "✓", FAIL: "✗", INCOMPLETE: "!"}


class Requirement(NamedTuple):
    criterion: str  # It is as the margins name it.
    name: str
    figure: str
    required: str
    margin: float | None
    of: float  # the margin is unlimited where this figure is
    where: str = ""


def worst_status(results: Sequence[Result]) -> str:
    return min((result.status for result in results), key=(FAIL, INCOMPLETE, PASS).index)


def banner(status: str, *explanation: object) -> Html:
    word = tag("strong", f"{_SIGNS[status]} {status.upper()}")
    cells = tag("td", word, width="25%" if status == INCOMPLETE else "15%"), tag("td", explanation)
    return tag("table", tag("tr", cells), class_=f"verdict {status}")


def models_of(figures: Figures) -> str:
    models = [f"{it.block.guide.vendor} {it.block.guide.model}" for it in figures.blocks]
    return ", ".join(f"{models.count(model)} × {model}" for model in dict.fromkeys(models))


def requirements(result: Result) -> Iterator[Requirement]:
    """Yields what the verdict rests on."""
    figures, margins = result.figures, result.margins
    if figures is None or margins is None:
        return
    life, needed, block = figures.life_km, figures.required_life_km, figures.life_block
    required = f"{digits(needed)} km" if needed else "none"
    yield Requirement(LIFE, "Life", shown(life, unit="km"), required, figures.margins.life, life, block.name)
    safety, block = figures.static_safety, figures.safety_block
    where, required = f"{block.name}; {block.max_load_phase}", digits(figures.required_safety)
    yield Requirement(
        SAFETY, "Static safety", shown(safety, 2), required, figures.margins.safety, safety, where
    )
    if margins.mean_load is not None:
        block = figures.most_loaded_block
        loads = f"{block.mean_load_share:.2f} C", f"at most {HIGHEST_MEAN_LOAD} C"
        yield Requirement(MEAN_LOAD, "Mean load", *loads, margins.mean_load, 1.0, block.name)
    limits = {limit.name: limit for limit in result.drive.limits} if result.drive else {}
    of_the_drive = [it for it in margins.criteria if it.code == DRIVE]
    nearest = min(of_the_drive, key=lambda it: it.margin, default=None)
    # The drive's page has its other limits.
    for it in (it for it in margins.criteria if it.code != DRIVE or it is nearest or it.margin < 1):
        limit = limits.get(it.name)
        texts = (limit.figure_text, limit.bound_text) if limit else ("", "")
        where = "An estimate" if it.code in (LIFT_OFF, SLIP) else ""
        yield Requirement(it.name, capitalized(it.name), *texts, it.margin, it.margin, where)
    for name, figure, required, margin in result.elastic.outcomes:
        criterion = DEFLECTION if name.lower() == DEFLECTION else FREQUENCY
        where = "An estimate, at its soft end"
        yield Requirement(criterion, name, restated(figure), restated(required), margin, margin or 0.0, where)


def notes_of(result: Result) -> list[Finding]:
    """Returns the result's notes, without the one that the order codes repeat."""
    return [note for note in result.notes if note.code != "differs-from-catalog"]


def verdict(result: Result) -> Html:
    figures, notes = result.figures, notes_of(result)
    if result.status == INCOMPLETE:
        so_far = [paragraph("With what is known, it already fails:"), bullets(result.failures)]
        why = [
            paragraph(
                "The figures are those of the machine as it is given. The verdict hangs on what is not known."
                if result.has_sound_figures
                else "Something is missing, so no figure in this report can be relied on."
            ),
            bullets(result.questions),
            bool(result.failures) and so_far,
        ]
    elif result.status == FAIL:
        failing = {"drive" if it.code == DRIVE else "guide" for it in result.failures} or {"guide"}
        subject = "The guide and the drive do" if len(failing) > 1 else f"The {failing.pop()} does"
        why = [paragraph(f"{subject} not meet what is required."), bullets(result.failures)]
    else:
        sentences = ["The guide reaches the required life and static safety."]
        if result.drive:
            sentences.append("The drive keeps its limits.")
        if result.elastic.outcomes:
            sentences.append("The estimated stiffness meets what is required too.")
        if result.notes:
            sentences.append("Read the warnings below before relying on it.")
        why = [paragraph(" ".join(sentences))]
    return join(
        banner(result.status, why),
        [_margins(result), _headline(result, figures)] if figures else None,
        bool(notes) and tag("div", tag("h3", "Warnings"), bullets(notes), class_="warnings small"),
    )


def position_results(problem: Problem, figures: Figures) -> Html:
    if not problem.carried:
        return join()

    def row(name: str, rated: PositionResult) -> list[str]:
        where = [
            digits(at) + (f" ({duty})" if axis.duties[1:] else "")
            for axis, duty, at in zip(problem.carried, rated.duties, rated.positions)
        ]
        return [name, *where, shown(rated.life_km), shown(rated.static_safety, 2)]

    return section(
        "Carried axes",
        paragraph(
            "Each carried axis is swept over its stroke with what rides on it, and with its acceleration. "
            "The verdict is that of the worst position; the drawing shows the modelled one."
        ),
        table(
            [
                "",
                *(f"{a.name}, mm of {digits(a.stroke)}" for a in problem.carried),
                "Life km",
                "Static safety",
            ],
            [
                row("As modelled", figures.as_modelled),
                row("Worst for life", figures.worst_for_life),
                row("Worst for static safety", figures.worst_for_safety),
            ],
            "<>",
        ),
    )


def _margins(result: Result) -> Html:
    def row(it: Requirement) -> list[object]:
        if it.margin is None:
            return [it.name, it.figure, it.required, "", "", it.where]
        status = FAIL if it.margin < 1 else INCOMPLETE if result.questions else PASS
        word = {PASS: "met", FAIL: "NOT MET", INCOMPLETE: "not proven"}[status]
        margin = shown(it.margin, 2, "×", of=it.of)
        return [
            it.name,
            it.figure,
            it.required,
            margin,
            tag("b", word, class_=f"{status} unbroken"),
            it.where,
        ]

    headings = ("", "Result", "Required", "Margin", "", "Governed by")
    return table(headings, map(row, requirements(result)), "<>>><<", style="margins")


def _headline(result: Result, figures: Figures) -> Html:
    assert result.setup
    problem, timing, drive = result.setup.problem, figures.timing, figures.drive
    km, hours = figures.life_km, problem.requirements.life_h
    in_time = shown(timing.hours(km), unit="h", of=km) + (f" ({digits(hours)} h required)" if hours else "")
    if is_limited(km):
        in_time += f", or {shown(timing.years(km), 1, 'years', of=km)} of {digits(timing.hours_per_year)} h"
    rows = [
        ("Blocks", models_of(figures)),
        ("Mounting", mounting(problem)),
        ("Life in time", f"{in_time}; at {problem.factors.reliability_percent} % reliability"),
        ("Moving mass", f"{fixed(result.setup.mass.mass, 3)} kg, without payloads"),
        *([("Reserve", reserve_in_words(result.reserve_kg))] if result.has_sound_figures else []),
        ("Drive force", f"{fixed(drive.peak_force)} N peak, {fixed(drive.rms_force)} N RMS"),
    ]
    if result.drive:
        rows.append(("Drive", f"{capitalized(drive_in_brief(result.drive))}; it has a page of its own"))
    if any(block.preload for block in problem.blocks):
        rows.insert(3, ("Without preload", shown(figures.life_without_preload_km, unit="km")))
    return table((), rows, "<", style="facts small", widths=(16, 84))
