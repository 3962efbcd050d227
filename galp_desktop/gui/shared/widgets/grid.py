"""A table of figures that updates in place and copies to Excel."""

import csv
import io
import math
import textwrap
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QLocale, QSignalBlocker, Qt
from PySide6.QtGui import QAction, QGuiApplication, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from galp_desktop.i18n.language import format_number, tr

Value = str | float | None
_Hint = QAbstractItemDelegate.EndEditHint

PERSONS = ",.0f"
PERCENT = ".1f"
INDEX = ".3f"
YEAR = ".0f"
TEXT = ""


@dataclass(frozen=True)
class Column:
    title: str
    format: str = TEXT
    """A Python number format, or TEXT."""


def in_lines(title: str, width: int) -> str:
    """A heading broken into lines of about `width` letters."""
    return textwrap.fill(title, width, break_long_words=False)


def _in_one_line(title: str) -> str:
    return title.replace("-\n", "-").replace("\n", " ")


class _Cell(QTableWidgetItem):
    value: Value = None

    def __lt__(self, other: QTableWidgetItem) -> bool:
        assert isinstance(other, _Cell)
        if isinstance(self.value, int | float) and isinstance(other.value, int | float):
            return self.value < other.value
        return self.text().casefold() < other.text().casefold()


class Grid(QTableWidget):
    """Read-only unless a subclass says otherwise. Items, since a Python model paints slowly."""

    after_enter = QAbstractItemView.CursorAction.MoveDown

    def __init__(self, name: str) -> None:
        super().__init__()
        self._columns: Sequence[Column] = ()
        self._cells: list[list[_Cell]] = []
        self._row_titles: list[str] = []
        self.setAccessibleName(name)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setHighlightSections(False)
        rows = self.verticalHeader()
        rows.setHighlightSections(False)
        rows.setMinimumSectionSize(1)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 4)
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.add_command(tr("Copy"), self.copy, QKeySequence.StandardKey.Copy)
        self.add_command(tr("Copy Whole Table"), lambda: copy_rows(self.whole_table()))

    def add_command(
        self, text: str, run: Callable[[], object], keys: QKeySequence.StandardKey | str = ""
    ) -> None:
        """Add to the context menu, with a shortcut that works while the grid has the focus."""
        action = QAction(text, self)
        action.setShortcut(QKeySequence(keys))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(lambda: run())  # noqa: PLW0108 - drops Qt's `checked`
        self.addAction(action)

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        """As in Excel, Enter and Tab go on to the next number without opening it."""
        moves = {
            _Hint.SubmitModelCache: self.after_enter,
            _Hint.EditNextItem: QAbstractItemView.CursorAction.MoveRight,
            _Hint.EditPreviousItem: QAbstractItemView.CursorAction.MoveLeft,
        }
        super().closeEditor(editor, _Hint.NoHint if hint in moves else hint)
        if hint in moves and self.editTriggers() & QAbstractItemView.EditTrigger.AnyKeyPressed:
            self.setCurrentIndex(self.moveCursor(moves[hint], Qt.KeyboardModifier.NoModifier))

    def show_rows(
        self,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Value]],
        row_titles: Sequence[str] = (),
    ) -> None:
        """Show `rows`. While the shape stays, so do the selection and the scroll position."""
        is_sorting = self.isSortingEnabled()
        with QSignalBlocker(self):
            self.setSortingEnabled(False)
            if is_sorting or columns != self._columns or len(rows) != len(self._cells):
                self._reshape(columns, len(rows))
            if list(row_titles) != self._row_titles:
                self._row_titles = list(row_titles)
                self.setVerticalHeaderLabels(self._row_titles)
            self.verticalHeader().setVisible(bool(row_titles))
            for cells, values in zip(self._cells, rows, strict=True):
                for cell, value, column in zip(cells, values, columns, strict=True):
                    cell.value = value
                    cell.setText(_shown(value, column.format))
            self.setSortingEnabled(is_sorting)

    def _reshape(self, columns: Sequence[Column], row_count: int) -> None:
        self._columns, self._cells, self._row_titles = columns, [], []
        self.clear()
        self.setRowCount(row_count)
        self.setColumnCount(len(columns))
        self.setHorizontalHeaderLabels([column.title for column in columns])
        for index, column in enumerate(columns):
            if not column.format and (heading := self.horizontalHeaderItem(index)):
                heading.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        for row in range(row_count):
            self._cells.append([_Cell() for _ in columns])
            for index, cell in enumerate(self._cells[-1]):
                if columns[index].format:
                    cell.setTextAlignment(
                        Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                    )
                self.setItem(row, index, cell)

    def cell(self, row: int, column: int) -> _Cell:
        """The item of a row as it was given, wherever sorting has put it."""
        return self._cells[row][column]

    def select_one_row(self) -> None:
        """Make it a list, in which the user chooses one whole row."""
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)

    def given_row(self, shown_row: int) -> int:
        """Which of the given rows is shown at `shown_row` after sorting."""
        return [cells[0].row() for cells in self._cells].index(shown_row)

    def fit_columns(self, stretching: int | None = None) -> None:
        """Size the columns to their contents, in place of sharing the width evenly."""
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self.resizeColumnsToContents()
        for index in range(self.columnCount()):
            self.setColumnWidth(index, self.columnWidth(index) + 10)
        if stretching is not None:
            header.setSectionResizeMode(stretching, QHeaderView.ResizeMode.Stretch)

    def fit_height(self) -> None:
        """Be just tall enough for the rows."""
        header, height = self.horizontalHeader(), self.verticalHeader().length()
        height += 0 if header.isHidden() else header.sizeHint().height()
        if self.horizontalScrollBarPolicy() == Qt.ScrollBarPolicy.ScrollBarAlwaysOn:
            height += self.horizontalScrollBar().sizeHint().height()
        self.setFixedHeight(height + 2 * self.frameWidth())

    def whole_table(self) -> list[list[Value]]:
        """The headings and every value."""
        table: list[list[Value]] = [[_in_one_line(column.title) for column in self._columns]]
        table += self._values(range(self.rowCount()), range(self.columnCount()))
        if self._row_titles:
            for line, title in zip(table, ["", *self._row_titles], strict=True):
                line.insert(0, title)
        return table

    def copy(self) -> None:
        """Copy the selected cells; with all or none selected, the headings too."""
        selected = self.selectedIndexes()
        if len(selected) in (0, self.rowCount() * self.columnCount()):
            copy_rows(self.whole_table())
        else:
            rows = sorted({index.row() for index in selected})
            copy_rows(self._values(rows, sorted({index.column() for index in selected})))

    def _values(self, rows: Iterable[int], columns: Sequence[int]) -> list[list[Value]]:
        items = ([self.item(row, column) for column in columns] for row in rows)
        return [[item.value for item in line if isinstance(item, _Cell)] for line in items]


def _shown(value: Value, number_format: str) -> str:
    if isinstance(value, str):
        return value
    return "" if value is None or math.isnan(value) else format_number(value, number_format)


def copy_rows(rows: Iterable[Iterable[Value]]) -> None:
    """Put a table on the clipboard so that Excel takes numbers as numbers and text as text."""
    text = io.StringIO()
    writer = csv.writer(text, dialect="excel-tab", lineterminator="\n")
    writer.writerows([_for_excel(value) for value in line] for line in rows)
    QGuiApplication.clipboard().setText(text.getvalue())


def _for_excel(value: Value) -> str:
    if isinstance(value, str):
        # With an en dash, Excel cannot take 10-14 for October. A space defuses a formula.
        text = value.replace("-", "–") if value.replace("-", "").isdigit() else value
        return f" {text}" if text.startswith(("=", "+", "-", "@")) else text
    if value is None or math.isnan(value):
        return ""
    # Excel follows the system's decimal mark, whatever language this window is in.
    return f"{value:.4f}".rstrip("0").rstrip(".").replace(".", QLocale.system().decimalPoint())
