"""Where the figures are that formulas refer to."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlsxwriter.utility import quote_sheetname

from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, AgeGroup
from galp_desktop.core.places import column_letters
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Column, Format, Table, Value
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy.inputs import age_label

AGES = range(ENTRY_AGE, TOP_AGE + 1)
PERCENT = (0, 100)


def reference(sheet: Sheet, column: int, row: int, seen_from: Sheet | None = None) -> str:
    """A cell's address, with its sheet's name unless it is seen from the same sheet."""
    prefix = "" if sheet is seen_from else f"{quote_sheetname(sheet.name)}!"
    return f"{prefix}{column_letters(column)}{row}"


@dataclass(frozen=True, eq=False)
class Grid:
    """A table with a row for each year and a column for each age."""

    sheet: Sheet
    top: int
    years: range
    ages: range = AGES
    leading: Sequence[Column] = ()
    """The columns between the year and the first age."""

    @classmethod
    def next_on(
        cls, sheet: Sheet, years: range, ages: range = AGES, leading: Sequence[Column] = ()
    ) -> "Grid":
        """The place of the next table on `sheet`, which `fill` then writes."""
        return cls(sheet, sheet.next_row + 1, years, ages, leading)

    def row(self, year: int) -> int:
        return self.top + self.years.index(year)

    def cell(self, year: int, age: int, seen_from: Sheet | None = None) -> str:
        return reference(self.sheet, self._column(age), self.row(year), seen_from)

    def cells(self, year: int, ages: AgeGroup) -> str:
        last = column_letters(self._column(ages.stop - 1))
        return f"{self.cell(year, ages.first)}:{last}{self.row(year)}"

    def fill(self, rows: Sequence[Sequence[Value]], format_: Format, freeze: int | None) -> None:
        ages = [Column(age_label(age), format_) for age in self.ages]
        columns = [Column(tr("Year"), Format.YEAR), *self.leading, *ages]
        dated = [[year, *row] for year, row in zip(self.years, rows, strict=True)]
        self.sheet.table(Table("", columns, dated), freeze=freeze)

    def _column(self, age: int) -> int:
        return 1 + len(self.leading) + self.ages.index(age)
