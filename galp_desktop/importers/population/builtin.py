"""The population table that ships with the product."""

import csv
from dataclasses import replace
from functools import cache

from galp_desktop.core.countries import SYNTHETIC, SYNTHETIC_LENDER, country_value
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.importers.population.archive import Archive
from galp_desktop.locations import RESOURCES

TABLE = RESOURCES / "population.zip"
UNSETTLED_YEARS = RESOURCES / "population_unsettled.csv"
REVISION = "2024"
SOURCE = f"UN WPP {REVISION}"
STOPGAP_SOURCE = "UN WPP 2022"
YEARS = range(1950, 2101)
# Against the UN's own file, only these are also off by over 5% in the decade after.
_AFTERMATH_YEARS = {"CAF": 10, "SAU": 10}


def builtin_countries() -> tuple[str, ...]:
    return _table().countries


def read_builtin(iso3: str) -> Population | None:
    """A country's population on 1 July, with a warning where it may be far from the UN's own."""
    if iso3 == SYNTHETIC.iso3 and (lent := _table().population(SYNTHETIC_LENDER)):
        invented = Message("builtin.synthetic", country=country_value(SYNTHETIC_LENDER))
        return replace(lent, country=iso3, notices=(Notice(invented, warning=True),))
    population = _table().population(iso3)
    if population is None:
        return None
    until = None
    if population.source == STOPGAP_SOURCE:
        text = Message("builtin.rough", country=country_value(iso3))
    elif iso3 in _unsettled_years():
        first, last = _unsettled_years()[iso3]
        until = last + _AFTERMATH_YEARS.get(iso3, 0)
        text = Message("builtin.unsettled", country=country_value(iso3), first=first, last=until)
    else:
        return population
    return replace(population, notices=(Notice(text, warning=True, until=until),))


@cache
def _table() -> Archive:
    return Archive(TABLE, removable=False)


@cache
def _unsettled_years() -> dict[str, tuple[int, int]]:
    with UNSETTLED_YEARS.open(encoding="utf-8", newline="") as file:
        return {row["iso3"]: (int(row["first"]), int(row["last"])) for row in csv.DictReader(file)}
