"""An education table from the sheets of a file, or from a literacy table."""

from collections.abc import Callable, Sequence

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place, SourceFile, TableKey
from galp_desktop.core.population import Population
from galp_desktop.importers.education.cells import Cells
from galp_desktop.importers.education.counts import Counts, count
from galp_desktop.importers.education.headings import ON_LEVELS, Role
from galp_desktop.importers.education.layout import Layout, find_layouts
from galp_desktop.importers.education.level_words import Rung, rung_of
from galp_desktop.importers.education.levels import levels_named
from galp_desktop.importers.education.picking import ChoiceError, Picker
from galp_desktop.importers.literacy import QuestionError
from galp_desktop.models.education.axes import SEXES, quotient, shares_of
from galp_desktop.models.education.levels import TWO_LEVELS, Levels
from galp_desktop.models.education.table import EducationTable
from galp_desktop.models.literacy.table import LiteracyTable, Observation
from galp_desktop.tables.formats.grid import Book
from galp_desktop.tables.labels import fold

PopulationOf = Callable[[str], Population]

_MOST_LABELS = 50


def education_layouts(book: Book) -> list[Layout]:
    """The sheets that give people by age and level."""
    needed = {Role.AGE, Role.LEVEL}
    return [each for each in find_layouts(book) if needed <= each.roles and _has_levels(each)]


def _has_levels(layout: Layout) -> bool:
    """Offices print school attendance, marital status and literacy in the very same layouts."""
    if (column := layout.label_columns.get(Role.LEVEL)) is not None:
        return len({row[column] for row in layout.grid.rows[layout.header.stop :]}) <= _MOST_LABELS
    names = {fold(each.labels[Role.LEVEL].cell) for each in layout.value_columns}
    rungs = set(map(rung_of, names)) - {None}
    if Rung.LITERATE in rungs:
        return False  # any other columns only divide the literate
    are_numbered = sum(name[-1:].isdecimal() for name in names) > 1
    return len(rungs) > 1 or are_numbered or bool(ON_LEVELS.search(layout.words))


def neither_kind(book: Book, error: InputError) -> InputError:
    """What to say of a file without levels, which `error` kept from being a literacy table."""
    for keyword in ("country", "year"):
        if isinstance(error, QuestionError) and error.option == f"--{keyword}":
            return ChoiceError(Place(book.name), error.question, keyword, {})
    fault = Message("levels_table.no_table", fault=error)
    return InputError(fault.at(Place(book.name)))


def table_in(
    book: Book,
    layouts: Sequence[Layout],
    population_of: PopulationOf,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] = (),
    levels: Sequence[str] = (),
) -> EducationTable:
    """Read one table. `levels` gives their order, from the lowest."""
    picker = Picker(layouts, select)
    iso3, jump_off, area = picker.country(country), picker.year(year), picker.area()
    place, notices = picker.figures[0].layout.place, [*book.notices, *picker.notices]
    counts = count(Cells(picker.figures, notices), levels)
    named = levels_named(counts.levels, place, notices)
    source = SourceFile(book.name, book.sha256, picker.sheets)
    return _table((iso3, area, jump_off), named, counts, source, notices, population_of)


def table_from_literacy(table: LiteracyTable, population_of: PopulationOf) -> EducationTable:
    """The illiterate and the literate as two levels."""
    place = table.source.place
    by_sex = [{row.ages: row for row in table.rows[sex] if row.ages} for sex in table.sexes]
    ages = _shared_ages(by_sex, place)
    rates = np.array([[rows[group].rate for group in ages] for rows in by_sex])
    persons = np.nan_to_num(np.stack([1 - rates, rates], axis=-1))
    if table.has_counts:
        persons *= [[[rows[group].total or 0] for group in ages] for rows in by_sex]
    names = [level.name for level in TWO_LEVELS]
    counts = Counts(ages, names, persons, ages[0].first, are_shares=not table.has_counts)
    if table.sexes not in (SEXES, (Sex.BOTH,)):
        raise InputError(Message("levels_table.one_sex").at(place))
    text = Message("levels_table.from_literacy")
    notices = [*table.notices, Notice(text.at(place))]
    return _table(table.key, TWO_LEVELS, counts, table.source, notices, population_of)


def _shared_ages(
    by_sex: Sequence[dict[AgeGroup, Observation]], place: Place
) -> tuple[AgeGroup, ...]:
    """Both sexes' groups, without the children for whom the table has no rate."""
    blank = [group for rows in by_sex for group, row in rows.items() if np.isnan(row.rate)]
    start = max([group.stop for group in blank if group.stop <= ENTRY_AGE], default=0)
    start = max(start, *(next(iter(rows)).first for rows in by_sex))
    kept = {tuple(group for group in rows if group.first >= start) for rows in by_sex}
    if len(kept) > 1:
        raise InputError(Message("levels_table.ages_differ").at(place))
    return kept.pop()


def _table(
    key: TableKey,
    levels: Levels,
    counts: Counts,
    source: SourceFile,
    notices: list[Notice],
    population_of: PopulationOf,
) -> EducationTable:
    """Where the table lacks the numbers of males and females, the country's population has them."""
    (country, area, year), place, persons = key, source.place, counts.persons
    if counts.are_shares and area:
        fault = Message("levels_table.shares_of_area", area=area)
        raise InputError(fault.at(place))
    if counts.are_shares:
        persons = shares_of(persons) * persons.any(axis=-1, keepdims=True)
        persons = persons * _by_sex_and_age(population_of(country), year, counts.ages)
        text = Message("levels_table.shares_applied")
        notices.append(Notice(text.at(place)))
    elif len(persons) < len(SEXES):
        by_sex = _by_sex_and_age(population_of(country), year, counts.ages)
        persons = persons * quotient(by_sex, by_sex.sum(axis=0), otherwise=0.5)
    if len(counts.persons) < len(SEXES):
        text = Message("levels_table.sexes_together")
        notices.append(Notice(text.at(place), warning=True))
    return EducationTable(
        country,
        year,
        levels,
        counts.ages,
        persons,
        first_age=counts.first_age,
        area=area,
        source=source,
        notices=tuple(dict.fromkeys(notices)),
    )


def _by_sex_and_age(population: Population, year: int, ages: Sequence[AgeGroup]) -> Floats:
    # A year that the population lacks is refused later, with the years that it has.
    year = min(max(year, population.years[0]), population.years[-1])
    by_sex = (population.in_year(sex, year) for sex in SEXES)
    return np.array([[[single[group.within()].sum()] for group in ages] for single in by_sex])
