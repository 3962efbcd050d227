"""The table of scenarios and their figures, with the buttons that add and remove them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QPushButton, QTableWidgetItem, QWidget

from galp_desktop.core.messages import InputError, Notice
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.documents.listed_study import ListedStudy
from galp_desktop.gui.shared.scenario_files import ask_and_load, ask_and_save
from galp_desktop.gui.shared.widgets.basics import STRETCH, button, column, plain_tip, row
from galp_desktop.gui.shared.widgets.copying import copy_with_context
from galp_desktop.gui.shared.widgets.grid import Column, Grid, Value
from galp_desktop.i18n.language import tr

ROWS_IN_VIEW = (3, 7)


@dataclass(frozen=True)
class Figures:
    """What is compared: a row for each scenario."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    headings: Sequence[str]
    """They go with a copy of the table, as do the warnings among `notices`."""
    notices: Sequence[Notice]


class ScenarioList(QWidget):
    def __init__(self, document: AnyListedDocument, presets: Iterable[Any]) -> None:
        """`presets` are the scenarios that can be added."""
        super().__init__()
        self._document = document
        self._figures: Figures | None = None
        self.grid = Grid(tr("Scenarios"))
        self.grid.select_one_row()
        self.grid.setWordWrap(True)  # a long name takes another line
        self.grid.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.grid.horizontalHeader().sectionResized.connect(self._fit_rows)
        self.grid.currentCellChanged.connect(self._choose)
        self.grid.itemChanged.connect(self._take_name)
        self.grid.doubleClicked.connect(self._rename)
        self.grid.add_command(tr("Rename"), self._rename, "F2")
        self.grid.add_command(tr("Delete"), self._delete, QKeySequence.StandardKey.Delete)

        self.add_menu = QMenu(self)
        for preset in presets:
            self.add_menu.addAction(preset.label, partial(self._add, preset))
        add = QPushButton(tr("Add"))
        add.setMenu(self.add_menu)
        self.duplicate = button(tr("Duplicate"), self._duplicate)
        self.rename = button(tr("Rename"), self._rename)
        self.delete = button(tr("Delete"), self._delete)
        self.to_top = button(
            tr("Move to Top"), self._move_to_top, tip=tr("Differences are from the first scenario.")
        )
        self.edit = button(tr("Edit"), lambda: document.page_requested.emit("scenario"))
        self.load = button(tr("Load…"), lambda: ask_and_load(self, document))
        self.save = button(tr("Save…"), lambda: ask_and_save(self, document))
        self.copy = button(tr("Copy for Excel"), self._copy)
        changes = (add, self.duplicate, self.edit, self.rename, self.delete, self.to_top)
        self.setLayout(column(row(*changes, STRETCH, self.load, self.save, self.copy), self.grid))

    def show_figures(self, figures: Figures | None) -> None:
        """Without figures, the names alone."""
        study, self._figures = self._document.study, figures
        columns = [Column(tr("Scenario"))]
        rows: list[list[Value]] = [[scenario.label] for scenario in study.scenarios]
        if figures:
            columns += figures.columns
            for line, values in zip(rows, figures.rows, strict=True):
                line.extend(values)
        self.grid.show_rows(columns, rows, [str(index + 1) for index in range(len(rows))])
        with QSignalBlocker(self.grid):
            self.grid.setCurrentCell(study.chosen, 0)
            for index, scenario in enumerate(study.scenarios):
                self.grid.cell(index, 0).setToolTip(plain_tip(scenario.label))
        self.grid.fit_columns(stretching=0)
        self._fit_rows()
        self.delete.setEnabled(len(rows) > 1)
        self.to_top.setEnabled(study.chosen > 0)
        for needs_figures in (self.edit, self.save, self.copy):
            needs_figures.setEnabled(figures is not None)

    def _fit_rows(self) -> None:
        grid, (fewest, most) = self.grid, ROWS_IN_VIEW
        line = grid.verticalHeader().defaultSectionSize()
        for index in range(grid.rowCount()):
            grid.setRowHeight(index, max(grid.sizeHintForRow(index), line))
        rows = min(max(grid.verticalHeader().length(), fewest * line), most * line)
        header = grid.horizontalHeader().sizeHint().height()
        grid.setFixedHeight(header + rows + 2 * grid.frameWidth())

    def _change(self, text: str, change: Callable[[ListedStudy], ListedStudy]) -> None:
        """Edit the study as if the selected row were its chosen scenario, as it mostly is."""
        try:
            changed = change(replace(self._document.study, chosen=self.grid.currentRow()))
        except InputError as error:
            self.show_figures(self._figures)
            self._document.report(error)
        else:
            self._document.edit(text, changed)

    def _choose(self, index: int) -> None:
        study = self._document.study
        if self._figures and index not in (-1, study.chosen):
            self._document.edit(tr("Choose a scenario"), replace(study, chosen=index), "choose")

    def _add(self, scenario: object) -> None:
        self._change(tr("Add a scenario"), lambda study: study.with_added(scenario))

    def _duplicate(self) -> None:
        self._change(tr("Duplicate a scenario"), lambda study: study.with_added(study.scenario))

    def _delete(self) -> None:
        self._change(tr("Delete a scenario"), lambda study: study.without_chosen())

    def _move_to_top(self) -> None:
        self._change(tr("Move a scenario"), lambda study: study.with_chosen_first())

    def _rename(self) -> None:
        self.grid.editItem(self.grid.cell(self.grid.currentRow(), 0))

    def _take_name(self, cell: QTableWidgetItem) -> None:
        name = cell.text()
        if name != self._document.study.scenarios[cell.row()].label:
            self._change(
                tr("Rename a scenario"),
                lambda study: replace(study, chosen=cell.row()).with_renamed(name),
            )

    def _copy(self) -> None:
        if figures := self._figures:
            copy_with_context(self._document, figures.headings, self.grid, figures.notices)
