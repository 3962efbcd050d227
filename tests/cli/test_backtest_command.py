import csv
import io
import shutil

import openpyxl
import pytest

from galp_desktop.cli.main import main
from galp_desktop.locations import SAMPLES
from tests.synthetic_censuses import write_census
from tests.synthetic_world import level, write

INDIA = [SAMPLES / "india_2001.xlsx", SAMPLES / "india_2011.xlsx"]


@pytest.fixture
def run(capsys):
    def run_command(*words):
        return main([str(word) for word in words]), *capsys.readouterr()

    return run_command


@pytest.fixture
def scores(run):
    def read(*words, ages="15+", horizon="all"):
        status, out, _ = run("backtest", *words, "--format", "csv")
        assert status == 0
        rows = csv.DictReader(io.StringIO(out))
        return {r["method"]: r for r in rows if (r["age_group"], r["horizon"]) == (ages, horizon)}

    return read


def errors(rows, figure="mean_absolute_error"):
    return {method: float(row[figure]) for method, row in rows.items()}


@pytest.fixture
def uis(tmp_path):
    """Niger rises by 2 and then falls by 6; Chad rises by 10; Mali's later year is an estimate."""

    def observed(country, year, percent):
        return [*level(country, year, percent), f"LR.AG15T99.M,{country},{year},{percent},,"]

    series = [("NER", 2000, 50), ("NER", 2005, 52), ("NER", 2010, 46), ("TCD", 2000, 20)]
    series += [("TCD", 2010, 30), ("MLI", 2012, 40), ("MLI", 2022, 99)]
    return write(tmp_path / "uis.csv", *(line for each in series for line in observed(*each)))


def test_errors_by_hand(scores, uis):
    rows = scores(uis)
    assert (rows["trend"]["places"], rows["trend"]["comparisons"]) == ("2", "4")
    for method in ("last_value", "constant", "trend"):
        assert errors(rows)[method] == pytest.approx((2 + 4 + 6 + 10) / 4)
        assert errors(rows, "bias")[method] == pytest.approx((-2 + 4 + 6 - 10) / 4)
    assert rows["last_value"]["within_80"] == ""
    assert errors(scores(uis, horizon="8-12"))["constant"] == pytest.approx(7)


@pytest.mark.parametrize(
    ("options", "error"),
    [(["--horizon", "5"], 4), (["--below", "30"], 10), (["--country", "Niger"], 4),
     (["--each-place-once"], 7), (["--horizon", "12-8", "--sex", "male"], 7)],
)  # fmt: skip
def test_the_options_choose_the_comparisons(scores, uis, options, error):
    assert errors(scores(uis, *options))["last_value"] == pytest.approx(error)


def test_estimates_are_no_observations(run, uis):
    _, out, err = run("backtest", uis)
    assert "Estimates left out" in err
    assert "one year only: 1 (Mali)" in err
    assert "Mean absolute error" in out


def test_the_later_censuss_ages_weight_the_projection(scores, tmp_path):
    """No cohort changes, so only the weights could make an error among the older adults."""
    first = write_census(tmp_path / "first.csv", 2000)
    later = write_census(tmp_path / "later.csv", 2010, persons=lambda age: 200 * age)
    rows = errors(scores(first, later, ages="25-64"))
    assert rows["last_value"] == pytest.approx(3.5, abs=0.1)
    assert rows["constant"] < 0.1
    assert errors(scores(first, later, "--own-weights", ages="25-64"))["constant"] > 2


@pytest.mark.parametrize("base", ["constant", "trend", "refined"])
def test_it_tests_what_galp_project_publishes(run, scores, base):
    def women(table):
        _, out, _ = run("project", table, "--scenario", base, "--format", "csv")
        rows = csv.DictReader(io.StringIO(out))
        wanted = ("2011", "female", "15-24")
        return next(r for r in rows if (r["year"], r["sex"], r["age_group"]) == wanted)

    projected, observed = women(INDIA[0]), float(women(INDIA[1])["literacy_rate"])
    row = scores(*INDIA, "--own-weights", "--sex", "female", ages="15-24")[base]
    # The census weights its own two five-year groups a little differently.
    assert float(row["bias"]) == pytest.approx(
        float(projected["literacy_rate"]) - observed, abs=0.1
    )
    inside = float(projected["lower_80"]) <= observed <= float(projected["upper_80"])
    assert float(row["within_80"]) == 100 * inside


def test_the_verdict_comes_first_and_names_the_closest_base(run, scores):
    subject, verdict, *rest = run("backtest", *INDIA)[1].splitlines()
    errors = {name: float(row["mean_absolute_error"]) for name, row in scores(*INDIA).items()}
    best = min(errors, key=errors.get)
    assert subject.startswith("India (2001-2011)")
    assert best.title() in verdict
    assert f"off by {errors[best]:.1f} points" in verdict
    assert not any(" All " in line for line in rest)


def test_a_bad_file_does_not_stop_the_rest(run, tmp_path):
    (tmp_path / "bad.xlsx").write_text("no workbook")
    status, _, err = run("backtest", *INDIA, tmp_path / "bad.xlsx")
    assert status == 0
    assert "Not used: bad.xlsx" in err


@pytest.mark.parametrize(
    ("words", "reason"),
    [(INDIA[:1], "two or more years"), ([*INDIA, "--horizon", "3"], "No comparison is left"),
     ([*INDIA, "--out", "errors.doc"], "must end in")],
)  # fmt: skip
def test_refusals(run, words, reason):
    status, out, err = run("backtest", *words)
    assert (status, out) == (2, "")
    assert reason in err


def test_no_input_in_a_folder_is_saved_over(run, tmp_path):
    copies = [shutil.copy(each, tmp_path) for each in INDIA]
    assert run("backtest", tmp_path, "--out", copies[0])[0] == 2
    assert (tmp_path / INDIA[0].name).read_bytes() == INDIA[0].read_bytes()


def test_each_format_is_saved(run, uis, tmp_path, qapp):
    for suffix in ("xlsx", "pdf", "csv"):
        _, out, _ = run("backtest", uis, "--format", "csv", "--out", tmp_path / f"errors.{suffix}")
    assert (tmp_path / "errors.csv").read_text(encoding="utf-8-sig") == out
    assert (tmp_path / "errors.pdf").read_bytes().startswith(b"%PDF")
    rows = list(openpyxl.load_workbook(tmp_path / "errors.xlsx")["Comparisons"].values)
    [chad] = (row for row in rows if row[0] == "TCD" and row[5] == "15+")
    assert chad[2:5] == (2000, 2010, "Male")
    assert chad[6:9] == pytest.approx((30, 20, 20))


def test_a_renamed_area_is_followed(run, scores, tmp_path):
    files = []
    for year, area in ((2000, "Old Name"), (2010, "NEW NAME")):
        path = write_census(tmp_path / f"{year}.csv", year)
        header, *lines = path.read_text(encoding="utf-8").splitlines()
        path.write_text("\n".join([f"area,{header}", *(f"{area},{line}" for line in lines)]))
        files.append(path)
    assert run("backtest", *files)[0] == 2
    assert scores(*files, "--renamed", "old name=New Name")["trend"]["places"] == "1"


def test_indias_states(scores, reference):
    rows = scores(*(reference / "office_tables").glob("india_20*"))
    found = errors(rows)
    assert rows["trend"]["places"] == "36"
    assert found["last_value"] == pytest.approx(8.8, abs=0.05)
    assert found["constant"] <= 2.9
    assert found["trend"] <= 2.4
    assert found["refined"] <= 0.9 * found["trend"]


def test_uis_series_ten_years_ahead(scores, reference):
    rows = scores(reference / "uis" / "SDG_DATA_NATIONAL.csv", "--horizon", "8-12", "--below", 95)
    assert rows["trend"]["places"] == "61"
    assert max(errors(rows)[base] for base in ("constant", "trend", "refined")) <= 3.4
