"""Taking a user's files into the list: at once if they are plain, else through the preview."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QGuiApplication

from galp_desktop.api import literacy
from galp_desktop.core.messages import InputError
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.preview import ImportPreview
from galp_desktop.gui.shared.pages.files_base import ImporterBase, announce
from galp_desktop.gui.shared.widgets.basics import column, label, waiting
from galp_desktop.i18n.language import tr
from galp_desktop.importers.literacy import read_tables
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.import_choices import StoredChoice
from galp_desktop.storage.initial_files import InitialFile
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES


class Importer(ImporterBase):
    SUFFIXES = TABLE_SUFFIXES

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._document = document
        self._waiting: list[Path] = []
        self._replaced: InitialFile | None = None
        self._title = label(role="heading")
        self.preview = ImportPreview()
        self.preview.accepted.connect(self._accept)
        self.preview.cancelled.connect(self._go_on)
        self.setLayout(column(self._title, (self.preview, 1)))

    def add(self, paths: Sequence[Path], in_place_of: InitialFile | None = None) -> None:
        self._waiting, self._replaced = list(paths), in_place_of
        self._go_on()

    def review(self, file: InitialFile) -> None:
        self._waiting, self._replaced = [], file
        with waiting():
            self.preview.show_file(file.path, file.choice)
        self._ask(file.path.name)

    def paste(self) -> None:
        self._waiting, self._replaced = [], None
        self.preview.show_text(QGuiApplication.clipboard().text())
        self._ask(tr("Pasted table"))

    def _go_on(self) -> None:
        with waiting():
            while self._waiting:
                path = self._waiting.pop(0)
                if (table := _plain_table(path)) is None:
                    self.preview.show_file(path)
                    self._ask(path.name)
                    return
                self._take(table, path, None)
        self.asking.emit(False)

    def _ask(self, title: str) -> None:
        self._title.setText(title)
        self.asking.emit(True)

    def _accept(self, table: LiteracyTable, choice: StoredChoice) -> None:
        assert self.preview.path is not None
        self._take(table, self.preview.path, choice)
        self._go_on()

    def _take(self, table: LiteracyTable, path: Path, choice: StoredChoice | None) -> None:
        file = InitialFile(table.key, path, choice)
        if self._replaced and self._replaced.key[:2] == table.key[:2]:
            file = replace(self._replaced, path=path, choice=choice)
        with self._document.reporting():
            self._document.take(table, file)
            announce(self._document, path, table.key)


def _plain_table(path: Path) -> LiteracyTable | None:
    """The file's table, if it has just one and leaves no doubt."""
    try:
        if len(read_tables(path)) > 1:
            return None
        table = literacy.read_table(path)
    except InputError:
        return None
    return None if any(notice.warning for notice in table.notices) else table
