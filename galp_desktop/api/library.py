"""The user's library: keeping a table in it, and taking observations out. See docs/library.md."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.api.observations import Found, Observations, found_in_uis
from galp_desktop.api.starts import as_evidence_if_too_thin, is_whole
from galp_desktop.core.countries import SYNTHETIC, country_value, find_country
from galp_desktop.core.messages import InputError, Message
from galp_desktop.importers.uis.measures import MeasureRecord
from galp_desktop.importers.uis.records import UisRecord
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.library.changes import Imported
from galp_desktop.storage.library.index import (
    OF_EDUCATION,
    Holding,
    HoldingKind,
    Library,
    read_library,
)
from galp_desktop.storage.library.literacy import MEASURES, OWN_TABLES, UIS_RECORDS, OwnTable
from galp_desktop.storage.library.store import Draft, Format, T, store

if TYPE_CHECKING:
    from galp_desktop.models.education.table import EducationTable


def keep_table(
    table: "LiteracyTable | EducationTable", observed: ObservedYear | None = None
) -> Imported:
    """Keep a table for good, in place of any from the same source for its place and year.

    `observed` has all of a literacy table's rates, if there are overlapping ones beside its rows.
    """
    return keep_tables([OwnTable(table, observed) if isinstance(table, LiteracyTable) else table])


def keep_tables(tables: "Sequence[LiteracyTable | OwnTable | EducationTable]") -> Imported:
    """As `keep_table`, for many of one kind and one source, such as a survey's areas."""
    origin = f"source:{tables[0].source.name}"
    items = [OwnTable(each, None) if isinstance(each, LiteracyTable) else each for each in tables]
    if own := [each for each in items if isinstance(each, OwnTable)]:
        own = _joining(own, HoldingKind.LITERACY, origin, OWN_TABLES)
        return store([literacy_draft(origin, own)])[0]
    from galp_desktop.storage.library.education import EDUCATION_TABLES

    others = [each for each in items if not isinstance(each, OwnTable)]
    others = _joining(others, HoldingKind.EDUCATION, origin, EDUCATION_TABLES)
    return store([education_draft(HoldingKind.EDUCATION, origin, others)])[0]


def library_observations(countries: Collection[str] = ()) -> Observations:
    """The library's observations of literacy in the named countries, or in all real ones."""
    library, wanted = read_library(), {find_country(name).iso3 for name in countries}
    found = (*own_observations(library, wanted), *uis_observations(library, wanted))
    return Observations(found if wanted else of_real_places(found))


def of_real_places(found: Iterable[Found]) -> tuple[Found, ...]:
    """The synthetic country is only there for those who ask for it."""
    return tuple(each for each in found if each.country != SYNTHETIC.iso3)


def own_observations(library: Library, countries: Collection[str]) -> list[Found]:
    """The user's tables of these ISO3 codes, or of all, from the newest import to the oldest."""
    holdings = reversed(library.of(HoldingKind.LITERACY))
    return [_found(own) for holding in holdings for own in OWN_TABLES.read(holding, countries)]


def uis_observations(library: Library, countries: Collection[str]) -> list[Found]:
    """UIS's years of these ISO3 codes, or of all, as tables on the chosen population."""
    found = []
    for holding in library.of(HoldingKind.UIS):
        if not countries or set(countries) & set(holding.countries):
            found += found_in_records(_records(holding), countries)
    lists = library.of(HoldingKind.MEASURES)
    return with_measures(found, [each for held in lists for each in MEASURES.read(held, countries)])


def education_tables(library: Library, country: str) -> "list[EducationTable]":
    """Those of an ISO3 code: the user's own from the newest import on, and then the download's."""
    from galp_desktop.storage.library.education import EDUCATION_TABLES

    holdings = [each for kind in OF_EDUCATION for each in library.of(kind)]
    return [table for each in holdings[::-1] for table in EDUCATION_TABLES.read(each, [country])]


def education_table_of(country: str | None, year: int | None = None) -> "EducationTable":
    """A whole country's table of `year`, or else its latest."""
    if not country:
        raise InputError(Message("library.no_input"))
    iso3 = find_country(country).iso3
    tables = education_tables(read_library(), iso3)
    if asked := [each for each in tables if not each.area and year in (None, each.year)]:
        return max(asked, key=lambda table: table.year)
    raise InputError(Message("library.no_education", country=country_value(iso3)))


def found_in_records(records: Sequence[UisRecord], countries: Collection[str]) -> list[Found]:
    """Records that may come from several downloads, as one series for each country."""
    names = {(each.country, each.year): each.source.name for each in records}
    found = found_in_uis({Path(): list(records)}, countries, ())
    return [replace(each, path=Path(names[each.country, each.year or 0])) for each in found]


def with_measures(found: Iterable[Found], records: Iterable[MeasureRecord]) -> list[Found]:
    """Mark UIS's years as tested or declared, where `records` tell."""
    measures = {each.key: each.measure for each in records}
    marked = list(found)
    for index, each in enumerate(marked):
        if each.published and (measure := measures.get((each.country, each.area, each.year or 0))):
            table = each.table and replace(each.table, measure=measure)
            published = replace(each.published, measure=measure)
            marked[index] = replace(each, table=table, published=published)
    return marked


def literacy_draft(origin: str, tables: Sequence[OwnTable]) -> Draft[OwnTable]:
    starts = [each.key for each in tables if is_whole(_found(each))]
    partial = [each.key for each in tables if each.key not in starts]
    return Draft(HoldingKind.LITERACY, origin, OWN_TABLES, tables, starts, partial)


def education_draft(
    kind: HoldingKind, origin: str, tables: "Sequence[EducationTable]"
) -> "Draft[EducationTable]":
    from galp_desktop.storage.library.education import EDUCATION_TABLES

    return Draft(kind, origin, EDUCATION_TABLES, tables, [each.key for each in tables])


def _found(own: OwnTable) -> Found:
    found = Found(Path(own.source.name), *own.key, own.table, published=own.observed)
    return as_evidence_if_too_thin(replace(found, within=own.within, code=own.code))


def _joining(items: list[T], kind: HoldingKind, origin: str, stored_as: Format[T]) -> list[T]:
    held = stored_as.read_earlier(read_library().with_origin(kind, origin))
    keys = {item.key for item in items}
    return [*(each for each in held if each.key not in keys), *items]


@lru_cache(maxsize=1)  # an archive never changes once it has its name
def _records(holding: Holding) -> list[UisRecord]:
    """Of all countries, since any of them may show that the download names its estimates."""
    return UIS_RECORDS.read(holding)
