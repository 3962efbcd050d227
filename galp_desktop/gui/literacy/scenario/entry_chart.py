"""The rate at age 15 by year: the fitted cohorts, the trend, and points that can be dragged."""

from collections.abc import Mapping

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent

from galp_desktop.core.ages import Floats, Sex
from galp_desktop.gui.shared.charts.lines import Line, LineChart, percent_range
from galp_desktop.gui.shared.theme import SEX_COLOURS
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.pooled.prior import PERIODS
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.models.literacy.trend import TREND_AGES, fitted_cohorts

GRIP_PIXELS = 9


class EntryChart(LineChart):
    dragged = Signal(str, int, float, int)
    """The sex, the year, the new percentage, and a number that stays the same during one drag."""

    def __init__(self) -> None:
        super().__init__(tr("Year in which the cohort is 15"), tr("Literate (%)"))
        self.set_title(tr("Literacy at age 15. Drag a point to change it."))
        self._years = range(0)
        self._percents: Mapping[Sex, Floats] = {}
        self._held: tuple[Sex, int] | None = None
        self._drags = 0
        self._y_range = (0.0, 100.0)
        self._handles = {
            sex: pg.ScatterPlotItem(size=7, symbol=symbol, pen=None, brush=SEX_COLOURS[sex])
            for sex, symbol in zip(Sex, "soo", strict=True)
        }
        for handles in self._handles.values():
            handles.setZValue(10)
            self.view_box.addItem(handles, ignoreBounds=True)

    def show_rates(
        self, baseline: Baseline, base: Base, years: range, percents: Mapping[Sex, Floats]
    ) -> None:
        guides = _pooled_guides if base == Base.POOLED else _trend_guides
        lines = []
        for sex, values in percents.items():
            lines += [
                Line(sex.label, years, values, SEX_COLOURS[sex]),
                *guides(baseline, sex, years),
            ]
        if self._held is None:  # the axis must not move under the mouse
            self._y_range = percent_range(line.y for line in lines)
        self.show_lines(lines, self._y_range)
        for sex, handles in self._handles.items():
            later = percents.get(sex, np.empty(0))[1:]  # the jump-off year cannot be set
            handles.setData(x=np.array(years[1 : 1 + len(later)]), y=later)
        self._years, self._percents = years, percents

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._held = self._point_near(event.position())
            self._drags += 1

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held:
            sex, year = self._held
            percent = round(min(max(self.data_point(event.position()).y(), 0.0), 100.0), 1)
            self.dragged.emit(sex, year, percent, self._drags)
        elif self._point_near(event.position()):
            self.setCursor(Qt.CursorShape.SizeVerCursor)
        else:
            self.unsetCursor()
        super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, _event: QMouseEvent) -> None:
        self._held = None

    def _point_near(self, position: QPointF) -> tuple[Sex, int] | None:
        year = round(self.data_point(position).x())
        if year not in self._years[1:]:
            return None
        distances = {
            sex: abs(self.pixel_point(year, values[self._years.index(year)]).y() - position.y())
            for sex, values in self._percents.items()
        }
        sex = min(distances, key=distances.__getitem__)
        return (sex, year) if distances[sex] <= GRIP_PIXELS else None


def _trend_guides(baseline: Baseline, sex: Sex, years: range) -> list[Line]:
    past, rates = fitted_cohorts(baseline.profiles[sex], baseline.year)
    span = np.arange(past[0], years.stop)
    trend = 100 * baseline.trends[sex].at(span)
    colour, name = SEX_COLOURS[sex], sex.label
    return [
        Line(tr("{sex}: 16 fitted cohorts", sex=name), past, 100 * rates, colour, "dots"),
        Line(tr("{sex}: trend", sex=name), span, trend, colour, "dashed", width=1),
    ]


def _pooled_guides(baseline: Baseline, sex: Sex, years: range) -> list[Line]:
    """The fit, from as far back as the trend's cohorts go."""
    span = range(max(years.start - TREND_AGES.width + 1, PERIODS[0]), years.stop)
    name, percent = tr("{sex}: pooled base", sex=sex.label), 100 * baseline.pooled.rates(sex, span)
    return [Line(name, span, percent[:, 0], SEX_COLOURS[sex], "dashed", width=1)]
