"""Synthetic copies of shapes that real offices' tables were found to have."""

import pytest

from galp_desktop.api.education import read_education_table
from galp_desktop.core.messages import InputError
from galp_desktop.core.proofs import proof_among
from galp_desktop.importers.literacy import QuestionError, read_tables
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
    said,
    save,
    sums,
)

KENYA = {"country": "KEN", "year": 2019}
MEASURES = ["Total", "Literate", "Illiterate"]


def block(name, sex, scale):
    return [[name, *sums(sex, scale=scale)], *([AGES[s], *counts(sex, s, scale)] for s in STEPS)]


@pytest.mark.parametrize("provinces_by_sex", [False, True])
def test_only_the_wider_areas_are_divided_by_sex_and_residence(tmp_path, provinces_by_sex):
    def by_sex(name, scale, is_divided=True):
        sexes = [*block("Male", M, scale), *block("Female", F, scale)]
        return block(name, B, scale) + sexes * is_divided

    rows = [["Area, sex and age", *MEASURES], *by_sex("KENYA", 13)]
    rows += [*by_sex("Urban", 4), *by_sex("Rural", 9)]
    for province, districts in (
        ("Coast", {"Lamu": 1, "Kwale": 4}),
        ("Nyanza", {"Siaya": 2, "Kisii": 6}),
    ):
        rows += by_sex(province, sum(districts.values()), provinces_by_sex)
        rows += [row for name, k in districts.items() for row in block(name, B, k)]
    nation, _, _, coast, lamu, *_ = read_tables(save(tmp_path / "synthetic.csv", rows), year=2019)
    assert_counts(nation.table, scale=13)
    assert not said(nation.table, warning=True)
    assert (nation.country, coast.area, lamu.path) == ("KEN", "Coast", ("Coast", "Lamu"))
    assert_counts(lamu.table, (B,), area="Lamu")


def test_a_third_sex_is_no_area_and_spoils_no_total(read):
    rows = [["District", "Sex", "Age", *MEASURES]]
    for s in STEPS:
        rows += [["Total", x.label, AGES[s], *counts(x, s)] for x in (M, F)]
        rows += [["Total", "Transgender", AGES[s], 9, 5, 4]]
        rows += [
            [
                "Total",
                "Both sexes",
                AGES[s],
                *(a + b for a, b in zip(counts(B, s), (9, 5, 4), strict=True)),
            ]
        ]
    table = read(rows, **KENYA)
    assert_counts(table)
    assert "another or unknown sex" in said(table, warning=False)
    assert not said(table, warning=True)


def test_districts_that_are_all_rural_or_have_empty_towns_are_added_too(read):
    rows = [["District", "Residence", "Age", *MEASURES, "Literacy rate"]]
    for name, residence, k in (
        ("Lamu", "Urban", 1),
        ("Lamu", "Rural", 2),
        ("Siaya", "Rural", 4),
        ("Kisii", "Rural", 8),
    ):
        rows += [[name, residence, AGES[s], *counts(B, s, k), percent(B, s)] for s in STEPS]
    rows += [["Kisii", "Urban", age, "", "", "", 0] for age in AGES]
    assert_counts(read(rows, select=["whole country"], **KENYA), (B,), scale=15)


def test_the_towns_may_print_fewer_of_the_oldest_groups(read):
    rows = [["Residence", "Age", "Literate", "Illiterate"]]
    for residence, oldest in (("Urban", ["90-94"]), ("Rural", ["90-94", "95-99", "100+"])):
        rows += [[residence, ages, 700, 300] for ages in ("15-49", "50-89", *oldest)]
    last = read(rows, **KENYA).rows[B][-1]
    assert (str(last.ages), last.literate) == ("95+", 1400)


def test_overlapping_groups_of_children_stop_nothing(read):
    ages = ["5-16", "6-10", "11-13", "14-15", "15-24", "15-49", "25-40", "41-60", ">18", ">60"]
    rows = [["Age", "Literate", "Illiterate"], *([age, 700 + n, 300] for n, age in enumerate(ages))]
    assert [str(r.ages) for r in read(rows, **KENYA).rows[B]] == ["15-24", "25-40", "41-60", "61+"]


def test_literacy_crossed_with_schooling_is_added_up(read):
    rows = [["Literacy_status", "Education", "Sex", *AGES]]
    for status, at in (("Not literate", 2), ("Literate", 1)):
        for level, k in (("Never attended", 1), ("Primary", 2), ("JSS/JHS", 4)):
            rows += [
                [status, level, x.label, *(counts(x, s, k)[at] for s in STEPS)] for x in (M, F)
            ]
    table = read(rows, **KENYA)
    assert_counts(table, scale=7)
    assert 'its column "Education", so its 3 parts were added up' in said(table)


def test_ages_in_brackets_after_a_name(read):
    rows = [["age_group", "literacy_rate_pct"], ["Youth (15-24 years)", 92.9]]
    rows += [["Middle-aged (25-64 years)", 67.7], ["Elderly (65+ years)", 20.7]]
    assert [str(row.ages) for row in read(rows, **KENYA).rows[B]] == ["15-24", "25-64", "65+"]


@pytest.mark.parametrize(
    ("heading", "children"), [("Población analfabeta", 43), ("Analfabetos", 430)]
)
def test_small_counts_of_the_illiterate_are_not_rates(read, heading, children):
    rows = [["Edad", heading], ["5-9", children], *([AGES[s], 3 + 5 * s] for s in STEPS)]
    with pytest.raises(InputError, match="only the number of the illiterate"):
        read(rows, **KENYA)


def test_small_whole_numbers_that_may_be_either_get_a_warning(read):
    table = read([["Age", "Illiterate"], *([AGES[s], 3 + 5 * s] for s in STEPS)], **KENYA)
    assert "read as rates, not as persons" in said(table, warning=True)


def test_literacy_classes_among_levels_of_schooling_are_no_rate(read):
    rows = [
        ["Mujeres por nivel alcanzado (%)"],
        ["Edad", "Sin educación", "Primaria", "Superior", "Alfabetización"],
    ]
    with pytest.raises(QuestionError, match="Which of these count as literate"):
        read(rows + [[AGES[s], 10.5 + s, 68.5 - s, 20.2, 0.8] for s in STEPS], **KENYA)


def test_rates_mostly_in_whole_percent_agree_with_the_counts(read):
    rows = [["Age", "Total", "Literate", "Literate %"]]
    rows += [[AGES[s], *counts(B, s)[:2], round(percent(B, s), 0 if s else 1)] for s in STEPS]
    assert not proof_among(read(rows, **KENYA).notices).warning


def test_indonesian_with_the_nation_after_its_provinces(read):
    rows = [["Provinsi", "Jenis kelamin", "Kelompok umur", "Persentase Penduduk Buta Huruf"]]
    for area in ("ACEH", "BALI", "INDONESIA"):
        for name, x in (("Laki-laki", M), ("Perempuan", F)):
            rows += [
                [
                    area,
                    name,
                    AGES[s],
                    round(100 - percent(x, s) + len(area) - 9 + 9 * (area != "INDONESIA"), 1),
                ]
                for s in STEPS
            ]
    assert_rates(read(rows, country="IDN", year=2021))


def test_levels_under_a_level_and_a_table_without_the_unschooled(tmp_path):
    rows = [["Edad", "Primaria", "", "Secundaria", ""], ["", *["incompleta", "completa"] * 2]]
    rows += [[AGES[s], 900 + s, 800, 700 - s, 350 + s * s] for s in STEPS]
    table = read_education_table(save(tmp_path / "synthetic.csv", rows), **KENYA)
    assert [level.name for level in table.levels][1:3] == [
        "Primaria completa",
        "Secundaria incompleta",
    ]
    rows = [
        ["Age", "Primary", "Secondary", "Tertiary"],
        *([AGES[s], 900 + s, 500, 70] for s in STEPS),
    ]
    table = read_education_table(save(tmp_path / "synthetic.csv", rows), **KENYA)
    assert "never went to school" in said(table, warning=True)


def test_a_long_file_cut_down_to_one_area_is_not_taken_for_the_country(tmp_path):
    rows = [["provname", "sexname", "agegrpname", *MEASURES]]
    for name, sex in (("Male", M), ("Female", F)):
        rows += [["Coast", name, AGES[s], *counts(sex, s)] for s in STEPS]
    (found,) = read_tables(save(tmp_path / "synthetic.csv", rows), **KENYA)
    assert "Coast" in said(found.table, warning=True)


@pytest.mark.parametrize(
    ("last", "area"),
    [("Türkiye-TR", ""), ("West Türkiye", "West Türkiye")],
)
def test_the_nation_may_be_the_last_area_and_have_a_code(tmp_path, last, area):
    rows = [["Area", "Age", *MEASURES]]
    for name, scale in (("Adana-1", 1), ("Bolu-14", 2), (last, 4)):
        rows += [[name, AGES[s], *counts(B, s, scale)] for s in STEPS]
    found = read_tables(save(tmp_path / "synthetic.csv", rows), country="TUR", year=2010)
    assert area in [each.area for each in found]
    assert len(found) == 3


def test_crossed_labels_without_a_sex_are_of_both_sexes(tmp_path):
    rows = [["Literacy", *(AGES[s] for s in STEPS)]]
    for name, sex in ((" men", M), (" women", F), ("", B)):
        for column, status in ((1, "Literate"), (2, "Illiterate")):
            rows.append([status + name, *(counts(sex, s)[column] for s in STEPS)])
    (found,) = read_tables(save(tmp_path / "synthetic.csv", rows), **KENYA)
    assert_counts(found.table)
