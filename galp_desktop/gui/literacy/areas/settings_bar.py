"""The line above the tabs: the national scenario, the last year, and which areas and year show."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QWidget

from galp_desktop.analysis.areas.hierarchy import RESIDENCES
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.gui.literacy.areas.scenario_box import AreaScenarioBox
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.basics import (
    choice_box,
    label_for,
    offer,
    row,
    whole_number_box,
)
from galp_desktop.gui.shared.widgets.year_bar import YearBar
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.reports.literacy.areas.content import (
    USUAL_YEAR,
    AreaReport,
    level_name,
    residence_name,
)
from galp_desktop.reports.literacy.areas.maps import level_on_map


class SettingsBar(QWidget):
    edited = Signal(str, object)
    """As a tab's."""
    areas_chosen = Signal()
    year_chosen = Signal(int)

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._document = document
        self._study: AreaStudy | None = None
        self._year = USUAL_YEAR
        self._is_choosing = False
        self._residences = [""]
        self.scenario = AreaScenarioBox(document)
        self.scenario.chosen.connect(self._choose_scenario)
        self.last_year = whole_number_box(0, LATEST_YEAR)
        self.last_year.valueChanged.connect(self._choose_last_year)
        self.level, self.residence = choice_box(), choice_box()
        self.level.setAccessibleName(tr("Level"))
        self.residence.setAccessibleName(tr("Residence"))
        for box in (self.level, self.residence):
            box.currentIndexChanged.connect(self.areas_chosen)
        self.years = YearBar()
        self.years.chosen.connect(self.choose_year)
        document.year_changed.connect(self._follow_year)
        scenario = (label_for(self.scenario, tr("Scenario")), self.scenario)
        last = (label_for(self.last_year, tr("Last year")), self.last_year)
        self.setLayout(row(*scenario, *last, self.level, self.residence, (self.years, 1)))

    def show_study(self, study: AreaStudy) -> AreaReport:
        """Gives the report that the controls now ask for. The study must have its results."""
        hierarchy, level = study.hierarchy, self._level_for(study)
        levels = range(1, max(hierarchy.depth, 1) + 1)
        offer(self.level, (level_name(study, each) for each in levels), level - 1)
        self.level.setVisible(len(levels) > 1)
        residence = self._residences[max(self.residence.currentIndex(), 0)]
        apart = [each for each in RESIDENCES if hierarchy.depth and hierarchy.at_level(level, each)]
        self._residences, residence = ["", *apart], residence if residence in apart else ""
        offer(
            self.residence, map(residence_name, self._residences), self._residences.index(residence)
        )
        self.residence.setVisible(bool(apart))
        self.scenario.show_study(study, study.assumptions.scenario)
        with QSignalBlocker(self.last_year):
            most = min(study.assumptions.start.national.population.years[-1], LATEST_YEAR)
            self.last_year.setRange(
                study.target.target.year if study.target else study.years[0], most
            )
            self.last_year.setValue(study.years[-1])
        self._study = study
        return replace(AreaReport.of(study, self._show_year(study), level), residence=residence)

    def _level_for(self, study: AreaStudy) -> int:
        """The chosen one; but another study or new boundaries start with one that is on the map."""
        old, smallest = self._study, max(study.hierarchy.depth, 1)
        is_same = old and (old.key, old.hierarchy.depth) == (study.key, study.hierarchy.depth)
        level = self.level.currentIndex() + 1 if is_same else smallest
        drawn = old.boundaries.shapes if old and old.boundaries else None
        if study.boundaries and study.boundaries.shapes is not drawn:
            return level_on_map(study, study.boundaries, level)
        return level

    def choose_year(self, year: int) -> None:
        self._is_choosing = True
        self._document.set_year(year)
        self._is_choosing = False
        self._take_year(year)

    def _follow_year(self) -> None:
        if not self._is_choosing and self._document.has_study:
            self._year = self._document.year

    def _take_year(self, year: int) -> None:
        self._year = year
        if self._study:
            self.year_chosen.emit(self._show_year(self._study))

    def _show_year(self, study: AreaStudy) -> int:
        year = min(max(self._year, study.years[0]), study.years[-1])
        self.years.show_year(study.years, year)
        return year

    def _choose_scenario(self) -> None:
        if scenario := self.scenario.scenario:
            change = partial(AreaStudy.with_scenario, scenario=scenario)
            self.edited.emit(tr("Choose a scenario"), change)

    def _choose_last_year(self, year: int) -> None:
        self.edited.emit(tr("Change the last year"), partial(AreaStudy.with_last_year, year=year))
