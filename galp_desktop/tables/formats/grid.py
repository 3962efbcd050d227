"""A file as grids of cells, whatever its format, and the limits on what is opened."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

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


@dataclass(frozen=True, eq=False)
class Grid:
    """One sheet. Rows have one length and start at A1, so that addresses are the user's."""

    name: str
    rows: Sequence[Sequence[Cell]]
    merged: Sequence[Span] = ()
    hidden: bool = False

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


def damaged(place: Place) -> InputError:
    why = Message("formats.damaged")
    return InputError(why.at(place))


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
