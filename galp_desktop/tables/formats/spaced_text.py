"""A table by age whose columns are set off by spaces alone, as copied from a PDF or a report."""

import re
from collections import Counter

from galp_desktop.core.ages import AgeGroup
from galp_desktop.tables.ages import AgeWord, parse_age
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.vocabulary import mentions

_LONGEST_TEXT = 500_000
_LONGEST_LINE = 400
_WIDE_CELL = re.compile(r"\S+(?: \S+)*")
_WORD = re.compile(r"[^ ]+")
_SECOND_WORD = re.compile(r"sex[eo]s|gro?up[eo]?s?|rates?|stated|specified|years")

_Cells = list[re.Match[str]]


def cut_at_spaces(text: str) -> list[list[str]] | None:
    """The rows of such a table, or None if the text is anything else.

    A line that does not fit the columns stays whole in the first, so no label is put by guess.
    """
    if len(text) > _LONGEST_TEXT or "\t" in text:
        return None
    lines = [line.rstrip() for line in text.splitlines()]
    if any(len(line) > _LONGEST_LINE for line in lines):
        return None
    for pattern in (_WIDE_CELL, _WORD):
        cut = [_figures(line, pattern) for line in lines]
        by_age = [
            figures
            for line, figures in zip(lines, cut, strict=True)
            if figures and _is_age_range(line[: figures[0].start()])
        ]
        if len(by_age) >= 3:
            count = Counter(map(len, by_age)).most_common(1)[0][0]
            model = next(figures for figures in by_age if len(figures) == count)
            return _rows(lines, cut, model, is_aligned=pattern is _WIDE_CELL)
    return None


def _is_age_range(label: str) -> bool:
    age = parse_age(label)
    is_range = isinstance(age, AgeGroup) and not age.is_open and age.width > 1
    return is_range and not re.search("[,;|]", label)


def _figures(line: str, pattern: re.Pattern[str]) -> _Cells:
    """The numbers that end a line, less those that belong to its age label."""
    if re.search(r",\s|\s,", line):
        return []  # a CSV file that is padded with spaces
    cells = list(pattern.finditer(line))
    start = len(cells)
    while start > 1 and parse_number(cells[start - 1][0]) is not NoNumber.TEXT:
        start -= 1
    for stop in range(min(start + 2, len(cells) - 1), start, -1):
        label = line[: cells[stop - 1].end()]
        if _is_age_range(label) or (label.endswith("+") and parse_age(label)):
            return cells[stop:]
    return cells[start:]


def _rows(lines: list[str], cut: list[_Cells], model: _Cells, is_aligned: bool) -> list[list[str]]:
    rows: list[list[str]] = []
    header: list[str] = []
    for line, figures in reversed(list(zip(lines, cut, strict=True))):
        label = line[: figures[0].start()].strip() if figures else ""
        is_title = len(model) == 1 and not isinstance(parse_age(label), AgeGroup | AgeWord)
        if len(figures) == len(model) and not is_title:
            row, header = [label, *(figure[0] for figure in figures)], []
        else:
            labels = _by_position(line, model) if is_aligned else _by_count(line, model, header)
            row, header = labels or [line.strip()], labels[1:]
        rows.append(row + [""] * (len(model) + 1 - len(row)))
    return rows[::-1]


def _by_position(line: str, model: _Cells) -> list[str]:
    """Each label of a header goes over the nearest column of figures."""
    cells = list(_WIDE_CELL.finditer(line))
    if len(cells) < 2:
        return []
    row = [""] * (len(model) + 1)
    if len(cells) == len(row):
        return [cell[0] for cell in cells]
    for cell in cells:
        distances = [abs(sum(cell.span()) - sum(figure.span())) for figure in model]
        is_stub = cell is cells[0] and (cell.start() == 0 or mentions(fold(cell[0]), "<age>"))
        column = 0 if is_stub else distances.index(min(distances)) + 1
        if row[column]:
            return []
        row[column] = cell[0]
    return row


def _by_count(line: str, model: _Cells, below: list[str]) -> list[str]:
    """A header has a label for each column, or for each repeat of the labels `below` it."""
    labels: list[str] = []
    for word in line.split():
        if labels and (not word[0].isupper() or _SECOND_WORD.fullmatch(fold(word))):
            labels[-1] += f" {word}"
        else:
            labels.append(word)
    stub = labels.pop(0) if labels and mentions(fold(labels[0]), "<age>") else ""
    if any(re.search(r"\d", label) for label in labels) or not labels:
        return []
    if not below:
        return [stub, *labels] if len(labels) == len(model) and (stub or labels[1:]) else []
    run = len(model) // len(labels)
    if len(labels) < 2 or below != below[:run] * len(labels):
        return []
    return [stub, *(cell for label in labels for cell in [label, *[""] * (run - 1)])]
