"""The grids of an xlsx, xlsm, xls, xlsb or ods workbook."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import TYPE_CHECKING, Any

from galp_desktop.core.messages import GalpError, InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.tables.formats.grid import (
    MAX_SHEETS,
    MAX_UNPACKED_BYTES,
    Cell,
    Grid,
    check_cells,
    too_large,
)
from galp_desktop.tables.formats.source import Source
from galp_desktop.tables.formats.workbook_extent import binary_sheet_cells, without_strays
from galp_desktop.tables.formats.workbook_strays import ods_without_strays, xls_without_strays

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ENCRYPTED_PACKAGE = "EncryptedPackage".encode("utf-16-le")

_XML_SHEET = re.compile(r"sheets?/[^/]+\.xml$", re.IGNORECASE)
_BINARY_SHEET = re.compile(r"sheets/sheet[^/]*\.bin$", re.IGNORECASE)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(source: Source) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    content, name = source.content, source.place.file
    grids: list[Grid] = []
    with _explaining_faults(content, name):
        check = _checked_archive if content.startswith(_ZIP) else xls_without_strays
        content, strays = check(content, Place(name))
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        if len(workbook.sheet_names) > MAX_SHEETS:
            raise too_large(Place(name))
        cells = 0
        for index, about in enumerate(workbook.sheets_metadata):
            source.progress(index / len(workbook.sheet_names))
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet = workbook.get_sheet_by_index(index)
            if sheet.end:
                cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
            check_cells(cells, Place(name, about.name))
            hidden = about.visible != SheetVisibleEnum.Visible
            grids.append(Grid(about.name, _rows(sheet), sheet.merged_cell_ranges or (), hidden))
        if not grids:
            raise ValueError("charts only")
    if strays:
        source.notices.append(Notice(Message("formats.strays", cells=", ".join(strays))))
    return grids


def _rows(sheet: "CalamineSheet") -> list[list[Cell]]:
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    return [[c if type(c) in (float, str) else _plain(c) for c in row] for row in rows]


def _plain(value: object) -> Cell:
    if type(value) is int:
        return float(value)
    return value if isinstance(value, date) else str(value)


@contextmanager
def _explaining_faults(content: bytes, name: str) -> Iterator[None]:
    try:
        yield
    except (GalpError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # calamine's panics on damaged files are not Exceptions
        if "limit exceeded" in str(error):
            raise too_large(Place(name)) from error
        if _ENCRYPTED_PACKAGE in content or "password" in str(error).lower():
            why = Message("formats.password")
            raise InputError(why.at(Place(name))) from error
        raise InputError(Message("formats.damaged").at(Place(name))) from error


def _checked_archive(content: bytes, file: Place) -> tuple[bytes, list[str]]:
    """Apply the limits before calamine, which sets memory aside for a sheet's whole rectangle."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise too_large(file)
    cleaned, left_out = {}, []
    for part in archive.namelist():
        if _BINARY_SHEET.search(part):
            check_cells(binary_sheet_cells(archive.read(part)), file)
        if _XML_SHEET.search(part):
            xml, strays = without_strays(archive.read(part), file)
        elif part == "content.xml":
            xml, strays = ods_without_strays(archive.read(part))
        else:
            continue
        if strays:
            cleaned[part] = xml
            left_out += strays
    if not cleaned:
        return content, []
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as copy:
        for part in archive.namelist():
            copy.writestr(part, cleaned.get(part) or archive.read(part))
    return packed.getvalue(), left_out
