"""The page that is signed: the machine, each axis's order and verdict, and what is still open."""

from __future__ import annotations

import re
from typing import Iterator, Sequence

import FreeCAD

from ...checking.result import PASS, Result
from ...findings import SEVERITIES, WARNING, named
from ...progress import Progress
from ...sizing.wording import shown
from .markup import Html, bullets, lines, paragraph, section, table, tag
from .picture import color_of, picture
from .provenance import provenance
from .stack import Entry, left_out
from .stiffness import deflection_at_the_tool
from .verdict import banner, models_of, requirements, worst_status

_ROOM_FOR_FINDINGS, _LINE = 2600, 130  # characters
_IN_THE_BOM = ("differs-from-catalog",)
_FIRST_SENTENCE = re.compile(r".{20,}?[.:](?= [A-Z]|$)")
_SCOPE = "It covers the guides alone, and not their bolts, the frame or the drives."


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
        _SCOPE,
        bool(others) and tag("b", f" It leaves out {named(others)}."),
    )
    if setups := {entry.number: entry.result.setup for entry in entries if entry.result.setup}:
        yield picture(doc, setups)
    headings = ("", "Axis and blocks", "Order code", "Required", "Reached", "Least margin", "Verdict")
    yield table(headings, map(_axis, entries), "<<<<<<", style="axes small")
    for top in {entry.machine: entry.result for entry in entries if entry.result.figures}.values():
        yield deflection_at_the_tool(top, progress)
    yield section("Open findings", _findings(entries))
    yield provenance(b.block.guide for result in results if result.figures for b in result.figures.blocks)
    yield _signatures(author)


def _axis(entry: Entry) -> list[object]:
    result, figures = entry.result, entry.result.figures
    demands = [it for it in requirements(result) if it.required]
    codes = [
        lines([tag("b", row.order_code, class_="unbroken"), f"{row.quantity} × {row.unit}"])
        for row in entry.bom
    ]
    return [
        tag("b", entry.number, style=f"color: {color_of(entry.number)}"),
        lines([tag("b", result.name), figures and models_of(figures)]),
        f"The guides of {entry.ordered_with}" if entry.ordered_with else lines(codes),
        tag("span", lines(f"{it.name} {it.required}" for it in demands), class_="unbroken"),
        tag("span", lines(it.figure for it in demands), class_="unbroken")
        if result.has_sound_figures
        else "not known",
        _least_margin(result),
        tag("b", result.status.upper(), class_=f"{result.status} unbroken"),
    ]


def _least_margin(result: Result) -> Html | str:
    if not (result.margins and result.has_sound_figures):
        return ""
    name = result.margins.governing
    least = min((it for it in requirements(result) if it.criterion == name), key=lambda it: it.margin or 0.0)
    margin = "unknown" if least.margin is None else shown(least.margin, 2, "×", of=least.of)
    return lines([tag("b", margin, class_="unbroken"), name])


def _findings(entries: Sequence[Entry]) -> Html:
    """The gravest first, and those on the order before other warnings. The axes' pages have all in full."""
    found: dict[tuple[int, str], list[int]] = {}
    for entry in entries:
        result = entry.result
        ranked = [(SEVERITIES.index(it.severity), str(it)) for it in (*result.failures, *result.gaps)]
        ranked += [(2, text) for text in entry.bom.warnings]
        ranked += [(3, it) for it in result.findings if it.severity == WARNING and it.code not in _IN_THE_BOM]
        for key in dict.fromkeys(ranked):
            found.setdefault(key, []).append(entry.number)
    if not found:
        return paragraph("There are none. Each axis's page has its loads and assumptions.")
    room, listed = _ROOM_FOR_FINDINGS, []
    is_long = sum(len(text) for _, text in found) > room
    for (rank, text), numbers in sorted(found.items(), key=lambda each: each[0][0]):
        first = _FIRST_SENTENCE.match(text) if is_long and rank > 1 else None
        brief = f"{first[0].rstrip('.:')} …" if first and first[0] != text else text
        room -= max(len(brief), _LINE)
        if room < 0 and listed:
            break
        word = SEVERITIES[min(rank, 2)]
        lead = (
            f"{word.capitalize()}, {', '.join(map(str, numbers))}: "
            if entries[1:]
            else f"{word.capitalize()}: "
        )
        listed.append([tag("b", lead, class_=word), brief])
    more = len(found) - len(listed)
    rest = f"The axes' pages have these in full{f', and {more} more' if more else ''}."
    return tag(
        "div",
        bullets(listed),
        (is_long or bool(more)) and paragraph(tag("b", rest)),
        class_="findings small",
    )


def _signatures(author: str) -> Html:
    rows = (["Prepared", author, "", ""], ["Checked", "", "", ""])
    signed = table(("", "Name", "Date", "Signature"), rows, "<", style="sign", widths=(12, 32, 18, 38))
    return tag("div", section("Signatures", signed), class_="keep")
