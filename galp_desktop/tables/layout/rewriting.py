"""Labels that mean nothing cell by cell are rewritten before the layout is looked for."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.tables.ages import parse_age
from galp_desktop.tables.formats.grid import Cell, Grid, cell_text
from galp_desktop.tables.labels import fold, sex_of_initial, unaccented
from galp_desktop.tables.layout.sheet import Columns
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.vocabulary import means
from galp_desktop.tables.vocabulary.tags import Dimension, describe, heading_dimension
from galp_desktop.tables.vocabulary.titles import stated_facts

Rows = Sequence[Sequence[Cell]]

_SDMX_CODE = re.compile(r"^[A-Z_0-9]+: (?=\S)")
_SDMX_MULTIPLIER = "UNIT_MULT"
_BETWEEN_LANGUAGES = re.compile(r"\n|[/(]|[-–]")
_SAMPLE_ROWS = 100
_LEAST_GROUPS = 4
_MOST_INITIALS = 4  # more are the letters of a list


def rewritten(grid: Grid) -> Columns:
    """Every cell keeps its address."""
    columns = Columns(grid)
    for step in (
        _without_codes,
        _with_area_stated,
        _with_ages_joined,
        _spelt_out,
        _in_one_language,
    ):
        if rows := step(columns):
            columns = Columns(replace(grid, rows=rows))
    return columns


def _without_codes(columns: Columns) -> Rows | None:
    """Exports of SDMX databases write "F: Female", and give the unit as a power of ten."""
    given = columns.grid.rows
    header = [cell_text(cell).partition(":")[0] for cell in given[0]] if given else []
    if "OBS_VALUE" not in header:
        return None
    rows = [[_SDMX_CODE.sub("", c) if isinstance(c, str) else c for c in row] for row in given]
    if _SDMX_MULTIPLIER in header:
        column = header.index(_SDMX_MULTIPLIER)
        for row in rows[1:]:
            row[column] = "thousands" if cell_text(row[column]) == "3" else row[column]
    return rows


def _with_area_stated(columns: Columns) -> Rows | None:
    """Next to "Country | Nepal", "Area | 12" is no header. One cell, "Area: 12", says so."""
    rows = columns.grid.rows
    filled = [[cell for cell in row if cell_text(cell)] for row in rows[:_SAMPLE_ROWS]]
    for index, cells in enumerate(filled):
        if len(cells) == 2 and heading_dimension(cells[0]) is Dimension.AREA:
            near = map(
                stated_facts, filled[max(index - 2, 0) : index] + filled[index + 1 : index + 3]
            )
            if any(facts and (facts.country or facts.year) for facts in near):
                stated = f"{cell_text(cells[0]).rstrip(': ')}: {cell_text(cells[1])}"
                row: list[Cell] = [""] * len(rows[index])
                row[rows[index].index(cells[0])] = stated
                return [*rows[:index], row, *rows[index + 1 :]]
    return None


def _with_ages_joined(columns: Columns) -> Rows | None:
    """Where ages are set in three cells to line up their dashes, put each label in the first."""
    found = {
        (column, age)
        for row in columns.grid.rows[:_SAMPLE_ROWS]
        for column, link in enumerate(row[1:-1])
        if isinstance(link, str) and 0 < len(link) < 6 and means(unaccented(link), "-+|<ages.to>")
        if isinstance(age := parse_age(_joined(row, column)), AgeGroup) and age.width in (5, 10)
        if age.first % 5 == 0
    }
    starts = [c for c, n in Counter(c for c, _ in found).items() if n >= _LEAST_GROUPS]
    rows = [list(row) for row in columns.grid.rows] if starts else []
    for row in rows:
        for column in starts:
            if parse_age(label := _joined(row, column)):
                row[column : column + 3] = [label, "", ""]
    return rows


def _joined(row: Sequence[Cell], column: int) -> str:
    return " ".join(filter(None, map(cell_text, row[column : column + 3])))


def _spelt_out(columns: Columns) -> Rows | None:
    """Headings "M" and "F" become "male" and "female". Only figures may stand beside them."""
    if sum(len(text) == 1 and text.isalpha() for text in columns.texts) < 2:
        return None
    rows, initials = list(columns.grid.rows), {}
    for index, row in enumerate(rows):
        first = next((cell for cell in row if cell != ""), "")
        if isinstance(first, str) and len(first) == 1 and first.isalpha():
            after = row[row.index(first) + 1 :]
            if all(parse_number(cell) is not NoNumber.TEXT for cell in after):
                initials[index] = first
    letters = set(initials.values())
    if not 2 <= len(letters) <= _MOST_INITIALS:
        return None
    for index, letter in initials.items():
        if sex := sex_of_initial(letter, letters):
            rows[index] = cells = list(rows[index])
            cells[cells.index(letter)] = sex.value
    return rows


def _in_one_language(columns: Columns) -> Rows | None:
    """Cut "Wanaume-Male" down to "Male".

    "Kigali-Male" looks the same, but is told from it by "Kigali-Female": a translation always
    goes with the same words.
    """
    halves = {cell: pair for cell in columns.texts if len(cell) < 80 and (pair := _halves(cell))}
    partners: dict[str, set[str]] = {}
    for known, foreign in halves.values():
        partners.setdefault(foreign, set()).add(fold(known))
    cut: dict[Cell, Cell] = {
        cell: known for cell, (known, foreign) in halves.items() if len(partners[foreign]) == 1
    }
    if not {describe(known).meaning.sex for known in cut.values()} >= {Sex.MALE, Sex.FEMALE}:
        return None
    return [[cut.get(cell, cell) for cell in row] for row in columns.grid.rows]


def _halves(cell: str) -> tuple[str, str] | None:
    for mark in _BETWEEN_LANGUAGES.finditer(cell):
        first, second = cell[: mark.start()], cell[mark.end() :].rstrip(") ")
        for known, foreign in ((first, second), (second, first)):
            label, other = describe(known), describe(foreign)
            has_meaning = label.is_total or label.meaning.said()
            is_foreign = other.rest and not other.meaning.said()
            says_the_same = other.meaning.sex and other.meaning == label.meaning
            if has_meaning and not label.rest and (is_foreign or says_the_same):
                return known.strip(), fold(foreign)
    return None
