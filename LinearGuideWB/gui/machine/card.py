"""One axis in the machine's panel: its model, verdict and weakest link, and the one thing that is open."""

from __future__ import annotations

from typing import Callable, Sequence

from ...checking.result import FAIL, INCOMPLETE, PASS, Result
from ...checking.weakest_link import weakest_link
from ...editing.whole_machine import Listed
from ..result_texts import life_text, result_text
from ..widgets.basics import CAUTION, ERROR, GOOD, PLAIN, Note, as_tooltip
from ..widgets.controls import line_of
from ..widgets.qt import Qt, QtCore, QtGui, QtWidgets, icon, tr

_ICON_SIZE = 18
_LARGEST_MARGIN_SHOWN = 999


class AxisCard(QtWidgets.QFrame):
    """Shows one axis. A click anywhere on it but its buttons opens the axis."""

    def __init__(
        self,
        axis: Listed,
        result: Result | None,
        remark: str,
        buttons: Sequence[QtWidgets.QWidget],
        opened: Callable[[], None],
    ) -> None:
        super().__init__()
        self.axis, self.buttons, self._opened = axis, buttons, opened
        verdicts = {
            PASS: (tr("Pass"), GOOD),
            FAIL: (tr("Fail"), ERROR),
            INCOMPLETE: (tr("Incomplete"), CAUTION),
        }
        verdict, tint = verdicts[result.status] if result else (tr("Not checked"), PLAIN)
        sign = QtWidgets.QLabel()
        sign.setPixmap(icon(f"check-{result.status}" if result else "axis").pixmap(_ICON_SIZE, _ICON_SIZE))
        self.title, self.verdict = Note(text=f"{axis.name}: {axis.model}"), QtWidgets.QLabel(verdict)
        self.margin, self.question, self.remark = Note(), Note(), Note()
        head = line_of(sign, self.title, self.verdict, *buttons)
        head.layout().setStretch(1, 1)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(6, 3, 4, 3)
        column.setSpacing(1)
        for widget in (head, self.margin, self.question, self.remark):
            column.addWidget(widget)
        self.margin.say(_margin(result) if result else "")
        obstructions = result.setup.duty.obstructions if result and result.setup else ()
        self.question.say(
            next(iter((*result.questions, *result.failures, *obstructions)), "") if result else ""
        )
        self.remark.say(remark)
        for note in (self.title, self.margin, self.question, self.remark):
            note.setTextInteractionFlags(Qt.TextInteractionFlag.NoTextInteraction)
        for label in (self.title, self.verdict):
            label.setStyleSheet("QLabel { font-weight: bold }")
        self.setObjectName("axis")
        self.setStyleSheet(
            f"QFrame#axis {{ background: rgba({tint}, 50); border-left: 3px solid rgb({tint}) }}"
            f"QFrame#axis:hover {{ background: rgba({tint}, 90) }}"
            "#axis .QWidget, #axis QLabel { background: transparent }"
        )
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setToolTip(as_tooltip(tr("Click to open this axis's check")))

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        event.accept()  # Otherwise the release would go elsewhere.

    def mouseReleaseEvent(self, event: QtGui.QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.rect().contains(event.pos()):
            QtCore.QTimer.singleShot(0, self._opened)  # Opening deletes this card.


def _margin(result: Result) -> str:
    figures, margins = result.figures, result.margins
    if figures is None or margins is None or not result.has_sound_figures:
        return ""
    link = weakest_link(margins)
    times = (
        f">{_LARGEST_MARGIN_SHOWN}" if link.margin > _LARGEST_MARGIN_SHOWN else result_text(link.margin, 1)
    )
    text = tr("Weakest link: {what}, with a margin of {times} ×.\nGuide life {life}, static safety {safety}.")
    return text.format(
        times=times,
        what=link.name,
        life=life_text(figures.life_km),
        safety=result_text(figures.static_safety, 1),
    )
