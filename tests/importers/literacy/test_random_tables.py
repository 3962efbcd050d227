"""Ordinary tables, whatever habits they combine, give their true figures with no warning."""

import os

import pytest

from galp_desktop.importers.literacy import read_table
from tests.importers.literacy.random_tables import YEAR, RandomTable
from tests.importers.literacy.synthetic import F, M, said

ROUNDING = 0.0011  # of a printed percentage


@pytest.mark.parametrize("seed", range(int(os.environ.get("GALP_RANDOM_TABLES", "80"))))
def test_a_random_table(seed, tmp_path):
    truth = RandomTable(seed)
    table = read_table(truth.write(tmp_path))
    assert not said(table, warning=True)
    assert (table.country, table.year, table.area, table.sexes) == (truth.country, YEAR, "", (M, F))
    for sex in table.sexes:
        rows = [row for row in table.rows[sex] if row.ages and row.ages.first >= 15]
        assert [(row.ages.first, row.ages.last) for row in rows] == truth.groups
        rates = [truth.rate(sex.value, group) for group in truth.groups]
        assert [row.rate for row in rows] == pytest.approx(rates, abs=ROUNDING)
        if truth.counted:
            people = [truth.counts(sex.value, group)[0] for group in truth.groups]
            assert [row.known for row in rows] == pytest.approx(people, abs=1)
