"""The review table, and the flags, notices and scenario of the chosen country."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from galp_desktop.analysis.world.batch import Batch, Projected
from galp_desktop.core.countries import place_name
from galp_desktop.core.places import TableKey
from galp_desktop.gui.literacy.batch.grids import TableGrid
from galp_desktop.gui.literacy.batch.scenario_box import ScenarioBox
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    column,
    label,
    label_for,
    panel,
    plain_tip,
    row,
)
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.reports.literacy.world import tables

_NAME_WIDTH = 22  # digits; one long name must not squeeze out the flags


class ReviewTab(QWidget):
    open_requested = Signal(Projected)

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._projected: list[Projected] = []
        self._own: Mapping[TableKey, Scenario] = {}
        self.grid = TableGrid(tr("Review"))
        self.grid.itemSelectionChanged.connect(self._show_chosen)
        self.grid.cellClicked.connect(self._open_if_name)
        self.grid.cellActivated.connect(self._open)
        self.grid.model().layoutChanged.connect(self._filter)
        self.only_flagged = QCheckBox(tr("Only flagged"))
        self.only_flagged.toggled.connect(self._filter)
        self.headcount = label()
        self._name = label(role="heading", wrap=True)
        self.scenario = ScenarioBox(document, tr("Same as all"))
        self.open_button = button(tr("Open"), self._open)
        self.remarks = NoticeList()

        scenario = row(label_for(self.scenario, tr("Its scenario")), (self.scenario, 1))
        controls = panel(column(self._name, scenario, row(self.open_button, STRETCH), STRETCH))
        controls.setFixedWidth(300)
        details = panel(row(controls, (self.remarks, 1)))
        details.setFixedHeight(7 * self.fontMetrics().height())
        hint = label(tr("Click a name to open it."), "hint")
        layout = column(row(self.headcount, STRETCH, hint, self.only_flagged), self.grid, details)
        layout.setContentsMargins(6, 6, 6, 6)
        self.setLayout(layout)

    @property
    def chosen(self) -> Projected | None:
        index = self.grid.chosen
        return self._projected[index] if index is not None and self._projected else None

    def show_batch(self, batch: Batch, own: Mapping[TableKey, Scenario]) -> None:
        before = self.chosen.place if self.chosen else None
        self.grid.setCurrentCell(-1, -1)
        self.headcount.setText(tables.headcount(batch))
        self._projected = []  # the grid signals while it is being filled
        self.grid.show_table(tables.review_table(batch))
        self._projected, self._own = list(batch.projected), own
        if not self.grid.isSortingEnabled():  # only now is there a first column to sort by
            self.grid.sortByColumn(0, Qt.SortOrder.AscendingOrder)
            self.grid.setSortingEnabled(True)
        last = self.grid.columnCount() - 1
        self.grid.fit_columns(stretching=last)
        widest = self.grid.fontMetrics().horizontalAdvance("0" * _NAME_WIDTH)
        self.grid.setColumnWidth(0, min(self.grid.columnWidth(0), widest))
        link = self.grid.font()
        link.setUnderline(True)
        for index, each in enumerate(self._projected):
            self.grid.cell(index, 0).setFont(link)
            flags = "\n".join(flag.text for flag in each.flags)
            self.grid.cell(index, last).setToolTip(plain_tip(flags))
        self._filter()
        if places := [each.place for each in self._projected]:
            self.grid.choose(places.index(before) if before in places else self.grid.given_row(0))
        self._show_chosen()

    def _filter(self) -> None:
        for index, each in enumerate(self._projected):
            is_hidden = self.only_flagged.isChecked() and not each.flags
            self.grid.setRowHidden(self.grid.cell(index, 0).row(), is_hidden)

    def _show_chosen(self) -> None:
        chosen = self.chosen
        for control in (self.scenario, self.open_button, self.remarks):
            control.setEnabled(chosen is not None)
        self._name.setText(place_name(*chosen.place) if chosen else "")
        self.scenario.show_scenario(self._own.get(chosen.table.key) if chosen else None)
        self.remarks.show_notices(tables.remarks(chosen) if chosen else [])

    def _open_if_name(self, _row: int, clicked_column: int) -> None:
        if clicked_column == 0:
            self._open()

    def _open(self) -> None:
        if self.chosen:
            self.open_requested.emit(self.chosen)
