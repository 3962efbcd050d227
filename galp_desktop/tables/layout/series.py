"""A sheet's figures, gathered into series by age that each have one meaning."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import NamedTuple

from galp_desktop.core.ages import AgeGroup
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place, column_letters
from galp_desktop.tables.facts import SIDES, Age, Meaning, Status
from galp_desktop.tables.formats.grid import Cell, Grid
from galp_desktop.tables.labels import fold, is_other_sex, one_line
from galp_desktop.tables.layout.blocks import Block
from galp_desktop.tables.layout.headers import has_answers
from galp_desktop.tables.layout.label_columns import LabelColumn
from galp_desktop.tables.layout.stubs import Stubs
from galp_desktop.tables.questions import TableError
from galp_desktop.tables.vocabulary.tags import Dimension, describe
from galp_desktop.tables.vocabulary.titles import Title

_EXAMPLES = {
    Dimension.COUNTRY: "IND, 356, India",
    Dimension.YEAR: "2011",
    Dimension.SEX: "male, female",
    Dimension.AGE: "17, 15-19, 80+",
    Dimension.LEVEL: "none, primary, secondary, tertiary",
}


class Entry(NamedTuple):
    age: Age
    row: int
    column: int
    section: "Section"
    """That of its series, or a sequel of that."""

    @property
    def cell(self) -> Cell:
        return self.section.grid.rows[self.row][self.column]

    @property
    def place(self) -> Place:
        return self.section.place(self.row, self.column)

    @property
    def age_place(self) -> Place:
        """The cell that gives the figure its age."""
        block = self.section.block
        beside = [(self.row, column) for column in reversed(block.panel.age_columns)]
        above = [(row, self.column) for row in block.header]
        found = (at for at in beside + above if block.panel.age_at(*at))
        return self.section.place(*next(found, (self.row, self.column)))

    @property
    def level_place(self) -> Place:
        """The cell that gives the figure its category."""
        columns = (each.index for each in self.section.labels if each.dimension is Dimension.LEVEL)
        if (column := next(columns, None)) is not None:
            return self.section.place(self.row, column)
        return self.section.place(max(self.section.block.header, default=self.row), self.column)


@dataclass(eq=False)
class Series:
    """Figures that differ only by age."""

    section: "Section"
    meaning: Meaning
    find_entries: Callable[[], list[Entry]]
    """A file may hold many thousand series, of which few are wanted."""

    @cached_property
    def entries(self) -> list[Entry]:
        return self.find_entries()

    def meaning_instead(self, meaning: Meaning) -> "Series":
        return Series(self.section, meaning, lambda: self.entries)

    def of_entries(self, entries: list[Entry]) -> "Series":
        return Series(self.section, self.meaning, entries.copy)


@dataclass(eq=False)
class Section:
    """A block as it was understood."""

    file: str
    block: Block
    title: Title
    figures: list[int]
    labels: list[LabelColumn]
    stubs: Stubs
    series: list[Series] = field(default_factory=list)
    sequels: list["Section"] = field(default_factory=list)
    """Later blocks that hold this one's older ages."""

    @property
    def grid(self) -> Grid:
        return self.block.grid

    @cached_property
    def header_words(self) -> tuple[str, ...]:
        return tuple(fold(self.block.heading(column)) for column in self.figures)

    @cached_property
    def words(self) -> str:
        """The lines above the table and the figures' headings, folded."""
        above = self.grid.rows[: min(self.block.header, default=0)][-20:]
        texts = (*(fold(cell) for cells in above for cell in cells), *self.header_words)
        return " | ".join(filter(None, texts))

    @cached_property
    def names_statuses(self) -> bool:
        return any(series.meaning.status in SIDES for series in self.series)

    @cached_property
    def on_literacy(self) -> bool:
        header = (cell for row in self.block.header for cell in self.block.cells(row))
        is_yes_or_no = has_answers(self.block) and not self.block.roles
        # Under the title "Illiteracy", "Yes" may answer either question.
        is_unclear = is_yes_or_no and self.title.implied.status is Status.ILLITERATE
        return (
            (self.names_statuses and not is_yes_or_no)
            or (self.title.on_literacy and not is_unclear)
            or describe(self.grid.name).on_literacy
            or any(describe(cell).on_literacy for cell in header)
        )

    @cached_property
    def has_other_sexes(self) -> bool:
        """Whether it has figures that are neither of males nor of females, nor of everybody."""
        return bool(self.stubs.unsexed) or any(map(is_other_sex, self.header_words))

    def place(self, row: int | None = None, column: int | None = None) -> Place:
        return Place(self.file, self.grid.name, row, column)

    @property
    def header_place(self) -> Place:
        return self.place(max(self.block.header, default=None))

    def notices(self, rows: range) -> Iterator[Notice]:
        """The repairs that were made to the labels of these rows."""
        panel = self.block.panel
        beside = product(rows if panel.restored else (), panel.age_columns)
        restored = [at for at in beside if at in panel.restored] if panel.down else panel.restored
        cells = [f"{column_letters(c)}{r + 1} = {panel.restored[r, c]}" for r, c in restored]
        if cells:
            yield Notice(Message("labels.dates_restored", cells="; ".join(cells)).at(self.place()))
        unread = self.stubs.unread
        for row in unread[bisect_left(unread, rows.start - 1) : bisect_left(unread, rows.stop)]:
            has_label = any(self.grid.rows[row][c] != "" for c in panel.age_columns)
            yield Notice(Message("labels.row_left_out").at(self.place(row)), warning=has_label)
        if self.has_other_sexes and not self.unknown_sex:
            yield Notice(Message("labels.other_sexes"))
        if panel.gives_first_ages:
            yield Notice(Message("labels.first_ages"))
        for label in self.labels:
            if label.dimension is Dimension.PART:
                said = Message("labels.parts_added", heading=label.heading, count=len(label.values))
                yield Notice(said)
            if label.has_sex_codes:
                place = self.place(column=label.index)
                yield Notice(Message("labels.sex_codes").at(place), warning=True)

    @cached_property
    def unknown_sex(self) -> Place | None:
        """The first label of a sex that is neither understood nor "not stated"."""
        for label in (label for label in self.labels if label.dimension is Dimension.SEX):
            for row in self.stubs.unsexed:
                cell = self.grid.rows[row][label.index]
                is_known = is_other_sex(cell) or describe(cell).meaning.status is Status.UNKNOWN
                if cell != "" and not is_known:
                    return self.place(row, label.index)
        return None

    def odd_label(self) -> TableError | None:
        """A label that was not understood, which is the likely cause if a figure is lacking."""
        ages = self.block.panel.age_columns[-1:]
        odd = [(row, column, Dimension.AGE) for row in self.stubs.unread for column in ages]
        rows = self.block.filled_rows
        for label in (each for each in self.labels if each.dimension in _EXAMPLES):
            cells = self.block.columns.cells(label.index, rows)
            wrong = {cell for cell in label.values if label.meaning(cell).version}
            wrong |= {""} if cells.count("") < len(cells) / 4 else set()
            odd += ((rows[cells.index(c)], label.index, label.dimension) for c in wrong & {*cells})
        if not odd:
            return None
        row, column, dimension = min(odd)
        return label_fault(self.place(row, column), self.grid.rows[row][column], dimension)


def label_fault(place: Place, cell: Cell, dimension: Dimension) -> TableError:
    text, examples = one_line(cell)[:40], _EXAMPLES[dimension]
    if text:
        return TableError(place, Message("labels.not_understood", text=text, examples=examples))
    return TableError(place, Message("labels.missing", examples=examples))


def label_notices(series: Sequence[Series]) -> Iterator[Notice]:
    """The repairs that were made to the labels of these series."""
    rows: dict[Section, list[int]] = {}
    for entry in (entry for each in series for entry in each.entries):
        rows.setdefault(entry.section, []).append(entry.row)
    ages = (entry.age for each in series[:1] for entry in each.entries)
    stops_short = not any(isinstance(age, AgeGroup) and age.is_open for age in ages)
    for section, used in rows.items():  # the next row may be that of the oldest
        yield from section.notices(range(min(used), max(used) + 1 + stops_short))
