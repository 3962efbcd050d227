"""The workbook of one study. See docs/exports.md."""

from collections.abc import Sequence
from pathlib import Path

from galp_desktop.analysis.accuracy.intervals import interval_note
from galp_desktop.analysis.targets.comparison import compare
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.book import Book
from galp_desktop.reports.kit.provenance import add_sources
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy import charts, comparison, inputs, overview, scenarios, tables
from galp_desktop.reports.literacy.result_sets import ResultSet, chosen_first
from galp_desktop.reports.literacy.results_sheet import add_results


def write_workbook(study: Study, path: Path, other_files: Sequence[SourceFile] = ()) -> None:
    book = Book(overview.title(study))
    _summary(book.sheet(tr("Summary")), study)
    _tables(book.sheet(tr("Tables")), study)
    _by_year(book.sheet(tr("Adults by year")), study, ADULTS)
    _by_year(book.sheet(tr("Youth by year")), study, YOUTH)
    _charts(book.sheet(tr("Charts")), study)
    _scenarios(book.sheet(tr("Scenarios")), study)
    _comparison(book.sheet(tr("Comparison")), study)
    add_results(book, [ResultSet.of(each) for each in chosen_first(study)])
    add_input_and_sources(book, study, other_files)
    book.save(path)


def add_input_and_sources(book: Book, study: Study, other_files: Sequence[SourceFile]) -> None:
    _input(book.sheet(tr("Input")), study)
    _graduation(book.sheet(tr("Graduation")), study)
    files = overview.files(study, other_files)
    add_sources(book, overview.facts(study), files, overview.notices(study))


def _summary(sheet: Sheet, study: Study) -> None:
    projection = study.projection
    sheet.title(overview.title(study), overview.subtitle(study))
    sheet.warnings(overview.notices(study))
    sheet.headlines(overview.headlines(study))
    sheet.paragraphs(*comparison.verdict(compare(study), study.chosen))
    sheet.charts(charts.course(projection, ADULTS), charts.course(projection, YOUTH))
    sheet.note(interval_note(projection))
    sheet.table(tables.key_figures(projection, overview.key_years(study)))
    sheet.charts(charts.illiterates(projection), rows=13)


def _tables(sheet: Sheet, study: Study) -> None:
    for index, year in enumerate(overview.key_years(study)):
        if index:
            sheet.page_break()
        sheet.title(f"{overview.place(study)}, {year}", overview.subtitle(study))
        for table in tables.galp_tables(study.projection, year):
            sheet.table(table)


def _by_year(sheet: Sheet, study: Study, ages: AgeGroup) -> None:
    sheet.title(overview.title(study), overview.subtitle(study))
    projection = study.projection
    sheet.table(tables.course(projection, ages, tables.intervals(projection, ages)), freeze=0)
    sheet.note(interval_note(projection))


def _charts(sheet: Sheet, study: Study) -> None:
    projection = study.projection
    years = sorted({projection.years[0], projection.years[-1]})
    for year, pyramid in zip(years, charts.pyramids(projection, years), strict=True):
        if year != years[0]:
            sheet.page_break()
        sheet.title(f"{overview.place(study)}, {year}", overview.subtitle(study))
        pies = (*charts.pies(projection, ADULTS, year), *charts.pies(projection, YOUTH, year))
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
    compared = compare(study)
    sheet.title(tr("Comparison"), overview.place(study))
    sheet.charts(comparison.course(compared), rows=18)
    sheet.table(comparison.outcomes(compared))
    sheet.table(comparison.parts(compared))
    sheet.charts(comparison.parts_chart(compared))
    sheet.table(comparison.every_year(compared))


def _input(sheet: Sheet, study: Study) -> None:
    table = study.baseline.table
    sheet.title(tr("The table as read"), f"{overview.place(study)}, {table.year}")
    sheet.note(str(table.source.place))
    for each in inputs.as_read(table):
        sheet.table(each)


def _graduation(sheet: Sheet, study: Study) -> None:
    baseline = study.baseline
    sheet.title(tr("Rates by single age, {year}", year=baseline.year), baseline.graduation.label)
    sheet.charts(*inputs.graduation_charts(baseline))
    sheet.table(inputs.as_graduated(baseline))
