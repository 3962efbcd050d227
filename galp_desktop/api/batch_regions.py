"""Summing a batch's countries into the world, the SDG regions and the user's groupings."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from galp_desktop.analysis.world.batch import Regions
from galp_desktop.analysis.world.imputation import Imputation, impute
from galp_desktop.analysis.world.regions import (
    CORRELATION,
    LOW_COVERAGE,
    Groupings,
    Region,
    Tally,
    sum_regions,
    tally_of,
    tally_without_data,
)
from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import SYNTHETIC
from galp_desktop.core.messages import InputError, Joined, Message, Notice, joined
from galp_desktop.core.names import region_value
from galp_desktop.core.population import Population, ReferenceDate
from galp_desktop.importers.groupings import neighbour_circles, read_groupings, sdg_regions
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.storage.population.sources import builtin_population, load_population

_MOST_NAMED = 8


@dataclass(frozen=True)
class RegionSettings:
    groupings: Groupings = field(default_factory=sdg_regions)
    imputation: Imputation | None = None
    notices: tuple[Notice, ...] = ()
    asked: frozenset[str] = frozenset()
    """The regions that the user named or made. A batch of one country's areas has no others."""

    @classmethod
    def read(
        cls, files: Sequence[Path], only: Collection[str] = (), imputation: Imputation | None = None
    ) -> "RegionSettings":
        """The SDG regions and those of `files`; with `only`, just the regions of those ids."""
        groupings, notices, asked = sdg_regions(), [], set(only)
        for path in files:
            added, said = read_groupings(path)
            if replaced := [name for name in added if name in groupings]:
                text = Message("regions.redefined", file=path.name, names=joined(replaced, "; "))
                notices.append(Notice(text))
            groupings |= added
            asked |= added.keys()
            notices += said
        for name in only:
            if name not in groupings:
                raise InputError(_no_such_region(name, list(groupings)))
        chosen = {name: groupings[name] for name in only} or groupings
        return cls(chosen, imputation, tuple(notices), frozenset(asked))


def sum_into_regions(
    projections: Sequence[Projection],
    settings: RegionSettings,
    population: Sequence[Path],
    reference_date: ReferenceDate | None,
    progress: Callable[[float], None],
) -> Regions:
    """For the years that all countries share. Areas are left out: their country holds them."""
    projections = [each for each in projections if each.baseline.table.country != SYNTHETIC.iso3]
    whole = {
        each.baseline.table.country: each for each in projections if not each.baseline.table.area
    }
    countries = {iso3: each for iso3, each in whole.items() if each.has_all_ages}
    if not countries or not settings.groupings:
        return Regions((), None, {}, ())
    shared = [each.years for each in countries.values()]
    years = range(max(each.start for each in shared), shared[0].stop)
    tallies = {iso3: tally_of(each, years) for iso3, each in countries.items()}

    members = {iso3 for listed in settings.groupings.values() for iso3 in listed}
    missing = sorted(members - countries.keys())
    for index, iso3 in enumerate(missing):
        progress(index / len(missing))
        if found := _population(iso3, years, population, reference_date):
            tallies[iso3] = tally_without_data(found, years)

    imputed_from: dict[str, str] = {}
    if settings.imputation:
        tallies, imputed_from = impute(tallies, neighbour_circles(), settings.imputation)
    regions = sum_regions(settings.groupings, tallies, years, list(countries.values()))
    summed = {region.name for region in regions}
    is_of_areas = len(whole) == 1 and len(projections) > 1
    regions, notices = _without_lone_countries(regions, settings.asked if is_of_areas else summed)
    notices += (
        *_on_coverage(regions, summed, settings),
        *_on_countries(countries, members, tallies),
    )
    if regions:
        notices.append(Notice(Message("regions.intervals", correlation=CORRELATION)))
    if partial := sorted(whole.keys() - countries.keys()):
        notices.append(Notice(Message("regions.no_old_ages", codes=joined(partial))))
    if len(whole) < len(projections):
        notices.append(Notice(Message("regions.areas_left_out")))
    imputed = {iso3: tallies[iso3] for iso3 in imputed_from}
    told = (*notices, *settings.notices)
    return Regions(regions, settings.imputation, imputed_from, told, imputed)


def _without_lone_countries(
    regions: Sequence[Region], asked: Collection[str]
) -> tuple[list[Region], list[Notice]]:
    """One country's figures must not pass for a region's: name the country, or hide the region."""
    lone = [
        each for each in regions if len(each.with_data) == 1 and each.left_out and not each.imputed
    ]
    hidden = [each for each in lone if each.name not in asked]
    notices = []
    if hidden:
        names = _some([region_value(each.name) for each in hidden])
        notices.append(Notice(Message("lone_country.left_out", names=names)))
    if shown := [each for each in lone if each not in hidden]:
        names = _some([joined([region_value(e.name), f"({e.with_data[0]})"], " ") for e in shown])
        notices.append(Notice(Message("lone_country.shown", names=names), warning=True))
    return [each for each in regions if each not in hidden], notices


def _population(
    iso3: str, years: range, files: Sequence[Path], date: ReferenceDate | None
) -> Population | None:
    """Coverage needs everyone, so the built-in table stands in where the user's falls short."""
    with suppress(InputError):
        given = load_population(iso3, files, date)
        if years[0] in given.years and years[-1] in given.years:
            return given
    with suppress(InputError):
        return builtin_population(iso3, date)
    return None


def _on_coverage(
    regions: Sequence[Region], summed: set[str], settings: RegionSettings
) -> Iterator[Notice]:
    if settings.imputation:
        text = Message("regions.imputed", method=settings.imputation.message)
        yield Notice(text, warning=True)
    if any((region.tally.counted < region.tally.everyone - 1).any() for region in regions):
        text = Message("regions.coverage")
        yield Notice(text, warning=True)
    if thin := [region_value(each.name) for each in regions if each.is_thinly_covered]:
        text = Message("regions.low_coverage", percent=LOW_COVERAGE, names=_some(thin))
        yield Notice(text, warning=True)
    if empty := [region_value(name) for name in settings.groupings if name not in summed]:
        yield Notice(Message("regions.no_data", names=_some(empty)))


def _on_countries(
    countries: Mapping[str, Projection], members: set[str], tallies: Mapping[str, Tally]
) -> Iterator[Notice]:
    by_sex = (Sex.MALE, Sex.FEMALE)
    if partial := [iso3 for iso3, each in countries.items() if each.baseline.sexes != by_sex]:
        text = Message("regions.sexes_differ", codes=", ".join(partial))
        yield Notice(text)
    if unknown := sorted(members - tallies.keys()):
        text = Message("regions.no_population", codes=", ".join(unknown))
        yield Notice(text)


def _no_such_region(name: str, known: Sequence[str]) -> Message:
    from difflib import get_close_matches

    near = get_close_matches(name, known, n=3, cutoff=0.3) or known
    return Message("regions.unknown", name=name, names=_some(near))


def _some(names: Sequence[object]) -> Joined:
    first, more = joined(names[:_MOST_NAMED], "; "), len(names) - _MOST_NAMED
    return joined([first, f"(+{more})"], " ") if more > 0 else first
