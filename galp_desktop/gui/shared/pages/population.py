"""The Population page: import, choose and remove populations, and set the reference date."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QMessageBox

from galp_desktop.core.countries import all_countries, country_name
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.population import ReferenceDate
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.documents.population_choice import apply_choice
from galp_desktop.gui.shared.pages.base import Page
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
)
from galp_desktop.gui.shared.widgets.grid import Column, Grid
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.i18n.language import tr
from galp_desktop.storage.population import store
from galp_desktop.storage.population.listing import Entry, headings, listing
from galp_desktop.storage.population.sources import POPULATION_SUFFIXES, import_population
from galp_desktop.tables.labels import fold
from galp_desktop.tables.questions import QuestionError

_DATES = list(ReferenceDate)
_WIDEST_COLUMN = 230

Outcome = tuple[store.Import, Sequence[Notice]] | QuestionError


class PopulationPage(Page[AnyListedDocument]):
    shows_results = False

    def __init__(self, document: AnyListedDocument) -> None:
        super().__init__(document)
        self._entries: list[Entry] = []
        self.table = Grid(tr("Populations"))
        self.table.select_one_row()
        self.table.itemSelectionChanged.connect(self._enable)
        self.use = button(tr("Use This Population"), self._use)
        self.table.activated.connect(lambda _index: self.use.click())
        self.remove = button(tr("Remove…"), self._remove)
        self.date = choice_box()
        self.date.activated.connect(self._set_date)
        self.in_view = label(role="hint", wrap=True)

        self.add = button(tr("Import Files…"), self._ask_for_files, "primary")
        self.country = QComboBox()
        self.country.addItem(tr("As the files say"))
        for iso3 in sorted((c.iso3 for c in all_countries()), key=lambda c: fold(country_name(c))):
            self.country.addItem(country_name(iso3), iso3)
        self.dated = QComboBox()
        self.dated.addItems([tr("As the files say"), *(date.label for date in _DATES)])
        self.job = self.job_bar()
        self.job.busy.connect(self._enable)
        self._asked_about: Sequence[Path] = ()
        self._question = label(wrap=True)
        self.thousands = button(tr("Thousands"), lambda: self._import(self._asked_about, True))
        self.persons = button(tr("Persons"), lambda: self._import(self._asked_about, False))
        self.unit_question = panel(row((self._question, 1), self.thousands, self.persons))
        self.unit_question.hide()
        self.notices = NoticeList()
        self.notices.hide()
        self._lay_out()

    def _lay_out(self) -> None:
        date_label = label_for(self.date, tr("Give results for"))
        how = tr(
            "The built-in table is interpolated. For exact counts, download the population by "
            "single age and sex from population.un.org/wpp, or use a national projection with "
            "the columns iso3, year, age, male, female. Choose or drop all its files together: "
            "male and female, or estimates and projections."
        )
        options = (
            *(label_for(self.country, tr("Country")), self.country),
            *(label_for(self.dated, tr("Date of the figures")), self.dated),
        )
        layout = column(
            label(tr("Populations"), "heading"),
            (self.table, 1),
            row(self.use, self.remove, STRETCH, date_label, self.date),
            self.in_view,
            label(tr("Import a population"), "heading"),
            label(how, wrap=True),
            row(self.add, STRETCH, *options),
            (panel(column(self.job, self.unit_question, (self.notices, 100), STRETCH)), 1),
        )
        layout.setSpacing(10)
        layout.setContentsMargins(0, 4, 0, 8)
        self.setLayout(layout)

    def refresh(self) -> None:
        with self.document.reporting():
            stored = store.read_store()
            self._entries = listing(stored)
            offer(self.date, (date.label for date in _DATES), _DATES.index(stored.reference_date))
            self._show_entries()
        self.in_view.setVisible(self.document.has_study)
        if self.document.has_study:
            source = self.document.study.baseline.population.description
            self.in_view.setText(tr("The open table uses: {source}", source=source))
        self._enable()

    def take_files(self, paths: Sequence[Path]) -> bool:
        if self.job.is_running:
            self.document.tell(tr("An import is running. Wait for it, or cancel it."), "warning")
            return True
        self._import(paths, thousands=None)
        return True

    def _import(self, paths: Sequence[Path], thousands: bool | None) -> None:
        self.document.tell("")
        self.notices.hide()
        self.unit_question.hide()
        self._asked_about = paths
        country, dated = self.country.currentData(), [None, *_DATES][self.dated.currentIndex()]

        def work(progress: Progress) -> Outcome:
            try:
                return import_population(
                    paths, progress, country=country, dated=dated, thousands=thousands
                )
            except QuestionError as asked:
                return asked

        with self.document.reporting():
            self.job.start(tr("Importing…"), work, partial(self._imported, store.read_store()))

    def _show_entries(self) -> None:
        names = {store.BUILT_IN: tr("built-in")}  # the commands list the name that they take
        rows = [
            (tr("In use") if each.in_use else "", names.get(each.name, each.name), *each.cells[1:])
            for each in self._entries
        ]
        self.table.show_rows([Column(title) for title in ("", *headings())], rows)
        self.table.fit_columns(stretching=len(headings()))
        for index in range(len(headings())):
            self.table.setColumnWidth(index, min(self.table.columnWidth(index), _WIDEST_COLUMN))
        for number, cells in enumerate(rows):
            for index, text in enumerate(cells):
                self.table.cell(number, index).setToolTip(plain_tip(text))
        self.table.selectRow(next(n for n, each in enumerate(self._entries) if each.in_use))

    @property
    def _selected(self) -> Entry | None:
        rows = self.table.selectionModel().selectedRows()
        return self._entries[rows[0].row()] if rows else None

    def _enable(self) -> None:
        is_idle, entry = not self.job.is_running, self._selected
        for control in (self.add, self.country, self.dated, self.date):
            control.setEnabled(is_idle)
        self.use.setEnabled(is_idle and entry is not None)
        is_own = entry is not None and entry.name not in (store.BUILT_IN, store.BUNDLED)
        self.remove.setEnabled(is_idle and is_own)

    def _ask_for_files(self) -> None:
        title = tr("Import a population")
        paths = file_dialogs.ask_to_open_many(self, title, tr("Population"), POPULATION_SUFFIXES)
        if paths:
            self.take_files(paths)

    def _imported(self, before: store.Store, outcome: Outcome) -> None:
        if isinstance(outcome, QuestionError):
            self._question.setText(str(outcome.question))
            self.unit_question.show()
            return
        added, notices = outcome
        done = Notice(Message("window.population_imported", source=added.source))
        self.notices.show_notices([done, *notices])
        self.notices.show()
        # These answers were about these files, and would be wrong for the next ones.
        self.country.setCurrentIndex(0)
        self.dated.setCurrentIndex(0)
        with self.document.reporting():
            apply_choice(self.document, before)
        self.refresh()

    def _use(self) -> None:
        if entry := self._selected:
            self._change(partial(store.choose_population, entry.name))

    def _remove(self) -> None:
        if entry := self._selected:
            question = tr("Remove {name}? The files that it came from are kept.", name=entry.name)
            answer = QMessageBox.question(self, tr("Population"), question)
            if answer == QMessageBox.StandardButton.Yes:
                self._change(partial(store.remove_import, entry.name), entry.in_use)

    def _set_date(self, index: int) -> None:
        self._change(partial(store.set_reference_date, _DATES[index]))

    def _change(self, change: Callable[[], None], affects_results: bool = True) -> None:
        self.document.tell("")
        self.notices.hide()
        with self.document.reporting():
            before = store.read_store()
            change()
            if affects_results:
                apply_choice(self.document, before)
        self.refresh()
