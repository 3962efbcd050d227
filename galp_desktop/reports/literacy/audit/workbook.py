"""Putting the audit workbook together. See docs/exports.md."""

from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path

from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.book import Book
from galp_desktop.reports.kit.colours import BY_SEX
from galp_desktop.reports.kit.content import Column, Format, Series, Table, Value
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy import charts, overview, scenarios
from galp_desktop.reports.literacy.audit.baseline import SharedCells, add_shared_sheets
from galp_desktop.reports.literacy.audit.cohorts import Cohorts
from galp_desktop.reports.literacy.audit.entry import EntrySheet
from galp_desktop.reports.literacy.audit.grid import Grid
from galp_desktop.reports.literacy.audit.results import LiveResults
from galp_desktop.reports.literacy.report import Report
from galp_desktop.reports.literacy.result_sets import chosen_first
from galp_desktop.reports.literacy.results_sheet import add_results
from galp_desktop.reports.literacy.workbook import add_input_and_sources


def write_audit_workbook(report: Report, path: Path) -> None:
    study = report.study
    book = Book(overview.title(study, report.options))
    results: list[LiveResults] = []
    for projection in chosen_first(study):
        first_row = 2 + sum(each.result_set.row_count for each in results)
        results.append(LiveResults(projection, study.series_of(projection), first_row))
    _guide(book.sheet(tr("Guide")), report, results)
    shared = add_shared_sheets(book, study)
    rows = [
        _add_scenario(book, shared, each, f" {number}" if len(results) > 1 else "")
        for number, each in enumerate(results, start=1)
    ]
    described = book.sheet(tr("Scenarios"))
    described.title(tr("Scenarios"), overview.place(study))
    listed = [each.projection.scenario for each in results]
    described.table(scenarios.assumptions(listed, baseline=study.baseline))
    add_results(book, [each.result_set for each in results], chain(*rows))
    add_input_and_sources(book, study, report.other_files, report.options, report.findings.notices)
    book.save(path)


def _add_scenario(
    book: Book, shared: SharedCells, results: LiveResults, number: str
) -> Iterator[Sequence[Value]]:
    """Add a scenario's sheets, and give its rows of `Results`."""
    projection = results.projection
    scenario = projection.scenario
    entry = EntrySheet.begin(book.sheet(tr("Entry rates") + number), projection)
    ages = ADULTS if projection.has_all_ages else YOUTH
    entry.fill(shared, {sex: results.rates(sex, ages) for sex in projection.sexes})
    grids = {}
    for sex in projection.baseline.sexes:
        sheet = book.sheet(tr("Cohorts, {sex}", sex=sex.label) + number)
        sheet.title(tr("Literacy rates by age (%): {sex}", sex=sex.label), scenario.label)
        grids[sex] = Grid.next_on(sheet, projection.years)
    cohorts = Cohorts(projection, shared, entry, grids)
    if scenario.adults:
        sheet = book.sheet(tr("Adult changes") + number)
        sheet.title(tr("Adult changes"), scenario.label)
        for rule in scenario.adults:
            cohorts.apply(rule, sheet)
    cohorts.fill()
    return results.rows(grids, shared.persons)


def _guide(sheet: Sheet, report: Report, results: Sequence[LiveResults]) -> None:
    study = report.study
    sheet.title(overview.title(study, report.options), report.subtitle)
    sheet.warnings(report.notices)
    classic = tr(
        "This workbook computes the projection with formulas: from the adjusted rates of the "
        "jump-off year, through the trend, the entry rates, the cohorts and the adult changes, "
        "to the sheet Results."
    )
    pooled = tr(
        "The pooled base's fit is given as values: its rates in the jump-off year, its rates at "
        "age 15, its yearly drift, and the results before the jump-off. From there on, the "
        "scenario's rules, the cohorts and the sheet Results are formulas."
    )
    sheet.paragraphs(
        *[classic] * overview.has_classic(study),
        *[pooled] * overview.has_pooled(study),
        tr(
            "Type over a yellow cell, and the results follow once editing is enabled. The notices "
            "and the scenarios' descriptions do not: they tell of the workbook as it was exported."
        ),
    )
    chosen, years = results[0], study.projection.years
    groups = (ADULTS, YOUTH) if study.projection.has_all_ages else (YOUTH,)
    sheet.charts(
        *(
            charts.rate_chart(
                tr("Literacy rate, ages {ages}", ages=ages),
                years,
                [Series(s.label, chosen.rates(s, ages), BY_SEX[s]) for s in study.projection.sexes],
            )
            for ages in groups
        )
    )
    for notice in report.findings.notices:
        sheet.note(notice.text)
    for year in dict.fromkeys((report.year, years[-1])):
        sheet.table(_changes(results, groups[0], year))


def _changes(results: Sequence[LiveResults], ages: AgeGroup, year: int) -> Table:
    """A year's rates as they are now, beside those that were exported."""
    sexes = results[0].projection.sexes
    groups = (tr("Now"), tr("As exported"))
    columns = [Column(sex.label, Format.FINE_RATE, group) for group in groups for sex in sexes]
    rows: list[list[Value]] = []
    for number, each in enumerate(results, start=1):
        rates = [each.rate(year, sex, ages) for sex in sexes]
        rows.append([f"{number}. {each.projection.scenario.label}", *rates, *map(float, rates)])
    title = tr("Adult literacy, {year} (%)", year=year)
    if ages == YOUTH:
        title = tr("Youth literacy, {year} (%)", year=year)
    return Table(title, [Column(tr("Scenario")), *columns], rows)
