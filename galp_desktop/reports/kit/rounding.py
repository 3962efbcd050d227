"""Figures as they stand in a sentence: rounded, with their unit, in the user's language.

French keeps a unit singular below two ("1,5 million"), so each unit has a text of its own for
that case. A noun never follows a count, since "million" would need "de" before it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from galp_desktop.i18n.language import format_number, tr
from galp_desktop.reports.kit.content import Format, Table, Value

MILLION = 1_000_000
SIGNIFICANT_DIGITS = 3


def persons_in_words(count: float) -> str:
    """Three significant digits below a million, and tenths of a million above.

    >>> [persons_in_words(count) for count in (37.2, 482_349, 999_700, 265_512_345, 1.4639e9)]
    ['37', '482,000', '1.0 million', '265.5 million', '1,464 million']
    """
    rounded = round(float(f"{count:.{SIGNIFICANT_DIGITS}g}"))
    if abs(rounded) < MILLION:
        return format_number(rounded, ",.0f")
    millions = round(count / MILLION, 1)
    if abs(millions) < 2:
        return tr("{below_two:.1f} million", below_two=millions)
    if abs(millions) < 1000:
        return tr("{count:,.1f} million", count=millions)
    return tr("{count:,.0f} million", count=count / MILLION)


def percent_in_words(percent: float) -> str:
    """To one decimal, which never turns nearly all into all, or a few into none.

    >>> [percent_in_words(percent) for percent in (11.93277, 99.97, 100, 0.02)]
    ['11.9%', 'over 99.9%', '100.0%', 'under 0.1%']
    """
    shown, is_exact = round(percent, 1), round(percent, 9) in (0, 100)
    if shown == 100 and not is_exact:
        return tr("over {rate:.1f}%", rate=99.9)
    if shown == 0 and not is_exact:
        return tr("under {rate:.1f}%", rate=0.1)
    return tr("{rate:.1f}%", rate=abs(shown))


def points_in_words(points: float, decimals: int = 1) -> str:
    """The size of a difference between two percentages."""
    size = round(abs(points), decimals)
    figure = format_number(size, f".{decimals}f")
    if size < 2:
        return tr("{below_two} points", below_two=figure)
    return tr("{count} points", count=figure)


def years_in_words(years: float) -> str:
    if round(years, 1) < 2:
        return tr("{below_two:.1f} years", below_two=years)
    return tr("{count:.1f} years", count=years)


def span_in_words(low: str, high: str) -> str:
    return tr("{low} to {high}", low=low, high=high)


def with_counts_in_words(table: Table) -> Table:
    """For a page that is only read: projected counts have no more true digits than these."""

    def shown(value: Value, format_: Format) -> Value:
        if format_ is Format.COUNT and isinstance(value, int | float) and math.isfinite(value):
            return persons_in_words(value)
        return value

    formats = [column.format for column in table.columns]
    return replace(table, rows=[list(map(shown, row, formats)) for row in table.rows])


def to_one_decimal(table: Table) -> Table:
    coarser = {Format.FINE_RATE: Format.RATE, Format.FINE_CHANGE: Format.CHANGE}
    columns = [
        replace(each, format=coarser.get(each.format, each.format)) for each in table.columns
    ]
    return replace(table, columns=columns)


@dataclass(frozen=True)
class Change:
    """A figure in two years. It rises or falls only if that shows after rounding.

    >>> change = Change(83.66, 83.74, percent_in_words)
    >>> change.words, change.rises
    ({'before': '83.7%', 'after': '83.7%'}, False)
    """

    before: float
    after: float
    show: Callable[[float], str]

    @property
    def words(self) -> dict[str, str]:
        """The fields `before` and `after` of a sentence."""
        return {"before": self.show(self.before), "after": self.show(self.after)}

    @property
    def rises(self) -> bool:
        return self.after > self.before and self.show(self.after) != self.show(self.before)

    @property
    def falls(self) -> bool:
        return self.after < self.before and self.show(self.after) != self.show(self.before)
