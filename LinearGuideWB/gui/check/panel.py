"""The panel of a check. The result stays in sight below the tabs, and follows each edit."""

from __future__ import annotations

import contextlib
from functools import partial
from typing import Sequence

import FreeCAD

from ... import api
from ...assembly import kinds
from ...assembly.picks import Pick
from ...checking.result import Result
from ...document import deletions
from ...document.joints.linkage import linkage_of
from ...editing.drive import copy_drive_to
from ...errors import LinearGuideError
from ...findings import INCOMPLETE, coded
from ...objects.check import Check, renew_checks
from ..finding.side_question import SideQuestion
from ..widgets.basics import PLAIN, Choice, Note, as_tooltip
from ..widgets.controls import button, line_of
from ..widgets.messages import Cancelled, progress
from ..widgets.qt import QtCore, QtWidgets, tr
from . import guide_picks
from .drawing import foreground
from .live_panel import LivePanel
from .message_note import MessageNote
from .pages.details import ResultPage
from .pages.drive import DrivePage
from .pages.loads import LoadsPage
from .pages.motion import MotionPage
from .pages.part_list import part_picks
from .pages.parts import PartsPage
from .pages.required import RequiredPage
from .session import Page
from .verdict_box import Verdict


class CheckPanel(LivePanel):
    def __init__(
        self,
        doc: FreeCAD.Document,
        check: FreeCAD.DocumentObject | None = None,
        child: FreeCAD.DocumentObject | None = None,
        picks: Sequence[Pick] = (),
    ) -> None:
        """Opens a check, or else makes one of the picks. `child` is the load or move to begin with."""
        super().__init__(doc, check, tr("Check the guide"), "check")
        session, self._picks = self.session, picks
        session.turn_to = self._turn_to
        self.accept_deletions = button(
            tr("Accept the deletion"),
            tr("Go on without the parts that were deleted"),
            lambda: self.act(lambda: api.accept_deletions(session.check)),
        )
        self.again = button(tr("Calculate"), tr("Weigh the parts again"), self.update_now)
        self.parts, self.motion, self.loads = PartsPage(session), MotionPage(session), LoadsPage(session)
        self.drive, self.required, self.details = (
            DrivePage(session),
            RequiredPage(session),
            ResultPage(session),
        )
        self.pages: list[Page] = [
            self.parts,
            self.motion,
            self.loads,
            self.drive,
            self.required,
            self.details,
        ]
        self.tabs = QtWidgets.QTabWidget()
        for page in self.pages:
            self.tabs.addTab(page, page.title)
        self.hint = Note(PLAIN)
        session.picker.on_hint = self.hint.say
        self.phase = Choice()
        self.phase.setToolTip(as_tooltip(tr("The phase whose loads the 3D view shows")))
        self.phase.changed.connect(self._phase_chosen)
        phase_line = line_of(QtWidgets.QLabel(tr("3D view")), self.phase)
        phase_line.layout().setStretch(1, 1)
        self.verdict = Verdict(self.messages, phase_line, MessageNote(session.picker.show))
        self.side = SideQuestion(lambda it: self.act(lambda: api.set_travelling_side(session.check, it)))
        for widget in (self.tabs, self.hint, self.verdict, self.side):
            self.layout.addWidget(widget, int(widget is self.tabs))
        self.footer.insertWidget(0, line_of(self.accept_deletions, self.again, None), 1)
        if child is not None:
            page = self.motion if child in session.check.Moves else self.loads
            page.open(child)
            self.show_page(page)
        self.tabs.currentChanged.connect(self._tab_changed)

    def show(self) -> None:
        super().show()
        check = self.session.check
        if check is None:
            return
        foreground.bring_forward(check)
        self._tab_changed()
        self.parts.ask_for_what_is_missing()

    def show_page(self, page: Page) -> None:
        self.tabs.setCurrentIndex(self.pages.index(page))

    def calculate(self) -> None:
        if self.session.check is None:
            self.session.check = _new_check(self.doc, self._picks)
        with progress(tr("Weighing the moving parts…")) as report:
            self._show(api.evaluate(self.session.check, progress=report))

    def forget(self, error: Exception | None) -> None:
        self.verdict.show_none()
        self.details.clear()
        self.drive.clear()
        if error:
            self.verdict.hide_figures()
        self.again.setVisible(isinstance(error, Cancelled))

    def finish(self) -> None:
        if not self.session.check.Guides:
            raise LinearGuideError(tr("Choose or pick the guide that is to be checked."))
        renew_checks(self.doc)

    def selection_changed(self) -> None:
        self.session.picker.take_selection()

    def closed(self) -> None:
        super().closed()
        with contextlib.suppress(ReferenceError, RuntimeError, AttributeError):  # It may be gone.
            self.session.check.ViewObject.Proxy.show_frame(False)

    def _show(self, result: Result) -> None:
        check, figures = self.session.check, result.figures
        if not check.Guides:
            result = Result(
                result.name,
                coded("no-guide", [tr("Choose the axis to check, or pick its blocks.")], INCOMPLETE),
            )
        self.verdict.show_result(result)
        self.side.show_for(result)
        self.again.hide()
        known = result.setup.as_modelled.known if result.setup else {}
        self.accept_deletions.setVisible(bool(deletions.deleted_parts(check, known)))
        for number, page in enumerate(self.pages):
            page.refresh(result)
            self.tabs.setTabEnabled(number, page is self.parts or bool(check.Guides))
        self.phase.setEnabled(figures is not None)
        if figures:
            phases = ((phase.name, phase.name) for phase in figures.phases)
            self.phase.offer([("", tr("The governing phase")), *phases])
            self.phase.set_value(check.ViewObject.Phase)

    def _turn_to(self, check: FreeCAD.DocumentObject) -> None:
        self.next_panel = partial(CheckPanel, self.doc, check)
        QtCore.QTimer.singleShot(0, self.reject)

    def _phase_chosen(self) -> None:
        self.act(lambda: setattr(self.session.check.ViewObject, "Phase", self.phase.value()))

    def _tab_changed(self, *_: object) -> None:
        self.session.picker.arm(None)
        takes_points = self.pages[self.tabs.currentIndex()] in (self.motion, self.loads, self.drive)
        self.session.check.ViewObject.Proxy.show_frame(takes_points)


def _jointed_to(guides: Sequence[Pick]) -> list[Pick]:
    """Returns the parts that an assembly's joints already show to ride on the axis."""
    axis = guide_picks.leaf_of(guides[0]) if len(guides) == 1 else None
    linkage = linkage_of(axis) if axis is not None and kinds.kind_of(axis) == kinds.AXIS else None
    return [(part, "") for part in linkage.moving_parts()] if linkage and linkage.is_joined else []


def _new_check(doc: FreeCAD.Document, picks: Sequence[Pick]) -> FreeCAD.DocumentObject:
    """Makes a check of the picks.

    Its inputs are not validated: the result says what is wrong with them, and the user mends that.
    """
    chosen, rest = guide_picks.split(picks)
    chosen = chosen or guide_picks.only_guide(doc)
    arguments: dict[str, object] = {"guides": chosen, "moving": part_picks(rest) or _jointed_to(chosen)}
    with contextlib.suppress(LinearGuideError):
        arguments.update(guide_picks.arguments_for(doc, chosen))
    check = Check.create(doc)
    guide_picks.name_after(check, chosen)
    Check.write(check, Check.parse(check, arguments))
    copy_drive_to(check)
    return check
