"""The names that the program gives to regions and areas, in the user's language.

They are for display. Options, projects, CSV files and `Results` keep the English, which is an id.
"""

from galp_desktop.core.messages import Joined, Labelled, Message, joined

_AREA_WORDS = {
    "Urban": Message("residence.urban"),
    "Rural": Message("residence.rural"),
    "Remainder": Message("area_name.remainder"),
}


class SdgRegion(Labelled):
    """Under UIS's ids."""

    WORLD = "SDG: World"
    CENTRAL_AND_SOUTHERN_ASIA = "SDG: Central and Southern Asia"
    EASTERN_AND_SOUTH_EASTERN_ASIA = "SDG: Eastern and South-Eastern Asia"
    EUROPE_AND_NORTHERN_AMERICA = "SDG: Europe and Northern America"
    LATIN_AMERICA_AND_THE_CARIBBEAN = "SDG: Latin America and the Caribbean"
    NORTHERN_AFRICA_AND_WESTERN_ASIA = "SDG: Northern Africa and Western Asia"
    OCEANIA = "SDG: Oceania"
    SUB_SAHARAN_AFRICA = "SDG: Sub-Saharan Africa"

    @property
    def message(self) -> Message:
        return Message(f"sdg_region.{self.name.lower()}")


class Subregion(Labelled):
    """The circles of neighbours that rates are imputed from."""

    AUSTRALIA_NEW_ZEALAND = "Australia/New Zealand"
    CARIBBEAN = "Caribbean"
    CENTRAL_AMERICA = "Central America"
    CENTRAL_ASIA = "Central Asia"
    EASTERN_AFRICA = "Eastern Africa"
    EASTERN_ASIA = "Eastern Asia"
    EASTERN_EUROPE = "Eastern Europe"
    MELANESIA = "Melanesia"
    MICRONESIA = "Micronesia"
    MIDDLE_AFRICA = "Middle Africa"
    NORTHERN_AFRICA = "Northern Africa"
    NORTHERN_AMERICA = "Northern America"
    NORTHERN_EUROPE = "Northern Europe"
    POLYNESIA = "Polynesia"
    SOUTH_AMERICA = "South America"
    SOUTH_EASTERN_ASIA = "South-Eastern Asia"
    SOUTHERN_AFRICA = "Southern Africa"
    SOUTHERN_ASIA = "Southern Asia"
    SOUTHERN_EUROPE = "Southern Europe"
    WESTERN_AFRICA = "Western Africa"
    WESTERN_ASIA = "Western Asia"
    WESTERN_EUROPE = "Western Europe"
    MORE_DEVELOPED_REGIONS = "More developed regions"

    @property
    def message(self) -> Message:
        return Message(f"subregion.{self.name.lower()}")


def region_value(region: str) -> Message | str:
    """A region's id as a value of a message. The user's own regions keep their names."""
    return SdgRegion(region).message if region in list(SdgRegion) else region


def region_name(region: str) -> str:
    return str(region_value(region))


def circle_value(circle: str) -> Message | str:
    """A subregion or an SDG region as a value of a message."""
    return Subregion(circle).message if circle in list(Subregion) else region_value(circle)


def area_value(area: str) -> Joined | str:
    """An area such as "Bihar, Rural" as a value of a message. The user's own words stay."""
    parts = area.split(", ")
    if _AREA_WORDS.keys().isdisjoint(parts):
        return area
    return joined(_AREA_WORDS.get(part, part) for part in parts)


def area_name(area: str) -> str:
    return str(area_value(area))
