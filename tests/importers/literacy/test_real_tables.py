"""The samples, and workbooks as the offices of India, Rwanda, Timor-Leste and Türkiye made them."""

import csv
from collections import Counter

import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import QuestionError, read_table, read_tables
from galp_desktop.locations import SAMPLES
from tests.importers.literacy.synthetic import said
from tests.locations import CENSUS

TIMOR = "office_tables/timorleste_2015_V3_Education.xls"


def assert_as_tidy(table, name):
    """Compare with the tidy file as Python's csv module reads it."""
    expected, found = Counter(), Counter()
    with (CENSUS / f"{name}.csv").open(encoding="utf-8") as file:
        lines = [line for line in csv.DictReader(file) if line["sex"] in table.sexes]
    for status in ("literate", "illiterate"):
        for line in lines:
            first = int(line["age_from"]) // 5 if line["age_from"] else None
            expected[line["sex"], first, status] += float(line[status])
        for sex in table.sexes:
            for row in table.rows[sex]:
                found[sex, row.ages and row.ages.first // 5, status] += getattr(row, status)
    assert found == expected
    assert (table.country, table.year, table.area) == (lines[0]["iso3"], int(lines[0]["year"]), "")
    assert not any(notice.warning for notice in table.notices)


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*.xlsx")), ids=lambda path: path.stem)
def test_both_standard_layouts(sample):
    for path in (sample, CENSUS / f"{sample.stem}.csv"):
        table = read_table(path)
        assert_as_tidy(table, sample.stem)
        assert (said(table), table.source.name, len(table.source.sha256)) == ("", path.name, 64)


@pytest.mark.parametrize(
    ("file", "name"),
    [
        ("india_2001_C08.xls", "india_2001"),
        ("india_2011_C08.xlsx", "india_2011"),
        ("rwanda_2022_Education_Thematic_Report.xlsx", "rwanda_2022"),
    ],
)
def test_an_office_workbook_gives_the_tidy_figures(reference, file, name):
    table = read_table(reference / "office_tables" / file)
    assert table.sexes == (Sex.MALE, Sex.FEMALE)
    assert_as_tidy(table, name)


def literate(found):
    return sum(row.literate for each in found for row in each.table.rows[Sex.FEMALE])


@pytest.mark.parametrize("file", ["india_2001_C08.xls", "india_2011_C08.xlsx"])
def test_the_states_of_india_add_up_to_it(reference, file):
    found = read_tables(reference / "office_tables" / file)
    states = [each for each in found if each.area and not each.area.endswith(("Rural", "Urban"))]
    assert (len(found), len(states)) == (108, 35)
    assert literate(states) == literate(found[:1]) == literate(found[1:3])


def test_timor_leste_asks_which_level_is_literate(reference):
    with pytest.raises(QuestionError, match="Speak only; Read only"):
        read_table(reference / TIMOR)
    found = read_tables(reference / TIMOR, literate=["Speak read and write"])
    assert [(each.sheet, each.country, each.year) for each in found if not each.area] == [
        ("3.7.a", "TLS", 2015)
    ]
    assert len({each.area for each in found}) == len(found) == 42
    assert literate(found[:1]) == literate(found[1:3])
    # The office left out the heading "Female" on the sheets of Liquicia, and its ages slipped.
    unheaded = {each.area.split(",")[0] for each in found if "no heading" in said(each.table)}
    assert unheaded == {"Liquicia"}
    municipalities = [each for each in found[3:] if "," not in each.area]
    assert (len(municipalities), literate(municipalities)) == (13, literate(found[:1]))


def test_the_turkish_sheet_has_no_age_groups(reference):
    with pytest.raises(InputError, match="No age groups"):
        read_table(reference / "office_tables" / "turkey_no_age_groups.xls")


@pytest.mark.parametrize(
    ("file", "rates"),
    [
        ("argentina_1970.csv", [93.46, 91.74]),
        ("argentina_1980.csv", [94.26, 93.58]),
        ("nepal_2011_districts.csv.gz", [71.71, 48.84]),
        ("nepal_2021_indv17.csv.gz", [80.58, 63.42]),
    ],
)
def test_the_adults_of_a_long_list(reference, file, rates):
    table = read_table(reference / "office_tables" / file, select=["whole country"])
    rows = [[r for r in table.rows[sex] if r.ages and r.ages.first >= 15] for sex in table.sexes]
    found = [100 * sum(r.literate for r in each) / sum(r.known for r in each) for each in rows]
    assert found == pytest.approx(rates, abs=0.005)
    assert said(table, warning=True) == ""


def test_the_spanish_table_has_no_literacy(reference):
    with pytest.raises(InputError, match="is not about literacy"):
        read_table(reference / "office_tables" / "spain_population_no_literacy.px")
