"""The workbook of one study. See docs/exports.md."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.analysis.accuracy.intervals import interval_note
from galp_desktop.core.ages import YOUTH, AgeGroup
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.book import Book
from galp_desktop.reports.kit.options import USUAL, ReportOptions
from galp_desktop.reports.kit.provenance import add_sources
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy import charts, comparison, inputs, overview, scenarios, tables
from galp_desktop.reports.literacy.evidence.section import add_evidence_sheets
from galp_desktop.reports.literacy.origins import credits_of
from galp_desktop.reports.literacy.report import Report
from galp_desktop.reports.literacy.result_sets import ResultSet, whole_series
from galp_desktop.reports.literacy.results_sheet import add_results
from galp_desktop.reports.literacy.unobserved import why_empty, widest_group


def write_workbook(report: Report, path: Path) -> None:
    study, book = report.study, Book(report.title)
    _summary(book.sheet(tr("Summary")), report)
    _tables(book.sheet(tr("Tables")), report)
    _by_year(book.sheet(tr("Adults by year")), report, widest_group(report.series))
    _by_year(book.sheet(tr("Youth by year")), report, YOUTH)
    _charts(book.sheet(tr("Charts")), report)
    _scenarios(book.sheet(tr("Scenarios")), study)
    if report.budgets:
        _budgets(book.sheet(tr("Learners")), report)
    if comparison.has_rivals(report.compared):
        _comparison(book.sheet(tr("Comparison")), report)
    add_results(book, [ResultSet.of(each) for each in whole_series(study)])
    add_input_and_sources(book, study, report.other_files, report.options, report.findings.notices)
    book.save(path)


def add_input_and_sources(
    book: Book,
    study: Study,
    other_files: Sequence[SourceFile],
    options: ReportOptions = USUAL,
    other_notices: Sequence[Notice] = (),
) -> None:
    _input(book.sheet(tr("Input")), study)
    if overview.has_classic(study):
        _graduation(book.sheet(tr("Graduation")), study)
    if overview.has_pooled(study):
        add_evidence_sheets(book, study)
    files, notices = overview.files(study, other_files), [*other_notices, *overview.notices(study)]
    add_sources(book, overview.facts(study, options), files, notices, credits_of(study.projections))


def _summary(sheet: Sheet, report: Report) -> None:
    report.add_opening(sheet)
    report.add_effort(sheet)
    sheet.charts(*charts.courses(report.series))
    sheet.note(interval_note(report.series))
    sheet.table(report.key_figures)
    sheet.charts(charts.illiterates(report.series), rows=13)
    if comparison.has_parts(report.compared) and not comparison.has_rivals(report.compared):
        sheet.table(comparison.parts(report.compared))


def _tables(sheet: Sheet, report: Report) -> None:
    for year in dict.fromkeys((report.year, *report.key_years)):
        if year != report.year:
            sheet.page_break()
        sheet.title(f"{overview.place(report.study)}, {year}", report.subtitle)
        _explain_gaps(sheet, report.series)
        for table in tables.galp_tables(report.series, year):
            sheet.table(table)


def _by_year(sheet: Sheet, report: Report, ages: AgeGroup) -> None:
    series = report.series
    sheet.title(overview.title(report.study, report.options), report.subtitle)
    bounds = tables.intervals(series, ages)
    table = tables.course(series, ages, bounds)
    sheet.table(replace(table, bold_rows=[series.years.index(report.year)]), freeze=0)
    if bounds:
        sheet.note(interval_note(series))
    _explain_gaps(sheet, series)


def _explain_gaps(sheet: Sheet, projection: Projection) -> None:
    if reason := why_empty(projection):
        sheet.note(reason)


def _charts(sheet: Sheet, report: Report) -> None:
    projection = report.series
    years = sorted({*report.pictured_years, projection.years[-1]})
    for year, pyramid in zip(years, charts.pyramids(projection, years), strict=True):
        if year != years[0]:
            sheet.page_break()
        sheet.title(f"{overview.place(report.study)}, {year}", report.subtitle)
        _explain_gaps(sheet, projection)
        groups = (widest_group(projection), YOUTH)
        pies = [pie for ages in groups for pie in charts.pies(projection, ages, year)]
        sheet.charts(*pies, rows=11)
        sheet.charts(*charts.age_bars(projection, year))
        sheet.charts(pyramid, rows=20)


def _scenarios(sheet: Sheet, study: Study) -> None:
    sheet.title(tr("Scenarios"), overview.place(study))
    sheet.table(scenarios.assumptions(study.scenarios, baseline=study.baseline))
    for chart in scenarios.entry_charts(study):
        sheet.charts(chart)
    sheet.heading(tr("Method"))
    sheet.paragraphs(*overview.method(study))


def _budgets(sheet: Sheet, report: Report) -> None:
    sheet.title(tr("People to teach"), overview.place(report.study))
    for table in report.budgets:
        sheet.table(table)


def _comparison(sheet: Sheet, report: Report) -> None:
    compared = report.compared
    sheet.title(tr("Comparison"), overview.place(report.study))
    sheet.charts(comparison.course(compared), rows=18)
    sheet.table(comparison.outcomes(compared))
    sheet.table(comparison.parts(compared))
    sheet.charts(comparison.parts_chart(compared))
    sheet.table(comparison.every_year(compared))


def _input(sheet: Sheet, study: Study) -> None:
    table = study.baseline.table
    is_fitted = study.baseline.is_fitted
    title = tr("The pooled base's rates") if is_fitted else tr("The table as read")
    sheet.title(title, f"{overview.place(study)}, {table.year}")
    sheet.note(str(table.source.place))
    for each in inputs.as_read(study.baseline):
        sheet.table(each)


def _graduation(sheet: Sheet, study: Study) -> None:
    baseline = study.baseline
    sheet.title(tr("Rates by single age, {year}", year=baseline.year), baseline.graduation.label)
    sheet.charts(*inputs.graduation_charts(baseline))
    sheet.table(inputs.as_graduated(baseline))
