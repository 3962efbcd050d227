"""A grid of any numbers, whose pasted cells find their places by its headings."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QLocale
from PySide6.QtGui import QKeySequence

from galp_desktop.core.messages import InputError, Message
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.grid import PERSONS
from galp_desktop.gui.shared.widgets.number_grid import Cell, NumberGrid, turned
from galp_desktop.gui.shared.widgets.typed_numbers import clipboard_cells, parse_figure
from galp_desktop.i18n.language import current_language, tr
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import NoNumber, parse_number

Changes = Mapping[Cell, float | None]
"""The new number of each cell. None takes back what the user had set."""


class EditGrid(NumberGrid):
    def __init__(
        self, name: str, document: AnyListedDocument, take: Callable[[str, Changes], None]
    ) -> None:
        """`take` gets the name of the step of undo and the changes. It may raise InputError."""
        super().__init__(name, document)
        self._take = take
        self.setStyleSheet("QTableView { gridline-color: palette(mid) }")  # empty cells must show
        self.add_command(tr("Reset"), self.restore, QKeySequence.StandardKey.Delete)

    def paste(self) -> None:
        with self._document.reporting():
            # Excel writes the system's decimal mark, whatever language this window is in.
            mark = QLocale.system().decimalPoint()
            texts = {cell: text for cell, text in self._placed().items() if text.strip()}
            self._change(
                tr("Paste"), {cell: self._parse(cell, texts[cell], mark) for cell in texts}
            )

    def restore(self) -> None:
        self._change(tr("Reset"), dict.fromkeys(self._selected_cells()))

    def _change(self, text: str, changes: Changes) -> None:
        with self._document.reporting():
            if not changes:
                raise InputError(Message("editing.no_selection"))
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

    def _take_typed(self, cell: Cell, text: str) -> None:
        with self._document.reporting():
            number = self._parse(cell, text, current_language().decimal_mark) if text else None
            self._take(tr("Set a number"), {cell: number})

    def _parse(self, cell: Cell, text: str, decimal_mark: str) -> float:
        is_count = self._columns[cell[1]].format.endswith(PERSONS)
        return parse_figure(text, decimal_mark if is_count else None)

    def _placed(self) -> dict[Cell, str]:
        """Where pasted cells go: by the headings copied with them, or from the selection on."""
        block, selection = _squared(clipboard_cells()), self._selection()
        if not any(text.strip() for line in block for text in line):
            raise InputError(Message("editing.empty_clipboard"))
        if selection and [len(line) for line in block] == [1]:
            return dict.fromkeys(self._selected_cells(), block[0][0])
        headings = [each.title for each in self._columns]
        if not _places(block[0][1:], headings) and _places([b[0] for b in block[1:]], headings):
            block = turned(block)
        has_headings = bool(_places(block[0][1:], headings))
        rows = _places([line[0] for line in block[has_headings:]], self._row_titles)
        block = [line[bool(rows) :] for line in block]
        columns = _places(block[0], headings) if has_headings else []
        block = block[has_headings:]
        if not (selection or rows or len(block) == self.rowCount()):
            raise InputError(Message("editing.no_first_cell"))
        top = min(selection, default=0)
        left = selection[top][0] if selection else 0
        rows = rows or list(range(top, top + len(block)))
        columns = columns or list(range(left, left + max(map(len, block), default=0)))
        is_whole = rows and columns and len(columns) == len(block[0])
        if not is_whole or max(rows) >= self.rowCount() or max(columns) >= self.columnCount():
            raise InputError(Message("editing.does_not_fit"))
        return {
            (row, column): text
            for row, line in zip(rows, block, strict=True)
            for column, text in zip(columns, line, strict=True)
        }


def _squared(block: Sequence[Sequence[str]]) -> list[list[str]]:
    return turned(turned(block))


def _places(texts: Sequence[str], titles: Sequence[str]) -> list[int]:
    """Where each text is among `titles`. Empty unless all are there."""
    known = [fold(title) for title in titles]
    # Without its punctuation, the number 5.9 would pass for the ages 5-9.
    are_numbers = not any(isinstance(parse_number(text), NoNumber) for text in texts)
    if are_numbers or any(fold(text) not in known for text in texts):
        return []
    return [known.index(fold(text)) for text in texts]
