"""Cutting a sheet into blocks, each of a title, a header and the rows of figures under it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import pairwise

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.importers.literacy.corrections import FIGURE_USES, SheetRoles, Use
from galp_desktop.importers.literacy.layout.age_axis import Panel
from galp_desktop.importers.literacy.words.titles import is_note, stated_facts
from galp_desktop.importers.literacy.words.vocabulary import describe, year_in
from galp_desktop.tables.formats.grid import Cell, Grid, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import NoNumber, parse_number

_CAPTION = re.compile(r"(?:table|tableau|tabla|tabela|cuadro|quadro|annexe?|anexo) (?:\w{1,3} )?\d")
_SAMPLE_ROWS = 400


class _Kind(Enum):
    BODY = auto()
    HEADER = auto()
    LONE = auto()
    """One label among the columns of figures: part of a header, or a centred heading."""
    TEXT = auto()


@dataclass(eq=False)
class Block:
    """The rows of one table within a panel."""

    grid: Grid
    roles: SheetRoles
    panel: Panel
    title: list[int] = field(default_factory=list)
    header: list[int] = field(default_factory=list)
    body: list[int] = field(default_factory=list)
    """Rows of figures, and the headings among them."""

    def cells(self, row: int) -> Sequence[Cell]:
        return self.grid.rows[row][self.panel.columns.start : self.panel.columns.stop]


def find_blocks(grid: Grid, roles: SheetRoles, panel: Panel) -> list[Block]:
    block = Block(grid, roles, panel)
    kinds = _RowKinds(block).all()
    blocks = [block]
    gap: list[int] = []
    for row, kind in kinds.items():
        if kind is not _Kind.BODY:
            gap.append(row)
            continue
        header = _header_in(gap, kinds, block)
        if header:
            title = [r for r in gap if r < header[-1] and r not in header]
            if not block.header or _starts_anew(block, title, header, row):
                if not block.header:  # whatever stood above the first header is its title
                    title, blocks = [*block.body, *title], []
                blocks.append(block := Block(grid, roles, panel, title, header))
            gap = [r for r in gap if r > header[-1]]
        block.body += [*gap, row]
        gap = []
    return blocks


def _starts_anew(block: Block, title: list[int], header: list[int], row: int) -> bool:
    """A header that is only repeated at the top of a page starts nothing."""
    if [block.cells(r) for r in header] != [block.cells(r) for r in block.header]:
        return True
    if not title or not block.panel.age_columns:
        return bool(title)
    before = _first_group(block.panel, reversed(block.body))
    after = _first_group(block.panel, iter(range(row, len(block.grid.rows))))
    return not (before and after and after.first >= before.stop)


def _first_group(panel: Panel, rows: Iterator[int]) -> AgeGroup | None:
    return next((age for r in rows if isinstance(age := panel.age_of_row(r), AgeGroup)), None)


def _header_in(gap: list[int], kinds: dict[int, _Kind], block: Block) -> list[int]:
    """The last run of header rows among the rows between two rows of figures."""
    full = [r for r in gap if kinds[r] is _Kind.HEADER]
    if not full:
        return []
    first = last = gap.index(full[-1])
    while first and _continues_upwards(block, gap[first - 1], kinds[gap[first - 1]]):
        first -= 1
    # A remark between two rows of a header must not cut off the upper one, which has the sexes.
    upper = [r for r in full if r < gap[first] and _names_sexes(block, r)][-1:]
    if any(_names_sexes(block, r) for r in gap[first:] if kinds[r] is _Kind.HEADER):
        upper = []
    while last + 1 < len(gap) and kinds[gap[last + 1]] is _Kind.LONE:
        label = describe(next(c for c in block.cells(gap[last + 1]) if c != ""))
        meaning = label.meaning
        if (
            meaning.sex
            or meaning.residence
            or label.is_total
            or _recurs(block, gap[last + 1], kinds)
        ):
            break
        last += 1
    return [*upper, *gap[first : last + 1]]


def _names_sexes(block: Block, row: int) -> bool:
    return {Sex.MALE, Sex.FEMALE} <= {describe(cell).meaning.sex for cell in block.cells(row)}


def _continues_upwards(block: Block, row: int, kind: _Kind) -> bool:
    cells = [cell for cell in block.cells(row) if cell != ""]
    first = describe(cells[0])
    if block.roles.row(row).use is Use.HEADER:
        return True
    if kind is _Kind.HEADER:
        # A title that a text file has cut at its commas.
        is_title = (first.rest or first.on_literacy) and len(fold(cells[0]).split()) > 2
        others = [describe(cell) for cell in cells[1:]]
        return not is_title or any(o.meaning.sex or o.meaning.status or o.is_total for o in others)
    if kind is _Kind.LONE:
        return not first.rest and not first.meaning.year and len(fold(cells[0]).split()) < 9
    if stated_facts(cells) is not None:
        return False
    # The heading of the labels, alone in its row.
    return not (first.rest or first.on_literacy or first.is_total or first.meaning.said()) and (
        len(cells) == 1 and not _CAPTION.match(fold(cells[0]))
    )


def _recurs(block: Block, row: int, kinds: dict[int, _Kind]) -> bool:
    """Whether a lone label has fellows further down, as headings do."""
    later = range(row + 2, min(row + _SAMPLE_ROWS, len(block.grid.rows)))
    return any(kinds.get(r) is _Kind.LONE for r in later)


def figure_columns(block: Block, rows: Sequence[int]) -> list[int]:
    """The columns that hold numbers in these rows, or nothing but could."""
    panel, sample = block.panel, rows[:: len(rows) // _SAMPLE_ROWS + 1]
    columns: list[int] = []
    for column in panel.columns:
        use = block.roles.column(column).use
        if column in panel.age_columns or (use and use not in FIGURE_USES):
            continue
        values = [parse_number(block.grid.rows[row][column]) for row in sample]
        numbers = sum(isinstance(value, float) for value in values)
        texts = values.count(NoNumber.TEXT)
        follows = columns or column > min(panel.age_columns, default=column)
        if use or numbers > texts or (follows and not texts):
            columns.append(column)
    return columns


class _RowKinds:
    def __init__(self, block: Block) -> None:
        self._block = block
        panel, rows = block.panel, block.grid.rows
        self._age_rows = {r for (r, _), age in panel.ages.items() if isinstance(age, AgeGroup)}
        self._first_age_row = min(self._age_rows, default=0)
        if panel.age_columns:
            sample = sorted(self._age_rows | set(block.roles.rows) & set(range(len(rows))))
        else:
            below = range(self._first_age_row + 1, len(rows))
            sample = [r for r in below if r not in self._age_rows]
        with_numbers = [r for r in sample if _has_figures(block.cells(r))]
        self._figures = figure_columns(block, with_numbers)

    def all(self) -> dict[int, _Kind]:
        kinds = ((row, self._kind(row)) for row in range(len(self._block.grid.rows)))
        return {row: kind for row, kind in kinds if kind}

    def _kind(self, row: int) -> _Kind | None:
        block = self._block
        role = block.roles.row(row)
        filled = [cell for cell in block.cells(row) if not isinstance(cell, str) or cell.strip()]
        if not filled or role.use is Use.IGNORED:
            return None
        if role.use in (Use.HEADER, Use.AGE):
            return _Kind.HEADER
        if role.use or role.ages:
            return _Kind.BODY
        if _numbers_the_columns(filled):
            return None
        cells = [block.grid.rows[row][column] for column in self._figures]
        if row in self._age_rows:
            if not block.panel.age_columns:
                return _Kind.HEADER
            if any(map(is_number, cells)) or sum(map(_is_known_word, cells)) < 2:
                return _Kind.BODY
        is_unit = {fold(cell) for cell in cells} - {""} == {"n", "%"}
        is_count = row < self._first_age_row and len(filled) > 2 and [*map(fold, cells)] == ["n"]
        if is_unit or is_count:
            return _Kind.HEADER  # the name of a column of counts, and no sign for nothing
        return self._kind_by_cells(filled, cells)

    def _kind_by_cells(self, filled: list[Cell], cells: list[Cell]) -> _Kind:
        numbers = [cell for cell in cells if is_number(cell)]
        texts = [cell for cell in cells if parse_number(cell) is NoNumber.TEXT]
        if stated_facts(filled) or _CAPTION.match(fold(filled[0])) or is_note(filled):
            return _Kind.TEXT
        first = describe(filled[0])
        labels_figures = first.is_total or first.meaning.sex or first.meaning.status
        if numbers and (not all(map(year_in, numbers)) or (labels_figures and not texts)):
            return _Kind.BODY
        if not numbers and not texts:
            return _Kind.BODY if any(cell_text(cell) for cell in cells) else _Kind.TEXT
        return _Kind.HEADER if len(filled) > 1 else _Kind.LONE


def _has_figures(cells: Sequence[Cell]) -> bool:
    return any(map(is_number, cells)) and not _numbers_the_columns([c for c in cells if c != ""])


def _is_known_word(cell: Cell) -> bool:
    label = describe(cell)
    meaning = label.meaning
    return label.is_total or label.on_literacy or bool(meaning.sex or meaning.unit)


def is_number(cell: Cell) -> bool:
    return isinstance(parse_number(cell), float)


def _numbers_the_columns(filled: list[Cell]) -> bool:
    """Whether a row is (1), (2), (3) and so on, which Excel may have made negative."""
    numbers = []
    for cell in filled:
        text = cell_text(cell).strip("()[]-")
        if len(text) > 2 or not text.isdecimal():
            return False
        numbers.append(int(text))
    return numbers == [1, 2] or (len(numbers) > 2 and all(b == a + 1 for a, b in pairwise(numbers)))
