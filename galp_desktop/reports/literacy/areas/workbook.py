"""The workbook of a study of areas. See docs/areas.md."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.core.ages import BROAD_GROUPS, PUBLISHED_GROUPS
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit import book as books
from galp_desktop.reports.kit.book import Book, DataSheet
from galp_desktop.reports.kit.content import Table
from galp_desktop.reports.kit.map_export import add_maps
from galp_desktop.reports.kit.maps import Map
from galp_desktop.reports.kit.provenance import add_sources
from galp_desktop.reports.kit.sheet import Sheet, column_width
from galp_desktop.reports.literacy import scenarios
from galp_desktop.reports.literacy.areas import content, tables
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.reports.literacy.areas.findings import findings
from galp_desktop.reports.literacy.result_sets import ResultSet, some_rows
from galp_desktop.reports.literacy.results_sheet import add_results
from galp_desktop.reports.literacy.world.tables import headings

_MOST_IN_SUMMARY = 10
_FILTER_BUTTON = 3  # characters


def write_workbook(
    report: AreaReport,
    sets: Sequence[ResultSet],
    path: Path,
    maps: Sequence[Map],
    other_files: Sequence[SourceFile],
) -> None:
    book, answer = Book(content.lead_title(report)), report.study.answer
    sets, on_results = _within_a_sheet(report, sets)
    _summary(book.sheet(tr("Summary")), report, on_results)
    if maps:
        add_maps(book.sheet(tr("Map")), maps)
    _add_list(book, tr("Rankings"), tables.rankings(report))
    _add_list(book, tr("Areas"), tables.every_area(report))
    if answer:
        _add_list(book, tr("Learners"), tables.learners(report, answer, by_year=True))
    book.sheet(tr("Adjustment")).table(tables.adjustment(report), freeze=1)
    _assumptions(book.sheet(tr("Assumptions")), report)
    add_results(book, sets)
    files = content.files(report, other_files)
    add_sources(
        book, content.facts(report), files, content.other_notices(report), content.credits(report)
    )
    book.save(path)


def _summary(sheet: Sheet, report: AreaReport, on_results: str) -> None:
    sheet.title(content.lead_title(report), content.lead_subtitle(report))
    sheet.findings(findings(report), report.study.notices)
    if charts := content.charts(report):
        sheet.charts(*charts)
    if answer := report.study.answer:
        only_there = tr("Only the sheets Learners and Results include this effort.")
        sheet.paragraphs(" ".join([*tables.answer_in_words(answer), only_there]))
        sheet.table(tables.learners(report, answer, _MOST_IN_SUMMARY))
    sheet.table(replace(tables.overview(report), note=on_results))


def _assumptions(sheet: Sheet, report: AreaReport) -> None:
    sheet.title(tr("Assumptions"))
    sheet.paragraphs(content.method(), *content.assumed(report))
    sheet.table(scenarios.assumptions(content.scenarios_used(report)))
    if report.study.assumptions.own_scenarios:
        sheet.table(tables.own_scenarios(report))


def _add_list(book: Book, name: str, table: Table) -> None:
    """As a sheet with filters, where the user can sort."""
    headed = zip(table.columns, headings(table), strict=True)
    columns = [replace(column, heading=heading) for column, heading in headed]
    widths = [
        column_width(column, (row[index] for row in table.rows)) + _FILTER_BUTTON
        for index, column in enumerate(columns)
    ]
    book.add_data(DataSheet(name, columns, widths, table.rows, len(table.rows)))


def _within_a_sheet(
    report: AreaReport, sets: Sequence[ResultSet]
) -> tuple[Sequence[ResultSet], str]:
    """With fewer years, and then fewer age groups, until they fit. Also a note that says which."""
    if sum(each.row_count for each in sets) < books.MOST_ROWS:
        return sets, ""
    fifth = sorted({*report.key_years, *(year for year in report.study.years if year % 5 == 0)})
    for years, groups in (
        (fifth, PUBLISHED_GROUPS),
        (fifth, BROAD_GROUPS),
        (report.key_years, BROAD_GROUPS),
        ([report.year], BROAD_GROUPS),
    ):
        if some_rows(sets[0], years, groups).row_count * len(sets) < books.MOST_ROWS:
            break
    note = tr(
        "Excel has too few rows for all results, so the sheet Results has only the years {years}, "
        "and {count} age groups. A CSV file has them all.",
        years=", ".join(map(str, years)),
        count=len(groups),
    )
    return [some_rows(each, years, groups) for each in sets], note
