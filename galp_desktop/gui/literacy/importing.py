"""Taking a user's files into the list: at once if they are plain, else through the preview."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.preview import ImportPreview
from galp_desktop.gui.literacy.preview.reading import Reading
from galp_desktop.gui.shared.pages.files_base import ImporterBase, announce
from galp_desktop.gui.shared.widgets.basics import column, label
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.import_choices import StoredChoice
from galp_desktop.storage.initial_files import InitialFile
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES

_IN_ONE_GO = 20  # small files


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
        self.preview.all_areas_chosen.connect(self._take_all_areas)
        self.preview.cancelled.connect(self._go_on)
        self.preview.failed.connect(lambda: self.asking.emit(True))
        self.setLayout(column(self._title, (self.preview, 1)))

    def add(self, paths: Sequence[Path], in_place_of: InitialFile | None = None) -> None:
        self._waiting, self._replaced = list(paths), in_place_of
        self._go_on()

    def review(self, file: InitialFile) -> None:
        self._waiting, self._replaced = [], file
        self.preview.show_file(file.path, file.choice)
        self._ask(file.path.name)

    def paste(self) -> None:
        self._waiting, self._replaced = [], None
        self.preview.show_text(QGuiApplication.clipboard().text())
        self._ask(tr("Pasted table"))

    def _go_on(self) -> None:
        if not self._waiting:
            self.asking.emit(False)
            return
        path = self._waiting.pop(0)
        self._title.setText(path.name)
        self.preview.open_file(path, None, partial(self._opened, path))
        if self.preview.job.is_running:
            self.asking.emit(True)

    def _opened(self, path: Path, reading: Reading) -> None:
        if table := reading.plain_table:
            self._take(table, path, None)
            if len(self._waiting) % _IN_ONE_GO == _IN_ONE_GO - 1:
                QTimer.singleShot(0, self, self._go_on)  # lets the window breathe
            else:
                self._go_on()
        else:
            self.preview.show_reading(reading)
            self.asking.emit(True)

    def _ask(self, title: str) -> None:
        self._title.setText(title)
        self.asking.emit(True)

    def _accept(self, table: LiteracyTable, choice: StoredChoice) -> None:
        assert self.preview.path is not None
        self._take(table, self.preview.path, choice)
        self._go_on()

    def _take_all_areas(self) -> None:
        """Files that were given with this one are part of the study: other areas, or boundaries."""
        assert self.preview.path is not None
        paths, self._waiting = [self.preview.path, *self._waiting], []
        self.asking.emit(False)
        self._document.areas.open_files(paths)

    def _take(self, table: LiteracyTable, path: Path, choice: StoredChoice | None) -> None:
        file = InitialFile(table.key, path, choice)
        if self._replaced and self._replaced.key[:2] == table.key[:2]:
            file = replace(self._replaced, path=path, choice=choice)
        with self._document.reporting():
            self._document.take(table, file)
            announce(self._document, path, table.key)
