"""A series with its numbers read."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from galp_desktop.core.ages import AgeGroup
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.tables.facts import Age
from galp_desktop.tables.formats.grid import cell_text
from galp_desktop.tables.layout.series import Entry, Series
from galp_desktop.tables.numbers import (
    NoNumber,
    detect_decimal_mark,
    is_ambiguous,
    is_in_brackets,
    parse_number,
)
from galp_desktop.tables.questions import TableError


@dataclass(eq=False)
class Figures:
    series: Series
    values: dict[Age, float | NoNumber] = field(default_factory=dict, kw_only=True)
    entries: dict[Age, Entry] = field(default_factory=dict, kw_only=True)
    mark: str | None = field(default=None, kw_only=True)
    """The decimal mark that they were read with."""

    @property
    def numbers(self) -> list[float]:
        return [
            v for a, v in self.values.items() if isinstance(v, float) and isinstance(a, AgeGroup)
        ]

    @property
    def has_percent_signs(self) -> bool:
        cells = (entry.cell for entry in self.series.entries)
        return any(isinstance(cell, str) and cell.rstrip().endswith("%") for cell in cells)

    def text(self, age: Age) -> str:
        return cell_text(self.entries[age].cell)

    def at(self, age: Age, *, signed: bool = False) -> float | NoNumber:
        """The figure of an age group that is going to be used, and so must be sound."""
        value = self.values.get(age, NoNumber.EMPTY)
        if value is NoNumber.TEXT:
            fault = Message("figures.not_a_number", text=self.text(age)[:40])
            raise TableError(self.place(age), fault)
        if isinstance(value, float) and value < 0 and not signed:
            raise TableError(self.place(age), Message("figures.negative"))
        return value

    def place(self, age: Age | None = None) -> Place:
        return (self.entries[age] if age in self.entries else self.series.entries[0]).place

    def read(self, mark: str | None, notices: list[Notice], *, has_decimals: bool) -> None:
        """`mark` is the table's. `has_decimals` says that "1.234" is not 1234, whatever that is."""
        cells = [entry.cell for entry in self.series.entries]
        self.mark = detect_decimal_mark(cells) or mark
        has_decimals |= any(isinstance(cell, float) and not cell.is_integer() for cell in cells)
        if doubtful := next(filter(is_ambiguous, cells), None):
            if has_decimals:
                self.mark = "." if "." in cell_text(doubtful) else ","
            elif not self.mark:
                notices.append(Notice(Message("figures.thousands_separators")))
        if any(map(is_in_brackets, cells)):
            notices.append(Notice(Message("figures.in_brackets")))
        for entry, cell in zip(self.series.entries, cells, strict=True):
            self._enter(entry, parse_number(cell, self.mark), notices)

    def _enter(self, entry: Entry, value: float | NoNumber, notices: list[Notice]) -> None:
        before = self.values.get(entry.age, NoNumber.EMPTY)
        is_total = not isinstance(entry.age, AgeGroup) and entry.section.block.subject.needs_ages
        if before is NoNumber.EMPTY:
            self.values[entry.age], self.entries[entry.age] = value, entry
        elif value is NoNumber.EMPTY or is_total:
            return
        elif value == before:
            notices.append(Notice(Message("figures.repeated")))
        elif isinstance(entry.age, AgeGroup):
            row = self.entries[entry.age].row + 1
            raise TableError(entry.place, Message("figures.ages_twice", ages=entry.age, row=row))
        else:
            raise given_twice(entry.place, self.place(entry.age))


def given_twice(place: Place, first: Place) -> TableError:
    return TableError(place, Message("figures.given_twice", other=first))


def decimal_mark(series: Iterable[Series]) -> str | None:
    return detect_decimal_mark(entry.cell for each in series for entry in each.entries)


def read_all(
    series: list[Series], notices: list[Notice], *, are_whole: bool
) -> Iterator[tuple[Figures, dict[Age, float]]]:
    """The figures of series that are all used, and their numbers. A dash is zero."""
    mark = decimal_mark(series)
    for figures in map(Figures, series):
        figures.read(mark, notices, has_decimals=not (mark or are_whole))
        values = {age: figures.at(age, signed=True) for age in figures.values}
        if NoNumber.NIL in values.values():
            notices.append(
                Notice(Message("figures.dash_as_zero").at(figures.series.section.place()))
            )
        zeros = dict.fromkeys((age for age in values if values[age] is NoNumber.NIL), 0.0)
        yield figures, {age: v for age, v in values.items() if isinstance(v, float)} | zeros
