"""The literacy workspace's document: studies, and the files that they are read from."""

from collections.abc import Hashable
from dataclasses import replace
from pathlib import Path

from galp_desktop.api import literacy
from galp_desktop.gui.shared.documents.listed import ListedDocument
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.initial_files import LITERACY_FILES, InitialFile
from galp_desktop.storage.population.sources import PopulationSource
from galp_desktop.storage.scenario_file import read_scenario, write_scenario


class LiteracyDocument(ListedDocument[Study, LiteracyTable]):
    file_list = LITERACY_FILES
    first_scenarios = Study.scenarios
    sample_scenarios = SAMPLES / "scenarios"

    def read(self, file: InitialFile) -> LiteracyTable:
        from galp_desktop.storage.import_choices import read_with_choice

        return read_with_choice(file.path, file.choice)

    def read_scenario(self, path: Path) -> Scenario:
        return read_scenario(path)

    def write_scenario(self, path: Path) -> None:
        write_scenario(self.study.scenario, path)

    def edit(self, text: str, study: Study, gesture: Hashable = None) -> None:
        """Merely opening a table is no choice of scenario for the batch; changing it is."""
        before = self.studies.get(study.key)
        if before and before.scenario != study.scenario:
            study = replace(study, in_batch=True)
        super().edit(text, study, gesture)

    def edit_for_batch(self, text: str, study: Study) -> None:
        """An edit that says for itself whether the batch takes its scenario."""
        super().edit(text, study)

    def _study_of(
        self, table: LiteracyTable, population: PopulationSource, earlier: Study | None
    ) -> Study:
        baseline = literacy.initialize(table, population=population)
        study = _with_baseline(earlier or Study(baseline), baseline)
        return replace(study, other_tables=()) if earlier and earlier.key != table.key else study

    def _repopulated(self, study: Study, population: PopulationSource) -> Study:
        baseline = literacy.initialize(
            study.baseline.table, population=population, graduation=study.baseline.graduation
        )
        return _with_baseline(study, baseline)


def _with_baseline(study: Study, baseline: Baseline) -> Study:
    """The study on another baseline, ending where that one's population still reaches."""
    wanted = study.last_year
    was_cut = wanted == study.baseline.population.years[-1] < DEFAULT_LAST_YEAR
    if was_cut or wanted < baseline.year:
        wanted = DEFAULT_LAST_YEAR
    last_year = min(max(wanted, baseline.year), baseline.population.years[-1])
    return replace(study, baseline=baseline, last_year=last_year)
