"""Pairing places with the shapes that the file of boundaries calls otherwise."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QListWidget, QListWidgetItem, QWidget

from galp_desktop.core.boundaries import Boundaries, MapPlace, Pairs
from galp_desktop.gui.shared.widgets.basics import (
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    plain_tip,
    row,
)
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.importers.boundaries.matching import attributes_of, likely_shapes, match_places
from galp_desktop.reports.kit.maps import Geography

_INDEX = Qt.ItemDataRole.UserRole


class PairingPanel(QWidget):
    changed = Signal(Boundaries)
    shape_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._geography: Geography | None = None
        self._offered: dict[int, tuple[int, ...]] = {}  # by the first of their shapes
        self.summary = label(wrap=True)
        self.places, self.shapes = QListWidget(), QListWidget()
        self.places.currentRowChanged.connect(self._show_shapes)
        self.shapes.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.shapes.itemSelectionChanged.connect(self._show_selection)
        self.shapes.itemDoubleClicked.connect(self._pair)
        self.show_all = QCheckBox(tr("Show the paired too"))
        self.show_all.toggled.connect(self._show_places)
        self.attribute = choice_box(letters=12)
        self.attribute.activated.connect(self._match_by_attribute)
        tip = tr("To give a place several shapes, hold Ctrl while you choose them.")
        self.pair_button = button(tr("Pair"), self._pair, "primary", tip)
        self.unpair_button = button(tr("Take Off the Map"), lambda: self._give(()))
        self.reset_button = button(tr("Forget My Pairs"), self._reset)
        lists = row(
            column(label_for(self.places, tr("Places")), self.places),
            column(label_for(self.shapes, tr("Shapes in the file")), self.shapes),
        )
        by = row(label_for(self.attribute, tr("Match by")), (self.attribute, 1), self.show_all)
        buttons = row(self.pair_button, self.unpair_button, self.reset_button)
        self.setLayout(column(self.summary, by, (lists, 1), buttons))

    def show_geography(self, geography: Geography) -> None:
        self._geography, places = geography, geography.places
        count = len(places) - len(geography.unmatched)
        done = tr("{count} of {total} places are on the map.", count=count, total=len(places))
        notices = (*geography.matching.notices, *geography.boundaries.notices)
        self.summary.setText(" ".join([done, *map(str, notices)]))
        offer(
            self.attribute, [tr("Best attribute"), *attributes_of(geography.boundaries.records)], 0
        )
        self.reset_button.setEnabled(any(p.key in geography.boundaries.pairings for p in places))
        self._show_places()

    def choose_shape(self, index: int) -> None:
        """As a click on the map does."""
        for item in map(self.shapes.item, range(self.shapes.count())):
            if index in self._offered[item.data(_INDEX)]:
                self.shapes.clearSelection()
                self.shapes.setCurrentItem(item)
                item.setSelected(True)

    @property
    def geography(self) -> Geography:
        assert self._geography is not None, "the panel is hidden without boundaries"
        return self._geography

    @property
    def _place(self) -> MapPlace | None:
        item = self.places.currentItem()
        return self.geography.places[item.data(_INDEX)] if item else None

    def _show_places(self) -> None:
        matching, before = self.geography.matching, max(self.places.currentRow(), 0)
        with QSignalBlocker(self.places):
            self.places.clear()
            for index, place in enumerate(self.geography.places):
                if not (shapes := matching.pairs.get(place.key)):
                    _add(self.places, place.full_name, index)
                elif self.show_all.isChecked():
                    names = ", ".join(dict.fromkeys(matching.labels[each] for each in shapes))
                    _add(self.places, f"{place.full_name} = {names}", index)
            self.places.setCurrentRow(min(before, self.places.count() - 1))
        self._show_shapes()

    def _show_shapes(self) -> None:
        """Similar names come first, but none is ever chosen for the user."""
        matching, place = self.geography.matching, self._place
        choices = matching.choices(free_only=not self.show_all.isChecked())
        self._offered = offered = {shapes[0]: shapes for shapes in choices}
        likely = likely_shapes(place, matching.labels, offered) if place else []
        with QSignalBlocker(self.shapes):
            self.shapes.clear()
            for index in dict.fromkeys([*likely, *offered]):
                name, parent = matching.labels[index], matching.parents[index]
                name = f"{name} ({parent})" if parent else name
                text = tr("{name} – similar", name=name) if index in likely else name
                attributes = self.geography.boundaries.shapes[index].attributes
                _add(
                    self.shapes, text, index, "\n".join(map(spaced(": ").join, attributes.items()))
                )
        self.unpair_button.setEnabled(place is not None and place.key in matching.pairs)
        self._show_selection()

    def _show_selection(self) -> None:
        chosen = self.shapes.selectedItems()
        self.pair_button.setEnabled(bool(chosen and self._place))
        if chosen:
            self.shape_chosen.emit(chosen[-1].data(_INDEX))

    def _pair(self) -> None:
        chosen = (self._offered[item.data(_INDEX)] for item in self.shapes.selectedItems())
        self._give(tuple(sorted(index for shapes in chosen for index in shapes)))

    def _give(self, shapes: tuple[int, ...]) -> None:
        if place := self._place:
            self._keep({place.key: shapes})

    def _keep(self, pairs: Pairs) -> None:
        self.changed.emit(self.geography.boundaries.paired(pairs))

    def _reset(self) -> None:
        keys = (place.key for place in self.geography.places)
        self.changed.emit(self.geography.boundaries.without_pairings(keys))

    def _match_by_attribute(self, index: int) -> None:
        """Its matches become the user's own pairs. The first choice is no attribute."""
        if index:
            places, records = self.geography.places, self.geography.boundaries.records
            found = match_places(places, records, attribute=self.attribute.currentText()).pairs
            self._keep({place.key: found.get(place.key, ()) for place in places})


def _add(view: QListWidget, text: str, index: int, tip: str = "") -> None:
    item = QListWidgetItem(text)
    item.setData(_INDEX, index)
    item.setToolTip(plain_tip(tip or text))
    view.addItem(item)
