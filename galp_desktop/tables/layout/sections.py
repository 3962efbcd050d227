"""From a book to its sections, with the series where their rows and columns cross."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from typing import Any

from galp_desktop.core.ages import FIRST_AGE, AgeGroup, Sex
from galp_desktop.tables.corrections import Corrections, SheetRoles
from galp_desktop.tables.facts import Meaning, Status, Subject
from galp_desktop.tables.formats.grid import Book, Cell, Grid
from galp_desktop.tables.formats.source import Progress, no_progress, part_of
from galp_desktop.tables.labels import fold, is_other_sex
from galp_desktop.tables.layout.age_axis import find_panels
from galp_desktop.tables.layout.blocks import Block, find_blocks
from galp_desktop.tables.layout.column_sorting import sort_columns
from galp_desktop.tables.layout.headers import column_meanings
from galp_desktop.tables.layout.rewriting import rewritten
from galp_desktop.tables.layout.runs import Run, runs_of
from galp_desktop.tables.layout.series import Entry, Section, Series
from galp_desktop.tables.layout.stubs import Stubs, read_stubs
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.tags import area_name, describe, is_precision
from galp_desktop.tables.vocabulary.titles import Title, read_title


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
