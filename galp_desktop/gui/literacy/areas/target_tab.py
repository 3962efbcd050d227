"""A target for the country or for every area, and the learners that each area needs."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QDoubleSpinBox

from galp_desktop.analysis.areas.seeking import AreaTarget
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.analysis.targets.seeking_levers import CAMPAIGN_AGES, Lever
from galp_desktop.core.ages import BROAD_GROUPS, ENTRY_AGE, TOP_AGE, AgeGroup, Sex
from galp_desktop.gui.literacy.areas.area_list import AreaList
from galp_desktop.gui.literacy.areas.tab import AreaTab
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import clock
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    panel,
    placeholder,
    row,
    stack,
    whole_number_box,
)
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.models.literacy.target import Goal, Target, target_years
from galp_desktop.reports.literacy.areas import tables
from galp_desktop.reports.literacy.areas.content import USUAL_YEAR, AreaReport

_USUAL_RATE = 80.0
_LEAST_YEARS = 3  # from now to the year that is first offered


class TargetTab(AreaTab):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self._goals: list[Goal | None] = []
        self._sexes: tuple[Sex, ...] = ()
        self._groups: list[AgeGroup] = []
        self.goal, self.where, self.lever = choice_box(), choice_box(), choice_box()
        self.sex, self.ages = choice_box(), choice_box()
        self.percent = QDoubleSpinBox(suffix=" %", maximum=100)
        self.percent.setKeyboardTracking(False)
        self.year, self.first_year = (whole_number_box(0, LATEST_YEAR) for _ in range(2))
        self.taught = [whole_number_box(ENTRY_AGE, TOP_AGE) for _ in CAMPAIGN_AGES]
        for choice in (self.goal, self.where, self.lever, self.sex, self.ages):
            choice.currentIndexChanged.connect(self._take_edit)
        self.percent.valueChanged.connect(self._take_edit)
        for box in (self.year, self.first_year, *self.taught):
            box.valueChanged.connect(self._take_edit)
        self.words = label(role="heading", wrap=True)
        self.words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.list = AreaList(tr("Learners"))
        self.list.opened.connect(self.opened)
        self.copy_button = button(tr("Copy for Excel"), lambda: self.copy(self.list.table))
        self._lay_out()

    def _lay_out(self) -> None:
        self.percent.setAccessibleName(tr("Literacy rate (%)"))
        self.where.setAccessibleName(tr("Where the target must be met"))
        self.taught[1].setAccessibleName(tr("Last age"))
        self._what = panel(
            row(
                *(self.percent, self.where, label_for(self.year, tr("Year")), self.year),
                *(label_for(self.sex, tr("Sex")), self.sex),
                *(label_for(self.ages, tr("Ages")), self.ages),
            )
        )
        first, last = self.taught
        self._taught = panel(row(label_for(first, tr("Ages")), first, label("–"), last))
        effort = row(
            *(label_for(self.lever, tr("Lever")), self.lever, self._taught),
            *(label_for(self.first_year, tr("Starting in")), self.first_year),
            STRETCH,
            self.copy_button,
        )
        self._answer = panel(column(effort, self.words, (self.list, 1)))
        self._hint = placeholder(
            tr(
                "Choose a target to see how many learners each area needs. It can be for the "
                "country, or for every area, as in: no area below 70%."
            )
        )
        self._views = stack(self._hint, self._answer)
        question = row(label_for(self.goal, tr("Target")), self.goal, self._what, STRETCH)
        self.lay_out(column(question, (self._views, 1)))

    def show_report(self, report: AreaReport) -> None:
        super().show_report(report)
        answer = report.study.answer
        self._show_question(report.study.target or _usual_question(report))
        self._what.setVisible(answer is not None)
        self._views.setCurrentWidget(self._answer if answer else self._hint)
        if answer:
            self.words.setText(" ".join(tables.answer_in_words(answer)))
            everyone = len(report.results.areas)
            self.list.show_table(tables.learners(report, answer, everyone, by_year=True))
            self.list.fit_columns()

    def _show_question(self, question: AreaTarget) -> None:
        report, target = self.report, question.target
        study, years = report.study, target_years(report.study.assumptions.start.national)
        self._goals = [None, *(each for each in Goal if report.has_gap or each is not Goal.PARITY)]
        goals = (each.label if each else tr("No target") for each in self._goals)
        offer(self.goal, goals, self._goals.index(target.goal) if study.target else 0)
        levels = range(1, max(study.hierarchy.depth, 1) + 1)
        places = [tr("In every area of level {level}", level=n) for n in levels]
        offer(
            self.where,
            [tr("For the country"), *(places if places[1:] else [tr("In every area")])],
            (question.level or levels[-1]) if question.in_every_area else 0,
        )
        self._sexes = report.results.sexes
        self._groups = list(dict.fromkeys([report.ages, *BROAD_GROUPS, target.ages]))
        offer(self.sex, (each.label for each in self._sexes), self._sexes.index(target.sex))
        offer(self.ages, map(str, self._groups), self._groups.index(target.ages))
        offer(self.lever, (each.label for each in Lever), list(Lever).index(question.lever))
        with QSignalBlocker(self.percent), QSignalBlocker(self.year):
            self.percent.setValue(target.percent)
            self.year.setRange(years.start, years.stop - 1)
            self.year.setValue(target.year)
        with QSignalBlocker(self.first_year):
            self.first_year.setRange(years.start, target.year)
            self.first_year.setValue(question.years[0] if question.years else years.start)
        for box, age in zip(self.taught, question.ages or CAMPAIGN_AGES, strict=True):
            with QSignalBlocker(box):
                box.setValue(age)
        self.percent.setVisible(target.goal is Goal.RATE)
        self.sex.setEnabled(target.goal is not Goal.PARITY)
        self._taught.setVisible(question.lever is Lever.ADULT)

    def _take_edit(self) -> None:
        self.edited.emit(tr("Set the target"), partial(AreaStudy.with_target, target=self._asked()))

    def _asked(self) -> AreaTarget | None:
        if (goal := self._goals[self.goal.currentIndex()]) is None:
            return None
        year, level = self.year.value(), self.where.currentIndex()
        sex = Sex.BOTH if goal is Goal.PARITY else self._sexes[self.sex.currentIndex()]
        lever = list(Lever)[self.lever.currentIndex()]
        is_campaign = lever is Lever.ADULT
        return AreaTarget(
            Target(goal, year, sex, self._groups[self.ages.currentIndex()], self.percent.value()),
            bool(level),
            level or None,
            lever,
            (self.taught[0].value(), self.taught[1].value()) if is_campaign else None,
            (min(self.first_year.value(), year), year if is_campaign else LATEST_YEAR),
        )


def _usual_question(report: AreaReport) -> AreaTarget:
    """The effort starts next year, since nobody can be taught in the years that are over."""
    this_year = max(clock.this_year(), report.study.years[0])
    year = max(USUAL_YEAR, this_year + _LEAST_YEARS)
    target = Target(Goal.RATE, year, report.results.sexes[-1], report.ages, _USUAL_RATE)
    return AreaTarget(target, years=(this_year + 1, year))
