"""Shapefiles: the outlines in .shp, the names in .dbf, and optionally .shx, .prj and .cpg."""

import codecs
import re
import struct
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from io import BytesIO
from itertools import pairwise
from typing import Any

from galp_desktop.core.boundaries import Ring
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.importers.boundaries.layers import Layer, as_attributes, as_rings, check_counts
from galp_desktop.tables.formats.source import detect_encoding

Parts = Callable[[str], bytes]
"""Gives the content of the file with this ending; nothing if there is none."""

_POLYGON_TYPES = (5, 15, 25)  # flat, with heights, with measures
# dBASE's language drivers. The Western ones are left out: programs write them whatever the text.
_DRIVERS = {
    0x13: "cp932", 0x26: "cp866", 0x4D: "cp936", 0x4E: "cp949", 0x4F: "cp950", 0x50: "cp874",
    0x64: "cp852", 0x65: "cp866", 0x7C: "cp874", 0x7D: "cp1255", 0x7E: "cp1256", 0xC8: "cp1250",
    0xC9: "cp1251", 0xCA: "cp1254", 0xCB: "cp1253",
}  # fmt: skip


def shapefile_layer(name: str, parts: Parts) -> Layer:
    if not (table := parts(".dbf")):
        raise InputError(Message("boundaries.no_table", name=name))
    encoding, notices = _encoding(table, parts(".cpg").decode("ascii", "ignore"))
    with _reader(dbf=BytesIO(table), encoding=encoding, encodingErrors="replace") as reader:
        check_counts(len(reader))
        # One by one, because a deleted record keeps its place among the shapes.
        rows = [reader.record(index) for index in range(len(reader))]
    records = [as_attributes(row.as_dict()) for row in rows if row is not None]
    outlines = partial(_outlines, parts, [row is not None for row in rows])
    return Layer(name, records, outlines, parts(".prj").decode("ascii", "ignore"), notices)


def _outlines(parts: Parts, is_kept: list[bool]) -> Iterator[list[Ring]]:
    content, index = parts(".shp"), parts(".shx")
    mark, words = struct.unpack_from(">i20xi", content)
    if mark != 9994 or 2 * words > len(content):
        raise ValueError("header")
    count = 0
    with _reader(shp=BytesIO(content), **({"shx": BytesIO(index)} if index else {})) as reader:
        for count, shape in enumerate(reader.iterShapes(), start=1):
            if count <= len(is_kept) and is_kept[count - 1]:
                is_area = shape.shapeType in _POLYGON_TYPES
                ends = pairwise([*shape.parts, len(shape.points)] if is_area else [])
                yield as_rings(shape.points[start:stop] for start, stop in ends)
    if count != len(is_kept):
        raise InputError(Message("boundaries.other_table", shapes=count, rows=len(is_kept)))


@contextmanager
def _reader(**options: object) -> Iterator[Any]:
    import shapefile

    try:
        with warnings.catch_warnings(action="ignore"), shapefile.Reader(**options) as reader:
            yield reader
    except shapefile.ShapefileException as error:
        raise ValueError("shapefile") from error


def _encoding(table: bytes, code_page: str) -> tuple[str, tuple[Notice, ...]]:
    """Text that reads as UTF-8 is UTF-8, whatever is declared, even if a field cuts a letter."""
    (start,) = struct.unpack_from("<H", table, 8)
    body = b" ".join(table[start:].replace(b"\0", b" ").split())
    text = body.decode("utf-8", "replace")
    broken = text.count("\N{REPLACEMENT CHARACTER}")
    if 3 * broken <= len(text) - len(text.encode("ascii", "ignore")):
        return "utf-8", ()
    if declared := _named_encoding(code_page) or _DRIVERS.get(table[29]):
        return declared, ()
    guess = detect_encoding(body)
    return guess, (Notice(Message("formats.encoding_assumed", name=guess)),)


def _named_encoding(code_page: str) -> str:
    """Python's name for a legacy encoding in a .cpg file.

    >>> [_named_encoding(each) for each in ("ANSI 1251", "88591", "GBK", "UTF-8", "?")]
    ['cp1251', 'iso8859-1', 'gbk', '', '']
    """
    name = re.sub(r"^(ANSI|OEM) *", "", code_page.strip().upper())
    name = re.sub(r"^8859-?", "iso8859-", name)
    with suppress(LookupError, ValueError):
        found = codecs.lookup(f"cp{name}" if name.isdigit() else name).name
        if b"name".decode(found) == "name" and not found.startswith(("utf", "ascii")):
            return found
    return ""
