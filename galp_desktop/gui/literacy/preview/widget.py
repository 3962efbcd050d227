"""The import preview as one widget."""

from collections.abc import Callable
from copy import copy
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QListWidget, QListWidgetItem, QWidget

from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import CancelledError, GalpError
from galp_desktop.core.proofs import proof_among
from galp_desktop.gui.literacy.preview.marks import Marks
from galp_desktop.gui.literacy.preview.pickers import Pickers
from galp_desktop.gui.literacy.preview.reading import Reading
from galp_desktop.gui.literacy.preview.role_panel import RolePanel
from galp_desktop.gui.literacy.preview.sheet_view import SheetView, legend
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    column,
    label,
    label_for,
    panel,
    row,
)
from galp_desktop.gui.shared.widgets.file_job import FileJob
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.gui.shared.widgets.notices import Banner, NoticeBar, ProofLine
from galp_desktop.i18n.language import tr
from galp_desktop.importers.literacy.levels import LevelsError
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage import import_choices
from galp_desktop.storage.import_choices import StoredChoice
from galp_desktop.tables.corrections import SheetRoles
from galp_desktop.tables.formats.grid import Grid
from galp_desktop.tables.questions import QuestionError

_SIDE_WIDTH = 255


class ImportPreview(QWidget):
    accepted = Signal(object, object)
    """The `LiteracyTable`, and the `StoredChoice` that reads it from `path` again."""
    all_areas_chosen = Signal()
    """The user wants every area of `path`, which is now remembered as it was read."""
    cancelled = Signal()
    failed = Signal()
    """The file could not be opened at all, which the preview now says."""

    def __init__(self) -> None:
        super().__init__()
        self.path: Path | None = None
        self._reading: Reading | None = None
        self.pickers, self.view, self.banner = Pickers(), SheetView(), Banner()
        self.notices, self.proof, self.job = NoticeBar(), ProofLine(), FileJob()
        self.job.failed.connect(self._show_failure)
        self.job.busy.connect(self._lock)
        self.roles = RolePanel(self.view)
        self.area, self.levels = QLineEdit(), QListWidget()
        self.area.setPlaceholderText(tr("Whole country"))
        self.whole_country = QCheckBox(tr("Whole country"))
        self._levels_panel = panel(
            column(label_for(self.levels, tr("Counts as literate")), self.levels)
        )
        self.clear_button = button(
            tr("Clear Corrections"), lambda: self._change(Reading.clear_corrections)
        )
        self.accept_button = button(tr("Use This Table"), self._accept, "primary")
        # The style pads it only once it is enabled.
        self.accept_button.setMinimumWidth(self.accept_button.sizeHint().width() + 24)
        tip = tr("Project all the areas together, so that they add up to the country.")
        self.all_areas = button(tr("All Areas"), lambda: self._accept(all_areas=True), tip=tip)
        self.cancel_button = button(tr("Cancel"), self.cancelled.emit)
        self._side = panel(
            column(
                (self._levels_panel, 100),
                label(tr("To correct, select cells and set their role."), "hint", wrap=True),
                self.roles,
                row(label_for(self.area, tr("Covers")), self.area),
                self.whole_country,
                STRETCH,
                self.clear_button,
            )
        )
        self._side.setFixedWidth(_SIDE_WIDTH)
        self.setLayout(
            column(
                self.pickers,
                self.job,
                self.banner,
                self.proof,
                (row((self.view, 1), self._side), 1),
                self.notices,
                row((legend(), 1), self.cancel_button, self.all_areas, self.accept_button),
            )
        )
        self.pickers.picked.connect(
            lambda *picked: self._change(lambda r: r.pick(*picked), follow=True)
        )
        self.roles.changed.connect(self._set_roles)
        self.levels.itemChanged.connect(self._take_levels)
        self.area.editingFinished.connect(self._take_area)
        self.whole_country.clicked.connect(
            lambda ticked: self._change(lambda reading: reading.confirm_whole_country(ticked))
        )
        self._show_fault("")

    @property
    def table(self) -> LiteracyTable | None:
        """The table as it now reads, unless a question or a fault is open."""
        return self._reading.table if self._reading else None

    def show_file(self, path: Path, choice: StoredChoice | None = None) -> None:
        """Open a file with `choice`, or else as it is remembered. Faults are shown, not raised."""
        self.open_file(path, choice, self.show_reading)

    def open_file(
        self, path: Path, choice: StoredChoice | None, done: Callable[[Reading], object]
    ) -> None:
        self.path = path
        self._show_fault("")
        self.job.read(path, partial(Reading.of_file, path, choice), done)

    def show_reading(self, reading: Reading, follow: bool = True) -> None:
        self._reading = reading
        self._show(reading, follow)

    def show_text(self, text: str) -> None:
        """Open a table from the clipboard. `path` becomes the file that keeps it."""
        if not text.strip():
            self._show_fault(tr("The clipboard holds no table. Copy its cells, with their labels."))
            return
        try:
            self.show_file(import_choices.save_pasted(text))
        except GalpError as error:
            self._show_fault(str(error))

    def _change(self, change: Callable[[Reading], None], follow: bool = False) -> None:
        """Made on a copy, so that the present reading stands if the change is cancelled."""
        if self._reading is None or self.path is None:
            return
        reading = copy(self._reading)

        def work(progress: Progress) -> Reading:
            reading.progress = progress
            change(reading)
            return reading

        self.job.read(self.path, work, partial(self.show_reading, follow=follow))

    def _show_failure(self, error: GalpError) -> None:
        if self._reading:
            self._show(self._reading, follow=False)
        elif isinstance(error, CancelledError):
            self.cancelled.emit()
        else:
            self._show_fault(str(error))
            self.failed.emit()

    def _lock(self, is_busy: bool) -> None:
        for part in (self.pickers, self._side, self.cancel_button, self.all_areas):
            part.setEnabled(not is_busy)
        self.accept_button.setEnabled(not is_busy and self.table is not None)

    def _set_roles(self, rows: list[int], columns: list[int], field: str, value: object) -> None:
        self._change(lambda reading: reading.set_roles(rows, columns, **{field: value}))

    def _take_levels(self) -> None:
        items = [self.levels.item(index) for index in range(self.levels.count())]
        ticked = [item.text() for item in items if item.checkState() == Qt.CheckState.Checked]
        self._change(lambda reading: reading.count_as_literate(ticked))

    def _take_area(self) -> None:
        if self.area.isModified():
            self._change(lambda reading: reading.name_area(self.area.text().strip()))

    def _accept(self, all_areas: bool = False) -> None:
        if self._reading and self.area.isModified():
            self._reading.name_area(self.area.text().strip())
        reading = self._reading
        if reading is None or reading.table is None or self.path is None or self.job.is_running:
            return
        stored = import_choices.store_choice(reading.choice, reading.book)
        try:
            import_choices.remember_choice(self.path, stored)
        except GalpError as error:
            self.banner.show_message(str(error), "error")  # the table can be used all the same
        if all_areas:
            self.all_areas_chosen.emit()
        else:
            self.accepted.emit(reading.table, stored)

    def _show_fault(self, text: str) -> None:
        self._reading = None
        self.view.show_sheet(Grid("", []), SheetRoles(), None, follow=False)
        self.banner.show_message(text, "error")
        self.notices.show_notices([])
        self.proof.show_proof(None)
        self.accept_button.setEnabled(False)
        self.all_areas.hide()
        self.pickers.hide()
        self._side.hide()

    def _show(self, reading: Reading, follow: bool) -> None:
        table, corrections = reading.table, reading.choice.corrections
        self.pickers.show()
        self._side.show()
        self.pickers.show_reading(reading)
        self.view.show_sheet(reading.grid, reading.roles, Marks(reading), follow)
        self.roles.show_roles(reading.roles)
        self._show_levels(reading)
        self.area.setText(reading.area)
        self.whole_country.setChecked(reading.is_whole_country_confirmed)
        self.whole_country.setVisible(reading.is_area_in_doubt)
        self.clear_button.setEnabled(bool(corrections or reading.choice.literate))
        self.accept_button.setEnabled(table is not None)
        parts = {(each.key.area, each.key.residence) for each in reading.candidates}
        self.all_areas.setVisible(table is not None and len(parts) > 1)
        notices = [*reading.opening_notices, *(table.notices if table else ())]
        self.proof.show_proof(proof := proof_among(notices))
        self.notices.show_notices(notice for notice in notices if notice != proof)
        if table:
            self.banner.show_message(_summary(table), "information")
        elif isinstance(reading.error, LevelsError):
            self.banner.show_message(
                tr("Which levels count as literate? Tick them on the right."), "warning"
            )
        elif isinstance(reading.error, QuestionError):
            self.banner.show_message(str(reading.error.question), "warning")
        else:
            self.banner.show_message(str(reading.error), "error")

    def _show_levels(self, reading: Reading) -> None:
        names = reading.levels
        self._levels_panel.setVisible(bool(names))
        with QSignalBlocker(self.levels):
            if names != [self.levels.item(index).text() for index in range(self.levels.count())]:
                self.levels.clear()
                for name in names:
                    QListWidgetItem(name, self.levels)
            for index, name in enumerate(names):
                is_ticked = name in reading.literate
                self.levels.item(index).setCheckState(
                    Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
                )


def _summary(table: LiteracyTable) -> str:
    groups = [row.ages for row in table.rows[table.sexes[0]] if row.ages]
    return tr(
        "Read: {place}, {year}. {sexes}. Ages {first} to {last}.",
        place=place_name(table.country, table.area),
        year=table.year,
        sexes=", ".join(sex.label for sex in table.sexes),
        first=groups[0].first,
        last=groups[-1],
    )
