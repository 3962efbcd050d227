"""Seek a Target: what it would take, worked out again at every change of the question."""

from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QCheckBox, QFrame, QRadioButton, QSpinBox

from galp_desktop.analysis.targets.budget import first_year_to_act
from galp_desktop.analysis.targets.seeking import Answer, Verdict, seek
from galp_desktop.analysis.targets.seeking_levers import CAMPAIGN_AGES, CAMPAIGN_UNITS, Lever
from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, Span
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import TableKey
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.scenario.costs_bar import CostsBar
from galp_desktop.gui.literacy.target_bar import TargetBar
from galp_desktop.gui.literacy.target_chart import TargetChart
from galp_desktop.gui.shared import clock
from galp_desktop.gui.shared.charts.lines import Line
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.theme import SERIES_COLOURS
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
from galp_desktop.gui.shared.widgets.copying import copy_with_context
from galp_desktop.gui.shared.widgets.grid import Column, in_lines
from galp_desktop.gui.shared.widgets.long_names import NameBox
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.gui.shared.widgets.report_grid import WideGrid
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.target import target_years
from galp_desktop.reports.literacy.budget import costs_in_words
from galp_desktop.reports.literacy.seeking_words import explanation, headline, year_table

_FIRST_CHOICES = (
    (Lever.ENTRY, CAMPAIGN_AGES),
    (Lever.ADULT, CAMPAIGN_AGES),
    (Lever.ADULT, (ENTRY_AGE, TOP_AGE)),
)
"""A place opens on the first of these levers and ages that reaches its target."""


class SeekPage(Page[LiteracyDocument]):
    shows_results = False  # the notices are the answer's, not the chosen scenario's

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.answer: Answer | None = None
        self._starts = [Scenario.plain(Base.TREND)]
        self._usual_start = Base.TREND
        self._first_year: int | None = None
        """Of the effort, once the user has set it."""
        self._opened_on: TableKey | None = None
        self._proposed = _FIRST_CHOICES[0]
        self._notices: list[Notice] = []
        self.target_bar = TargetBar(document, is_optional=False)
        self.start = NameBox()
        self.levers = {lever: QRadioButton(lever.label) for lever in Lever}
        self.levers[Lever.ENTRY].setChecked(True)
        self.ages = [whole_number_box(ENTRY_AGE, TOP_AGE) for _ in CAMPAIGN_AGES]
        _show_span(self.ages, CAMPAIGN_AGES)
        self.limits_years = QCheckBox(tr("Only until"))
        self.period = [whole_number_box(0, LATEST_YEAR) for _ in range(2)]
        self.period[0].valueChanged.connect(self._take_first_year)
        self.unit = choice_box()
        self.unit.addItems([unit.label for unit in CAMPAIGN_UNITS])
        self.costs = CostsBar(document)
        self.headline = label(role="heading", wrap=True)
        self.explanation = label(wrap=True)
        self.explanation.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.add = button(tr("Add This Scenario"), self._add, "primary")
        self.copy = button(tr("Copy for Excel"), self._copy)
        self.chart = TargetChart()
        self.grid = WideGrid(tr("People to teach"))
        self.notices = NoticeBar(in_full=1)
        self._verdict = QFrame()
        self._results = panel(row((self.chart, 1), (self.grid, 1)))
        self._lay_out()
        for signal in (
            self.target_bar.view_changed,
            self.start.currentIndexChanged,
            self.unit.currentIndexChanged,
            self.levers[Lever.ADULT].toggled,
            self.limits_years.toggled,
            *(box.valueChanged for box in (*self.ages, *self.period)),
        ):
            signal.connect(lambda *_: self.refresh())

    def _lay_out(self) -> None:
        self.ages[1].setAccessibleName(tr("Last age"))
        self.period[1].setAccessibleName(tr("Last year"))
        lever = row(
            *(label(tr("Lever")), *self.levers.values()),
            *(label_for(self.ages[0], tr("Ages")), self.ages[0], label("–"), self.ages[1]),
            *(label_for(self.unit, tr("Answer in")), self.unit),
            STRETCH,
        )
        years = row(
            *(label_for(self.period[0], tr("First year")), self.period[0]),
            *(self.limits_years, self.period[1]),
            *(label_for(self.start, tr("On top of")), (self.start, 1)),
        )
        question = column(self.target_bar, lever, years, self.costs)
        words = column(self.headline, self.explanation, STRETCH)
        verdict = row((words, 1), column(self.add, self.copy, STRETCH))
        verdict.setContentsMargins(10, 8, 8, 4)
        self._verdict.setLayout(verdict)
        self.setLayout(column(question, self._verdict, (self._results, 1), self.notices))

    def refresh(self) -> None:
        self.target_bar.refresh()
        self.costs.refresh()
        self._offer_starts()
        if self._opened_on != self.document.study.key:
            self._opened_on = self.document.study.key
            if (self._lever, _span(self.ages)) == self._proposed:  # the user's own choice stays
                self._propose_lever()
        try:
            self.answer = self._seek(self._lever, _span(self.ages))
        except InputError as error:
            self.answer = None
            self._say(str(error), "", "error")
        else:
            self._show(self.answer)
        for result in (self.chart, self.grid):
            result.setVisible(self.answer is not None)
        self._notices = _notices_on(self.answer) if self.answer else []
        self.notices.show_notices(self._notices)
        self.copy.setEnabled(self.answer is not None)
        self.add.setEnabled(self.answer is not None and self.answer.effort > 0)

    @property
    def _lever(self) -> Lever:
        return next(lever for lever, choice in self.levers.items() if choice.isChecked())

    def _seek(self, lever: Lever, ages: Span) -> Answer:
        self._offer_spans(lever)
        return seek(
            self.document.study.baseline,
            self.target_bar.target,
            lever,
            self._starts[self.start.currentIndex()],
            ages=ages if lever is Lever.ADULT else None,
            years=_span(self.period) if self.limits_years.isChecked() else None,
            starting=self.period[0].value(),
            unit=CAMPAIGN_UNITS[self.unit.currentIndex()],
        )

    def _propose_lever(self) -> None:
        def reaches(choice: tuple[Lever, Span]) -> bool:
            with suppress(InputError):
                return self._seek(*choice).verdict is not Verdict.OUT_OF_REACH
            return False

        lever, ages = self._proposed = next(filter(reaches, _FIRST_CHOICES), _FIRST_CHOICES[0])
        _show_span(self.ages, ages)
        with QSignalBlocker(self.levers[Lever.ADULT]):
            self.levers[lever].setChecked(True)

    def show_year(self) -> None:
        if self.target_bar.is_behind:
            self.refresh()

    def _offer_starts(self) -> None:
        before = self._starts[max(self.start.currentIndex(), 0)].identifier
        # A user who has turned to the pooled base asks about that, and not about the trend.
        usual = Base.POOLED if self.document.study.scenario.base == Base.POOLED else Base.TREND
        if usual != self._usual_start:
            before = self._usual_start = usual
        plain = map(Scenario.plain, (Base.TREND, *Base))
        self._starts = list(dict.fromkeys([*plain, *self.document.study.scenarios]))
        names = [scenario.identifier for scenario in self._starts]
        chosen = names.index(before) if before in names else 0
        offer(self.start, (scenario.label for scenario in self._starts), chosen)

    def _take_first_year(self, year: int) -> None:
        self._first_year = year

    def _offer_spans(self, lever: Lever) -> None:
        baseline, target = self.document.study.baseline, self.target_bar.target
        possible = target_years(baseline)
        for control in (*self.ages, self.unit):
            control.setEnabled(lever is Lever.ADULT)
        for box in self.period:
            with QSignalBlocker(box):
                box.setRange(possible.start, possible.stop - 1)
        first = self._first_year or first_year_to_act(baseline, clock.this_year(), target.year)
        last = target.year if lever is Lever.ADULT else LATEST_YEAR
        is_limited = self.limits_years.isChecked()
        self.period[1].setEnabled(is_limited)
        _show_span(self.period, (first, self.period[1].value() if is_limited else last))

    def _show(self, answer: Answer) -> None:
        costs = self.document.study.costs
        role = "warning" if answer.verdict is Verdict.OUT_OF_REACH else "information"
        self._say(headline(answer), "\n".join(explanation(answer, costs)), role)
        headings, formats, rows = year_table(answer, costs)
        self.grid.show_rows(list(map(Column, (in_lines(h, 10) for h in headings), formats)), rows)
        figure = answer.target.figure
        paths = zip(
            headings[-2:], (answer.without, answer.projection), SERIES_COLOURS, strict=False
        )
        lines = [Line(name, each.years, figure.by_year(each), ink) for name, each, ink in paths]
        plan = answer.plan
        levels = answer.target.levels(plan.baseline, answer.projection.years, plan.start.base)
        self.chart.show_paths(figure, lines if answer.effort else lines[:1], levels)

    def _say(self, first: str, rest: str, role: str) -> None:
        self.headline.setText(first)
        self.explanation.setText(rest)
        self._verdict.setProperty("role", role)
        self._verdict.style().polish(self._verdict)

    def _add(self) -> None:
        """Add the answer, and the scenario that it builds on, so that the two can be compared."""
        if answer := self.answer:
            study = self.document.study
            if answer.plan.start not in study.scenarios:
                study = study.with_added(answer.plan.start)
            last_year = max(study.last_year, answer.target.year)
            study = replace(study, target=answer.target, last_year=last_year)
            with self.document.reporting():
                self.document.add_described(tr("Add a scenario"), study, [answer.scenario])
                self.document.page_requested.emit("compare")

    def _copy(self) -> None:
        if answer := self.answer:
            costs = self.document.study.costs
            headings = [headline(answer), *explanation(answer, costs)]
            if costs.adds_enrolments:
                headings.append(costs_in_words(costs))
            headings.append(answer.target.figure.title)
            copy_with_context(self.document, headings, self.grid, self._notices)


def _notices_on(answer: Answer) -> list[Notice]:
    notices, first = list(answer.notices), answer.plan.years[0]
    if answer.effort and first < clock.this_year():
        notices.append(Notice(Message("seeking.starts_in_past", year=first)))
    return notices


def _span(boxes: list[QSpinBox]) -> Span:
    return boxes[0].value(), boxes[1].value()


def _show_span(boxes: list[QSpinBox], span: Span) -> None:
    for box, value in zip(boxes, span, strict=True):
        with QSignalBlocker(box):
            box.setValue(value)
