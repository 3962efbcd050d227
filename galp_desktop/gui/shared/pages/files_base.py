"""The first step of a workspace: the list of each country's input file, and the library."""

from collections.abc import Collection, Sequence
from functools import cached_property
from pathlib import Path
from typing import ClassVar, Generic, TypeVar

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QStackedLayout, QWidget

from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import TableKey
from galp_desktop.files import refuse_overwriting
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import AnyListedDocument, Listed
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.pages.library_panels import (
    ChangesView,
    Download,
    HoldingsPanel,
    PlacePanel,
)
from galp_desktop.gui.shared.widgets.basics import STRETCH, button, column, label, panel, row
from galp_desktop.gui.shared.widgets.grid import Column, Grid
from galp_desktop.i18n.language import tr
from galp_desktop.storage.initial_files import InitialFile
from galp_desktop.storage.library.changes import Imported

_PACKED = (".zip", ".gz")


class ImporterBase(QWidget):
    """Takes files into the list, and comes into view when it must ask about one."""

    asking = Signal(bool)
    """Whether it must be in view."""
    SUFFIXES: ClassVar[Collection[str]]

    def add(self, paths: Sequence[Path], in_place_of: InitialFile | None = None) -> None:
        raise NotImplementedError

    def review(self, file: InitialFile) -> None:
        raise NotImplementedError

    def paste(self) -> None:
        raise NotImplementedError


Importer = TypeVar("Importer", bound=ImporterBase)


class FilesPageBase(Page[Listed], Generic[Listed, Importer]):
    shows_results = False

    def __init__(
        self, document: Listed, introduction: str, template_name: str, download: Download
    ) -> None:
        super().__init__(document)
        self._listed: list[InitialFile] = []
        self._importer: Importer | None = None
        self._template_name = template_name
        self._picked = document.picked
        self.grid = Grid(tr("Initial files"))
        self.grid.select_one_row()
        self.grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.grid.itemSelectionChanged.connect(self._open_selected)
        self.grid.activated.connect(lambda: document.page_requested.emit("initialize"))
        self.grid.add_command(tr("Paste a Table"), self._paste, QKeySequence.StandardKey.Paste)
        self.add = button(tr("Add a File…"), self._add, "primary")
        self.paste = button(tr("Paste a Table"), self._paste)
        self.template = button(tr("Write an Empty Template…"), self._write_template)
        self.change = button(tr("Change File…"), self._change)
        self.review = button(tr("See How It Is Read"), self._review)
        self.remove = button(tr("Remove from List"), self._remove)
        self.restore = button(tr("Restore the Samples"), self._restore_samples)
        self.place = PlacePanel(document, download)
        self.library = HoldingsPanel(document, download)
        self.ways_to_add = row(self.add, self.paste)
        overview = column(
            self.place,
            label(introduction, wrap=True),
            row(self.ways_to_add, self.template, STRETCH),
            (self.grid, 1),
            row(self.change, self.review, self.remove, STRETCH, self.restore),
            self.library,
        )
        overview.setContentsMargins(0, 4, 0, 0)
        overview.setSpacing(10)
        self._views = QStackedLayout(self)
        self._views.addWidget(panel(overview))
        document.files_changed.connect(self.refresh)
        document.imported.connect(self._show_changes)

    def new_importer(self) -> Importer:
        raise NotImplementedError

    def write_template(self, path: Path) -> None:
        raise NotImplementedError

    @property
    def importer(self) -> Importer:
        """Built on first use: the readers are no part of the start."""
        if self._importer is None:
            self._importer = self.new_importer()
            self._views.addWidget(self._importer)
            self._importer.asking.connect(
                lambda shown: self.show_view(self._importer if shown else None)
            )
        return self._importer

    @cached_property
    def changes(self) -> ChangesView:
        view = ChangesView()
        view.closed.connect(self.show_view)
        return view

    def show_view(self, view: QWidget | None = None) -> None:
        """Show `view` in place of the lists, or without one the lists again."""
        if view and self._views.indexOf(view) < 0:
            self._views.addWidget(view)
        self._views.setCurrentIndex(self._views.indexOf(view) if view else 0)

    def refresh(self) -> None:
        document = self.document
        listed = sorted(document.files.values(), key=lambda f: (place_name(*f.key[:2]), f.key[2]))
        with QSignalBlocker(self.grid):
            self._listed = listed
            titles = (tr("Country"), tr("Jump-off year"), tr("File"), tr("Folder"))
            self.grid.show_rows(
                [Column(title) for title in titles], [_cells(file, document) for file in listed]
            )
            self.grid.fit_columns(stretching=3)
            keys = [file.key for file in listed]
            if document.picked in keys:
                self.grid.selectRow(keys.index(document.picked))
            else:
                self.grid.clearSelection()
        for action in (self.change, self.review, self.remove):
            action.setEnabled(self._selected is not None)
        samples = document.file_list.samples()
        self.restore.setVisible(any(file.key not in document.files for file in samples))
        self.place.refresh()
        self.library.refresh()
        if document.picked != self._picked and self._views.currentWidget() is not self._importer:
            self.show_view()  # the user has gone on to another country
        self._picked = document.picked

    def take_files(self, paths: Sequence[Path]) -> bool:
        self.importer.add(paths)
        return True

    @property
    def _selected(self) -> InitialFile | None:
        rows = self.grid.selectionModel().selectedRows()
        return self._listed[rows[0].row()] if rows else None

    def _open_selected(self) -> None:
        if self._selected:
            self.document.open(self._selected.key)

    def _add(self) -> None:
        title, kind = tr("Add a File"), tr("Tables")
        suffixes = dict.fromkeys([*self.importer.SUFFIXES, *_PACKED])
        if paths := file_dialogs.ask_to_open_many(self, title, kind, suffixes):
            self.document.files_added.emit(paths)

    def _show_changes(self, stored: Sequence[Imported], notices: Sequence[Notice]) -> None:
        self.changes.show_import(stored, notices)
        self._picked = self.document.picked
        self.show_view(self.changes)

    def _paste(self) -> None:
        self.importer.paste()

    def _change(self) -> None:
        title, kind = tr("Change File"), tr("Tables")
        if path := file_dialogs.ask_to_open(self, title, kind, self.importer.SUFFIXES):
            self.importer.add([path], in_place_of=self._selected)

    def _review(self) -> None:
        if self._selected:
            self.importer.review(self._selected)

    def _remove(self) -> None:
        if file := self._selected:
            self.document.forget(file.key)
            self.document.tell(tr("Removed from the list. The file itself is unchanged."))

    def _restore_samples(self) -> None:
        samples = self.document.file_list.samples()
        self.document.set_files({file.key: file for file in samples} | self.document.files)
        self.document.follow_evidence()

    def _write_template(self) -> None:
        kinds = {".xlsx": tr("Excel Workbook")}
        title = tr("Write an Empty Template")
        if path := file_dialogs.ask_to_save(self, title, self._template_name, kinds):
            with self.document.reporting():
                refuse_overwriting(path, self.document.input_files())
                self.write_template(path)
                self.document.tell(tr("Saved: {file}. Fill it in, then add it here.", file=path))


def announce(document: AnyListedDocument, path: Path, key: TableKey) -> None:
    """Tell the user what a file was taken for."""
    text = tr(
        "{file} was read as {place}, {year}. Check it in step 2, Initialize.",
        file=path.name,
        place=place_name(*key[:2]),
        year=key[2],
    )
    document.tell(text)


def _cells(file: InitialFile, document: AnyListedDocument) -> list[str]:
    country, area, year = file.key
    folder = tr("Sample: a real census") if file.is_sample else str(file.path.parent)
    study = document.studies.get(file.key)
    if study and (in_use := study.baseline.table.source.name) != file.path.name:
        folder = tr("Not in use: the open table is from {file}", file=in_use)
    return [place_name(country, area), str(year), file.path.name, folder]
