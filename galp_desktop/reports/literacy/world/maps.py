"""A batch's countries on the map of the world."""

from contextlib import suppress

from galp_desktop.analysis.world.batch import Batch
from galp_desktop.analysis.world.imputation import impute
from galp_desktop.analysis.world.regions import Region, tally_of, tally_without_data
from galp_desktop.core.boundaries import MapPlace
from galp_desktop.core.countries import all_countries, country_name
from galp_desktop.core.messages import InputError
from galp_desktop.core.population import Population, ReferenceDate
from galp_desktop.i18n.language import tr
from galp_desktop.importers.groupings import neighbour_circles
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.maps import Geography, Map
from galp_desktop.reports.literacy.maps import PlaceResults
from galp_desktop.storage.boundaries import world_boundaries
from galp_desktop.storage.population.sources import builtin_population, load_population


def world_places() -> list[MapPlace]:
    """Every country, keyed by its ISO3 code."""
    return [
        MapPlace(each.iso3, country_name(each.iso3), (each.iso3, str(each.m49)), (), each.spellings)
        for each in all_countries()
    ]


def world_results(batch: Batch) -> PlaceResults | None:
    """In the order of `world_places`. None if the batch has only areas."""
    if not (own := _countries(batch)):
        return None
    imputed, codes = _imputed(batch), [each.iso3 for each in all_countries()]
    return PlaceResults([own.get(iso3) for iso3 in codes], [imputed.get(iso3) for iso3 in codes])


def world_caption(batch: Batch) -> str:
    labels = {each.scenario.label for each in _countries(batch).values()}
    if len(labels) > 1:
        return tr("Projected; the scenario differs between countries.")
    return tr("Projected with the scenario {name}.", name="".join(labels))


def world_maps(batch: Batch) -> list[Map]:
    """The adult literacy rate in the first year that all countries have, and in the last."""
    if not (results := world_results(batch)):
        return []
    geography, rates = Geography(world_places(), world_boundaries()), results.indicator()
    years = dict.fromkeys((results.first_full_year, results.years[-1]))
    return [Map(geography, rates, year, world_caption(batch)) for year in years]


def _countries(batch: Batch) -> dict[str, Projection]:
    return {each.table.country: each.projection for each in batch.projected if not each.table.area}


def _imputed(batch: Batch) -> dict[str, Region]:
    """Each imputed country as a region of its own, since a batch keeps only the regions' sums."""
    method, codes = batch.regional.imputation, batch.regional.imputed_from
    if not (method and codes and batch.regions):
        return {}
    years = batch.regions[0].years
    whole = {iso3: each for iso3, each in _countries(batch).items() if each.has_all_ages}
    tallies = {iso3: tally_of(each, years) for iso3, each in whole.items()}
    date = next(iter(whole.values())).baseline.population.reference_date
    for iso3 in codes.keys() - tallies.keys():
        if population := _population(iso3, years, date):
            tallies[iso3] = tally_without_data(population, years)
    filled, sources = impute(tallies, neighbour_circles(), method)
    return {iso3: Region(iso3, years, filled[iso3], (), (iso3,)) for iso3 in sources}


def _population(iso3: str, years: range, date: ReferenceDate) -> Population | None:
    with suppress(InputError):
        chosen = load_population(iso3, reference_date=date)
        covers = years[0] in chosen.years and years[-1] in chosen.years
        return chosen if covers else builtin_population(iso3, date)
    return None
