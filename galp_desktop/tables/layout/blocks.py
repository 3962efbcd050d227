"""Cutting a sheet into blocks, each of a title, a header and the rows of figures under it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.tables.ages import AgeWord, parse_age
from galp_desktop.tables.corrections import FIGURE_USES, SheetRoles, Use
from galp_desktop.tables.facts import Subject
from galp_desktop.tables.formats.grid import Cell, Grid, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.age_axis import Panel
from galp_desktop.tables.layout.sheet import Columns
from galp_desktop.tables.numbers import NoNumber, is_number, parse_number
from galp_desktop.tables.vocabulary import means
from galp_desktop.tables.vocabulary.tags import Dimension, describe, heading_dimension, year_in
from galp_desktop.tables.vocabulary.titles import is_caption, is_note, stated_facts

_SAMPLE_ROWS = 400


class _Kind(Enum):
    BODY = auto()
    HEADER = auto()
    LONE = auto()
    """One label among the columns of figures: part of a header, or a centred heading."""
    TEXT = auto()


_Kinds = dict[int, _Kind | None]


@dataclass(eq=False)
class Block:
    """The rows of one table within a panel."""

    columns: Columns
    roles: SheetRoles
    panel: Panel
    subject: Subject
    title: list[int] = field(default_factory=list)
    header: list[int] = field(default_factory=list)
    body: list[int] = field(default_factory=list)
    """Rows of figures, and the headings among them."""
    irregular: list[int] = field(default_factory=list)
    """The rows of the body that are not simply an age and its figures."""

    @property
    def grid(self) -> Grid:
        return self.columns.grid

    @cached_property
    def bare_rows(self) -> set[int]:
        """The rows of the body that have no number."""
        return {row for row in self.irregular if not any(map(is_number, self.cells(row)[::-1]))}

    @cached_property
    def filled_rows(self) -> list[int]:
        bare = self.bare_rows
        return [row for row in self.body if row not in bare] if bare else self.body

    def heading(self, column: int) -> str:
        """A column's own header cells as one text."""
        return " ".join(filter(None, (cell_text(self.grid.rows[r][column]) for r in self.header)))

    def cells(self, row: int) -> Sequence[Cell]:
        return self.grid.rows[row][self.panel.columns.start : self.panel.columns.stop]


def find_blocks(block: Block) -> list[Block]:
    """`block` is an empty one, for the whole panel."""
    kinds = _RowKinds(block).of_irregular_rows()
    blocks = [block]
    gap: list[int] = []
    for rows, kind in _stretches(kinds, len(block.grid.rows)):
        if kind is not _Kind.BODY:
            gap += rows
            continue
        if header := _header_in(gap, kinds, block):
            title = [r for r in gap if r < header[-1] and r not in header]
            if not block.header or _starts_anew(block, title, header, rows[0]):
                if not block.header:  # whatever stood above the first header is its title
                    title, blocks = [*block.body, *title], []
                block = replace(block, title=title, header=header, body=[], irregular=[])
                blocks.append(block)
            gap = [r for r in gap if r > header[-1]]
        block.body += [*gap, *rows]
        block.irregular += [*gap, *(rows if rows[0] in kinds else ())]
        gap = []
    if not block.header and (header := _header_in(gap, kinds, block)) and not block.body:
        block.header = header  # that of a table which has not been filled in
    return blocks


def _stretches(kinds: _Kinds, count: int) -> Iterator[tuple[range, _Kind]]:
    """Each irregular row that is not empty, and the regular ones between them."""
    start = 0
    for row, kind in (*kinds.items(), (count, None)):
        if start < row:
            yield range(start, row), _Kind.BODY
        if kind:
            yield range(row, row + 1), kind
        start = row + 1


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


def _header_in(gap: list[int], kinds: _Kinds, block: Block) -> list[int]:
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


def _continues_upwards(block: Block, row: int, kind: _Kind | None) -> bool:
    cells = [cell for cell in block.cells(row) if cell != ""]
    first = describe(cells[0])
    if block.roles.row(row).use is Use.HEADER:
        return True
    if kind is _Kind.HEADER:
        # A title that a text file has cut at its commas.
        is_title = (first.rest or first.on_literacy) and len(fold(cells[0]).split()) > 2
        others = [describe(cell) for cell in cells[1:] if cell != cells[0]]
        if not others:
            return True  # one heading, over each of several groups of columns
        if block.panel.across and heading_dimension(cells[-1]) is Dimension.AGE:
            return True  # the question that the rows answer, and "Age" over the columns
        return not is_title or any(o.meaning.sex or o.meaning.status or o.is_total for o in others)
    if kind is _Kind.LONE:
        return not first.rest and not first.meaning.year and len(fold(cells[0]).split()) < 9
    if stated_facts(cells) is not None or means(fold(cells[0]), "<summary>"):
        return False
    # The heading of the labels, alone in its row.
    return not (first.rest or first.on_literacy or first.is_total or first.meaning.said()) and (
        len(cells) == 1 and not is_caption(cells[0])
    )


def _recurs(block: Block, row: int, kinds: _Kinds) -> bool:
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
        panel, count = block.panel, len(block.grid.rows)
        self._ages = panel.ages_of_rows(range(count))
        self._across = {r for (r, _), age in panel.across.items() if isinstance(age, AgeGroup)}
        aged = [row for row, age in enumerate(self._ages) if type(age) is AgeGroup]
        self._first_age_row = min(self._across or aged[:1], default=0)
        if not panel.age_columns:
            sample = [r for r in range(self._first_age_row + 1, count) if r not in self._across]
        else:
            told = [row for row in block.roles.rows if row < count]
            sample = sorted({*aged, *told}) if told else aged
        sample = sample[:: len(sample) // (2 * _SAMPLE_ROWS) + 1]
        self._figures = figure_columns(block, [r for r in sample if _has_figures(block.cells(r))])

    def of_irregular_rows(self) -> _Kinds:
        """The others have an age, or "Total", and a number, and are plainly of the body."""
        block, rows = self._block, range(len(self._block.grid.rows))
        if not block.panel.down or not self._figures:
            return {row: self._kind(row) for row in rows}
        age_column, figure_column = max(block.panel.down), self._figures[-1]
        numbers = set(filter(is_number, block.columns.distinct(figure_column)))
        labels = block.columns.distinct(age_column)
        totals = {cell for cell in labels if parse_age(cell) is AgeWord.ALL}
        # Small numbers may only number the columns, and years may head them.
        is_bare = any(map(is_number, labels))
        doubtful = {cell for cell in numbers if is_bare and len(cell_text(cell).strip("(-)")) < 3}
        counts = numbers - {cell for cell in numbers if len(cell_text(cell)) == 4 and year_in(cell)}
        cells = (block.columns.cells(age_column), block.columns.cells(figure_column))
        irregular = {
            row
            for row, age, label, figure in zip(rows, self._ages, *cells, strict=True)
            if not (figure in numbers if age else label in totals and figure in counts)
            or figure in doubtful
        }
        irregular.update(row for row in block.roles.rows if row in rows)
        return {row: self._kind(row) for row in sorted(irregular)}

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
        if row in self._across or isinstance(self._ages[row], AgeGroup):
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
        if stated_facts(filled) or is_caption(filled[0]) or is_note(filled):
            return _Kind.TEXT
        first, is_heading = describe(filled[0]), heading_dimension(filled[0])
        labels_figures = bool(first.is_total or first.meaning.sex or first.meaning.status)
        if not self._block.subject.needs_ages:  # then a row may be a year and its figure
            labels_figures = bool(year_in(filled[0]) or (first.rest and not is_heading))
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


def _numbers_the_columns(filled: list[Cell]) -> bool:
    """Whether a row is (1), (2), (3) and so on, which Excel may have made negative."""
    numbers = []
    for cell in filled:
        text = cell_text(cell).strip("()[]-")
        if len(text) > 2 or not text.isdecimal():
            return False
        numbers.append(int(text))
    return numbers == [1, 2] or (len(numbers) > 2 and all(b == a + 1 for a, b in pairwise(numbers)))
