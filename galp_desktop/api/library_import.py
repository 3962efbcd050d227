"""Reading files into the library: downloads, and the user's own tables."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from galp_desktop.api.library import education_draft, found_in_records, literacy_draft
from galp_desktop.api.observations import Found, Observations, gather
from galp_desktop.api.places import Picking, on_failure
from galp_desktop.core.countries import country_value
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import SourceFile, TableKey
from galp_desktop.files import checksum
from galp_desktop.importers.folders import files_in, list_files
from galp_desktop.importers.uis.files import is_uis_file
from galp_desktop.importers.uis.measures import MeasureRecord, is_measures_file, read_measures
from galp_desktop.importers.uis.records import read_uis
from galp_desktop.importers.uis.updates import updated
from galp_desktop.importers.wittgenstein import Extract, extracts, is_wittgenstein_file
from galp_desktop.storage.library.changes import Imported
from galp_desktop.storage.library.index import HoldingKind, Library, read_library
from galp_desktop.storage.library.literacy import MEASURES, OWN_TABLES, UIS_RECORDS, OwnTable
from galp_desktop.storage.library.store import Draft, Format, T, store
from galp_desktop.tables.formats.source import Progress, no_progress
from galp_desktop.tables.questions import TableError

if TYPE_CHECKING:
    from galp_desktop.models.education.table import EducationTable

_BESIDE_UIS_RATES = re.compile(
    r"SDG_(COUNTRY|LABEL|METADATA|REGION|DATA_REGIONAL|README.*)|indicators|footnotes|README", re.I
)
_NO_POPULATION = "populations.not_built_in"
_DOWNLOADS = {
    HoldingKind.UIS: is_uis_file,
    HoldingKind.MEASURES: is_measures_file,
    HoldingKind.WITTGENSTEIN: is_wittgenstein_file,
}


def download_kind(path: Path) -> HoldingKind | None:
    """Reads only the file's start. One that cannot be read is no download."""
    with suppress(InputError):
        return next((kind for kind, is_one in _DOWNLOADS.items() if is_one(path)), None)
    return None


def split_downloads(paths: Sequence[Path]) -> tuple[list[Path], list[Path]]:
    """The downloads, and the other files without those that are packed with UIS's rates."""
    kinds = {path: download_kind(path) for path in paths}
    others = [path for path, kind in kinds.items() if not kind]
    if HoldingKind.UIS in kinds.values():
        others = [path for path in others if not _BESIDE_UIS_RATES.fullmatch(path.stem)]
    return [path for path, kind in kinds.items() if kind], others


def import_files(
    paths: Sequence[Path], picking: Picking | None = None, progress: Progress = no_progress
) -> tuple[list[Imported], list[Notice]]:
    """Keep what files and folders hold. If one file cannot be used, nothing is changed."""
    reading = _Reading(read_library(), picking or Picking())
    downloads, _ = split_downloads(files_in(paths))
    named = split_downloads([path for path in paths if not path.is_dir()])[1]
    own, skipped = list_files([*named, *filter(Path.is_dir, paths)], downloads)
    reading.notices += skipped
    kinds = {path: download_kind(path) for path in downloads}
    steps = [
        (read, files)
        for kind, read in (
            (HoldingKind.UIS, reading.uis),
            (HoldingKind.MEASURES, reading.measures),
            (HoldingKind.WITTGENSTEIN, reading.wittgenstein),
        )
        if (files := [path for path in downloads if kinds[path] is kind])
    ]
    steps += [(reading.own, [path]) for path in own]
    if not steps:
        raise InputError(Message("library.nothing_to_import"))
    drafts = {}
    for (read, files), report in zip(steps, _shares(progress, len(steps)), strict=True):
        draft = read(files, report)
        drafts[draft.kind, draft.origin] = draft
    progress(1)  # the last chance to cancel
    return store(list(drafts.values())), list(dict.fromkeys(reading.notices))


@dataclass
class _Reading:
    library: Library
    picking: Picking
    notices: list[Notice] = field(default_factory=list)

    def uis(self, paths: Sequence[Path], progress: Progress) -> Draft[Any]:
        kind = HoldingKind.UIS
        *of_files, of_countries = _shares(progress, len(paths) + 1)
        files = [read_uis(path, report) for path, report in zip(paths, of_files, strict=True)]
        held = UIS_RECORDS.read_earlier(self.library.with_origin(kind, kind))
        records = updated(held, files)
        countries = sorted({record.country for record in records})
        starts: list[TableKey] = []
        partial: list[TableKey] = []
        without = []
        for index, country in enumerate(countries):
            of_countries(index / len(countries))
            found = found_in_records(records, [country])
            # A missing population is no fault of the download, and is said when it is needed.
            failures = Observations(tuple(found)).failures
            self.notices += (on_failure(f) for f in failures if f.reason.kind != _NO_POPULATION)
            used = (each.observed for each in found if each.observed and each.observed.is_used)
            if keys := [each.table.key for each in found if each.table]:
                starts.append(max(keys))
            elif years := [each.year for each in used]:
                partial.append((country, "", max(years)))
            else:
                without.append(country_value(country))
        if without:
            self.notices.append(
                Notice(Message("library.not_observed", names=joined(without, "; ")))
            )
        old, new = (max((each.year for each in items), default=0) for items in (held, records))
        if new < old:
            self.notices.append(Notice(Message("library.older", new=new, old=old), warning=True))
        return Draft(kind, kind, UIS_RECORDS, records, starts, partial)

    def measures(self, paths: Sequence[Path], _progress: Progress) -> Draft[Any]:
        by_year: dict[TableKey, MeasureRecord] = {}
        for path in paths:
            records, notices = read_measures(path)
            by_year |= {record.key: record for record in records}
            self.notices += notices
        return Draft(HoldingKind.MEASURES, HoldingKind.MEASURES, MEASURES, list(by_year.values()))

    def wittgenstein(self, paths: Sequence[Path], progress: Progress) -> Draft[Any]:
        """A download is a selection of countries, so it replaces only those that it has."""
        from galp_desktop.storage.library.education import EDUCATION_TABLES

        kind = HoldingKind.WITTGENSTEIN
        held = EDUCATION_TABLES.read_earlier(self.library.with_origin(kind, kind))
        tables = {table.country: table for table in held}
        for path, report in zip(paths, _shares(progress, len(paths)), strict=True):
            tables |= {table.country: table for table in self._of_download(path, report)}
        return education_draft(kind, kind, list(tables.values()))

    def own(self, paths: Sequence[Path], progress: Progress) -> Draft[Any]:
        (path,), asked = paths, self.picking
        gathered = gather(
            paths,
            countries=asked.countries,
            year=asked.year,
            select=asked.select,
            literate=asked.literate,
            progress=progress,
        )
        if tables := [OwnTable(f.table, None, f.within, f.code) for f in gathered.found if f.table]:
            self.notices += map(on_failure, gathered.failures)
            self.notices += [n for table in gathered.tables for n in table.notices if n.warning]
            return literacy_draft(*self._placed(path, tables, HoldingKind.LITERACY, OWN_TABLES))
        from galp_desktop.storage.library.education import EDUCATION_TABLES

        table, kind = self._by_level(path, gathered.failures), HoldingKind.EDUCATION
        self.notices += [notice for notice in table.notices if notice.warning]
        return education_draft(kind, *self._placed(path, [table], kind, EDUCATION_TABLES))

    def _by_level(self, path: Path, failures: Sequence[Found]) -> "EducationTable":
        from galp_desktop.api.education import read_education_table

        asked = self.picking
        why = failures[0].reason if failures else Message("library.nothing_in_files")
        try:
            table = read_education_table(
                path, country=asked.country, year=asked.year, select=asked.select
            )
        except TableError as error:
            if error.reason.kind == "levels_table.no_table":
                raise InputError(why) from error
            raise
        if any(each.message.kind == "levels_table.from_literacy" for each in table.notices):
            raise InputError(why)
        return table

    def _placed(
        self, path: Path, items: list[T], kind: HoldingKind, stored_as: Format[T]
    ) -> tuple[str, list[T]]:
        """The origin of a file's tables, and all that the library is to hold of that file.

        A file replaces its earlier import, and so does a copy in another folder. Tables that were
        picked from a file join those picked from it before.
        """
        origin = hashlib.sha256(str(path.resolve()).encode("utf-8", "replace")).hexdigest()[:16]
        keys = {item.key for item in items}
        for holding in self.library.of(kind):
            if holding.sources == (path.name,) and keys == {*holding.starts, *holding.partial}:
                origin = holding.origin
        held = stored_as.read_earlier(self.library.with_origin(kind, origin))
        is_pick = bool(self.picking.select) or kind is HoldingKind.EDUCATION
        if not (is_pick or self.picking.country or self.picking.year):
            return origin, items
        is_unchanged = all(each.source.sha256 == items[0].source.sha256 for each in held)
        kept = [each for each in held if each.key not in keys] if is_unchanged else []
        return origin, [*kept, *items]

    def _of_download(self, path: Path, progress: Progress) -> "list[EducationTable]":
        of_file, of_countries = _shares(progress, 2)
        parts, notices = extracts(path, of_file)
        self.notices += notices
        source, tables, faults = SourceFile(path.name, checksum(path)), [], []
        for index, extract in enumerate(parts):
            of_countries(index / len(parts))
            try:
                tables.append(_table_of(extract, source))
            except InputError as error:
                faults.append(Found(path, extract.country, "", extract.year, reason=error.message))
        if not tables:
            raise InputError(faults[0].reason)
        self.notices += map(on_failure, faults)
        self.notices += [notice for each in parts for notice in each.notices if notice.warning]
        return tables


def _table_of(extract: Extract, source: SourceFile) -> "EducationTable":
    from galp_desktop.api.education import read_education_table

    with TemporaryDirectory() as folder:
        path = Path(folder) / "extract.csv"
        path.write_text(extract.text, encoding="utf-8")
        try:
            table = read_education_table(path, country=extract.country)
        except InputError as error:
            raise InputError(extract.in_download(error.message)) from error
    notices = (replace(each, message=extract.in_download(each.message)) for each in table.notices)
    return replace(table, source=source, notices=(*extract.notices, *notices))


def _shares(progress: Progress, count: int) -> Iterator[Progress]:
    """One for each of `count` parts of a job."""

    def share(index: int) -> Progress:
        return lambda done: progress((index + done) / count)

    return map(share, range(count))
