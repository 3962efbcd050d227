"""The list of observations, one observation's rates, and the series by year."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from galp_desktop.analysis.accuracy.intervals import interval
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.table import Measure
from galp_desktop.reports.kit.content import Column, Format, Table, Value
from galp_desktop.reports.literacy.evidence.series import PooledSeries
from galp_desktop.reports.literacy.tables import Figures, by_year
from galp_desktop.reports.literacy.unobserved import why_empty


def observations_table(series: PooledSeries, sex: Sex, groups: Sequence[AgeGroup]) -> Table:
    """A row for each observation, with its rate and the series' in each of `groups`."""
    columns = _described_columns()
    for ages in groups:
        columns += [Column(each, Format.RATE, f"{ages} (%)") for each in (tr("Rate"), tr("Series"))]
    rows = []
    for each in series.observations:
        row = _described(each)
        for ages in groups:
            row += [series.observed(each, sex, ages), series.fitted(each.year, sex, ages)]
        rows.append([*row, _use(each, bool(series.contradiction(each)))])
    note = ""
    if any(rate.standard_error for each in series.observations for rate in each.rates):
        note = tr("The sampling error is the largest standard error of any group, in points.")
    title = tr("Observations: {sex}", sex=sex.label)
    return Table(title, [*columns, Column(tr("Use"))], rows, note)


def bare_list(observations: Sequence[ObservedYear]) -> Table:
    """The same list without any rates."""
    rows = [[*_described(each), _use(each)] for each in observations]
    return Table(tr("Observations"), [*_described_columns(), Column(tr("Use"))], rows)


def _described_columns() -> list[Column]:
    texts = (tr("Source"), tr("Standing"), tr("Ages"), tr("Tested or declared"))
    error = Column(tr("Sampling error"), Format.FINE_RATE)
    return [Column(tr("Year"), Format.YEAR), *map(Column, texts), error]


def _described(observed: ObservedYear) -> list[Value]:
    texts = (str(observed.source.place), observed.standing.label, _ages(observed))
    error = max((rate.standard_error for rate in observed.rates), default=0)
    measure = "" if observed.measure is Measure.UNKNOWN else observed.measure.label
    return [observed.year, *texts, measure, 100 * error or None]


def _use(observed: ObservedYear, is_contradicted: bool = False) -> str:
    if observed.left_out is not None:
        return tr("Left out: {reason}", reason=observed.left_out)
    if is_contradicted:
        return tr("Used, but contradicted")
    return tr("Used") if observed.is_used else tr("Not used")


def _ages(observed: ObservedYear) -> str:
    """The ages that it covers, by sex where they differ or where only one sex was observed."""
    by_sex = {
        sex: _spans(groups)
        for sex in Sex
        if (groups := tuple(rate.ages for rate in observed.rates if rate.sex == sex))
    }
    is_everyone = len(by_sex) > 1 or Sex.BOTH in by_sex
    if is_everyone and len(set(by_sex.values())) == 1:
        return next(iter(by_sex.values()))
    return spaced("; ").join(f"{sex.label} {ages}" for sex, ages in by_sex.items())


@cache
def _spans(groups: tuple[AgeGroup, ...]) -> str:
    """Groups that touch or overlap, as one.

    >>> _spans((AgeGroup(15, 19), AgeGroup(20, 24), AgeGroup(65)))
    '15-24, 65+'
    """
    spans: list[AgeGroup] = []
    for ages in sorted(groups, key=lambda ages: ages.first):
        if not spans or ages.first > spans[-1].stop:
            spans.append(ages)
        elif ages.stop > spans[-1].stop:
            spans[-1] = replace(spans[-1], last=ages.last)
    return ", ".join(map(str, spans))


def rates_table(series: PooledSeries, observations: Sequence[ObservedYear]) -> Table:
    """Every rate of `observations` as it was given, beside the series."""
    columns = [
        Column(tr("Year"), Format.YEAR),
        Column(tr("Sex")),
        Column(tr("Ages")),
        Column(tr("Born")),
        Column(tr("Rate (%)"), Format.FINE_RATE),
        Column(tr("Standard error"), Format.FINE_RATE),
        Column(tr("Series (%)"), Format.FINE_RATE),
        Column(tr("Series less rate"), Format.FINE_CHANGE),
    ]
    rows: list[list[Value]] = []
    for each in observations:
        for rate in sorted(each.rates, key=lambda r: (list(Sex).index(r.sex), r.ages.first)):
            percent, fitted = 100 * rate.rate, series.fitted(each.year, rate.sex, rate.ages)
            who = (each.year, rate.sex.label, str(rate.ages), _born(each.year, rate.ages))
            error = 100 * rate.standard_error or math.nan
            rows.append([*who, percent, error, fitted, fitted - percent])
    return Table(tr("Rates as given"), columns, rows)


def _born(year: int, ages: AgeGroup) -> str:
    if ages.last is None:
        return tr("{year} or earlier", year=year - ages.first)
    return f"{year - ages.last}–{year - ages.first}"


def series_table(series: PooledSeries, sex: Sex) -> Table:
    """Each group's rate and its interval in every year."""
    projection = series.projection
    figures: Figures = []
    for ages in series.groups:
        lines = (projection.counts(sex, ages).percent, *(interval(projection, sex, ages) or ()))
        headings = (tr("Series"), tr("80% from"), tr("80% to"))
        figures += [
            (Column(heading, Format.RATE, f"{ages} (%)"), values)
            for heading, values in zip(headings, lines, strict=False)
        ]
    title = tr("Pooled series: {sex}", sex=sex.label)
    return replace(
        by_year(title, projection, figures, projection.years), note=why_empty(projection)
    )
