"""A file as grids of cells, whatever its format, and the limits on what is opened."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place

Cell = str | float | date
"""An empty cell is "". Every cell of a text file is a string."""
Span = tuple[tuple[int, int], tuple[int, int]]
"""The first and the last (row, column) of merged cells."""

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 250 * MEGABYTE
MAX_SHEETS = 1_000
MAX_CELLS = 5_000_000

_PLAIN_NUMBER = re.compile(r"[+-]?(\d{1,30}(\.\d*)?|\.\d+)([eE][+-]?\d{1,2})?")


class RowsOfColumns(Sequence[Sequence[Cell]]):
    """The rows of a long table, which is read and searched by columns."""

    def __init__(self, columns: Sequence[Sequence[Cell]]) -> None:
        self.columns = columns

    def __len__(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def __iter__(self) -> Iterator[Sequence[Cell]]:
        return zip(*self.columns, strict=True)

    def __getitem__(self, rows: Any) -> Any:
        cells = [column[rows] for column in self.columns]
        return list(zip(*cells, strict=True)) if isinstance(rows, slice) else tuple(cells)


@dataclass(frozen=True, eq=False)
class Grid:
    """One sheet. Rows have one length and start at A1, so that addresses are the user's."""

    name: str
    rows: Sequence[Sequence[Cell]]
    merged: Sequence[Span] = ()
    hidden: bool = False
    has_addresses: bool = True
    """False if the file has no rows and columns of its own, and was laid out as a long table."""

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0


@dataclass(frozen=True, eq=False)
class Book:
    """The sheets of a workbook, or the one unnamed grid of a text file."""

    name: str
    sha256: str
    grids: tuple[Grid, ...]
    notices: tuple[Notice, ...] = ()


def cell_text(cell: Cell) -> str:
    """A cell as its user sees it.

    >>> cell_text(2011.0), cell_text(" 15-19 ")
    ('2011', '15-19')
    """
    if isinstance(cell, str):
        return cell.strip()
    return cell.isoformat()[:10] if isinstance(cell, date) else f"{cell:.12g}"


def number_or_text(text: str) -> Cell:
    """For formats in which a point is always the decimal mark.

    >>> number_or_text("1.234"), number_or_text("..")
    (1.234, '..')
    """
    return float(text) if _PLAIN_NUMBER.fullmatch(text) else text


def padded(rows: Sequence[Sequence[Cell]], file: Place) -> list[tuple[Cell, ...]]:
    """The same rows, filled up to the length of the longest."""
    width = max(map(len, rows), default=0) or 1
    check_cells(len(rows) * width, file)
    return [tuple(row) if len(row) == width else (*row, *[""] * (width - len(row))) for row in rows]


def rectangle(cells: Mapping[tuple[int, int], Cell], file: Place) -> list[list[Cell]]:
    """Rows from A1 to the last filled one of `cells`, which are keyed by row and column."""
    filled = [at for at, cell in cells.items() if cell != ""]
    if any(min(at) < 0 for at in filled):
        raise ValueError("a cell lies before A1")
    height, width = (max((at[axis] + 1 for at in filled), default=0) for axis in (0, 1))
    check_cells(height * width, file)
    rows: list[list[Cell]] = [[""] * width for _ in range(height)]
    for row, column in filled:
        rows[row][column] = cells[row, column]
    return rows


def check_cells(count: int, place: Place) -> None:
    if count > MAX_CELLS:
        raise too_large(place)


def cut_short(place: Place) -> InputError:
    return InputError(Message("formats.cut_short").at(place))


def not_a_table(place: Place) -> InputError:
    return InputError(Message("formats.not_a_table").at(place))


def too_large(place: Place) -> InputError:
    return InputError(
        Message(
            "formats.too_large",
            size=MAX_FILE_BYTES // MEGABYTE,
            unpacked=MAX_UNPACKED_BYTES // MEGABYTE,
            sheets=MAX_SHEETS,
            cells=MAX_CELLS,
        ).at(place)
    )
