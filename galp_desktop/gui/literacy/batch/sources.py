"""Where the batch's tables come from."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from galp_desktop.api.library import of_real_places, own_observations, uis_observations
from galp_desktop.api.observations import Found, Observations, gather
from galp_desktop.api.renewal import as_in_baselines
from galp_desktop.core.messages import InputError
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.observations import stamp
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.importers.folders import files_in
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.study import Study


@dataclass(frozen=True)
class Sources:
    """Files and folders; with none, the list of countries: listed tables and the library."""

    paths: Sequence[Path] = ()

    @property
    def label(self) -> str:
        return spaced("; ").join(path.name for path in self.paths) or tr(
            "The listed tables and the library"
        )

    def read(
        self, document: LiteracyDocument, exclude: Sequence[Path], progress: Progress
    ) -> Observations:
        if self.paths:
            return gather(self.paths, exclude=exclude, progress=progress)
        return _in_window(document, progress)

    def stamps(self, document: LiteracyDocument) -> object:
        """Whatever differs once the tables have to be read again."""
        if self.paths:
            with suppress(InputError):  # the run will report it
                return [stamp(path) for path in files_in(self.paths)]
            return None
        baselines = [study.baseline for study in document.studies.values()]
        tables = [(each.table.source, each.evidence) for each in baselines]
        files = [(file, stamp(file.path)) for file in document.files.values()]
        return tables, files, document.library


def _in_window(document: LiteracyDocument, progress: Progress) -> Observations:
    """The list of countries. An open table counts as it is shown, with its own evidence."""
    files, studies, library = (
        dict(document.files),
        list(document.studies.values()),
        document.library,
    )
    found, notices = [], []
    for study in studies:
        table, file = study.baseline.table, files.pop(study.key, None)
        if not study.baseline.is_fitted:
            path = file.path if file else Path(table.source.name)
            found.append(Found(path, *table.key, table, published=_published(study)))
        notices += document.check_file(study)
    for index, file in enumerate(files.values()):
        progress(index / len(files))
        try:
            table = document.read(file)
        except InputError as error:
            found.append(Found(file.path, *file.key, reason=error.message))
        else:
            found.append(Found(file.path, *table.key, table, population=file.population))
    found += [*own_observations(library, ()), *uis_observations(library, ())]
    baselines = [study.baseline for study in studies]
    return Observations(of_real_places(as_in_baselines(found, baselines)), tuple(notices))


def _published(study: Study) -> ObservedYear | None:
    """The rates behind the study's table, if they are more than its rows, as UIS's are."""
    rows = ObservedYear.of_table(study.baseline.table)
    own = (each for each in study.baseline.evidence if each.key == rows.key)
    return next(
        (each for each in own if (each.rates, each.standing) != (rows.rates, rows.standing)), None
    )
