"""From a survey's records to a table, of literacy or of levels of education."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLayout, QSizePolicy, QTabWidget

from galp_desktop.api.surveys import SAMPLE, OpenSurvey, model_table
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import GalpError, InputError, Notice
from galp_desktop.files import refuse_overwriting
from galp_desktop.gui.literacy.survey.answers import (
    AnswersTab,
    RecipeTab,
    SchoolingTab,
    SexAndAgeTab,
)
from galp_desktop.gui.literacy.survey.claim import holds_records
from galp_desktop.gui.literacy.survey.result import PlaceBar, ResultView
from galp_desktop.gui.literacy.survey.variables import VariablesPanel
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import (
    button,
    choice_box,
    column,
    label,
    offer,
    panel,
    placeholder,
    row,
    stack,
    waiting,
)
from galp_desktop.gui.shared.widgets.job_bar import Progress
from galp_desktop.i18n.language import tr
from galp_desktop.importers.microdata.files import SUFFIXES
from galp_desktop.importers.microdata.recipe import Recipe, Subject
from galp_desktop.importers.microdata.table import Tabulation
from galp_desktop.reports import survey as report

_AT_ONCE = 300_000  # records; more than these are tabulated behind a progress bar
Outcome = tuple[Recipe, Tabulation | InputError]


class SurveyPage(Page[AnyListedDocument]):
    shows_results = False

    def __init__(self, document: AnyListedDocument, subject: Subject = Subject.LITERACY) -> None:
        super().__init__(document)
        self.subject = subject
        self.opened: OpenSurvey | None = None
        self.recipe = Recipe(subject)
        self._on_opening: Sequence[Notice] = ()
        self.job = self.job_bar()
        self.job.busy.connect(self._show_busy)
        self.job.failed.connect(self._show_failure)

        self.open = button(tr("Open a Survey…"), self._ask_for_files)
        self.sample = button(tr("Try the Synthetic Sample"), lambda: self.open_files([SAMPLE]))
        self.partner = button("", self._ask_for_partner)
        self.members = choice_box(16)
        self.members.setAccessibleName(tr("File in the zip file"))
        self.members.activated.connect(self._choose_member)
        self.forget = button(tr("Close the Survey"), self._forget)
        self._title = label(role="heading", wrap=True)
        self._hint = placeholder(
            tr(
                "Drop a survey's file of persons on this window: Stata, SPSS, SAS or CSV, also "
                "zipped. For DHS and MICS, drop the women's and the men's file together.\n\n"
                "Only the table is kept. No person's record is saved anywhere."
            )
        )
        self.place, self.result = PlaceBar(subject), ResultView()
        sides = row((self._build_recipe(), 4), (self._build_result(), 5))
        sides.setSpacing(14)
        self._work = panel(sides)
        self._views = stack(self._hint, self._work)
        files = row(
            self.open, self.sample, self.partner, (self._title, 1), self.members, self.forget
        )
        layout = column(files, self.job, (self._views, 1))
        layout.setContentsMargins(0, 4, 0, 4)
        self.setLayout(layout)
        self._show_files()

    def _build_recipe(self) -> QLayout:
        self.variables = VariablesPanel(self.subject)
        self.variables.chosen.connect(
            lambda role, name: self._try(self.recipe.with_variable(role, name))
        )
        self.answers, self.sex_and_age = AnswersTab(self.subject), SexAndAgeTab()
        self._tabs: dict[str, RecipeTab] = {
            tr("Answers"): self.answers,
            tr("Sex and age"): self.sex_and_age,
        }
        if self.subject is Subject.LITERACY:
            self.schooling = self._tabs[tr("People not asked")] = SchoolingTab()
        tabs = QTabWidget()
        for title, tab in self._tabs.items():
            tab.changed.connect(self._try)
            tabs.addTab(tab, title)
        # The lists scroll by themselves. If the page did, its buttons would be out of view.
        self.result.notices.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        return column(self.variables, (tabs, 4), (self.result.notices, 3))

    def _build_result(self) -> QLayout:
        self.place.changed.connect(self._try)
        self.use = button(tr("Use This Table"), self._use, "primary")
        self.keep = button(tr("Keep All Areas"), self._keep, tip=tr("Keep them in the library."))
        self.save = button(tr("Save the Table…"), self._save)
        self._lacking = label(role="hint", wrap=True)
        actions = row(self.use, self.keep, (self._lacking, 1), self.save)
        return column(self.place, (self.result, 1), actions)

    def take_files(self, paths: Sequence[Path]) -> bool:
        if not all(map(holds_records, paths)):
            return False
        self.open_files(paths)
        return True

    def open_files(self, paths: Sequence[Path], member: str | None = None) -> None:
        if paths:
            self.document.tell("")
            work = partial(OpenSurvey, paths, self.subject, member)
            self.job.start(tr("Opening the survey…"), work, self._start)

    def _start(self, opened: OpenSurvey) -> None:
        self.opened = opened
        self.recipe, self._on_opening = opened.first_recipe()
        self.result.ask("")
        self._show_files()
        self._try(self.recipe)

    def _try(self, recipe: Recipe) -> None:
        if self.opened is None or self.job.is_running:
            return
        survey = self.opened.survey
        work = partial(_tabulate, self.opened, recipe)
        if survey.has_read(recipe) and sum(survey.lengths) < _AT_ONCE:
            self._show_outcome(work(lambda _: None))
        else:
            caption = tr("Tabulating…") if survey.has_read(recipe) else tr("Reading the records…")
            self.job.start(caption, work, self._show_outcome)

    def _show_outcome(self, outcome: Outcome) -> None:
        self.recipe, result = outcome
        if isinstance(result, Tabulation):
            self.result.show_tabulation(result, self._on_opening)
        else:
            self.result.ask(str(result))
        self._show_recipe()

    def _show_failure(self, _error: GalpError) -> None:
        """After a cancelled reading, the boxes go back to the recipe of the table in view."""
        if self.opened and not self.opened.survey.lengths:
            self._forget()
        self._show_files()
        self._show_recipe()

    def _show_files(self) -> None:
        survey = self.opened.survey if self.opened else None
        self._views.setCurrentWidget(self._work if survey else self._hint)
        self._title.setText(survey.source.name if survey else "")
        self.sample.setVisible(survey is None)
        self.forget.setVisible(survey is not None)
        self.members.setVisible(bool(survey and survey.others))
        self.partner.setVisible(
            bool(survey and survey.is_of_one_sex_a_file and not survey.parts[1:])
        )
        if survey:
            first, others = survey.parts[0], list(survey.others)
            inner = first.file.member.inner
            offer(self.members, others, others.index(inner) if inner in others else -1)
            for_men, for_women = tr("Add the Men's File…"), tr("Add the Women's File…")
            self.partner.setText(for_men if first.sex is Sex.FEMALE else for_women)

    def _show_recipe(self) -> None:
        if self.opened is None:
            return
        survey, recipe, tabulation = self.opened.survey, self.recipe, self.result.tabulation
        self.variables.show_recipe(survey, recipe)
        for tab in self._tabs.values():
            tab.show_recipe(survey, recipe)
        self.place.show_recipe(recipe)
        has_place = bool(recipe.country and recipe.year)
        self._lacking.setText("" if has_place else tr("First choose the country and the year."))
        for action in (self.use, self.keep):
            action.setEnabled(has_place and tabulation is not None)
        self.keep.setVisible(tabulation is not None and len(tabulation.areas) > 1)
        self.save.setEnabled(tabulation is not None)

    def _show_busy(self, is_busy: bool) -> None:
        self._work.setEnabled(not is_busy)

    def _chosen_files(self, title: str) -> list[Path]:
        return file_dialogs.ask_to_open_many(self, title, tr("Survey records"), SUFFIXES)

    def _ask_for_files(self) -> None:
        self.open_files(self._chosen_files(tr("Open a Survey")))

    def _ask_for_partner(self) -> None:
        if self.opened and (paths := self._chosen_files(self.partner.text().rstrip("…"))):
            self.open_files([*self.opened.paths, *paths])

    def _choose_member(self, index: int) -> None:
        if self.opened:
            self.open_files(self.opened.paths, self.opened.survey.others[index])

    def _forget(self) -> None:
        self.job.stop()
        self.opened = None
        for tab in self._tabs.values():
            tab.forget()
        self.result.ask("")
        self._show_files()

    def _use(self) -> None:
        if not (self.opened and (tabulation := self.result.tabulation)):
            return
        try:
            with waiting():
                table = model_table(tabulation, self.result.area)
                self.opened.remember(self.recipe)
                # First, since opening a page clears what the document is about to tell.
                self.document.page_requested.emit("initialize")
                self.document.take_table(table)
        except GalpError as error:
            self.document.page_requested.emit("survey")
            self.document.report(error)

    def _keep(self) -> None:
        if self.opened and (tabulation := self.result.tabulation):
            with self.document.reporting(), waiting():
                notices = self.opened.keep(tabulation)
                self.document.follow_library()
                role = "warning" if any(each.warning for each in notices) else "information"
                self.document.tell(" ".join(map(str, notices)), role)

    def _save(self) -> None:
        if not (self.opened and (tabulation := self.result.tabulation)):
            return
        kinds = {".xlsx": tr("Excel Workbook"), ".csv": tr("CSV File")}
        name = tr("{survey} table", survey=self.opened.paths[0].stem)
        if path := file_dialogs.ask_to_save(self, tr("Save the Table"), name, kinds):
            with self.document.reporting():
                refuse_overwriting(path, [*self.opened.paths, *self.document.input_files()])
                report.save(tabulation, path)
                self.opened.remember(self.recipe)
                self.document.tell(tr("Saved: {file}", file=path))


def _tabulate(opened: OpenSurvey, recipe: Recipe, progress: Progress) -> Outcome:
    """A recipe that gives no table yet is no failure: the page asks for what it lacks."""
    opened.survey.read(recipe, progress)
    try:
        recipe = opened.survey.completed(recipe)
        return recipe, opened.tabulate(recipe)
    except InputError as question:
        return recipe, question
