"""Where the batch's tables come from."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from galp_desktop.api.observations import Found, Observations, gather
from galp_desktop.core.messages import InputError
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.i18n.language import tr
from galp_desktop.importers.folders import files_in


@dataclass(frozen=True)
class Sources:
    """Files and folders; with none, the tables that are listed in the window."""

    paths: Sequence[Path] = ()

    @property
    def label(self) -> str:
        return "; ".join(path.name for path in self.paths) or tr("Listed Tables")

    def read(
        self, document: LiteracyDocument, exclude: Sequence[Path], progress: Progress
    ) -> Observations:
        if self.paths:
            return gather(self.paths, exclude=exclude, progress=progress)
        return _listed(document, progress)

    def stamps(self, document: LiteracyDocument) -> object:
        """Whatever differs once the tables have to be read again."""
        if self.paths:
            with suppress(InputError):  # the run will report it
                return [_stamp(path) for path in files_in(self.paths)]
            return None
        tables = [study.baseline.table.source for study in document.studies.values()]
        return tables, [(file, _stamp(file.path)) for file in document.files.values()]


def _stamp(path: Path) -> tuple[Path, int, int]:
    with suppress(OSError):
        status = path.stat()
        return path, status.st_size, status.st_mtime_ns
    return path, 0, 0


def _listed(document: LiteracyDocument, progress: Progress) -> Observations:
    """An open table counts as it is shown: a project's own may differ from the listed file."""
    files, studies = dict(document.files), dict(document.studies)
    found, notices = [], []
    for study in studies.values():
        table, file = study.baseline.table, files.pop(study.key, None)
        found.append(Found(file.path if file else Path(table.source.name), *table.key, table))
        notices += document.check_file(study)
    for index, file in enumerate(files.values()):
        progress(index / len(files))
        try:
            table = document.read(file)
        except InputError as error:
            found.append(Found(file.path, *file.key, reason=error.message))
        else:
            found.append(Found(file.path, *table.key, table, population=file.population))
    return Observations(tuple(found), tuple(notices))
