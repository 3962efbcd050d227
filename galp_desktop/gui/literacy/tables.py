"""Step 4, Show Tables: GALP's four tables for the report year, and the table by year."""

from collections.abc import Sequence

from PySide6.QtWidgets import QGridLayout, QTabWidget

from galp_desktop.core.ages import BROAD_GROUPS, FIVE_YEAR_GROUPS, AgeGroup, Sex
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.series_page import SeriesPage
from galp_desktop.gui.shared.documents.listed_study import describe
from galp_desktop.gui.shared.widgets.basics import button, column, label, panel
from galp_desktop.gui.shared.widgets.grid import (
    INDEX,
    PERCENT,
    PERSONS,
    Column,
    Grid,
    Value,
    copy_rows,
)
from galp_desktop.gui.shared.widgets.year_grid import YearGrid
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.indicators import adjusted_parity_index, has_parity, parity_index
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.content import warnings_among
from galp_desktop.reports.literacy import findings


class TablesPage(SeriesPage):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.copy_button = button(tr("Copy for Excel"), self._copy)
        self.rates = Grid(tr("Table 1. Literacy rate (%)"))
        self.counts = Grid(tr("Table 2. Literate and illiterate persons"))
        self.broad_rates = Grid(tr("Table 3. Broad groups: rate (%) and gender parity"))
        self.broad_counts = Grid(tr("Table 4. Broad groups: persons"))
        self._grids = (self.rates, self.counts, self.broad_rates, self.broad_counts)
        self.rates.verticalScrollBar().valueChanged.connect(
            self.counts.verticalScrollBar().setValue
        )
        self.counts.verticalScrollBar().valueChanged.connect(
            self.rates.verticalScrollBar().setValue
        )

        tables = QGridLayout()
        tables.setVerticalSpacing(3)
        for index, grid in enumerate(self._grids):
            line, side = divmod(index, 2)
            tables.addWidget(label(grid.accessibleName(), "heading"), 2 * line, side)
            tables.addWidget(grid, 2 * line + 1, side)
        tables.setColumnStretch(0, 3)
        tables.setColumnStretch(1, 5)
        tables.setContentsMargins(0, 3, 0, 0)

        self.by_year = YearGrid(tr("By Year"))
        self._listed_by_year: Projection | None = None
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(panel(tables), "")
        self.tabs.addTab(self.by_year, tr("By Year"))
        self.tabs.setCornerWidget(self.copy_button)
        self.tabs.currentChanged.connect(self.show_year)
        self.setLayout(column((self.tabs, 1), self.remarks))

    def show_year(self) -> None:
        self.tabs.setTabText(0, tr("By Age, {year}", year=self.year))
        if self.tabs.currentWidget() is self.by_year:
            self._show_years()
        else:
            self._show_ages()

    def _show_years(self) -> None:
        if self.series is not self._listed_by_year:  # a year step moves only the mark
            self._listed_by_year = self.series
            self.by_year.show_table(findings.by_year(self.document.study), letters_across=150)
        self.by_year.mark_year(self.year)

    def _show_ages(self) -> None:
        self._show_rates(self.rates, FIVE_YEAR_GROUPS, with_parity=False)
        self._show_counts(self.counts, FIVE_YEAR_GROUPS)
        self._show_rates(self.broad_rates, BROAD_GROUPS, with_parity=True)
        self._show_counts(self.broad_counts, BROAD_GROUPS)
        self.broad_rates.fit_height()
        self.broad_counts.fit_height()

    def _show_rates(self, grid: Grid, groups: Sequence[AgeGroup], with_parity: bool) -> None:
        projection, index = self.series, self.series.years.index(self.year)
        columns = [Column(_rate_heading(sex), PERCENT) for sex in projection.sexes]
        series = [
            [projection.counts(sex, ages).percent for sex in projection.sexes] for ages in groups
        ]
        if with_parity and has_parity(projection):
            columns += [Column(tr("Parity\nindex"), INDEX), Column(tr("Adjusted\nindex"), INDEX)]
            for line, ages in zip(series, groups, strict=True):
                line += [parity_index(projection, ages), adjusted_parity_index(projection, ages)]
        rows = [[float(values[index]) for values in line] for line in series]
        grid.show_rows(columns, rows, [str(ages) for ages in groups])

    def _show_counts(self, grid: Grid, groups: Sequence[AgeGroup]) -> None:
        projection, index = self.series, self.series.years.index(self.year)
        columns = [
            Column(f"{sex.label}\n{status}", PERSONS)
            for status in (tr("Literate"), tr("Illiterate"))
            for sex in projection.sexes
        ]
        rows = []
        for ages in groups:
            counts = [projection.counts(sex, ages) for sex in projection.sexes]
            series = [*(each.literate for each in counts), *(each.illiterate for each in counts)]
            rows.append([float(values[index]) for values in series])
        grid.show_rows(columns, rows, [str(ages) for ages in groups])

    def _copy(self) -> None:
        lines: list[list[Value]] = [[describe(self.document.study)]]
        if self.tabs.currentWidget() is self.by_year:
            lines += [[], *self.by_year.whole_table()]
            done = tr("The table is on the clipboard. Paste it into Excel.")
        else:
            lines.append([tr("Year"), self.year])
            for grid in self._grids:
                lines += [[], [grid.accessibleName()], *grid.whole_table()]
            done = tr("The four tables are on the clipboard. Paste them into Excel.")
        lines += [[each] for each in warnings_among(self.series.notices)]
        copy_rows(lines)
        self.document.tell(done)


def _rate_heading(sex: Sex) -> str:
    """In two lines, since table 3's columns are narrow."""
    return f"{sex.label} (%)".replace(" ", "\n", 1)
