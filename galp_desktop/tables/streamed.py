"""From a population file to its rows, a part at a time: the UN's are too large to hold whole."""

import csv
import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Collection, Generator, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, Any, cast

import pandas as pd

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import Place
from galp_desktop.tables.formats.grid import MAX_SHEETS, MEGABYTE, Cell
from galp_desktop.tables.formats.grid_files import read_book
from galp_desktop.tables.formats.source import Progress, detect_encoding
from galp_desktop.tables.formats.text import detect_separator
from galp_desktop.tables.formats.workbook import is_workbook

MAX_FILE_BYTES = 1_000 * MEGABYTE
MAX_UNPACKED_BYTES = 4_000 * MEGABYTE
MAX_ROWS = 20_000_000
MAX_COLUMNS = 1_000

_GZIP, _ZIP = b"\x1f\x8b", b"PK\x03\x04"
_HEAD_BYTES = 200_000
_HEAD_ROWS = 60
_CELLS_AT_ONCE = 2_000_000
_UN_SHEET = re.compile(rb'<(?:\w+:)?sheet [^>]*name="(estimates|medium(?: variant)?)"', re.I)
_LAST_CELL = re.compile(rb'<(?:\w+:)?dimension ref="\w+:(\w+)"')
_FAR_ADDRESS = rb"(?:[A-Z]{3}|[G-Z][A-Z]|[A-Z]+(?:\d{6}|[5-9]\d{4}))"  # column GA, row 50,000
_FAR_FILLED_CELL = re.compile(rb'c r="' + _FAR_ADDRESS + rb"[^>]*[^/>]>")


@dataclass(frozen=True)
class Wanted:
    """The part of a sheet below its header."""

    first_row: int
    width: int
    labels: Collection[int]
    numbers: Collection[int]


@dataclass(frozen=True)
class Sheet:
    place: Place
    head: Sequence[Sequence[Cell]]
    """The first rows, among which the header must be."""
    parts: Callable[[Wanted], Iterator[pd.DataFrame]]
    """Frames labelled with the sheet's own row and column numbers."""


def read_sheets(path: Path, progress: Progress) -> Generator[Sheet, None, None]:
    """Each sheet must be used up before the next is asked for."""
    place = Place(path.name)
    if path.stat().st_size > MAX_FILE_BYTES:
        raise too_large(place)
    with path.open("rb") as file:
        start = file.read(8)
        if start.startswith(_ZIP):
            yield from _zipped(path, file, progress)
        elif is_workbook(start):
            yield from _small_workbook(path, progress)
        else:
            file.seek(0)
            stream = cast(IO[bytes], gzip.open(file)) if start.startswith(_GZIP) else file  # noqa: SIM115
            yield _text(place, stream, lambda: progress(file.tell() / path.stat().st_size))


def too_large(place: Place) -> InputError:
    return InputError(
        Message(
            "population_file.too_large",
            size=MAX_FILE_BYTES // MEGABYTE,
            unpacked=MAX_UNPACKED_BYTES // MEGABYTE,
            rows=MAX_ROWS,
            columns=MAX_COLUMNS,
        ).at(place)
    )


def _damaged(place: Place) -> InputError:
    return InputError(Message("population_file.damaged").at(place))


@contextmanager
def _explaining_faults(place: Place) -> Iterator[None]:
    try:
        yield
    except (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile, csv.Error) as error:
        raise _damaged(place) from error
    except NotImplementedError as error:
        why = Message("population_file.unknown_zip")
        raise InputError(why.at(place)) from error


def _zipped(path: Path, file: IO[bytes], progress: Progress) -> Iterator[Sheet]:
    place = Place(path.name)
    with _explaining_faults(place), zipfile.ZipFile(file) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
            raise too_large(place)
        if any(member.flag_bits & 1 for member in members):
            why = Message("population_file.zip_password")
            raise InputError(why.at(place))
        names = [name for name in archive.namelist() if not name.startswith("__MACOSX")]
        texts = [name for name in names if name.lower().endswith((".csv", ".tsv", ".txt"))]
        if len(texts) > MAX_SHEETS:
            raise too_large(place)
        for name in texts:
            with archive.open(name) as stream:
                inside = Place(path.name, name)
                yield _text(inside, stream, lambda: progress(file.tell() / path.stat().st_size))
        un_sheets = [] if texts else _un_sheets(archive)
    if un_sheets:
        yield from _un_workbook(path, un_sheets, progress)
    elif not texts:
        yield from _small_workbook(path, progress)


def _un_sheets(archive: zipfile.ZipFile) -> list[str]:
    """The names of the estimates and the medium variant, if this is one of the UN's workbooks."""
    if "xl/workbook.xml" not in archive.namelist():
        return []
    with archive.open("xl/workbook.xml") as listing:
        names = [name.decode() for name in _UN_SHEET.findall(listing.read(_HEAD_BYTES))]
    parts = (name for name in archive.namelist() if name.startswith("xl/worksheets/"))
    # calamine sets memory aside for a sheet's whole rectangle; read_book guards against that.
    return [] if not names or any(_has_far_cell(archive, part) for part in parts) else names


def _has_far_cell(archive: zipfile.ZipFile, part: str) -> bool:
    with archive.open(part) as sheet:
        xml = sheet.read(_HEAD_BYTES)
        corner = _LAST_CELL.search(xml)
        if corner and not re.match(_FAR_ADDRESS, corner[1]):
            return False
        while not _FAR_FILLED_CELL.search(xml):
            if not (more := sheet.read(_HEAD_BYTES)):
                return False
            xml = xml[-100:] + more
    return True


def _un_workbook(path: Path, names: Sequence[str], progress: Progress) -> Iterator[Sheet]:
    """Read these sheets alone: the other variants make up most of the file."""
    from python_calamine import CalamineWorkbook

    for index, name in enumerate(names):
        progress(index / len(names))
        try:
            with CalamineWorkbook.from_path(path) as workbook:
                rows: list[Any] = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
        except KeyboardInterrupt:
            raise
        except BaseException as error:  # calamine's panics are not Exceptions
            raise _damaged(Place(path.name)) from error
        yield _held(Place(path.name, name), rows, partial(progress, (index + 0.8) / len(names)))
        rows.clear()


def _small_workbook(path: Path, progress: Progress) -> Iterator[Sheet]:
    grids = [grid for grid in read_book(path).grids if not grid.hidden]
    for index, grid in enumerate(grids):
        yield _held(Place(path.name, grid.name), grid.rows, partial(progress, index / len(grids)))


def _held(place: Place, rows: Sequence[Sequence[Cell]], report: Callable[[], None]) -> Sheet:
    def parts(wanted: Wanted) -> Iterator[pd.DataFrame]:
        step = _CELLS_AT_ONCE // len(rows[0])
        for start in range(wanted.first_row, len(rows), step):
            some = list(rows[start : start + step])
            part = pd.DataFrame(some, index=range(start, start + len(some)), dtype=object)
            yield part[[*wanted.labels, *wanted.numbers]]
            report()

    return Sheet(place, rows[:_HEAD_ROWS], parts)


def _text(place: Place, stream: IO[bytes], report: Callable[[], None]) -> Sheet:
    with _explaining_faults(place):
        start = stream.read(_HEAD_BYTES)
    encoding = detect_encoding(start)
    text = start.decode(encoding, "replace").lstrip("\ufeff")
    separator = detect_separator(text)
    lines = csv.reader(io.StringIO(text[: csv.field_size_limit()], newline=""), delimiter=separator)
    with _explaining_faults(place):
        head = list(islice(lines, _HEAD_ROWS))

    def parts(wanted: Wanted) -> Iterator[pd.DataFrame]:
        stream.seek(0)
        with _explaining_faults(place):
            for part in _csv_parts(place, stream, encoding, separator, wanted):
                if stream.tell() > MAX_UNPACKED_BYTES or part.index[-1] > MAX_ROWS:
                    raise too_large(place)
                yield part
                report()

    return Sheet(place, head, parts)


def _csv_parts(
    place: Place, stream: IO[bytes], encoding: str, separator: str, wanted: Wanted
) -> Iterator[pd.DataFrame]:
    if wanted.width > MAX_COLUMNS:
        raise too_large(place)
    used = [*wanted.labels, *wanted.numbers]
    kinds: dict[Any, Any] = dict.fromkeys(wanted.labels, "category")
    if separator != ",":  # then a comma or a point may be either mark
        kinds |= dict.fromkeys(wanted.numbers, object)
    # Skipping columns is what makes the UN's wide files quick. In other files one column too
    # many is read, to catch the row in which an unquoted "1,234" has become two cells.
    skips = wanted.width > 2 * len(used)
    overflow = Message("population_file.too_many_cells")
    try:
        for part in pd.read_csv(
            stream,
            sep=separator,
            encoding=encoding,
            encoding_errors="replace",
            skiprows=wanted.first_row,
            names=list(range(wanted.width + (not skips))),
            usecols=used if skips else None,
            dtype=kinds,
            keep_default_na=False,
            na_values=[""],
            skip_blank_lines=False,
            low_memory=False,
            chunksize=_CELLS_AT_ONCE // wanted.width,
        ):
            if not isinstance(part.index, pd.RangeIndex) and len(part):
                raise InputError(overflow.at(Place(place.file, place.sheet, wanted.first_row)))
            part.index += wanted.first_row
            if not skips and (row := part[wanted.width].first_valid_index()) is not None:
                raise InputError(overflow.at(Place(place.file, place.sheet, cast(int, row))))
            if len(part):
                yield part[used]
    except (ValueError, IndexError) as error:  # how pandas reports rows that do not fit
        if line := re.search(r"fields in line (\d+)", str(error)):
            row = int(line[1]) - 1
            raise InputError(overflow.at(Place(place.file, place.sheet, row))) from error
        raise _damaged(place) from error
