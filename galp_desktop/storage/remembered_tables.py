"""Every table of a file, read with what the import preview remembers about it."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from galp_desktop.core.messages import Notice
from galp_desktop.importers.literacy import Choice, FoundTable
from galp_desktop.storage.import_choices import RememberedFile
from galp_desktop.tables.formats.source import Progress, no_progress, part_of


def read_all_as_remembered(
    path: Path,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] = (),
    literate: Sequence[str] = (),
    progress: Progress = no_progress,
) -> list[FoundTable]:
    """`country` and `year` stand in only where the file is silent, and never overrule it."""
    file = RememberedFile(path, part_of(progress, 0, 0.3))
    known, catalogue = file.known, file.catalogue
    # A remembered area names the one table that was in the preview, not its siblings.
    corrections = replace(known.corrections, area=None)
    choice = Choice(None, None, tuple(select), tuple(literate) or known.literate, corrections)
    hinted = [catalogue.tables.identifier.hinted(each) for each in catalogue.matching(choice)]
    if file.stored and len(hinted) == 1:
        table = file.read(Choice(select=tuple(select), literate=tuple(literate)))
        return [FoundTable(table.country, table.year, table.area, table.source.sheet, table)]
    choice = replace(
        choice,
        country=None if any(each.country for each in hinted) else known.country or country,
        year=None if any(each.year for each in hinted) else known.year or year,
    )
    return [
        _with(each, file.notices)
        for each in catalogue.read_all(choice, part_of(progress, 0.3, 0.7))
    ]


def _with(found: FoundTable, notices: Sequence[Notice]) -> FoundTable:
    if found.table is None:
        return found
    return replace(found, table=replace(found.table, notices=(*notices, *found.table.notices)))
