"""A sheet's figures, gathered into series by age that each have one meaning."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from galp_desktop.core.ages import FIRST_AGE, AgeGroup
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place, column_letters
from galp_desktop.importers.literacy.corrections import Corrections, SheetRoles
from galp_desktop.importers.literacy.layout.age_axis import find_panels
from galp_desktop.importers.literacy.layout.blocks import Block, find_blocks
from galp_desktop.importers.literacy.layout.headers import column_meanings, has_answers, heading_of
from galp_desktop.importers.literacy.layout.label_columns import LabelColumn, sort_columns
from galp_desktop.importers.literacy.layout.stubs import row_meanings
from galp_desktop.importers.literacy.meaning import NOTHING, Age, Meaning, Status
from galp_desktop.importers.literacy.words.bilingual import in_one_language
from galp_desktop.importers.literacy.words.codes import without_codes
from galp_desktop.importers.literacy.words.fragments import (
    with_ages_joined,
    with_initials_spelt_out,
)
from galp_desktop.importers.literacy.words.titles import Title, read_title
from galp_desktop.importers.literacy.words.vocabulary import describe, is_precision
from galp_desktop.tables.ages import AGE_HEADING, AgeWord
from galp_desktop.tables.formats.grid import Book, Cell, Grid
from galp_desktop.tables.labels import fold


class Entry(NamedTuple):
    age: Age
    row: int
    column: int
    section: "Section"
    """That of its series, or a sequel of that."""

    @property
    def age_place(self) -> Place:
        """The cell that gives the figure its age."""
        block = self.section.block
        beside = [(self.row, column) for column in reversed(block.panel.age_columns)]
        above = [(row, self.column) for row in block.header]
        found = (at for at in beside + above if at in block.panel.ages)
        return self.section.place(*next(found, (self.row, self.column)))


@dataclass(eq=False)
class Section:
    """A block as it was understood."""

    file: str
    block: Block
    title: Title
    figures: list[int]
    labels: list[LabelColumn]
    unread: list[int]
    unsexed: list[int]
    series: list["Series"] = field(default_factory=list)
    sequels: list["Section"] = field(default_factory=list)
    """Later blocks that hold this one's older ages."""

    @property
    def grid(self) -> Grid:
        return self.block.grid

    @property
    def header_words(self) -> tuple[str, ...]:
        return tuple(fold(heading_of(self.block, column)) for column in self.figures)

    @property
    def names_statuses(self) -> bool:
        return any(s.meaning.status in (Status.LITERATE, Status.ILLITERATE) for s in self.series)

    @property
    def on_literacy(self) -> bool:
        header = (cell for row in self.block.header for cell in self.block.cells(row))
        return (
            (self.names_statuses and (bool(self.block.roles) or not has_answers(self.block)))
            or self.title.on_literacy
            or describe(self.grid.name).on_literacy
            or any(describe(cell).on_literacy for cell in header)
        )

    def place(self, row: int | None = None, column: int | None = None) -> Place:
        return Place(self.file, self.grid.name, row, column)

    def notices(self, rows: range) -> Iterator[Notice]:
        """The repairs that were made to the labels of these rows."""
        restored = self.block.panel.restored
        cells = [
            f"{column_letters(column)}{row + 1} = {ages}"
            for (row, column), ages in sorted(restored.items())
            if row in rows or not self.block.panel.age_columns
        ]
        if cells:
            said = Message("labels.dates_restored", cells="; ".join(cells))
            yield Notice(said.at(self.place()))
        for row in self.unread:
            if rows.start - 1 <= row < rows.stop:
                said = Message("labels.row_left_out")
                has_label = any(self.grid.rows[row][c] != "" for c in self.block.panel.age_columns)
                yield Notice(said.at(self.place(row)), warning=has_label)
        if self.block.panel.gives_first_ages:
            yield Notice(Message("labels.first_ages"))
        for label in self.labels:
            if label.has_sex_codes:
                said = Message("labels.sex_codes")
                yield Notice(said.at(self.place(column=label.index)), warning=True)

    def unknown_sex(self) -> Place | None:
        """The first label of a sex that is neither understood nor "not stated"."""
        for label in (label for label in self.labels if label.dimension == "sex"):
            for row in self.unsexed:
                cell = self.grid.rows[row][label.index]
                if cell != "" and describe(cell).meaning.status is not Status.UNKNOWN:
                    return self.place(row, label.index)
        return None


@dataclass(eq=False)
class Series:
    """Figures that differ only by age."""

    section: Section
    meaning: Meaning
    entries: list[Entry]

    def cell(self, entry: Entry) -> Cell:
        return entry.section.grid.rows[entry.row][entry.column]

    def place(self, entry: Entry) -> Place:
        return entry.section.place(entry.row, entry.column)


def find_sections(book: Book, corrections: Corrections) -> list[Section]:
    sections: list[Section] = []
    for grid in book.grids:
        for section in _sections_of(book.name, grid, corrections.of(grid.name)):
            if start := _continued_by(section, sections):
                for earlier, later in zip(start.series, section.series, strict=True):
                    earlier.entries += later.entries
                start.sequels.append(section)
            else:
                sections.append(section)
    return sections


def _sections_of(file: str, grid: Grid, roles: SheetRoles) -> list[Section]:
    sections: list[Section] = []
    grid = in_one_language(with_initials_spelt_out(with_ages_joined(without_codes(grid))))
    for panel in find_panels(grid, roles):
        lines: list[list[Cell]] = []
        for block in find_blocks(grid, roles, panel):
            own = [list(block.cells(row)) for row in block.title]
            if sections and not lines:  # a title on the left also covers the tables beside it
                first = sections[0].block
                lines = [
                    list(first.cells(row)) for row in first.title if row not in block.title
                ] + own
            # A later block repeats only the last lines of the title, such as "Females".
            lines = lines[: max(len(lines) - len(own), 0)] + own
            figures, labels = sort_columns(block)
            meanings, unread, unsexed = row_meanings(block, figures, labels)
            title = read_title(lines + _titles_in_header(block, figures))
            section = Section(file, block, title, figures, labels, unread, unsexed)
            section.series = list(_series(section, meanings, column_meanings(block, figures)))
            sections.append(section)
    return sections


def _continued_by(section: Section, earlier: list[Section]) -> Section | None:
    """The table whose older ages these are, beside it, under it or on a later sheet."""
    first = min((age.first for age in _groups(section)), default=0)
    if first <= FIRST_AGE:
        return None
    starts = [s for s in earlier if _is_alike(s, section) and _groups(s)[-1].stop == first]
    return starts[-1] if len(starts) == 1 or (starts and starts[-1] is earlier[-1]) else None


def _groups(section: Section) -> list[AgeGroup]:
    return [e.age for s in section.series[:1] for e in s.entries if isinstance(e.age, AgeGroup)]


def _is_alike(before: Section, after: Section) -> bool:
    """The same labels, and a title and a sheet's name that say nothing new."""
    if [s.meaning for s in before.series] != [s.meaning for s in after.series]:
        return False
    sheets = (read_title([[each.grid.name]]) for each in (before, after))
    return _adds_nothing(before.title, after.title) and _adds_nothing(*sheets)


def _adds_nothing(first: Title, second: Title) -> bool:
    old, new = (title.stated.over(title.implied) for title in (first, second))
    return set(second.names) <= set(first.names) and new.over(old) == old


def _titles_in_header(block: Block, figures: list[int]) -> list[list[Cell]]:
    """ "Males" in the corner over the ages, or one name over all the columns."""
    lines: list[list[Cell]] = []
    for row in block.header:
        cells = block.grid.rows[row]
        over = [cells[column] for column in figures if cells[column] != ""]
        is_foreign = len(over) > 1 and all(describe(cell).rest for cell in over)
        for corner in (cells[column] for column in block.panel.age_columns):
            label = describe(corner)
            is_name = label.rest and not is_foreign and not AGE_HEADING.search(fold(corner))
            if is_name or label.meaning.sex or label.meaning.residence or label.meaning.year:
                lines.append([corner])
        if len(over) == 1 and row != block.header[-1]:
            label = describe(over[0])
            lines += [over] if label.rest and not label.on_literacy else []
    return lines


def _series(
    section: Section, rows: dict[int, Meaning], columns: dict[int, Meaning]
) -> Iterator[Series]:
    cells = section.grid.rows
    runs_down = bool(section.block.panel.age_columns)
    along, across = (rows, columns) if runs_down else (columns, rows)
    for meaning, run in _runs(along, split_repeats=not runs_down):
        for line, other in across.items():
            entries = [
                Entry(age, at, line, section) if runs_down else Entry(age, line, at, section)
                for age, at in run
            ]
            joined = _joined(other, meaning)
            if is_precision(joined.level or (joined.area or "").rpartition(", ")[2]):
                continue
            if any(isinstance(e.age, AgeGroup) and cells[e.row][e.column] != "" for e in entries):
                yield Series(section, joined, entries)


def _joined(figure: Meaning, run: Meaning) -> Meaning:
    """A total in one direction gives way to a named group in the other."""
    areas = ", ".join(filter(None, (run.area, figure.area)))
    named = Meaning._make(v if v and v != "both" and v != "total" else None for v in figure)
    return named.over(run).over(figure)._replace(age=None, area=areas or run.area)


def _runs(
    meanings: dict[int, Meaning], split_repeats: bool
) -> Iterator[tuple[Meaning, list[tuple[Age, int]]]]:
    """Gather the lines that differ only in age."""
    runs: dict[tuple[Meaning, int], list[tuple[Age, int]]] = {}
    repeats: dict[Meaning, int] = {}
    for line, meaning in meanings.items():
        if split_repeats:
            repeats[meaning] = repeats.get(meaning, -1) + 1
        key = NOTHING if meaning == NOTHING else meaning._replace(age=None)
        runs.setdefault((key, repeats.get(meaning, 0)), []).append(
            (meaning.age or AgeWord.ALL, line)
        )
    for (meaning, _), run in runs.items():
        yield meaning, run
