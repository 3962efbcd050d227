"""Back-test: how far past projections would have been from what was then observed."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QLayout, QSizePolicy, QStackedWidget

from galp_desktop.analysis.accuracy.backtest_scores import LONGEST, Selection
from galp_desktop.api.backtest import Backtest, backtest
from galp_desktop.core.ages import ADULTS, YOUTH, Sex
from galp_desktop.files import refuse_overwriting
from galp_desktop.gui.literacy.batch.grids import TableGrid
from galp_desktop.gui.literacy.batch.sources import Sources
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.charts.bars import BarChart, Bars
from galp_desktop.gui.shared.charts.lines import range_from_zero
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.theme import SERIES_COLOURS
from galp_desktop.gui.shared.widgets.basics import (
    button,
    column,
    label,
    label_for,
    panel,
    row,
    whole_number_box,
)
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.backtest import BacktestReport
from galp_desktop.storage.population.store import read_store
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES

_READING_SHARE = 0.3
_SEXES = (None, *Sex)
_ANY_LEVEL = 0


class BacktestPage(Page[LiteracyDocument]):
    shows_results = False

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.report: BacktestReport | None = None
        self._result: Backtest | None = None
        self._sources = Sources()
        self._ran_on: object = None
        self.job, self.saving = self.job_bar(), self.job_bar()
        self.placeholder = label(role="hint", wrap=True)
        self.placeholder.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.figure = QComboBox()
        self.figure.setAccessibleName(tr("Figure"))
        self.figure.addItems([table.title for table in BacktestReport([], Selection()).tables()])
        self.figure.currentIndexChanged.connect(self._show_table)
        self.grid = TableGrid(tr("Back-test"))
        self.charts = {ages: BarChart("", "", ".2f") for ages in (ADULTS, YOUTH)}
        self.once = QCheckBox(tr("Each place counts once"))
        self.once.toggled.connect(self._select)
        table = column(row((self.figure, 1), self.once), (self.grid, 1))
        charts = column(*((chart, 1) for chart in self.charts.values()))
        self._figures = panel(row((table, 2), (charts, 1)))
        self._results = QStackedWidget()
        self._results.addWidget(self.placeholder)
        self._results.addWidget(self._figures)
        self.notices = NoticeBar()
        rows = (self._source_row(), self._selection_row(), self.job, self.saving)
        self.setLayout(column(*rows, (self._results, 1), self.notices))
        self._show(None)

    def _source_row(self) -> QLayout:
        self.files_button = button(tr("Choose Files…"), self._ask_for_files, "primary")
        self.folder_button = button(tr("Choose a Folder…"), self._ask_for_folder)
        tip = tr("The tables in the list of countries.")
        self.listed_button = button(tr("Listed Tables"), lambda: self._run(Sources()), tip=tip)
        self._names = label(role="heading")
        self._names.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        return row(self.listed_button, self.files_button, self.folder_button, (self._names, 1))

    def _selection_row(self) -> QLayout:
        self.sex = QComboBox()
        self.sex.addItems([Selection(sex=sex).label for sex in _SEXES])
        self.sex.currentIndexChanged.connect(self._select)
        self.fewest, self.most = whole_number_box(1, LONGEST), whole_number_box(1, LONGEST)
        self.most.setValue(LONGEST)
        self.below = whole_number_box(_ANY_LEVEL, 100)
        self.below.setSpecialValueText(tr("All"))
        self.below.setWrapping(True)
        for box in (self.fewest, self.most, self.below):
            box.valueChanged.connect(self._select)
        self.export_button = button(tr("Export…"), self._export)
        return row(
            *(label_for(self.sex, tr("Sex")), self.sex),
            *(label_for(self.fewest, tr("Years ahead")), self.fewest),
            *(label_for(self.most, tr("to")), self.most),
            *(label_for(self.below, tr("Starting below (%)")), self.below),
            None,
            self.export_button,
        )

    def refresh(self) -> None:
        """Errors must follow the tables and the population."""
        with self.document.reporting():
            if self._result and self._ran_on != self._inputs():
                self._run(self._sources)

    def _inputs(self) -> object:
        return self._sources.stamps(self.document), read_store()

    def take_files(self, paths: Sequence[Path]) -> bool:
        self._run(Sources(tuple(paths)))
        return True

    def _ask_for_files(self) -> None:
        suffixes = (*TABLE_SUFFIXES, ".zip")
        if paths := file_dialogs.ask_to_open_many(self, tr("Back-test"), tr("Tables"), suffixes):
            self.take_files(paths)

    def _ask_for_folder(self) -> None:
        if folder := file_dialogs.ask_for_folder(self, tr("Back-test")):
            self.take_files([folder])

    def _run(self, sources: Sources) -> None:
        def work(progress: Progress) -> Backtest:
            found = sources.read(self.document, (), lambda done: progress(_READING_SHARE * done))
            rest = 1 - _READING_SHARE
            return backtest(found, progress=lambda done: progress(_READING_SHARE + rest * done))

        self._show(None)  # the last files' figures must not pass for these ones'
        self._names.setText(sources.label)
        self.document.tell("")
        self._sources = sources
        with self.document.reporting():
            self._ran_on = self._inputs()
            self.job.start(tr("Projecting…"), work, self._show)

    def _show(self, result: Backtest | None) -> None:
        self._result = result
        self.notices.show_notices(result.notices if result else [])
        self._select()

    def _select(self) -> None:
        self.report = None
        self.placeholder.setText(
            tr(
                "Choose or drop tables of the same places in two or more years, or a UIS download. "
                "Each is projected to the later ones, and the errors are set beside those of "
                "simply keeping the last value."
            )
        )
        if result := self._result:
            fewest, most = sorted((self.fewest.value(), self.most.value()))
            below = self.below.value() or Selection().below
            sex = _SEXES[self.sex.currentIndex()]
            selection = Selection((fewest, most), below, sex, self.once.isChecked())
            report = BacktestReport(result.trials, selection, result.files, result.notices)
            self.report = report if report.trials else None
            self.placeholder.setText(
                tr("No comparison is left. Widen the choice of years, level or sex.")
            )
        self._results.setCurrentWidget(self._figures if self.report else self.placeholder)
        self.export_button.setEnabled(self.report is not None)
        if self.report:
            self._show_table()
            self._show_charts(self.report)

    def _show_table(self) -> None:
        if self.report:
            self.grid.show_table(self.report.tables()[self.figure.currentIndex()])
            self.grid.fit_columns(stretching=0)

    def _show_charts(self, report: BacktestReport) -> None:
        for ages, widget in self.charts.items():
            chart = report.chart(ages)
            series = [
                Bars(each.name, each.values, colour)
                for each, colour in zip(chart.series, SERIES_COLOURS, strict=False)
            ]
            widget.setVisible(bool(chart.categories))
            widget.set_title(chart.title)
            widget.set_axis_titles(chart.category_title, tr("Error (points)"))
            heights = range_from_zero(bars.values for bars in series)
            widget.show_bars([str(each) for each in chart.categories], series, heights)

    def _export(self) -> None:
        kinds = {".xlsx": tr("Excel Workbook"), ".csv": tr("CSV File"), ".pdf": "PDF"}
        path = file_dialogs.ask_to_save(self, tr("Back-test"), "backtest", kinds)
        if not (path and self.report and self._result):
            return
        save = partial(self.report.save, path)
        with self.document.reporting():
            refuse_overwriting(path, [*self._result.inputs, *self.document.input_files()])
            self.saving.start(
                tr("Saving…"),
                lambda _progress: save(),
                lambda _: self.document.tell(tr("Saved: {file}", file=path)),
            )
