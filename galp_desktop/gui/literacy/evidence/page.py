"""Evidence: a place's observations on its pooled series."""

import math
from dataclasses import replace

from PySide6.QtCore import QPointF, QSignalBlocker
from PySide6.QtGui import QBrush, QColor

from galp_desktop.core.ages import ADULTS, YOUTH, AgeGroup, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.gui.literacy.batch.grids import TableGrid
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.evidence.actions import ObservationActions
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import (
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    plain_tip,
    row,
)
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.gui.shared.widgets.copying import copy_with_context
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.gui.shared.widgets.year_grid import YearGrid
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.models.literacy.evidence import Evidence, ObservedYear
from galp_desktop.models.literacy.pooled.findings import on_contradiction
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.literacy.evidence import charts, tables
from galp_desktop.reports.literacy.evidence.series import POOLED, PooledSeries

ROWS_IN_VIEW = 7
FLAG = QBrush(QColor(204, 121, 167, 80))
"""The colour of the chart's frames, pale enough for a light or a dark ground."""
_SOURCE, _RATES = 1, 6  # columns of the list
_SOURCE_LETTERS = 28


class EvidencePage(Page[LiteracyDocument]):
    shows_results = False  # the notices are the pooled base's, not the chosen scenario's

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.series: PooledSeries | None = None
        self._place: object = None
        self._picked: object = None
        self._listed: object = None
        self.sex, self.ages = choice_box(), choice_box()
        for box in (self.sex, self.ages):
            box.currentIndexChanged.connect(self._show_group)
        self.on_base = label(role="hint", wrap=True)
        self.use_pooled = button(tr("Use the Pooled Base"), self._use_pooled, "primary")
        self.copy_button = button(tr("Copy for Excel"), self._copy)
        self.distance = label(wrap=True)
        self.grid = TableGrid(tr("Observations"))
        self.grid.select_one_row()
        self.grid.currentCellChanged.connect(self._pick)
        self.controls = ObservationActions(document)
        self.notices = NoticeBar()
        group = (label_for(self.sex, tr("Sex")), self.sex, label_for(self.ages, tr("Ages")))
        top = row(*group, self.ages, (self.on_base, 1), self.use_pooled, self.copy_button)
        below = (self.distance, self.grid, self.controls, self.notices)
        self.setLayout(column(top, (self._tabs(), 1), *below))

    def _tabs(self) -> ChartTabs:
        self.chart = ReportChart()
        self.chart.clicked.connect(self._choose_nearest)
        self.coverage = [ReportChart(), ReportChart()]
        self.by_year = YearGrid(tr("By Year"))
        self.rates = TableGrid(tr("Rates as Given"))
        self.tabs = ChartTabs()
        self.tabs.add_charts(tr("Series"), row(self.chart), self._draw_series)
        coverage = row(*((chart, 1) for chart in self.coverage))
        self.tabs.add_charts(tr("Ages and Cohorts"), coverage, self._draw_coverage)
        self.tabs.add_charts(tr("By Year"), row(self.by_year), self._show_years)
        self.tabs.add_charts(tr("Rates as Given"), row(self.rates), self._show_rates)
        self.tabs.currentChanged.connect(
            lambda: self.tabs.cornerWidget().setEnabled(bool(self.tabs.charts))
        )
        return self.tabs

    @property
    def chosen(self) -> ObservedYear:
        """The one that the user picked, while the place has it. At first, the latest."""
        observations = self.document.study.baseline.observations
        return next((each for each in observations if each.key == self._picked), observations[-1])

    @property
    def _group(self) -> tuple[Sex, AgeGroup]:
        assert self.series is not None, "the boxes are disabled without one"
        sexes, groups = self.series.projection.sexes, self.series.groups
        return sexes[self.sex.currentIndex()], groups[self.ages.currentIndex()]

    def refresh(self) -> None:
        study = self.document.study
        is_other_place, self._place = study.key != self._place, study.key
        if is_other_place:
            self._picked = None
        self._offer_pooled()
        try:
            self.series = PooledSeries.of(study, self.series)
        except InputError as error:  # a newer download may have dropped the last one in use
            self.series = self._listed = None
            self.distance.setText(str(error))
            self.grid.show_table(tables.bare_list(study.baseline.observations))
        for part in (self.sex, self.ages, self.tabs, self.copy_button):
            part.setEnabled(self.series is not None)
        self.tabs.setVisible(self.series is not None)
        notices = self.series.projection.notices if self.series else ()
        # The distance has its own line, so the bar repeats it only as a warning.
        self.notices.show_notices(
            each for each in notices if each.warning or each.message.kind != "pooled.distance"
        )
        if self.series:
            self._offer_groups(self.series, is_other_place)
            self.distance.setText(self.series.distance)
            self._show_list(self.series)
        self._show_chosen()

    def _offer_pooled(self) -> None:
        scenario = self.document.study.scenario
        self.use_pooled.setVisible(scenario.base != Base.POOLED)
        if scenario.base != Base.POOLED:
            text = tr('The scenario "{name}" does not use this series.', name=scenario.label)
        elif scenario.entries or scenario.adults:
            text = tr("The series is the pooled base alone, without any scenario's rules.")
        else:
            text = ""
        self.on_base.setText(text)

    def _offer_groups(self, series: PooledSeries, is_other_place: bool) -> None:
        sexes, groups = [sex.label for sex in series.projection.sexes], [*map(str, series.groups)]
        sex, ages = self.sex.currentText(), self.ages.currentText()
        if is_other_place or ages not in groups:
            ages = str(ADULTS if series.projection.has_all_ages else YOUTH)
        offer(self.sex, sexes, sexes.index(sex) if sex in sexes else len(sexes) - 1)
        offer(self.ages, groups, groups.index(ages))

    def _show_group(self) -> None:
        if self.series:
            self._show_list(self.series)
            self._show_chosen()

    def _show_list(self, series: PooledSeries) -> None:
        sex, ages = self._group
        table = tables.observations_table(series, sex, [ages])
        self.grid.show_table(table, spaced(": "))
        self.grid.horizontalHeader().setToolTip(plain_tip(table.note))
        use = len(table.columns) - 1
        with QSignalBlocker(self.grid):
            for index, each in enumerate(series.observations):
                found = series.contradiction(each)
                tip = str(on_contradiction(found)) if found else each.left_out or ""
                self.grid.cell(index, use).setToolTip(plain_tip(tip))
                self.grid.cell(index, use).setBackground(FLAG if found else QBrush())
        # Fitting the columns is slow, and only the last one changes with an edit.
        if (listed := (table.columns, [line[:_RATES] for line in table.rows])) != self._listed:
            self._listed = listed
            self._fit_list(series.observations)

    def _fit_list(self, observations: Evidence) -> None:
        self.grid.fit_columns(stretching=self.grid.columnCount() - 1)
        widest = self.fontMetrics().horizontalAdvance("0" * _SOURCE_LETTERS)
        self.grid.setColumnWidth(_SOURCE, min(self.grid.columnWidth(_SOURCE), widest))
        for index, each in enumerate(observations):
            self.grid.cell(index, _SOURCE).setToolTip(plain_tip(str(each.source.place)))
        rows = min(len(observations), ROWS_IN_VIEW) * self.grid.rowHeight(0)
        header = self.grid.horizontalHeader().sizeHint().height()
        self.grid.setFixedHeight(header + rows + 2 * self.grid.frameWidth())

    def _pick(self, index: int) -> None:
        if index >= 0:
            self._picked = self.document.study.baseline.observations[index].key
            self._show_chosen()

    def _show_chosen(self) -> None:
        # A list that is filled anew loses its selection.
        index = self.document.study.baseline.observations.index(self.chosen)
        if index != self.grid.currentRow():
            with QSignalBlocker(self.grid):
                self.grid.choose(index)
        self.controls.show_observation(self.chosen)
        self.tabs.draw()

    def _draw_series(self) -> None:
        if self.series:
            chart = charts.evidence_chart(self.series, *self._group)
            self.chart.show_chart(chart, (self._place, self._group))
            self.chart.mark(self.chosen.year)

    def _draw_coverage(self) -> None:
        if self.series:
            both = charts.coverage_charts(self.series.observations, self._group[0])
            for widget, chart in zip(self.coverage, both, strict=True):
                widget.show_chart(chart)

    def _show_years(self) -> None:
        if self.series:
            self.by_year.show_table(tables.series_table(self.series, self._group[0]))
            self.show_year()

    def show_year(self) -> None:
        self.by_year.mark_year(self.document.year)

    def _show_rates(self) -> None:
        if self.series:
            self.rates.show_table(tables.rates_table(self.series, [self.chosen]))

    def _choose_nearest(self, point: QPointF) -> None:
        """By year, and among those of one year by rate."""
        if series := self.series:

            def distance(index: int) -> tuple[bool, float, float]:
                each = series.observations[index]
                off = abs(series.observed(each, *self._group) - point.y())
                return math.isnan(off), abs(each.year - point.x()), off

            self.grid.choose(min(range(len(series.observations)), key=distance))

    def _use_pooled(self) -> None:
        """The other scenarios stay, to be compared with it."""
        study = self.document.study
        if POOLED in study.scenarios:
            study = replace(study, chosen=study.scenarios.index(POOLED))
        else:
            study = study.with_added(POOLED)
        self.document.edit(tr("Use the Pooled Base"), study)

    def _copy(self) -> None:
        """The table on the tab in view, or else the list of observations."""
        if self.series:
            grid = next(
                (each for each in (self.by_year, self.rates) if each.isVisible()), self.grid
            )
            sex = [] if grid is self.rates else [self._group[0].label]
            headings = [tr("Pooled base"), *sex, self.series.distance]
            copy_with_context(self.document, headings, grid, self.series.projection.notices)
