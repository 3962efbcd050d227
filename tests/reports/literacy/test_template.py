import pytest
from openpyxl import load_workbook

from galp_desktop.cli.main import main
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import read_table
from galp_desktop.locations import SAMPLES
from galp_desktop.reports.literacy.template import write_template
from galp_desktop.tables.formats.grid_files import read_book
from tools.build_samples import CREDITS, build_samples


@pytest.fixture
def template(tmp_path):
    write_template(tmp_path / "modèle.xlsx")
    return tmp_path / "modèle.xlsx"


def test_an_empty_template_asks_to_be_filled_in(template):
    with pytest.raises(InputError, match="no figures"):
        read_table(template)


@pytest.mark.parametrize(("columns", "sexes"), [("B", (Sex.BOTH,)), ("FJ", (Sex.MALE, Sex.FEMALE))])
def test_a_template_filled_with_synthetic_figures_reads_back(template, columns, sexes):
    workbook = load_workbook(template)
    sheet = workbook.active
    assert (sheet["A9"].value, sheet["A9"].number_format) == ("10-14", "@")
    sheet["B3"], sheet["B4"], sheet["B5"], sheet["A20"] = "Népal", 2021, "Karnali", "65+"
    for row in range(10, 21):
        for column in columns:
            total = sheet[f"{column}{row}"]
            total.value, total.offset(column=1).value = 1000, 1000 - 10 * row
    workbook.save(template)
    table = read_table(template)
    assert (table.country, table.year, table.area, table.sexes) == ("NPL", 2021, "Karnali", sexes)
    first, *_, last = table.rows[sexes[-1]]
    assert (str(first.ages), first.rate, str(last.ages), last.rate) == ("15-19", 0.9, "65+", 0.8)


def test_the_samples_are_what_their_builder_writes(tmp_path):
    build_samples(tmp_path)
    for name, credit in CREDITS.items():
        shipped = read_book(SAMPLES / f"{name}.xlsx").grids[0].rows
        assert shipped == read_book(tmp_path / f"{name}.xlsx").grids[0].rows
        assert shipped[-1][0] == f"Source: {credit}"


def test_the_command_never_replaces_a_file(tmp_path, capsys):
    out = tmp_path / "table.xlsx"
    assert main(["template", str(out)]) == 0
    content = out.read_bytes()
    assert main(["template", str(out)]) == main(["template", str(tmp_path / "table.csv")]) == 2
    assert "This file exists" in capsys.readouterr().err
    assert out.read_bytes() == content
