"""Which population a projection gets: files for one run, the user's import, or the built-in one."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from galp_desktop.core.countries import country_value
from galp_desktop.core.interpolation import half_year_earlier, half_year_later
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.core.population import Population, ReferenceDate
from galp_desktop.files import reading
from galp_desktop.importers.population.builtin import read_builtin
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR
from galp_desktop.storage.population.store import Import, add_import, read_store
from galp_desktop.tables.formats.source import part_of
from galp_desktop.tables.questions import QuestionError

if TYPE_CHECKING:
    from galp_desktop.importers.population.collection import Collection

POPULATION_SUFFIXES = (".csv", ".gz", ".zip", ".xlsx", ".xls", ".ods", ".tsv", ".txt", ".px")

_READING_SHARE = 0.8  # of an import's time
_ASSEMBLING_SHARE = 0.1
_LATEST_USUAL_CENSUS = 2020


PopulationSource = Population | Sequence[Path | str] | Path | str
"""A population as it is, or its files. No files stand for the user's chosen population."""


def load_population(
    country: str, source: PopulationSource = (), reference_date: ReferenceDate | None = None
) -> Population:
    """The population of `country` (ISO3). Without a date, the user's stored setting applies."""
    if isinstance(source, Population):
        return on_date(source, reference_date or source.reference_date)
    if files := [Path(name) for name in ([source] if isinstance(source, Path | str) else source)]:
        own = replace(read_population_files(files).population(country), is_own=True)
        return on_date(own, reference_date)
    store = read_store()
    chosen, reference_date = store.in_use, reference_date or store.reference_date
    if chosen is None:
        return builtin_population(country, reference_date)
    if imported := chosen.population(country):
        return on_date(imported, reference_date)
    text = Message(
        "populations.country_not_held", source=chosen.source, country=country_value(country)
    )
    return _with(builtin_population(country, reference_date), Notice(text))


def read_population_files(files: Sequence[Path]) -> "Collection":
    """The files as one collection, read again only when they change."""
    return _read_once(tuple(map(_stamped, files)))


def builtin_population(iso3: str, reference_date: ReferenceDate | None = None) -> Population:
    population = read_builtin(iso3)
    if population is None:
        raise InputError(Message("populations.not_built_in", country=country_value(iso3)))
    return on_date(population, reference_date)


def import_population(
    files: Sequence[Path],
    progress: Callable[[float], None] = lambda _done: None,
    *,
    country: str | None = None,
    source: str | None = None,
    dated: ReferenceDate | None = None,
    thousands: bool | None = None,
) -> tuple[Import, tuple[Notice, ...]]:
    """Read `files` as one population, store it and choose it.

    `country` (ISO3) is for files that name none, and picks one from those that name several.
    `source` and `dated` take the place of the name and the reference date that the files suggest.
    `thousands` is the unit of files that name none. Without it, figures that seem to be in
    thousands are a `QuestionError`.
    """
    from galp_desktop.importers.population.collection import read_collection, seems_in_thousands

    read_store()  # a store that cannot be changed is better found before the long read
    collection = read_collection(
        files, part_of(progress, 0, _READING_SHARE), thousands=bool(thousands)
    )
    collection = replace(
        collection,
        source=source or collection.source,
        reference_date=dated or collection.reference_date,
    )
    populations = collection.nations(country, part_of(progress, _READING_SHARE, _ASSEMBLING_SHARE))
    if thousands is None and seems_in_thousands(populations[0]):
        question = Message(
            "population_file.which_unit", country=country_value(populations[0].country)
        )
        raise QuestionError(Place(", ".join(path.name for path in files)), question, "thousands")
    done = _READING_SHARE + _ASSEMBLING_SHARE
    added = add_import(populations, collection.revision, part_of(progress, done, 1 - done))
    notices = [notice for each in populations for notice in each.notices]
    if added.first_year > _LATEST_USUAL_CENSUS or added.last_year < DEFAULT_LAST_YEAR:
        text = Message("populations.few_years", first=added.first_year, last=added.last_year)
        notices.insert(0, Notice(text, warning=True))
    return added, tuple(dict.fromkeys(notices))


def _stamped(path: Path) -> tuple[Path, int, int]:
    with reading(path):
        status = path.stat()
    return path.absolute(), status.st_size, status.st_mtime_ns


@lru_cache(maxsize=1)  # a batch asks for every country of the same files
def _read_once(stamps: tuple[tuple[Path, int, int], ...]) -> "Collection":
    from galp_desktop.importers.population.collection import read_collection

    return read_collection([path for path, *_ in stamps])


def on_date(population: Population, wanted: ReferenceDate | None = None) -> Population:
    """The population on the `wanted` date, or else on that of the user's setting."""
    wanted = wanted or read_store().reference_date
    if population.reference_date == wanted:
        return population
    given = population.reference_date
    if len(population.years) == 1:
        text = Message("populations.one_year", given=given, wanted=wanted)
        return _with(population, Notice(text, warning=True))
    shift = half_year_earlier if wanted == ReferenceDate.JANUARY else half_year_later
    male, female = shift(np.stack([population.male, population.female]))
    text = Message("populations.date_moved", given=given, wanted=wanted)
    moved = replace(population, male=male, female=female, reference_date=wanted, interpolated=True)
    return _with(moved, Notice(text))


def _with(population: Population, notice: Notice) -> Population:
    return replace(population, notices=(*population.notices, notice))
