"""The tables of a study of areas."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from galp_desktop.analysis.areas.results import AreaIndicator
from galp_desktop.analysis.areas.seeking import AreaAnswer
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.analysis.world.regions import ratio
from galp_desktop.core.ages import TOP_AGE, YOUTH, AgeGroup, Floats
from galp_desktop.core.names import area_name
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Column, Format, Table, Value
from galp_desktop.reports.kit.rounding import persons_in_words
from galp_desktop.reports.literacy.areas.content import AreaReport, scenario_label

Figures = Sequence[tuple[Column, Floats | Sequence[Value]]]
"""Columns, each with a value for every area."""


def _by_area(
    report: AreaReport, title: str, figures: Figures, rows: Iterable[int], note: str = ""
) -> Table:
    areas, listed = report.results.areas, list(rows)
    columns = [each.tolist() if isinstance(each, np.ndarray) else each for _, each in figures]
    body = [[report.name(areas[row]), *(each[row] for each in columns)] for row in listed]
    bold = [0] if listed and listed[0] in (0, report.whole_row) else []
    return Table(title, [Column(tr("Area")), *(each for each, _ in figures)], body, note, bold)


def _key_figures(report: AreaReport) -> Figures:
    results, year = report.results, report.year
    rate, group = AreaIndicator.RATE, str(year)
    heading = _column(report, rate).heading
    figures = [
        (Column(str(each), Format.RATE, heading), results.values(rate, each, ages=report.ages))
        for each in report.key_years
    ]
    figures.append(
        (Column(tr("15-24 (%)"), Format.RATE, group), results.values(rate, year, ages=YOUTH))
    )
    return figures + [
        (_column(report, each, group), report.values(each)) for each in report.indicators[1:]
    ]


def _column(report: AreaReport, indicator: AreaIndicator, group: str = "") -> Column:
    if indicator is AreaIndicator.ILLITERATE:
        return Column(report.for_ages(tr("Illiterate adults")), Format.COUNT, group)
    if indicator is AreaIndicator.GAP:
        return Column(tr("Male − female (points)"), Format.RATE, group)
    return Column(f"{report.ages} (%)", Format.RATE, group)


def overview(report: AreaReport) -> Table:
    """The country, its residences and its widest areas."""
    return _by_area(
        report, tr("The country and its areas"), _key_figures(report), report.widest_rows()
    )


def every_area(report: AreaReport) -> Table:
    areas = report.results.areas
    figures: Figures = [
        (Column(tr("Code")), [area.code for area in areas]),
        (Column(tr("Level"), Format.YEAR), [area.level for area in areas]),
        (Column(tr("Within")), [", ".join(area.path[:-1]) for area in areas]),
        (Column(tr("Residence")), [area_name(area.residence) for area in areas]),
        (Column(tr("Scenario")), [scenario_label(report.study.scenario_of(a)) for a in areas]),
        *_key_figures(report),
    ]
    return _by_area(report, tr("Areas"), figures, range(len(areas)))


def ranking(
    report: AreaReport,
    indicator: AreaIndicator,
    most: int | None = None,
    *,
    with_rest: bool = False,
) -> Table:
    """The first `most` areas, from the one with the greatest need.

    `with_rest` puts the country above them and the remainders below, so that the numbers add up.
    """
    results, year, rows = report.results, report.year, report.ranking(indicator)
    titles = {
        AreaIndicator.RATE: tr("The lowest adult literacy rates in {year}", year=year),
        AreaIndicator.ILLITERATE: tr("The most illiterate adults in {year}", year=year),
        AreaIndicator.GAP: tr("The widest gender gaps in {year}", year=year),
    }
    figures: list[tuple[Column, Floats]] = []
    for each in report.indicators:
        ranks = np.full(len(results.areas), np.nan)
        ranks[report.ranking(each)] = 1 + np.arange(len(rows))
        values = report.values(each)
        figures.append((_column(report, each), values))
        figures.append(
            (Column(tr("Rank"), Format.WHOLE), np.where(np.isnan(values), np.nan, ranks))
        )
    note = _first_of(most, len(rows))
    listed = [report.whole_row, *rows[:most], *report.remainder_rows] if with_rest else rows[:most]
    return _by_area(report, report.for_ages(titles[indicator]), figures, listed, note)


def rankings(report: AreaReport) -> Table:
    """The areas of each level, ranked among themselves."""
    levels = range(1, max(report.study.hierarchy.depth, 1) + 1)
    by_level = {n: ranking(replace(report, level=n), AreaIndicator.RATE) for n in levels}
    name, *figures = by_level[1].columns
    columns = [name, Column(tr("Level"), Format.YEAR)]
    for value, rank in zip(figures[::2], figures[1::2], strict=True):
        columns += [replace(value, group=str(report.year)), replace(rank, group=value.heading)]
    rows = [[row[0], level, *row[1:]] for level, each in by_level.items() for row in each.rows]
    return Table(tr("Rankings"), columns, rows)


def _first_of(most: int | None, count: int) -> str:
    if most is None or count <= most:
        return ""
    return tr("The first {shown} of {count} areas. The workbook has all.", shown=most, count=count)


def adjustment(report: AreaReport, most: int | None = None) -> Table:
    """With `most`, only the areas whose rates were moved the most."""
    results, first = report.results, report.study.years[0]
    counted, adults = (
        report.study.assumptions.start.census.adults,
        results.counts().population[:, 0],
    )
    people, points = tr("Adults in {year}", year=first), tr("Rate of 15+ (points)")
    figures = [
        (Column(tr("Counted"), Format.COUNT, people), counted),
        (Column(tr("In the results"), Format.COUNT, people), adults),
        (Column(tr("Change (%)"), Format.FINE_CHANGE, people), 100 * (ratio(adults, counted) - 1)),
    ]
    figures += [
        (Column(str(year), Format.FINE_CHANGE, points), results.adjustment[:, year - first])
        for year in report.key_years
    ]
    rows: Sequence[int] = range(len(counted))
    if most is not None:
        sizes = np.abs(results.adjustment[1:]).max(axis=1)
        rows = [0, *(1 + np.argsort(-sizes, kind="stable")[:most]).tolist()]
    note = tr(
        "The change in a rate is from the area's own projection to the one that adds up. For the "
        "country, it is from the sum of its areas' own projections to the national one."
    )
    note = f"{note} {_first_of(most, len(counted) - 1)}".strip()
    return _by_area(report, tr("Adjustment"), figures, rows, note)


def own_scenarios(report: AreaReport) -> Table:
    rows = [
        (report.name(area), each.label) for area, each in report.study.assumptions.own_scenarios
    ]
    return Table(
        tr("Areas with their own scenario"), [Column(tr("Area")), Column(tr("Scenario"))], rows
    )


def learners(
    report: AreaReport, answer: AreaAnswer, most: int | None = None, *, by_year: bool = False
) -> Table:
    """With `most`, the country and the areas with the most learners. Otherwise every area."""
    target, total = answer.question.target, answer.total_learners
    effort = tr("Taught a year (% of illiterates)")
    if answer.plan.lever is Lever.ENTRY:
        effort = tr("Lowest rate at 15 (%)")
    group = (
        tr("Gap in {year}", year=target.year)
        if target.figure.is_gap
        else tr("Rate in {year} (%)", year=target.year)
    )
    missed = set(answer.out_of_reach)
    figures: list[tuple[Column, Floats | Sequence[Value]]] = [
        (Column(tr("No effort"), Format.RATE, group), answer.without),
        (Column(tr("With it"), Format.RATE, group), answer.reached),
        (Column(effort, Format.FINE_RATE), answer.efforts),
        (Column(tr("Learners"), Format.COUNT), total),
    ]
    if missed:
        marks = [tr("Out of reach") if row in missed else "" for row in range(len(total))]
        figures.append((Column(tr("Target")), marks))
    yearly = answer.learners.total(answer.results.sexes[-1])
    for at, year in enumerate(answer.results.years if by_year else ()):
        if answer.plan.years[0] <= year <= min(answer.plan.years[1], target.year):
            figures.append((Column(str(year), Format.COUNT, tr("Learners")), yearly[:, at]))
    rows: Sequence[int] = range(len(total))
    note = ""
    if most is not None:
        shown = report.study.hierarchy.at_level(report.level, report.residence)
        needy = [row for row in (*shown, *report.remainder_rows) if total[row] > 0]
        rows = [report.whole_row, *sorted(needy, key=lambda row: -total[row])[:most]]
        note = _first_of(most, len(needy))
    return _by_area(report, tr("Learners"), figures, rows, note)


def answer_in_words(answer: AreaAnswer) -> list[str]:
    plan, year = answer.plan, answer.question.target.year
    target = tr("Target: {target}.", target=answer.question.message)
    if not answer.total_learners[0] and not answer.out_of_reach:
        return [target, tr("It is met without any further effort.")]
    who = tr("young people before they turn 15")
    if plan.lever is Lever.ADULT:
        ages = AgeGroup(plan.ages[0], None if plan.ages[1] == TOP_AGE else plan.ages[1])
        who = tr("adults aged {ages}", ages=ages)
    needed = tr(
        "The effort teaches {who} from {first} to {last}. Learners in all: {count}.",
        who=who,
        first=plan.years[0],
        last=min(plan.years[1], year),
        count=persons_in_words(answer.total_learners[0]),
    )
    return [target, needed]
