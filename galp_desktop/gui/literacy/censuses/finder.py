"""The tables that the study in view can be compared with."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from galp_desktop.api import literacy
from galp_desktop.api.censuses import is_other_year
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.files import checksum
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.initial_files import InitialFile


@dataclass(frozen=True)
class Censuses:
    baselines: tuple[Baseline, ...] = ()
    """By year, with the study's own."""
    notices: tuple[Notice, ...] = ()


class CensusFinder:
    """For each year: the table kept with the study, else an open study's, else a listed file's."""

    def __init__(self, document: LiteracyDocument) -> None:
        self._document = document
        self._read: dict[Path, tuple[InitialFile, LiteracyTable]] = {}

    def find(self) -> Censuses:
        study = self._document.study
        found = {study.baseline.year: study.baseline}
        notices = []
        for year, source in self._sources():
            try:
                if year not in found:
                    baseline = self._baseline(source)
                    # A listed file may have been edited since, into another year or place.
                    if is_other_year(baseline.table.key, study.key):
                        found.setdefault(baseline.year, baseline)
            except InputError as error:
                message = Message("window.census_not_used", place=year, reason=error)
                notices.append(Notice(message, warning=True))
        return Censuses(tuple(found[year] for year in sorted(found)), tuple(notices))

    def _sources(self) -> Iterator[tuple[int, Baseline | LiteracyTable | InitialFile]]:
        document, own = self._document, self._document.study.key
        for table in document.study.other_tables:
            yield table.year, table
        for study in document.studies.values():
            if is_other_year(study.key, own):
                yield study.baseline.year, study.baseline
        for file in document.files.values():
            if is_other_year(file.key, own):
                yield file.key[2], file

    def _baseline(self, source: Baseline | LiteracyTable | InitialFile) -> Baseline:
        if isinstance(source, Baseline):
            return source
        table = source if isinstance(source, LiteracyTable) else self._table(source)
        file = self._document.files.get(table.key)
        return literacy.initialize(table, population=(file and file.population) or ())

    def _table(self, file: InitialFile) -> LiteracyTable:
        known, table = self._read.get(file.path, (None, None))
        if table is None or known != file or table.source.sha256 != checksum(file.path):
            table = self._document.read(file)
            self._read[file.path] = (file, table)
        return table
