"""The education workspace's document: studies, and the files that they are read from."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

import numpy as np

from galp_desktop.api import education
from galp_desktop.api.library import education_tables, keep_table
from galp_desktop.core.countries import place_value
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import TableKey
from galp_desktop.gui.education.scenario.changes import without_numbers
from galp_desktop.gui.shared.documents.listed import ListedDocument, Offer
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.i18n.language import tr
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
from galp_desktop.storage.library.index import OF_EDUCATION
from galp_desktop.storage.population.sources import PopulationSource

_library_tables = lru_cache(maxsize=1)(education_tables)  # asked for after every edit


class EducationDocument(ListedDocument[EducationStudy, EducationTable]):
    file_list = EDUCATION_FILES
    library_kinds = OF_EDUCATION
    first_scenarios = EducationStudy.scenarios
    sample_scenarios = education.EDUCATION_SAMPLES

    @property
    def on_year(self) -> str:
        if not self.has_study or self.year in self.study.projection.years:
            return super().on_year
        before = self.year - (self.year - self.study.baseline.year) % STEP
        return tr("Interpolated between {before} and {after}", before=before, after=before + STEP)

    def read(self, file: InitialFile, progress: Progress = lambda _done: None) -> EducationTable:
        return education.EducationFile(file.path, progress).read(**(file.choice or {}))

    def read_scenario(self, path: Path) -> EducationScenario:
        return read_education_scenario(path)

    def write_scenario(self, path: Path) -> None:
        write_education_scenario(self.study.scenario, path)

    def take_table(self, table: EducationTable) -> None:
        keep_table(table)
        self.load_library()
        self.take(table)
        place = place_value(table.country, table.area)
        self.tell(str(Message("library.kept", place=place, year=table.year)))

    def library_years(self, country: str, area: str) -> list[int]:
        return sorted({key[2] for key in self.in_library if key[:2] == (country, area)})

    def offer(self) -> Offer | None:
        own = self.study.baseline.table
        with suppress(InputError):  # opening the table will say what is wrong with the library
            newer = None if self.file else self._library_table(own.key)
            if newer and not np.array_equal(newer.counts, own.counts):
                message = Message("library.offer_table", file=newer.source.name)
                return Offer(message, partial(self.take, newer))
        return None

    def _open_from_library(self, key: TableKey) -> None:
        if (table := self._library_table(key)) is None:
            raise InputError(Message("library.gone"))
        self.take(table)

    def _library_table(self, key: TableKey) -> EducationTable | None:
        return next(
            (each for each in _library_tables(self.library, key[0]) if each.key == key), None
        )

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
