"""A scanned machine's verdicts for a terminal: a line for each axis, then what is open and what to order."""

from __future__ import annotations

import shlex
from collections import Counter
from typing import Iterable, Iterator, NamedTuple, Sequence

from ...checking.result import PASS, Result
from ...findings import ASSUMPTION, INCOMPLETE, NO_DENSITY, Finding, named
from ...machine.recognition.near_misses import NearMiss
from ...output.bom.table import Bom
from ...output.plain_text import plain
from ...output.report.sections.verdict import worst_status
from ...sizing.wording import shown
from ..summaries import of_near_misses
from ..terminal import item, section, table
from .flags import NEAR_MISS, answering
from .naming import axis_name

_HEADINGS = ("Axis", "Model", "Moving mass", "Life km", "Life h", "Safety", "Verdict")
_IN_FREECAD = "--save FILE.FCStd, and settle it in FreeCAD"


class Question(NamedTuple):
    axis: str  # It is empty for a question on the whole machine.
    code: str
    text: str
    flags: list[str]  # Any one of them answers it.


def questions_of(results: Sequence[Result], plain_steel: str) -> list[Question]:
    """Returns the open questions, each with the flags that answer it.

    `plain_steel` is the file's name for a steel that a bare --material does not overrule.
    """
    questions = []
    for result in results:
        axis = axis_name(result.name)
        for finding in result.questions:
            flags = answering(finding.code, shlex.quote(axis) if results[1:] else "")
            if finding.code == NO_DENSITY and plain_steel:
                flags.insert(0, f"--material {shlex.quote(plain_steel)}=MATERIAL")
            questions.append(Question(axis, finding.code, str(finding), flags))
    return questions


def questions_on(near_misses: Sequence[NearMiss]) -> list[Question]:
    """Asks about the near misses that are built in, since each may be an axis that has no check."""
    return [
        Question(
            "",
            NEAR_MISS,
            f"{named(miss.paths)} may be a block like {miss.models[0]}, and is not checked. {miss.reason}",
            answering(NEAR_MISS, ""),
        )
        for miss in near_misses
        if miss.is_mounted
    ]


def status_of(results: Sequence[Result], near_misses: Sequence[NearMiss]) -> str:
    status = worst_status(results)
    return INCOMPLETE if status == PASS and questions_on(near_misses) else status


def of_machine(
    results: Sequence[Result],
    questions: Sequence[Question],
    near_misses: Sequence[NearMiss],
    materials: Sequence[str],
    bom: Bom,
) -> list[str]:
    passing = sum(result.status == PASS for result in results)
    status = status_of(results, near_misses)
    unchecked = ", but some solids may be further blocks" if questions_on(near_misses) else ""
    asked = [
        line
        for it in questions
        for line in (
            item(f"{it.axis}: {it.text}" if it.axis else it.text),
            plain(f"    Answer with {' or '.join(it.flags) or _IN_FREECAD}"),
        )
    ]
    order = [(f"{row.quantity} ×", row.order_code, row.vendor) for row in bom]
    return [
        *table([_HEADINGS, *map(_row, results)], "<<>>>><"),
        *section("Fails", _by_axis(results, (result.failures for result in results))),
        *(["", "Questions", *asked] if asked else []),
        *of_near_misses([miss for miss in near_misses if not miss.is_mounted]),
        *section("Warnings", _by_axis(results, map(_warnings_of, results))),
        *section("Assumed", [*materials, *_by_axis(results, map(_open_to_a_flag, results))]),
        "",
        "To order" if status == PASS else "Order codes, to be used only once all axes pass",
        *table(order, "><<"),
        *map(item, bom.warnings),
        "",
        f"{status.upper()}: {passing} of {len(results)} axes pass{unchecked}",
    ]


def _row(result: Result) -> tuple[str, ...]:
    figures = result.figures
    if figures is None:
        return axis_name(result.name), "?", "", "", "", "", result.status.upper()
    models = Counter(block.block.guide.model for block in figures.blocks)
    life = figures.life_km
    reached = shown(life), shown(figures.timing.hours(life), of=life), shown(figures.static_safety, 1)
    return (
        axis_name(result.name),
        ", ".join(f"{count} × {model}" for model, count in models.items()),
        f"{result.mass_kg:,.2f} kg",
        *(reached if result.has_sound_figures else ("?", "?", "?")),
        result.status.upper(),
    )


def _warnings_of(result: Result) -> list[Finding]:
    """Returns the result's warnings for the summary.

    How a solid differs from the catalog is said with the order codes.
    """
    return [finding for finding in result.notes if finding.code != "differs-from-catalog"]


def _open_to_a_flag(result: Result) -> Iterator[str]:
    """Yields the assumptions that a flag replaces. The report lists all of them."""
    if result.setup and "speed" in result.setup.duty.defaults:
        yield "The speed is 0.5 m/s. (--speed)"
    for finding in result.findings:
        if finding.severity == ASSUMPTION and answering(finding.code, ""):
            yield _with_flags(finding)


def _with_flags(finding: str) -> str:
    flags = answering(finding.code, "") if isinstance(finding, Finding) else []
    return f"{finding} ({', '.join(flag.split()[0] for flag in flags)})" if flags else str(finding)


def _by_axis(results: Sequence[Result], texts: Iterable[Iterable[str]]) -> list[str]:
    """Returns each text with the names of its axes.

    What holds for all axes is said once, without their names.
    """
    axes: dict[str, list[str]] = {}
    for result, own in zip(results, texts):
        for text in dict.fromkeys(map(_with_flags, own)):
            axes.setdefault(text, []).append(axis_name(result.name))
    return [
        text if len(names) == len(results) else f"{', '.join(names)}: {text}" for text, names in axes.items()
    ]
