"""Synthetic tables whose sex, area or status is not where one would look first."""

import pytest

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import read_table
from tests.importers.literacy.synthetic import (
    AGES,
    GROUPS,
    STEPS,
    B,
    F,
    M,
    assert_counts,
    assert_rates,
    counts,
    percent,
    said,
    standard,
    sums,
)

KENYA = {"country": "KEN", "year": 2019}


def block(corner="Age", sex=B, scale=1):
    return [[corner, "Total", "Literate"], *([AGES[s], *counts(sex, s, scale)[:2]] for s in STEPS)]


def by_sex(figure):
    return [[AGES[s], figure(M, s), figure(F, s)] for s in STEPS]


def test_the_sex_in_the_corner_of_the_header(read):
    assert_counts(read(block("Males", M) + block("Females", F), **KENYA))


def test_the_residence_in_the_corner_of_the_header(read):
    assert_counts(read(block("Rural"), **KENYA), (B,), area="Rural")


@pytest.mark.parametrize(
    "rows",
    [
        block("Norte") + block("Sur", scale=2),
        [["AREA # 01", "Norte"], *block(), ["AREA # 02", "Sur"], *block(scale=2)],
    ],
)
def test_areas_above_repeated_headers(read, rows):
    assert_counts(read(rows, select=["sur"], **KENYA), (B,), scale=2, area="Sur")


@pytest.mark.parametrize("top", [[["Literacy by age"], ["Bihar"]], [["Age", "Bihar"]]])
def test_a_lone_name_over_the_table_is_a_warning(read, top):
    assert '"Bihar"' in said(read(top + block(""), **KENYA), warning=True)


def test_whom_a_title_excludes_is_not_its_area(read):
    assert_counts(read([["Literacy (excluding rural nomads)"], *block()], **KENYA), (B,))


def test_urban_and_rural_are_not_the_country_beside_nomads(read):
    header, *rows = block()
    table = read([header, ["Urban"], *rows, ["Rural"], *rows, ["Nomadic"], *rows], **KENYA)
    assert_counts(table, (B,), area="Urban")


def test_sheets_named_by_initials(book):
    assert_counts(read_table(book({"H": block(sex=M), "M": block(sex=F)}), **KENYA))


def test_initials_in_the_names_of_columns(read):
    rows = [[AGES[s], *counts(M, s)[:2], *counts(F, s)[:2]] for s in STEPS]
    assert_counts(read([["age", "pop_m", "lit_m", "pop_f", "lit_f"], *rows], **KENYA))


def test_labels_given_twice_in_two_languages(read):
    rows = [["Yaş - Age", "Toplam-Total", "Okuma yazma bilen-Literate"]]
    rows += [["Erkek - Male"], *block(sex=M)[1:], ["Kadın - Female"], *block(sex=F)[1:]]
    table = read(rows, **KENYA)
    assert_counts(table)
    assert said(table, warning=True) == ""


def test_an_area_joined_to_the_sex_is_no_translation(read):
    rows = block()[:1]
    for area, scale in (("Coast", 1), ("Nyanza", 2)):
        for sex in (M, F):
            rows += [[f"{area} - {sex.label}"], *block(sex=sex, scale=scale)[1:]]
    assert_counts(read(rows, select=["Nyanza"], **KENYA), scale=2, area="Nyanza")


def test_the_population_and_the_literate_as_two_tables(read):
    rows = []
    for k, title in enumerate(("Table 1: Total population", "Table 2: Literate population")):
        rows += [[title], ["Age", "Male", "Female"], *by_sex(lambda x, s, k=k: counts(x, s)[k]), []]
    assert_counts(read(rows, **KENYA))


def test_a_number_and_a_percentage_whose_status_is_in_the_title(read):
    rows = [["Illiterate population by age"], ["Age", "Total population", "No.", "Percent"]]
    rows += [[AGES[s], *counts(B, s)[::2], 100 - percent(B, s)] for s in STEPS]
    assert_rates(read(rows, **KENYA), (B,))


def test_bare_rates_under_a_title_on_literacy(read):
    table = read(
        [["Literacy by age and sex"], ["Age", "Male", "Female"], *by_sex(percent)], **KENYA
    )
    assert_rates(table)
    assert "read as rates of literacy" in said(table)


def test_each_block_closed_by_its_total(read):
    rows = block()[:1]
    for name, sex in (("males", M), ("females", F)):
        rows += [[name], *block(sex=sex)[1:], [f"Total {name}", *sums(sex)[:2]]]
    table = read([*rows, ["Grand total", *sums(B)[:2]]], **KENYA)
    assert_counts(table)
    assert said(table, warning=True) == ""


def test_ages_as_one_of_several_background_characteristics(read):
    rows = [["Literacy rate (%)"], ["Background characteristic", "Male", "Female"]]
    rows += [["Residence"], ["Urban", 90, 80], ["Rural", 70, 60], ["Wealth"], ["Poorest", 50, 40]]
    assert_rates(read([*rows, ["Age"], *by_sex(percent), ["Region"], ["Coast", 80, 70]], **KENYA))


def test_groups_named_by_their_first_age(read):
    table = read([block()[0], *([GROUPS[s].first, *counts(B, s)[:2]] for s in STEPS)], **KENYA)
    assert_counts(table, (B,))
    assert "first of five" in said(table)


def test_thousands_in_one_column_only_are_refused(read):
    with pytest.raises(InputError, match="B2: Some figures are in thousands"):
        read([["Age", "Total", "Literate ('000)"], *block()[1:]], **KENYA)


def test_one_sex_beside_both_gives_the_other(read):
    header = ["Age", "Total population", "Total literate", "Female population", "Female literate"]
    rows = [*standard()[:2], header]
    assert_counts(read(rows + [[AGES[s], *counts(B, s)[:2], *counts(F, s)[:2]] for s in STEPS]))


def test_a_header_of_one_row_whose_sexes_follow_their_status(read):
    rows = [["Age", "Total", "Male", "Female", "Literate", "Male", "Female"]]
    rows += [[AGES[s], *(counts(x, s)[k] for k in (0, 1) for x in (B, M, F))] for s in STEPS]
    assert_counts(read(rows, **KENYA))


def test_labels_that_hold_the_sex_and_the_age(read):
    rows = [["", "Literate", "Illiterate"]]
    rows += [
        [f"{name} {AGES[s]}", *counts(x, s)[1:]]
        for name, x in (("Men", M), ("Women", F))
        for s in STEPS
    ]
    assert_counts(read(rows, **KENYA))


def test_labels_in_two_scripts_and_wrapped_over_two_rows(read):
    rows = [["Age", "Can read", "Cannot read", "Not"], ["العمر", "and write", "or write", "stated"]]
    for name, sex in (("Males ذكور", M), ("Females إناث", F)):
        rows += [[name], *([AGES[s], *counts(sex, s)[1:], 7] for s in STEPS)]
    table = read(rows, **KENYA)
    assert_counts(table)
    assert table.rows[F][0].unknown == 7


def test_one_title_over_tables_side_by_side(read):
    beside = [[*left, "", *right] for left, right in zip(block(sex=M), block(sex=F), strict=True)]
    table = read([["Rural literacy, Kenya, 2019"], ["Males", "", "", "", "Females"], *beside])
    assert_counts(table, area="Rural")


def test_the_nearer_title_says_what_the_rates_are(read):
    titles = [["Chapter 4. Illiteracy"], ["Literacy by age"]]
    assert_rates(read([*titles, ["Age", "Male", "Female"], *by_sex(percent)], **KENYA))
