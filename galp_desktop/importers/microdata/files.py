"""Files of records, also inside a zip file. Nothing is ever unpacked to the disk."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, Any

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import Place
from galp_desktop.files import reading

PACKAGE_SUFFIXES = (".dta", ".sav", ".zsav", ".sas7bdat", ".xpt")
"""The files of the statistical packages: Stata, SPSS and SAS."""
TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt")
SUFFIXES = (*PACKAGE_SUFFIXES, *TEXT_SUFFIXES, ".zip")
MOST_RECORDS = 30_000_000
MOST_BYTES = 50 * 10**9

_BLOCK = 1 << 16
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError)


@dataclass(frozen=True)
class Member:
    """One file of records: `path` itself, or the file called `inner` in it."""

    path: Path
    size: int
    inner: str = ""

    @property
    def name(self) -> str:
        return PurePosixPath(self.inner).name or self.path.name

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.name).suffix.lower()

    def error(self, message: Message) -> InputError:
        name = f"{self.path.name}/{self.inner}" if self.inner else self.name
        return InputError(message.at(Place(name)))

    @contextmanager
    def open(self, on_read: Callable[[int], None] = lambda _: None) -> Iterator[IO[bytes]]:
        """`on_read` is told how many bytes have been read so far, and may raise to stop."""
        if self.size > MOST_BYTES:
            raise self.error(Message("survey_file.too_large", most=MOST_BYTES / 10**9))
        try:
            with reading(self.path), ExitStack() as opened:
                watched = _Watched(self._source(opened), self.size, bool(self.inner), on_read)
                try:
                    yield io.BufferedReader(watched, _BLOCK)
                finally:
                    if watched.fault:  # the libraries swallow it, or raise one of their own
                        raise watched.fault from None
        except _ZIP_FAULTS:
            raise self.error(Message("survey_file.damaged")) from None

    def _source(self, opened: ExitStack) -> IO[bytes]:
        if not self.inner:
            return opened.enter_context(self.path.open("rb", buffering=0))
        archive = opened.enter_context(zipfile.ZipFile(self.path))
        try:
            return opened.enter_context(archive.open(self.inner))
        except RuntimeError:  # a password, or a method of packing that Python lacks
            raise self.error(Message("survey_file.cannot_unpack")) from None

    def check_length(self, records: int) -> None:
        if records > MOST_RECORDS:
            raise self.error(Message("survey_file.too_many_records", most=MOST_RECORDS))


def members_of(path: Path) -> list[Member]:
    """The file itself, or what a zip file holds that may be records."""
    with reading(path):
        whole = Member(path, path.stat().st_size)
        if whole.suffix not in SUFFIXES:
            raise whole.error(Message("survey_file.unknown_format"))
        if whole.suffix != ".zip":
            return [whole]
        try:
            with zipfile.ZipFile(path) as archive:
                listed = [Member(path, each.file_size, each.filename) for each in archive.filelist]
        except _ZIP_FAULTS:
            raise whole.error(Message("survey_file.damaged")) from None
    # macOS adds a hidden twin of each file.
    visible = [each for each in listed if not each.name.startswith(".")]
    if found := [each for each in visible if each.suffix in (*PACKAGE_SUFFIXES, *TEXT_SUFFIXES)]:
        return found
    raise whole.error(Message("survey_file.empty_zip"))


class _Watched(io.RawIOBase):
    """A stream that reports each block, which is the only way to follow or stop pyreadstat.

    It moves only when it must read, because in a zip file every move means unpacking.
    """

    def __init__(
        self, source: IO[bytes], size: int, is_packed: bool, on_read: Callable[[int], None]
    ) -> None:
        self._source, self._size, self._is_packed, self._on_read = source, size, is_packed, on_read
        self._position = self._done = 0
        self.fault: BaseException | None = None

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = max(0, offset + (0, self._position, self._size)[whence])
        return self._position

    def readinto(self, buffer: Any) -> int:
        try:
            self._catch_up()
            block = self._read(len(buffer))
        except BaseException as fault:
            self.fault = fault
            raise
        buffer[: len(block)] = block
        self._position += len(block)
        return len(block)

    def _catch_up(self) -> None:
        if not self._is_packed:
            self._source.seek(self._position)
        elif self._position < self._source.tell():
            self._source.seek(0)
        while (gap := self._position - self._source.tell()) and self._read(min(gap, _BLOCK)):
            pass

    def _read(self, count: int) -> bytes:
        block = self._source.read(count)
        self._done += len(block)
        self._on_read(self._done)
        return block
