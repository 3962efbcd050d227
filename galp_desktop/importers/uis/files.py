"""The rows of UIS's downloads: plain, packed, or saved again as a workbook.

The bulk file has over a million rows, so it is streamed, and only the wanted lines are parsed.
"""

import csv
import gzip
import io
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, NamedTuple, cast

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import Place
from galp_desktop.files import reading
from galp_desktop.tables.formats.grid import cell_text
from galp_desktop.tables.formats.grid_files import read_book
from galp_desktop.tables.formats.source import Progress, detect_encoding, no_progress

Columns = Mapping[str, Sequence[str]]
"""The headings that each needed column may have, as `heading_key` writes them."""

RATE_COLUMNS = {
    "indicator": ("indicatorid",),
    "country": ("countryid", "geounit"),
    "year": ("year",),
    "value": ("value",),
}

_HEAD_BYTES = 16_384
_LINES_A_REPORT = 50_000
_LONGEST_LINE = 100_000
_WORKBOOK_TEXTS = ("xl/sharedStrings.xml", "xl/worksheets/sheet1.xml")
_PACKING_FAULTS = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError)


class Row(NamedTuple):
    file: str
    sheet: str
    number: int
    columns: Mapping[str, int]
    cells: Sequence[str]

    def text(self, column: str) -> str:
        try:
            return self.cells[self.columns[column]].strip()
        except LookupError:
            return ""

    def place(self, column: str) -> Place:
        return Place(self.file, self.sheet, self.number, self.columns.get(column))


def heading_key(text: str) -> str:
    """The same for the bulk download's headings and the Data Browser's.

    >>> heading_key("INDICATOR_ID"), heading_key("indicatorId")
    ('indicatorid', 'indicatorid')
    """
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", text.lower()))


def is_uis_file(path: Path) -> bool:
    return has_columns(path, RATE_COLUMNS)


def has_columns(path: Path, needed: Columns) -> bool:
    """Whether the file, or one that is packed in it, has these columns. Reads only the start."""
    with unpacking(path):
        if is_xlsx(path):
            return _workbook_may_have(path, needed) and any(_sheets(path, needed))
        return any(_header(stream, needed) for _, stream, _ in streams(path))


def read_rows(
    path: Path, needed: Columns, holding: str = "", progress: Progress = no_progress
) -> Iterator[Row]:
    """The rows under such a header. Lines of text without `holding` (in capitals) are skipped."""
    with unpacking(path):
        if is_xlsx(path):
            for rows in _sheets(path, needed):
                yield from rows
            return
        for name, stream, share_read in streams(path):
            if not (header := _header(stream, needed)):
                continue
            encoding, separator, columns = header
            text = io.TextIOWrapper(stream, encoding, "replace")
            for number, line in enumerate(text):
                if number % _LINES_A_REPORT == 0:
                    progress(share_read())
                if number and holding in line.upper():
                    yield Row(name, "", number, columns, _cells(line, separator))
            text.detach()


def _cells(line: str, separator: str) -> list[str]:
    return next(csv.reader([line[:_LONGEST_LINE]], delimiter=separator))


def _columns(headings: Sequence[str], needed: Columns) -> dict[str, int] | None:
    found = {heading_key(heading): index for index, heading in enumerate(headings)}
    for name, keys in needed.items():
        index = next((found[key] for key in keys if key in found), None)
        if index is None:
            return None
        found[name] = index
    return found


def _header(stream: IO[bytes], needed: Columns) -> tuple[str, str, dict[str, int]] | None:
    start = stream.read(_HEAD_BYTES)
    stream.seek(0)
    if not start or start.startswith(b"\xd0\xcf"):  # an old binary workbook
        return None
    encoding = detect_encoding(start)
    line = re.split("[\r\n]", start.decode(encoding, "replace"), maxsplit=1)[0]
    separator = max(",;\t", key=line.count)
    columns = _columns(line.split(separator), needed)
    return (encoding, separator, columns) if columns else None


def streams(path: Path) -> Iterator[tuple[str, IO[bytes], Callable[[], float]]]:
    """Each text in the file: its name, its bytes, and how much of the file has been read."""
    size = max(path.stat().st_size, 1)
    with path.open("rb") as file:
        mark = file.read(4)
        file.seek(0)

        def share_read() -> float:
            return file.tell() / size

        if mark == b"PK\x03\x04":
            with zipfile.ZipFile(file) as archive:
                for name in archive.namelist():
                    if name.lower().endswith(".csv"):
                        with archive.open(name) as member:
                            yield f"{path.name}/{name}", member, share_read
        elif mark.startswith(b"\x1f\x8b"):
            with gzip.open(file) as unpacked:
                yield path.name, cast(IO[bytes], unpacked), share_read
        else:
            yield path.name, file, share_read


def is_xlsx(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as archive:
        return "xl/workbook.xml" in archive.namelist()


def _workbook_may_have(path: Path, needed: Columns) -> bool:
    """Look for the headings among the first texts, which spares reading other workbooks twice."""
    starts = []
    with zipfile.ZipFile(path) as archive:
        for name in set(_WORKBOOK_TEXTS) & set(archive.namelist()):
            with archive.open(name) as part:
                starts.append(part.read(_HEAD_BYTES).decode("ascii", "ignore"))
    texts = heading_key(re.sub("<[^>]*>", "", "".join(starts)))
    return all(any(key in texts for key in keys) for keys in needed.values())


def _sheets(path: Path, needed: Columns) -> Iterator[Iterator[Row]]:
    for grid in read_book(path).grids:
        if grid.rows and (columns := _columns(list(map(cell_text, grid.rows[0])), needed)):
            yield (
                Row(path.name, grid.name, number, columns, list(map(cell_text, cells)))
                for number, cells in enumerate(grid.rows[1:], start=1)
            )


@contextmanager
def unpacking(path: Path) -> Iterator[None]:
    """Turn the faults of a packed file into an InputError."""
    with reading(path):
        try:
            yield
        except _PACKING_FAULTS as error:
            why = Message("uis.damaged")
            raise InputError(why.at(Place(path.name))) from error
