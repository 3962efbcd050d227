import csv

import pytest

from galp_desktop.core.countries import (
    all_countries,
    country_name,
    find_country,
    match_country,
    match_country_name,
)
from galp_desktop.core.messages import InputError
from galp_desktop.i18n.language import Language, use_language


@pytest.mark.parametrize(
    ("text", "iso3"),
    [
        (" ind ", "IND"),
        ("004", "AFG"),
        ("INDE", "IND"),
        ("Mocambique", "MOZ"),
        ("Perú", "PER"),
        ("Korea, Republic of", "KOR"),
        ("Democratic People's Republic of Korea", "PRK"),
        ("Congo, Dem. Rep.", "COD"),
        ("Republic of the Congo", "COG"),
        ("République du Sénégal", "SEN"),
        ("Federal Democratic Republic of Ethiopia", "ETH"),
        ("Netherlands (Kingdom of the)", "NLD"),
        ("St. Kitts & Nevis", "KNA"),
        ("TÜRKİYE", "TUR"),
        ("Swaziland", "SWZ"),
    ],
)
def test_a_country_is_found_by_any_name_or_code(text, iso3):
    assert find_country(text).iso3 == iso3


def test_no_name_or_code_means_two_countries():
    for country in all_countries():
        for text in (country.iso3, str(country.m49), *country.spellings):
            assert match_country(text) == country, text


@pytest.mark.parametrize("text", ["", "0", "Indai", "Korea", "Africa", "State of Mexico", "the"])
def test_matching_never_guesses(text):
    assert match_country(text) is None


def test_codes_are_not_names():
    assert [match_country_name(text) for text in ("4", "and", "PER")] == [None] * 3


def test_an_unknown_name_gets_the_nearest_ones():
    with pytest.raises(InputError, match=r"India \(IND\)"):
        find_country("Indai")
    with pytest.raises(InputError, match=r"KOR.*PRK"):
        find_country("Korea")
    with pytest.raises(InputError, match="ISO3 code"):
        find_country("qqqq")


def test_names_follow_the_language():
    use_language(Language("fr"))
    assert (country_name("DEU"), country_name("SDG: World")) == ("Allemagne", "SDG: World")


def test_names_and_regions_agree_with_those_of_uis(reference):
    regions = {f"SDG: {country.sdg_region}" for country in all_countries()}
    with (reference / "uis" / "SDG_REGION.csv").open(encoding="utf-8-sig") as file:
        rows = [row for row in csv.DictReader(file) if row["REGION_ID"] in regions]
    known = [row for row in rows if match_country(row["COUNTRY_ID"])]
    assert len(known) > 230
    for row in known:
        country = find_country(row["COUNTRY_NAME_EN"])
        assert country.iso3 == row["COUNTRY_ID"]
        assert f"SDG: {country.sdg_region}" == row["REGION_ID"]
