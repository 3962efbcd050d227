"""Step 4, Show Tables: one year by age, and the course over time."""

from collections.abc import Callable

from PySide6.QtWidgets import QTabBar

from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.group_bar import GroupBar
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import button, column, label, row
from galp_desktop.gui.shared.widgets.copying import copy_with_context
from galp_desktop.gui.shared.widgets.report_grid import ReportGrid
from galp_desktop.gui.shared.widgets.year_bar import YearBar
from galp_desktop.i18n.language import tr
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.reports.education import tables
from galp_desktop.reports.kit.content import Table


class TablesPage(Page[EducationDocument]):
    def __init__(self, document: EducationDocument) -> None:
        super().__init__(document)
        self.year_bar = YearBar()
        self.year_bar.chosen.connect(document.set_year)
        self.group = GroupBar()
        self.group.changed.connect(self.show_year)
        self._tables: list[tuple[str, Callable[[EducationProjection], Table]]] = [
            (tr("Key Figures"), lambda result: tables.key_figures(result, result.years)),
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
        self.grid = ReportGrid(tr("Tables"))
        self.copy_button = button(tr("Copy for Excel"), self._copy)
        heading = row((self.title, 1), (self.year_bar, 1), self.group, self.copy_button)
        layout = column(self.tabs, heading, (self.grid, 1), self.note)
        layout.setSpacing(4)
        self.setLayout(layout)

    def show_year(self) -> None:
        projection = self.document.study.projection
        _, make = self._tables[self.tabs.currentIndex()]
        self.year_bar.show_year(projection.years, self.document.year)
        self.year_bar.setVisible(make == self._by_age)
        self.group.setVisible(make == self._attainment)
        table = make(projection)
        self.title.setText(table.title)
        self.note.setText(table.note)
        self.note.setVisible(bool(table.note))
        self.grid.setAccessibleName(table.title)
        self.grid.show_table(table)

    def _by_age(self, projection: EducationProjection) -> Table:
        return tables.by_age(projection, self.document.year)

    def _attainment(self, projection: EducationProjection) -> Table:
        return tables.attainment(projection, self.group.ages, [self.group.sex])

    def _copy(self) -> None:
        study = self.document.study
        scenario = tr("Scenario: {scenario}", scenario=study.scenario.label)
        headings = filter(None, (scenario, self.title.text(), self.note.text()))
        copy_with_context(self.document, headings, self.grid, study.projection.notices)
