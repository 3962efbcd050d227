"""The charts of one education scenario, and of several side by side."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import ADULTS, AgeGroup, Floats, Sex
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import AGE_GROUPS, SEXES, STEP
from galp_desktop.models.education.levels import Levels
from galp_desktop.models.education.projection import OVER_25, EducationProjection
from galp_desktop.reports.education.indicators import Indicator
from galp_desktop.reports.kit.axes import on_one_scale, unit_of_persons
from galp_desktop.reports.kit.colours import BY_SEX, SERIES, ramp, series_colour
from galp_desktop.reports.kit.content import Chart, Format, Kind, Series, Stroke

NO_LEVEL_COLOUR = "#A3A9B0"
NATIONAL_COLOUR = BY_SEX[Sex.BOTH]


def level_colours(levels: Levels) -> list[str]:
    """From dark orange through pale tints to dark blue. All show on white and on a dark ground."""
    warm = len(levels) // 2
    return [
        *ramp("#D55E00", "#F2BE6B", warm),
        *ramp("#1478BE", "#8CC8EE", len(levels) - warm)[::-1],
    ]


def children_label(projection: EducationProjection) -> str:
    return tr("Under {age}", age=projection.first_age)


def pyramids(projection: EducationProjection, years: Sequence[int]) -> list[Chart]:
    """One for each year, on the one scale that these years need."""
    return on_one_scale([pyramid(projection, year) for year in years])


def pyramid(projection: EducationProjection, year: int) -> Chart:
    """Its axis has room for every year."""
    widest = float(projection.counts.sum(axis=-1).max())
    unit, name = unit_of_persons(widest)
    counts = projection.counts_in(year) / unit
    series = [
        Series(label, values.tolist(), colour, left=sex is Sex.MALE, in_legend=sex is Sex.MALE)
        for sex, of_sex in zip(SEXES, counts, strict=True)
        for label, values, colour in _layers(projection, of_sex)
    ]
    title = tr("Population by level of education, {year}", year=year)
    axis = tr("{unit}: males left, females right", unit=name)
    ages = [str(group) for group in AGE_GROUPS]
    span = (0, widest / unit)
    chart = Chart(Kind.PYRAMID, title, tr("Age"), axis, ages, series, Format.FINE_RATE, span)
    return replace(chart, persons=unit, sides=[sex.label for sex in SEXES])


def _layers(projection: EducationProjection, counts: Floats) -> list[tuple[str, Floats, str]]:
    """Each level's name, figures and colour, after the children who have no level.

    The last two axes of `counts` are age and level, and the figures keep all but the last.
    """
    is_child = np.array([group.first < projection.first_age for group in AGE_GROUPS])
    colours = level_colours(projection.levels)
    layers = [
        (level.label, counts[..., index] * ~is_child, colours[index])
        for index, level in enumerate(projection.levels)
    ]
    if is_child.any():
        children = counts.sum(axis=-1) * is_child
        layers.insert(0, (children_label(projection), children, NO_LEVEL_COLOUR))
    return layers


def population(projection: EducationProjection) -> Chart:
    """Everybody, stacked by level."""
    unit, name = unit_of_persons(float(projection.population().max()))
    series = [
        Series(label, values.sum(axis=-1).tolist(), colour)
        for label, values, colour in _layers(projection, projection.counts.sum(axis=1) / unit)
    ]
    title = tr("Population by level of education")
    return Chart(Kind.STACKED, title, tr("Year"), name, _year_labels(projection), series)


def attainment(
    projection: EducationProjection, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS
) -> Chart:
    title = tr("Highest level, ages {ages}: {sex}", ages=ages, sex=sex.label)
    series = _by_level(projection, 100 * projection.attainment(sex, ages))
    years = _year_labels(projection)
    return Chart(Kind.STACKED, title, tr("Year"), "%", years, series, value_range=(0, 100))


def mean_years(projection: EducationProjection, ages: AgeGroup = ADULTS) -> Chart:
    series = [Series(s.label, projection.mean_years(s, ages).tolist(), BY_SEX[s]) for s in Sex]
    title = tr("Mean years of schooling, {ages}", ages=ages)
    return _by_year(projection, title, tr("Years"), series, Format.FINE_RATE)


def schooling_from_table(projection: EducationProjection) -> Chart:
    """Mean years of schooling at 25 and over, with a point for the table that it starts from."""
    chart = mean_years(projection, OVER_25)
    first = float(projection.mean_years(Sex.BOTH, OVER_25)[0])
    start = Series(
        tr("The table"), [first], NATIONAL_COLOUR, Stroke.POINTS, at=projection.years[:1]
    )
    return replace(chart, series=[*chart.series, start])


def median_age(projection: EducationProjection) -> Chart:
    series = [Series(s.label, projection.median_age(s).tolist(), BY_SEX[s]) for s in Sex]
    return _by_year(projection, tr("Median age"), tr("Years"), series)


def age_shares(projection: EducationProjection) -> Chart:
    shares = (Indicator.CHILDREN, Indicator.WORKING_AGES, Indicator.ELDERLY)
    series = [
        Series(each.label(projection), each.values(projection).tolist(), colour)
        for each, colour in zip(shares, SERIES[2:], strict=False)
    ]
    return _by_year(projection, tr("Age structure"), "%", series)


def fertility(projection: EducationProjection) -> Chart:
    national = projection.total_fertility.tolist()
    series = [
        Series(tr("All women"), national, NATIONAL_COLOUR, Stroke.DASHED),
        *_by_level(projection, projection.total_fertility_by_level),
    ]
    return _by_period(projection, tr("Total fertility by level"), series)


def fertility_split(projection: EducationProjection) -> Chart:
    structure, behaviour = projection.fertility_split
    series = [
        Series(
            tr("Whole change"), (structure + behaviour).tolist(), NATIONAL_COLOUR, Stroke.DASHED
        ),
        Series(tr("Structure: women's levels"), structure.tolist(), SERIES[0]),
        Series(tr("Behaviour: each level's rates"), behaviour.tolist(), SERIES[3]),
    ]
    return _by_period(projection, tr("Change in fertility since the first period"), series)


def aggregate(projection: EducationProjection) -> Chart:
    """The population beside that of a run that does not tell the levels apart."""
    totals = projection.population(), projection.aggregate.sum(axis=(1, 2))
    unit, name = unit_of_persons(float(np.max(totals)))
    series = [
        Series(tr("By level"), (totals[0] / unit).tolist(), SERIES[0]),
        Series(tr("Without levels"), (totals[1] / unit).tolist(), SERIES[1], Stroke.DASHED),
    ]
    return _by_year(projection, tr("Population with and without levels"), name, series)


def compared(projections: Sequence[EducationProjection], indicator: Indicator) -> Chart:
    """One line for each scenario."""
    first, values = projections[0], np.array([indicator.values(each) for each in projections])
    unit, axis = 1, "%" if indicator.startswith("percent") else tr("Years")
    if indicator is Indicator.POPULATION:
        unit, axis = unit_of_persons(float(values.max()))
    series = [
        Series(each.scenario.label, (values[index] / unit).tolist(), series_colour(index))
        for index, each in enumerate(projections)
    ]
    if indicator.by_period:
        return _by_period(first, tr("Total fertility"), series)
    return _by_year(first, indicator.label(first), axis, series, Format.FINE_RATE)


def _by_level(projection: EducationProjection, values: Floats) -> list[Series]:
    levels = projection.levels
    return [
        Series(level.label, column.tolist(), colour)
        for level, column, colour in zip(levels, values.T, level_colours(levels), strict=True)
    ]


def _by_year(
    projection: EducationProjection,
    title: str,
    axis: str,
    series: Sequence[Series],
    shown: Format = Format.RATE,
) -> Chart:
    return Chart(Kind.LINES, title, tr("Year"), axis, projection.years, series, shown)


def _by_period(projection: EducationProjection, title: str, series: Sequence[Series]) -> Chart:
    middles = [first + STEP / 2 for first in projection.periods]
    across, axis = tr("Middle of the period"), tr("Children per woman")
    return Chart(Kind.LINES, title, across, axis, middles, series, Format.FINE_RATE)


def _year_labels(projection: EducationProjection) -> list[str]:
    return [str(year) for year in projection.years]
