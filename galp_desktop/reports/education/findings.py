"""What a study's chosen scenario says of the report year, in sentences and headline figures.

Each sentence is one whole text, for its translator. The model gives no intervals.
"""

from collections.abc import Callable
from dataclasses import replace

from galp_desktop.core.years import REPORT_YEAR, nearest_year, notices_on_year
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.reports.education import tables
from galp_desktop.reports.education.indicators import (
    COMPARED,
    Indicator,
    notices_on_steps,
    period_label,
    step_reaching,
)
from galp_desktop.reports.kit.content import Column, Findings, Format, Headline, Table
from galp_desktop.reports.kit.rounding import (
    Change,
    percent_in_words,
    persons_in_words,
    years_in_words,
)

_SHOWN: dict[Indicator, Callable[[float], str]] = {
    Indicator.SCHOOLING_25: Format.RATE.show,
    Indicator.LOWEST_LEVEL: percent_in_words,
    Indicator.HIGHEST_LEVEL: percent_in_words,
    Indicator.POPULATION: persons_in_words,
    Indicator.TOTAL_FERTILITY: Format.FINE_RATE.show,
}


def findings(study: EducationStudy, year: int = REPORT_YEAR) -> Findings:
    """For `year`, or the nearest year within the projection."""
    projection = study.projection
    kept = nearest_year(year, projection.years)
    changes = {each: _change(each, projection, kept) for each in _SHOWN}
    return Findings(
        kept,
        _sentences(projection, kept, changes),
        _as_table(projection, kept, changes),
        [
            _as_headline(each, projection, kept, changes[each])
            for each in _SHOWN
            if each in COMPARED
        ],
        [*notices_on_year(year, projection.years), *notices_on_steps(projection.years, kept)],
    )


def report_years(study: EducationStudy) -> range:
    """The years that `findings` can be for: also those between the steps."""
    return range(study.projection.years[0], study.projection.years[-1] + 1)


def by_year(study: EducationStudy, year: int = REPORT_YEAR) -> Table:
    """The key figures at every step, and in bold those of the report year."""
    projection = study.projection
    year = nearest_year(year, projection.years)
    return replace(tables.around(projection, projection.years, year), title=tr("By year"))


def _change(indicator: Indicator, projection: EducationProjection, year: int) -> Change:
    first = projection.years[0]
    if indicator.by_period:  # the first year has no five years before it
        first, year = first + 1, max(year, first + 1)
    before, after = (indicator.in_year(projection, each) for each in (first, year))
    return Change(before, after, _SHOWN[indicator])


def _periods(projection: EducationProjection, year: int) -> tuple[str, str]:
    """The first period, and the one that reaches `year`."""
    at = max(step_reaching(projection.years, year) - 1, 0)
    return period_label(projection.periods[0]), period_label(projection.periods[at])


def _as_table(
    projection: EducationProjection, year: int, changes: dict[Indicator, Change]
) -> Table:
    first = projection.years[0]
    sides = {first: "before", year: "after"}
    columns = [Column(tr("Indicator")), *(Column(str(each), Format.NUMBER) for each in sides)]
    rows = [
        [indicator.label(projection), *(change.words[side] for side in sides.values())]
        for indicator, change in changes.items()
    ]
    early, late = _periods(projection, year)
    fertility = tr("Fertility is that of {first} and of {last}.", first=early, last=late)
    if early == late:
        fertility = tr("Fertility is that of {period}.", period=early)
    note = " ".join([*map(str, notices_on_steps(projection.years, year)), fertility])
    return Table(tr("Headline figures, {year}", year=year), columns, rows, note, bold_rows=[0])


def _as_headline(
    indicator: Indicator, projection: EducationProjection, year: int, change: Change
) -> Headline:
    since, when = str(projection.years[0]), str(year)
    if indicator.by_period:
        since, when = _periods(projection, year)
    before = tr("{figure} in {year}", figure=change.words["before"], year=since)
    label = f"{indicator.label(projection)}, {when}"
    return Headline(label, change.words["after"], "" if since == when else before)


def _sentences(
    projection: EducationProjection, year: int, changes: dict[Indicator, Change]
) -> list[str]:
    schooling = replace(changes[Indicator.SCHOOLING_25], show=years_in_words)
    lowest, highest = changes[Indicator.LOWEST_LEVEL], changes[Indicator.HIGHEST_LEVEL]
    population, levels = changes[Indicator.POPULATION], projection.levels
    if year == projection.years[0]:
        return [
            tr(
                "In {year}, mean schooling among adults aged 25 and over is estimated at {after}.",
                year=year,
                **schooling.words,
            ),
            _share(lowest, 15, levels[0].label, is_start=True),
            _share(highest, 25, levels[-1].label, is_start=True),
            tr("The population is {after}.", **population.words),
        ]
    return [
        _schooling(schooling, projection, year),
        _share(lowest, 15, levels[0].label),
        _share(highest, 25, levels[-1].label),
        _population(population),
    ]


def _schooling(change: Change, projection: EducationProjection, year: int) -> str:
    scenario, since = projection.scenario.label, projection.years[0]
    fields = {"scenario": scenario, "since": since, "year": year, **change.words}
    if change.rises:
        return tr(
            'Under the scenario "{scenario}", mean schooling among adults aged 25 and over rises '
            "to {after} in {year}, from {before} in {since}.",
            **fields,
        )
    if change.falls:
        return tr(
            'Under the scenario "{scenario}", mean schooling among adults aged 25 and over falls '
            "to {after} in {year}, from {before} in {since}.",
            **fields,
        )
    return tr(
        'Under the scenario "{scenario}", mean schooling among adults aged 25 and over is {after} '
        "in {year}, as in {since}.",
        **fields,
    )


def _share(change: Change, age: int, level: str, *, is_start: bool = False) -> str:
    fields = {"age": age, "level": level, **change.words}
    if is_start:
        return tr(
            'Among adults aged {age} and over, the share at the level "{level}" is {after}.',
            **fields,
        )
    if change.rises:
        return tr(
            'Among adults aged {age} and over, the share at the level "{level}" rises from '
            "{before} to {after}.",
            **fields,
        )
    if change.falls:
        return tr(
            'Among adults aged {age} and over, the share at the level "{level}" falls from '
            "{before} to {after}.",
            **fields,
        )
    return tr(
        'Among adults aged {age} and over, the share at the level "{level}" is {after} in both '
        "years.",
        **fields,
    )


def _population(change: Change) -> str:
    if change.rises:
        return tr("The population grows from {before} to {after}.", **change.words)
    if change.falls:
        return tr("The population shrinks from {before} to {after}.", **change.words)
    return tr("The population is about {after} in both years.", **change.words)
