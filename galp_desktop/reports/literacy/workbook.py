"""The workbook of one study. See docs/exports.md."""

from collections.abc import Sequence
from pathlib import Path

from galp_desktop.analysis.accuracy.intervals import interval_note
from galp_desktop.core.ages import YOUTH, AgeGroup
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.book import Book
from galp_desktop.reports.kit.provenance import add_sources
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy import charts, comparison, inputs, overview, scenarios, tables
from galp_desktop.reports.literacy.evidence.section import add_evidence_sheets
from galp_desktop.reports.literacy.result_sets import ResultSet, whole_series
from galp_desktop.reports.literacy.results_sheet import add_results
from galp_desktop.reports.literacy.unobserved import why_empty, widest_group


def write_workbook(study: Study, path: Path, other_files: Sequence[SourceFile] = ()) -> None:
    book = Book(overview.title(study))
    series = whole_series(study)
    _summary(book.sheet(tr("Summary")), study, series[0])
    _tables(book.sheet(tr("Tables")), study, series[0])
    _by_year(book.sheet(tr("Adults by year")), study, series[0], widest_group(series[0]))
    _by_year(book.sheet(tr("Youth by year")), study, series[0], YOUTH)
    _charts(book.sheet(tr("Charts")), study)
    _scenarios(book.sheet(tr("Scenarios")), study)
    _comparison(book.sheet(tr("Comparison")), study)
    add_results(book, [ResultSet.of(each) for each in series])
    add_input_and_sources(book, study, other_files)
    book.save(path)


def add_input_and_sources(book: Book, study: Study, other_files: Sequence[SourceFile]) -> None:
    _input(book.sheet(tr("Input")), study)
    if overview.has_classic(study):
        _graduation(book.sheet(tr("Graduation")), study)
    if overview.has_pooled(study):
        add_evidence_sheets(book, study)
    files = overview.files(study, other_files)
    add_sources(book, overview.facts(study), files, overview.notices(study))


def _summary(sheet: Sheet, study: Study, projection: Projection) -> None:
    sheet.title(overview.title(study), overview.subtitle(study))
    sheet.warnings(overview.notices(study))
    sheet.headlines(overview.headlines(study))
    sheet.paragraphs(*comparison.verdict(comparison.as_reported(study), study.chosen))
    sheet.charts(*charts.courses(projection))
    sheet.note(interval_note(projection))
    sheet.table(tables.key_figures(projection, overview.key_years(study), why_empty(projection)))
    sheet.charts(charts.illiterates(projection), rows=13)


def _tables(sheet: Sheet, study: Study, projection: Projection) -> None:
    for index, year in enumerate(overview.key_years(study)):
        if index:
            sheet.page_break()
        sheet.title(f"{overview.place(study)}, {year}", overview.subtitle(study))
        _explain_gaps(sheet, projection)
        for table in tables.galp_tables(projection, year):
            sheet.table(table)


def _by_year(sheet: Sheet, study: Study, projection: Projection, ages: AgeGroup) -> None:
    sheet.title(overview.title(study), overview.subtitle(study))
    bounds = tables.intervals(projection, ages)
    sheet.table(tables.course(projection, ages, bounds), freeze=0)
    if bounds:
        sheet.note(interval_note(projection))
    _explain_gaps(sheet, projection)


def _explain_gaps(sheet: Sheet, projection: Projection) -> None:
    if reason := why_empty(projection):
        sheet.note(reason)


def _charts(sheet: Sheet, study: Study) -> None:
    projection = study.projection
    years = sorted({projection.years[0], projection.years[-1]})
    for year, pyramid in zip(years, charts.pyramids(projection, years), strict=True):
        if year != years[0]:
            sheet.page_break()
        sheet.title(f"{overview.place(study)}, {year}", overview.subtitle(study))
        _explain_gaps(sheet, projection)
        groups = (widest_group(projection), YOUTH)
        pies = [pie for ages in groups for pie in charts.pies(projection, ages, year)]
        sheet.charts(*pies, rows=11)
        sheet.charts(*charts.age_bars(projection, year))
        sheet.charts(pyramid, rows=20)


def _scenarios(sheet: Sheet, study: Study) -> None:
    sheet.title(tr("Scenarios"), overview.place(study))
    sheet.table(scenarios.assumptions(study.scenarios))
    for chart in scenarios.entry_charts(study):
        sheet.charts(chart)
    sheet.heading(tr("Method"))
    sheet.paragraphs(*overview.method(study))


def _comparison(sheet: Sheet, study: Study) -> None:
    compared = comparison.as_reported(study)
    sheet.title(tr("Comparison"), overview.place(study))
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
