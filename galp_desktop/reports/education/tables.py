"""The tables of one education scenario, and of several side by side."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import ADULTS, AgeGroup, Floats, Sex
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import AGE_GROUPS, SEXES, place_of_ages
from galp_desktop.models.education.projection import OVER_25, EducationProjection
from galp_desktop.models.education.scenario import GRID_EDUCATION, GRID_FERTILITY
from galp_desktop.models.education.table import EducationTable
from galp_desktop.reports.education.charts import children_label
from galp_desktop.reports.education.indicators import (
    Indicator,
    notices_on_steps,
    period_label,
    step_reaching,
)
from galp_desktop.reports.kit.content import Column, Format, Table, Value

MOST_KEY_YEARS = 6

Figures = Sequence[tuple[Column, Floats]]
"""Columns, each with a value for every year or period."""


def key_years(years: range) -> list[int]:
    """The first year, the last, and a few evenly between.

    >>> key_years(range(2011, 2100, 5))
    [2011, 2031, 2051, 2071, 2096]
    """
    every = max(1, -(-(len(years) - 1) // (MOST_KEY_YEARS - 1)))
    return [*years[: len(years) - 1 - every // 2 : every], years[-1]]


def key_figures(projection: EducationProjection, years: Sequence[int] = ()) -> Table:
    """Every indicator in `years`; by default in the key years."""
    years = years or key_years(projection.years)
    return _of_indicators(tr("Key figures"), [(str(year), projection, year) for year in years])


def around(projection: EducationProjection, steps: Sequence[int], year: int) -> Table:
    """The key figures at `steps`, and in bold those of the report year."""
    years = sorted({*steps, year})
    return replace(key_figures(projection, years), bold_rows=[years.index(year)])


def outcomes(projections: Sequence[EducationProjection], year: int | None = None) -> Table:
    """Every indicator of every scenario in `year`; by default in the last."""
    year = year or projections[0].years[-1]
    title = tr("The scenarios in {year}", year=year)
    return _of_indicators(title, [(each.scenario.label, each, year) for each in projections], True)


def _of_indicators(
    title: str, cases: Sequence[tuple[str, EducationProjection, int]], named: bool = False
) -> Table:
    first = cases[0][1]
    columns = [Column(tr("Scenario") if named else tr("Year"))]
    columns += [Column(each.label(first), each.shown_as) for each in _KEY_INDICATORS]
    rows: list[list[Value]] = [
        [name, *(each.in_year(projection, year) for each in _KEY_INDICATORS)]
        for name, projection, year in cases
    ]
    between = dict.fromkeys(n for *_, year in cases for n in notices_on_steps(first.years, year))
    fertility = tr("Fertility is that of the five years before.")
    if between:
        fertility = tr("Fertility is that of the five years before the step, or around the year.")
    return Table(title, columns, rows, " ".join([*map(str, between), fertility]))


_KEY_INDICATORS = [
    each for each in Indicator if each not in (Indicator.WORKING_AGES, Indicator.SCHOOLING_15)
]


def population(projection: EducationProjection) -> Table:
    """Persons by sex, the age structure, and the run without levels."""
    persons = tr("Population")
    figures = [(Column(s.label, Format.COUNT, persons), projection.population(s)) for s in Sex]
    figures += [
        (Column(each.label(projection), each.shown_as), each.values(projection))
        for each in (
            Indicator.MEDIAN_AGE,
            Indicator.CHILDREN,
            Indicator.WORKING_AGES,
            Indicator.ELDERLY,
        )
    ]
    return _by_year(tr("Population and age structure"), projection, figures)


def attainment(
    projection: EducationProjection, ages: AgeGroup = ADULTS, sexes: Sequence[Sex] = tuple(Sex)
) -> Table:
    figures = []
    for sex in sexes:
        figures += _levels(
            projection, 100 * projection.attainment(sex, ages), Format.RATE, sex.label
        )
        mean = Column(tr("Mean years"), Format.FINE_RATE, sex.label)
        figures.append((mean, projection.mean_years(sex, ages)))
    title = tr("Highest level (%) and mean years of schooling, ages {ages}", ages=ages)
    return _by_year(title, projection, figures)


def by_age(projection: EducationProjection, year: int) -> Table:
    """Persons by age, sex and level, with the totals of the adults."""
    counts, levels = projection.counts_in(year), projection.levels
    has_children = projection.first_age > 0
    names = [children_label(projection)] * has_children + [level.label for level in levels]
    columns = [Column(name, Format.COUNT, sex.label) for sex in SEXES for name in names]
    rows = []
    for ages in (*AGE_GROUPS, ADULTS, OVER_25):
        row: list[Value] = [str(ages)]
        for of_sex in counts:
            persons = of_sex[place_of_ages(ages)].sum(axis=0).tolist()
            if ages.first < projection.first_age:
                row += [sum(persons), *[None] * len(levels)]
            else:
                row += [None] * has_children + persons
        rows.append(row)
    title = tr("Population by level of education, {year}", year=year)
    return Table(
        title, [Column(tr("Age")), *columns], rows, bold_rows=range(len(AGE_GROUPS), len(rows))
    )


def fertility(projection: EducationProjection) -> Table:
    total, change = tr("Children per woman"), tr("Change since the first period")
    structure, behaviour = projection.fertility_split
    figures = [
        (Column(tr("All women"), Format.FINE_RATE, total), projection.total_fertility),
        *_levels(projection, projection.total_fertility_by_level, Format.FINE_RATE, total),
        (Column(tr("Structure"), Format.FINE_CHANGE, change), structure),
        (Column(tr("Behaviour"), Format.FINE_CHANGE, change), behaviour),
    ]
    note = tr(
        "Structure is the part of the change that comes from women's levels of education. "
        "Behaviour is the part that comes from the rates of each level."
    )
    return _by_period(tr("Total fertility"), projection, figures, note)


def components(projection: EducationProjection) -> Table:
    figures = [
        (Column(tr("Births"), Format.COUNT), projection.births),
        (Column(tr("Deaths"), Format.COUNT), projection.deaths),
        (Column(tr("Net migrants"), Format.COUNT_CHANGE), projection.net_migrants),
        (Column(tr("Change"), Format.COUNT_CHANGE), np.diff(projection.population())),
    ]
    return _by_period(tr("Births, deaths and migrants in five years"), projection, figures)


def life_expectancy(projection: EducationProjection) -> Table:
    figures = [
        each
        for index, sex in enumerate(SEXES)
        for each in _levels(
            projection, projection.life_expectancy_at_15[:, index], Format.RATE, sex.label
        )
    ]
    return _by_period(tr("Life expectancy at 15 (years)"), projection, figures)


def aggregate(projection: EducationProjection) -> Table:
    by_level, without = projection.population(), projection.aggregate.sum(axis=(1, 2))
    figures = [
        (Column(tr("By level"), Format.COUNT), by_level),
        (Column(tr("Without levels"), Format.COUNT), without),
        (Column(tr("Difference"), Format.COUNT_CHANGE), (by_level - without).round(3)),
    ]
    return _by_year(tr("Population with and without levels"), projection, figures)


def grid(
    projections: Sequence[EducationProjection], indicator: Indicator, year: int | None = None
) -> Table:
    """A study's `grid` in `year`, by default the last: fertility down, and education across."""
    first = projections[0]
    year = year or first.years[-1]
    values = np.reshape(
        [indicator.in_year(p, year) for p in projections], (len(GRID_FERTILITY), -1)
    )
    columns = [Column(rule.label, indicator.shown_as) for rule in GRID_EDUCATION]
    rows = [[rule.label, *row] for rule, row in zip(GRID_FERTILITY, values.tolist(), strict=True)]
    when, note = str(year), " ".join(map(str, notices_on_steps(first.years, year)))
    if indicator.by_period:
        step = first.years[step_reaching(first.years, year)]
        when, note = period_label(step - first.years.step), ""
    title = f"{indicator.label(first)}, {when}"
    return Table(title, [Column(tr("Fertility")), *columns], rows, note)


def as_read(table: EducationTable) -> Table:
    columns = [Column(each.label, Format.COUNT, s.label) for s in SEXES for each in table.levels]
    rows: list[list[Value]] = [
        [str(ages), *table.counts[:, at].ravel().tolist()] for at, ages in enumerate(table.ages)
    ]
    note = ""
    if table.first_age > table.ages[0].first:
        note = tr(
            "The table gives no levels below age {age}. Those children are counted in "
            "the lowest level.",
            age=table.first_age,
        )
    return Table("", [Column(tr("Age")), *columns], rows, note)


def in_years(table: Table, years: Sequence[int]) -> Table:
    """A table by year with only some of its rows."""
    return replace(table, rows=[row for row in table.rows if row[0] in years])


def with_year(table: Table, year: int) -> Table:
    """A table by year, with a row for `year` on a straight line between its neighbours."""
    figures = np.array(table.rows, dtype=float)
    if year in figures[:, 0]:
        return table
    added = [year, *(float(np.interp(year, figures[:, 0], each)) for each in figures.T[1:])]
    at = int(np.searchsorted(figures[:, 0], year))
    return replace(table, rows=[*table.rows[:at], added, *table.rows[at:]])


def _levels(
    projection: EducationProjection, values: Floats, shown: Format, group: str
) -> list[tuple[Column, Floats]]:
    pairs = zip(projection.levels, values.T, strict=True)
    return [(Column(level.label, shown, group), column) for level, column in pairs]


def _by_year(title: str, projection: EducationProjection, figures: Figures) -> Table:
    return _table(title, Column(tr("Year"), Format.YEAR), projection.years, figures)


def _by_period(
    title: str, projection: EducationProjection, figures: Figures, note: str = ""
) -> Table:
    periods = [period_label(first) for first in projection.periods]
    return _table(title, Column(tr("Period")), periods, figures, note)


def _table(
    title: str, first: Column, labels: Sequence[Value], figures: Figures, note: str = ""
) -> Table:
    rows = list(zip(labels, *(values.tolist() for _, values in figures), strict=True))
    return Table(title, [first, *(column for column, _ in figures)], rows, note)
