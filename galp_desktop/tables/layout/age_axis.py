"""Finding where a sheet's ages are: down a column, or across a row."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise

from galp_desktop.core.ages import AgeGroup
from galp_desktop.tables.ages import AgeWord, ages_behind_date, parse_age, says_above
from galp_desktop.tables.corrections import SheetRoles, Use
from galp_desktop.tables.facts import Age, Subject
from galp_desktop.tables.formats.grid import Cell, Grid, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.sheet import Columns, picked
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.tags import Dimension, describe, heading_dimension, names

Address = tuple[int, int]

HEADER_ROWS = 60
_DIGIT = re.compile(r"\d")
_SINGLE_YEARS = frozenset(AgeGroup(age, age) for age in range(15, 25))


@dataclass(eq=False)
class Panel:
    """The columns that share one set of age labels. Tables side by side make several."""

    columns: range
    age_columns: tuple[int, ...] = ()
    """Empty where the ages run across."""
    down: dict[int, list[Age | None]] = field(default_factory=dict)
    """For each column of ages, the age in each row."""
    across: dict[Address, Age] = field(default_factory=dict)
    restored: dict[Address, AgeGroup] = field(default_factory=dict)
    """Labels that Excel had turned into dates."""
    is_pair: bool = False
    """The first and the last age have a column each."""
    gives_first_ages: bool = False
    """The labels are 15, 20, 25 and so on."""

    @cached_property
    def _by_row(self) -> list[Age | None]:
        """Of a broad and a fine label side by side, the fine one is to the right."""
        finest, *broader = list(self.down.values())[::-1] or [[]]
        for ages in broader:
            finest = [fine or broad for fine, broad in zip(finest, ages, strict=True)]
        return finest

    def age_of_row(self, row: int) -> Age | None:
        return self._by_row[row] if self.down else None

    def ages_of_rows(self, rows: Sequence[int]) -> Sequence[Age | None]:
        return picked(self._by_row, rows) if self.down else [None] * len(rows)

    def age_at(self, row: int, column: int) -> Age | None:
        return self.down[column][row] if column in self.down else self.across.get((row, column))


def find_panels(columns: Columns, roles: SheetRoles, subject: Subject) -> list[Panel]:
    grid, everything = columns.grid, range(columns.grid.width)
    if told := [c for c in everything if roles.column(c).use is Use.AGE]:
        return _panels_down(columns, told, subject)
    if pair := _first_and_last_age_columns(grid):
        return [_panel_of_pair(grid, *pair)]
    counts = {c: _age_labels(columns.distinct(c)) for c in everything if not roles.column(c).use}
    most = max(counts.values(), default=0)
    headed = [at for at in _age_headings(columns) if at[1] in counts]
    told = [r for r in roles.rows if roles.row(r).use is Use.AGE and r < len(grid.rows)]
    if told or most < 4:
        least = max(most + 1, 3 if subject.needs_ages else 2)
        if rows := told or _rows_of_ages(columns, least):
            return [_panel_across(grid, rows, subject)]
    if most >= 2:
        found = [c for c, n in counts.items() if n >= min(most, 3)]
        return _panels_down(columns, _surest(columns, found, headed), subject)
    if lone := [column for row, column in headed if _holds_ages(columns, row, column)]:
        return _panels_down(columns, lone[:1], subject)
    if any(role.ages for role in roles.rows.values()):
        return _panels_down(columns, [0], subject)
    is_told = any(role.ages for role in roles.columns.values())
    return [Panel(everything)] if is_told or (grid.width and not subject.needs_ages) else []


def _rows_of_ages(columns: Columns, least: int) -> list[int]:
    """Only a row with a worded age, or with the heading "Age", needs a closer look."""
    cells = {cell for column in range(columns.grid.width) for cell in columns.distinct(column)}
    clues = {cell for cell in cells if _worded_age(cell) or _mentions_age(cell)}
    rows = enumerate(columns.grid.rows)
    return [r for r, row in rows if not clues.isdisjoint(row) and _age_labels(set(row)) >= least]


def _age_headings(columns: Columns) -> Iterator[Address]:
    for column in range(columns.grid.width):
        for row, cell in enumerate(columns.cells(column)[:HEADER_ROWS]):
            if _mentions_age(cell, joined=True) and heading_dimension(cell) is Dimension.AGE:
                yield row, column
                break


def _holds_ages(columns: Columns, row: int, column: int) -> bool:
    cells = set(columns.cells(column)[row + 1 :]) - {""}
    return sum(isinstance(parse_age(cell), AgeGroup) for cell in cells) >= len(cells) / 3


def _surest(columns: Columns, found: list[int], headed: list[Address]) -> list[int]:
    """A column headed "Age" beats one that is headed otherwise, and words beat their codes."""
    worded = [c for c in found if sum(map(bool, map(_worded_age, columns.distinct(c)))) > 3]
    if len(found) == 2 and len(worded) == 1:
        sizes = {c: len(columns.distinct(c)) for c in found}
        found = worded if len(set(sizes.values())) == 1 else found
    for row, column in headed:
        if column in found:
            above = columns.grid.rows[row]
            return [c for c in found if _mentions_age(above[c], joined=True) or above[c] == ""]
    return found


def _age_labels(cells: Collection[Cell]) -> int:
    """How many different age labels a row or column has. Bare numbers need more to count."""
    groups = set(map(_worded_age, cells)) - {None}
    if len(cells) >= 10 and (groups or any(map(_mentions_age, cells))):
        numbers = {parse_age(c) for c in cells if len(cell_text(c)) < 5}
        if numbers >= _SINGLE_YEARS and (groups or max(map(_size, cells)) < 1000):
            return len(groups) + len(_SINGLE_YEARS)
    return max(len(groups), len(_by_first_ages(cells)))


def _by_first_ages(cells: Collection[Cell]) -> dict[Cell, AgeGroup]:
    """The groups of a line that is headed "Age" and holds 15, 20, 25 and so on."""
    if not 8 <= len(cells) <= 30 or not any(map(_mentions_age, cells)):
        return {}
    ages = {cell: age for cell in cells if isinstance(age := parse_age(cell), AgeGroup)}
    firsts = sorted({age.first for age in ages.values() if age.width == 1 or age.is_open})
    if len(firsts) < max(len(ages), 8) or {b - a for a, b in pairwise(firsts)} != {5}:
        return {}
    return {
        cell: AgeGroup(age.first, None if age.first == firsts[-1] else age.first + 4)
        for cell, age in ages.items()
    }


def _worded_age(cell: Cell) -> Age | None:
    if type(cell) is not str or cell.isdecimal() or len(cell) >= 80 or not _DIGIT.search(cell):
        return None
    return describe(cell).meaning.age if isinstance(parse_number(cell), NoNumber) else None


def _mentions_age(cell: Cell, joined: bool = False) -> bool:
    """`joined` also takes "agegrp"."""
    if type(cell) is not str or not cell[:1].isalpha() or len(cell) >= 80:
        return False
    is_named = mentions(fold(cell), r"<age>(?:<group>)?" if joined else "<age>")
    return is_named and not describe(cell).on_literacy


def _size(cell: Cell) -> float:
    number = parse_number(cell)
    return number if isinstance(number, float) else 0


def _panels_down(columns: Columns, found: list[int], subject: Subject) -> list[Panel]:
    width = columns.grid.width
    starts, groups = [0], [[found[0]]]
    for left, right in pairwise(found):
        between = range(left + 1, right)
        figures = [c for c in between if sum(map(bool, map(_size, columns.cells(c)))) > 2]
        if figures:
            starts.append(figures[-1] + 1)
            groups.append([])
        groups[-1].append(right)
    if len(groups) > 1 and found[-1] == width - 1:
        # A bilingual table repeats its labels on the right.
        starts, groups = starts[:-1], groups[:-1]
    panels = []
    for (start, stop), group in zip(pairwise([*starts, width]), groups, strict=True):
        panels.append(panel := Panel(range(start, stop), tuple(group)))
        for column in group:
            cells = columns.cells(column)
            ages, restored = _read_line(panel, columns.distinct(column), subject)
            panel.down[column] = list(map(ages.get, cells))
            if restored:
                rows = (row for row, cell in enumerate(cells) if cell in restored)
                panel.restored |= {(row, column): restored[cells[row]] for row in rows}
    return panels


def _panel_across(grid: Grid, rows: Sequence[int], subject: Subject) -> Panel:
    panel = Panel(range(grid.width))
    for row in rows:
        ages, restored = _read_line(panel, set(grid.rows[row]), subject)
        cells = list(enumerate(grid.rows[row]))
        panel.across |= {(row, c): ages[cell] for c, cell in cells if cell in ages}
        panel.restored |= {(row, c): restored[cell] for c, cell in cells if cell in restored}
    return panel


def _read_line(
    panel: Panel, cells: Collection[Cell], subject: Subject
) -> tuple[dict[Cell, Age], dict[Cell, AgeGroup]]:
    """The age of each label of a row or a column, and those among them that had become dates."""
    by_first_ages = _by_first_ages(cells) if subject.needs_ages else {}
    panel.gives_first_ages |= bool(by_first_ages)
    read = {c: by_first_ages.get(c) or parse_age(c) or describe(c).meaning.age for c in cells}
    # "Total" may as well be of sexes or areas.
    ages: dict[Cell, Age] = {c: age for c, age in read.items() if age and age is not AgeWord.ALL}
    groups = {age for age in ages.values() if isinstance(age, AgeGroup)}
    lasts = {group.last for group in groups}
    for cell, age in ages.items():
        if isinstance(age, AgeGroup) and age.is_open and age.first in lasts and says_above(cell):
            ages[cell] = AgeGroup(age.first + 1)
    restored, firsts = {}, {group.first for group in groups}
    readings = [(each, c) for c, age in read.items() if not age for each in ages_behind_date(c)]
    # Oldest first: 15-19 vouches for 10-14, which then vouches for 5-9.
    for reading, cell in sorted(readings, key=lambda pair: -pair[0].first):
        if reading.stop in firsts and reading.width <= 10 and cell not in restored:
            restored[cell] = reading
            firsts.add(reading.first)
    return ages | restored, restored


def _first_and_last_age_columns(grid: Grid) -> tuple[int, int, int] | None:
    """Headed "Age from" and "Age to", or "Start" and "End" under "Age"."""
    for r, row in enumerate(grid.rows[:HEADER_ROWS]):
        words = [fold(c) if isinstance(c, str) and c[:1].isalpha() else "" for c in row]
        first = [c for c, text in enumerate(words) if _is_named(text, "<heading.first_age>")]
        last = [c for c, text in enumerate(words) if _is_named(text, "<heading.last_age>")]
        if first and last:
            return r, first[0], last[0]
        for c, (one, other) in enumerate(pairwise(words)):
            is_under_age = r and _mentions_age(grid.rows[r - 1][c])
            if is_under_age and _is_named(one, "<first>") and _is_named(other, "<last>"):
                return r, c, c + 1
    return None


@lru_cache(maxsize=1_000)
def _is_named(words: str, concept: str) -> bool:
    return 0 < len(words) < 30 and names(words, concept)


def _panel_of_pair(grid: Grid, header: int, first: int, last: int) -> Panel:
    """The tidy layout: no last age is the open group, and no age at all is "not stated"."""
    ages: list[Age | None] = [None] * (header + 1)
    for row in grid.rows[header + 1 :]:
        age = _age_between(row[first], row[last])
        ages.append(None if age is AgeWord.UNKNOWN and not any(map(_size, row)) else age)
    return Panel(range(grid.width), (last, first), {first: ages}, is_pair=True)


@lru_cache(maxsize=1_000)
def _age_between(first: Cell, last: Cell) -> Age | None:
    low, high = _bound(first), _bound(last)
    if low:
        age = parse_age(f"{low}-{high}" if high else f"{low}+") or parse_age(low)
        return None if age is AgeWord.ALL else age
    is_nothing = parse_number(first) in (NoNumber.EMPTY, NoNumber.NIL)
    is_blank = is_nothing or fold(first) in ("na", "nan", "null")
    return AgeWord.UNKNOWN if is_blank and not high else None


def _bound(cell: Cell) -> str:
    number = parse_number(cell, ".")
    if isinstance(number, float):
        return f"{number:g}"
    return cell_text(cell) if number is NoNumber.TEXT and fold(cell) not in ("+", "inf") else ""
