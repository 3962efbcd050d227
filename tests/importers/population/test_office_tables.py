"""Synthetic national populations as offices print them, and their proof of reading."""

import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.proofs import proof_among
from galp_desktop.importers.population.collection import read_collection
from tests.importers.population.synthetic import FIVES, in_group, write_csv


def read(tmp_path, rows):
    return read_collection([write_csv(tmp_path / "a.csv", rows)]).population("NAM")


def pair(label, year=2020):
    return [round(in_group(sex, year, label)) for sex in ("male", "female")]


def listed(header):
    rows = [[2020, label, *pair(label), sum(pair(label))] for label in FIVES]
    return [
        header.split(";"),
        *rows,
        [2020, "Total", *(sum(r[c] for r in rows) for c in (2, 3, 4))],
    ]


@pytest.mark.parametrize(
    "header",
    [
        "Ano;Faixa etária;Homens;Mulheres;Total",
        "Yıl;Yaş grubu;Erkek;Kadın;Toplam",
        "السنة;فئات السن;ذكور;إناث;المجموع",
    ],
)
def test_the_headings_are_those_of_every_other_table(tmp_path, header):
    population = read(tmp_path, listed(header))
    assert population.in_year(Sex.FEMALE, 2020)[15:20].sum() == pytest.approx(pair("15-19")[1])
    # Both sexes in 22 rows, and all ages of two sexes.
    assert "agrees with the file's 24 printed totals" in proof_among(population.notices).text


@pytest.mark.parametrize(("row", "column", "cell"), [(4, 4, "E5"), (22, 2, "E23"), (3, 3, "E4")])
def test_a_total_that_disagrees_is_named(tmp_path, row, column, cell):
    rows = listed("year;age;male;female;total")
    rows[row][column] += 700
    proof = proof_among(read(tmp_path, rows).notices)
    assert proof.warning
    assert f"disagrees at cell {cell}" in proof.text


def test_years_over_sexes_under_a_title(tmp_path):
    rows = [["Namibia: projected population by age and sex"], ["Age", 2020, "", 2021, ""]]
    rows += [["", *["Male", "Female"] * 2], *([x, *pair(x), *pair(x, 2021)] for x in FIVES)]
    population = read(tmp_path, rows)
    assert list(population.years) == [2020, 2021]
    assert population.in_year(Sex.MALE, 2021)[:5].sum() == pytest.approx(pair("0-4", 2021)[0])


def test_regions_in_sections_are_added_up(tmp_path):
    rows = [["Population by region, 2020 (thousands)"], ["Age", "Male", "Female"]]
    for region, share in (("Khomas", 0.25), ("Oshana", 0.75)):
        rows += [[region], *([x, *(round(n * share / 1000, 4) for n in pair(x))] for x in FIVES)]
    women = read(tmp_path, rows).in_year(Sex.FEMALE, 2020)
    assert women[15:20].sum() == pytest.approx(pair("15-19")[1], abs=0.2)
