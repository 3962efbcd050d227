"""Every observation in a list of files and folders, for batches and back-tests."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.countries import country_value, find_country
from galp_desktop.core.messages import InputError, Message, Notice, about, joined, sentences
from galp_desktop.core.places import Place
from galp_desktop.importers.folders import holds_results, list_files
from galp_desktop.importers.uis.files import is_uis_file
from galp_desktop.importers.uis.records import UisRecord, read_uis
from galp_desktop.importers.uis.tables import NotObservedError, on_published_adults, uis_table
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
    published: Mapping[tuple[Sex, AgeGroup], float] = field(default_factory=dict)
    """The proportions that UIS published as observed, even if too few to make a table."""
    population: Path | None = None
    """A population file for this table alone."""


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
        progress(index / len(files))
        try:
            if is_uis_file(path):
                records[path] = read_uis(path, partial(_report, progress, index, len(files)))
            else:
                found += _ordinary(path, only, year, select, literate)
        except InputError as error:
            found.append(Found(path, reason=error.message))
    found += _from_uis(records, wanted, population)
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
    found = _from_uis({path: records}, {iso3}, population)
    asked = [each for each in found if year in (None, each.year)]
    if table := latest_table(asked):
        published = next(each.published for each in asked if each.year == table.year)
        with suppress(InputError):  # a missing population is reported when it is needed
            doubts = on_published_adults(table, published, load_population(iso3, population))
            table = replace(table, notices=(*table.notices, *doubts))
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
    latest = max(tables, key=lambda table: (table.year, _detail(table)))
    notices = []
    if later := [each for each in found if (each.year or 0) > latest.year]:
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
        )
        for each in read_all_as_remembered(path, country, year, select, literate)
    ]


def _from_uis(
    files: dict[Path, list[UisRecord]], wanted: Collection[str], population: Sequence[Path]
) -> list[Found]:
    estimated_in_browser = {
        (record.country, record.year)
        for records in files.values()
        for record in records
        if record.from_browser and record.modelled
    }
    found = []
    for path, records in files.items():
        names_estimates = any(record.modelled for record in records)
        for record in records:
            if wanted and record.country not in wanted:
                continue
            record.modelled |= (record.country, record.year) in estimated_in_browser
            known = names_estimates or (record.from_browser and bool(estimated_in_browser))
            is_observed = not (record.modelled or record.flagged or record.fault)
            published = record.rates if is_observed else {}
            where = Found(path, record.country, "", record.year, published=published)
            persons = partial(load_population, record.country, population)
            try:
                found.append(
                    replace(where, table=uis_table(record, persons, estimates_known=known))
                )
            except InputError as error:
                passed_over = isinstance(error, NotObservedError)
                found.append(replace(where, reason=error.message, passed_over=passed_over))
    return found
