"""The workbook of a batch. See docs/batch.md."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.analysis.world.batch import Batch
from galp_desktop.analysis.world.regions import Region
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.reports.kit.book import Book, DataSheet
from galp_desktop.reports.kit.colours import BY_SEX
from galp_desktop.reports.kit.content import Chart, Findings, Series, Table
from galp_desktop.reports.kit.credits import of_boundaries
from galp_desktop.reports.kit.data_names import marked_if_synthetic
from galp_desktop.reports.kit.map_export import add_maps
from galp_desktop.reports.kit.provenance import Fact, add_sources
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy.charts import rate_chart
from galp_desktop.reports.literacy.origins import credits_of, sources_used
from galp_desktop.reports.literacy.result_sets import ResultSet, some_rows
from galp_desktop.reports.literacy.results_sheet import add_results
from galp_desktop.reports.literacy.tables import milestones
from galp_desktop.reports.literacy.world import tables
from galp_desktop.reports.literacy.world.findings import findings
from galp_desktop.reports.literacy.world.maps import world_maps


def write_workbook(
    batch: Batch,
    sets: Sequence[ResultSet],
    path: Path,
    other_files: Sequence[SourceFile],
    year: int,
    *,
    in_full: bool,
) -> None:
    found, projections = findings(batch, year), [each.projection for each in batch.projected]
    sources = [source for each in projections for source in sources_used(each)]
    title = marked_if_synthetic(
        tr("Literacy in {year}, with projections to {last}", year=found.year, last=batch.last_year),
        (notice for each in batch.projected for notice in each.table.notices),
        *(each.name for each in sources),
    )
    book = Book(title)
    _summary(summary := book.sheet(tr("Summary")), batch, title, found)
    years = range(min(each.years.start for each in projections), batch.last_year + 1)
    if not in_full:
        kept = {found.year, batch.last_year, *(each for each in years if each % 5 == 0)}
        sets = [some_rows(each, kept, (YOUTH, ADULTS)) for each in sets]
        summary.note(
            tr(
                "The sheet Results has ages 15+ and 15-24, in every fifth year, the report year "
                "and the last. The workbook in full detail and the CSV file have every figure."
            )
        )
    _add_list(book, tables.countries_table(batch, found.year), [36, *[14] * 11, 18])
    _add_list(book, tables.adults_by_year(batch, years), [36, *[8.5] * len(years)])
    _add_list(book, tables.review_table(batch, found.year), [36, 12, 18, 20, 17, 19, 13, 42])
    if batch.regions:
        _regions(book.sheet(tr("Regions")), batch, found.year)
    if maps := world_maps(batch, found.year):
        add_maps(book.sheet(tr("Map")), maps)
    if batch.failures:
        sheet = book.sheet(tr("Failures"))
        sheet.table(tables.failures_table(batch))
    _add_list(book, tables.remarks_table(batch), [30, 16, 190])
    if (observations := tables.observations_table(batch)).rows:
        _add_list(book, observations, [30, 9, 36, 28, 28, 21, 17, 50])
    add_results(book, sets)
    drawn = of_boundaries(each.geography.boundaries.source.name for each in maps)
    files, notices = [*batch.files(), *sources, *other_files], [*found.notices, *batch.notices]
    add_sources(book, _facts(batch), files, notices, [*credits_of(projections), *drawn])
    book.save(path)


def _add_list(book: Book, table: Table, widths: Sequence[float]) -> None:
    """As a sheet with filters, where the user can sort."""
    headed = zip(table.columns, tables.headings(table), strict=True)
    columns = [replace(column, heading=heading) for column, heading in headed]
    book.add_data(DataSheet(table.title, columns, widths, table.rows, len(table.rows)))


def _summary(sheet: Sheet, batch: Batch, title: str, found: Findings) -> None:
    sheet.title(title, tables.headcount(batch))
    sheet.findings(found, batch.notices)
    if not batch.regions:
        return
    first = batch.regions[0]
    sheet.charts(_chart(first, ADULTS), _chart(first, YOUTH))
    for year in dict.fromkeys((found.year, first.years[-1])):
        sheet.table(tables.regions_table(batch.regions, year))


def _chart(region: Region, ages: AgeGroup) -> Chart:
    series = [
        Series(sex.label, region.counts(sex, ages).percent.tolist(), BY_SEX[sex])
        for sex in region.sexes
    ]
    if bounds := region.interval(region.sexes[-1], ages):
        name = tr("{sex}, with 80% interval", sex=series[-1].name)
        series[-1] = replace(series[-1], name=name, band=(bounds[0].tolist(), bounds[1].tolist()))
    title = tr("{region}, ages {ages}", region=region.label, ages=ages)
    return rate_chart(title, region.years, series)


def _regions(sheet: Sheet, batch: Batch, year: int) -> None:
    sheet.title(tr("Regions"))
    sheet.warnings(batch.regional.notices)
    sheet.paragraphs(*(each.text for each in batch.regional.notices if not each.warning))
    for region in batch.regions:
        years = milestones(region.years, [year])
        course = replace(tables.region_course(region, years), bold_rows=[years.index(year)])
        missing = "\n".join(each.text for each in tables.members_without_data(batch, region))
        sheet.table(replace(course, note=missing))


def _facts(batch: Batch) -> list[Fact]:
    projections = [each.projection for each in batch.projected]
    populations = dict.fromkeys(each.baseline.population.description for each in projections)
    imputation = batch.regional.imputation
    return [
        (
            tr("Scenario"),
            spaced("; ").join(dict.fromkeys(each.scenario.label for each in projections)),
        ),
        (tr("Population"), spaced("; ").join(populations)),
        (tr("Countries without data"), imputation.description if imputation else tr("Left out")),
    ]
