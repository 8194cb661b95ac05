"""Catalog rows as a sortable table."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple, Sequence

from ...catalog import library
from ...catalog.model import Guide
from ..widgets.basics import as_tooltip
from ..widgets.qt import Qt, QtCore, QtGui, QtWidgets, tr
from ..widgets.quantities import number_text

_FEWEST_ROWS = 3


class Column(NamedTuple):
    heading: str
    tooltip: str
    value: Callable[[Guide], Any]


def form_text(guide: Guide) -> str:
    return form_name(guide.special_form or guide.block.form)


def form_name(form: str) -> str:
    return {
        "square": tr("square"),
        "flanged": tr("flanged"),
        "side-mounted": tr("side-mounted"),
        "structural": tr("structural"),
        "self-aligning": tr("self-aligning"),
        "opposed": tr("opposed"),
        "crossed": tr("crossed"),
        "limited-stroke": tr("limited-stroke"),
        "curved": tr("curved"),
    }[form]


_SHARED = (
    Column(tr("Model"), tr("The vendor's name for it"), lambda guide: guide.model),
    Column(tr("Vendor"), tr("Who makes it"), lambda guide: guide.vendor.split()[0]),
    Column(tr("Series"), tr("The vendor's series"), lambda guide: guide.series.name),
    Column(tr("Size"), tr("The rail's nominal size"), lambda guide: guide.rail.size),
)
BLOCK_COLUMNS = (
    *_SHARED,
    Column(tr("Form"), tr("With a flange, or square"), form_text),
    Column(
        tr("C kN"),
        tr("The dynamic load rating as printed: for 50 km with balls, and mostly for 100 km with rollers"),
        lambda guide: guide.block.dynamic_rating / 1000,
    ),
)
RAIL_COLUMNS = (
    *_SHARED,
    Column(tr("Width"), tr("The rail's width, in mm"), lambda guide: guide.rail.width),
    Column(tr("Pitch"), tr("From one hole to the next, in mm"), lambda guide: guide.rail.pitch),
)


class CatalogTable(QtWidgets.QTreeView):
    """Lists catalog rows. `chosen` is sent when the user goes to another row."""

    chosen = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.rows = _Rows(self)
        self._name = ""
        self._is_filling = False
        self.setModel(self.rows)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setMinimumHeight((_FEWEST_ROWS + 1) * (self.fontMetrics().height() + 3))
        header = self.header()
        header.setSectionsClickable(True)
        header.setSectionsMovable(False)
        header.setStretchLastSection(False)
        header.setMinimumSectionSize(20)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(lambda *_: self.fill(self.rows.columns, self.rows.guides))
        self.selectionModel().selectionChanged.connect(self._tell)

    def fill(self, columns: Sequence[Column], guides: Sequence[Guide]) -> None:
        section, order = self.header().sortIndicatorSection(), self.header().sortIndicatorOrder()
        if 0 <= section < len(columns):
            guides = sorted(guides, key=columns[section].value, reverse=order == Qt.SortOrder.DescendingOrder)
        self._is_filling = True
        self.rows.reset(columns, guides)
        self._is_filling = False
        self._share_width()
        self.mark(self._name)

    def mark(self, qualified_name: str) -> None:
        self._name, self._is_filling = qualified_name, True
        names = [library.qualified_name(guide) for guide in self.rows.guides]
        if qualified_name not in names:
            self.clearSelection()
        elif [index.row() for index in self.selectionModel().selectedRows()] != [names.index(qualified_name)]:
            self.setCurrentIndex(self.rows.index(names.index(qualified_name), 0))
            self.scrollTo(self.currentIndex(), QtWidgets.QAbstractItemView.ScrollHint.PositionAtCenter)
        self._is_filling = False

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        super().resizeEvent(event)
        self.scrollTo(self.currentIndex())
        self._share_width()

    def _share_width(self) -> None:
        """Shares the width by what each column must show, so that none is scrolled out of view."""
        samples = ("TRH20FNL0", "Mecaline", "RBHS0", "Size0", tr("flanged"), "C kN0")
        needs = [self.fontMetrics().horizontalAdvance(sample) + 8 for sample in samples]
        for column, need in enumerate(needs):
            self.setColumnWidth(column, need * self.viewport().width() // sum(needs))

    def _tell(self, *_: object) -> None:
        rows = self.selectionModel().selectedRows()
        if rows and not self._is_filling:
            self.chosen.emit(self.rows.guides[rows[0].row()])


class _Rows(QtCore.QAbstractTableModel):
    def __init__(self, parent: QtCore.QObject) -> None:
        super().__init__(parent)
        self.columns: Sequence[Column] = BLOCK_COLUMNS
        self.guides: Sequence[Guide] = ()

    def reset(self, columns: Sequence[Column], guides: Sequence[Guide]) -> None:
        self.beginResetModel()
        self.columns, self.guides = columns, guides
        self.endResetModel()

    def rowCount(self, parent: QtCore.QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.guides)

    def columnCount(self, parent: QtCore.QModelIndex | None = None) -> int:
        return len(self.columns)

    def headerData(
        self, section: int, _: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        if role == Qt.ItemDataRole.ToolTipRole:
            return as_tooltip(self.columns[section].tooltip)
        return self.columns[section].heading if role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: QtCore.QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        guide = self.guides[index.row()]
        if role == Qt.ItemDataRole.ToolTipRole:
            return as_tooltip(library.qualified_name(guide))
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        value = self.columns[index.column()].value(guide)
        return value if isinstance(value, str) else number_text(value, 2 if value < 10 else 1)
