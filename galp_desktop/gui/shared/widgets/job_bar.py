"""Long work off the window's thread, with its progress and a way to stop it."""

import gc
from collections.abc import Callable
from typing import Any, ClassVar, TypeVar

from PySide6.QtCore import QThread, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from galp_desktop.core.messages import CancelledError, GalpError, Message
from galp_desktop.gui.shared.widgets.basics import button, label, row
from galp_desktop.i18n.language import tr

Progress = Callable[[float], None]
Result = TypeVar("Result")


class _Job(QThread):
    progressed = Signal(int)

    def __init__(self, work: Callable[[Progress], Any], done: Callable[[Any], object]) -> None:
        super().__init__()
        self._work = work
        self._percent = -1
        self.done = done
        self.result: Any = None
        self.fault: Exception | None = None

    def run(self) -> None:
        try:
            self.result = self._work(self._report)
        except Exception as fault:  # raised again on the window's thread
            self.fault = fault

    def _report(self, fraction: float) -> None:
        if self.isInterruptionRequested():
            raise CancelledError(Message("window.cancelled"))
        if (percent := int(100 * fraction)) != self._percent:
            self._percent = percent
            self.progressed.emit(percent)


class JobBar(QWidget):
    """Runs one job at a time, and is hidden between jobs. A new job cancels the old."""

    failed = Signal(GalpError)
    busy = Signal(bool)
    _jobs_running: ClassVar[int] = 0

    def __init__(self) -> None:
        super().__init__()
        self._job: _Job | None = None
        self._caption = label()
        self.progress = QProgressBar()
        self.cancel_button = button(tr("Cancel"), self.cancel)
        self.setLayout(row(self._caption, (self.progress, 1), self.cancel_button))
        self.hide()

    @property
    def is_running(self) -> bool:
        return self._job is not None

    def start(
        self, caption: str, work: Callable[[Progress], Result], done: Callable[[Result], object]
    ) -> None:
        """Run `work`, which must not touch widgets; then `done`, on the window's thread."""
        self.stop()
        self._job = _Job(work, done)
        self._job.progressed.connect(self._show_progress)
        self._job.finished.connect(self._finish)
        self._caption.setText(caption)
        self.progress.setRange(0, 0)
        self.show()
        self.busy.emit(True)
        # A collection on the job's thread could destroy Qt objects there, which crashes.
        JobBar._jobs_running += 1
        gc.disable()
        self._job.start()

    def cancel(self) -> None:
        if self._job:
            self._job.requestInterruption()

    def stop(self) -> None:
        """Cancel, wait, and drop the outcome."""
        self.cancel()
        self._release()

    def _release(self) -> _Job | None:
        job, self._job = self._job, None
        if job:
            job.wait()
            JobBar._jobs_running -= 1
            if not JobBar._jobs_running:
                gc.enable()
            self.hide()
            self.busy.emit(False)
        return job

    def _show_progress(self, percent: int) -> None:
        self.progress.setRange(0, 100)
        self.progress.setValue(percent)

    def _finish(self) -> None:
        if self._job is None or self.sender() is not self._job:
            return
        job = self._release()
        assert job is not None
        if job.fault is None:
            job.done(job.result)
        elif isinstance(job.fault, GalpError):
            self.failed.emit(job.fault)
        else:
            raise job.fault
