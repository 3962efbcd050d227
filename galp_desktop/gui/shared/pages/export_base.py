"""The last step of a workspace: what to report, a preview of it, and a button for each file."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QGridLayout, QLineEdit, QListWidget, QListWidgetItem

from galp_desktop.core.countries import place_name
from galp_desktop.core.places import TableKey
from galp_desktop.files import refuse_overwriting
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.pages.export_preview import Preview
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    label_for,
    offer,
    panel,
    plain_tip,
    row,
    waiting,
)
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.csv_text import ExcelMarks
from galp_desktop.reports.kit.data_names import LONGEST_TITLE
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.reports.kit.pdf import Pdf

_MOST_IN_VIEW = 3  # other scenarios


@dataclass(frozen=True)
class ExportKind:
    name: str
    title: str
    suffix: str
    description: str
    subject: str
    """For the file's name, after the place and the year."""
    write: Callable[[Any, Path, ReportOptions], None]
    """Takes the study."""
    is_for_excel: bool = False


def csv_kinds(subject: str, write: Callable[[Any, Path, ReportOptions], None]) -> list[ExportKind]:
    local = tr("Every figure, to open in your Excel with a double click.")
    plain = tr("Every figure, for databases and other programs.")
    return [
        ExportKind("excel_csv", tr("CSV for Excel"), ".csv", local, subject, write, True),
        ExportKind("csv", tr("CSV File"), ".csv", plain, subject, write),
    ]


class ExportPage(Page[AnyListedDocument]):
    shows_results = False  # it lists the notices in full

    def __init__(
        self,
        document: AnyListedDocument,
        kinds: Sequence[ExportKind],
        report_years: Callable[[Any], range],
        brief: Callable[[Any, ReportOptions], Pdf],
    ) -> None:
        """`report_years` and `brief` take the study."""
        super().__init__(document)
        self._report_years, self._brief = report_years, brief
        self._saved = Path()
        self._left_out: set[tuple[TableKey, str]] = set()
        self._data_names: dict[object, str] = {}
        """By the table's place, year and file, so that a name never passes to another table."""
        self.preview = Preview()
        self.notices = NoticeList()
        self.notices.setMinimumHeight(3 * self.fontMetrics().height())
        open_file = button(tr("Open the File"), lambda: _open(self._saved))
        open_folder = button(tr("Open Its Folder"), lambda: _open(self._saved.parent))
        self.after_saving = panel(row(open_file, open_folder, STRETCH))
        self.after_saving.setEnabled(False)
        document.changed.connect(self._forget_saved)
        heading = label(tr("Read these notices before you publish"), "heading")
        parts = self._choices(), self._buttons(kinds), self.after_saving, heading
        layout = row((column(*parts, (self.notices, 1)), 4), (self.preview, 5))
        layout.setSpacing(12)
        layout.setContentsMargins(0, 4, 0, 4)
        self.setLayout(layout)

    def _choices(self) -> QGridLayout:
        """The report year is chosen above the page, as for every other."""
        self.scenario = choice_box(letters=20)
        self.scenario.activated.connect(self._choose_scenario)
        self.others = QListWidget()
        self.others.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.others.itemChanged.connect(self._include)
        self._others_caption = label_for(self.others, tr("Compare with"))
        self.data_name = QLineEdit()
        self.data_name.setMaxLength(LONGEST_TITLE)
        self.data_name.setPlaceholderText(tr("Optional: the name of the census or survey"))
        self.data_name.textEdited.connect(self._name_data)
        grid = QGridLayout()
        grid.setColumnStretch(1, 1)
        fields = (
            (label_for(self.scenario, tr("Scenario")), self.scenario),
            (self._others_caption, self.others),
            (label_for(self.data_name, tr("Data")), self.data_name),
        )
        for index, (caption, field) in enumerate(fields):
            grid.addWidget(caption, index, 0)
            grid.addWidget(field, index, 1)
        return grid

    def _buttons(self, kinds: Sequence[ExportKind]) -> QGridLayout:
        self.buttons = {}
        cards = QGridLayout()
        cards.setColumnStretch(1, 1)
        for index, kind in enumerate(kinds):
            role = "" if index else "primary"
            self.buttons[kind.name] = button(f"{kind.title}…", partial(self._export, kind), role)
            self.buttons[kind.name].setMinimumHeight(32)
            cards.addWidget(self.buttons[kind.name], index, 0)
            cards.addWidget(label(kind.description, "hint", wrap=True), index, 1)
        return cards

    @property
    def study(self) -> Any:
        """The study in view, without the scenarios that the user has left out."""
        study = self.document.study
        kept = tuple(
            each
            for each in study.scenarios
            if each is study.scenario or (study.key, each.identifier) not in self._left_out
        )
        if len(kept) == len(study.scenarios):
            return study
        return replace(study, scenarios=kept, chosen=kept.index(study.scenario))

    @property
    def options(self) -> ReportOptions:
        files = [file.path for file in self.document.files.values()]
        return ReportOptions(self.document.shared.report_year, self.data_name.text(), files)

    def refresh(self) -> None:
        study = self.document.study
        offer(self.scenario, (each.label for each in study.scenarios), study.chosen)
        self.data_name.setText(self._data_names.get(self._table, ""))
        self._list_others()
        self._show_notices()

    def years(self) -> range:
        return self._report_years(self.document.study)

    def show_year(self) -> None:
        self._request_preview()

    @property
    def _table(self) -> object:
        study = self.document.study
        return study.key, study.baseline.table.source

    def _list_others(self) -> None:
        study = self.document.study
        others = [each for each in study.scenarios if each is not study.scenario]
        with QSignalBlocker(self.others):
            self.others.clear()
            for each in others:
                item = QListWidgetItem(each.label)
                item.setData(Qt.ItemDataRole.UserRole, each.identifier)
                item.setToolTip(plain_tip(each.label))
                is_out = (study.key, each.identifier) in self._left_out
                item.setCheckState(Qt.CheckState.Unchecked if is_out else Qt.CheckState.Checked)
                self.others.addItem(item)
        rows = min(len(others), _MOST_IN_VIEW)
        self.others.setFixedHeight(rows * max(self.others.sizeHintForRow(0), 0) + 6)
        self.others.setVisible(bool(others))
        self._others_caption.setVisible(bool(others))

    def _show_notices(self) -> None:
        study = self.study
        with self.document.reporting():  # another scenario may not fit the table
            self.notices.show_notices(study.projection.notices)
            notices = (notice for each in study.projections for notice in each.notices)
            self.notices.show_notices([*self.document.on_file(study), *notices])

    def _request_preview(self) -> None:
        # A copy, since results are cached as they are computed, and the window uses its own.
        self.preview.request(partial(self._brief, replace(self.study), self.options))

    def _choose_scenario(self, index: int) -> None:
        if index != self.document.study.chosen:
            self.document.edit(tr("Choose a scenario"), replace(self.document.study, chosen=index))

    def _include(self, item: QListWidgetItem) -> None:
        scenario = self.document.study.key, item.data(Qt.ItemDataRole.UserRole)
        self._left_out.discard(scenario)
        if item.checkState() == Qt.CheckState.Unchecked:
            self._left_out.add(scenario)
        self._show_notices()
        self._request_preview()

    def _name_data(self, name: str) -> None:
        self._data_names[self._table] = name
        self._request_preview()

    def _forget_saved(self) -> None:
        """The file is no longer that of the work in view."""
        self.after_saving.setEnabled(False)

    def _export(self, kind: ExportKind) -> None:
        country, area, year = self.document.study.key
        name = f"{place_name(country, area)} {year} {kind.subject}"
        path = file_dialogs.ask_to_save(self, kind.title, name, {kind.suffix: kind.title})
        if path is None:
            return
        self._forget_saved()
        marks = ExcelMarks.of_system() if kind.is_for_excel else None
        with waiting(), self.document.reporting():
            refuse_overwriting(path, self.document.input_files())
            kind.write(self.study, path, replace(self.options, excel_marks=marks))
            self._saved = path
            self.after_saving.setEnabled(True)
            self.document.tell(tr("Saved: {file}", file=path))


def _open(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
