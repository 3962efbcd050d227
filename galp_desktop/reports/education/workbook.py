"""The workbook of one education study. See docs/education.md."""

from collections.abc import Sequence
from pathlib import Path

from galp_desktop.core.ages import ADULTS, Sex
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import SEXES
from galp_desktop.models.education.projection import OVER_25, EducationProjection
from galp_desktop.models.education.rules import Mode
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.reports.education import assumptions, charts, overview, results, tables
from galp_desktop.reports.education.indicators import COMPARED, Indicator
from galp_desktop.reports.education.overview import Report
from galp_desktop.reports.kit.book import RESULTS, Book, DataSheet
from galp_desktop.reports.kit.content import Column, Format
from galp_desktop.reports.kit.provenance import add_sources
from galp_desktop.reports.kit.sheet import Sheet


def write_workbook(report: Report, path: Path) -> None:
    study = report.study
    book = Book(report.title)

    def sheet(name: str, of_one_scenario: bool = True) -> Sheet:
        added = book.sheet(name)
        subtitle = overview.subtitle(study.projection) if of_one_scenario else ""
        added.title(tr("{place}: {text}", place=overview.place(study), text=name), subtitle)
        return added

    _summary(book.sheet(tr("Summary")), report)
    _education(sheet(tr("Education")), study.projection)
    _population(sheet(tr("Population")), study.projection)
    _births_and_deaths(sheet(tr("Births and deaths")), study.projection)
    _by_age(sheet(tr("By age")), study.projection)
    if len(report.side_by_side) > 1:
        _comparison(sheet(tr("Comparison"), False), report)
    if report.with_grid:
        _grid(sheet(tr("Grid"), False), report)
    _scenarios(sheet(tr("Scenarios"), False), report.side_by_side)
    book.add_data(_results(report.projections))
    book.add_data(_indicators(report.projections))
    _input(book.sheet(tr("Input")), study)
    add_sources(book, overview.facts(report), report.files, report.notices, report.credits)
    book.save(path)


def _summary(sheet: Sheet, report: Report) -> None:
    projection = report.study.projection
    sheet.title(report.title, report.subtitle)
    sheet.findings(report.findings, report.notices)
    sheet.paragraphs(assumptions.in_words(projection))
    sheet.charts(*charts.pyramids(projection, report.pictured_years), rows=22)
    sheet.table(report.key_figures(projection))


def _education(sheet: Sheet, projection: EducationProjection) -> None:
    for ages in (ADULTS, OVER_25):
        if ages != ADULTS:
            sheet.page_break()
        sheet.charts(
            charts.attainment(projection, Sex.BOTH, ages), charts.mean_years(projection, ages)
        )
        sheet.table(tables.attainment(projection, ages, [Sex.BOTH]))
        sheet.table(tables.attainment(projection, ages, SEXES))


def _population(sheet: Sheet, projection: EducationProjection) -> None:
    sheet.charts(charts.population(projection))
    sheet.charts(charts.age_shares(projection), charts.median_age(projection))
    sheet.table(tables.population(projection))
    if projection.applied.mode is Mode.FREE:
        sheet.charts(charts.aggregate(projection))
        sheet.table(tables.aggregate(projection))


def _births_and_deaths(sheet: Sheet, projection: EducationProjection) -> None:
    sheet.charts(charts.fertility(projection), charts.fertility_split(projection), rows=17)
    sheet.table(tables.fertility(projection))
    sheet.table(tables.life_expectancy(projection))
    sheet.table(tables.components(projection))


def _by_age(sheet: Sheet, projection: EducationProjection) -> None:
    years = tables.key_years(projection.years)
    for year, pyramid in zip(years, charts.pyramids(projection, years), strict=True):
        if year != years[0]:
            sheet.page_break()
        sheet.charts(pyramid, rows=21)
        sheet.table(tables.by_age(projection, year))


def _comparison(sheet: Sheet, report: Report) -> None:
    projections = report.side_by_side
    for pair in (COMPARED[:2], COMPARED[2:]):
        sheet.charts(*(charts.compared(projections, each) for each in pair))
    for year in dict.fromkeys((report.compared_year, *tables.key_years(projections[0].years)[1:])):
        sheet.table(tables.outcomes(projections, year))


def _grid(sheet: Sheet, report: Report) -> None:
    study = report.study
    sheet.paragraphs(assumptions.of_grid(study.scenario))
    for year in dict.fromkeys((report.compared_year, study.projection.years[-1])):
        for indicator in Indicator:
            sheet.table(tables.grid(study.grid, indicator, year))


def _scenarios(sheet: Sheet, projections: Sequence[EducationProjection]) -> None:
    sheet.paragraphs(*overview.method())
    for projection in projections:
        sheet.heading(projection.scenario.label)
        sheet.paragraphs(assumptions.in_words(projection))
        sheet.table(assumptions.by_level(projection))
    for entered in (assumptions.entered_rates(each) for each in projections):
        if entered.rows:
            sheet.table(entered)


def _results(projections: Sequence[EducationProjection]) -> DataSheet:
    formats = {"year": Format.YEAR, "population": Format.COUNT}
    columns = [Column(key, formats.get(key, Format.TEXT)) for key in results.COLUMNS]
    count = sum(results.keys_and_persons(each)[1].size for each in projections)
    widths = (11, 8, 9, 13, 20, 15, 30, 20)
    return DataSheet(RESULTS, columns, widths, results.result_rows(projections), count)


def _indicators(projections: Sequence[EducationProjection]) -> DataSheet:
    """Like `Results`, the same in every language."""
    columns = [Column("scenario"), Column("year", Format.YEAR), Column("sex")]
    columns += [Column(each.value, each.shown_as) for each in Indicator]
    rows = [row for each in projections for row in results.indicator_rows(each)]
    widths = [30, 8, 9, *(max(len(each) + 4, 15) for each in Indicator)]
    return DataSheet("Indicators", columns, widths, rows, len(rows))


def _input(sheet: Sheet, study: EducationStudy) -> None:
    table = study.baseline.table
    sheet.title(tr("The table as read"), f"{overview.place(study)}, {table.year}")
    sheet.note(str(table.source.place))
    sheet.table(tables.as_read(table))
