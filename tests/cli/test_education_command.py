import csv
import io
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import galp_desktop
from galp_desktop.api.education import sample_scenarios, sample_tables
from galp_desktop.cli.main import main
from galp_desktop.core.ages import Sex
from galp_desktop.models.education.scenario import PRESETS
from galp_desktop.storage.population.sources import builtin_population
from tests.locations import DATA

(INDIA,) = sample_tables()
PROJECT = DATA / "india_education_version_1.galp"


@pytest.fixture
def galp(capsys):
    def run(*words):
        return main(["education", *map(str, words)]), *capsys.readouterr()

    return run


def rows_of(text, **wanted):
    return [row for row in csv.DictReader(io.StringIO(text)) if wanted.items() <= row.items()]


def people(text, **wanted):
    return sum(float(row["population"]) for row in rows_of(text, **wanted))


def scenarios_in(text):
    return list(dict.fromkeys(row["scenario"] for row in rows_of(text)))


def test_by_default_the_global_trend_is_matched_to_the_un_up_to_2050(galp):
    status, out, err = galp(INDIA, "--format", "csv")
    assert (status, scenarios_in(out), rows_of(out)[-1]["year"]) == (0, ["get"], "2046")
    women = builtin_population("IND").in_year(Sex.FEMALE, 2046)[20:25].sum()
    assert people(out, year="2046", sex="female", age_group="20-24") == pytest.approx(women)
    assert "Relative fertility is an assumption" in err
    assert "UN WPP 2024" in err
    assert "ends in 2046" in err


def test_every_preset_and_sample_runs_side_by_side(galp):
    words = [word for each in (*PRESETS, *sample_scenarios()) for word in ("--scenario", each)]
    status, out, _ = galp(INDIA, *words, "--to", 2100, "--format", "csv")
    assert (status, scenarios_in(out)[:-2]) == (0, list(PRESETS))
    tertiary = {key: people(out, scenario=key, year="2096", level="tertiary") for key in PRESETS}
    assert tertiary["cer"] < tertiary["get"] < tertiary["ft"]


def test_in_free_mode_education_changes_the_population(galp):
    _, out, _ = galp(INDIA, "--scenario=CER", "--scenario=ft", "--mode=free", "--format=csv")
    slow, fast = (people(out, scenario=f"{key}, free", year="2046") for key in ("cer", "ft"))
    assert fast < 0.99 * slow


def test_the_short_table_and_the_grid(galp):
    _, out, _ = galp(INDIA, "--grid", "--to", 2031, "--report-year", 2031)
    expected = galp_desktop.project_education(INDIA, "sdg+target_low", to=2031).population()[-1]
    assert "Population: UN WPP 2024" in out
    assert f"{expected:,.0f}" in out.split("National target, low")[1].splitlines()[0]
    assert len(scenarios_in(galp(INDIA, "--grid", "--to=2016", "--format=csv")[1])) == 1 + 24


def test_imported_rates_reach_every_scenario_and_the_sources(galp, tmp_path):
    from openpyxl import load_workbook

    (tmp_path / "no births.csv").write_text("period,tfr\n2011-2051,0.001\n", encoding="utf-8")
    words = (INDIA, "--scenario=get", "--scenario=cer", "--fertility", tmp_path / "no births.csv")
    _, out, _ = galp(*words, "--mode=free", "--format=csv", "--out", tmp_path / "a.xlsx")
    assert len(scenarios_in(out)) == 2
    assert people(out, year="2021", age_group="0-4") < 1e6
    assert "no births.csv: Read as" in str(
        list(load_workbook(tmp_path / "a.xlsx")["Sources"].values)
    )
    assert "Warning: Matched mode keeps" in galp(*words)[2]


def test_one_scenario_of_a_file_of_rates_is_picked(galp, tmp_path):
    (tmp_path / "a.csv").write_text("variant,period,tfr\nHigh,2011-2016,3\nLow,2011-2016,1.25\n")
    words = (INDIA, "--mode=free", "--to=2016", "--fertility", tmp_path / "a.csv")
    assert "High; Low. Which one? Use --select-rates." in galp(*words)[2]
    assert " 1.25\n" in galp(*words, "--select-rates=low")[1]


def test_a_population_file_is_matched(galp, tmp_path):
    rows = [f"IND,{year},{age},900,1000" for year in range(2010, 2030) for age in range(101)]
    (tmp_path / "own.csv").write_text("\n".join(["iso3,year,age,male,female", *rows]))
    _, out, _ = galp(INDIA, "--population", tmp_path / "own.csv", "--format=csv")
    assert people(out, year="2026", sex="female") == pytest.approx(101_000)


def test_a_project_gives_its_scenarios_and_last_year_unless_others_are_named(galp):
    _, out, _ = galp(PROJECT, "--format=csv")
    assert (scenarios_in(out), rows_of(out)[-1]["year"]) == (["get", 'Plan "É"'], "2061")
    _, out, _ = galp(
        PROJECT, "--scenario", 'plan "é"', "--scenario=ft", "--to=2021", "--format=csv"
    )
    assert (scenarios_in(out), rows_of(out)[-1]["year"]) == (['Plan "É"', "ft"], "2021")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ((INDIA, "--scenario", "trend"), "Choose one of: get, cer"),
        ((INDIA, "--scenario", "lost.toml"), "no such file"),
        ((INDIA, "--to", 2012), "2016 or later"),
        ((INDIA, "--to", 2150), "2100"),
        ((INDIA, "--out", "a.docx"), "must end in"),
        ((PROJECT, "--scenario", "other"), 'Use one of "get"'),
        ((PROJECT, "--country", "Kenya"), "India 2011"),
        ((DATA / "india_version_1.galp",), "no table by level of education"),
    ],
)
def test_bad_input_ends_with_status_2(galp, words, message):
    status, out, err = galp(*words)
    assert (status, out) == (2, "")
    assert message in err.splitlines()[-1]


def test_neither_an_input_nor_a_filled_template_is_written_over(galp, tmp_path):
    table = Path(shutil.copy(INDIA, tmp_path))
    assert galp(table, "--out", table)[0] == 2
    assert table.read_bytes() == INDIA.read_bytes()
    assert [galp("--template", tmp_path / "a.xlsx")[0] for _ in range(2)] == [0, 2]


def test_a_run_to_csv_loads_neither_qt_nor_pandas(tmp_path):
    script = (
        "import sys; from galp_desktop.cli.main import main; main(sys.argv[1:]);"
        "print({'PySide6', 'pandas', 'openpyxl'} & sys.modules.keys())"
    )
    command = [sys.executable, "-c", script, "education", INDIA, "--out", tmp_path / "a.csv"]
    assert subprocess.check_output(command, text=True).splitlines()[-1] == "set()"


def test_the_python_api_gives_the_commands_figures(galp, tmp_path):
    projection = galp_desktop.project_education(
        galp_desktop.read_education_table(INDIA), "cen", to=2050
    )
    galp_desktop.export_education(projection, tmp_path / "a.csv")
    out = galp(INDIA, "--scenario=cen", "--format=csv")[1]
    assert (tmp_path / "a.csv").read_text(encoding="utf-8") == out
    assert people(out, year="2046", sex="female") == pytest.approx(
        projection.population("female")[-1]
    )


def test_a_country_alone_is_taken_from_the_library(galp, capsys):
    status, _, err = galp("--country", "India")
    assert (status, "no such table" in err) == (2, True)
    assert main(["data", "import", str(INDIA)]) == 0
    capsys.readouterr()
    assert galp("--country", "India", "--format", "csv")[1] == galp(INDIA, "--format", "csv")[1]
