"""The grid of a CSV or TSV file, with any common separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence
from itertools import islice

from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.tables.formats.grid import (
    MAX_CELLS,
    Cell,
    Grid,
    RowsOfColumns,
    check_cells,
    not_a_table,
    padded,
)
from galp_desktop.tables.formats.source import Source
from galp_desktop.tables.formats.spaced_text import cut_at_spaces

_SEPARATORS = "\t;|,"  # a tie goes to the first: commas also occur inside numbers
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[\r\n]', re.IGNORECASE)
_DOCUMENT = re.compile(r"\s*(%PDF|\{\\rtf)")
_CONTROL = re.compile(r"[\0-\x08\x0e-\x19]")
_SAMPLE_LETTERS = 200_000
_SAMPLE_ROWS = 200
_ROWS_A_REPORT = 2_000
_LARGE_TEXT = 10_000_000  # letters; a smaller text is not worth importing pandas for


def detect_separator(text: str) -> str:
    """The separator that cuts the most lines into one same number of cells.

    >>> detect_separator("Title, 2011\\nage;rate\\n15-19;87,1\\n20-24;80,2\\n")
    ';'
    """
    if declared := _DECLARED_SEPARATOR.match(text):
        return declared[1]

    def regular_lines(separator: str) -> float:
        lines = csv.reader(io.StringIO(text[:_SAMPLE_LETTERS], newline=""), delimiter=separator)
        try:
            widths = Counter(len(row) for row in islice(lines, _SAMPLE_ROWS) if len(row) > 1)
        except csv.Error:
            return 0
        return max(widths.values(), default=0) * (0.5 if separator == "," else 1)

    best = max(_SEPARATORS, key=regular_lines)
    return best if regular_lines(best) else ","


def read_text(source: Source) -> list[Grid]:
    text = source.text()
    start = text[:4000]
    if _DOCUMENT.match(start) or len(_CONTROL.findall(start)) > len(start) / 50:
        raise not_a_table(source.place)
    if cut := cut_at_spaces(text):
        source.notices.insert(0, Notice(Message("formats.cut_at_spaces")))
        return [Grid("", cut)]
    is_large = len(text) > _LARGE_TEXT and not _DECLARED_SEPARATOR.match(text)
    rows = _split_regular(text, source) if is_large else []
    return [Grid("", rows or padded(_split(text, source), source.place))]


def _split_regular(text: str, source: Source) -> Sequence[Sequence[Cell]]:
    """What `_split` gives, but sooner. No rows unless each line is one row, within the limits."""
    import pandas as pd

    separator = detect_separator(text)
    width = 1 + max(line.count(separator) for line in text[:_SAMPLE_LETTERS].split("\n"))
    height = text.count("\n") + (not text.endswith("\n"))
    if height * width > MAX_CELLS or "\0" in text or re.search("\r(?!\n)", text):
        return []
    source.progress(0.2)
    try:
        frame = pd.read_csv(
            io.BytesIO(text.encode()),
            sep=separator,
            names=list(range(width)),
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            low_memory=False,  # in parts, it can drop the end of a long row without a word
        )
    except ValueError:
        return []
    source.progress(0.6)
    columns = [tuple(frame[column].to_numpy().tolist()) for column in frame]
    while columns and not any(columns[-1]):
        columns.pop()
    is_whole = frame.index.equals(pd.RangeIndex(height))
    return RowsOfColumns(columns) if is_whole else []


def _split(text: str, source: Source) -> list[tuple[str, ...]]:
    lines = io.StringIO(text, newline="")
    rows: list[tuple[str, ...]] = []
    seen: dict[str, str] = {}  # a long table repeats its labels: keep one copy of each
    cells = 0
    try:
        for row in csv.reader(lines, delimiter=detect_separator(text), skipinitialspace=True):
            while row and not row[-1]:
                row.pop()
            rows.append(tuple(map(seen.setdefault, row, row)))
            cells += len(row) or 1
            if len(rows) % _ROWS_A_REPORT == 0:
                check_cells(cells, source.place)
                source.progress(lines.tell() / len(text))
    except csv.Error as error:
        place = Place(source.place.file, row=len(rows))
        raise InputError(Message("formats.open_quote").at(place)) from error
    if _DECLARED_SEPARATOR.match(text):
        rows[0] = ()
    return rows
