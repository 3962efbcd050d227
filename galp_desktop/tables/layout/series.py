"""A sheet's figures, gathered into series by age that each have one meaning."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from itertools import product
from typing import Any, NamedTuple

from galp_desktop.core.ages import FIRST_AGE, AgeGroup, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place, column_letters
from galp_desktop.tables.corrections import Corrections, SheetRoles
from galp_desktop.tables.facts import SIDES, Age, Meaning, Status, Subject
from galp_desktop.tables.formats.grid import Book, Cell, Grid
from galp_desktop.tables.formats.source import Progress, no_progress, part_of
from galp_desktop.tables.labels import fold, is_other_sex, one_line
from galp_desktop.tables.layout.age_axis import find_panels
from galp_desktop.tables.layout.blocks import Block, find_blocks
from galp_desktop.tables.layout.headers import column_meanings, has_answers
from galp_desktop.tables.layout.label_columns import LabelColumn, sort_columns
from galp_desktop.tables.layout.rewriting import rewritten
from galp_desktop.tables.layout.runs import Run, runs_of
from galp_desktop.tables.layout.stubs import Stubs, read_stubs
from galp_desktop.tables.questions import TableError
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.tags import Dimension, area_name, describe, is_precision
from galp_desktop.tables.vocabulary.titles import Title, read_title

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


def find_sections(
    book: Book, subject: Subject, corrections: Corrections, progress: Progress = no_progress
) -> list[Section]:
    sections: list[Section] = []
    for index, grid in enumerate(book.grids):
        report = part_of(progress, index / len(book.grids), 1 / len(book.grids))
        for section in _sections_of(book.name, grid, corrections.of(grid.name), subject, report):
            if start := _continued_by(section, sections):
                for earlier, later in zip(start.series, section.series, strict=True):
                    earlier.entries += later.entries
                start.sequels.append(section)
            else:
                sections.append(section)
    return sections


def _sections_of(
    file: str, grid: Grid, roles: SheetRoles, subject: Subject, progress: Progress
) -> Iterator[Section]:
    columns, first = rewritten(grid), None
    progress(0)
    for panel in find_panels(columns, roles, subject):
        lines: list[Sequence[Cell]] = []
        for block in find_blocks(Block(columns, roles, panel, subject)):
            own = [block.cells(row) for row in block.title]
            if first and not lines:  # a title on the left also covers the tables beside it
                lines = [first.cells(row) for row in first.title if row not in block.title] + own
            first = first or block
            # A later block repeats only the last lines of the title, such as "Females".
            lines = lines[: max(len(lines) - len(own), 0)] + own
            title, done = read_title(lines), max(block.body[-1:], default=0) / len(grid.rows)
            progress(0.3 * done)
            figures, labels = sort_columns(block, title)
            progress(0.5 * done)
            stubs = read_stubs(block, figures, labels)
            progress(0.9 * done)
            if in_header := _titles_in_header(block, figures, stubs):
                title = read_title(lines + in_header)
            section = Section(file, block, title, figures, labels, stubs)
            section.series = list(_series(section, column_meanings(block, figures)))
            yield section


def _continued_by(section: Section, earlier: list[Section]) -> Section | None:
    """The table whose older ages these are, beside it, under it or on a later sheet."""
    first = min((age.first for age in _groups(section)), default=0)
    if first <= FIRST_AGE:
        return None
    ending = [s for s in earlier if (groups := _groups(s)) and groups[-1].stop == first]
    starts = [each for each in ending if _is_alike(each, section)]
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


def _titles_in_header(block: Block, figures: list[int], stubs: Stubs) -> list[Sequence[Cell]]:
    """ "Males" in the corner over the ages, or one name over all the columns."""
    lines: list[Sequence[Cell]] = []
    for row in block.header:
        cells = block.grid.rows[row]
        over = [cells[column] for column in figures if cells[column] != ""]
        is_foreign = len(over) > 1 and all(describe(cell).rest for cell in over)
        for corner in (cells[column] for column in block.panel.age_columns):
            label = describe(corner)
            is_name = (
                label.rest
                and not (is_foreign or block.panel.is_pair)
                and not mentions(fold(corner), r"<age>\w*")
            )
            if is_name or label.meaning.sex or label.meaning.residence or label.meaning.year:
                lines.append([corner])
        is_over_all = row != block.header[-1] or (len(figures) == 1 and stubs.has_categories)
        if len(over) == 1 and is_over_all:
            label = describe(over[0])
            lines += [over] if label.rest and not label.on_literacy else []
    return lines


def _series(section: Section, columns: dict[int, Meaning]) -> Iterator[Series]:
    stubs, subject = section.stubs, section.block.subject
    columns = {c: m for c, m in columns.items() if not is_other_sex(m.level or m.area or "")}
    if stubs.has_categories:
        columns = _beside_categories(columns, subject)
    if runs_down := bool(section.block.panel.age_columns):
        runs, lines = stubs.runs, columns
    else:
        runs, lines = runs_of(columns, split_repeats=True), stubs.by_row()
    repeated = _repeated_for_categories(section, columns) if runs_down else set()
    seen = set()
    for run in runs:
        for line, other in lines.items():
            meaning = run.meaning
            if line in repeated:
                meaning = meaning._replace(status=None, level=None)
                if (line, meaning) in seen:
                    continue
                seen.add((line, meaning))
            meaning = _joined(other, meaning)
            name = meaning.level or (other.area or run.meaning.area or "").rpartition(", ")[2]
            if name and is_precision(name) and not (subject.is_level and subject.is_level(name)):
                continue
            if _has_figures(section, run, line):
                yield Series(section, meaning, partial(_entries, section, run, line))


def _entries(section: Section, run: Run, line: int) -> list[Entry]:
    if section.block.panel.age_columns:
        return [Entry(run.age_of(row), row, line, section) for row in run.lines]
    return [Entry(run.age_of(column), line, column, section) for column in run.lines]


def _has_figures(section: Section, run: Run, line: int) -> bool:
    block = section.block
    cells = block.columns.cells(line) if block.panel.age_columns else block.grid.rows[line]
    for at in run.lines:
        if cells[at] != "" and (
            isinstance(run.age_of(at), AgeGroup) or not block.subject.needs_ages
        ):
            return True
    return False


def _beside_categories(columns: dict[int, Meaning], subject: Subject) -> dict[int, Meaning]:
    """Where the rows name the categories, unknown words over the figures name something else."""
    unknown = [c for c, meaning in columns.items() if meaning.level and not meaning.status]
    if len(unknown) < len(columns):
        return {c: m for c, m in columns.items() if c not in unknown or not subject.keeps_names}
    are_areas = len({(columns[c].level, columns[c].sex) for c in unknown}) > len(
        {columns[c].sex for c in unknown}
    )
    return {
        column: meaning._replace(
            level=None, area=area_name(meaning.level or "") if are_areas else meaning.area
        )
        for column, meaning in columns.items()
    }


def _repeated_for_categories(section: Section, columns: dict[int, Meaning]) -> set[int]:
    """Columns such as a total or a rate, which give the same figure in each category's row."""
    runs, rows = section.stubs.runs, section.grid.rows
    if len(columns) < 2 or not section.stubs.has_categories:
        return set()
    people = runs[0].meaning._replace(status=None, level=None)
    alike = [run for run in runs if run.meaning._replace(status=None, level=None) == people]
    repeated = set()
    for column in columns:
        first, *others = ({run.age_of(r): rows[r][column] for r in run.lines} for run in alike)
        if others and len(set(first.values())) > 2 and all(each == first for each in others):
            repeated.add(column)
    return repeated


def _joined(figure: Meaning, run: Meaning) -> Meaning:
    """A total in one direction gives way to a named group in the other."""
    named, totals = _named_and_totals(figure)
    fields = {name: value for name, value in totals.items() if getattr(run, name) is None} | named
    if run.area and figure.area:
        fields["area"] = f"{run.area}, {figure.area}"
    return run._replace(**fields) if fields else run


@lru_cache(maxsize=1_000)
def _named_and_totals(figure: Meaning) -> tuple[dict[str, Any], dict[str, Any]]:
    said = figure._replace(age=None, area=figure.area or None).said()
    named = {name: v for name, v in said.items() if v and v not in (Sex.BOTH, Status.TOTAL)}
    return named, {name: value for name, value in said.items() if name not in named}
