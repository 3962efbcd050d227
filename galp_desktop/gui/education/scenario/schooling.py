"""Enrolment and school leaving, in place of what the table's cohorts suggest."""

from dataclasses import replace

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import InputError, Message
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.scenario.tab import Tab
from galp_desktop.gui.shared.widgets.basics import STRETCH, column, label
from galp_desktop.gui.shared.widgets.edit_grid import Changes, EditGrid
from galp_desktop.gui.shared.widgets.grid import PERCENT, Column, Value
from galp_desktop.gui.shared.widgets.number_grid import Cell
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import SEXES, STEP
from galp_desktop.models.education.edits import SCHOOL_AGES, InSchool, Intake
from galp_desktop.models.education.levels import Levels

_FIRST_SCHOOL_AGE = 6


class SchoolingTab(Tab):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.intakes = EditGrid(tr("Entry to each level today"), document, self._take_intakes)
        self.in_school = EditGrid(tr("Still in school (%)"), document, self._take_in_school)
        on_intakes = tr(
            "Optional. Where these are empty, the table's neighbouring cohorts tell how many reach "
            "each level. The ratio is of all children of that age."
        )
        on_leaving = tr(
            "Used for a level that has an age of entry and no ratio: those who are still in "
            "school at that age enter it. Count children who have yet to start as in school."
        )
        self.lay_out(
            column(
                label(self.intakes.accessibleName(), "heading"),
                self.intakes,
                label(on_intakes, "hint", wrap=True),
                label(self.in_school.accessibleName(), "heading"),
                self.in_school,
                label(on_leaving, "hint", wrap=True),
                STRETCH,
            ),
            self.intakes,
            self.in_school,
        )

    @property
    def holds_numbers(self) -> bool:
        return bool(self.scenario.intakes or self.scenario.in_school)

    @property
    def _levels(self) -> Levels:
        return self.document.study.baseline.levels

    def refresh(self) -> None:
        columns = [
            Column(f"{sex.label}\n{title}", shown)
            for sex in SEXES
            for title, shown in ((tr("Enrolment (%)"), PERCENT), (tr("Age of entry"), ".0f"))
        ]
        titles = [level.label for level in self._levels[1:]]
        _show(self.intakes, columns, titles, self._intake_cells())
        columns = [Column(str(AgeGroup(age, age + STEP - 1)), PERCENT) for age in SCHOOL_AGES]
        _show(self.in_school, columns, [sex.label for sex in SEXES], self._in_school_cells())

    def _intake_cells(self) -> dict[Cell, float | None]:
        names = [level.name for level in self._levels[1:]]
        return {
            (names.index(each.level), 2 * place + offset): value
            for each in self.scenario.intakes
            for place in _places(each.sex)
            for offset, value in enumerate((each.percent, each.age))
        }

    def _in_school_cells(self) -> dict[Cell, float | None]:
        return {
            (place, SCHOOL_AGES.index(each.age)): each.percent
            for each in self.scenario.in_school
            for place in _places(each.sex)
        }

    def _take_intakes(self, text: str, changes: Changes) -> None:
        cells, intakes = {**self._intake_cells(), **changes}, []
        for line, (lower, level) in enumerate(zip(self._levels, self._levels[1:], strict=False)):
            for place, sex in enumerate(SEXES):
                percent, age = (cells.get((line, 2 * place + offset)) for offset in range(2))
                if age is not None and age != round(age):
                    raise InputError(Message("editing.entry_age_not_whole"))
                # An age alone needs the shares in school. Without them, it goes with its ratio.
                is_cleared = changes.get((line, 2 * place), 0) is None
                if percent is None and (
                    age is None or (is_cleared and not self.scenario.in_school)
                ):
                    continue
                usual = min(_FIRST_SCHOOL_AGE + lower.years, 29)
                intakes.append(
                    Intake(sex, level.name, round(usual if age is None else age), percent)
                )
        self.document.edit_scenario(text, replace(self.scenario, intakes=tuple(intakes)))

    def _take_in_school(self, text: str, changes: Changes) -> None:
        cells = sorted({**self._in_school_cells(), **changes}.items())
        shares = tuple(
            InSchool(SEXES[place], SCHOOL_AGES[age], percent)
            for (place, age), percent in cells
            if percent is not None
        )
        self.document.edit_scenario(text, replace(self.scenario, in_school=shares))


def _places(sex: Sex) -> list[int]:
    return [place for place, each in enumerate(SEXES) if sex in (each, Sex.BOTH)]


def _show(grid: EditGrid, columns: list[Column], titles: list[str], cells: Changes) -> None:
    rows: list[list[Value]] = [
        [cells.get((line, place)) for place in range(len(columns))] for line in range(len(titles))
    ]
    given = [cell for cell, value in cells.items() if value is not None]
    grid.show_figures(columns, rows, titles, given)
    grid.fit_height()
