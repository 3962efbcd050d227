"""What all grids of numbers to type into share: their look, their selection, and series."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import product, zip_longest

import numpy as np
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QBrush, QColor, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QPushButton, QTableWidgetItem

from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.theme import NEUTRAL, TINT
from galp_desktop.gui.shared.widgets.basics import button
from galp_desktop.gui.shared.widgets.grid import Column, Grid, Value
from galp_desktop.i18n.language import tr

Cell = tuple[int, int]

_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable


class NumberGrid(Grid):
    """It never keeps what is typed: a subclass edits the document, which shows the grid anew."""

    def __init__(self, name: str, document: AnyListedDocument) -> None:
        super().__init__(name)
        self._document = document
        self._rows: Sequence[Sequence[Value]] = ()
        self._locked: Collection[Cell] = ()
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(
            triggers.DoubleClicked | triggers.EditKeyPressed | triggers.AnyKeyPressed
        )
        self.setAlternatingRowColors(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.itemChanged.connect(self._put_back)
        self.add_command(tr("Paste"), self.paste, QKeySequence.StandardKey.Paste)

    def add_series_tools(self) -> tuple[QPushButton, QPushButton]:
        """For columns that are years: add two commands to the menu, and give their buttons."""
        self.add_command(tr("Fill Right"), self.fill, "Ctrl+R")
        self.add_command(tr("Interpolate"), self.interpolate, "Ctrl+I")
        return (
            button(tr("Fill Right"), self.fill, tip=tr("Repeat the first rate.")),
            button(
                tr("Interpolate"), self.interpolate, tip=tr("Join the first and the last rate.")
            ),
        )

    def show_figures(
        self,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Value]],
        row_titles: Sequence[str],
        tinted: Collection[Cell] = (),
        locked: Collection[Cell] = (),
    ) -> None:
        """`tinted` are the cells that the user has set, and `locked` those that are greyed out."""
        self._rows, self._locked = rows, locked
        self.show_rows(columns, rows, row_titles)
        with QSignalBlocker(self):
            for cell in product(range(len(rows)), range(len(columns))):
                item = self.cell(*cell)
                item.setBackground(QBrush(TINT) if cell in tinted else QBrush())
                item.setForeground(QBrush(QColor(NEUTRAL)) if cell in locked else QBrush())
                item.setFlags(_READ_ONLY if cell in locked else _EDITABLE)

    def paste(self) -> None:
        raise NotImplementedError

    def _change(self, text: str, numbers: Mapping[Cell, float], /) -> None:
        raise NotImplementedError

    def _take_typed(self, cell: Cell, text: str) -> None:
        raise NotImplementedError

    def _put_back(self, item: QTableWidgetItem) -> None:
        cell, text = (item.row(), item.column()), item.text().strip()
        self.show_rows(self._columns, self._rows, self._row_titles)
        self._take_typed(cell, text)

    def _selection(self) -> dict[int, list[int]]:
        """The selected columns of each row, in order."""
        selection: dict[int, list[int]] = {}
        for row, column in self._selected_cells():
            selection.setdefault(row, []).append(column)
        return selection

    def _selected_cells(self) -> list[Cell]:
        return sorted((each.row(), each.column()) for each in self.selectedIndexes())

    def fill(self) -> None:
        """Repeat each row's first selected number; from a single cell, to the end of the row."""
        numbers: dict[Cell, float] = {}
        for row, columns in self._selection().items():
            targets = columns if columns[1:] else range(columns[0], self.columnCount())
            numbers |= dict.fromkeys(product([row], targets), self._number(row, columns[0]))
        self._change(tr("Fill Right"), numbers)

    def interpolate(self) -> None:
        """Join each row's first and last selected numbers by a straight line."""
        numbers: dict[Cell, float] = {}
        for row, columns in self._selection().items():
            span = range(columns[0], columns[-1] + 1)
            ends = self._number(row, span[0]), self._number(row, span[-1])
            if len(span) > 2:
                line = np.linspace(*ends, len(span)).tolist()
                numbers |= zip(product([row], span), line, strict=True)
        self._change(tr("Interpolate"), numbers)

    def _number(self, row: int, column: int) -> float:
        return float(self._rows[row][column] or 0)


def turned(block: Iterable[Sequence[str]]) -> list[list[str]]:
    """Pasted rows as columns. Excel users mostly keep their years in a column."""
    return [list(line) for line in zip_longest(*block, fillvalue="")]
