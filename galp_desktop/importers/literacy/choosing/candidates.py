"""The tables that a file holds: its series, grouped by the people that they describe."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import Message
from galp_desktop.importers.literacy.choosing.context import complete_meanings, in_context
from galp_desktop.importers.literacy.corrections import TOLD
from galp_desktop.importers.literacy.layout.series import Section, Series
from galp_desktop.importers.literacy.meaning import Meaning, Residence, Status
from galp_desktop.tables.labels import fold


class Key(NamedTuple):
    """Whom a table describes. The country and the year are None unless a cell states them."""

    country: str | None
    year: int | None
    area: str
    residence: Residence
    version: str


@dataclass(eq=False)
class Candidate:
    """The series that make one table: a country, an area and a year."""

    key: Key
    series: list[Series] = field(default_factory=list)
    addends: tuple["Candidate", ...] = ()
    """The urban and the rural table, where the file leaves their sum to us."""
    implied_country: str | None = None
    implied_year: int | None = None
    nation_label: str = ""
    """The label among the areas that was taken for the whole country."""

    @property
    def sections(self) -> list[Section]:
        return list(dict.fromkeys(series.section for series in self.series))

    @property
    def sheets(self) -> list[str]:
        parts = (part for section in self.sections for part in (section, *section.sequels))
        return list(dict.fromkeys(part.grid.name for part in parts))

    @property
    def country(self) -> str | None:
        return self.key.country or self.implied_country

    @property
    def year(self) -> int | None:
        return self.key.year or self.implied_year

    @property
    def area(self) -> str:
        """As `LiteracyTable.area`."""
        return ", ".join(filter(None, (self.key.area, self.key.residence.value)))

    @property
    def slots(self) -> set[tuple[Sex | None, Status | None]]:
        return {(series.meaning.sex, series.meaning.status) for series in self.series}

    @property
    def merit(self) -> tuple[bool, ...]:
        """Which of two tables of the same people to take when the user has not said."""
        meanings = [series.meaning for series in self.series]
        ages = {entry.age for entry in self.series[0].entries}
        return (
            not self.sections[0].grid.hidden,
            any(meaning.level == TOLD for meaning in meanings),
            any(isinstance(age, AgeGroup) and age.is_open and age.first >= 50 for age in ages),
            any(m.status in (Status.LITERATE, Status.ILLITERATE) and not m.level for m in meanings),
            {Sex.MALE, Sex.FEMALE} <= {meaning.sex for meaning in meanings},
            any(not meaning.is_rate for meaning in meanings),
        )


def find_candidates(sections: list[Section]) -> list[Candidate]:
    parts = [part for each in in_context(sections) for part in _parts(*each)]
    countries = {part.country for part in parts} - {None}
    by_key: dict[tuple[object, ...], list[Candidate]] = {}
    for part in parts:
        people = (part.country if len(countries) > 1 else None, part.year, *part.key[2:])
        _join(part, by_key.setdefault(people, []))
    candidates = [c for same in by_key.values() for c in _told_apart(same) if _has_literacy(c)]
    return candidates + list(_sums_of_residences(candidates))


def _has_literacy(candidate: Candidate) -> bool:
    return any(
        s.meaning.status is not Status.TOTAL or s.section.on_literacy for s in candidate.series
    )


def _parts(section: Section, context: Meaning) -> Iterable[Candidate]:
    nation = complete_meanings(section, context)
    parts: dict[Key, Candidate] = {}
    for series in section.series:
        of = series.meaning
        key = Key(
            of.country, of.year, of.area or "", of.residence or Residence.ALL, of.version or ""
        )
        if key not in parts:
            parts[key] = Candidate(
                key,
                implied_country=context.country,
                implied_year=None if key.year else context.year,
                nation_label=nation,
            )
        parts[key].series.append(series)
    return parts.values()


def _join(part: Candidate, same_people: list[Candidate]) -> None:
    """Sexes, or statuses, that are on separate sheets make one table."""
    for other in same_people:
        sexes_differ = not {sex for sex, _ in part.slots} & {sex for sex, _ in other.slots}
        is_single = len({status for _, status in part.slots}) == 1
        fits = sexes_differ or (is_single and not part.slots & other.slots)
        if fits and _same_subject(part, other):
            other.series += part.series
            other.implied_country = other.country or part.country
            return
    same_people.append(part)


def _same_subject(one: Candidate, other: Candidate) -> bool:
    """Not literacy in French for men and literacy in Arabic for women."""
    names = [{fold(name) for name in c.sections[0].title.names} for c in (one, other)]
    return names[0] <= names[1] or names[1] <= names[0]


def _told_apart(same_people: list[Candidate]) -> Iterator[Candidate]:
    seen: set[tuple[str, str | None]] = set()
    for candidate in same_people:
        where = (candidate.sheets[0], candidate.country)
        if where in seen:
            row = candidate.series[0].entries[0].row + 1
            candidate.key = candidate.key._replace(
                version=str(Message("selection.from_row", row=row))
            )
        seen.add(where)
        yield candidate


def _sums_of_residences(candidates: list[Candidate]) -> Iterator[Candidate]:
    places: dict[tuple[object, ...], dict[Residence, Candidate]] = {}
    for each in candidates:
        place = (each.country, each.year, each.key.area, each.key.version)
        places.setdefault(place, {}).setdefault(each.key.residence, each)
    # "Nomadic" beside "Urban" and "Rural" shows that the two are not everybody.
    with_others = {
        section
        for held in places.values()
        if held.keys() == {Residence.ALL} and held[Residence.ALL].key.area
        for section in held[Residence.ALL].sections
    }
    for held in places.values():
        if held.keys() == {Residence.URBAN, Residence.RURAL}:
            urban, rural = held[Residence.URBAN], held[Residence.RURAL]
            if urban.key.area or with_others.isdisjoint(urban.sections):
                key = urban.key._replace(residence=Residence.ALL)
                yield replace(
                    urban, key=key, series=urban.series + rural.series, addends=(urban, rural)
                )
