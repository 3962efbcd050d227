"""The one window: its workspace, status line, and files that are dropped on it."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QMimeData, QSize, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QUndoStack
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QStackedWidget

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.workspace import literacy_workspace
from galp_desktop.gui.shared.widgets.basics import label
from galp_desktop.gui.shared.widgets.job_bar import JobBar
from galp_desktop.gui.shared.workspace import Workspace
from galp_desktop.gui.shell.menus import add_menus
from galp_desktop.gui.shell.project_files import ProjectFiles

if TYPE_CHECKING:
    from galp_desktop.gui.education.document import EducationDocument
    from galp_desktop.gui.shell.help import HelpWindow

FIRST_SIZE = QSize(1340, 700)


class MainWindow(QMainWindow):
    workspace_names = ("literacy", "education")
    workspace_changed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.undo_stack = QUndoStack(self)
        self.document = LiteracyDocument(self.undo_stack)
        self.help: HelpWindow | None = None
        self.status = label()
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.status.setIndent(6)
        self.statusBar().addWidget(self.status, 1)
        self._workspaces = QStackedWidget()
        self.setCentralWidget(self._workspaces)
        self._built: dict[str, Workspace] = {}
        self.literacy = self.show_workspace("literacy")
        self.document.load_files()
        self.projects = ProjectFiles(self)
        add_menus(self)
        self.setAcceptDrops(True)
        self.resize(FIRST_SIZE.boundedTo(self.screen().availableSize() - QSize(16, 40)))
        self.focus_list()

    @property
    def workspace(self) -> Workspace:
        """The workspace in view."""
        workspace = self._workspaces.currentWidget()
        assert isinstance(workspace, Workspace)
        return workspace

    @cached_property
    def education_document(self) -> "EducationDocument":
        from galp_desktop.gui.education.document import EducationDocument

        document = EducationDocument(self.undo_stack)
        document.partner, self.document.partner = self.document, document
        document.load_files()
        return document

    @property
    def picture_caption(self) -> str:
        return self.workspace.status

    def show_workspace(self, name: str) -> Workspace:
        """Bring "literacy" or "education" into view. The second is built when first asked for."""
        if name not in self._built:
            workspace = self._built[name] = self._build_workspace(name)
            workspace.document.changed.connect(self._show_status)
            workspace.document.undone_or_redone.connect(lambda: self.show_workspace(name))
            self._workspaces.addWidget(workspace)
        self._workspaces.setCurrentWidget(self._built[name])
        self._show_status()
        self.workspace_changed.emit(name)
        return self._built[name]

    def tell(self, text: str, role: str = "information") -> None:
        self.workspace.document.tell(text, role)

    def focus_list(self) -> None:
        self.workspace.chooser.setFocus()

    def open_step(self, index: int) -> None:
        name = list(self.workspace.entries)[index]
        self.workspace.open_page(name)
        self.workspace.buttons[name].setFocus()

    def open_files(self, paths: Sequence[Path]) -> None:
        """Open a project, or hand other files to the page that can use them."""
        suffixes = {path.suffix.lower() for path in paths}
        if suffixes == {".galp"}:
            self.projects.open(paths[0])
            return
        if suffixes == {".toml"} and self.workspace.document.has_study:
            self.workspace.open_page("scenario")
        self.workspace.take_files(paths)

    def show_help(self) -> None:
        from galp_desktop.gui.shell.help import HelpWindow

        self.help = self.help or HelpWindow(self)
        self.help.open_page(self.workspace.entry.help_page)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _local_paths(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.open_files(_local_paths(event.mimeData()))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.workspace.document.warn_if_file_changed()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.projects.may_close():
            event.ignore()
            return
        for bar in self.findChildren(JobBar):
            bar.stop()
        self.undo_stack.blockSignals(True)  # it would signal again while it is being destroyed

    def _build_workspace(self, name: str) -> Workspace:
        if name == "literacy":
            return literacy_workspace(self.document)
        from galp_desktop.gui.education.workspace import education_workspace

        workspace = education_workspace(self.education_document)
        self.education_document.load_files()  # again, now that a fault has a banner to go to
        return workspace

    def _show_status(self) -> None:
        self.status.setText(self.workspace.status)


def _local_paths(dropped: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in dropped.urls() if url.isLocalFile()]
