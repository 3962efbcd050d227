"""The tables of one scenario (Lutz and Scherbov 2006, section 4.1)."""

from collections.abc import Sequence

from galp_desktop.analysis.accuracy.intervals import interval
from galp_desktop.core.ages import ADULTS, BROAD_GROUPS, FIVE_YEAR_GROUPS, YOUTH, AgeGroup, Floats
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.indicators import (
    Results,
    adjusted_parity_index,
    has_parity,
    parity_index,
)
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.content import Column, Format, Table

Figures = list[tuple[Column, Floats]]
"""Columns, each with a value for every year."""


def milestones(years: range, also: Sequence[int] = ()) -> list[int]:
    """The first year, the last, and a few round ones between.

    >>> milestones(range(2001, 2051), also=[2015])
    [2001, 2010, 2015, 2020, 2030, 2040, 2050]
    """
    step = 5 if len(years) <= 31 else 10
    chosen = {years[0], years[-1], *also}
    return [year for year in years if year in chosen or year % step == 0]


def by_year(title: str, results: Results, figures: Figures, years: Sequence[int]) -> Table:
    rows = [[year, *(values[results.years.index(year)] for _, values in figures)] for year in years]
    return Table(title, [Column(tr("Year"), Format.YEAR), *(each for each, _ in figures)], rows)


def key_figures(results: Results, years: Sequence[int], ages: AgeGroup = ADULTS) -> Table:
    """`ages` are the adults as far as they were observed."""
    rates, numbers = tr("Adult literacy, 15+ (%)"), tr("Illiterate adults (persons)")
    if ages != ADULTS:
        rates = tr("Literacy rate, {ages} (%)", ages=ages)
        numbers = tr("Illiterate, {ages}", ages=ages)
    figures = [
        *(_rates(results, ages, rates) if ages != YOUTH else ()),
        *_rates(results, YOUTH, tr("Youth literacy, 15-24 (%)")),
        *_illiterate(results, ages, numbers),
    ]
    return by_year(tr("Key figures"), results, figures, years)


def course(results: Results, ages: AgeGroup, bounds: Figures) -> Table:
    """One age group in every year."""
    figures = [
        *_rates(results, ages, tr("Literacy rate (%)")),
        *bounds,
        *_illiterate(results, ages, tr("Illiterate (persons)")),
        *_parity(results, ages),
    ]
    return by_year(tr("Ages {ages}", ages=ages), results, figures, results.years)


def intervals(projection: Projection, ages: AgeGroup) -> Figures:
    groups = tr("80% interval: from"), tr("80% interval: to")
    return [
        (Column(sex.label, Format.RATE, group), bounds[side])
        for side, group in enumerate(groups)
        for sex in projection.sexes
        if (bounds := interval(projection, sex, ages))
    ]


def galp_tables(results: Results, year: int) -> list[Table]:
    """GALP's rates and counts side by side: by five-year group, then for the broad groups."""
    five_year = tr("{year}: five-year age groups", year=year)
    broad = tr("{year}: broad age groups", year=year)
    tables = [
        _by_age(title, groups, [_galp_figures(results, ages) for ages in groups], results, year)
        for title, groups in ((five_year, FIVE_YEAR_GROUPS), (broad, BROAD_GROUPS))
    ]
    if has_parity(results):
        indices = [_parity(results, ages) for ages in BROAD_GROUPS]
        title = tr("{year}: gender parity", year=year)
        tables.append(_by_age(title, BROAD_GROUPS, indices, results, year))
    return tables


def _by_age(
    title: str, groups: Sequence[AgeGroup], rows: Sequence[Figures], results: Results, year: int
) -> Table:
    at = results.years.index(year)
    return Table(
        title,
        [Column(tr("Age")), *(column for column, _ in rows[0])],
        [
            [str(ages), *(values[at] for _, values in figures)]
            for ages, figures in zip(groups, rows, strict=True)
        ],
        bold_rows=[index for index, ages in enumerate(groups) if ages == ADULTS],
    )


def _galp_figures(results: Results, ages: AgeGroup) -> Figures:
    group = tr("Literate (persons)")
    literate = [
        (Column(sex.label, Format.COUNT, group), results.counts(sex, ages).literate)
        for sex in results.sexes
    ]
    return [
        *_rates(results, ages, tr("Literacy rate (%)")),
        *literate,
        *_illiterate(results, ages, tr("Illiterate (persons)")),
    ]


def _rates(results: Results, ages: AgeGroup, group: str) -> Figures:
    return [
        (Column(sex.label, Format.RATE, group), results.counts(sex, ages).percent)
        for sex in results.sexes
    ]


def _illiterate(results: Results, ages: AgeGroup, group: str) -> Figures:
    return [
        (Column(sex.label, Format.COUNT, group), results.counts(sex, ages).illiterate)
        for sex in results.sexes
    ]


def _parity(results: Results, ages: AgeGroup) -> Figures:
    if not has_parity(results):
        return []
    group = tr("Parity index")
    return [
        (Column(tr("Female / male"), Format.INDEX, group), parity_index(results, ages)),
        (Column(tr("Adjusted"), Format.INDEX, group), adjusted_parity_index(results, ages)),
    ]
