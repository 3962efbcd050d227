"""Synthetic tables with the additions and oddities of real ones, which must not mislead."""

import pytest

from galp_desktop.api.education import read_education_table
from galp_desktop.core.ages import AgeGroup
from galp_desktop.core.messages import InputError
from galp_desktop.core.proofs import proof_among
from galp_desktop.importers.literacy import QuestionError, read_table
from galp_desktop.importers.population.collection import read_collection
from galp_desktop.models.education.levels import FOUR_LEVELS
from tests.importers.literacy.synthetic import (
    AGES,
    STEPS,
    B,
    F,
    M,
    assert_counts,
    assert_rates,
    counts,
    percent,
    rates_under,
    said,
    save,
    standard,
    sums,
)

KENYA = {"country": "KEN", "year": 2019}


@pytest.fixture
def read(tmp_path):
    return lambda rows, **choice: read_table(save(tmp_path / "synthetic.csv", rows), **choice)


def with_column(rows, header, heading, value):
    body = ([*row, value] for row in rows[header + 1 :])
    return [*rows[:header], [*rows[header], heading], *body]


@pytest.mark.parametrize(
    ("heading", "value"), [("Updated", "2023-05-01"), ("Release", 2021), ("Publisher", "France")]
)
def test_a_title_beats_a_column_that_only_looks_like_years_or_countries(read, heading, value):
    table = read(with_column(rates_under("Literacy rate, Kenya, 2019"), 1, heading, value))
    assert table.key == ("KEN", "", 2019)
    assert_rates(table)


def test_an_option_beats_a_column_that_only_looks_like_countries(read):
    rows = with_column(rates_under("Literacy rate"), 1, "Publisher", "France")
    assert read(rows, **KENYA).key == ("KEN", "", 2019)


def test_a_year_under_an_unknown_heading_is_a_warning_and_the_earlier_is_taken(read):
    rows = with_column(rates_under("Literacy rate, Kenya"), 1, "Ausgabe", 2021)
    table = read(with_column(rows, 1, "Jahr", 2019))
    assert "The year, 2019, was taken from column E" in said(table, warning=True)


@pytest.mark.parametrize("stamp", ["CEPAL/CELADE Redatam+SP 03/14/2023", "Printed on 4 May 2023"])
def test_the_day_of_printing_is_not_the_year(read, stamp):
    assert read([[stamp], ["Kenya, Census 2019"], *standard()[2:]]).year == 2019


def test_a_share_of_the_total_is_not_the_population(read):
    rows = [["Age", "Literacy rate", "Share of total"]]
    table = read(rows + [[AGES[s], percent(B, s), 12.5 - s] for s in STEPS], **KENYA)
    assert_rates(table, sexes=(B,))
    assert not table.has_counts


def test_a_place_with_one_person_of_each_age_is_counted(read):
    rows = [["Age", "Total", "Literate", "Illiterate"], [AGES[0], 0, 0, 0]]
    table = read(rows + [[age, 1, 1, 0] for age in AGES[1:]], **KENYA)
    assert [row.literate for row in table.rows[B]] == [0] + [1] * 11


def test_few_literate_beside_their_rate_are_persons(read):
    rows = [["Age", "Population", "Literate", "Literacy rate"]]
    table = read(rows + [[AGES[s], 2000, 40 - 2 * s, (20 - s) / 10] for s in STEPS], **KENYA)
    assert (table.rows[B][0].literate, said(table, warning=True)) == (40, "")


def test_rates_of_zero_without_counts_are_nobody(read):
    rows = [["Age", "Literacy rate"], *([age, 0] for age in AGES)]
    assert "seems to hold nobody" in said(read(rows, **KENYA), warning=True)


def redatam_block(scale, ages_across):
    figures = [[AGES[s], *counts(B, s, scale)[1:]] for s in STEPS]
    rows = [["", "Si", "No"], *figures]
    if ages_across:
        return [["Sabe leer y escribir", "Grupos de edad"], *zip(*rows, strict=True)]
    return [["Grupos de edad", "Sabe leer y escribir"], *rows]


@pytest.mark.parametrize("ages_across", [False, True])
def test_redatams_summary_is_the_sum_of_its_areas(read, ages_across):
    rows = []
    for heading, scale in ((["AREA # 01", "Lamu"], 1), (["AREA # 02", "Kwale"], 2)):
        rows += [heading, [], *redatam_block(scale, ages_across), ["NSA :", 1234], []]
    rows += [["RESUMEN"], [], *redatam_block(3, ages_across)]
    table = read(rows, **KENYA)
    assert_counts(table, sexes=(B,), scale=3)
    assert proof_among(table.notices).message.kind == "proof.agrees"
    assert_counts(read(rows, select=["Kwale"], **KENYA), sexes=(B,), scale=2, area="Kwale")


def test_a_pivot_with_a_row_for_each_province(read):
    sexes = {"Erkek": M, "Kadın": F}
    statuses = {"Okuma Yazma Bilen": 1, "Okuma Yazma Bilmeyen": 2}
    cells = [(x, s, status) for x in sexes for s in STEPS for status in statuses]
    rows = [["", "", *(f"Cinsiyet:{x} ve {AGES[s]} ve {status}" for x, s, status in cells)]]
    for year, name, scale in ((2010, "Adana-1", 1), ("", "Van-65", 2)):
        rows += [[year, name, *(counts(sexes[x], s, scale)[statuses[k]] for x, s, k in cells)]]
    table = read(rows, country="TUR", select=["Van"])
    assert_counts(table, scale=2, area="Van-65")
    assert table.year == 2010


def test_yes_and_no_under_a_title_on_illiteracy_are_asked_about(read):
    rows = [["Analfabetismo por edad"], ["edad", "no", "si"]]
    rows += [[AGES[s], *counts(B, s)[1:]] for s in STEPS]
    with pytest.raises(QuestionError) as asked:
        read(rows, **KENYA)
    assert list(asked.value.choices) == ["no", "si"]
    assert_counts(read(rows, literate=["no"], **KENYA), sexes=(B,))


def test_a_population_is_told_that_it_is_not_about_literacy(read):
    rows = [["Population by sex and age"], ["Age", "Male", "Female"]]
    with pytest.raises(InputError, match="is not about literacy"):
        read(rows + [[AGES[s], counts(M, s)[0], counts(F, s)[0]] for s in STEPS], **KENYA)


@pytest.mark.parametrize("column", "BCDEFG")
def test_the_proof_names_the_wrong_total_before_those_that_it_upsets(read, column):
    totals = ["Total", *sums(M), *sums(F)]
    totals["ABCDEFG".index(column)] -= 500
    table = read([*standard(), totals])
    assert f"disagrees at cell {column}17:" in proof_among(table.notices).text


def attainment(figures):
    rows = [["country", "year", "sex", "agefrom", "ageto", "lu", "lp", "ls", "lh"]]
    return rows + [["Mali", 2010, x, a, a + 9, *figures] for x in "MF" for a in range(15, 65, 10)]


def test_shares_that_end_at_64_are_carried_on_with_a_warning(tmp_path):
    table = read_education_table(save(tmp_path / "shares.csv", attainment([60, 25, 11, 4])))
    assert table.ages[-1] == AgeGroup(55)
    assert table.counts[0, -1] / table.counts[0, -1].sum() == pytest.approx([0.6, 0.25, 0.11, 0.04])
    assert "The table ends at 55-64" in said(table, warning=True)
    with pytest.raises(InputError, match="no open age group"):
        read_education_table(save(tmp_path / "counts.csv", attainment([600, 250, 110, 40])))


def test_a_column_beside_levels_that_are_complete_is_no_level(tmp_path):
    rows = attainment([60, 25, 11, 4])
    rows = [[*row, 5000 + at if at else "Households"] for at, row in enumerate(rows)]
    table = read_education_table(save(tmp_path / "shares.csv", rows))
    assert table.levels == FOUR_LEVELS
    assert '"Households" was not taken for a level' in said(table)


def people(*headings):
    ages = [*(f"{age}-{age + 4}" for age in range(0, 80, 5)), "80+"]
    return [["year", "age", *headings], *([2010, a, *[500_000] * len(headings)] for a in ages)]


@pytest.mark.parametrize("title", [["Population of Senegal"], ["Country", "Senegal"]])
def test_a_population_of_another_country_is_a_warning(tmp_path, title):
    collection = read_collection([save(tmp_path / "a.csv", [title, *people("male", "female")])])
    assert "names Senegal, but" in said(collection.population("MLI"), warning=True)
    assert "names Senegal" not in said(collection.population("SEN"), warning=True)


def test_the_sex_in_the_name_of_a_projected_population(tmp_path):
    paths = [save(tmp_path / f"pop{sex}projMed.txt", people("population")) for sex in "MF"]
    assert read_collection(paths).population("MLI").female.sum() == pytest.approx(8_500_000)
