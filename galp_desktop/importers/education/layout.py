"""Where a sheet's header is, and what each of its columns holds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from galp_desktop.core.countries import match_country_name
from galp_desktop.core.messages import Message
from galp_desktop.core.places import Place
from galp_desktop.importers.education.headings import (
    Label,
    Role,
    heading_labels,
    heading_role,
    is_remark,
    is_share,
)
from galp_desktop.importers.education.level_words import is_total
from galp_desktop.importers.literacy.words.titles import (
    stated_facts,
)
from galp_desktop.tables.formats.grid import Book, Cell, Grid, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import NoNumber, parse_number

HEADER_WITHIN = 60  # rows from the top


@dataclass(frozen=True)
class ValueColumn:
    index: int
    labels: Mapping[Role, Label]
    """What its heading says of every figure below it."""
    measure: str = ""
    """The words of its heading that name what is counted, and in what unit."""


@dataclass(frozen=True)
class Layout:
    place: Place
    grid: Grid
    header: range
    label_columns: Mapping[Role, int]
    value_columns: Sequence[ValueColumn]
    unread_columns: Sequence[int]
    """Those with a heading and numbers that are no part of the table."""

    @property
    def roles(self) -> set[Role]:
        return {*self.label_columns, *self.value_columns[0].labels}

    @property
    def titles(self) -> Sequence[Sequence[Cell]]:
        return self.grid.rows[: self.header.start]

    @property
    def words(self) -> str:
        """The titles and the figures' headings, folded, in which to look for a unit."""
        rows = self.grid.rows[self.header.start : self.header.stop]
        headings = [[cells[column.index] for column in self.value_columns] for cells in rows]
        texts = (fold(cell) for cells in (*self.titles, *headings) for cell in cells)
        return " | ".join(filter(None, texts))

    @property
    def header_place(self) -> Place:
        return self.at(self.header.stop - 1)

    @property
    def unfilled(self) -> Message:
        return Message("figures.none_below_header").at(self.header_place)

    def at(self, row: int, column: int | None = None) -> Place:
        return Place(self.place.file, self.place.sheet, row, column)


def find_layouts(book: Book) -> list[Layout]:
    """A layout for each visible sheet that has a table."""
    found = (_find_layout(book.name, grid) for grid in book.grids if not grid.hidden)
    return [layout for layout in found if layout]


def _find_layout(file: str, grid: Grid) -> Layout | None:
    """The first header that names some labels and has figures below it."""
    for row, cells in enumerate(grid.rows[:HEADER_WITHIN]):
        labels = _label_columns(cells, grid.rows[row + 1 : row + 2])
        if labels.keys() & {Role.AGE, Role.LEVEL, Role.YEAR, Role.SEX} and not _states_facts(cells):
            header = _header_rows(grid, row, labels)
            found, names = _value_columns(grid, header, labels)
            if columns := _consistent(found, names, labels):
                unread = sorted(names.keys() - {column.index for column in columns})
                place = Place(file, grid.name)
                return _with_countries(Layout(place, grid, header, labels, columns, unread))
    return None


def _with_countries(layout: Layout) -> Layout:
    """The Wittgenstein Centre heads its countries "Area"."""
    columns = dict(layout.label_columns)
    if Role.AREA in columns and Role.COUNTRY not in columns:
        cells = {row[columns[Role.AREA]] for row in layout.grid.rows[layout.header.stop :]} - {""}
        countries = sum(match_country_name(cell_text(cell)) is not None for cell in cells)
        if "wittgenstein" in layout.words or countries > len(cells) / 2:
            columns[Role.COUNTRY] = columns.pop(Role.AREA)
    return replace(layout, label_columns=columns)


def _states_facts(cells: Sequence[Cell]) -> bool:
    """Whether the row is like `Country | India | Year | 2011`."""
    facts = stated_facts([cell for cell in cells if cell_text(cell)])
    return bool(facts and facts.year)


def _label_columns(cells: Sequence[Cell], below: Sequence[Sequence[Cell]]) -> dict[Role, int]:
    found: dict[Role, int] = {}
    for index, cell in enumerate(cells):
        role = heading_role(cell)
        # Beside a period, a column of years only repeats its start.
        if role and (role not in found or fold(cell).startswith("period")):
            found[role] = index
    # "Level of education" may stand over the columns of the levels.
    others: dict[Role, int] = {role: at for role, at in found.items() if role is not Role.LEVEL}
    return others if others and any(_is_subheader(row, others) for row in below) else found


def _is_subheader(cells: Sequence[Cell], labels: Mapping[Role, int]) -> bool:
    """Whether a row names sexes, levels, ages or years across, and has no labels of its own."""
    if any(cell_text(cells[column]) for column in labels.values()):
        return False
    return sum(bool(heading_labels(cell, 0, 0)[0]) for cell in cells) > 1


def _header_rows(grid: Grid, row: int, labels: Mapping[Role, int]) -> range:
    """Sexes over levels, or the reverse, take further rows. So may the units."""
    first = row - (row > 0 and _is_subheader(grid.rows[row - 1], labels))
    last = row
    for index, cells in enumerate(grid.rows[row + 1 : row + 4], start=row + 1):
        if any(cell_text(cells[column]) for column in labels.values()):
            break
        said = [heading_labels(cell, 0, 0) for cell in cells if cell_text(cell)]
        are_units = said and all(unit and not rest for _, unit, rest in said)
        if are_units or _is_subheader(cells, labels):
            last = index
    return range(first, last + 1)


def _value_columns(
    grid: Grid, header: range, labels: Mapping[Role, int]
) -> tuple[list[ValueColumn], dict[int, list[Label]]]:
    """The columns of numbers, and for each the words of its heading that were not understood."""
    below = grid.rows[header.stop : header.stop + HEADER_WITHIN * 5]
    columns, names = [], {}
    for index, heading in _headings(grid, header, labels):
        told: dict[Role, Label] = {}
        measures, rests = [], []
        for label in heading:
            found, measure, rest = heading_labels(*label)
            told |= found
            measures.append(measure)
            rests += [label._replace(cell=rest)] if rest else []
        # A year in a heading of a table that has a column of years is a remark.
        told = {role: label for role, label in told.items() if role not in labels}
        column = ValueColumn(index, told, " ".join(filter(None, measures)))
        has_numbers = any(not isinstance(parse_number(row[index]), NoNumber) for row in below)
        is_empty = not any(cell_text(row[index]) for row in below)
        if (told or column.measure or rests) and (has_numbers or is_empty):
            columns.append(column)
            names[index] = rests
    return columns, names


def _headings(
    grid: Grid, header: range, labels: Mapping[Role, int]
) -> Iterator[tuple[int, list[Label]]]:
    """Each other column with the cells above it. An upper cell reaches to the next filled one."""
    upper: list[Label] = []
    for index in range(grid.width):
        stack = [Label(grid.rows[row][index], row, index) for row in header]
        if any(heading_role(label.cell) for label in stack[-1:]) or index in labels.values():
            upper = []
            continue
        if any(cell_text(label.cell) for label in stack[:-1]):
            top = next(at for at, label in enumerate(stack) if cell_text(label.cell))
            upper = [*(upper or stack)[:top], *stack[top:-1]]
        elif not cell_text(stack[-1].cell):
            continue
        heading = [label for label in (*upper, stack[-1]) if not is_remark(label.cell)]
        yield index, [label for label in heading if not heading_role(label.cell)]


def _consistent(
    columns: Sequence[ValueColumn], rests: Mapping[int, Sequence[Label]], labels: Mapping[Role, int]
) -> list[ValueColumn]:
    """The columns that together make one table, each with the same kinds of label."""
    roles = {role for column in columns for role in column.labels}
    is_named = any(column.measure and not rests[column.index] for column in columns)
    if Role.LEVEL not in labels and not is_named and sum(map(bool, rests.values())) > 2:
        roles.add(Role.LEVEL)  # levels under names of the user's own
    if not roles:
        # The surest heading is a measure's name alone, and the next one that holds such a name.
        return sorted(columns, key=lambda c: (not c.measure, bool(rests[c.index])))[:1]
    completed = []
    for column in columns:
        told, spare = dict(column.labels), list(rests[column.index])
        for role in sorted(roles - told.keys()):
            totals = [label for label in spare if is_total(label.cell)]
            if fitting := spare[-1:] if role is Role.LEVEL else totals:
                told[role] = fitting[0]
                spare.remove(fitting[0])
        if told.keys() == roles:
            completed.append(ValueColumn(column.index, told, column.measure))
    # Percentages are often printed beside the counts.
    counts = [column for column in completed if not is_share(column.measure)]
    return counts or completed
