"""The charts of one scenario (Lutz and Scherbov 2006, section 4.2)."""

from dataclasses import replace

from galp_desktop.analysis.accuracy.intervals import interval
from galp_desktop.core.ages import (
    ADULTS,
    FIVE_YEAR_GROUPS,
    TEN_YEAR_GROUPS,
    AgeGroup,
    Sex,
)
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.indicators import has_parity
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.axes import on_one_scale, unit_of_persons
from galp_desktop.reports.kit.colours import BY_SEX, pale
from galp_desktop.reports.kit.content import Chart, Format, Kind, Series


def rate_chart(title: str, years: range, series: list[Series]) -> Chart:
    return Chart(Kind.LINES, title, tr("Year"), tr("Literate (%)"), years, series, ceiling=100)


def course(projection: Projection, ages: AgeGroup) -> Chart:
    series = [
        Series(sex.label, projection.counts(sex, ages).percent.tolist(), BY_SEX[sex])
        for sex in projection.sexes
    ]
    # One band only, on the widest group: three would overlap.
    if bounds := interval(projection, projection.sexes[-1], ages):
        name = tr("{sex}, with 80% interval", sex=series[-1].name)
        series[-1] = replace(series[-1], name=name, band=(bounds[0].tolist(), bounds[1].tolist()))
    return rate_chart(tr("Literacy rate, ages {ages}", ages=ages), projection.years, series)


def illiterates(projection: Projection) -> Chart:
    counts = {sex: projection.counts(sex, ADULTS).illiterate for sex in projection.sexes}
    most = max(float(values.max()) for values in counts.values())
    unit, name = unit_of_persons(most)
    series = [
        Series(sex.label, (each / unit).tolist(), BY_SEX[sex]) for sex, each in counts.items()
    ]
    title = tr("Illiterate adults, 15+")
    span = (0, most / unit)
    return Chart(Kind.LINES, title, tr("Year"), name, projection.years, series, value_range=span)


def pies(projection: Projection, ages: AgeGroup, year: int) -> list[Chart]:
    def pie(sex: Sex) -> Chart:
        rate = projection.rate(year, sex, ages)
        slices = [
            Series(tr("Literate: {rate:.1f}%", rate=rate), [rate], pale(BY_SEX[sex])),
            Series(tr("Illiterate: {rate:.1f}%", rate=100 - rate), [100 - rate], BY_SEX[sex]),
        ]
        title = f"{sex.label}, {ages}, {year}"
        return Chart(Kind.PIE, title, tr("Literacy"), "%", (), slices)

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
    """One for each year, all on one scale. Without males and females apart, upright bars."""
    sexes = projection.baseline.sexes
    counts = {sex: [projection.counts(sex, ages) for ages in FIVE_YEAR_GROUPS] for sex in sexes}
    unit, name = unit_of_persons(
        max(each.population.max() for sex in sexes for each in counts[sex])
    )
    two_sided = has_parity(projection)

    def pyramid(year: int) -> Chart:
        at, series = projection.years.index(year), []
        for sex in sexes:
            left = two_sided and sex is Sex.MALE
            dark = [float(each.illiterate[at]) / unit for each in counts[sex]]
            light = [float(each.literate[at]) / unit for each in counts[sex]]
            series += [
                Series(tr("Illiterate: {sex}", sex=sex.label), dark, BY_SEX[sex], left=left),
                Series(tr("Literate: {sex}", sex=sex.label), light, pale(BY_SEX[sex]), left=left),
            ]
        kind = Kind.PYRAMID if two_sided else Kind.STACKED
        title = tr("Adults by age and literacy, {year}", year=year)
        ages = [str(group) for group in FIVE_YEAR_GROUPS]
        return Chart(kind, title, tr("Age"), name, ages, series, Format.FINE_RATE)

    return on_one_scale([pyramid(year) for year in years])
