"""Synthetic files in the shapes of real ones. Most hold one and the same census."""

import pytest

from galp_desktop.api.education import read_education_table
from galp_desktop.api.literacy import initialize
from galp_desktop.cli.main import main
from galp_desktop.core.ages import ADULTS, Sex
from galp_desktop.core.messages import InputError
from galp_desktop.core.proofs import proof_among
from galp_desktop.importers.literacy import QuestionError, read_table
from galp_desktop.models.education.levels import FOUR_LEVELS
from galp_desktop.storage.population.sources import import_population, load_population
from galp_desktop.tables.records import RecordsError
from tests.importers.literacy.synthetic import said
from tests.locations import CASES

MALI = {"country": "Mali", "year": 2010}


def adults(table):
    rows = [[row for row in table.rows[sex] if row.ages.first >= 15] for sex in table.sexes]
    return [100 * sum(r.literate for r in each) / sum(r.known for r in each) for each in rows]


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("vintage_overrides_year.csv", {"year": None}),
        ("vintage_two_years.csv", {}),
        ("start_end_age_columns.xlsx", {}),
        ("districts_without_total.csv", {"select": ["whole country"]}),
        ("total_and_rate_beside_long_counts.csv", {}),
        ("run_together_status_codes.csv", {}),
        ("run_together_status_codes.csv", {"literate": ["Readwrite"]}),
        ("universe_in_category_labels.csv", {}),
        ("tuik_pivot.csv", {"country": "Turkey"}),
        ("pcaxis.px", {}),
        ("undata_export.xml", {}),
        ("undata_layout.csv", {}),
    ],
)
def test_the_census_by_sex(name, options):
    table = read_table(CASES / name, **MALI | options)
    assert (table.year, table.area) == (2010, "")
    assert adults(table) == pytest.approx([80.6, 67.4], abs=0.06)
    assert not proof_among(table.notices).warning


@pytest.mark.parametrize("name", ["pais_row_is_national.xlsx", "redatam_sylk.xls"])
def test_the_census_of_both_sexes(name):
    table = read_table(CASES / name, **MALI)
    assert (table.area, adults(table)) == ("", pytest.approx([74.1], abs=0.05))
    assert proof_among(table.notices).message.kind == "proof.agrees"


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("area_named_like_a_country.csv", ("NGA", "Niger", 2011)),
        ("area_named_by_number.csv", ("NPL", "Province 1", 2011)),
    ],
)
def test_the_rates_of_an_area_do_not_get_the_nations_people(name, key):
    table = read_table(CASES / name)
    assert table.key == key
    with pytest.raises(InputError, match=key[1]):
        initialize(table)


def test_districts_say_how_much_of_the_country_they_make_up(tmp_path):
    path = CASES / "districts_without_total.csv"
    assert "3 areas were added up. They hold 100.0%" in said(
        read_table(path, select=["whole country"], **MALI)
    )
    two = tmp_path / "two.csv"
    two.write_text("".join(x for x in path.read_text().splitlines(True) if "Cedar" not in x))
    assert "66.7%" in said(read_table(two, select=["whole country"], **MALI), warning=True)


def test_a_printed_rate_for_all_adults_is_checked():
    proof = proof_among(read_table(CASES / "printed_15plus_rate_unchecked.csv").notices)
    assert proof.warning
    assert all(part in proof.text for part in ("disagrees at cell E2", "70.0%", "49.4%"))


def test_over_60_after_41_to_60_starts_at_61():
    table = read_table(CASES / "over_60_after_41_60.csv", **MALI)
    assert [str(row.ages) for row in table.rows[Sex.MALE]] == ["15-24", "25-40", "41-60", "61+"]


def test_equal_rates():
    assert [r.rate for r in read_table(CASES / "equal_rates.csv").rows[Sex.MALE]] == [
        0.99,
        0.99,
        0.7,
    ]


def test_the_oldest_are_derived_from_all_adults_which_then_prove_nothing():
    table = read_table(CASES / "rates_without_65plus.csv")
    rates = [initialize(table).percent_literate(sex, ADULTS) for sex in table.sexes]
    assert rates == pytest.approx([49, 31], abs=0.05)
    assert "derived from 15+" in said(table)
    assert proof_among(table.notices).message.kind == "proof.nothing"


def test_yes_and_no_to_an_unknown_question_are_asked_about():
    path = CASES / "yes_no_by_single_age.csv"
    with pytest.raises(QuestionError) as asked:
        read_table(path, **MALI)
    assert (asked.value.keyword, list(asked.value.choices)) == ("literate", ["no", "si"])
    first = read_table(path, literate=["no"], **MALI).rows[Sex.BOTH][0]
    assert (first.literate, first.illiterate) == (759_000, 6_000)


def test_a_table_of_the_illiterate_alone_is_told_so():
    with pytest.raises(InputError, match="only the number of the illiterate"):
        read_table(CASES / "sidra_cumulative_ages.csv")


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.dta", b"\x72\x02"), ("a.csv", b"$FL2@(#)"), ("a.sas7bdat", b"\0"), ("", b"")],
)
def test_records_of_persons_point_to_tabulating(tmp_path, name, start):
    path = tmp_path / name if name else CASES / "microdata.csv"
    if name:
        path.write_bytes(start + bytes(100))
    with pytest.raises(RecordsError, match="galp tabulate"):
        read_table(path)


def test_barro_and_lees_columns_are_four_levels():
    table = read_education_table(CASES / "barro_lee_layout.csv")
    assert (table.key, table.levels) == (("MLI", "", 2010), FOUR_LEVELS)
    assert 100 * table.counts[0, 0] / table.counts[0, 0].sum() == pytest.approx([30, 40, 25, 5])


def test_levels_across_with_the_sex_in_a_column_of_heads():
    table = read_education_table(CASES / "levels_across_sex_in_heads.csv", country="PAK", year=2017)
    assert table.counts[1, 0].tolist() == [4000, 1000, 1500, 1200, 1000, 600, 400, 200, 50, 50]
    assert (
        proof_among(table.notices).text == "The reading agrees with the file's 22 printed totals."
    )


def test_a_population_in_thousands_that_does_not_say_so(capsys):
    command = ["population", "import", str(CASES / "popM.txt"), str(CASES / "popF.txt")]
    assert main(command) == 2
    assert "Are they in thousands? Use --thousands." in capsys.readouterr().err
    assert main([*command, "--thousands"]) == 0
    assert load_population("MLI").in_year(Sex.FEMALE, 2010)[:5].sum() == pytest.approx(1_500_000)


def test_a_population_with_its_header_repeated():
    import_population([CASES / "population_repeated_header.csv"], country="MLI")
    assert load_population("MLI").in_year(Sex.FEMALE, 2015)[:5].sum() == pytest.approx(1_725_000)
