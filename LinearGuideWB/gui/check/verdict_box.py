"""The result and all that bears on it, below the tabs."""

from __future__ import annotations

from typing import Iterator

from ...checking.reserve import MOST_RESERVE, shown_reserve
from ...checking.result import FAIL, INCOMPLETE, OUT_OF_DATE, PASS, Result
from ...checking.uncertainties import NO_LIFE, NO_RAMP
from ...checking.weakest_link import weakest_link
from ...findings import ASSUMPTION
from ...sizing.figures import Figures
from ...sizing.loads.duty_cycle import MOVING
from ...sizing.wording import capitalized, is_limited
from ..result_texts import life_text, result_text, stiffness_text
from ..widgets.basics import CAUTION, ERROR, GOOD, PLAIN, Note
from ..widgets.controls import line_of
from ..widgets.qt import Qt, QtWidgets, icon, tr
from ..widgets.quantities import number_text
from ..widgets.scrolling import Messages
from .drawing import picture
from .message_note import MessageNote

_MOST_MESSAGES = 20
_ICON_SIZE, _TITLE_WIDTH = 20, 120


class Verdict(QtWidgets.QFrame):
    def __init__(self, messages: Messages, beside_title: QtWidgets.QWidget, message: MessageNote) -> None:
        super().__init__()
        self.setObjectName("verdict")
        self.status = OUT_OF_DATE
        self._icon, self.title = QtWidgets.QLabel(), QtWidgets.QLabel()
        self.title.setStyleSheet("QLabel { font-weight: bold; font-size: 13pt }")
        self.life, self.safety, self.governing, self.message = Note(), Note(), Note(), message
        self._figures = QtWidgets.QWidget()
        grid = QtWidgets.QGridLayout(self._figures)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(1, 1)
        lines = ((tr("Life"), self.life), (tr("Safety"), self.safety), (tr("Governs"), self.governing))
        for row, (text, note) in enumerate(lines):
            grid.addWidget(QtWidgets.QLabel(text), row, 0, Qt.AlignmentFlag.AlignTop)
            grid.addWidget(note, row, 1)
        self.stiffness = Note()
        grid.addWidget(self.stiffness, len(lines), 0, 1, 2)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(8, 3, 4, 3)
        column.setSpacing(2)
        messages.add(self.message)
        self.title.setMinimumWidth(_TITLE_WIDTH)
        head = line_of(self._icon, self.title, beside_title)
        head.layout().setStretch(2, 1)
        for widget in (head, self._figures, messages):
            column.addWidget(widget)
        column.addStretch()
        self.setSizePolicy(QtWidgets.QSizePolicy.Policy.Preferred, QtWidgets.QSizePolicy.Policy.Maximum)
        self.show_none()

    def show_none(self) -> None:
        """Shows no result, after bad input and from an edit until its result is there.

        It keeps its height meanwhile.
        """
        if self.isVisible():
            self.setMinimumHeight(self.height())
        self._show_status(OUT_OF_DATE, tr("Out of date"), "check-out-of-date", PLAIN)
        for note in (self.life, self.safety, self.governing):
            note.say("–")
        self.stiffness.say("")
        self.message.tell([])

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
        figures = result.figures if result.has_sound_figures else None  # Otherwise they would be too good.
        self._figures.setVisible(figures is not None)
        if figures:
            self._show_figures(figures, result.reserve_kg)
        if (
            figures
            and result.drive
            and result.margins
            and not (link := weakest_link(result.margins)).is_guide
        ):
            self.governing.say(f"{capitalized(link.name)}, {result_text(link.margin, 2)} ×")
        self.stiffness.say(stiffness_text(result))
        unasked = " ".join(_not_asked(result, figures)) if figures else ""
        failures = result.failures if figures else []
        lines = list(filter(None, (*result.questions, *failures, *result.notes, unasked)))
        more = tr("{count} more are under Details.").format(count=len(lines) - _MOST_MESSAGES)
        self.message.tell([*lines[:_MOST_MESSAGES], *([more] if lines[_MOST_MESSAGES:] else [])])
        self.setMinimumHeight(0)

    def _show_status(self, status: str, title: str, icon_name: str, tint: str) -> None:
        self.status = status
        self.title.setText(title)
        self._icon.setPixmap(icon(icon_name).pixmap(_ICON_SIZE, _ICON_SIZE))
        self.setStyleSheet(
            f"QFrame#verdict {{ background: rgba({tint}, 50); border-left: 3px solid rgb({tint}) }}"
            "#verdict .QWidget, #verdict QLabel, #verdict QScrollArea { background: transparent }"
        )

    def _show_figures(self, figures: Figures, reserve: float | None) -> None:
        km, timing = figures.life_km, figures.timing
        life = life_text(km, timing.hours(km), timing.years(km))
        if figures.required_life_km and is_limited(km):
            life += "\n" + tr("{times} × the required {km} km").format(
                times=result_text(km / figures.required_life_km, 2, of=km),
                km=result_text(figures.required_life_km),
            )
        self.life.say(life)
        safety = tr("{safety} static, {required} required").format(
            safety=result_text(figures.static_safety, 2), required=number_text(figures.required_safety)
        )
        if reserve and reserve < MOST_RESERVE:
            safety += "; " + tr("{mass} kg in reserve").format(mass=shown_reserve(reserve))
        self.safety.say(safety)
        self.governing.say(f"{picture.governing_block(figures).name}: {picture.governing_phase(figures)}")


def _not_asked(result: Result, figures: Figures) -> Iterator[str]:
    """Yields a line for each thing that makes a first pass too easy."""
    yield from (it for it in result.findings if it.code == NO_LIFE and it.severity == ASSUMPTION)
    has_ramp = any(phase.acceleration for phase in figures.phases if phase.kind == MOVING)
    if not has_ramp and not any(it.code == NO_RAMP for it in (*result.questions, *result.notes)):
        yield tr("No acceleration is set.")
    duty = result.setup.duty if result.setup else None
    for load in (*duty.loads, *(case.load for case in duty.static_cases)) if duty else ():
        if load and (load.mass or any(load.force)) and not any(load.point):
            yield tr("{name} acts amid the blocks, where it tilts nothing.").format(name=load.name)
