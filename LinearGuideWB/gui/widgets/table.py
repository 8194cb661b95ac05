"""A table of plain texts that stays quick with many thousands of rows."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, Sequence

from .basics import as_tooltip
from .qt import Qt, QtCore, QtGui, QtWidgets, icon

_Role, _Flag, _Resize = Qt.ItemDataRole, Qt.ItemFlag, QtWidgets.QHeaderView.ResizeMode
_RESIZE_MODES = {"w": _Resize.Stretch, "r": _Resize.Fixed}
_REMARKS_SHARE = 0.26
_TINT_ALPHA = 60


@dataclass(frozen=True)
class Row:
    value: object
    cells: Sequence[str]
    tooltip: str = ""
    tint: str = ""
    icon: str = ""
    is_bold: bool = False
    is_ticked: bool | None = None  # It is None for no tick box.


class Table(QtWidgets.QTableView):
    """Shows rows of plain text. `selected` and `ticked` are sent for the user's doing only."""

    selected = QtCore.Signal()
    ticked = QtCore.Signal(int, bool)

    def __init__(self, headings: Sequence[str], columns: str, many: bool = False) -> None:
        """`columns` has a letter for each: w takes the free room, t fits its text and n its numbers.

        A column of remarks, r, has a fixed share of the width.
        """
        super().__init__()
        self._model = _Model(self, headings, columns)
        self._columns, self._is_filling = columns, False
        self.setModel(self._model)
        view = QtWidgets.QAbstractItemView
        self.setSelectionBehavior(view.SelectionBehavior.SelectRows)
        self.setSelectionMode(
            view.SelectionMode.ExtendedSelection if many else view.SelectionMode.SingleSelection
        )
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setResizeContentsPrecision(100)
        for column, kind in enumerate(columns):
            header.setSectionResizeMode(column, _RESIZE_MODES.get(kind, _Resize.ResizeToContents))
        self.setMinimumHeight(self.height_for(3))
        self.selectionModel().selectionChanged.connect(self._selection_changed)

    @property
    def rows(self) -> list[Row]:
        return self._model.rows

    def event(self, event: QtCore.QEvent) -> bool:
        """Keeps Space and Delete, which FreeCAD would take to hide or delete the model's selection."""
        is_offered = event.type() == QtCore.QEvent.Type.ShortcutOverride
        if is_offered and event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Delete):
            event.accept()
            return True
        return super().event(event)

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        super().resizeEvent(event)
        if "r" in self._columns:
            self.setColumnWidth(self._columns.index("r"), round(_REMARKS_SHARE * self.width()))

    def sizeHint(self) -> QtCore.QSize:
        return QtCore.QSize(100, self.minimumHeight())

    def height_for(self, rows: int) -> int:
        header = self.horizontalHeader().sizeHint().height()
        return header + rows * self.verticalHeader().defaultSectionSize() + 2 * self.frameWidth() + 2

    def fill(self, rows: Sequence[Row]) -> None:
        """Replaces the rows. Rows of the same value stay selected, and the table keeps its place."""
        kept, place = self.selected_values(), self.verticalScrollBar().value()
        self._model.beginResetModel()
        self._model.rows = list(rows)
        self._model.endResetModel()
        wanted = set(kept)
        self.fill_selection(lambda value: value in wanted)
        self.verticalScrollBar().setValue(place)

    def fill_selection(self, is_wanted: Callable[[object], bool]) -> None:
        """Works like `select`, but without the signal."""
        self._is_filling = True
        self.select(is_wanted)
        self._is_filling = False

    def selected_values(self) -> list[Any]:
        spans = self.selectionModel().selection()
        numbers = {number for span in spans for number in range(span.top(), span.bottom() + 1)}
        return [self.rows[number].value for number in sorted(numbers)]

    def select(self, is_wanted: Callable[[object], bool]) -> None:
        numbers = {number for number, row in enumerate(self.rows) if is_wanted(row.value)}
        firsts, lasts = (sorted(n for n in numbers if n + step not in numbers) for step in (-1, 1))
        selection, right = QtCore.QItemSelection(), self._model.columnCount() - 1
        for first, last in zip(firsts, lasts):
            selection.select(self._model.index(first, 0), self._model.index(last, right))
        flags = QtCore.QItemSelectionModel.SelectionFlag
        self.selectionModel().select(selection, flags.ClearAndSelect)
        if firsts:
            self.selectionModel().setCurrentIndex(self._model.index(firsts[0], 0), flags.NoUpdate)

    def _selection_changed(self, *_: object) -> None:
        if not self._is_filling:
            self.selected.emit()


class _Model(QtCore.QAbstractTableModel):
    def __init__(self, table: Table, headings: Sequence[str], columns: str) -> None:
        super().__init__(table)
        self.rows: list[Row] = []
        self._table, self._headings, self._columns = table, headings, columns

    def rowCount(self, parent: QtCore.QModelIndex | None = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.rows)

    def columnCount(self, parent: QtCore.QModelIndex | None = None) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == _Role.TextAlignmentRole:
            return self._alignment(section)
        return self._padded(self._headings[section], section) if role == _Role.DisplayRole else None

    def flags(self, index: QtCore.QModelIndex) -> Qt.ItemFlag:
        return _Flag.ItemIsEnabled | _Flag.ItemIsSelectable | _Flag.ItemIsUserCheckable

    def data(self, index: QtCore.QModelIndex, role: int = _Role.DisplayRole) -> object:
        row, column = self.rows[index.row()], index.column()
        if role == _Role.DisplayRole:
            return self._padded(row.cells[column], column)
        if role == _Role.ToolTipRole:
            return as_tooltip(row.tooltip or row.cells[column])
        if role == _Role.TextAlignmentRole:
            return self._alignment(column)
        if role == _Role.BackgroundRole and row.tint:
            return QtGui.QColor(*map(int, row.tint.split(",")), _TINT_ALPHA)
        if role == _Role.FontRole and row.is_bold:
            font = self._table.font()
            font.setBold(True)
            return font
        if role == _Role.DecorationRole and column == 0 and row.icon:
            return icon(row.icon)
        if role == _Role.CheckStateRole and column == 0 and row.is_ticked is not None:
            return _number(Qt.CheckState.Checked if row.is_ticked else Qt.CheckState.Unchecked)
        return None

    def setData(self, index: QtCore.QModelIndex, value: object, role: int = _Role.EditRole) -> bool:
        if role == _Role.CheckStateRole:
            self._table.ticked.emit(index.row(), not self.rows[index.row()].is_ticked)
        return False

    def _padded(self, text: str, column: int) -> str:
        """Pads a cell's text. Without a grid, a number would run into the text on its right."""
        needs_space = self._columns[column : column + 2] in ("nw", "nt", "nr", "nn", "tt", "tw")
        return text + "  " if needs_space else text

    def _alignment(self, column: int) -> int:
        side = Qt.AlignmentFlag.AlignRight if self._columns[column] == "n" else Qt.AlignmentFlag.AlignLeft
        return _number(side) | _number(Qt.AlignmentFlag.AlignVCenter)


def _number(flag: Qt.CheckState | Qt.AlignmentFlag) -> int:
    """Returns a flag's number, since Qt 6's enumerations are no integers."""
    return int(getattr(flag, "value", flag))
