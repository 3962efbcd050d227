"""Every table of a file, read with what the import preview remembers about it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from galp_desktop.core.messages import Notice
from galp_desktop.importers.literacy import Choice, FoundTable, read_tables
from galp_desktop.storage.import_choices import (
    read_as_remembered,
    remembered_choice,
    restore_choice,
)
from galp_desktop.tables.formats.grid_files import read_book


def read_all_as_remembered(
    path: Path,
    country: str | None,
    year: int | None,
    select: Sequence[str],
    literate: Sequence[str],
) -> list[FoundTable]:
    """`country` and `year` stand in only where the file is silent, and never overrule it."""
    stored = remembered_choice(path)
    known, notices = restore_choice(stored, read_book(path)) if stored else (Choice(), [])
    # A remembered area names the one table that was in the preview, not its siblings.
    corrections = replace(known.corrections, area=None)
    read = partial(
        read_tables,
        path,
        select=select,
        literate=literate or known.literate,
        corrections=corrections,
    )
    found = read()
    if stored and len(found) == 1:
        table = read_as_remembered(path, select=select, literate=literate)
        return [FoundTable(table.country, table.year, table.area, found[0].sheet, table)]
    country = None if any(each.country for each in found) else known.country or country
    year = None if any(each.year for each in found) else known.year or year
    if country or year:
        found = read(country=country, year=year)
    return [_with(each, notices) for each in found]


def _with(found: FoundTable, notices: Sequence[Notice]) -> FoundTable:
    if found.table is None:
        return found
    return replace(found, table=replace(found.table, notices=(*notices, *found.table.notices)))
