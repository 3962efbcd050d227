"""The stored populations as the command line and the window list them."""

from dataclasses import dataclass

from galp_desktop.core.countries import country_name
from galp_desktop.core.population import ReferenceDate
from galp_desktop.i18n.language import tr
from galp_desktop.importers.population import builtin
from galp_desktop.storage.population.store import BUILT_IN, Import, Store

_COUNTRIES_NAMED = 2


@dataclass(frozen=True)
class Entry:
    name: str
    in_use: bool
    cells: tuple[str, ...]


def headings() -> tuple[str, ...]:
    return (
        tr("Name"),
        tr("Source"),
        tr("Revision"),
        tr("Countries"),
        tr("Years"),
        tr("Date"),
        tr("Imported"),
        tr("Files"),
    )


def listing(store: Store) -> list[Entry]:
    cells = (
        BUILT_IN,
        tr("{source}, interpolated", source=builtin.SOURCE),
        builtin.REVISION,
        str(len(builtin.builtin_countries())),
        f"{builtin.YEARS[0]}-{builtin.YEARS[-1]}",
        ReferenceDate.JULY.label,
        "",
        "",
    )
    imports = (Entry(each.name, each is store.in_use, _cells(each)) for each in store.imports)
    return [Entry(BUILT_IN, store.in_use is None, cells), *imports]


def _cells(stored: Import) -> tuple[str, ...]:
    are_few = len(stored.countries) <= _COUNTRIES_NAMED
    return (
        stored.name,
        stored.source,
        stored.revision,
        ", ".join(map(country_name, stored.countries)) if are_few else str(len(stored.countries)),
        f"{stored.first_year}-{stored.last_year}",
        stored.reference_date.label,
        stored.imported,
        ", ".join(stored.files),
    )
