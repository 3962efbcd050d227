"""Compare Scenarios: the study's scenarios side by side."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from galp_desktop.core.ages import ADULTS
from galp_desktop.core.messages import InputError, Notice
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.indicator_bar import IndicatorBar
from galp_desktop.gui.shared.charts.lines import LineChart
from galp_desktop.gui.shared.charts.report_chart import ReportChart, value_range
from galp_desktop.gui.shared.charts.scenario_lines import scenario_lines
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.pages.scenario_list import Figures, ScenarioList
from galp_desktop.gui.shared.scenario_files import load
from galp_desktop.gui.shared.widgets.basics import column, row
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.gui.shared.widgets.report_grid import columns_of
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.scenario import PRESETS
from galp_desktop.reports.education import charts, overview, tables
from galp_desktop.reports.education.indicators import Indicator
from galp_desktop.reports.kit.content import Chart, Kind, Series


class ComparePage(Page[EducationDocument]):
    shows_results = False  # it shows every scenario's notices, not only the chosen one's

    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self._projections: Sequence[EducationProjection] = ()
        self.bar = IndicatorBar(document, Indicator.SCHOOLING_25)
        self.bar.changed.connect(self.show_year)
        self.lines = LineChart("", "")
        self.bars = ReportChart()
        self.charts = ChartTabs()
        self.charts.add_charts(tr("Comparison"), row((self.lines, 5), (self.bars, 3)), self._draw)
        self.scenarios = ScenarioList(document, PRESETS.values())
        self.notices = NoticeBar(in_full=1)
        self.setLayout(column(self.bar, (self.charts, 1), self.scenarios, self.notices))

    def refresh(self) -> None:
        try:
            self._projections = self.document.study.projections
            self.notices.show_notices(overview.notices(self._projections))
        except InputError as error:
            # A scenario may not fit a table that was read after it. It can still be deleted.
            self._projections = ()
            self.notices.show_notices([Notice(error.message, warning=True)])
        self.charts.setEnabled(bool(self._projections))

    def show_year(self) -> None:
        self.bar.refresh()
        self.scenarios.show_figures(self._figures() if self._projections else None)
        self.charts.draw()

    def take_files(self, paths: Sequence[Path]) -> bool:
        return load(self.document, paths)

    def _figures(self) -> Figures:
        table = tables.outcomes(self._projections, self.bar.year)
        rows, notices = [line[1:] for line in table.rows], overview.notices(self._projections)
        return Figures(columns_of(table, 120), rows, [table.title, table.note], notices)

    def _draw(self) -> None:
        for shown in (self.lines, self.bars):
            shown.setVisible(bool(self._projections))
        if not self._projections:
            return
        chart = charts.compared(self._projections, self.bar.indicator)
        paths = [(each.name, each.values) for each in chart.series]
        lines = scenario_lines(np.asarray(chart.categories), paths, self.document.study.chosen)
        self.lines.value_format = chart.format.python
        self.lines.set_title(chart.title)
        self.lines.set_axis_titles(chart.category_title, chart.value_title)
        self.lines.show_lines(lines, value_range(chart))
        self.lines.mark(self.bar.year)
        self.bars.show_chart(_attainment(self._projections, self.bar.year))


def _attainment(projections: Sequence[EducationProjection], year: int) -> Chart:
    levels = projections[0].levels
    percents = np.array([100 * each.attainment_in(year) for each in projections])
    names = (level.label for level in levels)
    series = list(map(Series, names, percents.T.tolist(), charts.level_colours(levels)))
    title = tr("Highest level, ages {ages}, {year}", ages=ADULTS, year=year)
    numbers = range(1, len(projections) + 1)
    return Chart(Kind.STACKED, title, tr("Scenario"), "%", numbers, series, value_range=(0, 100))
