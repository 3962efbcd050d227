"""Which countries make up each region: the SDG regions, and groupings from the user's files."""

from pathlib import Path

from galp_desktop.analysis.world.imputation import MORE_DEVELOPED
from galp_desktop.core.countries import Country, all_countries, find_country, match_country
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.uis.files import Row, read_rows

WORLD = "SDG: World"
GROUPING_SUFFIXES = (".csv", ".xlsx", ".zip")

_COLUMNS = {
    "region": ("regionid", "region", "group", "grouping", "groupe", "grupo"),
    "country": ("countryid", "iso3", "country", "pays", "pais", "m49"),
}
_MORE_DEVELOPED_ELSEWHERE = ("AUS", "NZL", "JPN")


def sdg_regions() -> dict[str, list[str]]:
    """The world and the seven SDG regions, under UIS's ids."""
    regions: dict[str, list[str]] = {}
    for country in all_countries():
        regions.setdefault(f"SDG: {country.sdg_region}", []).append(country.iso3)
    return {WORLD: [country.iso3 for country in all_countries()], **dict(sorted(regions.items()))}


def neighbour_circles() -> dict[str, tuple[str, ...]]:
    """For imputation. The UN's more developed regions are one circle, wherever they lie:
    Australia must not take Papua New Guinea's rates, nor give it its own."""

    def circles(country: Country) -> tuple[str, ...]:
        in_the_north = country.sdg_region == "Europe and Northern America"
        if in_the_north or country.iso3 in _MORE_DEVELOPED_ELSEWHERE:
            return (MORE_DEVELOPED,)
        return country.subregion, f"SDG: {country.sdg_region}"

    return {country.iso3: circles(country) for country in all_countries()}


def read_groupings(path: Path) -> tuple[dict[str, list[str]], list[Notice]]:
    """A row for each region and country, as in UIS's SDG_REGION.csv."""
    regions: dict[str, list[str]] = {}
    unknown = set()
    for row in read_rows(path, _COLUMNS):
        name, text = row.text("region"), row.text("country")
        if not name and not text:
            continue
        if not name or (name.isalpha() and len(name) == 3 and match_country(name)):
            why = Message("groupings.no_name")
            raise InputError(why.at(row.place("region")))
        # UIS also lists territories that the UN counts inside their countries.
        if "countrynameen" in row.columns and not match_country(text):
            unknown.add(text)
        else:
            regions.setdefault(name, []).append(_country(row))
    if not regions:
        why = Message("groupings.no_headings")
        raise InputError(why.at(Place(path.name)))
    if not unknown:
        return regions, []
    said = Message("groupings.unknown_countries", codes=", ".join(sorted(unknown)))
    return regions, [Notice(said.at(Place(path.name)))]


def _country(row: Row) -> str:
    try:
        return find_country(row.text("country")).iso3
    except InputError as error:
        raise InputError(error.message.at(row.place("country"))) from error
