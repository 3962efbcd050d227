import csv
import io

import pandas as pd
import pytest

import galp_desktop as galp
from galp_desktop.api.library import library_observations
from galp_desktop.api.surveys import SAMPLE
from galp_desktop.cli.main import main
from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.importers.folders import holds_results
from galp_desktop.models.literacy.evidence import ObservedYear
from galp_desktop.tables.formats.grid_files import read_book
from tests.surveys import dhs, people, write

NAMED = ("--age", "age", "--sex", "sex", "--literacy", "literate", "--weight", "weight")
MALI = ("--country", "Mali", "--year", "2015")


@pytest.fixture
def run(capsys):
    def command(*words, status=0):
        found = main(list(map(str, words)))
        told = capsys.readouterr()
        assert found == status, told.err
        return told

    return command


def rows_in(text):
    rows = csv.DictReader(io.StringIO(text))
    return {(row["area"], row["sex"], row["age_from"], row["age_to"]): row for row in rows}


@pytest.mark.parametrize(("suffix", "answer"), [(".csv", "1"), (".dta", "yes"), (".sav", "1.0")])
def test_named_variables(run, tmp_path, suffix, answer):
    path = write(tmp_path / f"a{suffix}", people())
    rows = rows_in(run("tabulate", path, *NAMED, "--literate", answer, "--format", "csv").out)
    women = rows["", "female", "15", ""]
    assert (float(women["rate"]), women["sample_size"]) == (60, "700")
    assert float(women["standard_error"]) == pytest.approx(100 * (0.24 / 700 * 1400 / 1399) ** 0.5)
    assert float(rows["", "male", "15", "24"]["rate"]) == 80


def test_options_on_answers(run, tmp_path):
    def women(*options):
        rows = rows_in(run("tabulate", *options, "--format", "csv").out)
        return float(rows["", "female", "15", "24"]["rate"])

    path, recognised = write(tmp_path / "a.sav", people()), write(tmp_path / "b.dta", dhs())
    assert women(path, "--literate", "no") == 40
    assert women(path, "--female", "1") == 80
    assert women(path, "--sex", "none", "--all-are", "female") == 70
    assert (women(recognised), women(recognised, "--strict")) == (60, 40)
    assert women(recognised, "--leave-out", "1") == 50
    assert women(recognised, "--illiterate", "3") == 50
    assert women(recognised, "--assume-literate", "1") == 75
    assert "20 (20)" in run("tabulate", path, "--unknown-age", "20").err


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ((), "Its answers are: 1; 2."),
        (("--literate", "yes"), 'has no answer "yes"'),
        (("--age", "agge"), "The nearest names are: age,"),
        (("--strict",), "is for the reading test"),
        (("--out", "a.pdf"), ".csv or .xlsx"),
        (("--literate", "1", "--keep"), "country and year"),
        (("--education", "literate", "--level", "1=top"), "one of none, primary"),
    ],
)
def test_refusals(run, tmp_path, options, words):
    assert words in run("tabulate", write(tmp_path / "a.csv", people()), *options, status=2).err


def test_the_readable_table_marks_small_groups(run):
    told = run("tabulate", SAMPLE, "--by", "residence")
    assert [
        line for line in told.out.splitlines() if line in ("Whole country", "Urban", "Rural")
    ] == ["Whole country", "Urban", "Rural"]
    assert "53.92        1.42" in told.out
    assert "* Fewer than 50 cases." in told.out


def test_keeping_the_tables_and_the_recipe(run):
    run(
        "tabulate",
        SAMPLE,
        "--year",
        "2015",
        "--literate",
        "1",
        "--literate",
        "2",
        "--by",
        "region",
        "--keep",
    )
    assert {each.area for each in library_observations(["XXS"]).found} == {
        "",
        "North",
        "Centre",
        "South",
    }
    told = run("tabulate", SAMPLE, "--format", "csv")
    assert "used again" in told.err
    assert "1 Reads and writes; 2 Reads only" in told.err
    assert rows_in(told.out)["", "female", "15", ""]["iso3"] == "XXS"


def test_a_damaged_recipe_gives_a_warning_and_new_proposals(run, user_folder):
    run("tabulate", SAMPLE, "--year", "2015", "--keep")
    (stored,) = (user_folder / "recipes").iterdir()
    stored.write_text('{"version": 1, "variables": 3}')
    assert "New proposals are used" in run("tabulate", SAMPLE).err


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
@pytest.mark.parametrize("survey", ["regions", "sample", "women", "older men"])
def test_the_table_is_read_back(run, tmp_path, survey, ending):
    women, men = write(tmp_path / "w.dta", dhs()), write(tmp_path / "m.dta", dhs("mv", 59))
    words = {
        "regions": [SAMPLE, "--year", "2015", "--by", "region"],
        "sample": [SAMPLE],
        "women": [women, *MALI],
        "older men": [women, men, *MALI],
    }[survey]
    out = tmp_path / f"table{ending}"
    printed = rows_in(run("tabulate", *words, "--out", out, "--format", "csv").out)
    assert not holds_results(out)
    for area in {key[0] for key in printed}:
        table = galp.read_table(out, select=[area] if area else [])
        assert table.area == area
        for sex, rows in table.rows.items():
            for row in (row for row in rows if row.ages):
                line = printed[area, sex, str(row.ages.first), str(row.ages.last or "")]
                figures = [float(line[key]) for key in ("rate", "standard_error", "sample_size")]
                found = [100 * row.rate, 100 * row.standard_error, row.sample_size]
                assert found == pytest.approx(figures, abs=1e-4)
    told = run("project", out, "--to", "2020").err
    assert [
        line for line in told.splitlines() if "Warning" in line and table.source.name in line
    ] == []


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_a_table_of_education_is_read_back(run, tmp_path, ending):
    out = tmp_path / f"levels{ending}"
    options = ("--education", "q8", "--level", "University=secondary", "--by", "region")
    run("tabulate", SAMPLE, "--year", "2015", *options, "--out", out)
    table = galp.read_education_table(out)
    assert (table.key, len(table.levels)) == (("XXS", "", 2015), 4)
    assert table.counts[..., 2].sum() > 0 == table.counts[..., 3].sum()
    assert galp.read_education_table(out, select="North").counts.sum() < table.counts.sum() / 2


def test_the_recipe_is_printed_in_the_reports(run, tmp_path):
    run("tabulate", SAMPLE, "--year", "2015", "--keep")
    out = tmp_path / "report.xlsx"
    run("project", "--country", "XXS", "--scenario", "pooled", "--to", "2020", "--out", out)
    text = str([list(grid.rows) for grid in read_book(out).grids if grid.name == "Sources"])
    assert "Literacy: q7" in text
    assert "1 Reads and writes" in text


def test_a_small_survey_counts_for_less_than_a_large_one(run, tmp_path):
    def pooled_with(copies):
        path = write(tmp_path / "a.sav", pd.concat([people(range(15, 50))] * copies))
        place = ("--country", "India", "--year", "2006")
        run("tabulate", path, *place, "--out", tmp_path / "survey.csv")
        census = galp.initialize(galp.SAMPLES / "india_2001.xlsx")
        survey = ObservedYear.of_table(galp.read_table(tmp_path / "survey.csv"))
        return census.with_evidence([survey]).pooled.rate(2006, Sex.FEMALE, AgeGroup(45, 49))

    # The census has about 35% for these women, and the survey 60%.
    assert pooled_with(1) + 0.005 < pooled_with(40) < 0.6


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_the_sample_never_joins_a_real_country(run, tmp_path, ending):
    copy, out = tmp_path / "mali.sav", tmp_path / f"mali{ending}"
    copy.write_bytes(SAMPLE.read_bytes())
    assert "not filed under Mali" in run("tabulate", copy, *MALI, "--keep", "--out", out).err
    assert not library_observations().found
    assert [each.year for each in library_observations(["Synthetic country"]).found] == [2015]
    projection = galp.project(out)
    assert projection.baseline.table.country == "XXS"
    assert "builtin.synthetic" in {n.message.kind for n in projection.notices if n.warning}
