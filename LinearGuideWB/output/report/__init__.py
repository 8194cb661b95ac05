"""One self-contained HTML page that a second engineer can follow, repeat by hand and sign."""

from __future__ import annotations

import datetime
import os
from typing import Iterator, Sequence

import FreeCAD

from ... import __version__
from ...checking.reserve import shown_reserve
from ...checking.result import PASS, Result
from ...progress import Progress
from ...sizing.wording import shown
from ..files import checked_path, replace_file
from . import calculation, given, vendor_data
from .alternatives import alternatives
from .block_loads import block_loads
from .drawing import drawing
from .drive import drive_and_lubrication
from .markup import Html, bullets, paragraph, section, table, tag
from .mounting_error import mounting_error
from .plots import plots
from .provenance import provenance
from .stiffness import stiffness
from .style import STYLE
from .title_block import TitleBlock, title_with
from .verdict import banner, stances, verdict, worst_status
from .working import Working

SUFFIXES = (".html", ".htm")
_HEAD = Html(
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
    f"<style>{STYLE}</style>"
)


def write(
    doc: FreeCAD.Document,
    results: Sequence[Result],
    path: object,
    project: str | None = None,
    author: str | None = None,
    progress: Progress | None = None,
) -> None:
    """The results are those of the document's checks as it is now."""
    path, _ = checked_path(path, SUFFIXES)
    title = title_with(doc, project, author)
    articles = [
        _article(doc, title, result.name, result.status, _sections(doc, title, result, progress))
        for result in results
    ]
    if len(results) > 1:
        articles.insert(0, _article(doc, title, doc.Label, worst_status(results), _overview(results)))
    name = results[0].name if len(results) == 1 else doc.Label
    head = tag("head", _HEAD, tag("title", f"{worst_status(results).upper()}: {name}"))
    replace_file(path, f"<!DOCTYPE html>\n{tag('html', head, tag('body', articles), lang='en')}\n".encode())


def _article(
    doc: FreeCAD.Document, title: TitleBlock, name: str, status: str, content: Iterator[Html]
) -> Html:
    origin = (
        f"Linear guide check of {os.path.basename(doc.FileName) or doc.Label}",
        f"{datetime.datetime.now():%Y-%m-%d %H:%M}",
        f"LinearGuideWB {__version__} in FreeCAD {'.'.join(FreeCAD.Version()[:3])}",
    )
    fields = [
        tag("span", f"{field}: ", tag("b", text), " ")
        for field, text in zip(("Project", "Author"), title)
        if text
    ]
    header = tag(
        "header",
        tag("h1", name),
        bool(fields) and paragraph(fields, style="title-block"),
        paragraph(" · ".join(origin)),
    )
    return tag("article", header, content, class_=f"is-{status}")


def _overview(results: Sequence[Result]) -> Iterator[Html]:
    passing = sum(result.status == PASS for result in results)
    yield banner(worst_status(results), paragraph(f"{passing} of {len(results)} checks pass."))
    rows = (
        [
            result.name,
            tag("b", result.status.upper(), class_=result.status),
            shown(result.figures.life_km) if result.figures and result.has_sound_figures else "",
            shown(result.figures.static_safety, 2) if result.figures and result.has_sound_figures else "",
            shown_reserve(result.reserve_kg) if result.has_sound_figures and result.reserve_kg else "",
            len(result.warnings),
        ]
        for result in results
    )
    yield table(("Check", "Verdict", "Life km", "Static safety", "Reserve kg", "Warnings"), rows, "<<>")
    yield provenance(b.block.guide for result in results if result.figures for b in result.figures.blocks)


def _sections(
    doc: FreeCAD.Document, title: TitleBlock, result: Result, progress: Progress | None
) -> Iterator[Html]:
    yield verdict(result)
    setup, figures = result.setup, result.figures
    if setup is None or figures is None:
        return
    working = Working(setup.problem, figures)
    yield drawing(setup, result.center_in_carriage_mm)
    yield stances(setup.problem, figures)
    yield given.parts(setup)
    yield given.loads(setup)
    yield tag("div", section("Duty cycle", given.moves(setup, figures), plots(figures)), class_="keep")
    yield block_loads(figures, bool(setup.problem.carried))
    yield calculation.life(working)
    yield calculation.static_safety(working)
    yield drive_and_lubrication(working)
    yield stiffness(result, progress)
    yield mounting_error(result)
    yield alternatives(result)
    yield section("Assumptions", bullets(result.assumptions))
    yield vendor_data.order_codes(doc, setup.layout, result.status)
    yield from vendor_data.catalog_data(setup.layout)
    yield _signatures(result.status, title.author)
    yield given.all_parts(setup)


def _signatures(status: str, author: str) -> Html:
    lines = table(
        ("", "Name", "Date", "Signature"), (["Prepared", author, "", ""], ["Checked", "", "", ""]), "<"
    )
    outcome = paragraph("The verdict is ", tag("b", status.upper(), class_=status), ".")
    return tag("div", section("Signatures", outcome, lines), class_="keep sign")
