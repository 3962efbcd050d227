"""Compare Scenarios: the study's scenarios side by side, against its target."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.analysis.targets.comparison import Comparison, compare
from galp_desktop.core.messages import InputError, Notice
from galp_desktop.gui.literacy.compare_list import figures_of
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.target_bar import TargetBar
from galp_desktop.gui.literacy.target_chart import TargetChart
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.charts.scenario_lines import scenario_lines
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.pages.scenario_list import ScenarioList
from galp_desktop.gui.shared.scenario_files import load
from galp_desktop.gui.shared.widgets.basics import column, row
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.reports.kit.content import Format
from galp_desktop.reports.literacy.comparison import parts_chart


class ComparePage(Page[LiteracyDocument]):
    shows_results = False  # it shows every scenario's notices, not only the chosen one's

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.comparison: Comparison | None = None
        self.target_bar = TargetBar(document, is_optional=True)
        self.target_bar.view_changed.connect(self.refresh)
        self.lines = TargetChart()
        self.bars = ReportChart()
        self.charts = ChartTabs()
        self.charts.add_charts(tr("Comparison"), row((self.lines, 5), (self.bars, 3)), self._draw)
        self.scenarios = ScenarioList(document, map(Scenario.plain, Base))
        self.notices = NoticeBar(in_full=1)
        self.setLayout(column(self.target_bar, (self.charts, 1), self.scenarios, self.notices))

    def refresh(self) -> None:
        self.target_bar.refresh()
        try:
            self.comparison = compare(self.document.study, self.target_bar.figure)
            self.notices.show_notices(self.comparison.notices)
        except InputError as error:
            # A scenario may not fit a table that was read after it. It can still be deleted.
            self.comparison = None
            self.notices.show_notices([Notice(error.message, warning=True)])
        self.scenarios.show_figures(figures_of(self.comparison) if self.comparison else None)
        self.charts.setEnabled(self.comparison is not None)
        self.charts.draw()

    def show_year(self) -> None:
        if self.target_bar.is_behind:
            self.refresh()

    def take_files(self, paths: Sequence[Path]) -> bool:
        return load(self.document, paths)

    def _draw(self) -> None:
        comparison = self.comparison
        for chart in (self.lines, self.bars):
            chart.setVisible(comparison is not None)
        if comparison is None:
            return
        paths = [(outcome.scenario.label, outcome.by_year) for outcome in comparison.outcomes]
        lines = scenario_lines(comparison.years, paths, self.document.study.chosen)
        target, baseline = comparison.target, self.document.study.baseline
        base = self.document.study.scenario.base
        levels = target.levels(baseline, comparison.years, base) if target else None
        self.lines.show_paths(comparison.figure, lines, levels)
        numbers = range(1, len(lines) + 1)  # as in the list, since names would not fit
        parts = replace(parts_chart(comparison), categories=numbers, format=Format.FINE_CHANGE)
        self.bars.show_chart(parts)
