"""SYLK, a spreadsheet as lines of text, which REDATAM saves under the name .xls.

A line is a record: its type, then fields that each start with ";" and a letter.
"""

import re
import unicodedata
from dataclasses import replace
from datetime import date, timedelta

from galp_desktop.tables.formats.grid import Cell, Grid, cut_short, number_or_text, rectangle
from galp_desktop.tables.formats.source import Source

_FIELD = re.compile(r';([A-Z])(".*?"(?=\s*$|;[A-Z])|(?:[^;]+|;;)*)')
_DATE_FORMAT = re.compile(r"d\W+m|m\W+[dy]", re.IGNORECASE)
_DAY_ZERO = date(1899, 12, 30)

# Excel writes a byte as two half bytes, or else by its code in ISO 6937: an accent, then a letter.
_ESCAPE = re.compile(rb"\x1b(?:([ -/])([0-?])|N([A-DHJK]?)([ -~]))")
_ACCENTS = dict(zip("ABCDHJK", "\u0300\u0301\u0302\u0303\u0308\u030a\u0327", strict=True))
_SIGNS = dict(zip("!')*&+09;?PabcijklqsyzS{|", "¡§'\"#«°'»¿-ÆÐªØŒºÞæðøœ©ßþ", strict=True))


def read_sylk(source: Source) -> list[Grid]:
    lines = re.split("[\r\n]+", replace(source, content=_unescaped(source.content)).text())
    cells: dict[tuple[int, int], Cell] = {}
    is_date: dict[tuple[int, int], bool] = {}
    formats: list[str] = []
    row = column = 0
    for number, line in enumerate(lines):
        source.step(number, number / len(lines))
        record, fields = line.partition(";")[0].strip(), dict(_FIELD.findall(line))
        if record == "E":
            return [Grid("", rectangle(cells, source.place))]
        if record == "P" and "P" in fields:
            formats.append(fields["P"])
        if record not in ("C", "F"):
            continue
        # Both cells and formats move the position, and each may leave out what stays the same.
        row, column = int(fields.get("Y", row + 1)) - 1, int(fields.get("X", column + 1)) - 1
        if record == "C" and "K" in fields:
            cells[row, column] = _value(fields["K"], is_date.get((row, column), False))
        elif record == "F" and "P" in fields and not fields.keys() & "RCD":
            is_date[row, column] = any(map(_DATE_FORMAT.search, formats[int(fields["P"]) :][:1]))
    raise cut_short(source.place)


def _value(field: str, is_date: bool) -> Cell:
    field = field.strip().replace(";;", ";")
    if field.startswith('"'):
        return field[1:].removesuffix('"').replace('""', '"')
    value = number_or_text(field)
    if is_date and isinstance(value, float) and 0 < value < 100_000:
        return _DAY_ZERO + timedelta(value)  # what Excel makes of a typed "10-14"
    return value


def _unescaped(content: bytes) -> bytes:
    def plain(escape: re.Match[bytes]) -> bytes:
        if escape[1]:
            byte = escape[1][0] % 16 * 16 + escape[2][0] % 16
            return bytes([max(byte, ord(" "))]).replace(b";", b";;")
        accent, letter = escape[3].decode(), escape[4].decode()
        text = letter + _ACCENTS[accent] if accent else _SIGNS.get(letter, "")
        return unicodedata.normalize("NFC", text).encode("cp1252", "ignore")

    return _ESCAPE.sub(plain, content)
