"""The literacy workspace's document: studies, and the files and the library that they come from.

A study that was opened here follows the observations at hand. One from a project keeps its own
until the user takes the newer ones. What that needs is imported late, to keep the start short.
"""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.api import literacy
from galp_desktop.core.countries import place_value
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import TableKey
from galp_desktop.gui.literacy.areas.studies import AreaStudies
from galp_desktop.gui.shared.documents.base import Shared, with_chosen
from galp_desktop.gui.shared.documents.listed import ListedDocument, Offer
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.i18n.language import tr
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR, first_year_of
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.initial_files import LITERACY_FILES, InitialFile
from galp_desktop.storage.library.index import OF_LITERACY
from galp_desktop.storage.population.sources import PopulationSource
from galp_desktop.storage.scenario_file import read_scenario, write_scenario

if TYPE_CHECKING:
    from galp_desktop.gui.literacy.observations import AtHand, Finder
    from galp_desktop.storage.project.batch import BatchSetup

POOLED, TREND = Scenario.plain(Base.POOLED), Scenario.plain(Base.TREND)


class LiteracyDocument(ListedDocument[Study, LiteracyTable]):
    file_list = LITERACY_FILES
    library_kinds = OF_LITERACY
    first_scenarios = (POOLED, TREND)  # the base that uses all the evidence, and GALP's own
    sample_scenarios = SAMPLES / "scenarios"

    def __init__(self, shared: Shared) -> None:
        super().__init__(shared)
        self.batch: BatchSetup | None = None
        """What the page All Countries runs."""
        self._following: set[TableKey] = set()
        self.areas = AreaStudies(self)

    @property
    def years(self) -> range:
        """Under the pooled base, also those before the jump-off."""
        if not self.has_study:
            return super().years
        study = self.study
        return range(first_year_of(study.baseline, study.scenario), study.last_year + 1)

    @cached_property
    def _finder(self) -> "Finder":
        from galp_desktop.gui.literacy.observations import Finder

        return Finder(self)

    def read(self, file: InitialFile, progress: Progress = lambda _done: None) -> LiteracyTable:
        from galp_desktop.storage.import_choices import read_with_choice

        return read_with_choice(file.path, file.choice, progress)

    def _read_to_open(self, file: InitialFile, progress: Progress) -> LiteracyTable:
        """The place's other files are read now too, while a large one cannot freeze the window."""
        table = self.read(file, progress)
        self._finder.read_all(self._finder.files_of(*table.key[:2], [file.key]), progress)
        return table

    def _slowest_to_open(self, file: InitialFile) -> Path:
        others = self._finder.waiting(self._finder.files_of(*file.key[:2], [file.key]))
        return others[0].path if others else file.path

    def at_hand(self) -> "AtHand":
        """The other observations of the place in view. Raises InputError."""
        return self._finder.of_place(*self.study.key[:2], unread=[self.study.key])

    def read_scenario(self, path: Path) -> Scenario:
        return read_scenario(path)

    def write_scenario(self, path: Path) -> None:
        write_scenario(self.study.scenario, path)

    def reset(self, studies: Iterable[Study] = (), current: int = 0) -> None:
        from galp_desktop.api.projects import with_own_evidence

        self._following.clear()
        super().reset(map(with_own_evidence, studies), current)

    def edit(self, text: str, study: Study, gesture: Hashable = None) -> None:
        """Merely opening a table is no choice of scenario for the batch; changing it is."""
        if before := self.studies.get(study.key):
            if before.scenario != study.scenario:
                study = replace(study, in_batch=True)
            if not study.baseline.evidence or study.other_tables != before.other_tables:
                study = self._with_evidence_of(before, study)
        super().edit(text, study, gesture)

    def choose_scenario(self, scenario: object) -> None:
        """A look at another base gives the table no scenario of its own in the batch."""
        self.edit_for_batch(tr("Choose a scenario"), with_chosen(self.study, scenario))

    def edit_for_batch(self, text: str, study: Study) -> None:
        """An edit that says for itself whether the batch takes its scenario."""
        super().edit(text, study)

    def take_table(self, table: LiteracyTable, observed: ObservedYear | None = None) -> None:
        """Keep a table that has no file of its own in the library, and open its place.

        It joins the evidence of the place's studies. One that lacks the old ages becomes the
        jump-off only where there is no whole table. For `observed`, see `keep_table`. Raises
        InputError or OutputError.
        """
        from galp_desktop.api.library import keep_table

        keep_table(table, observed)
        self.load_library()
        if self._join(table, observed or ObservedYear.of_table(table)):
            place = place_value(table.country, table.area)
            self.tell(str(Message("library.kept", place=place, year=table.year)))

    def take(self, table: LiteracyTable, file: InitialFile | None = None) -> None:
        """A file with a lone age group is listed, and joins the evidence of its place."""
        from galp_desktop.api.observations import Found
        from galp_desktop.api.starts import as_evidence_if_too_thin

        if file and as_evidence_if_too_thin(Found(file.path, table=table)).passed_over:
            self._list(table.key, file)
            self._join(table, ObservedYear.of_table(table))
        else:
            super().take(table, file)

    def _join(self, table: LiteracyTable, observed: ObservedYear) -> bool:
        """Add a table that is at hand to its place's studies. True if it gives the jump-off."""
        from galp_desktop.api.renewal import with_observation

        changed = {
            each.key: self._renewed(
                replace(each, baseline=with_observation(each.baseline, observed))
            )
            for each in self._studies_of_place(table.key)
        }
        baseline = self._finder.baseline_after(table, [*changed.values()])
        study = changed.pop(baseline.table.key, None)
        if study is None or study.baseline is not baseline:
            own = [observed] if baseline.table is table else baseline.evidence
            study = self._completed(self._on(baseline.with_evidence(own), study), study)
        if any(map(self._is_edited, (*changed.values(), study))):
            self.edit_together(tr("Add an observation"), [*changed.values(), study])
        else:
            self.show(study)
        if (study.baseline.year, study.baseline.table.source) == (table.year, table.source):
            return True
        start = study.baseline.year
        self.tell(str(Message("library.joined_evidence", year=table.year, start=start)))
        return False

    def library_years(self, country: str, area: str) -> list[int]:
        if not any(country in each.countries for each in self.library.of(*OF_LITERACY)):
            return []
        at_hand = self._finder.of_place(country, area, unread=self.files)
        return sorted({each.table.year for each in at_hand.found if each.table})

    def offer(self) -> Offer | None:
        study = self.study
        with suppress(InputError):  # opening a table will say what is wrong with the library
            renewal = self._finder.renewal(study, keep_missing=study.key not in self._following)
            if renewal and (renewal.added or renewal.revised):
                place = place_value(*study.key[:2])
                message = Message("library.offer", place=place, changes=renewal.summary)
                newer = replace(study, baseline=renewal.baseline)
                return Offer(message, partial(self.edit, tr("Take the newer observations"), newer))
        return None

    def follow_evidence(self) -> None:
        in_view = self.study.key if self.has_study else None
        with self.reporting():
            if changed := self._renewed_among(self.studies.values()):
                self.edit_together(tr("Take the newer observations"), changed)
                self.show(replace(self.studies[in_view]) if in_view else None)

    def _open_from_library(self, key: TableKey) -> None:
        def show(_: None) -> None:
            with self.reporting():
                self._show_from_library(key)

        if waiting := self._finder.waiting(self._finder.files_of(*key[:2], ())):
            self.reading.read(waiting[0].path, partial(self._finder.read_all, waiting), show)
        else:
            self._show_from_library(key)

    def _show_from_library(self, key: TableKey) -> None:
        study = self._on(self._finder.baseline_of(key), None)
        if study.key in self.studies:  # the index's year no longer has a table
            self.open(study.key)
        else:
            self._bring(study, None)

    def _bring(self, study: Study, earlier: Study | None) -> None:
        study = self._completed(study, earlier)
        others = (each for each in self._studies_of_place(study.key) if each.key != study.key)
        if changed := self._renewed_among(others):
            self.edit_together(tr("Read the table"), [*changed, study])
        else:
            super()._bring(study, earlier)
        if unread := self._finder.unread(study):
            self.tell(str(unread), "warning")

    def _is_edited(self, study: Study) -> bool:
        """Whether it differs from an open study, in its table or its observations."""
        new, old = study.baseline, self.studies.get(study.key, study).baseline
        return (new.table, new.observations) != (old.table, old.observations)

    def _completed(self, study: Study, earlier: Study | None) -> Study:
        """A study of a table that was just read, with all the evidence of its place."""
        from galp_desktop.api.renewal import in_place_of, left_out_as_in

        if earlier and earlier.key == study.key:
            return self._renewed(
                replace(study, baseline=in_place_of(study.baseline, earlier.baseline))
            )
        self._following.add(study.key)
        study = self._renewed(study)
        known = [o for each in self._studies_of_place(study.key) for o in each.baseline.evidence]
        evidence = left_out_as_in(known, study.baseline.observations)
        if not any(each.is_used for each in evidence):
            evidence = study.baseline.observations
        return replace(study, baseline=replace(study.baseline, evidence=evidence))

    def _renewed(self, study: Study) -> Study:
        """The same study if it is a project's, or has all the observations at hand."""
        if study.key not in self._following:
            return study
        renewal = self._finder.renewal(study, keep_missing=False)
        return replace(study, baseline=renewal.baseline) if renewal else study

    def _renewed_among(self, studies: Iterable[Study]) -> list[Study]:
        return [new for each in studies if (new := self._renewed(each)) is not each]

    def _studies_of_place(self, key: TableKey) -> list[Study]:
        from galp_desktop.importers.areas import area_key

        place = area_key(*key[:2])
        return [each for each in self.studies.values() if area_key(*each.key[:2]) == place]

    def _with_evidence_of(self, before: Study, study: Study) -> Study:
        """After a new population or graduation, or a change of the other tables."""
        from galp_desktop.api.renewal import with_same_evidence, with_tables

        baseline = study.baseline
        if not baseline.evidence and baseline.table is before.baseline.table:
            baseline = with_same_evidence(baseline, before.baseline)
        if study.other_tables == before.other_tables:
            return study if baseline is study.baseline else replace(study, baseline=baseline)
        removed = [each for each in before.other_tables if each not in study.other_tables]
        baseline = with_tables(baseline, study.other_tables, removed)
        return self._renewed(replace(study, baseline=baseline))

    def _is_untouched(self, study: Study) -> bool:
        return study.key in self._following and study.scenarios in (self.first_scenarios, (POOLED,))

    def new_study(self, baseline: Baseline) -> Study:
        """A table that was fitted to the evidence has no trend of its own to show."""
        return Study(baseline, (POOLED,) if baseline.is_fitted else self.first_scenarios)

    def _on(self, baseline: Baseline, earlier: Study | None) -> Study:
        return _with_baseline(earlier or self.new_study(baseline), baseline)

    def _study_of(
        self, table: LiteracyTable, population: PopulationSource, earlier: Study | None
    ) -> Study:
        study = self._on(literacy.initialize(table, population=population), earlier)
        return replace(study, other_tables=()) if earlier and earlier.key != table.key else study

    def _repopulated(self, study: Study, population: PopulationSource) -> Study:
        from galp_desktop.api.renewal import with_same_evidence

        baseline = literacy.initialize(
            study.baseline.table, population=population, graduation=study.baseline.graduation
        )
        return _with_baseline(study, with_same_evidence(baseline, study.baseline))


def _with_baseline(study: Study, baseline: Baseline) -> Study:
    """The study on another baseline, ending where that one's population still reaches."""
    wanted = study.last_year
    was_cut = wanted == study.baseline.population.years[-1] < DEFAULT_LAST_YEAR
    if was_cut or wanted < baseline.year:
        wanted = DEFAULT_LAST_YEAR
    last_year = min(max(wanted, baseline.year), baseline.population.years[-1])
    return replace(study, baseline=baseline, last_year=last_year)
