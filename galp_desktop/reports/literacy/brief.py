"""The country brief: a study on a few pages of PDF."""

from collections.abc import Sequence
from dataclasses import replace

from galp_desktop.analysis.accuracy.intervals import interval_note
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.reports.kit.content import Table
from galp_desktop.reports.kit.pdf import Pdf
from galp_desktop.reports.kit.rounding import to_one_decimal
from galp_desktop.reports.literacy import charts, comparison, overview, scenarios
from galp_desktop.reports.literacy.evidence.section import add_evidence_pages
from galp_desktop.reports.literacy.origins import credits_of
from galp_desktop.reports.literacy.report import Report

MOST_RULES = 4
MOST_BUDGET_YEARS = 15


def brief(report: Report) -> Pdf:
    study, series = report.study, report.series
    pdf = Pdf(report.title)
    report.add_opening(pdf)
    report.add_effort(pdf)
    pdf.charts(*charts.courses(series), height=140)
    pdf.note(interval_note(series))
    pdf.table(report.key_figures)
    pdf.charts(*charts.pyramids(series, report.pictured_years), height=180)
    _budgets(pdf, report)
    if overview.has_pooled(study):
        add_evidence_pages(pdf, study, report.options)
    _scenarios(pdf, report)

    pdf.heading(tr("Method"))
    pdf.paragraphs(*overview.method(study))
    facts, files = overview.facts(study, report.options), overview.files(study, report.other_files)
    pdf.sources(facts, files, report.notices, credits_of(study.projections))
    return pdf


def _budgets(pdf: Pdf, report: Report) -> None:
    for table in report.budgets:
        rows, note = table.rows, table.note
        if len(rows) > MOST_BUDGET_YEARS + 1:
            rows = [*rows[: MOST_BUDGET_YEARS - 2], ["…"], *rows[-2:]]
            note += " " + tr("The workbook has every year.")
        pdf.table(replace(table, rows=rows, note=note, bold_rows=[len(rows) - 1]))


def rounded_assumptions(listed: Sequence[Scenario], baseline: Baseline | None = None) -> Table:
    """The first rules of each, with rounded amounts. The people counted are the exact rules'."""
    table = scenarios.assumptions(listed, MOST_RULES, baseline)
    rounded = {
        exact: short
        for each in listed
        for exact, short in zip(*map(scenarios.in_words, (each, _rounded(each))), strict=True)
    }

    def shown(line: str) -> str:
        exact = next((each for each in rounded if line.startswith(each)), "")
        return line.replace(exact, rounded[exact], 1) if exact else line

    return replace(table, rows=[(name, shown(str(line))) for name, line in table.rows])


def _rounded(scenario: Scenario) -> Scenario:
    entries = (replace(rule, percent=round(rule.percent, 1)) for rule in scenario.entries)
    adults = (replace(rule, amount=float(f"{rule.amount:.3g}")) for rule in scenario.adults)
    return replace(scenario, entries=tuple(entries), adults=tuple(adults))


def _scenarios(pdf: Pdf, report: Report) -> None:
    study, compared = report.study, report.compared
    pdf.heading(tr("Scenarios") if len(study.scenarios) > 1 else tr("Scenario"))
    pdf.table(rounded_assumptions(study.scenarios, study.baseline))
    entry_charts = scenarios.entry_charts(study)
    if study.scenario.entries or any(chart.has_different_lines for chart in entry_charts):
        pdf.charts(*entry_charts, height=120)
    if comparison.has_rivals(compared):
        pdf.heading(tr("Comparison"))
        pdf.charts(comparison.course(compared))
        pdf.table(to_one_decimal(comparison.outcomes(compared, decimals=1)))
    if comparison.has_parts(compared):
        pdf.table(to_one_decimal(comparison.parts(compared)))
