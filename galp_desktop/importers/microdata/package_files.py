"""Records in the files of Stata, SPSS and SAS, which pyreadstat reads."""

import codecs
import math
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import count
from typing import TYPE_CHECKING, Any

from galp_desktop.core.messages import InputError, Message
from galp_desktop.importers.microdata.files import Member
from galp_desktop.importers.microdata.variables import Code, Variable, code_of
from galp_desktop.tables.formats.source import Progress, detect_encoding

if TYPE_CHECKING:
    import pandas as pd

# Files often misstate their encoding. Latin-1 hands over every byte as it is, for us to decode.
_AS_BYTES = "LATIN1"
_VALUES_A_CHUNK = 6_000_000
# Where the library cannot jump to a record, each chunk starts from the top again. So few chunks.
_VALUES_A_LONG_CHUNK = 24_000_000
_TEXT_AS_VALUES = 6  # the memory that a text takes


class PackageFile:
    def __init__(self, member: Member, progress: Progress) -> None:
        self.member = member
        _, self._about = self._read(
            lambda done: progress(done / max(member.size, 1)), metadataonly=True
        )
        self._code_page = self._declared_code_page() or self._guessed_code_page()
        self._raw_names = {self._decoded(raw): raw for raw in self._about.column_names if raw}
        self.variables = [self._variable(name, raw) for name, raw in self._raw_names.items()]
        member.check_length(self._about.number_rows or 0)

    def code_of(self, value: object) -> Code:
        return code_of(self._decoded(value) if isinstance(value, str) else value)

    def chunks(
        self, coded: Sequence[str], numeric: Sequence[str], progress: Progress
    ) -> Iterator[dict[str, "pd.Series[Any]"]]:
        names = {name: self._raw_names[name] for name in (*coded, *numeric)}
        can_jump = self.member.suffix == ".dta" and not self.member.inner
        width = sum(_TEXT_AS_VALUES if self._is_text(raw) else 1 for raw in names.values())
        length = (_VALUES_A_CHUNK if can_jump else _VALUES_A_LONG_CHUNK) // width
        # In a data frame, the library fills Stata's missing values with whatever was in memory,
        # once an integer variable has had an extended one (.a). Lists are right, but larger.
        form = "dict" if self.member.suffix == ".dta" else "pandas"
        length //= 2 if form == "dict" else 1
        records = self._about.number_rows  # some files do not state it
        chunk_count = math.ceil((records or 1) / length)
        for number in range(chunk_count) if records else count():
            to_read = max(self.member.size * (1 if can_jump else number + 1) / chunk_count, 1)

            def on_read(done: int, number: int = number, to_read: float = to_read) -> None:
                progress((number + min(done / to_read, 1)) / chunk_count)

            chunk, about = self._read(
                on_read,
                usecols=list(names.values()),
                row_offset=number * length,
                row_limit=length,
                output_format=form,
            )
            columns = {name: _series(chunk.pop(raw), raw, about) for name, raw in names.items()}
            is_last = len(next(iter(columns.values()))) < length
            yield columns
            if is_last:
                return

    def _read(
        self, on_read: Callable[[int], None], encoding: str | None = _AS_BYTES, **options: object
    ) -> tuple[Any, Any]:
        import pyreadstat

        readers = {
            ".dta": pyreadstat.read_dta,
            ".sas7bdat": pyreadstat.read_sas7bdat,
            ".xpt": pyreadstat.read_xport,
        }
        read = readers.get(self.member.suffix, pyreadstat.read_sav)
        if self.member.suffix != ".xpt":
            options["user_missing"] = True
        faults = (pyreadstat.ReadstatError, pyreadstat.PyreadstatError)
        with self.member.open(on_read) as stream, warnings.catch_warnings(action="ignore"):
            try:
                frame, about = read(
                    stream, encoding=encoding, disable_datetime_conversion=True, **options
                )
            except (*faults, ValueError, OverflowError, LookupError):
                raise self.member.error(Message("survey_file.damaged")) from None
        return frame, about

    def _is_text(self, raw: str) -> bool:
        return bool(self._about.readstat_variable_types[raw] == "string")

    def _variable(self, name: str, raw: str) -> Variable:
        def code(value: object) -> Code:
            is_tag = isinstance(value, str) and not self._is_text(raw)
            return f".{value}".lower() if is_tag else self.code_of(value)

        labels = self._about.variable_value_labels.get(raw, {})
        ranges = self._about.missing_ranges.get(raw, ())
        return Variable(
            name,
            self._decoded(self._about.column_names_to_labels[raw] or ""),
            {code(value): text for value, each in labels.items() if (text := self._decoded(each))},
            tuple((code(each["lo"]), code(each["hi"])) for each in ranges),
        )

    def _decoded(self, text: str) -> str:
        if not text.isascii():
            content = text.encode("latin-1", "replace")
            text = _as_utf8(content) or content.decode(self._code_page, "replace")
        return " ".join(text.split())

    def _declared_code_page(self) -> str | None:
        if self.member.suffix in (".sav", ".zsav", ".sas7bdat"):
            with suppress(InputError, LookupError):
                _, about = self._read(lambda _: None, encoding=None, metadataonly=True)
                name = codecs.lookup(about.file_encoding or "utf-8").name
                return None if name in ("utf-8", "ascii") else name
        return None

    def _guessed_code_page(self) -> str:
        texts = [*filter(None, self._about.column_labels)]
        texts += [text for labels in self._about.value_labels.values() for text in labels.values()]
        contents = (text.encode("latin-1", "replace") for text in texts if not text.isascii())
        legacy = b" \n".join(each for each in contents if not _as_utf8(each))
        return detect_encoding(legacy + b" ") if legacy else "cp1252"


def _as_utf8(content: bytes) -> str | None:
    """A label that was cut to its longest length may end in half a letter."""
    with suppress(UnicodeDecodeError):
        text = codecs.getincrementaldecoder("utf-8")().decode(content)
        return None if text.isascii() else text
    return None


def _series(given: Any, name: str, about: Any) -> "pd.Series[Any]":
    import pandas as pd

    values = pd.Series(given)
    tags = about.missing_user_values.get(name)  # the library gives .a as a plain letter
    return values.replace({tag: f".{tag}".lower() for tag in tags}) if tags else values
