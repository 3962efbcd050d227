"""`galp data`, and the commands that use the library. The rates are synthetic."""

import csv
import io

import pytest

import galp_desktop
from galp_desktop.api.observations import gather
from galp_desktop.api.starts import evidence_of
from galp_desktop.cli.main import main
from galp_desktop.models.literacy.study import Study
from galp_desktop.storage.project.file import Project, write_project
from tests.synthetic_world import rates, write

TIDY = "country,year,sex,age_from,age_to,rate\n"
POOLED = ("--scenario", "pooled")
CSV = ("--format", "csv")


@pytest.fixture
def galp(capsys):
    def run(*words, status=0):
        assert main([str(word) for word in words]) == status, capsys.readouterr().err
        return capsys.readouterr()

    return run


@pytest.fixture
def bulk(tmp_path):
    senegal = [*rates("SEN", 2005, (60, 40, 20)), *rates("SEN", 2015, (70, 50, 25))]
    partial = [*rates("SEN", 2020, (78,)), *rates("TCD", 2015, (30,))]
    return write(tmp_path / "SDG_DATA_NATIONAL.csv", *senegal, *partial)


def tidy(path, years):
    rows = (f"Mali,{year},both,{ages},{rate}\n" for year in years for ages, rate in years[year])
    path.write_text(TIDY + "".join(rows), encoding="utf-8")
    return path


def whole(youth):
    return ("15,24", youth), ("25,64", youth - 20), ("65,", youth - 35)


def years_in(printed):
    return sorted({int(row["year"]) for row in csv.DictReader(io.StringIO(printed.out))})


def test_import_list_and_remove(galp, bulk):
    assert "empty" in galp("data", "list").out
    assert "SDG_DATA_NATIONAL.csv (countries: 3; 2005-2022)" in galp("data", "import", bulk).out
    bulk.write_text(bulk.read_text("utf-8").replace("F,SEN,2015,70", "F,SEN,2015,72.5"), "utf-8")
    said = " ".join(galp("data", "import", bulk).out.split())
    assert "Senegal 2015 Female, 15-24 70.00 72.50 2.50" in said
    assert "It has: uis" in galp("data", "remove", "other", status=2).err
    assert "empty" in galp("data", "remove", "UIS").out


@pytest.mark.parametrize("base", ["constant", "trend", "refined", "pooled"])
def test_the_library_gives_what_the_download_gives(galp, bulk, base):
    asked = ("--country", "Senegal", "--scenario", base, *CSV)
    galp("data", "import", bulk)
    printed = galp("project", *asked)
    assert printed.out == galp("project", bulk, *asked).out
    assert years_in(printed) == list(range(1970 if base == "pooled" else 2015, 2051))


def test_seek_and_backtest_use_the_library(galp, bulk):
    galp("data", "import", bulk)
    target = ("--target", 75, "--year", 2030, "--lever", "adult")
    for words in (("seek", *target), ("seek", *target, *POOLED), ("backtest",)):
        of_file = galp(words[0], bulk, *words[1:], "--country", "SEN").out
        assert galp(*words, "--country", "SEN").out == of_file


def test_what_is_missing_is_said_with_what_to_do(galp, bulk):
    assert "--country" in galp("project", status=2).err
    assert "SDG.zip" in galp("project", "--country", "Senegal", status=2).err
    assert "SDG.zip" in galp("backtest", status=2).err
    galp("data", "import", bulk)
    assert "--scenario pooled" in galp("project", "--country", "Chad", status=2).err
    assert "Chad, jump-off year 2015" in galp("project", "--country", "Chad", *POOLED).out
    assert "2005, 2015" in galp("project", "--country", "SEN", "--year", 2010, status=2).err
    assert "Name one with --country" in galp("project", bulk, *POOLED, status=2).err
    assert "no such file" in galp("project", bulk, "typo.csv", "--country", "SEN", status=2).err


def test_the_pooled_base_takes_every_year_of_every_input(galp, tmp_path):
    censuses = tidy(tmp_path / "censuses.csv", {2000: whole(50), 2010: whole(60)})
    survey = write(tmp_path / "survey.csv", *rates("MLI", 2018, (70,)))
    printed = galp("project", censuses, survey, *POOLED)
    assert "observations of 2000, 2010, 2018." in printed.err
    assert "jump-off year 2010" in printed.out
    printed = galp("project", censuses, survey, *POOLED, "--year", 2000)
    assert "observations of 2000, 2010, 2018." in printed.err
    assert "jump-off year 2000" in printed.out
    projection = galp_desktop.project(censuses, "pooled")
    assert projection.years[0] == 1970
    assert [each.year for each in projection.baseline.observations] == [2000, 2010]


def test_a_saved_pooled_series_starts_in_1970(galp, tmp_path):
    census = tidy(tmp_path / "census.csv", {2010: whole(60)})
    galp("project", census, *POOLED, "--out", tmp_path / "out.csv")
    assert ",1970," in (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()[1]


def test_a_lone_group_in_a_tidy_file_counts(galp, tmp_path):
    path = tidy(tmp_path / "mali.csv", {2010: whole(60), 2018: [("15,24", 70)]})
    printed = galp("project", path, *POOLED)
    assert "observations of 2010, 2018." in printed.err
    assert "jump-off year 2010" in printed.out


def test_a_project_uses_its_own_evidence_with_any_graduation(galp, bulk, tmp_path):
    found = gather([bulk], countries=["SEN"]).found
    baseline = galp_desktop.initialize(found[1].table).with_evidence(evidence_of(found))
    write_project(Project((Study(baseline),)), tmp_path / "senegal.galp")
    galp("data", "import", write(tmp_path / "other.csv", *rates("SEN", 2024)))
    for more in ((), ("--graduation", "linear")):
        said = galp("project", tmp_path / "senegal.galp", *POOLED, *more).err
        assert "observations of 2005, 2015, 2020." in said
