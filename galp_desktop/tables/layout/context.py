"""What the titles and the names of sheets add to the labels of a section's figures."""

from collections.abc import Iterator, Sequence
from functools import cache

from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import match_country_name
from galp_desktop.tables.corrections import TOLD
from galp_desktop.tables.facts import Meaning, Residence, Status, Unit
from galp_desktop.tables.labels import fold, sex_of_initial
from galp_desktop.tables.layout.series import Section, Series
from galp_desktop.tables.numbers import parse_number
from galp_desktop.tables.vocabulary import means, mentions
from galp_desktop.tables.vocabulary.places import country_in
from galp_desktop.tables.vocabulary.tags import describe
from galp_desktop.tables.vocabulary.titles import read_title

_DEFAULTS = Meaning(sex=Sex.BOTH, residence=Residence.ALL, area="", version="")


def in_context(sections: Sequence[Section]) -> Iterator[tuple[Section, Meaning]]:
    """Each section with what is said of all its figures."""
    areas = _areas_by_difference(sections)
    sheets = list({section.grid.name for section in sections})
    firsts: dict[str, Section] = {}
    for section in sections:
        first = firsts.setdefault(section.grid.name, section)
        context = _context(section, first, areas.get(section))
        yield section, context.over(Meaning(sex=sex_of_initial(section.grid.name, sheets)))


def full_meanings(
    section: Section, context: Meaning, given_country: str | None
) -> tuple[list[Meaning], str]:
    """The meaning of each series, and the label that was taken for the whole country."""
    stated = section.title.stated
    meanings = [series.meaning for series in section.series]
    if not section.names_statuses and not section.block.subject.keeps_names:
        meanings = [_with_status_of_title(meaning, context) for meaning in meanings]
    countries = {meaning.country for meaning in meanings} - {None}
    known = stated.country or min(filter(None, countries), default=given_country)
    if not stated.country and not countries:
        meanings = _with_areas_as_countries(meanings)
    label, nation = _nation_among_areas(section, meanings, known) or ("", None)
    outer = context._replace(
        status=None, unit=None, year=stated.year, country=stated.country or nation
    )
    # A title that speaks of women, or of towns, yields to a table that also has the others.
    if {meaning.sex for meaning in meanings} - {None, Sex.BOTH, outer.sex}:
        outer = outer._replace(sex=None)
    if {meaning.residence for meaning in meanings} - {None, Residence.ALL, outer.residence}:
        outer = outer._replace(residence=None)
    outer = outer.over(_DEFAULTS)

    @cache
    def area_of(name: str | None) -> str | None:
        widest, _, within = (name or "").partition(", ")
        return (within if widest == label else name) or outer.area

    return [
        meaning._replace(
            area=area_of(meaning.area),
            residence=meaning.residence or outer.residence,
            sex=outer.sex if meaning.sex in (None, Sex.BOTH) else meaning.sex,
            year=meaning.year or outer.year,
            country=meaning.country or outer.country,
            version=meaning.version or "",
        )
        for meaning in meanings
    ], label


def _areas_by_difference(sections: Sequence[Section]) -> dict[Section, str]:
    """Among like tables, the names that only some titles or sheets have are their areas."""
    alike: dict[tuple[str, ...], list[Section]] = {}
    for section in sections:
        alike.setdefault(section.header_words, []).append(section)
    areas = {}
    for group in alike.values():
        names = {s: s.title.names + names_of_sheet(s) for s in group}
        common = set.intersection(*({fold(name) for name in each} for each in names.values()))
        for section, each in names.items():
            own = {fold(name): name for name in reversed(each) if fold(name) not in common}
            if own:
                areas[section] = " ".join(
                    dict.fromkeys(own[fold(n)] for n in each if fold(n) in own)
                )
    # A table whose header differs by a slip is still of the area that its title names.
    known = set(areas.values())
    for section in (section for section in sections if section not in areas):
        if named := [area for area in known if f" {area} " in f" {' '.join(section.title.names)} "]:
            areas[section] = max(named, key=len)
    return areas


def names_of_sheet(section: Section) -> tuple[str, ...]:
    names = read_title([[section.grid.name]]).names
    return tuple(name for name in names if not means(fold(name), "<copy>"))


def _context(section: Section, first: Section, area: str | None) -> Meaning:
    """What the title and the sheet's name say of every figure. The first title fills gaps."""
    title, top = section.title, first.title
    implied = title.implied.over(read_title([[section.grid.name]]).implied)
    if not title.names and not title.is_population:
        implied = implied.over(Meaning(status=top.implied.status, unit=top.implied.unit))
    implied = implied.over(Meaning(year=top.implied.year, country=top.implied.country, area=area))
    stated = title.stated.over(Meaning(year=top.stated.year, country=top.stated.country))
    return stated.over(implied)


def _with_status_of_title(meaning: Meaning, context: Meaning) -> Meaning:
    """Under "Literacy rate by age", the columns need say no more than "Male" and "Female"."""
    status = context.status if context.status is not Status.UNKNOWN else None
    if meaning.level == TOLD or meaning.status or status is None:
        return meaning
    unit = meaning.unit or (context.unit if context.is_rate else None)
    if unit and not unit.is_rate and context.is_rate:
        return meaning  # the population beside the rates
    if meaning.level:
        if unit and unit.is_rate and not describe(meaning.level).on_literacy:
            return meaning._replace(status=status, unit=unit, level=None, area=meaning.level)
        return meaning
    return meaning._replace(
        status=status, unit=unit or (context.unit if context.unit is Unit.THOUSANDS else None)
    )


def _with_areas_as_countries(meanings: list[Meaning]) -> list[Meaning]:
    """Headings that all name countries are not the provinces of the first."""
    areas = {meaning.area for meaning in meanings}
    if len(areas) < 2 or not all(match_country_name(area or "") for area in areas):
        return meanings
    named = ((meaning, match_country_name(meaning.area or "")) for meaning in meanings)
    return [each._replace(area=None, country=country.iso3) for each, country in named if country]


def _nation_among_areas(
    section: Section, meanings: list[Meaning], known: str | None
) -> tuple[str, str] | None:
    """The label and code of a country that heads its own states.

    Guatemala and Mexico have a state of the same name, so a "Total" before it takes its place.
    """
    areas = dict.fromkeys(meaning.area for meaning in meanings)
    named = [area.partition(", ")[0] for area in areas if area]
    if not named or any(not (meaning.area or meaning.residence) for meaning in meanings):
        return None
    titled = section.title.implied.country
    for area in (named[0], named[-1]):
        country, remainder = country_in(area)
        if not country or describe(remainder).rest or mentions(fold(remainder), "<area>"):
            continue
        is_first = known is None and titled is None and area == named[0]
        if (country == (known or titled) or is_first) and _is_largest(area, section.series):
            return area, country
    return None


def _is_largest(area: str, series: list[Series]) -> bool:
    """Nigeria's state of Niger has fewer people than others of its list. Rates tell nothing."""

    def size(each: Series) -> float:
        numbers = (parse_number(entry.cell) for entry in each.entries)
        return max((number for number in numbers if isinstance(number, float)), default=0)

    own = next((each for each in series if each.meaning.area == area), None)
    if own is None or size(own) <= 100:
        return True
    widest = (each for each in series if ", " not in (each.meaning.area or ""))
    others = (each for each in widest if each.meaning._replace(area=area) == own.meaning)
    return all(size(other) <= size(own) for other in others)
