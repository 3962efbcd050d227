"""Every observation of a place that the window has at hand: in the library and in listed files."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from galp_desktop.api import literacy
from galp_desktop.api.library import own_observations, uis_observations
from galp_desktop.api.observations import Found
from galp_desktop.api.renewal import Renewal, renew
from galp_desktop.api.starts import as_evidence_if_too_thin, is_whole, place_baseline
from galp_desktop.core.messages import InputError, Message, sentences
from galp_desktop.core.places import TableKey
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.file_job import AT_ONCE_BYTES
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.importers.areas import area_key
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.initial_files import InitialFile
from galp_desktop.storage.library.index import Library
from galp_desktop.storage.population.sources import load_population


@dataclass(frozen=True)
class AtHand:
    listed: list[Found]
    own: list[Found]
    """The user's tables in the library."""
    downloaded: list[Found]

    @property
    def found(self) -> list[Found]:
        return [*self.listed, *self.own, *self.downloaded]

    def version_of(self, table: LiteracyTable) -> Found | None:
        """The user's table in the library that has the same source and year."""
        for each in self.own:
            if each.table and (each.year, each.table.source.place) == (
                table.year,
                table.source.place,
            ):
                return each
        return None


class Finder:
    """It is asked after every edit, so it reads again only what has changed."""

    def __init__(self, document: AnyListedDocument) -> None:
        self._document = document
        self._library = Library()
        self._in_library: dict[str, tuple[list[Found], list[Found]]] = {}
        self._read: dict[TableKey, tuple[object, Found]] = {}
        self._last_renewal: tuple[object, Renewal | None] = None, None

    def renewal(self, study: Study, *, keep_missing: bool) -> Renewal | None:
        """The study's own file is not read: the study stands for it until the user says so."""
        baseline = study.baseline
        unread = [] if baseline.is_fitted else [study.key]
        files = self.files_of(*study.key[:2], unread)
        # A project's study, and one whose file was saved again, can wait for what is new.
        known = [file for file in files if keep_missing or file.key in self._read]
        if waiting := self.waiting(known):
            self._read_later(waiting)
            return None
        at_hand = self.of_place(*study.key[:2], unread=unread)
        asked = baseline, study.other_tables, keep_missing, at_hand
        if asked != self._last_renewal[0]:
            others = [each.observed for each in (*at_hand.listed, *at_hand.own) if each.observed]
            others += map(ObservedYear.of_table, study.other_tables)
            own = None if study.key in self._document.files else at_hand.version_of(baseline.table)
            found = renew(baseline, at_hand.downloaded, others, keep_missing=keep_missing, own=own)
            self._last_renewal = asked, found
        return self._last_renewal[1]

    def waiting(self, files: Sequence[InitialFile]) -> list[InitialFile]:
        """Those that are still to be read, and so large that this would freeze the window."""
        return [
            file
            for file in files
            if (saved := stamp(file.path))[1] > AT_ONCE_BYTES
            and self._read.get(file.key, (None,))[0] != (file, saved)
        ]

    def read_all(self, files: Sequence[InitialFile], progress: Progress) -> None:
        for file in files:
            self.of_file(file, progress)

    def _read_later(self, files: Sequence[InitialFile]) -> None:
        """A file that is read for the first time joins the studies. A changed one is offered."""
        document = self._document
        is_new = any(file.key not in self._read for file in files)

        def done(_: None) -> None:
            if is_new:
                document.follow_evidence()
            document.changed.emit()

        if not document.reading.is_running:
            document.reading.read(files[0].path, partial(self.read_all, files), done)

    def unread(self, study: Study) -> Message | None:
        """Says which listed files of the place are missing from the study's evidence."""
        files = self.files_of(*study.key[:2], unread=[study.key])
        faults = [
            Message("library.not_evidence", year=each.year, reason=each.reason)
            for each in self.of_place(*study.key[:2], unread=[study.key]).listed
            if not each.observed
        ]
        faults += [Message("library.still_reading", year=f.key[2]) for f in self.waiting(files)]
        return sentences(*faults) if faults else None

    def baseline_of(self, key: TableKey) -> Baseline:
        """From the place's table of that year; without one, from its latest or a fitted one."""
        country, area, year = key
        if not (found := self.of_place(country, area).found):
            raise InputError(Message("library.gone"))
        has_table = any(each.table and each.year == year for each in found)
        return _start(found, year if has_table else None)

    def baseline_after(self, table: LiteracyTable, studies: Sequence[Study]) -> Baseline:
        """What to show once `table` has joined the library, and its place's open `studies`."""
        if is_whole(as_evidence_if_too_thin(Found(Path(), *table.key, table))):
            return _initialize(table, Found(Path()))
        in_view = self._document.picked
        for study in sorted(studies, key=lambda each: (each.key != in_view, -each.key[2])):
            if not study.baseline.is_fitted and not study.baseline.oldest_cohorts:
                return study.baseline
        found = self.of_place(table.country, table.area).found
        is_start = any(each.table and each.year == table.year for each in found)
        return _start(found, table.year if is_start and not any(map(is_whole, found)) else None)

    def of_place(self, country: str, area: str, unread: Collection[object] = ()) -> AtHand:
        """Without the listed files whose keys are `unread`. Raises InputError.

        A large file that is still to be read is left out too, until that is done in the background.
        """
        place, library = area_key(country, area), self._document.library
        if library is not self._library:
            self._library, self._in_library = library, {}
        if country not in self._in_library:
            codes = [country]
            both = own_observations(library, codes), uis_observations(library, codes)
            self._in_library[country] = both
        files = self.files_of(country, area, unread)
        if waiting := self.waiting(files):
            self._read_later(waiting)
        listed = [self.of_file(file) for file in files if file not in waiting]
        return AtHand(
            *(
                [each for each in found if area_key(each.country, each.area) == place]
                for found in (listed, *self._in_library[country])
            )
        )

    def files_of(self, country: str, area: str, unread: Collection[object]) -> list[InitialFile]:
        place = area_key(country, area)
        return [
            file
            for key, file in list(self._document.files.items())
            if key[0] == country and key not in unread and area_key(*key[:2]) == place
        ]

    def of_file(self, file: InitialFile, progress: Progress = lambda _done: None) -> Found:
        version = file, stamp(file.path)
        known, found = self._read.get(file.key, (None, None))
        if found is None or known != version:
            try:
                table: LiteracyTable = self._document.read(file, progress)
                found = Found(file.path, *table.key, table, population=file.population)
            except InputError as error:
                found = Found(file.path, *file.key, reason=error.message)
            found = as_evidence_if_too_thin(found)
            self._read[file.key] = version, found
        return found


def _start(found: Sequence[Found], year: int | None) -> Baseline:
    return place_baseline(found, _initialize, partial(load_population, found[0].country), year)


def _initialize(table: LiteracyTable, source: Found) -> Baseline:
    return literacy.initialize(table, population=source.population or ())


def stamp(path: Path) -> tuple[Path, int, int]:
    """What differs once a file has been saved again."""
    with suppress(OSError):
        status = path.stat()
        return path, status.st_size, status.st_mtime_ns
    return path, 0, 0
