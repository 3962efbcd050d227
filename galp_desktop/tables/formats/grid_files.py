"""From a file to its grids. The content decides the format, since endings often lie."""

import gzip
import hashlib
import io
import re
import zlib
from collections.abc import Callable
from pathlib import Path
from xml.etree.ElementTree import ParseError

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import Place
from galp_desktop.files import reading
from galp_desktop.tables.formats.grid import MAX_FILE_BYTES, Book, Grid, cut_short, too_large
from galp_desktop.tables.formats.markup import read_spreadsheet_xml, read_web_page
from galp_desktop.tables.formats.pcaxis import read_pcaxis
from galp_desktop.tables.formats.source import Progress, Source, no_progress
from galp_desktop.tables.formats.sylk import read_sylk
from galp_desktop.tables.formats.text import read_text
from galp_desktop.tables.formats.undata import read_undata
from galp_desktop.tables.formats.workbook import read_workbook

Format = Callable[[Source], list[Grid]]
"""It may raise ValueError for a file that breaks the format's rules."""

FORMATS: dict[bytes, Format] = {
    rb"PK\x03\x04|\xd0\xcf\x11\xe0": read_workbook,
    rb"ID(;P|\s).*[\r\n][CF];(\w*;)*[XY]\d+ *[;\r\n]": read_sylk,
    rb"(?=[A-Z-]+\s*=).*\b(CHARSET|AXIS-VERSION|MATRIX|STUB|HEADING)\s*=": read_pcaxis,
    rb"(?=<).*<record>\s*<field\s": read_undata,
    rb"(?=<)(?=.*<(\w+:)?Workbook\b).*microsoft-com:office:spreadsheet": read_spreadsheet_xml,
    rb"<[!?a-zA-Z]": read_web_page,
}
"""How each format starts. The first that matches is taken, and any other file is read as CSV."""

TABLE_SUFFIXES = (
    *(".xlsx", ".xlsm", ".xls", ".xlsb", ".ods"),
    *(".csv", ".tsv", ".txt", ".slk", ".px", ".xml", ".gz"),
)
_GZIP = b"\x1f\x8b"
_START_BYTES = 50_000


def read_book(path: Path, progress: Progress = no_progress) -> Book:
    place = Place(path.name)
    progress(0)
    with reading(path), path.open("rb") as file:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise too_large(place)
        content = file.read(MAX_FILE_BYTES)
    sha256 = hashlib.sha256(content).hexdigest()
    if content.startswith(_GZIP):
        content = _unpacked(content, place)
    if not content.strip():
        raise InputError(Message("formats.empty").at(place))
    source = Source(place, content, progress)
    try:
        grids = format_of(content)(source)
    except (ValueError, ParseError) as error:
        raise cut_short(place) from error
    progress(1)
    return Book(path.name, sha256, tuple(grids), tuple(source.notices))


def format_of(content: bytes) -> Format:
    """`content` may be just the start of an unpacked file."""
    # Without zero bytes and the byte order mark, the start is the same in every encoding.
    start = content[:_START_BYTES].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n")
    matching = (read for mark, read in FORMATS.items() if re.match(mark, start, re.DOTALL))
    return next(matching, read_text)


def _unpacked(content: bytes, file: Place) -> bytes:
    try:
        with gzip.open(io.BytesIO(content)) as packed:
            unpacked = packed.read(MAX_FILE_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(Message("formats.damaged_pack").at(file)) from error
    if len(unpacked) > MAX_FILE_BYTES:
        raise too_large(file)
    return unpacked
