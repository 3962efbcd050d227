"""CSV files that both Excel and scripts read as they were meant."""

import codecs
import csv
import io
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple, TextIO

from galp_desktop.files import replacing
from galp_desktop.i18n.language import Language, current_language

_CONTROLS = dict.fromkeys((*range(0x20), 0x7F, *range(0xD800, 0xE000)), " ")
# Where the list separator is a semicolon, Excel starts a new cell at one, even inside quotes.
_FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@])')
_CHUNK = 1 << 20
_TEXT_COLUMNS = ("country", "area", "scenario", "sex", "age_group", "level")
_LONGEST_LITERAL = 255  # letters between the quotes of a formula
_TRUTH_VALUES = ("true", "false", "vrai", "faux", "verdadero", "falso", "verdadeiro")


class ExcelMarks(NamedTuple):
    """How an Excel reads a CSV file that is opened with a double click."""

    separator: str
    decimal_mark: str

    @classmethod
    def of_language(cls, language: Language) -> "ExcelMarks":
        return cls(";" if language.decimal_mark == "," else ",", language.decimal_mark)

    @classmethod
    def of_system(cls) -> "ExcelMarks":
        """Excel follows Windows' regional settings, whatever our language. Elsewhere, that."""
        if sys.platform == "win32":
            import winreg

            settings = winreg.HKEY_CURRENT_USER, r"Control Panel\International"
            with suppress(OSError), winreg.OpenKey(*settings) as key:
                marks = (str(winreg.QueryValueEx(key, name)[0]) for name in ("sList", "sDecimal"))
                separator, decimal_mark = marks
                if len(separator) == 1 and decimal_mark:
                    return cls(";" if separator == decimal_mark else separator, decimal_mark)
        return cls.of_language(current_language())


def csv_field(text: str) -> str:
    """A user's text as a field that no spreadsheet takes for a formula.

    >>> print(csv_field("=1+1"), csv_field("Bihar, Rural"))
    '=1+1 "Bihar, Rural"
    """
    text = _FORMULA_START.sub(r"\1'", text.translate(_CONTROLS))
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text


def save_csv(path: Path, write: Callable[[TextIO], None], marks: ExcelMarks | None = None) -> None:
    """Save what `write` writes as UTF-8; with `marks`, in the form for that Excel.

    Excel needs a byte order mark to read accents, but careless scripts take it for part of the
    first column's name. So a plain file gets one only if it holds more than ASCII.
    """
    if marks:
        plain = io.StringIO(newline="")
        write(plain)
        plain.seek(0)
        with replacing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
            _copy_for_excel(plain, file, marks)
        return
    with replacing(path) as draft:
        with draft.open("w", encoding="utf-8", newline="") as file:
            write(file)
        with draft.open("rb") as saved:
            is_ascii = all(chunk.isascii() for chunk in iter(lambda: saved.read(_CHUNK), b""))
        if not is_ascii:
            draft.write_bytes(codecs.BOM_UTF8 + draft.read_bytes())


def _copy_for_excel(plain: TextIO, file: TextIO, marks: ExcelMarks) -> None:
    rows, writer = csv.reader(plain), csv.writer(file, delimiter=marks.separator)
    writer.writerow(header := next(rows))
    is_text, as_text = [name in _TEXT_COLUMNS for name in header], cache(_kept_as_text)
    writer.writerows(
        [
            as_text(field) if text else field.replace(".", marks.decimal_mark)
            for field, text in zip(row, is_text, strict=True)
        ]
        for row in rows
    )


def _kept_as_text(text: str) -> str:
    """Excel makes a date of 5-9, even in quotes. Only a formula that gives the text stops it.

    >>> print(*map(_kept_as_text, ["5-9", "female", "Plan 2030"]))
    ="5-9" female ="Plan 2030"
    """
    # An Excel that expects commas would start a cell at one.
    text = re.sub(r',(?=[\s"]*[=+\-@])', ",'", text)
    is_plain = not re.search(r"\d|^\s*#", text) and text.strip().casefold() not in _TRUTH_VALUES
    if is_plain or len(text) > _LONGEST_LITERAL:
        return text
    return '="' + text.replace('"', '""') + '"'
