"""The same machine with each preload class, and with other spans."""

from __future__ import annotations

from contextlib import suppress
from typing import Iterator

from ....checking.elastic import estimates
from ....checking.result import Result
from ....errors import LinearGuideError
from ...estimate_views import SOURCES, preload_cells, span_charts, span_findings
from ..markup import Html, paragraph, section, table, tag
from ..numbers import restated
from ..plots import side_by_side


def alternatives(result: Result) -> Html:
    """Returns the section on other preloads and spans.

    What cannot be compared is left out; the section on stiffness says why.
    """
    parts: list[Html] = []
    for compared in (_preload_classes, _spans):
        with suppress(LinearGuideError):
            parts += list(compared(result))
    lead = paragraph("Deflections and frequencies are estimates, in the middle of their band.")
    return section("Other preloads and spans", lead, parts) if parts else Html("")


def _preload_classes(result: Result) -> Iterator[Html]:
    rows = (
        [
            tag("b", it.name) if it.is_present else it.name,
            *map(restated, preload_cells(it)),
            f"{SOURCES.get(it.source, '').capitalize()}. {it.remark}".lstrip(". "),
        ]
        for it in estimates.preload_classes(result)
    )
    headings = ("Class", "Block N/µm", "Deflection µm", "Lowest Hz", "Life km", "Friction N", "Remarks")
    yield table(headings, rows, "<>>>>><", style="small")


def _spans(result: Result) -> Iterator[Html]:
    required = result.figures.required_life_km if result.figures else None
    for study in estimates.span_studies(result):
        findings = " ".join(span_findings(study))
        yield tag(
            "div",
            side_by_side(span_charts(study, required)),
            bool(findings) and paragraph(findings),
            class_="keep",
        )
