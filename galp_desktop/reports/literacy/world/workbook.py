"""The workbook of a batch. See docs/batch.md."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.analysis.world.batch import Batch
from galp_desktop.analysis.world.regions import Region
from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup
from galp_desktop.core.places import SourceFile
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.kit.book import Book, DataSheet
from galp_desktop.reports.kit.colours import BY_SEX
from galp_desktop.reports.kit.content import Chart, Series, Table
from galp_desktop.reports.kit.map_export import add_maps
from galp_desktop.reports.kit.provenance import Fact, add_sources
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy.charts import rate_chart
from galp_desktop.reports.literacy.result_sets import ResultSet
from galp_desktop.reports.literacy.results_sheet import add_results
from galp_desktop.reports.literacy.tables import milestones
from galp_desktop.reports.literacy.world import tables
from galp_desktop.reports.literacy.world.maps import world_maps


def write_workbook(
    batch: Batch, sets: Sequence[ResultSet], path: Path, other_files: Sequence[SourceFile]
) -> None:
    title = tr("Literacy projections to {year}", year=batch.last_year)
    book = Book(title)
    _summary(book.sheet(tr("Summary")), batch, title)
    _add_list(book, tables.review_table(batch), [36, 12, 18, 20, 17, 19, 13, 42])
    if batch.regions:
        _regions(book.sheet(tr("Regions")), batch)
    if maps := world_maps(batch):
        add_maps(book.sheet(tr("Map")), maps)
    if batch.failures:
        sheet = book.sheet(tr("Failures"))
        sheet.table(tables.failures_table(batch))
    _add_list(book, tables.remarks_table(batch), [30, 16, 190])
    if (observations := tables.observations_table(batch)).rows:
        _add_list(book, observations, [30, 9, 36, 28, 28, 21, 17, 50])
    add_results(book, sets)
    add_sources(book, _facts(batch), [*_files(batch), *other_files], batch.notices)
    book.save(path)


def _files(batch: Batch) -> Iterator[SourceFile]:
    yield from batch.files()
    for each in batch.projected:
        if each.projection.scenario.base == Base.POOLED:
            yield from (seen.source for seen in each.projection.baseline.observations)


def _add_list(book: Book, table: Table, widths: Sequence[float]) -> None:
    """As a sheet with filters, where the user can sort."""
    headed = zip(table.columns, tables.headings(table), strict=True)
    columns = [replace(column, heading=heading) for column, heading in headed]
    book.add_data(DataSheet(table.title, columns, widths, table.rows, len(table.rows)))


def _summary(sheet: Sheet, batch: Batch, title: str) -> None:
    sheet.title(title, tables.headcount(batch))
    sheet.warnings(batch.notices)
    if not batch.regions:
        return
    first = batch.regions[0]
    sheet.charts(_chart(first, ADULTS), _chart(first, YOUTH))
    for year in dict.fromkeys((first.years[0], first.years[-1])):
        sheet.table(tables.regions_table(batch.regions, year))


def _chart(region: Region, ages: AgeGroup) -> Chart:
    series = [
        Series(sex.label, region.counts(sex, ages).percent.tolist(), BY_SEX[sex])
        for sex in region.sexes
    ]
    if bounds := region.interval(region.sexes[-1], ages):
        name = tr("{sex}, with 80% interval", sex=series[-1].name)
        series[-1] = replace(series[-1], name=name, band=(bounds[0].tolist(), bounds[1].tolist()))
    title = tr("{region}, ages {ages}", region=region.name, ages=ages)
    return rate_chart(title, region.years, series)


def _regions(sheet: Sheet, batch: Batch) -> None:
    sheet.title(tr("Regions"))
    sheet.warnings(batch.regional.notices)
    sheet.paragraphs(*(each.text for each in batch.regional.notices if not each.warning))
    for region in batch.regions:
        course = tables.region_course(region, milestones(region.years))
        missing = "\n".join(each.text for each in tables.members_without_data(batch, region))
        sheet.table(replace(course, note=missing))


def _facts(batch: Batch) -> list[Fact]:
    projections = [each.projection for each in batch.projected]
    populations = dict.fromkeys(each.baseline.population.description for each in projections)
    imputation = batch.regional.imputation
    return [
        (tr("Scenario"), "; ".join(dict.fromkeys(each.scenario.label for each in projections))),
        (tr("Population"), "; ".join(populations)),
        (tr("Countries without data"), imputation.description if imputation else tr("Left out")),
    ]
