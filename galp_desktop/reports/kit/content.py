"""What reports are made of, whatever the format of their file."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import groupby

from galp_desktop.core.messages import Notice
from galp_desktop.i18n.language import format_number, tr

Value = str | float | None
"""A cell. Text always stays text; None and NaN are left empty."""


class Formula(float):
    """A number, with the Excel formula (no leading "=") that a workbook computes it by."""

    __slots__ = ("text",)
    text: str

    def __new__(cls, text: str, value: float) -> "Formula":
        formula = super().__new__(cls, value)
        formula.text = text
        return formula


class Format(Enum):
    """How a number is shown: in Excel's notation, and in Python's."""

    TEXT = ("@", "g")
    NUMBER = ("General", ",.10g")
    YEAR = ("0", ".0f")
    """To the left, as it heads its row."""
    WHOLE = ("0", "z.0f")
    COUNT = ("#,##0", ",.0f")
    RATE = ("0.0", ".1f")
    FINE_RATE = ("0.00", ".2f")
    INDEX = ("0.000", ".3f")
    PRECISE = ("0.0000", ".4f")
    CHANGE = ("+0.0;-0.0;0.0", "+z.1f")
    FINE_CHANGE = ("+0.00;-0.00;0.00", "+z.2f")
    COUNT_CHANGE = ("+#,##0;-#,##0;0", "+z,.0f")

    def __init__(self, excel: str, python: str) -> None:
        self.excel = excel
        self.python = python

    def show(self, value: Value) -> str:
        """The value as a reader sees it.

        >>> Format.COUNT.show(1234.5678), Format.FINE_CHANGE.show(2), Format.RATE.show(math.nan)
        ('1,235', '+2.00', '')
        """
        if isinstance(value, str):
            return value
        if value is None or not math.isfinite(value):
            return ""
        text = format_number(value, self.python)
        return text if text.strip("+0.,") else text.lstrip("+")  # as Excel shows no change


@dataclass(frozen=True)
class Column:
    heading: str
    format: Format = Format.TEXT
    group: str = ""
    """A heading above this column and its neighbours of the same group."""
    limits: tuple[float, float] | None = None
    """Marks a workbook's column as one to type in, with numbers between these two."""


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    note: str = ""
    bold_rows: Collection[int] = ()

    @property
    def groups(self) -> list[tuple[str, range]]:
        """Each run of columns under one group heading. Empty if no column has one."""
        if not any(column.group for column in self.columns):
            return []
        runs = groupby(range(len(self.columns)), key=lambda index: self.columns[index].group)
        return [(name, range(run[0], run[-1] + 1)) for name, each in runs if (run := list(each))]

    def without_empty_columns(self) -> "Table":
        kept = [
            index
            for index, column in enumerate(self.columns)
            if any(column.format.show(row[index]) for row in self.rows)
        ]
        rows = [[row[index] for index in kept] for row in self.rows]
        return replace(self, columns=[self.columns[index] for index in kept], rows=rows)


@dataclass(frozen=True)
class Headline:
    """A figure in large type, such as "Adult literacy, 2030", "81.2%", "61.0% in 2001"."""

    label: str
    figure: str
    detail: str = ""


@dataclass(frozen=True)
class Findings:
    """What a study says of the report year."""

    year: int
    """The year that was asked for, or the nearest with results."""
    sentences: Sequence[str]
    """Three or four. The first is the headline, and can stand alone."""
    figures: Table
    """The headline figures, rounded as in the sentences."""
    headlines: Sequence[Headline]
    """The chief of these figures, for large type."""
    notices: Sequence[Notice]
    """On the year: that it was moved, or is interpolated."""
    since: int | None = None
    """The earlier year that the sentences compare with, if any."""

    def beside(self, notices: Iterable[Notice]) -> list[Notice]:
        """A warning about years before any that the findings cite becomes a plain notice."""
        return [each.from_year(self.since or self.year) for each in notices]


class Kind(Enum):
    LINES = auto()
    """Over numbers, such as years or ages."""
    BARS = auto()
    STACKED = auto()
    PYRAMID = auto()
    """Stacked to the left and to the right, with the first category at the bottom."""
    PIE = auto()
    """Of each series' first value. In workbooks only."""


class Stroke(Enum):
    SOLID = auto()
    DASHED = auto()
    FAINT = auto()
    POINTS = auto()
    TRIANGLES = auto()
    RINGS = auto()
    CROSSES = auto()
    FRAMES = auto()
    """Large hollow squares, to go around another series' points."""

    @property
    def is_line(self) -> bool:
        return self in (Stroke.SOLID, Stroke.DASHED, Stroke.FAINT)


@dataclass(frozen=True)
class Series:
    name: str
    values: Sequence[float]
    """One for each of the chart's categories; NaN leaves a gap."""
    colour: str
    stroke: Stroke = Stroke.SOLID
    band: tuple[Sequence[float], Sequence[float]] | None = None
    """A line's lower and upper bounds."""
    left: bool = False
    """The side of a pyramid. Values are positive on both."""
    in_legend: bool = True
    """False for one that repeats another's name and colour."""
    short_name: str = ""
    """To stand before one of its values, where the name says too much for that."""
    at: Sequence[float] | None = None
    """In a chart of lines, its own places instead of the categories. They may repeat."""


@dataclass(frozen=True)
class Chart:
    kind: Kind
    title: str
    category_title: str
    value_title: str
    categories: Sequence[str | float]
    series: Sequence[Series]
    format: Format = Format.RATE
    value_range: tuple[float, float] | None = None
    """The least and the greatest that the axis must show. By default, those of the values."""
    ceiling: float = math.inf
    """What the axis may not pass, such as 100 for rates."""
    persons: float = 1
    """How many persons a value of 1 stands for, in a pyramid or a pie."""
    sides: Sequence[str] = ()
    """The names of a pyramid's left and right side, or of its only one."""

    @property
    def has_different_lines(self) -> bool:
        """False where the series lie on top of one another, so that it compares nothing."""
        shown = {tuple(map(Format.PRECISE.show, each.values)) for each in self.series}
        return len(shown) > 1


def warnings_among(notices: Iterable[Notice]) -> list[str]:
    return [tr("Warning: {text}", text=each) for each in dict.fromkeys(notices) if each.warning]


def printable(text: str) -> str:
    """Without the control characters that no font draws and that XML forbids."""
    if text.isprintable():
        return text
    return "".join(" " if _is_control(letter) else letter for letter in text)


def _is_control(letter: str) -> bool:
    is_half = "\ud800" <= letter <= "\udfff"
    return is_half or letter in "\x7f\ufffe\uffff" or (letter < " " and letter != "\n")
