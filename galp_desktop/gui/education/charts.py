"""Step 5, Show Charts: pyramids by level, and the course of each indicator."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.group_bar import GroupBar
from galp_desktop.gui.shared.charts.bars import PyramidChart
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import column, label, row
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.reports.education import charts
from galp_desktop.reports.kit.content import Chart

Maker = Callable[[EducationProjection], Chart]


class ChartsPage(Page[EducationDocument]):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.first_pyramid, self.pyramid = PyramidChart(), PyramidChart()
        self.group = GroupBar()
        self.tabs = ChartTabs()
        self.group.changed.connect(self.tabs.draw)

        pyramids = row(self.first_pyramid, self.pyramid)
        self.tabs.add_charts(tr("Pyramids"), pyramids, self._draw_pyramids)
        self._add_pair(tr("Attainment"), self._attainment, self._mean_years, self.group)
        on_aggregate = tr(
            "The run without levels starts with the same rates, but ignores the growing "
            "weight of the higher levels."
        )
        on_split = tr(
            "Structure is the part of the change that comes from women's levels of education. "
            "Behaviour is the part that comes from the rates of each level."
        )
        hint = partial(label, role="hint", wrap=True)
        self._add_pair(tr("Population"), charts.population, charts.aggregate, hint(on_aggregate))
        self._add_pair(tr("Fertility"), charts.fertility, charts.fertility_split, hint(on_split))
        self._add_pair(tr("Age Structure"), charts.age_shares, charts.median_age)
        self.setLayout(column(self.tabs))

    def show_year(self) -> None:
        self.tabs.draw()

    def _add_pair(self, title: str, left: Maker, right: Maker, *below: QWidget) -> None:
        pair = ReportChart(), ReportChart()

        def draw() -> None:
            for chart, make in zip(pair, (left, right), strict=True):
                chart.show_chart(make(self.document.study.projection))
                chart.mark(self.document.year)

        self.tabs.add_charts(title, column((row((pair[0], 1), (pair[1], 1)), 1), *below), draw)

    def _draw_pyramids(self) -> None:
        projection, year = self.document.study.projection, self.document.year
        self.first_pyramid.show_chart(charts.pyramid(projection, projection.years[0]))
        pyramid = charts.pyramid(projection, year)
        if year not in projection.years:  # a saved picture must say so too
            pyramid = replace(pyramid, title=tr("{title} (interpolated)", title=pyramid.title))
        self.pyramid.show_chart(pyramid)

    def _attainment(self, projection: EducationProjection) -> Chart:
        return charts.attainment(projection, self.group.sex, self.group.ages)

    def _mean_years(self, projection: EducationProjection) -> Chart:
        return charts.mean_years(projection, self.group.ages)
