"""The batch's tables in the window."""

from PySide6.QtWidgets import QAbstractItemView

from galp_desktop.gui.shared.widgets.grid import TEXT, Column, Grid
from galp_desktop.reports.kit.content import Format, Table
from galp_desktop.reports.literacy.world.tables import headings


class TableGrid(Grid):
    """Shows a report's table, and has one whole row chosen."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)

    def show_table(self, table: Table, joint: str = "\n") -> None:
        columns = [
            Column(heading, TEXT if each.format is Format.TEXT else each.format.python)
            for each, heading in zip(table.columns, headings(table, joint), strict=True)
        ]
        self.show_rows(columns, table.rows)

    @property
    def chosen(self) -> int | None:
        """The current row's place in the table as it was given."""
        return self.given_row(self.currentRow()) if self.currentRow() >= 0 else None

    def choose(self, given_row: int) -> None:
        self.setCurrentItem(self.cell(given_row, 0))
