"""The other censuses of a table's country or area."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from galp_desktop.api.observations import gather
from galp_desktop.core.countries import place_value
from galp_desktop.core.messages import InputError, Message, sentences
from galp_desktop.core.places import TableKey
from galp_desktop.importers.areas import area_key
from galp_desktop.models.literacy.table import LiteracyTable


def is_other_year(key: TableKey, like: TableKey) -> bool:
    """Whether both are of one place, in different years."""
    return area_key(*key[:2]) == area_key(*like[:2]) and key[2] != like[2]


def read_other_years(like: LiteracyTable, paths: Sequence[Path]) -> list[LiteracyTable]:
    """What the files hold of the same place in other years. None at all is an InputError."""
    gathered = gather(paths, countries=[like.country])
    if tables := [table for table in gathered.tables if is_other_year(table.key, like.key)]:
        return tables
    why = Message("observations.no_other_year", place=place_value(like.country, like.area))
    raise InputError(sentences(why, *(each.reason for each in gathered.failures[:1])))


def one_a_year(tables: Iterable[LiteracyTable]) -> tuple[LiteracyTable, ...]:
    """By year. Of two for the same year, the later in `tables` stays."""
    by_year = {table.year: table for table in tables}
    return tuple(by_year[year] for year in sorted(by_year))
