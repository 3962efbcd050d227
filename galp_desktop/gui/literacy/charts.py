"""Step 5, Show Charts: GALP's pies and bars, the course over time, and the pyramid."""

from dataclasses import replace

from galp_desktop.analysis.accuracy.intervals import interval_note
from galp_desktop.core.ages import ADULTS, YOUTH
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.charts.bars import PyramidChart
from galp_desktop.gui.shared.charts.pie import PieChart
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import column, label, row
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.gui.shared.widgets.year_bar import YearBar
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.content import Format
from galp_desktop.reports.literacy import charts


class ChartsPage(Page[LiteracyDocument]):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self._charted_over_time: Projection | None = None
        self.year_bar = YearBar()
        self.year_bar.chosen.connect(document.set_year)
        self.pies = {ages: [PieChart(), PieChart()] for ages in (ADULTS, YOUTH)}
        self.illiterate_bars, self.literate_bars = ReportChart(), ReportChart()
        self.courses = {ages: ReportChart() for ages in (ADULTS, YOUTH)}
        self.illiterates = ReportChart()
        self.on_intervals = label(role="hint", wrap=True)
        self.pyramid = PyramidChart()

        self.tabs = ChartTabs()
        pies = row(*self.pies[ADULTS], *self.pies[YOUTH])
        bars = row((self.illiterate_bars, 1), (self.literate_bars, 1))
        self.tabs.add_charts(tr("Overview"), column((pies, 4), (bars, 5)), self._draw_overview)
        smaller = column((self.courses[YOUTH], 1), (self.illiterates, 1))
        course = column((row((self.courses[ADULTS], 1), (smaller, 1)), 1), self.on_intervals)
        self.tabs.add_charts(tr("Over Time"), course, self._draw_course)
        self.tabs.add_charts(tr("Pyramid"), row(self.pyramid), self._draw_pyramid)
        self.setLayout(column(self.year_bar, (self.tabs, 1)))

    def show_year(self) -> None:
        self.year_bar.show_year(self.document.study.projection.years, self.document.year)
        self.tabs.draw()

    def _draw_overview(self) -> None:
        projection, year = self.document.study.projection, self.document.year
        for ages, widgets in self.pies.items():
            pies = charts.pies(projection, ages, year)
            widgets[1].setVisible(len(pies) > 1)
            for widget, pie in zip(widgets, pies, strict=False):
                widget.show_chart(pie)
        illiterate, literate = charts.age_bars(projection, year)
        self.illiterate_bars.show_chart(illiterate)
        self.literate_bars.show_chart(literate)

    def _draw_course(self) -> None:
        projection = self.document.study.projection
        if projection is not self._charted_over_time:  # a year step moves only the mark
            self._charted_over_time = projection
            for ages, widget in self.courses.items():
                widget.show_chart(charts.course(projection, ages, every_band=True))
            illiterates = charts.illiterates(projection)
            self.illiterates.show_chart(replace(illiterates, format=Format.FINE_RATE))
            self.on_intervals.setText(interval_note(projection))
        for widget in (*self.courses.values(), self.illiterates):
            widget.mark(self.document.year)

    def _draw_pyramid(self) -> None:
        self.pyramid.show_chart(charts.pyramid(self.document.study.projection, self.document.year))
