"""Every observation in a list of files and folders, for batches and back-tests."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from itertools import groupby
from pathlib import Path

from galp_desktop.core.countries import country_value, find_country
from galp_desktop.core.messages import InputError, Message, Notice, about, joined, sentences
from galp_desktop.core.places import Place
from galp_desktop.core.population import Population
from galp_desktop.importers.folders import holds_results, list_files
from galp_desktop.importers.uis.estimates import is_explained
from galp_desktop.importers.uis.files import is_uis_file
from galp_desktop.importers.uis.records import UisRecord, read_uis
from galp_desktop.importers.uis.tables import NotObservedError, on_estimates, uis_table
from galp_desktop.models.literacy.evidence import ObservedYear, Standing
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.population.sources import load_population

_NO_REASON = sentences()


@dataclass(frozen=True)
class Found:
    """A table, or the reason why a file or a part of one gives none."""

    path: Path
    country: str = ""
    """The ISO3 code, or "" if it is not known."""
    area: str = ""
    year: int | None = None
    table: LiteracyTable | None = None
    reason: Message = _NO_REASON
    passed_over: bool = False
    """Whether the reason is no fault of the file: an estimate, or too few of UIS's rates."""
    published: ObservedYear | None = None
    """UIS's rates as it published them, even if too few to make a table."""
    population: Path | None = None
    """A population file for this table alone."""
    within: tuple[str, ...] = ()
    """The areas that it lies in, from the widest, and then itself, without the residence."""
    code: str = ""
    """The area's code, where the file has one."""

    @cached_property
    def observed(self) -> ObservedYear | None:
        """What the pooled base can use."""
        return self.published or (ObservedYear.of_table(self.table) if self.table else None)


@dataclass(frozen=True)
class Observations:
    found: tuple[Found, ...]
    notices: tuple[Notice, ...] = ()

    @property
    def tables(self) -> list[LiteracyTable]:
        return [each.table for each in self.found if each.table]

    @property
    def failures(self) -> list[Found]:
        return [each for each in self.found if not each.table and not each.passed_over]


def gather(
    inputs: Sequence[Path],
    *,
    countries: Collection[str] = (),
    year: int | None = None,
    select: Sequence[str] = (),
    literate: Sequence[str] = (),
    population: Sequence[Path] = (),
    exclude: Iterable[Path] = (),
    progress: Callable[[float], None] = lambda _done: None,
) -> Observations:
    """Read every table of every file. A file that cannot be read becomes one of the failures.

    `countries` and `year` keep only those tables; a single country and the year also stand in
    where a file does not say. `population` weights an age group that UIS's files leave out.
    """
    wanted = {find_country(name).iso3 for name in countries}
    only = next(iter(wanted)) if len(wanted) == 1 else None
    files, notices = list_files(inputs, [*exclude, *population])
    found: list[Found] = []
    records: dict[Path, list[UisRecord]] = {}
    for index, path in enumerate(files):
        report = partial(_report, progress, index, len(files))
        report(0)
        try:
            if is_uis_file(path):
                records[path] = read_uis(path, report)
            else:
                found += _ordinary(path, only, year, select, literate, report)
        except InputError as error:
            found.append(Found(path, reason=error.message))
    found += found_in_uis(records, wanted, population)
    kept = (
        each
        for each in found
        if (not wanted or each.country in ("", *wanted)) and (not year or each.year in (None, year))
    )
    return Observations(tuple(kept), tuple(notices))


def read_uis_table(
    path: Path, country: str | None, year: int | None = None, population: Sequence[Path] = ()
) -> LiteracyTable:
    """One country's observation of `year` from a UIS file, or else its latest usable one."""
    place, records = Place(path.name), read_uis(path)
    held = {record.country for record in records}
    if country is None and len(held) > 1:
        why = Message("observations.many_countries")
        raise InputError(why.at(place))
    iso3 = find_country(country or min(held)).iso3
    found = found_in_uis({path: records}, {iso3}, population)
    asked = [each for each in found if year in (None, each.year)]
    if table := latest_table(asked):
        return table
    why = Message(
        "observations.none_usable",
        country=country_value(iso3),
        years=", ".join(str(each.year) for each in found if each.table) or "-",
        reasons=reasons_by_year(asked),
    )
    raise InputError(why.at(place))


def latest_table(found: Sequence[Found]) -> LiteracyTable | None:
    """The latest table of one place, with notices on its rivals and on later, unusable years."""
    tables = [each.table for each in found if each.table]
    if not tables:
        return None
    latest = max(tables, key=lambda table: (_is_by_age(table), table.year, _detail(table)))
    notices = []
    if later := [each for each in found if (each.year or 0) > latest.year and not each.table]:
        text = Message("observations.later_unused", reasons=reasons_by_year(later))
        notices.append(Notice(text, warning=not all(each.passed_over for each in later)))
    if rivals := [each for each in tables if each.year == latest.year and each.rows != latest.rows]:
        text = Message(
            "observations.rivals",
            year=latest.year,
            used=latest.source.place,
            others=joined((each.source.place for each in rivals), "; "),
        )
        notices.append(Notice(text, warning=True))
    return replace(latest, notices=(*latest.notices, *notices))


def reasons_by_year(found: Iterable[Found]) -> Message:
    """Why each year is unusable, with the years that share a reason together."""
    years: dict[Message, list[int | None]] = {}
    for each in found:
        years.setdefault(each.reason, []).append(each.year)
    return sentences(*(about(joined(listed), reason) for reason, listed in years.items()))


def _is_by_age(table: LiteracyTable) -> bool:
    """Some years have only a rate for all adults, or for the young."""
    return len(table.rows[table.sexes[0]]) > 1


def _detail(table: LiteracyTable) -> tuple[int, int]:
    return len(table.sexes), len(table.rows[table.sexes[0]])


def _report(progress: Callable[[float], None], index: int, count: int, done: float) -> None:
    progress((index + done) / count)


def _ordinary(
    path: Path,
    country: str | None,
    year: int | None,
    select: Sequence[str],
    literate: Sequence[str],
    progress: Callable[[float], None],
) -> list[Found]:
    from galp_desktop.storage.remembered_tables import read_all_as_remembered

    if path.suffix.lower() == ".galp":
        why = Message("observations.is_project")
        raise InputError(why.at(Place(path.name)))
    if holds_results(path):
        raise InputError(Message("observations.are_results").at(Place(path.name)))
    return [
        Found(
            path,
            each.country,
            each.area,
            each.year,
            each.table,
            each.error.message if each.error else _NO_REASON,
            within=each.path,
            code=each.code,
        )
        for each in read_all_as_remembered(path, country, year, select, literate, progress)
    ]


def found_in_uis(
    files: dict[Path, list[UisRecord]], wanted: Collection[str], population: Sequence[Path]
) -> list[Found]:
    """The years of the `wanted` countries, or of all. Each file's records must be in order."""
    estimated_in_browser = {
        (record.country, record.year)
        for records in files.values()
        for record in records
        if record.from_browser and record.modelled
    }
    found = []
    for path, records in files.items():
        names_estimates = any(record.modelled for record in records)
        for country, of_country in groupby(records, key=lambda record: record.country):
            if wanted and country not in wanted:
                continue
            persons = cache(partial(load_population, country, population))
            earlier: list[LiteracyTable] = []
            for record in of_country:
                record.modelled |= (country, record.year) in estimated_in_browser
                known = names_estimates or (record.from_browser and bool(estimated_in_browser))
                found.append(_of_record(path, record, known, persons, earlier))
    return found


def _of_record(
    path: Path,
    record: UisRecord,
    estimates_known: bool,
    population: Callable[[], Population],
    earlier: list[LiteracyTable],
) -> Found:
    """`earlier` has the country's tables so far, modelled ones too, and gains this year's."""
    where = Found(path, record.country, "", record.year)
    if (
        record.rates
        and not record.fault
        and (record.modelled or not record.flagged or estimates_known)
    ):
        doubts = [*record.notices, *on_estimates(record, estimates_known)]
        published = replace(
            ObservedYear.of_rates(record.year, record.rates, record.source),
            standing=Standing.MODELLED if record.modelled else Standing.OBSERVED,
            notices=tuple(each for each in doubts if each.warning),
        )
        where = replace(where, published=published)
    try:
        where = replace(where, table=uis_table(record, population, estimates_known=estimates_known))
    except InputError as error:
        where = replace(
            where, reason=error.message, passed_over=isinstance(error, NotObservedError)
        )
    table = where.table
    if record.modelled and not (
        where.published and _holds_news(where.published, earlier, population)
    ):
        projected = where.published and replace(where.published, standing=Standing.PROJECTED)
        why = Message("uis.galp_estimate")
        where = replace(where, table=None, reason=why, passed_over=True, published=projected)
    earlier += [table] if table else []
    return where


def _holds_news(
    estimate: ObservedYear, earlier: Sequence[LiteracyTable], population: Callable[[], Population]
) -> bool:
    try:
        return not is_explained(estimate, earlier, population())
    except InputError:  # a missing population is reported when it is needed
        return False
