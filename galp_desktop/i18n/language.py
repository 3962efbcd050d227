"""The user's language and number format."""

from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real
from string import Formatter
from typing import Any


@dataclass(frozen=True)
class Language:
    code: str = "en"
    decimal_mark: str = "."
    group_mark: str = ","
    translate: Callable[[str], str] = str


_current = Language()


def use_language(language: Language) -> None:
    global _current  # noqa: PLW0603 - one language a process, as in Qt
    _current = language


def current_language() -> Language:
    return _current


def format_number(value: float, spec: str = ",.0f") -> str:
    """Format as Python would, with the user's decimal and thousands marks.

    >>> format_number(1234.56, ",.1f")
    '1,234.6'
    """
    marks = {ord("."): _current.decimal_mark, ord(","): _current.group_mark}
    if spec.endswith("%"):
        marks[ord("%")] = spaced("%")
    return format(value, spec).translate(marks)


def spaced(mark: str) -> str:
    """A sign or a separator such as "; ", with the no-break space that French puts before some."""
    needs_space = _current.code == "fr" and mark.startswith((":", ";", "%"))
    return f"\N{NO-BREAK SPACE}{mark}" if needs_space else mark


def captioned(caption: str, text: str) -> str:
    """The two with a colon between them.

    >>> captioned("Female", "65.5")
    'Female: 65.5'
    """
    return spaced(": ").join((caption, text))


class _LocalFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if format_spec and isinstance(value, Real):
            return format_number(float(value), format_spec)
        return format(value, format_spec)


def tr(text: str, /, **values: object) -> str:
    """Translate a whole sentence and fill in its fields.

    `text` must be a literal, and the call inside a function, so that the translation tools find
    it and the language is known by then. A field with a format gets the local number marks.

    >>> tr("{count:,.0f} women in {year}", count=5210, year=2001)
    '5,210 women in 2001'
    """
    translated = _current.translate(text)
    return _LocalFormatter().vformat(translated, (), values) if values else translated
