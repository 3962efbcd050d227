"""What the pages that work on many tables share: choosing the tables, and saving the results."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QSizePolicy

from galp_desktop.files import refuse_overwriting
from galp_desktop.gui.literacy.batch.sources import Sources
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import button, label
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.i18n.language import tr
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES


class SourcesPage(Page[LiteracyDocument]):
    shows_results = False

    def __init__(self, document: LiteracyDocument, title: str) -> None:
        super().__init__(document)
        self.title = title
        self.job, self.saving = self.job_bar(), self.job_bar()
        self.notices = NoticeBar()
        self.files_button = button(tr("Choose Files…"), self._ask_for_files, "primary")
        self.folder_button = button(tr("Choose a Folder…"), self._ask_for_folder)
        tip = tr('The places under "With data" on the left: the listed tables and the library.')
        self.listed_button = button(
            tr("All Places with Data"), lambda: self.take(Sources()), tip=tip
        )
        self.source_names = label(role="heading")
        self.source_names.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def take(self, sources: Sources) -> None:
        """Read the tables, and run on them."""
        raise NotImplementedError

    def take_files(self, paths: Sequence[Path]) -> bool:
        self.take(Sources(tuple(paths)))
        return True

    def save(self, path: Path, inputs: Iterable[Path], write: Callable[[Progress], None]) -> None:
        with self.document.reporting():
            refuse_overwriting(path, [*inputs, *self.document.input_files()])
            saved = tr("Saved: {file}", file=path)
            self.saving.start(tr("Saving…"), write, lambda _: self.document.tell(saved))

    def _ask_for_files(self) -> None:
        suffixes = (*TABLE_SUFFIXES, ".zip")
        if paths := file_dialogs.ask_to_open_many(self, self.title, tr("Tables"), suffixes):
            self.take_files(paths)

    def _ask_for_folder(self) -> None:
        if folder := file_dialogs.ask_for_folder(self, self.title):
            self.take_files([folder])
