"""Step 5, Show Charts: GALP's pies and bars, the course over time, and the pyramid."""

from dataclasses import replace

from galp_desktop.analysis.accuracy.intervals import interval_note
from galp_desktop.core.ages import ADULTS, YOUTH
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.series_page import SeriesPage
from galp_desktop.gui.shared.charts.bars import PyramidChart
from galp_desktop.gui.shared.charts.pie import PieChart
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.widgets.basics import column, label, row
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.content import Format
from galp_desktop.reports.literacy import charts
from galp_desktop.reports.literacy.unobserved import widest_group


class ChartsPage(SeriesPage):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self._charted_over_time: Projection | None = None
        self.pies = {ages: [PieChart(), PieChart()] for ages in (ADULTS, YOUTH)}
        self.illiterate_bars, self.literate_bars = ReportChart(), ReportChart()
        self.courses = {ages: ReportChart() for ages in (ADULTS, YOUTH)}
        self.illiterates = ReportChart()
        self.on_intervals = label(role="hint", wrap=True)
        self.pyramid = PyramidChart()

        self.tabs = ChartTabs()
        pies = row(*self.pies[ADULTS], *self.pies[YOUTH])
        bars = row((self.illiterate_bars, 1), (self.literate_bars, 1))
        self.tabs.add_charts(tr("Pies and Bars"), column((pies, 4), (bars, 5)), self._draw_pies)
        smaller = column((self.courses[YOUTH], 1), (self.illiterates, 1))
        course = column((row((self.courses[ADULTS], 1), (smaller, 1)), 1), self.on_intervals)
        self.tabs.add_charts(tr("Over Time"), course, self._draw_course)
        self.tabs.add_charts(tr("Pyramid"), row(self.pyramid), self._draw_pyramid)
        self.setLayout(column((self.tabs, 1), self.remarks))

    def show_year(self) -> None:
        self.tabs.draw()

    def _draw_pies(self) -> None:
        projection, year = self.series, self.year
        for ages, widgets in self.pies.items():
            pies = charts.pies(
                projection, widest_group(projection) if ages == ADULTS else ages, year
            )
            widgets[1].setVisible(len(pies) > 1)
            for widget, pie in zip(widgets, pies, strict=False):
                widget.show_chart(pie)
        illiterate, literate = charts.age_bars(projection, year)
        self.illiterate_bars.show_chart(illiterate)
        self.literate_bars.show_chart(literate)

    def _draw_course(self) -> None:
        projection = self.series
        if projection is not self._charted_over_time:  # a year step moves only the mark
            self._charted_over_time = projection
            courses = charts.courses(projection, every_band=True)
            for widget, course in zip(self.courses.values(), courses, strict=True):
                widget.show_chart(course)
            illiterates = charts.illiterates(projection)
            self.illiterates.show_chart(replace(illiterates, format=Format.FINE_RATE))
            self.on_intervals.setText(interval_note(projection))
        for widget in (*self.courses.values(), self.illiterates):
            widget.mark(self.year)

    def _draw_pyramid(self) -> None:
        self.pyramid.show_chart(charts.pyramid(self.series, self.year))
