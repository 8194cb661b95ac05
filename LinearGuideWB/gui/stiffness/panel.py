"""The panel of a check's estimates. Only the tab in front is worked out."""

from __future__ import annotations

from typing import Sequence

import FreeCAD

from ... import api
from ...checking.result import FAIL, INCOMPLETE, PASS, Result
from ...document.stored_format import require_known_format
from ...errors import LinearGuideError
from ...objects.check import Check, renew_checks
from ..check.live_panel import LivePanel
from ..check.property_form import Inputs
from ..result_texts import stiffness_text
from ..widgets.basics import CAUTION, ERROR, GOOD, PLAIN, Note
from ..widgets.messages import progress
from ..widgets.qt import QtWidgets, tr
from .comparing import PreloadPage, SpansPage
from .deflection import DeflectionPage
from .mounting import MountingPage
from .moved_outline import MovedOutline
from .page import EstimatePage
from .vibration import VibrationPage


class StiffnessPanel(LivePanel):
    WIDTH = 500

    def __init__(self, check: FreeCAD.DocumentObject) -> None:
        require_known_format(check)
        super().__init__(check.Document, check, tr("Stiffness and mounting error"), "stiffness")
        session, self.moved_outline = self.session, MovedOutline(check.Document)
        self.inputs = Inputs(session, Check)
        self.inputs.figure("block_stiffness", tr("Stiffness of one block"), tr("the vendor's, or ours"))
        self.deflection, self.vibration = (
            DeflectionPage(session, self.moved_outline),
            VibrationPage(session, self.moved_outline),
        )
        self.mounting, self.preload, self.spans = (
            MountingPage(session),
            PreloadPage(session),
            SpansPage(session),
        )
        self.pages: list[EstimatePage] = [
            self.deflection,
            self.vibration,
            self.mounting,
            self.preload,
            self.spans,
        ]
        self.tabs = QtWidgets.QTabWidget()
        for page in self.pages:
            self.tabs.addTab(page, page.title)
        self.tabs.currentChanged.connect(self._tab_changed)
        self.hint, self.verdict = Note(PLAIN), Note(PLAIN)
        session.picker.on_hint = self.hint.say
        self.layout.addLayout(self.inputs)
        self.layout.addWidget(self.tabs, 1)
        self.messages.add(self.hint, self.verdict)
        self._show_inputs()

    def show_page(self, page: EstimatePage) -> None:
        self.tabs.setCurrentIndex(self.pages.index(page))

    def calculate(self) -> None:
        page = self.pages[self.tabs.currentIndex()]
        self.moved_outline.hide()
        with progress(tr("Weighing the moving parts…")) as report:
            result = api.evaluate(self.session.check, progress=report)
            self._show_inputs()
            self._show_verdict(result)
            try:
                page.estimate(result, report)
                page.show_figures()
            except LinearGuideError as error:
                page.hide_figures(str(error))

    def forget(self, error: Exception | None) -> None:
        self.moved_outline.hide()
        self.verdict.say("" if error else tr("Working…"), PLAIN)
        for page in self.pages:
            page.hide_figures()

    def finish(self) -> None:
        renew_checks(self.doc)

    def selection_changed(self) -> None:
        self.session.picker.take_selection()

    def closed(self) -> None:
        super().closed()
        self.moved_outline.close()

    def _show_inputs(self) -> None:
        for inputs in (self.inputs, *(page.inputs for page in self.pages)):
            inputs.show(self.session.check)

    def _show_verdict(self, result: Result) -> None:
        text, tint = {
            PASS: (tr("{name} passes."), GOOD),
            FAIL: (tr("{name} fails."), ERROR),
            INCOMPLETE: (tr("{name} is incomplete."), CAUTION),
        }[result.status]
        why: Sequence[str] = result.questions[:1] or result.failures or [stiffness_text(result)]
        self.verdict.say("\n".join(filter(None, (text.format(name=result.name), *why))), tint)

    def _tab_changed(self, *_: object) -> None:
        self.session.picker.arm(None)
        self.update_now()
