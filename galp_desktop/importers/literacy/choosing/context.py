"""What the titles and the names of sheets add to the labels of a section's figures."""

import re
from collections.abc import Iterator

from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import match_country_name
from galp_desktop.importers.literacy.corrections import TOLD
from galp_desktop.importers.literacy.layout.series import Section, Series
from galp_desktop.importers.literacy.meaning import Meaning, Residence, Status, Unit
from galp_desktop.importers.literacy.words.places import country_in
from galp_desktop.importers.literacy.words.plain import AREA_WORD
from galp_desktop.importers.literacy.words.titles import read_title
from galp_desktop.importers.literacy.words.vocabulary import describe, sex_of_initial
from galp_desktop.tables.labels import fold

_DEFAULTS = Meaning(sex=Sex.BOTH, residence=Residence.ALL, area="", version="")
_COPY = re.compile(r"copy|copie|copia|backup|draft|old|new|raw|clean|input|export|template|example")


def in_context(sections: list[Section]) -> Iterator[tuple[Section, Meaning]]:
    """The sections on literacy, each with what is said of all its figures."""
    sections = [section for section in sections if section.series]
    relevant = [s for s in sections if s.on_literacy]
    if relevant:
        relevant = [s for s in sections if s.on_literacy or _is_denominator(s, relevant)]
    else:
        relevant = [s for s in sections if _has_bare_rates(s)]
    areas = _areas_by_difference(relevant)
    sheets = list({section.grid.name for section in relevant})
    firsts: dict[str, Section] = {}
    for section in relevant:
        first = firsts.setdefault(section.grid.name, section)
        context = _context(section, first, areas.get(section))
        yield section, context.over(Meaning(sex=sex_of_initial(section.grid.name, sheets)))


def complete_meanings(section: Section, context: Meaning) -> str:
    """Give each series its full meaning. Returns the label that was taken for the whole country."""
    stated, series = section.title.stated, section.series
    if not section.names_statuses:
        for each in series:
            each.meaning = _with_status_of_title(each.meaning, context, section)
    _take_areas_for_countries(series)
    label, nation = _nation_among_areas(section) or ("", None)
    outer = context._replace(
        status=None, unit=None, year=stated.year, country=stated.country or nation
    )
    # A title that speaks of women, or of towns, yields to a table that also has the others.
    if {each.meaning.sex for each in series} - {None, Sex.BOTH, outer.sex}:
        outer = outer._replace(sex=None)
    if {each.meaning.residence for each in series} - {None, Residence.ALL, outer.residence}:
        outer = outer._replace(residence=None)
    for each in series:
        meaning = each.meaning
        widest, _, within = (meaning.area or "").partition(", ")
        meaning = meaning._replace(
            area=(within if widest == label else meaning.area) or None,
            residence=meaning.residence or None,
            sex=None if meaning.sex is Sex.BOTH else meaning.sex,
        )
        each.meaning = meaning.over(outer).over(_DEFAULTS)
    return label


def _is_denominator(section: Section, others: list[Section]) -> bool:
    """A sheet or a table called "Population", beside a like one called "Literate"."""
    is_population = describe(section.grid.name).is_total or section.title.is_population
    return is_population and any(
        s.header_words == section.header_words and not s.names_statuses for s in others
    )


def _has_bare_rates(section: Section) -> bool:
    return not section.title.names and any(
        word in ("rate", "taux", "tasa", "taxa") for word in section.header_words
    )


def _areas_by_difference(sections: list[Section]) -> dict[Section, str]:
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
    for section in sections:
        named = [area for area in known if f" {area} " in f" {' '.join(section.title.names)} "]
        if section not in areas and named:
            areas[section] = max(named, key=len)
    return areas


def names_of_sheet(section: Section) -> tuple[str, ...]:
    names = read_title([[section.grid.name]]).names
    return tuple(name for name in names if not _COPY.fullmatch(fold(name)))


def _context(section: Section, first: Section, area: str | None) -> Meaning:
    """What the title and the sheet's name say of every figure. The first title fills gaps."""
    title, top = section.title, first.title
    implied = title.implied.over(read_title([[section.grid.name]]).implied)
    if not title.names and not title.is_population:
        implied = implied.over(Meaning(status=top.implied.status, unit=top.implied.unit))
    implied = implied.over(Meaning(year=top.implied.year, country=top.implied.country, area=area))
    return title.stated.over(Meaning(year=top.stated.year, country=top.stated.country)).over(
        implied
    )


def _with_status_of_title(meaning: Meaning, context: Meaning, section: Section) -> Meaning:
    """Under "Literacy rate by age", the columns need say no more than "Male" and "Female"."""
    status = context.status if context.status is not Status.UNKNOWN else None
    if meaning.level == TOLD or meaning.status or status is None:
        return meaning
    unit = meaning.unit or (context.unit if context.unit and context.unit.is_rate else None)
    if unit and not unit.is_rate and context.unit and context.unit.is_rate:
        return meaning  # the population beside the rates
    if meaning.level:
        is_area = unit and unit.is_rate and not describe(meaning.level).on_literacy
        return (
            meaning._replace(status=status, unit=unit, level=None, area=meaning.level)
            if is_area
            else meaning
        )
    return meaning._replace(
        status=status, unit=unit or (context.unit if context.unit is Unit.THOUSANDS else None)
    )


def _take_areas_for_countries(series: list[Series]) -> None:
    """Headings that all name countries are not the provinces of the first."""
    countries = {area: match_country_name(area or "") for area in {s.meaning.area for s in series}}
    if len(countries) > 1 and all(countries.values()):
        for each in series:
            if country := countries[each.meaning.area]:
                each.meaning = each.meaning._replace(area=None, country=country.iso3)


def _nation_among_areas(section: Section) -> tuple[str, str] | None:
    """The label and code of a country that heads its own states.

    Guatemala and Mexico have a state of the same name, so a "Total" before it takes its place.
    """
    areas = dict.fromkeys(
        s.meaning.area.split(", ")[0] for s in section.series if s.meaning.area is not None
    )
    named = [area for area in areas if area]
    if not named or any(not (s.meaning.area or s.meaning.residence) for s in section.series):
        return None
    known = section.title.stated.country or section.title.implied.country
    for area in (named[0], named[-1]):
        country, remainder = country_in(area)
        is_alone = not describe(remainder).rest and not AREA_WORD.search(fold(remainder))
        if country and is_alone and (country == known or (known is None and area == named[0])):
            return area, country
    return None
