"""Numbers as offices print them: with local marks, footnotes, and signs for nothing."""

import math
import re
import unicodedata
from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache

from galp_desktop.tables.formats.grid import Cell


class NoNumber(Enum):
    EMPTY = auto()
    NIL = auto()
    """A dash or "n": zero in some tables and missing in others."""
    MISSING = auto()
    """Dots, "n/a" and the like."""
    TEXT = auto()


_NIL = frozenset({"-", "--", "---", "_", "n", "nil", "neant", "néant"})
_MISSING = re.compile(r"\.+|[:?xm*]|\*+|n[./ ]?[ad]\.?|s[./][di]\.?|nan|null|none|#[a-z/0¡¿!?]+")
DASHES = {ord(dash): "-" for dash in "‐‑‒–—―−"}
_OTHER_MARKS = str.maketrans("’٬٫٪٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹", "''.%01234567890123456789")
# Turkish has an i without a dot. Arabic writes two final letters in two ways, and stretches words.
_LETTER_FORMS = str.maketrans("ıىة", "iيه", "ـ")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202b\u202c\u061c\u2060\ufeff\xad"))
_SUPERSCRIPT = re.compile("[⁰¹²³⁴-⁹⁽⁾ᵃ-ᶻªº]+")
_FOOTNOTE = re.compile(r"(?<=[\d%+])(\s*([*†‡]+|\(\w{1,2}\)|\[\w{1,2}\]|[a-z][/)]?)|\s+\d[/)])$")
# "1,234 (87.1%)" and "87.1 (85.0-89.2)" are their first number.
_SECOND_FIGURE = re.compile(r"(?<=[\d%]) ?[(\[][\d.,;%± -]{3,}[)\]]$")
_IN_BRACKETS = re.compile(r"\((\d+[.,]\d\d?)\)")
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?")
# Groups of two are India's lakhs and crores.
_GROUPED = re.compile(
    r"([+-]?[1-9]\d{0,2}([ ',.])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3})(?:(?!\2)[.,](\d+))?"
)
_ONE_GROUP = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


def tidy_text(text: str) -> str:
    """Plain digits, dashes and spaces, and no raised footnote marks."""
    if not text.isascii():
        text = _SUPERSCRIPT.sub("", text).translate(_INVISIBLE).translate(_OTHER_MARKS)
        text = unicodedata.normalize("NFKC", text).translate(DASHES)
    return " ".join(text.split())


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", text).translate(_LETTER_FORMS)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def is_number(cell: Cell) -> bool:
    return isinstance(parse_number(cell), float)


def _bare(text: str) -> str:
    text = tidy_text(text).removeprefix("=").strip("'\"")
    if text.endswith((")", "]")):
        text = found[1] if (found := _IN_BRACKETS.fullmatch(text)) else _SECOND_FIGURE.sub("", text)
    return _FOOTNOTE.sub("", text).strip("%").lstrip("*").strip()


def parse_number(cell: Cell, decimal_mark: str | None = None) -> float | NoNumber:
    """Read one cell. Only "1,234" and "1.234" depend on `decimal_mark`; without it they are 1234.

    >>> parse_number("1 234,5"), parse_number("87.1 %"), parse_number("1.234", ".")
    (1234.5, 87.1, 1.234)
    >>> parse_number("12,34,567 a"), parse_number("–")
    (1234567.0, <NoNumber.NIL: 2>)
    """
    if not isinstance(cell, str):
        return (
            float(cell) if isinstance(cell, float | int) and math.isfinite(cell) else NoNumber.TEXT
        )
    if cell.isdecimal() and len(cell) < 20:
        return float(cell)
    return _parse_text(cell, decimal_mark)


@lru_cache(maxsize=20_000)  # every stage asks about the same labels
def _parse_text(cell: str, decimal_mark: str | None) -> float | NoNumber:
    text = _bare(cell)
    if not text:
        return NoNumber.MISSING if tidy_text(cell) else NoNumber.EMPTY
    if text.lower() in _NIL:
        return NoNumber.NIL
    grouped = _GROUPED.fullmatch(text)
    if grouped and not (grouped[2] == decimal_mark and _ONE_GROUP.fullmatch(text)):
        text = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    text = text.replace(",", ".")
    if _PLAIN.fullmatch(text) and math.isfinite(number := float(text)):
        return number
    return NoNumber.MISSING if _MISSING.fullmatch(_bare(cell).lower()) else NoNumber.TEXT


def is_in_brackets(cell: Cell) -> bool:
    """Whether the cell is like "(66.1)", as surveys print a rate that rests on few people."""
    return isinstance(cell, str) and bool(_IN_BRACKETS.fullmatch(cell.strip()))


def is_ambiguous(cell: Cell) -> bool:
    """Whether the cell is like "1.234", where the mark may be for decimals or for thousands."""
    return (
        isinstance(cell, str) and not cell.isdecimal() and bool(_ONE_GROUP.fullmatch(_bare(cell)))
    )


def detect_decimal_mark(cells: Iterable[Cell]) -> str | None:
    """The decimal mark that the unambiguous cells show. None if they show neither, or both.

    >>> detect_decimal_mark(["1.234", "1.234.567"]), detect_decimal_mark(["1.234", "380"])
    (',', None)
    """
    shown = set()
    for cell in cells:
        if not isinstance(cell, str) or ("." not in cell and "," not in cell):
            continue
        text = _bare(cell)
        if _ONE_GROUP.fullmatch(text) or isinstance(parse_number(cell), NoNumber):
            continue
        last = max(".,", key=text.rfind)
        shown.add(last if text.count(last) == 1 else ".,".replace(last, ""))
    return shown.pop() if len(shown) == 1 else None
