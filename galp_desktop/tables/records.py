"""Telling a file with one row for each person from a table."""

from collections.abc import Sequence
from pathlib import Path

from galp_desktop.core.messages import Message
from galp_desktop.core.places import Place
from galp_desktop.files import reading
from galp_desktop.tables.formats.grid import Book, Cell, Grid
from galp_desktop.tables.formats.grid_files import read_book
from galp_desktop.tables.formats.source import Progress, no_progress
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import NoNumber, is_number, parse_number
from galp_desktop.tables.questions import TableError
from galp_desktop.tables.vocabulary import means, mentions
from galp_desktop.tables.vocabulary.tags import Dimension, describe, heading_dimension

RECORD_SUFFIXES = (".dta", ".sav", ".zsav", ".por", ".sas7bdat", ".xpt")

# How files of Stata, SPSS and SAS begin.
_SIGNATURES = (b"<stata_dta>", b"$FL2", b"$FL3", bytes(12) + b"\xc2\xea\x81\x60")
_SURVEY_AGES = "v 012|hv 105|mv 012|wb 4|hl 6|age"  # DHS, MICS and IPUMS
_LEAST_PERSONS, _SAMPLE = 50, 5_000
_MOST_CODES = 12


class RecordsError(TableError):
    """The file holds persons, which must be tabulated first."""

    def __init__(self, place: Place) -> None:
        super().__init__(place, Message("records.not_a_table"))


def open_table(path: Path, progress: Progress = no_progress) -> Book:
    """As `read_book`, but the records of a census or survey are refused."""
    with reading(path), path.open("rb") as file:
        is_package = path.suffix.lower() in RECORD_SUFFIXES or file.read(16).startswith(_SIGNATURES)
    book = None if is_package else read_book(path, progress)
    if book is None or holds_persons(book.grids[0]):
        raise RecordsError(Place(path.name))
    return book


def holds_persons(grid: Grid) -> bool:
    """Ages are bare numbers, and no column counts people or else many rows are alike."""
    if len(grid.rows) <= _LEAST_PERSONS:
        return False
    if any(means(fold(cell), "<unit.persons>|values?") for cell in grid.rows[0]):
        return False
    header, *rows = grid.rows[:_SAMPLE]
    ages = [at for at, cell in enumerate(header) if _heads_ages(cell)]
    if not ages or sum(is_number(row[ages[0]]) for row in rows[:200]) < 0.9 * len(rows[:200]):
        return False
    columns = list(zip(*rows, strict=True))
    measured = [at for at, cells in enumerate(columns) if at not in ages and _is_measured(cells)]
    if any(_heads_figures(header[at]) for at in measured) or not all(map(fold, header[1:])):
        return False
    unexplained = [at for at in measured if not mentions(fold(header[at]), r"<weight>|\w*id|v 005")]
    labels = [cells for at, cells in enumerate(columns) if at not in measured]
    are_alike = len(set(zip(*labels, strict=True))) < 0.8 * len(rows)
    is_by_area = any(heading_dimension(header[at]) for at in unexplained)
    return not unexplained or (are_alike and not is_by_area)


def _heads_ages(cell: Cell) -> bool:
    return heading_dimension(cell) is Dimension.AGE or means(fold(cell), _SURVEY_AGES)


def _is_measured(cells: Sequence[Cell]) -> bool:
    distinct = set(cells)
    return len(distinct) > _MOST_CODES and NoNumber.TEXT not in map(parse_number, distinct)


def _heads_figures(cell: Cell) -> bool:
    label = describe(cell)
    is_count = label.is_total or label.on_literacy or means(fold(cell), "<measure>|<yes>|<no>")
    return (is_count or bool(label.meaning.said())) and not mentions(fold(cell), "<weight>")
