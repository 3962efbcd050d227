import csv
import io
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from galp_desktop.cli import project
from galp_desktop.cli.main import main
from galp_desktop.locations import SAMPLES
from galp_desktop.storage.fault_log import log_path
from tests.locations import CENSUS

INDIA = SAMPLES / "india_2001.xlsx"


@pytest.fixture
def galp(capsys):
    def run(*words):
        return main(["project", *map(str, words)]), *capsys.readouterr()

    return run


def rows_of(text, **wanted):
    return [row for row in csv.DictReader(io.StringIO(text)) if wanted.items() <= row.items()]


def test_csv_goes_to_standard_output_and_notices_to_standard_error(galp):
    status, out, err = galp(INDIA, "--format", "csv")
    assert status == 0
    assert out.startswith(
        "country,area,scenario,year,sex,age_group,population,literate,illiterate,literacy_rate"
    )
    assert len(rows_of(out, country="IND", area="", scenario="trend")) == 50 * 3 * 22
    (women,) = rows_of(out, year="2015", sex="female", age_group="15+")
    assert 100 - float(women["literacy_rate"]) == pytest.approx(37.5, abs=0.3)
    assert "Notice: People of unknown age" in err
    assert "UN WPP 2024, interpolated" in err


def test_the_short_table_names_its_population(galp):
    _, out, _ = galp(INDIA, "--scenario", "constant", "--to", "2015")
    assert "Population: UN WPP 2024, interpolated" in out
    assert [line[:4] for line in out.split("\n\n")[1].splitlines()[2:]] == [
        "2001",
        "2005",
        "2010",
        "2015",
    ]


@pytest.mark.parametrize("table", sorted(CENSUS.glob("*.csv")), ids=lambda path: path.stem)
def test_each_sample_workbook_gives_the_results_of_its_census_figures(galp, table):
    workbook = SAMPLES / f"{table.stem}.xlsx"
    assert galp(workbook, "--format", "csv")[:2] == galp(table, "--format", "csv")[:2]


def test_several_scenarios_are_written_together(galp, tmp_path):
    girls = SAMPLES / "scenarios" / "india_4_all_girls_literate.toml"
    galp(INDIA, "--scenario", "constant", "--scenario", girls, "--out", tmp_path / "a é.csv")
    rows = rows_of((tmp_path / "a é.csv").read_text(encoding="utf-8-sig"))
    assert {row["scenario"] for row in rows} == {"constant", "Every girl literate at 15 from 2005"}


def test_a_population_file_is_used_as_it_is(galp, tmp_path):
    lines = [f"IND,{year},{age},100,200" for year in (2001, 2002) for age in range(101)]
    synthetic = tmp_path / "synthetic.csv"
    synthetic.write_text("\n".join(["iso3,year,age,male,female", *lines]), encoding="utf-8")
    _, out, err = galp(INDIA, "--population", synthetic, "--to", "2002", "--format", "csv")
    assert float(rows_of(out, sex="female", age_group="15-24")[0]["population"]) == 2000
    assert "Warning" in err
    status, _, err = galp(INDIA, "--population", synthetic)
    assert status == 2
    assert "covers 2001 to 2002" in err


@pytest.mark.parametrize(
    ("words", "fault"),
    [
        (["nowhere.xlsx"], "no such file"),
        ([INDIA, "--scenario", "trned"], 'no scenario "trned"'),
        ([INDIA, "--to", "2101"], "between 2001 and 2100"),
        ([INDIA, "--formulas"], "--out"),
        ([INDIA, "--out", "results.doc"], ".xlsx"),
    ],
)
def test_bad_input_is_a_message_and_status_2(galp, words, fault):
    status, out, err = galp(*words)
    assert (status, out) == (2, "")
    assert fault in err


def test_the_input_is_never_written_over(galp, tmp_path):
    own = Path(shutil.copy(INDIA, tmp_path))
    assert galp(own, "--out", own)[0] == 2
    assert own.read_bytes() == INDIA.read_bytes()


def test_a_fault_of_our_own_is_logged_without_a_traceback(galp, monkeypatch):
    monkeypatch.setattr(project, "run", lambda _: 1 / 0)
    status, _, err = galp(INDIA)
    assert status == 70
    assert "Traceback" not in err
    assert "Traceback" in log_path().read_text(encoding="utf-8")


def test_the_command_loads_neither_qt_nor_pandas(tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "galp_desktop", "project", INDIA]
    loaded = subprocess.run(
        [*command, "--out", tmp_path / "x.csv"], capture_output=True, check=True
    )
    assert b"numpy" in loaded.stderr
    assert b"PySide6" not in loaded.stderr
    assert b"pandas" not in loaded.stderr
