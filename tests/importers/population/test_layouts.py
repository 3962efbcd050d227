"""Every layout gives the same population."""

import gzip
import zipfile
from datetime import date

import numpy as np
import openpyxl
import pytest

from galp_desktop.core.population import ReferenceDate
from galp_desktop.importers.population.collection import read_collection
from galp_desktop.tables import streamed as sheets
from tests.importers.population import synthetic
from tests.importers.population.synthetic import (
    FIVES,
    YEARS,
    bulk_rows,
    in_group,
    persons,
    portal_rows,
    sheet_rows,
    tidy_rows,
    write_csv,
    write_workbook,
)


def read(*paths):
    return read_collection(paths).population("NAM")


def kinds(population):
    return [notice.message.kind for notice in population.notices]


def said(population):
    return " ".join(map(str, population.notices))


def assert_exact(population):
    assert tuple(population.years) == YEARS
    assert not population.interpolated
    for sex in ("male", "female"):
        expected = [[persons(sex, year, age) for age in range(101)] for year in YEARS]
        np.testing.assert_array_equal(getattr(population, sex), expected)


def assert_groups_kept(population, years=YEARS, labels=FIVES):
    assert population.interpolated
    firsts = [int(label.rstrip("+").split("-")[0]) for label in labels]
    for year in years:
        sums = np.add.reduceat(population.female[population.years.index(year)], firsts)
        np.testing.assert_allclose(sums, [in_group("female", year, label) for label in labels])


def test_a_tidy_file_is_read_as_it_is(tmp_path):
    population = read(write_csv(tmp_path / "national.csv", tidy_rows()))
    assert_exact(population)
    assert (population.source, kinds(population)) == ("national.csv", ["proof.nothing"])
    assert len(population.files[0].sha256) == 64


@pytest.mark.parametrize(
    ("delimiter", "encoding", "number", "header"),
    [
        (";", "cp1252", "{:,}", ["Pays", "Année", "Âge", "Hommes", "Femmes"]),
        (";", "utf-8-sig", "{:_}", ["País", "Año", "Edad", "H", "M"]),
        ("\t", "utf-16", "{},0", ["ISO3", "Ano", "Idade", "Homens", "Mulheres"]),
        (",", "utf-8", "{:,}", ["Country", "Year", "Age", "Male population", "Female population"]),
    ],
)
def test_local_headings_and_numbers(tmp_path, delimiter, encoding, number, header):
    rows = [
        ["Namibie", *row[1:3], *(number.format(count).replace("_", ".") for count in row[3:])]
        for row in tidy_rows()[1:]
    ]
    rows = [["Projection"], [], header, *rows[:50], [], *rows[50:], ["Source: synthetic"]]
    assert_exact(read(write_csv(tmp_path / "a.csv", rows, delimiter, encoding)))


def test_files_merge_by_years_and_by_sex(tmp_path):
    header, *rows = tidy_rows(YEARS[1:])
    late_male = [header[:4], *(row[:4] for row in rows)]
    late_female = [[*header[:3], "population"], *([*row[:3], row[4]] for row in reversed(rows))]
    files = {"early": tidy_rows(YEARS[:2]), "a": late_male, "late_female": late_female}
    assert_exact(read(*(write_csv(tmp_path / f"{name}.csv", each) for name, each in files.items())))


def test_years_across_and_a_sheet_for_each_sex(tmp_path):
    book = {
        name: [["Age", *YEARS], *([a, *(persons(sex, y, a) for y in YEARS)] for a in range(101))]
        for name, sex in (("Men", "male"), ("Women", "female"))
    }
    population = read(write_workbook(tmp_path / "state.xlsx", {"Notes": [["Read me"]], **book}))
    assert_exact(population)
    assert "names no country" in said(population)


def test_subtotals_unknown_ages_and_other_places_are_left_out(tmp_path):
    rows = tidy_rows()
    rows += [["NAM", 2021, age, 9, 9] for age in ("Total", "15-24", "15+", "65+", "Unknown")]
    population = read(write_csv(tmp_path / "a.csv", [*rows, ["SADC", 2021, 0, 1, 1]]))
    assert_exact(population)
    assert "unknown age" in said(population)
    assert "SADC" in said(population)


@pytest.mark.parametrize("header", [synthetic.BULK_2024, synthetic.BULK_2019])
@pytest.mark.parametrize("packing", ["csv", "csv.gz", "zip"])
def test_bulk_files(tmp_path, monkeypatch, header, packing):
    monkeypatch.setattr(sheets, "_CELLS_AT_ONCE", 3_000)  # several parts
    plain = write_csv(tmp_path / "plain", bulk_rows(header), encoding="utf-8-sig").read_bytes()
    path = tmp_path / f"WPP2022_PopulationBySingleAgeSex_Medium.{packing}"
    path.write_bytes(gzip.compress(plain) if packing == "csv.gz" else plain)
    if packing == "zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("inside.csv", plain)
    population = read(path)
    assert_exact(population)
    assert (population.description, kinds(population)) == ("UN WPP 2022, 1 July", ["proof.agrees"])


@pytest.mark.parametrize("mark", ".,")
def test_three_decimals_of_thousands_are_not_taken_for_a_group_of_digits(tmp_path, mark):
    rows = [[str(cell).replace(".", mark) for cell in row] for row in bulk_rows()]
    population = read(write_csv(tmp_path / "a.csv", rows, delimiter=";"))
    assert_exact(population)
    assert f'"25{mark}003" was read as 25.003' in said(population)


def test_the_january_file_is_known_by_its_name(tmp_path):
    path = write_csv(tmp_path / "WPP2024_Population1JanuaryBySingleAgeSex.csv", bulk_rows())
    assert read(path).reference_date is ReferenceDate.JANUARY


def test_a_data_portal_export(tmp_path):
    collection = read_collection([write_csv(tmp_path / "export.csv", portal_rows())])
    (population,) = collection.nations(None, lambda _: None)
    assert_exact(population)
    assert population.source == "UN WPP 2022"
    assert "95% upper bound" in said(population)


def test_the_uns_workbooks(tmp_path):
    def book(sex):
        return {
            "Estimates": sheet_rows(sex, YEARS[:2]),
            "Medium variant": sheet_rows(sex, YEARS[1:], "Medium"),
            "High variant": sheet_rows(sex, [2030], "High"),
        }

    one, two = tmp_path / "one.xlsx", tmp_path / "two.xlsx"
    population = read(write_workbook(one, book("male")), write_workbook(two, book("female")))
    assert_exact(population)
    assert (population.source, kinds(population)) == ("UN WPP 2024", ["proof.nothing"])


def test_a_sheet_saved_as_csv_is_rounded_and_says_so(tmp_path):
    def saved(sex):
        rows = sheet_rows(sex, YEARS)
        rows = [[f"  {c:.0f}" if isinstance(c, float) else c for c in row] for row in rows]
        rows[-1][11] = "  1 234"
        return write_csv(tmp_path / f"{len(sex)}.csv", rows)

    population = read(saved("male"), saved("female"))
    assert population.male[-1, :2].tolist() == [1_234_000, 25_000]
    assert "whole thousands" in said(population)


@pytest.mark.parametrize("rows", [tidy_rows, bulk_rows, portal_rows])
def test_five_year_groups_keep_their_totals(tmp_path, rows):
    population = read(write_csv(tmp_path / "a.csv", rows(labels=FIVES)))
    assert_groups_kept(population)
    assert "split into single ages" in said(population)


@pytest.mark.parametrize("spoilt", [("05-Sep", "Oct-14"), (date(2024, 5, 9), date(2014, 10, 1))])
def test_labels_that_excel_made_dates(tmp_path, spoilt):
    swap = dict(zip(("5-9", "10-14"), spoilt, strict=True))
    rows = [[swap.get(cell, cell) for cell in row] for row in tidy_rows(labels=FIVES)]
    assert_groups_kept(read(write_workbook(tmp_path / "a.xlsx", {"a": rows})))


@pytest.mark.parametrize("labels", [[*FIVES[:16], "80+"], ["0", "1-4", *FIVES[1:]]])
def test_groups_named_by_their_first_age_in_five_year_steps(tmp_path, labels):
    rows = tidy_rows((2020, 2025, 2030), labels)
    for row in rows[1:]:
        row[2] = row[2].rstrip("+").split("-")[0]
    population = read(write_csv(tmp_path / "a.csv", rows))
    assert population.years == range(2020, 2031)
    assert_groups_kept(population, (2020, 2025, 2030), labels)
    assert "0-4, 5-9" in said(population)
    assert "along cohorts" in said(population)


@pytest.mark.parametrize("last", ["80+", "80"])
def test_an_early_open_group_is_spread(tmp_path, last):
    labels = [*map(str, range(80)), "80+"]
    rows = [[last if cell == "80+" else cell for cell in row] for row in tidy_rows(labels=labels)]
    population = read(write_csv(tmp_path / "a.csv", rows))
    assert_groups_kept(population, labels=labels)
    assert population.female[0, 80] > population.female[0, 90] > population.female[0, 99] > 0
    assert "80 and over" in said(population)


def test_ages_above_100_join_the_open_group(tmp_path):
    rows = [*tidy_rows([2020]), ["NAM", 2020, 101, 7, "-"], ["NAM", 2020, "102+", 2, 1]]
    population = read(write_csv(tmp_path / "a.csv", rows))
    assert (population.male[0, 100], population.female[0, 100]) == (1003 + 9, 1503 + 1)
    assert "dash" in said(population)


def test_a_file_of_adults_alone_is_used_with_a_warning(tmp_path):
    population = read(write_csv(tmp_path / "a.csv", tidy_rows(labels=synthetic.SINGLE[15:])))
    assert population.male[0, 15] == persons("male", 2020, 15)
    assert "no ages under 15" in said(population)
    assert population.notices[0].warning


def test_thousands_are_understood_if_stated_and_doubted_if_not(tmp_path):
    header, *rows = tidy_rows()
    rows = [[*row[:3], row[3] / 1000, row[4] / 1000] for row in rows]
    assert_exact(read(write_csv(tmp_path / "a.csv", [["In thousands"], header, *rows])))
    doubt, _proof = read(write_csv(tmp_path / "b.csv", [header, *rows])).notices
    assert doubt.warning
    assert "not thousands" in doubt.text


@pytest.mark.parametrize("stray", [None, "x"])
def test_a_far_cell_in_a_un_workbook_does_not_exhaust_memory(tmp_path, stray):
    male, female = (
        write_workbook(tmp_path / f"{sex}.xlsx", {"Estimates": sheet_rows(sex, YEARS)})
        for sex in ("male", "female")
    )
    workbook = openpyxl.load_workbook(male)
    workbook.active.cell(1_000_000, 16_000, stray).number_format = "0"
    workbook.save(male)
    assert_exact(read(male, female))
