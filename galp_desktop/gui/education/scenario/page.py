"""The page that puts the tabs and their effect together."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QTabWidget, QWidget

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.scenario.changes import without_numbers
from galp_desktop.gui.education.scenario.effect import Effect
from galp_desktop.gui.education.scenario.levels import LevelsTab
from galp_desktop.gui.education.scenario.milestones import MilestonesTab
from galp_desktop.gui.education.scenario.presets import PresetsTab
from galp_desktop.gui.education.scenario.rate_import import RateImport
from galp_desktop.gui.education.scenario.rates import RatesTab
from galp_desktop.gui.education.scenario.rules import RulesTab
from galp_desktop.gui.education.scenario.schooling import SchoolingTab
from galp_desktop.gui.education.scenario.tab import Tab
from galp_desktop.gui.shared.pages.scenario_base import ScenarioPageBase
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label_for,
    offer,
    row,
)
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.scenario import EducationScenario


class ScenarioPage(ScenarioPageBase[EducationDocument]):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.last_year = choice_box()
        self.last_year.activated.connect(self._set_last_year)
        self.presets, self.rules = PresetsTab(document), RulesTab(document)
        self.levels, self.rates = LevelsTab(document), RatesTab(document)
        self.schooling, self.milestones = SchoolingTab(document), MilestonesTab(document)
        self._tabs: list[tuple[Tab, str]] = [
            (self.presets, tr("Presets")),
            (self.rules, tr("Rules")),
            (self.levels, tr("By Level")),
            (self.rates, tr("Rates")),
            (self.schooling, tr("Enrolment")),
            (self.milestones, tr("Milestones")),
        ]
        self.tabs = QTabWidget()
        for tab, title in self._tabs:
            self.tabs.addTab(tab, title)
        self.tabs.currentChanged.connect(lambda index: self._tabs[index][0].refresh())
        self.effect = Effect(document)
        self.rate_import = RateImport(document)
        self.rate_import.imported.connect(self._show_imported)
        self.import_button = button(tr("Import Rates…"), self.rate_import.ask_for_file)
        self.clear = button(
            tr("Clear My Numbers"),
            self._clear,
            tip=tr("Keep the rules, and take back what is set on the tabs with a dot."),
        )
        last_year = label_for(self.last_year, tr("Last year")), self.last_year
        controls = row(self.import_button, self.clear, STRETCH, *last_year)
        body = row((column((self.tabs, 1), controls), 3), (self.effect, 2))
        self.setLayout(column(self.scenario_row(), self.rate_import, (body, 1)))

    def bare_scenario(self) -> EducationScenario:
        return without_numbers(self.document.study.scenario)

    def first_control(self) -> QWidget:
        return self.tabs

    def refresh(self) -> None:
        study = self.document.study
        self.rate_import.hide()  # its question was about the study as it was
        super().refresh()
        offer(self.last_year, map(str, study.baseline.years[1:]), len(study.projection.years) - 2)
        dots = [" •" * tab.holds_numbers for tab, _ in self._tabs]
        for index, ((_, title), dot) in enumerate(zip(self._tabs, dots, strict=True)):
            if self.tabs.tabText(index) != title + dot:  # or Qt lays the page out again
                self.tabs.setTabText(index, title + dot)
        self.clear.setEnabled(any(dots))
        self._tabs[self.tabs.currentIndex()][0].refresh()

    def show_year(self) -> None:
        self.effect.refresh()

    def take_files(self, paths: Sequence[Path]) -> bool:
        if super().take_files(paths):
            return True
        takes_rates = (
            self.tabs.currentWidget() in (self.levels, self.rates, self.schooling)
            and len(paths) == 1
        )
        if takes_rates:
            self.rate_import.take(paths[0])
        return takes_rates

    def _show_imported(self, before: EducationScenario) -> None:
        after, known = self.document.study.scenario, set(before.rates)
        if added := [edit for edit in after.rates if edit not in known]:
            self.rates.show_rate(added[0].rate)
            self.tabs.setCurrentWidget(self.rates)
        elif (after.intakes, after.in_school) != (before.intakes, before.in_school):
            self.tabs.setCurrentWidget(self.schooling)
        elif after != before:
            self.tabs.setCurrentWidget(self.levels)

    def _set_last_year(self, index: int) -> None:
        study = self.document.study
        if (year := study.baseline.years[index + 1]) != study.projection.years[-1]:
            self.document.edit(tr("Change the last year"), replace(study, last_year=year))

    def _clear(self) -> None:
        self.document.edit_scenario(
            self.clear.text(), without_numbers(self.document.study.scenario)
        )
