"""Scenario Grid: four paths of education by six of fertility (Ecker)."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QAbstractItemView

from galp_desktop.core.messages import InputError, Notice
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.indicator_bar import IndicatorBar
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.theme import SERIES_COLOURS
from galp_desktop.gui.shared.widgets.basics import button, column, label, row, waiting
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.gui.shared.widgets.copying import copy_with_context
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.gui.shared.widgets.report_grid import ReportGrid
from galp_desktop.i18n.language import captioned, tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.scenario import GRID_EDUCATION, GRID_FERTILITY
from galp_desktop.reports.education import charts, overview, tables
from galp_desktop.reports.education.indicators import Indicator

_ACROSS = len(GRID_EDUCATION)


class ScenarioGridPage(Page[EducationDocument]):
    shows_results = False  # it shows the notices of all 24

    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self._projections: Sequence[EducationProjection] = ()
        self.bar = IndicatorBar(document, Indicator.POPULATION)
        self.bar.changed.connect(self.show_year)
        self.title = label(role="heading")
        self.basis = label(role="hint", wrap=True)
        self.grid = ReportGrid(tr("Scenario Grid"))
        self.grid.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.add = button(tr("Add This Scenario"), self._add)
        self.copy_button = button(tr("Copy for Excel"), self._copy)
        self.by_education, self.by_fertility = ReportChart(), ReportChart()
        self.charts = ChartTabs()
        pair = row((self.by_education, 1), (self.by_fertility, 1))
        self.charts.add_charts(tr("The Selected Row and Column"), pair, self._draw)
        self.grid.currentCellChanged.connect(self.charts.draw)
        self.notices = NoticeBar()
        heading = row((self.title, 1), self.add, self.copy_button)
        self.setLayout(
            column(self.bar, heading, self.grid, self.basis, (self.charts, 1), self.notices)
        )

    def refresh(self) -> None:
        study = self.document.study
        try:
            with waiting():
                self._projections = study.grid
            self.notices.show_notices(overview.notices(self._projections))
        except InputError as error:
            self._projections = ()
            self.notices.show_notices([Notice(error.message, warning=True)])
        for part in (self.grid, self.charts, self.add, self.copy_button):
            part.setVisible(bool(self._projections))
        self.basis.setText(
            tr(
                "Education across, fertility down. All 24 let education change the size of the "
                'population, and take their other inputs from "{scenario}".',
                scenario=study.scenario.label,
            )
        )

    def show_year(self) -> None:
        self.bar.refresh()
        if self._projections:
            table = tables.grid(self._projections, self.bar.indicator, self.bar.year)
            self.title.setText(table.title)
            self.grid.show_table(table, letters_across=160)
            self.grid.fit_height()
            if self.grid.currentRow() < 0:
                self.grid.setCurrentCell(0, 0)
            self.charts.draw()

    def _draw(self) -> None:
        line, place = max(self.grid.currentRow(), 0), max(self.grid.currentColumn(), 0)
        whole = charts.compared(self._projections, self.bar.indicator)
        in_row = whole.series[line * _ACROSS :][:_ACROSS]
        for chart, fixed, rules, series in (
            (self.by_education, GRID_FERTILITY[line], GRID_EDUCATION, in_row),
            (
                self.by_fertility,
                GRID_EDUCATION[place],
                GRID_FERTILITY,
                whole.series[place::_ACROSS],
            ),
        ):
            named = [
                replace(each, name=rule.label, colour=colour)
                for each, rule, colour in zip(series, rules, SERIES_COLOURS, strict=False)
            ]
            # One scale for all 24, so that the axes hold still from cell to cell.
            every = [value for each in whole.series for value in each.values]
            title = captioned(whole.title, fixed.label)
            span = min(every), max(every)
            chart.show_chart(replace(whole, title=title, series=named, value_range=span))

    def _add(self) -> None:
        chosen = self._projections[self.grid.currentRow() * _ACROSS + self.grid.currentColumn()]
        self.document.edit(tr("Add a scenario"), self.document.study.with_added(chosen.scenario))
        name = self.document.study.scenario.label
        self.document.tell(tr('"{name}" was added, and is now the chosen scenario.', name=name))

    def _copy(self) -> None:
        headings = self.title.text(), self.basis.text()
        copy_with_context(self.document, headings, self.grid, overview.notices(self._projections))
