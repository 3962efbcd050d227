"""The charts of one scenario, for reports and the window (Lutz and Scherbov 2006, section 4.2)."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from galp_desktop.analysis.accuracy.intervals import interval
from galp_desktop.core.ages import (
    ADULTS,
    FIVE_YEAR_GROUPS,
    TEN_YEAR_GROUPS,
    YOUTH,
    AgeGroup,
    Sex,
)
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.indicators import has_parity
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.axes import on_one_scale, unit_of_persons
from galp_desktop.reports.kit.colours import BY_SEX, pale
from galp_desktop.reports.kit.content import Chart, Format, Kind, Series
from galp_desktop.reports.literacy.unobserved import widest_group

UNOBSERVED = "#B5B5B5"


def rate_chart(title: str, years: range, series: list[Series]) -> Chart:
    return Chart(Kind.LINES, title, tr("Year"), tr("Literate (%)"), years, series, ceiling=100)


def course(projection: Projection, ages: AgeGroup, *, every_band: bool = False) -> Chart:
    """On paper only the widest group has its interval, since three bands would overlap."""

    def line(sex: Sex) -> Series:
        series = Series(sex.label, projection.counts(sex, ages).percent.tolist(), BY_SEX[sex])
        if (every_band or sex is projection.sexes[-1]) and (
            ends := interval(projection, sex, ages)
        ):
            name = sex.label if every_band else tr("{sex}, with 80% interval", sex=sex.label)
            return replace(series, name=name, band=(ends[0].tolist(), ends[1].tolist()))
        return series

    title = tr("Literacy rate, ages {ages}", ages=ages)
    lines = list(map(line, projection.sexes))
    if every_band and lines[0].band:
        title = tr("Literacy rate, ages {ages}, with 80% intervals", ages=ages)
    return rate_chart(title, projection.years, lines)


def courses(projection: Projection, *, every_band: bool = False) -> list[Chart]:
    """Of the adults, as far as they were observed, and of the youth."""
    groups = (widest_group(projection), YOUTH)
    return [course(projection, ages, every_band=every_band) for ages in groups]


def illiterates(projection: Projection) -> Chart:
    ages = widest_group(projection)
    counts = {sex: projection.counts(sex, ages).illiterate for sex in projection.sexes}
    most = max(float(np.nan_to_num(values).max()) for values in counts.values())
    unit, name = unit_of_persons(most)
    series = [
        Series(sex.label, (each / unit).tolist(), BY_SEX[sex]) for sex, each in counts.items()
    ]
    title = tr("Illiterate adults, 15+")
    if ages != ADULTS:
        title = tr("Illiterate adults, {ages}", ages=ages)
    span = (0, most / unit)
    return Chart(Kind.LINES, title, tr("Year"), name, projection.years, series, value_range=span)


def pies(projection: Projection, ages: AgeGroup, year: int) -> list[Chart]:
    def pie(sex: Sex) -> Chart:
        rate = projection.rate(year, sex, ages)
        names = (
            tr("Literate: {rate:.1f}%", rate=rate),
            tr("Illiterate: {rate:.1f}%", rate=100 - rate),
        )
        slices = [
            Series(names[0], [rate], pale(BY_SEX[sex]), short_name=tr("Literate")),
            Series(names[1], [100 - rate], BY_SEX[sex], short_name=tr("Illiterate")),
        ]
        if math.isnan(rate):
            slices = [Series(tr("Not observed"), [100], UNOBSERVED, short_name=tr("Not observed"))]
        persons = projection.counts(sex, ages).population[projection.years.index(year)]
        title = f"{sex.label}, {ages}, {year}"
        return Chart(Kind.PIE, title, tr("Literacy"), "%", (), slices, persons=persons / 100)

    return [pie(sex) for sex in projection.baseline.sexes]


def age_bars(projection: Projection, year: int) -> list[Chart]:
    """The illiterate and the literate, by ten-year group."""
    literate = [
        Series(sex.label, [projection.rate(year, sex, g) for g in TEN_YEAR_GROUPS], BY_SEX[sex])
        for sex in projection.baseline.sexes
    ]
    illiterate = [replace(each, values=[100 - rate for rate in each.values]) for each in literate]
    ages = [str(group) for group in TEN_YEAR_GROUPS]
    return [
        Chart(Kind.BARS, title, tr("Age"), axis, ages, series, value_range=(0, 100))
        for title, axis, series in (
            (tr("Illiterate by age, {year}", year=year), tr("Illiterate (%)"), illiterate),
            (tr("Literate by age, {year}", year=year), tr("Literate (%)"), literate),
        )
    ]


def pyramids(projection: Projection, years: list[int]) -> list[Chart]:
    """One for each year, on the one scale that these years need."""
    return on_one_scale([pyramid(projection, year) for year in years])


def pyramid(projection: Projection, year: int) -> Chart:
    """Its axis has room for every year. Without males and females separately, upright bars."""
    sexes, at = projection.baseline.sexes, projection.years.index(year)
    counts = {sex: [projection.counts(sex, ages) for ages in FIVE_YEAR_GROUPS] for sex in sexes}
    widest = max(float(each.population.max()) for sex in sexes for each in counts[sex])
    unit, axis = unit_of_persons(widest)
    two_sided = has_parity(projection)
    series = []
    for sex in sexes:
        side = partial(Series, left=two_sided and sex is Sex.MALE)
        dark = [float(each.illiterate[at]) / unit for each in counts[sex]]
        light = [float(each.literate[at]) / unit for each in counts[sex]]
        names = tr("Illiterate: {sex}", sex=sex.label), tr("Literate: {sex}", sex=sex.label)
        series += [
            side(names[0], dark, BY_SEX[sex], short_name=tr("Illiterate")),
            side(names[1], light, pale(BY_SEX[sex]), short_name=tr("Literate")),
        ]
        if not projection.has_all_ages:
            everyone = np.array([each.population[at] for each in counts[sex]]) / unit
            unknown = np.where(np.isnan(light), everyone, np.nan).tolist()
            series.append(side(tr("Not observed"), unknown, UNOBSERVED, in_legend=sex is sexes[-1]))
    kind = Kind.PYRAMID if two_sided else Kind.STACKED
    title = tr("Adults by age and literacy, {year}", year=year)
    ages = [str(group) for group in FIVE_YEAR_GROUPS]
    chart = Chart(kind, title, tr("Age"), axis, ages, series, Format.FINE_RATE, (0, widest / unit))
    return replace(chart, persons=unit, sides=[sex.label for sex in sexes])
