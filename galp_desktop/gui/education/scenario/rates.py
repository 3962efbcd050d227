"""Every rate in a grid: a column for each period."""

from itertools import product

from PySide6.QtWidgets import QComboBox, QHeaderView

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.scenario.changes import without_rates
from galp_desktop.gui.education.scenario.tab import Tab
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    offer,
    row,
)
from galp_desktop.gui.shared.widgets.edit_grid import Changes, EditGrid
from galp_desktop.gui.shared.widgets.grid import PERSONS, Column
from galp_desktop.gui.shared.widgets.number_grid import Cell
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.axes import SEXES, STEP
from galp_desktop.models.education.edits import Rate, RateEdit
from galp_desktop.models.education.levels import Levels
from galp_desktop.models.education.rules import Mode
from galp_desktop.reports.education.indicators import period_label

_RATES = list(Rate)
_FORMATS = {Rate.MIGRATION: f"z{PERSONS}", Rate.TOTAL_FERTILITY: ".2f", Rate.DEATHS: ".2f"}

Part = tuple[Sex, str]
"""The sex and the level that a grid is for."""
Line = tuple[str, Sex, int | None, str]
"""A row's title, and its sex, age and level."""


class RatesTab(Tab):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self._lines: list[Line] = []
        self._parts: list[Part] = []
        self.rate, self.part = QComboBox(), choice_box()
        self.rate.addItems([rate.label for rate in _RATES])
        self.rate.setAccessibleName(tr("Rate"))
        self.part.setAccessibleName(tr("Sex or level"))
        for box in (self.rate, self.part):
            box.currentIndexChanged.connect(self.refresh)
        self.grid = EditGrid(tr("Rates"), document, self._take)
        header = self.grid.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0" * 11))
        self.grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.fill, self.interpolate = self.grid.add_series_tools()
        self.hint = label(role="hint", wrap=True)
        self.reset = button(tr("Reset"), self.grid.restore)
        copy, paste = button(tr("Copy"), self.grid.copy), button(tr("Paste"), self.grid.paste)
        tools = row(copy, paste, self.fill, self.interpolate, self.reset, STRETCH)
        choices = row((self.rate, 1), self.part)
        self.lay_out(column(choices, (self.grid, 1), tools, self.hint))

    @property
    def holds_numbers(self) -> bool:
        return bool(self.scenario.rates)

    @property
    def _rate(self) -> Rate:
        return _RATES[self.rate.currentIndex()]

    def refresh(self) -> None:
        projection, rate = self.document.study.projection, self._rate
        before = self._parts[self.part.currentIndex()] if len(self._parts) > 1 else None
        named = _parts(rate, projection.levels)
        parts = self._parts = [part for _, part in named]
        offer(self.part, (name for name, _ in named), parts.index(before) if before in parts else 0)
        self.part.setVisible(len(parts) > 1)
        self._lines = _lines(rate, parts[self.part.currentIndex()], projection.levels)
        cells = list(product(range(len(self._lines)), range(len(projection.periods))))
        is_matched = self.scenario.mode == Mode.MATCHED
        locked = {cell for cell in cells if is_matched and not self._lines[cell[0]][-1]}
        self.grid.show_figures(
            [Column(period_label(year), _FORMATS.get(rate, ".1f")) for year in projection.periods],
            [projection.rate(rate, *line[1:]).tolist() for line in self._lines],
            [line[0] for line in self._lines],
            self._set_cells(),
            locked,
        )
        self.hint.setText(_hint(rate, is_matched))

    def show_rate(self, rate: Rate) -> None:
        self.rate.setCurrentIndex(_RATES.index(rate))

    def _set_cells(self) -> set[Cell]:
        """The cells that the user has typed or imported."""
        periods = list(enumerate(self.document.study.projection.periods))
        edits = [edit for edit in self.scenario.rates if edit.rate == self._rate]
        found = set()
        for (line, (_, sex, age, level)), edit in product(enumerate(self._lines), edits):
            if (edit.age, edit.level) == (age, level) and edit.sex in (sex, Sex.BOTH):
                first, last = edit.years
                found |= {(line, at) for at, year in periods if first - STEP < year <= last}
        return found

    def _edit(self, line: int, period: int, value: float | None = None) -> RateEdit:
        """The edit of one cell. Without a value, it only tells which cell is meant."""
        first, rate = self.document.study.projection.periods[period], self._rate
        number = rate.limits[0] if value is None else value
        return RateEdit(rate, (first, first + STEP - 1), number, *self._lines[line][1:])

    def _take(self, text: str, changes: Changes) -> None:
        edits = {cell: self._edit(*cell, value) for cell, value in changes.items()}
        reset = [edit for cell, edit in edits.items() if changes[cell] is None]
        scenario = without_rates(self.scenario, reset)
        given = (edit for cell, edit in edits.items() if changes[cell] is not None)
        self.document.edit_scenario(text, scenario.with_rates(given))


def _mothers(levels: Levels) -> list[tuple[str, str]]:
    return [*((level.label, level.name) for level in levels), (tr("All women"), "")]


def _parts(rate: Rate, levels: Levels) -> list[tuple[str, Part]]:
    """A rate that is given by age has a grid for each sex, or for each level."""
    if rate.ages == (None,):
        return [("", (Sex.BOTH, ""))]
    if rate.by_sex:
        return [(sex.label, (sex, "")) for sex in SEXES]
    return [(title, (Sex.BOTH, name)) for title, name in _mothers(levels)]


def _lines(rate: Rate, part: Part, levels: Levels) -> list[Line]:
    sex, level = part
    if rate == Rate.TRANSITION:
        steps = product(levels[1:], rate.ages)
        return [(f"{to.label}, {_ages(rate, age)}", sex, age, to.name) for to, age in steps]
    if rate.ages != (None,):
        return [(_ages(rate, age), sex, age, level) for age in rate.ages]
    if rate.by_level:
        return [(title, sex, None, name) for title, name in _mothers(levels)]
    return [(each.label, each, None, "") for each in (SEXES if rate.by_sex else [Sex.BOTH])]


def _ages(rate: Rate, first: int | None) -> str:
    if first is None:
        return tr("All ages")
    later = [age for age in rate.ages if age and age > first]
    if not later and rate in (Rate.DEATHS, Rate.MIGRATION):
        return str(AgeGroup(first))
    return str(AgeGroup(first, min(later, default=first + STEP) - 1))


def _hint(rate: Rate, is_matched: bool) -> str:
    if rate == Rate.TRANSITION:
        return tr(
            "Of those who have the level below, the share that reaches this one within the "
            "period. Ages are at its end. Cells that you have set are shaded."
        )
    if not is_matched:
        return tr("The grid shows the rates in use. Cells that you have set are shaded.")
    if rate.by_level:
        return tr(
            "The levels' rates are scaled to give the UN's births, so only their proportions "
            'count. To set them directly, choose "{mode}" under Rules.',
            mode=Mode.FREE.label,
        )
    return tr(
        'These rates are the UN\'s. To set them, choose "{mode}" under Rules.', mode=Mode.FREE.label
    )
