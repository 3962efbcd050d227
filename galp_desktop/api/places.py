"""One place's baseline with all its evidence, from a list of files or from the library."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from galp_desktop.api.observations import Found, Observations, gather
from galp_desktop.api.starts import as_evidence_if_too_thin, place_baseline
from galp_desktop.core.countries import country_value, find_country, place_value
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import Place
from galp_desktop.core.population import Population
from galp_desktop.importers.areas import area_key
from galp_desktop.importers.uis.measures import is_measures_file, read_measures
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.library.index import UIS_PAGE
from galp_desktop.tables.labels import fold

_MOST_NAMED = 8


@dataclass(frozen=True)
class Picking:
    """What files do not say, or which of their tables is meant."""

    country: str | None = None
    year: int | None = None
    select: Sequence[str] = ()
    literate: Sequence[str] = ()

    @property
    def countries(self) -> list[str]:
        return [self.country] if self.country else []


def in_library(countries: Sequence[str], select: Sequence[str] = ()) -> Observations:
    """The library's observations of the areas that `select` names. To have none is an error."""
    from galp_desktop.api.library import library_observations

    found = library_observations(countries).found
    for iso3 in (find_country(name).iso3 for name in countries):
        if all(each.country != iso3 for each in found):
            raise InputError(
                Message("library.nothing_of", place=country_value(iso3), page=UIS_PAGE)
            )
    if not found:
        raise InputError(Message("library.empty", page=UIS_PAGE))
    wanted = {fold(part) for text in select for part in text.split(",")} - {"whole country"}
    if picked := [each for each in found if wanted <= set(map(fold, each.area.split(",")))]:
        return Observations(tuple(picked))
    names = _named(place_value(each.country, each.area) for each in found)
    raise InputError(Message("library.no_such_area", names=names))


def in_files(paths: Sequence[Path], picking: Picking, population: Sequence[Path]) -> Observations:
    """All years. That of `picking` only stands in where a file does not say."""
    lists = [path for path in paths if path.is_file() and is_measures_file(path)]

    def read(files: Sequence[Path], year: int | None) -> Observations:
        return gather(
            files,
            countries=picking.countries,
            year=year,
            select=picking.select,
            literate=picking.literate,
            population=population,
        )

    gathered = read([path for path in paths if path not in lists], None)
    found = list(gathered.found)
    if picking.year and (undated := [each.path for each in gathered.failures if not each.year]):
        found = [each for each in found if each.path not in undated]
        found += read(undated, picking.year).found
    if unread := [
        each for each in found if each.path in paths and not (each.country and each.year)
    ]:
        raise InputError(unread[0].reason)
    if lists:
        from galp_desktop.api.library import with_measures

        found = with_measures(found, [each for path in lists for each in read_measures(path)[0]])
    return replace(gathered, found=tuple(map(as_evidence_if_too_thin, found)))


def baseline_of_place(
    observations: Observations,
    initialize: Callable[[LiteracyTable], Baseline],
    population_of: Callable[[str], Population] | None,
    year: int | None = None,
) -> Baseline:
    """Of the one country among `observations`: the whole of it, or else its first area.

    The jump-off is the table of `year`, or the latest whole one. A place without a table gets a
    fitted one if there is `population_of`, which is for the pooled base.
    """
    found, notices = _of_one_place(observations.found)
    notices += observations.notices
    failures = [each for each in observations.failures if each in found or not each.country]
    if failures and not any(each.observed for each in found):
        raise InputError(failures[0].reason)
    if not found:
        raise InputError(Message("library.nothing_in_files"))
    if asked := [each for each in failures if each.year == year and year]:
        raise InputError(asked[0].reason)
    notices += map(on_failure, failures)
    population = partial(population_of, found[0].country) if population_of else None
    baseline = place_baseline(found, lambda table, _: initialize(table), population, year)
    return replace(baseline, notices=(*baseline.notices, *notices))


def on_failure(found: Found) -> Notice:
    name = [place_value(found.country, found.area), found.year] if found.country else []
    place = joined(filter(None, name), " ") if name else Place(found.path.name)
    return Notice(Message("library.not_used", place=place, reason=found.reason), warning=True)


def _of_one_place(found: Sequence[Found]) -> tuple[list[Found], list[Notice]]:
    places: dict[tuple[str, ...], list[Found]] = {}
    for each in found:
        if each.country:
            places.setdefault(area_key(each.country, each.area), []).append(each)
    if len(countries := sorted({key[0] for key in places})) > 1:
        names = _named(map(country_value, countries))
        raise InputError(Message("library.several_countries", names=names))
    if not places:
        return [], []
    widest = min(places, key=len)
    if all(key[: len(widest)] == widest for key in places):
        return places[widest], []
    first = places[widest][0]
    text = Message("library.several_areas", place=place_value(first.country, first.area))
    return places[widest], [Notice(text, warning=True)]


def _named(names: Iterable[object]) -> object:
    distinct = list(dict.fromkeys(names))
    return joined([*distinct[:_MOST_NAMED], *["…"] * (len(distinct) > _MOST_NAMED)], "; ")
