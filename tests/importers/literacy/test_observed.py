"""UNESCO's country workbooks of 2002: a synthetic copy of their shape, and the real ones."""

import pytest

from galp_desktop.api.literacy import initialize
from galp_desktop.api.observations import gather, latest_table
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import read_table
from galp_desktop.tables.formats.grid_files import read_book
from tests.importers.literacy.synthetic import said, save

FIRSTS = range(15, 70, 5)
OBSERVED = {
    1971: {15: 50, 20: 55, 25: 60, 35: 70, 45: 80, 55: 85, 65: 90},
    1972: {"15+": 58, 15: 30, 20: 40, 25: 70},
    1973: {first: 20 + first for first in FIRSTS},
    1974: {"15+": 48},
}


def workbook(tmp_path, observed=OBSERVED):
    heads = ["ILLITERACY RATE  TAUX D'ANALPHABETES", "TOTAL POPULATION  POPULATION TOTALE"]
    heads += ["OBSERVED ILLITERACY RATE  TAUX D'ANALPHABETES OBSERVES"] * bool(observed)
    rows = [["", "", "Estimations UNESCO", "", "", "", "COUNTRY: PAYS :", "MALI"], []]
    rows += [
        ["", "YEAR ANNEE", "AGE GROUP TRANCHES D'AGE", "", *(x for h in heads for x in (h, "", ""))]
    ]
    rows += [
        [
            "",
            "",
            "Start  Début",
            "End  Fin",
            *["Total", "Male  Homme", "Female  Femme"] * len(heads),
        ]
    ]
    for year in range(1970, 1976):
        for first, last in (("15+", ""), (15, 24), *((a, a + 4) for a in FIRSTS), ("70+", "")):
            rate = observed.get(year, {}).get(first) if (first, last) != (15, 24) else None
            seen = [rate, rate - 5, rate + 5] if rate else []
            rows.append(["", year, first, last, 77.7, 66.6, 88.8, 400, 190, 210, *seen])
    return save(tmp_path / "synthetic.xlsx", rows)


def men(table):
    return {str(row.ages): round(100 * row.rate, 1) for row in table.rows[Sex.MALE]}


def test_the_latest_observation_by_age_is_read_and_no_estimate(tmp_path):
    table = read_table(workbook(tmp_path))
    assert table.key == ("MLI", "", 1973)
    assert men(table) == {f"{first}-{first + 4}": 85 - first for first in FIRSTS}
    assert "also has: 1971; 1972; 1974" in said(table)


def test_every_observed_year_is_gathered_with_its_own_ages(tmp_path):
    found = gather([workbook(tmp_path)]).found
    by_year = {each.year: men(each.table) for each in found}
    assert list(by_year[1971]) == ["15-19", "20-24", "25-34", "35-44", "45-54", "55-64", "65-69"]
    assert by_year[1972] == {"15-19": 75, "20-24": 65, "25+": 35}
    assert (by_year[1974], len(by_year)) == ({"15+": 57}, 4)
    assert latest_table(found).year == 1973


def test_a_year_of_estimates_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"Nothing was observed in 1975.*1971; 1972"):
        read_table(workbook(tmp_path), year=1975)


def test_a_workbook_of_estimates_alone_is_refused(tmp_path):
    with pytest.raises(InputError, match="only UNESCO's estimates"):
        read_table(workbook(tmp_path, {}))


@pytest.mark.parametrize("has_title", [True, False])
def test_one_year_of_estimates_cut_out_of_a_workbook_is_refused(tmp_path, has_title):
    rows = read_book(workbook(tmp_path)).grids[0].rows
    kept = [*rows[0 if has_title else 2 : 4], *(row for row in rows if 1975 in row[:2])]
    with pytest.raises(InputError, match="only UNESCO's estimates"):
        read_table(save(tmp_path / "cut.csv", kept), country="MLI")


def test_morocco(reference):
    table = read_table(reference / "uis_2002" / "MOROCCO.xls")
    assert table.key == ("MAR", "", 1994)
    assert [100 * table.rows[sex][1].rate for sex in table.sexes] == pytest.approx(
        [71.1, 44.2], abs=0.05
    )
    assert "25-34" in men(read_table(reference / "uis_2002" / "MOROCCO.xls", year=1971))


def test_all_the_real_workbooks_open_but_that_of_estimates(reference):
    observations = gather([reference / "uis_2002"])
    assert [each.path.stem for each in observations.failures] == ["Chad_SpecialEst"]
    countries = {table.country for table in observations.tables}
    latest = (latest_table([e for e in observations.found if e.country == c]) for c in countries)
    assert len([initialize(table) for table in latest]) == 42


def test_a_young_last_group_that_cannot_be_shown_to_be_open_is_a_warning(tmp_path):
    observed = {1972: {"15+": 50, 15: 30, 20: 40, 25: 50, 30: 80}}
    table = read_table(workbook(tmp_path, observed))
    assert "may be the rate of all ages from 30" in said(table, warning=True)
    assert "may be the rate" not in said(read_table(workbook(tmp_path)))
