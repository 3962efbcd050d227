"""Each kind of fault in a synthetic table, and the cell that its message names."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import QuestionError
from tests.importers.literacy.synthetic import (
    AGES,
    GROUPS,
    STEPS,
    B,
    F,
    M,
    assert_counts,
    counts,
    percent,
    read_rows,
    said,
    standard,
    sums,
)

KENYA = {"country": "KEN", "year": 2019}


def changed(rows=None, **cells):
    rows = rows or standard()
    for address, value in cells.items():
        rows[int(address[1:]) - 1][ord(address[0]) - ord("A")] = value
    return rows


def rates(heading="Literacy rate"):
    return [["Age", heading], *([AGES[s], percent(B, s)] for s in STEPS)]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"F7": 95_000}, r"F7: Female, ages 20-24: 95,000 literate, but only 82,238 in all"),
        ({"D7": 95_000}, r"D7: Male, ages 20-24: 95,000 illiterate"),
        ({"D7": 9_000}, r"B7: .*total is 84,610, but its parts add up to 86,999"),
        ({"C9": -5}, r"C9: This figure is negative"),
        ({"C9": "12o45"}, r'C9: "12o45" is not a number'),
        ({"C9": "", "D9": "..."}, r"C9: Male, ages 30-34: this figure is missing"),
        ({"B9": "", "C9": "", "D9": ""}, r"C9: Male, ages 30-34: this figure is missing"),
        ({"B9": "-", "C9": "-", "D9": "-"}, r"B9: Male, ages 30-34: this figure is missing"),
        ({"A9": "30-35"}, r"A10: Ages 35-39 overlap with 30-35"),
        ({"A9": "31-34"}, r"A9: Ages 30 are missing before 31-34"),
        ({"A9": "3O-34"}, r"A10: Ages 30-34 are missing"),
        ({"A9": "25-29"}, r"B9: Ages 25-29 already have another figure in row 8"),
        ({"B1": "Atlantis"}, r'"Atlantis" is not the name or code of one country'),
    ],
)
def test_a_fault_names_its_cell(read, cells, message):
    with pytest.raises(InputError, match=message):
        read(changed(**cells))


def test_a_subtotal_does_not_hide_a_missing_row(read):
    rows = standard()
    rows[8] = ["25-64", *sums(M, range(3, 11)), *sums(F, range(3, 11))]
    with pytest.raises(InputError, match="Ages 30-34 are missing"):
        read(rows)


def test_a_table_that_starts_too_old(read):
    with pytest.raises(InputError, match="A5: The table starts at age 20"):
        read(standard()[:4] + standard()[6:])


def test_sexes_that_do_not_sum(read):
    rows = standard()
    rows[2] += ["Both sexes", "", ""]
    rows[3] += rows[3][1:4]
    for s in STEPS:
        rows[4 + s] += counts(B, s)
    assert said(read(rows)) == ""
    rows[6][-3:] = [n + 40 for n in counts(B, 2)[:2]] + counts(B, 2)[2:]
    assert "H7: This total is 166,888, but males and females" in said(read(rows), warning=True)
    rows[6][-3:] = counts(B, 2, scale=2)
    with pytest.raises(InputError, match=r"H7: .*males and females add up to 166,848"):
        read(rows)


def test_a_printed_total_that_is_too_small(read):
    assert "B17: This total is 1,000" in said(read([*standard(), ["Total", 1000]]), warning=True)


@pytest.mark.parametrize("nothing", ["", "n", "-", "..."])
def test_ages_10_to_14_may_be_missing(read, nothing):
    rows = standard()
    rows[4][1:] = [nothing] * 6
    table = read(rows)
    assert str(table.rows[M][0].ages) == "15-19"
    assert "missing, not as zero" in said(table)


def test_a_dash_is_zero_where_the_total_agrees(read):
    table = read(changed(B6=500, C6=500, D6="–"))
    assert table.rows[M][1].illiterate == 0
    assert 'D6: A dash or "n" was read as zero' in said(table)


def test_a_dash_is_missing_where_the_total_disagrees(read):
    table = read(changed(D6="–"))
    assert_counts(table)
    assert "D6: This figure is missing, and was taken as the rest" in said(table)


def test_dashes_among_the_few_oldest_are_zero(read):
    rows = changed(A16="65-94")
    table = read([*rows, ["95+", "-", "-", "-", 3, "-", 3]])
    assert (table.rows[M][-1].total, table.rows[F][-1].literate) == (0, 0)


def test_a_large_remainder_is_a_warning(read):
    table = read(changed(B6=100_000))
    assert table.rows[M][1].unknown == 100_000 - counts(M, 1)[0]
    assert "B6: The total exceeds" in said(table, warning=True)


def test_a_repeated_row_is_counted_once(read):
    assert_counts(read([*standard(), standard()[7]]))


def test_two_columns_with_one_meaning_are_a_question(read):
    with pytest.raises(QuestionError, match="same labels"):
        read(changed(E3="Male"))


def test_literate_counts_alone_are_not_enough(read):
    with pytest.raises(QuestionError, match="Two of total, literate and illiterate"):
        read([["Age", "Literate"], *([AGES[s], counts(B, s)[1]] for s in STEPS)], **KENYA)


@pytest.mark.parametrize(
    ("value", "message"), [(104, "above 100%"), (0.85, "a proportion among"), ("n", "missing")]
)
def test_a_bad_rate(read, value, message):
    with pytest.raises(InputError, match=f"B5: .*{message}"):
        read(changed(rates(), B5=value), **KENYA)


def test_a_printed_rate_that_disagrees_with_the_counts(read):
    rows = [
        ["Age", "Total", "Literate", "Literacy rate"],
        *([AGES[s], *counts(B, s)[:2], percent(B, s)] for s in STEPS),
    ]
    assert "D4: The printed rate" in said(read(changed(rows, D4=50), **KENYA), warning=True)


def test_an_age_distribution_is_not_a_rate(read):
    rows = [["Age", "Illiterate (%)"], ["Total", 100]]
    rows += [[AGES[s], round(100 * counts(B, s)[2] / sums(B)[2], 1)] for s in STEPS]
    with pytest.raises(InputError, match="age distribution"):
        read(rows, **KENYA)


def test_illiteracy_below_one_is_a_question(read):
    rows = [["Age", "Illiteracy rate (%)"], *([AGES[s], round(0.2 + s / 20, 2)] for s in STEPS)]
    with pytest.raises(QuestionError, match="percentages or proportions"):
        read(rows, **KENYA)


def long_rows(male):
    rows = [["sex", "age_from", "age_to", "literate", "illiterate"]]
    for name, sex in ((male, M), ("female", F)):
        rows += [[name, GROUPS[s].first, GROUPS[s].last or "", *counts(sex, s)[1:]] for s in STEPS]
    return rows


def test_an_unknown_word_for_a_sex_is_not_both_sexes(read):
    with pytest.raises(QuestionError, match="A2: Which sex is this"):
        read(long_rows("mwanaume"), **KENYA)


def test_a_spoilt_first_age_does_not_name_an_area(read):
    table = read(changed(long_rows("male"), B2="about 10"), **KENYA)
    assert (table.area, str(table.rows[M][0].ages)) == ("", "15-19")
    assert "row 2: No age group could be read" in said(table, warning=True)


def test_a_remark_inside_the_header(read):
    rows = standard()
    rows.insert(3, ["provisional figures"])
    assert_counts(read(rows))


def test_a_table_without_ages(read):
    with pytest.raises(InputError, match="No age groups"):
        read(
            [
                ["Population 15 years and over", 2010, 2011],
                ["Literate", 90, 91],
                ["Illiterate", 10, 9],
            ]
        )


def test_a_table_of_something_else(read):
    with pytest.raises(InputError, match="No figures by age are labelled literate"):
        read([["Age", "Male", "Female"], *([age, 500, 510] for age in AGES)], **KENYA)


WORDS = [
    "",
    "-",
    "n",
    "Total",
    "Male",
    "Female",
    "Literate",
    "Illiterate",
    "%",
    "Rural",
    "15+",
    "15-19",
    "x y",
    "No",
    "Unknown",
    "Year",
]
CELLS = st.one_of(st.sampled_from(WORDS), st.integers(-5, 10**6), st.text(max_size=6))


@given(st.lists(st.tuples(st.integers(2, 15), st.integers(0, 6), CELLS), max_size=6))
def test_spoilt_cells_never_crash(changes):
    rows = standard()
    for row, column, cell in changes:
        rows[row][column] = cell
    try:
        table = read_rows(rows)
    except InputError:
        return
    assert not any(row.rate < 0 or row.rate > 1 for rows in table.rows.values() for row in rows)


@given(st.integers(2, 15), st.integers(0, 6), CELLS)
def test_one_spoilt_cell_is_never_silent(row, column, cell):
    rows = standard()
    rows[row][column] = cell
    try:
        table = read_rows(rows)
    except InputError:
        return
    if not said(table):
        assert_counts(table)
