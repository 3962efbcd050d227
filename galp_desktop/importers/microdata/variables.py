"""A file's variables, and their values in a compact form."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.messages import Message

Code = str
"""A value as text, so that 1, 1.0 and "01" are all "1". Stata's missing values are ".a" to ".z"."""
BLANK: Code = ""

_BLANKS = frozenset((".", "na", "nan", "null", "#null!", "#n/a"))
_WHOLE_NUMBER = re.compile(r"([+-]?\d{1,30})(?:[.,]0*)?")


def code_of(value: object) -> Code:
    """
    >>> [code_of(each) for each in (2.0, " 02", "2,0", 2.5, "Oui ", None, float("nan"), "NA")]
    ['2', '2', '2', '2.5', 'Oui', '', '', '']
    """
    text = "" if value is None else str(value).strip()
    if whole := _WHOLE_NUMBER.fullmatch(text):
        return str(int(whole[1]))
    return BLANK if text.lower() in _BLANKS else text


def number_in(code: Code) -> float | None:
    return float(code.replace(",", ".")) if re.fullmatch(r"-?\d+([.,]\d+)?", code) else None


def in_order(code: Code) -> tuple[bool, bool, float, str]:
    """A key that sorts numbers by size, then texts, then the blank."""
    number = number_in(code)
    return code == BLANK, number is None, number or 0, code


@dataclass(frozen=True)
class Variable:
    name: str
    label: str = ""
    labels: Mapping[Code, str] = field(default_factory=dict)
    missing: tuple[tuple[Code, Code], ...] = ()
    """The ranges of codes that an SPSS file declares to be missing."""

    def is_missing(self, code: Code) -> bool:
        """Whether the file itself says that this code is no answer."""
        if code == BLANK or re.fullmatch(r"\.[a-z_]", code):
            return True
        number = number_in(code)
        return any(
            code == low or (number is not None and _bound(low) <= number <= _bound(high))
            for low, high in self.missing
        )

    def words_for(self, code: Code) -> str:
        """The code's label; or the code itself, which in a text file is often a word."""
        return self.labels.get(code, code)

    def describe(self, code: Code) -> Message:
        if code == BLANK:
            return Message("survey.blank")
        return Message.verbatim(f"{code} {self.labels.get(code, '')}".strip())


def _bound(code: Code) -> float:
    try:
        return float(code)
    except ValueError:
        return float("nan")


@dataclass(frozen=True, eq=False)
class Column:
    """A variable's value in each record, as a place in `codes`."""

    variable: Variable
    codes: tuple[Code, ...]
    places: NDArray[np.integer]

    @classmethod
    def of_parts(
        cls, variable: Variable, parts: Sequence[tuple[Sequence[Code], NDArray[np.integer]]]
    ) -> "Column":
        """Join runs of records, each with codes of its own and its places among them."""
        numbers: dict[Code, int] = {}
        renumbered = [
            [numbers.setdefault(code, len(numbers)) for code in codes] for codes, _ in parts
        ]
        kind = np.min_scalar_type(len(numbers))
        runs = [
            np.array(new, kind).take(places)
            for new, (_, places) in zip(renumbered, parts, strict=True)
        ]
        return cls(variable, tuple(numbers), np.concatenate(runs))

    @cached_property
    def counts(self) -> dict[Code, int]:
        """The number of records with each code that occurs, in the order of the codes."""
        found = np.bincount(self.places, minlength=len(self.codes)).tolist()
        pairs = [(code, count) for code, count in zip(self.codes, found, strict=True) if count]
        return dict(sorted(pairs, key=lambda pair: in_order(pair[0])))

    @property
    def is_blank(self) -> bool:
        return set(self.codes) <= {BLANK}
