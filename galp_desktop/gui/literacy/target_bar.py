"""The line of controls that sets a study's target."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QDoubleSpinBox, QWidget

from galp_desktop.core.ages import ADULTS, PUBLISHED_GROUPS, YOUTH, AgeGroup, Sex
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import clock
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    choice_box,
    label_for,
    offer,
    row,
    whole_number_box,
)
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.models.literacy.target import Figure, Goal, Target, target_years, widest_sex
from galp_desktop.reports.literacy.unobserved import widest_group

FIRST_YEAR_SHOWN = 2030  # when the Sustainable Development Goals fall due
FIRST_RATE_SHOWN = 90.0


class TargetBar(QWidget):
    """A change of target is an edit. Without a target, the controls only choose what is shown."""

    view_changed = Signal()

    def __init__(self, document: LiteracyDocument, *, is_optional: bool) -> None:
        super().__init__()
        self._document = document
        self._is_optional = is_optional
        self._shown = Target(Goal.HALVE, _first_year_shown(), percent=FIRST_RATE_SHOWN)
        self._goals: list[Goal | None] = []
        self._sexes: tuple[Sex, ...] = ()
        self._groups: list[AgeGroup] = []
        self._widest = ADULTS
        self._report_year = 0
        self.goal, self.sex, self.ages = choice_box(), choice_box(), choice_box()
        self.percent = QDoubleSpinBox(suffix=" %", maximum=100)
        self.percent.setKeyboardTracking(False)
        self.percent.setAccessibleName(tr("Literacy rate (%)"))
        self.year = whole_number_box(0, LATEST_YEAR)
        for choice in (self.goal, self.sex, self.ages):
            choice.currentIndexChanged.connect(self._take_edit)
        for box in (self.percent, self.year):
            box.valueChanged.connect(self._take_edit)
        self.setLayout(
            row(
                *(label_for(self.goal, tr("Target")), self.goal, self.percent),
                *(label_for(self.sex, tr("Sex")), self.sex),
                *(label_for(self.ages, tr("Ages")), self.ages),
                *(label_for(self.year, tr("Year")), self.year),
                STRETCH,
            )
        )

    @property
    def target(self) -> Target:
        """As the controls show it, whether or not the study has it yet."""
        return self._shown

    @property
    def figure(self) -> Figure:
        """What to compare where there is no target."""
        return Figure(self._shown.year, self._shown.sex, self._shown.ages)

    @property
    def is_behind(self) -> bool:
        """Whether the report year has changed since the last `refresh`."""
        return self._report_year != self._document.year

    def refresh(self) -> None:
        study = self._document.study
        if self.is_behind:
            self._follow_report_year()
        self._sexes = study.projection.sexes
        goals = [goal for goal in Goal if goal is not Goal.PARITY or len(self._sexes) > 1]
        self._goals = [None, *goals] if self._is_optional else [*goals]
        years = target_years(study.baseline) or range(study.last_year, study.last_year + 1)
        if (widest := widest_group(study.projection)) != self._widest:
            self._widest = widest
            self._shown = replace(self._shown, ages=ADULTS if widest == ADULTS else YOUTH)
        wanted = study.target or self._shown
        shown = self._shown = replace(
            wanted,
            goal=wanted.goal if wanted.goal in goals else Goal.HALVE,
            year=min(max(wanted.year, years[0]), years[-1]),
            sex=wanted.sex if wanted.sex in self._sexes else widest_sex(study.baseline),
        )
        goal = None if self._is_optional and shown != study.target else shown.goal
        broad_first = sorted(PUBLISHED_GROUPS, key=lambda ages: ages.width <= 5)
        self._groups = list(dict.fromkeys([ADULTS, widest, *broad_first, shown.ages]))

        labels = (each.label if each else tr("No target") for each in self._goals)
        offer(self.goal, labels, self._goals.index(goal))
        offer(self.sex, (sex.label for sex in self._sexes), self._sexes.index(shown.sex))
        offer(self.ages, map(str, self._groups), self._groups.index(shown.ages))
        with QSignalBlocker(self.percent), QSignalBlocker(self.year):
            self.percent.setValue(shown.percent)
            self.year.setRange(years[0], years[-1])
            self.year.setValue(shown.year)
        self.percent.setVisible(goal is Goal.RATE)
        self.sex.setEnabled(goal is not Goal.PARITY)
        if goal is Goal.PARITY:
            offer(self.sex, (sex.label for sex in self._sexes), self._sexes.index(Sex.BOTH))

    def _follow_report_year(self) -> None:
        """A target keeps its own year, and a new one is proposed for the future only."""
        year = self._report_year = self._document.year
        jump_off = self._document.study.baseline.year
        if year > (jump_off if self._is_optional else max(jump_off, clock.this_year())):
            self._shown = replace(self._shown, year=year)

    def _take_edit(self) -> None:
        goal = self._goals[self.goal.currentIndex()]
        self._shown = Target(
            goal or self._shown.goal,
            self.year.value(),
            self._sexes[self.sex.currentIndex()] if self.sex.isEnabled() else self._shown.sex,
            self._groups[self.ages.currentIndex()],
            self.percent.value(),
        )
        study, target = self._document.study, self._shown if goal else None
        if target == study.target:
            if self.sender() is self.year and self._shown.year in study.projection.years:
                self._document.set_year(self._shown.year)
            self.view_changed.emit()
        else:
            # Steps of one spin box are undone together.
            gesture = self.sender() if self.sender() in (self.percent, self.year) else None
            self._document.edit(tr("Set the target"), replace(study, target=target), gesture)


def _first_year_shown() -> int:
    """Once that year has come, the next round year."""
    return max(FIRST_YEAR_SHOWN, 5 * (clock.this_year() // 5 + 1))
