import csv
import re
import subprocess
import sys
from contextlib import nullcontext
from shutil import which
from types import SimpleNamespace

import openpyxl
import pytest

from galp_desktop.i18n.language import Language, use_language
from galp_desktop.reports.kit.csv_text import ExcelMarks, csv_field, save_csv

NAMES = ["Plan 1.5", "007", "TRUE", 'Côte; "A", 2', "1e5", "3/4"]
FRENCH = ExcelMarks(";", ",")


def write(file):
    file.write("scenario,year,age_group,literacy_rate,lower_80\n")
    for name, ages in zip(NAMES, ["5-9", "10-14", "15+"] * 2, strict=True):
        file.write(f"{csv_field(name)},2030,{ages},83.750000,\n")


def test_the_file_has_the_marks_and_a_byte_order_mark(tmp_path):
    save_csv(tmp_path / "a.csv", write, FRENCH)
    header, first, *_ = (tmp_path / "a.csv").read_bytes().decode().split("\r\n")
    assert header == "\ufeffscenario;year;age_group;literacy_rate;lower_80"
    assert first == '"=""Plan 1.5""";2030;"=""5-9""";83,750000;'


@pytest.mark.parametrize("text", ["=1+1", '1")&cmd("', "a,=1+1", "@x"])
def test_users_text_starts_no_formula_of_its_own(tmp_path, text):
    save_csv(tmp_path / "a.csv", lambda file: file.write(f"area\n{csv_field(text)}\n"), FRENCH)
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        _, (field,) = csv.reader(file, delimiter=";")
    assert field[0] not in "=@" or re.fullmatch(r'="([^"]|"")*"', field)
    assert ",=" not in field


def test_a_french_spreadsheet_reads_numbers_as_numbers_and_text_as_text(tmp_path):
    if not (program := which("soffice")):
        pytest.skip("LibreOffice (soffice) is not installed")
    save_csv(path := tmp_path / "a.csv", write, FRENCH)
    # Semicolons, quotes, UTF-8, French; quotes make no text, and dates are detected, as in Excel.
    as_excel = "--infilter=CSV:59,34,76,1,,1036,false,true"
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    options = ["--headless", as_excel, "--convert-to", "xlsx", "--outdir", tmp_path]
    subprocess.run([program, profile, *options, path], check=True, capture_output=True, timeout=600)
    header, *rows = openpyxl.load_workbook(tmp_path / "a.xlsx", data_only=True).active.values
    assert header[0] == "scenario"
    assert [row[0] for row in rows] == NAMES
    assert [row[1:4] for row in rows[:2]] == [(2030, "5-9", 83.75), (2030, "10-14", 83.75)]


def test_windows_settings_beat_the_language(monkeypatch):
    use_language(Language("fr", ",", " "))
    monkeypatch.setattr(sys, "platform", "linux")
    assert ExcelMarks.of_system() == FRENCH
    swiss = {"sList": ";", "sDecimal": "."}
    registry = SimpleNamespace(
        HKEY_CURRENT_USER=0,
        OpenKey=lambda *_: nullcontext(),
        QueryValueEx=lambda _key, name: (swiss[name], 1),
    )
    monkeypatch.setitem(sys.modules, "winreg", registry)
    monkeypatch.setattr(sys, "platform", "win32")
    assert ExcelMarks.of_system() == (";", ".")
