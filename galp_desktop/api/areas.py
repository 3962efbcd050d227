"""A country with its areas as one study. See docs/areas.md."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.analysis.areas.census import Census
from galp_desktop.analysis.areas.drift import measure_drift
from galp_desktop.analysis.areas.engine import Assumptions
from galp_desktop.analysis.areas.hierarchy import Area, some
from galp_desktop.analysis.areas.shares import Drift, OwnShares
from galp_desktop.analysis.areas.start import AreaStart
from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.api.observations import Found, Observations, gather, latest_table
from galp_desktop.api.starts import evidence_of
from galp_desktop.core.ages import ENTRY_AGE, Sex
from galp_desktop.core.countries import country_value
from galp_desktop.core.messages import InputError, Message, Notice, sentences
from galp_desktop.core.population import Population, ReferenceDate
from galp_desktop.files import checksum
from galp_desktop.importers.subnational.branches import AreaTable
from galp_desktop.importers.subnational.census import AreaCoverage, Assembled, assemble
from galp_desktop.importers.subnational.counts import with_counts
from galp_desktop.importers.subnational.matching import match_places
from galp_desktop.importers.subnational.names import AreaNames
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.coverage import population_for
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.population.sources import load_population
from galp_desktop.tables.select.picking import means_whole_country

if TYPE_CHECKING:
    from galp_desktop.importers.subnational.populations import SortedFiles

SAMPLE_TABLE = SAMPLES / "areas" / "synthetic_areas.csv"
SAMPLE_BOUNDARIES = SAMPLES / "areas" / "synthetic_boundaries.geojson"
LEAST_GAP = 4  # years between two censuses; over fewer, a drift is mostly error
_COUNTS_PEOPLE = 0.01  # of the population's adults; less is a sample, or in thousands


@dataclass(frozen=True)
class AreaOptions:
    """How to read the areas. Changing one means a new study."""

    year: int | None = None
    """The jump-off year. By default, the latest that has areas."""
    population: Sequence[Path] = ()
    """The country's files, or files that name areas in a column or in their own name."""
    own_populations: Mapping[str, Path] = field(default_factory=dict)
    """By the area's name."""
    coverage: AreaCoverage | None = None
    """By default, the counts decide."""
    renamed: Mapping[str, str] = field(default_factory=dict)
    """The areas' new names, by those of the earlier census."""
    drifts: bool = True
    """Whether an earlier census gives the drift of the shares."""
    reference_date: ReferenceDate | None = None
    graduation: Graduation | None = None


def gather_areas(
    inputs: Sequence[Path],
    *,
    countries: Collection[str] = (),
    year: int | None = None,
    select: Sequence[str] = (),
    literate: Sequence[str] = (),
    exclude: Iterable[Path] = (),
    progress: Callable[[float], None] = lambda _done: None,
) -> Observations:
    """As `gather`, but with the tables of all years: `year` is only for files that give none."""
    select = [text for text in select if not means_whole_country(text)]  # the study has it anyway
    read = partial(gather, countries=countries, select=select, literate=literate)
    gathered = read(inputs, exclude=exclude, progress=progress)
    dated = {each.path for each in gathered.found if each.year}
    undated = [*dict.fromkeys(each.path for each in gathered.found if each.path not in dated)]
    if not year or not undated:
        return gathered
    kept = (each for each in gathered.found if each.path in dated)
    return replace(gathered, found=(*kept, *read(undated, year=year).found))


def areas_in_library() -> Observations:
    """All observations of the countries that have areas there, such as a survey's regions."""
    from galp_desktop.api.library import library_observations, own_observations
    from galp_desktop.storage.library.index import read_library

    own = Observations(tuple(own_observations(read_library(), ())))
    if not (countries := countries_with_areas(own)):
        raise InputError(Message("area_tables.none_in_library"))
    return library_observations(countries)


def countries_with_areas(observations: Observations) -> list[str]:
    return sorted({table.country for table in observations.tables if table.area})


def study_areas(
    observations: Observations, country: str | None = None, options: AreaOptions | None = None
) -> AreaStudy:
    """The study of `country` (ISO3), or of the only one that has areas, under the trend."""
    options = options or AreaOptions()
    country = country or _only_country(observations)
    found = [each for each in observations.found if each.country == country]
    by_year: dict[int, list[AreaTable]] = defaultdict(list)
    for each in found:
        if each.table and each.table.area:
            table = AreaTable.of(each.table, each.within, each.code)
            by_year[each.table.year].append(table)
    year = options.year or max(by_year, default=0)
    if year not in by_year:
        fault = Message(
            "area_tables.no_such_year",
            country=country_value(country),
            years=", ".join(map(str, sorted(by_year))) or "-",
        )
        raise InputError(fault)

    notices = [
        *_on_sample(found),
        *observations.notices,
        *_on_failures(observations, country, year),
    ]
    nation, own = _populations(country, [each.area for each in by_year[year]], options)
    population_for(replace(by_year[year][0].table, area=""), nation, None)  # checks the year
    national = [
        each for each in found if not each.area and (each.year or 0) <= (options.year or 9999)
    ]
    counted = _with_counts(by_year[year], own, notices)
    assembled = assemble(
        counted,
        _national_table(national, counted[0].table),
        nation,
        options.coverage,
        is_same_count=all(each.table.has_counts or each.area.residence for each in by_year[year]),
    )
    notices += assembled.notices
    earlier = _earlier_censuses(by_year, national, nation, year, notices)
    drift = _drift(assembled.census, earlier, nation, options, notices) if options.drifts else None

    summed = (
        ObservedYear.of_table(each.national) for each in earlier if not each.census.is_partial
    )
    evidence = (*evidence_of(national), *summed)
    if later := sorted({each.year for each in evidence if each.is_used and each.year > year}):
        notices.append(Notice(Message("area_tables.later_national", years=some(later), year=year)))
    baseline = initialize(assembled.national, nation, options.graduation).with_evidence(evidence)
    files = [each.table.source for each in found if each.table and each.table.year <= year]
    files += [file for each in (nation, *own.values()) for file in each.files]
    shares = _own_shares(own, assembled.census, nation, notices)
    start = AreaStart(
        baseline, assembled.census, drift, shares, (*dict.fromkeys(files),), (*notices,)
    )
    last_year = max(min(DEFAULT_LAST_YEAR, nation.years[-1]), year)
    return AreaStudy(Assumptions(start, last_year=last_year))


def find_area(study: AreaStudy, name: str) -> Area:
    """By its name or code, or by a path such as "Bihar/Patna/Rural"."""
    return AreaNames(study.country, study.hierarchy.areas).find(name)


def carry_over(plans: AreaStudy, study: AreaStudy) -> AreaStudy:
    """`study`, which was read again, with those of the earlier study's plans that still fit it."""
    given, areas = plans.assumptions, {area.name: area for area in study.hierarchy.areas}
    edits: list[Callable[[AreaStudy], AreaStudy]] = [
        partial(AreaStudy.with_scenario, scenario=given.scenario),
        partial(AreaStudy.with_last_year, year=given.last_year),
        partial(AreaStudy.with_urban_shares, percents=dict(given.urban_percents)),
        partial(AreaStudy.with_target, target=plans.target),
    ]
    lost: list[object] = [area.name for area, _ in given.own_scenarios if area.name not in areas]
    edits += [
        partial(AreaStudy.with_scenario, scenario=scenario, area=areas[area.name])
        for area, scenario in given.own_scenarios
        if area.name in areas
    ]
    study = replace(study, boundaries=plans.boundaries)
    for edit in edits:
        try:
            study = edit(study)
        except InputError as error:
            lost.append(error)
    if not lost:
        return study
    start, told = study.assumptions.start, Message("areas.plans_lost", reasons=some(lost))
    start = replace(start, notices=(*start.notices, Notice(told, warning=True)))
    return replace(study, assumptions=replace(study.assumptions, start=start))


def _only_country(observations: Observations) -> str:
    countries = countries_with_areas(observations)
    if len(countries) > 1:
        names = some(map(country_value, countries))
        raise InputError(Message("area_tables.several_countries", names=names))
    if not countries:
        reasons = (each.reason for each in observations.failures[:1])
        raise InputError(sentences(Message("area_tables.no_areas"), *reasons))
    return countries[0]


def _on_sample(found: Sequence[Found]) -> list[Notice]:
    """It is known by its contents, so that a copy under another name cannot pass for real."""
    with suppress(InputError):  # the samples may have been removed
        sample = checksum(SAMPLE_TABLE)
        if any(each.table and each.table.source.sha256 == sample for each in found):
            return [Notice(Message("areas.synthetic"), warning=True)]
    return []


def _on_failures(observations: Observations, country: str, year: int) -> list[Notice]:
    failed = [
        each
        for each in observations.failures
        if each.country in ("", country) and each.year in (None, year)
    ]
    if not failed:
        return []
    names = some(each.area or each.path.name for each in failed)
    message = Message("area_tables.unread", count=len(failed), names=names, reason=failed[0].reason)
    return [Notice(message, warning=True)]


def _populations(
    country: str, areas: Sequence[Area], options: AreaOptions
) -> tuple[Population, dict[str, Population]]:
    """The nation's, and the areas' own by the names that their files give."""
    if not options.population and not options.own_populations:
        return load_population(country, (), options.reference_date), {}
    from galp_desktop.importers.subnational.populations import read_area_populations

    files: SortedFiles = read_area_populations(
        country, options.population, options.own_populations, areas
    )
    names = AreaNames(country, [Area("")])
    own = {name: each for name, each in files.own.items() if not names.matching(name)}
    in_same_file = (each for name, each in files.own.items() if name not in own)
    nation = load_population(
        country, files.national or next(in_same_file, ()), options.reference_date
    )
    return nation, {
        name: load_population(country, each, nation.reference_date) for name, each in own.items()
    }


def _with_counts(
    tables: Sequence[AreaTable], own: Mapping[str, Population], notices: list[Notice]
) -> list[AreaTable]:
    """Rates alone cannot be added up: such a table needs its area's own population."""
    if all(each.table.has_counts for each in tables):
        return list(tables)
    if (empty := list(filter(_is_empty_residence, tables))) and len(empty) < len(tables):
        names_of_empty = some(each.area.name for each in empty)
        notices.append(Notice(Message("area_tables.empty", names=names_of_empty)))
        return _with_counts(
            [each for each in tables if not _is_empty_residence(each)], own, notices
        )
    names = AreaNames(tables[0].table.country, [each.area for each in tables])
    people = {found[0]: own[name] for name in own if len(found := names.matching(name)) == 1}
    counted = [
        each
        if each.table.has_counts
        else replace(each, table=with_counts(each.table, people[each.area]))
        for each in tables
        if each.table.has_counts or each.area in people
    ]
    lacking = [each for each in tables if not each.table.has_counts and each.area not in people]
    if lacking:
        message = Message("area_tables.rates_alone", names=some(each.area.name for each in lacking))
        if not counted:
            raise InputError(message.at(lacking[0].table.source.place))
        notices.append(Notice(message, warning=True))
    return counted


def _is_empty_residence(given: AreaTable) -> bool:
    """For a place without towns, some offices print no counts and a rate of 0 at every age."""
    if given.table.has_counts or not given.area.residence:
        return False
    return not any(row.stated_rate for rows in given.table.rows.values() for row in rows)


def _national_table(national: Sequence[Found], like: LiteracyTable) -> LiteracyTable | None:
    """That of the areas' year, and if possible that of their file."""
    of_year = [each for each in national if each.table and each.year == like.year]
    beside = [each for each in of_year if each.table and each.table.source == like.source]
    return latest_table(beside or of_year)


def _earlier_censuses(
    by_year: Mapping[int, Sequence[AreaTable]],
    national: Sequence[Found],
    nation: Population,
    jump_off: int,
    notices: list[Notice],
) -> list[Assembled]:
    """The latest first."""
    censuses = []
    for year in sorted((year for year in by_year if year < jump_off), reverse=True):
        try:
            tables = _with_counts(by_year[year], {}, [])
            censuses.append(assemble(tables, _national_table(national, tables[0].table), nation))
        except InputError as error:
            notices.append(Notice(Message("area_drift.unusable", year=year, reason=error), True))
    return censuses


def _drift(
    census: Census,
    earlier: Sequence[Assembled],
    nation: Population,
    options: AreaOptions,
    notices: list[Notice],
) -> Drift | None:
    adults = nation.in_year(Sex.BOTH, census.year)[ENTRY_AGE:].sum()
    usable = (
        each.census
        for each in earlier
        if census.year - each.census.year >= LEAST_GAP
        and min(census.adults[0], each.census.adults[0]) > _COUNTS_PEOPLE * adults
    )
    if (before := next(usable, None)) is None:
        if earlier:
            notices.append(Notice(Message("area_drift.none", years=LEAST_GAP)))
        return None
    pairs, on_names = match_places(
        nation.country, census.hierarchy, before.hierarchy, options.renamed
    )
    drift, on_paces = measure_drift(census, before, pairs, nation)
    notices += (*on_names, *on_paces)
    return drift if pairs or drift.paces.any() else None


def _own_shares(
    own: Mapping[str, Population], census: Census, nation: Population, notices: list[Notice]
) -> OwnShares | None:
    if not own:
        return None
    names, by_node, unused = AreaNames(nation.country, census.hierarchy.areas), {}, []
    for name, population in own.items():
        node = None
        with suppress(InputError):
            node = census.hierarchy.node_of(names.find(name))
        if node is None:
            unused.append(name)
        else:
            by_node[node] = population
    if unused:
        message = Message("area_tables.unused_populations", names=some(unused))
        if not by_node:
            raise InputError(message)
        notices.append(Notice(message, warning=True))
    by_kind = {(n.message.kind, n.warning): n for each in by_node.values() for n in each.notices}
    notices += by_kind.values()
    first, last = max(p.years[0] for p in own.values()), min(p.years[-1] for p in own.values())
    notices.append(Notice(Message("area_tables.own_years", first=first, last=last)))
    return OwnShares.of(by_node, census, nation)
