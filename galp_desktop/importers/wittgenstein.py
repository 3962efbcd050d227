"""The Wittgenstein Centre's "Population Size by Education", cut into one table for each country.

A download of the world has millions of rows. It is streamed once, and the reader of tables gets
only each country's rows of one year.
"""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import islice
from pathlib import Path
from typing import IO

from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import InputError, Joined, Message, Notice, Value, joined
from galp_desktop.core.places import Place
from galp_desktop.importers.uis.files import heading_key, streams, unpacking
from galp_desktop.tables.formats.source import Progress, detect_encoding, no_progress

# The last year that each version of the Data Explorer estimates. Later ones are projections.
_BASE_YEARS = {"1": 2010, "2": 2015, "3": 2020}
_BASE_YEAR_IF_UNSAID = 2015
_TIDY_COLUMNS = {"iso3", "year", "education", "popthousands"}
_EXPLORER_COLUMNS = {"area", "year", "education", "population"}
_HEAD_BYTES = 16_384
_MOST_TITLES = 15
_LINES_A_REPORT = 20_000
_MOST_NAMED = 8


@dataclass(frozen=True)
class _Head:
    lines: Sequence[str]
    """The titles and the header."""
    encoding: str
    separator: str
    columns: dict[str, int]

    @property
    def base_year(self) -> int:
        version = re.search(r"Version (\d)", " ".join(self.lines))
        return _BASE_YEARS.get(version[1] if version else "", _BASE_YEAR_IF_UNSAID)


@dataclass
class Extract:
    """One country's rows of one year, under the download's own titles and header."""

    file: str
    country: str
    year: int
    base_year: int
    lines: dict[int, str] = field(default_factory=dict)
    """By their row in the download."""

    @property
    def text(self) -> str:
        return "".join(line.rstrip("\r\n") + "\n" for line in self.lines.values())

    @property
    def notices(self) -> list[Notice]:
        if self.year <= self.base_year:
            return [Notice(Message("library.reconstructed", year=self.year))]
        text = Message("library.projected_year", year=self.year, base=self.base_year)
        return [Notice(text, warning=True)]

    def in_download(self, message: Message) -> Message:
        """A message about the extract, with its places moved to where they are in the download."""
        values = {name: self._moved(value) for name, value in message.values}
        moved = Message(message.kind, **values)
        return moved.at(self._place(message.place)) if message.place else moved

    def _moved(self, value: Value) -> Value:
        if isinstance(value, Joined):
            return replace(value, items=tuple(map(self._moved, value.items)))
        if isinstance(value, Message):
            return self.in_download(value)
        return self._place(value) if isinstance(value, Place) else value

    def _place(self, place: Place) -> Place:
        row = None if place.row is None else next(islice(self.lines, place.row, None), None)
        return replace(place, file=self.file, row=row)


def is_wittgenstein_file(path: Path) -> bool:
    """Reads only the start."""
    with unpacking(path):
        return any(_head(stream) for _, stream, _ in streams(path))


def extracts(path: Path, progress: Progress = no_progress) -> tuple[list[Extract], list[Notice]]:
    """For each country, the latest year that is no projection, or else the earliest."""
    best: dict[str, Extract] = {}
    others: dict[str, None] = {}
    country_of = cache(match_country)
    for head, row, line, area, year in _rows(path, progress):
        if not (country := country_of(area)):
            others[area] = None
            continue
        held = best.get(country.iso3)
        if not held or (year != held.year and _rank(year, held) < _rank(held.year, held)):
            titles = dict(enumerate(head.lines))
            held = Extract(path.name, country.iso3, year, head.base_year, titles)
            best[country.iso3] = held
        if year == held.year:
            held.lines[row] = line
    if not best:
        raise InputError(Message("library.no_countries").at(Place(path.name)))
    names = joined([*islice(others, _MOST_NAMED), *["…"] * (len(others) > _MOST_NAMED)], "; ")
    left_out = Notice(Message("library.not_countries", names=names).at(Place(path.name)))
    return list(best.values()), [left_out] if others else []


def _rank(year: int, extract: Extract) -> tuple[bool, int]:
    return year > extract.base_year, abs(year - extract.base_year)


def _rows(path: Path, progress: Progress) -> Iterator[tuple[_Head, int, str, str, int]]:
    """Each row with its area and year. Scenarios share the past, so the first stands for all."""
    with unpacking(path):
        for _, stream, share_read in streams(path):
            if not (head := _head(stream)):
                continue
            area, year = head.columns.get("area", head.columns.get("iso3", 0)), head.columns["year"]
            scenario, first_scenario = head.columns.get("scenario"), None
            text = io.TextIOWrapper(stream, head.encoding, "replace")
            for row, line in islice(enumerate(text), len(head.lines), None):
                if row % _LINES_A_REPORT == 0:
                    progress(share_read())
                cells = _cells(line, head.separator)
                if len(cells) < len(head.columns) or not cells[year].strip().isdecimal():
                    continue  # the reader of tables will miss its figure, and say so
                if scenario is not None:
                    first_scenario = first_scenario or cells[scenario]
                if scenario is None or cells[scenario] == first_scenario:
                    yield head, row, line, cells[area], int(cells[year])
            text.detach()
            return


def _head(stream: IO[bytes]) -> _Head | None:
    start = stream.read(_HEAD_BYTES)
    stream.seek(0)
    if not start or start.startswith(b"\xd0\xcf"):  # an old binary workbook
        return None
    encoding = detect_encoding(start)
    text = io.StringIO(start.decode(encoding, "replace"), newline=None)
    lines: list[str] = []
    for line in islice(text, _MOST_TITLES):
        lines.append(line)
        separator = max(",;\t", key=line.count)
        keys = (
            re.sub("^population.*", "population", heading_key(c)) for c in line.split(separator)
        )
        columns = {key: index for index, key in enumerate(keys)}
        is_credited = any("Wittgenstein" in title for title in lines)
        if (_EXPLORER_COLUMNS if is_credited else _TIDY_COLUMNS) <= columns.keys():
            return _Head(lines, encoding, separator, columns)
    return None


def _cells(line: str, separator: str) -> list[str]:
    return next(csv.reader([line[:_HEAD_BYTES]], delimiter=separator), [])
