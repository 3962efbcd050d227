"""A grid of numbers to type and paste into, as in Excel."""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import product, zip_longest

import numpy as np
from PySide6.QtCore import QLocale, QSignalBlocker, Qt
from PySide6.QtGui import QBrush, QColor, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QTableWidgetItem

from galp_desktop.gui.documents.listed import AnyListedDocument
from galp_desktop.gui.theme import NEUTRAL, TINT
from galp_desktop.gui.widgets.grid import PERSONS, Column, Grid, Value
from galp_desktop.gui.widgets.typed_numbers import clipboard_cells, parse_figure
from galp_desktop.language import current_language, tr
from galp_desktop.messages import InputError
from galp_desktop.readers.labels import fold
from galp_desktop.readers.numbers import NoNumber, parse_number

Cell = tuple[int, int]
Changes = Mapping[Cell, float | None]
"""The new number of each cell. None takes back what the user had set."""

_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable


class EditGrid(Grid):
    """It never keeps what is typed: `take` edits the document, which shows the grid anew."""

    def __init__(
        self, name: str, document: AnyListedDocument, take: Callable[[str, Changes], None]
    ) -> None:
        """`take` gets the name of the step of undo and the changes. It may raise InputError."""
        super().__init__(name)
        self._document = document
        self._take = take
        self._rows: Sequence[Sequence[Value]] = ()
        self._locked: Collection[Cell] = ()
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(
            triggers.DoubleClicked | triggers.EditKeyPressed | triggers.AnyKeyPressed
        )
        self.setAlternatingRowColors(False)
        self.setStyleSheet("QTableView { gridline-color: palette(mid) }")  # empty cells must show
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.add_command(tr("Paste"), self.paste, QKeySequence.StandardKey.Paste)
        self.add_command(tr("Reset"), self.restore, QKeySequence.StandardKey.Delete)
        self.itemChanged.connect(self._take_typed)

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
                item, look = self.cell(*cell), (cell in tinted, cell in locked)
                if item.look == look:
                    continue
                item.look = look
                item.setBackground(QBrush(TINT) if cell in tinted else QBrush())
                item.setForeground(QBrush(QColor(NEUTRAL)) if cell in locked else QBrush())
                item.setFlags(_READ_ONLY if cell in locked else _EDITABLE)

    def paste(self) -> None:
        with self._document.reporting():
            # Excel writes the system's decimal mark, whatever language this window is in.
            mark = QLocale.system().decimalPoint()
            texts = {cell: text for cell, text in self._placed().items() if text.strip()}
            self._change(
                tr("Paste"), {cell: self._parse(cell, texts[cell], mark) for cell in texts}
            )

    def restore(self) -> None:
        selected = self._selection().items()
        self._change(tr("Reset"), {(row, c): None for row, columns in selected for c in columns})

    def fill(self) -> None:
        """Repeat each row's first selected number; from a single cell, to the end of the row."""
        changes: dict[Cell, float] = {}
        for row, columns in self._selection().items():
            targets = columns if columns[1:] else range(columns[0], self.columnCount())
            changes |= dict.fromkeys(product([row], targets), self._number(row, columns[0]))
        self._change(tr("Fill Right"), changes)

    def interpolate(self) -> None:
        """Join each row's first and last selected numbers by a straight line."""
        changes: dict[Cell, float] = {}
        for row, columns in self._selection().items():
            span = range(columns[0], columns[-1] + 1)
            ends = self._number(row, span[0]), self._number(row, span[-1])
            if len(span) > 2:
                line = np.linspace(*ends, len(span)).tolist()
                changes |= zip(product([row], span), line, strict=True)
        self._change(tr("Interpolate"), changes)

    def _change(self, text: str, changes: Changes) -> None:
        with self._document.reporting():
            if not changes:
                raise InputError(tr("Select the cells to change in the grid first."))
            # What was set in a cell that is now grey can still be taken back.
            free = {at: new for at, new in changes.items() if new is None or at not in self._locked}
            before = self._document.study
            self._take(text, free)
            is_refused = free and self._document.study is before
            if len(free) < len(changes) and not is_refused:
                left_out = tr(
                    "Grey cells cannot be set. Values left out: {count}.",
                    count=len(changes) - len(free),
                )
                self._document.tell(left_out, "warning")

    def _take_typed(self, item: QTableWidgetItem) -> None:
        cell, text = (item.row(), item.column()), item.text().strip()
        self.show_rows(self._columns, self._rows, self._row_titles)
        with self._document.reporting():
            number = self._parse(cell, text, current_language().decimal_mark) if text else None
            self._take(tr("Set a number"), {cell: number})

    def _parse(self, cell: Cell, text: str, decimal_mark: str) -> float:
        is_count = self._columns[cell[1]].format.endswith(PERSONS)
        return parse_figure(text, decimal_mark if is_count else None)

    def _number(self, row: int, column: int) -> float:
        return float(self._rows[row][column] or 0)

    def _selection(self) -> dict[int, list[int]]:
        selection: dict[int, list[int]] = {}
        for row, column in sorted((each.row(), each.column()) for each in self.selectedIndexes()):
            selection.setdefault(row, []).append(column)
        return selection

    def _placed(self) -> dict[Cell, str]:
        """Where pasted cells go: by the headings copied with them, or from the selection on."""
        block, selection = _squared(clipboard_cells()), self._selection()
        if not any(text.strip() for line in block for text in line):
            raise InputError(tr("The clipboard is empty. Copy the rates in Excel first."))
        if selection and [len(line) for line in block] == [1]:
            return {(row, c): block[0][0] for row, columns in selection.items() for c in columns}
        headings = [each.title for each in self._columns]
        if not _places(block[0][1:], headings) and _places([b[0] for b in block[1:]], headings):
            block = _turned(block)  # Excel users mostly keep their years in a column
        has_headings = bool(_places(block[0][1:], headings))
        rows = _places([line[0] for line in block[has_headings:]], self._row_titles)
        block = [line[bool(rows) :] for line in block]
        columns = _places(block[0], headings) if has_headings else []
        block = block[has_headings:]
        if not (selection or rows or len(block) == self.rowCount()):
            raise InputError(tr("Select the first cell to paste into."))
        top = min(selection, default=0)
        left = selection[top][0] if selection else 0
        rows = rows or list(range(top, top + len(block)))
        columns = columns or list(range(left, left + max(map(len, block), default=0)))
        is_whole = rows and columns and len(columns) == len(block[0])
        if not is_whole or max(rows) >= self.rowCount() or max(columns) >= self.columnCount():
            raise InputError(tr("The copied cells do not fit the grid there. Nothing was changed."))
        return {
            (row, column): text
            for row, line in zip(rows, block, strict=True)
            for column, text in zip(columns, line, strict=True)
        }


def _turned(block: Sequence[Sequence[str]]) -> list[list[str]]:
    return [list(line) for line in zip_longest(*block, fillvalue="")]


def _squared(block: Sequence[Sequence[str]]) -> list[list[str]]:
    return _turned(_turned(block))


def _places(texts: Sequence[str], titles: Sequence[str]) -> list[int]:
    """Where each text is among `titles`. Empty unless all are there."""
    known = [fold(title) for title in titles]
    # Without its punctuation, the number 5.9 would pass for the ages 5-9.
    are_numbers = not any(isinstance(parse_number(text), NoNumber) for text in texts)
    if are_numbers or any(fold(text) not in known for text in texts):
        return []
    return [known.index(fold(text)) for text in texts]
