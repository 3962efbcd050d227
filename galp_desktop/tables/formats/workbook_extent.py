"""How far a sheet's filled cells reach, found without loading the sheet.

One forgotten space in the last cell of a sheet makes it 17 billion cells large.
"""

import re
import struct
from collections.abc import Iterator

from galp_desktop.core.places import Place
from galp_desktop.tables.formats.grid import MAX_CELLS, too_large

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>(?!</)')
_FAR_ADDRESS = re.compile(rb' r="(?:[A-Z]{3}\d|[A-Z]{1,2}\d{5})')
_END_OF_CELL = re.compile(rb"</(?:\w+:)?c>")
MAX_STRAY_CELLS = 20

# Types of record in an xlsb sheet.
_ROW, _DIMENSIONS, _FILLED_CELLS = 0, 148, range(2, 12)


def without_strays(xml: bytes, file: Place) -> tuple[bytes, list[str]]:
    """An xlsx sheet less the few far cells that make it huge, and their addresses."""
    if not _FAR_ADDRESS.search(xml):
        return xml, []
    height = width = 0
    strays: list[re.Match[bytes]] = []
    for cell in _FILLED_CELL.finditer(xml):
        height, width = max(height, int(cell[2])), max(width, _column_number(cell[1]))
        if len(strays) <= MAX_STRAY_CELLS:
            strays += [cell] if len(cell[1]) > 2 or len(cell[2]) > 4 else []
        elif height * width > MAX_CELLS:
            break
    if len(strays) > MAX_STRAY_CELLS and height * width > MAX_CELLS:
        raise too_large(file)
    if len(strays) > MAX_STRAY_CELLS or height * width <= MAX_CELLS // 10:
        return xml, []
    for cell in reversed(strays):
        if end := _END_OF_CELL.search(xml, cell.end()):
            xml = xml[: cell.start()] + xml[end.end() :]
    return xml, [(cell[1] + cell[2]).decode() for cell in strays]


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number


def binary_sheet_cells(sheet: bytes) -> int:
    """At least the size of the rectangle that holds an xlsb sheet's filled cells."""
    row = height = width = 0
    for kind, start in _records(sheet):
        if kind == _DIMENSIONS:
            _, last_row, _, last_column = struct.unpack_from("<4I", sheet, start)
            if (declared := int((last_row + 1) * (last_column + 1))) <= MAX_CELLS:
                return declared
        elif kind == _ROW:
            (row,) = struct.unpack_from("<I", sheet, start)
        elif kind in _FILLED_CELLS:
            height, width = row + 1, max(width, struct.unpack_from("<I", sheet, start)[0] + 1)
            if height * width > MAX_CELLS:
                break
    return height * width


def _records(sheet: bytes) -> Iterator[tuple[int, int]]:
    """Each record's type, and where its content starts."""
    at = 0
    while at < len(sheet):
        kind, at = _varying_number(sheet, at)
        size, at = _varying_number(sheet, at)
        yield kind, at
        at += size


def _varying_number(content: bytes, at: int) -> tuple[int, int]:
    number = 0
    for shift in range(0, 28, 7):
        number |= (content[at] & 0x7F) << shift
        at += 1
        if content[at - 1] < 0x80:
            break
    return number, at
