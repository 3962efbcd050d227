"""Literacy tables: which figures are the literate and the illiterate, and what rates they give.

The `catalogue` finds a file's tables with the one reader. For the chosen one, `measures` sorts its
series, `observations` reads each sex, `assembly` joins the sexes, and `proof` checks the result.
"""

from collections.abc import Sequence
from pathlib import Path

from galp_desktop.importers.literacy.catalogue import Catalogue, FoundTable
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.tables.corrections import Choice, Corrections
from galp_desktop.tables.formats.source import Progress, no_progress
from galp_desktop.tables.questions import QuestionError
from galp_desktop.tables.records import open_table

__all__ = ["Choice", "Corrections", "FoundTable", "QuestionError", "read_table", "read_tables"]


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
    return Catalogue(open_table(path), corrections).read(choice)


def read_tables(
    path: Path,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] = (),
    literate: Sequence[str] = (),
    corrections: Corrections | None = None,
    progress: Progress = no_progress,
) -> list[FoundTable]:
    """Read every table that agrees with the arguments. A file with none is an InputError."""
    choice = Choice(country, year, tuple(select), tuple(literate), corrections or Corrections())
    return Catalogue(open_table(path), corrections).read_all(choice, progress)
