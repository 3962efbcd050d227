import pytest

from galp_desktop.core.messages import InputError
from galp_desktop.importers.groupings import WORLD, neighbour_circles, read_groupings, sdg_regions


def read(tmp_path, content):
    (tmp_path / "groups.csv").write_text(content, encoding="cp1252")
    return read_groupings(tmp_path / "groups.csv")


def test_the_sdg_regions_divide_the_world():
    regions = sdg_regions()
    everyone = regions.pop(WORLD)
    assert len(regions) == 7
    assert sorted(iso3 for members in regions.values() for iso3 in members) == everyone


def test_australia_is_no_neighbour_of_papua_new_guinea():
    circles = neighbour_circles()
    assert circles["AUS"] == circles["JPN"] == circles["FRA"]
    assert not set(circles["AUS"]) & set(circles["PNG"])


def test_countries_go_by_name_or_code_under_french_headings(tmp_path):
    regions, notices = read(tmp_path, "Pays;Région\nSénégal;Sahel\nMLI;Sahel\n;\n562;Sahel\n")
    assert regions == {"Sahel": ["SEN", "MLI", "NER"]}
    assert not notices


def test_uis_lists_territories_that_are_left_out_with_a_notice(tmp_path):
    content = 'REGION_ID,COUNTRY_ID,COUNTRY_NAME_EN\n"A, B",MLI,Mali\n"A, B",ZZZ,Nowhere\n'
    regions, (notice,) = read(tmp_path, content)
    assert regions == {"A, B": ["MLI"]}
    assert "ZZZ" in notice.text


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("region,country\nSahel,Malli\n", r"cell B2: No country .* Mali"),
        ("region,country\n,Mali\n", "cell A2: Give the region a name"),
        ("region,country\nNER,Mali\n", "cell A2: .* a country's code"),
        ("Sahel,Mali\n", "need the headings"),
    ],
)
def test_faults_name_the_cell_and_the_mend(tmp_path, content, reason):
    with pytest.raises(InputError, match=reason):
        read(tmp_path, content)


def test_the_sdg_regions_agree_with_uis(reference):
    theirs, _ = read_groupings(reference / "uis" / "SDG_REGION.csv")
    for name, ours in sdg_regions().items():
        assert set(theirs[name]) <= set(ours), name
