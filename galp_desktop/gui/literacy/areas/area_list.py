"""A report's table with a row for each of perhaps ten thousand areas."""

import math
from dataclasses import replace

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QFontMetrics, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QTableView

from galp_desktop.gui.shared.widgets.grid import Value, copy_rows, in_lines
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Format, Table
from galp_desktop.reports.literacy.world.tables import headings

Index = QModelIndex | QPersistentModelIndex
_TOP = QModelIndex()
_ROLE = Qt.ItemDataRole
_TEXT, _ALIGNMENT, _FONT = map(int, (_ROLE.DisplayRole, _ROLE.TextAlignmentRole, _ROLE.FontRole))
_LEFT, _RIGHT = (
    int(side | Qt.AlignmentFlag.AlignVCenter)
    for side in (Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight)
)
_HEADING_LETTERS = 18
_WIDEST_NAME = 320  # pixels
_PADDING = 14  # pixels


class _Rows(QAbstractTableModel):
    """Unlike a `Grid`, it words only the cells in view. Bold rows stay on top when it is sorted."""

    def __init__(self) -> None:
        super().__init__()
        self.table = self._given = Table("", (), ())
        self._order = (-1, Qt.SortOrder.AscendingOrder)
        self._bold = QFont()
        self._bold.setBold(True)

    def show_table(self, table: Table) -> None:
        """While the shape stays, so do the selection and the scroll position."""
        old, self._given = self.table, table
        if (len(old.rows), len(old.columns)) != (len(table.rows), len(table.columns)):
            self.beginResetModel()
            self.table = self._sorted()
            self.endResetModel()
            return
        self.table = self._sorted()
        self.dataChanged.emit(
            self.index(0, 0), self.index(len(old.rows) - 1, len(old.columns) - 1), [_TEXT]
        )
        if old.columns != table.columns:
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(old.columns) - 1)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = column, order
        self.show_table(self._given)

    def _sorted(self) -> Table:
        (column, order), table = self._order, self._given
        if not 0 <= column < len(table.columns):
            return table
        bold = [table.rows[at] for at in table.bold_rows]
        rest = [row for at, row in enumerate(table.rows) if at not in table.bold_rows]
        known = sorted(
            (row for row in rest if not _is_empty(row[column])),
            key=lambda row: cell.casefold() if isinstance(cell := row[column], str) else cell or 0,
            reverse=order is Qt.SortOrder.DescendingOrder,
        )
        empty = [row for row in rest if _is_empty(row[column])]
        return replace(table, rows=[*bold, *known, *empty], bold_rows=range(len(bold)))

    def rowCount(self, _parent: Index = _TOP) -> int:
        return len(self.table.rows)

    def columnCount(self, _parent: Index = _TOP) -> int:
        return len(self.table.columns)

    def data(self, index: Index, role: int = _TEXT) -> object:
        if role == _TEXT:
            at = index.column()
            return self.table.columns[at].format.show(self.table.rows[index.row()][at])
        if role == _ALIGNMENT:
            return self._alignment(index.column())
        return self._bold if role == _FONT and index.row() in self.table.bold_rows else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _TEXT) -> object:
        if orientation is Qt.Orientation.Vertical:
            return None
        if role == _ALIGNMENT:
            return self._alignment(section)
        return self.heading(section) if role == _TEXT else None

    def heading(self, section: int) -> str:
        column = self.table.columns[section]
        texts = filter(None, (column.group, column.heading))
        return "\n".join(in_lines(text, _HEADING_LETTERS) for text in texts)

    def _alignment(self, column: int) -> int:
        return _LEFT if self.table.columns[column].format in (Format.TEXT, Format.YEAR) else _RIGHT


def _is_empty(value: Value) -> bool:
    return value is None or (not isinstance(value, str) and math.isnan(value))


class AreaList(QTableView):
    """Sorted by a click on a heading, and copied to Excel as a `Grid` is."""

    opened = Signal(str)
    """The first cell of the row that was double-clicked."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._rows = _Rows()
        self._least_widths: list[int] = []
        self.setModel(self._rows)
        self.setAccessibleName(name)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSortIndicatorClearable(True)
        self.unsort()
        self.setSortingEnabled(True)
        rows = self.verticalHeader()
        rows.hide()
        rows.setMinimumSectionSize(1)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        action = self.addAction(tr("Copy"))
        action.setShortcut(QKeySequence.StandardKey.Copy)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(self.copy)
        self.activated.connect(lambda at: self.opened.emit(str(self.table.rows[at.row()][0])))

    @property
    def table(self) -> Table:
        """In the order in which it is shown."""
        return self._rows.table

    def unsort(self) -> None:
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)

    def show_table(self, table: Table) -> None:
        self._rows.show_table(table)

    def fit_columns(self) -> None:
        """The columns share the spare width, and scroll sideways sooner than cut a figure."""
        table = self.table
        bold = self.font()
        bold.setBold(True)
        measure = QFontMetrics(bold).horizontalAdvance
        widths = []
        for at, column in enumerate(table.columns):
            cells = [cell for row in table.rows if not _is_empty(cell := row[at])]
            longest = max(cells, key=_size, default="")
            texts = [*self._rows.heading(at).split("\n"), column.format.show(longest)]
            widths.append(max(map(measure, texts)) + _PADDING)
        self._least_widths = [min(widths[0], _WIDEST_NAME), *widths[1:]]
        self._share_width()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        spare = max(self.viewport().width() - sum(self._least_widths), 0)
        for at, least in enumerate(self._least_widths):
            self.setColumnWidth(at, least + spare // len(self._least_widths))

    def copy(self) -> None:
        """The headings, with the selected rows or else with all."""
        table = self.table
        chosen = sorted(each.row() for each in self.selectionModel().selectedRows())
        copy_rows([headings(table), *([table.rows[at] for at in chosen] or table.rows)])


def _size(value: Value) -> float:
    return len(value) if isinstance(value, str) else abs(value or 0)
