"""One area of a study: its series and its figures."""

import math
from collections.abc import Sequence
from typing import Any

from galp_desktop.analysis.areas.hierarchy import Area
from galp_desktop.core.ages import BROAD_GROUPS, FIVE_YEAR_GROUPS, PUBLISHED_ROWS
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.indicators import Counts
from galp_desktop.reports.kit.colours import BY_SEX
from galp_desktop.reports.kit.content import Chart, Column, Format, Series, Stroke, Table
from galp_desktop.reports.kit.rounding import persons_in_words
from galp_desktop.reports.literacy.areas.content import AreaReport, country, scenario_label
from galp_desktop.reports.literacy.charts import rate_chart

_COUNTRY_COLOUR = "#8A8A8A"  # shows on a light and on a dark ground


def in_words(report: AreaReport, area: Area) -> str:
    at, counts = (
        report.study.years.index(report.year),
        report.results.of(area).counts(report.results.sexes[-1], report.ages),
    )
    scenario = tr("Scenario: {scenario}.", scenario=scenario_label(report.study.scenario_of(area)))
    if math.isnan(counts.percent[at]):
        return scenario
    figures = tr(
        "{place}, {year}, ages {ages}: {rate:.1f}% are literate, and {count} are illiterate.",
        place=report.name(area),
        year=report.year,
        ages=report.ages,
        rate=counts.percent[at],
        count=persons_in_words(counts.illiterate[at]),
    )
    return f"{figures} {scenario}"


def chart(report: AreaReport, area: Area) -> Chart:
    """By sex, beside the country."""
    results, ages = report.results, report.ages
    series = [
        Series(sex.label, results.of(area).counts(sex, ages).percent.tolist(), BY_SEX[sex])
        for sex in results.sexes
    ]
    if area.name:
        national = results.counts(ages=ages).percent[0].tolist()
        series.append(Series(country(report.study), national, _COUNTRY_COLOUR, Stroke.DASHED))
    return rate_chart(tr("Literacy rate, ages {ages}", ages=ages), results.years, series)


def by_year(report: AreaReport, area: Area) -> Table:
    own, years = report.results.of(area), report.results.years
    figures = _figures([own.counts(sex, report.ages) for sex in own.sexes])
    title = tr("{place}, ages {ages}", place=report.name(area), ages=report.ages)
    rows = [[year, *each] for year, *each in zip(years, *figures, strict=True)]
    return Table(title, _columns(report, Column(tr("Year"), Format.YEAR)), rows)


def by_age(report: AreaReport, area: Area) -> Table:
    own, at = report.results.of(area), report.results.years.index(report.year)
    figures = _figures([own.published(sex) for sex in own.sexes])
    rows = [
        [str(ages), *(each[PUBLISHED_ROWS[ages]][at] for each in figures)]
        for ages in (*BROAD_GROUPS, *FIVE_YEAR_GROUPS)
    ]
    title = f"{report.name(area)}, {report.year}"
    return Table(title, _columns(report, Column(tr("Ages"))), rows, "", range(len(BROAD_GROUPS)))


def _columns(report: AreaReport, first: Column) -> list[Column]:
    rates = (Column(sex.label, Format.RATE, tr("Literate (%)")) for sex in report.results.sexes)
    people = (Column(name, Format.COUNT) for name in (tr("Illiterate"), tr("Population")))
    return [first, *rates, *people]


def _figures(by_sex: Sequence[Counts]) -> list[list[Any]]:
    arrays = (*(each.percent for each in by_sex), by_sex[-1].illiterate, by_sex[-1].population)
    return [each.tolist() for each in arrays]
