"""The lines that offer solids which may be blocks."""

from __future__ import annotations

from typing import Callable, Sequence

from ...assembly.picks import Pick
from ...machine.recognition.near_misses import NearMiss
from ..check.picking import Picker
from ..widgets.basics import CAUTION, Choice, Note
from ..widgets.controls import button, line_of
from ..widgets.qt import QtWidgets, tr


class NearMisses(QtWidgets.QWidget):
    """Shows one near miss at a time, so that it takes the same room for any number, and none without any."""

    def __init__(self, picker: Picker, accept: Callable[[Pick], None]) -> None:
        super().__init__()
        self._misses: Sequence[NearMiss] = ()
        self.solid, self.reason = Choice(), Note(CAUTION)
        self.solid.changed.connect(self._explain)
        self.select = button(
            tr("Show"), tr("Select it in the view"), lambda: picker.show([self._chosen.pick])
        )
        self.accept = button(
            tr("It is a block"),
            tr("Adopt and check it, with all equal solids"),
            lambda: accept(self._chosen.pick),
        )
        line = line_of(self.solid, self.select, self.accept)
        line.layout().setStretch(0, 1)
        column = QtWidgets.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(line)
        column.addWidget(self.reason)
        self.hide()

    @property
    def _chosen(self) -> NearMiss:
        return self._misses[self.solid.value() or 0]

    def offer(self, misses: Sequence[NearMiss]) -> None:
        if [miss.paths for miss in misses] != [miss.paths for miss in self._misses]:
            self._misses = misses
            self.solid.offer(enumerate(map(_title, misses)))
            self.solid.set_value(0)
            self._explain()
        self.setVisible(bool(misses))

    def _explain(self) -> None:
        if self._misses:
            text = tr("It may be a block such as {model}. {reason}")
            self.reason.say(text.format(model=self._chosen.models[0], reason=self._chosen.reason), CAUTION)


def _title(miss: NearMiss) -> str:
    name = "/".join(miss.paths[0].split("/")[-2:])
    return tr("Near miss: {count} × {name}").format(count=len(miss.paths), name=name)
