"""A batch's countries on the map of the world."""

from galp_desktop.analysis.world.batch import Batch
from galp_desktop.analysis.world.regions import Region
from galp_desktop.core.boundaries import MapPlace
from galp_desktop.core.countries import all_countries, country_name
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.reports.kit.maps import Geography, Map
from galp_desktop.reports.literacy.maps import PlaceResults
from galp_desktop.storage.boundaries import world_boundaries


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


def world_maps(batch: Batch, year: int) -> list[Map]:
    """The adult literacy rate in the report year, and in the last."""
    if not (results := world_results(batch)):
        return []
    geography, rates = Geography(world_places(), world_boundaries()), results.indicator()
    years = dict.fromkeys((year, results.years[-1]))
    return [Map(geography, rates, year, world_caption(batch)) for year in years]


def _countries(batch: Batch) -> dict[str, Projection]:
    return {each.table.country: each.projection for each in batch.projected if not each.table.area}


def _imputed(batch: Batch) -> dict[str, Region]:
    """Each imputed country as a region of its own."""
    if not batch.regions:
        return {}
    years, tallies = batch.regions[0].years, batch.regional.imputed_tallies
    return {iso3: Region(iso3, years, each, (), (iso3,)) for iso3, each in tallies.items()}
