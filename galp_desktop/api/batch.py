"""Projecting every country at once. See docs/batch.md."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial
from pathlib import Path

from galp_desktop.analysis.world.batch import Batch, Failure, PlaceKey, Projected
from galp_desktop.analysis.world.review import review
from galp_desktop.api import literacy
from galp_desktop.api.batch_regions import RegionSettings, sum_into_regions
from galp_desktop.api.observations import Found, Observations, latest_table, reasons_by_year
from galp_desktop.api.starts import earlier_baselines, latest_baseline, partial_baseline
from galp_desktop.core.countries import find_country, place_value
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import Place, TableKey
from galp_desktop.core.population import ReferenceDate
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.projection import (
    DEFAULT_LAST_YEAR,
    LATEST_YEAR,
    first_year_of,
    project,
)
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.population.sources import load_population, read_population_files
from galp_desktop.storage.population.store import read_store

EARLIEST_YEAR = 1950
_PROJECTING_SHARE = 0.8  # of the time; the rest goes to regions


@dataclass(frozen=True)
class Settings:
    scenario: Scenario = field(default_factory=lambda: Scenario.plain(Base.TREND))
    own_scenarios: Mapping[PlaceKey, Scenario] | Mapping[TableKey, Scenario] = field(
        default_factory=dict
    )
    """For a place whatever its jump-off year, or for one table of it."""
    first_year: int | None = None
    """None starts each place where its series does, and regions in the latest of those years."""
    last_year: int = DEFAULT_LAST_YEAR
    population: Sequence[Path] = ()
    reference_date: ReferenceDate | None = None
    graduation: Graduation | None = None
    baselines: Mapping[TableKey, Baseline] = field(default_factory=dict)
    """Tables that the user has initialized, perhaps with another population or graduation."""
    regions: RegionSettings = field(default_factory=RegionSettings)


def from_library(countries: Collection[str] = (), year: int | None = None) -> Observations:
    """The library's observations, or those of some countries or a year. There must be some."""
    from galp_desktop.api.library import library_observations

    held = library_observations(countries)
    if found := tuple(each for each in held.found if year in (None, each.year)):
        return replace(held, found=found)
    raise InputError(Message("area_command.empty_library"))


def run_batch(
    observations: Observations,
    settings: Settings,
    progress: Callable[[float], None] = lambda _done: None,
) -> Batch:
    """Project each place from its latest usable table. One that fails does not stop the rest."""
    places: dict[PlaceKey, list[Found]] = {}
    for each in observations.found:
        if each.country:
            places.setdefault((each.country, each.area), []).append(each)
    # Faults that would make every country fail alike end the run at once.
    _check_years(settings)
    read_store()
    shared_population = _shared_population(settings.population, {iso3 for iso3, _ in places})
    failures = [_failure(each, each.reason) for each in observations.failures]
    projected = []
    for index, place in enumerate(sorted(places)):
        progress(_PROJECTING_SHARE * index / len(places))
        if result := _project_place(places[place], settings, failures):
            projected.append(result)
    regional = sum_into_regions(
        [each.projection for each in projected],
        settings.regions,
        shared_population,
        settings.reference_date,
        lambda done: progress(_PROJECTING_SHARE + (1 - _PROJECTING_SHARE) * done),
    )
    doubts = (*_on_unused(settings, projected), *_on_dates(projected))
    notices = (*observations.notices, *doubts, *regional.notices)
    return Batch(projected, failures, settings.last_year, regional, notices)


def _check_years(settings: Settings) -> None:
    last = settings.last_year
    first = last if settings.first_year is None else settings.first_year
    if not EARLIEST_YEAR <= first <= last <= LATEST_YEAR:
        raise InputError(Message("batch.year_range", first=EARLIEST_YEAR, last=LATEST_YEAR))


def _shared_population(files: Sequence[Path], countries: set[str]) -> Sequence[Path]:
    """The files, unless one names no country: that can only be for a batch's sole country."""
    if not files or not read_population_files(files).names_no_country:
        return files
    if len(countries) > 1:
        raise InputError(Message("batch.population_without_country"))
    return ()


def _project_place(
    found: Sequence[Found], settings: Settings, failures: list[Failure]
) -> Projected | None:
    def fail(source: Found, why: Message) -> None:
        failures.append(_failure(source, why))

    initialize = partial(_initialize, settings=settings)
    baseline = latest_baseline(found, initialize, fail)
    scenario = _scenario_for(
        baseline.table.key if baseline else (found[0].country, found[0].area), settings
    )
    try:
        if not baseline and not all(each.passed_over for each in found):
            return None
        baseline = baseline or _without_table(found, scenario, settings)
        first = settings.first_year or min(first_year_of(baseline, scenario), settings.last_year)
        is_pooled = scenario.base == Base.POOLED
        earlier = [] if is_pooled else earlier_baselines(found, baseline, first, initialize)
        projection = project(baseline, scenario, settings.last_year, first, earlier=earlier)
    except InputError as error:
        source = next((each for each in found if baseline and each.year == baseline.year), None)
        fail(source or replace(found[-1], year=None), error.message)
        return None
    previous = latest_table([each for each in found if (each.year or 0) < baseline.year])
    return Projected(projection, review(projection, previous, date.today().year))


def _scenario_for(key: TableKey | PlaceKey, settings: Settings) -> Scenario:
    own = (each for whose, each in settings.own_scenarios.items() if whose in (key, key[:2]))
    return next(own, settings.scenario)


def _without_table(found: Sequence[Found], scenario: Scenario, settings: Settings) -> Baseline:
    if scenario.base != Base.POOLED:
        raise InputError(Message("batch.no_observation", reasons=reasons_by_year(found)))
    population = partial(
        load_population, found[0].country, settings.population, settings.reference_date
    )
    return partial_baseline(found, population)


def _initialize(table: LiteracyTable, source: Found, settings: Settings) -> Baseline:
    find_country(table.country)
    ready = settings.baselines.get(table.key)
    if ready and ready.table.rows == table.rows:
        return replace(ready, notices=(*ready.notices, *table.notices))
    return literacy.initialize(
        table,
        population=[source.population] if source.population else settings.population,
        reference_date=settings.reference_date,
        graduation=settings.graduation,
    )


def _failure(found: Found, reason: Message) -> Failure:
    name = found.path.name
    # A folder may hold two files of one name, so the file is given with its path.
    reason = reason if name in str(reason) else reason.at(Place(name))
    return Failure(str(found.path), reason, found.country, found.area, found.year)


def _on_dates(projected: Sequence[Projected]) -> list[Notice]:
    if len({each.projection.baseline.population.reference_date for each in projected}) < 2:
        return []
    text = Message("batch.mixed_dates")
    return [Notice(text, warning=True)]


def _on_unused(settings: Settings, projected: Sequence[Projected]) -> list[Notice]:
    used = {key for each in projected for key in (each.place, each.table.key)}
    unused = sorted(key for key in settings.own_scenarios if key not in used)
    if not unused:
        return []
    text = Message(
        "batch.unused_scenarios",
        places=joined((joined([place_value(*key[:2]), *key[2:]], " ") for key in unused), "; "),
    )
    return [Notice(text, warning=True)]
