"""The education brief: a study on a few pages of PDF."""

from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import SEXES
from galp_desktop.models.education.projection import OVER_25
from galp_desktop.models.education.rules import Mode
from galp_desktop.reports.education import assumptions, charts, overview, tables
from galp_desktop.reports.education.indicators import COMPARED
from galp_desktop.reports.education.overview import Report
from galp_desktop.reports.kit.pdf import Pdf

MOST_ABREAST = 4


def brief(report: Report) -> Pdf:
    projection, notices = report.study.projection, report.notices
    pdf = Pdf(report.title)
    pdf.title(report.title, report.subtitle)
    pdf.findings(report.findings, notices)
    pdf.charts(*charts.pyramids(projection, report.pictured_years), height=190)
    pdf.table(report.key_figures(projection))
    pdf.charts(charts.attainment(projection), charts.mean_years(projection), height=125)

    pdf.heading(tr("Population and fertility"))
    is_free = projection.applied.mode is Mode.FREE
    pdf.charts(charts.population(projection), charts.age_shares(projection), height=125)
    pdf.charts(charts.fertility(projection), charts.fertility_split(projection), height=125)
    if is_free:
        pdf.charts(charts.aggregate(projection), charts.median_age(projection), height=125)
    years = tables.key_years(projection.years)
    # Both sexes fit across a page only with a few levels.
    for sexes in [SEXES] if len(projection.levels) <= MOST_ABREAST else zip(SEXES):
        pdf.table(tables.in_years(tables.attainment(projection, OVER_25, sexes), years))
    _side_by_side(pdf, report)

    pdf.heading(tr("Scenarios"))
    pdf.table(assumptions.listed(report.side_by_side))
    pdf.table(assumptions.by_level(projection))
    pdf.heading(tr("Method"))
    pdf.paragraphs(*overview.method())
    pdf.sources(overview.facts(report), report.files, notices, report.credits)
    return pdf


def _side_by_side(pdf: Pdf, report: Report) -> None:
    projections = report.side_by_side
    if len(projections) > 1:
        pdf.heading(tr("Comparison"))
        drawn = (charts.compared(projections, each) for each in COMPARED)
        telling = [chart for chart in drawn if chart.has_different_lines]
        for first in range(0, len(telling), 2):
            pdf.charts(*telling[first : first + 2], height=125)
        pdf.table(tables.outcomes(projections, report.compared_year))
    if report.with_grid:
        pdf.heading(tr("The grid of education by fertility"))
        pdf.paragraphs(assumptions.of_grid(report.study.scenario))
        for indicator in COMPARED[:3]:
            pdf.table(tables.grid(report.study.grid, indicator, report.compared_year))
