"""The first page: the verdict, the margins, and all that speaks against them."""

from __future__ import annotations

from typing import Sequence

from ...checking.reserve import reserve_in_words
from ...checking.result import FAIL, INCOMPLETE, PASS, Result
from ...sizing.figures import HIGHEST_MEAN_LOAD, Figures, Stance
from ...sizing.problem import Problem
from ...sizing.wording import is_limited, shown
from .markup import Html, bullets, digits, fixed, join, paragraph, section, table, tag
from .mounting import mounting
from .provenance import provenance

_SIGNS = {PASS: "✓", FAIL: "✗", INCOMPLETE: "!"}


def worst_status(results: Sequence[Result]) -> str:
    return min((result.status for result in results), key=(FAIL, INCOMPLETE, PASS).index)


def banner(status: str, *explanation: object) -> Html:
    word = tag("strong", f"{_SIGNS[status]} {status.upper()}")
    return tag("div", word, tag("div", explanation), class_=f"verdict {status}")


def verdict(result: Result) -> Html:
    figures = result.figures
    if result.status == INCOMPLETE:
        so_far = [paragraph("With what is known, it already fails:"), bullets(result.failures)]
        why = [
            paragraph(
                "The figures are those of the machine as it is given. The verdict hangs on what is not known."
                if result.has_sound_figures
                else "Something is missing, so no figure in this report can be relied on."
            ),
            bullets(result.gaps),
            bool(result.failures) and so_far,
        ]
    elif result.status == FAIL:
        why = [paragraph("The guide does not meet what is required."), bullets(result.failures)]
    else:
        stiff = " The estimated stiffness meets what is required too." * bool(result.elastic.outcomes)
        warned = " Read the warnings below before relying on it." * bool(result.notes)
        why = [paragraph(f"The guide reaches the required life and static safety.{stiff}{warned}")]
    return join(
        banner(result.status, why),
        figures
        and [
            _margins(result, figures),
            _headline(result, figures),
            provenance(b.block.guide for b in figures.blocks),
        ],
        bool(result.notes) and tag("div", tag("h3", "Warnings"), bullets(result.notes), class_="warnings"),
    )


def stances(problem: Problem, figures: Figures) -> Html:
    if not problem.carried:
        return join()

    def row(name: str, stance: Stance) -> list[str]:
        where = [
            digits(at) + (f" ({duty})" if axis.duties[1:] else "")
            for axis, duty, at in zip(problem.carried, stance.duties, stance.positions)
        ]
        return [name, *where, shown(stance.life_km), shown(stance.static_safety, 2)]

    return section(
        "Carried axes",
        paragraph(
            "Each carried axis is swept over its stroke with what rides on it, and with its acceleration. "
            "The verdict is that of the worst position; the drawing shows the modelled one."
        ),
        table(
            ["", *(f"{a.name}, mm of {a.stroke:g}" for a in problem.carried), "Life km", "Static safety"],
            [
                row("As modelled", figures.as_modelled),
                row("Worst for life", figures.worst_for_life),
                row("Worst for static safety", figures.worst_for_safety),
            ],
            "<>",
        ),
    )


def _margins(result: Result, figures: Figures) -> Html:
    def outcome(margin: float | None, figure: float) -> list[object]:
        if margin is None:
            return ["", ""]
        status = FAIL if margin < 1 else INCOMPLETE if result.gaps else PASS
        word = {PASS: "met", FAIL: "NOT MET", INCOMPLETE: "not proven"}[status]
        return [shown(margin, 2, "×", of=figure), tag("b", word, class_=status)]

    required, safety = figures.required_life_km, figures.safety_block
    life = [shown(figures.life_km, unit="km"), f"{required:,.6g} km" if required else "none"]
    static = [shown(figures.static_safety, 2), f"{figures.required_safety:g}"]
    most, criteria = figures.most_loaded_block, result.margins.criteria if result.margins else ()
    loads = [f"{most.mean_load_share:.2f} C", f"at most {HIGHEST_MEAN_LOAD} C"]
    overload = ["Mean load", *loads, *outcome(figures.margins.mean_load, 1.0), most.name]
    return table(
        ["", "Result", "Required", "Margin", "", "Governed by"],
        [
            ["Life", *life, *outcome(figures.margins.life, figures.life_km), figures.life_block.name],
            [
                "Static safety",
                *static,
                *outcome(figures.margins.safety, figures.static_safety),
                f"{safety.name}; {safety.max_load_phase}",
            ],
            *[overload] * (figures.margins.mean_load is not None),
            *([it.name.capitalize(), "", "", *outcome(it.margin, it.margin), ""] for it in criteria),
            *(
                [
                    it.name,
                    it.figure,
                    it.required,
                    *outcome(it.margin, it.margin or 0.0),
                    "An estimate, at its soft end",
                ]
                for it in result.elastic.outcomes
            ),
        ],
        "<>>><<",
        style="margins",
    )


def _headline(result: Result, figures: Figures) -> Html:
    assert result.setup
    problem, timing, drive = result.setup.problem, figures.timing, figures.drive
    models = [f"{block.guide.vendor} {block.guide.model}" for block in problem.blocks]
    km, hours = figures.life_km, problem.requirements.life_h
    in_time = shown(timing.hours(km), unit="h", of=km) + (f" ({hours:,.6g} h required)" if hours else "")
    if is_limited(km):
        in_time += f", or {shown(timing.years(km), 1, 'years', of=km)} of {timing.hours_per_year:,.6g} h"
    rows = [
        ("Blocks", ", ".join(f"{models.count(model)} × {model}" for model in dict.fromkeys(models))),
        ("Mounting", mounting(problem)),
        ("Life in time", f"{in_time}; at {problem.factors.reliability_percent} % reliability"),
        ("Moving mass", f"{fixed(result.setup.mass.mass, 3)} kg, without payloads"),
        *([("Reserve", reserve_in_words(result.reserve_kg))] if result.has_sound_figures else []),
        ("Drive force", f"{fixed(drive.peak_force)} N peak, {fixed(drive.rms_force)} N RMS"),
    ]
    if any(block.preload for block in problem.blocks):
        rows.insert(3, ("Without preload", shown(figures.life_without_preload_km, unit="km")))
    return table((), rows, "<", style="facts")
