"""The tabs that say what the codes mean. Each one emits the recipe as the user has changed it."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHeaderView,
    QLineEdit,
    QRadioButton,
    QTableWidgetItem,
    QWidget,
)

from galp_desktop.core.ages import Sex
from galp_desktop.gui.literacy.survey.variables import VariableBox
from galp_desktop.gui.shared.widgets import grid
from galp_desktop.gui.shared.widgets.basics import (
    choice_box,
    column,
    label,
    label_for,
    offer,
    plain_tip,
    row,
)
from galp_desktop.i18n.language import tr
from galp_desktop.importers.microdata.programmes import ReadingTest
from galp_desktop.importers.microdata.recipe import CLASSES, CountedAs, Recipe, Subject
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.survey import MOST_ANSWERS, Survey
from galp_desktop.importers.microdata.variables import Code, Column, code_of, in_order

_FIRST_TICK = 2


class TickGrid(grid.Grid):
    """A variable's codes with their numbers of records, and columns of boxes to tick."""

    ticked = Signal(str, int, bool)
    """The code, which of the boxes, and whether it is now ticked."""

    def __init__(self, name: str, titles: Sequence[str]) -> None:
        super().__init__(name)
        self.codes: list[Code] = []
        self._titles = titles
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.itemChanged.connect(self._tick)

    def show_codes(self, shown: Column | None, is_ticked: Callable[[Code, int], bool]) -> None:
        counts: Mapping[Code, int] = shown.counts if shown else {}
        self.codes = list(counts)
        texts = [str(shown.variable.describe(code)) for code in counts] if shown else []
        headings = [grid.Column(tr("Answer")), grid.Column(tr("Records"), grid.PERSONS)]
        empty = [None] * len(self._titles)
        self.show_rows(
            [*headings, *map(grid.Column, self._titles)],
            [[text, count, *empty] for text, count in zip(texts, counts.values(), strict=True)],
        )
        states = (Qt.CheckState.Unchecked, Qt.CheckState.Checked)
        with QSignalBlocker(self):
            for line, code in enumerate(self.codes):
                self.cell(line, 0).setToolTip(plain_tip(texts[line]))
                for box in range(len(self._titles)):
                    self.cell(line, _FIRST_TICK + box).setCheckState(states[is_ticked(code, box)])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def _tick(self, item: QTableWidgetItem) -> None:
        is_ticked = item.checkState() == Qt.CheckState.Checked
        self.ticked.emit(self.codes[item.row()], item.column() - _FIRST_TICK, is_ticked)


class RecipeTab(QWidget):
    changed = Signal(Recipe)
    survey: Survey
    recipe: Recipe

    def show_recipe(self, survey: Survey, recipe: Recipe) -> None:
        self.survey, self.recipe = survey, recipe

    def forget(self) -> None:
        """Let go of the survey, and so of its records."""
        vars(self).pop("survey", None)

    def _column(self, role: Role) -> Column | None:
        found = self.survey.column(self.recipe, role)
        return found if found and len(found.codes) <= MOST_ANSWERS else None


class AnswersTab(RecipeTab):
    def __init__(self, subject: Subject) -> None:
        super().__init__()
        self._boxes: tuple[CountedAs, ...]
        if subject is Subject.LITERACY:
            self._boxes = (CountedAs.LITERATE, CountedAs.LEFT_OUT)
            self._without_tick = CountedAs.ILLITERATE
            hint = tr("An answer with no tick counts as illiterate.")
        else:
            self._boxes, self._without_tick = CLASSES[subject], CountedAs.LEFT_OUT
            hint = tr("An answer with no tick is left out.")
        self.grid = TickGrid(tr("Answers"), [each.label for each in self._boxes])
        self.grid.ticked.connect(self._tick)
        self.tests = {test: QRadioButton() for test in ReadingTest}
        for test, radio in self.tests.items():
            radio.setAutoExclusive(False)  # the user's own ticks may match neither
            radio.clicked.connect(partial(self._choose_test, test))
        layout = column(*self.tests.values(), (self.grid, 1), label(hint, "hint"))
        layout.setContentsMargins(6, 6, 6, 6)
        self.setLayout(layout)

    def show_recipe(self, survey: Survey, recipe: Recipe) -> None:
        super().show_recipe(survey, recipe)
        self.grid.show_codes(
            self._column(recipe.question),
            lambda code, box: recipe.answers.get(code) is self._boxes[box],
        )
        programme = survey.programme if survey.has_test(recipe) else None
        for test, radio in self.tests.items():
            radio.setVisible(programme is not None)
            if programme:
                own = tr("{test}: the rule of {name}", test=test.label, name=programme.name)
                radio.setText(own if test is programme.own_test else test.label)
                radio.setChecked(survey.with_test(recipe, test).answers == recipe.answers)

    def _tick(self, code: Code, box: int, is_ticked: bool) -> None:
        counted = self._boxes[box] if is_ticked else self._without_tick
        self.changed.emit(self.recipe.with_answer(code, counted))

    def _choose_test(self, test: ReadingTest, _checked: bool = False) -> None:
        self.changed.emit(self.survey.with_test(self.recipe, test))


class SchoolingTab(RecipeTab):
    def __init__(self) -> None:
        super().__init__()
        self.variable = VariableBox()
        self.variable.chosen.connect(
            lambda name: self.changed.emit(self.recipe.with_variable(Role.SCHOOLING, name))
        )
        self.grid = TickGrid(tr("Levels of schooling"), [CountedAs.LITERATE.label])
        self.grid.ticked.connect(self._tick)
        hint = tr(
            "Some surveys do not ask people with schooling whether they can read. Tick the levels "
            "at which someone with no answer counts as literate."
        )
        layout = column(
            label(hint, wrap=True),
            row(label_for(self.variable, Role.SCHOOLING.label), (self.variable, 1)),
            (self.grid, 1),
        )
        layout.setContentsMargins(6, 6, 6, 6)
        self.setLayout(layout)

    def show_recipe(self, survey: Survey, recipe: Recipe) -> None:
        super().show_recipe(survey, recipe)
        self.variable.show_choice(survey, recipe.variables.get(Role.SCHOOLING), tr("(none)"))
        schooled = recipe.schooled or ()
        self.grid.show_codes(self._column(Role.SCHOOLING), lambda code, _: code in schooled)

    def _tick(self, code: Code, _box: int, _is_ticked: bool) -> None:
        schooled = (self.recipe.schooled or frozenset()) ^ {code}
        self.changed.emit(replace(self.recipe, schooled=schooled))


class SexAndAgeTab(RecipeTab):
    def __init__(self) -> None:
        super().__init__()
        self._codes: list[Code | None] = []
        self.sexes: dict[Sex, QComboBox] = {sex: choice_box(12) for sex in (Sex.MALE, Sex.FEMALE)}
        self.everyone = choice_box(12)
        self.unknown_ages = QLineEdit()
        self._form = QFormLayout(self)
        for sex, box in self.sexes.items():
            box.currentIndexChanged.connect(partial(self._choose_sex, sex))
            self._form.addRow(label_for(box, sex.label), box)
        self.everyone.currentIndexChanged.connect(
            lambda index: self.changed.emit(replace(self.recipe, everyone=list(Sex)[index]))
        )
        self.unknown_ages.editingFinished.connect(self._choose_ages)
        self._form.addRow(label_for(self.everyone, tr("The records are")), self.everyone)
        self._form.addRow(label_for(self.unknown_ages, tr("Unknown ages")), self.unknown_ages)
        hint = tr(
            "Type the numbers that stand for an unknown age, such as 98 99. Blanks, and codes that "
            "the file marks as missing, are always unknown."
        )
        self._form.addRow(label(hint, "hint", wrap=True))

    def show_recipe(self, survey: Survey, recipe: Recipe) -> None:
        super().show_recipe(survey, recipe)
        sexes = self._column(Role.SEX)
        self._codes = [None, *(sexes.counts if sexes else ())]
        texts = [str(sexes.variable.describe(code)) for code in sexes.counts] if sexes else []
        for sex, box in self.sexes.items():
            code = (recipe.sexes or {}).get(sex)
            offer(
                box, [tr("(none)"), *texts], self._codes.index(code) if code in self._codes else 0
            )
            self._form.setRowVisible(box, sexes is not None)
        offer(self.everyone, [sex.label for sex in Sex], list(Sex).index(recipe.everyone))
        self._form.setRowVisible(self.everyone, not (sexes or survey.is_of_one_sex_a_file))
        self.unknown_ages.setText(" ".join(sorted(recipe.unknown_ages or (), key=in_order)))

    def _choose_sex(self, sex: Sex, index: int) -> None:
        self.changed.emit(self.recipe.with_sex(sex, self._codes[index]))

    def _choose_ages(self) -> None:
        codes = frozenset(map(code_of, re.findall(r"[^\s,;]+", self.unknown_ages.text())))
        if codes != self.recipe.unknown_ages:
            self.changed.emit(replace(self.recipe, unknown_ages=codes))
