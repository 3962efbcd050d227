"""Step 2, Initialize: the table as it was read, its notices, its levels and its pyramid."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QPushButton

from galp_desktop.core.messages import InputError, Message
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.level_order import LevelOrder
from galp_desktop.gui.education.table_grid import TableGrid
from galp_desktop.gui.shared.charts.bars import PyramidChart
from galp_desktop.gui.shared.pages.initialize_base import InitializePageBase
from galp_desktop.gui.shared.widgets.basics import (
    choice_box,
    column,
    label,
    label_for,
    offer,
    panel,
    plain_tip,
    row,
)
from galp_desktop.gui.shared.widgets.edit_grid import Changes, EditGrid
from galp_desktop.gui.shared.widgets.grid import PERCENT, Column, in_lines
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.levels import FOUR_LEVELS, SIX_LEVELS, TWO_LEVELS, Level, Stage
from galp_desktop.models.education.table import EducationTable
from galp_desktop.reports.education import charts

_STAGES = list(Stage)
_STANDARD_NAMES = [[each.name for each in known] for known in (TWO_LEVELS, FOUR_LEVELS, SIX_LEVELS)]


class InitializePage(InitializePageBase[EducationDocument]):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.table = TableGrid()
        self.pyramid = PyramidChart()
        self.levels = EditGrid(tr("Levels"), document, self._take_years)
        self.levels.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.levels.currentCellChanged.connect(self._show_stage)
        self.stage = choice_box()
        self.stage.activated.connect(self._take_stage)
        self._stage_caption = label_for(self.stage, tr("Stage"))
        self._stage_caption.setWordWrap(True)
        self.order = LevelOrder()
        self.order.chosen.connect(self._read_in_order)
        self.reorder = QPushButton(tr("Order of Levels"), autoDefault=True)
        self.reorder.setCheckable(True)
        self.reorder.toggled.connect(self._show_order)

        controls = row((self.source, 1), self.reorder, self.read_again, self.population)
        left = column((self.table, 1), label(tr("Notices"), "heading"), self.notices)
        hint = tr("The years of schooling are assumptions. Type your school system's.")
        stage = row((self._stage_caption, 1), self.stage)
        self._years = panel(column(label(hint, "hint", wrap=True), self.levels, stage))
        right = column((self.pyramid, 1), self._years, self.order)
        self.setLayout(column(controls, self.proof, (row((left, 6), (right, 5)), 1)))

    def refresh(self) -> None:
        super().refresh()
        study = self.document.study
        baseline = study.baseline
        self.pyramid.show_chart(*charts.pyramids(study.projection, [baseline.year]))
        self.levels.show_figures(
            [Column(in_lines(tr("Years of schooling"), 24), PERCENT)],
            [[level.years] for level in baseline.levels],
            [level.label for level in baseline.levels],
        )
        self.levels.fit_height()
        self._show_stage()
        self.table.show_table(baseline.table)
        self.reorder.setChecked(False)
        why_not = self._why_order_is_fixed()
        self.reorder.setEnabled(not why_not)
        self.reorder.setToolTip(plain_tip(why_not))

    def _why_order_is_fixed(self) -> str:
        if [level.name for level in self.document.study.baseline.levels] in _STANDARD_NAMES:
            return tr("These are standard levels, whose order is known.")
        return "" if self.document.file else tr("Add the table's file in step 1 first.")

    def _show_order(self, is_shown: bool) -> None:
        self._years.setVisible(not is_shown)
        self.order.setVisible(is_shown)
        if is_shown:
            self.order.ask(level.name for level in self.document.study.baseline.levels)

    def _read_in_order(self, names: list[str]) -> None:
        """The order is kept with the file's other choices, so that every reading follows it."""
        if (listed := self.document.file) is None:
            return
        file = replace(listed, choice=(listed.choice or {}) | {"levels": names})

        def take(table: EducationTable) -> None:
            with self.document.reporting():
                self.document.take(table, file)

        self.document.reading.read(file.path, partial(self.document.read, file), take)

    @property
    def _selected(self) -> int:
        return max(self.levels.currentRow(), 0)

    def _show_stage(self) -> None:
        level = self.document.study.baseline.levels[self._selected]
        text = tr('"{level}" takes the default rates and school ages of', level=level.label)
        self._stage_caption.setText(text)
        offer(self.stage, (stage.label for stage in _STAGES), _STAGES.index(level.stage))

    def _take_years(self, text: str, changes: Changes) -> None:
        levels = list(self.document.study.baseline.levels)
        for (index, _), years in changes.items():
            if years is None:
                raise InputError(Message("editing.level_without_years"))
            levels[index] = replace(levels[index], years=years)
        self._set_levels(text, levels)

    def _take_stage(self, index: int) -> None:
        levels = list(self.document.study.baseline.levels)
        levels[self._selected] = replace(levels[self._selected], stage=_STAGES[index])
        with self.document.reporting():
            self._set_levels(tr("Change a level"), levels)
        self._show_stage()

    def _set_levels(self, text: str, levels: list[Level]) -> None:
        study = self.document.study
        if tuple(levels) != study.baseline.levels:
            self.document.edit(text, study.with_levels(tuple(levels)))
