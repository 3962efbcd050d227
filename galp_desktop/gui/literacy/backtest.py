"""Back-test: how far past projections would have been from what was then observed."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QComboBox, QFrame, QLayout

from galp_desktop.analysis.accuracy.backtest_scores import LONGEST, Selection
from galp_desktop.api.backtest import Backtest, backtest
from galp_desktop.core.ages import ADULTS, YOUTH, Sex
from galp_desktop.gui.literacy.batch.grids import TableGrid
from galp_desktop.gui.literacy.batch.sources import Sources
from galp_desktop.gui.literacy.batch.sources_page import SourcesPage
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.widgets.basics import (
    button,
    column,
    label,
    label_for,
    panel,
    placeholder,
    row,
    stack,
    whole_number_box,
)
from galp_desktop.gui.shared.widgets.grid import in_lines
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Format
from galp_desktop.reports.literacy.backtest import BacktestReport
from galp_desktop.storage.population.store import read_store

_READING_SHARE = 0.3
_SEXES = (None, *Sex)
_ANY_LEVEL = 0


class BacktestPage(SourcesPage):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document, tr("Back-test"))
        self.report: BacktestReport | None = None
        self._result: Backtest | None = None
        self._sources = Sources()
        self._ran_on: object = None
        self.placeholder = placeholder()
        self.figure = QComboBox()
        self.figure.setAccessibleName(tr("Figure"))
        self.figure.addItems([table.title for table in BacktestReport([], Selection()).tables()])
        self.figure.currentIndexChanged.connect(self._show_table)
        self.grid = TableGrid(tr("Back-test"))
        self.charts = {ages: ReportChart() for ages in (ADULTS, YOUTH)}
        self.once = QCheckBox(tr("Each place counts once"))
        self.once.toggled.connect(self._select)
        table = column(row((self.figure, 1), self.once), (self.grid, 1))
        charts = column(*((chart, 1) for chart in self.charts.values()))
        self.subject, self.verdict = label(role="heading", wrap=True), label(wrap=True)
        finding, words = QFrame(), column(self.subject, self.verdict)
        words.setContentsMargins(10, 6, 8, 6)
        finding.setLayout(words)
        finding.setProperty("role", "information")
        self._figures = panel(column(finding, (row((table, 5), (charts, 2)), 1)))
        self._results = stack(self.placeholder, self._figures)
        sources = row(
            self.listed_button, self.files_button, self.folder_button, (self.source_names, 1)
        )
        rows = (sources, self._selection_row(), self.job, self.saving)
        self.setLayout(column(*rows, (self._results, 1), self.notices))
        self._show(None)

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
                self.take(self._sources)

    def _inputs(self) -> object:
        return self._sources.stamps(self.document), read_store()

    def take(self, sources: Sources) -> None:
        def work(progress: Progress) -> Backtest:
            found = sources.read(self.document, (), lambda done: progress(_READING_SHARE * done))
            rest = 1 - _READING_SHARE
            return backtest(found, progress=lambda done: progress(_READING_SHARE + rest * done))

        self._show(None)  # the last files' figures must not pass for these ones'
        self.source_names.setText(sources.label)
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
            self.subject.setText(self.report.subject)
            self.verdict.setText(" ".join(self.report.verdict()))
            self._show_table()
            self._show_charts(self.report)

    def _show_table(self) -> None:
        if self.report:
            table = self.report.tables()[self.figure.currentIndex()]
            columns = [replace(each, heading=in_lines(each.heading, 8)) for each in table.columns]
            self.grid.show_table(replace(table, columns=columns))
            self.grid.fit_columns(stretching=0)

    def _show_charts(self, report: BacktestReport) -> None:
        for ages, widget in self.charts.items():
            chart = report.chart(ages)
            widget.setVisible(bool(chart.categories))
            if chart.categories:
                short = tr("Error (points)")
                widget.show_chart(replace(chart, value_title=short, format=Format.FINE_RATE))

    def _export(self) -> None:
        kinds = {".xlsx": tr("Excel Workbook"), ".csv": tr("CSV File"), ".pdf": "PDF"}
        path = file_dialogs.ask_to_save(self, self.title, "backtest", kinds)
        if path and (report := self.report) and self._result:
            self.save(path, self._result.inputs, lambda _progress: report.save(path))
