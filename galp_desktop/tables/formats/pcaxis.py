"""PC-Axis (.px), in which many offices publish their databases, as a long table.

A file is a list of entries, `KEYWORD[language]("variable")=value;`. The last is DATA: a figure
for each combination of the variables in STUB and HEADING, with the last variable changing fastest.
"""

import re
from dataclasses import dataclass, replace
from itertools import product
from math import prod

from galp_desktop.core.messages import InputError, Message
from galp_desktop.tables.formats.grid import (
    Cell,
    Grid,
    check_cells,
    cut_short,
    number_or_text,
    padded,
)
from galp_desktop.tables.formats.source import Source

_ENTRY = re.compile(
    r'(?<![\w.-])([A-Z][\w.-]*+)(?:\["?([\w-]+)"?\])?\s*+(?:\(((?:"[^"\n]*"|[\s,])*+)\))?'
    r'\s*=((?:[^;"]+|"[^"\r\n]*"|")*+)'
)
_CODE_PAGE = re.compile(rb'CODEPAGE\s*=\s*"([\w-]+)"')
_TEXT = re.compile(r'(?:"[^"]*"\s*)+')  # a long text goes on in further quotation marks
_FIGURE = re.compile(r'"[^"]*"|[^\s,;"]+')  # older files end every line of figures with ";"
_PREFERRED_LANGUAGES = ("en", "fr", "es", "pt")


@dataclass(frozen=True)
class _Entries:
    """The entries in one language, which is "" for the file's own."""

    by_key: dict[tuple[str, str, str], str]
    language: str = ""

    def value(self, keyword: str, about: str = "") -> str:
        return self.by_key.get((keyword, self.language, about), "").strip()

    def texts(self, keyword: str, about: str = "") -> list[str]:
        return _texts(self.value(keyword, about))

    def text(self, keyword: str, about: str = "") -> str:
        return " ".join(self.texts(keyword, about))

    def variables(self) -> list[str]:
        return self.texts("STUB") + self.texts("HEADING")

    def labels(self, variable: str) -> list[str]:
        """Time may be given by TIMEVAL alone, as a list or as a range of years."""
        if values := self.texts("VALUES", variable):
            return values
        if years := re.search(r'A1\W+(\d{4})"?\s*-\s*"?(\d{4})', self.value("TIMEVAL", variable)):
            return [str(year) for year in range(int(years[1]), int(years[2]) + 1)]
        return self.texts("TIMEVAL", variable) or self.texts("CODES", variable)

    def shape(self) -> list[int]:
        return [len(self.labels(variable)) for variable in self.variables()]


def read_pcaxis(source: Source) -> list[Grid]:
    declared = _CODE_PAGE.search(source.content)
    own, data = _parse(source.text(declared[1].decode() if declared else ""))
    shape = own.shape()
    # Without its end, even a file with every figure may have lost the last one's last digits.
    has_end = data.rstrip().endswith(";") or (data.endswith("\n") and not _keyed(own))
    if not has_end or not shape or not all(shape):
        raise cut_short(source.place)
    check_cells(prod(shape) * (len(shape) + 1), source.place)
    figures = _FIGURE.findall(data)
    if _keyed(own):
        figures = _with_rows_of_zeros(figures, own)
    if len(figures) != prod(shape):
        why = Message("formats.figures_miscounted", expected=prod(shape), found=len(figures))
        raise InputError(why.at(source.place))
    rows = _table(_in_best_language(own), figures, source)
    return [Grid("", padded(rows, source.place), has_addresses=False)]


def _parse(text: str) -> tuple[_Entries, str]:
    by_key: dict[tuple[str, str, str], str] = {}
    for entry in _ENTRY.finditer(text):
        keyword, language, about, value = entry.groups("")
        if keyword == "DATA":
            return _Entries(by_key), text[entry.start(4) :]
        by_key[keyword, language.lower(), ",".join(_texts(about))] = value
    return _Entries(by_key), ""


def _texts(value: str) -> list[str]:
    pieces = (text.split('"')[1::2] for text in _TEXT.findall(value))
    return [" ".join("".join(piece).split()) for piece in pieces]


def _in_best_language(own: _Entries) -> _Entries:
    """One whose labels can be understood. It is not the user's, so a file always reads the same."""
    if own.text("LANGUAGE").lower() in _PREFERRED_LANGUAGES:
        return own
    translations = (replace(own, language=language) for language in _PREFERRED_LANGUAGES)
    return next((entries for entries in translations if entries.shape() == own.shape()), own)


def _keyed(entries: _Entries) -> list[str]:
    return [about for keyword, language, about in entries.by_key if keyword + language == "KEYS"]


def _with_rows_of_zeros(words: list[str], entries: _Entries) -> list[str]:
    """With KEYS, each row starts with its labels or codes, and rows of zeros are left out."""
    stub = entries.texts("STUB")
    width = prod(entries.shape()[len(stub) :])
    keys = [
        entries.texts("CODES", name)
        if entries.value("KEYS", name) == "CODES"
        else entries.labels(name)
        for name in stub
    ]
    rows = [words[at : at + len(stub) + width] for at in range(0, len(words), len(stub) + width)]
    if list(map(len, keys)) != entries.shape()[: len(stub)]:
        raise ValueError("codes and labels differ in number")
    for order in (stub, _keyed(entries)):  # some writers follow the order of the KEYS entries
        given = {}
        for row in rows:
            key = dict(zip(order, _texts(",".join(row[: len(stub)])), strict=True))
            given[tuple(key.get(name) for name in stub)] = row[len(stub) :]
        if len(given) == len(rows) and given.keys() <= set(product(*keys)):
            return [figure for key in product(*keys) for figure in given.get(key, ["0"] * width)]
    raise ValueError("a key is unknown or repeated")


def _table(entries: _Entries, figures: list[str], source: Source) -> list[list[Cell]]:
    """Titles, a header, a row for each figure, and notes."""
    variables, contents = entries.variables(), entries.text("CONTVARIABLE")
    title = entries.text("TITLE") or entries.text("DESCRIPTION") or entries.text("CONTENTS")
    titles, columns = [title], {}
    for keyword, heading in (("REFPERIOD", "Reference period"), ("UNITS", "Unit")):
        # These may be given for each of the table's contents, such as numbers and percentages.
        each = {
            label: entries.text(keyword, label) or entries.text(keyword)
            for label in entries.labels(contents) or [""]
        }
        if len(set(each.values())) > 1:
            columns[heading] = each
        elif text := each.popitem()[1]:
            titles.append(f"{heading}: {text}")
    rows: list[list[Cell]] = [[line] for line in titles if line]
    rows += [[], [*variables, *columns, "Value"]]
    combinations = product(*map(entries.labels, variables))
    for number, (labels, figure) in enumerate(zip(combinations, figures, strict=True)):
        source.step(number, number / len(figures))
        more = [each[labels[variables.index(contents)]] for each in columns.values()]
        rows.append([*labels, *more, _value(figure.strip('"'))])
    notes = (("Note", "NOTEX"), ("Note", "NOTE"), ("Source", "SOURCE"))
    foot: list[list[Cell]] = [
        [f"{name}: {text}"] for name, key in notes if (text := entries.text(key))
    ]
    return [*rows, [], *foot] if foot else rows


def _value(figure: str) -> Cell:
    """A dash is an exact zero. One to six dots mean missing, and stay as they are."""
    return 0.0 if figure == "-" else number_or_text(figure)
