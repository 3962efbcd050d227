"""An education table from the sheets of a file, or from a literacy table."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place, SourceFile, TableKey
from galp_desktop.core.population import Population
from galp_desktop.importers.education.cells import Cells
from galp_desktop.importers.education.counts import Counts, count
from galp_desktop.importers.education.levels import levels_named
from galp_desktop.importers.education.subject import (
    LEVEL_HEADING,
    PEOPLE,
    ask_for_scenario,
    visible_sections,
)
from galp_desktop.models.education.axes import SEXES, quotient, shares_of
from galp_desktop.models.education.levels import TWO_LEVELS, Levels
from galp_desktop.models.education.table import EducationTable
from galp_desktop.models.literacy.table import LiteracyTable, Observation
from galp_desktop.tables.corrections import Choice
from galp_desktop.tables.formats.grid import Book
from galp_desktop.tables.formats.source import Progress
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.series import Section
from galp_desktop.tables.questions import QuestionError, TableError
from galp_desktop.tables.reconcile import Proof, over_areas
from galp_desktop.tables.select import Tables
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.select.picking import cannot_be_added
from galp_desktop.tables.vocabulary import means, mentions
from galp_desktop.tables.vocabulary.levels import Rung, rung_of
from galp_desktop.tables.vocabulary.tags import Dimension

PopulationOf = Callable[[str], Population]

_MOST_LABELS = 50
_ON_LEVELS = "<level>(?: of| d| de)? <schooling>|<schooling> (?:<level>|attainment)"
_LACKS = ("levels_table.figure_missing", "levels_table.one_sex", "age_groups.gap")


def education_tables(book: Book, progress: Progress) -> Tables | None:
    """The tables of people by age and level, if the book has any."""
    sections = visible_sections(book, PEOPLE, progress)
    wanted = list(filter(_has_levels, sections))
    if wanted and not any(section.series for section in wanted):
        raise TableError(wanted[0].header_place, Message("figures.none_below_header"))
    return Tables(book, sections, [each for each in wanted if each.series]) if wanted else None


def _has_levels(section: Section) -> bool:
    """Offices print school attendance, marital status and literacy in the very same layouts."""
    block = section.block
    headings = [fold(block.heading(column)) for column in block.panel.columns]
    names = {fold(each.meaning.level or "") for each in section.series} or set(headings)
    is_listed = any(each.dimension is Dimension.LEVEL for each in section.labels) or not block.body
    if is_listed and any(words and means(words, LEVEL_HEADING) for words in headings):
        return len(names) <= _MOST_LABELS
    rungs = set(map(rung_of, names)) - {None}
    if Rung.LITERATE in rungs:
        return False  # any other columns only divide the literate
    are_numbered = sum(name[-1:].isdecimal() for name in names) > 1
    is_titled = len(names) > 2 and mentions(section.words, _ON_LEVELS)
    return len(rungs) > 1 or are_numbered or is_titled


def neither_kind(book: Book, error: InputError) -> InputError:
    """What to say of a file without levels, which `error` kept from being a literacy table."""
    if isinstance(error, QuestionError) and error.keyword in ("country", "year"):
        return error
    is_of_file = isinstance(error, TableError) and error.place == Place(book.name)
    fault = error.reason if isinstance(error, TableError) and is_of_file else error.message
    return TableError(Place(book.name), Message("levels_table.no_table", fault=fault))


def table_in(
    tables: Tables, choice: Choice, population_of: PopulationOf, levels: Sequence[str] = ()
) -> EducationTable:
    """Read one table. `levels` gives their order, from the lowest."""
    ask_for_scenario(tables.matching(choice))
    candidate, notices = tables.pick(choice)
    country = tables.identifier.country(candidate, choice, notices)
    year = tables.identifier.year(candidate, choice, notices)
    proof, source = Proof(), tables.source(candidate)
    counts = _counts(tables, candidate, levels, proof, notices)
    named = levels_named(counts.levels, candidate.sections[0].place(), notices)
    notices = [*proof.notices(source.place), *tables.book.notices, *notices]
    return _table((country, candidate.area, year), named, counts, source, notices, population_of)


def _counts(
    tables: Tables, candidate: Candidate, order: Sequence[str], proof: Proof, notices: list[Notice]
) -> Counts:
    if candidate.addends:
        parts = [_counts(tables, each, order, proof, notices) for each in candidate.addends]
        shapes = {(each.ages, tuple(each.levels), len(each.persons)) for each in parts}
        if len(shapes) > 1 or any(each.are_shares for each in parts):
            raise cannot_be_added(candidate)
        if candidate.is_sum_of_areas:
            added = Message("selection.areas_added_unchecked", count=len(parts))
            notices.append(Notice(added, warning=True))
        else:
            notices.append(Notice(Message("selection.residences_added")))
        return replace(parts[0], persons=np.sum([each.persons for each in parts], axis=0))
    try:
        cells = Cells(candidate.series, notices)
        counts = count(cells, proof, order)
    except TableError as error:
        causes = (section.odd_label() for section in candidate.sections)
        raise next(filter(None, causes), error) if error.message.kind in _LACKS else error from None
    over_areas([(each, counts.are_shares) for each in cells.used], candidate, tables.nesting, proof)
    return counts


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
