"""The education workspace's document: studies, and the files that they are read from."""

from dataclasses import replace
from pathlib import Path

from galp_desktop.api import education
from galp_desktop.core.messages import Message, Notice
from galp_desktop.gui.education.scenario.changes import without_numbers
from galp_desktop.gui.shared.documents.listed import ListedDocument
from galp_desktop.models.education.axes import STEP
from galp_desktop.models.education.levels import Levels
from galp_desktop.models.education.scenario import EducationScenario
from galp_desktop.models.education.study import EducationStudy
from galp_desktop.models.education.table import EducationTable
from galp_desktop.storage.education_scenario import (
    read_education_scenario,
    write_education_scenario,
)
from galp_desktop.storage.initial_files import EDUCATION_FILES, InitialFile
from galp_desktop.storage.population.sources import PopulationSource

FIRST_YEAR_SHOWN = 2050


class EducationDocument(ListedDocument[EducationStudy, EducationTable]):
    file_list = EDUCATION_FILES
    first_scenarios = EducationStudy.scenarios
    sample_scenarios = education.EDUCATION_SAMPLES

    @property
    def year(self) -> int:
        """Until one is chosen, a year in which the scenarios have come apart."""
        self._year = self._year or FIRST_YEAR_SHOWN
        return super().year

    def read(self, file: InitialFile) -> EducationTable:
        return education.read_education_table(file.path, **(file.choice or {}))

    def read_scenario(self, path: Path) -> EducationScenario:
        return read_education_scenario(path)

    def write_scenario(self, path: Path) -> None:
        write_education_scenario(self.study.scenario, path)

    def _study_of(
        self, table: EducationTable, population: PopulationSource, earlier: EducationStudy | None
    ) -> EducationStudy:
        fresh = education.open_study(table, population=population)
        if earlier is None:
            return fresh
        kept = replace(earlier, last_year=max(earlier.last_year, table.year + STEP))
        if _names(earlier.baseline.levels) == _names(table.levels):
            return replace(kept, baseline=fresh.with_levels(earlier.baseline.levels).baseline)
        scenarios = tuple(map(without_numbers, earlier.scenarios))
        if scenarios != earlier.scenarios:
            message = Message("window.other_levels")
            table = replace(table, notices=(*table.notices, Notice(message, warning=True)))
        return replace(kept, baseline=replace(fresh.baseline, table=table), scenarios=scenarios)

    def _repopulated(self, study: EducationStudy, population: PopulationSource) -> EducationStudy:
        return self._study_of(study.baseline.table, population, study)


def _names(levels: Levels) -> list[str]:
    return [level.name for level in levels]
