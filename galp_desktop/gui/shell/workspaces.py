"""The two workspaces, literacy and education, whose studies together make a project."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtGui import QUndoStack
from PySide6.QtWidgets import QStackedWidget

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.workspace import literacy_workspace
from galp_desktop.gui.shared.documents.base import Shared
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.workspace import Workspace
from galp_desktop.storage.project.file import Project

if TYPE_CHECKING:
    from galp_desktop.gui.education.document import EducationDocument


class Workspaces(QStackedWidget):
    """Literacy is in view at the start. Education is imported and built when first asked for."""

    NAMES = ("literacy", "education")
    opened = Signal(str)

    def __init__(self, undo_stack: QUndoStack) -> None:
        super().__init__()
        self.undo_stack = undo_stack
        self.shared = Shared(undo_stack)
        self.literacy = LiteracyDocument(self.shared)
        self._built: dict[str, Workspace] = {}
        self.open("literacy")

    @cached_property
    def education(self) -> "EducationDocument":
        from galp_desktop.gui.education.document import EducationDocument

        document = EducationDocument(self.shared)
        document.partner, self.literacy.partner = self.literacy, document
        document.load_files()
        return document

    @property
    def in_view(self) -> Workspace:
        workspace = self.currentWidget()
        assert isinstance(workspace, Workspace)
        return workspace

    def open(self, name: str) -> Workspace:
        """Bring one of NAMES into view."""
        if name not in self._built:
            workspace = self._built[name] = self._build(name)
            workspace.document.load_files()  # only now has a fault a banner to go to
            workspace.switch_requested.connect(self.open)
            workspace.document.undone_or_redone.connect(lambda: self.open(name))
            self.addWidget(workspace)
        self.setCurrentWidget(self._built[name])
        self.opened.emit(name)
        return self.in_view

    def project(self) -> Project:
        education = self.education.work() if self.literacy.partner else ((), 0)
        studies = (*self.literacy.work(), *education, *self.literacy.areas.work())
        return Project(*studies, self.shared.report_year, self.literacy.batch)

    def take(self, project: Project) -> None:
        """Put a project in the place of the open work, which stays if that raises InputError."""
        if project.studies:
            project.studies[project.current].projection  # noqa: B018
        if project.education:
            project.education[project.current_education].projection  # noqa: B018
        self.shared.report_year = project.report_year
        self.literacy.batch = project.batch
        self.literacy.reset(project.studies, project.current)
        self.literacy.areas.reset(project.areas, project.current_areas)
        if project.education or self.literacy.partner:
            self.education.reset(project.education, project.current_education)
        if bool(project.studies) != bool(project.education):
            self.open("literacy" if project.studies else "education")
        elif project.areas and not project.studies:
            self.open("literacy").open_page("areas")
        if self.in_view.entry.name == "files":  # lead with the results
            if self.in_view.document.has_study:
                self.in_view.open_page("overview")
            elif project.batch:
                self.open("literacy").open_page("batch")

    def _build(self, name: str) -> Workspace:
        if name == "literacy":
            return literacy_workspace(self.literacy)
        from galp_desktop.gui.education.workspace import education_workspace

        entry = self._built["literacy"].entries["survey"]
        return education_workspace(self.education, replace(entry, build=_survey_of_education))


def _survey_of_education(document: AnyListedDocument) -> Page[AnyListedDocument]:
    from galp_desktop.gui.literacy.survey.page import SurveyPage
    from galp_desktop.importers.microdata.recipe import Subject

    return SurveyPage(document, Subject.EDUCATION)
