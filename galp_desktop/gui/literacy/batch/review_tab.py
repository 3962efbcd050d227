"""The review table, and the flags, notices and scenario of the chosen country."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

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
    placeholder,
    plain_tip,
    row,
    stack,
)
from galp_desktop.gui.shared.widgets.elided import ElidedLabel
from galp_desktop.gui.shared.widgets.long_names import in_lines_of
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import Scenario
from galp_desktop.reports.literacy.world import tables
from galp_desktop.tables.labels import fold

_NAME_WIDTH = 50  # digits; room for an area and its residence, and some left for the flags
_SORT_ARROW = 24  # pixels
_MARGINS = 8  # pixels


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
        self._resized = QTimer(self, singleShot=True)  # Qt signals before the widths are final
        self._resized.timeout.connect(self._fit_rows)
        self.grid.horizontalHeader().sectionResized.connect(lambda: self._resized.start(0))
        self.grid.setWordWrap(True)
        self.grid.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # long names differ at the end
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Search places"))
        self.search.setAccessibleName(tr("Search places"))
        self.search.setClearButtonEnabled(True)
        self.search.setFixedWidth(200)
        self.search.textChanged.connect(self._narrow)
        self.only_flagged = QCheckBox(tr("Only flagged"))
        self.only_flagged.toggled.connect(self._narrow)
        self.headcount = ElidedLabel()
        self._name = label(role="heading", wrap=True)
        self.scenario = ScenarioBox(document, tr("Same as all"))
        self.open_button = button(tr("Open"), self._open)
        self.remarks = NoticeList()
        self._below = stack(self.remarks, placeholder(tr("No place was found.")))

        scenario = row(label_for(self.scenario, tr("Its scenario")), (self.scenario, 1))
        controls = panel(column(self._name, scenario, row(self.open_button, STRETCH), STRETCH))
        controls.setFixedWidth(300)
        details = panel(row(controls, (self._below, 1)))
        details.setFixedHeight(7 * self.fontMetrics().height())
        above = row(self.search, self.only_flagged, STRETCH, self.headcount)
        layout = column(above, self.grid, details)
        layout.setContentsMargins(6, 6, 6, 6)
        self.setLayout(layout)

    @property
    def chosen(self) -> Projected | None:
        index = self.grid.chosen
        return self._projected[index] if index is not None and self._projected else None

    def show_batch(self, batch: Batch, own: Mapping[TableKey, Scenario], year: int) -> None:
        before = self.chosen.place if self.chosen else None
        self.grid.setCurrentCell(-1, -1)
        self.headcount.set_text(tables.headcount(batch))
        self._projected = []  # the grid signals while it is being filled
        self.grid.show_table(tables.review_table(batch, year))
        self._fit_columns()
        self._projected, self._own = list(batch.projected), own
        if not self.grid.isSortingEnabled():  # only now is there a first column to sort by
            self.grid.sortByColumn(0, Qt.SortOrder.AscendingOrder)
            self.grid.setSortingEnabled(True)
        last = self.grid.columnCount() - 1
        link = self.grid.font()
        link.setUnderline(True)
        for index, each in enumerate(self._projected):
            self.grid.cell(index, 0).setFont(link)
            self.grid.cell(index, 0).setToolTip(plain_tip(place_name(*each.place)))
            flags = "\n".join(flag.text for flag in each.flags)
            self.grid.cell(index, last).setToolTip(plain_tip(flags))
        self._filter()
        if places := [each.place for each in self._projected]:
            self.grid.choose(places.index(before) if before in places else self.grid.given_row(0))
        self._show_chosen()

    def _fit_columns(self) -> None:
        """The flags get all the room that the others can spare."""
        grid, last = self.grid, self.grid.columnCount() - 1
        measure = grid.fontMetrics().horizontalAdvance
        grid.fit_columns(stretching=last)
        grid.setColumnWidth(0, min(grid.columnWidth(0), measure("0" * _NAME_WIDTH)))
        for index in range(1, last):
            title = grid.model().headerData(index, Qt.Orientation.Horizontal)
            heading = max(map(measure, title.split("\n"))) + _SORT_ARROW
            grid.setColumnWidth(index, max(heading, grid.sizeHintForColumn(index) + _MARGINS))

    def _fit_rows(self) -> None:
        """Flags that do not fit go on in further lines."""
        grid, last = self.grid, self.grid.columnCount() - 1
        metrics, usual = grid.fontMetrics(), grid.verticalHeader().defaultSectionSize()
        for index in range(len(self._projected)):
            flags = grid.cell(index, last)
            lines = in_lines_of(flags.text(), metrics, grid.columnWidth(last) - _MARGINS)
            grid.setRowHeight(flags.row(), usual + (len(lines) - 1) * metrics.lineSpacing())

    def _filter(self) -> None:
        """Each word that was typed must begin a word of the name, or be the country's code."""
        words = fold(self.search.text()).split()
        for index, each in enumerate(self._projected):
            name = f" {fold(place_name(*each.place))} {fold(each.place[0])}"
            is_found = all(f" {word}" in name for word in words)
            is_shown = is_found and (bool(each.flags) or not self.only_flagged.isChecked())
            self.grid.setRowHidden(self.grid.cell(index, 0).row(), not is_shown)
        self._fit_rows()

    def _narrow(self) -> None:
        """The details below must be those of a row in sight."""
        self._filter()
        shown = [each for each in range(self.grid.rowCount()) if not self.grid.isRowHidden(each)]
        if self.grid.currentRow() not in shown:
            self.grid.setCurrentCell(*((shown[0], 0) if shown else (-1, -1)))
            self._show_chosen()

    def _show_chosen(self) -> None:
        chosen = self.chosen
        for control in (self.scenario, self.open_button):
            control.setEnabled(chosen is not None)
        self._below.setCurrentIndex(0 if chosen else 1)
        self._name.setText(place_name(*chosen.place) if chosen else "")
        self.scenario.show_scenario(self._own.get(chosen.table.key) if chosen else None)
        notices = tables.notices_of(chosen) if chosen else []
        said = {each.message for each in notices}
        flags = (each for each in (chosen.flags if chosen else ()) if each.message not in said)
        self.remarks.show_notices(notices, [f"{each.concern.label}. {each.text}" for each in flags])

    def _open_if_name(self, _row: int, clicked_column: int) -> None:
        if clicked_column == 0:
            self._open()

    def _open(self) -> None:
        if self.chosen:
            self.open_requested.emit(self.chosen)
