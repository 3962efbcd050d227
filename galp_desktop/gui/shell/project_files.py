"""The File menu: new, open and save, recent projects, and work that a crash left behind."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QMenu, QMessageBox, QWidget

from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import GalpError, InputError
from galp_desktop.files import checksum
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.preferences import preference, set_preference
from galp_desktop.gui.shared.widgets.basics import waiting
from galp_desktop.gui.shell.autosave import Autosave
from galp_desktop.gui.shell.workspaces import Workspaces
from galp_desktop.i18n.language import tr
from galp_desktop.storage.project.file import SUFFIX, Project, read_project, write_project
from galp_desktop.storage.project.recovery import RecoveryCopy, abandoned_copies
from galp_desktop.version import PRODUCT

RECENT_COUNT = 8

Answer = QMessageBox.ButtonRole
YES, DISCARD, CANCEL = Answer.AcceptRole, Answer.DestructiveRole, Answer.RejectRole


class ProjectFiles(QObject):
    def __init__(self, window: QWidget, workspaces: Workspaces) -> None:
        super().__init__(window)
        self.path: Path | None = None
        self._checksum = ""
        """Of the file as this window last read or wrote it."""
        self._window = window
        self._workspaces = workspaces
        self._undo_stack = workspaces.undo_stack
        self._autosave = Autosave(self, lambda: (workspaces.project(), self.path))
        self._autosave.failed.connect(self._warn_of_autosave)
        self._undo_stack.indexChanged.connect(self._follow_edits)
        self._undo_stack.cleanChanged.connect(self._follow_edits)
        self._set_path(None)

    def fill_menu(self, menu: QMenu) -> None:
        menu.addAction(tr("&New Project"), QKeySequence("Ctrl+N"), self.new)
        menu.addAction(tr("&Open Project…"), QKeySequence("Ctrl+O"), self.ask_and_open)
        self.recent_menu = menu.addMenu(tr("&Recent Projects"))
        self.recent_menu.aboutToShow.connect(self._fill_recent_menu)
        menu.addAction(tr("Re&cover Unsaved Work…"), self._recover_on_request)
        menu.addSeparator()
        menu.addAction(tr("&Save Project"), QKeySequence("Ctrl+S"), self.save)
        menu.addAction(tr("Save Project &As…"), QKeySequence("Ctrl+Shift+S"), self.save_as)

    def new(self) -> None:
        if self._may_leave_work():
            self._take(Project(()), None)

    def ask_and_open(self) -> None:
        title = tr("Open a project")
        if path := file_dialogs.ask_to_open(self._window, title, tr("Project"), [SUFFIX]):
            self.open(path)

    def open(self, path: Path) -> None:
        path = path.absolute()
        if not self._may_leave_work():
            return
        # After a crash, most people come back by opening their project.
        for copy in abandoned_copies():
            if copy.origin != path:
                copy.release()
            elif self._offer(copy):
                return
        with self._document.reporting(), waiting():
            as_read = checksum(path)
            self._take(read_project(path), path)
            self._checksum = as_read
            _remember(path)

    def save(self) -> bool:
        """True if the work is now on disk."""
        if self.path is None:
            return self.save_as()
        if self._was_changed_elsewhere(self.path):
            question = tr(
                "{file} may hold changes that were saved from another window or by someone else.",
                file=self.path.name,
            )
            answers = [(tr("Save As…"), YES), (tr("Replace"), DISCARD), (tr("Cancel"), CANCEL)]
            answer = self._ask(question, answers)
            if answer != DISCARD:
                return answer == YES and self.save_as()
        return self._write(self.path)

    def save_as(self) -> bool:
        name = self.path.stem if self.path else tr("Project")
        if self.path is None and self._document.has_study:
            name = place_name(*self._document.study.key[:2])
        kinds = {SUFFIX: tr("Project")}
        path = file_dialogs.ask_to_save(self._window, tr("Save the project"), name, kinds)
        return path is not None and self._write(path.absolute())

    def may_close(self) -> bool:
        if not self._may_leave_work():
            return False
        self._undo_stack.blockSignals(True)  # it signals while the window is being destroyed
        self._autosave.discard()
        return True

    def offer_recovery(self) -> bool:
        """Ask about each copy that a crash left, until one is taken. False if there is none."""
        found = False
        for copy in abandoned_copies():
            found = True
            if self._offer(copy):
                break
        return found

    @property
    def _document(self) -> AnyListedDocument:
        """The one in view, whose banner the user sees."""
        return self._workspaces.in_view.document

    def _take(self, project: Project, path: Path | None) -> None:
        self._workspaces.take(project)
        self._autosave.discard()
        self._set_path(path)

    def _write(self, path: Path) -> bool:
        # A number that is still being typed counts once its box loses the focus.
        if typing := QApplication.focusWidget():
            typing.clearFocus()
            typing.setFocus()
        with self._document.reporting(), waiting():
            write_project(self._workspaces.project(), path)
            self._checksum = checksum(path)
            self._undo_stack.setClean()
            self._set_path(path)
            _remember(path)
            self._document.tell(tr("Saved: {file}", file=path))
            return True
        return False

    def _was_changed_elsewhere(self, path: Path) -> bool:
        with suppress(InputError):  # a file that has gone cannot be lost
            return checksum(path) != self._checksum
        return False

    def _may_leave_work(self) -> bool:
        if self._undo_stack.isClean():
            return True
        answer = self._ask(
            tr("Save the changes to {name}?", name=_name_of(self.path)),
            [(tr("Save"), YES), (tr("Discard"), DISCARD), (tr("Cancel"), CANCEL)],
        )
        return self.save() if answer == YES else answer == DISCARD

    def _recover_on_request(self) -> None:
        if self._may_leave_work() and not self.offer_recovery():
            self._document.tell(tr("There is no unsaved work to recover."))

    def _offer(self, copy: RecoveryCopy) -> bool:
        """True if the copy's work is now in the window."""
        question = tr(
            "Work on {name} was left unsaved ({time}). Recover it?",
            name=_name_of(copy.origin),
            time=f"{copy.written:%Y-%m-%d %H:%M}",
        )
        answers = [(tr("Recover"), YES), (tr("Discard"), DISCARD), (tr("Later"), CANCEL)]
        answer = self._ask(question, answers)
        if answer == DISCARD:
            copy.discard()
        elif answer == YES:
            with self._document.reporting():
                self._take(copy.read(), copy.origin)
                self._checksum = self._checksum_if_older(copy)
                self._autosave.adopt(copy)
                self._undo_stack.resetClean()
                self._document.tell(tr("Your work is back. Save it to keep it."))
                return True
        copy.release()
        return False

    def _checksum_if_older(self, copy: RecoveryCopy) -> str:
        """A project that was saved after the crash must not be replaced without a question."""
        with suppress(OSError, InputError):
            if self.path and self.path.stat().st_mtime <= copy.written.timestamp():
                return checksum(self.path)
        return ""

    def _ask(self, question: str, answers: Sequence[tuple[str, Answer]]) -> Answer:
        """Enter gives the first answer, and Escape the last."""
        box = QMessageBox(QMessageBox.Icon.Question, PRODUCT, question, parent=self._window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        buttons = [box.addButton(text, role) for text, role in answers]
        box.setDefaultButton(buttons[0])
        box.setEscapeButton(buttons[-1])
        box.exec()
        box.deleteLater()
        return box.buttonRole(box.clickedButton() or buttons[-1])

    def _set_path(self, path: Path | None) -> None:
        self.path = path
        self._window.setWindowTitle(f"{_name_of(path)}[*] – {PRODUCT}")

    def _follow_edits(self) -> None:
        is_saved = self._undo_stack.isClean()
        self._window.setWindowModified(not is_saved)
        if is_saved:
            self._autosave.discard()
        else:
            self._autosave.schedule()

    def _warn_of_autosave(self, reason: GalpError) -> None:
        text = tr("No recovery copy can be kept, so save often. {reason}", reason=reason)
        self._document.tell(text, "warning")

    def _fill_recent_menu(self) -> None:
        self.recent_menu.clear()
        for number, path in enumerate(recent_projects(), start=1):
            text = str(path).replace("&", "&&")
            self.recent_menu.addAction(f"&{number}  {text}", partial(self.open, path))
        if self.recent_menu.isEmpty():
            self.recent_menu.addAction(tr("None yet")).setEnabled(False)


def recent_projects() -> list[Path]:
    """Newest first. Missing files stay, since a network drive or a USB stick may come back."""
    return [Path(line) for line in preference("recent").split("\n") if line]


def _remember(path: Path) -> None:
    paths = list(dict.fromkeys([path, *recent_projects()]))[:RECENT_COUNT]
    set_preference("recent", "\n".join(map(str, paths)))


def _name_of(path: Path | None) -> str:
    return path.name if path else tr("Untitled")
