"""Records in a CSV file, with any common separator and decimal mark."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from galp_desktop.core.messages import Message
from galp_desktop.importers.microdata.files import Member
from galp_desktop.importers.microdata.variables import Code, Variable, code_of, number_in
from galp_desktop.tables.formats.source import Progress, detect_encoding
from galp_desktop.tables.formats.text import detect_separator

if TYPE_CHECKING:
    import pandas as pd

_START = 1 << 18
_BLANKS = ["", " ", "NA", "."]
_SAMPLE = 1_000
_CHUNK = 100_000


class TextFile:
    def __init__(self, member: Member) -> None:
        self.member = member
        with member.open() as stream:
            start = stream.read(_START)
        self._encoding = detect_encoding(start)
        text = start.decode(self._encoding, "replace").lstrip("\ufeff")
        self._separator = detect_separator(text)
        self._skipped = int(text.lower().startswith("sep="))
        try:
            lines = list(csv.reader(io.StringIO(text, newline=""), delimiter=self._separator))
        except csv.Error:
            raise member.error(Message("survey_file.damaged")) from None
        header, *rows = lines[self._skipped :] or [[]]
        self.first_rows = rows[:-1] if len(start) == _START else rows
        names = self.header = [name.strip() for name in header]
        numbers = sum(number_in(name) is not None for name in names)
        if len(names) < 2 or numbers > len(names) / 4 or "\0" in text:
            raise member.error(Message("survey_file.no_header"))
        self._columns = {name: names.index(name) for name in names if name}
        self.variables = [Variable(name) for name in self._columns]

    def _first_values(self, name: str) -> list[str]:
        place = self._columns[name]
        return [row[place] for row in self.first_rows[:_SAMPLE] if len(row) > place]

    def code_of(self, value: object) -> Code:
        return code_of(value)

    def chunks(
        self, coded: Sequence[str], numeric: Sequence[str], progress: Progress
    ) -> Iterator[dict[str, "pd.Series[Any]"]]:
        import pandas as pd

        places = {name: self._columns[name] for name in (*coded, *numeric)}
        with self.member.open(lambda done: progress(done / self.member.size)) as stream:
            try:
                for chunk in pd.read_csv(
                    stream,
                    sep=self._separator,
                    decimal=self._decimal_mark(numeric),
                    encoding=self._encoding,
                    encoding_errors="replace",
                    skiprows=self._skipped,
                    usecols=list(places.values()),
                    index_col=False,
                    dtype={places[name]: "category" for name in coded if self._is_text(name)},
                    keep_default_na=False,  # "None" is a level of education
                    na_values=_BLANKS,
                    # Looking for blanks takes time. Any that come later are read as texts.
                    na_filter=any(set(self._first_values(name)) & set(_BLANKS) for name in places),
                    chunksize=_CHUNK,
                    low_memory=False,
                ):
                    order = sorted(places.values())
                    yield {name: chunk.iloc[:, order.index(at)] for name, at in places.items()}
            except ValueError:
                raise self.member.error(Message("survey_file.damaged")) from None

    def _is_text(self, name: str) -> bool:
        """Numbers are read sooner than texts, but a long serial number would lose digits."""
        return not all(re.fullmatch(r"-?\d{0,9}", value) for value in self._first_values(name))

    def _decimal_mark(self, numeric: Sequence[str]) -> str:
        values = (value for name in numeric for value in self._first_values(name))
        has_commas = any(re.fullmatch(r"\s*\d*,\d+\s*", value) for value in values)
        return "," if has_commas and self._separator != "," else "."
