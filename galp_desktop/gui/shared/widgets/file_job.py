"""Reading a file without freezing the window."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from galp_desktop.core.messages import GalpError
from galp_desktop.gui.shared.widgets.basics import waiting
from galp_desktop.gui.shared.widgets.job_bar import JobBar, Progress, Result
from galp_desktop.i18n.language import tr

AT_ONCE_BYTES = 50_000  # such a file is read before a progress bar could be seen


class FileJob(JobBar):
    def read(
        self, path: Path, work: Callable[[Progress], Result], done: Callable[[Result], object]
    ) -> None:
        """As `start`, but a small file is read at once. Faults are signalled as `failed`."""
        with suppress(OSError):  # `work` says what is wrong with the file
            if path.stat().st_size > AT_ONCE_BYTES:
                self.start(tr("Reading {file}…", file=path.name), work, done)
                return
        self.stop()
        try:
            with waiting():
                result = work(lambda _done: None)
        except GalpError as fault:
            self.failed.emit(fault)
        else:
            done(result)
