"""Every table of a file, with its areas' nesting and codes. All figures are synthetic."""

import pytest

from galp_desktop.importers.literacy import read_table, read_tables
from tests.importers.literacy.synthetic import AGES, STEPS, B, assert_counts, counts, said, save

KENYA = {"country": "KEN", "year": 2019}
DISTRICTS = {
    ("Coast", "Lamu"): 1,
    ("Coast", "Kwale"): 4,
    ("Nyanza", "Siaya"): 2,
    ("Nyanza", "Kisii"): 6,
}


def saved(tmp_path, header, areas):
    rows = [[*header, "Age", "Literate", "Illiterate"]]
    rows += [[*labels, AGES[s], *counts(B, s, k)[1:]] for labels, k in areas.items() for s in STEPS]
    return save(tmp_path / "synthetic.csv", rows)


def paths(path):
    return [each.path for each in read_tables(path, **KENYA)]


def assert_sum(path, count):
    table = read_table(path, select=["whole country"], **KENYA)
    assert_counts(table, (B,), scale=13)
    assert f"its {count} areas were added up" in said(table)


def test_a_wider_area_repeats_its_name_and_has_codes_of_zero(tmp_path):
    areas = {
        (0, 0, "Kenya", "Kenya"): 13,
        (1, 0, "Coast", "Coast (Total)"): 5,
        (1, 1, "Coast", "Lamu"): 1,
        (1, 2, "Coast", "Kwale"): 4,
        (2, 0, "Nyanza", "Nyanza"): 8,
    }
    found = read_tables(saved(tmp_path, ["prov", "dist", "provname", "dname"], areas), year=2019)
    assert [(each.area, each.path, each.code) for each in found] == [
        ("", (), ""),
        ("Coast", ("Coast",), "1-0"),
        ("Coast, Lamu", ("Coast", "Lamu"), "1-1"),
        ("Coast, Kwale", ("Coast", "Kwale"), "1-2"),
        ("Nyanza", ("Nyanza",), "2-0"),
    ]


def test_districts_are_added_up_and_picked_by_their_own_name(tmp_path):
    path = saved(tmp_path, ["Province", "District"], DISTRICTS)
    assert paths(path) == list(DISTRICTS)
    assert_sum(path, 4)
    assert read_table(path, select=["Kisii"], **KENYA).area == "Nyanza, Kisii"


def test_provinces_beside_their_districts_are_not_counted_twice(tmp_path):
    areas = {("Coast", "Total"): 5, ("Nyanza", "Total"): 8} | DISTRICTS
    assert_sum(saved(tmp_path, ["Province", "District"], areas), 2)


def test_nor_are_they_in_one_column(tmp_path):
    areas = {"Coast": 5, "Lamu": 1, "Kwale": 4, "Nyanza": 8, "Siaya": 2, "Kisii": 6}
    path = saved(tmp_path, ["Area"], {(name,): k for name, k in areas.items()})
    assert paths(path)[:4] == [("Coast",), ("Coast", "Lamu"), ("Coast", "Kwale"), ("Nyanza",)]
    assert_sum(path, 2)


def test_the_finest_area_may_come_first(tmp_path):
    areas = {(f"Ward {n}", "Coast" if n < 3 else "Nyanza"): 1 + n for n in range(6)}
    assert paths(saved(tmp_path, ["District", "Province"], areas))[3] == ("Nyanza", "Ward 3")


@pytest.mark.parametrize("heading", ["District code", "GEOCODE"])
def test_a_column_of_codes(tmp_path, heading):
    areas = {(101 + n, name): k for n, ((_, name), k) in enumerate(DISTRICTS.items())}
    found = read_tables(saved(tmp_path, [heading, "District"], areas), **KENYA)
    assert [(each.area, each.code) for each in found[:2]] == [("Lamu", "101"), ("Kwale", "102")]
