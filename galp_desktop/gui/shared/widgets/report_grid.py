"""A report's table shown in the window, so that the two cannot disagree."""

from collections.abc import Sequence

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView

from galp_desktop.gui.shared.widgets.grid import Column, Grid, Value, in_lines
from galp_desktop.reports.kit.content import Table

LETTERS_ACROSS = 130


def columns_of(table: Table, letters_across: int = LETTERS_ACROSS) -> list[Column]:
    """All but the first, which heads the rows. Headings are broken to share `letters_across`."""
    width = letters_across // len(table.columns)
    return [
        Column(
            "\n".join(in_lines(text, width) for text in (each.group, each.heading) if text),
            each.format.python,
        )
        for each in table.columns[1:]
    ]


class WideGrid(Grid):
    """It shares out the width, but scrolls sideways sooner than cut a figure or a heading."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._least_widths: list[int] = []
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def show_rows(
        self,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Value]],
        row_titles: Sequence[str] = (),
    ) -> None:
        super().show_rows(columns, rows, row_titles)
        measure = self.fontMetrics().horizontalAdvance
        self._least_widths = []
        for index, column in enumerate(columns):
            figures = (self.cell(row, index).text() for row in range(len(rows)))
            self._least_widths.append(max(map(measure, [*column.title.split("\n"), *figures])) + 9)
        self._share_width()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        """Evenly, among the columns that need no more than an even share."""
        room, left = self.viewport().width(), len(self._least_widths)
        for index, least in sorted(enumerate(self._least_widths), key=lambda pair: -pair[1]):
            self.setColumnWidth(index, width := max(least, room // left))
            room, left = room - width, left - 1


class ReportGrid(WideGrid):
    def show_table(self, table: Table, letters_across: int = LETTERS_ACROSS) -> None:
        titles = [table.columns[0].format.show(row[0]) for row in table.rows]
        self.show_rows(columns_of(table, letters_across), [row[1:] for row in table.rows], titles)
