"""What the panel's tabs share: inputs that stay, above figures that go when they may no longer hold."""

from __future__ import annotations

from typing import Iterable, Sequence

from ...checking.result import Result
from ...objects.check import Check
from ...progress import Progress
from ...sizing.elastic.figures import LIMITS
from ..check.property_form import Inputs
from ..check.session import Page, Session
from ..widgets.basics import CAUTION, Choice, Note, as_tooltip
from ..widgets.controls import line_of, listed
from ..widgets.qt import QtWidgets, tr
from ..widgets.scrolling import Scrolling
from ..widgets.table import Row, Table


class EstimatePage(Page):
    def __init__(self, session: Session, title: str) -> None:
        super().__init__(session, title)
        self.inputs = Inputs(session, Check)
        self.refusal, self.warnings = Note(CAUTION), Note(CAUTION)
        self.figures = QtWidgets.QWidget()
        self._stack = QtWidgets.QVBoxLayout(self.figures)
        self._stack.setContentsMargins(0, 0, 0, 0)
        self._stack.setSpacing(4)
        policy = self.figures.sizePolicy()
        policy.setRetainSizeWhenHidden(True)  # Otherwise the page would scroll back at each edit.
        self.figures.setSizePolicy(policy)
        self.column.addWidget(Scrolling(self.inputs, self.refusal, self.figures))

    def estimate(self, result: Result, progress: Progress) -> None:
        """Fills the figures. Raises where there are none."""
        raise NotImplementedError

    def add_figures(self, *widgets: QtWidgets.QWidget) -> None:
        limits = Note(text=tr("Estimates of the guides' share only. Plates, frame and drive give too."))
        limits.setToolTip(as_tooltip("\n".join(LIMITS)))
        for widget in (*widgets, self.warnings, limits):
            self._stack.addWidget(widget)

    def plot_chooser(self, choice: Choice) -> QtWidgets.QWidget:
        choice.changed.connect(lambda: self.session.act(lambda: None))
        line = line_of(QtWidgets.QLabel(tr("Plot over")), choice)
        line.layout().setStretch(1, 1)
        return line

    def warn(self, texts: Iterable[str]) -> None:
        self.warnings.say(listed(texts))

    def show_figures(self) -> None:
        self.refusal.say("")
        self.figures.show()

    def hide_figures(self, reason: str = "") -> None:
        self.refusal.say(reason)
        self.figures.hide()


def headline() -> Note:
    note = Note()
    note.setStyleSheet("QLabel { font-weight: bold }")
    return note


def fill_whole(table: Table, rows: Sequence[Row]) -> None:
    """Fills a table and makes it high enough for all rows, since the page scrolls and the table must not."""
    table.fill(rows)
    table.setFixedHeight(table.height_for(len(rows)))
    table.setVisible(bool(rows))
