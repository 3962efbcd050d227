"""Step 4, Show Tables: one year by age, and the course over time."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QTabBar

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.group_bar import GroupBar
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import button, column, label, row
from galp_desktop.gui.shared.widgets.copying import copy_with_context
from galp_desktop.gui.shared.widgets.year_grid import YearGrid
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.reports.education import findings, tables
from galp_desktop.reports.education.indicators import notices_on_steps, step_reaching
from galp_desktop.reports.kit.content import Format, Table

_BY_PERIOD = (tables.fertility, tables.components, tables.life_expectancy)


class TablesPage(Page[EducationDocument]):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.group = GroupBar()
        self.group.changed.connect(self.show_year)
        self._tables: list[tuple[str, Callable[[EducationProjection], Table]]] = [
            (tr("Key Figures"), self._key_figures),
            (tr("By Age"), self._by_age),
            (tr("Attainment"), self._attainment),
            (tr("Population"), tables.population),
            (tr("Fertility"), tables.fertility),
            (tr("Births and Deaths"), tables.components),
            (tr("Life Expectancy"), tables.life_expectancy),
            (tr("Without Levels"), tables.aggregate),
        ]
        self.tabs = QTabBar()
        self.tabs.setAccessibleName(tr("Tables"))
        self.tabs.setExpanding(False)
        for title, _ in self._tables:
            self.tabs.addTab(title)
        self.tabs.currentChanged.connect(self.show_year)
        self.title = label(role="heading")
        self.note = label(role="hint", wrap=True)
        self.grid = YearGrid(tr("Tables"))
        self.copy_button = button(tr("Copy for Excel"), self._copy)
        heading = row((self.title, 1), self.group, self.copy_button)
        layout = column(self.tabs, heading, (self.grid, 1), self.note)
        layout.setSpacing(4)
        self.setLayout(layout)

    def show_year(self) -> None:
        projection = self.document.study.projection
        _, make = self._tables[self.tabs.currentIndex()]
        self.group.setVisible(make == self._attainment)
        table, year = make(projection), self.document.year
        is_by_period = make in _BY_PERIOD
        if table.columns[0].format is Format.YEAR:
            table = tables.with_year(table, year)
        if not is_by_period:
            interpolated = " ".join(map(str, notices_on_steps(projection.years, year)))
            if interpolated not in table.note:
                table = replace(table, note=f"{interpolated} {table.note}".strip())
        self.title.setText(table.title)
        self.note.setText(table.note)
        self.note.setVisible(bool(table.note))
        self.grid.setAccessibleName(table.title)
        self.grid.show_table(table)
        if is_by_period:
            self.grid.mark([max(step_reaching(projection.years, year) - 1, 0)])
        else:
            self.grid.mark_year(year)

    def _key_figures(self, _projection: EducationProjection) -> Table:
        return findings.by_year(self.document.study, self.document.year)

    def _by_age(self, projection: EducationProjection) -> Table:
        return tables.by_age(projection, self.document.year)

    def _attainment(self, projection: EducationProjection) -> Table:
        return tables.attainment(projection, self.group.ages, [self.group.sex])

    def _copy(self) -> None:
        study = self.document.study
        scenario = tr("Scenario: {scenario}", scenario=study.scenario.label)
        headings = filter(None, (scenario, self.title.text(), self.note.text()))
        copy_with_context(self.document, headings, self.grid, study.projection.notices)
