"""The page that is signed: the machine, each axis's order and verdict, and what is still open."""

from __future__ import annotations

from typing import Iterator, Sequence

import FreeCAD

from ....checking.result import PASS, Result
from ....checking.weakest_link import weakest_link
from ....findings import SEVERITIES, WARNING, named
from ....progress import Progress
from ....sizing.figures import LIFE, SAFETY
from ....sizing.wording import capitalized, shown
from ...bom.tally import bom_of_layout
from ...drive_views import drive_in_brief
from ..markup import Html, bullets, lines, paragraph, section, table, tag
from ..numbers import digits
from ..picture import color_of, picture
from ..stack import Entry, left_out, tool_carriers
from .given import in_brief
from .provenance import provenance
from .stiffness import deflection_at_the_tool
from .verdict import banner, models_of, notes_of, requirements, worst_status

_ROOM_FOR_FINDINGS, _LINE = 22, 125  # lines, and the characters in one


def summary(
    doc: FreeCAD.Document, entries: Sequence[Entry], author: str, progress: Progress | None
) -> Iterator[Html]:
    results = [entry.result for entry in entries]
    status, passing = worst_status(results), sum(result.status == PASS for result in results)
    others = left_out(entries)
    yield banner(
        status,
        tag("b", f"{passing} of {len(results)} checks pass. " if results[1:] else ""),
        "The guides meet what is required. " if status == PASS else "Do not order on this report. ",
        _scope(entries),
        bool(others) and tag("b", f" This report leaves out {named(others)}."),
    )
    if setups := {entry.number: entry.result.setup for entry in entries if entry.result.setup}:
        yield picture(doc, setups)
    headings = ("", "Axis, blocks and duty", "Order code", "Required", "Reached", "Least margin", "Verdict")
    yield table(headings, map(_axis, entries), "<<<<<<", style="axes small")
    yield from (deflection_at_the_tool(entry.result, progress) for entry in tool_carriers(entries))
    yield section("Open findings", _findings(doc, entries))
    yield provenance(b.block.guide for result in results if result.figures for b in result.figures.blocks)
    yield _signatures(author)


def _scope(entries: Sequence[Entry]) -> str:
    driven = [str(entry.number) for entry in entries if entry.result.drive]
    if not driven:
        return "The verdict is on the guides and their bolts, and not on the frame or the drives."
    drives = "their drives" if len(driven) == len(entries) else f"the drive of axis {' and '.join(driven)}"
    return f"The verdict is on the guides, their bolts and {drives}, and not on the frame."


def _axis(entry: Entry) -> list[object]:
    result, figures = entry.result, entry.result.figures
    demands = list(_demands(result))
    codes = [
        lines([tag("b", row.order_code, class_="unbroken"), f"{row.quantity} × {row.unit}"])
        for row in entry.bom
    ]
    return [
        tag("b", entry.number, style=f"color: {color_of(entry.number)}"),
        lines(
            [
                tag("b", result.name),
                models_of(figures) if figures else None,
                capitalized(drive_in_brief(result.drive)) if result.drive else None,
                in_brief(result.setup) if result.setup else None,
            ]
        ),
        f"The guides of {entry.ordered_with}" if entry.ordered_with else lines(codes),
        tag("span", lines(required for required, _ in demands), class_="unbroken"),
        tag("span", lines(reached for _, reached in demands), class_="unbroken")
        if result.has_sound_figures
        else "not known",
        _least_margin(result),
        tag("b", result.status.upper(), class_=f"{result.status} unbroken"),
    ]


def _demands(result: Result) -> Iterator[tuple[str, str]]:
    """Yields what is required and what is reached. A life that is required in hours is given in hours."""
    if result.setup is None or result.figures is None:
        return
    figures, asked, settings = result.figures, result.setup.problem.requirements, result.setup.settings
    is_stated = {
        LIFE: settings.required_life_km or settings.required_life_h,
        SAFETY: settings.required_safety,
    }
    of_the_drive = result.drive.margins if result.drive else {}
    for it in (it for it in requirements(result) if it.required and it.criterion not in of_the_drive):
        required, reached = it.required, it.figure
        if it.criterion == LIFE and asked.life_h and figures.required_life_km != asked.life_km:
            required, reached = (
                f"{digits(asked.life_h)} h",
                shown(figures.timing.hours(it.of), unit="h", of=it.of),
            )
        yield f"{it.name} {required}{'' if is_stated.get(it.criterion, True) else ' (default)'}", reached


def _least_margin(result: Result) -> Html | str:
    if not (result.margins and result.has_sound_figures):
        return ""
    name = weakest_link(result.margins).criterion
    least = min((it for it in requirements(result) if it.criterion == name), key=lambda it: it.margin or 0.0)
    margin = "unknown" if least.margin is None else shown(least.margin, 2, "×", of=least.of)
    return lines([tag("b", margin, class_="unbroken"), name])


def _findings(doc: FreeCAD.Document, entries: Sequence[Entry]) -> Html:
    """Lists as many findings as the page has room for. The axes' pages have them all."""
    found, room = list(_by_gravity(doc, entries)), _ROOM_FOR_FINDINGS
    if not found:
        return paragraph("There are none. Each axis's page has its loads and assumptions.", style="small")
    listed: list[object] = []
    for severity, numbers, text in found:
        room -= len(text) // _LINE + 1
        if room < 0 and listed:
            break
        axes = f", axis {' and '.join(map(str, numbers))}" if numbers and entries[1:] else ""
        listed.append([tag("b", f"{severity.capitalize()}{axes}: ", class_=severity), text])
    more = len(found) - len(listed)
    rest = bool(more) and paragraph(tag("b", f"The axes' pages have {more} more, none of them graver."))
    return tag("div", bullets(listed), rest, class_="findings small")


def _by_gravity(doc: FreeCAD.Document, entries: Sequence[Entry]) -> Iterator[tuple[str, list[int], str]]:
    """Yields the findings by gravity, each with its severity and its axes.

    The warnings on the order stand before the others.
    """
    grave: dict[tuple[str, str], list[int]] = {}
    warnings: dict[str, dict[str, list[int]]] = {}
    for entry in entries:
        for finding in dict.fromkeys((*entry.result.failures, *entry.result.questions)):
            grave.setdefault((finding.severity, finding), []).append(entry.number)
        for note in notes_of(entry.result):
            warnings.setdefault(note.code, {}).setdefault(note, []).append(entry.number)
    for severity, text in sorted(grave, key=lambda key: SEVERITIES.index(key[0])):
        yield severity, grave[severity, text], text
    layouts = [entry.result.setup.layout for entry in entries if entry.result.setup]
    yield from ((WARNING, [], text) for text in bom_of_layout(doc, *layouts).warnings)
    for alike in warnings.values():
        (text, numbers), *others = alike.items()
        rest = " and ".join(str(number) for _, each in others for number in each)
        yield WARNING, numbers, f"{text} There is a like warning on axis {rest}." if rest else text


def _signatures(author: str) -> Html:
    rows = (["Prepared", author, "", ""], ["Checked", "", "", ""])
    signed = table(("", "Name", "Date", "Signature"), rows, "<", style="sign", widths=(12, 32, 18, 38))
    return tag("div", section("Signatures", signed), class_="keep")
