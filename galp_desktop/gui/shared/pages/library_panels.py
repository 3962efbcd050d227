"""The library in step 1: what it has of the chosen place, what it holds, and what has changed."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from PySide6.QtCore import QSignalBlocker, QUrl, Signal
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFrame, QMessageBox, QPushButton, QWidget

from galp_desktop.core.countries import country_name, place_name
from galp_desktop.core.messages import InputError, Notice
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    panel,
    row,
)
from galp_desktop.gui.shared.widgets.grid import Column, Grid
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.i18n.language import tr
from galp_desktop.storage.library import listing
from galp_desktop.storage.library.changes import Imported
from galp_desktop.storage.library.index import Holding

_MOST_ROWS_SHOWN = 4
_MOST_REVISIONS = 500


@dataclass(frozen=True)
class Download:
    """The file that brings most countries to a workspace."""

    page: str
    advice: str
    """Which file to get there, and what to do with it."""

    def button(self, document: AnyListedDocument, role: str = "") -> QPushButton:
        """The browser fetches the page. The product itself never uses the network."""

        def open_page() -> None:
            if not QDesktopServices.openUrl(QUrl(self.page)):
                document.tell(
                    tr("No browser opened. The page is {page}", page=self.page), "warning"
                )

        return button(tr("Open the Download Page"), open_page, role, tip=self.page)


class PlacePanel(QFrame):
    """For a country with nothing, the ways to get something. For one in the library, its years."""

    def __init__(self, document: AnyListedDocument, download: Download) -> None:
        super().__init__()
        self._document, self._download = document, download
        self._years: list[int] = []
        self.setProperty("role", "information")
        self.text = label(wrap=True)
        self.open_page = download.button(document, "primary")
        self.ways = row(self.open_page)
        self._ways = panel(row(self.ways, STRETCH))
        self.year = choice_box()
        self.year.activated.connect(self._open_year)
        self._year = panel(row(label_for(self.year, tr("Jump-off year")), self.year))
        layout = column(row((self.text, 1), self._year), self._ways)
        layout.setContentsMargins(8, 6, 8, 6)
        self.setLayout(layout)
        self.hide()

    def refresh(self) -> None:
        document, picked = self._document, self._document.picked
        self._years, text = [], ""
        if isinstance(picked, tuple):
            with suppress(InputError):  # opening the table has reported it
                self._years = document.library_years(*picked[:2])
            text = self._on_years(place_name(*picked[:2]), picked in document.in_library)
            if self._years and picked[2] not in self._years:
                self._years = sorted([*self._years, picked[2]])
        elif picked and all(key[0] != picked for key in document.in_library):
            text = f"{self._on_nothing(country_name(picked))} {self._download.advice}"
        if self._years:
            offer(self.year, map(str, self._years), self._years.index(int(picked[2])))
        self.text.setText(text)
        self._year.setVisible(len(self._years) > 1)
        self._ways.setVisible(isinstance(picked, str))
        self.setVisible(bool(text))

    def _on_years(self, place: str, is_from_library: bool) -> str:
        if self._years:
            years = ", ".join(map(str, self._years))
            return tr("The library has tables of {place} for {years}.", place=place, years=years)
        if is_from_library:
            return tr(
                "The library has only some age groups for {place}, so the pooled base fills in "
                "the table.",
                place=place,
            )
        return ""

    def _on_nothing(self, country: str) -> str:
        holdings = self._document.library.of(*self._document.library_kinds)
        download = next((each for each in holdings if each.is_download), None)
        if download is None:
            return tr("{country} has no table yet.", country=country)
        return tr(
            "{file} has no observation of {country}. Add a table of your own, or try a newer "
            "download.",
            file=", ".join(download.sources),
            country=country,
        )

    def _open_year(self, index: int) -> None:
        picked = self._document.picked
        country, area = (picked, "") if isinstance(picked, str) else picked[:2]
        self._document.open((country, area, self._years[index]))


class HoldingsPanel(QWidget):
    def __init__(self, document: AnyListedDocument, download: Download) -> None:
        super().__init__()
        self._document = document
        self._holdings: list[Holding] | None = None
        self.grid = Grid(tr("Library"))
        self.grid.select_one_row()
        self.grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.grid.itemSelectionChanged.connect(self._follow_selection)
        self._advice = label(download.advice, "hint", wrap=True)
        self.open_page = download.button(document)
        self.remove = button(tr("Remove from Library"), self._remove)
        self.actions_row = row(self.open_page)
        buttons = row(self.actions_row, self.remove, STRETCH)
        self.setLayout(column(label(tr("Library"), "heading"), self._advice, self.grid, buttons))

    def refresh(self) -> None:
        holdings = self._document.library.of(*self._document.library_kinds)[::-1]
        picked = self._document.picked
        is_said_above = isinstance(picked, str) and bool(picked)
        self._advice.setVisible(not (is_said_above or any(each.is_download for each in holdings)))
        if holdings == self._holdings:
            return
        self._holdings = holdings
        self.grid.setVisible(bool(holdings))
        self.remove.setVisible(bool(holdings))
        if holdings:
            titles = listing.headings()[1:]  # the name is for the command line
            with QSignalBlocker(self.grid):
                rows = [listing.cells(each)[1:] for each in holdings]
                self.grid.show_rows([Column(title) for title in titles], rows)
                self.grid.clearSelection()
            self.grid.fit_columns(stretching=len(titles) - 1)
            self.grid.fit_height()
            hidden = max(len(holdings) - _MOST_ROWS_SHOWN, 0)
            self.grid.setFixedHeight(self.grid.height() - hidden * self.grid.rowHeight(0))
        self._follow_selection()

    @property
    def _selected(self) -> Holding | None:
        rows = self.grid.selectionModel().selectedRows()
        return self._holdings[rows[0].row()] if rows and self._holdings else None

    def _follow_selection(self) -> None:
        self.remove.setEnabled(bool(self._selected and not self._selected.is_bundled))

    def _remove(self) -> None:
        from galp_desktop.storage.library.store import remove_holding

        if (holding := self._selected) and self._confirms(holding):
            with self._document.reporting():
                self._document.forget_holding(remove_holding(holding.name))
                sources = ", ".join(holding.sources)
                self._document.tell(tr("Removed from the library: {name}", name=sources))

    def _confirms(self, holding: Holding) -> bool:
        question = tr(
            "Remove {name} from the library? This cannot be undone. Saved projects keep their own "
            "copy.",
            name=", ".join(holding.sources),
        )
        answer = QMessageBox.question(self, self.remove.text(), question)
        return answer == QMessageBox.StandardButton.Yes


class ChangesView(QWidget):
    """What an import changed, and what it could not use."""

    closed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.notices = NoticeList()
        self.grid = Grid(tr("What has changed"))
        self._title = label(tr("The largest revisions, and the years removed and added"), "heading")
        self.close_button = button(tr("Close"), self.closed.emit, "primary")
        heading = label(tr("What has changed"), "heading")
        parts = (heading, (self.notices, 1), self._title, (self.grid, 3))
        self.setLayout(column(*parts, row(STRETCH, self.close_button)))

    def show_import(self, stored: Sequence[Imported], notices: Sequence[Notice]) -> None:
        changes = [each.changes for each in stored if each.changes]
        self.notices.show_notices([*(n for each in changes for n in each.notices()), *notices])
        rows = [line for each in changes for line in listing.revision_rows(each, _MOST_REVISIONS)]
        rows += [line for each in changes for line in listing.year_rows(each)]
        titles = listing.change_headings()
        formats = ("", "", "", ".2f", ".2f", "+.2f")
        self.grid.show_rows(list(map(Column, titles, formats)), rows)
        self.grid.setVisible(bool(rows))
        self._title.setVisible(bool(rows))
