"""Finding where a sheet's ages are: down a column, or across a row."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from galp_desktop.core.ages import AgeGroup
from galp_desktop.importers.literacy.corrections import SheetRoles, Use
from galp_desktop.importers.literacy.meaning import Age
from galp_desktop.importers.literacy.words.vocabulary import describe
from galp_desktop.tables.ages import AGE_HEADING, AGE_WORDS, AgeWord, ages_behind_date, parse_age
from galp_desktop.tables.formats.grid import Cell, Grid, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import NoNumber, parse_number

Address = tuple[int, int]

_FIRST = r"(?:from|start|min|lower|first|debut|de|desde|inicial|inicio)"
_LAST = r"(?:to|end|max|upper|last|fin|a|hasta|ate|final|fim)"
_FIRST_AGE = re.compile(rf"{AGE_WORDS} ?{_FIRST}|{_FIRST} ?{AGE_WORDS}|from|desde")
_LAST_AGE = re.compile(rf"{AGE_WORDS} ?{_LAST}|{_LAST} ?{AGE_WORDS}|to|hasta")
_DIGIT = re.compile(r"\d")
_HEADER_ROWS = 60
_SINGLE_YEARS = frozenset(AgeGroup(age, age) for age in range(15, 25))


@dataclass(eq=False)
class Panel:
    """The columns that share one set of age labels. Tables side by side make several."""

    columns: range
    age_columns: tuple[int, ...] = ()
    """Empty where the ages run across."""
    ages: dict[Address, Age] = field(default_factory=dict)
    restored: dict[Address, AgeGroup] = field(default_factory=dict)
    """Labels that Excel had turned into dates."""

    is_pair: bool = False
    """The first and the last age have a column each."""

    gives_first_ages: bool = False
    """The labels are 15, 20, 25 and so on."""

    def age_of_row(self, row: int) -> Age | None:
        """Of a broad and a fine label side by side, the fine one is to the right."""
        for column in reversed(self.age_columns):
            if age := self.ages.get((row, column)):
                return age
        return None


def find_panels(grid: Grid, roles: SheetRoles) -> list[Panel]:
    lines = list(zip(*grid.rows, strict=True))
    if told := [c for c in range(grid.width) if roles.column(c).use is Use.AGE]:
        return _panels_down(grid, lines, told)
    if pair := _first_and_last_age_columns(grid):
        return [_panel_of_pair(grid, *pair)]
    counts = {c: _age_labels(line) for c, line in enumerate(lines) if not roles.column(c).use}
    most = max(counts.values(), default=0)
    told = [r for r in roles.rows if roles.row(r).use is Use.AGE and r < len(grid.rows)]
    if told or most < 4:
        least = max(most + 1, 3)
        rows = told or [r for r, row in enumerate(grid.rows) if _age_labels(row) >= least]
        if rows:
            panel = Panel(range(grid.width))
            for row in rows:
                _read_line(panel, (((row, c), cell) for c, cell in enumerate(grid.rows[row])))
            return [panel]
    if most >= 2:
        return _panels_down(grid, lines, [c for c, n in counts.items() if n >= min(most, 3)])
    if any(role.ages for role in roles.rows.values()):
        return _panels_down(grid, lines, [0])
    return [Panel(range(grid.width))] if any(r.ages for r in roles.columns.values()) else []


def _age_labels(line: Sequence[Cell]) -> int:
    """How many different age labels a row or column has. Bare numbers need more to count."""
    cells = set(line)
    texts = [c for c in cells if isinstance(c, str) and not c.isdecimal() and len(c) < 80]
    groups = {describe(text).meaning.age for text in texts if _is_worded_number(text)} - {None}
    if len(cells) >= 10 and (groups or any(_is_age_heading(text) for text in texts)):
        numbers = {parse_age(c) for c in cells if len(cell_text(c)) < 5}
        if numbers >= _SINGLE_YEARS and (groups or max(map(_size, cells)) < 1000):
            return len(groups) + len(_SINGLE_YEARS)
    return max(len(groups), len(_by_first_ages(cells)))


def _by_first_ages(cells: set[Cell]) -> dict[Cell, AgeGroup]:
    """The groups of a line that is headed "Age" and holds 15, 20, 25 and so on."""
    if not 8 <= len(cells) <= 30:
        return {}
    if not any(isinstance(cell, str) and _is_age_heading(cell) for cell in cells):
        return {}
    ages = {cell: age for cell in cells if isinstance(age := parse_age(cell), AgeGroup)}
    firsts = sorted({age.first for age in ages.values() if age.width == 1 or age.is_open})
    if len(firsts) < max(len(ages), 8) or {b - a for a, b in pairwise(firsts)} != {5}:
        return {}
    return {
        cell: AgeGroup(age.first, None if age.first == firsts[-1] else age.first + 4)
        for cell, age in ages.items()
    }


def _is_worded_number(text: str) -> bool:
    return bool(_DIGIT.search(text)) and isinstance(parse_number(text), NoNumber)


def _is_age_heading(text: str) -> bool:
    return (
        text[:1].isalpha()
        and bool(AGE_HEADING.search(fold(text)))
        and not describe(text).on_literacy
    )


def _size(cell: Cell) -> float:
    number = parse_number(cell)
    return number if isinstance(number, float) else 0


def _panels_down(grid: Grid, lines: Sequence[Sequence[Cell]], columns: list[int]) -> list[Panel]:
    starts, groups = [0], [[columns[0]]]
    for left, right in pairwise(columns):
        figures = [c for c in range(left + 1, right) if sum(map(bool, map(_size, lines[c]))) > 2]
        if figures:
            starts.append(figures[-1] + 1)
            groups.append([])
        groups[-1].append(right)
    if len(groups) > 1 and columns[-1] == grid.width - 1:
        # A bilingual table repeats its labels on the right.
        starts, groups = starts[:-1], groups[:-1]
    panels = []
    for (start, stop), group in zip(pairwise([*starts, grid.width]), groups, strict=True):
        panels.append(panel := Panel(range(start, stop), tuple(group)))
        for column in group:
            _read_line(panel, (((r, column), cell) for r, cell in enumerate(lines[column])))
    return panels


def _read_line(panel: Panel, line: Iterable[tuple[Address, Cell]]) -> None:
    groups: set[AgeGroup] = set()
    doubtful = []
    line = list(line)
    by_first_ages = _by_first_ages({cell for _, cell in line})
    panel.gives_first_ages |= bool(by_first_ages)
    for address, cell in line:
        if cell == "":
            continue
        age = by_first_ages.get(cell) or parse_age(cell) or describe(cell).meaning.age
        if age is None:
            doubtful.append((address, ages_behind_date(cell)))
        elif age is not AgeWord.ALL:  # "Total" may as well be of sexes or areas
            panel.ages[address] = age
            groups.update([age] if isinstance(age, AgeGroup) else [])
    # Oldest first: 15-19 vouches for 10-14, which then vouches for 5-9.
    for address, readings in reversed(doubtful):
        for reading in readings:
            if any(reading.stop == other.first for other in groups) and reading.width <= 10:
                panel.ages[address] = panel.restored[address] = reading
        if address in panel.restored:
            groups.add(panel.restored[address])


def _first_and_last_age_columns(grid: Grid) -> tuple[int, int, int] | None:
    for r, row in enumerate(grid.rows[:_HEADER_ROWS]):
        words = [fold(c) if isinstance(c, str) and not c.isdecimal() else "" for c in row]
        first = [c for c, text in enumerate(words) if text and _FIRST_AGE.fullmatch(text)]
        last = [c for c, text in enumerate(words) if text and _LAST_AGE.fullmatch(text)]
        if first and last:
            return r, first[0], last[0]
    return None


def _panel_of_pair(grid: Grid, header: int, first: int, last: int) -> Panel:
    """The tidy layout: no last age is the open group, and no age at all is "not stated"."""
    panel = Panel(range(grid.width), (last, first), is_pair=True)
    for r in range(header + 1, len(grid.rows)):
        row = grid.rows[r]
        low, high = _bound(row[first]), _bound(row[last])
        age: Age | None
        if low:
            age = parse_age(f"{low}-{high}" if high else f"{low}+") or parse_age(low)
        else:
            is_nothing = parse_number(row[first]) in (NoNumber.EMPTY, NoNumber.NIL)
            is_blank = is_nothing or fold(row[first]) in ("na", "nan", "null")
            age = AgeWord.UNKNOWN if is_blank and not high and any(map(_size, row)) else None
        if age and age is not AgeWord.ALL:
            panel.ages[r, first] = age
    return panel


def _bound(cell: Cell) -> str:
    number = parse_number(cell, ".")
    if isinstance(number, float):
        return f"{number:g}"
    return cell_text(cell) if number is NoNumber.TEXT and fold(cell) not in ("+", "inf") else ""
