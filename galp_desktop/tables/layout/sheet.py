"""A grid seen by columns. A long table has few different labels, and each is read once."""

from collections.abc import Collection, Sequence
from functools import cached_property
from operator import itemgetter
from typing import TypeVar

from galp_desktop.tables.formats.grid import Cell, Grid, RowsOfColumns

T = TypeVar("T")


def picked(line: Sequence[T], rows: Sequence[int]) -> Sequence[T]:
    """The items at `rows`, which are in rising order, and most often without a gap."""
    if rows and rows[-1] - rows[0] + 1 == len(rows):
        return line[rows[0] : rows[-1] + 1]
    return [line[row] for row in rows]


class Columns:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._cells: dict[int, Sequence[Cell]] = {}
        if isinstance(grid.rows, RowsOfColumns):
            self._cells = dict(enumerate(grid.rows.columns))
        self._distinct: dict[int, dict[Cell, None]] = {}

    def cells(self, column: int, rows: Sequence[int] | None = None) -> Sequence[Cell]:
        """The whole column, or its cells in `rows`."""
        if column not in self._cells:
            self._cells[column] = tuple(map(itemgetter(column), self.grid.rows))
        return self._cells[column] if rows is None else picked(self._cells[column], rows)

    def distinct(self, column: int, rows: Sequence[int] | None = None) -> Collection[Cell]:
        """The different cells of a column, or of `rows` of it, as they first come."""
        if column not in self._distinct:
            self._distinct[column] = dict.fromkeys(self.cells(column))
        if rows is None:
            return self._distinct[column]
        is_all_below = len(rows) == len(self.grid.rows) - 1 and rows[:1] == [1]
        if is_all_below and self.cells(column).count(heading := self.cells(column)[0]) == 1:
            return [cell for cell in self._distinct[column] if cell != heading]
        return dict.fromkeys(self.cells(column, rows))

    @cached_property
    def texts(self) -> set[str]:
        """Every different label of the sheet that does not begin with a digit."""
        cells = (cell for column in range(self.grid.width) for cell in self.distinct(column))
        return {cell for cell in cells if type(cell) is str and cell and not cell[0].isdecimal()}
