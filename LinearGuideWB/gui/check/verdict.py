"""The result in a few lines, above the tabs."""

from __future__ import annotations

from typing import Any, Iterator

from ...objects.result import FAIL, INCOMPLETE, OUT_OF_DATE, PASS, Result
from ...sizing.duty import MOVING
from ...sizing.figures import Figures
from ..controls import line_of
from ..figures import result_text
from ..qt import Qt, QtWidgets, icon, tr
from ..quantities import number_text
from ..widgets import CAUTION, ERROR, GOOD, PLAIN, Note
from . import picture

_LONGEST_MESSAGE = 170  # characters; the rest is on the tab Details
_ICON_SIZE = 22


class Verdict(QtWidgets.QFrame):
    """It never gets lower, so that the fields below stay under the pointer."""

    def __init__(self, error: Note, *buttons: Any) -> None:
        super().__init__()
        self.setObjectName("verdict")
        self.status = OUT_OF_DATE
        self._icon, self.title = QtWidgets.QLabel(), QtWidgets.QLabel()
        self.title.setStyleSheet("QLabel { font-weight: bold; font-size: 13pt }")
        self.life, self.safety, self.governing, self.message = Note(), Note(), Note(), Note()
        self._figures = QtWidgets.QWidget()
        grid = QtWidgets.QGridLayout(self._figures)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        lines = ((tr("Life"), self.life), (tr("Safety"), self.safety), (tr("Governs"), self.governing))
        for row, (text, note) in enumerate(lines):
            grid.addWidget(QtWidgets.QLabel(text), row, 0, Qt.AlignmentFlag.AlignTop)
            grid.addWidget(note, row, 1)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(8, 5, 5, 5)
        column.setSpacing(3)
        for widget in (line_of(self._icon, self.title, None, *buttons), error, self._figures, self.message):
            column.addWidget(widget)
        column.addStretch()
        self.show_none()

    def show_none(self, message: str = "") -> None:
        """After bad input, and from an edit until its result is there."""
        self._show_status(OUT_OF_DATE, tr("Out of date"), "check-out-of-date", PLAIN)
        for note in (self.life, self.safety, self.governing):
            note.say("–")
        self.message.say(message)

    def hide_figures(self) -> None:
        """Makes room for an error."""
        self.show_none()
        self._figures.hide()

    def show_result(self, result: Result) -> None:
        title, icon_name, tint = {
            PASS: (tr("Pass"), "check-pass", GOOD),
            FAIL: (tr("Fail"), "check-fail", ERROR),
            INCOMPLETE: (tr("Incomplete"), "check-incomplete", CAUTION),
        }[result.status]
        self._show_status(result.status, title, icon_name, tint)
        figures = None if result.gaps else result.figures  # with mass missing they would be too good
        self._figures.setVisible(figures is not None)
        if figures:
            self._show_figures(figures)
        unasked = " ".join(_not_asked(figures)) if figures else ""
        first = next(filter(None, (*result.gaps, *result.failures, unasked, *result.notes)), "")
        self.message.say(first if len(first) <= _LONGEST_MESSAGE else first[: _LONGEST_MESSAGE - 1] + "…")

    def _show_status(self, status: str, title: str, icon_name: str, tint: str) -> None:
        if self.isVisible():
            self.setMinimumHeight(self.height())
        self.status = status
        self.title.setText(title)
        self._icon.setPixmap(icon(icon_name).pixmap(_ICON_SIZE, _ICON_SIZE))
        self.setStyleSheet(
            f"QFrame#verdict {{ background: rgba({tint}, 50); border-left: 3px solid rgb({tint}) }}"
            "QFrame#verdict .QWidget, QFrame#verdict QLabel { background: transparent }"
        )

    def _show_figures(self, figures: Figures) -> None:
        km, timing = figures.life_km, figures.timing
        life = tr("{km} km, {hours} h, {years} years").format(
            km=result_text(km), hours=result_text(timing.hours(km)), years=result_text(timing.years(km))
        )
        if result_text(km) == tr("unlimited"):
            life = tr("unlimited")
        elif figures.required_life_km:
            life += "\n" + tr("{times} × the required {km} km").format(
                times=result_text(km / figures.required_life_km, 2), km=result_text(figures.required_life_km)
            )
        self.life.say(life)
        self.safety.say(
            tr("{safety} static, {required} required").format(
                safety=result_text(figures.static_safety, 2), required=number_text(figures.required_safety)
            )
        )
        self.governing.say(f"{picture.governing_block(figures).name}: {picture.governing_phase(figures)}")


def _not_asked(figures: Figures) -> Iterator[str]:
    """What makes a first pass too easy."""
    if not figures.required_life_km:
        yield tr("No life is required yet.")
    if not any(phase.acceleration for phase in figures.phases if phase.kind == MOVING):
        yield tr("No acceleration is set.")
