"""Stray far cells in ods and xls sheets, taken out before a reader sets memory aside for them."""

import re
import struct
from collections.abc import Iterator

from galp_desktop.core.places import Place, column_letters
from galp_desktop.tables.formats.grid import MAX_CELLS, too_large
from galp_desktop.tables.formats.workbook_extent import MAX_STRAY_CELLS

# A long run of empty rows or columns, and the tag that ends what may follow it.
_ODS_GAPS = (
    (rb'<table:table-row [^>]*rows-repeated="\d{5,}"', b"</table:table>"),
    (rb'<table:table-cell [^>]*columns-repeated="(?:[7-9]\d\d|\d{4,})"', b"</table:table-row>"),
)
_ODS_FILLED = re.compile(rb"office:value-type=[^>]*>(?:<text:p>([^<]*))?")
_ODS_GROUP_END = re.compile(rb"</table:table-(?:row-group|rows|header-rows)>")

_XLS_DIMENSIONS = re.compile(rb"\x00\x02\x0e\x00.{4}(.{4}).{2}(.{2})", re.DOTALL)
_XLS_FILLED = {0x0006, 0x00BD, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E}
_XLS_SHEET_END, _XLS_BLANK = 0x000A, 0x0201
_FAR_ROW, _FAR_COLUMN = 9_999, 200
_LAST_SECTOR = 0xFFFFFFFA


def ods_without_strays(xml: bytes) -> tuple[bytes, list[str]]:
    """The content less the few cells beyond a wide gap, and their texts in quotes."""
    strays: list[bytes] = []
    cleaned = xml
    for gap, closing in _ODS_GAPS:
        for start in reversed([found.start() for found in re.finditer(gap, cleaned)]):
            stop = cleaned.find(closing, start)
            filled = _ODS_FILLED.findall(cleaned, start, stop)
            if filled and not _ODS_GROUP_END.search(cleaned, start, stop):
                strays += filled
                cleaned = cleaned[:start] + cleaned[stop:]
            if len(strays) > MAX_STRAY_CELLS:
                return xml, []
    return cleaned, [f'"{text.decode(errors="replace")[:20]}"' for text in strays]


def xls_without_strays(content: bytes, file: Place) -> tuple[bytes, list[str]]:
    """The file with the few far cells that make a sheet huge blanked, and their addresses."""
    sizes = (
        int.from_bytes(rows, "little") * int.from_bytes(columns, "little")
        for rows, columns in _XLS_DIMENSIONS.findall(content)
    )
    if max(sizes, default=0) <= MAX_CELLS // 10:
        return content, []
    size = 1 << content[30]
    sectors = _workbook_sectors(content, size)
    cleaned, addresses = bytearray(content), []
    for cells in _xls_sheets(b"".join(content[at : at + size] for at in sectors)):
        extent = (max(c[0] for c in cells) + 1) * (max(c[1] for c in cells) + 1)
        strays = [cell for cell in cells if cell[0] >= _FAR_ROW or cell[1] >= _FAR_COLUMN]
        if len(strays) > MAX_STRAY_CELLS and extent > MAX_CELLS:
            raise too_large(file)
        if len(strays) <= MAX_STRAY_CELLS and extent > MAX_CELLS // 10:
            for row, column, record in strays:
                addresses.append(f"{column_letters(column)}{row + 1}")
                for at, byte in enumerate(_XLS_BLANK.to_bytes(2, "little"), record):
                    cleaned[sectors[at // size] + at % size] = byte
    return bytes(cleaned), addresses


def _xls_sheets(stream: bytes) -> Iterator[list[tuple[int, int, int]]]:
    """For each sheet, the row, the column and the record's place of every filled cell."""
    cells, at = [], 0
    while at + 4 <= len(stream):
        kind, length = struct.unpack_from("<2H", stream, at)
        if kind in _XLS_FILLED:
            row, column = struct.unpack_from("<2H", stream, at + 4)
            cells.append((row, column, at))
        elif kind == _XLS_SHEET_END and cells:
            yield cells
            cells = []
        at += 4 + length


def _workbook_sectors(content: bytes, size: int) -> list[int]:
    """Where the pieces of the stream "Workbook" start in a compound file.

    There are none for a stream that is tiny, or in a file over 7 MB: these are stored otherwise.
    """
    (directory,), (further_tables,) = (struct.unpack_from("<I", content, at) for at in (48, 72))
    if further_tables:
        return []
    following: list[int] = []
    for table in struct.unpack_from("<109I", content, 76):
        if table < _LAST_SECTOR:
            following += struct.unpack_from(f"<{size // 4}I", content, (table + 1) * size)

    def chain(sector: int) -> list[int]:
        starts: list[int] = []
        while sector < _LAST_SECTOR and len(starts) < len(following):
            starts.append((sector + 1) * size)
            sector = following[sector]
        return starts

    for entry in (start + at for start in chain(directory) for at in range(0, size, 128)):
        if content.startswith("Workbook\0".encode("utf-16-le"), entry):
            first, length = struct.unpack_from("<2I", content, entry + 116)
            return chain(first) if length >= 4096 else []
    return []
