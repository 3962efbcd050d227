import csv
import io
from types import SimpleNamespace

import openpyxl
import pytest

from galp_desktop.cli.main import main
from galp_desktop.locations import SAMPLES
from galp_desktop.reports.kit import book
from galp_desktop.storage.project.file import read_project
from tests.synthetic_areas import counts, four_districts, two_halves, write_population, write_tables


@pytest.fixture
def batch(capsys):
    def run(*words, as_csv=True):
        status = main(["batch", "--to", "2020", *["--format", "csv"] * as_csv, *map(str, words)])
        out, err = capsys.readouterr()
        rows = csv.DictReader(io.StringIO(out if as_csv else ""))
        last = [r for r in rows if (r["year"], r["sex"], r["age_group"]) == ("2020", "both", "15+")]
        by_area = {row["area"].replace("North, H", "H"): row for row in last}
        return SimpleNamespace(status=status, out=out, err=err, rows=last, areas=by_area)

    return run


@pytest.fixture
def file(tmp_path):
    return write_tables(tmp_path / "régions.csv", four_districts())


def test_the_rows_add_up(batch, file):
    run = batch(file, "--reconcile", "--urban-share", "2020=45", "--scenario", "refined")
    assert (run.status, len(run.rows)) == (0, 21)
    assert {(row["country"], row["scenario"]) for row in run.rows} == {("MLI", "refined")}
    for column in ("population", "literate"):
        for parts in (("North", "South"), ("Urban", "Rural")):
            total = sum(float(run.areas[part][column]) for part in parts)
            assert total == pytest.approx(float(run.areas[""][column]), abs=0.001)
    assert float(run.areas["Urban"]["population"]) / float(
        run.areas[""]["population"]
    ) == pytest.approx(0.45, abs=0.005)
    assert run.areas[""]["lower_80"]
    for told in ("45% in 2020", "Moving makes nobody literate", "adjusted by at most"):
        assert told in run.err


def test_an_own_scenario_and_an_own_population(batch, file, tmp_path):
    people = write_population(tmp_path / "x.csv", {None: 0.25})
    run = batch(
        file, "--reconcile", "--scenario", "Mali/north=constant", "--population", f"North={people}"
    )
    assert [run.areas[name]["scenario"] for name in ("", "Hill", "South")] == [
        "mixed",
        "constant",
        "trend",
    ]
    assert float(run.areas["North"]["population"]) / float(
        run.areas[""]["population"]
    ) == pytest.approx(0.25)


def test_imputed_people_are_not_covered(batch, tmp_path):
    part = write_tables(tmp_path / "a.csv", {"East": counts(0.1, 0.3), "West": counts(0.2, 0.6)})
    run = batch(part, "--reconcile")
    covered = {name: round(float(row["coverage"])) for name, row in run.areas.items()}
    assert covered == {"": 30, "East": 100, "West": 100, "Remainder": 0}
    assert list(batch(part, "--reconcile", "--select", "whole country").areas) == [
        "",
        "East",
        "West",
    ]


def test_no_area_below(batch, file):
    run = batch(file, "--reconcile", "--no-area-below", "50", "--target-year", "2020")
    assert float(run.areas["Hill"]["literacy_rate"]) == pytest.approx(50, abs=1e-4)
    assert float(run.areas["Hill"]["people_to_teach"]) > 0
    hopeless = batch(file, "--reconcile", "--target", "99", "--target-year", "2012", as_csv=False)
    assert hopeless.status == 3
    assert "Out of reach" in hopeless.out


def test_a_project_keeps_the_study_and_its_other_work(batch, file, tmp_path):
    project = tmp_path / "plan.galp"
    batch(SAMPLES / "areas" / "synthetic_areas.csv", "--reconcile", "--out", project)
    first = batch(file, "--reconcile", "--urban-share", "2020=45", "--out", project)
    assert [each.country for each in read_project(project).areas] == ["XXS", "MLI"]
    file.unlink()
    assert batch(project, "--reconcile").out == first.out
    assert batch(project, "--reconcile", "--country", "XXS").rows[0]["country"] == "XXS"
    assert "--no-drift cannot be used" in batch(project, "--reconcile", "--no-drift").err


def test_the_workbook(batch, file, tmp_path, monkeypatch):
    monkeypatch.setattr(book, "MOST_ROWS", 2000)
    out = tmp_path / "areas.xlsx"
    run = batch(file, "--reconcile", "--target", "60", "--target-year", "2018", "--out", out)
    sheets = {s.title: list(s.values) for s in openpyxl.load_workbook(out, read_only=True)}
    assert list(sheets)[:8] == [
        "Summary",
        "Rankings",
        "Areas",
        "Learners",
        "Adjustment",
        "Assumptions",
        "Results",
        "Sources",
    ]
    assert [(row[0], row[3]) for row in sheets["Rankings"][3:5]] == [
        ("North, Hill", 1),
        ("North, Lake", 2),
    ]
    assert {row[3] for row in sheets["Results"][1:]} == {2010, 2015, 2018, 2020}
    assert "only the years 2010, 2015, 2018, 2020" in str(sheets["Summary"])
    (row,) = (r for r in sheets["Results"] if (r[1], *r[3:6]) == ("South", 2020, "both", "15+"))
    assert row[7] == pytest.approx(float(run.areas["South"]["literate"]), abs=1e-3)


def test_a_projects_boundaries_give_the_workbook_a_map(batch, tmp_path, qapp):
    project, out, sample = tmp_path / "plan.galp", tmp_path / "a.xlsx", SAMPLES / "areas"
    boundaries = sample / "synthetic_boundaries.geojson"
    batch(
        sample / "synthetic_areas.csv", "--reconcile", "--boundaries", boundaries, "--out", project
    )
    assert batch(project, "--reconcile", "--out", out).status == 0
    texts = str(list(openpyxl.load_workbook(out, read_only=True)["Map"].values))
    assert "Mock Hills" in texts
    assert "Warning" not in texts


def test_the_brief(batch, file, tmp_path, qapp):
    run = batch(file, "--reconcile", "--rank", "gap", "--out", tmp_path / "a.pdf", as_csv=False)
    assert "The widest gender gaps in 2020" in run.out
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("words", "told"),
    [
        ("--urban-share 2020=40", "--urban-share needs --reconcile"),
        ("--reconcile --from 2000", "--from cannot be used"),
        ("--reconcile --target 70", "Give the target and its year"),
        ("--reconcile --scenario MLI/Nowhere=constant", 'No area is called "Nowhere"'),
        ("--reconcile --urban-share 2020=40 --urban-share 2020=50", "given twice"),
        ("--reconcile --csv-for-excel fr", "ends in .csv"),
    ],
)
def test_bad_usage(batch, file, words, told):
    run = batch(file, *words.split())
    assert (run.status, run.out) == (2, "")
    assert told in run.err


def test_one_country_does_not_pass_for_the_world(batch, tmp_path):
    file = write_tables(tmp_path / "a.csv", {"": counts(1, 0.4)} | two_halves())
    run = batch(file)
    assert {row["country"] for row in run.rows} == {"MLI"}
    assert "Only one country" in run.err
    assert "one country alone: SDG: World (MLI)" in batch(file, "--region", "SDG: World").err
    assert "one country alone: SDG: World (IND)" in batch(SAMPLES / "india_2001.xlsx").err


def test_without_inputs_the_library_is_used(batch, file):
    from galp_desktop.api.library import keep_table
    from galp_desktop.api.observations import gather

    assert "galp data import" in batch().err
    for table in gather([file]).tables:
        keep_table(table)
    assert batch().areas.keys() <= batch(file).areas.keys()
    assert (
        batch("--reconcile").areas[""]["literate"]
        == batch(file, "--reconcile").areas[""]["literate"]
    )
