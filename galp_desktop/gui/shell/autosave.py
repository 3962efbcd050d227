"""Keeping a recovery copy of unsaved work, without holding up the window."""

from collections.abc import Callable
from pathlib import Path
from threading import Thread

from PySide6.QtCore import QObject, QTimer, Signal

from galp_desktop.core.messages import GalpError
from galp_desktop.storage.project.file import Project
from galp_desktop.storage.project.recovery import RecoveryCopy

DELAY_MS = 1000


class Autosave(QObject):
    failed = Signal(GalpError)
    """Sent once, until a copy has been written again."""

    def __init__(self, parent: QObject, work: Callable[[], tuple[Project, Path | None]]) -> None:
        """`work` gives the project as it is now, and its file."""
        super().__init__(parent)
        self._work = work
        self._copy = RecoveryCopy()
        self._writer: Thread | None = None
        self._is_failing = False
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._start)

    def schedule(self) -> None:
        # Not restarted, or someone who never pauses would never be covered.
        if not self._timer.isActive():
            self._timer.start()

    def discard(self) -> None:
        """The work was saved, undone or given up."""
        self._timer.stop()
        if self._writer:
            self._writer.join()
        self._copy.discard()

    def adopt(self, copy: RecoveryCopy) -> None:
        """Go on in a recovered copy, which thus stays on disk until its work is saved."""
        self.discard()
        self._copy = copy

    def _start(self) -> None:
        if self._writer and self._writer.is_alive():
            self.schedule()
        else:
            # Studies never change, so the thread can read them while the user goes on.
            self._writer = Thread(target=self._write, args=self._work())
            self._writer.start()

    def _write(self, project: Project, origin: Path | None) -> None:
        try:
            self._copy.write(project, origin)
            self._is_failing = False
        except GalpError as error:
            if not self._is_failing:
                self.failed.emit(error)
            self._is_failing = True
