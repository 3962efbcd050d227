"""Regions: all of them in one year, and the chosen one through the years."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QTabWidget, QWidget

from galp_desktop.analysis.world.batch import Batch
from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.analysis.world.regions import Region
from galp_desktop.api.batch_regions import RegionSettings
from galp_desktop.core.ages import ADULTS, YOUTH
from galp_desktop.core.years import nearest_year
from galp_desktop.gui.literacy.batch.grids import TableGrid
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import file_dialogs, theme
from galp_desktop.gui.shared.charts.lines import Line, LineChart
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    column,
    label,
    label_for,
    panel,
    plain_tip,
    row,
)
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.gui.shared.widgets.year_grid import YearGrid
from galp_desktop.i18n.language import tr
from galp_desktop.importers.groupings import GROUPING_SUFFIXES
from galp_desktop.reports.literacy.world import tables

_LEFT_OUT, _NEIGHBOURS, _FIXED = range(3)


class RegionsTab(QWidget):
    settings_changed = Signal()

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self._document = document
        self._groupings = RegionSettings()
        self._batch: Batch | None = None
        self._regions: list[Region] = []
        self.grouping_files: list[Path] = []
        self.grid = TableGrid(tr("Regions"))
        self.grid.itemSelectionChanged.connect(self._show_chosen)
        self.chart = LineChart(tr("Year"), tr("Literate (%)"))
        self.course = YearGrid(tr("By Year"))
        self.notices = NoticeList()
        self.views = QTabWidget()
        self.views.setTabPosition(QTabWidget.TabPosition.South)
        self.views.addTab(panel(row((self.chart, 7), (self.notices, 3))), tr("Chart"))
        self.views.addTab(self.course, tr("By Year"))
        controls = self._controls()
        layout = column(controls, (self.grid, 4), (self.views, 5))
        layout.setContentsMargins(6, 6, 6, 6)
        self.setLayout(layout)

    def _controls(self) -> QWidget:
        self.heading = label(role="heading")
        self.missing = QComboBox()
        self.missing.addItems(
            [tr("Leave out"), tr("Impute from neighbours"), tr("Impute; developed countries at")]
        )
        self.missing.currentIndexChanged.connect(self._change_imputation)
        self.percent = QDoubleSpinBox()
        self.percent.setDecimals(1)
        self.percent.setRange(50, 100)
        self.percent.setValue(99)
        self.percent.setSuffix(" %")
        self.percent.setAccessibleName(self.missing.itemText(_FIXED))
        self.percent.setKeyboardTracking(False)
        self.percent.valueChanged.connect(self._change_imputation)
        self.percent.hide()
        tip = tr('A file with the columns "region" and "country", or UIS\'s SDG_REGION.csv.')
        self.add_groupings = button(tr("Own Groupings…"), self._ask_for_groupings, tip=tip)
        self.drop_groupings = button(tr("SDG Regions Only"), lambda: self.use_groupings([]))
        self.drop_groupings.hide()
        missing = (label_for(self.missing, tr("Countries without data")), self.missing)
        groupings = (self.drop_groupings, self.add_groupings)
        return panel(row(self.heading, STRETCH, *missing, self.percent, *groupings))

    @property
    def imputation(self) -> Imputation | None:
        if self.missing.currentIndex() == _LEFT_OUT:
            return None
        return Imputation(self.percent.value() if self.missing.currentIndex() == _FIXED else None)

    @property
    def settings(self) -> RegionSettings:
        return replace(self._groupings, imputation=self.imputation)

    @property
    def chosen(self) -> Region | None:
        index = self.grid.chosen
        return None if index is None else self._regions[index]

    def use_groupings(self, files: list[Path]) -> None:
        with self._document.reporting():
            self._read_groupings(files)
            self.settings_changed.emit()

    def show_settings(self, imputation: Imputation | None, groupings: Sequence[Path]) -> None:
        """Without a signal. Raises InputError, and then has the SDG regions alone."""
        percent = imputation.developed_percent if imputation else None
        with QSignalBlocker(self):
            self.percent.setValue(percent or self.percent.value())
            self.missing.setCurrentIndex(
                _FIXED if percent else _NEIGHBOURS if imputation else _LEFT_OUT
            )
        self._read_groupings([])
        self._read_groupings(list(groupings))

    def _read_groupings(self, files: list[Path]) -> None:
        self._groupings = RegionSettings.read(files)
        self.grouping_files = files
        self.drop_groupings.setVisible(bool(files))

    def show_batch(self, batch: Batch) -> None:
        before = self.chosen.name if self.chosen else None
        self.grid.setCurrentCell(-1, -1)
        self._batch, self._regions = batch, list(batch.regions)
        self.show_year()
        if names := [each.name for each in self._regions]:
            self.grid.choose(names.index(before) if before in names else 0)
        self._show_chosen()

    def _ask_for_groupings(self) -> None:
        title = tr("Groupings")
        if files := file_dialogs.ask_to_open_many(self, title, title, GROUPING_SUFFIXES):
            self.use_groupings(files)

    def _change_imputation(self) -> None:
        self.percent.setVisible(self.missing.currentIndex() == _FIXED)
        self.missing.setToolTip(plain_tip(self.imputation.description if self.imputation else ""))
        self.settings_changed.emit()

    @property
    def year(self) -> int:
        """The report year. Regions begin only when all their countries have."""
        year = self._document.shared.report_year
        return nearest_year(year, self._regions[0].years) if self._regions else year

    def show_year(self) -> None:
        year = self.year
        self.heading.setText(tr("Regions in {year}", year=year))
        self.grid.show_table(tables.regions_table(self._regions, year))
        self.grid.fit_columns(stretching=0)
        self.chart.mark(year)
        self.course.mark_year(year)

    def _show_chosen(self) -> None:
        region = self.chosen
        self.views.setVisible(region is not None)
        if region is None or self._batch is None:
            return
        self.chart.set_title(region.label)
        self.chart.show_lines(
            [
                Line(
                    f"{sex.label} {ages}",
                    region.years,
                    region.counts(sex, ages).percent,
                    theme.SEX_COLOURS[sex],
                    style,
                )
                for ages, style in ((ADULTS, "solid"), (YOUTH, "dashed"))
                for sex in region.sexes
            ]
        )
        self.course.show_table(tables.region_course(region, region.years))
        self.course.mark_year(self.year)
        missing = tables.members_without_data(self._batch, region)
        self.notices.show_notices([tables.on_coverage(region), *missing])
