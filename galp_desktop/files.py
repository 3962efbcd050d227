"""Reading and writing whole files, with faults that the user can act on."""

import errno
import hashlib
import os
import re
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from galp_desktop.core.messages import InputError, Message, OutputError

# With a colon, Windows would write to a hidden stream of another file. The words name devices.
_NO_NAME_ON_WINDOWS = re.compile(r'[<>:"|?*]|^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(?=\.|$)', re.I)
LOCK_WAITS = (0.05, 0.1, 0.2, 0.4, 0.8)  # seconds


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn the system's faults while reading `path` into an InputError."""
    try:
        yield
    except OSError as error:
        raise InputError(_why_not_read(path, error)) from error


def checksum(path: Path) -> str:
    with reading(path), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def replacing(path: Path, *, make_folder: bool = False) -> Iterator[Path]:
    """Give a draft to write to, which takes the place of `path` only once it is whole."""
    if fault := _fault_in_name(path):
        raise OutputError(_not_saved(path, fault))
    draft = path.parent / f"~{os.urandom(4).hex()}{path.suffix}"
    try:
        if path.exists() and not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        if make_folder:
            path.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        yield draft
        _put_in_place(draft, path)
    except OSError as error:
        raise OutputError(_not_saved(path, _why_not_written(path, error))) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _put_in_place(draft: Path, path: Path) -> None:
    """Virus scanners and search indexers hold a new file for a moment, so try again."""
    for wait in (*LOCK_WAITS, None):
        try:
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            draft.replace(path)
            return
        except PermissionError:
            if wait is None:
                raise
            time.sleep(wait)


def refuse_overwriting(out: Path | None, inputs: Iterable[Path]) -> None:
    for path in inputs:
        with suppress(OSError):  # a file that is not there cannot be lost
            if out and out.samefile(path):
                raise OutputError(Message("files.is_input", file=out))


def _fault_in_name(path: Path) -> Message | None:
    if sys.platform == "win32" and (found := _NO_NAME_ON_WINDOWS.search(path.name)):
        return Message("files.bad_name", part=found[0])
    return None


def _why_not_read(path: Path, error: OSError) -> Message:
    if isinstance(error, FileNotFoundError) or _fault_in_name(path):
        return Message("files.missing", file=path)
    if path.is_dir():
        return Message("files.is_folder", file=path)
    return Message("files.unreadable", file=path, reason=error.strerror or error)


def _why_not_written(path: Path, error: OSError) -> Message:
    if path.is_dir():
        return Message("files.folder_as_target")
    if isinstance(error, PermissionError):
        return Message("files.locked")
    if isinstance(error, FileNotFoundError):
        return Message("files.no_folder")
    if error.errno == errno.ENOSPC:
        return Message("files.disk_full")
    return Message("files.unwritable", reason=error.strerror or error)


def _not_saved(path: Path, advice: Message) -> Message:
    return Message("files.not_saved", file=path, advice=advice)
