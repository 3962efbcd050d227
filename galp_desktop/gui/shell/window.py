"""The one window: its workspaces, and files that are dropped on it."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QMimeData, QSize
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QUndoStack
from PySide6.QtWidgets import QLabel, QMainWindow

from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.job_bar import JobBar
from galp_desktop.gui.shared.workspace import Workspace
from galp_desktop.gui.shell.downloads import Downloads
from galp_desktop.gui.shell.menus import add_menus
from galp_desktop.gui.shell.project_files import ProjectFiles
from galp_desktop.gui.shell.workspaces import Workspaces

if TYPE_CHECKING:
    from galp_desktop.gui.shell.help import HelpWindow

FIRST_SIZE = QSize(1340, 700)


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.undo_stack = QUndoStack(self)
        self.help: HelpWindow | None = None
        self.workspaces = Workspaces(self.undo_stack)
        self.setCentralWidget(self.workspaces)
        self.downloads = Downloads(self.workspaces)
        self._listened_to: set[AnyListedDocument] = set()
        self._follow_workspace()
        self.workspaces.opened.connect(self._follow_workspace)
        self.projects = ProjectFiles(self, self.workspaces)
        add_menus(self, self.workspaces, self.projects, self.show_help)
        self.setAcceptDrops(True)
        self.resize(FIRST_SIZE.boundedTo(self.screen().availableSize() - QSize(16, 40)))
        self.workspace.chooser.setFocus()

    @property
    def workspace(self) -> Workspace:
        return self.workspaces.in_view

    @property
    def document(self) -> AnyListedDocument:
        """That of the workspace in view."""
        return self.workspace.document

    @property
    def status(self) -> QLabel:
        return self.workspace.status_line

    def open_files(self, paths: Sequence[Path]) -> None:
        """Open a project, import a download, or hand other files to the page that can use them."""
        suffixes = {path.suffix.lower() for path in paths}
        if suffixes == {".galp"}:
            self.projects.open(paths[0])
            return
        if suffixes == {".toml"} and self.document.has_study:
            self.workspace.open_page("scenario")
        if others := self.downloads.take(paths):
            self.workspace.take_files(others)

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
            self.document.follow_library()
            self.document.warn_if_file_changed()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.projects.may_close():
            event.ignore()
            return
        for bar in self.findChildren(JobBar):
            bar.stop()
        self.undo_stack.blockSignals(True)  # it would signal again while it is being destroyed

    def _follow_workspace(self) -> None:
        self.workspace.footer.addWidget(self.downloads, 2)  # an import goes on in either
        self.downloads.setVisible(self.downloads.is_running)
        if self.document not in self._listened_to:
            self._listened_to.add(self.document)
            self.document.files_added.connect(self.open_files)


def _local_paths(dropped: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in dropped.urls() if url.isLocalFile()]
