"""Literacy tables, recognised by what their labels mean.

The `words` of the labels and the `layout` of the sheet give each figure a `meaning`, which the
user's `corrections` may overrule. `choosing` groups the figures into tables and picks one, and
`arithmetic` turns it into observations. The `catalogue` runs these stages on one file.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy.arithmetic.assembly import Assembly
from galp_desktop.importers.literacy.catalogue import Catalogue
from galp_desktop.importers.literacy.corrections import Choice, Corrections
from galp_desktop.importers.literacy.meaning import QuestionError
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.tables.formats.grid_files import read_book

__all__ = ["Choice", "Corrections", "FoundTable", "QuestionError", "read_table", "read_tables"]


@dataclass(frozen=True)
class FoundTable:
    """One of a file's tables, or the reason why it cannot be used."""

    country: str
    """The ISO3 code, or "" if the file does not say."""
    year: int | None
    area: str
    sheet: str
    table: LiteracyTable | None = None
    error: InputError | None = None


def read_table(
    path: Path,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] = (),
    literate: Sequence[str] = (),
    corrections: Corrections | None = None,
) -> LiteracyTable:
    """Read one table. `select` names its sheet, area or residence; `literate`, its levels."""
    choice = Choice(country, year, tuple(select), tuple(literate), corrections or Corrections())
    return Catalogue(read_book(path), corrections).read(choice)


def read_tables(
    path: Path,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] = (),
    literate: Sequence[str] = (),
    corrections: Corrections | None = None,
) -> list[FoundTable]:
    """Read every table that agrees with the arguments. A file with none is an InputError."""
    choice = Choice(country, year, tuple(select), tuple(literate), corrections or Corrections())
    catalogue = Catalogue(read_book(path), corrections)
    found = []
    for candidate in catalogue.matching(choice):
        sheet = ", ".join(candidate.sheets)
        try:
            table = catalogue.table(candidate, choice, Assembly(choice.literate))
            found.append(FoundTable(table.country, table.year, table.area, sheet, table))
        except InputError as error:
            hinted = catalogue.identifier.hinted(candidate)
            where = (hinted.country or "", year or hinted.year, candidate.area, sheet)
            found.append(FoundTable(*where, error=error))
    return found
