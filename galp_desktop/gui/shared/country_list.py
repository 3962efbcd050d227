"""The searchable list on the left: places with data, then every other country."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QIcon, QKeyEvent, QPixmap
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget

from galp_desktop.core.countries import all_countries, country_name, place_name
from galp_desktop.core.names import area_name
from galp_desktop.core.places import TableKey
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.basics import column, plain_tip
from galp_desktop.i18n.language import tr
from galp_desktop.tables.labels import fold

Place = tuple[str, str]
"""A country's code, and one of its areas or ""."""
_INDENT = QSize(10, 1)
_BROWSING_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class CountryList(QWidget):
    choosing = Signal(bool, bool)
    """Just before the document shows a place: whether it has data, and whether by the arrows."""

    def __init__(self, document: AnyListedDocument) -> None:
        super().__init__()
        self._document = document
        self._ready: set[TableKey] | None = None
        self._selected: Place | None = None
        self._last_seen: dict[Place, TableKey] = {}
        self._is_browsing = False
        self._rows: list[Place | None] = []
        """None is a heading."""
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Search countries"))
        self.search.setAccessibleName(tr("Search countries"))
        self.search.setClearButtonEnabled(True)
        self.search.installEventFilter(self)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Countries"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # republics differ at the end
        self.list.setUniformItemSizes(True)
        self.list.setSpacing(1)
        self.list.setIconSize(_INDENT)
        self.list.installEventFilter(self)
        self.list.viewport().installEventFilter(self)
        self.setLayout(column(self.search, self.list))
        self.setFocusProxy(self.search)

        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._open_first_match)
        self.list.itemSelectionChanged.connect(self._open_selected)
        document.files_changed.connect(self._follow_document)
        document.changed.connect(self._follow_document)
        self._follow_document()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress and watched is not self.search:
            self._is_browsing = False
            with QSignalBlocker(self.list):
                self.list.clearSelection()  # so that a click on the open place counts too
            self._selected = None
        elif event.type() == QEvent.Type.MouseButtonRelease and watched is not self.search:
            self._follow_document()  # the click may have been on a heading
        elif event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            return self._take_key(watched, event.key())
        return False

    def _take_key(self, watched: QObject, key: int) -> bool:
        self._is_browsing = key in _BROWSING_KEYS
        if watched is self.search and key == Qt.Key.Key_Down:
            self.list.setFocus()
            self._open_first_match()
            return True
        if watched is self.list and key in (Qt.Key.Key_Enter, Qt.Key.Key_Return):
            self._open_selected()
            return True
        return False

    def _follow_document(self) -> None:
        ready, picked = self._document.ready, self._document.picked
        place = (picked, "") if isinstance(picked, str) else picked[:2]
        if isinstance(picked, tuple):
            self._last_seen[place] = picked
        if (ready, place) == (self._ready, self._selected):
            return
        self._selected = place
        with QSignalBlocker(self.list):
            if ready != self._ready:
                self._ready = ready
                self._fill(ready)
            if place in self._rows:
                self.list.setCurrentRow(self._rows.index(place))
                self.list.currentItem().setSelected(True)
            else:
                self.list.clearSelection()

    def _fill(self, ready: set[TableKey]) -> None:
        self.list.clear()
        self._rows = []
        years: dict[Place, list[int]] = {(key[0], ""): [] for key in ready}
        for key in sorted(ready):
            years.setdefault(key[:2], []).append(key[2])
        self._add_heading(tr("With data"))
        for place in _in_order(years):
            self._add(place, years[place])
        self._add_heading(tr("No data yet"))
        for place in _in_order({(each.iso3, "") for each in all_countries()} - years.keys()):
            self._add(place, [])
        self._filter()

    def _add_heading(self, text: str) -> None:
        item, font = QListWidgetItem(text), self.font()
        font.setBold(True)
        item.setFont(font)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        self.list.addItem(item)
        self._rows.append(None)

    def _add(self, place: Place, years: list[int]) -> None:
        country, area = place
        item = QListWidgetItem(area_name(area) or country_name(country))
        if area:
            blank = QPixmap(_INDENT)
            blank.fill(Qt.GlobalColor.transparent)
            item.setIcon(QIcon(blank))
        item.setToolTip(plain_tip(f"{place_name(*place)}\n{', '.join(map(str, years))}".strip()))
        self.list.addItem(item)
        self._rows.append(place)

    def _filter(self) -> None:
        """An area that is found shows under its country."""
        wanted = fold(self.search.text())
        if not wanted and not self.list.isRowHidden(0):  # nothing is hidden, nothing to hide
            return
        found = self._matches()
        shown = {*found, *((country, "") for country, _ in found)}
        for row, place in enumerate(self._rows):
            self.list.setRowHidden(row, bool(wanted) and place not in shown)

    def _matches(self) -> list[Place]:
        wanted = f" {fold(self.search.text())}"
        spellings = {each.iso3: (each.iso3, *each.spellings) for each in all_countries()}
        return [
            place
            for place in filter(None, self._rows)
            if any(
                wanted in f" {fold(name)}"
                for name in (place_name(*place), *spellings.get(place[0], ()))
            )
        ]

    def _open_first_match(self) -> None:
        if found := self._matches():
            with QSignalBlocker(self.list):
                self.list.setCurrentRow(self._rows.index(found[0]))
            self._open(found[0])

    def _open_selected(self) -> None:
        selected = self.list.selectedItems()
        if selected and (place := self._rows[self.list.row(selected[0])]):
            self._open(place)

    def _open(self, place: Place) -> None:
        self._selected = None  # until the document agrees
        key = self._table_of(place)
        self.choosing.emit(key is not None, self._is_browsing)
        if key:
            self._document.open(key)
        else:
            self._document.pick_country(place[0])

    def _table_of(self, place: Place) -> TableKey | None:
        """The one that the user was working on, or else the latest."""
        studies = self._document.studies
        if (seen := self._last_seen.get(place)) in studies:
            return seen
        keys = [key for key in self._document.ready if key[:2] == place]
        return max(keys, key=lambda key: (key in studies, key[2]), default=None)


def _in_order(places: Iterable[Place]) -> list[Place]:
    return sorted(places, key=lambda place: (fold(country_name(place[0])), fold(place[1])))
