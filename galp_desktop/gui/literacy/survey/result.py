"""The table that the recipe gives, with its place, its year and its notices."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from galp_desktop.core.countries import SYNTHETIC, all_countries, country_name
from galp_desktop.core.messages import Notice
from galp_desktop.core.names import area_name
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    choice_box,
    column,
    label,
    label_for,
    offer,
    panel,
    placeholder,
    row,
    stack,
)
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.gui.shared.widgets.report_grid import ReportGrid
from galp_desktop.i18n.language import tr
from galp_desktop.importers.microdata.recipe import Recipe, Subject
from galp_desktop.importers.microdata.table import WHOLE_COUNTRY, Tabulation
from galp_desktop.models.literacy.table import Measure
from galp_desktop.reports.survey import readable_table
from galp_desktop.tables.labels import fold

_FIRST_YEAR = 1950


class PlaceBar(QWidget):
    changed = Signal(Recipe)

    def __init__(self, subject: Subject) -> None:
        super().__init__()
        self._recipe = Recipe()
        self._countries = sorted(
            (country.iso3 for country in all_countries()), key=lambda code: fold(country_name(code))
        )
        self._years = list(range(date.today().year, _FIRST_YEAR - 1, -1))
        self.country, self.year, self.measure = choice_box(14), choice_box(6), choice_box()
        for box in (self.country, self.year):
            box.setPlaceholderText(tr("Choose"))
            box.setMaxVisibleItems(20)
        self.country.currentIndexChanged.connect(
            lambda index: self.changed.emit(replace(self._recipe, country=self._countries[index]))
        )
        self.year.currentIndexChanged.connect(
            lambda index: self.changed.emit(replace(self._recipe, year=self._years[index]))
        )
        self.measure.currentIndexChanged.connect(
            lambda index: self.changed.emit(replace(self._recipe, measure=list(Measure)[index]))
        )
        measure = panel(row(label_for(self.measure, tr("Measure")), self.measure))
        self.setLayout(
            row(
                *(label_for(self.country, tr("Country")), (self.country, 1)),
                *(label_for(self.year, tr("Year")), self.year, measure),
            )
        )
        measure.setVisible(subject is Subject.LITERACY)

    def show_recipe(self, recipe: Recipe) -> None:
        self._recipe = recipe
        if recipe.year and recipe.year not in self._years:
            self._years.insert(0, recipe.year)
        is_sample = recipe.country == SYNTHETIC.iso3
        codes = [recipe.country] if is_sample else self._countries
        country = codes.index(recipe.country) if recipe.country in codes else -1
        offer(self.country, map(country_name, codes), country)
        self.country.setEnabled(not is_sample)
        offer(
            self.year, map(str, self._years), self._years.index(recipe.year) if recipe.year else -1
        )
        offer(self.measure, [each.label for each in Measure], list(Measure).index(recipe.measure))


class ResultView(QWidget):
    """The page puts `notices` where there is room for them."""

    def __init__(self) -> None:
        super().__init__()
        self.tabulation: Tabulation | None = None
        self.area = WHOLE_COUNTRY
        self._others: Sequence[Notice] = ()
        self.areas = choice_box(18)
        self.areas.setMaxVisibleItems(20)
        self.areas.currentIndexChanged.connect(self._choose_area)
        self.grid, self.notices = ReportGrid(tr("Survey table")), NoticeList()
        self.question, self._note = placeholder(), label(role="hint")
        top = row(label_for(self.areas, tr("Table for")), self.areas, STRETCH, self._note)
        self._table = panel(column(top, (self.grid, 1)))
        self._views = stack(self.question, self._table)
        self.setLayout(column(self._views))

    def ask(self, text: str) -> None:
        """Say what is lacking. The last recipe's figures must not pass for this one's."""
        self.tabulation = None
        self.question.setText(text)
        self.notices.hide()
        self._views.setCurrentWidget(self.question)

    def show_tabulation(self, tabulation: Tabulation, others: Sequence[Notice]) -> None:
        self.tabulation, self._others = tabulation, others
        areas = list(tabulation.areas)
        index = areas.index(self.area) if self.area in areas else 0
        offer(self.areas, [area_name(area) or tr("Whole country") for area in areas], index)
        self._choose_area(index)
        self._views.setCurrentWidget(self._table)
        self.notices.show()

    def _choose_area(self, index: int) -> None:
        if self.tabulation is None:
            return
        self.area = list(self.tabulation.areas)[index]
        table = readable_table(self.tabulation, self.area)
        self.grid.show_table(table)
        bold = self.grid.font()
        bold.setBold(True)
        for line in range(len(table.rows)):
            if title := self.grid.verticalHeaderItem(line):
                title.setFont(bold if line in table.bold_rows else self.grid.font())
        self._note.setText(table.note)
        self.notices.show_notices([*self._others, *self.tabulation.notices_for(self.area)])
