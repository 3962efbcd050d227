"""The grid of a CSV or TSV file, in any common encoding and with any common separator."""

import codecs
import csv
import io
import re
from collections import Counter
from itertools import islice

from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.tables.formats.grid import MAX_CELLS, Grid, too_large
from galp_desktop.tables.formats.spaced_text import cut_at_spaces

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_CODE_PAGES = ("cp1252", "cp850", "mac-roman")
_WESTERN_LETTERS = frozenset("áàâãçéèêëíîïñóôõúùûüÁÀÂÃÇÉÈÊÍÑÓÔÕÚ–—’\xa0°ºª…")
_SEPARATORS = "\t;|,"  # a tie goes to the first: commas also occur inside numbers
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)
_NOT_A_TABLE = re.compile(r"\s*(%PDF|\{\\rtf|<[!?a-zA-Z])")
_CONTROL = re.compile(r"[\0-\x08\x0e-\x19]")
_SAMPLE_BYTES = 200_000
_SAMPLE_ROWS = 200


def detect_encoding(content: bytes) -> str:
    """Python's name for the encoding of a file, of which `content` may be just the start."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(content)
    except UnicodeDecodeError:
        return _code_page(content)
    return "utf-8"


def _code_page(content: bytes) -> str:
    """A table has too few words for statistics, so look first for our four languages' letters."""
    accented = content.translate(None, bytes(range(128)))[:_SAMPLE_BYTES]
    fits = {
        page: sum(letter in _WESTERN_LETTERS for letter in accented.decode(page, "replace"))
        for page in _WESTERN_CODE_PAGES
    }
    best = max(fits, key=fits.__getitem__)
    if fits[best] >= 0.7 * len(accented) or len(accented) < 50:
        return best
    from charset_normalizer import from_bytes

    guess = from_bytes(content[:_SAMPLE_BYTES]).best()
    return guess.encoding if guess else best


def detect_separator(text: str) -> str:
    """The separator that cuts the most lines into one same number of cells.

    >>> detect_separator("Title, 2011\\nage;rate\\n15-19;87,1\\n20-24;80,2\\n")
    ';'
    """
    if declared := _DECLARED_SEPARATOR.match(text):
        return declared[1]

    def regular_lines(separator: str) -> float:
        lines = csv.reader(io.StringIO(text[:_SAMPLE_BYTES], newline=""), delimiter=separator)
        try:
            widths = Counter(len(row) for row in islice(lines, _SAMPLE_ROWS) if len(row) > 1)
        except csv.Error:
            return 0
        return max(widths.values(), default=0) * (0.5 if separator == "," else 1)

    best = max(_SEPARATORS, key=regular_lines)
    return best if regular_lines(best) else ","


def read_text(content: bytes, name: str) -> tuple[list[Grid], list[Notice]]:
    encoding = detect_encoding(content)
    text = content.decode(encoding, "replace").lstrip("\ufeff").rstrip("\x1a\0")
    if text.lstrip().startswith("<"):
        from galp_desktop.tables.formats.markup import read_markup

        if grids := read_markup(text, Place(name)):
            return grids, []
    if _NOT_A_TABLE.match(text) or len(_CONTROL.findall(text[:4000])) > len(text[:4000]) / 50:
        why = Message("formats.not_a_table")
        raise InputError(why.at(Place(name)))
    notices = []
    if rows := cut_at_spaces(text):
        said = Message("formats.cut_at_spaces")
        notices.append(Notice(said))
    else:
        rows = _split(text, name)
    if not encoding.startswith("utf"):
        said = Message("formats.encoding_assumed", name=encoding)
        notices.append(Notice(said))
    return [Grid("", rows)], notices


def _split(text: str, name: str) -> list[list[str]]:
    lines = io.StringIO(text, newline="")
    reader = csv.reader(lines, delimiter=detect_separator(text), skipinitialspace=True)
    rows: list[list[str]] = []
    width = 1
    try:
        for row in reader:
            while row and not row[-1]:
                row.pop()
            rows.append(row)
            width = max(width, len(row))
            if len(rows) * width > MAX_CELLS:
                raise too_large(Place(name))
    except csv.Error as error:
        why = Message("formats.open_quote")
        raise InputError(why.at(Place(name, row=len(rows)))) from error
    if _DECLARED_SEPARATOR.match(text):
        rows[0] = []
    for row in rows:
        row.extend([""] * (width - len(row)))
    return rows
