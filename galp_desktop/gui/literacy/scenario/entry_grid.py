"""The editable grid of rates at age 15: a row for each sex, a column for each year."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QHeaderView

from galp_desktop.core.ages import Floats, Sex
from galp_desktop.core.messages import InputError, Message
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.grid import Column
from galp_desktop.gui.shared.widgets.number_grid import Cell, NumberGrid, turned
from galp_desktop.gui.shared.widgets.typed_numbers import clipboard_cells, parse_percent
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.entry import entry_percents
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.tables.labels import parse_sex


class EntryGrid(NumberGrid):
    after_enter = QAbstractItemView.CursorAction.MoveRight  # to the next year

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(tr("Literacy at age 15 (%)"), document)
        self._years = range(0)
        self._sexes: list[Sex] = []
        self._base = np.empty((0, 0))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setDefaultSectionSize(self.fontMetrics().horizontalAdvance("0" * 7))
        self.add_command(tr("Reset to the Base"), self.restore, QKeySequence.StandardKey.Delete)

    def show_rates(self, years: range, percents: Mapping[Sex, Floats]) -> None:
        study = self._document.study
        base = entry_percents(study.baseline, Scenario.plain(study.scenario.base), years[-1])
        self._years, self._sexes = years, list(percents)
        rates, self._base = np.array(list(percents.values())), np.array(list(base.values()))
        self.show_figures(
            [Column(str(year), ".2f") for year in years],
            rates.tolist(),
            [sex.label for sex in percents],
            tinted={(row, c) for row, c in np.argwhere(abs(rates - self._base) > 1e-9).tolist()},
            locked={(row, 0) for row in range(len(percents))},
        )
        why_locked = tr("The jump-off year is observed, and cannot be set.")
        if study.scenario.base == Base.POOLED:
            why_locked = tr("The jump-off year is fitted to the observations, and cannot be set.")
        with QSignalBlocker(self):
            for cell in self._locked:
                self.cell(*cell).setToolTip(why_locked)
        self.fit_height()

    def restore(self) -> None:
        self._change(tr("Reset to the Base"), {at: self._base[at] for at in self._selected_cells()})

    def paste(self) -> None:
        with self._document.reporting():
            texts = self._placed(clipboard_cells())
            rates = {cell: parse_percent(text) for cell, text in texts.items() if text.strip()}
            fitting = {cell: rate for cell, rate in rates.items() if 0 < cell[1] < len(self._years)}
            self._change(tr("Paste"), fitting)
            if len(fitting) < len(rates):
                text = tr(
                    "Only {first} to {last} can be set. Values left out: {count}.",
                    first=self._years[0] + 1,
                    last=self._years[-1],
                    count=len(rates) - len(fitting),
                )
                self._document.tell(text, "warning")

    def _placed(self, block: list[list[str]]) -> dict[Cell, str]:
        """Where pasted cells go: by the years pasted with them, or else from the selection on."""
        selection = self._selection()
        top = min(selection, default=0)
        if not block:
            raise InputError(Message("editing.empty_clipboard"))
        is_too_tall = len(block) > len(self._sexes) - top and not _has_years(block[0])
        is_a_column = len(block) > len(self._sexes) or len(block[0]) == 1
        if _has_years([line[0] for line in block]) or (is_too_tall and is_a_column):
            block = turned(block)
        if _has_years(block[0]):
            return self._placed_by_year(block, top)
        if not selection:
            raise InputError(Message("editing.no_first_cell"))
        if [len(line) for line in block] == [1]:
            return dict.fromkeys(self._selected_cells(), block[0][0])
        self._check_fits(top + len(block))
        left = selection[top][0]
        lines = enumerate(block, start=top)
        return {(row, left + i): text for row, line in lines for i, text in enumerate(line)}

    def _placed_by_year(self, block: list[list[str]], top: int) -> dict[Cell, str]:
        years, *lines = block
        placed = {}
        for row, line in enumerate(lines, start=top if len(lines) < len(self._sexes) else 0):
            named = parse_sex(line[0])
            target = self._sexes.index(named) if named in self._sexes else row
            self._check_fits(
                len(self._sexes) + 1 if named and named not in self._sexes else target + 1
            )
            for year, text in zip(years, line, strict=False):
                if _is_year(year):
                    placed[target, int(year) - self._years[0]] = text
        return placed

    def _check_fits(self, rows: int) -> None:
        if rows > len(self._sexes):
            raise InputError(Message("editing.other_rows"))

    def _take_typed(self, cell: Cell, text: str) -> None:
        with self._document.reporting():
            self._change(tr("Set a rate"), {cell: parse_percent(text)})

    def _change(self, text: str, rates: Mapping[Cell, float]) -> None:
        if not rates:
            self._document.tell(tr("Select the years to change in the grid first."))
            return
        percents = {
            (self._sexes[row], self._years[column]): float(rate)
            for (row, column), rate in rates.items()
            if column > 0 and rate != self._number(row, column)
        }
        if percents:
            scenario = self._document.study.scenario
            self._document.edit_scenario(text, scenario.with_entry_rates(percents))


def _is_year(text: str) -> bool:
    return len(text.strip()) == 4 and text.strip().isdecimal()


def _has_years(line: list[str]) -> bool:
    """Whether the line is years, perhaps after a heading."""
    return all(map(_is_year, line[1:] or line))
