"""Taking a user's files into the list: at once if they are plain, else with questions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QComboBox

from galp_desktop.api.education import EducationFile
from galp_desktop.core.countries import all_countries, country_name, place_name
from galp_desktop.core.messages import CancelledError, GalpError, InputError, Message
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.education.level_order import LevelOrder
from galp_desktop.gui.education.table_grid import TableGrid
from galp_desktop.gui.shared.pages.files_base import ImporterBase, announce
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    column,
    label,
    label_for,
    offer,
    panel,
    row,
    waiting,
)
from galp_desktop.gui.shared.widgets.file_job import FileJob
from galp_desktop.gui.shared.widgets.notices import Banner, NoticeList
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.models.education.table import EducationTable
from galp_desktop.storage.import_choices import save_pasted
from galp_desktop.storage.initial_files import InitialFile
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES
from galp_desktop.tables.labels import fold
from galp_desktop.tables.questions import QuestionError

_YEARS = range(1950, 2051)


class Importer(ImporterBase):
    SUFFIXES = TABLE_SUFFIXES

    def __init__(self, document: EducationDocument) -> None:
        super().__init__()
        self._document = document
        self._queue: list[Path] = []
        self._replaced: InitialFile | None = None
        self._path = Path()
        self._file: EducationFile | None = None
        self._table: EducationTable | None = None
        self._asked: dict[str, list[Any]] = {}
        """The possible answers to each question so far, in the order of asking."""
        self._answers: dict[str, Any] = {}
        self._title = label(role="heading")
        self.banner, self.job = Banner(), FileJob()
        self.job.failed.connect(self._show_failure)
        captions = {"country": tr("Country"), "year": tr("Year"), "select": tr("Scenario")}
        self.boxes = {keyword: QComboBox() for keyword in captions}
        self._pickers = {}
        for keyword, box in self.boxes.items():
            box.setPlaceholderText(tr("Choose"))
            box.setMaxVisibleItems(20)
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            box.setMaximumWidth(320)
            box.currentIndexChanged.connect(partial(self._answer, keyword))
            self._pickers[keyword] = panel(row(label_for(box, captions[keyword]), box))
        self.order = LevelOrder()
        self.order.chosen.connect(self._take_order)
        self.grid = TableGrid()
        self.notices = NoticeList()
        self.notices.setFixedHeight(5 * self.fontMetrics().height())
        self.accept = button(tr("Use This Table"), self._accept, "primary")
        self.cancel = button(tr("Cancel"), self._go_on)
        self.job.busy.connect(lambda is_busy: self.cancel.setEnabled(not is_busy))
        self.setLayout(
            column(
                self._title,
                self.job,
                self.banner,
                row(*self._pickers.values(), STRETCH),
                self.order,
                (self.grid, 1),
                self.notices,
                row(STRETCH, self.cancel, self.accept),
            )
        )

    def add(self, paths: Sequence[Path], in_place_of: InitialFile | None = None) -> None:
        self._queue, self._replaced = list(paths), in_place_of
        self._go_on()

    def review(self, file: InitialFile) -> None:
        self._queue, self._replaced = [], None
        self._open(file.path, file.choice or {})
        self.asking.emit(True)

    def paste(self) -> None:
        with self._document.reporting():
            if not (text := QGuiApplication.clipboard().text()).strip():
                raise InputError(Message("selection.empty_clipboard"))
            self._queue, self._replaced = [], None
            self._open(save_pasted(text), {})
            self._title.setText(tr("Pasted table"))
            self.asking.emit(True)

    def _go_on(self) -> None:
        if not self._queue:
            self.asking.emit(False)
            return
        self._open(self._queue.pop(0), {}, then=self._take_if_plain)
        if self.job.is_running:
            self.asking.emit(True)

    def _take_if_plain(self) -> None:
        table = self._table
        if table is None or any(each.warning for each in table.notices) or not self._take():
            self.asking.emit(True)
        else:
            self._go_on()

    def _open(
        self, path: Path, wanted: Mapping[str, Any], then: Callable[[], None] = lambda: None
    ) -> None:
        def opened(file: EducationFile) -> None:
            self._file = file
            if "levels" in wanted:
                self._answers["levels"] = wanted["levels"]
            self._read(wanted)
            then()

        self._path, self._asked, self._answers, self._table = path, {}, {}, None
        self._title.setText(path.name)
        self._show("", "")
        self.job.read(path, partial(EducationFile, path), opened)

    def _show_failure(self, error: GalpError) -> None:
        if isinstance(error, CancelledError):
            self._go_on()
        else:
            self._show(str(error), "error")
            self.asking.emit(True)

    def _answer(self, keyword: str, index: int) -> None:
        # Later questions depend on this answer: another country may have other years.
        wanted, order = self._answers, list(self._asked)
        kept = order[: order.index(keyword) + 1]
        self._asked = {each: self._asked[each] for each in kept}
        self._answers = {each: wanted[each] for each in kept[:-1]}
        self._answers[keyword] = self._asked[keyword][index]
        if "levels" in wanted:
            self._answers["levels"] = wanted["levels"]
        self._read(wanted)

    def _take_order(self, names: list[str]) -> None:
        self._answers["levels"] = names
        self._read(self._answers)
        self.order.setVisible(self._table is None)  # a refused order can be changed

    @waiting()
    def _read(self, wanted: Mapping[str, Any]) -> None:
        """Read on until a question comes that `wanted` does not answer."""
        assert self._file is not None
        self._table = None
        try:
            self._table = self._file.read(**self._answers)
        except InputError as error:
            if isinstance(error, QuestionError) and error.keyword == "levels":
                self._show(str(error.question), "warning")
                self.order.ask(error.choices)
                return
            is_open = isinstance(error, QuestionError) and error.keyword not in self._asked
            if isinstance(error, QuestionError) and is_open and _options(error):
                self._ask(error, wanted)
                return
            self._show(str(error), "error")
        else:
            self._show(_summary(self._table), "information")

    def _ask(self, error: QuestionError, wanted: Mapping[str, Any]) -> None:
        keyword, options = error.keyword, _options(error)
        self._asked[keyword] = values = list(options)
        is_answered = wanted.get(keyword) in values
        offer(
            self.boxes[keyword],
            options.values(),
            values.index(wanted[keyword]) if is_answered else -1,
        )
        if is_answered:
            self._answers[keyword] = wanted[keyword]
            self._read(wanted)
        else:
            self._show(str(error.question), "warning")

    def _show(self, text: str, role: str) -> None:
        self.banner.show_message(text, role)
        self.order.hide()
        for keyword, picker in self._pickers.items():
            picker.setVisible(keyword in self._asked)
        self.accept.setEnabled(self._table is not None)
        self.notices.setVisible(self._table is not None)
        if self._table:
            self.grid.show_table(self._table)
            self.notices.show_notices(self._table.notices)
        else:
            self.grid.show_rows([], [])

    def _accept(self) -> None:
        if self._take():
            self._go_on()

    def _take(self) -> bool:
        table, choice = self._table, dict(self._answers) or None
        assert table is not None
        file = InitialFile(table.key, self._path, choice)
        earlier = self._replaced or self._document.files.get(table.key)
        if earlier and earlier.key[:2] == table.key[:2]:
            file = replace(earlier, path=self._path, choice=choice)
        try:
            with waiting():
                self._document.take(table, file)
        except InputError as error:
            self.banner.show_message(str(error), "error")
            return False
        announce(self._document, self._path, table.key)
        return True


def _options(error: QuestionError) -> dict[Any, str]:
    """Each possible answer with its label: the file's, or where it does not say, all there are."""
    if error.keyword == "year":
        return {int(year): str(year) for year in error.choices or _YEARS}
    if error.keyword == "country":
        codes = error.choices or [country.iso3 for country in all_countries()]
        names = {code: country_name(code) for code in codes}
        return dict(sorted(names.items(), key=lambda pair: fold(pair[1])))
    return dict(error.choices) if error.keyword == "select" else {}


def _summary(table: EducationTable) -> str:
    return tr(
        "Read: {place}, {year}. Levels, from the lowest: {levels}.",
        place=place_name(*table.key[:2]),
        year=table.year,
        levels=spaced("; ").join(level.label for level in table.levels),
    )
