"""The report: one page to sign, the pages of each axis, and on request the whole working."""

from __future__ import annotations

import datetime
import os
from typing import Iterator, Sequence

import FreeCAD

from ...checking.result import Result
from ...errors import bad_value
from ...paths import version
from ...progress import Progress
from ..files import checked_path, replace_file
from .drawing import drawing
from .markup import Article, Html, paragraph, section, tag
from .plots import plots
from .sections import given, vendor_data
from .sections.alternatives import alternatives
from .sections.block_loads import block_loads, loads_by_phase
from .sections.bolts import bolt_working, bolts
from .sections.drive_force import drive_and_lubrication
from .sections.drive_page import drive_page
from .sections.mounting_error import mounting_error, tolerances
from .sections.stiffness import stiffness
from .sections.summary import summary
from .sections.verdict import position_results, verdict, worst_status
from .stack import Entry, entries_of, tool_carriers
from .style import BROWSER
from .title_block import TitleBlock, title_with
from .worked import calculation
from .worked.intermediate_figures import Working

SUFFIXES = (".pdf", ".html", ".htm")
_HEAD = Html(
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
    '<meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">"
    f"<style>{BROWSER}</style>"
)


def write(
    doc: FreeCAD.Document,
    results: Sequence[Result],
    path: object,
    project: str | None = None,
    author: str | None = None,
    progress: Progress | None = None,
    full: bool = False,
    source: str = "",
) -> None:
    """Writes the report. The results must be those of the document's checks in its present state."""
    path, suffix = checked_path(path, SUFFIXES)
    if not isinstance(full, bool):
        raise bad_value("full", full, "True or False")
    title, entries = title_with(doc, project, author), entries_of(doc, results)
    source = source or os.path.basename(doc.FileName) or "Not saved"
    origin = f"{source} · {datetime.datetime.now():%Y-%m-%d %H:%M}"
    first_page = [_title_block(title, origin), summary(doc, entries, title.author, progress)]
    status, name = worst_status(results), doc.Label if results[1:] else results[0].name
    articles = [_article("Linear guide check", status, first_page, 1)]
    for entry in entries:
        result, heading = entry.result, f"{entry.number}. {entry.result.name}"
        articles.append(_article(heading, result.status, _axis(entry), 2))
        if result.drive:
            articles.append(_article(f"{heading}: drive", result.status, drive_page(result, result.drive), 1))
    articles += _appendices(entries, progress) if full else ()
    if suffix == ".pdf":
        from .pdf import pdf_of  # Only this loads Qt.

        content = pdf_of(f"{status.upper()}: {name}", origin, articles)
    else:
        head = tag("head", _HEAD, tag("title", f"{status.upper()}: {name}"))
        body = tag("body", (article.content for article in articles))
        content = f"<!DOCTYPE html>\n{tag('html', head, body, lang='en')}\n".encode()
    replace_file(path, content)


def _article(name: str, status: str, content: object, most_pages: int = 0) -> Article:
    return Article(name, status, tag("article", tag("h1", name), content, class_=f"is-{status}"), most_pages)


def _title_block(title: TitleBlock, origin: str) -> Html:
    fields = [
        [f"{field}: ", tag("b", text), " · "] for field, text in zip(("Project", "Author"), title) if text
    ]
    program = f"LinearGuideWB {version()} in FreeCAD {'.'.join(FreeCAD.Version()[:3])}"
    return paragraph(fields, f"{origin} · {program}", style="origin")


def _axis(entry: Entry) -> Iterator[Html]:
    result = entry.result
    yield verdict(result)
    setup, figures = result.setup, result.figures
    if setup is None or figures is None:
        return
    yield vendor_data.order_codes(entry.bom, result.status)
    yield section("Duty cycle", given.moves(setup, figures))
    yield given.loads(setup)
    yield given.parts(setup)
    yield drawing(setup, result.center_in_carriage_mm)
    yield block_loads(figures)
    yield bolts(result)
    yield tolerances(result)
    yield section("Assumptions", paragraph(" ".join(result.assumptions), style="small"))


def _appendices(entries: Sequence[Entry], progress: Progress | None) -> Iterator[Article]:
    carriers = {entry.number for entry in tool_carriers(entries)}
    for entry in (entry for entry in entries if entry.result.figures):
        at_the_tool = entry.number in carriers and stiffness(entry.result, progress)
        name = f"Appendix {entry.number}. {entry.result.name}"
        yield _article(name, entry.result.status, _working(entry.result, at_the_tool))


def _working(result: Result, at_the_tool: Html | bool) -> Iterator[object]:
    setup, figures = result.setup, result.figures
    assert setup and figures  # Only a check with figures has an appendix.
    working = Working(setup.problem, figures)
    yield position_results(setup.problem, figures)
    yield section("Speed and load over a cycle", plots(figures))
    yield loads_by_phase(figures, bool(setup.problem.carried))
    yield calculation.life(working)
    yield calculation.static_safety(working)
    yield bolt_working(result)
    yield drive_and_lubrication(working)
    yield at_the_tool
    yield mounting_error(result)
    yield alternatives(result)
    yield from vendor_data.catalog_data(setup.layout)
    yield given.all_parts(setup)
