"""The panel of gains and losses after age 15: one line of controls for each rule."""

import math
from dataclasses import replace

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QPushButton,
    QScrollArea,
    QToolButton,
    QWidget,
)

from galp_desktop.analysis.targets.budget import first_year_to_act, in_unit, new_campaign, reaches
from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, Sex, Span
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.scenario.changes import is_plain_base, with_first_campaign
from galp_desktop.gui.shared import clock
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    column,
    label,
    label_for,
    offer,
    panel,
    row,
    whole_number_box,
)
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base
from galp_desktop.reports.literacy.budget import reach_in_words

MOST_PERSONS = 999_999_999


class RuleLine(QWidget):
    edited = Signal(AdultRule)
    unit_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._sexes: tuple[Sex, ...] = ()
        self._rule: AdultRule | None = None
        self.sex, self.unit = QComboBox(), QComboBox()
        self.ages = [whole_number_box(ENTRY_AGE, TOP_AGE) for _ in range(2)]
        self.years = [whole_number_box(1900, 2200) for _ in range(2)]
        self.amount = QDoubleSpinBox()
        self.amount.setKeyboardTracking(False)
        self.amount.setRange(-MOST_PERSONS, MOST_PERSONS)
        self.amount.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 13))
        self.amount.setGroupSeparatorShown(True)
        self.amount.setToolTip(tr("In each year. A negative amount is a loss."))
        self.people = label(role="hint", wrap=True)
        self.remove = QToolButton()
        self.remove.setText("×")
        for widget, name in (
            (self.sex, tr("Sex")),
            (self.ages[1], tr("Last age")),
            (self.years[1], tr("Last year")),
            (self.amount, tr("Amount")),
            (self.unit, tr("Unit")),
            (self.remove, tr("Remove")),
        ):
            widget.setAccessibleName(name)
        self.remove.setToolTip(tr("Remove"))
        self.amount.valueChanged.connect(self._report)
        for box in (*self.ages, *self.years):
            box.valueChanged.connect(self._report)
        self.sex.currentIndexChanged.connect(self._report)
        self.unit.currentIndexChanged.connect(self._report_unit)
        for control in (self.sex, *self.ages, *self.years, self.amount, self.unit):
            control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            control.installEventFilter(self)
        ages = (label_for(self.ages[0], tr("Ages")), self.ages[0], label("–"), self.ages[1])
        years = (label_for(self.years[0], tr("Years")), self.years[0], label("–"), self.years[1])
        layout = row(self.sex, *ages, *years, self.amount, self.unit, self.remove, STRETCH)
        layout.setSpacing(3)
        lines = column(layout, self.people)
        lines.setSpacing(1)
        self.setLayout(lines)

    def eventFilter(self, _control: QObject, event: QEvent) -> bool:
        # Scrolling the list must not change the numbers that pass under the mouse.
        if event.type() == QEvent.Type.Wheel:
            event.ignore()
            return True
        return False

    def show_rule(self, rule: AdultRule, sexes: tuple[Sex, ...]) -> None:
        sexes = tuple(dict.fromkeys((*sexes, rule.sex)))
        if (rule, sexes) == (self._rule, self._sexes):
            return
        self._rule, self._sexes = rule, sexes
        with QSignalBlocker(self):
            offer(self.sex, (sex.label for sex in sexes), sexes.index(rule.sex))
            offer(self.unit, (unit.label for unit in AdultUnit), list(AdultUnit).index(rule.unit))
            for box, value in zip(
                (*self.ages, *self.years), (*rule.ages, *rule.years), strict=True
            ):
                box.setValue(value)
            decimals = 4 if 0 < abs(rule.amount) < 1 else 2
            self.amount.setDecimals(0 if rule.unit.is_count else decimals)
            self.amount.setValue(rule.amount)

    def _report_unit(self, index: int) -> None:
        if not self.signalsBlocked():
            self._rule = None
            self.unit_chosen.emit(list(AdultUnit)[index])

    def _report(self) -> None:
        if self.signalsBlocked() or self._rule is None:
            return
        before, self._rule = self._rule, None  # whatever follows, the controls are set again
        unit = before.unit
        # The box rounds; an amount that was not touched keeps its digits.
        amount = self.amount.value() if self.sender() is self.amount else before.amount
        if not unit.is_count and abs(amount) > 100:
            amount = math.copysign(100, amount)
        ages = _ordered([box.value() for box in self.ages], before.ages)
        years = _ordered([box.value() for box in self.years], before.years)
        self.edited.emit(AdultRule(self._sexes[self.sex.currentIndex()], ages, years, amount, unit))


def _ordered(ends: list[int], before: Span) -> Span:
    """An end that is moved past the other takes the other along."""
    first, last = ends
    return (first, max(ends)) if first != before[0] else (min(ends), last)


class AdultPanel(QWidget):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._document = document
        self.lines: list[RuleLine] = []
        self.add = button(tr("Add Gain or Loss"), self._add)
        self.budget = QPushButton(tr("Learners and Budget"), autoDefault=True)
        self.budget.setCheckable(True)
        self._hint = label(role="hint", wrap=True)
        self._rules = column(self._hint, STRETCH)
        self._rules.setContentsMargins(4, 4, 4, 4)
        self._rules.setSpacing(5)
        scroller = QScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setWidget(panel(self._rules))
        self.list_height = 6 * self.fontMetrics().height() + 14
        scroller.setFixedHeight(self.list_height)
        heading = label(tr("Adult gains and losses"), "heading")
        self.setLayout(column(row(heading, STRETCH, self.add, self.budget), scroller))

    def refresh(self) -> None:
        study = self._document.study
        rules = study.scenario.adults
        while len(self.lines) < len(rules):
            self._add_line(len(self.lines))
        for index, line in enumerate(self.lines):
            line.setVisible(index < len(rules))
            if index < len(rules):
                line.show_rule(rules[index], study.projection.sexes)
        for line, reach in zip(self.lines, reaches(study.baseline, study.scenario), strict=False):
            line.people.setText(reach_in_words(reach))
        self._hint.setText(
            tr("None: each cohort keeps its rate for life. Add a gain for a literacy campaign.")
            if study.scenario.base in (Base.CONSTANT, Base.TREND)
            else tr("None beyond the base's own. Add a gain for a literacy campaign.")
        )
        self._hint.setVisible(not rules)

    def _add_line(self, index: int) -> None:
        line = RuleLine()
        line.edited.connect(lambda rule: self._put(tr("Change an adult rule"), index, rule))
        line.unit_chosen.connect(lambda unit: self._change_unit(index, AdultUnit(unit)))
        line.remove.clicked.connect(lambda: self._put(tr("Remove an adult rule"), index))
        self._rules.insertWidget(index, line)
        self.lines.append(line)

    def _add(self) -> None:
        study = self._document.study
        first = first_year_to_act(study.baseline, clock.this_year(), study.last_year)
        rule = new_campaign(study.baseline, study.scenario, (first, study.last_year))
        if is_plain_base(study.scenario):
            self._document.edit(tr("Add an adult rule"), with_first_campaign(study, rule))
        else:
            self._put(tr("Add an adult rule"), len(study.scenario.adults), rule)

    def _change_unit(self, index: int, unit: AdultUnit) -> None:
        """A million learners must not turn into a million at each age, or into everyone."""
        study = self._document.study
        rule = study.scenario.adults[index]
        if not unit.is_count and abs(rule.amount) <= 100:  # it may have been typed for this unit
            rule = replace(rule, unit=unit)
        else:
            earlier = replace(study.scenario, adults=study.scenario.adults[:index])
            rule = in_unit(study.baseline, earlier, rule, unit)
        self._put(tr("Change an adult rule"), index, rule)

    def _put(self, text: str, index: int, *rules: AdultRule) -> None:
        scenario = self._document.study.scenario
        adults = (*scenario.adults[:index], *rules, *scenario.adults[index + 1 :])
        self._document.edit_scenario(text, replace(scenario, adults=adults))
        self.refresh()
