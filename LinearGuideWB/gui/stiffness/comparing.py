"""The tabs that compare the model's preload classes, and other spans with the next size."""

from __future__ import annotations

from ...checking.elastic import estimates
from ...checking.posing import Setup
from ...checking.result import Result
from ...editing.candidates import use_preload
from ...errors import LinearGuideError
from ...output.estimate_views import SOURCES, preload_cells, span_charts, span_findings
from ...progress import Progress
from ...sizing.elastic.comparisons import PreloadClass
from ..check.session import Session
from ..result_texts import in_locale
from ..widgets.basics import ERROR, Choice, Note
from ..widgets.controls import button, line_of
from ..widgets.qt import tr
from ..widgets.table import Row, Table
from .page import EstimatePage, fill_whole, headline
from .plots import Plots


class PreloadPage(EstimatePage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Preload"))
        self._machine: Setup | None = None
        self._present = ""
        headings = (
            tr("Class"),
            tr("N/µm"),
            tr("Deflection, µm"),
            tr("Hz"),
            tr("Life, km"),
            tr("Friction, N"),
        )
        self.table = Table(headings, "wnnnnn")
        self.table.selected.connect(self._row_selected)
        self.use = button(
            tr("Use the selected class"), tr("Cancel and Undo take it back"), lambda: session.act(self._use)
        )
        legend = tr(
            "The stiffness is that of one block at rest. Deflection and lowest frequency are in the middle "
            "of their band. The present class is bold, and one that misses the required life is red."
        )
        self.add_figures(self.table, line_of(self.use, None), Note(text=legend))

    def estimate(self, result: Result, progress: Progress) -> None:
        classes = estimates.preload_classes(result, progress)
        required = result.figures.required_life_km if result.figures else None
        self._machine, self._present = result.setup, next((it.name for it in classes if it.is_present), "")
        fill_whole(self.table, [_row(it, required or 0.0) for it in classes])
        self.warn(f"{it.name}: {it.remark}" for it in classes if it.remark)
        self._row_selected()

    def _row_selected(self) -> None:
        self.use.setEnabled(self.table.selected_values() not in ([], [self._present]))

    def _use(self) -> None:
        assert self._machine
        use_preload(self._machine, self.table.selected_values()[0])


def _row(found: PreloadClass, required_life_km: float) -> Row:
    tooltip = "\n".join(
        filter(None, (f"{found.name}: {found.text}", SOURCES.get(found.source), found.remark))
    )
    tint = ERROR if found.life_km is not None and found.life_km < required_life_km else ""
    cells = (found.name, *map(in_locale, preload_cells(found)))
    return Row(found.name, cells, tooltip, tint, is_bold=found.is_present)


class SpansPage(EstimatePage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, tr("Spans"))
        self.span, self.findings, self.plots = Choice(), headline(), Plots()
        chooser = self.plot_chooser(self.span)
        legend = Note(text=tr("The blocks move apart evenly, and the parts and loads stay as they are."))
        self.add_figures(chooser, self.findings, self.plots, legend)

    def estimate(self, result: Result, progress: Progress) -> None:
        studies = {study.name: study for study in estimates.span_studies(result, progress)}
        if not studies:
            raise LinearGuideError(tr("One block alone has no span."))
        self.span.offer((name, name.capitalize()) for name in studies)
        study = studies[self.span.value()]
        self.findings.say("\n".join(span_findings(study)))
        self.plots.show_charts(
            span_charts(study, result.figures.required_life_km if result.figures else None)
        )
        has_deflection = any(
            point.deflection_um is not None for curve in study.curves.values() for point in curve
        )
        self.warn([] if has_deflection else [tr("There is no deflection to plot. The first tab says why.")])
