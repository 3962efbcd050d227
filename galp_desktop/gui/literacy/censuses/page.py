"""Censuses laid over each other by cohort, and their differences as adult transitions."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QLayout

from galp_desktop.analysis.accuracy.cohorts import (
    CohortComparison,
    by_birth_year,
    common_sexes,
    compare_cohorts,
    warnings_by_year,
)
from galp_desktop.api.censuses import one_a_year, read_other_years
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Notice
from galp_desktop.gui.literacy.censuses.effects import EffectsView
from galp_desktop.gui.literacy.censuses.finder import Censuses, CensusFinder
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.charts.bars import BarChart
from galp_desktop.gui.shared.charts.lines import Line, LineChart, range_from_zero
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.theme import SERIES_COLOURS, SEX_COLOURS
from galp_desktop.gui.shared.widgets.basics import (
    button,
    choice_box,
    column,
    label_for,
    offer,
    placeholder,
    row,
    stack,
    waiting,
    whole_number_box,
)
from galp_desktop.gui.shared.widgets.chart_tabs import ChartTabs
from galp_desktop.gui.shared.widgets.copying import copy_with_context
from galp_desktop.gui.shared.widgets.grid import PERCENT, Column, Grid, Value
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.projection import LATEST_YEAR
from galp_desktop.reports.kit.content import Series
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES

_MOST_OVERLAID = 6
_USUAL_GAP = 5  # years at least; between yearly surveys, a change is mostly sampling error


class CensusesPage(Page[LiteracyDocument]):
    shows_results = False

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.comparison: CohortComparison | None = None
        self._finder = CensusFinder(document)
        self._censuses = Censuses()
        self._shown: object = None
        self._sexes: list[Sex] = []
        self._notices: list[Notice] = []
        self.effects = EffectsView()
        self.tabs = ChartTabs()
        self.tabs.add_charts(tr("Cohorts"), self._cohorts_tab(), self._draw_cohorts)
        self.tabs.add_charts(tr("Age, Period, Cohort"), self.effects.layout, self._draw_effects)
        self.tabs.currentChanged.connect(self._offer_pictures)
        self.placeholder = placeholder()
        self._results = stack(self.placeholder, self.tabs)
        self.notices = NoticeBar()
        self.setLayout(column(self._choices(), (self._results, 1), self.notices))

    def _choices(self) -> QLayout:
        self.first, self.second, self.sex = choice_box(), choice_box(), choice_box()
        self.first.currentIndexChanged.connect(self._choose_years)
        self.second.currentIndexChanged.connect(self._choose_years)
        self.sex.currentIndexChanged.connect(self.tabs.draw)
        self.add_button = button(tr("Add a Census…"), self._ask_for_files)
        tip = tr("Drop the tables that are kept with this study. Listed tables stay.")
        self.remove_button = button(tr("Remove Added Tables"), self._remove, tip=tip)
        captions = (tr("From"), tr("To"), tr("Sex"))
        boxes = zip((self.first, self.second, self.sex), captions, strict=True)
        parts = (part for box, caption in boxes for part in (label_for(box, caption), box))
        return row(*parts, None, self.add_button, self.remove_button)

    def _cohorts_tab(self) -> QLayout:
        self.overlay = LineChart(tr("Year of birth"), tr("Literacy rate (%)"))
        self.gains = BarChart("", tr("Points"), "+.1f")
        self.gains.set_title(tr("Gained or lost within cohorts"))
        self.grid = Grid(tr("Gained or lost within cohorts"))
        self.until = whole_number_box(0, LATEST_YEAR)
        tip = tr("Adds a scenario in which adults go on gaining and losing literacy at this pace.")
        self.use_button = button(tr("Use as Adult Transitions"), self._use, "primary", tip)
        self.copy_button = button(tr("Copy for Excel"), self._copy)
        until = label_for(self.until, tr("Until"))
        actions = row(self.use_button, until, self.until, None, self.copy_button)
        return column((row((self.overlay, 2), (self.gains, 3)), 1), self.grid, actions)

    def refresh(self) -> None:
        study = self.document.study
        self._censuses = self._finder.find()
        years = [census.year for census in self._censuses.baselines]
        chosen = (self.first.currentIndex(), self.second.currentIndex())
        is_new = self._shown != (study.key, years)
        if is_new:
            self._shown = (study.key, years)
            later = min(max(years.index(study.baseline.year), 1), len(years) - 1)
            apart = [at for at, year in enumerate(years) if year <= years[later] - _USUAL_GAP]
            chosen = (max(apart, default=0), later)
        for box, index in zip((self.first, self.second), chosen, strict=True):
            offer(box, map(str, years), index)
            box.setEnabled(len(years) > 2)
        self.remove_button.setEnabled(bool(study.other_tables))
        self.until.setMinimum(study.baseline.year + 1)
        if is_new:
            self._choose_years()
        else:
            self._compare()

    def take_files(self, paths: Sequence[Path]) -> bool:
        study = self.document.study
        with self.document.reporting(), waiting():
            added = read_other_years(study.baseline.table, paths)
            tables = one_a_year([*study.other_tables, *added])
            self.document.edit(tr("Add a census"), replace(study, other_tables=tables))
        return True

    @property
    def _pair(self) -> list[Baseline]:
        return [self._censuses.baselines[box.currentIndex()] for box in (self.first, self.second)]

    @property
    def _sex(self) -> Sex:
        return self._sexes[self.sex.currentIndex()]

    def _choose_years(self) -> None:
        """The paper warns against expecting a change to recur, so by default it does so once."""
        self._compare()
        if self.comparison:
            with QSignalBlocker(self.until):
                self.until.setValue(self.document.study.baseline.year + self.comparison.gap)

    def _compare(self) -> None:
        self.comparison = None
        alone = tr("Add a census or survey of the same place in another year, to follow cohorts.")
        self.placeholder.setText(alone)
        if len(self._censuses.baselines) > 1:
            try:
                self.comparison = compare_cohorts(*self._pair)
            except InputError as error:
                self.placeholder.setText(str(error))
        self._notices = [*self._censuses.notices]
        self._results.setCurrentWidget(self.tabs if self.comparison else self.placeholder)
        before = self._sex if self._sexes else None
        sexes = self._sexes = list(self.comparison.changes) if self.comparison else []
        chosen = sexes.index(before) if before in sexes else len(sexes) - 1
        offer(self.sex, (sex.label for sex in sexes), chosen)
        self.sex.setEnabled(len(sexes) > 1)
        if self.comparison:
            self._notices += self.comparison.notices
            # Only the first warning is in view, and this one bears on every figure.
            self._notices.sort(key=lambda each: each.message.kind != "cohorts.broad_groups")
            # The other tables are in the overlay and in the fit.
            others = [each for each in self._censuses.baselines if each not in self._pair]
            self._notices += warnings_by_year(others)
            self.tabs.draw()
        self.notices.show_notices(self._notices)

    def _draw_cohorts(self) -> None:
        if self.comparison is None:
            return
        sex, (first, last) = self._sex, self.comparison.years
        shown = [each for each in self._censuses.baselines if sex in common_sexes([each])]
        if len(shown) > _MOST_OVERLAID:
            shown = sorted(self._pair, key=lambda census: census.year)
        self.overlay.set_title(sex.label)
        self.overlay.show_lines(
            [
                Line(str(census.year), *by_birth_year(census, sex), colour)
                for census, colour in zip(shown, SERIES_COLOURS[::-1], strict=False)
            ]
        )
        series = [
            Series(whose.label, [change.points for change in changes], SEX_COLOURS[whose])
            for whose, changes in self.comparison.changes.items()
        ]
        changes = self.comparison.changes[sex]
        ages = [str(change.ages) for change in changes]
        self.gains.set_axis_titles(tr("Age in {year}", year=first), tr("Points"))
        self.gains.show_bars(ages, series, range_from_zero(bars.values for bars in series))
        rows: dict[str, list[Value]] = {
            tr("Born"): [f"{each.born[0]}–{each.born[1] % 100:02}" for each in changes],
            tr("Literate in {year} (%)", year=first): [each.before for each in changes],
            tr("Literate in {year} (%)", year=last): [each.after for each in changes],
            tr("Change (points)"): [round(c.after, 1) - round(c.before, 1) for c in changes],
        }
        self.grid.show_rows([Column(each, PERCENT) for each in ages], [*rows.values()], [*rows])
        self.grid.fit_height()

    def _draw_effects(self) -> None:
        if self.comparison:
            sex = self._sex
            given = (each for each in self._censuses.baselines if sex in common_sexes([each]))
            self.effects.show(list(given), sex)
            self._offer_pictures()

    def _offer_pictures(self) -> None:
        self.tabs.cornerWidget().setEnabled(bool(self.tabs.charts))

    def _use(self) -> None:
        assert self.comparison is not None, "the button is hidden without one"
        study = self.document.study
        with self.document.reporting():
            made = self.comparison.as_scenario(study.baseline, study.scenario, self.until.value())
            # The project keeps the tables, as the record of where the rules came from.
            used = (each.table for each in self._pair if each is not study.baseline)
            tables = one_a_year([*study.other_tables, *used])
            study = replace(study, other_tables=tables)
            self.document.add_described(tr("Use as Adult Transitions"), study, [made])
            text = tr(
                'The new scenario "{name}" has the base {base}, your entry rates, and these '
                "as its only adult transitions. Step 3 shows them.",
                name=self.document.study.scenario.label,
                base=made.base.label,
            )
            self.document.tell(text)

    def _copy(self) -> None:
        assert self.comparison is not None, "the button is hidden without one"
        headings = [self._sex.label, tr("Age in {year}", year=self.comparison.years[0])]
        copy_with_context(self.document, headings, self.grid, self._notices)

    def _ask_for_files(self) -> None:
        title = tr("Add a census")
        if paths := file_dialogs.ask_to_open_many(self, title, tr("Tables"), TABLE_SUFFIXES):
            self.take_files(paths)

    def _remove(self) -> None:
        self.document.edit(tr("Remove Added Tables"), replace(self.document.study, other_tables=()))
