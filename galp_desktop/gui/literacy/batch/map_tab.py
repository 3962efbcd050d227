"""Map: the batch's countries on the map of the world."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, Signal

from galp_desktop.analysis.world.batch import Batch, Projected
from galp_desktop.core.boundaries import Boundaries
from galp_desktop.core.countries import country_name
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.map_panel import LiteracyMapPanel
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.world.maps import world_caption, world_places, world_results
from galp_desktop.storage.boundaries import has_own_world, keep_world, world_boundaries


class MapTab(LiteracyMapPanel):
    open_requested = Signal(Projected)

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self._batch: Batch | None = None
        self._is_stale = False
        self.setContentsMargins(6, 6, 6, 6)
        self.choose_action.setText(tr("Use an Official File from Now On…"))
        self.remove_action.setText(tr("Go Back to the Built-in Map"))
        self.placeholder.setText(
            tr("The map of the world shows whole countries, and here are none.")
        )
        self.years.hide()  # it shows the report year, which is set above the page
        self.year_chosen.connect(document.set_year)
        self.opened.connect(self._open)
        self.boundaries_chosen.connect(self._keep)

    def show_batch(self, batch: Batch, inputs: Sequence[Path]) -> None:
        """The work waits until the tab is in view."""
        self._batch, self.notices, self.inputs = batch, batch.notices, inputs
        self._is_stale = True
        if self.isVisible():
            self._show_batch(world_boundaries())

    def showEvent(self, _event: QEvent) -> None:
        if self._is_stale:
            self._show_batch(world_boundaries())

    def _show_batch(self, boundaries: Boundaries) -> None:
        self._is_stale = False
        if batch := self._batch:
            self.show_results(
                world_places(), world_results(batch), boundaries, world_caption(batch)
            )

    def _show(self) -> None:
        """The built-in map needs no pairing, and cannot be removed."""
        is_own = has_own_world()
        self.pair_button.setVisible(is_own)
        self.pair_button.setChecked(is_own and self.pair_button.isChecked())
        super()._show()
        self.remove_action.setEnabled(is_own)

    def _keep(self, boundaries: Boundaries | None) -> None:
        with self._document.reporting():
            keep_world(boundaries)
            self._show_batch(boundaries or world_boundaries())

    def _open(self, iso3: str) -> None:
        projected = self._batch.projected if self._batch else ()
        if found := next((each for each in projected if each.place == (iso3, "")), None):
            self.open_requested.emit(found)
        else:
            self._document.tell(tr("{country} has no table here.", country=country_name(iso3)))
