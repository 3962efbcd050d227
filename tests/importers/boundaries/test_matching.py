import pytest

from galp_desktop.core.boundaries import MapPlace
from galp_desktop.importers.boundaries.matching import likely_shapes, match_places
from tests.synthetic_boundaries import places


def table(heading, *rows):
    return [dict(zip(heading.split(","), row.split(","), strict=True)) for row in rows]


def coded(**codes):
    return [MapPlace(name, name, (code,)) for name, code in codes.items()]


def under(parent, name):
    return MapPlace(f"{parent}/{name}", name, parents=(parent,))


@pytest.mark.parametrize(
    ("place", "shape"),
    [
        ("SAN JOSE", "San José"),
        ("Bannu District", "BANNU"),
        ("Région de l'Est", "Est"),
        ("Murang'a", "Muranga County"),
        ("Jammu & Kashmir", "Jammu and Kashmir"),
        ("03 - Kandal", "Kandal Province"),
        ("Dak Lak", "Đắk Lắk"),
        ("محافظة القاهرة", "القاهره"),
    ],
)
def test_spellings_of_one_name_match(place, shape):
    assert match_places(places(place), table("name", "Other", shape)).pairs == {place: (1,)}


@pytest.mark.parametrize(
    ("place", "shape"),
    [
        ("Chitawan", "Chitwan"),
        ("Kabul City", "Kabul"),
        ("Upper Dir", "Dir Upper East"),
        ("Zone 1", "Zone 11"),
        ("बारा", "बरी"),
    ],
)
def test_other_names_do_not(place, shape):
    assert match_places(places(place), table("name", "Other", shape)).pairs == {}


def test_similar_names_are_only_suggested():
    labels = ["Humla", "D I KHAN", "Chitwan"]
    suggested = [likely_shapes(p, labels, range(3)) for p in places("Chitawan", "Dera Ismail Khan")]
    assert suggested == [[2], [1]]


def test_whole_names_go_before_bare_ones():
    both = places("Lima Province", "Lima Region")
    found = match_places(both, table("name", "LIMA REGION", "LIMA PROVINCE"))
    assert found.pairs == {"Lima Province": (1,), "Lima Region": (0,)}
    assert match_places(both, table("name", "Lima", "Ica")).pairs == {}


def test_namesakes_are_told_apart_by_their_parents_or_left_to_the_user():
    twins = [under("East", "Newtown"), under("West Province", "Newtown"), under("East", "Ford")]
    records = table("district,province", "Newtown,WEST", "Newtown,EAST", "Ford,EAST")
    found = match_places(twins, records).pairs
    assert found == {"East/Newtown": (1,), "West Province/Newtown": (0,), "East/Ford": (2,)}
    unnamed = [{"district": each["district"]} for each in records]
    assert match_places(twins, unnamed).pairs == {"East/Ford": (2,)}
    assert match_places(places("Newtown", "Ford"), records).pairs == {"Ford": (2,)}


def test_a_lone_namesake_in_another_province_is_not_taken():
    wanted = [under("East", "Newtown"), under("East", "Ford"), under("West", "Hill")]
    records = table("district,province", "Newtown,West", "Ford,East", "Hill,West")
    assert "East/Newtown" not in match_places(wanted, records).pairs


def test_provinces_are_made_of_their_districts_and_not_of_their_capitals():
    records = table("district,province", "Ada,Ada", "Bo,Ada", "Cid,Cid", "Dun,Cid", "E,Ef", "F,Ef")
    found = match_places(places("Ada", "Cid"), records)
    assert found.pairs == {"Ada": (0, 1), "Cid": (2, 3)}
    assert found.choices(free_only=True) == [(4, 5)]
    by_district = match_places(places("Ada", "Cid"), records, attribute="district")
    assert by_district.pairs == {"Ada": (0,), "Cid": (2,)}


def test_islands_that_are_shapes_of_their_own_go_together():
    records = table("OBJECTID,name", "1,Isles", "2,Main", "3,Isles")
    assert match_places(places("Isles", "Main"), records).pairs == {"Isles": (0, 2), "Main": (1,)}


def test_codes_find_what_names_miss():
    records = table("code,name", "02,Bee", "01,Old name")
    assert match_places(coded(Ay="1", Bee="2"), records).pairs == {"Ay": (1,), "Bee": (0,)}


def test_codes_that_the_names_contradict_are_not_believed():
    records = table("code,name", "1,Bee", "2,Ay", "3,Dee", "4,Old name")
    found = match_places(coded(Ay="1", Bee="2", Cee="3", Dee="4"), records)
    assert found.pairs == {"Ay": (1,), "Bee": (0,), "Dee": (2,)}


def test_one_place_whose_code_and_name_disagree_is_left_to_the_user():
    rows = [f"{number},N{number}" for number in range(6)]
    wanted = coded(N0="9", **{f"N{number}": str(number) for number in range(1, 6)})
    found = match_places(wanted, table("code,name", *rows, "9,Other"))
    assert sorted(found.pairs) == ["N1", "N2", "N3", "N4", "N5"]


def test_numbers_alone_get_a_warning_and_row_numbers_are_no_codes():
    wanted = coded(Ay="1", Bee="2")
    found = match_places(wanted, table("code,name", "2,X", "1,Y"))
    assert found.pairs == {"Ay": (1,), "Bee": (0,)}
    assert [each.message.kind for each in found.notices if each.warning] == [
        "boundaries.numbers_only"
    ]
    assert match_places(wanted, table("OBJECTID,name", "1,X", "2,Y")).pairs == {}


def test_the_users_pairs_beat_the_matches():
    own = {"C": (0,), "B": (), "of another level": (2,)}
    found = match_places(places("A", "B", "C", "D"), table("name", "A", "B", "D"), own)
    assert found.pairs == {"C": (0,), "D": (2,)}
