"""Areas: a country with its provinces, districts and residences as one study."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLayout, QMenu, QTabWidget, QWidget

from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.api.areas import SAMPLE_BOUNDARIES, SAMPLE_TABLE
from galp_desktop.core.years import nearest_year
from galp_desktop.files import refuse_overwriting
from galp_desktop.gui.literacy.areas.bars import LevelBar, PlanBar
from galp_desktop.gui.literacy.areas.inputs import AreaInputs, tables_and_boundaries
from galp_desktop.gui.literacy.areas.lists import AdjustmentTab, RankingsTab
from galp_desktop.gui.literacy.areas.map_tab import AreaMapTab
from galp_desktop.gui.literacy.areas.people_tab import PeopleTab
from galp_desktop.gui.literacy.areas.place_tab import PlaceTab
from galp_desktop.gui.literacy.areas.tab import AreaTab
from galp_desktop.gui.literacy.areas.target_tab import TargetTab
from galp_desktop.gui.literacy.areas.worker import AreaWorker, Change
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.base import ANY_YEAR
from galp_desktop.gui.shared.documents.listed_study import status_line
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    offer,
    panel,
    placeholder,
    row,
    stack,
)
from galp_desktop.gui.shared.widgets.elided import ElidedLabel
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.i18n.language import tr
from galp_desktop.importers.boundaries.reading import BOUNDARY_SUFFIXES
from galp_desktop.reports.literacy.areas import content
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.reports.literacy.areas.export import export_areas
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES


class AreasPage(Page[LiteracyDocument]):
    shows_results = False  # the notices are those of the areas, not of the country in the list

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.areas = document.areas
        self.report: AreaReport | None = None
        """What is in view. None while there is no study, or while it lacks its results."""
        self._filled: set[AreaTab] = set()
        self.job, self.saving = AreaWorker(self.areas), self.job_bar()
        self.plan, self.levels = PlanBar(document), LevelBar()
        self.summary = label(role="hint", wrap=True)
        self.notices = NoticeBar()
        self._build_tabs()
        self._results = panel(column((self.tabs, 1), self.summary, self.notices))
        self._empty = self._build_introduction()
        self.project_button = button(tr("Project the Areas"), self.refresh, "primary")
        self._waiting = panel(column(STRETCH, row(STRETCH, self.project_button, STRETCH), STRETCH))
        self._views = stack(self._empty, self._waiting, self._results)
        layout = column(self._build_heading(), (self._views, 1))
        layout.setContentsMargins(0, 4, 0, 4)
        self.setLayout(layout)

        self.job.failed.connect(document.report)
        self.job.failed.connect(self._show)  # puts the controls back
        self.job.worked_out.connect(self._show)
        self.job.not_understood.connect(self._preview)
        for bar in (self.job, self.saving):
            bar.busy.connect(self._show_busy)
        self.plan.edited.connect(self._edit)
        self.levels.changed.connect(self._show)
        self.areas.changed.connect(self._follow_study)
        self.areas.files_given.connect(self.take_files)

    def _build_heading(self) -> QLayout:
        self.title = ElidedLabel("heading")
        self.studies = choice_box()
        self.studies.setAccessibleName(tr("Study"))
        self.studies.activated.connect(lambda index: self.areas.reset(self.areas.studies, index))
        menu = QMenu(self)
        menu.addAction(tr("Open Files…"), self._ask_for_files)
        menu.addAction(tr("Open the Library's Areas"), self._open_library)
        menu.addAction(tr("Try the Synthetic Sample"), self._open_sample)
        menu.addSeparator()
        self.again_action = menu.addAction(tr("Read the Files Again"), self._read_again)
        self.remove_action = menu.addAction(
            tr("Remove from the Project"), lambda: self.areas.remove(tr("Remove the areas"))
        )
        self.study_button = button(tr("Study"), lambda: None)
        self.study_button.setMenu(menu)
        menu = QMenu(self)
        kinds = {".xlsx": tr("Excel Workbook"), ".pdf": tr("PDF Brief"), ".csv": tr("CSV File")}
        for suffix, kind in kinds.items():
            menu.addAction(f"{kind}…", partial(self._export, suffix, kind))
        self.export_button = button(tr("Export"), lambda: None)
        self.export_button.setMenu(menu)
        # The bars take the title's place, so that the page does not jump at every edit.
        bars = ((self.job, 1), (self.saving, 1))
        menus = (self.study_button, self.export_button)
        return row((self.title, 1), *bars, self.plan, self.studies, *menus)

    def _build_introduction(self) -> QWidget:
        self.files_button = button(tr("Open Files…"), self._ask_for_files, "primary")
        self.library_button = button(tr("Open the Library's Areas"), self._open_library)
        self.sample_button = button(tr("Try the Synthetic Sample"), self._open_sample)
        text = tr(
            "Project a country's provinces, districts and urban and rural parts together, so that "
            "they add up to the country. Open or drop the census tables, with a file of boundaries "
            "if you want maps.\n\nFor a survey, click Keep All Areas under its table, and then "
            "open the library's areas."
        )
        ways = row(STRETCH, self.files_button, self.library_button, self.sample_button, STRETCH)
        layout = column(STRETCH, row(STRETCH, (placeholder(text), 3), STRETCH), ways, STRETCH)
        layout.setSpacing(16)
        return panel(layout)

    def _build_tabs(self) -> None:
        document = self.document
        self.map, self.rankings = AreaMapTab(document), RankingsTab(document)
        self.place, self.target = PlaceTab(document), TargetTab(document)
        self.people, self.adjustment = PeopleTab(document), AdjustmentTab(document)
        self.tabs = QTabWidget()
        for tab, title in (
            (self.map, tr("Map")),
            (self.rankings, tr("Rankings")),
            (self.place, tr("One Area")),
            (self.target, tr("Target")),
            (self.people, tr("Where People Live")),
            (self.adjustment, tr("Adjustment")),
        ):
            self.tabs.addTab(tab, title)
            tab.edited.connect(self._edit)
            tab.opened.connect(self._open_area)
        self.tabs.setCornerWidget(self.levels)
        self.tabs.currentChanged.connect(self._show_tab)
        self.map.year_chosen.connect(document.set_year)
        self.people.inputs_changed.connect(self._read_anew)

    def refresh(self) -> None:
        study = self.areas.study
        if study and not study.is_worked_out and not self.job.is_running:
            self.job.work_out(study)
        self._show()

    def status(self) -> str:
        if (study := self.areas.study) is None:
            return ""
        scenario, national = study.assumptions.scenario, study.assumptions.start.national
        place = content.country(study)
        return status_line(place, study.years[0], scenario.label, national.population)

    def years(self) -> range:
        return self.areas.study.years if self.areas.study else ANY_YEAR

    @property
    def year(self) -> int:
        """The report year, as far as the study reaches it."""
        return nearest_year(self.document.shared.report_year, self.years())

    def show_year(self) -> None:
        if self.report and self.report.year != self.year:
            self.report = replace(self.report, year=self.year)
            self._show_tab()

    def take_files(self, paths: Sequence[Path]) -> bool:
        tables, boundaries = tables_and_boundaries(paths)
        if tables:
            self._read(AreaInputs(tables), boundaries)
        elif boundaries and self.report:
            self.tabs.setCurrentWidget(self.map)
            self.map.panel.take_file(boundaries)
        else:
            self.document.tell(tr("Open the areas' tables first, and then their boundaries."))
        return True

    def _follow_study(self) -> None:
        study = self.areas.study
        if not (study and self.report and study.hierarchy is self.report.study.hierarchy):
            self.map.panel.job.stop()  # the boundaries that it reads are for other areas
        self.report = None
        if self.isVisible():
            self.refresh()
            self.years_changed.emit()

    def _show(self) -> None:
        study, studies = self.areas.study, self.areas.studies
        self.report = None
        if study and study.is_worked_out:
            self.report = self.levels.report_on(study, self.year)
            self.plan.show_study(study)
        self.plan.setVisible(self.report is not None)
        self.title.set_text(content.title(AreaReport(study, study.years[0])) if study else "")
        names = (f"{content.country(each)}, {each.years[0]}" for each in studies)
        offer(self.studies, names, self.areas.current)
        self.studies.setVisible(len(studies) > 1)
        for each in (self.study_button, self.export_button):
            each.setVisible(study is not None)
        self.people.inputs = inputs = self.job.inputs_of(study) if study else None
        self.again_action.setEnabled(inputs is not None)
        self.map.panel.inputs = self._input_files()
        self._filled.clear()
        self._views.setCurrentWidget(
            self._results if self.report else self._waiting if study else self._empty
        )
        if self.report:
            self.summary.setText(content.in_short(self.report))
            self.notices.show_notices(self.report.study.notices)
            self._show_tab()
        self._show_busy()

    def _show_tab(self) -> None:
        tab = self.tabs.currentWidget()
        assert isinstance(tab, AreaTab)
        self._fill(tab)

    def _fill(self, tab: AreaTab) -> None:
        if self.report is None:
            return
        if tab in self._filled:
            tab.show_year(self.report)
        else:
            self._filled.add(tab)
            tab.show_report(self.report)

    def _show_busy(self) -> None:
        for each in (self._results, self.plan):
            each.setEnabled(not self.job.is_reading)
        self.project_button.setVisible(not self.job.is_running)
        is_busy = self.job.is_running or self.saving.is_running
        self.title.setVisible(not is_busy)
        self.export_button.setEnabled(self.report is not None and not is_busy)

    def _open_area(self, name: str) -> None:
        self.place.name = name
        self._filled.discard(self.place)
        self.tabs.setCurrentWidget(self.place)

    def _edit(self, text: str, change: Change) -> None:
        self.document.tell("")
        self.job.edit(text, change)

    def _read(self, inputs: AreaInputs, boundaries: Path | None = None) -> None:
        picked = self.document.picked
        country = picked if isinstance(picked, str) else picked[0]
        self.document.tell("")
        self.job.read(tr("Open the areas"), replace(inputs, country=country), boundaries)

    def _read_anew(self, text: str, inputs: AreaInputs) -> None:
        self.document.tell("")
        self.job.read(text, inputs, plans=self.areas.study)

    def _read_again(self) -> None:
        if inputs := self.people.inputs:
            self._read_anew(tr("Read the table"), inputs.with_tables(inputs.tables))

    def _ask_for_files(self) -> None:
        suffixes = dict.fromkeys([*TABLE_SUFFIXES, ".gz", *BOUNDARY_SUFFIXES])
        if paths := file_dialogs.ask_to_open_many(self, tr("Areas"), tr("Tables"), suffixes):
            self.take_files(paths)

    def _open_library(self) -> None:
        self._read(AreaInputs())

    def _open_sample(self) -> None:
        self._read(AreaInputs([SAMPLE_TABLE]), SAMPLE_BOUNDARIES)

    def _preview(self, paths: list[Path]) -> None:
        """The preview asks for what the files leave open, and shows their faults in their cells."""
        self.document.page_requested.emit("files")
        self.document.files_added.emit(paths)
        self.document.tell(tr("When one area's table is read correctly, click All Areas."))

    def _input_files(self) -> list[Path]:
        own = self.people.inputs.files if self.people.inputs else []
        return [*own, *self.document.input_files()]

    def _export(self, suffix: str, kind: str) -> None:
        if self.report is None:
            return
        self._fill(self.map)
        # The rankings are of whole areas, while the map is the one in view.
        report, shown = replace(self.report, residence=""), self.map.panel.map
        if path := file_dialogs.ask_to_save(self, kind, _file_name(report.study), {suffix: kind}):
            with self.document.reporting():
                refuse_overwriting(path, self._input_files())
                export = partial(export_areas, report, path, maps=[shown] if shown else [])
                self.saving.start(
                    tr("Saving…"),
                    lambda progress: export(progress=progress),
                    lambda _: self.document.tell(tr("Saved: {file}", file=path)),
                )


def _file_name(study: AreaStudy) -> str:
    return tr("{place} {year} areas", place=content.country(study), year=study.years[0])
