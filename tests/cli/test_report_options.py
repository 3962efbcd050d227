import openpyxl
import pytest

import galp_desktop
from galp_desktop.cli.main import main
from galp_desktop.importers.folders import holds_results
from galp_desktop.locations import SAMPLES

INDIA = str(SAMPLES / "india_2011.xlsx")
BY_LEVEL = str(SAMPLES / "education" / "india_2011_education.csv")


def summary(path):
    sheet = openpyxl.load_workbook(path, read_only=True).active
    return " ".join(cell for row in sheet.values for cell in row if isinstance(cell, str))


@pytest.mark.parametrize(
    "words", [["project", INDIA], ["education", BY_LEVEL], ["batch", INDIA, "--no-regions"]]
)
def test_the_report_year_leads_the_short_table(capsys, words):
    assert main([*words, "--report-year", "2033"]) == 0
    assert "2033" in capsys.readouterr().out
    assert main([*words, "--report-year", "2090"]) == 0
    assert "and not 2090" in capsys.readouterr().err


@pytest.mark.parametrize("words", [["project", INDIA], ["education", BY_LEVEL], ["batch", INDIA]])
def test_a_csv_file_for_a_french_excel(tmp_path, words):
    out = tmp_path / "a.csv"
    assert main([*words, "--to", "2016", "--out", str(out), "--csv-for-excel", "fr"]) == 0
    header, *rows = out.read_text(encoding="utf-8-sig").splitlines()
    assert header.startswith("country;")
    assert '"=""15-19"""' in "".join(rows)
    assert "." not in "".join(rows)
    assert holds_results(out) or words[0] == "education"
    assert main([*words, "--csv-for-excel", "fr"]) == 2


def test_seek_reports_its_answer_for_the_targets_year(tmp_path):
    words = ["seek", INDIA, "--target", "halve", "--year", "2035", "--lever", "adult"]
    assert main([*words, "--report", str(out := tmp_path / "a.xlsx"), "--data-name", "C-8"]) == 0
    assert summary(out).startswith("India: literacy in 2035 Data: C-8.")
    assert "Adults to teach up to 2035" in summary(out)
    assert main([*words, "--report-year", "2030"]) == 2


def test_the_api_takes_a_report_year(tmp_path):
    galp_desktop.export(galp_desktop.project(INDIA, to=2020), tmp_path / "a.xlsx", report_year=2015)
    assert summary(tmp_path / "a.xlsx").startswith("India: literacy in 2015")
    projected = galp_desktop.project_education(BY_LEVEL, to=2021)
    galp_desktop.export_education(projected, tmp_path / "b.xlsx", report_year=2015)
    assert "The figures for 2015 are interpolated" in summary(tmp_path / "b.xlsx")
