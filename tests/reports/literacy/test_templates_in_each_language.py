"""Workbooks written in French and Spanish are read back, and compute, as the English ones do."""

from itertools import product

import numpy as np
import pytest
from openpyxl import load_workbook
from python_calamine import CalamineWorkbook

from galp_desktop.api.education import read_education_table
from galp_desktop.cli.main import main
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.i18n.catalogue import load_language
from galp_desktop.i18n.language import use_language
from galp_desktop.importers.literacy import read_table
from galp_desktop.locations import SAMPLES
from galp_desktop.models.education.levels import FOUR_LEVELS
from galp_desktop.reports.education.template import write_template as write_education_template
from galp_desktop.reports.literacy.template import write_template

INDIA = SAMPLES / "india_2001.xlsx"
CAMPAIGN = SAMPLES / "scenarios" / "india_3_trend_and_campaign.toml"
FIRST_COLUMNS = {Sex.BOTH: 2, Sex.MALE: 6, Sex.FEMALE: 10}
STATUSES = ("total", "literate", "illiterate", "unknown")


@pytest.fixture(params=["fr", "es"], autouse=True)
def language(request):
    use_language(load_language(request.param))
    return request.param


@pytest.fixture
def path(tmp_path):
    return tmp_path / "a.xlsx"


def synthetic_counts(sex, row):
    literate, illiterate = 9000 - 100 * row - 70 * FIRST_COLUMNS[sex], 50 * row
    return dict(zip(STATUSES, (literate + illiterate + 7, literate, illiterate, 7), strict=True))


def test_an_empty_literacy_template_is_translated_and_asks_to_be_filled_in(path):
    write_template(path)
    assert load_workbook(path).active["A3"].value in ("Pays", "País")
    use_language(load_language("en"))
    with pytest.raises(InputError, match="no figures"):
        read_table(path)


@pytest.mark.parametrize("sexes", [(Sex.BOTH,), (Sex.MALE, Sex.FEMALE)])
@pytest.mark.parametrize("given", [STATUSES, STATUSES[1:], ("total", "illiterate", "unknown")])
def test_a_literacy_template_filled_with_synthetic_figures_reads_back(path, sexes, given):
    write_template(path)
    book = load_workbook(path)
    sheet = book.active
    sheet["B3"], sheet["B4"], sheet["B5"] = "Nepal", 2021, "Karnali"
    rows = range(9, 26)
    for sex, row, status in product(sexes, rows, given):
        column = FIRST_COLUMNS[sex] + STATUSES.index(status)
        sheet.cell(row, column, synthetic_counts(sex, row)[status])
    book.save(path)

    table = read_table(path)
    assert (table.key, table.sexes) == (("NPL", "Karnali", 2021), sexes)
    for sex in sexes:
        read = table.rows[sex]
        assert (str(read[0].ages), str(read[-2].ages), read[-1].ages) == ("10-14", "85+", None)
        counts = [{status: getattr(each, status) for status in STATUSES} for each in read]
        assert counts == [synthetic_counts(sex, row) for row in rows]


def test_a_census_written_into_the_template_reads_back_unchanged(path):
    census = read_table(INDIA)
    write_template(path, census, "Census of India")
    table = read_table(path)
    assert (table.key, table.rows) == (census.key, census.rows)


def test_an_education_template_filled_with_synthetic_figures_reads_back(path):
    write_education_template(path)
    book = load_workbook(path)
    sheet = book.worksheets[0]
    assert sheet["A3"].value in ("Pays", "País")
    sheet["B3"], sheet["B4"] = "Rwanda", 2012
    rows = [row for row in sheet.iter_rows() if str(row[0].value)[0].isdigit()]
    counts = np.random.default_rng(1).integers(1000, 9000, (2, len(rows), len(FOUR_LEVELS)))
    for sex, age, level in np.ndindex(counts.shape):
        rows[age][1 + sex * len(FOUR_LEVELS) + level].value = int(counts[sex, age, level])
    book.save(path)

    table = read_education_table(path)
    assert (table.key, table.levels) == (("RWA", "", 2012), FOUR_LEVELS)
    np.testing.assert_array_equal(table.counts, counts)


def cells(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def write(path, language, *arguments):
    assert main([*map(str, arguments), "--to=2016", f"--language={language}", f"--out={path}"]) == 0
    return path


@pytest.mark.parametrize(
    "command",
    [
        ("project", INDIA, "--scenario=constant", "--scenario", CAMPAIGN),
        ("project", INDIA, "--scenario", CAMPAIGN, "--formulas"),
        ("education", SAMPLES / "education" / "india_2011_education.csv", "--grid"),
    ],
    ids=["literacy", "audit", "education"],
)
def test_sheets_have_names_that_excel_accepts(path, language, command):
    names = list(cells(write(path, language, *command)))
    assert len({name.casefold() for name in names}) == len(names) > 3
    assert all(len(name) <= 31 and not set(name) & set("[]:*?/\\") for name in names)


def test_the_audit_workbook_computes_the_engines_results(path, language, libreoffice):
    write(path, language, "project", INDIA, "--scenario", CAMPAIGN, "--formulas")
    stored = [row[6:] for row in cells(path)["Results"][1:]]
    load_workbook(path).save(path)  # drops the stored values
    assert cells(path)["Results"][1][6:] == [""] * 4
    computed = [row[6:] for row in cells(*libreoffice(path))["Results"][1:]]
    np.testing.assert_allclose(computed, stored, rtol=1e-9, atol=1e-6)
