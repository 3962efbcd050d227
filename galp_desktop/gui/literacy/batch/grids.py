"""The batch's tables in the window."""

from PySide6.QtWidgets import QAbstractItemView

from galp_desktop.gui.shared.widgets.grid import TEXT, Column, Grid, in_lines
from galp_desktop.reports.kit.content import Format, Table
from galp_desktop.reports.literacy.world.tables import headings

_MOST_COLUMNS = 9  # that share the width evenly, with their headings in one line
_HEADING_LETTERS = 12


class TableGrid(Grid):
    """Shows a report's table, and has one whole row chosen."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)

    def show_table(self, table: Table, joint: str = "\n") -> None:
        is_wide = len(table.columns) > _MOST_COLUMNS
        titles = headings(table, "\n" if is_wide else joint)
        if is_wide:
            titles = [each if "\n" in each else in_lines(each, _HEADING_LETTERS) for each in titles]
        columns = [
            Column(heading, TEXT if each.format is Format.TEXT else each.format.python)
            for each, heading in zip(table.columns, titles, strict=True)
        ]
        self.show_rows(columns, table.rows)
        if is_wide:
            self.fit_columns()

    @property
    def chosen(self) -> int | None:
        """The current row's place in the table as it was given."""
        return self.given_row(self.currentRow()) if self.currentRow() >= 0 else None

    def choose(self, given_row: int) -> None:
        self.setCurrentItem(self.cell(given_row, 0))
