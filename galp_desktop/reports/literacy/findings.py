"""What a study's chosen scenario says of the report year, in sentences and headline figures."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from galp_desktop.analysis.accuracy.intervals import Bounds, interval
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Floats, Sex
from galp_desktop.core.years import REPORT_YEAR, nearest_year, notices_on_year
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.indicators import has_parity, parity_index
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.content import Column, Findings, Format, Headline, Table, Value
from galp_desktop.reports.kit.rounding import percent_in_words, persons_in_words, span_in_words
from galp_desktop.reports.literacy import tables
from galp_desktop.reports.literacy.sentences import Focus, sentences
from galp_desktop.reports.literacy.unobserved import why_empty, widest_group


def findings(study: Study, year: int = REPORT_YEAR) -> Findings:
    """For `year`, or the nearest year that has results."""
    series = study.series
    years = _years_with_rates(series)
    focus = Focus(study, series, nearest_year(year, years))
    figures = list(_figures(series))
    return Findings(
        focus.year,
        sentences(focus),
        _as_table(figures, focus),
        [_as_headline(each, focus) for each in figures if each.is_chief],
        notices_on_year(year, years),
        focus.since,
    )


def report_years(study: Study) -> range:
    """The years that `findings` can be for."""
    return _years_with_rates(study.series)


def by_year(study: Study, year: int = REPORT_YEAR) -> Table:
    """The headline figures in every year, as numbers, with the report year in bold."""
    series = study.series
    ages, everyone = widest_group(series), series.sexes[-1]
    figures: tables.Figures = []
    for group in dict.fromkeys((ages, YOUTH)):
        heading = tr("Literacy rate, {ages} (%)", ages=group)
        figures += [
            (Column(sex.label, Format.RATE, heading), series.counts(sex, group).percent)
            for sex in (everyone, *series.sexes[:-1])
        ]
        if bounds := interval(series, everyone, group):
            heading = tr("80% interval ({sex})", sex=everyone.label)
            sides = zip((tr("Lower"), tr("Upper")), bounds, strict=True)
            figures += [(Column(name, Format.RATE, heading), side) for name, side in sides]
    illiterate = Column(str(ages), Format.COUNT, tr("Illiterate (persons)"))
    figures.append((illiterate, series.counts(everyone, ages).illiterate))
    years = _years_with_rates(series)
    table = tables.by_year(tr("By year"), series, figures, years)
    return replace(table, bold_rows=[years.index(nearest_year(year, years))])


def _years_with_rates(series: Projection) -> range:
    """A pooled series may begin before the oldest observed cohort has reached the last age."""
    percent = series.counts(series.sexes[-1], widest_group(series)).percent
    return series.years[int(np.isfinite(percent).argmax()) :]


@dataclass(frozen=True)
class _Figure:
    label: str
    values: Floats
    show: Callable[[float], str]
    bounds: Bounds | None = None
    is_chief: bool = True

    def shown(self, at: int) -> str:
        return "" if math.isnan(self.values[at]) else self.show(float(self.values[at]))

    def span(self, at: int) -> str:
        """Empty in a table's own year, which has no interval."""
        if self.bounds is None or not self.bounds[0][at] < self.bounds[1][at]:
            return ""
        return span_in_words(*(self.show(float(side[at])) for side in self.bounds))


def _figures(series: Projection) -> Iterator[_Figure]:
    ages, everyone = widest_group(series), series.sexes[-1]

    def of_sex(label: str, sex: Sex) -> str:
        return label if sex is Sex.BOTH else f"{label} ({sex.label})"

    def rate(sex: Sex, group: AgeGroup) -> _Figure:
        label = tr("Literacy, {ages}", ages=group)
        if group in (ADULTS, YOUTH):
            label = tr("Adult literacy") if group == ADULTS else tr("Youth literacy")
        percent, bounds = series.counts(sex, group).percent, interval(series, sex, group)
        return _Figure(of_sex(label, sex), percent, percent_in_words, bounds, sex is everyone)

    yield from (rate(sex, ages) for sex in (everyone, *series.sexes[:-1]))
    if ages != YOUTH:
        yield rate(everyone, YOUTH)
    counts, bounds = series.counts(everyone, ages), interval(series, everyone, ages)
    if bounds:
        most, least = (counts.population * (1 - side / 100) for side in bounds)
        bounds = least, most
    label = tr("Illiterate adults") if ages == ADULTS else tr("Illiterate, {ages}", ages=ages)
    yield _Figure(of_sex(label, everyone), counts.illiterate, persons_in_words, bounds)
    if has_parity(series):
        label = tr("Adult parity index") if ages == ADULTS else tr("Parity, {ages}", ages=ages)
        yield _Figure(label, parity_index(series, ages), Format.FINE_RATE.show)


def _as_table(figures: Sequence[_Figure], focus: Focus) -> Table:
    years = [focus.year] if focus.since is None else [focus.since, focus.year]
    columns = [Column(tr("Indicator")), *(Column(str(year), Format.NUMBER) for year in years)]
    rows: list[list[Value]] = [
        [each.label, *(each.shown(focus.place_of(year)) for year in years)] for each in figures
    ]
    notes = []
    if any(spans := [each.span(focus.place_of(focus.year)) for each in figures]):
        columns.append(Column(tr("80% interval"), Format.NUMBER))
        rows = [[*row, span] for row, span in zip(rows, spans, strict=True)]
        notes.append(tr("The intervals take the population as given."))
    if not all(value for row in rows for value in row[: len(years) + 1]):
        notes.append(why_empty(focus.series))
    title = tr("Headline figures, {year}", year=focus.year)
    return Table(title, columns, rows, " ".join(notes).strip(), bold_rows=[0])


def _as_headline(figure: _Figure, focus: Focus) -> Headline:
    at, details = focus.place_of(focus.year), []
    if focus.since is not None and (before := figure.shown(focus.place_of(focus.since))):
        details.append(tr("{figure} in {year}", figure=before, year=focus.since))
    if span := figure.span(at):
        details.append(tr("80% interval: {span}", span=span))
    return Headline(f"{figure.label}, {focus.year}", figure.shown(at) or "–", "\n".join(details))
