"""The page that puts the chart, the grid, the adult rules and their effect together."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QWidget

from galp_desktop.core.ages import YOUTH, Sex
from galp_desktop.core.messages import Message
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.scenario.adult_panel import AdultPanel
from galp_desktop.gui.literacy.scenario.budget_panel import BudgetPanel
from galp_desktop.gui.literacy.scenario.changes import on_base
from galp_desktop.gui.literacy.scenario.entry_chart import EntryChart
from galp_desktop.gui.literacy.scenario.entry_grid import EntryGrid
from galp_desktop.gui.shared.pages.scenario_base import ScenarioPageBase
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    column,
    label,
    label_for,
    panel,
    plain_tip,
    row,
    stack,
    whole_number_box,
)
from galp_desktop.gui.shared.widgets.grid import Column, Grid
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy import refined
from galp_desktop.models.literacy.entry import entry_percents
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.reports.literacy.budget import study_budget
from galp_desktop.reports.literacy.unobserved import widest_group


class ScenarioPage(ScenarioPageBase[LiteracyDocument]):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        captions = {Base.CONSTANT: tr("Keep Constant"), Base.TREND: tr("Apply Trend")}
        self.bases = {
            base: button(captions.get(base, base.label), partial(self._apply, base))
            for base in Base
        }
        for base_button in self.bases.values():
            base_button.setCheckable(True)
        self.bases[Base.REFINED].setToolTip(refined.description())
        self.bases[Base.POOLED].setToolTip(plain_tip(str(Message("evidence.description"))))
        self.last_year = whole_number_box(0, LATEST_YEAR)
        self.last_year.valueChanged.connect(self._set_last_year)
        self.chart = EntryChart()
        self.chart.dragged.connect(self._drag)
        self.grid = EntryGrid(document)
        self.adults = AdultPanel(document)
        self.adults.budget.clicked.connect(self._show_budget)
        self.budget = BudgetPanel(document)
        self.effect = Grid(tr("Literacy rate (%)"))
        self.effect_title = label(role="heading")
        self.fill, self.interpolate = self.grid.add_series_tools()
        self._lay_out()

    def _lay_out(self) -> None:
        last_year = label_for(self.last_year, tr("Last year")), self.last_year
        bases = row(label(tr("Base")), *self.bases.values(), STRETCH, *last_year)
        grid_tools = row(
            label(tr("Literacy at age 15 (%)"), "heading"),
            STRETCH,
            button(tr("Copy"), self.grid.copy),
            button(tr("Paste"), self.grid.paste),
            self.fill,
            self.interpolate,
        )
        effect = column(STRETCH, self.effect_title, self.effect)
        self.effect.setFixedSize(
            36 * self.fontMetrics().horizontalAdvance("0"), self.adults.list_height
        )
        bottom = row((self.adults, 1), effect)
        self._views = stack(panel(column((self.chart, 1), grid_tools, self.grid)), self.budget)
        self.setLayout(column(self.scenario_row(), bases, (self._views, 1), bottom))

    def bare_scenario(self) -> Scenario:
        return Scenario.plain(self.document.study.scenario.base)

    def first_control(self) -> QWidget:
        return self.bases[Base.CONSTANT]

    def refresh(self) -> None:
        study = self.document.study
        baseline, years = study.baseline, study.projection.years
        super().refresh()
        for base, base_button in self.bases.items():
            base_button.setChecked(base == study.scenario.base and not study.scenario.entries)
        with QSignalBlocker(self.last_year):
            self.last_year.setRange(baseline.year, min(LATEST_YEAR, baseline.population.years[-1]))
            self.last_year.setValue(study.last_year)
        percents = entry_percents(baseline, study.scenario, study.last_year)
        self.chart.show_rates(baseline, study.scenario.base, years, percents)
        self.grid.show_rates(years, percents)
        self.adults.refresh()
        self._show_budget()

    def _show_budget(self) -> None:
        """In place of the rates at age 15, while its button is down."""
        study, switch = self.document.study, self.adults.budget
        switch.setEnabled(any(rule.amount > 0 for rule in study.scenario.adults))
        budget = study_budget(study) if switch.isChecked() else None
        switch.setChecked(budget is not None)
        self._views.setCurrentIndex(int(budget is not None))
        if budget:
            self.budget.show_budget(budget)

    def show_year(self) -> None:
        projection = self.document.study.projection
        year = projection.years[self.document.year_index]
        self.effect_title.setText(tr("Literacy rate in {year} (%)", year=year))
        groups = (YOUTH, widest_group(projection))
        self.effect.show_rows(
            [Column(str(ages), ".2f") for ages in groups],
            [[projection.rate(year, sex, ages) for ages in groups] for sex in projection.sexes],
            [sex.label for sex in projection.sexes],
        )

    def _apply(self, base: Base) -> None:
        study = on_base(self.document.study, base)
        if study is not self.document.study:
            self.document.edit(self.bases[base].text(), study)
        self.refresh()  # a click on the base that is in force must not release its button

    def _set_last_year(self, year: int) -> None:
        study = replace(self.document.study, last_year=year)
        self.document.edit(tr("Change the last year"), study)

    def _drag(self, sex: str, year: int, percent: float, drag: int) -> None:
        scenario = self.document.study.scenario.with_entry_rates({(Sex(sex), year): percent})
        self.document.edit_scenario(tr("Drag a point"), scenario, ("drag", drag))
