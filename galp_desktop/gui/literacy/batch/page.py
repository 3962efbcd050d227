"""Batch and Regions: every country at once. A change of any setting runs it again."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QMenu, QTabWidget

from galp_desktop.analysis.world.batch import Batch, Projected
from galp_desktop.api.batch import EARLIEST_YEAR, Settings, run_batch
from galp_desktop.api.observations import Observations
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.core.years import nearest_year
from galp_desktop.files import checksum
from galp_desktop.gui.literacy.batch.grids import TableGrid
from galp_desktop.gui.literacy.batch.map_tab import MapTab
from galp_desktop.gui.literacy.batch.own_scenarios import (
    choose_scenario,
    open_in_steps,
    own_scenarios,
)
from galp_desktop.gui.literacy.batch.regions_tab import RegionsTab
from galp_desktop.gui.literacy.batch.review_tab import ReviewTab
from galp_desktop.gui.literacy.batch.scenario_box import ScenarioBox
from galp_desktop.gui.literacy.batch.setup_edit import edit_setup
from galp_desktop.gui.literacy.batch.sources import Sources
from galp_desktop.gui.literacy.batch.sources_page import SourcesPage
from galp_desktop.gui.literacy.document import POOLED, LiteracyDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.base import ANY_YEAR
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    column,
    label_for,
    placeholder,
    row,
    stack,
    whole_number_box,
)
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.i18n.language import tr
from galp_desktop.importers.boundaries.reading import is_boundary_file
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR, LATEST_YEAR
from galp_desktop.reports.kit.csv_text import ExcelMarks, save_csv
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.reports.literacy.world import tables, uis_csv
from galp_desktop.reports.literacy.world.export import export_batch
from galp_desktop.storage.population.store import Store, read_store
from galp_desktop.storage.project.batch import BatchSetup

_READING_SHARE = 0.4
_USUAL_FIRST_YEAR = 2010
Writer = Callable[[Batch, Path, Progress], None]


class BatchPage(SourcesPage):
    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document, tr("Batch"))
        self.batch: Batch | None = None
        self._sources: Sources | None = None
        self._setup: BatchSetup | None = None
        """The document's, as far as the controls have followed it."""
        self._on_setup: list[Notice] = []
        self._reviewed_year = 0
        self._observations: Observations | None = None
        self._ran_with = (Settings(), Store())
        self._stamps: object = None
        self.job.failed.connect(self._show_no_results)
        self.job.busy.connect(self._show_busy)
        self.review = ReviewTab(document)
        self.review.open_requested.connect(self._open)
        self.review.scenario.chosen.connect(self._choose_own_scenario)
        self.regions = RegionsTab(document)
        self.regions.settings_changed.connect(self._take_settings)
        self.map = MapTab(document)
        self.map.open_requested.connect(self._open)
        self.failures = TableGrid(tr("Failures"))
        self.failures.setWordWrap(True)
        self.tabs = QTabWidget()
        for tab, title in ((self.review, tr("Review")), (self.regions, tr("Regions"))):
            self.tabs.addTab(tab, title)
        self.tabs.addTab(self.map, tr("Map"))
        self.tabs.addTab(self.failures, "")
        self.placeholder = placeholder(_introduction())
        self._results = stack(self.placeholder, self.tabs)
        sources = row(
            self.files_button, self.folder_button, self.listed_button, (self.source_names, 1)
        )
        below = (self.job, self.saving, self.notices)  # where they move no control
        self.setLayout(column(sources, self._settings_row(), (self._results, 1), *below))
        self.tabs.currentChanged.connect(self.show_year)
        self._show_no_results()

    def _settings_row(self) -> QHBoxLayout:
        self.scenario = ScenarioBox(self.document)
        self.scenario.show_scenario(POOLED)
        self.scenario.chosen.connect(self._take_settings)
        self.same_start = QCheckBox(tr("All from"))
        self.same_start.setToolTip(tr("Carry cohorts backward, so that all start in one year."))
        self.first_year = whole_number_box(EARLIEST_YEAR, LATEST_YEAR)
        self.first_year.setAccessibleName(self.same_start.text())
        self.first_year.setValue(_USUAL_FIRST_YEAR)
        self.first_year.setEnabled(False)
        self.same_start.toggled.connect(self.first_year.setEnabled)
        self.same_start.toggled.connect(self._take_settings)
        self.last_year = whole_number_box(EARLIEST_YEAR, LATEST_YEAR)
        self.last_year.setValue(DEFAULT_LAST_YEAR)
        self.first_year.valueChanged.connect(self._take_settings)
        self.last_year.valueChanged.connect(self._take_settings)
        self.again_button = button(tr("Read and Run Again"), lambda: self.take(self._sources))
        self.export_button = button(tr("Export"), lambda: None)
        self.export_button.setMenu(self._export_menu())
        scenario = (label_for(self.scenario, tr("Scenario")), self.scenario)
        last = (label_for(self.last_year, tr("Last year")), self.last_year)
        first = (self.same_start, self.first_year)
        return row(*scenario, *last, *first, STRETCH, self.again_button, self.export_button)

    def _export_menu(self) -> QMenu:
        write = self._write_results
        kinds: list[tuple[str, str, str, Writer]] = [
            (tr("Excel Workbook"), "batch", ".xlsx", partial(write, in_full=False)),
            (tr("Workbook in Full Detail"), "batch in full", ".xlsx", write),
            (tr("CSV for Excel"), "batch", ".csv", partial(write, is_for_excel=True)),
            (tr("CSV File"), "batch", ".csv", write),
            (tr("Countries in UIS's Columns"), "GALP_NATIONAL", ".csv", _write_national),
            (tr("Regions in UIS's Columns"), "GALP_REGIONAL", ".csv", _write_regional),
        ]
        menu = QMenu(self)
        for kind in kinds:
            menu.addAction(f"{kind[0]}…", partial(self._export, *kind))
        return menu

    def refresh(self) -> None:
        """Results must follow what was edited on other pages."""
        with self.document.reporting():
            if self.document.batch != self._setup:
                self._follow_setup(self.document.batch)
            elif self.batch and self._is_out_of_date(self.batch):
                self._run()

    def status(self) -> str:
        return tr("Scenario: {scenario}", scenario=(self.scenario.scenario or POOLED).label)

    def report_years(self) -> range:
        """Those that every place has."""
        if not (self.batch and self.batch.projected):
            return ANY_YEAR
        first = max(each.projection.years.start for each in self.batch.projected)
        return range(first, self.batch.last_year + 1)

    @property
    def year(self) -> int:
        """The report year, as far as the batch reaches it."""
        return nearest_year(self.document.shared.report_year, self.report_years())

    def show_year(self) -> None:
        tab = self.tabs.currentWidget() if self.batch else None
        if tab is self.review and self.year != self._reviewed_year:
            self._show_review()
        elif tab is self.regions:
            self.regions.show_year()
        elif tab is self.map:
            self.map.show_year(self.year)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowActivate and self.isVisible():
            self.refresh()  # the user may be back from Excel
        return super().event(event)

    def take_files(self, paths: Sequence[Path]) -> bool:
        if self.map.isVisible() and (boundaries := next(filter(is_boundary_file, paths), None)):
            self.map.take_file(boundaries)
            return True
        return super().take_files(paths)

    def take(self, sources: Sources | None) -> None:
        self._sources, self._observations = sources, None
        self.source_names.setText(sources.label if sources else "")
        self.again_button.setEnabled(True)
        self._take_settings()

    def _take_settings(self) -> None:
        if self._sources is None:
            return
        self._on_setup = []
        self._setup = BatchSetup(
            tuple(self._sources.paths),
            self.scenario.scenario or POOLED,
            self.first_year.value() if self.same_start.isChecked() else None,
            self.last_year.value(),
            self.regions.imputation,
            tuple(self.regions.grouping_files),
        )
        edit_setup(self.document, self._setup)
        self._run()

    def _follow_setup(self, setup: BatchSetup | None) -> None:
        """After an undo, or when another project has been opened."""
        self.job.stop()
        self._setup, self.batch, self._on_setup = setup, None, []
        sources = Sources(setup.sources) if setup else None
        if sources != self._sources:
            self._sources, self._observations = sources, None
        self.source_names.setText(sources.label if sources else "")
        self._show_no_results()
        self._show_setup(setup or BatchSetup((), POOLED, None, DEFAULT_LAST_YEAR))
        self._run()

    def _show_setup(self, setup: BatchSetup) -> None:
        self.scenario.show_scenario(setup.scenario)
        with (
            QSignalBlocker(self.same_start),
            QSignalBlocker(self.first_year),
            QSignalBlocker(self.last_year),
        ):
            self.same_start.setChecked(setup.first_year is not None)
            self.first_year.setEnabled(setup.first_year is not None)
            self.first_year.setValue(setup.first_year or _USUAL_FIRST_YEAR)
            self.last_year.setValue(setup.last_year)
        if setup.is_from_project:
            self._on_setup.append(Notice(Message("window.batch_run_again")))
        try:
            self.regions.show_settings(setup.imputation, setup.groupings)
        except InputError as error:
            lost = Message("window.groupings_lost", reason=error)
            self._on_setup.append(Notice(lost, warning=True))

    def _is_out_of_date(self, batch: Batch) -> bool:
        settings, store = self._ran_with
        opened_from_here = {each.projection.baseline for each in batch.projected}
        baselines = {study.baseline for study in self.document.studies.values()}
        return bool(
            (baselines ^ set(settings.baselines.values())) - opened_from_here
            or settings.own_scenarios != own_scenarios(self.document)
            or store != read_store()
            or self._stamps != self._current_stamps()
        )

    def _current_stamps(self) -> object:
        return self._sources and self._sources.stamps(self.document)

    def _run(self) -> None:
        sources, setup, stamps = self._sources, self._setup, self._current_stamps()
        if sources is None or setup is None:
            return
        if stamps != self._stamps:
            self._stamps, self._observations = stamps, None
        known = self._observations
        settings = Settings(
            setup.scenario,
            own_scenarios(self.document),
            setup.first_year,
            setup.last_year,
            baselines={study.key: study.baseline for study in self.document.studies.values()},
            regions=self.regions.settings,
        )
        groupings = self.regions.grouping_files

        def work(progress: Progress) -> tuple[Observations, Batch]:
            found = known or sources.read(
                self.document, groupings, lambda done: progress(_READING_SHARE * done)
            )
            return found, run_batch(
                found,
                settings,
                lambda done: progress(_READING_SHARE + (1 - _READING_SHARE) * done),
            )

        self.batch = None
        with self.document.reporting():
            self._ran_with = (settings, read_store())
        self.document.tell("")
        self.job.start(tr("Projecting…"), work, lambda result: self._show(*result))

    def _show(self, observations: Observations, batch: Batch) -> None:
        self._observations, self.batch = observations, batch
        self._show_review()
        self.regions.show_batch(batch)
        self.map.show_batch(batch, [*self._inputs(observations), *self.document.input_files()])
        self._show_failures(batch)
        self.notices.show_notices(
            [*self._on_setup, *batch.notices, *tables.warnings_of_places(batch)]
        )
        self._results.setCurrentWidget(self.tabs)
        self.export_button.setEnabled(bool(batch.projected))
        if not batch.projected:
            self.tabs.setCurrentWidget(self.failures)
            self.document.tell(tr("Nothing could be projected."), "warning")
        self.years_changed.emit()
        self.refresh()  # other pages stay in use during a run

    def _show_review(self) -> None:
        if self.batch:
            self._reviewed_year = self.year
            self.review.show_batch(self.batch, own_scenarios(self.document), self.year)

    def _show_failures(self, batch: Batch) -> None:
        self.failures.show_table(tables.failures_table(batch))
        self.failures.fit_columns(stretching=2)
        self.failures.setColumnWidth(3, 200)
        rows = self.failures.verticalHeader()
        rows.setSectionResizeMode(rows.ResizeMode.ResizeToContents)
        title = tr("Failures ({count})", count=len(batch.failures))
        self.tabs.setTabText(self.tabs.indexOf(self.failures), title)
        self.tabs.setTabEnabled(self.tabs.indexOf(self.failures), bool(batch.failures))

    def _show_busy(self, is_busy: bool) -> None:
        self.review.setEnabled(not is_busy)
        self.map.setEnabled(not is_busy)
        self.export_button.setEnabled(False)

    def _show_no_results(self) -> None:
        """Figures from before must not pass for those of the settings now shown."""
        self._results.setCurrentWidget(self.placeholder)
        self.notices.show_notices([])
        self.export_button.setEnabled(False)
        self.again_button.setEnabled(self._sources is not None)

    def _choose_own_scenario(self) -> None:
        if chosen := self.review.chosen:
            choose_scenario(self.document, chosen, self.review.scenario.scenario)

    def _open(self, projected: Projected) -> None:
        with self.document.reporting():
            open_in_steps(self, self.document, projected)

    def _export(self, title: str, name: str, suffix: str, write: Writer) -> None:
        batch, observations = self.batch, self._observations
        path = file_dialogs.ask_to_save(self, title, name, {suffix: title})
        if not (path and batch and observations):
            return
        self.save(path, self._inputs(observations), partial(write, batch, path))

    def _inputs(self, observations: Observations) -> list[Path]:
        return [*{each.path for each in observations.found}, *self.regions.grouping_files]

    def _write_results(
        self,
        batch: Batch,
        path: Path,
        progress: Progress,
        *,
        in_full: bool = True,
        is_for_excel: bool = False,
    ) -> None:
        files = [SourceFile(each.name, checksum(each)) for each in self.regions.grouping_files]
        marks = ExcelMarks.of_system() if is_for_excel else None
        options = ReportOptions(self.document.shared.report_year, excel_marks=marks)
        export_batch(batch, path, files, progress, options=options, in_full=in_full)


def _write_national(batch: Batch, path: Path, _progress: Progress) -> None:
    save_csv(path, partial(uis_csv.write_national, batch))


def _write_regional(batch: Batch, path: Path, _progress: Progress) -> None:
    save_csv(path, partial(uis_csv.write_regional, batch))


def _introduction() -> str:
    return tr(
        "Choose or drop a folder of tables, a file with many countries, or a UIS download "
        "(SDG.zip, SDG_DATA_NATIONAL.csv or a Data Browser export). Each country starts from its "
        "latest usable observation."
    )
