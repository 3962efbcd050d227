"""Copies of unsaved work, which outlive a crash.

Each window keeps its copy in a folder of its own, and holds a lock in it. The system drops the
lock when the process ends in any way, so a folder that can be locked has been abandoned.
"""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

from galp_desktop.core.messages import Message, OutputError
from galp_desktop.files import replacing
from galp_desktop.locations import user_folder
from galp_desktop.storage.project.file import Project, read_project, write_project

_WORK = "work.galp"
_ORIGIN = "origin.txt"
_LOCK = "lock"


class RecoveryCopy:
    """One window's unsaved work. Nothing is on disk until the first `write`."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or _root() / os.urandom(8).hex()
        self._lock: BinaryIO | None = None

    @property
    def origin(self) -> Path | None:
        """The project file that the work belongs to, if it was ever saved."""
        with suppress(OSError, ValueError):
            if name := (self.folder / _ORIGIN).read_bytes():
                return Path(os.fsdecode(name))
        return None

    @property
    def written(self) -> datetime:
        return datetime.fromtimestamp(_modified(self.folder / _WORK))

    def write(self, project: Project, origin: Path | None) -> None:
        if not self.claim():
            raise OutputError(Message("project.recovery_unwritable", folder=self.folder))
        if origin != self.origin:
            with replacing(self.folder / _ORIGIN) as draft:
                draft.write_bytes(os.fsencode(origin or ""))
        write_project(project, self.folder / _WORK)

    def read(self) -> Project:
        return read_project(self.folder / _WORK)

    def claim(self) -> bool:
        """Take the lock, unless another window has it."""
        if self._lock is None:
            try:
                self.folder.mkdir(parents=True, exist_ok=True)
                self._lock = (self.folder / _LOCK).open("ab")
                _lock_exclusively(self._lock)
            except OSError:
                self.release()
        return self._lock is not None

    def release(self) -> None:
        """Leave the copy for a later start."""
        if self._lock:
            self._lock.close()
        self._lock = None

    def discard(self) -> None:
        # The work goes first, so that no other window offers it. Windows deletes no open file.
        with suppress(OSError):
            (self.folder / _WORK).unlink()
        self.release()
        shutil.rmtree(self.folder, ignore_errors=True)


def abandoned_copies() -> Iterator[RecoveryCopy]:
    """The copies that no running window holds, newest first. Each comes claimed."""
    for work in sorted(_root().glob(f"*/{_WORK}"), key=_modified, reverse=True):
        copy = RecoveryCopy(work.parent)
        if work.exists() and copy.claim():
            yield copy


def _root() -> Path:
    return user_folder() / "recovery"


def _modified(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:  # its window has just saved or closed
        return 0.0


def _lock_exclusively(file: BinaryIO) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
