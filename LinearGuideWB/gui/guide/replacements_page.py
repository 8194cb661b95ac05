"""The page of other vendors' blocks that bolt to the same carriage."""

from __future__ import annotations

from ...catalog.model import Guide
from ...catalog.replacements import Replacement, replacements
from ..widgets.basics import Note, as_tooltip
from ..widgets.qt import QtCore, QtGui, QtWidgets, tr
from ..widgets.scrolling import Messages


class ReplacementsPage(QtWidgets.QWidget):
    chosen = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._guide: Guide | None = None
        self._found: list[Replacement] = []
        self._heading, self.differences = Note(), Note()
        self.list = QtWidgets.QTreeWidget()
        self.list.setHeaderLabels([tr("Model"), tr("Vendor"), tr("Rail holes")])
        self.list.headerItem().setToolTip(2, tr("Whether its rail fits the same holes in the bed"))
        self.list.setRootIsDecorated(False)
        self.use = QtWidgets.QPushButton(tr("Use this model"))
        self.use.setToolTip(as_tooltip(tr("Changes the guide to the model that is marked in the list")))
        layout = QtWidgets.QVBoxLayout(self)
        for widget in (self._heading, self.list, self.use, Messages(self.differences)):
            layout.addWidget(widget, int(widget is self.list))
        self.list.currentItemChanged.connect(self._show_differences)
        self.use.clicked.connect(
            lambda *_: self.chosen.emit(self._found[self.list.currentIndex().row()].guide)
        )

    def show_guide(self, guide: Guide) -> None:
        if guide != self._guide:
            self._guide = guide
            if self.isVisible():
                self._fill()

    def showEvent(self, _: QtGui.QShowEvent) -> None:
        self._fill()

    def _fill(self) -> None:
        guide = self._guide
        if guide is None or not guide.block_spec:
            return
        self.list.clear()
        self._found = replacements(guide)
        for found in self._found:
            rail = tr("the same") if found.same_rail_holes else tr("other")
            QtWidgets.QTreeWidgetItem(self.list, [found.guide.model, found.guide.vendor, rail])
        some = tr("Other vendors' blocks with the height and the hole pattern of {model}:")
        none = tr("No other vendor has a block with the height and the hole pattern of {model}.")
        self._heading.say((some if self._found else none).format(model=guide.model))
        self.list.setCurrentItem(self.list.topLevelItem(0))
        self._show_differences()

    def _show_differences(self, *_: object) -> None:
        item = self.list.currentItem()
        row = self.list.indexOfTopLevelItem(item) if item else -1
        self.use.setEnabled(row >= 0)
        lines = self._found[row].differences or [tr("No printed figure differs.")] if row >= 0 else []
        self.differences.say("\n".join(lines))
