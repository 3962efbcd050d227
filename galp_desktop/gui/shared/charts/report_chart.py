"""A report's chart drawn in the window, so that the two cannot disagree."""

from collections.abc import Hashable

import numpy as np
from PySide6.QtCore import QPointF, Signal
from PySide6.QtWidgets import QStackedWidget

from galp_desktop.gui.shared.charts.bars import BarChart
from galp_desktop.gui.shared.charts.lines import Line, LineChart, percent_range
from galp_desktop.gui.shared.theme import on_screen
from galp_desktop.reports.kit.axes import on_one_scale, round_scale
from galp_desktop.reports.kit.content import Chart, Kind, Series, Stroke

_STYLES = {
    Stroke.DASHED: "dashed",
    Stroke.POINTS: "points",
    Stroke.TRIANGLES: "triangles",
    Stroke.RINGS: "rings",
    Stroke.CROSSES: "crosses",
    Stroke.FRAMES: "frames",
}


class ReportChart(QStackedWidget):
    """Lines or bars, as the chart in hand asks."""

    clicked = Signal(QPointF)

    def __init__(self) -> None:
        super().__init__()
        self._charts: dict[Kind, LineChart | BarChart] = {}
        self._subject: Hashable = None
        self._range = (0.0, 0.0)

    @property
    def chart(self) -> LineChart | BarChart:
        """The one in view."""
        chart = self.currentWidget()
        assert isinstance(chart, LineChart | BarChart)
        return chart

    def mark(self, x: float) -> None:
        """On bars, only if their categories are years."""
        if isinstance(self.chart, LineChart):
            self.chart.mark(x)
        elif all(map(str.isdigit, self.chart.categories)):
            years = list(map(int, self.chart.categories))
            self.chart.mark(float(np.interp(x, years, range(len(years)))))

    def show_chart(self, given: Chart, subject: Hashable = None) -> None:
        """While `subject` stays the same the axis never narrows, so an edit moves only the data."""
        if given.kind not in self._charts:
            self._charts[given.kind] = (LineChart if given.kind is Kind.LINES else BarChart)("", "")
            self._charts[given.kind].clicked.connect(self.clicked)
            self.addWidget(self._charts[given.kind])
        chart = self._charts[given.kind]
        self.setCurrentWidget(chart)
        chart.value_format = given.format.python
        chart.set_title(given.title)
        chart.set_axis_titles(given.category_title, given.value_title)
        low, high = value_range(given)
        if subject is not None and subject == self._subject:
            low, high = min(low, self._range[0]), max(high, self._range[1])
        self._subject, self._range = subject, (low, high)
        if isinstance(chart, LineChart):
            lines = [_line(given, each) for each in given.series]
            chart.show_lines(lines, self._range, np.asarray(given.categories))
        else:
            names = list(map(str, given.categories))
            chart.show_bars(names, given.series, self._range, stacked=given.kind is Kind.STACKED)


def _line(chart: Chart, series: Series) -> Line:
    across, colour = np.asarray(series.at or chart.categories), on_screen(series.colour)
    style, width = _STYLES.get(series.stroke, "solid"), 1 if series.stroke is Stroke.FAINT else 2
    return Line(series.name, across, series.values, colour, style, series.band, width)


def value_range(chart: Chart) -> tuple[float, float]:
    """Round ends around the values, with room for a line that runs along one."""
    if chart.ceiling == 100:
        return percent_range(each.band[0] if each.band else each.values for each in chart.series)
    low, high = chart.value_range or on_one_scale([chart])[0].value_range or (0, 1)
    scale = round_scale(low, high, steps=8, least_step=0.01)
    room = (scale.high - scale.low) / 50
    return scale.low - room * (chart.kind is Kind.LINES), scale.high + room
