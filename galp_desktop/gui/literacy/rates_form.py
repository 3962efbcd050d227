"""A form to type or paste one year's rates into, for a country that has no file."""

import re
from collections.abc import Mapping
from datetime import date

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QLineEdit, QWidget

from galp_desktop.core.ages import BROAD_GROUPS, Sex
from galp_desktop.core.countries import all_countries, country_name
from galp_desktop.core.messages import InputError, Message
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    row,
    waiting,
    whole_number_box,
)
from galp_desktop.gui.shared.widgets.grid import PERCENT, Column, Grid
from galp_desktop.gui.shared.widgets.typed_numbers import clipboard_cells, parse_percent
from galp_desktop.i18n.language import tr
from galp_desktop.importers.population.layout import sexes_of
from galp_desktop.importers.typed_rates import TypedRow, typed_table
from galp_desktop.models.literacy.table import Measure
from galp_desktop.tables.labels import fold

_EARLIEST_YEAR = 1950
_NO_YEAR = _EARLIEST_YEAR - 1
_ROWS = 20
_SEXES = tuple(Sex)
_NOT_AVAILABLE = re.compile(r"[-–—.…\s]*")


class RatesGrid(Grid):
    """An age group and the rates of `_SEXES` in each row, kept as they were typed."""

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(tr("Rates in percent"))
        self._document = document
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(
            triggers.DoubleClicked | triggers.EditKeyPressed | triggers.AnyKeyPressed
        )
        self.setAlternatingRowColors(False)
        self.setStyleSheet("QTableView { gridline-color: palette(mid) }")  # empty cells must show
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.add_command(tr("Paste"), self.paste, QKeySequence.StandardKey.Paste)
        self.add_command(tr("Reset"), self._empty_selection, QKeySequence.StandardKey.Delete)
        self.itemChanged.connect(lambda item: setattr(item, "value", item.text()))
        self.start_again()

    def start_again(self) -> None:
        self._show([[str(ages)] for ages in BROAD_GROUPS])

    def texts(self) -> list[list[str]]:
        columns = range(self.columnCount())
        return [[self.cell(r, c).text().strip() for c in columns] for r in range(self.rowCount())]

    def typed_rows(self) -> list[TypedRow]:
        rows: list[tuple[str, Mapping[Sex, float]]] = []
        for number, (ages, *texts) in enumerate(self.texts(), start=1):
            given = zip(_SEXES, texts, strict=True)
            try:
                rates = {
                    sex: parse_percent(t) for sex, t in given if not _NOT_AVAILABLE.fullmatch(t)
                }
            except InputError as error:
                raise InputError(Message("typed_rates.in_row", row=number, fault=error)) from error
            rows.append((ages, rates))
        return rows

    def paste(self) -> None:
        """Cells with age groups replace the grid. Others go in from the selected cell on."""
        with self._document.reporting():
            block = [line for line in clipboard_cells() if any(map(str.strip, line))]
            if not block:
                raise InputError(Message("editing.empty_clipboard"))
            top, left = max(self.currentRow(), 0), max(self.currentColumn(), 0)
            has_header = not any(
                re.fullmatch(r"[\d.,%\s]+", text) for text in block[0][1:] or block[0]
            )
            if has_header and len(block) > 1 and len(block[0]) > 1:
                self._show(_by_headings(block))
                return
            if len(block[0]) > 1 and re.search(r"\d\s*[-–+a-zA-Zà]", block[0][0]):
                self._show(_fitting(block, 0))
                return
            texts = self.texts()
            texts += [[""] * self.columnCount() for _ in range(top + len(block) - len(texts))]
            for line, pasted in zip(texts[top:], _fitting(block, left), strict=False):
                line[left : left + len(pasted)] = pasted
            self._show(texts)

    def _empty_selection(self) -> None:
        for item in self.selectedItems():
            item.setText("")

    def _show(self, texts: list[list[str]]) -> None:
        columns = [
            Column(tr("Age group")),
            *(Column(f"{sex.label} (%)", PERCENT) for sex in _SEXES),
        ]
        texts = texts + [[]] * (_ROWS - len(texts))
        rows = [line + [""] * (len(columns) - len(line)) for line in texts]
        self.show_rows(columns, rows, [str(number + 1) for number in range(len(rows))])


def _fitting(block: list[list[str]], left: int) -> list[list[str]]:
    if left + max(map(len, block)) > 1 + len(_SEXES):
        raise InputError(Message("editing.does_not_fit"))
    return block


def _by_headings(block: list[list[str]]) -> list[list[str]]:
    """Offices mostly put both sexes first, so pasted headings decide the columns."""
    headings = [re.sub(r"\(?%\)?", "", text).strip() for text in block[0][1:]]
    own = {fold(sex.label): sex for sex in _SEXES}
    read = zip(headings, sexes_of(headings), strict=True)
    sexes = [own.get(fold(text), sex) for text, sex in read]
    if None in sexes or len(set(sexes)) < len(sexes):
        raise InputError(Message("typed_rates.headings"))
    lines = ((ages, dict(zip(sexes, rates, strict=False))) for ages, *rates in block[1:])
    return [[ages, *(rates.get(sex, "") for sex in _SEXES)] for ages, rates in lines]


class RatesForm(QWidget):
    closed = Signal()

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._document = document
        codes = (each.iso3 for each in all_countries())
        self._codes = sorted(codes, key=lambda code: fold(country_name(code)))
        self.country = choice_box(20)
        self.country.setPlaceholderText(tr("Choose"))
        self.country.setMaxVisibleItems(20)
        self.year = whole_number_box(_NO_YEAR, date.today().year)
        self.year.setSpecialValueText(" ")
        self.source = QLineEdit()
        self.source.setPlaceholderText(tr("The census or survey, and where it was published"))
        self.measure = choice_box()
        offer(self.measure, (each.label for each in Measure), 0)
        self.grid = RatesGrid(document)
        self.keep = button(tr("Keep in the Library"), self._keep, "primary")
        self.cancel = button(tr("Cancel"), self.closed.emit)
        hint = tr(
            "Type the percentages literate, or paste them from Excel. Use any age groups, and "
            "leave empty what you do not have. Even one rate helps the pooled base."
        )
        fields = row(
            *(label_for(self.country, tr("Country")), self.country),
            *(label_for(self.year, tr("Year")), self.year),
            *(label_for(self.source, tr("Source")), (self.source, 1)),
            *(label_for(self.measure, tr("Tested or declared")), self.measure),
        )
        buttons = row(button(tr("Paste"), self.grid.paste), STRETCH, self.cancel, self.keep)
        heading = label(tr("Type Rates"), "heading")
        self.setLayout(column(heading, label(hint, wrap=True), fields, (self.grid, 1), buttons))

    def begin(self, country: str) -> None:
        """What was typed before a Cancel is still there, unless it was for another country."""
        index = self._codes.index(country) if country in self._codes else -1
        if index != self.country.currentIndex():
            self._empty()
        offer(self.country, map(country_name, self._codes), index)
        (self.year if index >= 0 else self.country).setFocus()
        self.year.selectAll()

    def _empty(self) -> None:
        self.year.setValue(_NO_YEAR)
        self.source.clear()
        self.measure.setCurrentIndex(0)
        self.grid.start_again()

    def _keep(self) -> None:
        self.keep.setFocus()  # a number that is still being typed then counts
        with self._document.reporting(), waiting():
            if self.country.currentIndex() < 0:
                raise InputError(Message("typed_rates.no_country"))
            if self.year.value() == _NO_YEAR:
                raise InputError(Message("typed_rates.no_year"))
            table, observed = typed_table(
                self._codes[self.country.currentIndex()],
                self.year.value(),
                self.source.text(),
                list(Measure)[self.measure.currentIndex()],
                self.grid.typed_rows(),
            )
            self._document.take_table(table, observed)
            self._empty()
            self.closed.emit()
