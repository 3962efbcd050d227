"""The learners, enrolments and budget of the chosen scenario, year by year."""

from PySide6.QtWidgets import QWidget

from galp_desktop.analysis.targets.budget import Budget
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.scenario.costs_bar import CostsBar
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.widgets.basics import button, column, label, row
from galp_desktop.gui.shared.widgets.copying import copy_with_context
from galp_desktop.gui.shared.widgets.grid import Column
from galp_desktop.gui.shared.widgets.report_grid import WideGrid
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.budget import (
    budget_chart,
    budget_in_words,
    budget_table,
    costs_in_words,
)


class BudgetPanel(QWidget):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._document = document
        self._headings: list[str] = []
        self.costs = CostsBar(document)
        self.totals = label(role="heading", wrap=True)
        self.note = label(role="hint", wrap=True)
        self.chart = ReportChart()
        self.grid = WideGrid(tr("Learners and budget by year"))
        self.copy = button(tr("Copy for Excel"), self._copy)
        figures = row((self.chart, 1), (self.grid, 1))
        controls = row((self.costs, 1), self.copy)
        self.setLayout(column(controls, self.totals, (figures, 1), self.note))

    def show_budget(self, budget: Budget) -> None:
        self.costs.refresh()
        table = budget_table(budget)
        self._headings = [table.title, table.note]
        columns = [Column(each.heading, each.format.python) for each in table.columns]
        self.grid.show_rows(columns, table.rows)
        self.chart.show_chart(budget_chart(budget))
        hint = tr("Type a cost and a completion rate to see the enrolments and the budget.")
        self.totals.setText(budget_in_words(budget) or hint)
        self.note.setText(costs_in_words(budget.costs))

    def _copy(self) -> None:
        notices = self._document.study.projection.notices
        copy_with_context(self._document, self._headings, self.grid, notices)
