"""What both workspaces' documents do alike: keep a list of files, and open their tables."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, ClassVar, Generic, TypeVar

from PySide6.QtCore import Signal

from galp_desktop.core.countries import place_value
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import SourceFile, TableKey
from galp_desktop.files import checksum
from galp_desktop.gui.shared.documents.base import Document, S, Shared
from galp_desktop.gui.shared.documents.listed_study import ListedTable
from galp_desktop.gui.shared.widgets.file_job import FileJob
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.i18n.language import tr
from galp_desktop.storage.initial_files import FileList, InitialFile
from galp_desktop.storage.library.index import Holding, HoldingKind, Library, read_library
from galp_desktop.storage.population.sources import PopulationSource, on_date

T = TypeVar("T", bound=ListedTable)


@dataclass(frozen=True)
class Offer:
    """Newer data for the study in view, which the user may take as one step of undo."""

    message: Message
    take: Callable[[], None]


class ListedDocument(Document[S], Generic[S, T]):
    files_changed = Signal()
    """The list of files or the library changed."""
    files_added = Signal(list)
    """The user chose files, which the window treats as if they were dropped on it."""
    imported = Signal(object, object)
    """What an import stored and its notices, when there is more to show than a sentence."""

    file_list: ClassVar[FileList]
    library_kinds: ClassVar[Sequence[HoldingKind]]
    first_scenarios: ClassVar[Sequence[object]]
    """Those of a study on which no work has been done."""
    sample_scenarios: ClassVar[Path]
    """The folder of the scenario files that go with the samples."""

    def __init__(self, shared: Shared) -> None:
        super().__init__(shared)
        self.files: dict[TableKey, InitialFile] = {}
        self.library = Library()
        self.in_library: set[TableKey] = set()
        """The tables that the library adds to the list of countries."""
        self.partner: AnyListedDocument | None = None
        """The other workspace's document, once there is one."""
        self._picked: TableKey | str = ""
        self._can_save_files = False
        self._population_files: dict[tuple[TableKey, str], Path] = {}
        """Every file that a table has had for itself, by name, since undo may bring one back."""
        self._outdated: set[SourceFile] = set()
        """Tables' files as they were read, which have changed since."""
        self._described: set[object] = set()
        """Scenarios whose names, given by a file or a search, would be false after an edit."""
        self.reading = FileJob()
        """Reads a listed file. The workspace shows it."""
        self.reading.failed.connect(self.report)
        self.undone_or_redone.connect(self._list_own_population)

    def read(self, file: InitialFile, progress: Progress = lambda _done: None) -> T:
        raise NotImplementedError

    def read_scenario(self, path: Path) -> Any:
        raise NotImplementedError

    def write_scenario(self, path: Path) -> None:
        """Save the chosen scenario."""
        raise NotImplementedError

    def _study_of(self, table: T, population: PopulationSource, earlier: S | None) -> S:
        """A study of `table` that keeps the work done on `earlier`."""
        raise NotImplementedError

    def _repopulated(self, study: S, population: PopulationSource) -> S:
        """`study` on the population in these files; without any, on the user's chosen one."""
        raise NotImplementedError

    def take_table(self, table: T) -> None:
        """Keep a table that has no file of its own in the library, and open it.

        Raises InputError or OutputError.
        """
        raise NotImplementedError

    def _open_from_library(self, key: TableKey) -> None:
        raise NotImplementedError

    def library_years(self, country: str, area: str) -> list[int]:
        """Those for which the library has a table of the place."""
        raise NotImplementedError

    def offer(self) -> Offer | None:
        """What the library has for the study in view that this lacks."""
        raise NotImplementedError

    def follow_evidence(self) -> None:
        """The library or the list of files has changed, and open studies may rest on them."""

    def load_library(self) -> bool:
        """Read the library's index. True if it has changed, perhaps in another window."""
        with self.reporting():
            if (library := read_library()) != self.library:
                self.library = library
                self._take_list(self.files)
                self.files_changed.emit()
                return True
        return False

    def follow_library(self) -> None:
        """Bring the list and the open studies up to date with the library."""
        if self.load_library():
            self.follow_evidence()
            self.changed.emit()

    def forget_holding(self, holding: Holding) -> None:
        """After its removal from the library. Scenarios made for its tables stay in the project."""
        for key, study in list(self.studies.items()):
            is_from_it = study.baseline.table.source.name in holding.sources
            if is_from_it and not self._file_of(study) and self._is_untouched(study):
                self.close_study(key)
        self.follow_library()

    def _is_untouched(self, study: S) -> bool:
        return study.scenarios == self.first_scenarios

    def load_files(self) -> None:
        with self.reporting():
            self.library = read_library()
        self._take_list(self.files)  # the library's countries stay if the list is damaged
        with self.reporting():
            self._take_list({file.key: file for file in self.file_list.load()})
            self._can_save_files = True
        self.files_changed.emit()

    @property
    def ready(self) -> set[TableKey]:
        """The tables that the list of countries offers."""
        return {*self.files, *self.in_library, *(study.key for study in self.studies.values())}

    def jump_off_years(self, country: str, area: str) -> list[int]:
        """Those from which the place can be projected."""
        years = {key[2] for key in self.ready if key[:2] == (country, area)}
        with suppress(InputError):  # opening a table says what is wrong with the library
            years.update(self.library_years(country, area))
        return sorted(years)

    @property
    def file(self) -> InitialFile | None:
        """The file of the study in view. A project's table may have none here."""
        return self._file_of(self.study) if self.has_study else None

    def _file_of(self, study: S) -> InitialFile | None:
        file = self.files.get(study.key)
        return file if file and file.path.name == study.baseline.table.source.name else None

    @property
    def picked(self) -> TableKey | str:
        """The study in view; else the table that failed to open, or a country that has none."""
        return self.study.key if self.has_study else self._picked

    def pick_country(self, country: str) -> None:
        self._picked = country
        self.reading.stop()
        self.show(None)

    def forget(self, key: TableKey) -> None:
        """Take a file off the list. Scenarios made for it stay in the project."""
        self.set_files({each: file for each, file in self.files.items() if each != key})
        study = self.studies.get(key)
        if study and study.scenarios == self.first_scenarios:
            self.close_study(key)
        self.follow_evidence()

    def input_files(self) -> list[Path]:
        """Every listed file, none of which may be saved over."""
        files = [*self.files.values(), *(self.partner.files.values() if self.partner else ())]
        return [path for file in files for path in (file.path, file.population) if path]

    def edit_scenario(self, text: str, scenario: object, gesture: object = None) -> None:
        before = self.study.scenario
        if scenario == before:
            return
        study = self.study.with_scenario(scenario)
        if before in self._described and study.scenario.name == before.name:
            with suppress(InputError):  # the name may be taken
                study = study.with_renamed(tr("{base}, edited", base=before.label))
        self.edit(text, study, gesture)

    def add_described(self, text: str, study: S, scenarios: Sequence[Any]) -> None:
        """Add scenarios whose names say what they do. Raises InputError, and then adds none."""
        for scenario in scenarios:
            study = study.with_added(scenario)
            study.projection  # noqa: B018 - it may not fit this table
            self._described.add(study.scenario)
        self.edit(text, study)

    def open(self, key: TableKey) -> None:
        """Show a table of the list or the library, with any work already done on it."""
        self._picked = key
        self.reading.stop()
        if key in self.studies:
            self.show(replace(self.studies[key]))
            self.warn_if_file_changed()
            return
        self.show(None)  # the last country's figures must not pass for this one's
        if file := self.files.get(key):
            self._read_and_take(file)
        else:
            with self.reporting():
                self._open_from_library(key)

    def _read_and_take(self, file: InitialFile) -> None:
        def take(table: T) -> None:
            with self.reporting():
                self.take(table, file)

        self.reading.read(self._slowest_to_open(file), partial(self._read_to_open, file), take)

    def _slowest_to_open(self, file: InitialFile) -> Path:
        """The file whose size decides whether `_read_to_open` runs in the background."""
        return file.path

    def _read_to_open(self, file: InitialFile, progress: Progress) -> T:
        return self.read(file, progress)

    def take(self, table: T, file: InitialFile | None = None) -> None:
        """Initialize and show `table`, and list its `file`. Raises InputError.

        It inherits the scenarios of the table that it replaces: the one for the same place and
        year, or the one that `file` was listed for.
        """
        earlier = self.studies.get(table.key) or self.studies.get(file.key if file else None)
        try:
            study = self._study_of(table, self._population_for(table, file), earlier)
            study.projection  # noqa: B018 - the caller must learn that the table was not taken
        except InputError:
            if earlier is None:  # it may only lack a population, which can be imported next
                self._list(table.key, file)
            raise
        self._list(table.key, file)
        self._outdated.discard(table.source)
        self._bring(study, earlier)

    def _bring(self, study: S, earlier: S | None) -> None:
        """Show the study of a table that was just read."""
        if earlier is None:
            self.show(study)
        else:
            self.edit(tr("Read the table"), study)

    def _list(self, key: TableKey, file: InitialFile | None) -> None:
        if file and self.files.get(key) != file:
            others = {each: listed for each, listed in self.files.items() if each != file.key}
            self.set_files(others | {key: replace(file, key=key)})

    def read_again(self) -> None:
        if file := self.file:
            self._read_and_take(file)

    def set_files(self, files: dict[TableKey, InitialFile]) -> None:
        self._take_list(files)
        self.files_changed.emit()
        if self._can_save_files:
            with self.reporting():
                self.file_list.save(files.values())

    def _take_list(self, files: dict[TableKey, InitialFile]) -> None:
        self.files = files
        self.in_library = self.library.ready(self.library_kinds, files)
        for key, file in files.items():
            if file.population:
                self._population_files[key, file.population.name] = file.population

    def use_population_file(self, path: Path | None) -> None:
        """Give the study in view its own population file, or go back to the stored choice."""
        study = self._repopulated(self.study, [path] if path else [])
        if path:
            self._population_files[study.key, path.name] = path
        self.edit(tr("Change the population"), study)
        self._list_own_population()

    def use_stored_population(self) -> None:
        """Apply the user's chosen population and date to every open study, in both workspaces."""
        faults = []
        for document in filter(None, (self.partner, self)):
            try:
                document._renew_studies()
            except InputError as error:
                faults.append(error)
        self.tell("\n".join(map(str, faults)), "error")

    def warn_if_file_changed(self) -> None:
        """Users edit their table in Excel and come back: old figures must not pass for new."""
        if self.has_study and (notices := self.check_file(self.study)):
            self.tell(notices[0].text, "warning")

    def check_file(self, study: S) -> list[Notice]:
        """Compare the study's file on disk with what was read, and give `on_file`."""
        source, file = study.baseline.table.source, self._file_of(study)
        self._outdated.discard(source)
        with suppress(InputError):
            if file and checksum(file.path) != source.sha256:
                self._outdated.add(source)
        return self.on_file(study)

    def on_file(self, study: S) -> list[Notice]:
        """A warning that stands until a file that was found changed is read again."""
        source = study.baseline.table.source
        if source not in self._outdated:
            return []
        message = Message("window.file_changed", file=source.name)
        return [Notice(message, warning=True)]

    def _renew_studies(self) -> None:
        """A table that the population does not fit keeps its own, and does not stop the rest."""
        in_view = self.study.key if self.has_study else None
        renewed, faults = [], []
        for study in sorted(self.studies.values(), key=lambda study: study.key == in_view):
            try:
                changed = self._repopulated(study, self._own_population(study))
                changed.projection  # noqa: B018 - a scenario may need years that are gone
                renewed.append(changed)
            except InputError as error:
                message = Message(
                    "window.population_kept",
                    place=place_value(*study.key[:2]),
                    year=study.key[2],
                    reason=error,
                )
                faults.append(message)
        if renewed:
            self.edit_together(tr("Change the population"), renewed)
            self.show(replace(self.studies[in_view]) if in_view else None)
        if faults:
            raise InputError(Message("common.verbatim", text=joined(faults, "\n")))

    def _own_population(self, study: S) -> PopulationSource:
        """What the study has in place of the chosen population, on the chosen date."""
        population = study.baseline.population
        if not population.is_own:
            return ()
        # A project's population may come from a file on another computer.
        return self._own_file(study) or on_date(population)

    def _own_file(self, study: S) -> Path | None:
        population = study.baseline.population
        if not population.is_own:
            return None
        path = self._population_files.get((study.key, population.files[0].name))
        return path if path and path.is_file() else None

    def _population_for(self, table: T, file: InitialFile | None) -> PopulationSource:
        """Reading a table again changes no population, unless that follows from the table."""
        study = self.studies.get(table.key)
        if study is None:
            return file.population if file and file.population else ()
        population = study.baseline.population
        is_area_share = table.key[1] and not population.is_own
        return () if is_area_share else self._own_file(study) or population

    def _list_own_population(self) -> None:
        """The list follows the study in view, also through undo, ready for the next start."""
        if (file := self.file) and file.population != (path := self._own_file(self.study)):
            self.set_files(self.files | {file.key: replace(file, population=path)})


AnyListedDocument = ListedDocument[Any, Any]
Listed = TypeVar("Listed", bound=AnyListedDocument)
