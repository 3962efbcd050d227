"""The user's own targets: the share of a cohort that reaches a level by a year."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QDoubleSpinBox

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Message
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.scenario.tab import Tab
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    panel,
    row,
    whole_number_box,
)
from galp_desktop.gui.shared.widgets.edit_grid import Changes, EditGrid
from galp_desktop.gui.shared.widgets.grid import PERCENT, YEAR, Column
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import LAST_YEAR
from galp_desktop.models.education.edits import Milestone
from galp_desktop.models.education.rules import EducationRule

_SEXES = (Sex.BOTH, Sex.MALE, Sex.FEMALE)
_FIRST_SHOWN = 2030, 90.0


class MilestonesTab(Tab):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.level, self.sex = choice_box(), QComboBox()
        self.level.setAccessibleName(tr("Level"))
        self.sex.setAccessibleName(tr("Sex"))
        self.sex.addItems([sex.label for sex in _SEXES])
        self.year = whole_number_box(0, LAST_YEAR)
        self.percent = QDoubleSpinBox(suffix=" %", maximum=100, decimals=1)
        self.percent.setAccessibleName(tr("At least (%)"))
        self.year.setValue(_FIRST_SHOWN[0])
        self.percent.setValue(_FIRST_SHOWN[1])
        self.add = button(tr("Add"), self._add)
        self.grid = EditGrid(tr("Milestones"), document, self._take)
        self.remove = button(tr("Remove"), self.grid.restore)
        self.hint = label(role="hint", wrap=True)
        year = label_for(self.year, tr("Year"))
        self._adder = panel(
            row(self.level, self.sex, year, self.year, self.percent, self.add, STRETCH)
        )
        self.lay_out(column(self.hint, self._adder, (self.grid, 1), row(self.remove, STRETCH)))

    @property
    def holds_numbers(self) -> bool:
        return bool(self.scenario.milestones)

    def refresh(self) -> None:
        baseline, milestones = self.document.study.baseline, self.scenario.milestones
        labels = {level.name: level.label for level in baseline.levels[1:]}
        shown = min(max(self.level.currentIndex(), 0), len(labels) - 1)
        offer(self.level, labels.values(), shown)
        if self.year.minimum() != baseline.year + 1:  # or Qt lays the tab out again
            self.year.setMinimum(baseline.year + 1)
        self.grid.show_figures(
            [Column(tr("Year"), YEAR), Column(tr("At least (%)"), PERCENT)],
            [[each.year, each.percent] for each in milestones],
            [f"{labels.get(each.level, each.level)}, {each.sex.label}" for each in milestones],
        )
        is_used = self.scenario.education != EducationRule.CEN
        self._adder.setEnabled(is_used)
        self.grid.setEnabled(is_used)
        self.remove.setEnabled(is_used and bool(milestones))
        self.hint.setText(
            tr(
                "A milestone speeds up the education rule: at least this share of the cohort that "
                "completes the level in that year reaches it, or goes further."
            )
            if is_used
            else tr('Milestones are not used under "{rule}".', rule=EducationRule.CEN.label)
        )

    def _add(self) -> None:
        level = self.document.study.baseline.levels[1 + self.level.currentIndex()]
        sex = _SEXES[self.sex.currentIndex()]
        added = Milestone(sex, level.name, self.year.value(), self.percent.value())
        others = (
            each
            for each in self.scenario.milestones
            if replace(each, percent=added.percent) != added
        )
        scenario = replace(self.scenario, milestones=(*others, added))
        self.document.edit_scenario(tr("Add a milestone"), scenario)

    def _take(self, text: str, changes: Changes) -> None:
        """A line that loses a number goes."""
        kept = []
        for line, each in enumerate(self.scenario.milestones):
            year, percent = changes.get((line, 0), each.year), changes.get((line, 1), each.percent)
            if year is None or percent is None:
                continue
            if year != each.year and year not in range(self.year.minimum(), LAST_YEAR + 1):
                first = self.year.minimum()
                raise InputError(Message("editing.year_out_of_range", first=first, last=LAST_YEAR))
            kept.append(replace(each, year=round(year), percent=percent))
        self.document.edit_scenario(text, replace(self.scenario, milestones=tuple(kept)))
