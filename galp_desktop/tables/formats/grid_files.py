"""From a file to its grids. The content decides the format, since endings often lie."""

import gzip
import hashlib
import io
import zlib
from pathlib import Path

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import Place
from galp_desktop.files import reading
from galp_desktop.tables.formats.grid import MAX_FILE_BYTES, Book, too_large
from galp_desktop.tables.formats.text import read_text
from galp_desktop.tables.formats.workbook import is_workbook, read_workbook

TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv", ".tsv", ".txt")
_GZIP = b"\x1f\x8b"


def read_book(path: Path) -> Book:
    with reading(path), path.open("rb") as file:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise too_large(Place(path.name))
        content = file.read(MAX_FILE_BYTES)
    sha256 = hashlib.sha256(content).hexdigest()
    if content.startswith(_GZIP):
        content = _unpacked(content, Place(path.name))
    if not content.strip():
        raise InputError(Message("formats.empty").at(Place(path.name)))
    read = read_workbook if is_workbook(content) else read_text
    grids, notices = read(content, path.name)
    return Book(path.name, sha256, tuple(grids), tuple(notices))


def _unpacked(content: bytes, file: Place) -> bytes:
    try:
        with gzip.open(io.BytesIO(content)) as packed:
            unpacked = packed.read(MAX_FILE_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        why = Message("formats.damaged_pack")
        raise InputError(why.at(file)) from error
    if len(unpacked) > MAX_FILE_BYTES:
        raise too_large(file)
    return unpacked
