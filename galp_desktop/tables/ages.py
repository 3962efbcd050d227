"""Age labels as offices write them, and as Excel spoils them."""

import re
from contextlib import suppress
from datetime import date, timedelta
from enum import Enum, auto
from functools import lru_cache

from galp_desktop.core.ages import AgeGroup
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold, unaccented
from galp_desktop.tables.vocabulary import concepts, means, pattern, without

OLDEST_AGE = 130
_NO_LAST_AGE = (120, 125, 130, 150, 999)  # how databases close their last group


class AgeWord(Enum):
    ALL = auto()
    UNKNOWN = auto()


_FOOTNOTE = re.compile(r"(?<=\S)(\s*(\(\w\)|\[\w\])|\s+\w[/)])$")
_RANGE = r"(\d+) (?:(?:<ages.to>|<and>) )?(\d+)(?: [a-d])?"
_UP_TO = r"(\d+) (?:(?:<ages.to>|<and>) )?<ages.below> (\d+)"
_OPEN = r"ge (\d+)|(\d+) (?:(?:<and>|a) )?<ages.or_more>"
_ABOVE = r"<ages.above> (\d+)"
_INTERVAL = re.compile(r"\[ ?(\d+) ?[-;,] ?(\d+|inf)[a-z ]*[\[)]|\((\d+), ?(\d+|inf)\]")
_SERIAL_NUMBER = re.compile(r"^\d\d?[.)] (?=\D*\d)")
_TWICE = re.compile(r"([^/\n]{3,60})[/\n]([^/\n]{3,60})")  # in two languages
_EXCEL_DAY_ZERO = date(1899, 12, 30)


@lru_cache(maxsize=20_000)
def parse_age(cell: Cell) -> AgeGroup | AgeWord | None:
    """Read an age label. A bare number is a single year of age.

    >>> [str(parse_age(label)) for label in ("De 15 a 19 años", "10  --  14", "65 y más", 7.0)]
    ['15-19', '10-14', '65+', '7']
    """
    if isinstance(cell, date):
        return None
    if isinstance(cell, str) and (twice := _TWICE.fullmatch(cell)):
        first, second = (re.findall(r"\d+", half) for half in twice.groups())
        if first and first == second:
            return parse_age(twice[1]) or parse_age(twice[2])
    text = _FOOTNOTE.sub("", unaccented(cell_text(cell))).removesuffix(".0")
    text = _INTERVAL.sub(_in_whole_years, _SERIAL_NUMBER.sub("", text))
    if re.search(r"\d[.,/:]\d|^-\s*\d|%|^\(\d+\)$", text):
        return None
    text = re.sub(r">=|≥", " ge ", text).replace("&", " and ")
    words = without(fold(re.sub(r"(?<=\d) ?-$", "+", text)), "<ages.filler>")
    if means(words, "(?:grand |sub ?)?<total>(?: general| geral)?"):
        return AgeWord.ALL
    if means(words, "<not_stated>"):
        return AgeWord.UNKNOWN
    if words.isdecimal() and re.search("gro?up", text):
        return None  # "5-year age group"
    with suppress(ValueError):
        group = _group(words)
        if group and group.first < 110 and group.last in _NO_LAST_AGE:
            return AgeGroup(group.first)
        if group and max(group.first, group.last or 0) <= OLDEST_AGE:
            return group
    return None


def says_above(cell: Cell) -> bool:
    """Whether a label is like "over 60", which after 41-60 means 61 and over."""
    return means(without(fold(cell), "<ages.filler>"), _ABOVE) and ">=" not in cell_text(cell)


def _month_as_number(word: re.Match[str]) -> str:
    for names in concepts()["month"]:
        for number, name in enumerate(names.split("|"), start=1):
            if word[0].startswith(name):
                return f"/{number}/"
    return word[0]


def _in_whole_years(interval: re.Match[str]) -> str:
    """Both [15;20[ and (14,19] are 15-19."""
    low, high = filter(None, interval.groups())
    shift = 0 if interval[1] else 1
    first = int(low[:4]) + shift
    return f"{first}+" if high == "inf" else f"{first}-{int(high[:4]) + shift - 1}"


def _group(words: str) -> AgeGroup | None:
    if words.isdecimal():
        return AgeGroup(int(words), int(words))
    if found := pattern(_RANGE).fullmatch(words):
        first, last = int(found[1]), int(found[2])
        # Tables set from right to left print 19-15.
        is_mirrored = first - last in (4, 9) and last % 5 == 0 and last >= 5
        return AgeGroup(last, first) if is_mirrored else AgeGroup(first, last)
    if found := pattern(_UP_TO).fullmatch(words):
        return AgeGroup(int(found[1]), int(found[2]) - 1)
    if found := pattern(_OPEN).fullmatch(words):
        return AgeGroup(int(found[1] or found[2]))
    if found := pattern(_ABOVE).fullmatch(words):
        # "Over 64" follows 60-64; "over 65" is loosely written for 65 and over.
        age = int(found[1])
        return AgeGroup(age + 1 if age % 5 == 4 else age)
    if found := pattern(r"<ages.below> (\d+)").fullmatch(words):
        return AgeGroup(0, int(found[1]) - 1)
    return None


@lru_cache(maxsize=20_000)
def ages_behind_date(cell: Cell) -> tuple[AgeGroup, ...]:
    """The labels that Excel may have turned into this date. Its neighbours tell which it was.

    >>> [str(group) for group in ages_behind_date(date(2014, 10, 1))]
    ['1-10', '10-14']
    >>> [str(group) for group in ages_behind_date("14-Oct")]
    ['10-14']
    """
    text = unaccented(cell_text(cell))
    if not re.search(r"\d", text):
        return ()
    if re.fullmatch(r"[345]\d{4}", text):
        text = (_EXCEL_DAY_ZERO + timedelta(days=int(text))).isoformat()
    text = re.sub(r"\b[a-z]{3,}\.?", _month_as_number, text)
    found = re.fullmatch(
        r"/?(\d{1,4})[-/. ]+(\d{1,4})(?:[-/. ]+(\d{1,4}))?/?(?:[ t]00:[0:]+)?", text
    )
    if not found or not (found[3] or "/" in text):
        return ()
    parts = [int(part) for part in found.groups() if part]
    if len(parts) == 2:
        pairs = [(parts[0] % 100, parts[1] % 100)]
    else:
        year = parts.pop(0 if parts[0] > 31 else 2)
        pairs = [(parts[0], parts[1])]
        if 1 in parts:
            pairs.append((max(parts), year % 100))
    return tuple(AgeGroup(min(pair), max(pair)) for pair in pairs if 0 < min(pair) <= 12)
