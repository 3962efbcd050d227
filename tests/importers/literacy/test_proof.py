"""The proof of reading, on every dimension of a synthetic table."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.core.messages import InputError
from galp_desktop.core.proofs import proof_among
from galp_desktop.importers.literacy import read_tables
from galp_desktop.locations import SAMPLES
from tests.importers.literacy.synthetic import (
    AGES,
    STEPS,
    B,
    F,
    M,
    counts,
    in_columns,
    percent,
    read_rows,
    said,
    standard,
    sums,
)

KENYA = {"country": "KEN", "year": 2019}


def proof(table):
    return proof_among(table.notices).text


def with_totals():
    return [*standard(), ["Total", *sums(M), *sums(F)]]


def test_each_printed_total_is_counted_once(read):
    # 12 groups of 2 sexes have a total, and the last row has 6.
    assert proof(read(with_totals())) == "The reading agrees with the file's 30 printed totals."


def test_a_table_without_totals_says_so(read):
    rows = [["Age", "Literate", "Illiterate"], *([AGES[s], *counts(B, s)[1:]] for s in STEPS)]
    assert "prints nothing to check against" in proof(read(rows, **KENYA))


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*.xlsx")), ids=lambda path: path.stem)
def test_the_samples_agree(sample):
    assert "agrees with" in proof(read_tables(sample)[0].table)


@given(st.integers(4, 16), st.integers(1, 6), st.integers(20, 50_000), st.sampled_from([-1, 1]))
def test_no_wrong_figure_passes_unremarked(row, column, change, sign):
    rows = with_totals()
    rows[row][column] += sign * change
    try:
        table = read_rows(rows)
    except InputError:
        return
    assert proof_among(table.notices).warning


def test_a_total_that_is_double_its_rows(read):
    table = read([*standard(), ["Total", *sums(M, scale=2), *sums(F, scale=2)]])
    assert (
        f"cell B17: This total is {2 * sums(M)[0]:,}, but its age groups add up to {sums(M)[0]:,}"
        in proof(table)
    )


def test_a_total_may_take_in_children_who_have_no_row(read):
    table = read([*standard(), ["Total", *(round(1.3 * n) for n in (*sums(M), *sums(F)))]])
    assert "children who have no row" in said(table, warning=False)
    assert not said(table, warning=True)


def test_figures_rounded_to_hundreds_agree(read):
    rows = with_totals()
    assert "agrees" in proof(
        read(rows[:4] + [[r[0], *(round(n, -2) for n in r[1:])] for r in rows[4:]])
    )


def test_areas_and_residences_are_checked(read):
    rows = in_columns()
    # Each of the country's 72 figures is a total of areas, and of residences.
    assert "the file's 72 printed totals" in proof(read(rows, year=2019))
    coast = next(row for row in rows if row[:2] == ["Coast", "Total"])
    coast[4:6] = coast[4] + 500, coast[5] + 500
    assert "cell E2: This total is 950,220, but its 2 areas add up to 950,720" in proof(
        read(rows, year=2019)
    )


def test_some_of_the_areas_are_no_check(read):
    rows = in_columns()
    rows += [["Lamu", *row[1:4], *(n // 10 for n in row[4:])] for row in rows if row[0] == "Coast"]
    table = read([row for row in rows if row[0] != "Rift Valley"], year=2019)
    assert "add up to 33.0% of this table" in said(table, warning=False)
    assert "agrees" in proof(table)


def test_a_rate_of_both_sexes_and_of_a_broad_group(read):
    rows = [["Literacy rate"], ["Age", "Total", "Male", "Female"]]
    rows += [[AGES[s], *(percent(x, s) for x in (B, M, F))] for s in STEPS]
    assert "15 printed totals" in proof(read([*rows, ["15-24", 89.4, 93.2, 85.3]], **KENYA))
    assert "cell C15: The printed rate means that 99.0%" in proof(
        read([*rows, ["15-24", 89.4, 99, 85.3]], **KENYA)
    )
