"""The two buttons with which the user says which side of a guide travels."""

from __future__ import annotations

from functools import partial
from typing import Callable

from ...checking.result import Result
from ...document.check_fields import BLOCKS, RAILS
from ...findings import TRAVELLING_SIDE
from ..widgets.controls import button, row_of
from ..widgets.qt import QtWidgets, tr


class SideQuestion(QtWidgets.QWidget):
    """It is shown only while that is open. `answer` gets "blocks" or "rails"."""

    def __init__(self, answer: Callable[[str], None]) -> None:
        super().__init__()
        self.blocks = button(
            tr("The blocks travel"), tr("The rails and what they are on stand"), partial(answer, BLOCKS)
        )
        self.rails = button(
            tr("The rails travel"), tr("The blocks and what they are on stand"), partial(answer, RAILS)
        )
        row = row_of(self)
        row.addWidget(self.blocks)
        row.addWidget(self.rails)
        row.addStretch()
        self.hide()

    def show_for(self, result: Result | None) -> None:
        self.setVisible(result is not None and any(it.code == TRAVELLING_SIDE for it in result.findings))
