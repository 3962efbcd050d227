"""Labels that mean nothing until they are seen together: "15 | - | 19", or "M" and "F"."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from galp_desktop.core.ages import AgeGroup
from galp_desktop.importers.literacy.words.vocabulary import sex_of_initial
from galp_desktop.tables.ages import parse_age
from galp_desktop.tables.formats.grid import Cell, Grid, cell_text
from galp_desktop.tables.labels import unaccented
from galp_desktop.tables.numbers import NoNumber, parse_number

_LINK = re.compile(r"-+|to|a|al")
_SAMPLE_ROWS = 100
_LEAST_GROUPS = 4
_MOST_INITIALS = 4  # more are the letters of a list


def with_ages_joined(grid: Grid) -> Grid:
    """Where ages are set in three cells to line up their dashes, put each label in the first."""
    found = {
        (column, age)
        for row in grid.rows[:_SAMPLE_ROWS]
        for column, link in enumerate(row[1:-1])
        if isinstance(link, str) and len(link) < 6 and _LINK.fullmatch(unaccented(link))
        if isinstance(age := parse_age(_joined(row, column)), AgeGroup) and age.width in (5, 10)
        if age.first % 5 == 0
    }
    columns = [c for c, n in Counter(c for c, _ in found).items() if n >= _LEAST_GROUPS]
    if not columns:
        return grid
    rows = [list(row) for row in grid.rows]
    for row in rows:
        for column in columns:
            if parse_age(label := _joined(row, column)):
                row[column : column + 3] = [label, "", ""]
    return replace(grid, rows=rows)


def _joined(row: Sequence[Cell], column: int) -> str:
    return " ".join(filter(None, map(cell_text, row[column : column + 3])))


def with_initials_spelt_out(grid: Grid) -> Grid:
    """Headings "M" and "F" become "male" and "female". Only figures may stand beside them."""
    initials = {}
    for index, row in enumerate(grid.rows):
        first = next((cell for cell in row if cell != ""), "")
        if isinstance(first, str) and len(first) == 1 and first.isalpha():
            after = row[row.index(first) + 1 :]
            if all(parse_number(cell) is not NoNumber.TEXT for cell in after):
                initials[index] = first
    letters = list(set(initials.values()))
    if not 2 <= len(letters) <= _MOST_INITIALS:
        return grid
    rows = list(grid.rows)
    for index, letter in initials.items():
        if sex := sex_of_initial(letter, letters):
            rows[index] = cells = list(rows[index])
            cells[cells.index(letter)] = sex.value
    return replace(grid, rows=rows)
