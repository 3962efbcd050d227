"""The searchable list on the left: tables that are ready, then every other country."""

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget

from galp_desktop.core.countries import all_countries, country_name, place_name
from galp_desktop.core.places import TableKey
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.basics import column, plain_tip
from galp_desktop.i18n.language import tr
from galp_desktop.tables.labels import fold


class CountryList(QWidget):
    def __init__(self, document: AnyListedDocument) -> None:
        super().__init__()
        self._document = document
        self._ready: set[TableKey] | None = None
        self._selected: TableKey | str | None = None
        self._rows: list[TableKey | str | None] = []
        """For each row: a table, the code of a country without one, or None for a heading."""
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Search countries"))
        self.search.setAccessibleName(tr("Search countries"))
        self.search.setClearButtonEnabled(True)
        self.search.installEventFilter(self)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Countries"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setUniformItemSizes(True)
        self.list.setSpacing(1)
        self.setLayout(column(self.search, self.list))
        self.setFocusProxy(self.search)

        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._open_first_match)
        self.list.itemSelectionChanged.connect(self._open_selected)
        document.files_changed.connect(self._follow_document)
        document.changed.connect(self._follow_document)
        self._follow_document()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        is_press = event.type() == QEvent.Type.KeyPress
        if is_press and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Down:
            self.list.setFocus()
            self._open_first_match()
            return True
        return False

    def _follow_document(self) -> None:
        document = self._document
        ready = {
            *document.files,
            *document.in_library,
            *(study.key for study in document.studies.values()),
        }
        picked = document.picked
        if (ready, picked) == (self._ready, self._selected):
            return
        self._selected = picked
        with QSignalBlocker(self.list):
            if ready != self._ready:
                self._ready = ready
                self._fill(ready)
            if picked in self._rows:
                self.list.setCurrentRow(self._rows.index(picked))
            else:
                self.list.clearSelection()

    def _fill(self, ready: set[TableKey]) -> None:
        self.list.clear()
        self._rows = []
        self._add(tr("With a table"), None)
        for key in sorted(ready, key=lambda key: (fold(place_name(*key[:2])), key[2])):
            self._add(f"{place_name(*key[:2])} {key[2]}", key)
        self._add(tr("No table yet"), None)
        others = {country.iso3 for country in all_countries()} - {key[0] for key in ready}
        for code in sorted(others, key=lambda code: fold(country_name(code))):
            self._add(country_name(code), code)
        self._filter()

    def _add(self, text: str, meaning: TableKey | str | None) -> None:
        item = QListWidgetItem(text)
        if meaning is None:
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            font = self.font()
            font.setBold(True)
            item.setFont(font)
        else:
            item.setToolTip(plain_tip(text))
        self.list.addItem(item)
        self._rows.append(meaning)

    def _filter(self) -> None:
        wanted = fold(self.search.text())
        if not wanted and not self.list.isRowHidden(0):  # nothing is hidden, nothing to hide
            return
        spellings = {
            country.iso3: (country.iso3, *country.spellings) for country in all_countries()
        }
        for row, meaning in enumerate(self._rows):
            code = meaning[0] if isinstance(meaning, tuple) else meaning
            names = (self.list.item(row).text(), *spellings.get(code or "", ()))
            matches = code is not None and any(f" {wanted}" in f" {fold(name)}" for name in names)
            self.list.setRowHidden(row, bool(wanted) and not matches)

    def _open_first_match(self) -> None:
        for row, meaning in enumerate(self._rows):
            if meaning and not self.list.isRowHidden(row):
                self.list.setCurrentRow(row)
                return

    def _open_selected(self) -> None:
        self._selected = None  # until the document agrees
        selected = self.list.selectedItems()
        meaning = self._rows[self.list.row(selected[0])] if selected else None
        if isinstance(meaning, tuple):
            self._document.open(meaning)
        elif meaning:
            self._document.pick_country(meaning)
            self._document.page_requested.emit("files")
