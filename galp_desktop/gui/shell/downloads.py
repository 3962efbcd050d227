"""Downloads that are dropped on the window go into the library, whichever page is in view."""

from collections.abc import Sequence
from pathlib import Path

from galp_desktop.core.countries import country_value
from galp_desktop.core.messages import GalpError, Message, Notice, sentences
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.job_bar import JobBar
from galp_desktop.gui.shell.workspaces import Workspaces
from galp_desktop.i18n.language import tr
from galp_desktop.storage.library.changes import Imported
from galp_desktop.storage.library.index import OF_LITERACY, HoldingKind

_UNPACKED_RATES = "SDG_DATA_NATIONAL.csv"
# These pages work on the tables that are dropped on them, and so get UIS's file too.
_PAGES_OF_MANY_TABLES = ("batch", "backtest", "censuses")


class Downloads(JobBar):
    def __init__(self, workspaces: Workspaces) -> None:
        super().__init__()
        self._workspaces = workspaces
        self._waiting: list[Path] = []
        self.failed.connect(self._report)

    def take(self, paths: Sequence[Path]) -> list[Path]:
        """Start importing the downloads among `paths`. Gives the files that are for the page."""
        from galp_desktop.api.library_import import download_kind, split_downloads

        if not self._is_page_of_many:
            paths = [each / _UNPACKED_RATES if _is_unpacked(each) else each for each in paths]
        downloads, others = split_downloads(paths)
        self._waiting += downloads
        self._go_on()
        if self._is_page_of_many:
            others += [each for each in downloads if download_kind(each) is HoldingKind.UIS]
        return [each for each in paths if each in others]

    @property
    def _is_page_of_many(self) -> bool:
        workspace = self._workspaces.in_view
        return workspace.entry.name in _PAGES_OF_MANY_TABLES and workspace.page is not None

    def _go_on(self) -> None:
        """A file that comes during an import waits for its end."""
        from galp_desktop.api.library_import import import_files

        if self._waiting and not self.is_running:
            paths, self._waiting = self._waiting, []
            self.start(
                tr("Reading {file} into the library…", file=paths[0].name),
                lambda progress: import_files(paths, progress=progress),
                lambda result: self._show(*result),
            )

    def _report(self, error: GalpError) -> None:
        self._workspaces.in_view.document.report(error)
        self._go_on()

    def _show(self, stored: Sequence[Imported], notices: Sequence[Notice]) -> None:
        workspaces = self._workspaces
        stays = self._is_page_of_many
        steps = workspaces.undo_stack.index()
        for document in filter(None, (workspaces.literacy, workspaces.literacy.partner)):
            document.follow_library()
        if not stays:
            workspaces.open("literacy" if stored[0].holding.kind in OF_LITERACY else "education")
        document = workspaces.in_view.document
        has_followed = workspaces.undo_stack.index() != steps
        after = Message("library.studies_follow") if has_followed else _next_step(document)
        changes = [each.changes for each in stored if each.changes]
        said = [*(notice for each in changes for notice in each.notices()), *notices]
        has_warnings = any(each.warning for each in said)
        if has_warnings or not all(each.is_empty for each in changes):
            document.imported.emit(stored, notices)
            if not stays:
                workspaces.in_view.open_page("files")
                said = []
        text = sentences(*(each.summary for each in stored), *(each.message for each in said))
        text = text if stays and not has_followed else sentences(text, after)
        document.tell(str(text), "warning" if has_warnings else "information")
        self._go_on()


def _is_unpacked(path: Path) -> bool:
    return (path / _UNPACKED_RATES).is_file()


def _next_step(document: AnyListedDocument) -> Message | None:
    """Open the country that the user picked before fetching the download, and say what is next."""
    keys = [key for key in document.in_library if key[:2] == (document.picked, "")]
    if keys:
        document.open(max(keys))
        document.page_requested.emit("overview")
    if not document.has_study:
        return Message("library.pick_country") if document.in_library else None
    country, _, year = document.study.key
    return Message("library.opened", country=country_value(country), year=year) if keys else None
