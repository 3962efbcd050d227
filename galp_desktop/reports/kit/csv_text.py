"""CSV files that both Excel and scripts read as they were meant."""

import codecs
import re
from collections.abc import Callable
from pathlib import Path
from typing import TextIO

from galp_desktop.files import replacing

_CONTROLS = dict.fromkeys((*range(0x20), 0x7F, *range(0xD800, 0xE000)), " ")
# Where the list separator is a semicolon, Excel starts a new cell at one, even inside quotes.
_FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@])')
_CHUNK = 1 << 20


def csv_field(text: str) -> str:
    """A user's text as a field that no spreadsheet takes for a formula.

    >>> print(csv_field("=1+1"), csv_field("Bihar, Rural"))
    '=1+1 "Bihar, Rural"
    """
    text = _FORMULA_START.sub(r"\1'", text.translate(_CONTROLS))
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text


def save_csv(path: Path, write: Callable[[TextIO], None]) -> None:
    """Save what `write` writes as UTF-8.

    Excel needs a byte order mark to read accents, but careless scripts take it for part of the
    first column's name. So only a file that holds more than ASCII gets one.
    """
    with replacing(path) as draft:
        with draft.open("w", encoding="utf-8", newline="") as file:
            write(file)
        with draft.open("rb") as saved:
            is_ascii = all(chunk.isascii() for chunk in iter(lambda: saved.read(_CHUNK), b""))
        if not is_ascii:
            draft.write_bytes(codecs.BOM_UTF8 + draft.read_bytes())
