"""One area: its series and its figures as raked, and its own scenario."""

from functools import partial

from galp_desktop.analysis.areas.hierarchy import Area
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.core.names import area_name
from galp_desktop.gui.literacy.areas.area_list import AreaList
from galp_desktop.gui.literacy.areas.scenario_box import AreaScenarioBox
from galp_desktop.gui.literacy.areas.tab import AreaTab
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    panel,
    row,
)
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.areas import place
from galp_desktop.reports.literacy.areas.content import AreaReport


class PlaceTab(AreaTab):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.name = ""
        """Of the area in view."""
        self.areas, self.rows = choice_box(22), choice_box()
        self.areas.setMaxVisibleItems(20)
        self.areas.currentIndexChanged.connect(self._choose_area)
        self.rows.setAccessibleName(tr("Table"))
        offer(self.rows, (tr("By year"), tr("By age")), 0)
        self.rows.currentIndexChanged.connect(lambda: self.show_report(self.report))
        self.scenario = AreaScenarioBox(document, tr("None"))
        self.scenario.chosen.connect(self._choose_scenario)
        self._own = panel(row(label_for(self.scenario, tr("Own scenario")), self.scenario))
        self.summary = label(wrap=True)
        self.chart, self.list = ReportChart(), AreaList(tr("Figures"))
        self.list.setSortingEnabled(False)
        self.copy_button = button(tr("Copy for Excel"), lambda: self.copy(self.list.table))
        area = (label_for(self.areas, tr("Area")), self.areas)
        above = row(*area, self._own, STRETCH, self.rows, self.copy_button)
        self.lay_out(column(above, self.summary, (row((self.chart, 2), (self.list, 3)), 1)))

    @property
    def area(self) -> Area:
        hierarchy = self.report.study.hierarchy
        if self.name in hierarchy.rows:
            return hierarchy.areas[hierarchy.rows[self.name]]
        # A list gives the name as it shows it, in the user's language.
        shown = (each for each in hierarchy.areas if area_name(each.name) == self.name)
        return next(shown, hierarchy.areas[0])

    def show_report(self, report: AreaReport) -> None:
        super().show_report(report)
        study, area = report.study, self.area
        offer(self.areas, map(report.name, study.hierarchy.areas), study.hierarchy.rows[area.name])
        self._own.setVisible(bool(area.name))
        self.scenario.show_study(study, dict(study.assumptions.own_scenarios).get(area))
        self.chart.show_chart(place.chart(report, area))
        if not self.rows.currentIndex():
            self.list.show_table(place.by_year(report, area))
        self.show_year(report)
        self.list.fit_columns()

    def show_year(self, report: AreaReport) -> None:
        super().show_year(report)
        self.summary.setText(place.in_words(report, self.area))
        self.chart.mark(report.year)
        if self.rows.currentIndex():
            self.list.show_table(place.by_age(report, self.area))
        else:
            self.list.selectRow(report.study.years.index(report.year))

    def _choose_area(self, index: int) -> None:
        self.name = self.report.study.hierarchy.areas[index].name
        self.show_report(self.report)

    def _choose_scenario(self) -> None:
        change = partial(AreaStudy.without_scenario, area=self.area)
        if scenario := self.scenario.scenario:
            change = partial(AreaStudy.with_scenario, scenario=scenario, area=self.area)
        self.edited.emit(tr("Choose a scenario"), change)
