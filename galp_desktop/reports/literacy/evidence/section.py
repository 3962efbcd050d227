"""The evidence in the brief and in workbooks."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Sex
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.content import Chart
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.reports.literacy import overview
from galp_desktop.reports.literacy.evidence.charts import evidence_chart
from galp_desktop.reports.literacy.evidence.series import PooledSeries
from galp_desktop.reports.literacy.evidence.tables import observations_table, rates_table
from galp_desktop.reports.literacy.origins import observation_name

if TYPE_CHECKING:
    from galp_desktop.reports.kit.book import Book
    from galp_desktop.reports.kit.pdf import Pdf


def add_evidence_pages(pdf: "Pdf", study: Study, options: ReportOptions) -> None:
    series = PooledSeries.of(study)
    sex = series.projection.sexes[-1]
    pdf.heading(tr("Evidence"))
    for pair in _charts_in_pairs(series, sex):
        pdf.charts(*pair, height=120)
    pdf.paragraphs(*_remarks(series))
    table = observations_table(series, sex, (ADULTS, YOUTH))
    names = (observation_name(study.baseline, each, options) for each in series.observations)
    rows = [[row[0], name, *row[2:]] for row, name in zip(table.rows, names, strict=True)]
    pdf.table(replace(table, rows=rows).without_empty_columns())  # the user's reasons need room


def add_evidence_sheets(book: "Book", study: Study) -> None:
    series = PooledSeries.of(study)
    sexes = series.projection.sexes
    sheet = book.sheet(tr("Evidence"))
    sheet.title(tr("Evidence"), overview.place(study))
    sheet.paragraphs(*_remarks(series))
    sheet.table(observations_table(series, sexes[-1], (ADULTS, YOUTH)))
    for sex in reversed(sexes):
        for pair in _charts_in_pairs(series, sex):
            sheet.charts(*pair, rows=16)
    rates = rates_table(series, series.observations)
    book.sheet(rates.title).table(rates, freeze=0)


def _charts_in_pairs(series: PooledSeries, sex: Sex) -> list[list[Chart]]:
    charts = [evidence_chart(series, sex, ages) for ages in _observed_groups(series)]
    return [charts[first : first + 2] for first in range(0, len(charts), 2)]


def _observed_groups(series: PooledSeries) -> list[AgeGroup]:
    """Those whose charts have a point, and the youth in any case."""
    return [
        ages
        for ages in series.groups
        if ages == YOUTH
        or any(
            not math.isnan(series.observed(each, sex, ages))
            for each in series.observations
            for sex in Sex
        )
    ]


def _remarks(series: PooledSeries) -> list[str]:
    without_rules = tr("The series is the pooled base alone, without any scenario's rules.")
    return [f"{series.distance} {without_rules}".strip()]
