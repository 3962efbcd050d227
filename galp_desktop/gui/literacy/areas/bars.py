"""The controls that hold for all tabs: the country's plan, and the choice of the areas to show."""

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
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.reports.literacy.areas.content import AreaReport, level_name, residence_name
from galp_desktop.reports.literacy.areas.maps import level_on_map


class PlanBar(QWidget):
    edited = Signal(str, object)
    """As a tab's."""

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self.scenario = AreaScenarioBox(document)
        self.scenario.chosen.connect(self._choose_scenario)
        self.last_year = whole_number_box(0, LATEST_YEAR)
        self.last_year.valueChanged.connect(self._choose_last_year)
        scenario = (label_for(self.scenario, tr("Scenario")), self.scenario)
        self.setLayout(row(*scenario, label_for(self.last_year, tr("Last year")), self.last_year))

    def show_study(self, study: AreaStudy) -> None:
        self.scenario.show_study(study, study.assumptions.scenario)
        least = study.target.target.year if study.target else study.years[0]
        most = min(study.assumptions.start.national.population.years[-1], LATEST_YEAR)
        with QSignalBlocker(self.last_year):
            self.last_year.setRange(least, most)
            self.last_year.setValue(study.years[-1])

    def _choose_scenario(self) -> None:
        if scenario := self.scenario.scenario:
            change = partial(AreaStudy.with_scenario, scenario=scenario)
            self.edited.emit(tr("Choose a scenario"), change)

    def _choose_last_year(self, year: int) -> None:
        self.edited.emit(tr("Change the last year"), partial(AreaStudy.with_last_year, year=year))


class LevelBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._study: AreaStudy | None = None
        self._residences = [""]
        self.level, self.residence = choice_box(), choice_box()
        self.level.setAccessibleName(tr("Level"))
        self.residence.setAccessibleName(tr("Residence"))
        for box in (self.level, self.residence):
            box.currentIndexChanged.connect(lambda _index: self.changed.emit())
        self.setLayout(row(self.level, self.residence))

    def report_on(self, study: AreaStudy, year: int) -> AreaReport:
        """Offer the study's areas, and give the report on the chosen ones."""
        hierarchy, level = study.hierarchy, self._level_for(study)
        levels = range(1, max(hierarchy.depth, 1) + 1)
        offer(self.level, (level_name(study, each) for each in levels), level - 1)
        self.level.setVisible(len(levels) > 1)
        chosen = self._residences[max(self.residence.currentIndex(), 0)]
        apart = [each for each in RESIDENCES if hierarchy.depth and hierarchy.at_level(level, each)]
        self._residences, chosen = ["", *apart], chosen if chosen in apart else ""
        offer(self.residence, map(residence_name, self._residences), self._residences.index(chosen))
        self.residence.setVisible(bool(apart))
        self._study = study
        return replace(AreaReport.of(study, year, level), residence=chosen)

    def _level_for(self, study: AreaStudy) -> int:
        """The chosen one; but another study or new boundaries start with one that is on the map."""
        old, smallest = self._study, max(study.hierarchy.depth, 1)
        is_same = old and (old.key, old.hierarchy.depth) == (study.key, study.hierarchy.depth)
        level = self.level.currentIndex() + 1 if is_same else smallest
        drawn = old.boundaries.shapes if old and old.boundaries else None
        if study.boundaries and study.boundaries.shapes is not drawn:
            return level_on_map(study, study.boundaries, level)
        return level
