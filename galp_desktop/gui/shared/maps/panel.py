"""A map with its year, its file of boundaries, the pairing of places, and its exports."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from galp_desktop.core.boundaries import Boundaries, MapPlace
from galp_desktop.core.messages import Notice
from galp_desktop.files import refuse_overwriting
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.base import Document
from galp_desktop.gui.shared.maps.pairing import PairingPanel
from galp_desktop.gui.shared.maps.view import MapView
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    Part,
    button,
    column,
    label,
    panel,
    placeholder,
    row,
    stack,
    waiting,
)
from galp_desktop.gui.shared.widgets.job_bar import JobBar
from galp_desktop.gui.shared.widgets.year_bar import YearBar
from galp_desktop.i18n.language import tr
from galp_desktop.importers.boundaries.reading import BOUNDARY_SUFFIXES, read_boundaries
from galp_desktop.reports.kit.map_export import save_map
from galp_desktop.reports.kit.map_pictures import map_image
from galp_desktop.reports.kit.maps import Geography, Indicator, Map, Patch


class MapPanel(QWidget):
    """It keeps nothing: its owner stores what `boundaries_chosen` gives, and shows that again."""

    opened = Signal(str)
    """The key of the place that was clicked."""
    boundaries_chosen = Signal(object)
    """The user chose a file or changed a pair; or removed the boundaries, which gives None."""
    year_chosen = Signal(int)

    def __init__(self, document: Document[Any], *controls: Part) -> None:
        """`controls` choose the indicator."""
        super().__init__()
        self._document = document
        self._places: Sequence[MapPlace] = ()
        self._geography: Geography | None = None
        self._indicator: Indicator | None = None
        self._caption, self.year = "", 0
        self.notices: Sequence[Notice] = ()
        """On the figures, for the exports that list those."""
        self.inputs: Sequence[Path] = ()
        """Files that an export must not replace."""
        self.job = JobBar()
        self.job.failed.connect(document.report)
        self.view = MapView()
        self.view.pointed.connect(self._show_readout)
        self.view.activated.connect(self._activate)
        self.view.year_stepped.connect(lambda step: self._choose_year(self.year + step))
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.pairing = PairingPanel()
        self.pairing.changed.connect(self.boundaries_chosen)
        self.pairing.shape_chosen.connect(self._point_at_shape)
        self.pairing.hide()
        self.years = YearBar()
        self.years.chosen.connect(self._choose_year)
        self.readout = label(role="heading")
        self.readout.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.placeholder = placeholder(_introduction())
        self.choose_button = button(tr("Choose Boundaries…"), self._ask_for_boundaries, "primary")
        choose = row(STRETCH, self.choose_button, STRETCH)
        self._empty = panel(column(STRETCH, self.placeholder, choose, STRETCH))
        self._shown = stack(self._empty, self.view)
        above = row(*controls, STRETCH, *self._buttons())
        middle = row((self._shown, 3), (self.pairing, 2))
        self._below = row((self.years, 1), (self.readout, 1), *self._zoom_buttons())
        self.setLayout(column(above, self.job, (middle, 1), self._below))
        self._show()

    def _buttons(self) -> list[QWidget]:
        self.pair_button = button("", self._show_pairing)
        self.pair_button.setCheckable(True)
        self.boundaries_button = button(tr("Boundaries"), lambda: None)
        menu = QMenu(self)
        self.choose_action = menu.addAction(tr("Choose a File…"), self._ask_for_boundaries)
        self.remove_action = menu.addAction(tr("Remove"), lambda: self.boundaries_chosen.emit(None))
        self.boundaries_button.setMenu(menu)
        self.save_button = button(tr("Save Map…"), self._ask_and_save)
        for text, run in ((tr("Copy Map"), self.copy), (tr("Save Map…"), self._ask_and_save)):
            action = QAction(text, self)
            action.triggered.connect(run)
            self.view.addAction(action)
        return [self.pair_button, self.boundaries_button, self.save_button]

    def _zoom_buttons(self) -> list[QWidget]:
        buttons: list[QWidget] = []
        for sign, name, run in (
            ("−", tr("Zoom out"), self.view.zoom_out),
            ("+", tr("Zoom in"), self.view.zoom_in),
        ):
            buttons.append(button(sign, run, tip=name))
            buttons[-1].setAccessibleName(name)
            buttons[-1].setFixedWidth(2 * self.fontMetrics().height())
        return buttons

    def replace_years(self, control: QWidget) -> None:
        """For an owner that chooses the year elsewhere, and has a use for the room."""
        self.years.hide()
        self._below.insertWidget(0, control)

    def show_figures(
        self,
        places: Sequence[MapPlace],
        boundaries: Boundaries | None,
        indicator: Indicator | None,
        caption: str = "",
    ) -> None:
        """`indicator` has a column for each of `places`."""
        old = self._geography
        if not (old and old.boundaries is boundaries and list(old.places) == list(places)):
            self._geography = Geography(places, boundaries) if boundaries and places else None
        self._places, self._indicator, self._caption = places, indicator, caption
        self._show()

    def show_year(self, year: int) -> None:
        """Or the nearest that the indicator has."""
        self.year = year
        if self._geography and self._indicator:
            years = self._indicator.years
            self.year = min(years, key=lambda each: abs(each - year))
            self.years.show_year(years, self.year)
            self.view.show_map(Map(self._geography, self._indicator, self.year, self._caption))
        self._show_readout()

    @property
    def map(self) -> Map | None:
        """What is in view."""
        return self.view.map if self._geography and self._indicator else None

    def take_file(self, path: Path) -> None:
        """Read boundaries, as if the user had chosen this file."""
        self._document.tell("")
        self.job.start(tr("Reading…"), partial(read_boundaries, path, self._places), self._take)

    def copy(self) -> None:
        if self.map:
            QGuiApplication.clipboard().setImage(map_image(self.map))
            self._document.tell(tr("The picture is on the clipboard."))

    def _show(self) -> None:
        self.show_year(self.year)
        geography, has_map = self._geography, self.map is not None
        self._shown.setCurrentWidget(self.view if has_map else self._empty)
        self.choose_button.setVisible(bool(self._places) and geography is None)
        self.boundaries_button.setEnabled(bool(self._places))
        for each in (self.years, self.save_button, self.pair_button):
            each.setEnabled(has_map)
        self.remove_action.setEnabled(geography is not None)
        count = len(geography.unmatched) if geography else 0
        text = tr("Pair Places ({count} left)", count=count) if count else tr("Pair Places")
        self.pair_button.setText(text)
        self._show_pairing()

    def _show_pairing(self) -> None:
        shown = self.map if self.pair_button.isChecked() else None
        if shown:
            self.pairing.show_geography(shown.geography)
        self.pairing.setVisible(shown is not None)

    def _show_readout(self) -> None:
        patch = self.view.current
        self.readout.setText(self.map.describe(patch) if self.map and patch else "")
        self.view.setAccessibleDescription(self.readout.text())

    def _choose_year(self, year: int) -> None:
        self.show_year(year)
        self.year_chosen.emit(self.year)

    def _activate(self, patch: Patch) -> None:
        if self.pairing.isVisible():
            self.pairing.choose_shape(patch.shapes[0])
        elif patch.place is not None:
            self.opened.emit(self._places[patch.place].key)

    def _point_at_shape(self, shape: int) -> None:
        self.view.go_to(next(p for p in self.pairing.geography.patches if shape in p.shapes))

    def _ask_for_boundaries(self) -> None:
        title = tr("Boundaries")
        if path := file_dialogs.ask_to_open(self, title, title, BOUNDARY_SUFFIXES):
            self.take_file(path)

    def _take(self, boundaries: Boundaries) -> None:
        self.boundaries_chosen.emit(boundaries)
        if self.map and self.map.geography.boundaries.shapes is boundaries.shapes:
            notices = self.map.notices
            is_doubtful = any(each.warning for each in notices)
            role = "warning" if is_doubtful else "information"
            self._document.tell(" ".join(map(str, notices)), role)
            self.pair_button.setChecked(is_doubtful)
            self._show_pairing()

    def _ask_and_save(self) -> None:
        kinds = {
            ".png": tr("PNG picture"),
            ".svg": tr("SVG drawing"),
            ".pdf": tr("PDF with the figures"),
            ".xlsx": tr("Excel workbook with the figures"),
        }
        shown = self.map
        if shown and (path := file_dialogs.ask_to_save(self, tr("Save Map"), shown.title, kinds)):
            with self._document.reporting(), waiting():
                refuse_overwriting(path, self.inputs)
                save_map(shown, path, self.notices)
                self._document.tell(tr("Saved: {file}", file=path))


def _introduction() -> str:
    return tr(
        "A map needs the boundaries of the areas. Choose or drop a GeoJSON file or a "
        "shapefile. Its shapes are matched with the areas by code or by name."
    )
