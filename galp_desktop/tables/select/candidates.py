"""The tables that a file holds: its series, grouped by the people that they describe."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import Message
from galp_desktop.tables.corrections import TOLD
from galp_desktop.tables.facts import Meaning, Residence, Status
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.context import full_meanings, in_context
from galp_desktop.tables.layout.label_columns import LabelColumn
from galp_desktop.tables.layout.series import Section, Series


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
    """The areas, or the urban and the rural table, where the file leaves their sum to us."""
    path: tuple[str, ...] = ()
    """The area, after the wider ones that its labels name."""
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
    def is_sum_of_areas(self) -> bool:
        return bool(self.addends) and self.addends[0].key.area != self.key.area

    def states(self, dimension: str) -> bool:
        """Whether a cell gives the country or the year, under a heading that says so."""
        return bool(getattr(self.key, dimension)) and not self.guessed_from(dimension)

    def guessed_from(self, dimension: str) -> LabelColumn | None:
        """The column that gives the country or the year by the look of its values alone."""
        for label in (each for each in self.sections[0].labels if each.is_guess):
            is_nation = dimension == "country" and list(label.values) == [self.nation_label]
            if label.dimension == dimension or is_nation:
                return label
        return None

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


def find_candidates(
    sections: Sequence[Section], country: str | None, holds: Callable[[Candidate], bool]
) -> list[Candidate]:
    """`country` is the one that the user names, if a label has been taken for another."""
    parts = [part for each in in_context(sections) for part in _parts(*each, country)]
    countries = {part.country for part in parts} - {None}
    by_key: dict[tuple[object, ...], list[Candidate]] = {}
    for part in parts:
        people = (part.country if len(countries) > 1 else None, part.year, *part.key[2:])
        _join(part, by_key.setdefault(people, []))
    candidates = [c for same in by_key.values() for c in _told_apart(same) if holds(c)]
    return candidates + list(_sums_of_residences(candidates))


def _parts(section: Section, context: Meaning, country: str | None) -> Iterable[Candidate]:
    meanings, nation = full_meanings(section, context, country)
    parts: dict[tuple[object, ...], Candidate] = {}
    for series, of in zip(section.series, meanings, strict=True):
        whose = (of.country, of.year, of.area, of.residence, of.version)
        if whose not in parts:
            area, residence = of.area or "", of.residence or Residence.ALL
            labelled = section.stubs.names.paths.get(series.meaning.area or "")
            path = labelled[labelled[0] == nation :] if labelled else ()
            parts[whose] = Candidate(
                Key(of.country, of.year, area, residence, of.version or ""),
                path=path or ((area,) if area else ()),
                implied_country=context.country,
                implied_year=None if of.year else context.year,
                nation_label=nation,
            )
        parts[whose].series.append(series.meaning_instead(of))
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
    if one.sections[0].block.subject.keeps_names:
        first, second = ({fold(s.meaning.level or "") for s in c.series} for c in (one, other))
        if first != second and len(first) > 1:
            return False
    return names[0] <= names[1] or names[1] <= names[0]


def _told_apart(same_people: list[Candidate]) -> Iterator[Candidate]:
    seen: set[tuple[str, str | None]] = set()
    for candidate in same_people:
        where = (candidate.series[0].section.grid.name, candidate.country)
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
