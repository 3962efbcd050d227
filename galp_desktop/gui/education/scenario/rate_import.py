"""Importing a file of rates, with a line for the question that the file leaves open."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame

from galp_desktop.api.education import import_rates
from galp_desktop.gui.education.document import EducationDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.widgets.basics import button, choice_box, label, offer, row, waiting
from galp_desktop.i18n.language import tr
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES
from galp_desktop.tables.questions import QuestionError


class RateImport(QFrame):
    """It is hidden unless it has a question."""

    imported = Signal(object)
    """The scenario as it was before."""

    def __init__(self, document: EducationDocument) -> None:
        super().__init__()
        self._document = document
        self._path = Path()
        self._answers: Mapping[str, str] = {}
        self._keyword = ""
        self._choices: list[str] = []
        self.question = label(wrap=True)
        self.box = choice_box()
        self.box.setPlaceholderText(tr("Choose"))
        self.box.setMaximumWidth(320)
        self.accept = button(tr("Import"), self._answer, "primary")
        self.box.currentIndexChanged.connect(lambda: self.accept.setEnabled(True))
        layout = row((self.question, 1), self.box, self.accept, button(tr("Cancel"), self.hide))
        layout.setContentsMargins(8, 3, 4, 3)
        self.setLayout(layout)
        self.setProperty("role", "warning")
        self.hide()

    def ask_for_file(self) -> None:
        title = tr("Import rates")
        if path := file_dialogs.ask_to_open(self, title, tr("Tables"), TABLE_SUFFIXES):
            self.take(path)

    def take(self, path: Path) -> None:
        self._path = path
        self._read({})

    def _answer(self) -> None:
        self._read({**self._answers, self._keyword: self._choices[self.box.currentIndex()]})

    def _read(self, answers: Mapping[str, str]) -> None:
        document, before = self._document, self._document.study.scenario
        self.hide()
        document.tell("")
        select = [answers["select"]] if "select" in answers else []
        with document.reporting(), waiting():
            try:
                study, notices = import_rates(
                    document.study, answers.get("kind"), self._path, select=select
                )
            except QuestionError as error:
                if error.keyword not in {"kind", "select"} - set(answers):
                    raise
                self._ask(error, answers)
                return
            study.projection  # noqa: B018 - rates that cannot be used are not announced
            document.edit_scenario(tr("Import rates"), study.scenario)
            self.imported.emit(before)
            is_doubtful = any(notice.warning for notice in notices)
            document.tell("\n".join(map(str, notices)), "warning" if is_doubtful else "information")

    def _ask(self, error: QuestionError, answers: Mapping[str, str]) -> None:
        self._answers, self._keyword, self._choices = answers, error.keyword, list(error.choices)
        self.question.setText(str(error.question))
        self.box.setAccessibleName(str(error.question))
        offer(self.box, error.choices.values(), -1)
        self.accept.setEnabled(False)
        self.show()
        self.box.setFocus()
